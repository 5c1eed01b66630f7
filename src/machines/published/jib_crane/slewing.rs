//! The slewing post, which carries the inner arm between two bearings on the column's brackets.

use super::arms::Inner;
use super::hoist::Lift;
use super::steel::{self, WITH_SHEAR};
use super::{ASSUMED, JibCrane, PUBLISHED};
use crate::calc::ReleasedIds;
use crate::calc::prelude::*;
use crate::catalogue::bearings::{self, BearingKind};
use crate::elements::drives::bearing::{self, Bearing};
use crate::elements::material::list_bars;
use crate::elements::typed::typed_or;
use crate::structure::Pin;
use crate::structure::fatigue::Cycle;

const POST_SIZES: [f64; 12] =
    [50.0, 60.0, 80.0, 100.0, 110.0, 120.0, 130.0, 140.0, 160.0, 180.0, 200.0, 240.0];
/// In mm, between the post and the column: the least, and where the offset is derived.
const LEAST_GAP: f64 = 20.0;
const USUAL_GAP: f64 = 70.0;
const POST_IDS: ReleasedIds = &[("pin.bending_stress", "post.stress")];

pub fn roller_bearings() -> impl Iterator<Item = &'static bearings::Bearing> {
    bearings::of_kind(BearingKind::SphericalRoller)
}

/// What the four bearings and the nut have in common.
pub struct Ratings {
    y0: Option<Term>,
    safety: Term,
}

pub struct Margins {
    pub y0: Term,
    pub safety: Term,
}

impl Ratings {
    pub fn read(form: &mut Form) -> Self {
        Self {
            y0: form
                .factor("bearing.y0", "Y_0", 0.1, 10.0)
                .source(PUBLISHED)
                .follows_parts()
                .optional(Some(1.8)),
            safety: form
                .factor("bearing.static_safety", "s_0", 1.0, 10.0)
                .source(PUBLISHED)
                .default(1.0),
        }
    }
}

pub struct Slewing {
    pub span: Term,
    offset: Option<Term>,
    pub post_diameter: Term,
    pub upper: Bearing,
    pub lower: Bearing,
    journal_gap: Term,
    mass: Option<Term>,
}

/// What the bearings put on the column.
pub struct Reactions {
    pub radial: Term,
    pub axial: Term,
    pub offset: Term,
    /// The free length of the post between the arm and each bearing.
    pub post_lever: Term,
}

impl Slewing {
    pub fn read(form: &mut Form) -> Self {
        form.group("slew");
        let span =
            form.number("slew.bearing_span", "s", MM, 100.0, 5000.0).adjustable().default(760.0);
        let offset =
            form.number("slew.offset", "e", MM, 20.0, 3000.0).adjustable().optional(Some(300.0));
        let post_diameter = form
            .number("post.diameter", "d_s", MM, 10.0, 400.0)
            .source(ASSUMED)
            .sizes(&POST_SIZES)
            .default(130.0);
        form.picker("slew.bearings", || {
            let pick = |row| {
                let mut pair = bearing::pick("upper_bearing", row);
                pair.fills.extend(bearing::pick("lower_bearing", row).fills);
                pair
            };
            roller_bearings().map(pick).collect()
        });
        Self {
            span,
            offset,
            post_diameter,
            upper: Bearing::read_inputs(form, "upper_bearing", "BS2-2208-2RS"),
            lower: Bearing::read_inputs(form, "lower_bearing", "BS2-2308-2RS"),
            journal_gap: form
                .number("slew.journal_gap", "x_j", MM, 0.0, 500.0)
                .source(ASSUMED)
                .default(0.0),
            mass: form
                .number("slew.mass", "m_s", KG, 0.0, 10_000.0)
                .follows_parts()
                .optional(Some(0.0)),
        }
    }

    /// The width of a bracket at its bearing, and its thickness.
    pub fn bracket(&self) -> [Term; 2] {
        [
            1.6 * self.upper.outside_diameter.max(self.lower.outside_diameter),
            self.upper.width.max(self.lower.width),
        ]
    }
}

impl JibCrane {
    pub(super) fn margins(&self, c: &mut Calc) -> Margins {
        c.group("design");
        let highest =
            roller_bearings().filter_map(|row| row.static_axial_factor).fold(0.0, f64::max);
        let y0 = typed_or(c, "bearing.y0", "Y_0", ONE, self.ratings.y0, highest.into());
        Margins { y0, safety: self.ratings.safety }
    }

    pub(super) fn check_slewing(
        &self,
        c: &mut Calc,
        lift: &Lift,
        inner: &Inner,
        margins: &Margins,
    ) -> Outcome<Reactions> {
        let slewing = &self.slewing;
        c.group("slew");
        let offset = self.fit_post(c, inner)?;
        self.list_slewing(c, offset);
        let listed = c.listed_mass("slew.listed_mass", "m_s,list", &["slew"]);
        let mass = typed_or(c, "slew.mass", "m_s", KG, slewing.mass, listed);

        let radial = c.step("slew.radial_force", "F_r", N, inner.root.moment / slewing.span);
        let axial = c.step("slew.axial_force", "F_a", N, inner.root.force + mass * gravity());
        let load = c.step(
            "slew.equivalent_load",
            "P_0",
            N,
            bearing::roller_static_load(radial, axial, margins.y0),
        );
        slewing.upper.check_static(c, radial, margins.safety);
        slewing.lower.check_static(c, load, margins.safety);
        let post_lever = self.check_post(c, lift, inner, [radial, axial].map(|it| lift.design(it)));
        c.assume("slew.layout");
        Ok(Reactions { radial, axial, offset, post_lever })
    }

    /// Gives the distance from the column's axis to the post's.
    fn fit_post(&self, c: &mut Calc, inner: &Inner) -> Outcome<Term> {
        let Slewing { span, post_diameter: post, upper, lower, .. } = self.slewing;
        for (bearing, input) in [(upper, "upper_bearing.bore"), (lower, "lower_bearing.bore")] {
            c.require_below(bearing.bore, bearing.outside_diameter, MM, input, "bearing.no_rings")?;
        }
        c.require_below(span, self.column.height, MM, "slew.bearing_span", "slew.below_ground")?;
        let touching = (self.column.diameter + post) / 2.0;
        let offset = self
            .slewing
            .offset
            .unwrap_or_else(|| c.step("slew.offset", "e", MM, touching + MM.of(USUAL_GAP)));
        c.require_below(
            self.column.diameter / 2.0,
            offset,
            MM,
            "slew.offset",
            "slew.inside_column",
        )?;
        c.fits("slew.clearance", touching + MM.of(LEAST_GAP), offset);
        c.fits("slew.room", inner.section.height + (upper.width + lower.width) / 2.0, span);
        c.fits("post.shoulder", upper.bore.max(lower.bore), post);
        Ok(offset)
    }

    fn check_post(
        &self,
        c: &mut Calc,
        lift: &Lift,
        inner: &Inner,
        [radial, axial]: [Term; 2],
    ) -> Term {
        let code = lift.code.cycling(Cycle::Share(inner.swing));
        let Slewing { span, post_diameter: d, upper, lower, .. } = self.slewing;
        let strength = self.steel.strength(c, "post", d);
        let lever =
            c.step("post.lever", "a_s", MM, (span - inner.section.height).max(MM.of(0.0)) / 2.0);
        let post = Pin {
            diameter: d,
            strength,
            tabulated: None,
            moment: radial * lever,
            shear: radial,
            axial: Some(axial),
        };
        c.keeping(POST_IDS, |c| {
            self.steel.check(c, "post", &strength, WITH_SHEAR, |c| code.pin(c, &post))
        });

        // The thinner journal is taken with the longer overhang.
        let moment = radial * (upper.width.max(lower.width) / 2.0 + self.slewing.journal_gap);
        let journal = Pin { diameter: upper.bore.min(lower.bore), moment, axial: None, ..post };
        c.named("journal", |c| {
            c.keeping(WITH_SHEAR, |c| code.pin(c, &journal));
            c.made_check("steel.bending").map(|check| check.fails_as("journal.overhung"));
        });
        lever
    }

    fn list_slewing(&self, c: &mut Calc, offset: Term) {
        let (slewing, prices, grade) = (&self.slewing, &self.prices, self.steel.grade.id);
        let [width, thickness] = slewing.bracket();
        let (length, post) = (slewing.span + thickness, slewing.post_diameter);
        list_bars(c, "post", 1.0, (self.steel.grade, prices.bar), [post, length]);
        let (column, overhang) =
            (self.column.diameter, offset + (width - self.column.diameter) / 2.0);
        let bracket = steel::density() * (column + width) / 2.0 * overhang * thickness;
        c.part("slew.bracket", Category::Material, 2.0)
            .designated(format_args!(
                "{:.0}x{:.0}x{:.0}, {grade}",
                overhang.to(MM),
                column.to(MM),
                thickness.to(MM)
            ))
            .by_weight(bracket, prices.plate);
        slewing.upper.list(c, 1.0, prices.upper_bearing);
        slewing.lower.list(c, 1.0, prices.lower_bearing);
        c.part("slew.buffer", Category::Bought, 4.0)
            .designated("⌀50x40, M10")
            .priced_each(prices.buffer);
    }
}
