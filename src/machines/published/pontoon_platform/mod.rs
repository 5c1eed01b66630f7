//! A platform on floats, onto which a loaded frame is pulled from the shore by a chain drive.

mod afloat;
mod drawing;
mod drive;
mod joints;
mod lower_frame;
mod modules;
mod parts;
mod shafts;
#[cfg(test)]
mod tests;
mod upper_frame;
mod wheels;

use afloat::Buoyancy;
use drive::Drive;
use lower_frame::LowerFrame;
use parts::{Counts, Sundries};
use shafts::Shafts;
use upper_frame::UpperFrame;
use wheels::Wheels;

use crate::calc::prelude::*;
use crate::codes::{Code, Scope};

pub static KIND: Kind =
    Kind::machine::<Platform>("pontoon-platform", "load.mass").with_mended(MENDED);

/// A smaller sprocket and ratio keep the speed at three quarters of the torque, and longer hubs
/// let the keys bear along their whole flanks. Two shafts grow by one size, so that they hold with
/// the fatigue strength that their size, surface and keyway leave.
const MENDED: &str = include_str!("mended.json");

const THESIS: Source = Source::published("source.thesis");
const PRICES: Source = Source::published("source.prices");

struct Platform {
    cargo: Cargo,
    /// For the rails, which are its only steelwork.
    code: Code,
    upper: UpperFrame,
    wheels: Wheels,
    drive: Drive,
    shafts: Shafts,
    lower: LowerFrame,
    buoyancy: Buoyancy,
    sundries: Sundries,
}

/// What one module carries.
#[derive(Clone, Copy)]
struct Cargo {
    mass: Term,
    height: Term,
    offset: Term,
}

impl Cargo {
    fn read(form: &mut Form) -> Self {
        form.group("load");
        let assumed = Source::assumed("source.cargo");
        Self {
            mass: form.number("load.mass", "m_n", KG, 0.0, 1e5).primary().default(1000.0),
            height: form
                .number("load.height", "h_n", MM, 0.0, 1e4)
                .primary()
                .source(assumed)
                .default(500.0),
            offset: form.number("load.offset", "e", MM, 0.0, 3000.0).source(assumed).default(100.0),
        }
    }
}

impl Model for Platform {
    const VAT_PERCENT: f64 = 21.0;

    fn read(form: &mut Form) -> Self {
        let platform = Self {
            cargo: Cargo::read(form),
            code: Code::read(form, Scope::ReleasedCrane),
            upper: UpperFrame::read(form),
            wheels: Wheels::read(form),
            drive: Drive::read(form),
            shafts: Shafts::read(form),
            lower: LowerFrame::read(form),
            buoyancy: Buoyancy::read(form),
            sundries: Sundries::read(form),
        };
        Code::confine(form, &["rail.safety_factor"]);
        platform
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let modules = self.buoyancy.modules();
        let count = modules.si();
        self.refuse_misfits(c)?;
        let counts = Counts {
            modules: count,
            cross_bars: self.upper.cross_members.si(),
            joints: self.buoyancy.joints(),
        };

        self.upper.list(c, self.wheels.wheelbase, count)?;
        self.sundries.list(c, counts, |group| group == "upper_frame");
        let upper = self.upper.check(c, self.cargo, self.wheels.wheelbase, modules)?;
        let rolling = self.wheels.check(c, self.cargo.mass, &upper, count);
        let output = self.drive.check(c, rolling.resistance, self.lower.length, count)?;
        let seats = self.shafts.check(c, &self.drive, &output, count)?;
        self.lower.list(c, count)?;
        self.buoyancy.list(c, count);
        self.sundries.list(c, counts, |group| group != "upper_frame");
        self.sundries.list_labour(c, count);

        let raft = self.weigh(c, &upper)?;
        self.lower.check_rail(c, &self.code, &self.wheels, rolling.wheel_load);
        let lower = self.lower.check(c, &raft, &self.wheels, &rolling, upper.track)?;
        if let Some(slope) = self.check_afloat(c, &raft) {
            self.drive.check_climb(c, &output, &rolling, slope);
            self.check_joints(c, &raft, &lower.outer_beam);
        }

        self.draw(c, &raft, &output);
        upper.view.into_iter().chain(lower.view).for_each(|view| c.draw(|| view));
        self.shafts.draw(c, seats);
        c.not_checked("platform.locks");
        Ok(())
    }
}

impl Platform {
    fn refuse_misfits(&self, c: &Calc) -> Outcome {
        let Self { upper, lower, wheels, .. } = self;
        let flush = MM.of(1e-6);
        let (room, half_track) = (upper.length - upper.profile_width, upper.track() / 2.0);
        let limits = [
            (upper.length, lower.length + flush, "upper_frame.length", "platform.overhangs"),
            (upper.width, lower.width + flush, "upper_frame.width", "platform.overhangs"),
            (wheels.wheelbase, room, "wheel.base", "platform.wheels_off_frame"),
            (wheels.diameter, wheels.wheelbase, "wheel.diameter", "platform.wheels_touch"),
            (self.cargo.offset, half_track, "load.offset", "platform.cargo_tips"),
        ];
        limits.into_iter().try_for_each(|(size, limit, input, cause)| {
            c.require_below(size, limit, MM, input, cause)
        })
    }
}
