//! Two wheels on one rail, one of them driven.

use super::{ASSUMED, StackerCrane, THESIS};
use crate::calc::prelude::*;
use crate::elements::drives::gearmotor::{Duty, Gearmotor, Selection};
use crate::elements::drives::wheel::{Traction, Wheel};

const MOTORS: Selection = Selection {
    default: "KA77",
    output_speeds: &[25.0, 32.0, 40.0, 50.0, 60.0, 75.0, 100.0],
    // A smaller gearbox has too thin a shaft for keys that reverse.
    service_factor: 3.0,
    is_holding: false,
};

pub struct Travel {
    pub wheel: Wheel,
    pub to_idle: Term,
    pub to_driven: Term,
    centre_height: Term,
    tipping_safety: Term,
    pub motor: Gearmotor,
}

/// On the more heavily loaded wheel.
pub struct WheelLoad {
    pub load: Term,
    /// While starting or braking.
    pub peak: Term,
}

impl Travel {
    pub fn read(form: &mut Form) -> Self {
        form.group("wheel");
        let wheel = Wheel::read(form);
        let mut distance = |key, symbol, source, default| {
            form.number(key, symbol, MM, 200.0, 3e4).source(source).default(default)
        };
        let to_idle = distance("wheel.to_centre_idle", "L_A", THESIS, 2092.0);
        let to_driven = distance("wheel.to_centre_driven", "L_B", THESIS, 1928.0);
        let centre_height = distance("machine.centre_height", "h_c", ASSUMED, 4500.0);
        let tipping_safety =
            form.factor("wheel.tipping_safety", "k_t", 1.0, 5.0).source(ASSUMED).default(1.5);
        form.group("travel_motor");
        let motor = form.named("travel_motor", |form| Gearmotor::read(form, &MOTORS));
        Self { wheel, to_idle, to_driven, centre_height, tipping_safety, motor }
    }

    pub fn wheelbase(&self) -> Term {
        self.to_idle + self.to_driven
    }
}

impl StackerCrane {
    pub(super) fn check_travel(&self, c: &mut Calc, machine_mass: Term) -> Outcome<WheelLoad> {
        let (travel, motion) = (&self.travel, &self.cycle.travel);
        let wheel = &travel.wheel;
        c.group("wheel");
        c.require_below(
            self.axle.seat_diameter,
            wheel.diameter,
            MM,
            "axle.seat_diameter",
            "wheel.axle_too_thick",
        )?;
        let mass = c.step("wheel.moving_mass", "m", KG, machine_mass + self.load);
        let base = c.step("wheel.base", "L", MM, travel.wheelbase());
        let driven =
            c.step("wheel.driven_load", "F_B", N, mass * gravity() * travel.to_idle / base);
        let idle = c.step("wheel.idle_load", "F_A", N, mass * gravity() * travel.to_driven / base);
        let load = c.step("wheel.load", "F_w", N, driven.max(idle));
        let shift = c.step(
            "wheel.load_shift",
            "ΔF",
            N,
            mass * motion.acceleration * travel.centre_height / base,
        );
        let peak = c.step("wheel.peak_load", "F_w,max", N, load + shift);
        wheel.check_contact(c, load, peak);
        c.check(
            "wheel.tipping",
            N,
            travel.tipping_safety * shift,
            driven.min(idle),
            Source::MECHANICS,
        )
        .service()
        .fails_as("wheel.lifts");
        let turning = |along_rail: Term| (2.0 * along_rail / wheel.diameter).radians();
        let speed = c.step("wheel.speed", "n_w", RPM, turning(motion.speed));

        c.group("travel_motor");
        let resistance = c.step(
            "travel.resistance",
            "T",
            N,
            wheel.resistance(mass * gravity(), self.axle.diameter),
        );
        let duty = Duty {
            speed,
            torque: resistance * wheel.diameter / 2.0,
            inertia: c.step(
                "travel.inertia",
                "J_L",
                KG_M2,
                mass * (wheel.diameter / 2.0).squared(),
            ),
            acceleration: turning(motion.acceleration),
            efficiency: self.gearbox_efficiency,
        };
        let start = c.named("travel", |c| travel.motor.check(c, &duty));

        c.group("wheel");
        let ramp = motion.speed / motion.acceleration;
        let traction = Traction {
            mass,
            speed: motion.speed,
            start_time: start.time.map_or(ramp, |time| time.min(ramp)),
            driven_load: driven,
            idle_resistance: resistance * (idle / (idle + driven)).max(0.5),
        };
        c.named("travel", |c| wheel.check_grip(c, &traction, driven - shift));
        Ok(WheelLoad { load, peak })
    }
}
