//! What the tandem and the single spreader share. The load runs from the container through twist
//! locks, lower beams, posts, top beams, side plates and sheaves to the rope.

mod bought;
pub mod drawing;
mod frame;
mod hanging;
mod hoist;
mod presets;
mod stock;
#[cfg(test)]
pub mod testing;

pub use bought::{Bought, Fastener, SizedBy};
pub use hanging::{LOWER, Lifted, Loading, POST, TOP};
pub use presets::Presets;

use super::framework;
use crate::analysis::{Analysis, Pose};
use crate::calc::prelude::*;
use crate::codes::{Code, Scope};
use crate::elements::crane_loads::{CraneLoads, Lifting};
use crate::elements::drives::lock_drive::LockDrive;
use crate::elements::material::rod_mass;
use crate::elements::rigging::block::{Block, Cheeks};
use crate::elements::rigging::container::{Container, Pitches};
use crate::elements::rigging::duty::Service;
use crate::elements::rigging::sheave::Rim;
use crate::elements::rigging::twist_lock::TwistLock;
use crate::elements::tube::Member;
use frame::{Frame, Members};
use hoist::Hoist;
use stock::Stock;

pub const PUBLISHED_PRICES: Source = Source::second_hand("source.published_prices");

/// Of parts that are always of steel, so that a code takes their place.
const STEEL_FACTORS: [&str; 4] =
    ["lock.safety_factor", "lock.tabulated_stress", "axle.safety_factor", "axle.tabulated_stress"];
/// In mm: the width of the hole in the top of a corner fitting of ISO 1161, as recalled.
const APERTURE: f64 = 63.5;
/// In m: locks that are further apart across than this lift a real container.
const FULL_SIZE_PITCH: f64 = 2.0;

pub struct Spreader {
    pub code: Code,
    pub container: Container,
    pub hoist: Hoist,
    pub lock: TwistLock,
    pub frame: Frame,
    pub block: Block,
    pub drive: LockDrive,
    motor_price: Term,
    pub stock: Stock,
    pose: Pose,
}

/// Everything about a spreader that does not depend on its load.
pub struct Shape<'a> {
    pub pitches: Pitches,
    pub service: Service,
    pub rim: Rim,
    pub members: Members<'a>,
    pub cheeks: Cheeks,
    pub crank: Term,
}

impl Shape<'_> {
    /// Of a block.
    pub fn seat(&self) -> (&Cheeks, &Member<'_>) {
        (&self.cheeks, &self.members.top)
    }
}

/// The inputs that only one of the two has, each read within the group that it belongs to.
pub struct Own<Balance, Bearing> {
    pub balance: Balance,
    pub bearing: Bearing,
}

impl Spreader {
    pub fn read<Balance, Bearing>(
        form: &mut Form,
        presets: Presets,
        read_balance: fn(&mut Form) -> Balance,
        read_bearing: fn(&mut Form) -> Bearing,
    ) -> (Self, Own<Balance, Bearing>) {
        let container = Container::read(form, || presets::presets(presets));
        let balance = read_balance(form);
        let code = Code::read(form, Scope::ReleasedGear);
        form.group("lock");
        let lock = TwistLock::read(form);
        let frame = Frame::read(form);
        let block = Block::read(form);
        let bearing = read_bearing(form);
        let hoist = Hoist::read(form);
        let drive = LockDrive::read(form);
        let motor_price = form.price("price.motor", CZK, PUBLISHED_PRICES).default(259.0);
        let stock = Stock::read(form);
        let pose = Pose::read(form);
        CraneLoads::give_way_to_code(form);
        Code::confine(form, &STEEL_FACTORS);
        (
            Self { code, container, hoist, lock, frame, block, drive, motor_price, stock, pose },
            Own { balance, bearing },
        )
    }

    /// Side plates that `straddle` the top beam are spaced to clear it, unless their span is typed.
    pub fn shape(&self, c: &mut Calc, bearing_width: Term, straddle: bool) -> Outcome<Shape<'_>> {
        let pitches = self.container.pitches(c);
        self.lock.refuse_impossible(c)?;
        let members = self.frame.members(c, &self.code, &self.lock)?;
        let (service, rim) = self.hoist.sheave(c);
        let cheeks = self.block.cheeks(c, &rim, bearing_width, &self.frame.top, straddle);
        let crank = self.drive.crank(c, pitches.across);
        Ok(Shape { pitches, service, rim, members, cheeks, crank })
    }

    /// From the underside of the lower beams to the axle.
    pub fn axle_level(&self, shape: &Shape) -> Term {
        self.frame.lower.height + self.frame.post_length + self.frame.top.height + shape.cheeks.rise
    }

    /// Reaches a little past each lock's ring.
    pub fn lower_beam_length(&self, shape: &Shape) -> Term {
        shape.pitches.long + self.lock.ring_outer + self.lock.thread
    }

    /// Lists the locks and their rings.
    pub fn list_locks(&self, c: &mut Calc, count: f64) {
        let (lock, stock) = (&self.lock, &self.stock);
        c.group("lock");
        let length = lock.reach() + self.frame.lower.height + lock.stem();
        let mass = rod_mass(lock.material.metal, lock.shank(), length);
        stock.turned(c, "lock", count, lock.material, [lock.head(), length]).weighing(mass);
        stock.turned(c, "lock.ring", count, lock.material, [lock.ring_outer, lock.thread / 2.0]);
    }

    /// The heavy and the light lock of the most loaded lower beam, where `force` is one container's part of the load.
    pub fn lock_forces(c: &mut Calc, force: Term, [along, across]: [Term; 2]) -> [Term; 2] {
        c.group("lock");
        c.assume("spreader.own_weight");
        [
            c.step("lock.force", "F_1", N, force * (0.5 + along) * (0.5 + across)),
            c.step("lock.light_force", "F_2", N, force * (0.5 - along) * (0.5 + across)),
        ]
    }

    pub fn check_locks(
        &self,
        c: &mut Calc,
        lifting: &Lifting,
        shape: &Shape,
        force: Term,
        tilt: Option<[Term; 2]>,
    ) -> Outcome {
        let (lock, beam) = (&self.lock, &shape.members.lower);
        c.group("lock");
        // A lock carries only the container, though the theses hang the spreader's weight on it too.
        let force = lifting
            .load_share
            .map_or(force, |share| c.step("lock.container_force", "F_c", N, share * force));
        if shape.pitches.across > M.of(FULL_SIZE_PITCH) && lock.shank() > MM.of(APERTURE) {
            c.warn(
                Message::new("lock.too_thick")
                    .term("shank", lock.shank(), MM)
                    .number("aperture", APERTURE, MM),
            );
        }
        let aside = |[along, across]: [Term; 2]| force * (along.sin() + across.sin());
        let side_force = tilt.map(|tilt| c.step("lock.side_force", "F_s", N, aside(tilt)));
        lock.check(c, &lifting.code, force, side_force)?;
        lock.check_seat(c, force, beam.tube.material, beam.allowable);
        c.group("lower_beam");
        // The square inside the ring's circle.
        let side = lock.ring_outer / Term::from(2.0).sqrt();
        let resistance = beam.face_resistance(c, "lower_beam.lock_seat_resistance", side, side);
        c.check("lower_beam.lock_seat", N, force, resistance, Source::MECHANICS);
        Ok(())
    }

    /// `drag` is the axial force on a lock while it turns.
    pub fn check_drive(&self, c: &mut Calc, shape: &Shape, drag: Term) -> Outcome {
        self.drive.check(c, [shape.crank, shape.pitches.long], &self.lock, drag)
    }

    /// Checks the whole, adds the details of the made parts and the frame's views, and says what is left out.
    pub fn finish(&self, c: &mut Calc, shape: &Shape, analysis: &Analysis) {
        c.draw(|| self.block.plate.detail(self.block.axle.diameter, shape.cheeks.height));
        c.draw(|| self.lock.detail(self.frame.lower.height));
        Analysis::check_least_stable(c, &[analysis]);
        Analysis::offer_frames(c, &[analysis]);
        framework::draw(c, analysis, &self.pose);
        c.group("container");
        c.not_checked("spreader.not_checked.impact");
        c.not_checked("spreader.not_checked.crane");
        if self.code.needs_ranges() {
            c.not_checked("spreader.not_checked.walls");
        }
    }
}
