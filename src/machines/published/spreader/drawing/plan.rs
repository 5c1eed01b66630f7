//! The spreader from above, with the linkage that turns its locks.

use std::f64::consts::FRAC_1_SQRT_2;

use super::{Arrangement, ends, mm};
use crate::calc::drawing::{Pen, View};

impl Arrangement<'_> {
    pub fn plan(&self) -> View {
        let (frame, rim) = (&self.spreader.frame, &self.shape.rim);
        let (pitch, length) =
            (mm(self.shape.pitches.long) / 2.0, mm(self.spreader.lower_beam_length(self.shape)));
        let [container_length, container_width, _] = self.container().size;
        let mut view = View::new("spreader.plan");
        for &y in &self.containers {
            view.group("container").block(
                Pen::Context,
                [0.0, y],
                container_length,
                container_width,
            );
        }
        for &y in &self.lower_beams {
            view.group("lower_beam").block(Pen::Solid, [0.0, y], length, mm(frame.lower.width));
        }
        self.motors.iter().for_each(|&y| self.linkage(&mut view, y));
        let [outer, width] = [rim.outer_diameter, rim.width].map(mm);
        let [along, across] = if self.sheaves_face_end { [width, outer] } else { [outer, width] };
        for &x in &self.top_beams {
            view.group("top_beam").block(
                Pen::Solid,
                [x, 0.0],
                mm(frame.top.width),
                self.top_length,
            );
            for &y in &self.sheaves {
                view.group("sheave").block(Pen::Solid, [x, y], along, across);
            }
        }

        let [first, last] = ends(&self.lower_beams);
        let half_width = mm(frame.lower.width) / 2.0;
        view.below("", [-length / 2.0, first], [length / 2.0, first]);
        view.right(
            "lower_beam.width",
            [length / 2.0, last - half_width],
            [length / 2.0, last + half_width],
        );
        let ([near, far], [_, x]) = (ends(&self.lock_rows), ends(&self.top_beams));
        view.left("", [-pitch, near], [-pitch, far]);
        let half_top = mm(frame.top.width) / 2.0;
        view.above(
            "top_beam.width",
            [x - half_top, self.top_length / 2.0],
            [x + half_top, self.top_length / 2.0],
        );
        view
    }

    /// One motor with its four locks, at one end of their swing.
    fn linkage(&self, view: &mut View, y: f64) {
        let (pitch, half) =
            (mm(self.shape.pitches.long) / 2.0, mm(self.shape.pitches.across) / 2.0);
        let (reach, rod) =
            (FRAC_1_SQRT_2 * mm(self.shape.crank), mm(self.spreader.drive.rod.diameter));
        let arm_width = 2.5 * rod;
        view.group("lock_drive").block(Pen::Solid, [0.0, y], 0.75 * half, 0.75 * half);
        for side in [-1.0, 1.0] {
            let crank_pin = [side * reach, y + side * reach];
            view.group("lock_drive").bar(Pen::Solid, [0.0, y], crank_pin, arm_width);
            for x in [-pitch, pitch] {
                let (lock, pin) =
                    ([x, y + side * half], [x + side * reach, y + side * (half - reach)]);
                view.group("lock_drive")
                    .bar(Pen::Solid, lock, pin, arm_width)
                    .line(Pen::Wire, &[crank_pin, pin]);
                view.circle(Pen::Edge, pin, rod);
                view.group("lock").circle(Pen::Solid, lock, mm(self.spreader.lock.ring_outer));
            }
        }
        if y <= 0.0 {
            view.item("motor", [0.25 * half, y - 0.25 * half]);
        }
    }
}
