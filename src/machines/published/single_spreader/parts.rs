//! The single spreader's part list. Small parts keep their published proportions to the lock or the rod.

use super::Single;
use crate::calc::prelude::*;
use crate::machines::published::spreader::{Bought, Fastener, PUBLISHED_PRICES, Shape, SizedBy};

const MOTOR: Bought =
    Bought { key: "motor", designation: "NEMA 17, HS 200 1720 0150", grams: 350.0 };
/// One each for the sheave, the axle and the crank; four each for the locks, their rings, their arms
/// and the rods; six each for the couplings and their pins.
const STEEL_PIECES: f64 = 31.0;

#[rustfmt::skip]
const FASTENERS: [Fastener; 7] = [
    Fastener::new("lock_nut", "price.lock_nut", "DIN 934 M8", 4.0, 5.2, 0.44, SizedBy::Lock(8.0)),
    Fastener::new("arm_nut", "price.arm_nut", "DIN 934 M6", 4.0, 2.5, 0.24, SizedBy::Lock(8.0)),
    Fastener::new("arm_key", "price.arm_key", "DIN 6885 A 2x2x8", 4.0, 0.3, 1.36, SizedBy::Lock(8.0)),
    Fastener::new("circlip", "price.circlip", "DIN 471 10", 2.0, 0.3, 0.41, SizedBy::Axle(10.0)),
    Fastener::new("pin_clip", "price.pin_clip", "DIN 6799", 6.0, 0.1, 0.15, SizedBy::Rod(3.0)),
    Fastener::new("rod_nut", "price.rod_nut", "DIN 934 M3", 8.0, 0.4, 0.07, SizedBy::Rod(3.0)),
    Fastener::new("motor_screw", "price.motor_screw", "DIN 912 M3x8", 2.0, 0.8, 0.43, SizedBy::Rod(3.0)),
];

pub struct Prices {
    bearing: Term,
    cut: Term,
    fasteners: [Term; 7],
}

impl Prices {
    pub fn read(form: &mut Form) -> Self {
        Self {
            bearing: form.price("price.bearing", CZK, PUBLISHED_PRICES).default(322.26),
            cut: form
                .price("price.cut", CZK, Source::estimate("source.cutting_charge"))
                .default(12.0),
            fasteners: FASTENERS.map(|fastener| fastener.read_price(form)),
        }
    }
}

impl Single {
    pub(super) fn list_parts(&self, c: &mut Calc, shape: &Shape, post_span: Term) -> Outcome {
        let (spreader, bearing) = (&self.spreader, &self.mounting.bearing);
        let beam = &spreader.frame.lower;
        spreader.list_locks(c, 4.0);
        spreader.stock.round(
            c,
            "sleeve",
            4.0,
            beam.material,
            [1.6 * spreader.lock.shank(), beam.height],
        );
        spreader.list_frame(c, shape, 2.0, 1.0, self.top_beam_length(post_span));
        spreader.list_blocks(
            c,
            shape,
            1.0,
            bearing.outside_diameter,
            Some(&self.mounting.shoulder),
        )?;
        c.group("bearing");
        bearing.list(c, 1.0, self.prices.bearing);
        self.list_drive(c, shape);
        spreader.list_fasteners(c, &FASTENERS, &self.prices.fasteners);
        c.group("workshop");
        c.part("cut", Category::Material, STEEL_PIECES).priced_each(self.prices.cut);
        spreader.stock.list_labour(c);
        Ok(())
    }

    fn list_drive(&self, c: &mut Calc, shape: &Shape) {
        let (stock, drive) = (&self.spreader.stock, &self.spreader.drive);
        let (d, steel, crank) = (self.spreader.gauge(), drive.rod.material, shape.crank);
        self.spreader.list_motors(c, shape, 1.0, (MOTOR, 500.0));
        stock.square(c, "motor_crank", 1.0, steel, [5.0 * d, 2.0 * crank]);
        stock.square(c, "lock_arm", 4.0, steel, [6.0 * d, crank + 10.0 * d]);
        stock.turned(c, "coupling", 6.0, steel, [2.0 * d, 5.0 * d]);
        stock.turned(c, "coupling_pin", 6.0, steel, [5.0 * d / 3.0, 7.0 * d]);
        stock.plate(
            c,
            "motor_bracket",
            1.0,
            self.spreader.frame.lower.material,
            [d, 80.0 * d / 3.0, shape.pitches.across + 2.0 * d],
        );
    }
}
