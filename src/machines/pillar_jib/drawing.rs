//! The jib from its side, down to its pad, and its boom and brackets as they are welded.

use super::frame::Built;
use super::pivot::{GAP, NOSE};
use super::{Jib, Shape};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Side, View, WeldSymbol, in_mm};
use crate::calc::prelude::*;
use crate::elements::assembly::{draw_stiffeners, weld_round};
use crate::elements::rigging::tackle::draw_load;
use crate::elements::section;

impl Jib {
    pub(super) fn elevation(&self, shape: &Shape, built: &Built) -> View {
        let [reach, height] = in_mm([self.job.reach, self.job.height]);
        let (wall, top) = (shape.radius(), shape.top());
        let mut view = View::new("crane.elevation");
        match &built.base {
            Some(base) => {
                view.group("pillar").rectangle(Pen::Solid, [-wall, 0.0], [wall, top]);
                view.item("pillar", [0.0, 0.45 * height]);
                base.draw(&mut view);
            }
            None => {
                _ = view.group("reactions").rectangle(
                    Pen::Context,
                    [-250.0, 0.0],
                    [0.0, top + 300.0],
                )
            }
        }
        view.line(Pen::Context, &[[wall, 0.0], [shape.tip, 0.0]]);
        self.draw_boom(&mut view, shape, built);
        shape
            .stops()
            .into_iter()
            .for_each(|x| built.runway.draw_stop_at(&mut view, [x, shape.axis]));
        view.item("stop", [shape.stops()[1], shape.axis]);
        draw_brackets(&mut view, shape, built);
        let hook = shape.hoist.draw(&mut view, [reach, height], 0.12 * height);
        draw_load(&mut view, hook, 0.12 * height, self.crane.load);
        view.above("reach", [0.0, top], [reach, shape.axis]);
        view.right("height", [shape.tip, 0.0], [shape.tip, height]);
        view.left("", [0.0, 0.0], [0.0, top]).tier(1);
        view
    }

    /// On their pillar, which is measured from its lower end, or on the wall.
    pub(super) fn bracket_assembly(
        &self,
        shape: &Shape,
        built: &Built,
        calculation: &Calculation,
    ) -> View {
        let (wall, top, [low, high]) = (shape.radius(), shape.top(), levels(shape, built));
        let mut view = View::assembly("jib.bracket_assembly");
        let mut places = vec![[-wall, low], [-wall, high]];
        if built.base.is_some() {
            let foot = [-wall, self.parts.base.plate_thickness().to(MM)];
            view.group("pillar")
                .rectangle(Pen::Solid, foot, [wall, top])
                .item("pillar", [0.0, 0.45 * top]);
            places.extend([foot, [-wall, top]]);
        }
        draw_brackets(&mut view, shape, built);
        weld_round(&mut view, calculation, "bracket.weld.throat", [wall, high], 2);
        let rib = built.pivot.rib;
        let seam = [wall, low - 0.7 * rib.height.to(MM)];
        view.weld(seam, WeldSymbol::fillet(rib.throat.to(MM)).on_both_sides().in_places(2));
        view.item("rib.gusset", [wall + 20.0, low - 0.3 * rib.height.to(MM)]);
        view.chain(&places, Side::Left, 0);
        view.above("", [0.0, high], [shape.pivot, high]);
        view
    }

    pub(super) fn assembly(&self, shape: &Shape, built: &Built, calculation: &Calculation) -> View {
        let ([foot, held], [low, high]) = (shape.brace_ends, shape.spine_ends);
        let mut view = View::assembly("jib.assembly");
        self.draw_boom(&mut view, shape, built);
        view.item("cap", [shape.root(), high]).item("journal", [shape.pivot, high + 50.0]);
        let (stops, top) = (shape.stops(), shape.axis + built.runway.web_top());
        draw_stiffeners(
            &mut view,
            calculation,
            "stop",
            (&stops, top),
            calculation.size("stop.weld.throat"),
        );
        draw_stiffeners(&mut view, calculation, "beam.stiffener", (&[held[0]], top), None);
        let journal =
            [shape.pivot + built.pivot.bearing.bore / 2.0, high + built.pivot.plates[0].to(MM)];
        view.weld(
            journal,
            WeldSymbol::fillet(built.pivot.cap_throat.to(MM))
                .all_round()
                .on_both_sides()
                .in_places(2),
        );
        let fillet = |throat: Term| WeldSymbol::fillet(throat.to(MM)).all_round();
        view.weld([shape.root(), low], fillet(built.pivot.cap_throat).in_places(2));
        view.weld([shape.root(), shape.axis], fillet(built.throats[0]));
        view.weld(held, fillet(built.throats[1]).in_places(2));
        view.below("", [shape.pivot, low], [shape.tip, low]).tier(1);
        let under = self.job.height.to(MM);
        view.chain(
            &[[shape.pivot, low], [stops[0], under], [held[0], under], [stops[1], under]],
            Side::Below,
            0,
        );
        view.left("brace.depth", foot, [foot[0], held[1]]);
        view.left("", [shape.pivot, low], [shape.pivot, high]).tier(1);
        view
    }

    /// All that slews.
    fn draw_boom(&self, view: &mut View, shape: &Shape, built: &Built) {
        let ([foot, held], [low, high]) = (shape.brace_ends, shape.spine_ends);
        let (width, cap) = (shape.spine.section.height.to(MM), built.pivot.plates[0].to(MM));
        view.group("brace").bar(Pen::Solid, foot, held, shape.brace.section.height.to(MM));
        view.group("beam").also_checked_in(&["stability", "root"]);
        section::draw_side_at(view, &self.job.section, [shape.root(), shape.tip], shape.axis);
        view.group("spine").block(Pen::Solid, [shape.pivot, (low + high) / 2.0], width, high - low);
        for (end, way) in [(low, -1.0), (high, 1.0)] {
            let length = built.pivot.standoff + built.pivot.bearing.width / 2.0 + GAP;
            let journal = [end, end + way * length].map(|z| [shape.pivot, z]);
            view.group("pivot").bar(Pen::Solid, journal[0], journal[1], built.pivot.bearing.bore);
            view.block(Pen::Solid, [shape.pivot, end + way * cap / 2.0], width + 20.0, cap);
        }
        view.item("beam", [0.55 * shape.tip, shape.axis]);
        view.item("brace", [(foot[0] + held[0]) / 2.0, (foot[1] + held[1]) / 2.0]);
        view.item("spine", [shape.pivot, (foot[1] + shape.axis) / 2.0]);
    }
}

impl Shape {
    fn stops(&self) -> [f64; 2] {
        [self.nearest - self.hoist.half_length().to(MM), self.tip - 20.0]
    }
}

/// Of the two bearings, as they are built.
fn levels(shape: &Shape, built: &Built) -> [f64; 2] {
    [shape.spine_ends[0] - built.pivot.standoff, shape.spine_ends[1] + built.pivot.standoff]
}

fn draw_brackets(view: &mut View, shape: &Shape, built: &Built) {
    let (wall, levels, bearing) = (shape.radius(), levels(shape, built), built.pivot.bearing);
    let [low, _] = levels;
    let (t, nose) = (built.pivot.plates[1].to(MM), shape.pivot + NOSE * bearing.outside_diameter);
    let rib = [[wall, low], [shape.pivot, low], [wall, low - built.pivot.rib.height.to(MM)]];
    view.group("rib").polygon(Pen::Solid, &rib);
    for level in levels {
        let back = if built.base.is_some() { -wall - 50.0 } else { 0.0 };
        view.group("bracket").rectangle(
            Pen::Solid,
            [back, level - t / 2.0],
            [nose, level + t / 2.0],
        );
        view.group("pivot").block(
            Pen::Solid,
            [shape.pivot, level],
            1.3 * bearing.outside_diameter,
            1.2 * bearing.width,
        );
    }
    view.item("bracket", [wall + 10.0, levels[1]]).item("bearing", [shape.pivot, low]);
}
