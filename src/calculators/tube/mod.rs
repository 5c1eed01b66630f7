//! One hollow section under typed forces.

#[cfg(test)]
mod tests;

use crate::calc::drawing::View;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::tube::{Lying, Tube};
use crate::elements::{allowable, section};
use crate::structure::Forces;

pub static KIND: Kind = Kind::calculator::<Calculator>("hollow-section");

struct Calculator {
    moment: Term,
    shear: Term,
    torque: Term,
    tube: Tube,
    safety: Term,
}

impl Model for Calculator {
    fn read(form: &mut Form) -> Self {
        form.group("tube");
        Self {
            moment: form.number("tube.moment", "M", NM, 0.0, 1e8).primary().default(60.0),
            shear: form.number("tube.shear_force", "V", N, 0.0, 1e8).primary().default(300.0),
            torque: form.number("tube.torque", "T", NM, 0.0, 1e8).primary().default(10.0),
            tube: Tube::read(form, "tube", [40.0, 25.0, 2.0], Lying::EitherWay),
            safety: allowable::read_safety_factor(form, "tube.safety_factor"),
        }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("tube");
        let (code, [moment, shear, torque]) =
            (Code::default(), [self.moment, self.shear, self.torque].map(Some));
        let member = self.tube.member(c, &code, self.safety)?;
        member.check(c, &code, Forces { moment, shear, torque, ..Forces::default() });
        c.not_checked("tube.not_checked");
        c.draw(|| {
            let [x, y] = [self.tube.width, self.tube.height].map(|size| size.to(MM) / 2.0);
            let mut view = View::new("group.tube");
            section::draw_outline(view.group("tube"), &self.tube.shape(), [0.0, 0.0]);
            view.below("tube.width", [-x, -y], [x, -y]);
            view.left("tube.height", [-x, -y], [-x, y]);
            view
        });
        Ok(())
    }
}
