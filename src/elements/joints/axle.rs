//! A fixed axle between two plates, loaded at mid-span by a sheave or a wheel.

use crate::calc::ReleasedIds;
use crate::calc::drawing::{Pen, Point, View, in_mm};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::codes::Code;
use crate::elements::material::{self, STEELS};
use crate::elements::{allowable, typed};
use crate::mechanics::beam::Beam;
use crate::mechanics::stress_concentration::{Loading, shoulder};
use crate::structure::fatigue::Spot;
use crate::structure::{Detail, Pin};

const RELEASED: ReleasedIds = &[
    ("pin.allowable", "axle.allowable"),
    ("pin.bending_stress", "axle.stress"),
    ("pin.bending", "axle.bending"),
    ("pin.shear_stress", "axle.mean_shear_stress"),
    ("pin.peak_shear_stress", "axle.shear_stress"),
    ("pin.shear", "axle.shear"),
    ("pin.stress", "axle.equivalent_stress"),
    ("pin.strength", "axle.strength"),
];

pub struct Axle {
    pub diameter: Term,
    /// Empty where the machine derives it from what the axle carries.
    pub span: Option<Term>,
    pub material: &'static Material,
    safety: Term,
    tabulated: Option<Term>,
}

/// A collar that locates the bearing.
pub struct Shoulder {
    diameter: Option<Term>,
    fillet: Option<Term>,
    concentration: Option<Term>,
}

/// Where the axle's supports and its bearing lie.
#[derive(Clone, Copy)]
pub struct Layout<'a> {
    pub span: Term,
    /// From end to end.
    pub length: Term,
    pub bearing_width: Term,
    pub shoulder: Option<&'a Shoulder>,
}

impl Shoulder {
    pub fn read(form: &mut Form) -> Self {
        let mut size =
            |key, symbol, least| form.number(key, symbol, MM, least, 600.0).folded().optional(None);
        Self {
            diameter: size("axle.shoulder_diameter", "D", 2.0),
            fillet: size("axle.fillet", "r", 0.05),
            concentration: form
                .factor("axle.kt", "K_t", 1.0, 10.0)
                .follows_parts()
                .optional(Some(2.05)),
        }
    }

    pub fn diameter(&self, axle: &Axle) -> Term {
        self.diameter.unwrap_or(1.5 * axle.diameter)
    }

    fn concentration(&self, c: &mut Calc, axle: &Axle) -> Outcome<Term> {
        let d = axle.diameter;
        let collar = c.step("axle.shoulder_diameter", "D", MM, self.diameter(axle));
        c.require_below(d, collar, MM, "axle.shoulder_diameter", "axle.shoulder_too_small")?;
        let r = c.step("axle.fillet", "r", MM, self.fillet.unwrap_or(d / 20.0));
        let derived = shoulder(Loading::Bending, collar.si(), d.si(), r.si());
        typed::concentration(c, "axle.kt", "K_t", self.concentration, derived, &[collar, d, r])
    }
}

impl Axle {
    pub fn read(form: &mut Form) -> Self {
        Self {
            diameter: form.number("axle.diameter", "d", MM, 2.0, 400.0).adjustable().default(12.0),
            span: form
                .number("axle.span", "l", MM, 4.0, 3000.0)
                .follows_parts()
                .optional(Some(27.0)),
            material: form.choice("axle.material", &STEELS).default("E295"),
            safety: allowable::read_safety_factor(form, "axle.safety_factor"),
            tabulated: allowable::read_tabulated(form, "axle.tabulated_stress", None),
        }
    }

    pub fn check(&self, c: &mut Calc, code: &Code, force: Term, layout: Layout) -> Outcome {
        let (d, l, b) = (self.diameter, layout.span, layout.bearing_width);
        let strength = material::strength(c, "axle", self.material, d, self.safety);
        let moment = c.step("axle.moment", "M", NMM, force * l / 4.0);
        let tabulated = self.tabulated.filter(|_| code.is_classic());
        let pin = Pin { diameter: d, strength, tabulated, moment, shear: force / 2.0, axial: None };
        let modulus = c.step("axle.modulus", "W", MM3, pin.modulus());
        c.named("axle", |c| c.keeping(RELEASED, |c| code.pin(c, &pin)));

        if let Some(shoulder) = layout.shoulder {
            c.require_below(b, l, MM, "axle.span", "axle.span_too_short")?;
            let kt = shoulder.concentration(c, self)?;
            let moment = c.step("axle.shoulder_moment", "M_s", NMM, force * (l - b) / 4.0);
            let stress = c.step("axle.shoulder_stress", "σ_s", MPA, kt * moment / modulus);
            let limit = tabulated.into_iter().fold(code.stress_limit(&strength), Term::min);
            c.check("axle.shoulder", MPA, stress, limit, Source::MECHANICS);
            let spot = Spot::new(Detail::Rolled, d, strength);
            code.stress_fatigue(c, ("axle.shoulder", "axle_shoulder"), spot, stress);
        }

        let rigidity = material::elastic_modulus(self.material) * modulus * d / 2.0;
        crate::elements::beam::figure_of(c, "axle", || {
            Beam::new(l.si(), rigidity.si()).pin(0.0).pin(l.si()).point(l.si() / 2.0, force.si())
        });
        c.not_checked("axle.not_checked");
        Ok(())
    }

    pub fn detail(&self, layout: Layout) -> View {
        let [d, span, length, bearing] =
            in_mm([self.diameter, layout.span, layout.length, layout.bearing_width]);
        let (end, top) = (length / 2.0, d / 2.0);
        let mut view = View::detail("axle.view");
        view.group("axle").polygon(Pen::Solid, &profile(length, d));
        if let Some(shoulder) = layout.shoulder {
            let radius = shoulder.diameter(self).to(MM) / 2.0;
            let (face, back) = (bearing / 2.0, bearing / 2.0 + (span - bearing) / 4.0);
            view.rectangle(Pen::Solid, [face, -radius], [back, radius]);
            view.right("axle.shoulder_diameter", [back, -radius], [back, radius]).prefixed("⌀");
        }
        for x in [-span / 2.0, 0.0, span / 2.0] {
            view.line(Pen::Centre, &[[x, -0.9 * d], [x, 0.9 * d]]);
        }
        view.line(Pen::Centre, &[[-1.1 * end, 0.0], [1.1 * end, 0.0]]);
        view.left("axle.diameter", [-end, -top], [-end, top]).prefixed("⌀");
        view.below("axle.span", [-span / 2.0, -top], [span / 2.0, -top]);
        view.below("", [-end, -top], [end, -top]).tier(1);
        view
    }
}

/// Each end is chamfered, and grooved for its retaining ring.
fn profile(length: f64, diameter: f64) -> Vec<Point> {
    let (end, top, step) = (length / 2.0, diameter / 2.0, diameter / 30.0);
    let corner = [(6.0, 0.0), (6.0, 1.0), (3.0, 1.0), (3.0, 0.0), (1.0, 0.0), (0.0, 1.0)];
    let quarter = corner.map(|(inward, down)| [end - inward * step, top - down * step]);
    let right = quarter.into_iter().chain(quarter.into_iter().rev().map(|[x, y]| [x, -y]));
    right.clone().chain(right.map(|[x, y]| [-x, -y])).collect()
}
