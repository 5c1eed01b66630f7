//! Bought parts, priced as published and scaled by estimate to other sizes.

use super::{PUBLISHED_PRICES, Shape, Spreader};
use crate::calc::Part;
use crate::calc::prelude::*;
use crate::elements::drives::lock_drive::{LOCKS_PER_MOTOR, LockDrive};

/// A bought part of the published design. Other sizes are estimated from it.
#[derive(Clone, Copy)]
pub struct Bought {
    pub key: &'static str,
    pub designation: &'static str,
    /// An estimate.
    pub grams: f64,
}

impl Bought {
    /// `size` is a length of the part over that of the published one.
    pub fn list(
        self,
        c: &mut Calc,
        category: Category,
        count: f64,
        size: f64,
        price: Term,
    ) -> &mut Part {
        let is_published = (size - 1.0).abs() < 1e-9;
        if !is_published {
            c.assume("stock.scaled");
        }
        let part = c.part(self.key, category, count).weighing(GRAM.of(self.grams * size.powi(3)));
        if is_published {
            part.designated(self.designation);
        } else {
            part.designated(format_args!("≈ {size:.2} × ({})", self.designation));
        }
        part.priced_by(size.powf(1.5).into(), price)
    }
}

/// What a fastener's size follows, with that part's published diameter in mm.
#[derive(Clone, Copy)]
pub enum SizedBy {
    Lock(f64),
    Axle(f64),
    Rod(f64),
}

#[derive(Clone, Copy)]
pub struct Fastener {
    part: Bought,
    count: f64,
    price_key: &'static str,
    /// In CZK.
    price: f64,
    sized_by: SizedBy,
}

impl Fastener {
    pub const fn new(
        key: &'static str,
        price_key: &'static str,
        designation: &'static str,
        count: f64,
        grams: f64,
        price: f64,
        sized_by: SizedBy,
    ) -> Self {
        Self { part: Bought { key, designation, grams }, count, price_key, price, sized_by }
    }

    pub fn read_price(&self, form: &mut Form) -> Term {
        form.price(self.price_key, CZK, PUBLISHED_PRICES).default(self.price)
    }
}

impl Spreader {
    /// What the cranks and arms are in proportion to: the published rod's 3 mm. A larger rod is thick
    /// against buckling rather than for its force, so they grow only with its root.
    pub fn gauge(&self) -> Term {
        (MM.of(3.0) * self.drive.rod.diameter).sqrt()
    }

    /// With their rods. The price is that of the `published` motor, whose torque is given in N·mm.
    pub fn list_motors(&self, c: &mut Calc, shape: &Shape, count: f64, published: (Bought, f64)) {
        let LockDrive { torque, rod, .. } = &self.drive;
        c.group("lock_drive");
        let size = (torque.to(NMM) / published.1).powf(0.25);
        let part = published.0.list(c, Category::Drive, count, size, self.motor_price);
        if (size - 1.0).abs() > 1e-9 {
            part.designated(format_args!("{} N·m", torque.to(NM) as f32));
        }
        // The rest of the distance between the pins is taken up by the rod's ends.
        let length = (shape.pitches.long / 2.0 - 5.0 * rod.diameter).max(rod.diameter);
        self.stock.round(c, "link", LOCKS_PER_MOTOR * count, rod.material, [rod.diameter, length]);
    }

    pub fn list_fasteners(&self, c: &mut Calc, fasteners: &[Fastener], prices: &[Term]) {
        for (fastener, &price) in fasteners.iter().zip(prices) {
            let (group, diameter, published) = match fastener.sized_by {
                SizedBy::Lock(published) => ("lock", self.lock.thread, published),
                SizedBy::Axle(published) => ("axle", self.block.axle.diameter, published),
                SizedBy::Rod(published) => ("lock_drive", self.drive.rod.diameter, published),
            };
            c.group(group);
            fastener.part.list(
                c,
                Category::Fasteners,
                fastener.count,
                diameter.to(MM) / published,
                price,
            );
        }
    }
}
