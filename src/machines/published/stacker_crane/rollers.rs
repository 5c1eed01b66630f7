//! Guide rollers: of the carriage on the mast, of the base on the rail, and of the head on its guide.

use super::{ASSUMED, RATES, StackerCrane};
use crate::calc::prelude::*;
use crate::elements::drives::roller::{Design, Roller};

const ON_CARRIAGE: Design = Design {
    name: "carriage_roller",
    count: 8.0,
    diameter: 90.0,
    sizes: &[52.0, 62.0, 72.0, 80.0, 90.0, 110.0, 130.0, 150.0],
    pressure: 2.0,
    density: 2700.0,
};
const ON_RAIL: Design = Design { name: "rail_roller", count: 4.0, diameter: 80.0, ..ON_CARRIAGE };
const ON_HEAD: Design = Design {
    name: "top_roller",
    count: 4.0,
    diameter: 125.0,
    sizes: &[80.0, 100.0, 125.0, 160.0, 200.0, 250.0],
    pressure: 0.15,
    density: 900.0,
};

pub struct Rollers {
    pub carriage: Roller,
    pub rail: Roller,
    pub top: Roller,
    skew: Term,
    pub price: Term,
}

impl Rollers {
    pub fn read(form: &mut Form) -> Self {
        form.group("carriage_rollers");
        let carriage = Roller::read(form, &ON_CARRIAGE);
        form.group("guides");
        Self {
            carriage,
            rail: Roller::read(form, &ON_RAIL),
            top: Roller::read(form, &ON_HEAD),
            skew: form.factor("guides.skew_factor", "λ_s", 0.0, 0.5).source(ASSUMED).default(0.1),
            price: form.price("price.roller", CZK_PER_KG, RATES).default(1500.0),
        }
    }
}

impl StackerCrane {
    pub(super) fn check_rollers(
        &self,
        c: &mut Calc,
        on_carriage: Term,
        moment: Term,
        wheel_load: Term,
    ) {
        let rollers = &self.rollers;
        c.group("carriage_rollers");
        rollers.carriage.check(c, on_carriage);
        c.group("guides");
        let height = c.step("guides.height", "H", M, self.mast_height());
        let sideways = c.step("guides.force", "F_y", N, moment / height);
        rollers.top.check(c, sideways);
        rollers.rail.check(c, sideways + rollers.skew * wheel_load);
        c.assume("guides.one_roller");
        c.not_checked("guides.left_out");
    }
}
