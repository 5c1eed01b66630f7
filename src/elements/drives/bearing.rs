//! A rolling bearing: equivalent load, static rating and rating life.

use std::fmt;

use crate::calc::Unit;
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, Bearing as Row, BearingKind};
use crate::catalogue::materials::STEEL;
use crate::elements::material::rod_mass;

pub const STATIC_RULE: Source = Source::second_hand("ISO 76");
const THRUST_RULE: Source = Source::published("source.bearing_thrust");
pub const LIFE_RULE: Source = Source::second_hand("ISO 281");
/// Speed in rpm times mean diameter in mm: customary limits with grease.
const BALL_SPEED: f64 = 500e3;
const ROLLER_SPEED: f64 = 250e3;

#[derive(Clone, Copy)]
pub struct Bearing {
    /// What the machine calls it. Ids start with this: `drive_bearing.life`.
    name: &'static str,
    default: Option<&'static Row>,
    pub is_roller: bool,
    pub bore: Term,
    pub outside_diameter: Term,
    pub width: Term,
    pub rating: Term,
    pub static_rating: Term,
    pub mass: Term,
}

/// The fills of one catalogue row for the bearing `name`. A machine can add the seat's diameter.
pub fn pick(name: &str, row: &Row) -> Pick {
    let elements = if row.kind == BearingKind::SphericalRoller { "roller" } else { "ball" };
    let sizes = [
        ("bore", row.bore),
        ("outside_diameter", row.outside_diameter),
        ("width", row.width),
        ("rating", row.dynamic_rating.round()),
        ("static_rating", row.static_rating.round()),
        ("mass", row.mass),
    ];
    let pick =
        Pick::new(row.name).source(row.source.into()).fill(&format!("{name}.elements"), elements);
    sizes.into_iter().fold(pick, |pick, (key, size)| pick.fill(&format!("{name}.{key}"), size))
}

/// `P_0` of a spherical roller bearing.
pub fn roller_static_load(radial: Term, axial: Term, y0: Term) -> Term {
    radial + y0 * axial
}

/// `P_0` of a deep-groove ball bearing.
pub fn ball_static_load(radial: Term, axial: Term) -> Term {
    (0.6 * radial + 0.5 * axial).max(radial)
}

impl Bearing {
    /// Has no picker, as a machine picks the bearing together with its seat; see [`pick`].
    pub fn read_inputs(form: &mut Form, name: &'static str, default: &str) -> Self {
        let row = bearings::find(default);
        let of = |figure: fn(&Row) -> f64| row.map_or(0.0, figure);
        let is_roller = row.is_some_and(|row| row.kind == BearingKind::SphericalRoller);
        form.named(name, |form| {
            let elements = form.choice("bearing.elements", &["ball", "roller"]).folded();
            let is_roller =
                *elements.default(if is_roller { "roller" } else { "ball" }) == "roller";
            let mut size = |key, symbol, default| {
                form.number(key, symbol, MM, 1.0, 3000.0).folded().default(default)
            };
            Self {
                name,
                default: row,
                is_roller,
                bore: size("bearing.bore", "d", of(|row| row.bore)),
                outside_diameter: size(
                    "bearing.outside_diameter",
                    "D",
                    of(|row| row.outside_diameter),
                ),
                width: size("bearing.width", "B", of(|row| row.width)),
                rating: form
                    .number("bearing.rating", "C", N, 10.0, 1e8)
                    .default(of(|row| row.dynamic_rating.round())),
                static_rating: form
                    .number("bearing.static_rating", "C_0", N, 10.0, 1e8)
                    .default(of(|row| row.static_rating.round())),
                mass: form
                    .number("bearing.mass", "m", KG, 0.001, 1e4)
                    .folded()
                    .default(of(|row| row.mass)),
            }
        })
    }

    /// The check `<name>.seat`: the bore is that of the shaft. Refuses rings that cannot exist.
    pub fn check_seat(&self, c: &mut Calc, diameter: Term) -> Outcome {
        c.named(self.name, |c| {
            c.require_below(
                self.bore,
                self.outside_diameter,
                MM,
                "bearing.bore",
                "bearing.no_rings",
            )?;
            let (larger, smaller) = (self.bore.max(diameter), self.bore.min(diameter));
            c.fits("bearing.seat", larger, smaller).fails_as("bearing.wrong_bore");
            Ok(())
        })
    }

    /// The step `<name>.required_static` and the check `<name>.static`, under the equivalent static load.
    pub fn check_static(&self, c: &mut Calc, load: Term, safety: Term) {
        c.named(self.name, |c| {
            let required = c.step("bearing.required_static", "C_0,min", N, safety * load);
            c.check("bearing.static", N, required, self.static_rating, STATIC_RULE);
        });
    }

    /// The check `<name>.thrust`. `y0` is the static axial factor, if it has rollers.
    pub fn check_thrust(&self, c: &mut Calc, thrust: Term, y0: Term) {
        let is_light =
            || self.bore.to(MM) <= 12.0 + 1e-9 || self.is_light_series() || self.is_housed();
        let (limit, rule) = match self.is_roller {
            true => (self.static_rating / y0, STATIC_RULE),
            false if is_light() => (0.25 * self.static_rating, THRUST_RULE),
            false => (0.5 * self.static_rating, THRUST_RULE),
        };
        c.named(self.name, |c| _ = c.check("bearing.thrust", N, thrust, limit, rule));
    }

    /// Whether its rings are thinner than those of the 62 series.
    fn is_light_series(&self) -> bool {
        let series = bearings::of_kind(BearingKind::DeepGrooveBall);
        let like =
            series.filter(|row| row.name.starts_with("62") && row.bore <= self.bore.to(MM) + 1e-9);
        let nearest = like.max_by(|one, other| one.bore.total_cmp(&other.bore));
        let ratio = nearest.map(|row| row.outside_diameter / row.bore);
        ratio.is_none_or(|ratio| (self.outside_diameter / self.bore).si() < ratio - 1e-9)
    }

    /// Only a housing can make it heavier than a solid ring.
    fn is_housed(&self) -> bool {
        let solid = |diameter| rod_mass(STEEL, diameter, self.width);
        self.mass > solid(self.outside_diameter) - solid(self.bore)
    }

    /// The step `<name>.required_dynamic` and the check `<name>.dynamic`, where no life is asked for.
    pub fn check_dynamic(&self, c: &mut Calc, load: Term, safety: Term) {
        c.named(self.name, |c| {
            let required = c.step("bearing.required_dynamic", "C_min", N, safety * load);
            c.check(
                "bearing.dynamic",
                N,
                required,
                self.rating,
                Source::customary("source.bearing_margin"),
            );
        });
    }

    /// The step and check `<name>.life`, shown in `unit`. For a life in calendar time, `speed` is
    /// the mean over that time. The load and the speed must be above zero.
    pub fn check_life(&self, c: &mut Calc, load: Term, speed: Term, required: Term, unit: Unit) {
        let exponent = ONE.named("p", if self.is_roller { 10.0 / 3.0 } else { 3.0 });
        c.named(self.name, |c| {
            let turns = c.step(
                "bearing.turns",
                "L_10",
                REV,
                (self.rating / load).pow(exponent) * REV.of(1e6),
            );
            c.cite(LIFE_RULE);
            let life = c.step("bearing.life", "L_10h", unit, turns / speed);
            c.check("bearing.life", unit, required, life, LIFE_RULE);
            if load > self.rating / 2.0 {
                c.warn_unchecked("bearing.beyond_life_rule");
            }
            let usual = if self.is_roller { ROLLER_SPEED } else { BALL_SPEED };
            let fastest = RPM.of(usual / ((self.bore + self.outside_diameter) / 2.0).to(MM));
            if speed > fastest {
                c.warn_unchecked(Message::new("bearing.too_fast").term("speed", fastest, RPM));
            }
        });
        c.not_checked("bearing.service");
    }

    /// Lists the part `<name>`. `price` is that of the default bearing; others scale by mass.
    pub fn list(&self, c: &mut Calc, count: f64, price: Term) {
        let size = self.mass / KG.of(self.default.map_or(1.0, |row| row.mass));
        c.named(self.name, |c| {
            c.part("bearing", Category::Bought, count)
                .designated(self)
                .weighing(self.mass)
                .priced_by(size, price);
        });
        c.assume("bearing.price_by_mass");
    }
}

/// The catalogue name, or else the dimensions.
impl fmt::Display for Bearing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let [bore, outside, width] =
            [self.bore, self.outside_diameter, self.width].map(|size| size.to(MM));
        let own = [bore, self.rating.to(N), self.static_rating.to(N), self.mass.to(KG)];
        let is_same = |row: &&Row| {
            let listed = [row.bore, row.dynamic_rating, row.static_rating, row.mass];
            listed.iter().zip(own).all(|(listed, own)| (own / listed - 1.0).abs() < 1e-4)
        };
        match bearings::all().iter().find(is_same) {
            Some(row) => f.write_str(row.name),
            None => write!(f, "{bore:.0}x{outside:.0}x{width:.0}"),
        }
    }
}
