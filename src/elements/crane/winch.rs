//! A bought winch with its rope, which runs over one sheave at a boom's tip.

use crate::calc::prelude::*;
use crate::elements::rigging::duty::{Duty, Hoisting};
use crate::elements::rigging::reeving::Reeving;
use crate::elements::rigging::rope::Rope;
use crate::elements::rigging::sheave::{Rim, Sheave};
use crate::elements::rigging::tackle::Fitting;
use crate::elements::workshop::Workshop;

const ESTIMATE: Source = Source::estimate("source.generic_winch");
/// In kg.
const RATINGS: [f64; 12] = [150., 250., 350., 500., 650., 1e3, 1.5e3, 2e3, 3e3, 4e3, 5e3, 8e3];
/// A stronger winch than this, over the rope's pull, can overload the crane unnoticed.
const STRONGEST: f64 = 1.6;

pub struct WinchInputs {
    rating: Option<Term>,
    lift: Term,
    duty: Duty,
    reeving: Reeving,
    rope: Rope,
    sheave: Sheave,
    hook: Option<Term>,
    price: Term,
}

#[derive(Clone, Copy)]
pub struct Winch {
    pub mass: Term,
    /// In the rope that runs to it, at rest.
    pub pull: Term,
    pub rim: Rim,
    pub hook: Fitting,
}

impl WinchInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("winch");
        let rating = form.number("winch.rating", "m_R", KG, 10.0, 1e5).optional(None);
        let lift = form.number("winch.lift", "l", M, 0.5, 50.0).default(10.0);
        let price = form.price("price.winch", CZK_PER_KG, ESTIMATE).default(600.0);
        form.group("rope");
        let (duty, reeving, rope) = (Duty::read(form), Reeving::read(form), Rope::read(form));
        form.group("sheave");
        let sheave = Sheave::read(form);
        form.group("hook");
        let hook = form.named("hook", Fitting::read);
        form.set_default("rope.code", "iso-4308");
        for (id, default) in [
            ("duty.cycles", 1000.0),
            ("duty.relative_load", 60.0),
            ("duty.years", 20.0),
            ("rope.falls", 1.0),
            ("rope.guide_sheaves", 1.0),
            ("rope.diameter", 8.0),
            ("rope.breaking_force", 37_382.0),
            ("sheave.diameter", 160.0),
        ] {
            form.set_default(id, default);
        }
        Self { rating, lift, duty, reeving, rope, sheave, hook, price }
    }

    /// Chooses, checks and lists all but the sheave, whose bore is not known yet. The rope has this `run` along the boom.
    pub fn make(&self, c: &mut Calc, workshop: &Workshop, load: Term, run: Term) -> Outcome<Winch> {
        c.group("hook");
        let weight = c.step("load.weight", "W", KN, load * gravity());
        let hook = c.named("hook", |c| Fitting::check(c, workshop, self.hook, weight, 1.0));
        c.group("rope");
        let (speed, acceleration, travel_speed) =
            (M_MIN.named("v", 5.0), M_S2.of(0.2), M_MIN.of(0.0));
        let service =
            self.duty.classify(c, &Hoisting { lift: self.lift, speed, acceleration, travel_speed });
        let pull = self.reeving.pull(c, weight).force;
        self.rope.check(c, &service, pull)?;
        self.rope.list(c, 1.0, self.reeving.falls * self.lift + run + M.of(2.0), workshop.rigging);
        c.group("sheave");
        let rim = self.sheave.check(c, &self.rope, &self.reeving, &service);

        c.group("winch");
        let needed = pull / gravity();
        let rating = match self.rating {
            Some(typed) => c.step("winch.rating", "m_R", KG, typed),
            None => {
                let least = RATINGS.into_iter().find(|&it| it >= needed.to(KG));
                c.solved(
                    "winch.rating",
                    "m_R",
                    KG,
                    least.unwrap_or(RATINGS[RATINGS.len() - 1]),
                    ESTIMATE,
                    &[],
                )
            }
        };
        c.check("winch.capacity", KG, needed, rating, ESTIMATE).fit();
        if self.rating.is_none() {
            c.assume("winch.limited");
        } else if rating > STRONGEST * needed {
            c.warn_unchecked("winch.stronger_than_crane");
        }
        let mass = KG.of(5.0) + 0.025 * rating;
        c.part("winch", Category::Drive, 1.0)
            .designated(format_args!("{:.0} kg", rating.to(KG)))
            .by_weight(mass, self.price);
        c.assume("winch.braked");
        Ok(Winch { mass, pull, rim, hook })
    }
}
