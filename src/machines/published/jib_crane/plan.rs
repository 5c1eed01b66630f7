//! The crane from above: the area that the hook reaches, and the arms in a pose that can be dragged.

use std::f64::consts::PI;

use super::column::slewed_moment;
use super::{JibCrane, Solved};
use crate::calc::drawing::{Drag, Pen, Point, View, arc, in_mm, polar};
use crate::calc::prelude::*;

const SWEEP: Source = Source::derived("source.sweep");
const PIECES: u8 = 72;
/// Half the length at which the trolley is drawn, in mm.
const TROLLEY: f64 = 180.0;

/// The edge of the reachable area on one side, from the farthest radius inward, as the radius in mm
/// and the greatest bearing at it. The trolley is taken to run all the way in to the knuckle.
fn edge(crane: &JibCrane, run: f64) -> Vec<[f64; 2]> {
    let (r, fold, slew) = (
        crane.jib.knuckle_radius.to(MM),
        crane.jib.knuckle_range.si() / 2.0,
        crane.jib.slewing_range.si() / 2.0,
    );
    let hook = |run: f64, fold: f64| {
        let [x, y] = polar([r, 0.0], run, fold);
        [x.hypot(y), (slew + y.atan2(x)).min(PI)]
    };
    let shares = || (0..=PIECES).map(|piece| f64::from(piece) / f64::from(PIECES));
    // At the stop, running the trolley in comes closer still, until it passes the slewing axis.
    let nearest_run = (-r * fold.cos()).clamp(0.0, run);
    let folding = shares().map(|share| hook(run, share * fold));
    folding
        .chain(shares().step_by(6).map(|share| hook(run + share * (nearest_run - run), fold)))
        .collect()
}

fn outline(edge: &[[f64; 2]]) -> Vec<Point> {
    let (Some(&[far, far_bearing]), Some(&[near, near_bearing])) = (edge.first(), edge.last())
    else {
        return Vec::new();
    };
    let side = |sign: f64| {
        edge.iter().map(move |&[radius, bearing]| polar([0.0; 2], radius, sign * bearing))
    };
    let mut points = arc([0.0; 2], far, -far_bearing, far_bearing);
    points.extend(
        side(1.0).chain(arc([0.0; 2], near, near_bearing, -near_bearing)).chain(side(-1.0).rev()),
    );
    points
}

impl JibCrane {
    /// Values only: neither the area nor the pose enters a check.
    pub(super) fn describe_workspace(&self, c: &mut Calc, solved: &Solved) {
        let (jib, run, offset) = (&self.jib, solved.outer.run, solved.slewing.offset);
        c.group("jib");
        let edge = edge(self, run.to(MM));
        let widest = edge.iter().map(|[_, bearing]| 2.0 * bearing).fold(0.0, f64::max);
        let ring = |pair: &[[f64; 2]]| match *pair {
            [[outer, one], [inner, other]] => (outer * outer - inner * inner) * (one + other) / 2.0,
            _ => 0.0,
        };
        let arguments = [jib.knuckle_radius, run, jib.knuckle_range, jib.slewing_range];
        c.solved("jib.swept_angle", "γ", DEG, widest, SWEEP, &arguments);
        c.solved(
            "jib.swept_area",
            "A_w",
            M2,
            edge.windows(2).map(ring).sum::<f64>() * MM2.factor,
            SWEEP,
            &arguments,
        );
        c.step("jib.column_reach", "R_c", MM, jib.reach + offset);
        let lift =
            c.step("jib.lift_height", "h", MM, self.levels(solved).track - self.hoist.headroom);
        if lift.si() <= 0.0 {
            c.warn("jib.no_lift");
        }
        let stop = jib.slewing_range / 2.0;
        let to_column = ((jib.knuckle_radius * stop.cos() + offset).squared()
            + (jib.knuckle_radius * stop.sin()).squared())
        .sqrt();
        if solved.outer.length + self.column.diameter / 2.0 > to_column
            && jib.knuckle_range > DEG.of(180.0)
        {
            c.warn("jib.may_strike_column");
        }

        c.group("pose");
        let [slew, fold] = jib.pose();
        let turning = solved.inner.turning_moment;
        c.step("pose.radius", "R_β", MM, self.hook_radius(run, fold));
        let torque = c.step("pose.torque", "T", NMM, turning * fold.sin());
        let bending = c.step(
            "pose.moment",
            "M",
            NMM,
            solved.inner.root.moment - turning * (1.0 - fold.cos()),
        );
        let (eccentric, resultant) =
            (solved.slewing.axial * offset, (bending.squared() + torque.squared()).sqrt());
        let bearing = c.solved(
            "pose.bearing",
            "α_M",
            DEG,
            slew.si() + torque.si().atan2(bending.si()),
            Source::GEOMETRY,
            &[slew, torque, bending],
        );
        c.step("pose.column_moment", "M_c", NMM, slewed_moment(resultant, eccentric, bearing));
    }

    pub(super) fn plan(&self, solved: &Solved) -> View {
        let [r, run, offset, reach] = in_mm([
            self.jib.knuckle_radius,
            solved.outer.run,
            solved.slewing.offset,
            self.jib.reach,
        ]);
        let [slew, fold] = self.jib.pose().map(Term::si);
        let (axis, column, stop) = ([0.0; 2], [-offset, 0.0], self.jib.slewing_range.si() / 2.0);
        let knuckle = polar(axis, r, slew);
        let hook = polar(knuckle, run, slew + fold);
        let tip = polar(knuckle, solved.outer.length.to(MM), slew + fold);

        let mut view = View::new("jib.plan");
        view.polygon(Pen::Region, &outline(&edge(self, run)));
        // What the arms sweep. It also keeps the view still while they are dragged.
        let swept = (r + solved.outer.length.to(MM)).max(reach + TROLLEY) + TROLLEY / 2.0;
        view.line(Pen::Hidden, &arc(axis, swept, -PI, PI));
        view.line(Pen::Centre, &arc(axis, r, -stop, stop));
        view.line(Pen::Centre, &[polar(axis, r, -stop), axis, polar(axis, r, stop)]);
        view.group("anchors").circle(Pen::Solid, column, solved.ground.layout.plate.to(MM));
        let (tube, nose) = (self.column.diameter.to(MM), self.slewing.bracket()[0].to(MM) / 2.0);
        let mut bracket = arc(axis, nose, -PI / 2.0, PI / 2.0);
        bracket.extend([[-offset, tube / 2.0], [-offset, -tube / 2.0]]);
        view.group("slew").polygon(Pen::Solid, &bracket);
        view.group("column").circle(Pen::Solid, column, tube).circle(
            Pen::Edge,
            column,
            tube - 2.0 * self.column.wall.to(MM),
        );
        view.group("hoist").bar(
            Pen::Solid,
            polar(hook, -TROLLEY, slew + fold),
            polar(hook, TROLLEY, slew + fold),
            solved.outer.section.width.to(MM) + TROLLEY,
        );
        view.group("outer_arm").bar(Pen::Solid, knuckle, tip, solved.outer.section.width.to(MM));
        view.group("inner_arm").bar(Pen::Solid, axis, knuckle, solved.inner.section.width.to(MM));
        view.group("slew").circle(Pen::Solid, axis, self.slewing.post_diameter.to(MM));
        view.group("knuckle").circle(
            Pen::Solid,
            knuckle,
            self.knuckle.outside().housing_diameter.to(MM),
        );
        view.circle(Pen::Edge, knuckle, self.knuckle.diameter.to(MM));

        view.below("slew.offset", column, axis).below("knuckle.radius", axis, [r, 0.0]);
        view.below("jib.reach", axis, [reach, 0.0]).tier(1);
        view.label(
            [0.0, (r + reach) / 2.0],
            Message::new("jib.ranges").term("slew", self.jib.slewing_range, DEG).term(
                "knuckle",
                self.jib.knuckle_range,
                DEG,
            ),
        );
        view.handle(knuckle, Drag::Turn { input: "pose.slewing_angle".into(), centre: axis });
        view.handle(tip, Drag::Turn { input: "pose.knuckle_angle".into(), centre: knuckle });
        view
    }
}
