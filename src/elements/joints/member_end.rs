//! The end of a machine's member: welded all round to another, or to a plate that is bolted on.
//! Read it and check it inside `within`.

use super::bolted::{Attached, Backing, BoltedJoint, EndPlate};
use super::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::analysis::Analysis;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::codes::Code;
use crate::elements::tube::face_strength;
use crate::elements::workshop::{Shop, Workshop};
use crate::structure::stress::{over, sum};
use crate::structure::{Member, Strength};

/// In mm.
const THINNEST_PLATE: f64 = 6.0;

/// Like ends of like members.
#[derive(Clone, Copy)]
pub struct Ends<'a> {
    pub analysis: &'a Analysis<'a>,
    pub code: &'a Code,
    pub workshop: &'a Workshop,
    pub material: &'static Material,
    pub member: &'a Member,
    /// Each a member of the structure, and 0 or 1.
    pub ends: &'a [(usize, usize)],
}

pub struct WeldedEnd {
    throat: Option<Term>,
}

pub struct BoltedEnd {
    weld: WeldedEnd,
    bolts: BoltedJoint,
}

impl Ends<'_> {
    fn cycling(&self) -> Code {
        self.code.cycling(self.analysis.cycle_at(self.ends))
    }
}

impl WeldedEnd {
    pub fn read(form: &mut Form) -> Self {
        Self {
            throat: form
                .number("weld.throat", "a_w", MM, 0.5, 50.0)
                .folded()
                .follows_parts()
                .optional(None),
        }
    }

    /// To the face of `host`, which is checked if it is a rectangular tube. The end of an open section's
    /// web is taken to be stiffened. Gives the throat.
    pub fn check(&self, c: &mut Calc, ends: Ends, host: &Member) -> Outcome<Term> {
        let own = &ends.member.section;
        self.check_on(c, ends, host, [own.height, own.width])
    }

    /// The same for a member whose height lies across its host.
    pub fn check_turned(&self, c: &mut Calc, ends: Ends, host: &Member) -> Outcome<Term> {
        let own = &ends.member.section;
        self.check_on(c, ends, host, [own.width, own.height])
    }

    fn check_on(
        &self,
        c: &mut Calc,
        ends: Ends,
        host: &Member,
        [along, across]: [Term; 2],
    ) -> Outcome<Term> {
        let loads = ends.analysis.end_forces(c, ends.ends).loads;
        let throat = self.check_weld(c, ends, &loads, (host.section.thickness, host.strength))?;
        let (own, face) = (&ends.member.section, &host.section);
        if face.shape.is_some_and(|shape| shape.is_hollow()) {
            c.fits("joint.width", across, face.width);
            let pull = sum([
                loads.normal,
                over(loads.moment, own.height / 2.0),
                over(loads.cross_moment, own.width / 2.0),
            ]);
            let pull = c.step("joint.pull", "F_eq", KN, pull.unwrap_or(KN.of(0.0)));
            let strength = face_strength(face.width, face.thickness, along, across);
            let resistance = ends.code.stress_limit(&host.strength) * strength;
            c.check("joint.face", KN, pull, resistance, Source::derived("source.face_yield_lines"));
            if own.shape.is_some_and(|shape| !shape.is_hollow()) {
                let on_flange = sum([
                    over(loads.normal, ONE.of(2.0)),
                    over(loads.moment, own.height),
                    over(loads.cross_moment, own.width / 2.0),
                ]);
                let on_flange =
                    c.step("joint.flange_force", "F_f", KN, on_flange.unwrap_or(KN.of(0.0)));
                let strength = 10.0 * face.thickness.squared() * across / face.width;
                let resistance = ends.code.stress_limit(&host.strength) * strength;
                c.check(
                    "joint.flange_on_face",
                    KN,
                    on_flange,
                    resistance,
                    Source::recalled("source.plate_on_tube"),
                );
            }
        }
        Ok(throat)
    }

    /// `other` is the thickness and the strength of what it is welded to. Gives the throat.
    fn check_weld(
        &self,
        c: &mut Calc,
        ends: Ends,
        loads: &WeldLoads,
        other: (Term, Strength),
    ) -> Outcome<Term> {
        let (code, section) = (ends.cycling(), &ends.member.section);
        let joint = Joint {
            pattern: Pattern::round(section),
            thickness: section.thinnest_wall().min(other.0),
            strength: ends.member.strength.weaker(other.1),
            is_lap: false,
        };
        let shop = Shop { code: &code, workshop: ends.workshop, material: ends.material };
        self.join(c, shop, &joint, loads, ends.ends.len() as f64)
    }

    /// Chooses, lists and checks `count` welds of any pattern. Gives the throat.
    pub fn join(
        &self,
        c: &mut Calc,
        Shop { code, workshop, material }: Shop,
        joint: &Joint,
        loads: &WeldLoads,
        count: f64,
    ) -> Outcome<Term> {
        let check =
            |c: &mut Calc, throat: Term| Weld::of(throat, code).check(c, code, joint, loads);
        let throat = workshop.choose(self.throat, Weld::throats(joint.thickness), check);
        let throat = c.step("weld.throat", "a_w", MM, throat);
        Weld::of(throat, code).list(c, count, joint.pattern, material, workshop.weld);
        check(c, throat).map(|()| throat)
    }
}

impl BoltedEnd {
    pub fn read(form: &mut Form, code: &Code) -> Self {
        let (weld, bolts) = (WeldedEnd::read(form), BoltedJoint::read(form, code.safety_factor));
        // Thicker ones leave no edge on the flange of a workshop crane's beam.
        form.set_default("bolts.thread", "M12");
        // A crane's side forces reverse.
        form.set_default("bolts.tightening", "slip-resistant");
        Self { weld, bolts }
    }

    /// Of its plate, by which the member is cut short.
    pub fn thickness(&self) -> Term {
        self.bolts.thickness
    }

    pub fn check(&self, c: &mut Calc, ends: Ends, backing: Backing) -> Outcome {
        let forces = ends.analysis.end_forces(c, ends.ends);
        let (thickness, least) = (self.bolts.thickness, MM.named("t_min", THINNEST_PLATE));
        c.check("end_plate.least_thickness", MM, least, thickness, Source::customary("")).fit();
        let plate = crate::elements::material::unnamed(
            self.bolts.material,
            thickness,
            ends.code.safety_factor,
        );
        let throat = self.weld.check_weld(c, ends, &forces.loads, (thickness, plate))?;
        let Some(attached) = Attached::member(ends.member) else {
            c.not_covered(LimitState::Bolts);
            return Ok(());
        };
        let (plate, loads) = (
            EndPlate { attached, is_extended: true, throat, backing },
            WeldLoads { normal: forces.tension, ..forces.loads },
        );
        self.bolts.check_end_plate(c, &ends.cycling(), &plate, &loads, ends.ends.len() as f64)
    }
}
