//! The design forces in a part, and where members end, for the joints that hold them.

use super::rating::EndPeaks;
use super::{Analysis, Purpose, SOLVER};
use crate::calc::Unit;
use crate::calc::prelude::*;
use crate::mechanics::frame::Force;
use crate::structure::weld::WeldLoads;

/// The worst of like joints. Each force is its greatest, whichever joint and combination that is in.
#[derive(Clone, Copy)]
pub struct EndForces {
    /// With the axial force of either sign.
    pub loads: WeldLoads,
    pub tension: Option<Term>,
}

/// A force that is written as a step, with its key, symbol and unit.
pub type Peak = (Force, &'static str, &'static str, Unit);

impl Analysis<'_> {
    /// The greatest that a force is anywhere in a part.
    pub fn write_peak(&self, c: &mut Calc, part: usize, (force, key, symbol, unit): Peak) -> Term {
        c.solved(key, symbol, unit, self.peak(part, force), SOLVER, &[])
    }

    /// Of first order or of second, whichever is the greater.
    fn peaks_at(&self, member: usize, end: usize) -> EndPeaks {
        let mut peaks = self.ratings.get(member).map(|it| it.ends[end]).unwrap_or_default();
        for response in self.responses(Purpose::Strength) {
            let stations = response.stations(member);
            peaks.take(&stations[end * (stations.len() - 1)]);
        }
        peaks
    }

    /// In N·m: the greatest design moment in a checked member that ends at this node.
    pub fn moment_at(&self, node: usize) -> f64 {
        let members = self.structure.frame.members.iter().enumerate();
        let checked = members.filter(|&(member, _)| self.structure.part_of(member).is_some());
        let ends = checked.filter_map(|(member, it)| {
            Some((member, [it.from, it.to].iter().position(|&end| end == node)?))
        });
        ends.map(|(member, end)| self.peaks_at(member, end).moment).fold(0.0, f64::max)
    }

    /// At these ends, each a member and 0 or 1, as the steps `joint.*`. A force that is only rounding is left out.
    pub fn end_forces(&self, c: &mut Calc, ends: &[(usize, usize)]) -> EndForces {
        let all: Vec<EndPeaks> =
            ends.iter().map(|&(member, end)| self.peaks_at(member, end)).collect();
        let most = |size: &dyn Fn(&EndPeaks) -> f64| all.iter().map(size).fold(0.0, f64::max);
        let greatest: [f64; 6] = std::array::from_fn(|force| most(&|it| it.sizes[force]));
        let tension = most(&|it| it.tension);
        let noise = 1e-6 * greatest.into_iter().fold(0.0, f64::max);
        let mut step = |key, symbol, unit, size: f64| {
            (size > noise).then(|| c.solved(key, symbol, unit, size, SOLVER, &[]))
        };
        let [normal, shear, cross_shear, torque, moment, cross_moment] = greatest;
        let loads = WeldLoads {
            normal: step("joint.axial_force", "N", KN, normal),
            shear: step("joint.shear_force", "V_z", KN, shear),
            cross_shear: step("joint.cross_shear", "V_y", KN, cross_shear),
            moment: step("joint.moment", "M_y", KNM, moment),
            cross_moment: step("joint.cross_moment", "M_z", KNM, cross_moment),
            torque: step("joint.torque", "T", KNM, torque),
        };
        EndForces { loads, tension: step("joint.tension", "N_t", KN, tension) }
    }
}
