//! A grooved rope drum with one rope end in one layer: its length and its shell.

mod drawing;
#[cfg(test)]
mod tests;

use std::f64::consts::PI;

use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::elements::material::{self, STRUCTURAL_STEELS};
use crate::elements::typed::typed_or;

const STANDARD: Source = Source::second_hand("ČSN 27 1820");
const SHELL: Source = Source::customary("source.drum_shell");
const BUCKLING: Source = Source::recalled("source.drum_buckling");
/// On the elastic buckling stress, which a shell out of round does not reach.
const BUCKLING_SAFETY: f64 = 2.0;
const POISSON: f64 = 0.3;
const DIAMETERS: [f64; 11] = [100., 125., 160., 200., 250., 315., 400., 500., 630., 800., 1000.];
/// In mm, from the rope's centre to the bore.
const DEPTHS: [f64; 7] = [6.0, 9.0, 12.0, 16.0, 22.0, 30.0, 45.0];
/// Plain lengths, in groove pitches.
const CLAMP_END: f64 = 4.0;
const HUB_END: f64 = 1.0;
/// In mm. A collar as thick as the end plate keeps the drum off the gearbox.
const END_PLATE: f64 = 10.0;

pub struct Drum {
    pub diameter: Term,
    bore: Term,
    ratio: Option<Term>,
    groove_pitch: Option<Term>,
    dead_turns: Term,
    stroke_reserve: Term,
    pub efficiency: Term,
    material: &'static Material,
    bending_limit: Term,
    shear_limit: Term,
    stress_limit: Term,
    price: Term,
}

/// The rope that the drum winds.
pub struct Winding {
    pub rope_diameter: Term,
    pub rope_force: Term,
    /// Rope wound for each unit of lift.
    pub falls: Term,
    pub lift: Term,
    pub least_ratio: LeastRatio,
}

/// Of drum to rope diameter.
#[derive(Clone, Copy)]
pub struct LeastRatio {
    pub tabulated: Term,
    pub rule: Source,
    /// The chosen code, under which a typed ratio can only raise it.
    pub code: Option<&'static str>,
}

pub struct WoundDrum {
    /// All the rope on the full drum.
    pub rope_length: Term,
    pub torque: Term,
    /// From the shoulder of the shaft that carries the drum to the last working turn.
    pub overhang: Term,
}

fn picks() -> Vec<Pick> {
    let tubes = |diameter: f64| {
        let is_in_proportion = move |depth: &f64| (0.015..0.1).contains(&(depth / diameter));
        DEPTHS.into_iter().filter(is_in_proportion).map(move |depth| {
            let bore = diameter - 2.0 * depth;
            Pick::new(format!("⌀{diameter} / {bore}"))
                .fill("drum.diameter", diameter)
                .fill("drum.bore", bore)
        })
    };
    DIAMETERS.into_iter().flat_map(tubes).collect()
}

impl Drum {
    pub fn read(form: &mut Form) -> Self {
        form.picker("drum.size", picks);
        let limit = |form: &mut Form, key, symbol, default| {
            form.number(key, symbol, MPA, 1.0, 300.0).folded().source(SHELL).default(default)
        };
        Self {
            diameter: form.number("drum.diameter", "D_d", MM, 20.0, 3000.0).default(500.0),
            bore: form.number("drum.bore", "D_i", MM, 5.0, 3000.0).default(468.0),
            ratio: form
                .factor("drum.ratio", "α_d", 8.0, 60.0)
                .source(STANDARD)
                .optional(Some(28.0)),
            groove_pitch: form
                .number("drum.groove_pitch", "t", MM, 1.0, 100.0)
                .follows_parts()
                .optional(Some(12.5)),
            dead_turns: form
                .number("drum.dead_turns", "z_0", COUNT, 1.0, 10.0)
                .adjustable()
                .folded()
                .default(2.0),
            stroke_reserve: form
                .number("drum.stroke_reserve", "h_r", MM, 0.0, 5000.0)
                .folded()
                .default(400.0),
            efficiency: form.factor("drum.efficiency", "η_d", 0.5, 1.0).default(0.96),
            material: form.choice("drum.material", &STRUCTURAL_STEELS).default("S355"),
            bending_limit: limit(form, "drum.bending_limit", "σ_b,lim", 15.0),
            shear_limit: limit(form, "drum.shear_limit", "τ_lim", 5.0),
            stress_limit: limit(form, "drum.stress_limit", "σ_lim", 100.0),
            price: form
                .price("price.drum", CZK_PER_KG, Source::estimate("source.drum_price"))
                .default(260.0),
        }
    }

    /// Checks the drum, and lists and draws it.
    pub fn calculate(&self, c: &mut Calc, winding: &Winding) -> Outcome<WoundDrum> {
        let (d, diameter) = (winding.rope_diameter, self.diameter);
        c.require_below(self.bore, diameter - d, MM, "drum.bore", "drum.no_wall")?;
        let LeastRatio { tabulated, rule, code } = winding.least_ratio;
        let typed =
            self.ratio.map(|typed| if code.is_some() { typed.max(tabulated) } else { typed });
        let ratio = typed_or(c, "drum.ratio", "α_d", ONE, typed, tabulated);
        let least = c.step("drum.min_diameter", "D_d,min", MM, ratio * d);
        c.check("drum.diameter", MM, least, diameter, rule).fit().code = code;
        let t = c.step("drum.groove_pitch", "t", MM, self.groove_pitch.unwrap_or(1.25 * d));
        c.check("drum.groove_pitch", MM, 1.1 * d, t, SHELL).fit();
        c.check("drum.dead_turns", ONE, 2.0.into(), self.dead_turns, SHELL).fit();

        let wound = winding.falls * (winding.lift + self.stroke_reserve);
        let wound = c.step("drum.wound_length", "L_w", M, wound);
        let turns =
            c.step("drum.turns", "z", ONE, (wound / (pi() * diameter) + self.dead_turns).ceil());
        let grooved = c.step("drum.grooved_length", "l_g", MM, turns * t);
        let length = c.step("drum.length", "l_d", MM, grooved + CLAMP_END * t + HUB_END * t);
        let torque = c.step("drum.torque", "M_d", NM, winding.rope_force * diameter / 2.0);
        self.check_shell(c, winding, t, grooved + HUB_END * t, torque);
        let overhang = (HUB_END + turns - self.dead_turns - 0.5) * t + MM.of(2.0 * END_PLATE);
        let overhang = c.step("drum.overhang", "x", MM, overhang);

        self.list(c, length);
        let group = c.current_group();
        c.draw(|| drawing::section(self, group, [d, t, turns, length]));
        c.not_checked("drum.left_out");
        Ok(WoundDrum { rope_length: pi() * diameter * turns, torque, overhang })
    }

    /// The shell is a cantilever from its hub, which errs high for one carried at both ends.
    fn check_shell(&self, c: &mut Calc, winding: &Winding, pitch: Term, arm: Term, torque: Term) {
        let (d, force) = (winding.rope_diameter, winding.rope_force);
        let root = c.step("drum.root_diameter", "D_1", MM, self.diameter - d);
        let s = c.step("drum.wall", "s", MM, (root - self.bore) / 2.0);
        c.check("drum.wall", MM, 0.8 * d, s, SHELL).fit();
        let modulus = c.step("drum.modulus", "W", MM3, 0.8 * (root - s).squared() * s);
        c.cite(SHELL);
        let bending = c.step("drum.bending_stress", "σ_b", MPA, force * arm / modulus);
        c.check("drum.bending", MPA, bending, self.bending_limit, SHELL);
        let shear = c.step("drum.shear_stress", "τ", MPA, torque / (2.0 * modulus));
        c.check("drum.shear", MPA, shear, self.shear_limit, SHELL);
        let crushing = c.step("drum.crushing_stress", "σ_c", MPA, force / (s * pitch));
        // On the stretched side the two stresses have opposite signs, so their product adds.
        let squares =
            bending.squared() + crushing.squared() + bending * crushing + 3.0 * shear.squared();
        let stress = c.step("drum.equivalent_stress", "σ_eq", MPA, squares.sqrt());
        let strength = material::yield_strength(c, "drum", self.material, s + d / 2.0);
        c.check("drum.strength", MPA, stress, self.stress_limit.min(strength / 2.0), SHELL);
        let critical = self.critical_crushing(c, s, (root - s) / 2.0, arm);
        c.check(
            "drum.buckling",
            MPA,
            crushing,
            critical / ONE.named("k", BUCKLING_SAFETY),
            BUCKLING,
        );
    }

    /// A long shell flattens like a ring. The end plates force a shorter one into more lobes.
    fn critical_crushing(&self, c: &mut Calc, wall: Term, radius: Term, length: Term) -> Term {
        let (thinness, slenderness) = ((wall / radius).si(), (length / radius).si() / PI);
        let strain = |lobes: u8| {
            let n = f64::from(lobes).powi(2);
            let wave = 1.0 + n * slenderness.powi(2);
            let bending =
                (n - 1.0 + (2.0 * n - 1.0 - POISSON) / wave) / (12.0 * (1.0 - POISSON.powi(2)));
            1.0 / ((n - 1.0) * wave.powi(2)) + bending * thinness.powi(2)
        };
        let weakest = (2..u8::MAX).find(|&lobes| strain(lobes) < strain(lobes + 1));
        let stress =
            material::elastic_modulus(self.material).si() * strain(weakest.unwrap_or(u8::MAX));
        c.solved("drum.critical_stress", "σ_cr", MPA, stress, BUCKLING, &[wall, radius, length])
    }

    fn list(&self, c: &mut Calc, length: Term) {
        let (outside, bore) = (self.diameter, self.bore);
        let shell = (outside.squared() - bore.squared()) * length;
        let ends = 2.0 * bore.squared() * MM.of(END_PLATE);
        let mass = pi() / 4.0 * (shell + ends) * material::density(self.material);
        let [outside, bore, length] = [outside, bore, length].map(|size| size.to(MM));
        c.part("drum.shell", Category::Material, 1.0)
            .designated(format_args!("⌀{outside:.0}/{bore:.0} × {length:.0}, {}", self.material.id))
            .by_weight(mass, self.price);
    }
}
