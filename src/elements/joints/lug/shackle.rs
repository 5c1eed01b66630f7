//! A bought shackle. It is held to its rating, its side load and its fit, and not to its pin's stress.

use std::f64::consts::PI;

use super::plate::Outline;
use crate::calc::drawing::{Pen, Point, View, arc, polar};
use crate::calc::prelude::*;
use crate::catalogue::materials::STEEL;
use crate::catalogue::rigging::{SHACKLES, Shackle as Row};
use crate::elements::material::rod_mass;

const MAKER: Source = Source::second_hand("source.shackle_use");
/// Up to each angle in degrees, the share of its rating that a shackle keeps under a side load.
const SIDE_LOADS: [(f64, f64); 7] =
    [(10.0, 1.0), (20.0, 0.85), (30.0, 0.75), (45.0, 0.7), (55.0, 0.6), (70.0, 0.55), (90.0, 0.5)];
/// The same from 85 t, and above 125 t.
const LARGE_SIDE_LOADS: [(f64, f64); 2] = [(5.0, 1.0), (10.0, 0.85)];

#[derive(Clone, Copy)]
pub struct ShackleInputs {
    pub size: Option<&'static Row>,
    rating: Option<Term>,
}

#[derive(Clone, Copy)]
pub struct Shackle {
    pub row: &'static Row,
    /// Typed for another make of the same dimensions.
    rating: Option<Term>,
}

impl ShackleInputs {
    pub fn read(form: &mut Form) -> Self {
        Self {
            size: form.choice("shackle.size", &SHACKLES).optional(None),
            rating: form.number("shackle.rating", "m_WLL", KG, 1.0, 1e6).folded().optional(None),
        }
    }

    /// The typed one, or all in turn, weakest first.
    pub fn candidates(self) -> impl DoubleEndedIterator<Item = Shackle> {
        let is_meant = move |row: &&Row| self.size.is_none_or(|size| std::ptr::eq(size, *row));
        SHACKLES.iter().filter(is_meant).map(move |row| Shackle { row, rating: self.rating })
    }

    pub fn refuse_bare_rating(self, c: &Calc) -> Outcome {
        c.require(
            self.size.is_some() || self.rating.is_none(),
            "shackle.size",
            "shackle.rating_needs_size",
        )
    }
}

impl Shackle {
    pub fn pin(self) -> Term {
        MM.named("d", self.row.pin)
    }

    /// In whole mm, with the clearance that its maker asks for.
    pub fn hole(self) -> Term {
        MM.of((self.row.pin + (0.045 * self.row.pin).max(1.5)).ceil())
    }

    /// From the centre of its pin to where a sling bears.
    pub fn reach(self) -> Term {
        MM.of(self.row.pin / 2.0 + self.row.length)
    }

    /// `force` is at rest, and `side_angle` is out of the plane of its lug.
    pub fn check_rating(self, c: &mut Calc, force: Term, side_angle: Term) {
        let listed = self.row.source.into();
        let rating = match self.rating {
            Some(typed) => c.step("shackle.rating", "m_WLL", KG, typed),
            None => c.solved("shackle.rating", "m_WLL", KG, self.row.rating, listed, &[]),
        };
        let shares = match self.row.rating {
            ..85e3 => &SIDE_LOADS[..],
            85e3..=125e3 => &LARGE_SIDE_LOADS,
            _ => &LARGE_SIDE_LOADS[..1],
        };
        let share = shares
            .iter()
            .find(|(angle, _)| side_angle.to(DEG) <= angle + 1e-9)
            .map_or(0.0, |&(_, share)| share);
        let kept = c.solved("shackle.side_share", "s", ONE, share, MAKER, &[side_angle]);
        let check = c.check("shackle.load", KN, force, kept * rating * gravity(), listed);
        if share == 0.0 {
            check.fails_as("shackle.no_side_load");
        }
    }

    /// `rope` is the diameter of what passes through its bow, if that is known.
    pub fn check_fit(self, c: &mut Calc, lug: &Outline, rope: Option<Term>) {
        let (jaw, pin, body) =
            (MM.named("w", self.row.jaw), self.pin(), MM.named("d_b", self.row.body));
        let thickness = lug.at_hole().0;
        c.fits("shackle.jaw", thickness + MM.of(1.0), jaw);
        c.check("shackle.play", MM, 0.5 * jaw, thickness, MAKER)
            .fit()
            .fails_as("shackle.too_loose");
        c.check("shackle.clearance", MM, lug.hole - pin, (0.2 * pin).max(MM.of(3.0)), MAKER).fit();
        let needed = lug.radius - lug.hole / 2.0 + rope.map_or(body, |rope| rope.max(body));
        c.fits("shackle.room", needed, MM.named("l", self.row.length));
        c.fits("shackle.swing", 1.25 * pin, lug.height);
    }

    /// Its mass is estimated from its dimensions.
    pub fn list(self, c: &mut Calc, count: f64, price_per_kg: Term) {
        let Row { body, pin, jaw, length, bow, .. } = *self.row;
        let mass = rod_mass(STEEL, MM.of(body), MM.of(2.0 * length + bow + 6.0 * body))
            + rod_mass(STEEL, MM.of(pin), MM.of(jaw + 5.0 * body));
        let rating = self.rating.map_or(self.row.rating, |typed| typed.to(KG)) / 1e3;
        c.part("shackle", Category::Bought, count)
            .designated(format_args!("WLL {} t, ⌀{pin:.0} × {jaw:.0}", rating as f32))
            .by_weight(mass, price_per_kg);
    }

    /// Seen along its pin, which is at `centre`, with its bow towards `angle`.
    pub fn draw(self, view: &mut View, centre: Point, angle: f64) {
        let Row { body, pin, .. } = *self.row;
        let top = polar(centre, self.reach().to(MM) + body / 2.0, angle);
        let [left, right] = [angle + PI / 2.0, angle - PI / 2.0];
        let outline =
            [arc(top, body / 2.0, right, left), arc(centre, pin, left - 0.9, left + PI + 0.9)];
        view.polygon(Pen::Solid, &outline.concat()).circle(Pen::Edge, centre, pin);
    }
}
