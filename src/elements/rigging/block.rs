//! A sheave block: an axle between two side plates that are welded to a top beam.

use super::sheave::Rim;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::codes::Code;
use crate::elements::joints::axle::{Axle, Layout, Shoulder};
use crate::elements::joints::side_plate::SidePlate;
use crate::elements::joints::weld::{Joint, Pattern, Weld, WeldLoads};
use crate::elements::material::check_same_metal;
use crate::elements::tube::{Member, Tube};
use crate::structure::Forces;

pub struct Block {
    pub plate: SidePlate,
    pub weld: Weld,
    pub axle: Axle,
}

/// Where the two side plates stand.
pub struct Cheeks {
    pub material: &'static Material,
    pub span: Term,
    pub bearing_width: Term,
    /// From the top of the beam to the axle.
    pub rise: Term,
    /// From the plate's foot to the axle.
    pub height: Term,
    /// Whether the plates lie against the beam's sides, rather than stand on it.
    pub are_lapped: bool,
    /// Whether the plates' faces run along the beam.
    are_lengthwise: bool,
    pub joint: Pattern,
}

impl Block {
    pub fn read(form: &mut Form) -> Self {
        form.group("side_plate");
        let (plate, weld) = (SidePlate::read(form), form.named("plate_weld", Weld::read));
        form.group("axle");
        Self { plate, weld, axle: Axle::read(form) }
    }

    pub fn cheeks(
        &self,
        c: &mut Calc,
        rim: &Rim,
        bearing_width: Term,
        beam: &Tube,
        straddle: bool,
    ) -> Cheeks {
        let (w, t) = (self.plate.width, self.plate.thickness);
        c.group("axle");
        let hub = rim.width.max(bearing_width);
        let clear = if straddle { (1.25 * hub).max(beam.width) } else { 1.25 * hub };
        let span = c.step("axle.span", "l", MM, self.axle.span.unwrap_or(clear + t));
        c.fits("axle.hub_fit", hub + t, span);

        c.group("side_plate");
        let material = self.plate.material.unwrap_or(beam.material);
        check_same_metal(c, "side_plate.metal", material, beam.material);
        let rise = c.step(
            "side_plate.rise",
            "h_a",
            MM,
            (0.55 * rim.outer_diameter).max(self.axle.diameter),
        );
        let are_lapped = straddle && (span - t).si() >= beam.width.si() * (1.0 - 1e-9);
        let (height, joint) = if are_lapped {
            (rise + beam.height, Pattern::TwoLines { height: beam.height, width: w })
        } else {
            (rise, Pattern::TwoLines { height: w, width: t })
        };
        Cheeks {
            material,
            span,
            bearing_width,
            rise,
            height,
            are_lapped,
            are_lengthwise: straddle,
            joint,
        }
    }

    pub fn layout<'a>(&self, cheeks: &Cheeks, shoulder: Option<&'a Shoulder>) -> Layout<'a> {
        let length = cheeks.span + self.plate.thickness + self.axle.diameter / 2.0;
        Layout { span: cheeks.span, length, bearing_width: cheeks.bearing_width, shoulder }
    }

    /// Checks the block under the `force` on its sheave, with any `tilt` across the beam and along it.
    pub fn check(
        &self,
        c: &mut Calc,
        code: &Code,
        (cheeks, beam): (&Cheeks, &Member),
        force: Term,
        tilt: Option<[Term; 2]>,
        shoulder: Option<&Shoulder>,
    ) -> Outcome {
        c.group("side_plate");
        let pull = c.step("side_plate.force", "F_b", N, force / 2.0);
        self.plate.check(c, code, cheeks.material, self.axle.diameter, pull)?;
        self.check_foot(c, code, (cheeks, beam), pull, tilt)?;
        c.group("axle");
        let layout = self.layout(cheeks, shoulder);
        c.draw(|| self.axle.detail(layout));
        self.axle.check(c, code, force, layout)
    }

    /// Checks one plate at its weld, the weld, and the wall that the plates stand on.
    fn check_foot(
        &self,
        c: &mut Calc,
        code: &Code,
        (cheeks, beam): (&Cheeks, &Member),
        pull: Term,
        tilt: Option<[Term; 2]>,
    ) -> Outcome {
        let (w, t, mut wall_pull) = (self.plate.width, self.plate.thickness, 2.0 * pull);
        let mut forces = Forces { tension: Some(pull), ..Forces::default() };
        let mut loads = WeldLoads::default();
        *(if cheeks.are_lapped { &mut loads.shear } else { &mut loads.normal }) = Some(pull);
        if let Some(tilt) = tilt {
            let [along, across] = tilt.map(|angle| pull * angle.sin());
            let [in_plane, aside] =
                if cheeks.are_lengthwise { [across, along] } else { [along, across] };
            let moment = c.step("side_plate.foot_moment", "M_b", NMM, in_plane * cheeks.rise);
            let cross_moment =
                c.step("side_plate.foot_cross_moment", "M_b,y", NMM, aside * cheeks.rise);
            (forces.moment, forces.weak_moment) = (Some(moment), Some(cross_moment));
            wall_pull = wall_pull + 4.0 * moment / w + 4.0 * cross_moment / cheeks.span;
            if cheeks.are_lapped {
                // The welds lie in the plate's plane, and their centre is at the beam's axis.
                let lever = cheeks.rise + beam.tube.height / 2.0;
                (loads.cross_shear, loads.torque) = (Some(in_plane), Some(in_plane * lever));
                (loads.normal, loads.moment) = (Some(aside), Some(aside * lever));
            } else {
                (loads.shear, loads.moment) = (Some(in_plane), Some(moment));
                (loads.cross_shear, loads.cross_moment) = (Some(aside), Some(cross_moment));
            }
        }
        let strength = self.plate.check_foot(c, code, cheeks.material, forces)?;
        let joint = Joint {
            pattern: cheeks.joint,
            thickness: t.min(beam.tube.wall),
            strength: strength.weaker(beam.strength),
            is_lap: cheeks.are_lapped,
        };
        c.named("plate_weld", |c| self.weld.check(c, code, &joint, &loads))?;

        c.group("top_beam");
        let resistance = if cheeks.are_lapped {
            c.assume("side_plate.lapped");
            let walls = 2.0 * beam.tube.wall * w.min(2.0 * beam.tube.height);
            c.step("top_beam.plate_seat_resistance", "F_R", N, beam.allowable * walls)
        } else {
            // Both plates are taken to pull on the footprint of one.
            let (along, across) = if cheeks.are_lengthwise { (w, t) } else { (t, w) };
            beam.face_resistance(c, "top_beam.plate_seat_resistance", along, across)
        };
        c.check("top_beam.plate_seat", N, wall_pull, resistance, Source::MECHANICS);
        Ok(())
    }
}
