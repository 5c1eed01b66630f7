//! The general arrangement of either spreader. x runs along the container and y across it; heights
//! are measured from the underside of the lower beams.

mod elevations;
mod plan;

use super::{Shape, Spreader};
use crate::calc::drawing::Point;
use crate::calc::prelude::*;
use crate::elements::rigging::container::Sketch;

/// Where a spreader's parts lie, in mm.
pub struct Arrangement<'a> {
    pub spreader: &'a Spreader,
    pub shape: &'a Shape<'a>,
    /// The y of each lower beam, in rising order, as are all these lists.
    pub lower_beams: Vec<f64>,
    /// The y of each row of locks.
    pub lock_rows: Vec<f64>,
    /// The y of each motor, midway between its two rows of locks.
    pub motors: Vec<f64>,
    /// The y of each container that is shown.
    pub containers: Vec<f64>,
    /// The x of each top beam.
    pub top_beams: Vec<f64>,
    pub top_length: f64,
    /// The y of each sheave on a top beam.
    pub sheaves: Vec<f64>,
    /// Whether the sheaves show their faces in the end view, rather than in the side view.
    pub sheaves_face_end: bool,
    /// The group and part of what the sheave turns on.
    pub bearing: &'static str,
    pub bearing_diameter: f64,
}

impl Arrangement<'_> {
    fn container(&self) -> Sketch {
        let roof = -0.4 * mm(self.spreader.lock.shank());
        Sketch::of(&self.spreader.container, self.shape.pitches, roof)
    }
}

fn mm(length: Term) -> f64 {
    length.to(MM)
}

/// The two ends of a list of positions.
fn ends(positions: &[f64]) -> Point {
    [positions.first(), positions.last()].map(|position| position.copied().unwrap_or_default())
}
