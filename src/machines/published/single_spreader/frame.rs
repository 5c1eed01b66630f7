//! The single spreader's frame: two lower beams, each hung by its middle from one end of the top beam.

use super::Single;
use crate::analysis::Analysis;
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::machines::published::spreader::{LOWER, Shape, Spreader, TOP};
use crate::mechanics::frame::Force;

const POST_IDS: ReleasedIds =
    &[("member.bending", "member.strength"), ("member.stress", "member.stress")];

pub fn check_hanging(
    c: &mut Calc,
    hung: (&Code, &Analysis),
    spreader: &Spreader,
    shape: &Shape,
) -> Outcome {
    for (part, group, key) in
        [(LOWER, "lower_beam", "lower_beam.torque"), (TOP, "top_beam", "top_beam.torque")]
    {
        c.group(group);
        hung.1.write_peak(c, part, (Force::Torsion, key, "T", NMM));
    }
    spreader.frame.check(c, hung, &shape.members, [&[], POST_IDS, &[]])
}

impl Single {
    /// Gives their span. The lower beams lie under them, so a lock may be off its beam's centre line.
    pub(super) fn place_posts(&self, c: &mut Calc, shape: &Shape) -> Term {
        let (frame, plate, pitch) =
            (&self.spreader.frame, &self.spreader.block.plate, shape.pitches.across);
        c.group("top_beam");
        let span = c.step("top_beam.span", "l_t", MM, self.post_span.unwrap_or(pitch));
        c.fits("top_beam.plate_fit", plate.width, frame.top.width);
        c.fits("top_beam.block_fit", shape.cheeks.span + plate.thickness, span);
        c.group("lower_beam");
        let lock_offset = c.step("lower_beam.lock_offset", "e_l", MM, (pitch - span).abs() / 2.0);
        let needed = 2.0 * lock_offset + self.spreader.lock.shank();
        c.fits("lower_beam.lock_fit", needed, frame.lower.width).fails_as("lower_beam.lock_misses");
        c.fits("lower_beam.clearance", frame.lower.width, span);
        span
    }

    /// The thesis's statics of a frame that is held level, in which each half of a beam is a cantilever.
    pub(super) fn check_level(
        &self,
        c: &mut Calc,
        shape: &Shape,
        span: Term,
        [heavy, light]: [Term; 2],
        unfactored: Term,
    ) {
        let (frame, lower, top) = (&self.spreader.frame, &shape.members.lower, &shape.members.top);
        c.group("lower_beam");
        let a = c.step("lower_beam.overhang", "a", MM, shape.pitches.long / 2.0);
        c.step("lower_beam.tilt_moment", "M_t", NMM, (heavy - light) * a);
        let moment = c.step("lower_beam.moment", "M", NMM, heavy * a);
        let stress = c.step("lower_beam.stress", "σ", MPA, moment / lower.section.strong_modulus);
        c.check("lower_beam.level", MPA, stress, lower.allowable, Source::MECHANICS);
        let tip = unfactored * heavy * a.pow(3.0) / (3.0 * lower.rigidity());
        frame.check_deflection(c, "lower_beam.deflection", tip, shape.pitches.long);

        c.group("post");
        let force = c.step("post.force", "F_p", N, heavy + light);
        c.step("post.lever", "h_p", MM, shape.cheeks.rise + frame.top.height + frame.post_length);
        c.group("top_beam");
        let moment = c.step("top_beam.moment", "M", NMM, force * span / 2.0);
        let stress = c.step("top_beam.stress", "σ", MPA, moment / top.section.strong_modulus);
        c.check("top_beam.level", MPA, stress, top.allowable, Source::MECHANICS);
        let tip = unfactored * force * span.pow(3.0) / (24.0 * top.rigidity());
        frame.check_deflection(c, "top_beam.deflection", tip, span);
    }
}
