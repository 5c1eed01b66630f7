//! One key under a typed torque.

#[cfg(test)]
mod tests;

use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::elements::drives::key::{Key, KeySteel, Keyway, KeywayInputs, Length};

pub static KIND: Kind = Kind::calculator::<KeyedHub>("key").with_load("load.torque");

struct KeyedHub {
    torque: Term,
    diameter: Term,
    hub_length: Term,
    key: Key,
    keyway: KeywayInputs,
    steel: KeySteel,
}

impl Model for KeyedHub {
    fn read(form: &mut Form) -> Self {
        form.group("key");
        Self {
            torque: form.number("load.torque", "T", NM, 0.01, 1e7).primary().default(250.0),
            diameter: form
                .number("shaft.diameter", "d", MM, 6.0, 500.0)
                .adjustable()
                .primary()
                .default(40.0),
            hub_length: form
                .number("hub.length", "l_h", MM, 2.0, 1000.0)
                .adjustable()
                .primary()
                .default(70.0),
            key: Key::read(form, "key", Length::Overall, 56.0).read_count(form),
            keyway: KeywayInputs::read(form, "key"),
            steel: KeySteel::read(form),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("key");
        let keyway = self.keyway.on_shaft(c, self.diameter)?;
        self.key.check(c, &self.steel, keyway, self.diameter, self.torque)?;
        c.fits("key.fit", self.key.length, self.hub_length);
        c.not_checked("key.shaft");
        c.draw(|| view(self.diameter.to(MM), keyway, self.key.is_pair));
        Ok(())
    }
}

fn view(diameter: f64, keyway: Keyway, is_pair: bool) -> View {
    let (radius, half_width) = (diameter / 2.0, keyway.width.to(MM) / 2.0);
    let bottom = radius - keyway.depth.to(MM);
    let top = bottom + keyway.height.to(MM);
    let mut view = View::new("key.view");
    view.circle(Pen::Context, [0.0; 2], 1.8 * diameter).circle(Pen::Edge, [0.0; 2], diameter);
    view.group("key").rectangle(Pen::Solid, [-half_width, bottom], [half_width, top]);
    if is_pair {
        view.rectangle(Pen::Solid, [-half_width, -top], [half_width, -bottom]);
    }
    view.below("shaft.diameter", [-radius, 0.0], [radius, 0.0]).prefixed("⌀");
    view.above("key.width", [-half_width, top], [half_width, top]);
    view.right("key.height", [half_width, bottom], [half_width, top]);
    view.left("key.shaft_depth", [-half_width, bottom], [0.0, radius]);
    view
}
