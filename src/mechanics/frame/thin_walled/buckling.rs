//! The factors on the loads at which the frame buckles, and the part that each member plays in it.

use super::element::{ALONG_Y, ALONG_Z, TWIST, field, times};
use super::lanczos::{Direction, Estimate, Search};
use super::shapes::{Shapes, weighted};
use super::wiring::Wiring;
use super::{Model, Tangent, dot};

/// Stands for a frame that never buckles.
pub const HIGHEST_FACTOR: f64 = 1e6;
/// A frame that buckles below this share of the first load tried is taken to stand no load at all.
const LEAST_SHARE: f64 = 1e-4;
/// How near below the lowest factor the frame is proved to be stable.
const PROOF_GAP: f64 = 1e-3;
const STEPS_BETWEEN_SHIFTS: usize = 16;
const MOST_STEPS: usize = 90;
const MOST_SHIFTS: usize = 40;

pub struct Buckling {
    /// The lowest factor in any mode.
    pub factor: f64,
    /// Just below it.
    proof: Option<Tangent>,
    /// Its mode, if the search for the factor has settled it.
    mode: Option<Mode>,
}

#[derive(Clone)]
pub struct Mode {
    pub factor: f64,
    pub(super) motion: Vec<f64>,
}

/// What one member does in a mode.
#[derive(Clone, Copy, Debug, Default)]
pub struct Share {
    /// The work with which its forces drive the mode, as a share of the whole.
    pub driving: f64,
    /// The part of that which its compression does as it bows in its strong plane.
    pub pressing: f64,
    /// Its peak strain energy per volume: from bending in its strong plane, and from bending in its
    /// weak plane and twisting.
    pub straining: [f64; 2],
}

impl Share {
    pub fn add(&mut self, other: Self) {
        self.driving += other.driving;
        self.pressing += other.pressing;
        self.straining = [0, 1].map(|plane| self.straining[plane] + other.straining[plane]);
    }
}

impl Model {
    /// `stable` is the tangent at `tried`, if the frame stands that.
    pub fn buckling(&self, tried: f64, stable: Option<Tangent>) -> Buckling {
        let lower = std::iter::successors(Some(tried / 4.0), |factor| Some(factor / 4.0));
        let mut lower = lower.take_while(|factor| *factor >= LEAST_SHARE * tried);
        let Some(mut stable) = stable.or_else(|| lower.find_map(|factor| self.tangent(factor)))
        else {
            return Buckling { factor: 0.0, proof: None, mode: None };
        };
        // The latest estimate of the lowest mode. It is dropped once a lower one proves to exist.
        let (mut above, mut mode) = (HIGHEST_FACTOR, None::<Mode>);
        let (mut is_settled, mut is_fresh) = (false, true);
        for _ in 0..MOST_SHIFTS {
            if stable.factor >= (1.0 - PROOF_GAP) * above {
                break;
            }
            let trial = if is_fresh {
                let found = self.nearest_mode(&stable, mode.as_ref());
                let [at_least, estimate] = found.as_ref().map_or([HIGHEST_FACTOR; 2], |(it, _)| {
                    [it.at_least, it.factor].map(|factor| factor.min(HIGHEST_FACTOR))
                });
                let is_found = found.as_ref().is_some_and(|(it, _)| it.is_settled);
                is_settled = estimate <= above && (is_found || estimate == HIGHEST_FACTOR);
                (above, mode) = (above.min(estimate), found.map(|(_, mode)| mode));
                let (proof, nearer) = (
                    (1.0 - PROOF_GAP / 2.0) * above,
                    stable.factor + 0.95 * (above - stable.factor),
                );
                if is_settled { proof } else { nearer.max(at_least).min(proof) }
            } else {
                (stable.factor * above).sqrt()
            };
            let tangent = self.tangent(trial);
            is_fresh = tangent.is_some();
            match tangent {
                Some(tangent) => stable = tangent,
                None => (above, is_settled, mode) = (trial, false, None),
            }
        }
        let factor = if is_settled { above } else { stable.factor };
        Buckling { factor, proof: Some(stable), mode: mode.filter(|_| is_settled) }
    }

    /// The best that one search finds above the tangent's factor, perhaps from an earlier estimate.
    fn nearest_mode(&self, tangent: &Tangent, start: Option<&Mode>) -> Option<(Estimate, Mode)> {
        let mut search = match start {
            Some(mode) => Search::near(self, tangent, &[], &mode.motion),
            None => Search::new(self, tangent, &[]),
        };
        let found =
            search.run(STEPS_BETWEEN_SHIFTS, |it| it.first().is_some_and(|it| it.is_settled));
        let motion = search.directions(found.get(..1)?).pop()?.motion;
        let estimate = found.into_iter().next()?;
        let mode = Mode { factor: estimate.factor, motion };
        Some((estimate, mode))
    }

    /// The lowest mode and up to `most` in all that lie below `enough`, in rising order, and the
    /// factor below which there is no other.
    pub fn modes(&self, buckling: &Buckling, enough: f64, most: usize) -> (Vec<Mode>, f64) {
        let Some(tangent) = buckling.proof.as_ref().filter(|_| buckling.factor < HIGHEST_FACTOR)
        else {
            return (Vec::new(), buckling.factor);
        };
        if let Some(mode) = buckling.mode.as_ref().filter(|_| most == 1) {
            return (vec![mode.clone()], buckling.factor);
        }
        let (mut known, mut factors): (Vec<Direction>, Vec<f64>) = Default::default();
        // One search finds only one of several modes that share a factor, so the next starts afresh.
        let next_factor = loop {
            let room = most - known.len();
            let wanted = |found: &[Estimate]| {
                found.iter().take(room).take_while(|it| it.is_settled && it.factor < enough).count()
            };
            let is_enough = |found: &[Estimate]| match found.get(wanted(found)) {
                Some(next) => {
                    next.is_settled || next.at_least > enough || (room > 0 && wanted(found) == room)
                }
                None => false,
            };
            let mut search = Search::new(self, tangent, &known);
            let found =
                search.run(if room == 0 { STEPS_BETWEEN_SHIFTS } else { MOST_STEPS }, is_enough);
            // Where very many modes lie close together, any blend of them serves as the lowest.
            let count = wanted(&found).max(usize::from(known.is_empty())).min(found.len());
            if count == 0 {
                break found.first().map_or(HIGHEST_FACTOR, |next| next.at_least);
            }
            let directions = search.directions(&found[..count]);
            known.extend(directions);
            factors.extend(found[..count].iter().map(|it| it.factor));
        };
        let mode = |(it, factor): (Direction, f64)| Mode { factor, motion: it.motion };
        let mut modes: Vec<Mode> = known.into_iter().zip(factors).map(mode).collect();
        modes.sort_by(|one, other| one.factor.total_cmp(&other.factor));
        (modes, next_factor.max(buckling.factor).min(enough.max(buckling.factor)))
    }

    /// The lowest mode, also of a frame that stands next to no load.
    pub fn softest_mode(&self, buckling: &Buckling) -> Option<Mode> {
        buckling.mode.clone().or_else(|| {
            let elastic = buckling.proof.is_none().then(|| self.tangent(0.0)).flatten();
            Some(self.nearest_mode(buckling.proof.as_ref().or(elastic.as_ref())?, None)?.1)
        })
    }

    /// How far a node moves in a mode, along X, Y and Z.
    pub fn moved_in(&self, mode: &Mode, node: usize) -> [f64; 3] {
        [0, 1, 2]
            .map(|axis| self.mesh.unknowns[node][axis].map_or(0.0, |it| mode.motion[it as usize]))
    }

    /// Twice the work with which the loads drive a mode, at the scale of its movements.
    pub fn work(&self, mode: &Mode) -> f64 {
        let of_element = |(wiring, geometric): (&Wiring, _)| {
            let motion = wiring.gather(&mode.motion);
            -dot(&motion, &times(geometric, &motion))
        };
        self.mesh.wirings.iter().zip(&self.geometric).map(of_element).sum()
    }

    /// By member.
    pub fn shares(&self, mode: &Mode) -> Vec<Share> {
        let mesh = &self.mesh;
        let mut shares = vec![Share::default(); mesh.ranges.len()];
        for (share, range) in shares.iter_mut().zip(&mesh.ranges) {
            for index in range.clone() {
                let (element, motion) =
                    (&mesh.elements[index], mesh.wirings[index].gather(&mode.motion));
                share.driving -= dot(&motion, &times(&self.geometric[index], &motion));
                let (bow, rows) = (field(&motion, ALONG_Z), &self.geometric[index][ALONG_Z..]);
                let pressing = rows
                    .iter()
                    .zip(bow)
                    .map(|(row, it)| it * weighted(field(row.as_flattened(), ALONG_Z), bow));
                share.pressing -= pressing.sum::<f64>();
                let [weak, strong, warping] = element.rigidities();
                for quarter in 0..=4 {
                    let shapes =
                        Shapes::at(element.length * f64::from(quarter) / 4.0, element.length);
                    let [v, w, twist] = [ALONG_Y, ALONG_Z, TWIST]
                        .map(|first| weighted(&shapes.curvature, field(&motion, first)).powi(2));
                    let twisting = element.torsional_rigidity()
                        * weighted(&shapes.slope, field(&motion, TWIST)).powi(2);
                    let energies = [strong * w, weak * v + warping * twist + twisting];
                    for (peak, energy) in share.straining.iter_mut().zip(energies) {
                        *peak = peak.max(energy / element.properties.area);
                    }
                }
            }
        }
        let whole: f64 = shares.iter().map(|share| share.driving).sum();
        for share in &mut shares {
            let [driving, pressing] = [share.driving, share.pressing].map(|it| it / whole);
            *share = Share { driving, pressing, straining: share.straining.map(|it| it / whole) };
        }
        shares
    }
}
