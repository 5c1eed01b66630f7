//! The spreader from the side and from the end.

use super::{Arrangement, ends, mm};
use crate::calc::drawing::{Pen, Point, View};
use crate::elements::section::draw_outline;

/// Heights above the underside of the lower beams.
struct Levels {
    lower_top: f64,
    top_underside: f64,
    top: f64,
    axle: f64,
    rods: f64,
}

impl Arrangement<'_> {
    fn levels(&self) -> Levels {
        let frame = &self.spreader.frame;
        let lower_top = mm(frame.lower.height);
        let top_underside = lower_top + mm(frame.post_length);
        Levels {
            lower_top,
            top_underside,
            top: top_underside + mm(frame.top.height),
            axle: mm(self.spreader.axle_level(self.shape)),
            rods: lower_top + 0.8 * mm(self.spreader.lock.stem()),
        }
    }

    pub fn side_view(&self) -> View {
        let (frame, lock, levels) = (&self.spreader.frame, &self.spreader.lock, self.levels());
        let (pitch, end) = (
            mm(self.shape.pitches.long) / 2.0,
            mm(self.spreader.lower_beam_length(self.shape)) / 2.0,
        );
        let mut view = View::new("spreader.side_view");
        self.container().draw_side(&mut view);
        view.group("lock_drive").line(Pen::Wire, &[[-pitch, levels.rods], [pitch, levels.rods]]);
        for x in [-pitch, pitch] {
            lock.draw(&mut view, [x, 0.0], levels.lower_top);
            lock.draw_nut(&mut view, [x, levels.lower_top]);
        }
        view.group("lower_beam").rectangle(Pen::Solid, [-end, 0.0], [end, levels.lower_top]);
        for &x in &self.top_beams {
            self.post(&mut view, x, mm(frame.post.height));
            let centre = [x, (levels.top_underside + levels.top) / 2.0];
            draw_outline(view.group("top_beam"), &frame.top.shape(), centre);
            self.block(&mut view, x, !self.sheaves_face_end);
        }

        view.below("locks.pitch_long", [-pitch, 0.0], [pitch, 0.0]);
        view.right("lower_beam.height", [end, 0.0], [end, levels.lower_top]);
        let [first, last] = ends(&self.top_beams);
        view.left("post.length", [first, levels.lower_top], [first, levels.top_underside]);
        view.right("", [end, 0.0], [last, levels.axle]).tier(1);
        if first < last {
            view.above("sheaves.pitch_long", [first, levels.axle], [last, levels.axle]);
        }
        view.item("lower_beam", [-0.6 * pitch, levels.lower_top / 2.0])
            .item("lock", [-pitch, -mm(lock.shank())]);
        view.item("link", [0.65 * pitch, levels.rods]);
        view
    }

    pub fn end_view(&self) -> View {
        let (frame, lock, levels) = (&self.spreader.frame, &self.spreader.lock, self.levels());
        let end = self.top_length / 2.0;
        let mut view = View::new("spreader.end_view");
        self.containers.iter().for_each(|&y| self.container().draw_end(&mut view, y));
        view.group("top_beam").rectangle(
            Pen::Solid,
            [-end, levels.top_underside],
            [end, levels.top],
        );
        for &y in &self.lower_beams {
            self.post(&mut view, y, mm(frame.post.width));
            draw_outline(
                view.group("lower_beam"),
                &frame.lower.shape(),
                [y, levels.lower_top / 2.0],
            );
        }
        for &y in &self.lock_rows {
            lock.draw(&mut view, [y, 0.0], levels.lower_top);
            lock.draw_nut(&mut view, [y, levels.lower_top]);
        }
        self.sheaves.iter().for_each(|&y| self.block(&mut view, y, self.sheaves_face_end));

        for pair in self.lock_rows.windows(2) {
            if let [from, to] = *pair {
                view.below("locks.pitch_across", [from, 0.0], [to, 0.0]);
            }
        }
        let [first, last] = ends(&self.sheaves);
        let [left, right] = ends(&self.lower_beams);
        if first < last {
            view.above("sheaves.pitch_across", [first, levels.axle], [last, levels.axle]);
        } else {
            view.above("top_beam.span", [left, levels.top], [right, levels.top]);
        }
        view.right("top_beam.height", [end, levels.top_underside], [end, levels.top]);
        view.left("lower_beam.height", [left, 0.0], [left, levels.lower_top]);
        view.item("top_beam", [-0.85 * end, (levels.top_underside + levels.top) / 2.0]);
        view.item("post", [right, (levels.lower_top + levels.top_underside) / 2.0]);
        view
    }

    fn post(&self, view: &mut View, at: f64, breadth: f64) {
        let levels = self.levels();
        view.group("post").rectangle(
            Pen::Solid,
            [at - breadth / 2.0, levels.lower_top],
            [at + breadth / 2.0, levels.top_underside],
        );
    }

    fn block(&self, view: &mut View, at: f64, shows_face: bool) {
        let centre = [at, self.levels().axle];
        let rope_end = centre[1] + 0.85 * mm(self.shape.rim.outer_diameter);
        if shows_face {
            self.block_face(view, centre, rope_end);
        } else {
            self.block_edge(view, centre, rope_end);
        }
    }

    fn block_face(&self, view: &mut View, centre: Point, rope_end: f64) {
        let (block, rim, [x, z]) = (&self.spreader.block, &self.shape.rim, centre);
        let [outer, pitch, root] = [rim.outer_diameter, rim.pitch_diameter, rim.diameter].map(mm);
        for fall in [x - pitch / 2.0, x + pitch / 2.0] {
            view.group("rope").line(Pen::Wire, &[[fall, z], [fall, rope_end]]);
        }
        view.group("sheave").circle(Pen::Solid, centre, outer).circle(Pen::Hidden, centre, root);
        view.group("side_plate")
            .polygon(Pen::Solid, &block.plate.outline(centre, mm(self.shape.cheeks.height)));
        view.group(self.bearing).circle(Pen::Hidden, centre, self.bearing_diameter);
        view.group("axle").circle(Pen::Solid, centre, mm(block.axle.diameter));
        if x >= 0.0 {
            view.right("sheave.diameter", [x, z - root / 2.0], [x, z + root / 2.0]).prefixed("⌀");
        }
        if x <= 0.0 {
            view.item("sheave", [x - 0.33 * outer, z + 0.1 * outer])
                .item("side_plate", [x, z - 0.35 * outer])
                .item("axle", centre);
        }
    }

    fn block_edge(&self, view: &mut View, centre: Point, rope_end: f64) {
        let (block, rim, cheeks, [x, z]) =
            (&self.spreader.block, &self.shape.rim, &self.shape.cheeks, centre);
        let [span, thickness, foot, end] =
            [cheeks.span, block.plate.thickness, cheeks.height, block.plate.end_distance()].map(mm);
        view.group("axle").block(
            Pen::Solid,
            centre,
            mm(block.layout(cheeks, None).length),
            mm(block.axle.diameter),
        );
        view.group("sheave").block(Pen::Solid, centre, mm(rim.width), mm(rim.outer_diameter));
        view.group("rope").line(Pen::Wire, &[[x, z - mm(rim.pitch_diameter) / 2.0], [x, rope_end]]);
        view.group(self.bearing).block(
            Pen::Solid,
            centre,
            mm(cheeks.bearing_width),
            self.bearing_diameter,
        );
        for middle in [x - span / 2.0, x + span / 2.0] {
            view.group("side_plate").rectangle(
                Pen::Solid,
                [middle - thickness / 2.0, z - foot],
                [middle + thickness / 2.0, z + end],
            );
        }
        if x >= 0.0 {
            view.item(self.bearing, centre);
        }
    }
}
