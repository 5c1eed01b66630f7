//! The spreader from its side with its slings, a frame from above, the end plate, and how they are welded.

use std::f64::consts::FRAC_PI_2;

use super::{Built, Spreader};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Point, Side, View, WeldSymbol, in_mm, polar};
use crate::calc::made::Profile;
use crate::calc::prelude::*;
use crate::elements::assembly::weld_round;
use crate::elements::gear::draw_suspension;
use crate::elements::rigging::tackle::{Fitting, draw_load};
use crate::elements::section;

/// About the bar's axis above its lower hole, with x pointing inward.
pub(super) fn plate(built: &Built) -> Profile {
    let [low, high] = built.levels.map(|it| it.to(MM));
    let [half, inset, inner, outer] = in_mm([
        built.levels[1] - built.upper.outline.height,
        built.inset,
        built.inner_edge,
        built.outer_edge(),
    ]);
    let [lower, upper] = [&built.lower.outline, &built.upper.outline];
    let outline = Profile::around(&[
        ([-outer, -half], 0.0),
        ([0.0, low], lower.radius.to(MM)),
        ([inner, -half], 0.0),
        ([inner, half], 0.0),
        ([inset, high], upper.radius.to(MM)),
        ([-outer, half], 0.0),
    ]);
    outline.with_hole([0.0, low], lower.hole.to(MM)).with_hole([inset, high], upper.hole.to(MM))
}

impl Spreader {
    pub(super) fn elevation(&self, built: &Built, link: Fitting, headroom: Term) -> View {
        let [low, high] = built.levels.map(|it| it.to(MM));
        let (half, apex) = (self.job.span.to(MM) / 2.0, [0.0, built.apex.to(MM)]);
        // A frame's plates stand on its diagonals, so they are seen foreshortened.
        let seen = half / self.radius().to(MM);
        let end = half
            + self
                .job
                .width
                .map_or(built.outer_edge(), |_| built.member.section.width / 2.0)
                .to(MM);
        let mut view = View::new("gear.elevation");
        view.group("bar").also_checked_in(&["stability"]);
        section::draw_side(&mut view, &self.job.section, [-end, end]);
        view.item("bar", [-0.3 * half, 0.0]);
        let eye = low - built.lower.shackle.reach().to(MM);
        let foot = eye - self.job.lower_length.to(MM);
        for side in [-1.0, 1.0] {
            let place = |[x, y]: Point| [side * (half - seen * x), y];
            let (upper, lower) = (place([built.inset.to(MM), high]), place([0.0, low]));
            plate(built).draw(view.group("plate"), place);
            let angle = (apex[1] - high).atan2(-upper[0]);
            view.group("upper")
                .line(Pen::Wire, &[polar(upper, built.upper.shackle.reach().to(MM), angle), apex]);
            built.upper.shackle.draw(&mut view, upper, angle);
            view.group("lower").line(Pen::Wire, &[[lower[0], eye], [lower[0], foot]]);
            built.lower.shackle.draw(&mut view, lower, -FRAC_PI_2);
            draw_load(&mut view, [lower[0], foot], 0.15 * half, self.gear.load / 2.0);
        }
        view.item("plate", [half, 0.0]).item("upper.sling", [half / 2.0, (high + apex[1]) / 2.0]);
        view.item("lower.sling", [half, (eye + foot) / 2.0])
            .item("lower.shackle", [-half, (low + eye) / 2.0]);
        view.item("upper.shackle", [seen * built.inset.to(MM) - half, high]);
        draw_suspension(&mut view, link, apex);
        view.below("span", [-half, foot], [half, foot]);
        view.right("lower.length", [half, foot], [half, eye]);
        view.left("", [-half, foot], [0.0, foot + headroom.to(MM)]);
        view
    }

    pub(super) fn plan(&self, built: &Built, width: Term) -> View {
        let [x, y, bar] =
            in_mm([self.job.span / 2.0, width / 2.0, built.member.section.width / 2.0]);
        let mut view = View::new("spreader.plan");
        view.group("bar").also_checked_in(&["stability"]);
        view.rectangle(Pen::Solid, [-x - bar, -y - bar], [x + bar, y + bar]);
        view.rectangle(Pen::Edge, [bar - x, bar - y], [x - bar, y - bar])
            .item("bar.cross", [x, 0.0]);
        for corner in [[-x, -y], [x, -y], [x, y], [-x, y]] {
            let along = |length: Term| polar(corner, length.to(MM), (-corner[1]).atan2(-corner[0]));
            view.group("plate").bar(
                Pen::Solid,
                along(-built.outer_edge()),
                along(built.inner_edge),
                built.upper.outline.thickness.to(MM),
            );
            view.group("upper").line(Pen::Wire, &[along(built.inset), [0.0; 2]]);
        }
        view.below("span", [-x, -y], [x, -y]);
        view.left("width", [-x, -y], [-x, y]);
        view
    }

    pub(super) fn assembly(&self, built: &Built, calculation: &Calculation) -> View {
        let mut view = View::assembly("shop.assembly");
        match self.job.width {
            None => self.assemble_bar(&mut view, built, calculation),
            Some(width) => self.assemble_frame(&mut view, built, calculation, width),
        }
        view
    }

    fn assemble_bar(&self, view: &mut View, built: &Built, calculation: &Calculation) {
        let ([low, high], section) = (built.levels.map(|it| it.to(MM)), &built.member.section);
        let [half, inset, inner, outer, face, width] = in_mm([
            self.job.span / 2.0,
            built.inset,
            built.inner_edge,
            built.outer_edge(),
            section.height / 2.0,
            section.width,
        ]);
        let (end, beside) = (half + outer, half + outer + 1.5 * width);
        for side in [-1.0, 1.0] {
            let place = |[x, y]: Point| [side * (half - x), y];
            plate(built).draw(view.group("plate"), place);
            built.upper.draw_cheeks(view, place([inset, high]));
            built.lower.draw_cheeks(view, place([0.0, low]));
        }
        section::draw_side(view.group("bar"), &self.job.section, [-end, end]);
        for x in [inner - half, half - inner] {
            view.line(Pen::Hidden, &[[x, -face], [x, face]]);
        }
        section::draw_outline(view, &self.job.section.shape, [beside, 0.0]);
        let ([bottom, top], thickness) =
            (plate(built).bounds(), built.upper.outline.thickness.to(MM));
        view.group("plate").block(
            Pen::Solid,
            [beside, (bottom[1] + top[1]) / 2.0],
            thickness,
            top[1] - bottom[1],
        );
        view.item("bar", [1.3 * inner - half, 0.0])
            .item("plate", [0.6 * inner - half, face + 0.15 * (high - face)]);
        if let Some(throat) = calculation.size("weld.throat") {
            view.weld(
                [half - 0.7 * inner, face],
                WeldSymbol::fillet(throat).on_both_sides().in_places(4),
            );
        }
        view.chain(&[[-end, -face], [-half, low], [half, low]], Side::Below, 0);
        view.below("", [-end, -face], [end, -face]).tier(1);
        view.above("", [inset - half, high], [half - inset, high]);
        view.chain(&[[-half, low], [-end, 0.0], [inset - half, high]], Side::Left, 0);
        view.line(Pen::Centre, &[[-end, 0.0], [end, 0.0]]);
    }

    /// From above.
    fn assemble_frame(
        &self,
        view: &mut View,
        built: &Built,
        calculation: &Calculation,
        width: Term,
    ) {
        let [x, y, bar, thickness] = in_mm([
            self.job.span / 2.0,
            width / 2.0,
            built.member.section.width / 2.0,
            built.upper.outline.thickness,
        ]);
        let along =
            |corner: Point, length: f64| polar(corner, length, (-corner[1]).atan2(-corner[0]));
        let [outer, inner] = in_mm([-built.outer_edge(), built.inner_edge]);
        let [run, rise] = [bar * x / y, bar * y / x];
        view.group("bar");
        for side in [-1.0, 1.0] {
            let long =
                [[-x - run, y + bar], [run - x, y - bar], [x - run, y - bar], [x + run, y + bar]];
            let cross = [
                [x + bar, -y - rise],
                [x - bar, rise - y],
                [x - bar, y - rise],
                [x + bar, y + rise],
            ];
            view.polygon(Pen::Solid, &long.map(|it| it.map(|it| side * it)));
            view.polygon(Pen::Solid, &cross.map(|it| it.map(|it| side * it)));
        }
        for corner in [[-x, -y], [x, -y], [x, y], [-x, y]] {
            view.group("plate").bar(
                Pen::Solid,
                along(corner, outer),
                along(corner, inner),
                thickness,
            );
            view.line(
                Pen::Centre,
                &[
                    polar(corner, thickness, (-corner[0]).atan2(corner[1])),
                    polar(corner, -thickness, (-corner[0]).atan2(corner[1])),
                ],
            );
        }
        view.item("bar", [2.0 * inner - x, y])
            .item("bar.cross", [-x, 0.0])
            .item("plate", along([x, -y], 0.9 * inner));
        weld_round(view, calculation, "weld.throat", [x - run - thickness, y - bar], 8);
        view.below("span", [-x, -y], [x, -y]).left("width", [-x, -y], [-x, y]);
    }

    pub(super) fn plate_view(&self, built: &Built) -> View {
        let [low, high] = built.levels.map(|it| it.to(MM));
        let [inset, inner, outer, half] = in_mm([
            built.inset,
            built.inner_edge,
            built.outer_edge(),
            built.member.section.height / 2.0,
        ]);
        let mut view = View::detail("plate");
        view.group("bar").rectangle(Pen::Context, [-outer, -half], [1.5 * inner, half]);
        plate(built).draw(view.group("plate").also_checked_in(&["upper", "lower"]), |it| it);
        for (padeye, [x, y], side) in
            [(&built.upper, [inset, high], Side::Above), (&built.lower, [0.0, low], Side::Below)]
        {
            let [hole, radius] = in_mm([padeye.outline.hole / 2.0, padeye.outline.radius]);
            padeye.draw_cheeks(&mut view, [x, y]);
            view.dimension("", [x - hole, y], [x + hole, y], side, 0).prefixed("⌀");
            view.left("", [x, y], [x, y + radius.copysign(y)]).prefixed("R");
            view.left("", [x, 0.0], [x, y]);
        }
        view.line(Pen::Centre, &[[-1.2 * outer, 0.0], [1.6 * inner, 0.0]]);
        view.below("", [-outer, -half], [0.0, low])
            .tier(1)
            .below("", [0.0, low], [inner, -half])
            .tier(1);
        let cheeks = 2 * self.points() as u32;
        built.upper.annotate_cheeks(&mut view, [inset, high], cheeks, "upper.lug.cheek");
        built.lower.annotate_cheeks(&mut view, [0.0, low], cheeks, "lower.lug.cheek");
        if inset > 0.0 {
            view.above("", [0.0, low], [inset, high]).tier(1);
        }
        view
    }
}
