//! One pin-ended member, held against twist at its ends, under typed design forces.

#[cfg(test)]
mod tests;

use crate::calc::Unit;
use crate::calc::drawing::View;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{SectionHandle, Sections};
use crate::codes::EUROPEAN;
use crate::codes::{Code, Scope};
use crate::elements::material::{self, METALS};
use crate::elements::section;
use crate::structure::{Bracing, Demand, Forces, LoadLevel, Member, Resistances, Sense};

pub static KIND: Kind = Kind::calculator::<Calculator>("member");

static SENSES: [Sense; 3] = [Sense::Either, Sense::Sagging, Sense::Hogging];
/// The codes whose design forces are of second order, unless the user says otherwise.
const AMPLIFIED: &[&str] = &["aisc-360-asd", "aisc-360-lrfd"];

struct Calculator {
    code: Code,
    row: SectionHandle,
    material: &'static Material,
    yield_strength: Option<Term>,
    length: Term,
    bracing: Bracing,
    forces: Forces,
    price: Term,
}

fn read_forces(form: &mut Form) -> Forces {
    let mut force = |key, symbol, unit: Unit, least: f64| {
        let typed = form.number(key, symbol, unit, least, 1e6).default(0.0);
        (typed.si() != 0.0).then(|| if typed.si() < 0.0 { typed.abs() } else { typed })
    };
    Forces {
        compression: force("compression", "N_c", KN, 0.0),
        tension: force("tension", "N_t", KN, 0.0),
        moment: force("moment.strong", "M_y", KNM, -1e6),
        weak_moment: force("moment.weak", "M_z", KNM, -1e6),
        shear: force("shear", "V_z", KN, -1e6),
        weak_shear: force("shear.weak", "V_y", KN, -1e6),
        torque: force("torque", "T", KNM, -1e6),
        sense: *form.choice("moment.sense", &SENSES).folded().default("either"),
        is_amplified: *form
            .choice("moment.order", &["second", "first"])
            .when("code", AMPLIFIED)
            .default("second")
            == "second",
        ..Forces::default()
    }
}

fn read_bracing(form: &mut Form, length: Term) -> Bracing {
    let mut typed =
        |key, symbol| form.number(key, symbol, MM, 1.0, 1e5).optional(None).unwrap_or(length);
    Bracing {
        buckling_lengths: [
            typed("buckling_length.strong", "L_y"),
            typed("buckling_length.weak", "L_z"),
        ],
        lateral_length: typed("unbraced_length", "L_u"),
        moment_factor: form.number("moment_factor", "C_1", ONE, 1.0, 3.0).default(1.0),
        load_level: *form.choice("load_level", &LoadLevel::TYPED).default("centre"),
        curve: "c",
        as_built: None,
        uniform_moment: [
            ("uniform_moment.strong", "C_my"),
            ("uniform_moment.weak", "C_mz"),
            ("uniform_moment.lateral", "C_mLT"),
        ]
        .map(|(key, symbol)| {
            Some(form.factor(key, symbol, 0.4, 1.0).when("code", EUROPEAN).default(1.0))
        }),
    }
}

impl Model for Calculator {
    fn read(form: &mut Form) -> Self {
        let code = Code::read_without_duty(form, Scope::Forces);
        Code::confine_safety_factor(form, "code.safety_factor", Some("material"));
        form.group("forces");
        let forces = read_forces(form);
        form.group("member");
        let length = form.number("length", "L", MM, 1.0, 1e5).primary().default(3000.0);
        Self {
            code,
            forces,
            length,
            row: form.section("section", &Sections::ALL).primary().sized().default("HEA 200"),
            material: form.choice("material", &METALS).default("S355"),
            yield_strength: form
                .number("yield_strength", "f_y", MPA, 50.0, 1000.0)
                .folded()
                .optional(None),
            bracing: read_bracing(form, length),
            price: form.price("price.section", CZK_PER_KG, Source::estimate("")).default(40.0),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("member");
        let member = self.member(c);
        let forces = self.forces.clone();
        c.require(
            forces.compression.is_none() || forces.tension.is_none(),
            "tension",
            "member.pushed_and_pulled",
        )?;
        // An unloaded member still gets a check, so that its working is shown.
        let is_bent = forces.moment.is_some() || forces.axial().is_none();
        let peaks =
            Forces { moment: is_bent.then(|| forces.moment.unwrap_or(KNM.of(0.0))), ..forces };
        self.code.member(
            c,
            &member,
            &Demand::on_cross_section(peaks.clone()).with_stability(peaks, self.bracing),
        );
        c.expect(&[LimitState::Joints, LimitState::WebUnderLoad, LimitState::Deflection]);
        c.assume("member.peaks_meet");
        section::list_pieces(c, "member", 1.0, (&self.row, self.material), self.length, self.price);
        self.write_resistances(c, &member);
        c.draw(|| {
            let [x, y] = [self.row.shape.width(), self.row.shape.height()].map(|size| size / 2.0);
            let mut view = View::new("section");
            section::draw_outline(view.group("member"), &self.row.shape, [0.0, 0.0]);
            view.below("", [-x, -y], [x, -y]);
            view.left("", [-x, -y], [-x, y]);
            view
        });
        Ok(())
    }
}

impl Calculator {
    fn member(&self, c: &mut Calc) -> Member {
        let section = section::describe(c, "member", &self.row, self.material.metal);
        let (size, safety) = (section.thickness, self.code.safety_factor);
        let strength = match self.yield_strength {
            Some(typed) => {
                let listed = material::unnamed(self.material, size, safety);
                crate::structure::Strength {
                    yield_strength: typed,
                    tensile_strength: listed.tensile_strength.max(typed),
                    ..listed
                }
            }
            None => {
                section::warn_of_form(c, &self.row, self.material);
                let find = if self.material.heat_affected_yield.is_some() {
                    material::welded
                } else {
                    material::strength
                };
                find(c, "member", self.material, size, safety)
            }
        };
        Member { section, strength }
    }

    /// Each to its force alone. They do not bear on the verdict, so neither does a doubt about them.
    fn write_resistances(&self, c: &mut Calc, member: &Member) {
        if !c.wants_values() {
            return;
        }
        c.group("resistance");
        let alone = |forces: Forces| {
            let (mut found, mut scrap) = (Resistances::default(), Calc::default());
            let demand =
                Demand::on_cross_section(forces.clone()).with_stability(forces, self.bracing);
            scrap.trial(|c| found = self.code.member(c, member, &demand));
            found
        };
        let (force, none) =
            (Some(N.of(1.0)), Forces { sense: self.forces.sense, ..Forces::default() });
        let resistances = [
            (
                "resistance.compression",
                "N_R",
                KN,
                alone(Forces { compression: force, ..none.clone() }).compression,
            ),
            (
                "resistance.bending",
                "M_R",
                KNM,
                alone(Forces { moment: Some(NM.of(1.0)), ..none.clone() }).bending,
            ),
            ("resistance.shear", "V_R", KN, alone(Forces { shear: force, ..none }).shear),
        ];
        for (key, symbol, unit, found) in resistances {
            match found {
                Some(found) => {
                    _ = c.solved(
                        key,
                        symbol,
                        unit,
                        found.si(),
                        Source::derived("source.alone"),
                        &[],
                    )
                }
                None => c.not_applicable(Message::new("resistance.not_covered").word("name", key)),
            }
        }
    }
}
