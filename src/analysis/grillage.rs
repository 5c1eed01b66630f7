//! A flat frame under vertical loads, in m. It is symmetric about y = 0, so only half is described.

use std::ops::Range;

use super::{Analysis, Purpose, Response, furthest};
use crate::calc::drawing::{Pen, Point, View};
use crate::calc::prelude::*;
use crate::mechanics::frame::{Direction, Force};
use crate::structure::{Combination, Structure};

const SOLVER: Source = Source::derived("source.grillage");
/// Lines of the grid that are closer than this are one.
const SNAP: f64 = 0.005;
/// Along each member, as shares of its length.
const SAMPLES: [f64; 5] = [0.0, 0.25, 0.5, 0.75, 1.0];

/// `count` evenly spaced positions from `-span / 2` to `span / 2`.
pub fn stations(count: f64, span: f64) -> Vec<f64> {
    (0..count as u16).map(|index| span * (f64::from(index) / (count - 1.0) - 0.5)).collect()
}

pub fn sorted(mut positions: Vec<f64>) -> Vec<f64> {
    positions.sort_by(f64::total_cmp);
    positions
}

pub fn snapped(position: f64, lines: &[f64]) -> f64 {
    lines.iter().copied().find(|line| (line - position).abs() < SNAP).unwrap_or(position)
}

/// A continuous bar through `points`, which others hold against twist no further apart than `unbraced`.
pub fn bar(
    s: &mut Structure,
    part: usize,
    points: impl IntoIterator<Item = Point>,
    unbraced: f64,
) -> Range<usize> {
    let piece = s.piece(part, &points.into_iter().map(|[x, y]| [x, y, 0.0]).collect::<Vec<_>>());
    s.bars[piece.clone()].iter_mut().for_each(|bar| bar.unbraced_length = Some(unbraced));
    piece
}

/// Holds the finished half in its plane and on its centre line, under its loads as they are.
pub fn complete(s: &mut Structure) {
    for node in 0..s.frame.nodes.len() {
        s.frame.fix(node, &[Direction::X, Direction::Y, Direction::AboutZ]);
        if s.frame.nodes[node][1] == 0.0 {
            s.frame.fix(node, &[Direction::AboutX]);
        }
    }
    s.is_first_order = true;
    s.combinations =
        vec![Combination { name: None, for_strength: true, ..Combination::at_rest(&s.actions) }];
}

/// How a grillage bends, with any wheels where that is most.
pub struct Bent<'a> {
    analysis: &'a Analysis<'a>,
    /// The checked members, each with its heights at `SAMPLES`.
    heights: Vec<(usize, [f64; 5])>,
    deflection: f64,
}

impl<'a> Bent<'a> {
    /// Heights count from the tilted plane through any two `datum` nodes, which lie apart in x.
    pub fn of(analysis: &'a Analysis, datum: Option<[usize; 2]>) -> Self {
        let Structure { frame, bars, .. } = analysis.structure;
        let bent = |response: &Response| {
            let place = |node: usize| [frame.nodes[node][0], response.displacement(node)[2]];
            let [[x0, z0], [x1, z1]] =
                datum.map_or([[0.0; 2], [1.0, 0.0]], |nodes| nodes.map(place));
            let heights = |member: usize| {
                let moved =
                    response.movements_at(member, &SAMPLES.map(|it| it * frame.length(member)));
                let x = |at: usize| frame.point_on(member, SAMPLES[at] * frame.length(member))[0];
                std::array::from_fn(|at| moved[at][2] - z0 - (z1 - z0) * (x(at) - x0) / (x1 - x0))
            };
            let members = (0..bars.len()).filter(|&it| bars[it].part.is_some());
            let heights: Vec<(usize, [f64; 5])> = members.map(|it| (it, heights(it))).collect();
            (furthest(heights.iter().flat_map(|it| it.1)).abs(), heights)
        };
        let worst = analysis
            .responses(Purpose::Deflection)
            .map(bent)
            .max_by(|one, other| one.0.total_cmp(&other.0));
        let (deflection, heights) = worst.unwrap_or_default();
        Self { analysis, heights, deflection }
    }

    /// The step and the check `key`, of a deflection that is `given` by these.
    pub fn check(
        &self,
        c: &mut Calc,
        key: &'static str,
        (limit, source): (Term, Source),
        given: &[Term],
    ) -> Term {
        let deflection = c.solved(key, "δ", MM, self.deflection, SOLVER, given);
        c.check(key, MM, deflection, limit, source).service();
        deflection
    }

    /// The greatest that bending gives at each sample.
    fn stresses(&self, member: usize) -> [f64; 5] {
        let structure = self.analysis.structure;
        let modulus =
            structure.part_of(member).map_or(1.0, |it| it.member.section.strong_modulus.si());
        let places = SAMPLES.map(|share| share * structure.frame.length(member));
        let all: Vec<_> = self
            .analysis
            .responses(Purpose::Strength)
            .map(|it| it.forces_along(member, &places))
            .collect();
        std::array::from_fn(|at| {
            furthest(all.iter().map(|it| it[at][Force::MomentStrong as usize])).abs() / modulus
        })
    }

    /// The whole frame at an angle, with the bending stress standing on each member, and below it
    /// the deformed shape.
    pub fn view(&self, title: &'static str, group: &'static str) -> View {
        let frame = &self.analysis.structure.frame;
        let [reach, breadth] =
            [0, 1].map(|axis| furthest(frame.nodes.iter().map(|node| node[axis])).abs());
        let stresses: Vec<[f64; 5]> = self.heights.iter().map(|it| self.stresses(it.0)).collect();
        let peak = stresses.as_flattened().iter().copied().fold(1.0, f64::max);
        let (tallest, half_depth) = (0.14 * reach, 0.5 * breadth);
        let scale = round_scale(tallest / self.deflection.max(1e-6));
        let drop = 2.0 * half_depth + 1.8 * tallest;
        let mut view = View::new(title);
        view.group(group);
        for (&(member, heights), stresses) in self.heights.iter().zip(&stresses) {
            for side in [1.0, -1.0] {
                let raised = |height: &dyn Fn(usize) -> f64| {
                    [0, 1, 2, 3, 4].map(|sample| {
                        let [x, y, _] =
                            frame.point_on(member, SAMPLES[sample] * frame.length(member));
                        [1e3 * (x + 0.5 * side * y), 1e3 * (0.5 * side * y + height(sample))]
                    })
                };
                let [start, .., end] = raised(&|_| 0.0);
                let diagram = raised(&|sample| tallest * stresses[sample] / peak);
                view.polygon(Pen::Region, &[&diagram[..], &[end, start]].concat());
                view.line(Pen::Wire, &[start, end])
                    .utilised(self.analysis.utilisation(member).unwrap_or_default());
                view.line(Pen::Result, &raised(&|sample| scale * heights[sample] - drop));
            }
        }
        let (above, below) = (half_depth + 1.3 * tallest, -drop - half_depth - 1.3 * tallest);
        view.label(
            [0.0, 1e3 * above],
            Message::new("view.peak_stress").number("stress", peak / MPA.factor, MPA),
        );
        let deflection =
            Message::new("view.deflection").number("deflection", 1e3 * self.deflection, MM);
        view.label([0.0, 1e3 * below], deflection.number("scale", scale, ONE));
        view
    }
}

/// The next of 1, 2, 5, 10, ... at or below `scale`.
fn round_scale(scale: f64) -> f64 {
    let decade = 10_f64.powf(scale.log10().floor());
    decade * [5.0, 2.0].into_iter().find(|step| step * decade <= scale).unwrap_or(1.0)
}
