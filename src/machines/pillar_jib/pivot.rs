//! What the jib turns on: a journal through each cap of the spine, in a bearing on a bracket.

use super::{HEAD, JOURNAL, Shape};
use crate::calc::Place;
use crate::calc::made::Profile;
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, Bearing, BearingKind};
use crate::elements::drives::bearing::{STATIC_RULE, roller_static_load};
use crate::elements::joints::gusset::{Gusset, GussetInputs, Propping};
use crate::elements::joints::member_end::WeldedEnd;
use crate::elements::joints::weld::{Joint, Pattern, WeldLoads};
use crate::elements::material::rod_mass;
use crate::elements::section;
use crate::elements::workshop::{Shop, plates_of, rounded};
use crate::mechanics::section::Shape as Outline;
use crate::structure::fatigue::{Cycle, Spot};
use crate::structure::{Detail, Member, Pin, PinnedPlate};

/// On the design load, for a bearing that only swings.
const STATIC_SAFETY: f64 = 1.2;
/// The greatest in the catalogue, for a bearing that has none listed.
const AXIAL_FACTOR: f64 = 2.8;
/// In mm: from a cap to its bearing, and the rim of a bracket round the pillar.
pub const GAP: f64 = 15.0;
const RIM: f64 = 50.0;
/// A bracket's radius round its bearing, over that bearing's diameter.
pub const NOSE: f64 = 1.25;

pub struct PivotInputs {
    journal: Option<Term>,
    cap: Option<Term>,
    cap_weld: WeldedEnd,
    price: Term,
    bracket: Option<Term>,
    bracket_weld: WeldedEnd,
    rib: GussetInputs,
}

/// Design forces: on the worse bearing, and down on the lower one.
#[derive(Clone, Copy)]
pub struct Reactions {
    pub radial: Term,
    pub thrust: Term,
}

pub struct Pivot {
    pub bearing: &'static Bearing,
    /// The thicknesses of the caps and the brackets.
    pub plates: [Term; 2],
    pub cap_throat: Term,
    /// In mm: from an end of the spine to the middle of its bearing.
    pub standoff: f64,
    pub rib: Gusset,
}

fn size(form: &mut Form, key: &'static str, symbol: &'static str) -> Option<Term> {
    form.number(key, symbol, MM, 5.0, 300.0).folded().follows_parts().optional(None)
}

impl PivotInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("pivot");
        let (journal, cap) =
            (size(form, "journal.diameter", "d"), size(form, "cap.thickness", "t_c"));
        let cap_weld = form.within("cap", WeldedEnd::read);
        let price =
            form.price("price.bearing", CZK_PER_KG, Source::estimate("source.no_quotation"));
        let price = price.default(700.0);
        form.group("bracket");
        let bracket = size(form, "bracket.thickness", "t_b");
        let bracket_weld = form.within("bracket", WeldedEnd::read);
        form.group("rib");
        let rib = form.within("rib", GussetInputs::read);
        Self { journal, cap, cap_weld, price, bracket, bracket_weld, rib }
    }

    /// Chooses, checks and lists it all. The brackets feel the `swing` of slewing, and the journals do not.
    pub fn make(
        &self,
        c: &mut Calc,
        shop: Shop,
        shape: &Shape,
        forces: Reactions,
        swing: Cycle,
    ) -> Outcome<Pivot> {
        c.group("pivot");
        let stock = || {
            bearings::of_kind(BearingKind::SphericalRoller).filter(|it| it.name.starts_with("222"))
        };
        let suits = |it: &&Bearing| match self.journal {
            Some(typed) => it.bore >= typed.to(MM) - 1e-6,
            None => {
                let cap = self.choose_cap(shop, &shape.spine, it, forces);
                shop.workshop.accepts(|c| {
                    check_journal(c, shop, (it, cap), forces);
                    Ok(())
                })
            }
        };
        let bearing = stock().find(suits).or(stock().last());
        let bearing = bearing.ok_or_else(|| c.refusal("journal.diameter", "number.empty"))?;
        let cap = self.choose_cap(shop, &shape.spine, bearing, forces);
        let cap = c.step("cap.thickness", "t_c", MM, cap);
        check_journal(c, shop, (bearing, cap), forces);
        let cap_throat = self.make_caps(c, shop, &shape.spine, (bearing, cap), forces)?;
        let standoff = cap + lever(bearing, cap);
        if shape.pillar.is_some() {
            let room = MM.of(JOURNAL + HEAD / 2.0);
            c.fits("pivot.on_pillar", standoff, room);
        }
        let length = MM.of(rounded(standoff + MM.of(bearing.width / 2.0 + GAP)));
        let d = MM.of(bearing.bore);
        let mass = rod_mass(shop.material.metal, d, length);
        c.part("journal", Category::Material, 2.0)
            .designated(format_args!("RD {}, {}", bearing.bore, shop.material.id))
            .cut_to(length)
            .by_weight(mass, shop.workshop.plate_price())
            .made_as(|| {
                section::sawn(&Outline::RoundBar { diameter: bearing.bore }, shop.material)
            });
        let housed = KG.of(2.5 * bearing.mass);
        c.part("bearing", Category::Bought, 2.0)
            .designated(bearing.name)
            .by_weight(housed, self.price);
        c.assume("pivot.housed");

        let code = shop.code.cycling(swing);
        let bracket =
            self.make_brackets(c, Shop { code: &code, ..shop }, shape, bearing, forces.radial)?;
        c.group("rib");
        let lever = MM.named("a", shape.pivot - shape.radius());
        let job = Propping {
            tube: shape.pillar.as_ref(),
            outstand: lever,
            force: forces.thrust,
            lever,
            count: 1.0,
        };
        let rib = c.within("rib", |c| self.rib.make(c, shop, &job))?;
        Ok(Pivot { bearing, plates: [cap, bracket], cap_throat, standoff: standoff.to(MM), rib })
    }

    fn choose_cap(&self, shop: Shop, spine: &Member, bearing: &Bearing, forces: Reactions) -> Term {
        shop.workshop.choose(self.cap, plates_of(shop.material), |c, t| {
            check_cap(c, shop, spine, (bearing, t), forces);
            Ok(())
        })
    }

    /// They lie on the spine's ends. Gives the throat of their welds.
    fn make_caps(
        &self,
        c: &mut Calc,
        shop: Shop,
        spine: &Member,
        (bearing, t): (&Bearing, Term),
        forces: Reactions,
    ) -> Outcome<Term> {
        let (d, section, Reactions { radial, thrust }) =
            (MM.named("d", bearing.bore), &spine.section, forces);
        check_cap(c, shop, spine, (bearing, t), forces);
        c.fits("cap.room", d, 0.75 * section.width.min(section.height));
        let [length, width] = [section.height, section.width].map(|it| rounded(it + MM.of(20.0)));
        let sizes = [t, MM.of(length), MM.of(width)];
        shop.workshop.list_plates(c, "cap", 2.0, shop.material, sizes).profiled(|| {
            Profile::rectangle(length, width).with_hole([length / 2.0, width / 2.0], bearing.bore)
        });
        let joint = Joint {
            pattern: Pattern::round(section),
            thickness: section.thickness.min(t),
            strength: spine.strength.weaker(shop.strength(t)),
            is_lap: false,
        };
        let loads = WeldLoads {
            shear: Some(radial),
            moment: Some(radial * (lever(bearing, t) + t)),
            normal: Some(thrust),
            ..WeldLoads::default()
        };
        c.within("cap", |c| self.cap_weld.join(c, shop, &joint, &loads, 2.0))
    }

    /// A level plate round the pillar, or on the wall. The force can point any way. Gives its thickness.
    fn make_brackets(
        &self,
        c: &mut Calc,
        shop: Shop,
        shape: &Shape,
        bearing: &Bearing,
        force: Term,
    ) -> Outcome<Term> {
        c.group("bracket");
        let (hole, radius) =
            (bearing.outside_diameter, rounded(MM.of(NOSE * bearing.outside_diameter)));
        let back = shape.pillar.map_or(1.5 * radius, |_| (shape.radius() + RIM).max(radius));
        let (a, b) = (
            MM.named("a", shape.pivot - shape.radius()),
            MM.named("b", 2.0 * (back - RIM).max(radius)),
        );
        c.fits("bracket.room", MM.of(0.65 * hole), a);
        let check = |c: &mut Calc, t: Term| {
            let (ligament, hole) = (MM.named("e", radius - hole / 2.0), MM.named("D", hole));
            let plate = PinnedPlate {
                thickness: t,
                hole,
                pin_diameter: hole,
                beside: ligament,
                beyond: ligament,
                end_radius: Some(MM.named("R", radius)),
                strength: shop.strength(t),
                pin_strength: None,
                force,
                side_moment: None,
                repeated: None,
            };
            c.within("bracket", |c| shop.code.pinned_plate(c, &plate));
            let stress = c.step(
                "bracket.stress",
                "σ",
                MPA,
                force / (b * t) + 6.0 * force * a / (t * b.squared()),
            );
            c.check("bracket.strength", MPA, stress, shop.limit(t), Source::MECHANICS);
            Ok(())
        };
        let plates = plates_of(shop.material).filter(|&it| it >= bearing.width / 2.0);
        let t = c.step(
            "bracket.thickness",
            "t_b",
            MM,
            shop.workshop.choose(self.bracket, plates, check),
        );
        check(c, t)?;

        let behind = if shape.pillar.is_some() { back } else { 0.0 };
        let sizes = [t, MM.of(behind + shape.pivot + radius), MM.of(2.0 * back)];
        let outline = || {
            let nose = ([shape.pivot, 0.0], radius);
            let plate = match shape.pillar {
                Some(_) => Profile::around(&[([0.0; 2], back), nose])
                    .with_hole([0.0; 2], (2.0 * shape.radius() + 2.0).ceil()),
                None => Profile::around(&[([0.0, -back], 0.0), nose, ([0.0, back], 0.0)]),
            };
            plate.with_hole(nose.0, hole)
        };
        let row = shop.workshop.list_plates(c, "bracket", 2.0, shop.material, sizes);
        row.mass_each *= outline().area() / (sizes[1] * sizes[2]).to(MM2);
        row.profiled(outline);

        let (shear, none) = (Some(force), WeldLoads::default());
        let (pattern, loads, host) = match &shape.pillar {
            Some(Member { section, strength }) => {
                let loads =
                    WeldLoads { shear, torque: Some(force * MM.named("e", shape.pivot)), ..none };
                (Pattern::Ring { diameter: section.height }, loads, (section.thickness, *strength))
            }
            None => {
                let loads = WeldLoads { normal: shear, shear, moment: Some(force * a), ..none };
                (
                    Pattern::TwoLines { height: MM.named("b", 2.0 * back), width: t },
                    loads,
                    (t, shop.strength(t)),
                )
            }
        };
        let joint = Joint {
            pattern,
            thickness: t.min(host.0),
            strength: shop.strength(t).weaker(host.1),
            is_lap: false,
        };
        c.within("bracket", |c| self.bracket_weld.join(c, shop, &joint, &loads, 2.0))?;
        Ok(t)
    }
}

/// From a `cap` of this thickness to the middle of its bearing, which is never nearer the spine than
/// the frame has it.
fn lever(bearing: &Bearing, cap: Term) -> Term {
    MM.named("l", (bearing.width / 2.0 + GAP).max(JOURNAL - cap.to(MM)))
}

/// A journal is fitted in its cap, and levers against the hole.
fn check_cap(
    c: &mut Calc,
    shop: Shop,
    Member { section, .. }: &Member,
    (bearing, t): (&Bearing, Term),
    Reactions { radial, thrust }: Reactions,
) {
    let (d, moment) = (MM.named("d", bearing.bore), radial * (lever(bearing, t) + t / 2.0));
    let pressure = radial / (d * t) + 6.0 * moment / (d * t.squared());
    let pressure = c.step("cap.pressure", "p", MPA, pressure);
    let bending = (3.0 * moment + 0.75 * thrust * section.height)
        / (section.width.min(2.0 * d) * t.squared());
    let bending = c.step("cap.stress", "σ", MPA, bending);
    c.check("cap.strength", MPA, pressure.max(bending), shop.limit(t), Source::MECHANICS);
}

fn check_journal(
    c: &mut Calc,
    shop: Shop,
    (bearing, cap): (&Bearing, Term),
    Reactions { radial, thrust }: Reactions,
) {
    let listed = bearing.source.into();
    let d = c.solved("journal.diameter", "d", MM, bearing.bore * MM.factor, listed, &[]);
    let rating = c.solved("bearing.static_rating", "C_0", KN, bearing.static_rating, listed, &[]);
    let axial = ONE.named("Y_0", bearing.static_axial_factor.unwrap_or(AXIAL_FACTOR));
    let load = ONE.named("s_0", STATIC_SAFETY) * roller_static_load(radial, thrust, axial);
    let load = c.step("bearing.required_static", "C_0,min", KN, load);
    c.check("bearing.static", KN, load, rating, STATIC_RULE);
    let moment = c.step("journal.moment", "M", KNM, radial * lever(bearing, cap));
    let (strength, axial) = (shop.strength(d), Some(thrust));
    let pin = Pin { diameter: d, strength, tabulated: None, moment, shear: radial, axial };
    c.named("journal", |c| shop.code.pin(c, &pin));
    let range = ONE.named("r_f", shop.code.working_share())
        * (moment / pin.modulus() + thrust / pin.area());
    let spot = Spot { normal: Some(range), ..Spot::new(Detail::Stiffener, d, strength) };
    shop.code.fatigue(c, ("journal.toe", "weld_toe"), &spot, &Place::default());
}
