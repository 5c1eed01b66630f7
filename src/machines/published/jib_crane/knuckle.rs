//! The knuckle: a pin that is welded to the outer arm and hangs from a nut, in two bearings.

use super::arms::Outer;
use super::hoist::Lift;
use super::slewing::{Margins, roller_bearings};
use super::steel::{WITH_SHEAR, round_mass};
use super::{Carried, JibCrane, Solved};
use crate::calc::drawing::{Pen, View, in_mm};
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::drives::bearing::{self, Bearing};
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material::list_bars;
use crate::elements::typed::typed_or;
use crate::structure::Pin;

/// The one lock nut whose rating is known: a KM 26, in mm and kN.
const NUT_THREAD: f64 = 130.0;
const NUT_RATING: f64 = 365.0;
/// Sizes that are only drawn and weighed, over the pin's diameter.
const COLLAR: f64 = 1.15;
const NUT_DIAMETER: f64 = 1.35;
const NUT_HEIGHT: f64 = 0.2;
const HOUSING_WALL: f64 = 0.15;
/// In mm, between the housing and the outer arm.
const CLEARANCE: f64 = 20.0;

pub struct Knuckle {
    pub diameter: Term,
    pub span: Term,
    bearing: Bearing,
    nut_rating: Option<Term>,
    weld: Weld,
    mass: Option<Term>,
}

/// The knuckle's outside, for the drawings and the part list.
pub struct Outside {
    pub collar: Term,
    pub housing_diameter: Term,
    pub housing_height: Term,
    pub nut_diameter: Term,
    pub nut_height: Term,
    pub clearance: Term,
}

impl Knuckle {
    pub fn read(form: &mut Form) -> Self {
        form.group("knuckle");
        form.picker("knuckle.size", || {
            let pick = |row| {
                let pick = bearing::pick("knuckle_bearing", row).fill("pin.diameter", row.bore);
                pick.fill("nut.rating", (row.bore == NUT_THREAD).then_some(NUT_RATING))
            };
            roller_bearings().map(pick).collect()
        });
        let knuckle = Self {
            diameter: form.number("pin.diameter", "d", MM, 10.0, 400.0).default(130.0),
            span: form
                .number("knuckle.bearing_span", "s_k", MM, 30.0, 2000.0)
                .adjustable()
                .default(270.0),
            bearing: Bearing::read_inputs(form, "knuckle_bearing", "23026-2CS5"),
            nut_rating: form
                .number("nut.rating", "C_0,N", KN, 1.0, 10_000.0)
                .source(Source::second_hand("SKF KM 26"))
                .optional(Some(NUT_RATING)),
            weld: form.named("pin_weld", Weld::read),
            mass: form
                .number("knuckle.mass", "m_k", KG, 0.0, 10_000.0)
                .follows_parts()
                .optional(Some(0.0)),
        };
        form.set_default("pin_weld.throat", 5.0);
        form.set_default("pin_weld.safety_factor", 2.0);
        Code::confine(form, &["pin_weld.safety_factor"]);
        knuckle
    }

    pub fn outside(&self) -> Outside {
        let d = self.diameter;
        Outside {
            collar: (COLLAR * d / MM.of(5.0)).ceil() * MM.of(5.0),
            housing_diameter: self.bearing.outside_diameter + 2.0 * HOUSING_WALL * d,
            housing_height: self.span + self.bearing.width,
            nut_diameter: NUT_DIAMETER * d,
            nut_height: NUT_HEIGHT * d,
            clearance: MM.of(CLEARANCE),
        }
    }

    /// From the lower bearing's centre to the top of the outer arm.
    pub fn neck(&self) -> Term {
        self.bearing.width / 2.0 + MM.of(CLEARANCE)
    }

    fn check_bearings(&self, c: &mut Calc, root: Carried, margins: &Margins) -> Outcome<Term> {
        c.require_below(
            self.bearing.width,
            self.span,
            MM,
            "knuckle.bearing_span",
            "jib.bearings_overlap",
        )?;
        let radial = c.step("knuckle.radial_force", "F_r", N, root.moment / self.span);
        let axial = c.step("knuckle.axial_force", "F_a", N, root.force);
        let load = c.step(
            "knuckle.equivalent_load",
            "P_0",
            N,
            bearing::roller_static_load(radial, axial, margins.y0),
        );
        self.bearing.check_static(c, load, margins.safety);
        self.bearing.check_seat(c, self.diameter)?;
        let rating = self.nut_rating.unwrap_or_else(|| {
            let size = self.diameter / MM.of(NUT_THREAD);
            let estimate =
                c.step("nut.rating", "C_0,N", KN, KN.of(NUT_RATING) * size.min(size.squared()));
            c.cite(Source::estimate("source.nut_estimate"));
            estimate
        });
        c.check("nut.strength", KN, margins.safety * axial, rating, Source::MECHANICS);
        Ok(radial)
    }
}

impl JibCrane {
    /// Gives what the knuckle puts on the inner arm.
    pub(super) fn check_knuckle(
        &self,
        c: &mut Calc,
        lift: &Lift,
        outer: &Outer,
        margins: &Margins,
    ) -> Outcome<Carried> {
        let (knuckle, d) = (&self.knuckle, self.knuckle.diameter);
        c.group("knuckle");
        let moment = c.step("pin.moment", "M_p", NMM, outer.root.moment);
        let required = self.steel.required_modulus(c, "pin", moment);
        c.step("pin.min_diameter", "d_min", MM, (32.0 * required / pi()).cbrt());
        let radial = knuckle.check_bearings(c, outer.root, margins)?;

        let strength = self.steel.strength(c, "pin", d);
        let pin = Pin {
            diameter: d,
            strength,
            tabulated: None,
            moment: lift.design(moment),
            shear: lift.design(radial),
            axial: Some(lift.design(outer.root.force)),
        };
        c.step("pin.area", "A", MM2, pin.area());
        c.step("pin.stress", "σ_p", MPA, moment / pin.modulus());
        self.steel.check(c, "pin", &strength, WITH_SHEAR, |c| lift.code.pin(c, &pin));

        let pattern =
            Pattern::Rectangle { height: outer.section.height, width: outer.section.width.min(d) };
        let joint = Joint {
            pattern: if outer.section.is_round() {
                Pattern::Ring { diameter: outer.section.height.min(d) }
            } else {
                pattern
            },
            thickness: outer.thinnest_wall(),
            strength: strength.weaker(outer.strength),
            is_lap: false,
        };
        let loads =
            WeldLoads { shear: pin.axial, moment: Some(pin.moment), ..WeldLoads::default() };
        c.named("pin_weld", |c| knuckle.weld.check(c, &lift.code, &joint, &loads))?;
        c.named("pin_weld", |c| {
            knuckle.weld.list(c, 1.0, joint.pattern, self.steel.grade, self.prices.weld_metal)
        });
        c.assume("knuckle.layout");

        self.list_knuckle(c, outer);
        let listed = c.listed_mass("knuckle.listed_mass", "m_k,list", &["knuckle"]);
        let mass = typed_or(c, "knuckle.mass", "m_k", KG, knuckle.mass, listed);
        Ok(Carried {
            force: c.step("knuckle.force", "V_k", N, outer.root.force + mass * gravity()),
            moment,
        })
    }

    fn list_knuckle(&self, c: &mut Calc, outer: &Outer) {
        let (knuckle, prices, grade) = (&self.knuckle, &self.prices, self.steel.grade.id);
        let (d, outside) = (knuckle.diameter, knuckle.outside());
        let (foot, shank) =
            (outer.section.height + outside.clearance, outside.housing_height + outside.nut_height);
        list_bars(c, "pin", 1.0, (self.steel.grade, prices.bar), [outside.collar, foot + shank])
            .weighing(round_mass(outside.collar, foot) + round_mass(d, shank));
        let ring = |outer: Term, bore: Term, height: Term| {
            round_mass(outer, height) - round_mass(bore, height)
        };
        let housing = ring(
            outside.housing_diameter,
            knuckle.bearing.outside_diameter,
            outside.housing_height,
        );
        c.part("knuckle.housing", Category::Material, 1.0)
            .designated(format_args!(
                "⌀{:.0}x{:.0}, {grade}",
                outside.housing_diameter.to(MM),
                outside.housing_height.to(MM)
            ))
            .by_weight(housing, prices.tube);
        knuckle.bearing.list(c, 2.0, prices.knuckle_bearing);
        let nut = ring(outside.nut_diameter, d, outside.nut_height);
        let number = (d.to(MM) / 5.0).round();
        c.part("nut", Category::Fasteners, 1.0)
            .designated(format_args!("KM {number} + MB {number}"))
            .by_weight(nut, prices.nut);
    }

    /// The pin as a made part, lying with its thread to the right.
    pub(super) fn pin_view(&self, solved: &Solved) -> View {
        let (knuckle, outside) = (&self.knuckle, self.knuckle.outside());
        let [d, collar, width, span] =
            in_mm([knuckle.diameter, outside.collar, knuckle.bearing.width, knuckle.span]);
        let shoulder = (solved.outer.section.height + outside.clearance).to(MM);
        let thread = shoulder + outside.housing_height.to(MM);
        let end = thread + outside.nut_height.to(MM);
        let seats = [shoulder + width / 2.0, shoulder + width / 2.0 + span];
        let mut view = View::detail("pin.view");
        view.group("knuckle");
        for seat in seats {
            view.block(Pen::Context, [seat, 0.0], width, knuckle.bearing.outside_diameter.to(MM));
        }
        view.rectangle(Pen::Solid, [0.0, -collar / 2.0], [shoulder, collar / 2.0]);
        view.rectangle(Pen::Solid, [shoulder, -d / 2.0], [end, d / 2.0]);
        let root = 0.47 * d;
        view.line(Pen::Edge, &[[end, root], [thread, root], [thread, -root], [end, -root]]);
        view.line(Pen::Centre, &[[-0.1 * d, 0.0], [end + 0.1 * d, 0.0]]);
        view.above("knuckle.bearing_span", [seats[0], 0.0], [seats[1], 0.0]);
        view.below("", [0.0, 0.0], [shoulder, 0.0]).below("", [thread, 0.0], [end, 0.0]);
        view.below("", [0.0, 0.0], [end, 0.0]).tier(1);
        view.left("", [0.0, -collar / 2.0], [0.0, collar / 2.0]).prefixed("⌀");
        view.right("pin.diameter", [end, -d / 2.0], [end, d / 2.0]).prefixed("⌀");
        view
    }
}
