//! A hoist on its trolley: typed from its data sheet, or else estimated to suit the crane.

use crate::calc::drawing::{Pen, Point, View, in_mm};
use crate::calc::prelude::*;
use crate::catalogue::hoists::{self, Generic};
use crate::elements::rigging::tackle::draw_hook;
use crate::elements::trolley::Wheels;

const RANGE: Source = Source::estimate("source.generic_hoist");
/// A stronger hoist than this, over the crane's rating, has a limiter that cannot protect the crane.
const STRONGEST: f64 = 1.25;

pub struct HoistInputs {
    rating: Option<Term>,
    mass: Option<Term>,
    wheelbase: Option<Term>,
    headroom: Option<Term>,
    inset: Term,
    pub speed: Term,
    price: Term,
}

#[derive(Clone, Copy)]
pub struct Hoist {
    /// With its trolley.
    pub mass: Term,
    pub wheels: Wheels,
    /// From the underside of its beam to the raised hook.
    pub headroom: Term,
}

impl HoistInputs {
    pub fn read(form: &mut Form) -> Self {
        form.group("hoist");
        Self {
            rating: form.number("hoist.rating", "m_R", KG, 10.0, 1e5).optional(None),
            mass: form.number("hoist.mass", "m_h", KG, 0.0, 1e5).optional(None),
            wheelbase: form
                .number("trolley.wheelbase", "a", MM, 50.0, 3000.0)
                .folded()
                .optional(None),
            headroom: form
                .number("hoist.headroom", "h_h", MM, 50.0, 5000.0)
                .folded()
                .optional(None),
            inset: Wheels::read_inset(form),
            speed: form
                .number("trolley.speed", "v_t", M_MIN, 1.0, 100.0)
                .folded()
                .source(Source::assumed(""))
                .default(20.0),
            price: form.price("price.hoist", CZK_PER_KG, RANGE).default(800.0),
        }
    }

    /// Also checks it against the crane's rated `load`, and lists it.
    pub fn choose(&self, c: &mut Calc, load: Term) -> Hoist {
        c.group("hoist");
        let needed = self.rating.unwrap_or(load).to(KG);
        let range = hoists::generic();
        let row: &Generic =
            range.iter().find(|row| row.rating >= needed).unwrap_or(&range[range.len() - 1]);
        let mut figure = |key, symbol, unit, typed: Option<Term>, listed: f64| match typed {
            Some(typed) => c.step(key, symbol, unit, typed),
            None => c.solved(key, symbol, unit, unit.of(listed).si(), RANGE, &[]),
        };
        let rating = figure("hoist.rating", "m_R", KG, self.rating, row.rating);
        let mass = figure("hoist.mass", "m_h", KG, self.mass, row.mass);
        let wheelbase = figure("trolley.wheelbase", "a", MM, self.wheelbase, row.wheelbase);
        let headroom = figure("hoist.headroom", "h_h", MM, self.headroom, row.headroom);
        c.check("hoist.capacity", KG, load, rating, RANGE).fit().fails_as("hoist.too_weak");
        if self.rating.is_none() {
            c.assume("hoist.limited");
        } else if rating > STRONGEST * load {
            c.warn_unchecked("hoist.stronger_than_crane");
        }
        c.part("hoist", Category::Drive, 1.0)
            .designated(format_args!("{:.0} kg", rating.to(KG)))
            .weighing(mass)
            .priced_by(KG.of(row.mass), self.price);
        Hoist { mass, wheels: Wheels { inset: self.inset, wheelbase }, headroom }
    }
}

impl Hoist {
    /// Its raised hook must clear the floor, under a beam at this `height`.
    pub fn require_room(&self, c: &mut Calc, height: Term) -> Outcome {
        c.require_below(self.headroom, height, MM, "height", "hoist.no_room")
    }

    /// From the middle of the trolley to the face of its buffer.
    pub fn half_length(&self) -> Term {
        0.75 * self.wheels.wheelbase + MM.of(40.0)
    }

    /// Under the beam at `[x, y]`, with its hook lowered by `drop`. Gives the hook's saddle.
    pub fn draw(&self, view: &mut View, [x, y]: Point, drop: f64) -> Point {
        let [wheelbase, room] = in_mm([self.wheels.wheelbase, self.headroom]);
        let wheel = (0.4 * wheelbase).min(0.2 * room);
        view.group("hoist").rectangle(
            Pen::Solid,
            [x - 0.7 * wheelbase, y - 0.12 * room],
            [x + 0.7 * wheelbase, y + 0.3 * wheel],
        );
        for side in [-0.5, 0.5] {
            view.circle(Pen::Solid, [x + side * wheelbase, y + 0.7 * wheel], wheel);
        }
        view.block(
            Pen::Solid,
            [x, y - 0.36 * room],
            (0.8 * room).max(1.2 * wheelbase),
            0.42 * room,
        )
        .item("hoist", [x, y - 0.36 * room]);
        let eye = y - 0.68 * room - drop;
        view.line(Pen::Wire, &[[x, y - 0.57 * room], [x, eye]]);
        draw_hook(view, Pen::Solid, [x, eye], 0.32 * room);
        [x, y - room - drop]
    }
}
