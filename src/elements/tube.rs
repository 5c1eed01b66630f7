//! A welded member of rectangular hollow section, given by its dimensions.

use std::fmt;
use std::sync::Arc;

use super::material::{self, WELDED_METALS};
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::catalogue::materials::{Material, MaterialKind};
use crate::catalogue::sections::{self, Family, Process, SectionRow};
use crate::codes::Code;
use crate::mechanics::section::{RectangularTube, SectionProperties, Shape};
use crate::structure::stress::in_shear;
use crate::structure::{self, Demand, Forces, Part, Section, Structure};

const YIELD_LINES: Source = Source::derived("source.face_yield_lines");

const RELEASED: ReleasedIds =
    &[("member.wall_slenderness", "tube.slenderness"), ("member.allowable", "tube.allowable")];

/// In mm: the boxes that are offered beyond the stock tubes, to be welded from plates.
const BOX_HEIGHTS: [f64; 6] = [600.0, 700.0, 800.0, 900.0, 1000.0, 1200.0];
const BOX_WIDTHS: [f64; 5] = [300.0, 400.0, 500.0, 600.0, 800.0];
const BOX_WALLS: [f64; 7] = [10.0, 12.0, 15.0, 20.0, 25.0, 30.0, 40.0];

/// Which way up the stock sizes are offered.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lying {
    Upright,
    EitherWay,
}

/// Its inputs and results are named `<name>.height` and so on.
pub struct Tube {
    pub name: &'static str,
    pub height: Term,
    pub width: Term,
    pub wall: Term,
    corner_radius: Term,
    pub material: &'static Material,
}

/// A tube whose section and strength have been worked out.
pub struct Member<'a> {
    pub tube: &'a Tube,
    pub section: Section,
    /// Next to a weld.
    pub strength: structure::Strength,
    unwelded: Term,
    /// The stress that its walls may reach.
    pub allowable: Term,
}

fn picks(row: &SectionRow, lying: Lying) -> Vec<Pick> {
    let Shape::RectangularTube(tube) = row.shape else { return Vec::new() };
    let material = if row.family == Family::AluminiumTube { "6060-T66" } else { "S355" };
    let pick = |label: String, height: f64, width: f64| {
        let sized = Pick::new(label)
            .fill("tube.height", height)
            .fill("tube.width", width)
            .fill("tube.wall", tube.wall);
        sized
            .fill("tube.corner_radius", (tube.outer_radius * 100.0).round() / 100.0)
            .fill("tube.material", material)
            .source(row.source.into())
    };
    let mut picks = vec![pick(row.name.clone(), tube.height, tube.width)];
    if lying == Lying::EitherWay && tube.height > tube.width {
        picks.push(pick(format!("{} ↻", row.name), tube.width, tube.height));
    }
    picks
}

/// Those whose walls are about stocky enough to yield.
fn welded_boxes() -> impl Iterator<Item = Pick> {
    let outsides = BOX_HEIGHTS.into_iter().flat_map(|h| BOX_WIDTHS.map(|b| [h, b]));
    let sizes = outsides.flat_map(|[h, b]| BOX_WALLS.map(|t| [h, b, t]));
    sizes.filter(|[h, b, t]| b.max(0.4 * h) < 36.0 * t).map(|[h, b, t]| {
        let pick = Pick::new(format!("□ {h}x{b}x{t}")).source(Source::assumed("source.welded_box"));
        let sized = pick.fill("tube.height", h).fill("tube.width", b).fill("tube.wall", t);
        sized.fill("tube.corner_radius", 0).fill("tube.material", "S355")
    })
}

impl Tube {
    pub fn read(
        form: &mut Form,
        name: &'static str,
        [height, width, wall]: [f64; 3],
        lying: Lying,
    ) -> Self {
        form.named(name, |form| {
            form.picker("tube.size", || {
                let families =
                    [Family::AluminiumTube, Family::ColdFormedTube, Family::HotFinishedTube];
                families
                    .into_iter()
                    .flat_map(sections::everyday)
                    .flat_map(|row| picks(row, lying))
                    .chain(welded_boxes())
                    .collect()
            });
            Self {
                name,
                height: form.number("tube.height", "h", MM, 5.0, 2500.0).default(height),
                width: form.number("tube.width", "b", MM, 5.0, 1500.0).default(width),
                wall: form.number("tube.wall", "t", MM, 0.5, 100.0).default(wall),
                corner_radius: form
                    .number("tube.corner_radius", "r", MM, 0.0, 200.0)
                    .folded()
                    .default(0.0),
                material: form.choice("tube.material", &WELDED_METALS).default("6060-T66"),
            }
        })
    }

    /// In mm. Stock tubes with rounded corners have an inner radius of one wall.
    pub fn shape(&self) -> Shape {
        let [height, width, wall, outer_radius] =
            [self.height, self.width, self.wall, self.corner_radius]
                .map(|size| (size.to(MM) * 1e6).round() / 1e6);
        Shape::RectangularTube(RectangularTube {
            height,
            width,
            wall,
            outer_radius,
            inner_radius: outer_radius.min(wall),
        })
    }

    pub fn member(&self, c: &mut Calc, code: &Code, safety: Term) -> Outcome<Member<'_>> {
        let strength = material::welded(c, self.name, self.material, self.wall, safety);
        let unwelded = material::yield_strength(c, self.name, self.material, self.wall);
        let section = c.named(self.name, |c| self.section(c))?;
        if self.height.max(self.width).to(MM) >= BOX_HEIGHTS[0] {
            c.assume("tube.welded_box");
        }
        Ok(Member {
            tube: self,
            section,
            strength,
            unwelded,
            allowable: code.stress_limit(&strength),
        })
    }

    fn section(&self, c: &mut Calc) -> Outcome<Section> {
        let (h, b, t) = (self.height, self.width, self.wall);
        c.require_below(t, h.min(b) / 2.0, MM, "tube.wall", "tube.wall_too_thick")?;
        let shape = self.shape();
        let found = shape
            .properties()
            .map_err(|_| c.refusal("tube.corner_radius", "tube.corners_too_round"))?;
        let [area, inertia, weak_modulus] = self.properties(c, &found);
        let first_moment = (b * h.squared() - (b - 2.0 * t) * (h - 2.0 * t).squared()) / 8.0;
        let is_extruded = self.material.kind == MaterialKind::Aluminium;
        let process = if is_extruded { Process::Extruded } else { Process::ColdFormed };
        Ok(Section {
            height: h,
            width: b,
            thickness: t,
            area,
            strong_inertia: inertia,
            strong_modulus: c.step("tube.modulus", "W", MM3, 2.0 * inertia / h),
            weak_modulus,
            shear_area: 2.0 * t * inertia / c.step("tube.first_moment", "S", MM3, first_moment),
            torsion_modulus: 2.0 * (b - t) * (h - t) * t,
            ..Section::of(shape, process, found, self.material.metal)
        })
    }

    fn properties(&self, c: &mut Calc, found: &SectionProperties) -> [Term; 3] {
        let (h, b, t, r) = (self.height, self.width, self.wall, self.corner_radius);
        if r.si() == 0.0 {
            let (inner_h, inner_b) = (h - 2.0 * t, b - 2.0 * t);
            return [
                c.step("tube.area", "A", MM2, b * h - inner_b * inner_h),
                c.step(
                    "tube.inertia",
                    "I",
                    MM4,
                    (b * h.pow(3.0) - inner_b * inner_h.pow(3.0)) / 12.0,
                ),
                c.step(
                    "tube.weak_modulus",
                    "W_z",
                    MM3,
                    (h * b.pow(3.0) - inner_h * inner_b.pow(3.0)) / (6.0 * b),
                ),
            ];
        }
        let rows = [
            ("tube.area", "A", MM2, found.area),
            ("tube.inertia", "I", MM4, found.strong.second_moment),
            ("tube.weak_modulus", "W_z", MM3, found.weak.elastic_modulus),
        ];
        rows.map(|(key, symbol, unit, number)| {
            c.solved(key, symbol, unit, number * unit.factor, Source::GEOMETRY, &[h, b, t, r])
        })
    }
}

/// The stock name if there is one, with the material.
impl fmt::Display for Tube {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Shape::RectangularTube(own) = self.shape() else { return Ok(()) };
        let (long, short) = (own.height.max(own.width), own.height.min(own.width));
        let is_aluminium = self.material.kind == MaterialKind::Aluminium;
        let is_same = |row: &&SectionRow| {
            matches!(row.shape, Shape::RectangularTube(stock) if [stock.height, stock.width, stock.wall] == [long, short, own.wall]
                && (stock.outer_radius - own.outer_radius).abs() < 0.01)
                && (row.family == Family::AluminiumTube) == is_aluminium
        };
        match Family::EVERYDAY.into_iter().flat_map(sections::everyday).find(is_same) {
            Some(row) => write!(f, "{}, {}", row.name, self.material.id),
            None => write!(f, "□ {long}x{short}x{}, {}", own.wall, self.material.id),
        }
    }
}

impl Member<'_> {
    /// E times I in the plane of the height.
    pub fn rigidity(&self) -> Term {
        material::elastic_modulus(self.tube.material) * self.section.strong_inertia
    }

    /// Lists `count` sawn pieces, at a price per kg.
    pub fn list(&self, c: &mut Calc, count: f64, length: Term, price: Term) {
        let mass = self.section.area * length * material::density(self.tube.material);
        c.part(self.tube.name, Category::Material, count)
            .designated(self.tube)
            .cut_to(length)
            .by_weight(mass, price);
    }

    /// Checks its worst cross-section, and that its walls yield before they buckle.
    pub fn check(&self, c: &mut Calc, code: &Code, forces: Forces) {
        self.check_with_walls(c, code, Demand::on_cross_section(forces));
    }

    fn check_with_walls(&self, c: &mut Calc, code: &Code, demand: Demand) {
        let member = structure::Member { section: self.section, strength: self.strength };
        let demand = Demand { stocky_walls: Some(self.unwelded), ..demand };
        c.named(self.tube.name, |c| c.keeping(RELEASED, |c| code.member(c, &member, &demand)));
    }

    /// Makes it a part of a structure, whose analysis checks all but the slenderness of its walls.
    pub fn add_to(&self, c: &mut Calc, code: &Code, s: &mut Structure) -> usize {
        let Tube { name, height, width, wall, corner_radius, material } = *self.tube;
        c.group(name);
        self.check_with_walls(c, code, Demand::default());
        let member = structure::Member { section: self.section, strength: self.strength };
        let part = s.part(Part::new(name, member));
        if c.wants_figures() {
            let [h, b, t] = [height, width, wall].map(|size| size.to(MM) as f32);
            // Only steel can be typed by its sizes, so any other aluminium tube goes by its properties.
            let typed = |name: String| sections::read_typed(&name).and_then(Result::ok);
            let row = match (material.kind, corner_radius.si()) {
                (MaterialKind::Aluminium, _) => sections::find(&format!("AL {h}x{b}x{t}")).cloned(),
                (_, 0.0) => typed(format!("BOX {h}x{b}x{t}x{t} mm")),
                _ => typed(format!("TUBE {h}x{b}x{t} mm")),
            };
            s.stock.extend(row.map(|row| (part, Arc::new(row), material)));
        }
        part
    }

    /// The force that the top or bottom wall may carry from something that covers `along` by `across` of it.
    pub fn face_resistance(
        &self,
        c: &mut Calc,
        key: &'static str,
        along: Term,
        across: Term,
    ) -> Term {
        let strength = face_strength(self.tube.width, self.tube.wall, along, across);
        let resistance = c.step(key, "F_R", N, self.allowable * strength);
        c.cite(YIELD_LINES);
        resistance
    }
}

pub const RING: Source = Source::recalled("source.seat_ring");

/// Force over yield strength, for a plate of this length that stands along a round tube.
pub fn ring_strength(diameter: Term, wall: Term, length: Term) -> Term {
    5.0 * wall.squared() * (1.0 + 0.25 * (length / diameter).min(4.0))
}

/// The force over the stress, for a face of width `b` and thickness `t` that is pulled by something
/// which covers `along` by `across` of it.
pub fn face_strength(b: Term, t: Term, along: Term, across: Term) -> Term {
    // Beyond 0.85 the side walls take over, which is not counted on.
    let free = 1.0 - (across / b).min(0.85);
    let bending = t.squared() / free * (2.0 * along / b + 4.0 * free.sqrt());
    bending.min(in_shear(2.0 * (along + across.min(b)) * t))
}
