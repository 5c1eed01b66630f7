//! The rope's path, unfolded into one plane, with the hook at its lowest.

use std::f64::consts::PI;

use crate::calc::drawing::{Pen, Point, View, arc, in_mm};
use crate::calc::prelude::*;
use crate::elements::rigging::reeving::Reeving;

pub(super) fn reeving(reeving: &Reeving, lift: Term, drum: Term, sheave: Term) -> View {
    let [lift, drum, sheave] = in_mm([lift, drum, sheave]);
    let (falls, guides) = (reeving.falls.si() as u8, reeving.guide_sheaves.si() as u8);
    let size = drum.max(sheave);
    let top = lift + size;
    let mut view = View::new("rope.view");

    // Guide sheaves stand in a row, so that the rope runs along their tops and down from the last.
    let guide = |number: u8| [-sheave / 2.0 - 1.5 * size * f64::from(number), top];
    let drum_centre = match guides {
        0 => [-drum / 2.0, top],
        _ => [guide(guides)[0], top + (sheave - drum) / 2.0],
    };
    view.group("drum").circle(Pen::Solid, drum_centre, drum).item("drum.shell", drum_centre);
    let mut path = match guides {
        0 => arc(drum_centre, drum / 2.0, PI, 0.0),
        _ => {
            [vec![[drum_centre[0], top + sheave / 2.0]], arc(guide(0), sheave / 2.0, PI / 2.0, 0.0)]
                .concat()
        }
    };
    let mut wheels: Vec<Point> = (0..guides).map(guide).collect();
    for number in 1..falls {
        let is_on_block = number % 2 == 1;
        let centre = [sheave * (f64::from(number) - 0.5), if is_on_block { 0.0 } else { top }];
        path.extend(arc(centre, sheave / 2.0, PI, if is_on_block { 2.0 * PI } else { 0.0 }));
        wheels.push(centre);
    }
    let (span, ceiling, block) = (sheave * f64::from(falls - 1), top + 0.7 * size, -0.6 * size);
    path.push([span, if falls % 2 == 0 { ceiling } else { block }]);

    view.group("sheave");
    for &centre in &wheels {
        view.circle(Pen::Solid, centre, sheave).circle(Pen::Edge, centre, sheave / 6.0);
        view.line(
            Pen::Context,
            &[centre, [centre[0], if centre[1] > 0.0 { ceiling } else { block }]],
        );
    }
    if let Some(&centre) = wheels.last() {
        view.item("sheave", centre);
    }
    view.group("rope").line(Pen::Wire, &path).item("rope", [0.0, lift / 2.0]).group("load");
    let (left, right) = (drum_centre[0] - size, span + size);
    view.line(Pen::Context, &[drum_centre, [drum_centre[0], ceiling]]);
    view.rectangle(Pen::Context, [left, ceiling], [right, ceiling + 0.25 * size]);
    view.rectangle(Pen::Context, [-size, block], [right, block - 1.2 * size]);
    view.line(Pen::Arrow, &[[span / 2.0, block - 0.6 * size], [span / 2.0, block - 2.2 * size]]);
    view.right("hoist.stroke", [right, 0.0], [right, lift]);
    let [x, y] = drum_centre;
    view.left("drum.diameter", [x, y - drum / 2.0], [x, y + drum / 2.0]).prefixed("⌀");
    view
}
