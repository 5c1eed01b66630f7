//! One of the two plates that hold an axle, pulled through its hole.

use std::f64::consts::PI;

use crate::calc::ReleasedIds;
use crate::calc::drawing::{Pen, Point, View, arc, in_mm};
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::plates;
use crate::catalogue::sections::Process;
use crate::codes::Code;
use crate::elements::material::{self, WELDED_METALS};
use crate::elements::{allowable, section, typed};
use crate::mechanics::section::Shape;
use crate::mechanics::stress_concentration::pin_loaded_hole;
use crate::structure::{Demand, Forces, Member, PinnedPlate, Repeated, Strength};

const RELEASED: ReleasedIds = &[
    ("plate.net_stress", "side_plate.stress"),
    ("plate.net_section", "side_plate.tension"),
    ("plate.pressure", "side_plate.bearing_pressure"),
    ("plate.bearing", "side_plate.bearing"),
    ("plate.tear_out", "side_plate.tear_out"),
];

const FOOT: ReleasedIds =
    &[("member.stress", "/side_plate.foot_stress"), ("member.bending", "/side_plate.foot")];

const WIDTHS: [f64; 19] = [
    20.0, 25.0, 30.0, 35.0, 40.0, 50.0, 60.0, 80.0, 100.0, 120.0, 150.0, 180.0, 200.0, 250.0,
    300.0, 350.0, 400.0, 500.0, 600.0,
];

pub struct SidePlate {
    pub width: Term,
    pub thickness: Term,
    end_distance: Option<Term>,
    concentration: Option<Term>,
    /// Empty for that of the part which it is welded to.
    pub material: Option<&'static Material>,
    pub safety: Term,
}

impl SidePlate {
    pub fn read(form: &mut Form) -> Self {
        let pick = |plate: &plates::Plate| {
            let sized = Pick::new(plate.thickness.to_string())
                .fill("side_plate.thickness", plate.thickness);
            sized.fill("side_plate.material", ()).source(plate.source.into())
        };
        form.picker("side_plate.stock", || plates::plates().iter().map(pick).collect());
        Self {
            thickness: form.number("side_plate.thickness", "t", MM, 0.5, 150.0).default(5.0),
            width: form
                .number("side_plate.width", "w", MM, 5.0, 2000.0)
                .sizes(&WIDTHS)
                .default(40.0),
            end_distance: form
                .number("side_plate.end_distance", "h", MM, 2.0, 2000.0)
                .folded()
                .follows_parts()
                .optional(None),
            concentration: form
                .factor("side_plate.kt", "K_t", 1.0, 30.0)
                .follows_parts()
                .optional(None),
            material: form.choice("side_plate.material", &WELDED_METALS).optional(None).copied(),
            safety: allowable::read_safety_factor(form, "side_plate.safety_factor"),
        }
    }

    /// From the centre of the hole to the loaded end.
    pub fn end_distance(&self) -> Term {
        self.end_distance.unwrap_or(self.width / 2.0)
    }

    /// Checks the plate around its hole, for the `force` on this one plate.
    pub fn check(
        &self,
        c: &mut Calc,
        code: &Code,
        material: &Material,
        hole: Term,
        force: Term,
    ) -> Outcome {
        let (w, t, d) = (self.width, self.thickness, hole);
        c.require_below(d, w, MM, "side_plate.width", "side_plate.hole_too_wide")?;
        let h = c.step("side_plate.end_distance", "h", MM, self.end_distance());
        c.require_below(d / 2.0, h, MM, "side_plate.end_distance", "side_plate.hole_breaks_out")?;
        let strength = material::strength(c, "side_plate", material, t, self.safety);
        let derived = pin_loaded_hole(w.si(), d.si(), h.si());
        let kt = typed::concentration(
            c,
            "side_plate.kt",
            "K_t",
            self.concentration,
            derived,
            &[w, d, h],
        )?;
        let (pressure, source) = allowable::tabulated_pressure(material);
        let pressure =
            c.solved("side_plate.tabulated_pressure", "p_tab", MPA, pressure.si(), source, &[]);
        let plate = PinnedPlate {
            thickness: t,
            hole: d,
            pin_diameter: d,
            beside: (w - d) / 2.0,
            beyond: h - d / 2.0,
            end_radius: Some((w / 2.0).min(h)),
            strength,
            pin_strength: None,
            force,
            side_moment: None,
            repeated: Some(Repeated { concentration: kt, pressure }),
        };
        c.named("side_plate", |c| c.keeping(RELEASED, |c| code.pinned_plate(c, &plate)));
        Ok(())
    }

    /// Checks its cross-section at the weld, and gives its strength there.
    pub fn check_foot(
        &self,
        c: &mut Calc,
        code: &Code,
        material: &Material,
        forces: Forces,
    ) -> Outcome<Strength> {
        let bar = Shape::FlatBar { height: self.width.to(MM), width: self.thickness.to(MM) };
        let foot = Member {
            section: section::of_shape(
                c,
                "side_plate.width",
                bar,
                Process::HotRolled,
                material.metal,
            )?,
            strength: material::welded(c, "side_plate", material, self.thickness, self.safety),
        };
        let demand = Demand::on_cross_section(forces);
        c.named("plate_foot", |c| c.keeping(FOOT, |c| code.member(c, &foot, &demand)));
        Ok(foot.strength)
    }

    /// The plate's face, with its hole at `centre` and its foot `height` below, in mm.
    pub fn outline(&self, [x, y]: Point, height: f64) -> Vec<Point> {
        let (half, end) = (self.width.to(MM) / 2.0, self.end_distance().to(MM));
        let radius = half.min(end);
        let mut points = vec![[x - half, y - height], [x + half, y - height]];
        points.extend(arc([x + half - radius, y + end - radius], radius, 0.0, PI / 2.0));
        points.extend(arc([x - half + radius, y + end - radius], radius, PI / 2.0, PI));
        points
    }

    pub fn detail(&self, hole: Term, height: Term) -> View {
        let [w, t, end, d, height] =
            in_mm([self.width, self.thickness, self.end_distance(), hole, height]);
        let mut view = View::detail("side_plate.view");
        view.group("side_plate").polygon(Pen::Solid, &self.outline([0.0, 0.0], height));
        view.circle(Pen::Edge, [0.0, 0.0], d).rectangle(Pen::Solid, [w, -height], [w + t, end]);
        view.line(Pen::Centre, &[[0.0, -height], [0.0, end]])
            .line(Pen::Centre, &[[-w / 2.0, 0.0], [w + t, 0.0]]);
        view.below("side_plate.width", [-w / 2.0, -height], [w / 2.0, -height]);
        view.below("side_plate.thickness", [w, -height], [w + t, -height]);
        view.left("side_plate.end_distance", [0.0, 0.0], [0.0, end]);
        view.left("", [-w / 2.0, -height], [-w / 2.0, 0.0]);
        view.above("", [-d / 2.0, 0.0], [d / 2.0, 0.0]).prefixed("⌀");
        view
    }
}
