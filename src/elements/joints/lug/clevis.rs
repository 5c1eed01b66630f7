//! A pin across a rectangular tube, and the two ears that hold it to another member. Every size is chosen
//! to suit, unless it is typed. Read and make each inside `within`.

use super::pin::DIAMETERS;
use super::seat::Seat;
use super::{Outline, Pull, drawing};
use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::elements::joints::member_end::WeldedEnd;
use crate::elements::material::{self, STEELS, rod_mass};
use crate::elements::section;
use crate::elements::workshop::{Shop, plates_of, rounded};
use crate::mechanics::section::Shape;
use crate::structure::{Member, Pin, PinnedPlate, Strength};

/// In mm, between an ear and the tube.
const GAP: f64 = 2.0;
/// The bases that are tried, over the radius.
const BASES: [f64; 3] = [2.5, 3.0, 4.0];
/// The share of a round host's diameter that the ears may span, so that they meet it steeply enough to weld.
const ON_ROUND: f64 = 0.85;

pub struct CrossPin {
    diameter: Option<Term>,
    material: &'static Material,
}

pub struct ClevisInputs {
    pin: CrossPin,
    thickness: Option<Term>,
    weld: WeldedEnd,
}

/// What a pin passes through.
#[derive(Clone, Copy)]
pub struct Tongue<'a> {
    /// `None` for the eye of a bought part, which is as wide as it is high.
    pub tube: Option<&'a Member>,
    pub height: Term,
    pub width: Term,
}

#[derive(Clone, Copy)]
pub struct Clevis {
    /// As it is cut.
    outline: Outline,
    /// In mm: the thickness and the length of any plate under the ears.
    doubler: Option<[f64; 2]>,
    pub throat: Term,
}

impl<'a> Tongue<'a> {
    pub fn of(tube: &'a Member) -> Self {
        Self { tube: Some(tube), height: tube.section.height, width: tube.section.width }
    }

    /// From the face that its ears stand on to the pin, which lets its corners turn.
    pub fn rise(&self) -> Term {
        MM.of(rounded(0.75 * self.height + MM.of(10.0)))
    }

    /// Of its ears' heads.
    pub fn radius(&self) -> Term {
        MM.of(rounded(0.55 * self.height))
    }

    fn wall(&self) -> Term {
        self.tube.map_or(self.width / 2.0, |it| it.section.thickness)
    }
}

impl CrossPin {
    pub fn read(form: &mut Form) -> Self {
        Self {
            diameter: form
                .number("pin.diameter", "d", MM, 3.0, 500.0)
                .folded()
                .follows_parts()
                .optional(None),
            material: form.choice("pin.material", &STEELS).folded().default("C45-QT"),
        }
    }

    /// One that a `force` bends in its middle, as a sheave does. Gives its diameter.
    pub fn make_axle(
        &self,
        c: &mut Calc,
        shop: Shop,
        tongue: Tongue,
        force: Term,
    ) -> Outcome<Term> {
        let check = |c: &mut Calc, d| {
            self.check(c, shop, tongue, d, force / 2.0, tongue.width / 2.0).map(drop)
        };
        let diameter = self.choose(c, shop, tongue, check);
        self.list(c, shop, diameter, tongue.width);
        check(c, diameter).map(|()| diameter)
    }

    fn choose(
        &self,
        c: &mut Calc,
        shop: Shop,
        tongue: Tongue,
        check: impl Fn(&mut Calc, Term) -> Outcome,
    ) -> Term {
        let sizes = DIAMETERS
            .into_iter()
            .filter(|&it| it >= 10.0 && it <= (0.5 * tongue.height.to(MM)).max(10.0));
        c.step("pin.diameter", "d", MM, shop.workshop.choose(self.diameter, sizes, check))
    }

    /// Under a `force` on each of the tube's walls, at this `lever`. Gives its strength.
    fn check(
        &self,
        c: &mut Calc,
        shop: Shop,
        tongue: Tongue,
        d: Term,
        force: Term,
        lever: Term,
    ) -> Outcome<Strength> {
        let hole = d + MM.of(0.5);
        c.require_below(hole, 0.8 * tongue.height, MM, "pin.diameter", "clevis.pin_too_thick")?;
        let strength = material::strength(c, "pin", self.material, d, shop.code.safety_factor);
        let moment = c.step("pin.moment", "M", NM, force * lever);
        shop.code.pin(
            c,
            &Pin { diameter: d, strength, tabulated: None, moment, shear: force, axial: None },
        );
        if let Some(tube) = tongue.tube {
            let ligament = (tongue.height - hole) / 2.0;
            let wall = PinnedPlate {
                thickness: tongue.wall(),
                hole,
                pin_diameter: d,
                beside: ligament,
                beyond: ligament,
                end_radius: None,
                strength: tube.strength,
                pin_strength: Some(strength),
                force,
                side_moment: None,
                repeated: None,
            };
            c.titled("wall", "pinned_wall", |c| shop.code.pinned_plate(c, &wall));
        }
        Ok(strength)
    }

    /// With half a diameter at each end, to secure it.
    fn list(&self, c: &mut Calc, shop: Shop, diameter: Term, grip: Term) {
        let length = MM.of(rounded(grip + diameter));
        let mass = rod_mass(self.material.metal, diameter, length);
        c.part("pin", Category::Material, 1.0)
            .designated(format_args!("RD {}, {}", diameter.to(MM) as f32, self.material.id))
            .cut_to(length)
            .by_weight(mass, shop.workshop.rigging)
            .made_as(|| {
                section::sawn(&Shape::RoundBar { diameter: diameter.to(MM) }, self.material)
            });
    }
}

impl ClevisInputs {
    pub fn read(form: &mut Form) -> Self {
        let pin = CrossPin::read(form);
        let thickness = form
            .number("lug.thickness", "t", MM, 1.0, 200.0)
            .folded()
            .follows_parts()
            .optional(None);
        Self { pin, thickness, weld: WeldedEnd::read(form) }
    }

    /// Chooses, checks and lists it. The design forces on one ear are away from its `host`, along it, and
    /// out of the ear's plane.
    pub fn make(
        &self,
        c: &mut Calc,
        shop: Shop,
        tongue: Tongue,
        host: &Member,
        forces: [Term; 3],
    ) -> Outcome<Clevis> {
        let [normal, along, side] = forces.map(Term::si);
        let (in_plane, radius) = (normal.hypot(along), tongue.radius());
        let pull = |c: &mut Calc, ears: f64| {
            let force = KN.named("F", ears * in_plane.hypot(side) / KN.factor);
            let [angle, side] = [("α", along.atan2(normal)), ("β", side.atan2(in_plane))];
            Pull::of(
                c,
                force,
                DEG.named(angle.0, angle.1.to_degrees()),
                DEG.named(side.0, side.1.to_degrees()),
            )
        };
        let is_on_round = matches!(host.section.shape, Some(Shape::RoundTube { .. }));
        let ear = |d: Term, base: Term| {
            let thickness = self.thickness.unwrap_or(shop.plate((0.5 * d).max(MM.of(8.0))));
            // Off its middle, a round host falls away from the pin.
            let [r, aside] = [host.section.width, tongue.width + thickness + MM.of(2.0 * GAP)]
                .map(|it| it.to(MM) / 2.0);
            let fall = if is_on_round { r - (r * r - aside * aside).max(0.0).sqrt() } else { 0.0 };
            let height = tongue.rise() + MM.of(fall.round());
            Outline {
                thickness,
                radius,
                hole: d + MM.of(0.5),
                narrowed: None,
                height,
                base,
                cheeks: None,
            }
        };
        let check_head = |c: &mut Calc, ear: &Outline, d: Term| {
            let (pull, lever) = (pull(c, 1.0), (ear.thickness + tongue.wall()) / 2.0 + MM.of(GAP));
            let pin = self.pin.check(c, shop, tongue, d, pull.force, lever)?;
            ear.check_head(c, shop.code, &pull, shop.strength(ear.thickness), (d, Some(pin)))?;
            ear.check_body(c, shop.code, &pull, shop.strength(ear.thickness)).map(|()| pull)
        };
        let bases = BASES.map(|times| rounded(times * radius));
        let d = self
            .pin
            .choose(c, shop, tongue, |c, d| check_head(c, &ear(d, MM.of(bases[2])), d).map(drop));

        // Both ears are taken as one in the middle of the host's face, where it is the softest.
        let check_seat = |c: &mut Calc, ear: &Outline, doubler: Term| {
            let loads = ear.loads_at(ear.height, &c.aside(|c| pull(c, 2.0)));
            let seat =
                Seat { member: host, reinforcement: Some(doubler).filter(|it| it.si() > 0.0) };
            seat.check(c, shop.code, ear, &loads);
            seat
        };
        // A doubler is flat, and must leave room for the tongue's corners.
        let room = if is_on_round { 0.0 } else { (tongue.rise() - 0.71 * tongue.height).to(MM) };
        let doubler = |ear: &Outline| {
            let plates = [0.0].into_iter().chain(plates_of(shop.material).filter(|&it| it <= room));
            shop.workshop.choose(None, plates, |c, it| Ok(_ = check_seat(c, ear, it)))
        };
        let weld = |c: &mut Calc, ear: &Outline, pull: &Pull| {
            let seat = check_seat(c, ear, doubler(ear));
            let (joint, loads) = (
                ear.joint(shop.strength(ear.thickness), Some(seat)),
                ear.loads_at(ear.height, pull),
            );
            Ok((seat, self.weld.join(c, shop, &joint, &loads, 2.0)?))
        };
        let base = shop.workshop.choose(None, bases, |c, base| {
            let pull = check_head(c, &ear(d, base), d)?;
            weld(c, &ear(d, base), &pull).map(drop)
        });
        let outline = ear(d, base).named(c);
        let pull = check_head(c, &outline, d)?;
        let (seat, throat) = weld(c, &outline, &pull)?;
        let width = tongue.width + 2.0 * (outline.thickness + MM.of(GAP));
        let face = if is_on_round { ON_ROUND * host.section.width } else { host.section.width };
        c.fits("clevis.width", width, face);
        self.pin.list(c, shop, d, width);
        let height = seat.reinforcement.map_or(outline.height, |it| outline.height - it);
        let outline = Outline { height, ..outline };
        list_plates(c, shop, &outline, seat);
        let doubler =
            seat.reinforcement.map(|it| [it, seat.plates(&outline).1[0]].map(|it| it.to(MM)));
        Ok(Clevis { outline, doubler, throat })
    }
}

fn list_plates(c: &mut Calc, shop: Shop, ear: &Outline, seat: Seat) {
    let sizes = [ear.thickness, ear.base, ear.height + ear.radius];
    shop.workshop
        .list_plates(c, "lug", 2.0, shop.material, sizes)
        .weighing(ear.area() * ear.thickness * material::density(shop.material))
        .profiled(|| drawing::profile(ear, &[0.0]));
    if let Some(thickness) = seat.reinforcement {
        let (count, [length, width]) = seat.plates(ear);
        shop.workshop.list_plates(
            c,
            "seat.doubler",
            count,
            shop.material,
            [thickness, length, width],
        );
    }
}

impl Clevis {
    pub fn hole(&self) -> Term {
        self.outline.hole
    }

    pub fn has_doubler(&self) -> bool {
        self.doubler.is_some()
    }

    /// With its pin at `centre`, and standing along the unit vector `out`.
    pub fn draw(&self, view: &mut View, centre: Point, out: Point) {
        let height = self.outline.height.to(MM);
        let place = |[along, up]: Point| {
            [
                centre[0] + (up - height) * out[0] + along * out[1],
                centre[1] + (up - height) * out[1] - along * out[0],
            ]
        };
        view.polygon(
            Pen::Solid,
            &drawing::profile(&self.outline, &[0.0])
                .points()
                .into_iter()
                .map(place)
                .collect::<Vec<_>>(),
        );
        if let Some([thickness, length]) = self.doubler {
            let corners = [[-0.5, 0.0], [0.5, 0.0], [0.5, -1.0], [-0.5, -1.0]];
            view.polygon(Pen::Solid, &corners.map(|[x, y]| place([x * length, y * thickness])));
        }
        view.circle(Pen::Edge, centre, self.outline.hole.to(MM));
    }
}
