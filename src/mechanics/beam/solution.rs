//! A solved beam: reactions, values anywhere, true peaks and diagrams.

use super::layout::{Layout, SAME_POINT};
use super::segment::{DEFLECTION, MOMENT, SHEAR, SLOPE, Segment, State};
use super::{Beam, BeamError, Load, Restraint};
use crate::mechanics::polynomial::Powers;

/// The share of all forces, or of all moments, that may be left unbalanced.
const BALANCE_TOLERANCE: f64 = 1e-9;
/// A value below this share of the largest of its kind is rounding, and reads as zero.
const ROUNDING: f64 = 1e-13;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Field {
    Shear,
    Moment,
    Slope,
    Deflection,
}

/// What a support does to the beam: an upward force and, at a clamp, a clockwise moment.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Reaction {
    pub x: f64,
    pub force: f64,
    pub moment: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Peak {
    pub x: f64,
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Extremes {
    pub min: Peak,
    pub max: Peak,
}

impl Extremes {
    /// The peak furthest from zero, with its sign.
    pub fn largest(&self) -> Peak {
        if self.min.value.abs() > self.max.value.abs() { self.min } else { self.max }
    }
}

#[derive(Clone, Debug)]
pub struct Solution {
    length: f64,
    rigidity: f64,
    segments: Vec<Segment>,
    reactions: Vec<Reaction>,
}

impl Solution {
    pub(super) fn verified(
        beam: &Beam,
        layout: &Layout,
        segments: Vec<Segment>,
    ) -> Result<Self, BeamError> {
        let mut reactions = reactions_from_jumps(beam, layout, &segments);
        let size = balanced_size(beam, layout, &reactions).ok_or(BeamError::OutOfBalance)?;
        if !segments.iter().all(|segment| stays_finite(segment, beam.rigidity)) {
            return Err(BeamError::OutOfBalance);
        }
        for reaction in &mut reactions {
            reaction.force = without_rounding(reaction.force, size);
        }
        Ok(Self { length: beam.length, rigidity: beam.rigidity, segments, reactions })
    }

    /// In the order in which the supports were given.
    pub fn reactions(&self) -> &[Reaction] {
        &self.reactions
    }

    /// The upward force of a support, counted from zero; NaN if there is no such support.
    #[cfg(test)]
    pub fn reaction(&self, support: usize) -> f64 {
        self.reactions.get(support).map_or(f64::NAN, |reaction| reaction.force)
    }

    /// The value at `x`; at a jump, that of the side further from zero.
    #[cfg(test)]
    pub fn at(&self, field: Field, x: f64) -> f64 {
        let (left, right) = (self.left_of(field, x), self.right_of(field, x));
        if left.abs() > right.abs() { left } else { right }
    }

    /// The value just left of `x`. At or beyond an end, both sides give the beam's end value.
    pub fn left_of(&self, field: Field, x: f64) -> f64 {
        self.value_in(self.segment_at(x - SAME_POINT * self.length), field, x)
    }

    pub fn right_of(&self, field: Field, x: f64) -> f64 {
        self.value_in(self.segment_at(x + SAME_POINT * self.length), field, x)
    }

    /// The largest absolute value anywhere.
    pub fn abs_max(&self, field: Field) -> f64 {
        self.extremes(field).largest().value.abs()
    }

    pub fn extremes(&self, field: Field) -> Extremes {
        self.extremes_between(field, 0.0, self.length)
    }

    /// The true least and greatest values from just right of `from` to just left of `to`.
    pub fn extremes_between(&self, field: Field, from: f64, to: f64) -> Extremes {
        let tolerance = SAME_POINT * self.length;
        let first = self.segment_at(from + tolerance);
        let start = Peak { x: from, value: self.value_in(first, field, from) };
        let (mut min, mut max) = (start, start);
        for index in first..=self.segment_at(to - tolerance) {
            let segment = &self.segments[index];
            let curve = segment.shape.powers_of_derivative(order_of(field));
            let (low, high) = (segment.from.max(from), segment.to.min(to));
            let mut include = |x: f64| {
                let distance = x.max(segment.from).min(segment.to) - segment.from;
                let peak = Peak { x, value: self.value_of(field, curve.at(distance)) };
                min = if peak.value < min.value { peak } else { min };
                max = if peak.value > max.value { peak } else { max };
            };
            turning_points(segment, &curve)
                .filter(|x| (low..high).contains(x))
                .for_each(&mut include);
            include(low);
            include(high);
        }
        let size = max.value.abs().max(min.value.abs());
        min.value = without_rounding(min.value, size);
        max.value = without_rounding(max.value, size);
        Extremes { min, max }
    }

    /// A diagram as `[x, value]` points: every station and peak, and on curves about `samples`
    /// more over the whole length. A jump is two points with one x. Shear and moment start and
    /// end at zero.
    pub fn polyline(&self, field: Field, samples: usize) -> Vec<[f64; 2]> {
        let size = self.abs_max(field);
        let is_force = matches!(field, Field::Shear | Field::Moment);
        let mut points = Vec::new();
        points.extend(is_force.then_some([0.0, 0.0]));
        for (index, segment) in self.segments.iter().enumerate() {
            for x in self.diagram_positions(segment, field, samples) {
                points.push([x, without_rounding(self.value_in(index, field, x), size)]);
            }
        }
        points.extend(is_force.then_some([self.length, 0.0]));
        points
            .dedup_by(|next, kept| next[0] == kept[0] && (next[1] - kept[1]).abs() <= 1e-9 * size);
        points
    }

    fn diagram_positions(&self, segment: &Segment, field: Field, samples: usize) -> Vec<f64> {
        let length = segment.to - segment.from;
        let is_curved = segment.shape.0.iter().skip(order_of(field) + 2).any(|&term| term != 0.0);
        let steps = if is_curved { (samples as f64 * length / self.length).ceil() } else { 1.0 };
        let curve = segment.shape.powers_of_derivative(order_of(field));
        let mut positions: Vec<f64> = (1..steps as usize)
            .map(|step| segment.from + length * step as f64 / steps)
            .chain(turning_points(segment, &curve))
            .filter(|&x| (x - segment.from).min(segment.to - x) > 1e-7 * length)
            .chain([segment.from, segment.to])
            .collect();
        positions.sort_unstable_by(f64::total_cmp);
        positions
    }

    fn segment_at(&self, x: f64) -> usize {
        self.segments.partition_point(|segment| segment.from <= x).saturating_sub(1)
    }

    fn value_in(&self, index: usize, field: Field, x: f64) -> f64 {
        let segment = &self.segments[index];
        let distance = x.clamp(segment.from, segment.to) - segment.from;
        self.value_of(field, segment.shape.derivative_at(order_of(field), distance))
    }

    /// From the field's derivative of EI w.
    fn value_of(&self, field: Field, derivative: f64) -> f64 {
        match field {
            Field::Shear | Field::Moment => 0.0 - derivative,
            Field::Slope | Field::Deflection => derivative / self.rigidity,
        }
    }
}

fn order_of(field: Field) -> usize {
    match field {
        Field::Deflection => DEFLECTION,
        Field::Slope => SLOPE,
        Field::Moment => MOMENT,
        Field::Shear => SHEAR,
    }
}

fn turning_points(segment: &Segment, curve: &Powers) -> impl Iterator<Item = f64> {
    let roots = curve.turning_points(segment.to - segment.from);
    roots.iter().map(|distance| segment.from + distance)
}

fn without_rounding(value: f64, size: f64) -> f64 {
    if value.abs() <= ROUNDING * size { 0.0 } else { value }
}

/// Bounds every field of the segment by the polynomial with all its terms made positive.
fn stays_finite(segment: &Segment, rigidity: f64) -> bool {
    let mut bound = *segment;
    bound.shape.0 = bound.shape.0.map(f64::abs);
    (bound.end_state().iter().sum::<f64>() / rigidity).is_finite()
}

fn reactions_from_jumps(beam: &Beam, layout: &Layout, segments: &[Segment]) -> Vec<Reaction> {
    let mut reactions = vec![Reaction::default(); beam.supports.len()];
    for (at, station) in layout.stations.iter().enumerate() {
        let Some((support, restraint)) = station.support else { continue };
        let left = segments.get(at.wrapping_sub(1)).map_or(State::default(), Segment::end_state);
        let right = segments.get(at).map(|segment| segment.shape).unwrap_or_default().0;
        let moment = left[MOMENT] - right[MOMENT] - station.moment;
        reactions[support] = Reaction {
            x: station.x,
            force: left[SHEAR] - right[SHEAR] + station.force,
            moment: if restraint == Restraint::Clamp { moment } else { 0.0 },
        };
    }
    reactions
}

/// Sums the loads as they were given, apart from the solver, against the reactions. If they
/// balance, returns the size of the loads as a force.
fn balanced_size(beam: &Beam, layout: &Layout, reactions: &[Reaction]) -> Option<f64> {
    let mut sums = Resultant::default();
    for &load in &beam.loads {
        match load {
            Load::Point { x, force } => sums.add(force, layout.snapped(x) / beam.length, 0.0),
            Load::Moment { moment, .. } => sums.add(0.0, 0.0, moment / beam.length),
            Load::Line { from, to, start, end } => {
                let from = layout.snapped(from);
                let run = layout.snapped(to) - from;
                sums.add(start * run / 2.0, (from + run / 3.0) / beam.length, 0.0);
                sums.add(end * run / 2.0, (from + 2.0 * run / 3.0) / beam.length, 0.0);
            }
        }
    }
    let size_of_loads = sums.size;
    for reaction in reactions {
        sums.add(-reaction.force, reaction.x / beam.length, reaction.moment / beam.length);
    }
    let misfit = sums.force.abs() + sums.moment.abs();
    (sums.size.is_finite() && misfit <= BALANCE_TOLERANCE * sums.size).then_some(size_of_loads)
}

/// Arms and moments are divided by the beam's length.
#[derive(Default)]
struct Resultant {
    force: f64,
    moment: f64,
    size: f64,
}

impl Resultant {
    fn add(&mut self, force: f64, arm: f64, moment: f64) {
        self.force += force;
        self.moment += force * arm + moment;
        self.size += force.abs() + moment.abs();
    }
}
