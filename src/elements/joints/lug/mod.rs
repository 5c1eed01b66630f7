//! A lifting lug: a round-headed plate, welded on both sides, with the pin of a fork or a shackle.
//! `Lug` has every size typed, and a machine's `Padeye` chooses its own. Inside `within`, either can
//! be used any number of times.

mod clevis;
mod drawing;
mod mounted;
mod padeye;
mod pin;
mod plate;
mod seat;
mod shackle;

pub use clevis::{Clevis, ClevisInputs, CrossPin, Tongue};
pub use padeye::{Footing, Job, Padeye, PadeyeInputs};
use pin::Pin;
pub use plate::{Cheeks, Outline};
use seat::Seat;

use super::weld::Weld;
use crate::calc::made::Made;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{SectionHandle, Sections};
use crate::codes::Code;
use crate::elements::material::{self, STRUCTURAL_STEELS, density};
use crate::elements::section;
use crate::structure::Member;
use shackle::{Shackle, ShackleInputs};

pub const PRACTICE: Source = Source::customary("source.lug");
const PRICES: Source = Source::estimate("source.no_quotation");
const RADII: [f64; 15] =
    [15., 20., 25., 30., 35., 40., 50., 60., 70., 80., 100., 125., 160., 200., 250.];

pub struct Lug {
    /// Of the plate, the pin and the weld.
    groups: [&'static str; 3],
    safety_factor: Term,
    thickness: Term,
    radius: Term,
    hole: Option<Term>,
    width: Option<Term>,
    height: Option<Term>,
    base: Option<Term>,
    cheek: Term,
    material: &'static Material,
    shackle: ShackleInputs,
    pin: Pin,
    weld: Weld,
    host: Option<SectionHandle>,
    host_material: &'static Material,
    reinforcement: Term,
    /// Of plate, weld metal and a shackle.
    prices: [Term; 3],
}

/// A sling's design force, and its parts.
pub struct Pull {
    force: Term,
    /// From the lug's axis, in the plate's plane.
    angle: Term,
    side_angle: Term,
    normal: Term,
    along: Term,
    side: Term,
}

impl Pull {
    /// `side_angle` is out of the plate's plane.
    pub fn of(c: &mut Calc, force: Term, angle: Term, side_angle: Term) -> Self {
        let force = c.step("lug.design_force", "F_d", KN, force);
        Self {
            force,
            angle,
            side_angle,
            normal: c.step("lug.normal_force", "F_n", KN, force * side_angle.cos() * angle.cos()),
            along: c.step("lug.along_force", "F_a", KN, force * side_angle.cos() * angle.sin()),
            side: c.step("lug.side_force", "F_s", KN, force * side_angle.sin()),
        }
    }
}

impl Lug {
    /// `groups` are those of its plate, its pin and its weld, which may be one.
    pub fn read(form: &mut Form, groups: [&'static str; 3], safety_factor: Term) -> Self {
        form.group(groups[0]);
        let thickness = form.number("lug.thickness", "t", MM, 1.0, 200.0).plates().default(20.0);
        let radius = form.number("lug.radius", "R", MM, 5.0, 1000.0).sizes(&RADII).default(50.0);
        let hole = form.number("lug.hole", "d_0", MM, 3.0, 600.0).follows_parts().optional(None);
        let width = form
            .number("lug.width", "w_0", MM, 5.0, 2000.0)
            .folded()
            .follows_parts()
            .optional(None);
        let height = form.number("lug.height", "h", MM, 5.0, 2000.0).adjustable().optional(None);
        let base = form.number("lug.base", "L", MM, 10.0, 4000.0).adjustable().optional(None);
        let cheek = form.number("lug.cheek_thickness", "t_c", MM, 0.0, 100.0).default(0.0);
        let material = *form.choice("lug.material", &STRUCTURAL_STEELS).default("S355");
        form.group(groups[1]);
        let (shackle, pin) = (ShackleInputs::read(form), Pin::read(form));
        form.group(groups[2]);
        let weld = Weld::read(form);
        form.set_default("weld.throat", 6.0);
        form.set_default("weld.safety_factor", 2.0);
        let host = form.section("seat.section", &Sections::ALL).optional(None);
        let host_material =
            *form.choice("seat.material", &STRUCTURAL_STEELS).folded().default("S235");
        let reinforcement =
            form.number("seat.reinforcement", "t_s", MM, 0.0, 200.0).folded().default(0.0);
        let prices = [("price.plate", 70.0), ("price.weld", 900.0), ("price.rigging", 300.0)];
        let prices = prices.map(|(key, price)| form.price(key, CZK_PER_KG, PRICES).default(price));
        Self {
            groups,
            safety_factor,
            thickness,
            radius,
            hole,
            width,
            height,
            base,
            cheek,
            material,
            shackle,
            pin,
            weld,
            host,
            host_material,
            reinforcement,
            prices,
        }
    }

    fn shackle(&self) -> Option<Shackle> {
        self.shackle.size.and(self.shackle.candidates().next())
    }

    fn outline(&self, c: &mut Calc) -> Outcome<Outline> {
        let Self { thickness, radius, cheek, .. } = *self;
        let (pin, usual_hole) =
            self.shackle().map_or((self.pin.diameter, self.pin.diameter + MM.of(1.0)), |it| {
                (it.pin(), it.hole())
            });
        let mut size = |key, symbol, typed: Option<Term>, usual| {
            c.step(key, symbol, MM, typed.unwrap_or(usual))
        };
        let hole = size("lug.hole", "d_0", self.hole, usual_hole);
        let height = size("lug.height", "h", self.height, 1.2 * radius);
        let base = size("lug.base", "L", self.base, 3.0 * radius);
        let cheeks = (cheek.si() > 0.0).then(|| Cheeks::usual(cheek, radius, hole));
        let outline =
            Outline { thickness, radius, hole, narrowed: self.width, height, base, cheeks };
        outline.refuse_impossible(c, pin)?;
        Ok(outline)
    }

    /// Also lists and draws it. `at_rest` is the sling's force with no factor.
    pub fn check(&self, c: &mut Calc, code: &Code, pull: &Pull, at_rest: Term) -> Outcome {
        let code = &code.by_ratio();
        self.shackle.refuse_bare_rating(c)?;
        c.group(self.groups[0]);
        let outline = self.outline(c)?;
        c.group(self.groups[1]);
        let pin = if let Some(shackle) = self.shackle() {
            shackle.check_rating(c, at_rest, pull.side_angle);
            shackle.check_fit(c, &outline, None);
            (shackle.pin(), None)
        } else {
            let pin = self.pin.check(c, code, &outline, pull.force, self.safety_factor);
            c.not_checked("lug.fork");
            (pin.diameter, Some(pin.strength))
        };

        c.group(self.groups[0]);
        let strength =
            material::strength(c, "lug", self.material, outline.thickness, self.safety_factor);
        outline.check_head(c, code, pull, strength, pin)?;
        outline.check_body(c, code, pull, strength)?;

        c.group(self.groups[2]);
        let (host, loads) = (self.host(c), outline.loads_at(outline.height, pull));
        let reinforcement = Some(self.reinforcement).filter(|it| it.si() > 0.0);
        let seat = host.as_ref().map(|member| Seat { member, reinforcement });
        self.weld.check(c, code, &outline.joint(strength, seat), &loads)?;
        match seat {
            Some(seat) => seat.check(c, code, &outline, &loads),
            None => c.not_checked("lug.beneath"),
        }
        c.assume("lug.side_force_at_edge");
        c.not_checked("lug.lamellar_tearing");
        self.list(c, &outline);
        c.draw(|| drawing::views(self, &outline, pull));
        c.draw(|| drawing::assembly(self, &outline));
        Ok(())
    }

    fn host(&self, c: &mut Calc) -> Option<Member> {
        let section = section::of(self.host.as_ref()?, self.host_material.metal);
        let strength = material::strength(
            c,
            "seat",
            self.host_material,
            section.thickness,
            self.safety_factor,
        );
        Some(Member { section, strength })
    }

    /// The plate is priced by the rectangle that it is cut from.
    fn list(&self, c: &mut Calc, outline: &Outline) {
        let (Outline { thickness, radius, height, base, .. }, [plate, weld, rigging]) =
            (*outline, self.prices);
        let per_area = thickness * density(self.material);
        let [t, length, overall] =
            [thickness, base, height + radius].map(|size| size.to(MM) as f32);
        c.group(self.groups[0]);
        c.part("lug", Category::Material, 1.0)
            .designated(format_args!("P{t} × {length} × {overall}, {}", self.material.id))
            .weighing(outline.area() * per_area)
            .priced_by(base * (height + radius) * per_area, plate)
            .made_as(|| {
                Made::plate(self.material.id, thickness.to(MM), drawing::profile(outline, &[0.0]))
            });
        if let Some(cheeks) = outline.cheeks {
            let mass = outline.cheek_mass(self.material);
            let [t, diameter] =
                [cheeks.thickness, 2.0 * cheeks.radius].map(|size| size.to(MM) as f32);
            c.part("lug.cheek", Category::Material, 2.0)
                .designated(format_args!("P{t} × ⌀{diameter}, {}", self.material.id))
                .by_weight(mass, plate)
                .made_as(|| {
                    Made::plate(self.material.id, cheeks.thickness.to(MM), drawing::cheek(outline))
                });
        }
        c.group(self.groups[1]);
        match self.shackle() {
            Some(shackle) => shackle.list(c, 1.0, rigging),
            None => self.pin.list(c, outline),
        }
        c.group(self.groups[2]);
        self.weld.list(c, 1.0, outline.pattern(), self.material, weld);
    }
}
