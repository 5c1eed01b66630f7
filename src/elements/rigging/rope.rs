//! A steel wire rope: its choice from the catalogue, its strength and its row in the part list.
//!
//! ```text
//! let rope = Rope::read(form);                                  // `rope.*`; the 3 mm rope by default
//! let actual_safety = rope.check(c, &service, pull.force)?;     // the check `rope.strength`
//! rope.list(c, 1.0, length, price_per_kg);                      // the part `rope`
//! ```
//!
//! The safety factor is derived unless it is typed: `form.set_default("rope.safety_factor", 4.8)`.

use super::duty::mechanism::Grouped;
use super::duty::{CSN, Classed, Service};
use crate::calc::prelude::*;
use crate::catalogue::ropes;
use crate::codes::csn::ropes::{
    REVERSE_BENDING_ADDITION, ROPE_SAFETY, ROPE_USES, RopeUse, WEIGHTLESS_LIFT,
};
use crate::codes::iso_4308 as iso;

/// Breaking force over d² R. Compacted ropes reach about 0.5, and a solid bar 0.785.
const HIGHEST_FORCE_FACTOR: f64 = 0.55;
/// In kg/m³ of d²: that of a 6x36 rope with a steel core.
const USUAL_MASS_FACTOR: f64 = 4090.0;
/// The catalogue gives the sum of this rope's wires, which is more than the rope holds.
const RATED_BY_WIRES: &str = "3.15 ČSN 02 4322 1570";
/// About the share of that sum that a laid rope holds.
const LAYING_FACTOR: f64 = 0.8;

pub struct Rope {
    pub diameter: Term,
    breaking_force: Term,
    pub grade: Term,
    mass_per_metre: Option<Term>,
    purpose: &'static RopeUse,
    bends_both_ways: bool,
    safety_factor: Option<Term>,
}

impl Rope {
    pub fn read(form: &mut Form) -> Self {
        form.picker("rope.size", || ropes::all().iter().map(pick).collect());
        Self {
            diameter: form.number("rope.diameter", "d_r", MM, 1.0, 100.0).default(3.0),
            breaking_force: form
                .number("rope.breaking_force", "F_min", N, 100.0, 1e7)
                .default(4640.0),
            grade: form.number("rope.grade", "R_r", MPA, 1000.0, 2500.0).default(1770.0),
            mass_per_metre: form
                .number("rope.mass_per_metre", "m_r", KG_PER_M, 0.001, 60.0)
                .folded()
                .optional(None),
            purpose: form
                .choice("rope.use", &ROPE_USES)
                .when("rope.code", CSN)
                .folded()
                .default("crane"),
            bends_both_ways: *form
                .choice("rope.bending", &["one-way", "reverse"])
                .when("rope.code", CSN)
                .folded()
                .default("one-way")
                == "reverse",
            safety_factor: form
                .factor("rope.safety_factor", "k_r", 1.0, 20.0)
                .derived_as("rope.required_safety")
                .optional(None),
        }
    }

    /// Checks the rope under the static force in one fall, and gives its actual safety.
    pub fn check(&self, c: &mut Calc, service: &Service, force: Term) -> Outcome<Term> {
        let strongest = HIGHEST_FORCE_FACTOR * self.diameter.squared() * self.grade;
        c.require_below(
            self.breaking_force,
            strongest,
            N,
            "rope.breaking_force",
            "rope.too_strong",
        )?;
        let (required, rule) = match service {
            Service::Csn(classed) => (self.required_safety(c, classed) * force, ROPE_SAFETY),
            Service::Iso(grouped) => (self.required_in_group(c, grouped, force), iso::ROPE),
        };
        let required = c.step("rope.required_breaking_force", "F_req", N, required);
        c.check("rope.strength", N, required, self.breaking_force, rule).code = service.code();
        let may_break = required > LAYING_FACTOR * self.breaking_force;
        if (may_break || c.wants_values())
            && ropes::find(RATED_BY_WIRES).is_some_and(|row| self.is(row))
        {
            let warn = if may_break { Calc::warn_unchecked } else { Calc::warn };
            warn(c, "rope.rated_by_wires");
        }
        c.assume(Message::new("rope.weightless").number("lift", WEIGHTLESS_LIFT, M));
        c.not_checked("rope.not_checked");
        Ok(c.step("rope.actual_safety", "Z_a", ONE, self.breaking_force / force))
    }

    fn is(&self, row: &ropes::Rope) -> bool {
        (self.diameter.to(MM) - row.diameter).abs() < 1e-6
            && (self.breaking_force.to(N) - row.breaking_force).abs() < 0.5
    }

    /// The breaking force that ISO 4308 asks for. A typed factor can only raise it.
    fn required_in_group(&self, c: &mut Calc, grouped: &Grouped, force: Term) -> Term {
        let tension = grouped.tension(c, force);
        let least = grouped.group.rope_factor;
        let least =
            c.solved("rope.tabulated_safety", "Z_p", ONE, least, iso::ROPE, &[grouped.number]);
        let safety = self.safety_factor.map_or(least, |typed| typed.max(least));
        let required = c.step("rope.required_safety", "k_r", ONE, safety) * tension;
        c.step(
            "rope.min_diameter",
            "d_min",
            MM,
            self.diameter * (required / self.breaking_force).sqrt(),
        );
        c.step("rope.end_force", "F_e", N, iso::END_FACTOR * tension);
        c.cite(iso::PRACTICE);
        c.not_checked("rope.iso_scope");
        required
    }

    fn required_safety(&self, c: &mut Calc, service: &Classed) -> Term {
        let addition = if self.bends_both_ways { REVERSE_BENDING_ADDITION } else { 0.0 };
        let tabulated = self.purpose.safety_factor(
            service.class,
            service.cycles.si(),
            service.relative_load.to(PERCENT),
        ) + addition;
        let Some(typed) = self.safety_factor else {
            let duty = [service.cycles, service.relative_load];
            return c.solved("rope.required_safety", "k_r", ONE, tabulated, ROPE_SAFETY, &duty);
        };
        if typed.si() < tabulated - 1e-9 {
            c.warn_understated(
                "rope.safety_factor",
                Message::new("rope.safety_below_table").number("derived", tabulated, ONE),
            );
        }
        typed
    }

    /// `mass`, with that of the rope which it hangs on if the lift is high enough for that to count.
    pub fn with_own_mass(&self, mass: Term, falls: Term, lift: Term) -> Term {
        if lift.to(M) > WEIGHTLESS_LIFT { mass + self.mass_of(falls * lift) } else { mass }
    }

    fn mass_of(&self, length: Term) -> Term {
        let estimated = || KG_PER_M3.of(USUAL_MASS_FACTOR) * self.diameter.squared();
        self.mass_per_metre.unwrap_or_else(estimated) * length
    }

    /// Lists `count` ropes, each of `length`.
    pub fn list(&self, c: &mut Calc, count: f64, length: Term, price_per_kg: Term) {
        let mass = self.mass_of(length);
        c.part("rope", Category::Bought, count)
            .designated(format_args!(
                "⌀{} mm, {:.0} MPa, {:.1} m",
                self.diameter.to(MM) as f32,
                self.grade.to(MPA),
                length.to(M)
            ))
            .by_weight(mass, price_per_kg);
    }
}

fn pick(rope: &ropes::Rope) -> Pick {
    Pick::new(&rope.name)
        .fill("rope.diameter", rope.diameter)
        .fill("rope.breaking_force", rope.breaking_force)
        .fill("rope.grade", rope.grade)
        .fill("rope.mass_per_metre", rope.mass_per_metre)
        .source(rope.source.into())
}
