//! The coupling and the three keys that carry the gearbox's torque to the sprocket.

use super::PRICES;
use super::drive::Gearbox;
use crate::calc::prelude::*;
use crate::elements::drives::key::{Key, KeySteel, Keyway, KeywayInputs, Length};

/// In kg, with a bore and hubs of 40 mm.
const PUBLISHED_COUPLING_MASS: f64 = 7.2;

pub struct Joints {
    pub hub_length: Term,
    rated_torque: Option<Term>,
    steel: KeySteel,
    gearbox_key: Key,
    pub coupling_key: Key,
    pub sprocket_key: Key,
    coupling_keyway: KeywayInputs,
    sprocket_keyway: KeywayInputs,
    coupling_price: Term,
    key_price: Term,
}

/// A diameter of the drive shaft with its keyway.
#[derive(Clone, Copy)]
pub struct Seat {
    pub diameter: Term,
    pub keyway: Keyway,
}

impl Joints {
    pub fn read(form: &mut Form) -> Self {
        form.group("coupling");
        let hub_length = form
            .number("coupling.hub_length", "l_h", MM, 10.0, 500.0)
            .sizes(&[40.0, 50.0, 63.0, 70.0, 90.0])
            .default(40.0);
        let rated_torque = form.number("coupling.rated_torque", "T_N", NM, 1.0, 1e5).optional(None);
        let coupling_price = form.price("price.coupling", CZK, PRICES).default(7734.0);
        form.group("gearbox_key");
        let gearbox_key = Key::read(form, "gearbox_key", Length::Bearing, 29.0);
        let steel = KeySteel::read(form);
        let key_price = form.price("price.keys", CZK_PER_KG, PRICES).default(360.0);
        form.group("coupling_key");
        let coupling_key = Key::read(form, "coupling_key", Length::Bearing, 40.0);
        let coupling_keyway = KeywayInputs::read(form, "coupling_key");
        form.set_default("coupling_key.shaft_depth", 4.9);
        form.group("sprocket_key");
        let sprocket_key = Key::read(form, "sprocket_key", Length::Bearing, 49.0);
        let sprocket_keyway = KeywayInputs::read(form, "sprocket_key");
        Self {
            hub_length,
            rated_torque,
            steel,
            gearbox_key,
            coupling_key,
            sprocket_key,
            coupling_keyway,
            sprocket_keyway,
            coupling_price,
            key_price,
        }
    }

    /// The coupling and the key in each of its hubs.
    pub fn check_coupling(
        &self,
        c: &mut Calc,
        gearbox: &Gearbox,
        diameter: Term,
        torque: Term,
        modules: f64,
    ) -> Outcome<Seat> {
        c.group("coupling");
        match self.rated_torque {
            Some(rated) => drop(c.check(
                "coupling.torque",
                NM,
                torque,
                rated,
                Source::second_hand("source.maker"),
            )),
            None => c.not_checked(Message::new("coupling.unrated").term("torque", torque, NM)),
        }
        self.list_coupling(c, diameter, modules);

        c.group("coupling_key");
        let seat = Seat { diameter, keyway: self.coupling_keyway.on_shaft(c, diameter)? };
        self.check_key(c, self.coupling_key, seat, torque, modules)?;
        c.fits("coupling_key.fit", self.coupling_key.length, self.hub_length);

        c.group("gearbox_key");
        self.gearbox_key.check(c, &self.steel, seat.keyway, diameter, torque)?;
        let room = self.hub_length.min(gearbox.key_setback + gearbox.key_flank);
        c.fits("gearbox_key.fit", gearbox.key_setback + self.gearbox_key.length, room);
        Ok(seat)
    }

    /// The sprocket's key, whose hub has the length `room` between the bearings.
    pub fn check_sprocket(
        &self,
        c: &mut Calc,
        diameter: Term,
        room: Term,
        torque: Term,
        modules: f64,
    ) -> Outcome<Seat> {
        c.group("sprocket_key");
        let seat = Seat { diameter, keyway: self.sprocket_keyway.on_shaft(c, diameter)? };
        self.check_key(c, self.sprocket_key, seat, torque, modules)?;
        c.fits("sprocket_key.fit", self.sprocket_key.length + seat.keyway.width, room);
        Ok(seat)
    }

    fn check_key(&self, c: &mut Calc, key: Key, seat: Seat, torque: Term, modules: f64) -> Outcome {
        key.list(c, &self.steel, seat.keyway, modules, self.key_price);
        key.check(c, &self.steel, seat.keyway, seat.diameter, torque)
    }

    /// The published joint is 245 mm long; its core grows with the bore, and its hubs are added.
    fn list_coupling(&self, c: &mut Calc, bore: Term, modules: f64) {
        let scale = bore / MM.of(40.0);
        let size = scale.squared() * (scale * MM.of(165.0) + 2.0 * self.hub_length) / MM.of(245.0);
        let part = c
            .part("part.coupling", Category::Drive, modules)
            .weighing(size * KG.of(PUBLISHED_COUPLING_MASS));
        part.priced_by(size, self.coupling_price);
        part.designated(format_args!("DIN 808, ⌀{:.0}x{:.0}", bore.to(MM), self.hub_length.to(MM)));
    }
}
