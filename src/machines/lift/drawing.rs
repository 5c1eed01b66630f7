//! The lift from two sides and from above, in the load's own axes.

use std::f64::consts::FRAC_PI_2;

use super::statics::Hanging;
use super::{Lift, POINTS};
use crate::calc::drawing::{Pen, Point, Side, View, polar};
use crate::calc::prelude::*;
use crate::elements::gear::draw_suspension;
use crate::elements::joints::lug::Padeye;
use crate::elements::rigging::tackle::{Fitting, draw_load};
use crate::mechanics::frame::Vector;

fn seen(point: Vector, axes: [usize; 2]) -> Point {
    axes.map(|axis| point[axis] / MM.factor)
}

/// The lowest and the highest corner of a box round the points and the centre of gravity.
fn bounds(hanging: &Hanging, axes: [usize; 2]) -> [Point; 2] {
    let all =
        || hanging.legs.iter().map(|it| it.point).chain([hanging.centre]).map(|it| seen(it, axes));
    [f64::min, f64::max]
        .map(|pick| [0, 1].map(|at| all().map(|it| it[at]).reduce(pick).unwrap_or_default()))
}

impl Lift {
    fn draw_centre(&self, view: &mut View, at: Point, size: f64) {
        let doubt = 2.0 * self.job.uncertainty.to(MM);
        view.group("rigging").circle(Pen::Solid, at, size).block(Pen::Hidden, at, doubt, doubt);
        for turn in [0.0, FRAC_PI_2] {
            view.line(Pen::Centre, &[polar(at, -size, turn), polar(at, size, turn)]);
        }
    }

    /// With the `axis` X or Y to the right. The load's shape is not known, so a box stands for it.
    pub(super) fn elevation(
        &self,
        hanging: &Hanging,
        axis: usize,
        (padeye, link): (&Padeye, Fitting),
        headroom: Term,
    ) -> View {
        let ([low, high], axes) = (bounds(hanging, [axis, 2]), [axis, 2]);
        let (hook, centre) = (seen(hanging.pose.hook, axes), seen(hanging.centre, axes));
        let (size, rise) = ((hook[1] - low[1]).max(high[0] - low[0]), padeye.outline.height.to(MM));
        let deck =
            hanging.legs.iter().map(|it| it.point[2] / MM.factor).fold(f64::MAX, f64::min) - rise;
        let (floor, rim) = ((2.0 * centre[1] - deck).min(deck - 0.08 * size), 0.05 * size + rise);
        let mut view = View::new(["gear.elevation", "lift.end_view"][axis]);
        view.group("load").rectangle(Pen::Context, [low[0] - rim, floor], [high[0] + rim, deck]);
        for (leg, group) in hanging.legs.iter().zip(POINTS) {
            let [x, y] = seen(leg.point, axes);
            view.group("load").line(Pen::Context, &[[x, deck], [x, y - rise]]);
            let face = padeye.face().into_iter().map(|it| [x + it[0], y - rise + it[1]]);
            view.group(group)
                .polygon(Pen::Solid, &face.collect::<Vec<_>>())
                .line(Pen::Wire, &[[x, y], hook]);
            padeye.shackle.draw(&mut view, [x, y], (hook[1] - y).atan2(hook[0] - x));
        }
        draw_suspension(&mut view, link, hook);
        view.group("rigging").line(Pen::Centre, &[hook, centre]);
        self.draw_centre(&mut view, centre, 0.03 * size);
        let first = seen(hanging.legs[0].point, axes);
        view.item("lug", first);
        if axis == 0 {
            draw_load(&mut view, [centre[0], floor], 0.08 * size, self.gear.load);
            let top =
                hanging.legs.iter().map(|it| it.point[2] / MM.factor).fold(f64::MIN, f64::max);
            view.right("", [high[0], top], [hook[0], top + headroom.to(MM)]);
        }
        if high[0] - low[0] > 1.0 {
            view.below("", [low[0], floor], [high[0], floor]);
        }
        view
    }

    pub(super) fn plan(&self, hanging: &Hanging) -> View {
        let ([low, high], hook) = (bounds(hanging, [0, 1]), seen(hanging.pose.hook, [0, 1]));
        let size = (high[0] - low[0]).max(high[1] - low[1]).max(500.0);
        let mut view = View::new("lift.plan");
        view.group("load").rectangle(
            Pen::Context,
            low.map(|it| it - 0.07 * size),
            high.map(|it| it + 0.07 * size),
        );
        for (at, leg) in hanging.legs.iter().enumerate() {
            let (point, plane) = (seen(leg.point, [0, 1]), self.job.plane(hanging, at));
            view.group(POINTS[at]).line(Pen::Wire, &[point, hook]);
            view.bar(
                Pen::Solid,
                polar(point, -0.04 * size, plane),
                polar(point, 0.04 * size, plane),
                0.015 * size,
            );
            let beside = polar(point, 0.05 * size, plane + FRAC_PI_2);
            let label = Message::new("lift.turned").text("number", (at + 1).to_string());
            view.label(
                beside,
                label.number("angle", plane.to_degrees().round().rem_euclid(180.0), DEG),
            );
        }
        let centre = seen(hanging.centre, [0, 1]);
        self.draw_centre(&mut view, centre, 0.03 * size);
        for (at, side) in [(0, Side::Below), (1, Side::Left)]
            .into_iter()
            .filter(|&(at, _)| centre[at] - low[at] > 1.0)
        {
            view.dimension(["centre.x", "centre.y"][at], low, centre, side, 0);
        }
        view
    }
}
