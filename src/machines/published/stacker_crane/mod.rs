//! A single-mast stacker crane whose telescopic forks tilt, to feed a gravity rack.

mod actions;
mod axle;
mod carriage;
mod cycle;
mod drawing;
mod hoist;
mod mast;
mod rollers;
mod structure;
#[cfg(test)]
mod tests;
mod tilt;
mod travel;

use super::framework;
use crate::analysis::{Analysis, Pose};
use crate::calc::prelude::*;
use crate::codes::{Code, Scope};
use crate::elements::drives::gearmotor::Gearmotor;
use crate::elements::typed;

pub static KIND: Kind =
    Kind::machine::<StackerCrane>("stacker-crane", "load.mass").with_mended(r#"{"key.count": 2}"#);

const THESIS: Source = Source::published("Čechmánek 2021");
const ASSUMED: Source = Source::assumed("source.not_published");
const RATES: Source = Source::estimate("source.rates");

/// The duty for fatigue that goes with the published throughput.
const ROUND_THE_CLOCK: &str = r#"{"fatigue.lifts_a_day": 720.0, "fatigue.days_a_year": 365.0,
    "fatigue.years": 10.0, "fatigue.typical_load": 100.0}"#;

struct StackerCrane {
    load: Term,
    code: Code,
    cycle: cycle::Cycle,
    tilt: tilt::Tilt,
    carriage: carriage::Carriage,
    hoist: hoist::Hoist,
    travel: travel::Travel,
    axle: axle::Axle,
    rollers: rollers::Rollers,
    structure: structure::Structure,
    mast: mast::Mast,
    gearbox_efficiency: Term,
    gearmotor_price: Term,
    pose: Pose,
}

impl Model for StackerCrane {
    fn read(form: &mut Form) -> Self {
        form.group("cycle");
        let mut crane = Self {
            load: form.number("load.mass", "m_Q", KG, 1.0, 2e4).primary().default(700.0),
            cycle: cycle::Cycle::read(form),
            code: Code::read(form, Scope::ReleasedCrane),
            tilt: tilt::Tilt::read(form),
            carriage: carriage::Carriage::read(form),
            hoist: hoist::Hoist::read(form),
            travel: travel::Travel::read(form),
            gearbox_efficiency: form.factor("gearbox.efficiency", "η_G", 0.3, 1.0).default(0.94),
            axle: axle::Axle::read(form),
            rollers: rollers::Rollers::read(form),
            mast: mast::Mast::read(form),
            structure: structure::Structure::read(form),
            gearmotor_price: Gearmotor::read_price(form),
            pose: Pose::read(form),
        };
        crane.code.safety_factor = crane.carriage.safety;
        Code::confine(form, &["carriage.safety_factor"]);
        form.set_defaults(include_str!("published.json"));
        form.set_defaults(ROUND_THE_CLOCK);
        crane
    }

    /// Follows the load down to the rail. Each stage lists its parts first, as they weigh on it.
    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.draw(|| drawing::side_view(self));
        c.draw(|| drawing::end_view(self));
        c.draw(|| drawing::base_view(self));
        self.check_cycle(c)?;
        self.list_carriage(c);
        let tilt_moment = self.check_tilt(c);
        let actions = actions::Actions::of(c, &self.code, self.cycle.hoist.acceleration);
        let carriage = self.model_carriage(c, &actions, tilt_moment)?;
        let of_carriage = Analysis::solve(c, &actions.code, &carriage.structure, "carriage.reach")?;
        let roller_force = self.check_carriage(c, &of_carriage, &carriage, actions.dynamic);
        let carriage_mass = self.carriage_mass(c);
        self.check_hoist(c, carriage_mass)?;

        let keyway = self.list_axles(c)?;
        self.list_running_gear(c);
        let machine_mass = self.machine_mass(c);
        let burden = mast::Burden {
            weldments: self.weldment_masses(),
            carriage: carriage_mass,
            machine: machine_mass,
            moment: carriage.moment,
        };
        let mast = self.model_mast(c, &actions, &burden)?;
        let of_mast = Analysis::solve(c, &actions.code, &mast.structure, "hoist.stroke")?;
        self.check_mast(c, &of_mast, &mast);
        let wheel = self.check_travel(c, machine_mass)?;
        self.check_axle(c, &wheel, keyway)?;
        self.check_rollers(c, roller_force, carriage.moment, wheel.load);
        Analysis::check_least_stable(c, &[&of_carriage, &of_mast]);
        Analysis::offer_frames(c, &[&of_mast, &of_carriage]);
        framework::draw(c, &of_carriage, &self.pose);
        Ok(())
    }
}

/// A mass that is typed, and then checked against the part list, or else taken from it.
struct AssumedMass {
    key: &'static str,
    symbol: &'static str,
    typed: Option<Term>,
}

impl AssumedMass {
    fn read(form: &mut Form, key: &'static str, symbol: &'static str, default: f64) -> Self {
        let field = form.number(key, symbol, KG, 1.0, 2e5).source(THESIS);
        Self { key, symbol, typed: field.follows_parts().optional(Some(default)) }
    }

    fn against(&self, c: &mut Calc, listed: Term) -> Term {
        typed::mass(c, self.key, self.symbol, self.typed, listed)
    }
}
