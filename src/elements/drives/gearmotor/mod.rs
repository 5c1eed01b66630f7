//! A gearmotor on an inverter: power, torque, speed and start.

mod holding;

pub use holding::Holding;

use crate::calc::prelude::*;
use crate::catalogue::gearmotors::{self, Gearmotor as Row};

const CATALOGUE_ROUNDING: f64 = 1.02;
const RATINGS: Source = Source::customary("source.gearmotor");
const PUBLISHED: Source = Source::second_hand("SEW-EURODRIVE, NORD; Čechmánek 2021");
const SCALED: Source = Source::estimate("source.gearmotor_scaled");

/// Which gearmotors are on offer for one drive.
pub struct Selection {
    /// The start of the name of a published row.
    pub default: &'static str,
    /// In rpm, for the estimated rows.
    pub output_speeds: &'static [f64],
    pub service_factor: f64,
    /// Whether a [`Holding`] is read with it, which a pick must then reset.
    pub is_holding: bool,
}

impl Selection {
    fn default_figure(&self, figure: fn(&Row) -> f64) -> f64 {
        let row = gearmotors::published().iter().find(|row| row.name.starts_with(self.default));
        row.map_or(0.0, figure)
    }

    fn picks(&self) -> Vec<Pick> {
        let estimated = gearmotors::estimated(self.output_speeds, self.service_factor);
        let published = gearmotors::published().iter().map(|row| self.pick(row, PUBLISHED));
        published.chain(estimated.iter().map(|row| self.pick(row, SCALED))).collect()
    }

    fn pick(&self, row: &Row, source: Source) -> Pick {
        let pick = Pick::new(&row.name)
            .source(source)
            .fill("gearmotor.rated_power", row.power)
            .fill("gearmotor.output_torque", row.output_torque)
            .fill("gearmotor.ratio", row.ratio)
            .fill("gearmotor.speed", row.speed)
            .fill("gearmotor.service_factor", row.service_factor)
            .fill("gearmotor.shaft_diameter", row.shaft_diameter)
            .fill("gearmotor.mass", row.mass)
            .fill("gearmotor.inertia", row.inertia);
        if self.is_holding { Holding::fill(pick, row) } else { pick }
    }
}

pub struct Gearmotor {
    rated_power: Term,
    output_torque: Term,
    ratio: Term,
    speed: Term,
    service_factor: Term,
    pub shaft_diameter: Term,
    pub mass: Term,
    inertia: Term,
    inertia_factor: Term,
    overload: Term,
    overspeed: Term,
}

/// What the machine asks of the output shaft.
pub struct Duty {
    pub speed: Term,
    /// At steady speed.
    pub torque: Term,
    /// Of all that is driven.
    pub inertia: Term,
    /// Angular.
    pub acceleration: Term,
    /// The gearbox's own.
    pub efficiency: Term,
}

pub struct Start {
    /// At the motor's full torque; `None` if it cannot start.
    pub time: Option<Term>,
    /// At the output shaft, on the wanted ramp.
    pub torque: Term,
}

impl Gearmotor {
    pub fn read(form: &mut Form, selection: &Selection) -> Self {
        form.picker("gearmotor.size", || selection.picks());
        let mut listed = |key, symbol, unit, [min, max]: [f64; 2], figure| {
            let default = selection.default_figure(figure);
            form.number(key, symbol, unit, min, max).source(PUBLISHED).default(default)
        };
        Self {
            rated_power: listed("gearmotor.rated_power", "P_N", KW, [0.01, 1e3], |it| it.power),
            output_torque: listed("gearmotor.output_torque", "M_N", NM, [0.1, 1e6], |it| {
                it.output_torque
            }),
            ratio: listed("gearmotor.ratio", "i_G", ONE, [1.0, 1e4], |it| it.ratio),
            speed: listed("gearmotor.speed", "n_N", RPM, [100.0, 1e4], |it| it.speed),
            service_factor: listed("gearmotor.service_factor", "f_B", ONE, [0.5, 10.0], |it| {
                it.service_factor
            }),
            shaft_diameter: listed("gearmotor.shaft_diameter", "d_G", MM, [6.0, 400.0], |it| {
                it.shaft_diameter
            }),
            mass: listed("gearmotor.mass", "m_G", KG, [0.1, 2e4], |it| it.mass),
            inertia: form
                .number("gearmotor.inertia", "J_M", KG_M2, 1e-6, 100.0)
                .folded()
                .default(selection.default_figure(|it| it.inertia)),
            inertia_factor: form.factor("gearmotor.inertia_factor", "α_J", 1.0, 3.0).default(1.5),
            overload: form
                .factor("gearmotor.overload", "λ_M", 1.0, 3.0)
                .source(RATINGS)
                .default(1.5),
            overspeed: form.factor("gearmotor.overspeed", "λ_n", 1.0, 2.0).default(1.0),
        }
    }

    pub fn check(&self, c: &mut Calc, duty: &Duty) -> Start {
        let Duty { speed: n, torque, efficiency: eta, .. } = *duty;
        let power = c.step("gearmotor.power", "P", W, torque * n / eta);
        c.check("gearmotor.power", W, power, self.rated_power, RATINGS);
        let steady = c.step("gearmotor.torque", "M_st", NM, torque / eta);
        c.check("gearmotor.torque", NM, steady, self.rated_torque(), RATINGS);
        let motor_speed = c.step("gearmotor.motor_speed", "n_M", RPM, self.ratio * n);
        c.check("gearmotor.motor_speed", RPM, motor_speed, self.overspeed * self.speed, RATINGS)
            .fit()
            .fails_as("gearmotor.too_slow");
        if motor_speed > self.speed {
            let message = Message::new("gearmotor.above_rated").term("speed", motor_speed, RPM);
            c.warn(message.term("rated", self.speed, RPM));
        }
        let rated = self.rated_torque();
        if rated < self.output_torque {
            c.warn(Message::new("gearmotor.torque_above_power").term("torque", rated, NM));
        }
        c.not_checked("gearmotor.heating");
        self.start(c, duty, steady, motor_speed)
    }

    fn start(&self, c: &mut Calc, duty: &Duty, steady: Term, motor_speed: Term) -> Start {
        let weakening = (self.speed / motor_speed).min(1.0);
        let available = self.overload * self.rated_torque() * weakening;
        let available = c.step("gearmotor.available_torque", "M_max", NM, available);
        let rotor = self.inertia_factor * self.inertia * self.ratio.squared();
        let inertia =
            c.step("gearmotor.total_inertia", "J", KG_M2, duty.inertia / duty.efficiency + rotor);
        let needed = c.step("gearmotor.start", "M_a", NM, steady + inertia * duty.acceleration);
        let can_start = available > steady;
        c.check("gearmotor.start", NM, needed, available, Source::MECHANICS)
            .fails_as(if can_start { "gearmotor.starts_slowly" } else { "gearmotor.cannot_start" });
        let time = can_start.then(|| {
            let time = (inertia * duty.speed / (available - steady)).per_radian();
            c.step("gearmotor.start_time", "t_s", S, time)
        });
        let torque = duty.torque + duty.inertia * duty.acceleration;
        let torque = c.step("gearmotor.gearbox_torque", "M_G", NM, torque);
        let rating = self.service_factor * self.rated_torque();
        c.check("gearmotor.gearbox_torque", NM, torque, rating, RATINGS);
        Start { time, torque }
    }

    /// The torque to rely on. A typed one may be left over from another ratio or power.
    fn rated_torque(&self) -> Term {
        let from_power = self.torque_from_power();
        if self.output_torque > CATALOGUE_ROUNDING * from_power {
            from_power
        } else {
            self.output_torque
        }
    }

    /// The torque that the driven parts must bear, which a typed one cannot lower for the same reason.
    pub fn driving_torque(&self) -> Term {
        let from_power = self.torque_from_power();
        if from_power > CATALOGUE_ROUNDING * self.output_torque {
            from_power
        } else {
            self.output_torque
        }
    }

    fn torque_from_power(&self) -> Term {
        self.rated_power / self.speed * self.ratio
    }

    pub fn peak_torque(&self) -> Term {
        self.overload * self.driving_torque()
    }

    /// `price` is by mass, so that it follows the size.
    pub fn list(&self, c: &mut Calc, price: Term) {
        let (power, ratio) = (self.rated_power.to(KW), self.ratio.si());
        let is_this = |row: &&Row| row.ratio == ratio && (row.power - power).abs() < 1e-9;
        let name = gearmotors::published().iter().find(is_this).map_or("", |row| &row.name);
        let gap = if name.is_empty() { "" } else { ", " };
        c.part("gearmotor.unit", Category::Drive, 1.0)
            .designated(format_args!("{name}{gap}{power:.2} kW, i = {ratio}"))
            .by_weight(self.mass, price);
    }

    pub fn read_price(form: &mut Form) -> Term {
        let estimate = Source::estimate("source.gearmotor_price");
        form.price("price.gearmotor", CZK_PER_KG, estimate).default(520.0)
    }
}
