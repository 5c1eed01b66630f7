//! The crane across its bay and from its end, and its weldments.

use super::bridge::Seat;
use super::{Overhead, Shape};
use crate::calc::Calculation;
use crate::calc::drawing::{Pen, Side, View, WeldSymbol, in_mm};
use crate::calc::prelude::*;
use crate::elements::assembly::{draw_bolted_plate, draw_stiffeners};
use crate::elements::crane::Runway;
use crate::elements::rigging::tackle::draw_load;
use crate::elements::section;

impl Overhead {
    /// In mm below the top of the rail: the runway beam's top, its axis and its underside.
    fn runway_levels(&self) -> [f64; 3] {
        let (rail, [below, above]) =
            (self.parts.travel.rail.height, self.parts.runway.section.properties.strong.fibres);
        [-rail, -rail - above, -rail - above - below]
    }

    pub(super) fn elevation(&self, shape: &Shape, track: &Runway, wheel: Term) -> View {
        let [span, overhang, near, wheel] =
            in_mm([self.job.span, shape.overhang, shape.approach, wheel]);
        let ([axle, top, axis], [flange, beam, bottom]) =
            (shape.levels.map(|it| it.to(MM)), self.runway_levels());
        let head = self.parts.travel.rail.head_width;
        let mut view = View::new("crane.elevation");
        for x in [0.0, span] {
            view.group("reactions").rectangle(
                Pen::Context,
                [x - 150.0, bottom - 0.1 * span],
                [x + 150.0, bottom],
            );
            section::draw_outline(view.group("beam"), &self.parts.runway.section.shape, [x, beam]);
            section::draw_outline(view.group("carriage"), &self.parts.carriage.shape, [x, axle]);
            view.group("wheel").block(Pen::Solid, [x, flange / 2.0], head, -flange);
            view.block(Pen::Solid, [x, wheel / 2.0], head + 40.0, wheel);
            view.group("seat").block(
                Pen::Solid,
                [x, top],
                2.0 * overhang,
                2.0 * self.parts.seat.thickness.to(MM),
            );
        }
        view.group("girder").also_checked_in(&["stability"]);
        section::draw_side_at(&mut view, &self.job.section, [-overhang, span + overhang], axis);
        let stop = near - shape.hoist.half_length().to(MM);
        [stop, span - stop].into_iter().for_each(|x| track.draw_stop_at(&mut view, [x, axis]));
        let under = axis - self.job.section.properties.strong.fibres[0];
        let hook = shape.hoist.draw(&mut view, [span / 2.0, under], 0.03 * span);
        draw_load(&mut view, hook, 0.04 * span, self.crane.load);
        let girder = if self.job.section.shape.is_hollow() { "girder.web" } else { "girder" };
        view.item(girder, [0.3 * span, axis])
            .item("carriage", [0.0, axle])
            .item("beam", [span, beam]);
        view.item("stop", [span - stop, axis]);
        view.below("span", [0.0, bottom], [span, bottom]);
        view.above("", [0.0, axis], [near, axis]);
        view.left("", [-overhang, 0.0], [-overhang, under + shape.girder.section.height.to(MM)]);
        view
    }

    pub(super) fn end_view(&self, shape: &Shape, seat: &Seat, wheel: Term) -> View {
        let [half, bay, wheel] = in_mm([shape.wheelbase / 2.0, self.job.runway_span / 2.0, wheel]);
        let ([flange, beam, bottom], run) = (self.runway_levels(), bay.max(half + wheel));
        let mut view = View::new("bridge.end_view");
        for y in [-bay, bay] {
            view.group("reactions").rectangle(
                Pen::Context,
                [y - 150.0, bottom - 0.15 * bay],
                [y + 150.0, bottom],
            );
        }
        section::draw_side_at(view.group("beam"), &self.parts.runway.section, [-bay, bay], beam);
        view.group("wheel").rectangle(Pen::Solid, [-run, flange], [run, 0.0]);
        self.draw_carriage(&mut view, shape, seat);
        for y in [-half, half] {
            view.group("wheel").circle(Pen::Solid, [y, wheel / 2.0], wheel).circle(
                Pen::Edge,
                [y, wheel / 2.0],
                wheel / 4.0,
            );
        }
        view.item("wheel", [half, wheel / 2.0])
            .item("rail", [-0.8 * run, flange / 2.0])
            .item("beam", [0.6 * bay, beam]);
        view.above("carriage.wheelbase", [-half, 0.0], [half, 0.0]);
        view.below("runway.span", [-bay, bottom], [bay, bottom]);
        view
    }

    pub(super) fn assembly(&self, shape: &Shape, seat: &Seat) -> View {
        let [half, plate, top, t] = in_mm([
            shape.carriage_length() / 2.0,
            seat.plate[0] / 2.0,
            shape.levels[1],
            self.parts.seat.thickness,
        ]);
        let mut view = View::assembly("bridge.assembly");
        self.draw_carriage(&mut view, shape, seat);
        let seams = [[shape.girder.section.width.to(MM) / 2.0, top + t], [-0.7 * plate, top - t]];
        for (seam, throat) in seams.into_iter().zip(&seat.throats) {
            view.weld(seam, WeldSymbol::fillet(throat.to(MM)).on_both_sides().in_places(2));
        }
        view.item("seat.bolted_plate", [plate, top])
            .item("carriage", [-0.7 * half, shape.levels[0].to(MM)]);
        view.below("", [-half, top], [-plate, top]).below("", [-half, top], [half, top]).tier(1);
        view
    }

    /// The middle of each seat is over a rail.
    pub(super) fn girder_assembly(
        &self,
        shape: &Shape,
        track: &Runway,
        calculation: &Calculation,
    ) -> View {
        let [span, overhang, stop] =
            in_mm([self.job.span, shape.overhang, shape.approach - shape.hoist.half_length()]);
        let ([below, above], ends) =
            (self.job.section.properties.strong.fibres, [-overhang, span + overhang]);
        let mut view = View::assembly("bridge.girder_assembly");
        section::draw_side(view.group("girder"), &self.job.section, ends);
        for x in [0.0, span] {
            draw_bolted_plate(&mut view, calculation, "seat.bolted_plate", [x, -below], (-1.0, 1));
        }
        let (girder, id, bays) = match calculation.plate("girder.diaphragm") {
            Some((part, ..)) => ("girder.web", "girder.diaphragm", part.count as u32 - 1),
            None => ("girder", "girder.stiffener", 1),
        };
        let mut places: Vec<f64> =
            (0..=bays).map(|at| span * f64::from(at) / f64::from(bays)).collect();
        draw_stiffeners(&mut view, calculation, id, (&places, track.web_top()), None);
        track.assemble_stops(&mut view, calculation, &[span - stop, stop]);
        view.item(girder, [0.3 * span, 0.0]).item("seat.bolted_plate", [0.0, -below]);
        places.push(ends[0]);
        view.chain(&places.into_iter().map(|x| [x, above]).collect::<Vec<_>>(), Side::Above, 0);
        view.chain(&[0.0, stop, span - stop, span].map(|x| [x, -below]), Side::Below, 0);
        view.above("", [ends[0], above], [ends[1], above]).tier(1);
        view
    }

    /// From its side, with the girder end-on.
    fn draw_carriage(&self, view: &mut View, shape: &Shape, seat: &Seat) {
        let ([axle, top, axis], half) =
            (shape.levels.map(|it| it.to(MM)), shape.carriage_length().to(MM) / 2.0);
        let t = self.parts.seat.thickness.to(MM);
        section::draw_side_at(view.group("carriage"), &self.parts.carriage, [-half, half], axle);
        view.group("seat").also_checked_in(&super::SEAT_WELDS);
        for side in [-0.5, 0.5] {
            view.block(Pen::Solid, [0.0, top + side * t], seat.plate[0].to(MM), t);
        }
        section::draw_outline(view.group("girder"), &self.job.section.shape, [0.0, axis]);
    }
}
