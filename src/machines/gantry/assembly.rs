//! The gantry's weldments: the beam, and an A-frame.

use std::f64::consts::FRAC_1_SQRT_2;

use super::{Gantry, Shape};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Side, View, in_mm};
use crate::calc::prelude::*;
use crate::elements::assembly::{draw_bolted_plate, draw_stiffeners, weld_round};
use crate::elements::crane::Runway;
use crate::elements::section;

const KNEE: &str = "knee.bolted_plate";

impl Gantry {
    /// With the heads of the posts, and any braces.
    pub(super) fn beam_assembly(
        &self,
        shape: &Shape,
        runway: &Runway,
        calculation: &Calculation,
    ) -> View {
        let [span, overhang, reach, half] = in_mm([
            self.job.span,
            shape.overhang,
            shape.brace_reach,
            shape.members[1].section.height / 2.0,
        ]);
        let [below, above] = self.job.section.properties.strong.fibres;
        let ([left, right], cut) = ([-overhang, span + overhang], -below - reach - 2.0 * half);
        let mut view = View::assembly("gantry.beam_assembly");
        section::draw_side(view.group("beam"), &self.job.section, [left, right]);
        let toe = shape.brace.map_or(0.0, |it| it.section.height.to(MM) * FRAC_1_SQRT_2);
        for (x, inward) in [(0.0, 1.0), (span, -1.0)] {
            let [[_, under], _] =
                draw_bolted_plate(&mut view, calculation, KNEE, [x, -below], (-1.0, 0));
            view.rectangle(Pen::Context, [x - half, cut], [x + half, under]);
            if shape.brace.is_some() {
                let corners = [
                    [half, half - reach - toe],
                    [reach + toe, 0.0],
                    [reach - toe, 0.0],
                    [half, half - reach + toe],
                ];
                view.group("brace")
                    .polygon(Pen::Solid, &corners.map(|it| [x + inward * it[0], it[1] - below]));
            }
        }
        if shape.brace.is_some() {
            view.item("brace", [span - (reach + half) / 2.0, (half - reach) / 2.0 - below]);
            weld_round(&mut view, calculation, "brace.weld.throat", [reach + toe, -below], 4);
            view.below("", [0.0, cut], [reach + toe, -below]);
        }
        // Flush with the post's faces, so that their welds leave the washers room.
        let inner = half - calculation.plate("knee.stiffener").map_or(0.0, |it| it.1 / 2.0);
        let stiffeners = [-inner, inner, span - inner, span + inner];
        draw_stiffeners(
            &mut view,
            calculation,
            "knee.stiffener",
            (&stiffeners, runway.web_top()),
            None,
        );
        let stop = (shape.approach - shape.hoist.half_length()).to(MM);
        runway.assemble_stops(&mut view, calculation, &[span - stop, stop]);
        view.item("beam", [-(overhang + half) / 2.0, 0.0]);
        let places = [left, stop, span - stop].into_iter().chain(stiffeners);
        view.chain(&places.map(|x| [x, above]).collect::<Vec<_>>(), Side::Above, 0);
        view.above("", [left, above], [right, above]).tier(1);
        let tier = u8::from(shape.brace.is_some());
        view.dimension("", [left, -below], [0.0, cut], Side::Below, tier);
        view.dimension("span", [0.0, cut], [span, cut], Side::Below, tier);
        view
    }

    pub(super) fn frame_assembly(&self, shape: &Shape, calculation: &Calculation) -> View {
        let [_, post, _, foot] = shape.members.map(|it| it.section);
        let [half, height, low, depth, face] = in_mm([
            shape.base / 2.0,
            self.job.height,
            shape.levels[0],
            foot.height,
            post.width / 2.0,
        ]);
        let (end, [bottom, top], stay) =
            (half + 100.0, [low - depth / 2.0, low + depth / 2.0], self.stay_corners(shape));
        let mut view = View::assembly("gantry.frame_assembly");
        let [corner, other] =
            draw_bolted_plate(&mut view, calculation, KNEE, [0.0, height], (-1.0, 1));
        view.group("post").rectangle(Pen::Solid, [-face, top], [face, corner[1]]);
        view.group("stay")
            .polygon(Pen::Solid, &stay)
            .polygon(Pen::Solid, &stay.map(|[x, y]| [-x, y]));
        view.group("foot").rectangle(Pen::Solid, [-end, bottom], [end, top]);
        view.line(Pen::Centre, &[[0.0, bottom], [0.0, height]]);
        let on_stay = [0, 1].map(|axis| (stay[0][axis] + stay[2][axis]) / 2.0);
        view.item("stay", [-on_stay[0], on_stay[1]]).item("foot", [-half / 2.0, low]);
        view.item("post", [-face / 2.0, 0.8 * height])
            .item(KNEE, [corner[0] + 5.0, (height + corner[1]) / 2.0]);
        weld_round(&mut view, calculation, "knee.weld.throat", [face, corner[1]], 1);
        weld_round(&mut view, calculation, "post.weld.throat", [face, top], 1);
        weld_round(&mut view, calculation, "stay.weld.throat", stay[0], 4);
        view.left("", [-end, top], [-stay[0][0], stay[0][1]]);
        view.left("", [-end, bottom], [corner[0], height]).tier(1);
        view.above("", [corner[0], height], [other[0], height]);
        view.chain(&[[-end, bottom], [0.0, bottom], stay[1]], Side::Below, 0);
        view.below("", [-end, bottom], [end, bottom]).tier(1);
        view
    }
}
