//! A pair of gears under a typed torque.

#[cfg(test)]
mod tests;

use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::elements::drives::spur_gear::{SpurGear, outline};

pub static KIND: Kind = Kind::calculator::<SpurGearCalculator>("spur-gear");

struct SpurGearCalculator {
    torque: Term,
    wheel_teeth: Term,
    gear: SpurGear,
}

impl Model for SpurGearCalculator {
    fn read(form: &mut Form) -> Self {
        form.group("gear");
        Self {
            torque: form.number("gear.torque", "M_1", NM, 0.01, 1e6).primary().default(450.0),
            wheel_teeth: form
                .number("gear.mate_teeth", "z_w", COUNT, 14.0, 1000.0)
                .primary()
                .default(76.0),
            gear: SpurGear::read(form),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("gear");
        c.require(self.wheel_teeth >= self.gear.teeth, "gear.mate_teeth", "gear.wheel_too_small")?;
        let ratio = c.step("gear.ratio", "u", ONE, self.wheel_teeth / self.gear.teeth);
        let mesh = self.gear.check(c, self.torque, ratio);
        self.gear.list(c, self.wheel_teeth);
        c.draw(|| self.view(mesh.centre_distance.to(MM)));
        Ok(())
    }
}

impl SpurGearCalculator {
    fn view(&self, distance: f64) -> View {
        let (module, wheel_teeth) = (self.gear.module.to(MM), self.wheel_teeth.si());
        let in_mesh = std::f64::consts::PI * (1.0 + 1.0 / wheel_teeth);
        let mut view = View::new("group.gear");
        view.group("gear");
        for (x, teeth, direction) in
            [(0.0, self.gear.teeth.si(), 0.0), (distance, wheel_teeth, in_mesh)]
        {
            view.polygon(Pen::Solid, &outline([x, 0.0], module, teeth, direction, 0..teeth as i16));
            view.circle(Pen::Centre, [x, 0.0], module * teeth);
        }
        view.below("gear.module", [0.0; 2], [distance, 0.0]);
        view
    }
}
