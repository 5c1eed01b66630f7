//! A rope sheave: its least diameter, its groove, its row in the part list and its drawing.
//!
//! ```text
//! let sheave = Sheave::read(form);                          // `sheave.diameter` (80 mm), `sheave.ratio`
//! let rim = sheave.check(c, &rope, &reeving, &service);     // `sheave.min_diameter`, the check `sheave.size`
//! rim.list(c, 4.0, bore, price_per_kg)?;                    // the part `sheave`, and its detail view
//! ```
//!
//! The ratio is derived unless it is typed: `form.set_default("sheave.ratio", 22.0)`.

use std::f64::consts::{FRAC_PI_2, PI};

use super::drum::LeastRatio;
use super::duty::Service;
use super::reeving::Reeving;
use super::rope::Rope;
use crate::calc::drawing::{Pen, Point, View, arc};
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::codes::csn::sheaves::{Bend, LEAST_DIAMETER, THINNEST_ROPE, groove, least_ratio};
use crate::codes::iso_4308 as iso;

/// Preferred numbers, in mm.
const DIAMETERS: [f64; 25] = [
    50.0, 63.0, 80.0, 100.0, 125.0, 140.0, 160.0, 180.0, 200.0, 224.0, 250.0, 280.0, 315.0, 355.0,
    400.0, 450.0, 500.0, 560.0, 630.0, 710.0, 800.0, 900.0, 1000.0, 1250.0, 1400.0,
];
/// In mm, on the blank's diameter and on its width.
const TURNING_ALLOWANCE: [f64; 2] = [10.0, 5.0];
/// Half the angle between the groove's flanks.
const FLANK_ANGLE: f64 = PI / 9.0;

pub struct Sheave {
    pub diameter: Term,
    ratio: Option<Term>,
}

/// A sheave with the groove for its rope.
#[derive(Clone, Copy)]
pub struct Rim {
    /// At the bottom of the groove.
    pub diameter: Term,
    /// At the rope's centre.
    pub pitch_diameter: Term,
    pub outer_diameter: Term,
    pub width: Term,
    groove_radius: Term,
}

impl Sheave {
    pub fn read(form: &mut Form) -> Self {
        Self {
            diameter: form
                .number("sheave.diameter", "D_s", MM, 10.0, 4000.0)
                .sizes(&DIAMETERS)
                .default(80.0),
            ratio: form
                .factor("sheave.ratio", "α_s", 5.0, 100.0)
                .derived_as("sheave.least_ratio")
                .optional(None),
        }
    }

    pub fn check(&self, c: &mut Calc, rope: &Rope, reeving: &Reeving, service: &Service) -> Rim {
        let (d, diameter) = (rope.diameter, self.diameter);
        let ratio = self.least_ratio(c, rope, reeving, service);
        let least = c.step("sheave.min_diameter", "D_min", MM, ratio * d - d);
        c.cite(bend_rule(service));
        c.check("sheave.size", MM, least, diameter, bend_rule(service)).fit().code = service.code();
        let groove = groove(d.to(MM));
        let (radius, rule) = match service {
            Service::Csn(_) => (groove.radius, groove.source),
            Service::Iso(_) => (iso::GROOVE_RADIUS * d.to(MM), iso::PRACTICE),
        };
        if matches!(service, Service::Csn(_)) && d.to(MM) < THINNEST_ROPE - 1e-9 {
            c.warn(Message::new("sheave.groove_too_wide").number("thinnest", THINNEST_ROPE, MM));
        }
        let groove_radius =
            c.solved("sheave.groove_radius", "r_s", MM, radius * MM.factor, rule, &[d]);
        let mut tabulated = |name, symbol, size: f64| {
            c.solved(name, symbol, MM, size * MM.factor, groove.source, &[d])
        };
        let depth = tabulated("sheave.groove_depth", "h_s", groove.depth);
        let width = tabulated("sheave.width", "b_s", groove.rim_width);
        let pitch_diameter = c.step("sheave.pitch_diameter", "D_p", MM, diameter + d);
        let outer_diameter = c.step("sheave.outer_diameter", "D_o", MM, diameter + 2.0 * depth);
        c.not_checked("sheave.not_checked");
        Rim { diameter, pitch_diameter, outer_diameter, width, groove_radius }
    }

    fn least_ratio(&self, c: &mut Calc, rope: &Rope, reeving: &Reeving, service: &Service) -> Term {
        let mut tabulated =
            |key, symbol| tabulated_ratio(c, (key, symbol), Bend::Sheave, rope, reeving, service);
        let Some(typed) = self.ratio else { return tabulated("sheave.least_ratio", "α_s") };
        let least = tabulated("sheave.tabulated_ratio", "α_s,tab");
        if let Service::Iso(_) = service {
            return typed.max(least);
        }
        if typed < least {
            let message = Message::new("sheave.ratio_below_table").term("derived", least, ONE);
            c.warn_understated("sheave.ratio", message);
        }
        typed
    }
}

/// The table of least sheaves and drums.
fn bend_rule(service: &Service) -> Source {
    match service {
        Service::Csn(_) => LEAST_DIAMETER,
        Service::Iso(_) => iso::BENDS,
    }
}

/// The step `key`: the table's least pitch diameter over the rope's.
fn tabulated_ratio(
    c: &mut Calc,
    (key, symbol): (&'static str, &'static str),
    bend: Bend,
    rope: &Rope,
    reeving: &Reeving,
    service: &Service,
) -> Term {
    match service {
        Service::Csn(classed) => {
            let ratio =
                least_ratio(bend, classed.class, reeving.sheaves_passed(), rope.grade.to(MPA));
            let arguments = [classed.number, reeving.falls, reeving.guide_sheaves, rope.grade];
            c.solved(key, symbol, ONE, ratio, LEAST_DIAMETER, &arguments)
        }
        Service::Iso(grouped) => {
            let ratio = if bend == Bend::Drum {
                grouped.group.drum_ratio
            } else {
                grouped.group.sheave_ratio
            };
            let (factor, rule) = match grouped.has_few_strands {
                true => (iso::FEW_STRANDS_FACTOR, iso::FEW_STRANDS),
                false => (1.0, iso::BENDS),
            };
            c.solved(key, symbol, ONE, factor * ratio, rule, &[grouped.number])
        }
    }
}

/// The least ratio of drum to rope diameter, for `drum::Winding::least_ratio`.
pub fn drum_ratio(c: &mut Calc, rope: &Rope, reeving: &Reeving, service: &Service) -> LeastRatio {
    let tabulated =
        tabulated_ratio(c, ("drum.tabulated_ratio", "α_d,tab"), Bend::Drum, rope, reeving, service);
    LeastRatio { tabulated, rule: bend_rule(service), code: service.code() }
}

impl Rim {
    /// Lists and draws `count` sheaves, each turned from a steel blank. `bore` takes the bearing.
    pub fn list(&self, c: &mut Calc, count: f64, bore: Term, price_per_kg: Term) -> Outcome {
        let [on_diameter, on_width] = TURNING_ALLOWANCE.map(|allowance| MM.of(allowance));
        let blank = [self.outer_diameter + on_diameter, self.width + on_width];
        self.list_from_blank(c, count, bore, blank, price_per_kg)
    }

    /// The same, from a blank of a given diameter and length.
    pub fn list_from_blank(
        &self,
        c: &mut Calc,
        count: f64,
        bore: Term,
        [blank_diameter, blank_length]: [Term; 2],
        price_per_kg: Term,
    ) -> Outcome {
        let least = bore + 2.0 * self.wall();
        c.require_below(least, self.diameter, MM, "sheave.diameter", "sheave.bore_too_large")?;
        let steel = KG_PER_M3.of(STEEL.density);
        let blank = steel * pi() / 4.0 * blank_diameter.squared() * blank_length;
        let profile = self.profile(bore.to(MM));
        let [diameter, width, bore] =
            [self.diameter, self.width, bore].map(|size| size.to(MM) as f32);
        c.part("sheave", Category::Material, count)
            .designated(format_args!("⌀{diameter} × {width}, ⌀{bore}"))
            .weighing(steel * MM3.of(turned_volume(&profile)))
            .priced_by(blank, price_per_kg);
        let group = c.current_group();
        c.draw(|| self.section(group, &profile, bore.into()));
        Ok(())
    }

    /// Under the groove, and round the bore.
    fn wall(&self) -> Term {
        self.width / 4.0
    }

    /// The cut above the axis, in mm: x along the axis, y the radius. It is webbed if there is room.
    fn profile(&self, bore: f64) -> Vec<Point> {
        let [root, tip, half] =
            [self.diameter, self.outer_diameter, self.width].map(|size| size.to(MM) / 2.0);
        let (radius, wall) = (self.groove_radius.to(MM), self.wall().to(MM));
        let mut side = arc([0.0, root + radius], radius, -FRAC_PI_2, -FLANK_ANGLE);
        let [x, y] = side.last().copied().unwrap_or_default();
        side.extend([[(x + (tip - y) * FLANK_ANGLE.tan()).min(0.9 * half), tip], [half, tip]]);
        let (rim, hub) = (root - wall, 0.65 * bore + wall);
        if rim - hub > half {
            side.extend([[half, rim], [half / 3.0, rim], [half / 3.0, hub], [half, hub]]);
        }
        side.push([half, bore / 2.0]);
        let mirrored = side.iter().skip(1).rev().map(|&[x, y]| [-x, y]);
        side.iter().copied().chain(mirrored).collect()
    }

    fn section(&self, group: &'static str, profile: &[Point], bore: f64) -> View {
        let [root, tip, half] =
            [self.diameter, self.outer_diameter, self.width].map(|size| size.to(MM) / 2.0);
        // The axis is upright, so that the view is wide rather than tall.
        let cut = |side: f64| profile.iter().map(|&[x, y]| [side * y, x]).collect::<Vec<_>>();
        let rope = (self.pitch_diameter - self.diameter).to(MM);
        let mut view = View::detail("sheave.view");
        view.group(group).polygon(Pen::Solid, &cut(1.0)).polygon(Pen::Solid, &cut(-1.0));
        view.block(Pen::Edge, [0.0, 0.0], bore, 2.0 * half);
        view.circle(Pen::Context, [root + rope / 2.0, 0.0], rope);
        view.line(Pen::Centre, &[[0.0, -1.4 * half], [0.0, 1.4 * half]]);
        view.below("", [-bore / 2.0, -half], [bore / 2.0, -half]).prefixed("⌀");
        view.above("sheave.diameter", [-root, 0.0], [root, 0.0]).prefixed("⌀");
        view.above("", [-tip, half], [tip, half]).tier(1).prefixed("⌀");
        view.right("", [tip, -half], [tip, half]);
        view
    }
}

/// The volume that a polygon sweeps about the x axis, by Pappus's theorem.
fn turned_volume(profile: &[Point]) -> f64 {
    let edges = profile.iter().zip(profile.iter().cycle().skip(1));
    let moment: f64 = edges.map(|([x0, y0], [x1, y1])| (y0 + y1) * (x0 * y1 - x1 * y0)).sum();
    PI / 3.0 * moment.abs()
}
