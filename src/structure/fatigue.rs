//! What fatigue asks: how often a load comes and goes, by how much, and at what kind of detail.

use super::weld::WeldLoads;
use super::{Detail, Strength};
use crate::calc::prelude::*;

/// The life at which a detail's category is its stress range.
pub const REFERENCE_CYCLES: f64 = 2e6;

/// The lifts of a whole life: some at the rated load, and the rest at a typical one.
#[derive(Clone, Copy, PartialEq)]
pub struct Duty {
    pub cycles: Term,
    /// Of the lifts.
    pub full_share: Term,
    /// Over the rated load.
    pub typical: Term,
    /// Whether the cycles only stand for a class of damage, and say nothing of the real count.
    pub is_equivalent: bool,
    /// On the resistance, typed over the code's own.
    pub partial_factor: Option<Term>,
}

impl Duty {
    /// The mean damage of a lift over that of a full one, on an S-N line of this slope.
    pub fn spectrum_factor(&self, slope: impl Into<Term>) -> Term {
        self.full_share + (1.0 - self.full_share) * self.typical.pow(slope)
    }

    /// As one place feels it.
    pub fn at(self, spot: &Spot) -> Self {
        let mut duty = self;
        if spot.steady > 0.005 && self.typical.si() < 1.0 {
            duty.typical = self.typical + ONE.named("s_0", spot.steady) * (1.0 - self.typical);
        }
        if spot.repeats != 1.0 {
            duty.cycles = ONE.named("n_r", spot.repeats) * self.cycles;
        }
        duty
    }
}

/// A class of duty, and the most that it stands for.
#[derive(Clone, Copy)]
pub struct Class(pub &'static str, pub f64);

impl Choice for Class {
    fn id(&self) -> &str {
        self.0
    }
}

/// What a lift does to the loads that a joint is designed for.
#[derive(Clone, Copy, PartialEq)]
pub enum Cycle {
    /// This share of them comes and goes: 1 for a lug, 2 if they reverse, and 0 for an end stop.
    Share(f64),
    /// The range is known, with the code's factors for fatigue.
    Range {
        /// Over the design force, for a part that carries one force.
        of_design: f64,
        /// Of each load, for a group of welds or bolts.
        loads: Option<WeldLoads>,
        /// The share of the range that is left with an empty hook.
        steady: f64,
    },
}

impl Cycle {
    /// For a joint whose loads are these, turned or with some left out.
    pub fn recast(self, change: impl FnOnce(WeldLoads) -> WeldLoads) -> Self {
        match self {
            Self::Range { of_design, loads, steady } => {
                Self::Range { of_design, loads: loads.map(change), steady }
            }
            Self::Share(_) => self,
        }
    }
}

/// A place where a crack may start, with the ranges of nominal stress that a full lift causes there.
#[derive(Clone, Copy)]
pub struct Spot {
    pub detail: Detail,
    /// Of the plate that would crack, or a bolt's diameter.
    pub thickness: Term,
    pub strength: Strength,
    pub normal: Option<Term>,
    pub shear: Option<Term>,
    /// The share of the ranges that is left with an empty hook.
    pub steady: f64,
    /// How often they occur in one lift.
    pub repeats: f64,
    /// Typed over the detail's own category for normal stress: in Europe, and in America.
    pub category: Option<Term>,
    pub letter: Option<&'static str>,
}

impl Spot {
    /// With no range yet.
    pub fn new(detail: Detail, thickness: Term, strength: Strength) -> Self {
        Self {
            detail,
            thickness,
            strength,
            normal: None,
            shear: None,
            steady: 0.0,
            repeats: 1.0,
            category: None,
            letter: None,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stress {
    Normal,
    Shear,
}

/// The keys and symbols of the steps that every code writes for one kind of stress.
#[derive(Clone, Copy)]
pub struct Steps {
    pub range: [&'static str; 2],
    pub category: [&'static str; 2],
    /// What turns the duty into a number that the code's line takes.
    pub damage: &'static str,
    pub resistance: [&'static str; 2],
    pub check: &'static str,
}

impl Stress {
    pub fn steps(self) -> Steps {
        match self {
            Self::Normal => Steps {
                range: ["fatigue.range", "Δσ"],
                category: ["fatigue.category", "Δσ_C"],
                damage: "fatigue.damage",
                resistance: ["fatigue.resistance", "Δσ_R"],
                check: "fatigue.normal",
            },
            Self::Shear => Steps {
                range: ["fatigue.shear_range", "Δτ"],
                category: ["fatigue.shear_category", "Δτ_C"],
                damage: "fatigue.shear_damage",
                resistance: ["fatigue.shear_resistance", "Δτ_R"],
                check: "fatigue.shear",
            },
        }
    }
}

/// The greatest range that a detail may have in a full lift.
#[derive(Clone, Copy)]
pub struct Endurance {
    pub range: Term,
    /// Of its S-N line.
    pub slope: f64,
    pub source: Source,
}

/// One code's rules for fatigue.
pub trait FatigueRules {
    /// Writes the duty in the code's own classes.
    fn classify(&self, _: &mut Calc, _: &Duty) {}

    /// The most cycles that need no proof.
    fn exemption(&self) -> Option<(f64, Source)> {
        None
    }

    /// False for a stress that the code holds harmless.
    fn asks(&self, _: &Spot, _: Stress) -> bool {
        true
    }

    /// `None` if the code has no category for the detail.
    fn endurance(
        &self,
        c: &mut Calc,
        duty: &Duty,
        spot: &Spot,
        stress: Stress,
    ) -> Option<Endurance>;

    /// What must not pass 1 where both stresses act, from the utilisation and the slope of each.
    fn together(&self, spot: &Spot, used: [(Term, f64); 2]) -> Option<(Term, Source)>;
}
