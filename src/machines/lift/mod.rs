//! One lift: a load on one to four legs from one hook, with a padeye and a shackle at each point.

mod drawing;
mod statics;
#[cfg(test)]
mod tests;

use crate::calc::prelude::*;
use crate::elements::gear::{self, Gear, Hoisting};
use crate::elements::joints::lug::{Footing, Job as Task, Padeye, PadeyeInputs};
use crate::elements::rigging::tackle::{Leg, LegInputs};
use crate::mechanics::frame::Vector;
use statics::{Hanging, LEAST_RIGIDITY};

pub static KIND: Kind = Kind::machine::<Lift>("lift", "load.mass");

const POINTS: [&str; 4] = ["point_1", "point_2", "point_3", "point_4"];
const CORNERS: &str = r#"[{"x": 0, "y": 0, "z": 1200}, {"x": 3000, "y": 0, "z": 1200},
    {"x": 3000, "y": 2000, "z": 1200}, {"x": 0, "y": 2000, "z": 1200}]"#;
/// In mm.
const FARTHEST: f64 = 1e5;

struct Lift {
    gear: Gear,
    job: Job,
    parts: (LegInputs, PadeyeInputs),
}

struct Job {
    contingency: Term,
    centre: [Term; 3],
    uncertainty: Term,
    points: Vec<Point>,
    angle: Term,
    /// `None` where four legs are not matched in length.
    skew: Option<Term>,
    tilt_limit: Term,
}

struct Point {
    at: Vector,
    length: Option<Term>,
    /// Of its padeye's plate, seen from above.
    direction: Option<Term>,
}

fn read_point(form: &mut Form) -> Point {
    let place = |(key, symbol)| form.number(key, symbol, MM, -FARTHEST, FARTHEST).default(0.0).si();
    Point {
        at: [("points.x", "x"), ("points.y", "y"), ("points.z", "z")].map(place),
        length: form.number("points.length", "l", MM, 100.0, FARTHEST).optional(None),
        direction: form.number("points.direction", "ψ", DEG, -360.0, 360.0).optional(None),
    }
}

fn read_job(form: &mut Form) -> Job {
    let offshore = Source::second_hand("source.lift_factors");
    let contingency =
        form.number("load.contingency", "k_W", ONE, 1.0, 2.0).source(offshore).default(1.1);
    form.group("centre");
    let centre =
        [("centre.x", "x_G", 1700.0), ("centre.y", "y_G", 900.0), ("centre.z", "z_G", 600.0)].map(
            |(key, symbol, usual)| {
                form.number(key, symbol, MM, -FARTHEST, FARTHEST).primary().default(usual)
            },
        );
    let uncertainty = form
        .number("centre.uncertainty", "u", MM, 0.0, 5000.0)
        .source(Source::assumed(""))
        .default(50.0);
    form.group("rigging");
    let points = form.table("points", POINTS.len(), CORNERS, read_point);
    let angle = form.number("sling.angle", "β", DEG, 5.0, 75.0).primary().default(30.0);
    let is_matched =
        *form.choice("legs", &["unmatched", "matched"]).default("unmatched") == "matched";
    let skew = form
        .number("load.skew", "k_s", ONE, 1.0, 2.0)
        .when("legs", &["matched"])
        .source(offshore)
        .default(1.25);
    let tilt_limit = form
        .number("lift.tilt_limit", "θ_lim", DEG, 0.1, 45.0)
        .source(Source::customary(""))
        .default(6.0);
    Job {
        contingency,
        centre,
        uncertainty,
        points,
        angle,
        skew: is_matched.then_some(skew),
        tilt_limit,
    }
}

fn read_parts(form: &mut Form) -> (LegInputs, PadeyeInputs) {
    form.group("sling");
    let leg = LegInputs::read(form);
    form.group("padeye");
    (leg, PadeyeInputs::read(form, false))
}

impl Model for Lift {
    fn read(form: &mut Form) -> Self {
        let (gear, job, parts) = Gear::read_rigging(form, 5000.0, read_job, read_parts);
        Self { gear, job, parts }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (gear, (legs, padeyes)) = (&self.gear, &self.parts);
        let hoisting = Hoisting { factor: gear.code.load_factor(c), tilt: gear.code.least_tilt(c) };
        c.group("load");
        let mass = c.step("load.design_mass", "m_d", KG, self.job.contingency * gear.load);
        let weight = c.step("load.weight", "W", KN, mass * gravity());
        let hanging = self.job.hang(c, hoisting.tilt)?;
        let rigidity = self.rigidity(c, &hanging, weight);
        let pulls = self.job.pulls(c, &hanging, weight, rigidity);

        // Every point gets the same parts, so that none can be rigged in the wrong place.
        let worst =
            pulls.iter().copied().reduce(|one, other| [0, 1, 2].map(|at| one[at].max(other[at])));
        let worst = worst.ok_or_else(|| c.refusal("points", "lift.no_points"))?;
        c.group("sling");
        let leg = legs.choose(c, &gear.workshop, worst[0])?;
        c.group("padeye");
        let task = self.task(hoisting, leg, worst);
        let padeye = padeyes.choose(c, &task)?;
        c.aside(|c| padeye.check(c, &task))?;
        padeye.list(c, &task, pulls.len() as f64, (1.0, MM.of(0.0)));
        c.not_checked("lift.beneath");
        for (at, &pull) in pulls.iter().enumerate() {
            self.check_point(
                c,
                at,
                hanging.legs[at].length,
                (leg, &padeye),
                &self.task(hoisting, leg, pull),
            )?;
        }
        let link = gear.hang(c, mass);
        c.group("rigging");
        let highest = hanging.legs.iter().map(|it| it.point[2]).fold(f64::MIN, f64::max);
        let headroom = gear::headroom(c, link.length() + M.of(hanging.pose.hook[2] - highest));
        let rigging = c.listed_mass("marking.own_mass", "m_0", &[]);
        c.step("marking.hook_load", "m_H", KG, mass + rigging);
        gear.code.proof_load(c, gear.load);
        gear.workshop.finish(c, 2.0 * pulls.len() as f64 * padeye.outline.area());
        c.assume("lift.rigid");
        c.not_checked("gear.not_checked");
        c.draw_first(|| self.plan(&hanging));
        for axis in [1, 0] {
            c.draw_first(|| self.elevation(&hanging, axis, (&padeye, link), headroom));
        }
        Ok(())
    }
}

impl Lift {
    /// Of the sling that will be chosen, over the weight. A stronger one is stiffer, and shares worse
    /// between matched legs whose lengths differ.
    fn rigidity(&self, c: &mut Calc, hanging: &Hanging, weight: Term) -> f64 {
        let mut of_choice = |rigidity: f64| {
            let pulls = c.aside(|c| self.job.pulls(c, hanging, weight, rigidity));
            let worst = pulls.iter().map(|it| it[0]).reduce(Term::max)?;
            let leg = self.parts.0.choose(c, &self.gear.workshop, worst).ok()?;
            Some(leg.rigidity() / weight.si())
        };
        let mut rigidity = LEAST_RIGIDITY;
        while let Some(stiffer) =
            self.job.skew.and_then(|_| of_choice(rigidity)).filter(|&it| it > rigidity)
        {
            rigidity = stiffer;
        }
        rigidity
    }

    /// For a leg's force, and its angles in the padeye's plane and out of it.
    fn task(&self, hoisting: Hoisting, leg: Leg, [force, angle, side]: [Term; 3]) -> Task<'_> {
        let mut task = self.gear.job(hoisting, Footing::Welded, force, angle);
        task.angles[1] = (side + hoisting.tilt).min(DEG.of(90.0));
        Task { shackle_angle: side, rope: Some(leg.diameter()), ..task }
    }

    /// `length` is from the hole to the master link.
    fn check_point(
        &self,
        c: &mut Calc,
        at: usize,
        length: f64,
        (leg, padeye): (Leg, &Padeye),
        task: &Task,
    ) -> Outcome {
        c.group(POINTS[at]);
        let (reach, length) = (padeye.shackle.reach(), MM.named("l", length / MM.factor));
        c.require_below(reach, length, MM, "points", "lift.shorter_than_shackle")?;
        c.within(POINTS[at], |c| {
            let free = c.step("sling.length", "l_s", MM, length - reach);
            leg.check(c, task.force);
            leg.list(c, &self.gear.workshop, 1.0, free);
            padeye.check(c, task)
        })
    }
}
