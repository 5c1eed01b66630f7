//! The masses of the mast, the base and the head, and the equipment. They are priced by allowances.

use super::{ASSUMED, AssumedMass, RATES, StackerCrane, THESIS};
use crate::calc::prelude::*;

/// In mm, from the rail to the forks' lowest level.
pub const LOWEST_LEVEL: f64 = 1000.0;
/// In mm, from the carriage at its highest to the top guide.
const HEADROOM: f64 = 900.0;

pub struct Structure {
    machine_mass: AssumedMass,
    mast: Term,
    base: Term,
    head: Term,
    cabinet: Term,
    equipment: Term,
    hours: [Term; 3],
    pub steel_price: Term,
    cabinet_price: Term,
    equipment_price: Term,
    labour_rate: Term,
}

impl Structure {
    pub fn read(form: &mut Form) -> Self {
        form.group("wheel");
        let machine_mass = AssumedMass::read(form, "machine.mass", "m_M", 7047.8);
        form.group("structure");
        let mut allowance = |key, symbol, unit, source, default| {
            form.number(key, symbol, unit, 0.0, 1e4).folded().source(source).default(default)
        };
        Self {
            machine_mass,
            mast: allowance("structure.mast", "m_mast", KG_PER_M, ASSUMED, 240.0),
            base: allowance("structure.base", "m_base", KG_PER_M, ASSUMED, 300.0),
            head: allowance("structure.head", "m_head", KG, ASSUMED, 250.0),
            cabinet: allowance("structure.cabinet", "m_el", KG, THESIS, 300.0),
            equipment: allowance("structure.equipment", "m_eq", KG, THESIS, 500.0),
            hours: [
                allowance("labour.welding", "t_w", HOUR, RATES, 320.0),
                allowance("labour.machining", "t_m", HOUR, RATES, 120.0),
                allowance("labour.assembly", "t_a", HOUR, RATES, 280.0),
            ],
            steel_price: form.price("price.steel", CZK_PER_KG, RATES).default(48.0),
            cabinet_price: form.price("price.cabinet", CZK, RATES).default(450_000.0),
            equipment_price: form.price("price.equipment", CZK, RATES).default(180_000.0),
            labour_rate: form.price("price.labour", CZK_PER_HOUR, RATES).default(750.0),
        }
    }
}

impl StackerCrane {
    pub(super) fn mast_height(&self) -> Term {
        MM.of(LOWEST_LEVEL) + self.cycle.hoist.stroke + self.carriage.height + MM.of(HEADROOM)
    }

    pub(super) fn list_running_gear(&self, c: &mut Calc) {
        c.group("wheel");
        self.travel.wheel.list(c, 2.0);
        c.group("travel_motor");
        c.named("travel_motor", |c| self.travel.motor.list(c, self.gearmotor_price));
        c.group("guides");
        self.rollers.rail.list(c, self.rollers.price);
        self.rollers.top.list(c, self.rollers.price);
    }

    /// Of the mast, the base and the head: each its allowance, or its tube if that is heavier.
    pub(super) fn weldment_masses(&self) -> [Term; 3] {
        let (structure, [front, back]) = (&self.structure, self.head_reaches());
        let [mast, base, head] =
            self.mast.sections.each_ref().map(|row| KG_PER_M.of(row.mass_per_metre));
        [
            structure.mast.max(mast) * self.mast_height(),
            structure.base.max(base) * self.travel.wheelbase(),
            structure.head.max(head * (front + back)),
        ]
    }

    /// Lists what is left, so every other part must have been listed.
    pub(super) fn machine_mass(&self, c: &mut Calc) -> Term {
        let structure = &self.structure;
        c.group("structure");
        let names = ["structure.mast", "structure.base", "structure.head"];
        for ((name, mass), row) in
            names.into_iter().zip(self.weldment_masses()).zip(&self.mast.sections)
        {
            c.part(name, Category::Material, 1.0)
                .designated(format_args!("{}, {}", row.name, self.carriage.material.id))
                .by_weight(mass, structure.steel_price);
        }
        c.part("structure.cabinet", Category::Drive, 1.0)
            .weighing(structure.cabinet)
            .priced_each(structure.cabinet_price);
        c.part("structure.equipment", Category::Bought, 1.0)
            .weighing(structure.equipment)
            .priced_each(structure.equipment_price);
        for (name, hours) in ["labour.welding", "labour.machining", "labour.assembly"]
            .into_iter()
            .zip(structure.hours)
        {
            c.part(name, Category::Labour, 1.0).priced_by(hours, structure.labour_rate);
        }
        c.not_checked("structure.safety_left_out");
        c.assume("structure.fixed_centres");
        c.group("wheel");
        let listed = c.listed_mass("machine.listed_mass", "m_M,l", &[]);
        structure.machine_mass.against(c, listed)
    }
}
