//! The crane loads on their own.

#[cfg(test)]
mod tests;

use crate::calc::Role;
use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::codes::en_13001_2::loads::COMBINATIONS;
use crate::elements::crane_loads::{CraneLoads, STARTING, Suspension};

pub static KIND: Kind =
    Kind::calculator::<Calculator>("crane-loads").with_load("load.mass").starting_with(STARTING);

/// What the lightest duty asks of a hoist's rope.
const LEAST_ROPE_SAFETY: f64 = 3.15;

struct Calculator {
    load_mass: Term,
    own_mass: Term,
    resistance: Term,
    loads: CraneLoads,
    grade: Term,
    falls: Term,
    breaking_force: Term,
}

impl Model for Calculator {
    fn read(form: &mut Form) -> Self {
        form.group("device");
        let load_mass = form.number("load.mass", "m_Q", KG, 0.1, 1e6).primary().default(1000.0);
        let own_mass = form.number("device.mass", "m_G", KG, 0.0, 1e6).primary().default(100.0);
        let resistance =
            form.number("device.resistance", "F_R", KN, 0.001, 1e6).primary().default(40.0);
        form.group("loads");
        let loads = CraneLoads::read(form);
        form.set_role("hoist.speed", Role::Primary);
        form.set_role("loads.method", Role::Primary);
        form.group("suspension");
        Self {
            load_mass,
            own_mass,
            resistance,
            loads,
            falls: form.number("rope.falls", "n", COUNT, 1.0, 48.0).default(2.0),
            breaking_force: form
                .number("rope.breaking_force", "F_min", N, 100.0, 1e7)
                .default(40_300.0),
            grade: form.number("rope.grade", "R_r", MPA, 1000.0, 2500.0).default(1770.0),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("suspension");
        let force = c.step(
            "rope.force",
            "F_r",
            N,
            (self.own_mass + self.load_mass) * gravity() / self.falls,
        );
        let actual_safety = c.step("rope.actual_safety", "Z_a", ONE, self.breaking_force / force);
        if actual_safety.si() <= 1.0 {
            return Err(c.refusal(
                "rope.breaking_force",
                Message::new("rope.breaks").term("force", force, N),
            ));
        }
        if actual_safety.si() < LEAST_ROPE_SAFETY {
            let message = Message::new("rope.overloaded").term("safety", actual_safety, ONE);
            c.warn_unchecked(message.number("least", LEAST_ROPE_SAFETY, ONE));
        }
        c.group("loads");
        let suspension = Suspension { grade: self.grade, actual_safety };
        let design = self.loads.design_force(c, self.own_mass, self.load_mass, suspension)?;
        c.group("device");
        c.check("device.strength", KN, design, self.resistance, COMBINATIONS);
        c.not_checked("device.not_checked");
        c.draw(|| self.sketch(design));
        Ok(())
    }
}

impl Calculator {
    /// Only the fall is to scale.
    fn sketch(&self, design: Term) -> View {
        let fall = self.loads.hoist.fall_length.to(MM);
        let unit = fall / 10.0;
        let mut view = View::new("device.view");
        view.block(Pen::Context, [0.0, fall + unit / 2.0], 16.0 * unit, unit).group("suspension");
        let falls = self.falls.si().min(8.0) as u8;
        for fall_number in 0..falls {
            let x = (f64::from(fall_number) - f64::from(falls - 1) / 2.0) * 0.7 * unit;
            view.line(Pen::Wire, &[[x, 0.0], [x, fall]]);
        }
        view.group("device").block(Pen::Solid, [0.0, -unit / 2.0], 8.0 * unit, unit);
        view.rectangle(Pen::Context, [-4.0 * unit, -unit], [4.0 * unit, -4.5 * unit]);
        view.line(Pen::Arrow, &[[0.0, -2.75 * unit], [0.0, -7.0 * unit]]);
        view.label(
            [0.0, -7.8 * unit],
            Message::new("device.force_label").term("force", design, KN),
        );
        view.right("rope.fall_length", [4.0 * unit, 0.0], [4.0 * unit, fall]);
        view
    }
}
