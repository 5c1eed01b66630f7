//! The monorail from its side, under its building and as it is welded.

use super::{Layout, Monorail};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Point, Side, View, WeldSymbol};
use crate::calc::prelude::*;
use crate::elements::assembly::{draw_bolted_plate, draw_stiffeners, weld_round};
use crate::elements::crane::Runway;
use crate::elements::rigging::tackle::draw_load;
use crate::elements::section;
use crate::structure::Member;

/// In mm: from an end of the beam to the middle of its stop.
const STOP: f64 = 20.0;

impl Monorail {
    /// The building's designer details it, so it is only a symbol.
    fn draw_pin(&self, view: &mut View, [x, roof]: Point, size: f64) {
        if !self.hanger.is_clamped {
            let (label, side) =
                if x == 0.0 { ("monorail.pin", 1.0) } else { ("monorail.sliding_pin", -1.0) };
            view.circle(Pen::Context, [x, roof], size);
            view.label([x + side * 0.12 * self.job.span.to(MM), roof - 3.0 * size], label);
        }
    }

    pub(super) fn assembly(
        &self,
        layout: &Layout,
        runway: &Runway,
        hanger: &Member,
        calculation: &Calculation,
    ) -> View {
        let ([below, above], ends) =
            (self.job.section.properties.strong.fibres, layout.ends.map(|x| x / MM.factor));
        let hangers: Vec<f64> = layout.hangers.iter().map(|x| x / MM.factor).collect();
        let (half, roof) = (hanger.section.height.to(MM) / 2.0, above + self.hanger.length.to(MM));
        let mut view = View::assembly("shop.assembly");
        section::draw_side(view.group("beam"), &self.job.section, ends);
        let stops = [ends[1] - STOP, ends[0] + STOP];
        runway.assemble_stops(&mut view, calculation, &stops);
        draw_stiffeners(
            &mut view,
            calculation,
            "hanger.stiffener",
            (&hangers, runway.web_top()),
            None,
        );
        let mut seat = [0.0, above];
        for &x in &hangers {
            [_, seat] = draw_bolted_plate(
                &mut view,
                calculation,
                "joint.bolted_plate",
                [x, above],
                (1.0, 0),
            );
            view.group("hanger").rectangle(Pen::Solid, [x - half, seat[1]], [x + half, roof]);
            self.draw_pin(&mut view, [x, roof], half);
        }
        let last = hangers[hangers.len() - 1];
        weld_round(
            &mut view,
            calculation,
            "joint.weld.throat",
            [half, seat[1]],
            hangers.len() as u32,
        );
        view.item("beam", [2.0 * half, -below / 2.0]).item("hanger", [last, (above + roof) / 2.0]);
        view.item("joint.bolted_plate", [seat[0] - 5.0, (above + seat[1]) / 2.0]);
        let beam = calculation.parts.iter().find(|part| part.name.has_id("beam"));
        if let Some(splices) = beam.map(|it| it.count as u32 - 1).filter(|it| *it > 0) {
            let x = hangers[(hangers.len() - 1) / 2] + 0.2 * self.job.span.to(MM);
            view.line(Pen::Edge, &[[x, -below], [x, above]])
                .weld([x, above], WeldSymbol::BUTT.in_places(splices));
            view.label([x, -2.0 * below], "monorail.splice");
        }
        let tops = hangers.iter().map(|&x| [x, roof]).chain([[ends[0], above]]);
        view.chain(&tops.collect::<Vec<_>>(), Side::Above, 0);
        view.chain(&[[ends[0], -below], [stops[1], -below], [stops[0], -below]], Side::Below, 0);
        view.below("", [ends[0], -below], [ends[1], -below]).tier(1);
        view.left("hanger.length", [ends[0], above], [-half, roof]);
        view
    }

    pub(super) fn elevation(&self, layout: &Layout, runway: &Runway, hanger: &Member) -> View {
        let mm = |si: f64| si / MM.factor;
        let ([below, above], ends) =
            (self.job.section.properties.strong.fibres, layout.ends.map(mm));
        let (span, width, roof) =
            (self.job.span.to(MM), hanger.section.height.to(MM), above + self.hanger.length.to(MM));
        let mut view = View::new("crane.elevation");
        view.group("beam").also_checked_in(&["stability"]);
        section::draw_side(&mut view, &self.job.section, ends);
        section::draw_outline(
            &mut view,
            &self.job.section.shape,
            [ends[1] + 0.04 * span + self.job.section.shape.width(), 0.0],
        );
        view.item("beam", [0.25 * span, 0.0]);
        for x in layout.hangers.iter().copied().map(mm) {
            view.group("reactions").rectangle(
                Pen::Context,
                [x - 2.0 * width, roof],
                [x + 2.0 * width, roof + 2.0 * width],
            );
            view.group("hanger").rectangle(
                Pen::Solid,
                [x - width / 2.0, above],
                [x + width / 2.0, roof],
            );
            view.block(Pen::Solid, [x, above / 2.0], 0.1 * above, 0.85 * above);
            self.draw_pin(&mut view, [x, roof], width / 2.0);
            view.group("joint").rectangle(
                Pen::Solid,
                [x - 1.3 * width, above],
                [x + 1.3 * width, above + 0.2 * width],
            );
        }
        view.item("hanger", [0.0, (above + roof) / 2.0])
            .item("joint.bolted_plate", [span + width, above]);
        [ends[0] + STOP, ends[1] - STOP].into_iter().for_each(|x| runway.draw_stop(&mut view, x));
        view.item("stop", [ends[1] - STOP, 0.0]);
        let hook = runway.hoist.draw(&mut view, [span / 2.0, -below], 0.05 * span);
        draw_load(&mut view, hook, 0.06 * span, self.crane.load);
        for pair in layout.hangers.windows(2) {
            view.above("span", [mm(pair[0]), roof], [mm(pair[1]), roof]);
        }
        if self.job.overhang.si() > 0.0 {
            view.above("overhang", [mm(layout.travel[0]), 0.0], [0.0, roof]);
        }
        view.below("", [ends[0], -below], [ends[1], -below]);
        view.left("hanger.length", [0.0, above], [0.0, roof]);
        view
    }
}
