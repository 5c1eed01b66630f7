//! A roller chain between two sprockets: forces, safety against breaking, and length.

use crate::calc::prelude::*;
use crate::catalogue::chains::{self, Chain as Row};

const MAKERS_RULE: Source = Source::second_hand("source.chain_maker");
const TEETH: &[f64] = &[17.0, 19.0, 21.0, 23.0, 25.0, 27.0, 30.0, 38.0];
/// In m/min. A faster chain wears out or tires long before it breaks.
const SLOW_SPEED: f64 = 50.0;

/// Whether sizing may choose the driving sprocket.
#[derive(Clone, Copy, PartialEq)]
pub enum Teeth {
    Free,
    /// They set the drive's ratio, which is part of the job.
    Given,
}

#[derive(Clone, Copy)]
pub struct Chain {
    pub pitch: Term,
    pub mass: Term,
    breaking_force: Term,
    rated_power: Option<Term>,
    pub centre_distance: Term,
    /// Of the driving sprocket.
    pub teeth: Term,
    pretension: Term,
    shock_factor: Term,
    static_safety: Term,
    dynamic_safety: Term,
    /// For lubrication, layout and duty.
    power_factors: [Term; 3],
}

/// What turns the driving sprocket.
#[derive(Clone, Copy)]
pub struct Drive {
    pub power: Term,
    pub speed: Term,
    pub overload_torque: Term,
}

#[derive(Clone, Copy)]
pub struct Running {
    pub speed: Term,
    pub force: Term,
    pub overload_force: Term,
}

fn pick(row: &Row) -> Pick {
    let pick = Pick::new(row.name).source(row.source.into()).fill("chain.pitch", row.pitch);
    pick.fill("chain.mass", row.mass_per_metre)
        .fill("chain.breaking_force", row.breaking_force.round())
        .fill("chain.rated_power", ())
}

fn read_teeth(form: &mut Form, teeth: Teeth) -> Term {
    let pick = |&teeth: &f64| {
        Pick::new(teeth.to_string()).fill("sprocket.teeth", teeth).fill("chain.rated_power", ())
    };
    let picks = || TEETH.iter().map(pick).collect();
    match teeth {
        Teeth::Free => form.picker("sprocket.teeth", picks),
        Teeth::Given => form.preset("sprocket.teeth", picks),
    }
    let field = form.number("sprocket.teeth", "z_1", COUNT, 9.0, 150.0);
    if teeth == Teeth::Free { field.adjustable() } else { field }.default(23.0)
}

impl Chain {
    pub fn read(form: &mut Form, teeth: Teeth) -> Self {
        form.picker("chain.size", || chains::all().iter().map(pick).collect());
        let power_factors = [
            ("chain.lubrication_factor", "μ", 0.6),
            ("chain.layout_factor", "φ", 1.0),
            ("chain.duty_factor", "χ", 0.53),
        ];
        Self {
            pitch: form.number("chain.pitch", "p", MM, 4.0, 120.0).default(19.05),
            mass: form.number("chain.mass", "q", KG_PER_M, 0.05, 150.0).default(3.62),
            breaking_force: form
                .number("chain.breaking_force", "F_B", N, 500.0, 5e6)
                .default(91_035.0),
            rated_power: form.number("chain.rated_power", "P_R", W, 1.0, 1e7).optional(None),
            centre_distance: form
                .number("chain.centre_distance", "a", MM, 50.0, 3e4)
                .default(4000.0),
            teeth: read_teeth(form, teeth),
            pretension: form.number("chain.pretension", "F_p", N, 0.0, 1e5).folded().default(500.0),
            shock_factor: form.factor("chain.shock_factor", "Y", 1.0, 5.0).default(2.0),
            static_safety: form
                .factor("chain.required_static_safety", "k_s,min", 1.0, 40.0)
                .source(MAKERS_RULE)
                .default(7.0),
            dynamic_safety: form
                .factor("chain.required_dynamic_safety", "k_d,min", 1.0, 40.0)
                .source(MAKERS_RULE)
                .default(5.0),
            power_factors: power_factors.map(|(key, symbol, default)| {
                form.factor(key, symbol, 0.1, 2.0).source(MAKERS_RULE).default(default)
            }),
        }
    }

    pub fn diameter_of(&self, teeth: Term) -> Term {
        self.pitch / (DEG.of(180.0) / teeth).sin()
    }

    /// The step `sprocket.pitch_diameter`, of the driving sprocket.
    pub fn pitch_diameter(&self, c: &mut Calc) -> Term {
        c.step("sprocket.pitch_diameter", "d_1", MM, self.diameter_of(self.teeth))
    }

    pub fn check(&self, c: &mut Calc, diameter: Term, drive: Drive) -> Running {
        let Self {
            mass: q,
            breaking_force: breaking,
            pretension,
            power_factors: [lubrication, layout, duty],
            ..
        } = *self;
        let design_power =
            c.step("chain.design_power", "P_D", W, drive.power / (lubrication * layout * duty));
        c.cite(MAKERS_RULE);
        let speed = c.step("chain.speed", "v", M_S, (drive.speed * diameter / 2.0).per_radian());
        let pull = c.step("chain.pull", "F_o", N, drive.power / speed);
        let centrifugal = c.step("chain.centrifugal_force", "F_c", N, q * speed.squared());
        let force = c.step("chain.force", "F_t", N, pull + centrifugal + pretension);
        c.step("chain.static_safety", "k_s", ONE, breaking / force);
        c.check("chain.static", N, force, breaking / self.static_safety, MAKERS_RULE);
        c.step("chain.dynamic_safety", "k_d", ONE, breaking / (self.shock_factor * force));
        c.check(
            "chain.dynamic",
            N,
            self.shock_factor * force,
            breaking / self.dynamic_safety,
            MAKERS_RULE,
        );
        let overload_force = c.step(
            "chain.overload_force",
            "F_max",
            N,
            2.0 * drive.overload_torque / diameter + pretension,
        );
        c.check(
            "chain.overload",
            N,
            overload_force,
            breaking / self.dynamic_safety,
            Source::assumed("source.chain_overload"),
        );
        match self.rated_power {
            Some(rated) => _ = c.check("chain.power", W, design_power, rated, MAKERS_RULE),
            None if speed > M_MIN.of(SLOW_SPEED) => {
                let message = Message::new("chain.too_fast").number("slow", SLOW_SPEED, M_MIN);
                c.warn_unchecked(message.term("power", design_power, W));
            }
            None => {}
        }
        c.not_checked(if self.rated_power.is_some() { "chain.sag" } else { "chain.wear" });
        Running { speed, force, overload_force }
    }

    /// The length of the nearest even number of links. Refuses sprockets that touch.
    pub fn length(&self, c: &mut Calc, driven_teeth: Term) -> Outcome<Term> {
        let Self { pitch: p, centre_distance: a, teeth: z1, .. } = *self;
        let z2 = driven_teeth;
        let touching = (self.diameter_of(z1) + self.diameter_of(z2)) / 2.0 + p;
        c.require_below(touching, a, MM, "chain.centre_distance", "chain.sprockets_touch")?;
        let links = 2.0 * a / p + (z1 + z2) / 2.0 + ((z2 - z1) / (2.0 * pi())).squared() * p / a;
        let links = c.step("chain.links", "x", ONE, links);
        let whole = c.step("chain.whole_links", "x_e", COUNT, 2.0 * (links / 2.0 + 0.5).floor());
        Ok(c.step("chain.length", "L", M, whole * p))
    }

    /// Lists the part `chain`, at a price per kg.
    pub fn list(&self, c: &mut Calc, count: f64, length: Term, price: Term) {
        let (pitch, force, mass) =
            (self.pitch.to(MM), self.breaking_force.to(KN), self.mass * length);
        let is_same = |row: &&Row| {
            (row.pitch - pitch).abs() + (row.breaking_force / 1e3 - force).abs() < 1e-3
        };
        let part = c.part("chain", Category::Drive, count).by_weight(mass, price);
        match chains::all().iter().find(is_same) {
            Some(row) => part.designated(format_args!("{}, {:.2} m", row.name, length.to(M))),
            None => {
                part.designated(format_args!("{pitch:.2} mm, {force:.0} kN, {:.2} m", length.to(M)))
            }
        };
    }
}
