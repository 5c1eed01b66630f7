//! The jib as a whole: its reach, how far it turns, and the pose that is drawn.

use crate::calc::Role;
use crate::calc::prelude::*;

pub struct Jib {
    pub reach: Term,
    pub knuckle_radius: Term,
    pub knuckle_range: Term,
    pub slewing_range: Term,
    pub deflection_ratio: Term,
    knuckle_pose: Term,
    slewing_pose: Term,
}

impl Jib {
    pub fn read(form: &mut Form) -> Self {
        form.group("jib");
        let limit = Source::customary("source.deflection_limit");
        Self {
            reach: form.number("jib.reach", "R", MM, 300.0, 15_000.0).primary().default(3200.0),
            knuckle_radius: form
                .number("knuckle.radius", "r", MM, 200.0, 10_000.0)
                .primary()
                .default(1900.0),
            knuckle_range: form.number("knuckle.range", "β_tot", DEG, 0.0, 360.0).default(355.0),
            slewing_range: form.number("slew.range", "α_tot", DEG, 0.0, 360.0).default(250.0),
            deflection_ratio: form
                .number("jib.deflection_ratio", "n_w", ONE, 10.0, 2000.0)
                .source(limit)
                .default(150.0),
            knuckle_pose: form
                .number("pose.knuckle_angle", "β", DEG, -180.0, 180.0)
                .role(Role::Pose)
                .default(-70.0),
            slewing_pose: form
                .number("pose.slewing_angle", "α", DEG, -180.0, 180.0)
                .role(Role::Pose)
                .default(35.0),
        }
    }

    /// From the knuckle to the hook.
    pub fn hook_run(&self, c: &mut Calc) -> Outcome<Term> {
        c.group("jib");
        if self.reach < self.knuckle_radius {
            let message = Message::new("jib.inside_knuckle").term("limit", self.knuckle_radius, MM);
            return Err(c.refusal("jib.reach", message));
        }
        Ok(c.step("jib.hook_run", "a", MM, self.reach - self.knuckle_radius))
    }

    /// The fold that twists the inner arm most. Folding further repeats the torque with less bending.
    pub fn squarest_fold(&self) -> Term {
        (self.knuckle_range / 2.0).min(DEG.of(90.0))
    }

    /// The slewing and knuckle angles of the drawing, held by the stops.
    pub fn pose(&self) -> [Term; 2] {
        [(self.slewing_pose, self.slewing_range), (self.knuckle_pose, self.knuckle_range)].map(
            |(angle, range)| match range / 2.0 {
                stop if angle > stop => stop,
                stop if angle < -stop => -stop,
                _ => angle,
            },
        )
    }
}
