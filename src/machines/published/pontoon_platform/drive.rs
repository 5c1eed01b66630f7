//! The motor, its gearbox, and the chain that pulls the sliding frame.
//!
//! It is no `gearmotor` element: that is one unit on an inverter's ramp, while this is a battery
//! motor with a current limit and a separate gearbox, each chosen by its own ratings.

use super::wheels::Rolling;
use super::{PRICES, THESIS};
use crate::calc::prelude::*;
use crate::catalogue::table;
use crate::elements::drives::chain::{self, Chain, Running};

const DATA_SHEET: Source = Source::second_hand("source.maker");
/// In kg. Prices are for these, and scale by mass.
const PUBLISHED_MOTOR_MASS: f64 = 6.6;
const PUBLISHED_GEARBOX_MASS: f64 = 21.0;
const PUBLISHED_SPROCKET_MASS: f64 = 4.6;

pub struct Drive {
    speed: Term,
    safety: Term,
    motor: Motor,
    pub gearbox: Gearbox,
    pub chain: Chain,
    chain_price: Term,
    sprocket_price: Term,
}

struct Motor {
    power: Term,
    speed: Term,
    torque: Term,
    overload_torque: Term,
    overload_speed: Term,
    mass: Term,
    price: Term,
}

pub struct Gearbox {
    ratio: Term,
    efficiency: Term,
    rated_torque: Term,
    rated_speed: Term,
    mass: Term,
    pub key_flank: Term,
    pub key_setback: Term,
    price: Term,
}

/// What the gearbox and the chain deliver.
pub struct Output {
    pub sprocket_diameter: Term,
    pub speed: Term,
    pub torque: Term,
    pub overload_torque: Term,
    pub chain: Running,
}

/// The published motor, and others in proportion to it.
fn motors() -> Vec<Pick> {
    let pick = |power: f64| {
        let scaled = |published: f64| (published * power / 6.0).round() / 100.0;
        let pick = if power == 600.0 {
            Pick::new("EC600.240.66").source(DATA_SHEET)
        } else {
            Pick::new(format!("{power} W")).source(Source::estimate("source.scaled"))
        };
        let rated = [1.91, 3.2, PUBLISHED_MOTOR_MASS].map(scaled);
        pick.fill("motor.power", power)
            .fill_all(&["motor.speed", "motor.overload_speed"], [3000, 2760])
            .fill_all(&["motor.torque", "motor.overload_torque", "motor.mass"], rated)
    };
    [250.0, 350.0, 500.0, 600.0, 750.0, 900.0, 1100.0, 1500.0, 2200.0].map(pick).into()
}

fn gearboxes() -> Vec<Pick> {
    let columns = [
        ("speed", "gearbox.rated_speed"),
        ("mass", "gearbox.mass"),
        ("shaft", "drive_shaft.coupling_diameter"),
        ("flank", "gearbox.key_flank"),
        ("setback", "gearbox.key_setback"),
    ];
    let sizes = table::read(include_str!("gearboxes.csv"), |row| {
        let pick = |(ratio, torque): (f64, f64)| {
            let pick =
                Pick::new(format!("{}-{ratio}", row.text("name")?)).source(row.source.into());
            let pick = pick
                .fill("gearbox.ratio", ratio)
                .fill("gearbox.rated_torque", torque)
                .fill("gearbox.efficiency", 0.92);
            columns
                .iter()
                .try_fold(pick.fill("coupling_key.shaft_depth", ()), |pick, (column, id)| {
                    Some(pick.fill(id, row.number(column)?))
                })
        };
        row.numbers("ratios")?
            .into_iter()
            .zip(row.numbers("torques")?)
            .map(pick)
            .collect::<Option<Vec<_>>>()
    });
    sizes.concat()
}

impl Motor {
    fn read(form: &mut Form) -> Self {
        form.picker("motor.size", motors);
        Self {
            power: form.number("motor.power", "P", W, 10.0, 1e5).default(600.0),
            speed: form.number("motor.speed", "n_1", RPM, 100.0, 1e4).default(3000.0),
            torque: form.number("motor.torque", "M_n", NM, 0.01, 1000.0).default(1.91),
            overload_torque: form
                .number("motor.overload_torque", "M_np", NM, 0.01, 3000.0)
                .default(3.2),
            overload_speed: form
                .number("motor.overload_speed", "n_1p", RPM, 0.0, 1e4)
                .folded()
                .default(2760.0),
            mass: form
                .number("motor.mass", "m", KG, 0.1, 1000.0)
                .folded()
                .default(PUBLISHED_MOTOR_MASS),
            price: form.price("price.motor", CZK, PRICES).default(12_823.0),
        }
    }

    /// The chain is loaded by the power and the shafts by the overload, so neither may be typed too low.
    fn check(&self, c: &mut Calc, modules: f64) {
        c.check("motor.power", W, self.torque * self.speed, 1.02 * self.power, Source::MECHANICS)
            .fit();
        c.check("motor.overload_torque", NM, self.torque, self.overload_torque, Source::MECHANICS)
            .fit();
        c.assume("motor.limited");
        let part = c.part("part.motor", Category::Drive, modules).weighing(self.mass);
        part.priced_by(self.mass / KG.of(PUBLISHED_MOTOR_MASS), self.price);
        part.designated(format_args!("{:.0} W, 24 V, IP66", self.power.to(W)));
    }
}

impl Gearbox {
    fn read(form: &mut Form) -> Self {
        form.group("gearbox");
        form.picker("gearbox.size", gearboxes);
        Self {
            ratio: form.number("gearbox.ratio", "i", ONE, 1.0, 2000.0).default(160.0),
            rated_torque: form
                .number("gearbox.rated_torque", "T_2N", NM, 1.0, 1e5)
                .source(DATA_SHEET)
                .default(500.0),
            efficiency: form.factor("gearbox.efficiency", "η", 0.2, 1.0).default(0.92),
            rated_speed: form
                .number("gearbox.rated_speed", "n_1N", RPM, 100.0, 2e4)
                .folded()
                .source(DATA_SHEET)
                .default(3000.0),
            mass: form
                .number("gearbox.mass", "m", KG, 0.1, 2000.0)
                .folded()
                .default(PUBLISHED_GEARBOX_MASS),
            key_flank: form
                .number("gearbox.key_flank", "l_f", MM, 5.0, 500.0)
                .folded()
                .source(DATA_SHEET)
                .default(51.0),
            key_setback: form
                .number("gearbox.key_setback", "l_s", MM, 0.0, 100.0)
                .folded()
                .source(DATA_SHEET)
                .default(11.0),
            price: form.price("price.gearbox", CZK, PRICES).default(87_741.0),
        }
    }

    fn list(&self, c: &mut Calc, modules: f64) {
        let part = c.part("part.gearbox", Category::Drive, modules).weighing(self.mass);
        part.priced_by(self.mass / KG.of(PUBLISHED_GEARBOX_MASS), self.price);
        part.designated(format_args!(
            "i = {:.0}, {:.0} N·m",
            self.ratio.si(),
            self.rated_torque.to(NM)
        ));
    }
}

impl Drive {
    pub fn read(form: &mut Form) -> Self {
        form.group("motor");
        let speed = form.number("drive.speed", "v_p", M_S, 0.005, 2.0).primary().default(0.133);
        let safety = form.factor("drive.safety_factor", "k", 1.0, 10.0).source(THESIS).default(2.5);
        let (motor, gearbox) = (Motor::read(form), Gearbox::read(form));
        form.group("chain");
        Self {
            speed,
            safety,
            motor,
            gearbox,
            chain: Chain::read(form, chain::Teeth::Free),
            chain_price: form.price("price.chain", CZK_PER_KG, PRICES).default(179.7),
            sprocket_price: form.price("price.sprocket", CZK, PRICES).default(1198.0),
        }
    }

    pub fn check(
        &self,
        c: &mut Calc,
        resistance: Term,
        frame_length: Term,
        modules: f64,
    ) -> Outcome<Output> {
        let Self { motor, gearbox, chain, .. } = self;
        let (i, efficiency) = (gearbox.ratio, gearbox.efficiency);
        c.group("motor");
        let diameter = chain.pitch_diameter(c);
        let pull = c.step("drive.pull", "F", N, self.safety * resistance);
        let required = c.step("drive.required_torque", "M_p", NM, pull * diameter / 2.0);
        let wanted =
            c.step("drive.required_speed", "n_2t", RPM, (2.0 * self.speed / diameter).radians());
        let wanted_ratio = c.step("drive.required_ratio", "i_p", ONE, motor.speed / wanted);
        c.step("drive.ideal_torque", "M_v", NM, wanted_ratio * motor.torque);
        motor.check(c, modules);

        c.group("gearbox");
        let speed = c.step("gearbox.output_speed", "n_2", RPM, motor.speed / i);
        c.step("gearbox.overload_speed", "n_2p", RPM, motor.overload_speed / i);
        let torque = c.step("gearbox.output_torque", "M_vs", NM, i * motor.torque * efficiency);
        let overload_torque =
            c.step("gearbox.overload_torque", "M_vsp", NM, i * motor.overload_torque * efficiency);
        c.check("drive.torque", NM, required, torque, Source::MECHANICS).fails_as("drive.stalls");
        c.check("drive.speed", RPM, wanted, speed, Source::MECHANICS).fit();
        c.check("gearbox.torque", NM, overload_torque, gearbox.rated_torque, DATA_SHEET);
        c.check("gearbox.speed", RPM, motor.speed, gearbox.rated_speed, DATA_SHEET).fit();
        gearbox.list(c, modules);

        c.group("chain");
        let running =
            chain.check(c, diameter, chain::Drive { power: motor.power, speed, overload_torque });
        c.step("drive.time", "t", S, chain.centre_distance / running.speed);
        let length = chain.length(c, chain.teeth)?;
        c.fits("chain.fit", chain.centre_distance + diameter, frame_length);
        chain.list(c, modules, length, self.chain_price);
        self.list_sprockets(c, diameter, modules);
        c.not_checked("drive.left_out");
        c.assume("drive.prices");
        Ok(Output { sprocket_diameter: diameter, speed, torque, overload_torque, chain: running })
    }

    /// The platform tips towards the shore, so the frame runs uphill as it comes aboard.
    pub fn check_climb(&self, c: &mut Calc, output: &Output, rolling: &Rolling, slope: Term) {
        let pull = c.step(
            "loading.pull",
            "F_s",
            N,
            rolling.resistance + rolling.mass * gravity() * slope.sin(),
        );
        c.check(
            "loading.climb",
            NM,
            pull * output.sprocket_diameter / 2.0,
            output.torque,
            Source::MECHANICS,
        )
        .fails_as("drive.stalls");
    }

    /// A sprocket weighs about as much as a steel disc two pitches thick.
    fn list_sprockets(&self, c: &mut Calc, diameter: Term, modules: f64) {
        let mass = KG_PER_M3.of(crate::catalogue::materials::STEEL.density)
            * pi()
            * diameter.squared()
            * self.chain.pitch
            / 2.0;
        let part = c.part("part.sprocket", Category::Drive, 2.0 * modules).weighing(mass);
        part.priced_by(mass / KG.of(PUBLISHED_SPROCKET_MASS), self.sprocket_price);
        part.designated(format_args!(
            "z = {:.0}, p = {:.2}",
            self.chain.teeth.si(),
            self.chain.pitch.to(MM)
        ));
    }
}
