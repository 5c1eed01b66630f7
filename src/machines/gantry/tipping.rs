//! A gantry on castors must not tip: when pushed, on a slope, or when a castor meets an obstacle.
//!
//! A hanging load acts where it hangs from, so it counts at the height of the beam.

use super::{Gantry, Shape};
use crate::calc::prelude::*;

const PRACTICE: Source = Source::customary("source.tipping");
const RANGE: Source = Source::estimate("source.generic_castor");
const MARGIN: f64 = 1.5;
/// Two people, pushing at shoulder height: in N and mm.
const PUSH: [f64; 2] = [600.0, 1400.0];
/// In kg.
const RATINGS: [f64; 13] =
    [200.0, 300.0, 500.0, 750.0, 1e3, 1.5e3, 2e3, 3e3, 4e3, 6e3, 8e3, 12e3, 20e3];
/// On an uneven floor three castors carry what four should.
const UNEVEN: f64 = 4.0 / 3.0;

/// About that of a castor for a gantry of this rated load.
pub fn castor_height(load: Term) -> Term {
    MM.of((15.0 + 4.0 * (load.to(KG) / 1e3).sqrt()).round() * 10.0)
}

/// The moment of a push on a gantry of this weight.
fn push_on(weight: Term) -> Term {
    N.named("F_p", PUSH[0]).min(0.3 * weight) * MM.named("h_p", PUSH[1])
}

/// How high this speed could lift it.
fn head(speed: Term) -> Term {
    speed.squared() / (2.0 * gravity())
}

impl Gantry {
    /// A swivel castor may trail inward by about a quarter of its height.
    pub(super) fn trail(&self) -> Term {
        MM.named("t", castor_height(self.crane.load).to(MM) / 4.0)
    }

    /// Along the beam, the trolley may be the faster, and meets its stop.
    fn speed_along(&self) -> Term {
        self.job.speed.max(self.crane.hoist.speed)
    }

    /// The slope with a side pull, as a share of the weight.
    fn lean(&self, c: &mut Calc) -> Term {
        let mut pull = DEG.of(0.0);
        c.trial(|c| pull = self.crane.code.least_tilt(c));
        (self.job.slope + DEG.named("θ_min", pull.to(DEG))).tan()
    }

    /// How far the hook must stay from a post for the load not to tip the gantry over that end.
    pub(super) fn steady_approach(&self, c: &mut Calc, level: Term) -> Term {
        let margin = MARGIN / self.crane.workshop.target;
        let swung =
            ((level + margin * head(self.speed_along())).squared() - level.squared()).sqrt();
        (margin * level * self.lean(c)).max(swung + level * self.job.slope.tan()) + self.trail()
    }

    /// How wide it must stand for a push not to tip it, if its mass is `empty`.
    pub(super) fn steady_base(&self, level: Term, empty: Term) -> Term {
        let weight = empty * gravity();
        let lever = push_on(weight) / weight + self.job.slope.tan() * level;
        2.0 * (MARGIN * lever / self.crane.workshop.target + self.trail())
    }

    pub(super) fn check_tipping(&self, c: &mut Calc, shape: &Shape) {
        c.group("tipping");
        let (job, level, margin) = (&self.job, shape.levels[1], ONE.named("k", MARGIN));
        let frames = c.listed_mass("tipping.frame_mass", "m_f", &["post", "stay", "foot"]);
        let beam = c.listed_mass("tipping.beam_mass", "m_b", &["beam", "brace", "knee", "stop"]);
        let hung = self.crane.load + shape.hoist.mass;
        let whole = c.step("tipping.mass", "m_t", KG, frames + beam + hung);
        let height =
            c.step("tipping.height", "h_G", MM, (0.4 * frames + beam + hung) * level / whole);
        let arm = c.step("tipping.arm", "a", MM, shape.base / 2.0 - self.trail());
        let lean = self.lean(c);
        let lean = c.step("tipping.lean", "i", ONE, lean);
        let mut check = |key, unit, tipping: Term, righting: Term, cause| {
            c.check(key, unit, margin * tipping, righting, PRACTICE).service().fails_as(cause);
        };
        check("tipping.on_slope", MM, lean * height, arm, "tipping.widen");
        let empty = (frames + beam + shape.hoist.mass) * gravity();
        let pushed = push_on(empty) + empty * job.slope.tan() * height;
        check("tipping.pushed", NM, pushed, empty * arm, "tipping.widen");
        // Its speed must not lift its centre of gravity over the castor that is stopped.
        let rise = |arm: Term| {
            let downhill = (arm - height * job.slope.tan()).max(MM.of(0.0));
            (height.squared() + downhill.squared()).sqrt() - height
        };
        check("tipping.at_obstacle", MM, head(job.speed), rise(arm), "tipping.widen");
        let over_end =
            (hung * shape.approach + (frames + beam) * job.span / 2.0) / whole - self.trail();
        check("tipping.along", MM, lean * height, over_end, "tipping.lengthen");
        let steel = (frames + beam) * gravity();
        let righting =
            steel * job.span / 2.0 + (empty - steel) * shape.approach - empty * self.trail();
        check("tipping.pushed_along", NM, pushed, righting, "tipping.lengthen");
        check(
            "tipping.along_at_obstacle",
            MM,
            head(self.speed_along()),
            rise(over_end),
            "tipping.lengthen",
        );
    }

    /// `force` is the greatest on one at rest, in N.
    pub(super) fn check_castors(&self, c: &mut Calc, shape: &Shape, force: f64) {
        c.group("foot");
        let downhill = 1.0 + 2.0 * shape.levels[1] * self.job.slope.tan() / shape.base;
        let load = c.solved("castor.force", "R_0", KN, force, crate::analysis::SOLVER, &[])
            * ONE.named("k_u", UNEVEN)
            * downhill;
        let needed = (load / gravity()).to(KG) / self.crane.workshop.target;
        let rating = match self.parts.castor {
            Some(typed) => c.step("castor.rating", "m_c", KG, typed),
            None => {
                let least = RATINGS
                    .into_iter()
                    .find(|&it| it >= needed)
                    .unwrap_or(RATINGS[RATINGS.len() - 1]);
                c.solved("castor.rating", "m_c", KG, least, RANGE, &[])
            }
        };
        c.check("castor.load", KN, load, rating * gravity(), RANGE);
        let mass = KG.of(1.5) + 0.005 * rating;
        c.part("castor", Category::Bought, 4.0)
            .designated(format_args!("{:.0} kg", rating.to(KG)))
            .by_weight(mass, self.parts.castor_price);
    }
}
