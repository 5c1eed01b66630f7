//! Rope, sheaves, and a drum that hangs on the gearmotor's output shaft.

use super::{RATES, StackerCrane};
use crate::calc::prelude::*;
use crate::elements::drives::gearmotor::{Duty, Gearmotor, Holding, Selection};
use crate::elements::rigging::drum::{Drum, Winding};
use crate::elements::rigging::duty::mechanism::Mechanism;
use crate::elements::rigging::duty::{self, Hoisting};
use crate::elements::rigging::reeving::{Pull, Reeving};
use crate::elements::rigging::rope::Rope;
use crate::elements::rigging::sheave::{Sheave, drum_ratio};

const MOTORS: Selection = Selection {
    default: "K97",
    output_speeds: &[16.0, 20.0, 25.0, 32.0, 40.0, 50.0],
    service_factor: 1.5,
    is_holding: true,
};

pub struct Hoist {
    mechanism: Option<Mechanism>,
    pub reeving: Reeving,
    rope: Rope,
    pub sheave: Sheave,
    pub drum: Drum,
    pub motor: Gearmotor,
    holding: Holding,
    rope_price: Term,
    sheave_price: Term,
}

impl Hoist {
    pub fn read(form: &mut Form) -> Self {
        form.group("rope");
        let (reeving, rope) = (Reeving::read(form), Rope::read(form));
        let mechanism = Mechanism::read(form);
        form.group("sheave");
        let sheave = Sheave::read(form);
        form.group("drum");
        let drum = Drum::read(form);
        form.group("hoist_motor");
        let (motor, holding) = form.named("hoist_motor", |form| {
            (Gearmotor::read(form, &MOTORS), Holding::read(form, MOTORS.default))
        });
        let rope_price = form.price("price.rope", CZK_PER_KG, RATES).default(380.0);
        let sheave_price = form.price("price.sheave", CZK_PER_KG, RATES).default(140.0);
        Self { mechanism, reeving, rope, sheave, drum, motor, holding, rope_price, sheave_price }
    }
}

impl StackerCrane {
    pub(super) fn check_hoist(&self, c: &mut Calc, carriage_mass: Term) -> Outcome {
        let Hoist { reeving, rope, sheave, drum, .. } = &self.hoist;
        let motion = &self.cycle.hoist;
        let mass = rope.with_own_mass(self.load + carriage_mass, reeving.falls, motion.stroke);
        c.group("rope");
        let cycles = c.step("rope.cycles", "N_y", ONE, self.cycle.throughput * YEAR.of(1.0));
        let always_full =
            duty::Duty::known(cycles, PERCENT.named("q", 100.0), self.hoist.mechanism);
        let hoisting = Hoisting {
            lift: motion.stroke,
            speed: motion.speed,
            acceleration: motion.acceleration,
            travel_speed: self.cycle.travel.speed,
        };
        let service = always_full.classify(c, &hoisting);
        let pull = reeving.pull(c, mass * gravity());
        rope.check(c, &service, pull.force)?;

        c.group("sheave");
        let (rim, sheaves) = (sheave.check(c, rope, reeving, &service), reeving.sheaves_passed());
        rim.list(c, sheaves, rim.diameter / 5.0, self.hoist.sheave_price)?;

        c.group("drum");
        let winding = Winding {
            rope_diameter: rope.diameter,
            rope_force: pull.force,
            falls: reeving.falls,
            lift: motion.stroke,
            least_ratio: drum_ratio(c, rope, reeving, &service),
        };
        let wound = drum.calculate(c, &winding)?;
        let turning =
            |along_lift: Term| (2.0 * reeving.falls * along_lift / drum.diameter).radians();
        let speed = c.step("drum.speed", "n_d", RPM, turning(motion.speed));

        c.group("rope");
        let unwound = self.mast_height() + reeving.falls * rim.outer_diameter;
        rope.list(c, 1.0, wound.rope_length + unwound, self.hoist.rope_price);

        c.group("hoist_motor");
        let lever = c.step("hoist.lever", "r_z", MM, drum.diameter / (2.0 * reeving.falls));
        let inertia = mass * lever.squared() / (pull.efficiency * drum.efficiency);
        let duty = Duty {
            speed,
            torque: wound.torque / drum.efficiency,
            inertia: c.step("hoist.inertia", "J_L", KG_M2, inertia),
            acceleration: turning(motion.acceleration),
            efficiency: self.gearbox_efficiency,
        };
        self.check_hoist_motor(c, &duty, mass * gravity() * lever, (pull, wound.overhang));
        Ok(())
    }

    fn check_hoist_motor(
        &self,
        c: &mut Calc,
        duty: &Duty,
        hanging: Term,
        (pull, arm): (Pull, Term),
    ) {
        let Hoist { motor, holding, .. } = &self.hoist;
        c.named("hoist", |c| motor.check(c, duty));
        c.named("hoist_motor", |c| {
            holding.check_brake(c, motor, hanging);
            holding.check_overhung_load(c, motor, pull.force, arm);
            motor.list(c, self.gearmotor_price);
        });
    }
}
