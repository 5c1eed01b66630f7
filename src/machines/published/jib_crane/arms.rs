//! The outer arm, which the trolley runs on, and the inner arm, which it twists when folded.

use std::sync::LazyLock;

use super::hoist::Lift;
use super::steel;
use super::{Carried, JibCrane};
use crate::analysis::turning::{self, SEARCH};
use crate::calc::ReleasedIds;
use crate::calc::chart::Axis;
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::catalogue::sections::{Family, SectionRow};
use crate::elements::beam;
use crate::elements::section;
use crate::elements::trolley::Wheels;
use crate::elements::typed::typed_or;
use crate::mechanics::beam::Beam;
use crate::mechanics::section::Shape;
use crate::structure::{
    BracingRules, Demand, Detail, Forces, Member, Restraint, Section, Strength, Twisting,
};

const TRACKS: [Family; 3] = [Family::Ipe, Family::Hea, Family::Heb];
static SECTIONS: LazyLock<Vec<&SectionRow>> = LazyLock::new(|| {
    section::of_families(
        &[TRACKS.as_slice(), &[Family::HotFinishedTube, Family::RoundTube]].concat(),
    )
});
/// In mm: beyond the hook, for the trolley and its stop.
const OVERRUN: f64 = 200.0;
/// In mm: what the joints take up of the inner arm's span.
const JOINT_ROOM: f64 = 100.0;
const FOLDED: ReleasedIds = &[
    ("member.allowable", "/inner_arm.folded_allowable"),
    ("member.warping_stress", "/inner_arm.warping_stress"),
    ("member.stress", "/inner_arm.folded_normal"),
    ("member.bending", "/inner_arm.folded_normal"),
    ("member.shear_stress", "/inner_arm.folded_shear"),
    ("member.shear", "/inner_arm.shear"),
    ("member.equivalent_stress", "/inner_arm.folded_stress"),
    ("member.combined", "/inner_arm.torsion"),
];

pub struct OuterArm {
    pub row: &'static SectionRow,
    length: Option<Term>,
    wheels: Wheels,
    pub buckling: BracingRules,
}

pub struct InnerArm {
    pub row: &'static SectionRow,
    length: Option<Term>,
    restraint: &'static Restraint,
    pub buckling: BracingRules,
}

pub struct Outer {
    pub section: Section,
    pub strength: Strength,
    pub length: Term,
    /// From the knuckle to the hook.
    pub run: Term,
    pub root: Carried,
}

pub struct Inner {
    pub section: Section,
    pub strength: Strength,
    pub length: Term,
    pub twisting: Twisting,
    /// The outer arm's moment, which turns with the knuckle.
    pub turning_moment: Term,
    pub root: Carried,
    /// The range of the root's moment as the knuckle folds from side to side, over its peak.
    pub swing: f64,
    pub yields_when_folded: bool,
}

impl OuterArm {
    pub fn read(form: &mut Form) -> Self {
        form.group("outer_arm");
        // Only an I section carries a trolley, so only those are offered as sizes.
        let pick = |row: &SectionRow| {
            Pick::new(&row.name)
                .of_series(row.family.series())
                .fill("outer_arm.section", &*row.name)
                .source(row.source.into())
        };
        form.picker("outer_arm.track", || {
            section::of_families(&TRACKS).into_iter().map(pick).collect()
        });
        Self {
            row: form.choice("outer_arm.section", &SECTIONS).default("IPE 300"),
            length: form
                .number("outer_arm.length", "l_1", MM, 100.0, 15_000.0)
                .optional(Some(1500.0)),
            wheels: Wheels::read(form),
            buckling: form.named("outer_arm", |form| {
                BracingRules::default().read_beam(form, 2.0, 1.0, "centre")
            }),
        }
    }
}

impl Outer {
    pub fn thinnest_wall(&self) -> Term {
        match self.section.shape {
            Some(Shape::I(track)) => MM.named("t_w", track.web_thickness),
            _ => self.section.thickness,
        }
    }
}

impl InnerArm {
    pub fn read(form: &mut Form) -> Self {
        form.group("inner_arm");
        Self {
            row: form.choice("inner_arm.section", &SECTIONS).primary().sized().default("IPE 300"),
            length: form
                .number("inner_arm.length", "l_2", MM, 100.0, 10_000.0)
                .optional(Some(1800.0)),
            restraint: form.named("inner_arm", Restraint::read),
            buckling: form.named("inner_arm", |form| {
                BracingRules::default().read_beam(form, 1.0, 1.28, "centre")
            }),
        }
    }
}

/// An arm clamped at its root, under its own weight and `carried` at the distance `at`.
fn cantilever(section: &Section, length: Term, at: Term, carried: Carried) -> Beam {
    let weight = (section.mass_per_length * gravity()).si();
    let rigidity = (steel::elastic_modulus() * section.strong_inertia).si();
    let beam =
        Beam::new(length.max(at).si(), rigidity).clamp(0.0).line(0.0, length.si(), weight, weight);
    let beam = beam.point(at.si(), carried.force.si());
    if carried.moment.si() > 0.0 { beam.moment(at.si(), carried.moment.si()) } else { beam }
}

impl JibCrane {
    pub(super) fn check_outer_arm(&self, c: &mut Calc, lift: &Lift, run: Term) -> Outcome<Outer> {
        let (arm, hook) = (&self.outer_arm, lift.dynamic);
        c.group("outer_arm");
        let length = typed_or(c, "outer_arm.length", "l_1", MM, arm.length, run + MM.of(OVERRUN));
        if run > length * (1.0 + 1e-9) {
            let message =
                Message::new("jib.beyond_arm").term("limit", self.jib.knuckle_radius + length, MM);
            return Err(c.refusal("jib.reach", message));
        }
        if matches!(arm.row.shape, Shape::I(_)) && length > run + MM.of(OVERRUN + 1.0) {
            c.warn(
                Message::new("outer_arm.needs_stop")
                    .term("reach", self.jib.reach, MM)
                    .term("run", run, MM)
                    .term("length", length, MM),
            );
        }
        let section = section::describe(c, "outer_arm", arm.row, STEEL);
        let strength = self.steel.strength(c, "outer_arm", section.thickness);
        let weight =
            c.step("outer_arm.weight", "G_1", N, section.mass_per_length * length * gravity());
        let force = c.step("outer_arm.shear", "V_1", N, hook + weight);
        let moment = c.step("outer_arm.moment", "M_1", NMM, hook * run + weight * length / 2.0);
        c.step("outer_arm.stress", "σ", MPA, moment / section.strong_modulus);
        let trolley = arm.wheels.carrying(lift.design(hook), [None, Some(lift.design(moment))]);
        match arm.row.shape {
            Shape::I(_) => lift.code.flange(c, &Member { section, strength }, &trolley)?,
            _ => {
                c.warn("outer_arm.no_track");
                c.not_checked("outer_arm.hanger");
            }
        }
        beam::figure_of(c, "outer_arm", || {
            cantilever(&section, length, run, Carried { force: hook, moment: NMM.of(0.0) })
        });
        self.list_arm(c, "outer_arm", arm.row, length);
        c.part("outer_arm.stop", Category::Bought, 2.0).priced_each(self.prices.trolley_stop);
        Ok(Outer { section, strength, length, run, root: Carried { force, moment } })
    }

    pub(super) fn check_inner_arm(&self, c: &mut Calc, lift: &Lift, tip: Carried) -> Inner {
        let (arm, r) = (&self.inner_arm, self.jib.knuckle_radius);
        c.group("inner_arm");
        let length = typed_or(c, "inner_arm.length", "l_2", MM, arm.length, r - MM.of(JOINT_ROOM));
        let section = section::describe(c, "inner_arm", arm.row, STEEL);
        let strength = self.steel.strength(c, "inner_arm", section.thickness);
        let weight =
            c.step("inner_arm.weight", "G_2", N, section.mass_per_length * length * gravity());
        let force = c.step("inner_arm.shear", "V_2", N, tip.force + weight);
        let fixed =
            c.step("inner_arm.fixed_moment", "M_0", NMM, tip.force * r + weight * length / 2.0);
        let moment = c.step("inner_arm.moment", "M_2", NMM, fixed + tip.moment);
        self.steel.required_modulus(c, "inner_arm", moment);
        c.step("inner_arm.stress", "σ", MPA, moment / section.strong_modulus);
        let member = Member { section, strength };
        beam::figure_of(c, "inner_arm", || cantilever(&section, length, r, tip));

        let twisting = c.named("inner_arm", |c| arm.restraint.twisting(c, &member, r));
        c.step("inner_arm.shear_stress", "τ_V", MPA, force / section.shear_area);
        let folding = Folding { member, fixed, turning: tip.moment, twisting, shear: force };
        let folded_stress = self.check_torsion(c, lift, &folding);
        // Folded to each side in turn, the arm is twisted both ways.
        let torque = folding.torque(self.jib.squarest_fold());
        let ranges = folding.forces(DEG.of(0.0), 2.0 * torque, |it| lift.design(it));
        c.named("inner_arm", |c| lift.code.member_fatigue(c, &member, Detail::WeldedEnd, &ranges));
        self.list_arm(c, "inner_arm", arm.row, length);
        Inner {
            section,
            strength,
            swing: (2.0 * torque / moment).si().max(1.0),
            length,
            twisting,
            turning_moment: tip.moment,
            root: Carried { force, moment },
            yields_when_folded: folded_stress > strength.yield_strength,
        }
    }

    fn list_arm(&self, c: &mut Calc, key: &'static str, row: &SectionRow, length: Term) {
        let price = self.prices.section(row);
        section::list_pieces(c, key, 1.0, (row, self.steel.grade), length, price);
    }

    fn check_torsion(&self, c: &mut Calc, lift: &Lift, folding: &Folding) -> Term {
        let (code, member) = (&lift.code, &folding.member);
        let limit = self.jib.squarest_fold();
        c.step("inner_arm.folded_torque", "T_max", NMM, folding.torque(limit));
        let worst = turning::worst_angle(limit, |angle| folding.stress(angle));
        let arguments = [folding.fixed, folding.turning, self.jib.knuckle_range];
        let angle = c.solved("inner_arm.worst_angle", "β_σ", DEG, worst, SEARCH, &arguments);
        let torque = c.step("inner_arm.torque", "T", NMM, folding.torque(angle));
        c.step(
            "inner_arm.folded_bending",
            "σ_M",
            MPA,
            folding.moment(angle) / member.section.strong_modulus,
        );
        let demand = Demand::on_cross_section(folding.forces(angle, torque, |it| lift.design(it)));
        c.named("folded_arm", |c| c.keeping(FOLDED, |c| code.member(c, member, &demand)));
        if folding.twisting.lever.is_some() {
            c.made_check("inner_arm.torsion").map(|check| check.fails_as("inner_arm.too_open"));
            c.not_checked("inner_arm.twist_and_buckling");
        }
        c.assume("inner_arm.bare");
        c.figure(|| {
            let limit = Some(code.stress_limit(&member.strength).si());
            let plot = (Axis::new("inner_arm.folded_stress", MPA), limit);
            let fold = ("pose.knuckle_angle", self.jib.knuckle_range);
            turning::figure("inner_arm.folding", fold, plot, |it| lift.design(folding.stress(it)))
        });
        folding.stress(angle)
    }
}

/// The inner arm's root as the knuckle turns.
struct Folding {
    member: Member,
    /// The part of the bending moment that the knuckle angle does not change.
    fixed: Term,
    turning: Term,
    twisting: Twisting,
    shear: Term,
}

impl Folding {
    fn torque(&self, angle: Term) -> Term {
        self.turning * angle.sin()
    }

    fn moment(&self, angle: Term) -> Term {
        (self.fixed + self.turning * angle.cos()).abs()
    }

    /// The peaks are taken to meet at one point, which is on the safe side.
    fn forces(&self, angle: Term, torque: Term, factored: impl Fn(Term) -> Term) -> Forces {
        let torque = factored(torque);
        Forces {
            moment: Some(factored(self.moment(angle))),
            bimoment: self.twisting.lever.map(|lever| torque * lever),
            shear: Some(factored(self.shear)),
            torque: Some(self.twisting.free_share.map_or(torque, |share| share * torque)),
            ..Forces::default()
        }
    }

    fn stress(&self, angle: Term) -> Term {
        self.forces(angle, self.torque(angle), |it| it).equivalent_stress(&self.member.section)
    }
}
