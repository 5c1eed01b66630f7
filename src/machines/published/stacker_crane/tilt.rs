//! The drive that tilts the forks: a gearmotor whose pinion runs on a toothed segment.

use super::{AssumedMass, StackerCrane, THESIS};
use crate::calc::prelude::*;
use crate::elements::drives::gearmotor::{Duty, Gearmotor, Holding, Selection};
use crate::elements::drives::spur_gear::SpurGear;

const MOTORS: Selection = Selection {
    default: "K67",
    output_speeds: &[8.0, 12.0, 20.0, 32.0],
    service_factor: 1.2,
    is_holding: true,
};
/// In mm, from the gearbox's shoulder to the pinion.
const PINION_GAP: f64 = 10.0;
/// In modules, from a bore to the pitch circle: a keyway, a sound rim and a dedendum.
const PINION_RIM: f64 = 4.75;
/// Teeth that stay in mesh at the two end stops together.
const SPARE_TEETH: f64 = 4.0;

pub struct Tilt {
    mass: AssumedMass,
    pub centre_x: Term,
    pub centre_z: Term,
    pub ratio: Term,
    efficiency: Term,
    pub gear: SpurGear,
    motor: Gearmotor,
    holding: Holding,
}

impl Tilt {
    pub fn read(form: &mut Form) -> Self {
        form.group("tilt");
        let mass = AssumedMass::read(form, "tilt.mass", "m_T", 539.1);
        let centre_x =
            form.number("tilt.centre_x", "x_T", MM, 1.0, 5000.0).source(THESIS).default(920.2);
        let centre_z =
            form.number("tilt.centre_z", "z_T", MM, 0.0, 5000.0).source(THESIS).default(570.0);
        form.group("gear");
        let ratio = form.number("tilt.ratio", "i_T", ONE, 1.0, 60.0).default(20.0);
        let efficiency = form.factor("tilt.efficiency", "η_T", 0.5, 1.0).default(0.98);
        let gear = SpurGear::read(form);
        form.group("tilt_motor");
        let (motor, holding) = form.named("tilt_motor", |form| {
            (Gearmotor::read(form, &MOTORS), Holding::read(form, MOTORS.default))
        });
        Self { mass, centre_x, centre_z, ratio, efficiency, gear, motor, holding }
    }

    pub fn motor_mass(&self) -> Term {
        self.motor.mass
    }
}

impl StackerCrane {
    pub(super) fn segment_teeth(&self) -> Term {
        let share = 2.0 * self.cycle.tilt.stroke / REV.of(1.0);
        (share * self.tilt.ratio * self.tilt.gear.teeth).ceil() + SPARE_TEETH
    }

    /// Returns the largest moment about the pivot.
    pub(super) fn check_tilt(&self, c: &mut Calc) -> Term {
        let (tilt, motion) = (&self.tilt, &self.cycle.tilt);
        let Tilt { centre_z: z, ratio: i, efficiency: eta, .. } = *tilt;
        c.group("gear");
        tilt.gear.list(c, self.segment_teeth());

        c.group("tilt");
        let listed = c.listed_mass("tilt.listed_mass", "m_T,l", &["forks", "fork_frame", "gear"]);
        let mass = self.load + tilt.mass.against(c, listed);
        // The pallet travels the whole stroke and the forks half of it, whatever centre is typed.
        let reached = (self.load + self.carriage.forks_mass / 2.0) * self.cycle.forks.stroke / mass;
        let x = c.step("tilt.centre", "x", MM, tilt.centre_x.max(reached));
        let radius = c.step("tilt.radius", "R_T", MM, (x.squared() + z.squared()).sqrt());
        let lowest = ((z / x).atan() - motion.stroke).max(DEG.of(0.0));
        let lowest = c.step("tilt.lowest_angle", "β", DEG, lowest);
        let moment = c.step("tilt.moment", "M_T", NM, mass * gravity() * radius * lowest.cos());
        let torque = c.step("tilt.pinion_torque", "M_1", NM, moment / i);
        let speed = c.step("tilt.pinion_speed", "n_1", RPM, motion.speed * i);

        c.group("tilt_motor");
        let duty = Duty {
            speed,
            torque: torque / eta,
            inertia: c.step("tilt.inertia", "J_L", KG_M2, mass * (radius / i).squared() / eta),
            acceleration: motion.acceleration * i,
            efficiency: self.gearbox_efficiency,
        };
        let start = c.named("tilt", |c| tilt.motor.check(c, &duty));

        c.group("gear");
        let mesh = tilt.gear.check(c, start.torque, i);
        let least = tilt.motor.shaft_diameter + 2.0 * PINION_RIM * tilt.gear.module;
        c.fits("gear.bore", least, mesh.pinion_diameter);
        c.fits("gear.room", mesh.centre_distance, self.carriage.height);

        c.group("tilt_motor");
        c.named("tilt_motor", |c| {
            tilt.holding.check_brake(c, &tilt.motor, torque);
            let arm = tilt.gear.width / 2.0 + MM.of(PINION_GAP);
            tilt.holding.check_overhung_load(c, &tilt.motor, mesh.force, arm);
            tilt.motor.list(c, self.gearmotor_price);
        });
        moment
    }
}
