//! The pin through a lug, carried by a fork on both sides.

use super::plate::Outline;
use super::{PRACTICE, PRICES};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::codes::Code;
use crate::codes::en_1993::joints::PIN_MOMENT;
use crate::elements::material::{self, STEELS, rod_mass};
use crate::elements::section;
use crate::mechanics::section::Shape;
use crate::structure;

pub(super) const DIAMETERS: [f64; 16] =
    [6., 8., 10., 12., 16., 20., 25., 30., 35., 40., 50., 60., 70., 80., 100., 120.];

pub(super) struct Pin {
    pub diameter: Term,
    material: &'static Material,
    pub cheek: Term,
    pub gap: Term,
    price: Term,
}

impl Pin {
    pub fn read(form: &mut Form) -> Self {
        Self {
            diameter: form
                .number("pin.diameter", "d", MM, 3.0, 500.0)
                .sizes(&DIAMETERS)
                .when("shackle.size", &[""])
                .default(25.0),
            material: form
                .choice("pin.material", &STEELS)
                .when("shackle.size", &[""])
                .default("C45-QT"),
            cheek: form
                .number("fork.thickness", "t_f", MM, 1.0, 300.0)
                .adjustable()
                .when("shackle.size", &[""])
                .default(15.0),
            gap: form
                .number("fork.gap", "c", MM, 0.0, 200.0)
                .when("shackle.size", &[""])
                .default(2.0),
            price: form.price("price.pin", CZK_PER_KG, PRICES).default(250.0),
        }
    }

    /// Gives the pin as its plate has to know it.
    pub fn check(
        &self,
        c: &mut Calc,
        code: &Code,
        lug: &Outline,
        force: Term,
        safety_factor: Term,
    ) -> structure::Pin {
        let Self { diameter: d, cheek, gap, .. } = *self;
        let strength = material::strength(c, "pin", self.material, d, safety_factor);
        c.check("pin.clearance", MM, lug.hole - d, 0.2 * d, PRACTICE).fit();
        let in_fork = c.step("pin.fork_pressure", "p_f", MPA, force / (2.0 * d * cheek));
        c.check("pin.fork_bearing", MPA, in_fork, code.stress_limit(&strength), PRACTICE);
        let moment = c.step(
            "pin.moment",
            "M",
            NM,
            force / 8.0 * (lug.at_hole().0 + 4.0 * gap + 2.0 * cheek),
        );
        c.cite(PIN_MOMENT);
        let pin = structure::Pin {
            diameter: d,
            strength,
            tabulated: None,
            moment,
            shear: force / 2.0,
            axial: None,
        };
        code.pin(c, &pin);
        pin
    }

    pub fn list(&self, c: &mut Calc, lug: &Outline) {
        let (d, length) = (self.diameter, self.length(lug.at_hole().0));
        let mass = rod_mass(self.material.metal, d, length);
        c.part("pin", Category::Material, 1.0)
            .designated(format_args!("RD {}, {}", d.to(MM) as f32, self.material.id))
            .cut_to(length)
            .by_weight(mass, self.price)
            .made_as(|| section::sawn(&Shape::RoundBar { diameter: d.to(MM) }, self.material));
    }

    /// With half a diameter at each end, to secure it.
    fn length(&self, lug_thickness: Term) -> Term {
        lug_thickness + 2.0 * (self.gap + self.cheek) + self.diameter
    }
}
