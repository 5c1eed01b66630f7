//! A group of fillet welds on its own.

#[cfg(test)]
mod tests;

use crate::calc::drawing::{Pen, View};
use crate::calc::prelude::*;
use crate::calc::{Role, Unit};
use crate::catalogue::materials::Material;
use crate::codes::en_1993::joints::check_run;
use crate::codes::{Code, Scope};
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material::{WELDED_METALS, welded};

pub static KIND: Kind = Kind::calculator::<Calculator>("weld");

struct Calculator {
    code: Code,
    pattern: Pattern,
    is_lap: bool,
    thickness: Term,
    material: &'static Material,
    weld: Weld,
    price: Term,
    loads: WeldLoads,
}

fn read_pattern(form: &mut Form) -> Pattern {
    const STRAIGHT: &[&str] = &["rectangle", "two-lines"];
    let shape = *form
        .choice("joint.pattern", &["rectangle", "ring", "two-lines"])
        .primary()
        .default("rectangle");
    let mut size = |key, symbol, shapes, default| {
        form.number(key, symbol, MM, 1.0, 5000.0)
            .adjustable()
            .when("joint.pattern", shapes)
            .default(default)
    };
    let height = size("joint.height", "h", STRAIGHT, 100.0);
    let width = size("joint.width", "b", STRAIGHT, 60.0);
    let diameter = size("joint.diameter", "d", &["ring"], 80.0);
    match shape {
        "ring" => Pattern::Ring { diameter },
        "two-lines" => Pattern::TwoLines { height, width },
        _ => Pattern::Rectangle { height, width },
    }
}

fn read_loads(form: &mut Form) -> WeldLoads {
    let mut load = |key, symbol, unit: Unit, default| {
        Some(form.number(key, symbol, unit, -1e5, 1e5).default(default))
            .filter(|load| load.si() != 0.0)
    };
    WeldLoads {
        normal: load("load.normal", "N", KN, 5.0),
        shear: load("load.shear", "V_z", KN, 8.0),
        moment: load("load.moment", "M_y", KNM, 1.6),
        cross_shear: load("load.cross_shear", "V_y", KN, 0.0),
        cross_moment: load("load.cross_moment", "M_z", KNM, 0.0),
        torque: load("load.torque", "T", KNM, 0.0),
    }
}

impl Model for Calculator {
    fn read(form: &mut Form) -> Self {
        let code = Code::read(form, Scope::ReleasedForces);
        form.group("load");
        let loads = read_loads(form);
        let code = code.read_cycle(form);
        form.group("weld");
        let calculator = Self {
            code,
            loads,
            pattern: read_pattern(form),
            is_lap: *form.choice("joint.type", &["lap", "tee"]).default("lap") == "lap",
            thickness: form
                .number("joint.thickness", "t", MM, 0.5, 200.0)
                .adjustable()
                .default(5.0),
            material: form.choice("joint.material", &WELDED_METALS).default("S235"),
            weld: Weld::read(form),
            price: form
                .price("price.weld", CZK_PER_KG, Source::estimate("source.no_quotation"))
                .default(900.0),
        };
        Code::confine_safety_factor(form, "weld.safety_factor", Some("joint.material"));
        for id in ["load.normal", "load.shear", "load.moment", "weld.throat"] {
            form.set_role(id, Role::Primary);
        }
        calculator
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        c.group("weld");
        let strength = welded(c, "joint", self.material, self.thickness, self.weld.safety_factor);
        let Self { pattern, thickness, is_lap, .. } = *self;
        let joint = Joint { pattern, thickness, strength, is_lap };
        self.weld.check(c, &self.code, &joint, &self.loads)?;
        if !matches!(pattern, Pattern::TwoLines { .. }) {
            check_run(c, thickness, pattern.length());
        }
        self.weld.list(c, 1.0, self.pattern, self.material, self.price);
        c.not_checked("joint.not_checked");
        c.draw(|| self.plan());
        Ok(())
    }
}

impl Calculator {
    /// The joint's plane, with each weld as wide as its leg.
    fn plan(&self) -> View {
        let leg = self.weld.throat.to(MM) * 2_f64.sqrt();
        let mut view = View::new("joint.view");
        view.group("weld");
        let [x, y] = match self.pattern {
            Pattern::Ring { diameter } => {
                let d = diameter.to(MM);
                view.circle(Pen::Solid, [0.0, 0.0], d + 2.0 * leg).circle(Pen::Edge, [0.0, 0.0], d);
                view.below("joint.diameter", [-d / 2.0, 0.0], [d / 2.0, 0.0]).prefixed("⌀");
                [d / 2.0; 2]
            }
            Pattern::Rectangle { height, width } | Pattern::TwoLines { height, width } => {
                let [x, y] = [width, height].map(|size| size.to(MM) / 2.0);
                let ends =
                    if matches!(self.pattern, Pattern::Rectangle { .. }) { leg } else { 0.0 };
                view.rectangle(Pen::Solid, [-x - leg, -y - ends], [x + leg, y + ends]);
                view.rectangle(Pen::Edge, [-x, -y], [x, y]);
                view.below("joint.width", [-x, -y], [x, -y]);
                view.left("joint.height", [-x, -y], [-x, y]);
                [x, y]
            }
        };
        let beyond = leg + 0.2 * x.max(y);
        view.line(Pen::Centre, &[[-x - beyond, 0.0], [x + beyond, 0.0]]);
        view.line(Pen::Centre, &[[0.0, -y - beyond], [0.0, y + beyond]]);
        view.label([x + 1.3 * beyond, 0.0], "joint.axis_y")
            .label([0.0, y + 1.3 * beyond], "joint.axis_z");
        for (shear, [along_y, along_z]) in
            [(self.loads.shear, [0.0, -y]), (self.loads.cross_shear, [x, 0.0])]
        {
            if let Some(reach) = shear.map(|shear| 0.7 * shear.si().signum()) {
                view.line(Pen::Arrow, &[[0.0, 0.0], [reach * along_y, reach * along_z]]);
            }
        }
        view
    }
}
