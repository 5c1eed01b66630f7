//! The column: a tube that is clamped at the ground.

use super::JibCrane;
use super::hoist::Lift;
use super::slewing::Reactions;
use super::steel::{self, round_mass};
use crate::analysis::turning;
use crate::calc::ReleasedIds;
use crate::calc::chart::Axis;
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::catalogue::sections::{self, Family, Process, SectionRow};
use crate::elements::{beam, section};
use crate::mechanics::beam::Beam;
use crate::mechanics::section::Shape;
use crate::structure::{BracingRules, Demand, Forces, Member, Section};

const HEAD: ReleasedIds = &[
    ("member.shear_stress", "/column.shear_stress"),
    ("member.shear", "/column.shear"),
    ("member.equivalent_stress", "/column.head_stress"),
    ("member.combined", "/column.head"),
];

pub struct Column {
    pub height: Term,
    pub diameter: Term,
    pub wall: Term,
    pub buckling: BracingRules,
}

pub struct Tube {
    pub member: Member,
    pub inertia: Term,
    pub moment: Term,
    pub force: Term,
    /// Of the lower slewing bearing.
    pub lower_height: Term,
}

impl Column {
    pub fn read(form: &mut Form) -> Self {
        form.group("column");
        let height =
            form.number("column.height", "H", MM, 500.0, 20_000.0).primary().default(9000.0);
        form.picker("column.tube", || {
            sections::everyday(Family::RoundTube)
                .filter(|row| row.shape.height() > 80.0)
                .map(pick)
                .collect()
        });
        Self {
            height,
            diameter: form.number("column.diameter", "D", MM, 40.0, 2000.0).default(324.0),
            wall: form.number("column.wall", "t", MM, 1.0, 200.0).default(8.0),
            buckling: form.named("column", |form| BracingRules::default().read_strut(form, 2.0)),
        }
    }
}

/// The brackets and the base plate grow with the tube.
fn pick(row: &SectionRow) -> Pick {
    Pick::new(&row.name)
        .fill_all(&["column.diameter", "column.wall"], [row.shape.height(), row.shape.thickness()])
        .emptying(&["slew.offset", "anchors.circle_diameter", "anchors.plate_diameter"])
        .source(row.source.into())
}

/// The jib's moment turns with it, while that of the brackets' offset stays in their plane.
pub fn slewed_moment(jib: Term, offset: Term, angle: Term) -> Term {
    ((jib * angle.cos() + offset).squared() + (jib * angle.sin()).squared()).sqrt()
}

impl JibCrane {
    pub(super) fn check_column(&self, c: &mut Calc, lift: &Lift, top: &Reactions) -> Outcome<Tube> {
        let Column { height, diameter: d, wall: t, .. } = self.column;
        c.group("column");
        c.require_below(t, d / 2.0, MM, "column.wall", "column.no_bore")?;
        let bore = c.step("column.bore", "d_i", MM, d - 2.0 * t);
        let area = c.step("column.area", "A", MM2, pi() * (d.squared() - bore.squared()) / 4.0);
        let inertia =
            c.step("column.inertia", "I_c", MM4, pi() * (d.pow(4.0) - bore.pow(4.0)) / 64.0);
        let modulus = c.step("column.modulus", "W_c", MM3, 2.0 * inertia / d);
        let lower_height = c.step("column.lower_height", "H_D", MM, height - self.slewing.span);
        let (couple, eccentric) = (top.radial * self.slewing.span, top.axial * top.offset);
        let moment = c.step("column.moment", "M_c", NMM, couple + eccentric);
        self.steel.required_modulus(c, "column", moment);
        c.step("column.bending_stress", "σ_M", MPA, moment / modulus);
        let strength = self.steel.strength(c, "column", t);
        let force = c.step(
            "column.force",
            "N",
            N,
            top.axial + steel::density() * area * height * gravity(),
        );
        // Slewed square to the brackets, the bearings' forces also twist the tube between them.
        let torque = c.step("column.torque", "T_c", NMM, top.radial * top.offset);
        let shape = Shape::RoundTube { diameter: d.to(MM), wall: t.to(MM) };
        let section = Section {
            area,
            strong_inertia: inertia,
            weak_inertia: inertia,
            strong_modulus: modulus,
            shear_area: area / 2.0,
            torsion_modulus: 2.0 * modulus,
            ..section::of_shape(c, "column.wall", shape, Process::HotFinished, STEEL)?
        };
        let [compression, bending, shear, torque] =
            [force, moment, top.radial, torque].map(|it| Some(lift.design(it)));
        let at_head = Forces { compression, moment: bending, shear, torque, ..Forces::default() };
        let (member, demand) = (Member { section, strength }, Demand::on_cross_section(at_head));
        c.named("column_head", |c| c.keeping(HEAD, |c| lift.code.member(c, &member, &demand)));
        c.assume("column.worst_pose");

        beam::figure_of(c, "column", || {
            let (lower, radial) = (lower_height.si(), top.radial.si());
            let beam = Beam::new(height.si(), (steel::elastic_modulus() * inertia).si()).clamp(0.0);
            beam.point(height.si(), radial).point(lower, -radial).moment(lower, eccentric.si())
        });
        c.figure(|| {
            let slew = ("pose.slewing_angle", self.jib.slewing_range);
            let plot = (Axis::new("column.moment", KNM), None);
            turning::figure("column.slewing", slew, plot, |it| slewed_moment(couple, eccentric, it))
        });
        let mass = round_mass(d, height) - round_mass(bore, height);
        c.part("column", Category::Material, 1.0)
            .designated(format_args!(
                "CHS {}x{}, {}",
                d.to(MM) as f32,
                t.to(MM) as f32,
                self.steel.grade.id
            ))
            .cut_to(height)
            .by_weight(mass, self.prices.tube);
        Ok(Tube { member, inertia, moment, force, lower_height })
    }
}
