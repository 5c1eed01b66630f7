//! One folder a code: the only home of a partial factor, a resistance or a clause. No standard was
//! opened, and each rule says where it comes from.

pub mod aisc_360;
mod asme_bth_1;
mod chosen;
mod classic;
mod cmaa_74;
pub mod csn;
mod duty;
mod en_13001;
mod en_13001_1;
pub mod en_13001_2;
mod en_13155;
pub mod en_1991_3;
pub mod en_1992_4;
pub mod en_1993;
pub mod en_1997;
mod fatigue;
mod flange;
pub mod iso_4308;
mod life;
#[cfg(test)]
mod testing;

use std::rc::Rc;

use crate::calc::Form;
use crate::structure::{Action, Combination, DesignCode, Nature, Recipe};
pub use chosen::Code;
/// The horizontal forces of a crane, whichever code factors them.
pub use en_1991_3::actions as crane_actions;
pub use en_13001::wheels::{RailWheel, Running};
pub use life::Life;

/// The codes that have Eurocode 3's resistances.
pub const EUROPEAN: &[&str] = &["en-1993", "en-13001", "en-13155"];

/// What a kind asks of a code, which decides those that it offers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    /// Resistances to typed design forces.
    Forces,
    /// The same, for a bolted joint with no member of its own.
    BoltForces,
    /// The same, in a kind that was released without codes and has its own safety factor.
    ReleasedForces,
    /// Factors and resistances, in such a kind with its own dynamic factor.
    ReleasedLoads,
    /// The same, in one that has none.
    ReleasedStructure,
    /// Released machines, which find their own dynamic factor.
    ReleasedGear,
    ReleasedCrane,
    /// Below the hook.
    LiftingGear,
    Crane,
}

impl Scope {
    fn is_released(self) -> bool {
        matches!(self, Self::ReleasedForces | Self::ReleasedLoads | Self::ReleasedStructure)
            || matches!(self, Self::ReleasedGear | Self::ReleasedCrane)
    }

    fn is_gear(self) -> bool {
        matches!(self, Self::LiftingGear | Self::ReleasedGear)
    }

    fn is_crane(self) -> bool {
        matches!(self, Self::Crane | Self::ReleasedCrane)
    }

    /// Whether the code has to find the dynamic factor.
    fn sets_loads(self) -> bool {
        matches!(self, Self::ReleasedStructure | Self::LiftingGear | Self::Crane)
    }

    fn has_welds(self) -> bool {
        !matches!(self, Self::Forces | Self::BoltForces | Self::ReleasedStructure)
    }

    fn has_trolleys(self) -> bool {
        matches!(self, Self::ReleasedStructure | Self::Crane)
    }

    /// The codes that suit it, and the one that is meant if none is named.
    fn offers(self) -> (&'static [&'static str], &'static str) {
        const FOR_CRANES: &[&str] =
            &["classic", "en-1993", "en-13001", "aisc-360-asd", "aisc-360-lrfd"];
        const EVERY: &[&str] = &[
            "classic",
            "en-1993",
            "en-13001",
            "en-13155",
            "asme-bth-1",
            "aisc-360-asd",
            "aisc-360-lrfd",
        ];
        match self {
            Self::Crane => (FOR_CRANES, "en-13001"),
            Self::ReleasedCrane => (FOR_CRANES, "classic"),
            Self::LiftingGear => (EVERY, "en-13155"),
            Self::Forces | Self::BoltForces => (EVERY, "en-1993"),
            _ => (EVERY, "classic"),
        }
    }
}

fn read_rules(form: &mut Form, scope: Scope) -> Rc<dyn DesignCode> {
    let (offered, default) = scope.offers();
    let chosen = *form.choice("code", offered).primary().default(default);
    let standard = form.only_if(chosen != "classic", |form| read_standard(form, scope, chosen));
    standard.flatten().unwrap_or_else(|| Rc::new(classic::Classic))
}

/// A form asks for the same inputs whatever is chosen, so every standard reads its own.
fn read_standard(form: &mut Form, scope: Scope, chosen: &str) -> Option<Rc<dyn DesignCode>> {
    let (steel, hoisting) =
        (en_1993::Steel::read(form, scope), en_13001_2::Hoisting::read(form, scope));
    let filler = aisc_360::read_filler(form, scope);
    let [asd, lrfd] = aisc_360::Aisc360::read(form, scope, filler);
    let all: [Rc<dyn DesignCode>; _] = [
        Rc::new(en_1993::En1993::read(form, scope, steel, hoisting)),
        Rc::new(en_13001::En13001::read(form, scope, steel, hoisting)),
        Rc::new(en_13155::En13155::new(steel, hoisting)),
        Rc::new(asme_bth_1::Bth1::read(form, scope != Scope::Crane, filler)),
        Rc::new(asd),
        Rc::new(lrfd),
    ];
    all.into_iter().find(|code| code.id() == chosen)
}

/// For a code that factors all actions alike but the load as it is picked up. `name` is the text key
/// of the combination in which that happens.
fn under_one_factor(
    actions: &[Action],
    name: &'static str,
    factor: f64,
    hoisting: f64,
) -> Vec<Combination> {
    use Nature::*;
    let [own, load, inertia, wind, storm, skewing, buffer] =
        [OwnWeight, Hoisted, Inertia, Wind, Storm, Skewing, Buffer].map(|it| (it, factor));
    let recipes = [
        Recipe { name, needs: OwnWeight, factors: &[own, (Hoisted, hoisting), inertia, wind] },
        Recipe {
            name: "combination.skewing",
            needs: Skewing,
            factors: &[own, load, skewing, wind],
        },
        Recipe { name: "combination.buffer", needs: Buffer, factors: &[own, load, buffer] },
        Recipe { name: "combination.storm", needs: Storm, factors: &[own, storm] },
    ];
    Combination::governing(actions, &recipes)
}
