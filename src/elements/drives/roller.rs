//! A guide roller on a stud. Unless its rating is typed, that is estimated from its diameter.

use crate::calc::prelude::*;

const RATING: Source = Source::estimate("source.roller_rating");

/// One use of like rollers, and the range that they are taken from.
pub struct Design {
    pub name: &'static str,
    pub count: f64,
    /// In mm.
    pub diameter: f64,
    pub sizes: &'static [f64],
    /// In MPa: the permitted load over the diameter squared.
    pub pressure: f64,
    /// In kg/m³: the mass, with the stud, over the diameter cubed.
    pub density: f64,
}

pub struct Roller {
    design: &'static Design,
    pub diameter: Term,
    rating: Option<Term>,
}

impl Roller {
    pub fn read(form: &mut Form, design: &'static Design) -> Self {
        // A typed rating goes with its diameter, and stays while that is locked.
        let pick = |&size: &f64| {
            Pick::new(size.to_string()).fill("roller.diameter", size).fill("roller.rating", ())
        };
        form.named(design.name, |form| {
            form.picker("roller.diameter", || design.sizes.iter().map(pick).collect())
        });
        form.named(design.name, |form| Self {
            design,
            diameter: form.number("roller.diameter", "D", MM, 16.0, 500.0).default(design.diameter),
            rating: form.number("roller.rating", "F_lim", N, 10.0, 1e7).optional(None),
        })
    }

    pub fn list(&self, c: &mut Calc, price: Term) {
        let mass = KG_PER_M3.of(self.design.density) * self.diameter.pow(3.0);
        c.named(self.design.name, |c| {
            c.part("roller.unit", Category::Bought, self.design.count)
                .designated(format_args!("⌀{:.0}", self.diameter.to(MM)))
                .by_weight(mass, price);
        });
    }

    pub fn check(&self, c: &mut Calc, force: Term) {
        c.named(self.design.name, |c| {
            let force = c.step("roller.load", "F", N, force);
            let rating = self.rating.unwrap_or_else(|| {
                let estimate = c.step(
                    "roller.rating",
                    "F_lim",
                    N,
                    MPA.of(self.design.pressure) * self.diameter.squared(),
                );
                c.cite(RATING);
                c.warn("roller.estimated");
                estimate
            });
            c.check("roller.load", N, force, rating, RATING);
        });
    }
}
