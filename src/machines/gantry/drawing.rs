//! The gantry from its front, and one A-frame from the end.

use super::{Gantry, STAY_LEVEL, Shape};
use crate::calc::drawing::{Pen, Point, View, in_mm};
use crate::calc::prelude::*;
use crate::elements::crane::Runway;
use crate::elements::rigging::tackle::draw_load;
use crate::elements::section;

impl Gantry {
    /// With the beam's axis at the height zero.
    pub(super) fn elevation(&self, shape: &Shape, runway: &Runway) -> View {
        let [span, overhang, reach, near] =
            in_mm([self.job.span, shape.overhang, shape.brace_reach, shape.approach]);
        let (floor, [_, post, stay, foot]) =
            (-shape.levels[1].to(MM), shape.members.map(|it| it.section));
        let (under, low, width) =
            (floor + self.job.height.to(MM), floor + shape.levels[0].to(MM), post.height.to(MM));
        let mut view = View::new("crane.elevation");
        draw_floor(&mut view, [-2.0 * overhang, span + 2.0 * overhang], floor);
        for (x, inward) in [(0.0, 1.0), (span, -1.0)] {
            if let Some(brace) = shape.brace {
                view.group("brace").bar(
                    Pen::Solid,
                    [x, under - reach],
                    [x + inward * reach, under],
                    brace.section.height.to(MM),
                );
            }
            view.group("post").rectangle(
                Pen::Solid,
                [x - width / 2.0, low],
                [x + width / 2.0, under],
            );
            view.group("stay").bar(
                Pen::Solid,
                [x, low],
                [x, floor + STAY_LEVEL * self.job.height.to(MM)],
                stay.width.to(MM),
            );
            view.group("knee").rectangle(
                Pen::Solid,
                [x - overhang, under - self.parts.knee.thickness().to(MM)],
                [x + overhang, under],
            );
            self.draw_support(&mut view, shape, [x, floor]);
            view.block(Pen::Solid, [x, low], foot.width.to(MM), foot.height.to(MM));
        }
        view.group("beam").also_checked_in(&["stability"]);
        section::draw_side(&mut view, &self.job.section, [-overhang, span + overhang]);
        let stop = near - shape.hoist.half_length().to(MM);
        [stop, span - stop].into_iter().for_each(|x| runway.draw_stop(&mut view, x));
        for x in [-width / 2.0, width / 2.0, span - width / 2.0, span + width / 2.0] {
            view.group("knee").block(Pen::Solid, [x, 0.0], -0.1 * under, -1.76 * under);
        }
        let hook = shape.hoist.draw(&mut view, [span / 2.0, under], 0.15 * self.job.height.to(MM));
        draw_load(&mut view, hook, 0.12 * self.job.height.to(MM), self.crane.load);
        view.item("beam", [0.3 * span, 0.0])
            .item("stop", [span - stop, 0.0])
            .item("post", [0.0, 0.75 * under + 0.25 * floor]);
        view.item(
            "knee.bolted_plate",
            [span + 0.8 * overhang, under - self.parts.knee.thickness().to(MM) / 2.0],
        );
        view.below("span", [0.0, floor], [span, floor]);
        view.left("height", [0.0, floor], [0.0, under]);
        view.above("", [0.0, 0.0], [stop, 0.0]);
        view.above("", [-overhang, 0.0], [span + overhang, 0.0]).tier(1);
        view
    }

    pub(super) fn end_view(&self, shape: &Shape) -> View {
        let [half, height, low, high] =
            in_mm([shape.base / 2.0, self.job.height, shape.levels[0], shape.levels[1]]);
        let ([_, post, stay, foot], fork) =
            (shape.members.map(|it| it.section), [0.0, STAY_LEVEL * height]);
        let mut view = View::new("gantry.end_view");
        draw_floor(&mut view, [-half - 300.0, half + 300.0], 0.0);
        for y in [-half, half] {
            view.group("stay").bar(Pen::Solid, fork, [y, low], stay.height.to(MM));
            self.draw_support(&mut view, shape, [y, 0.0]);
        }
        view.group("post").bar(Pen::Solid, [0.0, low], [0.0, height], post.width.to(MM));
        view.group("foot").block(Pen::Solid, [0.0, low], 2.0 * half + 200.0, foot.height.to(MM));
        section::draw_outline(view.group("beam"), &self.job.section.shape, [0.0, high]);
        view.item("stay", [half / 2.0, (low + fork[1]) / 2.0]).item("foot", [-half / 2.0, low]);
        if self.job.is_on_castors {
            view.item("castor", [half, low / 4.0]);
        }
        view.below("base", [-half, 0.0], [half, 0.0]);
        view.left("", [-half, 0.0], fork);
        view.right("", [half, 0.0], [0.0, 2.0 * high - height]);
        view
    }

    /// A castor, or a base plate.
    fn draw_support(&self, view: &mut View, shape: &Shape, [x, floor]: Point) {
        let height = (shape.levels[0] - shape.members[3].section.height / 2.0).to(MM);
        view.group("foot").also_checked_in(&["tipping"]);
        if !self.job.is_on_castors {
            view.rectangle(Pen::Solid, [x - 100.0, floor], [x + 100.0, floor + height]);
            return;
        }
        let (axle, top) = ([x, floor + 0.38 * height], floor + height);
        view.circle(Pen::Solid, axle, 0.76 * height);
        view.polygon(
            Pen::Solid,
            &[
                [x - 0.3 * height, top],
                [x - 0.1 * height, axle[1] - 0.08 * height],
                [x + 0.1 * height, axle[1] - 0.08 * height],
                [x + 0.3 * height, top],
            ],
        );
    }
}

fn draw_floor(view: &mut View, [from, to]: [f64; 2], level: f64) {
    view.group("reactions").rectangle(
        Pen::Context,
        [from, level - 0.015 * (to - from)],
        [to, level],
    );
}
