//! A duty under one code's rules for fatigue, and the proof of a spot, which every code makes alike.

use super::duty::{self, GROUP, STANDARDS, Typed};
use super::{Scope, aisc_360, asme_bth_1, en_1993, en_13001, en_13155};
use crate::calc::Place;
use crate::calc::prelude::*;
use crate::structure::fatigue::{Duty, FatigueRules, Spot, Stress};

#[derive(Clone, Copy)]
pub struct Life {
    /// The id of its code.
    code: &'static str,
    rules: &'static dyn FatigueRules,
    pub duty: Duty,
}

/// Its rules follow from its code.
impl PartialEq for Life {
    fn eq(&self, other: &Self) -> bool {
        self.code == other.code && self.duty == other.duty
    }
}

fn rules_of(code: &str) -> Option<&'static dyn FatigueRules> {
    Some(match code {
        "en-1993" => &en_1993::fatigue::Fatigue,
        "en-13001" => &en_13001::fatigue::Fatigue,
        "en-13155" => &en_13155::fatigue::Fatigue,
        "asme-bth-1" => &asme_bth_1::fatigue::Fatigue,
        "aisc-360-asd" | "aisc-360-lrfd" => &aisc_360::fatigue::Fatigue,
        _ => return None,
    })
}

impl Life {
    /// The codes whose categories are numbers, and those whose categories are letters.
    pub const EUROPEAN: &[&str] = duty::EUROPEAN;
    pub const AMERICAN: &[&str] = duty::AMERICAN;

    /// The duty's inputs and steps, in a group of their own. `None` under a code with no such rules.
    pub(super) fn read(form: &mut Form, scope: Scope, code: &'static str) -> Option<Self> {
        form.group(GROUP);
        let rules = rules_of(code);
        let typed = form.only_if(rules.is_some(), |form| Typed::read(form, scope, code));
        let (typed, rules) = typed.zip(rules)?;
        Some(Self { code, rules, duty: form.derive(|c| typed.describe(c, rules)) })
    }

    /// With the input `code`, for a kind that checks nothing else.
    pub fn read_alone(form: &mut Form) -> Option<Self> {
        form.group("code");
        let code = *form.choice("code", STANDARDS).primary().default("en-1993");
        Self::read(form, Scope::Forces, code)
    }

    /// The same but for its cycles.
    pub fn lasting(self, cycles: f64) -> Self {
        Self { duty: Duty { cycles: COUNT.of(cycles), ..self.duty }, ..self }
    }

    /// The most cycles that need no proof, if it has no more than those.
    pub fn exemption(&self) -> Option<(f64, Source)> {
        self.rules.exemption().filter(|(most, _)| self.duty.cycles.si() <= *most)
    }

    /// The checks `fatigue.normal`, `fatigue.shear` and `fatigue.combined`.
    pub fn check(&self, c: &mut Calc, spot: &Spot, place: &Place) {
        let (rules, duty) = (self.rules, self.duty.at(spot));
        c.assume("fatigue.method");
        c.under_code(self.code, |c| {
            let mut check = |stress: Stress, range: Option<Term>| {
                let (steps, range) = (stress.steps(), range.filter(|_| rules.asks(spot, stress))?);
                let range = c.step(steps.range[0], steps.range[1], MPA, range);
                let Some(endurance) = rules.endurance(c, &duty, spot, stress) else {
                    c.not_covered(LimitState::Fatigue);
                    return None;
                };
                let most = c.step(steps.resistance[0], steps.resistance[1], MPA, endurance.range);
                let check = c.check(steps.check, MPA, range, most, endurance.source);
                check.limit_state(LimitState::Fatigue).at(place).fails_as("fatigue.cracks");
                Some((range / most, endurance.slope))
            };
            let both = check(Stress::Normal, spot.normal).zip(check(Stress::Shear, spot.shear));
            if let Some((used, source)) = both.and_then(|both| rules.together(spot, both.into())) {
                let check = c.check("fatigue.combined", ONE, used, ONE.of(1.0), source);
                check.limit_state(LimitState::Fatigue).at(place).fails_as("fatigue.cracks");
            }
        });
    }

    /// In Pa: the range that a spot endures.
    pub fn endured(&self, spot: &Spot, stress: Stress) -> Option<f64> {
        let (duty, mut found) = (self.duty.at(spot), None);
        Calc::default().trial(|c| found = self.rules.endurance(c, &duty, spot, stress));
        found.map(|endurance| endurance.range.si())
    }
}
