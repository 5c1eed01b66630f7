//! The davit from its side, down to its pad, and its mast and boom as they are welded.

use super::frame::Built;
use super::{CLEVISES, Davit, Shape};
use crate::calc::drawing::{Pen, View, WeldSymbol, in_mm};
use crate::calc::prelude::*;
use crate::elements::rigging::tackle::draw_load;
use crate::elements::section;

impl Davit {
    pub(super) fn elevation(&self, shape: &Shape, built: &Built) -> View {
        let [reach, height, depth, sheave] = in_mm([
            self.job.reach,
            self.job.height,
            built.socket.depth,
            shape.winch.rim.pitch_diameter,
        ]);
        let ([heel, axis], half) = (shape.pins[0], built.socket.member.section.height.to(MM) / 2.0);
        let (tip, flange) = ([self.axle(shape), axis], 2.0 * axis - height);
        let mut view = View::new("crane.elevation");
        view.group("sheave").circle(Pen::Solid, tip, shape.winch.rim.outer_diameter.to(MM));
        self.draw_members(&mut view, shape, built);
        view.group("socket")
            .rectangle(Pen::Solid, [-half, 0.0], [half, depth])
            .item("socket", [half, 0.85 * depth]);
        built.base.iter().for_each(|base| base.draw(&mut view));
        view.line(Pen::Context, &[[-3.0 * half, 0.0], [reach, 0.0]]);

        let drum = sheave.max(120.0);
        let winch = [heel + 1.2 * drum, flange + 0.5 * drum];
        view.group("winch").block(
            Pen::Solid,
            [winch[0], flange + 0.25 * drum],
            1.3 * drum,
            0.5 * drum,
        );
        view.circle(Pen::Solid, winch, drum)
            .item("winch", winch)
            .item("sheave", [tip[0], axis + 0.45 * sheave]);
        let eye = [reach, 0.7 * height];
        view.group("rope")
            .line(Pen::Wire, &[[winch[0], winch[1] + drum / 2.0], [tip[0], axis + sheave / 2.0]]);
        view.line(Pen::Wire, &[[reach, axis], eye]);
        shape.winch.hook.draw_hook(view.group("hook"), eye);
        draw_load(
            &mut view,
            [reach, eye[1] - shape.winch.hook.length().to(MM)],
            0.12 * height,
            self.crane.load,
        );
        view.above("reach", [0.0, shape.top], [reach, axis]);
        view.right("height", [reach, 0.0], [tip[0], height]);
        view.left("socket.depth", [-half, 0.0], [-half, depth]);
        view
    }

    pub(super) fn assembly(&self, shape: &Shape, built: &Built) -> View {
        let ([heel, foot, head], wall) = (shape.pins, shape.mast.section.height.to(MM) / 2.0);
        let mut view = View::assembly("davit.assembly");
        self.draw_members(&mut view, shape, built);
        let seams = [[wall, heel[1]], [wall, foot[1]], [head[0], self.job.height.to(MM)]];
        for (seam, clevis) in seams.into_iter().zip(&built.clevises) {
            view.weld(seam, WeldSymbol::fillet(clevis.throat.to(MM)).on_both_sides().in_places(2));
        }
        if built.clevises[2].has_doubler() {
            let edge = [head[0] + shape.boom.section.width.to(MM) / 2.0, seams[2][1]];
            let weld = WeldSymbol::fillet(built.clevises[2].throat.to(MM)).all_round();
            view.item("prop_head.seat.doubler", edge)
                .weld([2.0 * head[0] - edge[0], edge[1]], weld);
        }
        view.item("heel.lug", heel).item("prop_foot.lug", foot).item("prop_head.lug", head);
        view.left("", [0.0, 0.0], foot).left("", [0.0, 0.0], heel).tier(1);
        view.above("", heel, head).above("", heel, [self.axle(shape), heel[1]]).tier(1);
        view
    }

    fn draw_members(&self, view: &mut View, shape: &Shape, built: &Built) {
        let ([heel, foot, head], wall) = (shape.pins, shape.mast.section.height.to(MM) / 2.0);
        let (half, axle) = (shape.boom.section.height.to(MM) / 2.0, self.axle(shape));
        let middle = [0, 1].map(|at| (foot[at] + head[at]) / 2.0);
        view.group("mast").also_checked_in(&["stability"]).rectangle(
            Pen::Solid,
            [-wall, 0.0],
            [wall, shape.top],
        );
        section::draw_side_at(
            view.group("beam"),
            &self.parts.boom,
            [heel[0] - half, axle + half],
            heel[1],
        );
        view.circle(Pen::Edge, [axle, heel[1]], 0.4 * half);
        match shape.strut {
            Some(strut) => view
                .group("strut")
                .bar(Pen::Solid, foot, head, strut.section.height.to(MM))
                .item("strut", middle),
            None => {
                view.group("ram").bar(Pen::Solid, foot, head, 0.5 * shape.eye.to(MM));
                view.bar(
                    Pen::Solid,
                    foot,
                    [0, 1].map(|at| 0.3 * foot[at] + 0.7 * head[at]),
                    shape.eye.to(MM),
                )
                .item("ram", middle)
            }
        };
        let outward = [[1.0, 0.0], [1.0, 0.0], [0.0, -1.0]];
        for (at, clevis) in built.clevises.iter().enumerate() {
            clevis.draw(view.group(CLEVISES[at]), shape.pins[at], outward[at]);
        }
        view.item("mast", [0.0, 0.8 * foot[1]]).item("beam", [(head[0] + axle) / 2.0, heel[1]]);
    }
}
