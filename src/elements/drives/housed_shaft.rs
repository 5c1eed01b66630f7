//! A plain shaft in two housed ball bearings, which one picker chooses together with its diameter.

use super::bearing::{self, Bearing};
use super::shaft::{self, Loads, Notch, Segment, ShaftSteel, Station};
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, BearingKind};
use crate::elements::{beam, material};
use crate::mechanics::beam::Beam;

/// The ids of one shaft, and its defaults.
pub struct Design {
    pub shaft: &'static str,
    pub diameter: (&'static str, f64),
    pub bearing: (&'static str, &'static str),
    pub bearing_price: (&'static str, f64),
    pub fatigue_factor: Option<f64>,
}

/// What the shafts of a machine have in common.
pub struct Shafting {
    pub steel: ShaftSteel,
    pub required_life: Term,
    pub static_safety: Term,
    pub bar_price: Term,
}

pub struct HousedShaft {
    design: &'static Design,
    pub diameter: Term,
    fatigue_factor: Option<Term>,
    pub bearing: Bearing,
    bearing_price: Term,
}

impl HousedShaft {
    pub fn read(form: &mut Form, design: &'static Design, priced: Source) -> Self {
        let Design { shaft, diameter, bearing, bearing_price, fatigue_factor } = *design;
        form.group(shaft);
        let pick = |row| bearing::pick(bearing.0, row).fill(diameter.0, row.bore);
        form.picker(bearing.0, || bearings::of_kind(BearingKind::HousedBall).map(pick).collect());
        Self {
            design,
            diameter: form.number(diameter.0, "d", MM, 8.0, 200.0).default(diameter.1),
            fatigue_factor: shaft::read_fatigue_factor(form, shaft, fatigue_factor),
            bearing: Bearing::read_inputs(form, bearing.0, bearing.1),
            bearing_price: form.price(bearing_price.0, CZK, priced).default(bearing_price.1),
        }
    }

    pub fn station(&self, notch: Notch) -> Station {
        let Self { design, diameter, fatigue_factor, .. } = *self;
        Station { name: design.shaft, diameter, notch, fatigue_factor }
    }

    /// A housed bearing's inner ring is about twice as wide as its outer one.
    pub fn segment(&self, span: Term) -> Segment {
        let (input, length) = (self.design.diameter.0, span + 2.0 * self.bearing.width);
        Segment { diameter: self.diameter, input, length, keyway: None }
    }

    pub fn draw(&self, c: &mut Calc, segments: &[Segment]) {
        c.draw(|| shaft::detail(self.design.shaft, self.design.shaft, segments));
    }
}

impl Shafting {
    /// A shaft with a free wheel at mid-span, under its running and its peak load. `duty` is the speed
    /// and the life that its bearings need.
    pub fn check_idler(
        &self,
        c: &mut Calc,
        shaft: &HousedShaft,
        span: Term,
        [load, peak]: [Term; 2],
        duty: (Term, Term),
    ) -> Outcome {
        let name = shaft.design.shaft;
        let reaction = c.named(name, |c| c.step("idler.reaction", "R", N, load / 2.0));
        let moment = c.named(name, |c| c.step("idler.moment", "M", NM, reaction * span / 2.0));
        self.steel.least_diameter(c, name, shaft.diameter, moment);
        let [running, at_peak] =
            [moment, peak * span / 4.0].map(|moment| Loads { moment, torque: None });
        shaft.station(Notch::None).check(c, &self.steel, running, at_peak)?;
        self.check_bearings(c, shaft, [reaction, peak / 2.0], duty)?;
        self.chart(c, shaft, span, span / 2.0, load);
        Ok(())
    }

    pub fn check_bearings(
        &self,
        c: &mut Calc,
        shaft: &HousedShaft,
        [load, peak]: [Term; 2],
        (speed, life): (Term, Term),
    ) -> Outcome {
        shaft.bearing.check_life(c, load, speed, life, HOUR);
        shaft.bearing.check_static(c, peak, self.static_safety);
        shaft.bearing.check_seat(c, shaft.diameter)
    }

    /// The diagrams under one load.
    pub fn chart(&self, c: &mut Calc, shaft: &HousedShaft, span: Term, at: Term, load: Term) {
        beam::figure_of(c, shaft.design.shaft, || {
            let bar = Beam::new(span.si(), self.steel.rigidity(shaft.diameter));
            bar.pin(0.0).pin(span.si()).point(at.si(), load.si())
        });
    }

    /// With their bearings.
    pub fn list(&self, c: &mut Calc, shaft: &HousedShaft, span: Term, count: f64) {
        let (stock, size) =
            ((self.steel.material, self.bar_price), [shaft.diameter, shaft.segment(span).length]);
        material::list_bars(c, shaft.design.shaft, count, stock, size);
        shaft.bearing.list(c, 2.0 * count, shaft.bearing_price);
    }
}
