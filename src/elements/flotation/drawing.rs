//! A raft as it lies in the water, and its curve of righting levers.

use crate::calc::chart::{Axis, Figure, Panel, Plot};
use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;
use crate::mechanics::flotation::{Raft, STEEPEST_ANGLE, Weight};

/// Turns a raft's own coordinates, in mm from the middle of its bottom, into those of a view whose
/// water is level at zero.
#[derive(Clone, Copy)]
pub struct Afloat {
    angle: f64,
    draught: f64,
}

impl Afloat {
    /// Level, and no deeper than the floats are high.
    pub fn level(raft: &Raft, mass: f64) -> Self {
        let waterplane = raft.row_breadth * raft.row_length * raft.row_centres.len() as f64;
        Self {
            angle: 0.0,
            draught: 1e3 * (mass / (raft.water_density * waterplane)).min(raft.height),
        }
    }

    /// Level if the raft finds no balance.
    pub fn under(raft: &Raft, weight: Weight) -> Self {
        let balanced = raft
            .attitude(weight)
            .map(|found| Self { angle: found.angle, draught: 1e3 * found.draught });
        balanced.unwrap_or_else(|| Self::level(raft, weight.mass))
    }

    pub fn place(self, [x, z]: Point) -> Point {
        let (sin, cos) = self.angle.sin_cos();
        [x * cos + (z - self.draught) * sin, (z - self.draught) * cos - x * sin]
    }

    /// Has something drawn in the raft's own coordinates, about a `middle` along its bottom.
    pub fn carry(self, view: &mut View, middle: f64, draw: impl FnOnce(&mut View)) {
        view.placed(|[x, z]| self.place([middle + x, z]), draw);
    }

    /// The water, and the floats in the colour of `group`.
    pub fn draw_floats(self, view: &mut View, raft: &Raft, group: &'static str) {
        let (edge, half, height) =
            (1e3 * raft.half_breadth(), 500.0 * raft.row_breadth, 1e3 * raft.height);
        let deepest = self.place([edge, 0.0])[1].min(self.place([-edge, 0.0])[1]);
        view.group("").rectangle(
            Pen::Region,
            [-1.12 * edge, deepest - 0.3 * height],
            [1.12 * edge, 0.0],
        );
        view.group(group);
        let chamfer = 0.08 * height.min(half);
        for centre in raft.row_centres.iter().map(|centre| 1e3 * centre) {
            let (left, right) = (centre - half, centre + half);
            let outline = [
                [left, height],
                [left, chamfer],
                [left + chamfer, 0.0],
                [right - chamfer, 0.0],
                [right, chamfer],
                [right, height],
            ];
            view.polygon(Pen::Solid, &outline.map(|corner| self.place(corner)));
        }
        view.group("").line(Pen::Centre, &[[-1.12 * edge, 0.0], [1.12 * edge, 0.0]]);
    }

    /// The centre of gravity, marked `G`.
    pub fn draw_centre(self, view: &mut View, raft: &Raft, weight: Weight) {
        let centre = self.place([1e3 * weight.offset, 1e3 * weight.height]);
        view.group("")
            .circle(Pen::Edge, centre, 40.0 * raft.half_breadth())
            .label(centre, "flotation.centre_mark");
    }
}

pub fn righting_figure(raft: &Raft, weight: Weight) -> Figure {
    let angles = (0..=60).map(|step| STEEPEST_ANGLE * f64::from(step) / 60.0);
    let points =
        angles.filter_map(|angle| Some([angle, raft.righting_lever(weight, angle)?])).collect();
    let plot = Plot::new(Axis::new("flotation.lever", MM), points);
    Figure::new(
        "flotation.righting",
        Axis::new("flotation.heel_axis", DEG),
        vec![Panel::Plot(plot)],
    )
}
