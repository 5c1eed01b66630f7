//! What is bought by its working load limit: the legs of a sling, master links and hooks.

use std::f64::consts::PI;

use crate::calc::drawing::{Pen, Point, View, arc};
use crate::calc::prelude::*;
use crate::catalogue::rigging::{SLING_TYPES, SLINGS, Sling};
use crate::elements::workshop::Workshop;

const RANGE: Source = Source::assumed("source.usual_ratings");
/// In tonnes.
const RATINGS: [f64; 19] = [
    1.12, 1.5, 2.0, 3.15, 4.25, 5.3, 8.0, 11.2, 15.0, 21.2, 31.5, 45.0, 56.0, 63.0, 85.0, 100.0,
    125.0, 160.0, 200.0,
];
/// The stretch of a leg under its rating. Only its order of size matters.
const STRETCH: f64 = 0.005;

#[derive(Clone, Copy)]
pub struct LegInputs {
    kind: Option<&'static str>,
    size: Option<&'static Sling>,
    rating: Option<Term>,
}

#[derive(Clone, Copy)]
pub struct Leg {
    row: &'static Sling,
    typed: Option<Term>,
}

impl LegInputs {
    pub fn read(form: &mut Form) -> Self {
        Self {
            size: form.choice("sling.size", &SLINGS).optional(None),
            kind: form.choice("sling.type", &SLING_TYPES).optional(None).copied(),
            rating: form.number("sling.rating", "m_WLL", KG, 1.0, 1e6).folded().optional(None),
        }
    }

    /// Chooses the leg and checks it.
    pub fn make(self, c: &mut Calc, workshop: &Workshop, force: Term) -> Outcome<Leg> {
        self.choose(c, workshop, force).inspect(|leg| leg.check(c, force))
    }

    /// The typed one, or the least for this `force` at rest.
    pub fn choose(self, c: &Calc, workshop: &Workshop, force: Term) -> Outcome<Leg> {
        let is_of_type = |row: &&Sling| self.kind.is_none_or(|kind| kind == row.kind);
        c.require(self.size.iter().all(is_of_type), "sling.size", "sling.other_type")?;
        let needed =
            self.rating.map_or((force / gravity()).to(KG) / workshop.target, |it| it.to(KG));
        let strong_enough = SLINGS.iter().filter(is_of_type).find(|row| row.rating >= needed);
        let row =
            self.size.or(strong_enough).or(SLINGS.iter().rfind(is_of_type)).unwrap_or(&SLINGS[0]);
        Ok(Leg { row, typed: self.rating })
    }
}

impl Leg {
    /// `force` is at rest.
    pub fn check(self, c: &mut Calc, force: Term) {
        let rating = match self.typed {
            Some(typed) => c.step("sling.rating", "m_WLL", KG, typed),
            None => {
                c.solved("sling.rating", "m_WLL", KG, self.row.rating, self.row.source.into(), &[])
            }
        };
        c.check("sling.load", KN, force, rating * gravity(), self.row.source.into());
        c.assume("sling.straight");
    }

    /// A textile sling flattens to about half its diameter.
    pub fn diameter(self) -> Term {
        MM.named("d_s", if self.row.kind == "textile" { 0.5 } else { 1.0 } * self.row.diameter)
    }

    /// E A, in N.
    pub fn rigidity(self) -> f64 {
        (KG.of(self.row.rating) * gravity()).si() / STRETCH
    }

    /// `length` is between its bearing points.
    pub fn list(self, c: &mut Calc, workshop: &Workshop, count: f64, length: Term) {
        let mass = KG_PER_M.of(self.row.mass_per_metre) * length;
        let tonnes = (self.typed.map_or(self.row.rating, |it| it.to(KG)) / 1e3) as f32;
        c.part("sling", Category::Bought, count)
            .designated(format_args!(
                "{}, WLL {tonnes} t, L {:.0} mm",
                self.row.name,
                length.to(MM)
            ))
            .by_weight(mass, workshop.rigging);
    }
}

/// A master link or a hook, which is ordered by its rating. Its size and mass are estimates.
#[derive(Clone, Copy)]
pub struct Fitting {
    rating: Term,
}

impl Fitting {
    /// Read it, and check it, under a name of its own.
    pub fn read(form: &mut Form) -> Option<Term> {
        form.number("fitting.rating", "m_WLL", KG, 1.0, 1e6).optional(None)
    }

    /// Chooses one, unless its rating is `typed`, holds it to a `force` at rest and lists it.
    pub fn check(
        c: &mut Calc,
        workshop: &Workshop,
        typed: Option<Term>,
        force: Term,
        count: f64,
    ) -> Self {
        let needed = (force / gravity()).to(KG) / workshop.target / 1e3;
        let tonnes = RATINGS
            .into_iter()
            .find(|&rating| rating >= needed)
            .unwrap_or(RATINGS[RATINGS.len() - 1]);
        let rating = match typed {
            Some(typed) => c.step("fitting.rating", "m_WLL", KG, typed),
            None => c.solved("fitting.rating", "m_WLL", KG, 1e3 * tonnes, RANGE, &[]),
        };
        c.check("fitting.load", KN, force, rating * gravity(), RANGE);
        let tonnes = rating.to(KG) / 1e3;
        let mass = KG.of(0.3 * tonnes.powf(1.2));
        c.part("fitting", Category::Bought, count)
            .designated(format_args!("WLL {} t", tonnes as f32))
            .by_weight(mass, workshop.rigging);
        Self { rating }
    }

    /// Between its bearing points.
    pub fn length(self) -> Term {
        MM.of(70.0 + 35.0 * (self.rating.to(KG) / 1e3).sqrt())
    }

    /// As a master link whose lower bearing point is `at`.
    pub fn draw_link(self, view: &mut View, [x, y]: Point) {
        let (length, radius) = (self.length().to(MM), 0.27 * self.length().to(MM));
        for (pen, radius) in [(Pen::Solid, 1.45 * radius), (Pen::Edge, radius)] {
            let [top, bottom] = [0.73, 0.27].map(|share| [x, y + share * length]);
            view.polygon(
                pen,
                &[arc(top, radius, 0.0, PI), arc(bottom, radius, PI, 2.0 * PI)].concat(),
            );
        }
    }

    /// As a hook that hangs from `at`.
    pub fn draw_hook(self, view: &mut View, at: Point) {
        draw_hook(view, Pen::Solid, at, self.length().to(MM));
    }
}

/// From its eye at `[x, y]` to its saddle, `length` below.
pub fn draw_hook(view: &mut View, pen: Pen, [x, y]: Point, length: f64) {
    let (radius, neck) = (0.22 * length, 0.08 * length);
    let centre = [x, y - length + radius];
    let outside =
        arc([x - 0.04 * length, centre[1] - 0.02 * length], 1.75 * radius, 0.68 * PI, 2.0 * PI);
    let mut inside = arc(centre, radius, 0.6 * PI, 2.1 * PI);
    inside.reverse();
    let shank = |side: f64| vec![[x + side * neck, y - 0.3 * length]];
    let outline =
        [vec![[x - neck, y]], shank(-1.0), outside, inside, shank(1.0), vec![[x + neck, y]]];
    view.polygon(pen, &outline.concat()).circle(pen, [x, y], 3.4 * neck).circle(
        Pen::Edge,
        [x, y],
        1.6 * neck,
    );
}

/// A force that hangs from `at`, labelled by its mass.
pub fn draw_load(view: &mut View, [x, y]: Point, length: f64, mass: Term) {
    view.group("load").line(Pen::Arrow, &[[x, y], [x, y - length]]);
    view.label([x, y - 1.35 * length], Message::new("load.mass_label").term("mass", mass, KG));
}
