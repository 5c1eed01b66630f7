//! The size of a group of fillet welds, and its row in the part list. The part that is welded on is
//! the caller's to check.

use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::codes::Code;
use crate::elements::material::density;
use crate::structure::Strength;
pub use crate::structure::weld::{Joint, Pattern, WeldLoads};

const THROATS: [f64; 13] = [1.0, 1.5, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 15.0, 20.0, 25.0];

pub struct Weld {
    pub throat: Term,
    pub safety_factor: Term,
}

impl Weld {
    pub fn read(form: &mut Form) -> Self {
        Self {
            throat: form
                .number("weld.throat", "a_w", MM, 0.5, 50.0)
                .sizes(&THROATS)
                .source(Source::assumed("source.weld_size"))
                .default(3.0),
            safety_factor: form
                .factor("weld.safety_factor", "k_w", 1.0, 10.0)
                .source(Source::customary("source.weld"))
                .default(1.5),
        }
    }

    /// Of a machine, whose safety factor is its code's.
    pub fn of(throat: Term, code: &Code) -> Self {
        Self { throat, safety_factor: code.safety_factor }
    }

    /// In mm: those that are worth trying on a part of this thickness. The last counts in full.
    pub fn throats(thickness: Term) -> impl Iterator<Item = f64> {
        let (least, counted) = (thickness.to(MM).min(3.0) - 0.5, 0.7 * thickness.to(MM));
        let last = THROATS.partition_point(|&it| it < counted).min(THROATS.len() - 1);
        THROATS.into_iter().take(last + 1).filter(move |&it| it >= least.min(THROATS[last]))
    }

    /// The check `weld.strength`, and those of the throat's size.
    pub fn check(&self, c: &mut Calc, code: &Code, joint: &Joint, loads: &WeldLoads) -> Outcome {
        let strength = Strength { safety_factor: self.safety_factor, ..joint.strength };
        code.weld(c, &Joint { strength, ..*joint }, self.throat, loads)
    }

    /// Lists the metal laid down in `count` such groups, so that a larger throat has its price.
    pub fn list(
        &self,
        c: &mut Calc,
        count: f64,
        pattern: Pattern,
        material: &Material,
        price_per_kg: Term,
    ) {
        let length = pattern.length();
        let mass = density(material) * self.throat.squared() * length;
        c.part("weld", Category::Material, count)
            .designated(format_args!("a{} × {:.0}", self.throat.to(MM) as f32, length.to(MM)))
            .by_weight(mass, price_per_kg)
            .fillet = Some([self.throat, length].map(|it| it.to(MM)));
    }
}
