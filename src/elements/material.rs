//! A part's material, and the strength that it has at the part's size.

use std::sync::LazyLock;

use crate::calc::Part;
use crate::calc::basis::Grade;
use crate::calc::prelude::*;
use crate::catalogue::materials::{self, Material, MaterialKind, Metal};
use crate::structure::Strength;

/// Options for `form.choice("<part>.material", &STEELS)`.
pub type Materials = LazyLock<Vec<&'static Material>>;

pub static STRUCTURAL_STEELS: Materials =
    LazyLock::new(|| of_kinds(&[MaterialKind::StructuralSteel]));
pub static STEELS: Materials =
    LazyLock::new(|| of_kinds(&[MaterialKind::StructuralSteel, MaterialKind::ShaftSteel]));
pub static WELDED_METALS: Materials =
    LazyLock::new(|| of_kinds(&[MaterialKind::StructuralSteel, MaterialKind::Aluminium]));
pub static METALS: Materials = LazyLock::new(|| {
    of_kinds(&[MaterialKind::StructuralSteel, MaterialKind::ShaftSteel, MaterialKind::Aluminium])
});
pub static BOLT_GRADES: Materials = LazyLock::new(|| of_kinds(&[MaterialKind::Bolt]));

fn of_kinds(kinds: &[MaterialKind]) -> Vec<&'static Material> {
    materials::all().iter().filter(|material| kinds.contains(&material.kind)).collect()
}

pub fn elastic_modulus(material: &Material) -> Term {
    MPA.named("E", material.metal.elastic_modulus)
}

pub fn density(material: &Material) -> Term {
    KG_PER_M3.named("ρ", material.metal.density)
}

/// Of a solid round bar or disc.
pub fn rod_mass(metal: Metal, diameter: Term, length: Term) -> Term {
    KG_PER_M3.of(metal.density) * pi() / 4.0 * diameter.squared() * length
}

/// Lists round bars of this diameter and length, priced by their mass.
pub fn list_bars<'c>(
    c: &'c mut Calc,
    key: &'static str,
    count: f64,
    (material, price): (&Material, Term),
    [diameter, length]: [Term; 2],
) -> &'c mut Part {
    let shown = (diameter.to(MM) * 10.0).round() / 10.0;
    c.part(key, Category::Material, count)
        .designated(format_args!("RD {shown}, {}", material.id))
        .cut_to(length)
        .by_weight(rod_mass(material.metal, diameter, length), price)
}

/// Steel cannot be welded to aluminium. Their densities tell them apart.
pub fn check_same_metal(c: &mut Calc, key: &'static str, one: &Material, other: &Material) {
    let (one, other) = (density(one), density(other));
    c.check(key, KG_PER_M3, one.max(other), one.min(other), Source::customary("source.same_metal"))
        .fit()
        .fails_as("frame.mixed_metals");
}

/// Beyond the material's table there is no strength, so every check that rests on it fails.
fn tabulated(c: &mut Calc, material: &Material, size: Term) -> materials::Strength {
    let row = material.strength(size.to(MM) - 1e-9).inspect(|row| {
        c.list_grade(Grade {
            group: c.current_group(),
            name: material.id,
            up_to: row.up_to * MM.factor,
            strengths: [row.yield_strength, row.tensile_strength].map(|it| it * MPA.factor),
            source: material.source.into(),
        });
    });
    row.unwrap_or_else(|| {
        let message = Message::new("material.beyond_table").text("material", material.id);
        c.warn(message.term("size", size, MM).number("limit", material.largest_size(), MM));
        materials::Strength { up_to: 0.0, yield_strength: 0.0, tensile_strength: 0.0 }
    })
}

/// The step `<part>.yield_strength`, at a thickness or diameter.
pub fn yield_strength(c: &mut Calc, part: &'static str, material: &Material, size: Term) -> Term {
    let strength = tabulated(c, material, size).yield_strength * MPA.factor;
    c.named(part, |c| {
        c.solved("material.yield_strength", "f_y", MPA, strength, material.source.into(), &[size])
    })
}

/// With the step `<part>.yield_strength`.
pub fn strength(
    c: &mut Calc,
    part: &'static str,
    material: &Material,
    size: Term,
    safety_factor: Term,
) -> Strength {
    let yield_strength = yield_strength(c, part, material, size);
    Strength { yield_strength, ..unnamed(material, size, safety_factor) }
}

/// Next to a weld, with the step `<part>.welded_strength`.
pub fn welded(
    c: &mut Calc,
    part: &'static str,
    material: &Material,
    size: Term,
    safety_factor: Term,
) -> Strength {
    let yield_strength = welded_strength(c, part, material, size);
    Strength { yield_strength, ..softened(material, unnamed(material, size, safety_factor)) }
}

/// What a weld leaves of a strength. Softened metal is not counted on beyond its yield.
pub fn softened(material: &Material, whole: Strength) -> Strength {
    let Some(softened) = material.heat_affected_yield else { return whole };
    let yield_strength = MPA.named("f_y,w", softened.min(whole.yield_strength.to(MPA)));
    Strength { yield_strength, tensile_strength: yield_strength, ..whole }
}

/// Away from any weld, and with no step of its own.
pub fn unnamed(material: &Material, size: Term, safety_factor: Term) -> Strength {
    let row = material.strength(size.to(MM) - 1e-9);
    Strength {
        metal: material.metal,
        yield_strength: MPA.named("f_y", row.map_or(0.0, |it| it.yield_strength)),
        tensile_strength: MPA.named("f_u", row.map_or(0.0, |it| it.tensile_strength)),
        safety_factor,
    }
}

/// The step `<part>.tensile_strength`.
pub fn tensile_strength(c: &mut Calc, part: &'static str, material: &Material, size: Term) -> Term {
    let strength = tabulated(c, material, size).tensile_strength * MPA.factor;
    c.named(part, |c| {
        c.solved("material.tensile_strength", "f_u", MPA, strength, material.source.into(), &[size])
    })
}

/// The step `<part>.welded_strength`: the yield strength next to a weld, where aluminium is softer.
pub fn welded_strength(c: &mut Calc, part: &'static str, material: &Material, size: Term) -> Term {
    let unwelded = tabulated(c, material, size).yield_strength;
    let strength = material.heat_affected_yield.unwrap_or(unwelded).min(unwelded) * MPA.factor;
    if !material.weldable {
        c.warn(Message::new("material.not_weldable").text("material", material.id));
    }
    c.named(part, |c| {
        c.solved(
            "material.welded_strength",
            "f_y,w",
            MPA,
            strength,
            material.source.into(),
            &[size],
        )
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::*;

    fn strengths(id: &str, size: f64) -> [f64; 2] {
        let material = materials::find(id).unwrap();
        let calculation = run(|c| {
            yield_strength(c, "pin", material, MM.of(size));
            welded_strength(c, "pin", material, MM.of(size));
            Ok(())
        });
        ["pin.yield_strength", "pin.welded_strength"]
            .map(|id| value(calculation.as_ref().unwrap(), id))
    }

    #[test]
    fn strength_follows_size_and_welding() {
        assert_eq!(strengths("S355", 16.0), [355.0, 355.0]);
        assert_eq!(strengths("S355", 130.0), [295.0, 295.0]);
        assert_eq!(strengths("6060-T66", 2.0), [160.0, 65.0]);
        assert_eq!(strengths("S355", 900.0), [0.0, 0.0]);
    }

    #[test]
    fn welding_a_steel_that_is_not_meant_for_it_is_warned_about() {
        let warned = |id| {
            let material = materials::find(id).unwrap();
            let welded = run(|c| {
                welded_strength(c, "pin", material, MM.of(10.0));
                Ok(())
            });
            warnings(&welded.unwrap())
        };
        assert_eq!(["S355", "C45"].map(warned), [vec![], vec!["material.not_weldable"]]);
    }
}
