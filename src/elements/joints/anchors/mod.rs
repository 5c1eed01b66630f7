//! A ring of bolts or anchors that holds a tube's round base plate down. The plate is taken as rigid,
//! and bears up to its edge, unless that lies too far beyond the bolts.

mod concrete;
mod drawing;
mod gusseted;

use std::f64::consts::TAU;

pub use concrete::CLASSES as CONCRETE_CLASSES;
use concrete::{Concrete, Setting};
pub use gusseted::Gusseted;

use super::thread::{self, Area};
use crate::calc::drawing::{Point, polar};
use crate::calc::prelude::*;
use crate::calc::{Part, ReleasedIds};
use crate::catalogue::materials::{Material, STEEL};
use crate::catalogue::plates::plates;
use crate::catalogue::threads::{self, Thread};
use crate::codes::en_1992_4::Hold;
use crate::elements::material::{BOLT_GRADES, rod_mass};
use crate::mechanics::base_plate::BasePlate;
use crate::structure::stress::equivalent;

const TIPPING: Source = Source::customary("source.rigid_plate");
const BEDDED: Source = Source::derived("source.bedded_plate");
pub const ESTIMATE: Source = Source::estimate("source.anchor_prices");
/// Room in mm for a nut and a spanner: from the tube to the bolts, and from the bolts to the edge.
const INNER_ROOM: f64 = 110.0;
const OUTER_ROOM: f64 = 50.0;
/// In bolt diameters.
const LEAST_EDGE_DISTANCE: f64 = 1.5;
const LEAST_SPACING: f64 = 3.0;
const BOLT_LENGTH: f64 = 12.0;
/// In plate thicknesses beyond the bolts. A wider rim bends away instead of levering.
const STIFF_RIM: f64 = 2.0;
/// In kN: the most that one M20 anchor is quoted for, whatever it is set in.
const QUOTED_RESISTANCE: f64 = 150.0;
/// In MPa.
const CONCRETE_MODULUS: f64 = 30e3;
const THREAD_IDS: ReleasedIds = &[
    ("thread.root_diameter", "anchors.core_diameter"),
    ("thread.stress", "anchors.stress"),
    ("thread.tension", "anchors.strength"),
];

#[derive(Clone, Copy)]
pub struct Anchors {
    count: Term,
    circle: Option<Term>,
    plate: Option<Term>,
    pub plate_thickness: Term,
    thread: &'static Thread,
    yield_strength: Term,
    pull_out: Option<Term>,
    bolt_price: Term,
    concrete: Option<Concrete>,
}

/// What stands on the plate, and what it does to it.
#[derive(Clone, Copy)]
pub struct Footing {
    pub tube_diameter: Term,
    pub moment: Term,
    pub uplift: Option<Term>,
    /// It adds to the pressed edge's load, and is not counted on to relieve the bolts.
    pub compression: Option<Term>,
    pub shear: Option<Term>,
    pub plate_yield: Term,
    pub safety_factor: Term,
    /// Otherwise the bolts may as well go through steel, where nothing pulls out.
    pub is_on_concrete: bool,
}

/// The diameters of the bolt circle and the plate, typed or derived.
#[derive(Clone, Copy)]
pub struct Layout {
    pub circle: Term,
    pub plate: Term,
    spacing: Term,
}

/// What the bolts carry, at the working load.
#[derive(Clone, Copy)]
struct Tension {
    /// In the worst bolt.
    force: Term,
    /// Of the disc that bears.
    radius: Term,
    stress_area: Term,
}

/// In mm. The first bolt is `turn` spacings off the x axis.
fn ring(count: Term, circle: Term, turn: f64) -> Vec<Point> {
    let at = |bolt: u8| {
        polar([0.0; 2], circle.to(MM) / 2.0, TAU * (f64::from(bolt) + turn) / count.si())
    };
    (0..count.si() as u8).map(at).collect()
}

/// In mm and N.
fn bedded(bolts: &[Point], radius: Term, stress_area: Term) -> BasePlate<'_> {
    let bolt_area = stress_area.to(MM2) * STEEL.elastic_modulus / CONCRETE_MODULUS;
    BasePlate { bolts, radius: radius.to(MM), bolt_area }
}

impl Footing {
    /// In N·mm and N.
    fn lifting(&self) -> [f64; 2] {
        [self.moment.to(NMM), self.uplift.map_or(0.0, Term::si)]
    }
}

impl Anchors {
    pub fn read(form: &mut Form) -> Self {
        Self::read_for(form, Setting::Block)
    }

    fn read_for(form: &mut Form, setting: Setting) -> Self {
        let count = form
            .number("anchors.count", "n", COUNT, 3.0, 48.0)
            .sizes(&[4.0, 6.0, 8.0, 12.0, 16.0])
            .default(8.0);
        let circle = form
            .number("anchors.circle_diameter", "D_b", MM, 30.0, 6000.0)
            .adjustable()
            .optional(Some(550.0));
        let plate = form
            .number("anchors.plate_diameter", "D_p", MM, 40.0, 7000.0)
            .adjustable()
            .optional(Some(650.0));
        let plates: Vec<f64> =
            plates().iter().map(|plate| plate.thickness).filter(|&size| size >= 8.0).collect();
        let plate_thickness = form
            .number("anchors.plate_thickness", "t_p", MM, 2.0, 200.0)
            .source(Source::assumed("source.base_plate"))
            .sizes(&plates)
            .default(50.0);
        form.picker("anchors.size", || {
            threads::everyday()
                .iter()
                .filter(|thread| thread.diameter >= 10.0)
                .map(size_pick)
                .collect()
        });
        let thread = form.choice("anchors.thread", threads::everyday()).default("M20");
        form.preset("anchors.grade", grade_picks);
        Self {
            count,
            circle,
            plate,
            plate_thickness,
            thread,
            yield_strength: form.number("anchors.yield", "f_yb", MPA, 100.0, 1200.0).default(400.0),
            pull_out: form
                .number("anchors.pull_out_resistance", "F_u", KN, 0.1, 5000.0)
                .when("concrete.class", &[""])
                .source(Source::assumed("source.quoted_anchor"))
                .optional(Some(QUOTED_RESISTANCE)),
            bolt_price: form.price("price.anchors", CZK_PER_KG, ESTIMATE).default(750.0),
            concrete: Concrete::read(form, setting),
        }
    }

    /// Checks the bolts and the plate, and lists them.
    pub fn check(&self, c: &mut Calc, footing: &Footing, plate_price: Term) -> Outcome<Layout> {
        let layout = self.lay_out(c, footing.tube_diameter)?;
        let edge = self.tipping_radius(c, &layout);
        let allowable =
            c.step("anchors.allowable", "σ_D", MPA, self.yield_strength / footing.safety_factor);
        let [tipping, reaction] = self.tip_about_edge(c, footing, layout.circle / 2.0, edge);
        let least_core = (4.0 * tipping / (pi() * allowable)).sqrt();
        c.step("anchors.min_core_diameter", "d_3,min", MM, least_core);

        let tension =
            c.keeping(THREAD_IDS, |c| self.check_bolts(c, footing, &layout, edge, allowable));
        self.check_plate(
            c,
            footing,
            &Layout { plate: 2.0 * edge, ..layout },
            tension.force,
            reaction,
        );
        match &self.concrete {
            Some(concrete) => {
                self.check_concrete(c, concrete, footing, &layout, tension)?;
                c.not_checked("concrete.foundation");
            }
            None => self.check_rating(c, footing, &layout, tension.force),
        }
        self.list_plate(c, &layout, plate_price);
        self.list_bolts(c);
        c.assume("anchors.model");
        Ok(layout)
    }

    fn tipping_radius(&self, c: &mut Calc, layout: &Layout) -> Term {
        let edge = (layout.plate / 2.0).min(layout.circle / 2.0 + STIFF_RIM * self.plate_thickness);
        let edge = c.step("anchors.tipping_radius", "r_t", MM, edge);
        c.cite(Source::assumed("source.stiff_rim"));
        edge
    }

    /// On a rigid base: the worst bolt's tension, and the force on the edge. The first is the least
    /// that it can be, and the second bends the plate the most.
    fn tip_about_edge(&self, c: &mut Calc, footing: &Footing, ring: Term, edge: Term) -> [Term; 2] {
        let (n, m) = (self.count, footing.moment);
        let farthest = c.step("anchors.farthest", "r_max", MM, edge + ring);
        let squares =
            c.step("anchors.squares", "Σr²", MM2, n * (edge.squared() + ring.squared() / 2.0));
        let (force, reaction) = match footing.uplift {
            None => (m * farthest / squares, m * n * edge / squares),
            Some(uplift) if m * edge < uplift * ring.squared() / 2.0 => {
                (uplift / n + 2.0 * m / (n * ring), N.of(0.0))
            }
            Some(uplift) => {
                let about_edge = m + uplift * edge;
                (about_edge * farthest / squares, about_edge * n * edge / squares - uplift)
            }
        };
        let force = c.step("anchors.force", "F_r", N, force);
        c.cite(TIPPING);
        let pressing = footing.compression.map_or(reaction, |compression| reaction + compression);
        [force, c.step("anchors.edge_reaction", "F_e", N, pressing)]
    }

    fn diameter(&self) -> Term {
        MM.named("d", self.thread.diameter)
    }

    fn lay_out(&self, c: &mut Calc, tube: Term) -> Outcome<Layout> {
        let d = self.diameter();
        let circle = self.circle.unwrap_or_else(|| {
            c.step("anchors.circle_diameter", "D_b", MM, tube + 2.0 * MM.of(INNER_ROOM))
        });
        let room = MM.of(OUTER_ROOM).max(LEAST_EDGE_DISTANCE * d);
        let plate = self
            .plate
            .unwrap_or_else(|| c.step("anchors.plate_diameter", "D_p", MM, circle + 2.0 * room));
        c.require_below(tube, circle, MM, "anchors.circle_diameter", "anchors.inside_tube")?;
        c.require_below(circle, plate, MM, "anchors.plate_diameter", "anchors.off_plate")?;
        let rule = Source::customary("source.bolt_spacing");
        c.check(
            "anchors.edge_distance",
            MM,
            LEAST_EDGE_DISTANCE * d,
            (plate - circle).min(circle - tube) / 2.0,
            rule,
        )
        .fit();
        let spacing = circle * (pi() / self.count).radians().sin();
        c.check("anchors.spacing", MM, LEAST_SPACING * d, spacing, rule).fit();
        Ok(Layout { circle, plate, spacing })
    }

    /// The concrete gives way under the plate's edge, which shortens the bolts' lever.
    fn check_bolts(
        &self,
        c: &mut Calc,
        footing: &Footing,
        layout: &Layout,
        radius: Term,
        allowable: Term,
    ) -> Tension {
        c.named("anchors", |c| {
            let profile = thread::Thread::from(self.thread).profile(c);
            let (bolts, [moment, uplift]) =
                (ring(self.count, layout.circle, 0.0), footing.lifting());
            let force = bedded(&bolts, radius, profile.stress_area)
                .respond(0.0, moment, uplift)
                .tensions[0];
            let arguments =
                [footing.moment, self.count, layout.circle, radius, profile.stress_area];
            let arguments: Vec<Term> = arguments.into_iter().chain(footing.uplift).collect();
            let force = c.solved("anchors.tension", "F_b", N, force, BEDDED, &arguments);
            let with_shear =
                footing.shear.map_or(force, |shear| equivalent(force, shear / self.count));
            profile.check(c, Area::Core, with_shear, allowable);
            Tension { force, radius, stress_area: profile.stress_area }
        })
    }

    /// Without the concrete, all that is known of pull-out is a typed resistance.
    fn check_rating(&self, c: &mut Calc, footing: &Footing, layout: &Layout, force: Term) {
        let needed =
            c.step("anchors.needed_resistance", "F_u,min", KN, footing.safety_factor * force);
        let about = |key| Message::new(key).term("force", needed, KN);
        c.not_checked("anchors.foundation");
        let Some(resistance) = self.pull_out else {
            if footing.is_on_concrete {
                c.warn_unchecked(about("anchors.unrated"));
            }
            return c.not_checked(about("anchors.no_rating"));
        };
        c.check("anchors.pull_out", KN, needed, resistance, Source::MECHANICS);
        if resistance == KN.of(QUOTED_RESISTANCE) {
            c.warn_unchecked(about("anchors.quoted_resistance"));
            // Fewer anchors would lean still harder on a figure that cannot be trusted.
            c.rely_on("anchors.count", self.count);
        } else {
            c.assume(Message::new("anchors.rated_spacing").term("spacing", layout.spacing, MM));
            c.rely_on("anchors.spacing", layout.spacing);
        }
    }

    /// Each side of the plate is a cantilever from the tube's wall.
    fn check_plate(
        &self,
        c: &mut Calc,
        footing: &Footing,
        layout: &Layout,
        force: Term,
        reaction: Term,
    ) {
        let (tube, t) = (footing.tube_diameter, self.plate_thickness);
        let lever = c.step("anchors.bolt_lever", "e", MM, (layout.circle - tube) / 2.0);
        let width = c.step(
            "anchors.effective_width",
            "b_e",
            MM,
            (2.0 * lever + self.diameter()).min(pi() * layout.circle / self.count),
        );
        let lifted = c.step(
            "anchors.lifted_stress",
            "σ_t",
            MPA,
            6.0 * force * lever / (width * t.squared()),
        );
        let chord =
            c.step("anchors.chord", "b_c", MM, (layout.plate.squared() - tube.squared()).sqrt());
        let pressed = c.step(
            "anchors.pressed_stress",
            "σ_c",
            MPA,
            3.0 * reaction * (layout.plate - tube) / (chord * t.squared()),
        );
        let allowable = footing.plate_yield / footing.safety_factor;
        c.check(
            "anchors.plate_bending",
            MPA,
            lifted.max(pressed),
            allowable,
            Source::customary("source.plate_strip"),
        );
    }

    /// Of a bolt, without the plate's thickness: what is set in, and two diameters for the nut.
    fn free_length(&self) -> Term {
        let d = self.diameter();
        let Some(concrete) = self.concrete else { return BOLT_LENGTH * d };
        let head = if matches!(concrete.hold(self.thread), Hold::Head(_)) { 1.0 } else { 0.0 };
        concrete.depth + concrete.grout + (2.0 + head) * d
    }

    fn list_plate<'c>(&self, c: &'c mut Calc, layout: &Layout, price: Term) -> &'c mut Part {
        let (t, mass) = (self.plate_thickness, rod_mass(STEEL, layout.plate, self.plate_thickness));
        c.part("anchors.plate", Category::Material, 1.0)
            .designated(format_args!("⌀{:.0}x{:.0}", layout.plate.to(MM), t.to(MM)))
            .by_weight(mass, price)
    }

    fn list_bolts(&self, c: &mut Calc) {
        let bolt = rod_mass(STEEL, self.diameter(), self.free_length() + self.plate_thickness);
        let depth = self.concrete.map(|_| format!(", hef {:.0} mm", self.depth().to(MM)));
        c.part("anchors.bolt", Category::Fasteners, self.count.si())
            .designated(format_args!(
                "{}, {:.0} MPa{}",
                self.thread.name,
                self.yield_strength.to(MPA),
                depth.unwrap_or_default()
            ))
            .by_weight(bolt, self.bolt_price);
    }
}

/// What an anchor holds depends on the concrete and the depth, so no size comes with a resistance.
fn size_pick(thread: &Thread) -> Pick {
    Pick::new(thread.name)
        .fill("anchors.thread", thread.name)
        .fill("anchors.pull_out_resistance", ())
}

fn grade_picks() -> Vec<Pick> {
    let pick = |grade: &&Material| {
        let strength = grade.strength(0.0)?.yield_strength;
        Some(Pick::new(grade.id).fill("anchors.yield", strength).source(grade.source.into()))
    };
    BOLT_GRADES.iter().filter_map(pick).collect()
}
