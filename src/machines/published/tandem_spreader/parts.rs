//! The tandem spreader's part list. Small parts keep their published proportions to the lock or the rod.

use super::Tandem;
use crate::calc::prelude::*;
use crate::elements::rigging::container::Pitches;
use crate::machines::published::spreader::{Bought, Fastener, PUBLISHED_PRICES, Shape, SizedBy};

const MOTOR: Bought = Bought { key: "motor", designation: "SX17-1003LQCEF", grams: 200.0 };
const FORK: Bought = Bought { key: "fork", designation: "M3", grams: 3.0 };

#[rustfmt::skip]
const FASTENERS: [Fastener; 6] = [
    Fastener::new("lock_nut", "price.lock_nut", "DIN 934 M5", 16.0, 1.2, 0.2, SizedBy::Lock(5.0)),
    Fastener::new("circlip", "price.circlip", "DIN 471 12", 4.0, 0.5, 0.55, SizedBy::Axle(12.0)),
    Fastener::new("rod_nut", "price.rod_nut", "DIN 934 M3", 16.0, 0.4, 0.07, SizedBy::Rod(3.0)),
    Fastener::new("set_screw", "price.set_screw", "DIN 913", 2.0, 0.3, 0.54, SizedBy::Rod(3.0)),
    Fastener::new("guide_screw", "price.guide_screw", "ISO 7380 M3x4", 16.0, 0.4, 0.94, SizedBy::Lock(5.0)),
    Fastener::new("motor_screw", "price.motor_screw", "ISO 7380 M3x5", 8.0, 0.5, 0.99, SizedBy::Rod(3.0)),
];

pub struct Prices {
    bushing: Term,
    fork: Term,
    fasteners: [Term; 6],
}

impl Prices {
    pub fn read(form: &mut Form) -> Self {
        Self {
            bushing: form.price("price.bushing", CZK, PUBLISHED_PRICES).default(27.88),
            fork: form.price("price.fork", CZK, PUBLISHED_PRICES).default(309.0),
            fasteners: FASTENERS.map(|fastener| fastener.read_price(form)),
        }
    }
}

impl Tandem {
    pub(super) fn list_parts(&self, c: &mut Calc, shape: &Shape, sheaves: Pitches) -> Outcome {
        let spreader = &self.spreader;
        spreader.list_locks(c, 8.0);
        self.list_guides(c);
        spreader.list_frame(c, shape, 4.0, 2.0, self.top_beam_length(shape, sheaves));
        let axle = &spreader.block.axle;
        spreader.list_blocks(c, shape, 4.0, self.bushing.outside_diameter(axle.diameter), None)?;
        c.group("bushing");
        self.bushing.list(c, 4.0, axle.diameter, self.prices.bushing);
        let gap = (shape.cheeks.span - spreader.block.plate.thickness - shape.rim.width) / 2.0;
        spreader.stock.turned(
            c,
            "spacer",
            8.0,
            axle.material,
            [1.5 * axle.diameter, gap.max(MM.of(1.0))],
        );
        self.list_drive(c, shape);
        spreader.list_fasteners(c, &FASTENERS, &self.prices.fasteners);
        spreader.stock.list_labour(c);
        Ok(())
    }

    /// A cap closes each end of a lower beam, and carries a guide that leads it onto the container.
    fn list_guides(&self, c: &mut Calc) {
        let (stock, beam, d) =
            (&self.spreader.stock, &self.spreader.frame.lower, self.spreader.lock.thread);
        c.group("lower_beam");
        stock.plate(c, "end_cap", 8.0, beam.material, [0.3 * d, beam.width + d, beam.height + d]);
        stock.plate(c, "guide", 8.0, beam.material, [0.2 * d, 11.0 * d, 16.0 * d]);
    }

    fn list_drive(&self, c: &mut Calc, shape: &Shape) {
        let (stock, drive, metal) =
            (&self.spreader.stock, &self.spreader.drive, self.spreader.frame.lower.material);
        let (d, crank) = (self.spreader.gauge(), shape.crank);
        self.spreader.list_motors(c, shape, 2.0, (MOTOR, 300.0));
        FORK.list(c, Category::Bought, 16.0, drive.rod.diameter.to(MM) / 3.0, self.prices.fork);
        stock.square(c, "motor_crank", 2.0, metal, [20.0 * d / 3.0, 2.0 * crank + 7.0 * d]);
        stock.plate(c, "lock_arm", 8.0, metal, [d / 2.0, 5.0 * d, crank + 5.0 * d]);
        stock.plate(c, "flag", 8.0, metal, [d / 3.0, 5.0 * d, 15.0 * d]);
        stock.plate(
            c,
            "motor_bracket",
            2.0,
            metal,
            [d / 3.0, 50.0 * d / 3.0, shape.pitches.across],
        );
    }
}
