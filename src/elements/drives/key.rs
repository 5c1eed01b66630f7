//! A parallel key: shear, and pressure on the flanks.

use crate::calc::prelude::*;
use crate::catalogue::keys;
use crate::catalogue::materials::Material;
use crate::elements::material::{self, STEELS};

const RULE: Source = Source::customary("source.key_rule");
/// In shaft diameters. The shaft twists, so the far end of a longer key carries nothing.
const LONGEST_FLANK: f64 = 1.5;
/// Two keys never bear evenly, and count as this many.
const PAIR: f64 = 1.5;
/// Preferred lengths in mm, recalled from DIN 6885-1.
const LENGTHS: &[f64] = &[
    10.0, 12.0, 14.0, 16.0, 18.0, 20.0, 22.0, 25.0, 28.0, 32.0, 36.0, 40.0, 45.0, 50.0, 56.0, 63.0,
    70.0, 80.0, 90.0, 100.0, 110.0, 125.0, 140.0, 160.0, 180.0, 200.0, 220.0, 250.0, 280.0, 320.0,
];

/// What a key's length input measures.
#[derive(Clone, Copy, PartialEq)]
pub enum Length {
    /// Over both round ends, which carry nothing.
    Overall,
    /// Only the flank that bears.
    Bearing,
}

/// The cross-section of a key and the depth of its seat in the shaft.
#[derive(Clone, Copy)]
pub struct Keyway {
    pub width: Term,
    pub height: Term,
    pub depth: Term,
}

/// A keyway's inputs. Whatever is left empty follows the shaft's diameter.
#[derive(Clone, Copy)]
pub struct KeywayInputs {
    name: &'static str,
    typed: [Option<Term>; 3],
}

impl KeywayInputs {
    /// `<name>.width`, `<name>.height` and `<name>.shaft_depth`, all empty by default.
    pub fn read(form: &mut Form, name: &'static str) -> Self {
        let typed = form.named(name, |form| {
            [("key.width", "b"), ("key.height", "h"), ("key.shaft_depth", "t")].map(
                |(key, symbol)| {
                    form.number(key, symbol, MM, 0.5, 200.0).folded().follows_parts().optional(None)
                },
            )
        });
        Self { name, typed }
    }

    /// Refuses a keyway that cannot be cut in this shaft.
    pub fn on_shaft(&self, c: &mut Calc, diameter: Term) -> Outcome<Keyway> {
        let row = keys::for_shaft((diameter.to(MM) * 1e6).round() / 1e6);
        let [width, height, depth] = self.typed;
        c.named(self.name, |c| {
            let mut size =
                |key, symbol, typed: Option<Term>, tabulated: fn(&keys::Key) -> f64| match (
                    typed, row,
                ) {
                    (Some(typed), _) => Ok(c.step(key, symbol, MM, typed)),
                    (None, Some(row)) => Ok(c.solved(
                        key,
                        symbol,
                        MM,
                        tabulated(row) * MM.factor,
                        row.source.into(),
                        &[diameter],
                    )),
                    (None, None) => Err(c.refusal(
                        key,
                        Message::new("key.beyond_table").term("diameter", diameter, MM),
                    )),
                };
            let width = size("key.width", "b", width, |row| row.width)?;
            let height = size("key.height", "h", height, |row| row.height)?;
            let depth = size("key.shaft_depth", "t", depth, |row| row.shaft_depth)?;
            c.require_below(width, diameter / 2.0, MM, "key.width", "key.too_large")?;
            c.require_below(depth, diameter / 3.0, MM, "key.shaft_depth", "key.too_large")?;
            c.require_below(depth, height, MM, "key.shaft_depth", "key.misses_hub")?;
            let differs = |own: Term, listed: f64| (own.to(MM) / listed - 1.0).abs() > 0.05;
            if row.is_some_and(|row| {
                differs(width, row.width)
                    || differs(height, row.height)
                    || differs(depth, row.shaft_depth)
            }) {
                c.warn(Message::new("key.unusual").term("diameter", diameter, MM));
            }
            Ok(Keyway { width, height, depth })
        })
    }
}

/// What all the keys of one machine share.
#[derive(Clone, Copy)]
pub struct KeySteel {
    material: &'static Material,
    allowable_pressure: Term,
    safety: Term,
}

impl KeySteel {
    /// `key.material`, `key.allowable_pressure` and `key.safety_factor`.
    pub fn read(form: &mut Form) -> Self {
        let material = form.choice("key.material", &STEELS).folded().default("C45");
        let pressure = form.number("key.allowable_pressure", "p_D", MPA, 5.0, 600.0).folded();
        let allowable_pressure =
            pressure.source(Source::second_hand("source.key_pressure")).default(120.0);
        Self {
            material,
            allowable_pressure,
            safety: form.factor("key.safety_factor", "k", 1.0, 10.0).default(2.0),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Key {
    /// What the machine calls it. Ids start with this: `gearbox_key.pressure`.
    name: &'static str,
    measure: Length,
    pub length: Term,
    pub is_pair: bool,
}

impl Key {
    /// `<name>.length`, in mm. The machine checks that the hub is long enough for it.
    pub fn read(form: &mut Form, name: &'static str, measure: Length, default: f64) -> Self {
        let length = form.named(name, |form| {
            form.number("key.length", "l", MM, 2.0, 1000.0).sizes(LENGTHS).default(default)
        });
        Self { name, measure, length, is_pair: false }
    }

    /// `<name>.count`, for a hub that can take a second key.
    pub fn read_count(self, form: &mut Form) -> Self {
        let count = form.named(self.name, |form| {
            form.number("key.count", "n", COUNT, 1.0, 2.0).sizes(&[1.0, 2.0]).default(1.0)
        });
        Self { is_pair: count.si() > 1.0, ..self }
    }

    /// The checks `<name>.shear` and `<name>.pressure`. The steps of these names are the means over
    /// the whole flank, which are lower for a long key.
    pub fn check(
        &self,
        c: &mut Calc,
        steel: &KeySteel,
        keyway: Keyway,
        diameter: Term,
        torque: Term,
    ) -> Outcome {
        let Keyway { width: b, height: h, depth: t } = keyway;
        // A key is cut from bar about as thick as the shaft at most, so this errs low.
        let strength = material::yield_strength(c, self.name, steel.material, diameter);
        c.named(self.name, |c| {
            let l = self.bearing_length(c, b)?;
            let force = 2.0 * torque / diameter;
            let force = if self.is_pair { force / ONE.named("n_e", PAIR) } else { force };
            let force = c.step("key.force", "F", N, force);
            let flank = (h - t).min(t);
            let mut shear = c.step("key.shear", "τ", MPA, force / (b * l));
            let mut pressure = c.step("key.pressure", "p", MPA, force / (flank * l));
            if l > LONGEST_FLANK * diameter {
                let l = c.step("key.counted_length", "l_e", MM, LONGEST_FLANK * diameter);
                c.cite(RULE);
                c.warn("key.long");
                shear = c.step("key.counted_shear", "τ_e", MPA, force / (b * l));
                pressure = c.step("key.counted_pressure", "p_e", MPA, force / (flank * l));
            }
            c.check("key.shear", MPA, shear, 0.6 * strength / steel.safety, RULE);
            let allowed = steel.allowable_pressure.min(strength / steel.safety);
            c.check("key.pressure", MPA, pressure, allowed, RULE);
            c.not_checked("key.hub");
            Ok(())
        })
    }

    fn bearing_length(&self, c: &mut Calc, width: Term) -> Outcome<Term> {
        if self.measure == Length::Bearing {
            return Ok(self.length);
        }
        c.require_below(width, self.length, MM, "key.length", "key.too_short")?;
        Ok(c.step("key.bearing_length", "l_b", MM, self.length - width))
    }

    /// Lists the part `<name>`, at a price per kg.
    pub fn list(&self, c: &mut Calc, steel: &KeySteel, keyway: Keyway, count: f64, price: Term) {
        let length =
            if self.measure == Length::Bearing { self.length + keyway.width } else { self.length };
        let count = if self.is_pair { 2.0 * count } else { count };
        let mass = keyway.width * keyway.height * length * material::density(steel.material);
        let [b, h, l] = [keyway.width, keyway.height, length].map(|size| size.to(MM));
        c.named(self.name, |c| {
            let part = c.part("key", Category::Fasteners, count).by_weight(mass, price);
            part.designated(format_args!("{b:.0}x{h:.0}x{l:.0}, {}", steel.material.id));
        });
    }
}
