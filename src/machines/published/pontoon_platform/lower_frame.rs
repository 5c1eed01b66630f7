//! The fixed frame on its floats, and the rails on it, while the loaded frame rolls aboard.

use std::sync::LazyLock;

use super::afloat::Raft;
use super::wheels::{Rolling, Wheels};
use super::{PRICES, THESIS};
use crate::analysis::Analysis;
use crate::analysis::grillage::{self, Bent, snapped, sorted, stations};
use crate::calc::drawing::View;
use crate::calc::prelude::*;
use crate::catalogue::materials::Material;
use crate::catalogue::sections::{Family, SectionRow};
use crate::codes::Code;
use crate::elements::material::{self, STRUCTURAL_STEELS};
use crate::elements::pultrusion::{Bending, Laminate, Pultrusion, Use};
use crate::elements::section;
use crate::mechanics::flotation;
use crate::mechanics::frame::{Direction, Release};
use crate::structure::{Demand, Detail, Forces, Member, Nature, Structure, Track, Travel, Wheel};

const DEFLECTION_LIMIT: Source = Source::customary("source.deflection_limit");

const OUTER: Use = Use {
    name: "outer_beam",
    is_tube: false,
    size: [200.0, 100.0, 10.0],
    price: ("price.outer_beam", 197.4),
};
const INNER: Use = Use {
    name: "inner_beam",
    size: [152.0, 80.0, 10.0],
    price: ("price.inner_beam", 171.2),
    ..OUTER
};
const CROSS: Use = Use {
    name: "cross_tube",
    is_tube: true,
    size: [50.0, 50.0, 3.5],
    price: ("price.cross_tube", 230.4),
};

static RAILS: LazyLock<Vec<&SectionRow>> =
    LazyLock::new(|| section::of_families(&[Family::Upe]).into_iter().take(5).collect());

pub struct LowerFrame {
    pub length: Term,
    pub width: Term,
    cross_tubes: Term,
    /// The outer beams, the inner beams and the cross tubes.
    pub profiles: [Pultrusion; 3],
    laminate: Laminate,
    deflection_ratio: Term,
    pub rail: &'static SectionRow,
    rail_steel: &'static Material,
    rail_safety: Term,
    rail_price: Term,
}

pub struct Fixed {
    pub outer_beam: Bending,
    /// `None` in a search.
    pub view: Option<View>,
}

/// The stretch nearest to each of the sorted `lines`, within `from..to`.
fn cells(lines: &[f64], from: f64, to: f64) -> Vec<[f64; 2]> {
    let between = lines.iter().zip(lines.iter().skip(1)).map(|(one, next)| (one + next) / 2.0);
    let bounds: Vec<f64> = [from].into_iter().chain(between).chain([to]).collect();
    bounds.iter().zip(bounds.iter().skip(1)).map(|(&from, &to)| [from, to]).collect()
}

/// How much of a cell lies over floats.
fn over_floats(floats: &flotation::Raft, [from, to]: [f64; 2]) -> f64 {
    let half = floats.row_breadth / 2.0;
    floats
        .row_centres
        .iter()
        .map(|centre| (to.min(centre + half) - from.max(centre - half)).max(0.0))
        .sum()
}

impl LowerFrame {
    pub fn read(form: &mut Form) -> Self {
        form.group("lower_frame");
        Self {
            length: form
                .number("lower_frame.length", "L", MM, 1500.0, 2e4)
                .adjustable()
                .primary()
                .default(5500.0),
            width: form
                .number("lower_frame.width", "B", MM, 1000.0, 8000.0)
                .adjustable()
                .primary()
                .default(2500.0),
            cross_tubes: form
                .number("lower_frame.cross_tubes", "n_c", COUNT, 1.0, 25.0)
                .sizes(&[5.0, 7.0, 9.0, 11.0, 15.0])
                .default(7.0),
            profiles: [&OUTER, &INNER, &CROSS]
                .map(|used| Pultrusion::read(form, used, [THESIS, PRICES])),
            laminate: Laminate::read(form),
            deflection_ratio: form
                .factor("lower_frame.deflection_ratio", "n_δ", 20.0, 2000.0)
                .source(DEFLECTION_LIMIT)
                .default(200.0),
            rail: {
                form.group("rails");
                *form.choice("rail.section", &RAILS).sized().default("UPE 80")
            },
            rail_steel: form.choice("rail.material", &STRUCTURAL_STEELS).folded().default("S235"),
            rail_safety: form
                .factor("rail.safety_factor", "k", 1.0, 10.0)
                .source(Source::customary("source.static_safety"))
                .default(1.5),
            rail_price: form.price("price.rail", CZK_PER_KG, PRICES).default(40.6),
        }
    }

    /// The end beams and the cross tubes, in m from the middle.
    pub fn cross_positions(&self) -> Vec<f64> {
        stations(self.cross_tubes.si() + 2.0, (self.length - self.profiles[0].width).si())
    }

    /// The two inner beams and the outer beam of one side, in m from the centre line.
    pub fn beam_positions(&self) -> [f64; 3] {
        [0.1, 0.3, 0.5].map(|share| share * (self.width - self.profiles[0].width).si())
    }

    pub fn list(&self, c: &mut Calc, modules: f64) -> Outcome {
        let [outer, inner, cross] = &self.profiles;
        c.group("lower_frame");
        c.require_below(
            (self.cross_tubes + 2.0) * cross.width.max(outer.width),
            self.length,
            MM,
            "lower_frame.cross_tubes",
            "platform.bars_overlap",
        )?;
        outer.list(c, "part.side_beam", 2.0 * modules, self.length)?;
        outer.list(c, "part.end_beam", 2.0 * modules, self.width)?;
        inner.list(c, "part.inner_beam", 4.0 * modules, self.length - outer.width)?;
        cross.list(
            c,
            "part.cross_tube",
            self.cross_tubes.si() * modules,
            self.width - outer.width,
        )?;
        c.group("rails");
        section::list_pieces(
            c,
            "part.rail",
            2.0 * modules,
            (self.rail, self.rail_steel),
            self.length,
            self.rail_price,
        );
        Ok(())
    }

    pub fn check(
        &self,
        c: &mut Calc,
        raft: &Raft,
        wheels: &Wheels,
        rolling: &Rolling,
        track: Term,
    ) -> Outcome<Fixed> {
        c.group("lower_frame");
        let (code, mut s) = (Code::default(), Structure::new(self.laminate.safety));
        for profile in &self.profiles {
            s.part(profile.part(c, &self.laminate)?);
        }
        let ends = self.describe(
            &mut s,
            raft,
            [wheels.wheelbase, rolling.wheel_load, track].map(Term::si),
        );
        let analysis = Analysis::solve(c, &code, &s, "floats.along")?;
        c.group("lower_frame");
        let [outer_beam, ..] = [0, 1, 2].map(|part| self.laminate.check(c, &analysis, part));
        let bent = Bent::of(&analysis, Some(ends));
        let limit = (self.length / self.deflection_ratio, DEFLECTION_LIMIT);
        bent.check(c, "lower_frame.deflection", limit, &[rolling.wheel_load, raft.hull_mass]);
        c.assume("lower_frame.model");
        c.not_checked("lower_frame.left_out");
        let view = c.wants_figures().then(|| bent.view("view.lower_frame", "lower_frame"));
        Ok(Fixed { outer_beam, view })
    }

    /// The channel lies on its back, and guides the wheel between its flanges.
    pub fn check_rail(&self, c: &mut Calc, code: &Code, wheels: &Wheels, mut wheel_load: Term) {
        // Nothing is hoisted, so no dynamic factor applies.
        let code = code.lifting_with(ONE.of(1.0));
        if !code.is_classic() {
            wheel_load = code.load_factor(c) * wheel_load;
            c.warn_unchecked("platform.stays_classic");
        }
        c.group("rails");
        let (shape, outer) = (self.rail.shape, &self.profiles[0]);
        let (breadth, flange) = (MM.named("h", shape.height()), MM.named("t", shape.thickness()));
        let span =
            c.step("rail.span", "s", MM, (self.length - outer.width) / (self.cross_tubes + 1.0));
        // A second wheel shares the span only if the wheelbase is very short.
        let wheels_in_span = if wheels.wheelbase < span { 2.0 * wheel_load } else { wheel_load };
        let moment = c.step("rail.moment", "M", NM, wheels_in_span * span / 4.0);
        let member = Member {
            section: section::of(self.rail, self.rail_steel.metal),
            strength: material::strength(c, "rail", self.rail_steel, flange, self.rail_safety),
        };
        let forces = Forces { weak_moment: Some(moment), ..Forces::default() };
        c.named("rail", |c| {
            code.member(c, &member, &Demand::on_cross_section(forces.clone()));
            code.member_fatigue(c, &member, Detail::Bolted, &forces);
        });
        c.step("rail.play", "Δy", MM, (breadth - 2.0 * flange - wheels.width) / 2.0);
        c.fits("rail.fit", wheels.width, breadth - 2.0 * flange);
    }

    /// Gives two corners of one side.
    fn describe(
        &self,
        s: &mut Structure,
        raft: &Raft,
        [wheelbase, wheel_load, track]: [f64; 3],
    ) -> [usize; 2] {
        let (xs, beams) = (self.cross_positions(), self.beam_positions());
        let (rail, pitch) = (snapped(track / 2.0, &beams), xs[1] - xs[0]);
        for (y, part) in beams.into_iter().zip([1, 1, 0]) {
            grillage::bar(s, part, xs.iter().map(|&x| [x, y]), pitch);
        }
        let ys = sorted([&beams[..], &[0.0, rail]].concat());
        for (index, &x) in xs.iter().enumerate() {
            let part = if index == 0 || index + 1 == xs.len() { 0 } else { 2 };
            grillage::bar(s, part, ys.iter().map(|&y| [x, y]), 2.0 * beams[0].max(rail - beams[2]));
        }
        self.float_on(s, &xs, raft);

        // The rail adds no stiffness, so each span of it is pinned. The shore is at positive x.
        let (like, mut spans) = (s.parts[0].member, Vec::new());
        for &[to, from] in xs.array_windows().rev() {
            let span = s.unchecked([[from, rail, 0.0], [to, rail, 0.0]], &like);
            s.release(&span, [Release { torsion: false, ..Release::BALL }, Release::BALL]);
            spans.push(span.start);
        }
        let (action, force) = (s.action(Nature::Hoisted), [0.0, 0.0, -wheel_load]);
        s.travel = Track::along(&s.frame, &spans).ok().map(|track| {
            // Forces change linearly between the moments at which either axle crosses a cross member.
            let parked = (track.length() + wheelbase) / 2.0;
            let crossings = track
                .stations
                .iter()
                .flat_map(|&at| [at, at + wheelbase])
                .filter(|&at| at < parked);
            let stops =
                crossings.chain([parked, wheelbase - 1e-9].map(|at| at.min(parked))).collect();
            let wheels = [0.0, -wheelbase].map(|offset| Wheel {
                action,
                track: 0,
                offset,
                force,
                moment: [0.0; 3],
                height: 0.0,
            });
            Travel { tracks: vec![track], wheels: wheels.into(), range: [0.0, parked], stops }
        });
        grillage::complete(s);
        [xs[0], -xs[0]].map(|x| s.node([x, beams[2], 0.0]))
    }

    /// Puts a spring of water under every crossing near a float, and spreads the own weight.
    fn float_on(&self, s: &mut Structure, xs: &[f64], raft: &Raft) {
        let (length, width, g) = (self.length.si(), self.width.si(), gravity().si());
        let (beams, floats) = (self.beam_positions(), &raft.module);
        let across = cells(&beams, 0.0, width / 2.0);
        for (&x, along) in xs.iter().zip(cells(xs, -length / 2.0, length / 2.0)) {
            for (&y, &across) in beams.iter().zip(&across) {
                let waterplane =
                    over_floats(&floats.along, along) * over_floats(&floats.across, across);
                if waterplane > 0.0 {
                    let node = s.node([x, y, 0.0]);
                    s.frame.spring(node, Direction::Z, floats.along.water_density * g * waterplane);
                }
                let share = (along[1] - along[0]) * (across[1] - across[0]) / (length * width);
                s.weigh(Structure::OWN_WEIGHT, [x, y, 0.0], share * raft.hull_mass);
            }
        }
    }
}
