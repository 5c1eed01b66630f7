//! The crane from the side, with the arms in line. The origin is at the foot of the column.

use std::f64::consts::PI;

use super::ground::Ground;
use super::stiffness::Sag;
use super::{JibCrane, Solved};
use crate::calc::drawing::{Pen, Point, View, arc, in_mm};
use crate::calc::prelude::*;
use crate::mechanics::section::Shape;
use crate::structure::Section;

/// Heights above the ground.
pub struct Levels {
    /// Of the inner arm's axis.
    arm: Term,
    housing_bottom: Term,
    /// Of the outer arm's underside.
    pub track: Term,
}

impl JibCrane {
    pub(super) fn levels(&self, solved: &Solved) -> Levels {
        let outside = self.knuckle.outside();
        let arm = self.column.height - self.slewing.span / 2.0;
        let housing_bottom = arm - outside.housing_height.max(solved.inner.section.height) / 2.0;
        Levels {
            arm,
            housing_bottom,
            track: housing_bottom - outside.clearance - solved.outer.section.height,
        }
    }

    /// The distances in mm from the column's axis to the slewing axis, the knuckle and the hook.
    fn stations(&self, solved: &Solved) -> [f64; 3] {
        let axis = solved.slewing.offset.to(MM);
        [axis, axis + self.jib.knuckle_radius.to(MM), axis + self.jib.reach.to(MM)]
    }

    pub(super) fn elevation(&self, solved: &Solved, sag: &Sag) -> View {
        let levels = self.levels(solved);
        let [axis, _, hook] = self.stations(solved);
        let [height, radius, track] =
            in_mm([self.column.height, self.column.diameter / 2.0, levels.track]);
        let mut view = View::new("jib.elevation");
        self.draw_base(&mut view, solved, hook);
        self.draw_jib(&mut view, solved, sag, self.anchors.plate_thickness.to(MM));
        self.draw_load(&mut view, [hook, track]);
        self.draw_sag(&mut view, sag, [hook, track]);
        view.above("jib.reach", [axis, height], [hook, track]);
        view.left("column.height", [0.0, 0.0], [0.0, height]);
        view.below("column.diameter", [-radius, 0.0], [radius, 0.0]).prefixed("⌀");
        view.right("", [hook, 0.0], [hook, track - self.hoist.headroom.to(MM)]);
        view
    }

    /// The top of the crane alone, where its parts are large enough to be told apart.
    pub(super) fn head_view(&self, solved: &Solved, sag: &Sag) -> View {
        let levels = self.levels(solved);
        let [axis, knuckle, hook] = self.stations(solved);
        let [height, lower, arm, track, headroom] = in_mm([
            self.column.height,
            solved.column.lower_height,
            levels.arm,
            levels.track,
            self.hoist.headroom,
        ]);
        let (cut, tip) = (lower.min(track) - headroom, knuckle + solved.outer.length.to(MM));
        let mut view = View::new("jib.head");
        self.draw_jib(&mut view, solved, sag, cut);
        self.draw_hook(&mut view, [hook, track], track - 1.3 * headroom);
        for (x, from) in [(0.0, cut), (axis, lower), (knuckle, track)] {
            view.line(Pen::Centre, &[[x, from - 100.0], [x, height + 100.0]]);
        }
        view.item("column", [-self.column.diameter.to(MM) / 4.0, arm])
            .item("post", [axis, (arm + height) / 2.0]);
        view.item("inner_arm", [(axis + knuckle) / 2.0, arm])
            .item("knuckle.housing", [knuckle, arm]);
        view.item(
            "outer_arm",
            [(knuckle + hook) / 2.0, track + solved.outer.section.height.to(MM) / 2.0],
        );
        view.item("hoist", [hook, track - 0.4 * headroom]);
        view.left("slew.bearing_span", [axis, lower], [axis, height]);
        view.below("slew.offset", [0.0, cut], [axis, lower]);
        view.below("knuckle.radius", [axis, lower], [knuckle, track]);
        view.below("outer_arm.length", [knuckle, track], [tip, track]);
        view.below("jib.reach", [axis, lower], [hook, track - 1.3 * headroom]).tier(1);
        view
    }

    fn draw_base(&self, view: &mut View, solved: &Solved, hook: f64) {
        let Ground { layout, base } = &solved.ground;
        let (plate, foot) = (layout.plate.to(MM) / 2.0, self.anchors.plate_thickness.to(MM));
        view.line(Pen::Context, &[[-2.2 * plate, 0.0], [1.12 * hook, 0.0]]);
        if let Some(base) = base {
            return base.draw(view);
        }
        view.rectangle(Pen::Context, [-1.7 * plate, -plate.max(350.0)], [1.7 * plate, 0.0]);
        self.anchors.draw_bolts(view.group("anchors"), layout);
        view.rectangle(Pen::Solid, [-plate, 0.0], [plate, foot]);
    }

    /// The column from the height `from` upward, and all that it carries.
    fn draw_jib(&self, view: &mut View, solved: &Solved, sag: &Sag, from: f64) {
        let levels = self.levels(solved);
        let [axis, knuckle, hook] = self.stations(solved);
        let [height, lower, arm, track] =
            in_mm([self.column.height, solved.column.lower_height, levels.arm, levels.track]);
        let [radius, post] =
            [self.column.diameter, self.slewing.post_diameter].map(|size| size.to(MM) / 2.0);
        let [nose, bracket] = self.slewing.bracket().map(|size| size.to(MM) / 2.0);
        view.group("column").rectangle(
            Pen::Solid,
            [-radius, from],
            [radius, height + 2.0 * bracket],
        );
        if let Some(utilisation) = sag.failed_by_column {
            view.utilised(utilisation);
        }
        view.group("slew").rectangle(Pen::Solid, [axis - post, lower], [axis + post, height]);
        for level in [lower, height] {
            view.rectangle(Pen::Solid, [radius, level - bracket], [axis + nose, level + bracket]);
        }
        let (inner, outer) = (&solved.inner.section, &solved.outer.section);
        draw_arm(
            view.group("inner_arm"),
            inner,
            [axis + post, knuckle],
            arm - inner.height.to(MM) / 2.0,
        );
        draw_arm(
            view.group("outer_arm"),
            outer,
            [knuckle, knuckle + solved.outer.length.to(MM)],
            track,
        );
        self.draw_knuckle(view, &levels, knuckle);
        self.draw_trolley(view, [hook, track]);
    }

    fn draw_knuckle(&self, view: &mut View, levels: &Levels, x: f64) {
        let outside = self.knuckle.outside();
        let [arm, bottom, track] = in_mm([levels.arm, levels.housing_bottom, levels.track]);
        let top = 2.0 * arm - bottom;
        let stack = [
            (outside.collar, track, bottom),
            (outside.housing_diameter, bottom, top),
            (outside.nut_diameter, top, top + outside.nut_height.to(MM)),
        ];
        for (diameter, from, to) in stack {
            view.group("knuckle").block(
                Pen::Solid,
                [x, (from + to) / 2.0],
                diameter.to(MM),
                to - from,
            );
        }
    }

    /// Drawn in proportion to the hoist's headroom.
    fn draw_trolley(&self, view: &mut View, [x, track]: Point) {
        let size = self.hoist.headroom.to(MM);
        view.group("hoist").block(Pen::Solid, [x, track - 0.02 * size], 0.72 * size, 0.36 * size);
        for side in [-1.0, 1.0] {
            view.circle(Pen::Solid, [x + side * 0.22 * size, track + 0.14 * size], 0.22 * size);
        }
        view.block(Pen::Solid, [x, track - 0.4 * size], 0.6 * size, 0.4 * size);
        view.block(Pen::Solid, [x - 0.48 * size, track - 0.4 * size], 0.36 * size, 0.28 * size);
    }

    /// The chain, down to a hook whose seat is at the height `seat`.
    fn draw_hook(&self, view: &mut View, [x, track]: Point, seat: f64) {
        let size = self.hoist.headroom.to(MM);
        let throat = 0.1 * size;
        view.group("hoist").line(Pen::Wire, &[[x, track - 0.6 * size], [x, seat + 2.0 * throat]]);
        view.line(Pen::Wire, &arc([x, seat + throat], throat, PI / 2.0, 2.0 * PI));
        view.block(Pen::Solid, [x, seat + 3.6 * throat], 1.5 * throat, 2.0 * throat);
    }

    /// A crate in its slings, a little above the ground.
    fn draw_load(&self, view: &mut View, [x, track]: Point) {
        let side = (self.hoist.load.to(KG) / 1500.0).cbrt().clamp(0.3, 2.0) * 1000.0;
        let seat = (0.25 * track + 1.4 * side).min(track - 1.3 * self.hoist.headroom.to(MM));
        let top = (seat - 0.6 * side).max(0.0);
        let bottom = (top - 0.8 * side).max(0.0);
        self.draw_hook(view, [x, track], seat);
        view.group("")
            .line(Pen::Context, &[[x - 0.5 * side, top], [x, seat], [x + 0.5 * side, top]]);
        view.rectangle(Pen::Context, [x - 0.75 * side, bottom], [x + 0.75 * side, top]);
        view.label(
            [x, (bottom + top) / 2.0],
            Message::new("jib.load_label").term("mass", self.hoist.load, KG),
        );
    }

    /// The drop at true size, beside the hook, where it carries the mark of its check.
    fn draw_sag(&self, view: &mut View, sag: &Sag, [hook, track]: Point) {
        let size = self.hoist.headroom.to(MM);
        let (x, top) = (hook + 0.8 * size, track - size);
        view.group("stiffness").line(Pen::Wire, &[[x, top], [x, top - sag.drop.to(MM).min(track)]]);
        let message = Message::new("jib.drop_label").term("drop", sag.drop, MM);
        view.label([0.55 * hook, track - 2.0 * size], message);
    }
}

fn draw_arm(view: &mut View, section: &Section, [from, to]: [f64; 2], underside: f64) {
    let (top, wall) = (underside + section.height.to(MM), section.thickness.to(MM));
    view.rectangle(Pen::Solid, [from, underside], [to, top]);
    if matches!(section.shape, Some(Shape::I(_))) {
        for level in [underside + wall, top - wall] {
            view.line(Pen::Edge, &[[from, level], [to, level]]);
        }
    }
}
