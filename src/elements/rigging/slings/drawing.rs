//! The sling from the side and from above. The load's outline is only a sketch.

use super::{Legs, LiftingPoint, Slings};
use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;

fn mark_centre_of_gravity(view: &mut View, [x, y]: Point, size: f64) {
    view.circle(Pen::Edge, [x, y], size);
    view.line(Pen::Edge, &[[x - size, y], [x + size, y]])
        .line(Pen::Edge, &[[x, y - size], [x, y + size]]);
}

/// The leftmost and the rightmost point, in mm.
fn ends(points: &[LiftingPoint]) -> [f64; 2] {
    [f64::min, f64::max].map(|end| points.iter().map(|point| point.x.to(MM)).fold(0.0, end))
}

pub(super) fn elevation(slings: &Slings, points: &[LiftingPoint], height: Term) -> View {
    let ([left, right], x, top) = (ends(points), slings.offset_along.to(MM), height.to(MM));
    let unit = (right - left) / 24.0;
    let mut view = View::new("slings.elevation");
    view.group("load").rectangle(
        Pen::Solid,
        [left - unit, -7.0 * unit],
        [right + unit, -unit / 2.0],
    );
    view.line(Pen::Centre, &[[x, -3.75 * unit], [x, top]]);
    mark_centre_of_gravity(&mut view, [x, -3.75 * unit], unit);
    view.group("slings").line(Pen::Wire, &[[left, 0.0], [x, top], [right, 0.0]]);
    for eye in [[left, 0.0], [right, 0.0], [x, top]] {
        view.circle(Pen::Edge, eye, unit);
    }
    view.line(Pen::Arrow, &[[x, top + unit / 2.0], [x, top + 3.5 * unit]]);
    view.below("load.offset_along", [0.0, -7.0 * unit], [x, -3.75 * unit]);
    view.below("points.length", [left, 0.0], [right, 0.0]).tier(1);
    view.right("slings.angle", [right, 0.0], [x, top]);
    view
}

pub(super) fn plan(
    slings: &Slings,
    points: &[LiftingPoint],
    forces: &[Term],
    capacity: Term,
) -> View {
    let ([left, right], half) = (ends(points), slings.width.to(MM) / 2.0);
    let hook = [slings.offset_along.to(MM), slings.offset_across.to(MM)];
    let unit = (right - left).max(2.0 * half) / 24.0;
    let mut view = View::new("slings.plan");
    view.group("load").rectangle(
        Pen::Context,
        [left - unit, -half - 2.0 * unit],
        [right + unit, half + 2.0 * unit],
    );
    view.group("slings");
    for ((point, &force), leg) in points.iter().zip(forces).zip(1..) {
        let [x, y] = [point.x.to(MM), point.y.to(MM)];
        view.line(Pen::Wire, &[[x, y], hook]).utilised((force / capacity).si()).circle(
            Pen::Edge,
            [x, y],
            unit,
        );
        let key = if slings.legs == Legs::Four { "leg.label_at_most" } else { "leg.label" };
        let label = Message::new(key).text("leg", format!("{leg}")).term("force", force, KN);
        let rise = if y < 0.0 { -0.9 } else { 0.9 };
        view.label([x - 4.0 * unit * x.signum(), y + rise * unit], label);
    }
    mark_centre_of_gravity(&mut view, hook, unit);
    view.below(
        "points.length",
        [left, -half],
        [right, points.get(1).map_or(0.0, |point| point.y.to(MM))],
    );
    view.left("points.width", [left, -half], [left, half]);
    view.right("load.offset_across", [right, 0.0], hook);
    view
}
