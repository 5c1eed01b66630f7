//! What a welded machine costs, and how its small parts are chosen where they are left empty.

use crate::calc::made::{Made, Profile};
use crate::calc::prelude::*;
use crate::calc::{Part as Row, Region, Unit};
use crate::catalogue::materials::Material;
use crate::catalogue::plates;
use crate::catalogue::sections::{SectionHandle, SectionRow};
use crate::codes::Code;
use crate::elements::{material, section};
use crate::structure::{Member, Part, Strength, Structure};

const ESTIMATE: Source = Source::estimate("source.no_quotation");
/// In mm: a thinner wall is not welded as a structural one is.
const THINNEST_WALL: f64 = 2.5;
/// The highest utilisation at which a part is chosen, unless that is typed.
const USUAL_TARGET: f64 = 0.9;
/// In hours: for setting up, and for each kilogram that is cut, fitted and tested.
const HOURS: [f64; 2] = [4.0, 0.015];

pub struct Workshop {
    /// The highest utilisation at which a part is chosen.
    pub target: f64,
    section: Term,
    plate: Term,
    pub weld: Term,
    pub rigging: Term,
    paint: Term,
    labour: Term,
}

/// What a machine's small parts are checked to, chosen by, and made of.
#[derive(Clone, Copy)]
pub struct Shop<'a> {
    pub code: &'a Code,
    pub workshop: &'a Workshop,
    pub material: &'static Material,
}

impl Shop<'_> {
    /// Of a plate or a bar, with no step of its own.
    pub fn strength(&self, thickness: Term) -> Strength {
        material::unnamed(self.material, thickness, self.code.safety_factor)
    }

    /// The stress that it may have.
    pub fn limit(&self, thickness: Term) -> Term {
        self.code.stress_limit(&self.strength(thickness))
    }

    /// The thinnest plate that is no thinner than `least`.
    pub fn plate(&self, least: Term) -> Term {
        let found = plates_of(self.material).find(|&it| it >= least.to(MM) - 1e-9);
        found.map_or(least, |it| MM.of(it))
    }
}

impl Workshop {
    pub fn read(form: &mut Form) -> Self {
        form.group("work");
        let target =
            form.factor("parts.target", "u", 0.05, 1.0).sizes(&[0.2, 0.35, 0.5, 0.65, 0.8, 0.9]);
        let target = target.default(USUAL_TARGET).si();
        let mut price = |key, unit: Unit, default| form.price(key, unit, ESTIMATE).default(default);
        Self {
            target,
            section: price("price.section", CZK_PER_KG, 40.0),
            plate: price("price.plate", CZK_PER_KG, 70.0),
            weld: price("price.weld", CZK_PER_KG, 900.0),
            rigging: price("price.rigging", CZK_PER_KG, 300.0),
            paint: price("price.paint", CZK_PER_M2, 250.0),
            labour: price("price.labour", CZK_PER_HOUR, 750.0),
        }
    }

    /// For a machine that prices all but its plates and welds by itself.
    pub fn for_plates(plate: Term, weld: Term) -> Self {
        let [section, rigging, paint, labour] =
            [CZK_PER_KG, CZK_PER_KG, CZK_PER_M2, CZK_PER_HOUR].map(|unit| unit.of(0.0));
        Self { target: USUAL_TARGET, section, plate, weld, rigging, paint, labour }
    }

    /// Whether the checks of `work` hold with the margin asked for. It is written on scrap paper.
    pub fn accepts(&self, work: impl FnOnce(&mut Calc) -> Outcome) -> bool {
        Calc::excess(self.target, work) == 0.0
    }

    /// The typed size, or the first of `sizes` that is accepted, or else the one that comes nearest.
    pub fn choose(
        &self,
        typed: Option<Term>,
        sizes: impl IntoIterator<Item = f64>,
        work: impl Fn(&mut Calc, Term) -> Outcome,
    ) -> Term {
        typed.unwrap_or_else(|| {
            let mut nearest = (MM.of(0.0), f64::INFINITY);
            for size in sizes.into_iter().map(|it| MM.of(it)) {
                let excess = Calc::excess(self.target, |c| work(c, size));
                if excess < nearest.1 || nearest.1 == f64::INFINITY {
                    nearest = (size, excess);
                }
                if excess == 0.0 {
                    break;
                }
            }
            nearest.0
        })
    }

    pub fn plate_price(&self) -> Term {
        self.plate
    }

    /// Cut to the next whole millimetre, with square ends.
    pub fn list_pieces<'c>(
        &self,
        c: &'c mut Calc,
        key: &'static str,
        count: f64,
        stock: (&SectionRow, &Material),
        length: Term,
    ) -> &'c mut Row {
        let length = MM.of((length.to(MM) - 1e-6).ceil());
        section::list_pieces(c, key, count, stock, length, self.section).made_as(|| {
            section::sawn(
                &stock.0.shape,
                section::grade_as_bought(stock.0, stock.1).unwrap_or(stock.1),
            )
        })
    }

    /// Plates that are cut from a rectangle of this thickness, length and width, and priced by it.
    pub fn list_plates<'c>(
        &self,
        c: &'c mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        sizes: [Term; 3],
    ) -> &'c mut Row {
        let mass = sizes[0] * sizes[1] * sizes[2] * material::density(material);
        let [thickness, length, width] = sizes.map(|size| size.to(MM));
        let row = c.part(key, Category::Material, count);
        let row = row.designated(format_args!(
            "P{} × {length:.0} × {width:.0}, {}",
            thickness as f32, material.id
        ));
        row.by_weight(mass, self.plate)
            .made_as(|| Made::plate(material.id, thickness, Profile::rectangle(length, width)))
    }

    /// Plates as thick as an open section's web, which fill this `share` of its depth on one side.
    pub fn list_stiffeners(
        &self,
        c: &mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        member: &Member,
        share: f64,
    ) {
        let Some(web) = member.section.shape.and_then(|shape| shape.web()) else { return };
        let thickness =
            plates_of(material).find(|&it| it >= web.thickness).unwrap_or(web.thickness);
        let sizes = [
            thickness,
            (share * web.depth).floor(),
            ((web.flange_width - web.thickness) / 2.0).floor(),
        ];
        self.list_plates(c, key, count, material, sizes.map(|it| MM.of(it)))
            .profiled(|| stiffener(member, [sizes[1], sizes[2]]));
    }

    /// Lists the paint on this `area` and the hours for what is listed so far.
    pub fn finish(&self, c: &mut Calc, area: Term) {
        c.group("work");
        let mass = c.listed_mass("work.mass", "m_0", &[]);
        let hours = c.step(
            "work.hours",
            "t",
            HOUR,
            HOUR.of(HOURS[0]) + HOUR.of(HOURS[1]) * mass / KG.of(1.0),
        );
        c.cite(ESTIMATE);
        c.part("work.paint", Category::Finish, 1.0).priced_by(area, self.paint);
        c.part("work.labour", Category::Labour, 1.0).priced_by(hours, self.labour);
    }
}

/// The outline of a plate across an open section. Its corners are sniped to clear the root radii.
pub fn stiffener(member: &Member, [length, width]: [f64; 2]) -> Profile {
    let Some(web) = member.section.shape.and_then(|shape| shape.web()) else {
        return Profile::rectangle(length, width);
    };
    let snipe =
        rounded(MM.of(web.root_radius.max(10.0))).min(0.4 * width.min(length)).max(web.root_radius);
    let mut corners = vec![[0.0, snipe], [snipe, 0.0]];
    if length > web.depth - snipe {
        corners.extend([[length - snipe, 0.0], [length, snipe]]);
    } else {
        corners.push([length, 0.0]);
    }
    Profile::polygon(&[corners, vec![[length, width], [0.0, width]]].concat())
}

/// In mm, thinnest first: the plates that go with a material.
pub fn plates_of(material: &Material) -> impl DoubleEndedIterator<Item = f64> + Clone {
    let region = if material.region == Region::America { Region::America } else { Region::Europe };
    plates::all()
        .iter()
        .filter(move |plate| plate.region == region && plate.thickness > 4.5)
        .map(|plate| plate.thickness)
}

/// A length rounded up to 5 mm.
pub fn rounded(length: Term) -> f64 {
    (length.to(MM) / 5.0 - 1e-9).ceil() * 5.0
}

/// About the surface of a piece of this length.
pub fn surface(member: &Member, length: Term) -> Term {
    let sides = if member.section.shape.is_some_and(|it| it.is_hollow()) { 2.0 } else { 4.0 };
    (2.0 * member.section.height + sides * member.section.width) * length
}

/// As `add_stock`, for a choice of sections some of which are too thin to weld.
pub fn add_part(
    c: &mut Calc,
    s: &mut Structure,
    code: &Code,
    name: &'static str,
    row: &SectionHandle,
    material: &'static Material,
) -> (usize, Member) {
    let (part, member) = add_stock(c, s, code, name, row, material);
    let (least, own) = (MM.named("t_min", THINNEST_WALL), member.section.thinnest_wall());
    c.named(name, |c| _ = c.check("part.weldable", MM, least, own, Source::customary("")).fit());
    (part, member)
}

/// Makes a stock section a part of the structure, with its properties written in the group `name`.
pub fn add_stock(
    c: &mut Calc,
    s: &mut Structure,
    code: &Code,
    name: &'static str,
    row: &SectionHandle,
    material: &'static Material,
) -> (usize, Member) {
    c.group(name);
    section::warn_of_form(c, row, material);
    let section = section::describe(c, name, row, material.metal);
    let member = Member {
        section,
        strength: material::strength(c, name, material, section.thickness, code.safety_factor),
    };
    let part = s.part(Part::new(name, member));
    s.stock.push((part, row.clone(), material));
    (part, member)
}
