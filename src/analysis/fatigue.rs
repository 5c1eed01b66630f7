//! Has the code check each part's ranges of stress, and hands a joint its ranges of force.

#[cfg(test)]
mod tests;

use super::NEGLIGIBLE_STRESS;
use super::ranges::Greatest;
use super::rating::Worst;
use super::{Analysis, Purpose};
use crate::calc::prelude::*;
use crate::calc::{Check, Place};
use crate::mechanics::frame::vector::norm;
use crate::structure::fatigue::{Cycle, Spot};
use crate::structure::weld::WeldLoads;

const RANGES: Source = Source::derived("source.ranges");
/// In m: about the size of a joint, by which its moments are weighed against its forces.
const LEVER: f64 = 0.2;

fn force_of([x, y, z, ..]: [f64; 6]) -> f64 {
    norm([x, y, z])
}

/// From the ranges of a joint's forces in the order of `Force`, with an empty hook and in all, and
/// its greatest design force.
fn cycle_of([empty, all]: [[f64; 6]; 2], design: f64) -> Cycle {
    let size =
        |forces: [f64; 6]| force_of(forces) + norm([forces[3], forces[4], forces[5]]) / LEVER;
    let share = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
    Cycle::Range {
        of_design: share(force_of(all), design),
        loads: Some(WeldLoads::of(all, ["ΔN", "ΔV_z", "ΔV_y", "ΔT", "ΔM_y", "ΔM_z"])),
        steady: share(size(empty), size(all)),
    }
}

impl Analysis<'_> {
    /// The checks `<part>.fatigue.*`. The two greatest ranges are taken to meet at the part's detail.
    pub fn check_fatigue(&self, c: &mut Calc, index: usize) {
        self.check_fatigue_in(c, index, None);
    }

    /// The highest in a group of members: of their cross-sections, their buckling and their fatigue.
    pub fn utilisations_in(&self, group: usize) -> [Option<f64>; 3] {
        let (mut worst, mut parts) = ([Worst::default(); 3], Vec::new());
        for (rating, bar) in self.ratings.iter().zip(&self.structure.bars) {
            let Some(part) = bar.part.filter(|_| bar.group == group) else { continue };
            worst[0].offer(rating.highest_cross_section(), ());
            rating.stability.0.into_iter().for_each(|(size, _)| worst[1].offer(size, ()));
            parts.extend((self.ranges.is_some() && !parts.contains(&part)).then_some(part));
        }
        for part in parts {
            let checks = Calc::default().trial(|c| self.check_fatigue_in(c, part, Some(group)));
            let margins = checks.iter().filter(|check| check.tells_margin());
            margins.for_each(|check| worst[2].offer(check.utilisation(), ()));
        }
        worst.map(|it| it.0.map(|(size, ())| size))
    }

    fn check_fatigue_in(&self, c: &mut Calc, index: usize, group: Option<usize>) {
        let part = &self.structure.parts[index];
        let is_open = self.code.opens_fatigue(c, &part.member.strength);
        let Some([normal, shear]) = self.greatest_ranges(index, group).filter(|_| is_open) else {
            return;
        };
        let mut range = |key, symbol, Greatest { ranges: [_, all], .. }| {
            c.solved(key, symbol, MPA, if all > NEGLIGIBLE_STRESS { all } else { 0.0 }, RANGES, &[])
        };
        let spot = Spot {
            normal: Some(range("member.normal_range", "Δσ_max", normal)),
            shear: Some(range("member.shear_range", "Δτ_max", shear)),
            steady: normal.ranges[0] / normal.ranges[1].max(NEGLIGIBLE_STRESS),
            ..Spot::new(part.detail, part.member.section.thickness, part.member.strength)
        };
        let location = c.wants_values().then(|| {
            let place = self.name_at(normal.member, normal.x);
            Message::new("place.detail").message("place", place).word("detail", part.detail.key())
        });
        let place = Place { location: location.map(Box::new), combination: None };
        self.code.fatigue(c, ("member", ""), &spot, &place);
    }

    /// Only of the part that is worst off, as `name` in the group `fatigue`. That stands for the
    /// `groups` in which the members are checked otherwise.
    pub fn check_worst_fatigue(&self, c: &mut Calc, name: &'static str, groups: &[&'static str]) {
        let parts = (0..self.structure.parts.len()).filter(|_| self.code.life.is_some());
        c.group("fatigue");
        let rated = parts.map(|part| {
            let checks = c.trial(|c| self.check_fatigue(c, part));
            (checks.iter().map(Check::utilisation).fold(0.0, f64::max), part)
        });
        let Some((_, part)) = rated.max_by(|one, other| one.0.total_cmp(&other.0)) else { return };
        c.named(name, |c| self.check_fatigue(c, part));
        for group in groups {
            c.group(group);
            self.code.opens_fatigue(c, &self.structure.parts[part].member.strength);
        }
    }

    /// For `Code::cycling`: of like joints, each at a member's first end (0) or its second (1), in
    /// its axes. Each range is its greatest, whichever joint that is in.
    pub fn cycle_at(&self, ends: &[(usize, usize)]) -> Cycle {
        let Some(ranges) = &self.ranges else { return Cycle::Share(1.0) };
        let (mut greatest, mut design) = ([[0.0_f64; 6]; 2], 0.0_f64);
        for &(member, end) in ends {
            let x = [0.0, self.structure.frame.length(member)][end];
            let forces =
                self.responses(Purpose::Strength).map(|it| it.forces_along(member, &[x])[0]);
            design = forces.map(force_of).fold(design, f64::max);
            let followed = &ranges.swings.members[member].forces;
            for (force, swing) in followed[end * (followed.len() - 1)].iter().enumerate() {
                for (most, range) in greatest.iter_mut().zip(swing.ranges()) {
                    most[force] = most[force].max(ranges.scale * range);
                }
            }
        }
        cycle_of(greatest, design)
    }
}
