//! A stock section: its properties for formulas, its pieces in the part list, and its outline.

use crate::calc::drawing::{Pen, Point, View};
use crate::calc::made::{Blank, Made, Sawn};
use crate::calc::prelude::*;
use crate::calc::{Part, Region, Unit};
use crate::catalogue::materials::{self, Material, Metal, MetalKind};
use crate::catalogue::sections::{self, Family, Process, SectionRow};
use crate::mechanics::section::Shape;
use crate::structure::Section;

/// The everyday sizes, as options for `form.choice`, to keep in a `LazyLock`.
pub fn of_families(families: &[Family]) -> Vec<&'static SectionRow> {
    families.iter().flat_map(|&family| sections::everyday(family)).collect()
}

/// With no step of its own. A stock row's mass is that of steel, or of aluminium if it is extruded.
pub fn of(row: &SectionRow, metal: Metal) -> Section {
    let section = Section::of(row.shape, row.process, row.properties, metal);
    if (row.process == Process::Extruded) != (metal.kind == MetalKind::Aluminium) {
        return section;
    }
    Section { mass_per_length: KG_PER_M.named("m_l", row.mass_per_metre), ..section }
}

/// Also names the main properties as steps of `part`, so that their source is shown.
pub fn describe(c: &mut Calc, part: &'static str, row: &SectionRow, metal: Metal) -> Section {
    let section = of(row, metal);
    let mut step = |key: &'static str, symbol: &'static str, unit: Unit, known: Term| {
        c.named(part, |c| c.solved(key, symbol, unit, known.si(), row.source.into(), &[]))
    };
    Section {
        area: step("section.area", "A", MM2, section.area),
        strong_inertia: step("section.inertia", "I_y", MM4, section.strong_inertia),
        strong_modulus: step("section.modulus", "W_y", MM3, section.strong_modulus),
        mass_per_length: step("section.mass_per_length", "m_l", KG_PER_M, section.mass_per_length),
        ..section
    }
}

/// A grade's strength holds for the products that it is made as: that of quenched bar is not found
/// in a rolled beam. Nor is an aluminium tube made of steel.
pub fn warn_of_form(c: &mut Calc, row: &SectionRow, material: &Material) {
    let is_other_metal =
        row.process == Process::Extruded && material.metal.kind != MetalKind::Aluminium;
    let say = |key| Message::new(key).text("section", &row.name).text("material", material.id);
    match grade_as_bought(row, material).filter(|_| !is_other_metal) {
        Some(grade) if grade.id == material.id => {}
        Some(grade) => c.assume(say("section.bought_as").text("grade", grade.id)),
        None => c.warn_unchecked(say("section.not_made_so")),
    }
}

/// American tubes have grades of their own. One that is at least as strong stands in for that of
/// the shapes and plates, whose strengths are still the ones used.
pub fn grade_as_bought<'m>(row: &SectionRow, material: &'m Material) -> Option<&'m Material> {
    if material.is_made_as(row.form()) {
        return Some(material);
    }
    let is_round = matches!(row.shape, Shape::RoundTube { .. });
    let wanted = material.strength(row.shape.thickness()).filter(|_| row.shape.is_hollow())?;
    materials::all().iter().find(|grade| {
        let is_as_strong = grade.strength(row.shape.thickness()).is_some_and(|it| {
            it.yield_strength >= wanted.yield_strength
                && it.tensile_strength >= wanted.tensile_strength
        });
        [grade.region, material.region] == [Region::America; 2]
            && grade.is_made_as(row.form())
            && grade.id.ends_with("round") == is_round
            && is_as_strong
    })
}

/// A bar or a tube of the caller's own dimensions, which `input` is refused for if they are impossible.
pub fn of_shape(
    c: &Calc,
    input: &'static str,
    shape: Shape,
    process: Process,
    metal: Metal,
) -> Outcome<Section> {
    let properties = shape.properties().map_err(|_| c.refusal(input, "section.impossible"))?;
    Ok(Section::of(shape, process, properties, metal))
}

/// Lists `count` sawn pieces of a stock section, at a price per kg.
pub fn list_pieces<'c>(
    c: &'c mut Calc,
    key: &'static str,
    count: f64,
    (row, material): (&SectionRow, &Material),
    length: Term,
    price: Term,
) -> &'c mut Part {
    let mass = of(row, material.metal).mass_per_length * length;
    let grade = grade_as_bought(row, material).unwrap_or(material);
    let part = c
        .part(key, Category::Material, count)
        .designated(format_args!("{}, {}", row.name, grade.id));
    part.cut_to(length).by_weight(mass, price)
}

/// With square ends.
pub fn sawn(shape: &Shape, material: &Material) -> Made {
    let plain = if shape.is_hollow() { shape.thickness() } else { 0.0 };
    let piece = Sawn {
        section: shape.outline(),
        is_hollow: shape.is_hollow(),
        wall: shape.web().map_or(plain, |web| web.flange_thickness),
        ..Sawn::default()
    };
    Made { material: material.id, blank: Blank::Sawn(piece) }
}

/// Draws a piece from its side, between two places along the level of its centroid.
pub fn draw_side(view: &mut View, row: &SectionRow, ends: [f64; 2]) {
    draw_side_at(view, row, ends, 0.0);
}

/// The same, with its centroid at this height.
pub fn draw_side_at(view: &mut View, row: &SectionRow, [from, to]: [f64; 2], height: f64) {
    let [below, above] = row.properties.strong.fibres;
    let (below, above) = (below - height, above + height);
    view.rectangle(Pen::Solid, [from, -below], [to, above]);
    let wall = row.shape.web().map_or(row.shape.thickness(), |web| web.flange_thickness);
    let pen = if row.shape.is_hollow() { Pen::Hidden } else { Pen::Edge };
    for level in [wall - below, above - wall] {
        view.line(pen, &[[from, level], [to, level]]);
    }
}

/// Draws a section end-on about `centre`.
pub fn draw_outline(view: &mut View, shape: &Shape, centre: Point) {
    for (index, ring) in shape.outline().iter().enumerate() {
        let points: Vec<Point> =
            ring.iter().map(|point| [centre[0] + point[0], centre[1] + point[1]]).collect();
        view.polygon(if index > 0 && shape.is_hollow() { Pen::Edge } else { Pen::Solid }, &points);
    }
}
