//! How the load hangs, wherever its centre of gravity may be, and what that does to each point.

use super::{Job, POINTS};
use crate::calc::Refusal;
use crate::calc::prelude::*;
use crate::elements::gear::PRACTICE;
use crate::mechanics::frame::Vector;
use crate::mechanics::frame::vector::{cross, dot, norm, plus, unit};
use crate::mechanics::slung_load::{self, Leg, Pose};

const STATICS: Source = Source::derived("source.slung_load");
/// In m: points that are nearer than this to each other, or to one line, hold the load no better than fewer.
const DISTINCT: f64 = 0.01;
/// The least E A that a matched leg is taken to have, over the weight. Softer ones share better.
pub const LEAST_RIGIDITY: f64 = 100.0;
/// The spare length, over its own, that the stretch of three legs can take up in a fourth.
const TAKEN_UP: f64 = 0.01;
/// In m: a single leg whose length is not typed.
const USUAL_LEG: f64 = 1.5;

pub struct Hanging {
    pub legs: Vec<Leg>,
    pub centre: Vector,
    pub pose: Pose,
    /// With the centre of gravity wherever its uncertainty could be worst.
    extremes: Vec<Pose>,
}

impl Job {
    /// Also checks its tilt, its spread, and that it does not topple under a further `tilt`.
    pub(super) fn hang(&self, c: &mut Calc, tilt: Term) -> Outcome<Hanging> {
        c.group("rigging");
        let (centre, u) = (self.centre.map(Term::si), self.uncertainty.si());
        let legs = self.legs(c, centre)?;
        let pose = self.rest(c, &legs, centre)?;
        let centres = pose.critical_centres(centre, u);
        if legs.len() > 2 {
            let margin = pose.margin(pose.up);
            let least = centres
                .iter()
                .map(|&it| pose.margin(unit(plus(pose.hook, -1.0, it))))
                .fold(margin, f64::min);
            let lost = c.solved(
                "lift.lost_margin",
                "θ_u",
                DEG,
                margin - least,
                STATICS,
                &[self.uncertainty],
            );
            let margin = c.solved("lift.margin", "θ_s", DEG, margin, STATICS, &[]);
            c.check("lift.toppling", DEG, lost + tilt, margin, STATICS)
                .service()
                .fails_as("lift.topples");
        } else {
            let depth = c.solved(
                "lift.depth",
                "h",
                MM,
                slung_load::depth_below(&legs, centre),
                STATICS,
                &[],
            );
            let needed = (2.0 * self.uncertainty).max(MM.of(25.0));
            c.check("lift.toppling", MM, needed, depth, PRACTICE)
                .service()
                .fails_as("lift.turns_over");
        }
        let extremes = centres.iter().filter_map(|&it| slung_load::hang(&legs, it)).collect();
        let hanging = Hanging { legs, centre, pose, extremes };
        c.solved("hanging.tilt", "θ", DEG, hanging.pose.tilt(), STATICS, &[]);
        let tilt = c.solved(
            "lift.greatest_tilt",
            "θ_max",
            DEG,
            hanging.greatest(Pose::tilt),
            STATICS,
            &[self.uncertainty],
        );
        c.check("lift.tilt", DEG, tilt, self.tilt_limit, PRACTICE).service();
        let spread = |pose: &Pose| {
            pose.directions
                .iter()
                .map(|&it| norm(cross(it, pose.up)).atan2(dot(it, pose.up)))
                .fold(0.0, f64::max)
        };
        let spread = c.solved("lift.spread", "β_max", DEG, spread(&hanging.pose), STATICS, &[]);
        c.check("sling.spread", DEG, spread, DEG.of(60.0), PRACTICE).fit();
        Ok(hanging)
    }

    /// As they are typed, or else such that the load hangs level.
    fn legs(&self, c: &Calc, centre: Vector) -> Outcome<Vec<Leg>> {
        let points: Vec<Vector> = self.points.iter().map(|it| it.at).collect();
        let first = *points.first().ok_or_else(|| c.refusal("points", "lift.no_points"))?;
        for (at, &point) in points.iter().enumerate() {
            let is_new =
                points[..at].iter().all(|&other| norm(plus(point, -1.0, other)) > DISTINCT);
            c.require(is_new, "points", "lift.same_point")?;
        }
        if let [_, second, others @ ..] = &points[..] {
            let axis = unit(plus(*second, -1.0, first));
            let is_aside = |&it: &Vector| norm(cross(axis, plus(it, -1.0, first))) > DISTINCT;
            c.require(others.is_empty() || others.iter().any(is_aside), "points", "lift.in_line")?;
        }
        let typed =
            self.points.iter().map(|it| Some(Leg { point: it.at, length: it.length?.si() }));
        if let Some(legs) = typed.collect() {
            return Ok(legs);
        }
        c.require(self.points.iter().all(|it| it.length.is_none()), "points", "lift.some_lengths")?;
        if points.len() == 1 {
            return Ok(vec![Leg { point: first, length: USUAL_LEG }]);
        }
        let level = |it: &Vector| {
            it[2] + (it[0] - centre[0]).hypot(it[1] - centre[1]) / self.angle.tan().si()
        };
        let hook = [centre[0], centre[1], points.iter().map(level).fold(f64::MIN, f64::max)];
        Ok(slung_load::legs_to(hook, points.into_iter()))
    }

    /// Refuses rigging that cannot hold the load as it is drawn.
    fn rest(&self, c: &Calc, legs: &[Leg], centre: Vector) -> Outcome<Pose> {
        if legs.len() <= 2 {
            c.require(slung_load::depth_below(legs, centre) > 0.0, "centre.z", "lift.turns_over")?;
        }
        let is_typed = self.points[0].length.is_some();
        let outside = || c.refusal("centre.x", "lift.outside");
        let too_short = || if is_typed { c.refusal("points", "lift.too_short") } else { outside() };
        let pose = slung_load::hang(legs, centre).ok_or_else(too_short)?;
        let spare = if legs.len() == 4 { TAKEN_UP } else { 1e-6 };
        if let Some(at) = pose.slack.iter().position(|&it| it > spare).filter(|_| is_typed) {
            let taut = (1.0 - pose.slack[at]) * legs[at].length / MM.factor;
            let message = Message::new("lift.slack").number("taut", taut.round(), MM);
            return Err(Refusal::of(format!("points.{}.length", at + 1), message));
        }
        let is_inside = legs.len() <= 2 || pose.margin(pose.up) > 1e-6;
        let is_held = pose.up[2] > 0.0 && is_inside && pose.slack.iter().all(|&it| it <= spare);
        if is_held { Ok(pose) } else { Err(outside()) }
    }

    /// By point: the force in its leg at rest, and that leg's angles in its padeye's plane and out of it.
    /// `rigidity` is E A over the weight.
    pub(super) fn pulls(
        &self,
        c: &mut Calc,
        hanging: &Hanging,
        weight: Term,
        rigidity: f64,
    ) -> Vec<[Term; 3]> {
        let skew = self.skew.filter(|_| self.points.len() == 4);
        if self.points.len() == 4 {
            c.assume(if skew.is_some() { "lift.matched" } else { "lift.unmatched" });
        }
        let tensions = |pose: &Pose| match skew {
            Some(_) => pose.elastic_tensions(&hanging.legs, rigidity),
            None => pose.worst_tensions(),
        };
        let pull = |at: usize| {
            c.group(POINTS[at]);
            let (sin, cos) = self.plane(hanging, at).sin_cos();
            let side = |pose: &Pose| {
                (pose.directions[at][1] * cos - pose.directions[at][0] * sin).abs().min(1.0).asin()
            };
            let angle = |pose: &Pose| {
                (pose.directions[at][0] * cos + pose.directions[at][1] * sin)
                    .abs()
                    .atan2(pose.directions[at][2])
            };
            c.within(POINTS[at], |c| {
                c.solved("point.length", "l", MM, hanging.legs[at].length, STATICS, &[]);
                c.solved("point.direction", "ψ", DEG, self.plane(hanging, at), STATICS, &[]);
                let share = c.solved(
                    "point.share",
                    "s",
                    ONE,
                    hanging.greatest(|it| tensions(it)[at]),
                    STATICS,
                    &[self.uncertainty],
                );
                let force =
                    c.step("sling.force", "F_s", KN, skew.map_or(share, |it| it * share) * weight);
                let angle =
                    c.solved("point.angle", "α", DEG, hanging.greatest(angle), STATICS, &[]);
                [
                    force,
                    angle,
                    c.solved("point.side_angle", "β", DEG, hanging.greatest(side), STATICS, &[]),
                ]
            })
        };
        (0..self.points.len()).map(pull).collect()
    }

    /// In radians from X: a padeye's plate as it is typed, or else towards the hook.
    pub(super) fn plane(&self, hanging: &Hanging, at: usize) -> f64 {
        let [x, y, _] = hanging.pose.directions[at];
        self.points[at].direction.map_or(if x.hypot(y) > 1e-9 { y.atan2(x) } else { 0.0 }, Term::si)
    }
}

impl Hanging {
    /// Of something that is never negative, without its rounding.
    fn greatest(&self, of: impl Fn(&Pose) -> f64) -> f64 {
        let found = self.extremes.iter().map(&of).fold(of(&self.pose), f64::max);
        if found < 1e-9 { 0.0 } else { found }
    }
}
