//! A steel wheel on a crowned rail: contact pressure, resistance to travel, and grip.

use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::elements::material::rod_mass;

const CONTACT: Source = Source::customary("source.wheel_contact");
const TRACTION: Source = Source::customary("source.wheel_traction");
const DIAMETERS: [f64; 10] = [160., 200., 250., 315., 400., 500., 630., 710., 800., 1000.];

pub struct Wheel {
    pub diameter: Term,
    pub width: Term,
    crown_radius: Term,
    tread_strength: Term,
    rolling_arm: Term,
    journal_friction: Term,
    extra_resistance: Term,
    adhesion: Term,
    price: Term,
}

/// A start on level rails.
pub struct Traction {
    pub mass: Term,
    pub speed: Term,
    pub start_time: Term,
    /// On the driven wheels together.
    pub driven_load: Term,
    /// Of the wheels that are not driven.
    pub idle_resistance: Term,
}

/// The rail is in no part list, so sizing would flatten its head at no cost.
fn read_crown(form: &mut Form) -> Term {
    let pick = |radius: f64| Pick::new(radius.to_string()).fill("rail.crown_radius", radius);
    form.preset("rail.crown_radius", || [400.0, 500.0, 600.0, 800.0, 1000.0].map(pick).into());
    form.number("rail.crown_radius", "r_r", MM, 50.0, 2000.0).adjustable().default(400.0)
}

impl Wheel {
    pub fn read(form: &mut Form) -> Self {
        Self {
            diameter: form
                .number("wheel.diameter", "D_w", MM, 50.0, 1500.0)
                .sizes(&DIAMETERS)
                .default(400.0),
            width: form.number("wheel.width", "b_w", MM, 10.0, 400.0).default(70.0),
            crown_radius: read_crown(form),
            tread_strength: form
                .number("wheel.tread_strength", "H", MPA, 300.0, 7000.0)
                .source(CONTACT)
                .default(2280.0),
            rolling_arm: form
                .number("wheel.rolling_arm", "e", MM, 0.05, 10.0)
                .folded()
                .default(0.6),
            journal_friction: form
                .factor("wheel.journal_friction", "f_j", 0.001, 0.2)
                .default(0.015),
            extra_resistance: form.factor("wheel.extra_resistance", "κ", 1.0, 5.0).default(2.5),
            adhesion: form.factor("wheel.adhesion", "μ", 0.02, 0.4).default(0.15),
            price: form
                .price("price.wheel", CZK_PER_KG, Source::estimate("source.wheel_price"))
                .default(240.0),
        }
    }

    /// `peak_load` is `load` with what starting and braking add.
    pub fn check_contact(&self, c: &mut Calc, load: Term, peak_load: Term) {
        let curvature =
            c.step("wheel.curvature", "k", PER_M, 2.0 / self.diameter + 1.0 / self.crown_radius);
        let pressure =
            0.2434 * (load * (MPA.named("E", STEEL.elastic_modulus) * curvature).squared()).cbrt();
        let pressure = c.step("wheel.contact_pressure", "p", MPA, pressure);
        c.cite(CONTACT);
        let allowed = c.step("wheel.allowed_pressure", "p_lim", MPA, 0.525 * self.tread_strength);
        c.check("wheel.contact", MPA, pressure * (peak_load / load).cbrt(), allowed, CONTACT);
        c.not_checked("wheel.left_out");
    }

    /// The force that keeps `weight` rolling. The machine names the step.
    pub fn resistance(&self, weight: Term, journal_diameter: Term) -> Term {
        let arm = self.rolling_arm + self.journal_friction * journal_diameter / 2.0;
        2.0 * weight / self.diameter * arm * self.extra_resistance
    }

    /// `least_load` is the driven wheels' load while the start relieves them.
    pub fn check_grip(&self, c: &mut Calc, traction: &Traction, least_load: Term) {
        let Traction { mass: m, speed: v, idle_resistance, .. } = *traction;
        let spare_grip = self.adhesion * traction.driven_load - idle_resistance;
        if spare_grip.si() > 0.0 {
            c.step("wheel.min_start_time", "t_min", S, m * v / spare_grip);
            c.cite(TRACTION);
        }
        let pull = c.step("wheel.pull", "F_t", N, m * v / traction.start_time + idle_resistance);
        c.check("wheel.grip", N, pull, self.adhesion * least_load, TRACTION)
            .service()
            .fails_as("wheel.slips");
    }

    pub fn list(&self, c: &mut Calc, count: f64) {
        let mass = rod_mass(STEEL, self.diameter, self.width);
        c.part("wheel.blank", Category::Material, count)
            .designated(format_args!("⌀{:.0} × {:.0}", self.diameter.to(MM), self.width.to(MM)))
            .by_weight(mass, self.price);
    }
}
