//! The welded frame: lower beams that carry the locks, and posts that hang them from top beams.

use super::{LOWER, POST, TOP};
use crate::analysis::{Analysis, Peak};
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::allowable;
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material::check_same_metal;
use crate::elements::rigging::twist_lock::TwistLock;
use crate::elements::tube::{Lying, Member, Tube};
use crate::machines::published::framework;
use crate::mechanics::frame::Force;

const DEFLECTION: Source = Source::customary("source.spreader_deflection");
const POST_FORCES: [Peak; 6] = [
    (Force::Axial, "post.pull", "N_p", N),
    (Force::ShearStrong, "post.shear_force", "V_p", N),
    (Force::ShearWeak, "post.cross_shear_force", "V_p,y", N),
    (Force::Torsion, "post.torque", "T_p", NMM),
    (Force::MomentStrong, "post.moment", "M_p", NMM),
    (Force::MomentWeak, "post.cross_moment", "M_p,y", NMM),
];
const POST_LENGTHS: [f64; 22] = [
    15.0, 20.0, 25.0, 35.0, 50.0, 65.0, 80.0, 100.0, 125.0, 160.0, 200.0, 250.0, 315.0, 400.0,
    500.0, 630.0, 800.0, 1000.0, 1250.0, 1600.0, 2000.0, 2500.0,
];

pub struct Frame {
    pub lower: Tube,
    pub post: Tube,
    pub top: Tube,
    pub post_length: Term,
    pub weld: Weld,
    pub safety: Term,
    deflection_ratio: Term,
}

pub struct Members<'a> {
    pub lower: Member<'a>,
    pub post: Member<'a>,
    pub top: Member<'a>,
}

impl Frame {
    pub fn read(form: &mut Form) -> Self {
        form.group("lower_beam");
        let lower = Tube::read(form, "lower_beam", [40.0, 25.0, 2.0], Lying::Upright);
        let safety = allowable::read_safety_factor(form, "frame.safety_factor");
        let deflection_ratio = form
            .factor("frame.deflection_ratio", "n_δ", 50.0, 5000.0)
            .source(DEFLECTION)
            .default(300.0);
        form.group("post");
        let post = Tube::read(form, "post", [20.0, 20.0, 2.0], Lying::Upright);
        let post_length =
            form.number("post.length", "l_p", MM, 2.0, 6000.0).sizes(&POST_LENGTHS).default(20.0);
        let weld = form.named("post_weld", Weld::read);
        form.group("top_beam");
        let top = Tube::read(form, "top_beam", [25.0, 25.0, 2.0], Lying::EitherWay);
        Self { lower, post, top, post_length, weld, safety, deflection_ratio }
    }

    /// Works out the sections, and checks that they fit one another.
    pub fn members(&self, c: &mut Calc, code: &Code, lock: &TwistLock) -> Outcome<Members<'_>> {
        c.group("lower_beam");
        let lower = self.lower.member(c, code, self.safety)?;
        c.fits("lower_beam.ring_fit", lock.ring_outer, self.lower.width);
        c.group("post");
        let post = self.post.member(c, code, self.safety)?;
        c.fits("post.lower_fit", self.post.width, self.lower.width);
        c.fits("post.top_fit", self.post.height, self.top.width);
        c.fits("post.clearance", lock.stem(), self.post_length);
        check_same_metal(c, "post.metal", self.post.material, self.lower.material);
        c.group("top_beam");
        let top = self.top.member(c, code, self.safety)?;
        check_same_metal(c, "top_beam.metal", self.top.material, self.post.material);
        Ok(Members { lower, post, top })
    }

    pub fn post_joint(&self) -> Pattern {
        Pattern::Rectangle { height: self.post.height, width: self.post.width }
    }

    /// Checks the members, the posts' welds, and the walls of the beams that the posts pull on.
    /// `released` are the ids of the lower beams, the posts and the top beams.
    pub fn check(
        &self,
        c: &mut Calc,
        (code, analysis): (&Code, &Analysis),
        members: &Members,
        released: [ReleasedIds; 3],
    ) -> Outcome {
        let Members { lower, post, top } = members;
        for part in [LOWER, TOP, POST] {
            framework::check_in_full(c, analysis, part, released[part]);
        }
        let (along, across) = (self.post.height, self.post.width);
        let forces = POST_FORCES.map(|it| analysis.write_peak(c, POST, it));
        let pull = forces[0] + 2.0 * forces[4] / along + 2.0 * forces[5] / across;
        let pull = c.step("post.equivalent_pull", "F_eq", N, pull);
        let [normal, shear, cross_shear, torque, moment, cross_moment] = forces.map(Some);
        let loads = WeldLoads { normal, shear, cross_shear, torque, moment, cross_moment };
        let thickness = self.post.wall.min(self.lower.wall).min(self.top.wall);
        let strength = post.strength.weaker(lower.strength).weaker(top.strength);
        let joint = Joint { pattern: self.post_joint(), thickness, strength, is_lap: false };
        c.named("post_weld", |c| self.weld.check(c, code, &joint, &loads))?;

        c.group("lower_beam");
        let resistance = lower.face_resistance(c, "lower_beam.post_seat_resistance", along, across);
        c.check("lower_beam.post_seat", N, pull, resistance, Source::MECHANICS);
        c.group("top_beam");
        let resistance = top.face_resistance(c, "top_beam.post_seat_resistance", across, along);
        c.check("top_beam.post_seat", N, pull, resistance, Source::MECHANICS);
        Ok(())
    }

    /// Names and checks the deflection of a beam that is `length` long between its outermost loads.
    pub fn check_deflection(
        &self,
        c: &mut Calc,
        key: &'static str,
        deflection: Term,
        length: Term,
    ) {
        let deflection = c.step(key, "δ", MM, deflection);
        c.check(key, MM, deflection, length / self.deflection_ratio, DEFLECTION).service();
    }
}
