//! A chain drive under a typed power and speed.

#[cfg(test)]
mod tests;

use std::f64::consts::TAU;

use crate::calc::drawing::{Pen, Side, View, arc};
use crate::calc::prelude::*;
use crate::elements::drives::chain::{Chain, Drive, Teeth};

pub static KIND: Kind = Kind::calculator::<ChainDrive>("chain").with_load("drive.power");

struct ChainDrive {
    power: Term,
    speed: Term,
    overload: Term,
    driven_teeth: Term,
    chain: Chain,
}

impl Model for ChainDrive {
    fn read(form: &mut Form) -> Self {
        form.group("chain");
        let drive = Self {
            power: form.number("drive.power", "P", W, 1.0, 1e6).primary().default(1500.0),
            speed: form.number("drive.speed", "n_1", RPM, 0.1, 1e4).primary().default(60.0),
            overload: form.factor("drive.overload_factor", "φ_max", 1.0, 10.0).default(2.0),
            driven_teeth: form
                .number("driven_sprocket.teeth", "z_2", COUNT, 9.0, 150.0)
                .primary()
                .default(46.0),
            chain: Chain::read(form, Teeth::Given),
        };
        form.set_default("chain.centre_distance", 760);
        drive
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let Self { power, speed, driven_teeth, chain, .. } = *self;
        c.group("chain");
        let driving = chain.pitch_diameter(c);
        let driven =
            c.step("driven_sprocket.pitch_diameter", "d_2", MM, chain.diameter_of(driven_teeth));
        c.step("driven_sprocket.speed", "n_2", RPM, speed * chain.teeth / driven_teeth);
        chain.length(c, driven_teeth)?;
        let overload_torque =
            c.step("drive.overload_torque", "T_max", NM, self.overload * power / speed);
        chain.check(c, driving, Drive { power, speed, overload_torque });
        c.draw(|| view(driving.to(MM), driven.to(MM), chain.centre_distance.to(MM)));
        Ok(())
    }
}

fn view(driving: f64, driven: f64, distance: f64) -> View {
    let tangent = ((driving - driven) / (2.0 * distance)).acos();
    let mut path = arc([0.0; 2], driving / 2.0, tangent, TAU - tangent);
    path.extend(arc([distance, 0.0], driven / 2.0, -tangent, tangent));
    path.extend(path.first().copied());
    let mut view = View::new("chain.view");
    for (x, diameter, side) in [(0.0, driving, Side::Left), (distance, driven, Side::Right)] {
        view.circle(Pen::Context, [x, 0.0], diameter).circle(Pen::Edge, [x, 0.0], diameter / 4.0);
        view.dimension("", [x, -diameter / 2.0], [x, diameter / 2.0], side, 0).prefixed("⌀");
    }
    view.group("chain").line(Pen::Wire, &path);
    view.below("chain.centre_distance", [0.0; 2], [distance, 0.0]);
    view
}
