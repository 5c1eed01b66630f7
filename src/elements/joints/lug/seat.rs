//! The flange, web or wall that a lug is welded to. The lug stands along the member, in the middle
//! of its top or bottom face.

use super::Outline;
use crate::calc::prelude::*;
use crate::codes::Code;
use crate::elements::joints::weld::Joint;
use crate::elements::tube::{RING, face_strength, ring_strength};
use crate::mechanics::section::Shape;
use crate::structure::Member;
use crate::structure::Strength;
use crate::structure::stress::equivalent;
use crate::structure::weld::WeldLoads;

const SPREAD: Source = Source::customary("source.seat_spread");
const YIELD_LINES: Source = Source::derived("source.face_yield_lines");
/// In mm: of a plate across twin channels, round its lug.
const LEDGE: f64 = 20.0;

#[derive(Clone, Copy)]
pub struct Seat<'a> {
    pub member: &'a Member,
    /// Its thickness: a pair of stiffeners in an open section, or a doubler plate on a hollow one
    /// and across twin channels.
    pub reinforcement: Option<Term>,
}

impl Seat<'_> {
    pub fn takes_doubler(&self) -> bool {
        self.member.section.shape.is_some_and(|shape| shape.is_hollow()) || self.gap().is_some()
    }

    /// In mm, between twin channels.
    fn gap(&self) -> Option<f64> {
        match self.member.section.shape? {
            Shape::TwinChannels { gap, .. } => Some(gap),
            _ => None,
        }
    }

    /// Of what the lug is welded to.
    pub fn face_thickness(&self) -> Term {
        let section = &self.member.section;
        let own = section
            .shape
            .and_then(|it| it.web())
            .map_or(section.thickness, |web| MM.named("t_f", web.flange_thickness));
        self.reinforcement.filter(|_| self.takes_doubler()).map_or(own, |doubler| doubler.max(own))
    }

    /// How many plates reinforce it, with their length and width.
    pub fn plates(&self, lug: &Outline) -> (f64, [Term; 2]) {
        let section = &self.member.section;
        // It is narrow, so that its welds lie near the webs.
        if let Some((gap, web)) = self.gap().zip(section.shape.and_then(|it| it.web())) {
            let width = MM
                .of(gap + 2.0 * (web.thickness + web.root_radius))
                .max(lug.thickness + MM.of(2.0 * LEDGE));
            return (1.0, [lug.base + MM.of(2.0 * LEDGE), width].map(|it| MM.of(it.to(MM).ceil())));
        }
        match section.shape.and_then(|it| it.web()).filter(|_| !self.takes_doubler()) {
            Some(web) => (
                2.0,
                [web.depth, (web.flange_width - f64::from(web.count) * web.thickness) / 2.0]
                    .map(|it| MM.of(it.floor())),
            ),
            None => (1.0, [lug.base + section.width, section.width]),
        }
    }

    /// `loads` are those at the lug's base.
    pub fn check(&self, c: &mut Calc, code: &Code, lug: &Outline, loads: &WeldLoads) {
        let zero = |unit: crate::calc::Unit| unit.of(0.0);
        let [normal, shear] = [loads.normal, loads.shear].map(|it| it.unwrap_or(zero(N)));
        let [moment, side] = [loads.moment, loads.cross_moment].map(|it| it.unwrap_or(zero(NM)));
        let forces = [normal, shear, moment, side];
        let (stress, source) = match self.member.section.shape {
            Some(Shape::I(_) | Shape::UnequalI(_)) => (self.in_web(c, lug, forces), SPREAD),
            Some(Shape::TwinChannels { .. }) => {
                let stresses = self.in_web(c, lug, forces).zip(self.over_gap(c, lug, forces));
                (stresses.map(|(web, bridge)| web.max(bridge)), SPREAD)
            }
            Some(Shape::RectangularTube(_) | Shape::Box(_)) => {
                (self.in_face(c, lug, forces), YIELD_LINES)
            }
            Some(Shape::RoundTube { .. }) => (Some(self.in_ring(lug, forces)), RING),
            _ => (None, SPREAD),
        };
        let Some(stress) = stress else { return c.warn_unchecked("seat.no_rule") };
        let stress = c.step("seat.stress", "σ", MPA, stress);
        c.check("seat.strength", MPA, stress, code.stress_limit(&self.member.strength), source)
            .fails_as("seat.too_weak");
        if self.reinforcement.is_some() {
            c.assume("seat.fully_welded");
        }
    }

    /// The pull spreads through the flange at 1 in 2.5. The side moment bends a bare web out of its plane.
    fn in_web(
        &self,
        c: &mut Calc,
        lug: &Outline,
        [normal, shear, moment, side]: [Term; 4],
    ) -> Option<Term> {
        let shape = self.member.section.shape?;
        let web = shape.web()?;
        let (t, count) = (MM.named("t_w", web.thickness), ONE.named("n_w", web.count.into()));
        let length = c.step(
            "seat.length",
            "l_s",
            MM,
            lug.base + 5.0 * MM.named("k", web.flange_thickness + web.root_radius),
        );
        let modulus = match (self.reinforcement, shape) {
            (_, Shape::TwinChannels { gap, .. }) => length * t * (MM.named("g", gap) + t),
            (Some(stiffener), _) => stiffener * MM.named("b", web.flange_width).squared() / 6.0,
            (None, _) => length * t.squared() / 4.0,
        };
        let area = count * t * length;
        Some(equivalent((normal + 6.0 * moment / length) / area + side / modulus, shear / area))
    }

    /// A bare lug has to stand on both webs. A plate spans between its welds, which bend the flanges.
    fn over_gap(
        &self,
        c: &mut Calc,
        lug: &Outline,
        [normal, _, moment, side]: [Term; 4],
    ) -> Option<Term> {
        let (gap, web) = (self.gap()?, self.member.section.shape?.web()?);
        let Some(plate) = self.reinforcement else {
            let webs = MM.named("b_w", gap + 2.0 * web.thickness);
            c.fits("seat.on_both_webs", webs, lug.thickness).fails_as("seat.over_gap");
            return Some(MPA.of(0.0));
        };
        let [length, width] = self.plates(lug).1;
        let pull =
            c.step("seat.pull", "F_eq", KN, normal + 4.0 * moment / lug.base + 2.0 * side / width);
        let overhang = (width - MM.of(gap + 2.0 * (web.thickness + web.root_radius))) / 2.0;
        let flange = 2.0 * overhang / MM.named("t_f", web.flange_thickness).squared();
        Some(pull / length * ((width - lug.thickness) / plate.squared()).max(flange))
    }

    /// The face folds along yield lines, or the side walls yield. A doubler is not clamped by them.
    fn in_face(
        &self,
        c: &mut Calc,
        lug: &Outline,
        [normal, shear, moment, side]: [Term; 4],
    ) -> Option<Term> {
        let (section, web) = (&self.member.section, self.member.section.shape?.web()?);
        let pull = c.step(
            "seat.pull",
            "F_eq",
            KN,
            normal + 2.0 * moment / lug.base + 4.0 * side / section.width,
        );
        let face =
            |thickness: Term| face_strength(section.width, thickness, lug.base, lug.thickness);
        let own = face(MM.named("t_f", web.flange_thickness));
        let face = self.reinforcement.map_or(own, |doubler| (face(doubler) / 2.0).max(own));
        let length = if self.reinforcement.is_some() { lug.base + section.width } else { lug.base };
        let walls = 2.0 * MM.named("t_w", web.thickness) * length;
        Some((pull / face).max(equivalent(pull / walls, shear / walls)))
    }

    fn in_ring(&self, lug: &Outline, [normal, _, moment, side]: [Term; 4]) -> Term {
        let diameter = self.member.section.height;
        let resisting = ring_strength(diameter, self.face_thickness(), lug.base);
        (normal + 2.0 * moment / lug.base + 4.0 * side / diameter) / resisting
    }
}

impl Outline {
    pub(super) fn joint(&self, strength: Strength, seat: Option<Seat>) -> Joint {
        Joint {
            pattern: self.pattern(),
            thickness: seat
                .map_or(self.thickness, |seat| self.thickness.min(seat.face_thickness())),
            strength: seat.map_or(strength, |seat| strength.weaker(seat.member.strength)),
            is_lap: false,
        }
    }
}
