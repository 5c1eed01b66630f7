//! One row of the part list.

use std::fmt;

use serde::{Deserialize, Serialize};

use super::formula::{Node, recorded};
use super::made::{Blank, Made, Profile, Sawn};
use super::unit::named::{COUNT, CZK, HOUR, KG, M, M2};
use super::{Name, Term, Unit};
use crate::text::{Language, localise_decimals};

/// The groups of the cost summary.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Category {
    Material,
    Bought,
    Drive,
    Fasteners,
    Finish,
    Labour,
}

impl Category {
    pub const ALL: [Self; 6] =
        [Self::Material, Self::Bought, Self::Drive, Self::Fasteners, Self::Finish, Self::Labour];

    pub fn key(self) -> &'static str {
        match self {
            Self::Material => "category.material",
            Self::Bought => "category.bought",
            Self::Drive => "category.drive",
            Self::Fasteners => "category.fasteners",
            Self::Finish => "category.finish",
            Self::Labour => "category.labour",
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Part {
    pub name: Name,
    pub group: &'static str,
    pub category: Category,
    pub count: f64,
    /// Size and material, the same in every language: `RHS 40x25x2, 6060-T66`.
    pub designation: String,
    /// In kg.
    pub mass_each: f64,
    /// In m, for a piece sawn from a bar of its designation.
    pub cut_length: Option<f64>,
    /// How much of the priced unit one piece takes, in SI.
    pub amount_each: f64,
    pub priced_per: Unit,
    /// In CZK without VAT.
    pub cost_each: f64,
    /// The step of the input that holds the price.
    pub price_step: Option<usize>,
    /// The supplier whose quote gives the price; empty for the designer's own.
    pub quoted_by: Option<String>,
    /// Its shape, if the workshop makes it. It is kept with the views.
    pub made: Option<Box<Made>>,
    /// Of a fillet weld, in mm: its throat and its length.
    pub fillet: Option<[f64; 2]>,
    pub(super) is_described: bool,
    pub(super) is_drawn: bool,
}

impl Part {
    pub(super) fn new(name: Name, group: &'static str, category: Category, count: f64) -> Self {
        Self {
            name,
            group,
            category,
            count,
            designation: String::new(),
            mass_each: 0.0,
            cut_length: None,
            amount_each: 1.0,
            priced_per: COUNT,
            cost_each: 0.0,
            price_step: None,
            quoted_by: None,
            made: None,
            fillet: None,
            is_described: false,
            is_drawn: false,
        }
    }

    pub fn mass(&self) -> f64 {
        self.count * self.mass_each
    }

    pub fn cost(&self) -> f64 {
        self.count * self.cost_each
    }

    /// With the language's decimal mark, unless the designation is the user's own text.
    pub fn designation_in(&self, language: Language) -> String {
        let is_own = self.name.key.is_empty();
        if is_own {
            self.designation.clone()
        } else {
            localise_decimals(&self.designation, language)
        }
    }

    /// Takes `format_args!`, so that a search builds no text.
    pub fn designated(&mut self, designation: impl fmt::Display) -> &mut Self {
        if self.is_described {
            self.designation = designation.to_string();
        }
        self
    }

    pub fn weighing(&mut self, mass_each: Term) -> &mut Self {
        self.mass_each = mass_each.to(KG);
        self
    }

    pub fn cut_to(&mut self, length: Term) -> &mut Self {
        self.cut_length = Some(length.to(M));
        self
    }

    /// A search never builds the shape.
    pub fn made_as(&mut self, shape: impl FnOnce() -> Made) -> &mut Self {
        self.made = self.is_drawn.then(|| shape().into());
        self
    }

    pub fn without_shape(self) -> Self {
        Self { made: None, ..self }
    }

    /// Gives a plate another outline than its rectangle, or holes.
    pub fn profiled(&mut self, build: impl FnOnce() -> Profile) -> &mut Self {
        if let Some(Made { blank: Blank::Plate { profile, .. }, .. }) = self.made.as_deref_mut() {
            *profile = build();
        }
        self
    }

    /// Gives a sawn piece its mitres, slots and holes.
    pub fn machined(&mut self, cut: impl FnOnce(&mut Sawn)) -> &mut Self {
        if let Some(Made { blank: Blank::Sawn(piece), .. }) = self.made.as_deref_mut() {
            cut(piece);
        }
        self
    }

    /// Prices a piece by its mass, length, area or hours, at the input `price`.
    pub fn priced_by(&mut self, amount_each: Term, price: Term) -> &mut Self {
        let measures = |unit: &Unit| unit.dimension == amount_each.dimension();
        self.priced_per = [KG, M, M2, HOUR].into_iter().find(measures).unwrap_or(COUNT);
        self.amount_each = amount_each.si();
        self.cost_each = (amount_each * price).to(CZK);
        self.price_step = match recorded(price.node()) {
            Some(Node::Step(index)) => Some(index),
            _ => None,
        };
        self
    }

    /// Weighs this much, and is priced by that.
    pub fn by_weight(&mut self, mass_each: Term, price: Term) -> &mut Self {
        self.weighing(mass_each).priced_by(mass_each, price)
    }

    pub fn priced_each(&mut self, price: Term) -> &mut Self {
        self.priced_by(1.0.into(), price)
    }
}
