//! A section along the drum's axis.

use std::f64::consts::PI;

use super::{Drum, END_PLATE, HUB_END};
use crate::calc::drawing::{Pen, Point, View, arc, in_mm};
use crate::calc::prelude::*;

/// More grooves than this could not be told apart.
const MOST_GROOVES: f64 = 80.0;

pub(super) fn section(
    drum: &Drum,
    group: &'static str,
    [rope, pitch, turns, length]: [Term; 4],
) -> View {
    let [rope, pitch, length, radius, inner] =
        in_mm([rope, pitch, length, drum.diameter / 2.0, drum.bore / 2.0]);
    let groove = |turn: u8| (HUB_END + f64::from(turn) + 0.5) * pitch;
    let grooves = 0..turns.si().min(MOST_GROOVES) as u8;
    let (crest, dip) = (radius - 0.15 * rope, 0.3_f64.asin());
    let mut wall = vec![[length, crest], [length, inner], [0.0, inner], [0.0, crest]];
    for turn in grooves.clone() {
        wall.extend(arc([groove(turn), radius], rope / 2.0, PI + dip, 2.0 * PI - dip));
    }
    let mirrored: Vec<Point> = wall.iter().map(|&[x, y]| [x, -y]).collect();

    let mut view = View::detail("drum.shell");
    view.group(group).polygon(Pen::Solid, &wall).polygon(Pen::Solid, &mirrored);
    for x in [0.0, length - END_PLATE] {
        view.rectangle(Pen::Solid, [x, -inner], [x + END_PLATE, inner]);
    }
    view.block(Pen::Hidden, [0.3 * length, 0.0], 0.6 * length, 0.45 * inner);
    for turn in grooves {
        view.circle(Pen::Context, [groove(turn), radius], rope);
    }
    view.line(Pen::Centre, &[[-0.1 * length, 0.0], [1.1 * length, 0.0]]);
    view.right("drum.bore", [length, -inner], [length, inner]).prefixed("⌀");
    view.left("drum.diameter", [groove(0), -radius], [groove(0), radius]).prefixed("⌀");
    view.above("drum.groove_pitch", [groove(0), radius], [groove(1), radius]);
    view.below("", [0.0, -crest], [length, -crest]);
    view
}
