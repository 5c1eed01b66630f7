//! Modules joined into one raft: the ways in which they can be laden, and the forces in their joints.

use super::Platform;
use super::afloat::Raft;
use crate::calc::prelude::*;
use crate::elements::pultrusion::Bending;
use crate::mechanics::flotation::Weight;

const STATICS: Source = Source::derived("source.hydrostatics");

/// The middles of `count` modules of one `size`, in the unit of `size`.
pub fn middles(count: Term, size: f64) -> impl Iterator<Item = f64> {
    (0..count.si() as u8).map(move |index| size * (f64::from(index) - (count.si() - 1.0) / 2.0))
}

impl Raft {
    fn bare(&self, modules: Term, offset: f64) -> Weight {
        Weight { mass: modules.si() * self.hull_mass.si(), offset, height: self.hull_height.si() }
    }
}

impl Platform {
    /// `count` sliding frames at `offset`, with their cargo `shift` further out.
    fn frames(&self, raft: &Raft, count: f64, offset: f64, shift: f64) -> Weight {
        let deck = raft.deck_height.si();
        let cargo = Weight {
            mass: count * self.cargo.mass.si(),
            offset: offset + shift,
            height: deck + self.cargo.height.si(),
        };
        Weight { mass: count * raft.sliding_mass.si(), offset, height: deck }.joined(cargo)
    }

    /// Each file of modules, with `laden` files laden from one side and their cargo towards it.
    fn files(&self, raft: &Raft, laden: usize) -> Vec<Weight> {
        let (in_file, abreast) = (self.buoyancy.modules_along, self.buoyancy.modules_across);
        let mut files: Vec<Weight> = middles(abreast, self.lower.width.si())
            .map(|middle| raft.bare(in_file, middle))
            .collect();
        for file in files.iter_mut().rev().take(laden) {
            *file =
                file.joined(self.frames(raft, in_file.si(), file.offset, self.cargo.offset.si()));
        }
        if let Some(outer) = files.last_mut() {
            outer.offset += self.buoyancy.heeling_moment.si() / (outer.mass * gravity().si());
        }
        files
    }

    /// Each row of modules, with the leading axles `travel` past the stern and `laden` rows ahead.
    fn rows(&self, raft: &Raft, travel: f64, laden: usize) -> Vec<Weight> {
        let (length, abreast) = (self.lower.length.si(), self.buoyancy.modules_across);
        let mut rows: Vec<Weight> = middles(self.buoyancy.modules_along, length)
            .map(|middle| raft.bare(abreast, middle))
            .collect();
        for row in rows.iter_mut().rev().skip(1).take(laden) {
            *row = row.joined(self.frames(raft, abreast.si(), row.offset, 0.0));
        }
        if let Some(last) = rows.last_mut() {
            let stern = last.offset + length / 2.0;
            for past in [travel, travel - self.wheels.wheelbase.si()]
                .into_iter()
                .filter(|&past| past >= 0.0)
            {
                *last = last.joined(self.frames(raft, abreast.si() / 2.0, stern - past, 0.0));
            }
        }
        rows
    }

    pub(super) fn fully_laden(&self, raft: &Raft) -> Weight {
        Weight::total(&self.files(raft, usize::MAX))
    }

    /// The first frames, with their leading axles `travel` past the stern.
    pub(super) fn boarding(&self, raft: &Raft, travel: f64) -> Weight {
        Weight::total(&self.rows(raft, travel, 0))
    }

    pub(super) fn heel_cases(&self, raft: &Raft) -> impl Iterator<Item = Vec<Weight>> {
        (1..=self.buoyancy.modules_across.si() as usize).map(|laden| self.files(raft, laden))
    }

    /// The trim is greatest as either axle crosses the stern.
    pub(super) fn trim_cases(&self, raft: &Raft) -> impl Iterator<Item = Vec<Weight>> {
        let travels = [0.0, self.wheels.wheelbase.si()];
        (0..self.buoyancy.modules_along.si() as usize)
            .flat_map(move |laden| travels.map(|travel| self.rows(raft, travel, laden)))
    }

    /// A joint's moment passes into two outer beams of each module, on top of their own.
    pub(super) fn check_joints(&self, c: &mut Calc, raft: &Raft, outer: &Bending) {
        let (along, across) = (self.buoyancy.modules_along, self.buoyancy.modules_across);
        if self.buoyancy.joints() == 0.0 {
            return;
        }
        let end_to_end = self
            .trim_cases(raft)
            .map(|rows| (raft.hull.along.joint_forces(&rows, self.lower.length.si()), across));
        let side_by_side = self
            .heel_cases(raft)
            .map(|files| (raft.hull.across.joint_forces(&files, self.lower.width.si()), along));
        let mut greatest = [0.0_f64; 2];
        for (forces, sharing) in end_to_end.chain(side_by_side) {
            let Some(forces) = forces else { return };
            greatest = [0, 1]
                .map(|index| greatest[index].max(forces[index] * gravity().si() / sharing.si()));
        }
        c.group("modules");
        let given = [self.cargo.mass, raft.sliding_mass, along, across];
        let shear = c.solved("modules.shear_force", "V_j", N, greatest[0], STATICS, &given);
        let moment = c.solved("modules.moment", "M_j", NM, greatest[1], STATICS, &given);
        let in_beam = moment / 2.0 + outer.moment;
        let stress = c.step("modules.stress", "σ", MPA, in_beam / outer.modulus);
        c.check("modules.bending", MPA, stress, outer.allowable, Source::MECHANICS);
        c.check("modules.buckling", NM, in_beam, outer.stable, Source::MECHANICS);
        c.assume("modules.model");
        c.warn(Message::new("modules.joints").term("shear", shear, KN).term("moment", moment, KNM));
    }
}
