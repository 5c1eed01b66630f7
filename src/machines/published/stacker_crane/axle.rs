//! The driven wheel's axle, with its bearings and the key of the gearmotor that hangs on its end.

use super::travel::WheelLoad;
use super::{ASSUMED, RATES, StackerCrane};
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, BearingKind};
use crate::elements::drives::bearing::{self, Bearing};
use crate::elements::drives::key::{Key, KeySteel, Keyway, KeywayInputs, Length};
use crate::elements::drives::shaft::{self, Loads, Notch, Segment, ShaftSteel, Shoulder, Station};
use crate::elements::{beam, material};
use crate::mechanics::beam::Beam;

/// In mm.
const SEAT_STEP: f64 = 10.0;
const SMALLEST_BORE: f64 = 40.0;
/// A hollow shaft's length, in bores.
const LONGEST_HUB: f64 = 4.0;

pub struct Axle {
    pub half_span: Term,
    overhang: Term,
    pub seat_diameter: Term,
    pub diameter: Term,
    steel: ShaftSteel,
    shoulder: Shoulder,
    end_shoulder: Shoulder,
    fit_factor: Term,
    bearing: Bearing,
    pub required_life: Term,
    static_safety: Term,
    key: Key,
    keyway: KeywayInputs,
    key_steel: KeySteel,
    turned_price: Term,
    bearing_price: Term,
}

fn picks() -> Vec<Pick> {
    let kinds = [BearingKind::HousedBall, BearingKind::SphericalRoller];
    let rows =
        kinds.into_iter().flat_map(bearings::of_kind).filter(|row| row.bore >= SMALLEST_BORE);
    let with_seats = |row: &bearings::Bearing| {
        let pick = bearing::pick("bearing", row).fill("axle.diameter", row.bore);
        pick.fill("axle.seat_diameter", row.bore + SEAT_STEP)
    };
    rows.map(with_seats).collect()
}

impl Axle {
    pub fn read(form: &mut Form) -> Self {
        form.group("axle");
        form.picker("axle.size", picks);
        let diameter = form.number("axle.diameter", "d", MM, 10.0, 400.0).default(90.0);
        let seat_diameter =
            form.number("axle.seat_diameter", "d_s", MM, 10.0, 450.0).default(100.0);
        let half_span =
            form.number("axle.half_span", "l_l", MM, 10.0, 1000.0).adjustable().default(102.0);
        let overhang = form.number("axle.overhang", "l_m", MM, 10.0, 1500.0);
        let overhang = overhang.sizes(&[170.0, 220.0, 280.0]).default(170.0);
        let steel = ShaftSteel::read(form, "axle");
        let shoulder = Shoulder::read(form, "axle", 2.5);
        let fillet =
            |radius: f64| Pick::new(format!("R{radius}")).fill("axle_end.fillet_radius", radius);
        form.picker("axle_end.fillet", || [2.5, 4.0, 6.0].map(fillet).into());
        let end_shoulder = Shoulder::read(form, "axle_end", 2.5);
        let fit_factor =
            form.factor("axle.fit_factor", "K_p", 1.0, 10.0).source(ASSUMED).default(3.0);
        form.group("bearing");
        let bearing = Bearing::read_inputs(form, "bearing", "UCFC 218");
        let required_life = form.number("bearing.required_life", "L_req", YEAR, 0.1, 100.0);
        let required_life = required_life.source(ASSUMED).default(10.0);
        let static_safety =
            form.factor("bearing.static_safety", "s_0", 0.5, 10.0).source(ASSUMED).default(1.5);
        form.group("key");
        let key = Key::read(form, "key", Length::Overall, 140.0).read_count(form);
        let (keyway, key_steel) = (KeywayInputs::read(form, "key"), KeySteel::read(form));
        Self {
            half_span,
            overhang,
            seat_diameter,
            diameter,
            steel,
            shoulder,
            end_shoulder,
            fit_factor,
            bearing,
            required_life,
            static_safety,
            key,
            keyway,
            key_steel,
            turned_price: form.price("price.turned", CZK_PER_KG, RATES).default(220.0),
            bearing_price: form.price("price.bearing", CZK, RATES).default(7500.0),
        }
    }
}

impl StackerCrane {
    /// From the plain end to the gearmotor's. The idle axle is the first three.
    fn segments(&self, keyway: Keyway) -> [Segment; 4] {
        let (axle, seat) = (&self.axle, self.travel.wheel.width);
        let plain = |input, diameter, length| Segment { diameter, input, length, keyway: None };
        let journal =
            plain("axle.diameter", axle.diameter, axle.half_span - seat / 2.0 + axle.bearing.width);
        let end = Segment {
            diameter: self.travel.motor.shaft_diameter,
            input: "travel_motor.shaft_diameter",
            length: (axle.overhang - axle.bearing.width).max(axle.key.length / 2.0)
                + 0.6 * axle.key.length,
            keyway: Some([keyway.width, axle.key.length]),
        };
        [journal, plain("axle.seat_diameter", axle.seat_diameter, seat), journal, end]
    }

    pub(super) fn list_axles(&self, c: &mut Calc) -> Outcome<Keyway> {
        let (axle, end) = (&self.axle, self.travel.motor.shaft_diameter);
        c.require_below(
            axle.diameter,
            axle.seat_diameter,
            MM,
            "axle.diameter",
            "axle.no_shoulder",
        )?;
        c.require_below(end, axle.diameter, MM, "travel_motor.shaft_diameter", "axle.no_shoulder")?;
        let room = 2.0 * axle.half_span - axle.bearing.width;
        c.require_below(self.travel.wheel.width, room, MM, "wheel.width", "axle.no_room")?;
        c.group("key");
        let keyway = axle.keyway.on_shaft(c, end)?;
        axle.key.list(c, &axle.key_steel, keyway, 1.0, axle.turned_price);
        c.group("bearing");
        axle.bearing.list(c, 4.0, axle.bearing_price);

        c.group("axle");
        let segments = self.segments(keyway);
        for (name, count) in [("axle.driven", 4), ("axle.idle", 3)] {
            let (length, volume) =
                segments.iter().take(count).fold((0.0, 0.0), |(length, volume), it| {
                    (
                        length + it.length.to(MM),
                        volume + it.diameter.to(MM).powi(2) * it.length.to(MM),
                    )
                });
            let mass = pi() / 4.0 * MM3.of(volume) * material::density(axle.steel.material);
            let (diameter, steel) = (axle.seat_diameter.to(MM), axle.steel.material.id);
            c.part(name, Category::Material, 1.0)
                .designated(format_args!("⌀{diameter:.0} × {length:.0}, {steel}"))
                .by_weight(mass, axle.turned_price);
        }
        c.draw(|| shaft::detail("axle.driven", "axle", &segments));
        Ok(keyway)
    }

    pub(super) fn check_axle(&self, c: &mut Calc, wheel: &WheelLoad, keyway: Keyway) -> Outcome {
        let (axle, motor) = (&self.axle, &self.travel.motor);
        let Axle { half_span: l, overhang, .. } = *axle;
        c.group("axle");
        let hanging = c.step("axle.motor_weight", "F_m", N, motor.mass * gravity());
        let reaction =
            c.step("axle.reaction", "R_1", N, wheel.load / 2.0 + hanging * overhang / (2.0 * l));
        let near = c.step("axle.near_reaction", "R_2", N, wheel.load - hanging - reaction);
        let middle = c.step("axle.moment", "M_C", NM, reaction * l);
        c.step("axle.seat_stress", "σ_C", MPA, middle / shaft::bending_modulus(axle.seat_diameter));
        let half_seat = self.travel.wheel.width / 2.0;
        let beside = reaction * (l + half_seat) - wheel.load * half_seat;
        let beside = c.step("axle.shoulder_moment", "M_v", NM, beside.max(hanging * overhang));
        let at_end = c.step("axle.end_moment", "M_e", NM, hanging * overhang);

        let peak_torque = c.step("axle.peak_torque", "M_t,max", NM, motor.peak_torque());
        let check = |c: &mut Calc, station: Station, moment: Term| {
            let running = Loads { moment, torque: Some(motor.driving_torque()) };
            let peak =
                Loads { moment: moment * wheel.peak / wheel.load, torque: Some(peak_torque) };
            station.check(c, &axle.steel, running, peak)
        };
        let station =
            |name, diameter, notch| Station { name, diameter, notch, fatigue_factor: None };
        let seat = station("axle_seat", axle.seat_diameter, Notch::None);
        check(c, Station { fatigue_factor: Some(axle.fit_factor), ..seat }, middle)?;
        check(
            c,
            station("axle", axle.diameter, Notch::Shoulder(axle.shoulder, axle.seat_diameter)),
            beside,
        )?;
        let end = motor.shaft_diameter;
        check(
            c,
            station("axle_end", end, Notch::Shoulder(axle.end_shoulder, axle.diameter)),
            at_end,
        )?;
        // The rule for a shaft end allows for one keyway.
        let second = axle.key.is_pair.then_some(keyway);
        axle.steel.check_end(c, "axle", "shaft.end_shear", (end, second), peak_torque);
        self.draw_axle_loads(c, wheel.load, hanging);

        self.check_bearings(c, reaction.max(near.abs()), wheel)?;
        c.group("key");
        axle.key.check(c, &axle.key_steel, keyway, end, peak_torque)?;
        let hub = (2.0 * (overhang - axle.bearing.width)).min(LONGEST_HUB * end);
        c.check("key.fit", MM, axle.key.length, hub, Source::assumed("source.hollow_shaft")).fit();
        Ok(())
    }

    fn check_bearings(&self, c: &mut Calc, load: Term, wheel: &WheelLoad) -> Outcome {
        let Axle { bearing, required_life, static_safety, diameter, .. } = self.axle;
        c.group("bearing");
        bearing.check_seat(c, diameter)?;
        bearing.check_static(c, load * wheel.peak / wheel.load, static_safety);
        let turns = REV.of(2.0) * self.cycle.travel.stroke / (pi() * self.travel.wheel.diameter);
        let turns = c.step("bearing.cycle_turns", "N_c", REV, turns);
        bearing.check_life(c, load, turns * self.cycle.throughput, required_life, YEAR);
        Ok(())
    }

    /// The journals' stiffness is taken throughout, which overstates the deflection in the middle.
    fn draw_axle_loads(&self, c: &mut Calc, wheel_load: Term, hanging: Term) {
        let axle = &self.axle;
        let span = 2.0 * axle.half_span.si();
        let length = span + axle.overhang.si();
        beam::figure_of(c, "axle.driven", || {
            let bar = Beam::new(length, axle.steel.rigidity(axle.diameter)).pin(0.0).pin(span);
            bar.point(span / 2.0, -wheel_load.si()).point(length, hanging.si())
        });
    }
}
