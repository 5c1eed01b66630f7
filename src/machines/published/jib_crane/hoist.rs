//! The load and the chain hoist that lifts it.

use super::JibCrane;
use crate::calc::prelude::*;
use crate::catalogue::hoists;
use crate::codes::Code;
use crate::structure::{Nature, Structure};

const RATING: Source = Source::second_hand("source.hoist_table");
const ESTIMATE: Source = Source::estimate("source.hoist_estimate");
/// A hoist that is not chosen yet counts as the table's largest, fastest and, for its capacity, heaviest.
const LARGEST_CAPACITY: f64 = 2000.0;
const HIGHEST_SPEED: f64 = 11.0;
const MASS_PER_CAPACITY: f64 = 180.0 / 1600.0;
/// Over the rated load: the static test load, which is the most that a crane is ever proved for.
const LARGEST_OVERSIZE: f64 = 1.25;

pub struct Hoist {
    pub load: Term,
    speed: Term,
    mass: Option<Term>,
    capacity: Option<Term>,
    rated_speed: Option<Term>,
    pub headroom: Term,
}

/// What the trolley puts on the arm, and what the chosen code makes of it.
pub struct Lift {
    pub dynamic: Term,
    pub at_rest: Term,
    /// The weight of the hoist.
    pub own: Term,
    /// Along the arms, as they swing away from any other. Only a standard asks for it.
    pub pull: Option<Term>,
    /// With the dynamic factor.
    pub code: Code,
    /// With its actions and combinations, and no member yet.
    pub structure: Structure,
    /// On a working force, which holds the dynamic factor already.
    factor: Option<Term>,
}

impl Lift {
    pub fn design(&self, working: Term) -> Term {
        self.factor.map_or(working, |factor| factor * working)
    }
}

impl Hoist {
    pub fn read(form: &mut Form) -> Self {
        form.group("hoist");
        let load = form.number("load.mass", "m_Q", KG, 1.0, 50_000.0).primary().default(1500.0);
        let speed = form.number("hoist.speed", "v", M_MIN, 0.1, 60.0).primary().default(8.0);
        form.picker("hoist.model", picks);
        Self {
            load,
            speed,
            mass: form.number("hoist.mass", "m_H", KG, 0.0, 10_000.0).optional(Some(144.0)),
            capacity: form
                .number("hoist.capacity", "m_max", KG, 1.0, 100_000.0)
                .source(RATING)
                .optional(Some(1600.0)),
            rated_speed: form
                .number("hoist.rated_speed", "v_max", M_MIN, 0.1, 60.0)
                .source(RATING)
                .optional(Some(8.0)),
            headroom: form
                .number("hoist.headroom", "h_H", MM, 100.0, 3000.0)
                .folded()
                .source(super::ASSUMED)
                .default(500.0),
        }
    }

    fn check_ratings(&self, c: &mut Calc) {
        match self.capacity {
            Some(capacity) => _ = c.check("hoist.capacity", KG, self.load, capacity, RATING).fit(),
            None => c.not_checked("hoist.not_chosen"),
        }
        if let Some(capacity) = self.capacity.filter(|&it| it > LARGEST_OVERSIZE * self.load) {
            let message = Message::new("hoist.is_oversized").term("capacity", capacity, KG);
            c.warn_unchecked(message.term("load", self.load, KG));
        }
        if let Some(rated) = self.rated_speed {
            c.check("hoist.speed", M_MIN, self.speed, rated, RATING).fit();
            if rated > self.speed * 1.01 {
                c.warn(Message::new("hoist.is_faster").term("speed", rated, M_MIN));
            }
        }
    }

    fn row(&self) -> Option<&'static hoists::Hoist> {
        let own = [(self.capacity, KG), (self.rated_speed, M_MIN), (self.mass, KG)];
        let own = own.map(|(term, unit)| term.map(|term| (10.0 * term.to(unit)).round() / 10.0));
        hoists::all().iter().find(|row| own == [Some(row.capacity), Some(row.speed), row.mass])
    }
}

fn picks() -> Vec<Pick> {
    const RATED: &[&str] = &["hoist.capacity", "hoist.rated_speed", "hoist.mass"];
    let listed = hoists::all().iter().map(|row| {
        let figures = [Some(row.capacity), Some(row.speed), row.mass];
        Pick::new(row.name).fill_all(RATED, figures).source(row.source.into())
    });
    listed.chain([Pick::new("> 2000 kg").emptying(RATED).source(ESTIMATE)]).collect()
}

impl JibCrane {
    pub(super) fn load_hook(&self, c: &mut Calc) -> Lift {
        let hoist = &self.hoist;
        c.group("hoist");
        hoist.check_ratings(c);
        let capacity = hoist.capacity.unwrap_or(hoist.load).max(KG.of(LARGEST_CAPACITY));
        let mass = hoist.mass.unwrap_or_else(|| {
            let estimate = c.step("hoist.mass", "m_H", KG, MASS_PER_CAPACITY * capacity);
            c.cite(ESTIMATE);
            estimate
        });
        let phi = c.step("loads.phi", "φ", ONE, 1.1 + S_PER_M.of(0.34) * hoist.speed);
        c.cite(Source::second_hand("source.dynamic_factor"));
        let payload = c.step("loads.payload", "F_Q", N, hoist.load * gravity() * phi);
        let own = c.step("loads.hoist", "F_H", N, mass * gravity());
        let dynamic = c.step("loads.hook", "F", N, payload + own);
        let at_rest = c.step("loads.at_rest", "F_s", N, (hoist.load + mass) * gravity());

        let speed = hoist.rated_speed.unwrap_or(hoist.speed.max(M_MIN.of(HIGHEST_SPEED)));
        let size =
            (hoist.capacity.unwrap_or(capacity) * speed / (KG.of(1600.0) * M_MIN.of(8.0))).sqrt();
        let name = c.wants_designations().then(|| hoist.row()).flatten().map_or("", |row| row.name);
        c.part("hoist", Category::Drive, 1.0)
            .designated(name)
            .weighing(mass)
            .priced_by(size, self.prices.hoist);
        c.part("hoist.supply", Category::Bought, 1.0)
            .priced_by(self.jib.reach + self.column.height, self.prices.supply);
        c.part("hoist.control", Category::Bought, 1.0).priced_each(self.prices.control);

        let (code, mut structure) =
            (self.steel.code.lifting_with(phi), Structure::new(self.steel.safety_factor));
        structure.action(Nature::Hoisted);
        let pull = (!code.is_classic()).then(|| {
            structure.action(Nature::Inertia);
            let tilt = code.least_tilt(c);
            c.step("loads.pull", "H", N, at_rest * tilt.tan())
        });
        structure.combinations = code.combinations(c, &structure.actions);
        let factor = pull.map(|_| {
            let factors =
                structure.combinations.iter().map(|it| it.factors[0].max(it.factors[1] / phi.si()));
            let source = Source::derived("source.combinations");
            c.solved("loads.factor", "γ", ONE, factors.fold(0.0, f64::max), source, &[phi])
        });
        Lift { dynamic, at_rest, own, pull, code, structure, factor }
    }
}
