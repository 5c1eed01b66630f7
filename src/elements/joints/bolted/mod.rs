//! A bolted joint: a lap that is sheared, or an end plate that is pulled and bent. Read and check it
//! inside `within`, and a machine can have any number.
//!
//! ```text
//! let knee = form.within("knee", |form| BoltedJoint::read(form, code.safety_factor));
//! let code = code.cycling(analysis.cycle_at(&[(member, 1)]));
//! c.within("knee", |c| knee.check_end_plate(c, &code, &end_plate, &loads, 2.0))?;
//! ```

mod drawing;
mod end_plate;
mod grid;
mod lap;
mod plate;
mod rows;
mod seat;
mod stub;

use std::sync::LazyLock;

pub use lap::Lap;
pub use plate::{Attached, Backing, EndPlate};
pub use seat::Seating;

use crate::calc::Region;
use crate::calc::drawing::Point;
use crate::calc::made::{Made, Profile};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::threads::{self, Thread};
use crate::elements::material::{
    self, BOLT_GRADES, Materials, STRUCTURAL_STEELS, density, rod_mass,
};
use crate::structure::Strength;
use crate::structure::bolts::{Bolt, BoltRules, Ply, Rated};
/// At the centre of the group, in the axes of the member that is joined.
pub use crate::structure::weld::WeldLoads as JointLoads;

const PRICES: Source = Source::estimate("source.no_quotation");
const PRACTICE: Source = Source::customary("source.bolt_layout");
const STATE: LimitState = LimitState::Bolts;
/// In MPa: the weakest grade that is preloaded, and the strongest that the codes admit.
const PRELOADABLE: f64 = 720.0;
const STRONGEST: f64 = 1040.0;
/// In mm: the thinnest bolt of structural steelwork.
const THINNEST: f64 = 12.0;
const COUNTS: [f64; 7] = [1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 8.0];

/// Many thin bolts through a thin plate save a little steel, but nobody builds a crane so. The `keys`
/// name the checks of the bolt and of the plate.
pub fn require_structural(c: &mut Calc, keys: [&'static str; 2], diameter: Term, plate: Term) {
    let practice = Source::customary("");
    c.check(keys[0], MM, MM.named("d_min", THINNEST), diameter, practice).fit();
    c.check(keys[1], MM, 0.75 * diameter, plate, practice).fit();
}

static THREADS: LazyLock<Vec<&Thread>> = LazyLock::new(|| {
    let is_seldom =
        |it: &Thread| ["M14", "M18", "M33", "7/16-14 UNC", "9/16-12 UNC"].contains(&it.name);
    threads::all()
        .iter()
        .filter(|it| (8.0..=38.2).contains(&it.diameter) && !is_seldom(it))
        .collect()
});
static GRADES: Materials = LazyLock::new(|| {
    let is_admitted =
        |it: &&Material| it.strength(0.0).is_some_and(|it| it.tensile_strength <= STRONGEST);
    BOLT_GRADES.iter().copied().filter(is_admitted).collect()
});

#[derive(Clone, Copy, PartialEq, Eq)]
enum Tightening {
    Snug,
    Preloaded,
    SlipResistant,
}

pub struct BoltedJoint {
    thread: &'static Thread,
    grade: &'static Material,
    tightening: Tightening,
    friction: Term,
    is_sheared_in_thread: bool,
    rows: Term,
    columns: Term,
    /// Each is derived from the bolt if it is left empty.
    pitch: Option<Term>,
    gauge: Option<Term>,
    end: Option<Term>,
    edge: Option<Term>,
    offset: Option<Term>,
    pub thickness: Term,
    pub material: &'static Material,
    /// The plate's yield and tensile strengths, over those of its material.
    pub typed_strengths: [Option<Term>; 2],
    safety_factor: Term,
    bolt_price: Term,
    plate_price: Term,
}

/// Names a resistance. One that is lost altogether still divides, and fails its check.
fn resist(c: &mut Calc, key: &'static str, symbol: &'static str, (found, source): Rated) -> Rated {
    let found = c.step(key, symbol, KN, if found.si() < 1.0 { N.of(1.0) } else { found });
    c.cite(source);
    (found, source)
}

fn check(c: &mut Calc, key: &'static str, force: Term, (resistance, source): Rated) {
    c.check(key, KN, force, resistance, source).limit_state(STATE);
}

fn check_sum(c: &mut Calc, key: &'static str, (used, source): Rated) {
    c.check(key, ONE, used, ONE.of(1.0), source).limit_state(STATE);
}

fn distance(form: &mut Form, key: &'static str, symbol: &'static str) -> Option<Term> {
    form.number(key, symbol, MM, 5.0, 2000.0).adjustable().optional(None)
}

impl BoltedJoint {
    /// For an end plate, which has two lines of bolts. `safety_factor` is for `classic`.
    pub fn read(form: &mut Form, safety_factor: Term) -> Self {
        Self::read_as(form, safety_factor, [false, true])
    }

    /// With the inputs of a lap, of an end plate, or of both.
    pub fn read_as(form: &mut Form, safety_factor: Term, [laps, ends]: [bool; 2]) -> Self {
        const TIGHTENINGS: [&str; 3] = ["snug", "preloaded", "slip-resistant"];
        let thread = *form.choice("bolts.thread", &THREADS).sized().default("M16");
        let grade = *form.choice("bolts.grade", &GRADES).sized().default("8.8");
        let tightening = match *form.choice("bolts.tightening", &TIGHTENINGS).default("preloaded") {
            "snug" => Tightening::Snug,
            "preloaded" => Tightening::Preloaded,
            _ => Tightening::SlipResistant,
        };
        let friction = form.number("bolts.friction", "μ", ONE, 0.1, 0.5);
        let friction = friction.when("bolts.tightening", &["slip-resistant"]).default(0.3);
        let plane =
            form.choice("bolts.shear_plane", &["thread", "shank"]).folded().default("thread");
        let mut count = |key, symbol, least: f64| {
            form.number(key, symbol, COUNT, least, 20.0).sizes(&COUNTS).default(2.0)
        };
        let rows = count("bolts.rows", "n_1", if ends { 0.0 } else { 1.0 });
        let columns = if laps { count("bolts.columns", "n_2", 1.0) } else { ONE.of(2.0) };
        Self {
            thread,
            grade,
            tightening,
            friction,
            is_sheared_in_thread: *plane == "thread",
            rows,
            columns,
            pitch: distance(form, "bolts.pitch", "p_1"),
            gauge: distance(form, "bolts.gauge", "p_2"),
            end: distance(form, "bolts.end", "e_1"),
            edge: distance(form, "bolts.edge", "e_2"),
            offset: ends.then(|| distance(form, "bolts.offset", "x")).flatten(),
            thickness: form
                .number("bolted_plate.thickness", "t", MM, 1.0, 200.0)
                .plates()
                .default(15.0),
            material: form.choice("bolted_plate.material", &STRUCTURAL_STEELS).default("S355"),
            typed_strengths: [None; 2],
            safety_factor,
            bolt_price: form.price("price.bolt_sets", CZK_PER_KG, PRICES).default(160.0),
            plate_price: form.price("price.bolted_plate", CZK_PER_KG, PRICES).default(80.0),
        }
    }

    fn ply(&self, c: &mut Calc) -> Ply {
        let (thickness, k) = (self.thickness, self.safety_factor);
        let listed = match self.typed_strengths[0] {
            Some(_) => material::unnamed(self.material, thickness, k),
            None => material::strength(c, "bolted_plate", self.material, thickness, k),
        };
        let yield_strength = self.typed_strengths[0].unwrap_or(listed.yield_strength);
        let tensile = self.typed_strengths[1].unwrap_or(listed.tensile_strength);
        let tensile_strength = if tensile < yield_strength { yield_strength } else { tensile };
        Ply { thickness, strength: Strength { yield_strength, tensile_strength, ..listed } }
    }

    /// In single shear, in a joint that is not long.
    fn bolt(&self, c: &mut Calc, grip: Term) -> Bolt {
        let Self { thread, grade, is_sheared_in_thread, .. } = *self;
        let diameter = MM.named("d", thread.diameter);
        let clearance = match (thread.region, thread.diameter) {
            (Region::America, ..25.0) => IN.of(1.0 / 16.0),
            (Region::America, _) => IN.of(1.0 / 8.0),
            (_, ..15.0) => MM.of(1.0),
            (_, ..25.0) => MM.of(2.0),
            _ => MM.of(3.0),
        };
        let hole = c.step("bolts.hole", "d_0", MM, diameter + clearance);
        c.cite(Source::customary("source.normal_hole"));
        let area = thread.stress_area() * MM2.factor;
        let stress_area =
            c.solved("bolts.stress_area", "A_s", MM2, area, thread.source.into(), &[]);
        let listed = material::unnamed(grade, diameter, self.safety_factor);
        let strength = Strength {
            yield_strength: MPA.named("f_yb", listed.yield_strength.to(MPA)),
            tensile_strength: MPA.named("f_ub", listed.tensile_strength.to(MPA)),
            ..listed
        };
        if thread.region != grade.region {
            c.warn(Message::new("bolts.mixed").text("thread", thread.name).text("grade", grade.id));
        }
        if ["A325", "A490"].contains(&grade.id) && diameter < IN.of(0.499) {
            c.warn_unchecked(Message::new("bolts.not_made").text("grade", grade.id));
        }
        if self.tightening != Tightening::Snug {
            let (least, own) = (MPA.of(PRELOADABLE), strength.tensile_strength);
            c.check("bolts.preloadable", MPA, least, own, PRACTICE)
                .fit()
                .fails_as("bolts.too_soft");
        }
        let grade = grade.id;
        let (planes, joint_length) = (1.0, None);
        Bolt {
            thread,
            grade,
            diameter,
            hole,
            stress_area,
            strength,
            is_sheared_in_thread,
            planes,
            grip,
            joint_length,
        }
    }

    /// Names a distance: the typed one, or else the next round figure above `usual`.
    fn typed_or(
        &self,
        c: &mut Calc,
        [key, symbol]: [&'static str; 2],
        typed: Option<Term>,
        usual: Term,
    ) -> Term {
        let step = if self.thread.region == Region::America { IN.of(0.125) } else { MM.of(5.0) };
        c.step(key, symbol, MM, typed.unwrap_or_else(|| (usual / step).ceil() * step))
    }

    /// To the end and to the edge. The latter is usually at least `wide`.
    fn edges(&self, c: &mut Calc, bolt: &Bolt, wide: Option<Term>) -> Outcome<[Term; 2]> {
        let usual = 1.5 * bolt.hole;
        let end = self.typed_or(c, ["bolts.end", "e_1"], self.end, usual);
        let usual = wide.map_or(usual, |wide| usual.max(wide));
        let edge = self.typed_or(c, ["bolts.edge", "e_2"], self.edge, usual);
        c.require_below(bolt.hole / 2.0, end, MM, "bolts.end", "bolts.off_plate")?;
        c.require_below(bolt.hole / 2.0, edge, MM, "bolts.edge", "bolts.off_plate")?;
        Ok([end, edge])
    }

    /// A pitch or a gauge, which is usually at least `wide`.
    fn spacing(
        &self,
        c: &mut Calc,
        bolt: &Bolt,
        name: [&'static str; 2],
        typed: Option<Term>,
        wide: Option<Term>,
    ) -> Outcome<Term> {
        let usual = 3.0 * bolt.hole;
        let spacing = self.typed_or(c, name, typed, wide.map_or(usual, |wide| usual.max(wide)));
        c.require_below(bolt.hole, spacing, MM, name[0], "bolts.holes_overlap")?;
        Ok(spacing)
    }

    /// Gives the preload of bolts that have one, and checks the slip of a joint that must not.
    fn check_slip(
        &self,
        c: &mut Calc,
        rules: &dyn BoltRules,
        bolt: &Bolt,
        [shear, tension]: [Option<Term>; 2],
    ) -> Option<Term> {
        if self.tightening == Tightening::Snug {
            return None;
        }
        let (preload, _) = resist(c, "bolts.preload", "F_p", rules.preload(bolt));
        if self.tightening == Tightening::SlipResistant {
            let slip = rules.slip(bolt, preload, self.friction, tension);
            let slip = resist(c, "bolts.slip_resistance", "F_s,R", slip);
            check(c, "bolts.slip", shear.unwrap_or(KN.of(0.0)), slip);
        }
        Some(preload)
    }

    /// Each bolt comes with its nut and two washers. `holes` are from the plate's centre, lengthwise first.
    fn list(
        &self,
        c: &mut Calc,
        bolt: &Bolt,
        [bolts, plates]: [f64; 2],
        [length, width]: [Term; 2],
        holes: impl FnOnce() -> Vec<Point>,
    ) {
        let Thread { name, nut_height, across_flats, diameter, pitch, region, .. } = *self.thread;
        let needed = bolt.grip.to(MM) + 0.4 * diameter + nut_height + 2.0 * pitch;
        let (step, unit, suffix) =
            if region == Region::America { (0.25, IN, " in") } else { (5.0, MM, "") };
        let shank = (MM.of(needed).to(unit) / step).ceil() * step;
        let metal = self.grade.metal;
        let mass = rod_mass(metal, bolt.diameter, unit.of(shank))
            + rod_mass(metal, MM.of(1.05 * across_flats), MM.of(0.9 * diameter + 0.7 * nut_height));
        let force = if region == Region::America { KIP } else { KN };
        let preload = c
            .made_step("bolts.preload")
            .map(|it| format!(", Fp {} {}", (it / force.factor).ceil(), force.name));
        let friction = (self.tightening == Tightening::SlipResistant)
            .then(|| format!(", μ ≥ {}", self.friction.si()));
        let tightening: String = preload.into_iter().chain(friction).collect();
        c.part("bolts", Category::Fasteners, bolts)
            .designated(format_args!("{name} × {shank}{suffix}, {}{tightening}", self.grade.id))
            .by_weight(mass, self.bolt_price);
        let mass = length * width * self.thickness * density(self.material);
        let [t, length, width] =
            [self.thickness, length, width].map(|it| (it.to(MM) * 100.0).round() / 100.0);
        c.part("bolted_plate", Category::Material, plates)
            .designated(format_args!("P{t} × {width} × {length}, {}", self.material.id))
            .by_weight(mass, self.plate_price)
            .made_as(|| {
                let drill = |plate: Profile, [x, y]: Point| {
                    plate.with_hole([x + length / 2.0, y + width / 2.0], bolt.hole.to(MM))
                };
                let profile = holes().into_iter().fold(Profile::rectangle(length, width), drill);
                Made::plate(self.material.id, t, profile)
            });
    }
}

/// The least of the distances to an edge, and any pitch and gauge.
fn check_distances(
    c: &mut Calc,
    rules: &dyn BoltRules,
    bolt: &Bolt,
    edge: Term,
    [pitch, gauge]: [Option<Term>; 2],
) {
    let (least, source) = rules.distances(bolt);
    let keys = ["bolts.edge_distance", "bolts.row_spacing", "bolts.line_spacing"];
    for ((key, least), actual) in keys.into_iter().zip(least).zip([Some(edge), pitch, gauge]) {
        if let Some(actual) = actual {
            c.check(key, MM, least, actual, source).fit().fails_as("bolts.too_close");
        }
    }
}
