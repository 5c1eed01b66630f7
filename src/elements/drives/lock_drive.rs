//! A motor that turns four locks through a crank and push rods, 45 degrees each way.

use super::push_rod::{self, PushRod};
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::rigging::twist_lock::TwistLock;

const RESISTANCE: Source = Source::assumed("source.lock_friction");
pub const LOCKS_PER_MOTOR: f64 = 4.0;
/// In N·mm: two small stepper motors, and preferred numbers around them.
const TORQUES: [f64; 26] = [
    160.0, 300.0, 500.0, 1e3, 1.6e3, 2.5e3, 4e3, 6.3e3, 1e4, 1.6e4, 2.5e4, 4e4, 6.3e4, 1e5, 1.6e5,
    2.5e5, 4e5, 6.3e5, 1e6, 1.6e6, 2.5e6, 4e6, 6.3e6, 1e7, 1.6e7, 2.5e7,
];

pub struct LockDrive {
    pub torque: Term,
    arm: Option<Term>,
    friction: Term,
    safety: Term,
    pub rod: PushRod,
}

fn swing() -> Term {
    DEG.of(45.0)
}

/// A stronger motor buckles the old rods, so the two are picked together. Buckling asks for a
/// diameter that grows with the fourth root of the torque; the band spans every container and scale.
fn picks(torque: f64) -> Vec<Pick> {
    let band = 0.4 * torque.powf(0.25)..=2.4 * torque.powf(0.25);
    let mut rods: Vec<_> =
        push_rod::stock().filter(|(_, diameter)| band.contains(diameter)).collect();
    rods.sort_by(|(_, one), (_, other)| one.total_cmp(other));
    let pick = |name: &str, diameter: f64| {
        Pick::new(format!("{} N·m, {name}", torque / 1e3))
            .fill("lock_drive.torque", torque)
            .fill("link.diameter", diameter)
    };
    rods.into_iter()
        .map(|(row, diameter)| {
            pick(&row.name, diameter).source(Source::assumed("source.motor_sizes"))
        })
        .collect()
}

impl LockDrive {
    pub fn read(form: &mut Form) -> Self {
        form.group("lock_drive");
        form.picker("lock_drive.size", || TORQUES.into_iter().flat_map(picks).collect());
        Self {
            torque: form.number("lock_drive.torque", "T", NMM, 10.0, 1e8).default(300.0),
            arm: form.number("lock_drive.arm", "r", MM, 2.0, 2000.0).follows_parts().optional(None),
            friction: form
                .factor("lock_drive.friction", "μ", 0.02, 1.5)
                .source(RESISTANCE)
                .default(0.3),
            safety: form
                .factor("lock_drive.safety_factor", "k", 1.0, 10.0)
                .source(RESISTANCE)
                .default(2.0),
            rod: PushRod::read(form),
        }
    }

    pub fn crank(&self, c: &mut Calc, pitch_across: Term) -> Term {
        c.group("lock_drive");
        let arm = c.step(
            "lock_drive.arm",
            "r",
            MM,
            self.arm.unwrap_or(pitch_across / (4.0 * swing().cos())),
        );
        c.fits("lock_drive.crank_fit", arm, pitch_across / 2.0);
        arm
    }

    /// `pitch` is between the locks, along the rods, and `drag` the axial force on a lock while it turns.
    pub fn check(
        &self,
        c: &mut Calc,
        [crank, pitch]: [Term; 2],
        lock: &TwistLock,
        drag: Term,
    ) -> Outcome {
        c.group("lock_drive");
        let drag = c.step("lock_drive.drag", "F_d", N, drag);
        let radius = (lock.ring_outer + lock.ring_inner) / 4.0;
        let needed = c.step(
            "lock_drive.friction_torque",
            "T_f",
            NMM,
            LOCKS_PER_MOTOR * self.friction * drag * radius,
        );
        c.check("lock_drive.turning", NMM, self.safety * needed, self.torque, RESISTANCE).service();
        c.assume("lock_drive.unloaded");
        let length = c.step("link.length", "l", MM, pitch / 2.0);
        let force = c.step("link.force", "F", N, self.torque / (crank * swing().cos()));
        self.rod.check(c, &Code::default(), length, force)
    }
}
