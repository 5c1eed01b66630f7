//! Wheels that share a typed mass equally.

#[cfg(test)]
mod tests;

use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::elements::drives::wheel::{Traction, Wheel};

pub static KIND: Kind = Kind::calculator::<WheelCalculator>("wheel").with_load("load.mass");

struct WheelCalculator {
    mass: Term,
    wheels: Term,
    driven: Term,
    speed: Term,
    start_time: Term,
    journal: Term,
    wheel: Wheel,
}

impl Model for WheelCalculator {
    fn read(form: &mut Form) -> Self {
        form.group("wheel");
        Self {
            mass: form.number("load.mass", "m", KG, 1.0, 1e6).primary().default(12_000.0),
            wheels: form.number("wheel.count", "n", COUNT, 1.0, 32.0).primary().default(4.0),
            driven: form.number("wheel.driven", "n_d", COUNT, 1.0, 32.0).primary().default(2.0),
            speed: form.number("travel.speed", "v", M_S, 0.005, 10.0).primary().default(1.0),
            start_time: form
                .number("travel.start_time", "t_s", S, 0.1, 60.0)
                .primary()
                .default(4.0),
            journal: form.number("wheel.journal_diameter", "d_j", MM, 5.0, 500.0).default(80.0),
            wheel: Wheel::read(form),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let Self { mass, wheels, driven, speed, start_time, .. } = *self;
        c.group("wheel");
        c.require(driven <= wheels, "wheel.driven", "wheel.too_many_driven")?;
        let diameter = self.wheel.diameter;
        c.require_below(
            self.journal,
            diameter,
            MM,
            "wheel.journal_diameter",
            "wheel.axle_too_thick",
        )?;
        let load = c.step("wheel.load", "F_w", N, mass * gravity() / wheels);
        c.assume("wheel.equal_shares");
        self.wheel.check_contact(c, load, load);
        let resistance = c.step(
            "travel.resistance",
            "T",
            N,
            self.wheel.resistance(mass * gravity(), self.journal),
        );
        let (driven_load, idle_resistance) =
            (driven * load, resistance * (wheels - driven) / wheels);
        let traction = Traction { mass, speed, start_time, driven_load, idle_resistance };
        self.wheel.check_grip(c, &traction, driven_load);
        self.wheel.list(c, wheels.si());
        c.draw(|| side_view(diameter.to(MM), self.journal.to(MM)));
        Ok(())
    }
}

fn side_view(diameter: f64, journal: f64) -> View {
    let (radius, mut view) = (diameter / 2.0, View::new("group.wheel"));
    view.rectangle(Pen::Context, [-diameter, -1.25 * radius], [diameter, -radius]);
    view.group("wheel").circle(Pen::Solid, [0.0; 2], diameter).circle(Pen::Edge, [0.0; 2], journal);
    view.line(Pen::Arrow, &[[0.0, 1.4 * radius], [0.0, journal / 2.0]]);
    view.right("wheel.diameter", [0.0, -radius], [0.0, radius]).prefixed("⌀");
    view
}
