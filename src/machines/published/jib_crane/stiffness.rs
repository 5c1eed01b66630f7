//! How far the hook drops under the load and the hoist at rest. Each part's share is by virtual work.

use super::steel::elastic_modulus;
use super::{JibCrane, Solved};
use crate::analysis::turning::{self, SEARCH};
use crate::calc::prelude::*;

const LIMIT: Source = Source::customary("source.deflection_limit");

/// With the arms in line, for the drawing.
pub struct Sag {
    pub drop: Term,
    /// The utilisation of a drop that fails mostly because the column bends.
    pub failed_by_column: Option<f64>,
}

/// Each method gives one part's share of the drop.
struct Shares<'a> {
    crane: &'a JibCrane,
    solved: &'a Solved,
    force: Term,
}

impl Shares<'_> {
    /// `radius` is the hook's distance from the slewing axis.
    fn column(&self, radius: Term) -> Term {
        let Solved { column, slewing, .. } = self.solved;
        let levers = (radius + slewing.offset).squared() * column.lower_height
            + radius.squared() * self.crane.slewing.span / 3.0;
        self.force * levers / (elastic_modulus() * column.inertia)
    }

    /// `beyond` is how far the hook lies past the knuckle, along the inner arm.
    fn inner_arm(&self, beyond: Term) -> Term {
        let r = self.crane.jib.knuckle_radius;
        let levers = r.pow(3.0) / 3.0 + r.squared() * beyond + r * beyond.squared();
        self.force * levers / (elastic_modulus() * self.solved.inner.section.strong_inertia)
    }

    fn outer_arm(&self) -> Term {
        let outer = &self.solved.outer;
        self.force * outer.run.pow(3.0) / (3.0 * elastic_modulus() * outer.section.strong_inertia)
    }

    fn pins(&self, radius: Term) -> Term {
        let (knuckle, slewing) = (&self.crane.knuckle, &self.crane.slewing);
        let pin = self.solved.outer.run.squared() * (knuckle.span / 3.0 + knuckle.neck())
            / knuckle.diameter.pow(4.0);
        let post = 2.0 * radius.squared() * self.solved.slewing.post_lever.pow(3.0)
            / (3.0 * slewing.span.squared() * slewing.post_diameter.pow(4.0));
        64.0 * self.force / (pi() * elastic_modulus()) * (pin + post)
    }

    fn twist(&self, angle: Term) -> Term {
        self.force * (self.solved.outer.run * angle.sin()).squared()
            / self.solved.inner.twisting.stiffness
    }

    /// Every share with the knuckle folded by `angle`, in the order of `FOLDED_STEPS`.
    fn folded(&self, angle: Term, radius: Term) -> [Term; 4] {
        let arms = self.inner_arm(self.solved.outer.run * angle.cos()) + self.outer_arm();
        [self.column(radius), arms, self.twist(angle), self.pins(radius)]
    }
}

const FOLDED_STEPS: [(&str, &str); 4] = [
    ("folded.column_drop", "w_c"),
    ("folded.arms_drop", "w_a"),
    ("folded.twist_drop", "w_t"),
    ("folded.pins_drop", "w_p"),
];

fn total([column, arms, twist, pins]: [Term; 4]) -> Term {
    column + arms + twist + pins
}

impl JibCrane {
    /// From the slewing axis to the hook, with the knuckle folded by `angle`.
    pub(super) fn hook_radius(&self, run: Term, angle: Term) -> Term {
        ((self.jib.knuckle_radius + run * angle.cos()).squared() + (run * angle.sin()).squared())
            .sqrt()
    }

    pub(super) fn check_stiffness(&self, c: &mut Calc, solved: &Solved, force: Term) -> Sag {
        let (shares, reach) = (Shares { crane: self, solved, force }, self.jib.reach);
        c.group("stiffness");
        let tilt = force * (reach + solved.slewing.offset) * solved.column.lower_height
            / (elastic_modulus() * solved.column.inertia);
        c.step("column.static_rotation", "θ_c", RAD, tilt.radians());
        let column_share = c.step("column.drop", "w_c", MM, shares.column(reach));
        let inner = c.step("inner_arm.drop", "w_2", MM, shares.inner_arm(solved.outer.run));
        let outer = c.step("outer_arm.drop", "w_1", MM, shares.outer_arm());
        let drop = c.step("jib.deflection", "w", MM, column_share + inner + outer);
        let limit = c.step("jib.deflection_limit", "w_lim", MM, reach / self.jib.deflection_ratio);
        let is_column = column_share > inner + outer;
        let cause = if is_column { "jib.soft_column" } else { "jib.soft_arms" };
        let check = c.check("jib.deflection", MM, drop, limit, LIMIT).service().fails_as(cause);
        let failed_by_column = (is_column && !check.passes()).then(|| check.utilisation());
        c.assume("jib.stiffness_model");
        if solved.inner.yields_when_folded {
            c.not_applicable("jib.yields_when_folded");
        } else {
            self.check_worst_pose(c, &shares, limit);
        }
        Sag { drop, failed_by_column }
    }

    fn check_worst_pose(&self, c: &mut Calc, shares: &Shares, limit: Term) {
        let run = shares.solved.outer.run;
        let worst = turning::worst_angle(self.jib.squarest_fold(), |angle| {
            total(shares.folded(angle, self.hook_radius(run, angle)))
        });
        let angle =
            c.solved("folded.worst_angle", "β_w", DEG, worst, SEARCH, &[self.jib.knuckle_range]);
        let radius = c.step("folded.radius", "R_β", MM, self.hook_radius(run, angle));
        let mut named = shares.folded(angle, radius);
        for (share, (key, symbol)) in named.iter_mut().zip(FOLDED_STEPS) {
            *share = c.step(key, symbol, MM, *share);
        }
        let drop = c.step("jib.worst_deflection", "w_max", MM, total(named));
        c.check("jib.worst_deflection", MM, drop, limit, LIMIT).service();
    }
}
