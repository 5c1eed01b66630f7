//! Prices, and the rows of the part list that are cut from stock.

use super::{PUBLISHED_PRICES, Shape, Spreader};
use crate::calc::Part;
use crate::calc::prelude::*;
use crate::catalogue::materials::{Material, MaterialKind};
use crate::elements::joints::axle::Shoulder;
use crate::elements::material::{density, list_bars, rod_mass};

const RATES: Source = Source::estimate("source.spreader_rates");
const LABOUR: Source = Source::estimate("source.spreader_labour");
/// The key of each operation's row and of its hours.
const OPERATIONS: [(&str, &str); 3] = [
    ("labour.welding", "labour.welding_hours"),
    ("labour.machining", "labour.machining_hours"),
    ("labour.assembly", "labour.assembly_hours"),
];
/// In mm, for facing both ends of a turned part.
const FACING: f64 = 5.0;

pub struct Stock {
    least_length: Term,
    sheave_allowance: Term,
    hours: [Term; 3],
    aluminium: Term,
    steel_section: Term,
    steel_bar: Term,
    sheave_bar: Term,
    labour_rate: Term,
}

/// To a tenth of a millimetre, for a designation.
fn shown(size: Term) -> f64 {
    (size.to(MM) * 10.0).round() / 10.0
}

impl Stock {
    pub fn read(form: &mut Form) -> Self {
        form.group("workshop");
        let hours = OPERATIONS
            .map(|(_, key)| form.number(key, "t", HOUR, 0.0, 1e5).source(LABOUR).default(0.0));
        let least_length =
            form.number("stock.least_length", "l_min", MM, 0.0, 1000.0).folded().default(0.0);
        let sheave_allowance =
            form.number("stock.sheave_allowance", "Δ_D", MM, 0.0, 200.0).folded().default(15.0);
        let mut per_kg =
            |key, source, default| form.price(key, CZK_PER_KG, source).default(default);
        Self {
            least_length,
            sheave_allowance,
            hours,
            aluminium: per_kg("price.aluminium", PUBLISHED_PRICES, 150.0),
            steel_section: per_kg("price.steel_section", RATES, 45.0),
            steel_bar: per_kg("price.steel_bar", PUBLISHED_PRICES, 40.0),
            sheave_bar: per_kg("price.sheave_bar", PUBLISHED_PRICES, 47.0),
            labour_rate: form.price("price.labour", CZK_PER_HOUR, LABOUR).default(500.0),
        }
    }

    /// Per kg of tube or plate.
    pub fn section_price(&self, material: &Material) -> Term {
        if material.kind == MaterialKind::Aluminium { self.aluminium } else { self.steel_section }
    }

    fn bar_price(&self, material: &Material) -> Term {
        if material.kind == MaterialKind::Aluminium { self.aluminium } else { self.steel_bar }
    }

    pub fn plate(
        &self,
        c: &mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        [thickness, width, length]: [Term; 3],
    ) {
        let mass = density(material) * thickness * width * length;
        c.part(key, Category::Material, count)
            .designated(format_args!(
                "P{} × {} × {}, {}",
                shown(thickness),
                shown(width),
                shown(length),
                material.id
            ))
            .by_weight(mass, self.section_price(material));
    }

    pub fn square(
        &self,
        c: &mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        [side, length]: [Term; 2],
    ) {
        let mass = density(material) * side.squared() * length;
        c.part(key, Category::Material, count)
            .designated(format_args!("■ {}, {}", shown(side), material.id))
            .cut_to(length)
            .by_weight(mass, self.bar_price(material));
    }

    pub fn round<'c>(
        &self,
        c: &'c mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        size: [Term; 2],
    ) -> &'c mut Part {
        list_bars(c, key, count, (material, self.bar_price(material)), size)
    }

    fn blank_length(&self, length: Term) -> Term {
        (length + MM.of(FACING)).max(self.least_length)
    }

    /// Priced and cut as its blank, and weighed as a plain cylinder of its finished size.
    pub fn turned<'c>(
        &self,
        c: &'c mut Calc,
        key: &'static str,
        count: f64,
        material: &Material,
        [diameter, length]: [Term; 2],
    ) -> &'c mut Part {
        self.round(c, key, count, material, [diameter, self.blank_length(length)])
            .weighing(rod_mass(material.metal, diameter, length))
    }

    pub fn list_labour(&self, c: &mut Calc) {
        c.group("workshop");
        for ((key, _), hours) in OPERATIONS.into_iter().zip(self.hours) {
            c.part(key, Category::Labour, 1.0).priced_by(hours, self.labour_rate);
        }
        if self.hours.iter().all(|hours| hours.si() == 0.0) {
            c.warn("labour.not_priced");
        } else {
            c.assume("labour.fixed");
        }
    }
}

impl Spreader {
    /// Lists the tubes and their welds. A post joins each lower beam to each top beam.
    pub fn list_frame(
        &self,
        c: &mut Calc,
        shape: &Shape,
        lower_beams: f64,
        top_beams: f64,
        top_length: Term,
    ) {
        let (members, frame, posts) = (&shape.members, &self.frame, lower_beams * top_beams);
        let pieces = [
            (&members.lower, lower_beams, self.lower_beam_length(shape)),
            (&members.top, top_beams, top_length),
            (&members.post, posts, frame.post_length),
        ];
        for (member, count, length) in pieces {
            c.group(member.tube.name);
            member.list(c, count, length, self.stock.section_price(member.tube.material));
        }
        let (metal, price) = (frame.post.material, self.stock.section_price(frame.post.material));
        c.named("post_weld", |c| frame.weld.list(c, 2.0 * posts, frame.post_joint(), metal, price));
    }

    /// Lists the plates, axles and sheaves of `count` blocks. `bore` is the bearing's outer diameter.
    pub fn list_blocks(
        &self,
        c: &mut Calc,
        shape: &Shape,
        count: f64,
        bore: Term,
        shoulder: Option<&Shoulder>,
    ) -> Outcome {
        let (block, stock, cheeks) = (&self.block, &self.stock, &shape.cheeks);
        c.group("side_plate");
        let size =
            [block.plate.thickness, block.plate.width, cheeks.height + block.plate.end_distance()];
        stock.plate(c, "side_plate", 2.0 * count, cheeks.material, size);
        let price = stock.section_price(cheeks.material);
        c.named("plate_weld", |c| {
            block.weld.list(c, 2.0 * count, cheeks.joint, cheeks.material, price)
        });
        c.group("axle");
        let diameter =
            shoulder.map_or(block.axle.diameter, |shoulder| shoulder.diameter(&block.axle));
        stock.turned(
            c,
            "axle",
            count,
            block.axle.material,
            [diameter, block.layout(cheeks, None).length],
        );
        c.group("sheave");
        let blank = [
            shape.rim.outer_diameter + stock.sheave_allowance,
            stock.blank_length(shape.rim.width),
        ];
        shape.rim.list_from_blank(c, count, bore, blank, stock.sheave_bar)
    }
}
