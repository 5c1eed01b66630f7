//! The detail of a turned shaft.

use crate::calc::drawing::{Pen, Side, View, arc};
use crate::calc::prelude::*;

/// One diameter of a stepped shaft.
#[derive(Clone, Copy)]
pub struct Segment {
    pub diameter: Term,
    /// The id of the input that holds the diameter.
    pub input: &'static str,
    pub length: Term,
    /// The width and overall length of a keyway in the segment's middle.
    pub keyway: Option<[Term; 2]>,
}

/// The segments from left to right, titled by the text `title` and coloured by `group`.
pub fn detail(title: &'static str, group: &'static str, segments: &[Segment]) -> View {
    use std::f64::consts::FRAC_PI_2 as QUARTER;
    let mut view = View::detail(title);
    view.group(group);
    let mut left = 0.0;
    for (index, segment) in (0_u8..).zip(segments) {
        let (radius, right) = (segment.diameter.to(MM) / 2.0, left + segment.length.to(MM));
        view.rectangle(Pen::Solid, [left, -radius], [right, radius]);
        if let Some([width, length]) = segment.keyway.map(|sizes| sizes.map(|size| size.to(MM))) {
            let (middle, half) = ((left + right) / 2.0, (length - width).max(0.0) / 2.0);
            let end = |side: f64| {
                arc(
                    [middle + side * half, 0.0],
                    width / 2.0,
                    -side * QUARTER,
                    (2.0 - side) * QUARTER,
                )
            };
            view.polygon(Pen::Edge, &[end(1.0), end(-1.0)].concat());
        }
        view.below("", [left, -radius], [right, -radius]);
        if !segments.iter().take(index.into()).any(|earlier| earlier.input == segment.input) {
            view.dimension(segment.input, [left, -radius], [left, radius], Side::Left, index)
                .prefixed("⌀");
        }
        left = right;
    }
    if segments.len() > 1 {
        view.below("", [0.0; 2], [left, 0.0]).tier(1);
    }
    view.line(Pen::Centre, &[[-0.03 * left, 0.0], [1.03 * left, 0.0]]);
    view
}
