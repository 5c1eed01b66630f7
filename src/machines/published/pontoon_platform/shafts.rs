//! The drive, return and guide shafts, each in two housed bearings.

use super::drive::{Drive, Output};
use super::joints::{Joints, Seat};
use super::{PRICES, THESIS};
use crate::calc::prelude::*;
use crate::elements::drives::housed_shaft::{Design, HousedShaft, Shafting};
use crate::elements::drives::shaft::{Loads, Notch, Segment, ShaftSteel};

pub const GUIDE_SHAFTS: f64 = 3.0;
const GUIDE_TEETH: f64 = 8.0;

pub struct Shafts {
    drive: HousedShaft,
    coupling_diameter: Term,
    span_a: Term,
    span_b: Term,
    common: Shafting,
    joints: Joints,
    tension: HousedShaft,
    tension_span: Term,
    guide: HousedShaft,
    guide_span: Term,
}

const DRIVE: Design = Design {
    shaft: "drive_shaft",
    diameter: ("drive_shaft.diameter", 50.0),
    bearing: ("drive_bearing", "UCP 210"),
    bearing_price: ("price.drive_bearing", 935.2),
    fatigue_factor: Some(315.0 / 120.0),
};
const RETURN: Design = Design {
    shaft: "return_shaft",
    diameter: ("return_shaft.diameter", 45.0),
    bearing: ("return_bearing", "UCP 309"),
    bearing_price: ("price.return_bearing", 1408.24),
    fatigue_factor: Some(1.0),
};
const GUIDE: Design = Design {
    shaft: "guide_shaft",
    diameter: ("guide_shaft.diameter", 20.0),
    bearing: ("guide_bearing", "SYK 20 TF"),
    bearing_price: ("price.guide_bearing", 709.8),
    fatigue_factor: None,
};

impl Shafts {
    pub fn read(form: &mut Form) -> Self {
        let span = |form: &mut Form, key, symbol, default| {
            form.number(key, symbol, MM, 20.0, 3000.0).adjustable().default(default)
        };
        let shafts = Self {
            joints: Joints::read(form),
            drive: HousedShaft::read(form, &DRIVE, PRICES),
            coupling_diameter: form
                .number("drive_shaft.coupling_diameter", "d_c", MM, 8.0, 200.0)
                .default(40.0),
            span_a: span(form, "drive_shaft.span_a", "l_2", 75.0),
            span_b: span(form, "drive_shaft.span_b", "l_3", 100.0),
            common: Shafting {
                steel: ShaftSteel::read(form, "shaft"),
                required_life: form
                    .number("bearing.required_life", "L_h", HOUR, 1.0, 1e6)
                    .folded()
                    .source(THESIS)
                    .default(2500.0),
                static_safety: form
                    .factor("bearing.static_safety", "s_0", 0.5, 10.0)
                    .source(Source::customary("source.static_safety"))
                    .default(2.0),
                bar_price: form.price("price.shaft_bar", CZK_PER_KG, PRICES).default(49.0),
            },
            tension: HousedShaft::read(form, &RETURN, PRICES),
            tension_span: span(form, "return_shaft.span", "l", 475.0),
            guide: HousedShaft::read(form, &GUIDE, PRICES),
            guide_span: span(form, "guide_shaft.span", "l", 125.0),
        };
        form.set_default("shaft.fatigue_strength", 315);
        shafts
    }

    pub fn check(
        &self,
        c: &mut Calc,
        drive: &Drive,
        output: &Output,
        modules: f64,
    ) -> Outcome<[Seat; 2]> {
        let torque = output.overload_torque;
        let end = self.joints.check_coupling(
            c,
            &drive.gearbox,
            self.coupling_diameter,
            torque,
            modules,
        )?;
        let room = 2.0 * self.span_a.min(self.span_b) - self.drive.bearing.width;
        let seat = self.joints.check_sprocket(c, self.drive.diameter, room, torque, modules)?;
        self.check_drive_shaft(c, output, end, seat)?;
        self.common.list(c, &self.drive, self.end_length() + self.span_a + self.span_b, modules);

        c.group("return_shaft");
        let load = c.step("return_shaft.load", "F", N, 2.0 * output.chain.force);
        let loads = [load, 2.0 * output.chain.overload_force];
        self.common.check_idler(
            c,
            &self.tension,
            self.tension_span,
            loads,
            (output.speed, self.common.required_life),
        )?;
        self.common.list(c, &self.tension, self.tension_span, modules);

        c.group("guide_shaft");
        let chain = &drive.chain;
        let load =
            c.step("guide_shaft.load", "G", N, chain.mass * chain.centre_distance * gravity());
        let life = c.step(
            "guide_bearing.required_life",
            "L_h,g",
            HOUR,
            self.common.required_life * chain.teeth / ONE.named("z_g", GUIDE_TEETH),
        );
        self.common.check_idler(
            c,
            &self.guide,
            self.guide_span,
            [load; 2],
            (output.speed, life),
        )?;
        self.common.list(c, &self.guide, self.guide_span, GUIDE_SHAFTS * modules);
        Ok([end, seat])
    }

    fn check_drive_shaft(&self, c: &mut Calc, output: &Output, end: Seat, seat: Seat) -> Outcome {
        let Self { span_a: a, span_b: b, .. } = *self;
        let (force, overload, torque) =
            (output.chain.force, output.chain.overload_force, output.overload_torque);
        c.group("drive_shaft");
        let reaction_b = c.step("drive_shaft.reaction_b", "R_b", N, 2.0 * force * a / (a + b));
        let reaction_a = c.step("drive_shaft.reaction_a", "R_a", N, 2.0 * force - reaction_b);
        let moment = c.step("drive_shaft.moment", "M", NM, reaction_b * b);
        let peak = c.step("drive_shaft.overload_moment", "M_max", NM, moment * overload / force);
        self.common.steel.check_end(
            c,
            "drive_shaft",
            "shaft.coupling_shear",
            (end.diameter, Some(end.keyway)),
            torque,
        );
        let [running, peak] = [moment, peak].map(|moment| Loads { moment, torque: Some(torque) });
        self.drive.station(Notch::Keyway(seat.keyway)).check(
            c,
            &self.common.steel,
            running,
            peak,
        )?;
        c.fits("drive_shaft.step", end.diameter, seat.diameter);
        let load = reaction_a.max(reaction_b);
        self.common.check_bearings(
            c,
            &self.drive,
            [load, load * overload / force],
            (output.speed, self.common.required_life),
        )?;
        self.common.chart(c, &self.drive, a + b, a, 2.0 * force);
        Ok(())
    }

    /// The end that enters the coupling, and a gap before the bearing.
    fn end_length(&self) -> Term {
        self.joints.hub_length + self.coupling_diameter
    }

    /// The diameter and the length between the bearings' outer faces of each shaft, in mm.
    pub fn outlines(&self) -> [[f64; 2]; 3] {
        let spans = [
            (&self.drive, self.span_a + self.span_b),
            (&self.tension, self.tension_span),
            (&self.guide, self.guide_span),
        ];
        spans.map(|(shaft, span)| [shaft.diameter.to(MM), shaft.segment(span).length.to(MM)])
    }

    pub fn draw(&self, c: &mut Calc, [end, seat]: [Seat; 2]) {
        let keyway = |seat: Seat, flank: Term| Some([seat.keyway.width, flank + seat.keyway.width]);
        let segments = [
            Segment {
                diameter: end.diameter,
                input: "drive_shaft.coupling_diameter",
                length: self.end_length(),
                keyway: keyway(end, self.joints.coupling_key.length),
            },
            Segment {
                keyway: keyway(seat, self.joints.sprocket_key.length),
                ..self.drive.segment(self.span_a + self.span_b)
            },
        ];
        self.drive.draw(c, &segments);
        self.tension.draw(c, &[self.tension.segment(self.tension_span)]);
        self.guide.draw(c, &[self.guide.segment(self.guide_span)]);
    }
}
