//! Solves for the state at the start of each span, between supports and hinges.
//!
//! Deflection, slope, moment and shear are all unknowns. A very short span then only gives a
//! transfer matrix near the identity, where a stiffness matrix would lose every digit. The system
//! is block bidiagonal, and is eliminated from left to right with row pivoting.

use super::layout::{Layout, Station};
use super::segment::{DEFLECTION, MOMENT, SHEAR, SLOPE, Segment, State};
use super::{Beam, Restraint};
use crate::mechanics::polynomial::Polynomial;

/// Factors of the state of the span on the left, of the span on the right, and the right-hand side.
type Equation = [f64; 9];
const RIGHT_SPAN: usize = 4;
const CONSTANT: usize = 8;

/// Pivoting alone is not enough for very soft springs or very close supports.
const MOST_REFINEMENTS: usize = 3;

pub(super) fn solve(beam: &Beam, layout: &Layout) -> Vec<Segment> {
    let stations = layout.stations.as_slice();
    let spans = split_into_spans(stations);
    let scale = Scale { length: beam.length / spans.len() as f64, rigidity: beam.rigidity };
    let states = solve_refined(assemble(&spans, scale));
    let mut segments = Vec::with_capacity(stations.len() - 1);
    for (span, state) in spans.iter().zip(states) {
        walk(span, scale.restored(state), |segment| segments.push(segment));
    }
    segments
}

/// Neighbouring spans share the station between them.
fn split_into_spans(stations: &[Station]) -> Vec<&[Station]> {
    let mut spans = Vec::with_capacity(stations.len());
    let mut first = 0;
    for (at, station) in stations.iter().enumerate().skip(1) {
        if station.support.is_some() || station.hinge.is_some() || at + 1 == stations.len() {
            spans.push(&stations[first..=at]);
            first = at;
        }
    }
    spans
}

/// Carries a state from just right of a span's first station to just left of its last.
fn walk(span: &[Station], mut state: State, mut visit: impl FnMut(Segment)) -> State {
    for (index, pair) in span.windows(2).enumerate() {
        let station = &pair[0];
        if index > 0 {
            state[MOMENT] -= station.moment;
            state[SHEAR] += station.force;
        }
        let ([deflection, slope, moment, shear], line) = (state, station.line);
        let shape = Polynomial([deflection, slope, moment, shear, line.intensity, line.gradient]);
        let segment = Segment { from: station.x, to: pair[1].x, shape };
        state = segment.end_state();
        visit(segment);
    }
    state
}

/// Turns every entry of a state into a force, so that pivots compare whatever the units.
#[derive(Clone, Copy)]
struct Scale {
    length: f64,
    rigidity: f64,
}

impl Scale {
    fn factors(self) -> State {
        [self.length * self.length * self.length, self.length * self.length, self.length, 1.0]
    }

    fn restored(self, state: State) -> State {
        let factors = self.factors();
        std::array::from_fn(|entry| state[entry] * factors[entry])
    }
}

/// The state on one side of a station, each entry as an expression that the equations set to zero.
type Side = [Equation; 4];

fn start_of_span() -> Side {
    let mut side = Side::default();
    for (entry, expression) in side.iter_mut().enumerate() {
        expression[RIGHT_SPAN + entry] = 1.0;
    }
    side
}

fn end_of_span(span: &[Station], scale: Scale) -> Side {
    let length = (span[span.len() - 1].x - span[0].x) / scale.length;
    let transfer = [1.0, length, length * length / 2.0, length * length * length / 6.0];
    let (from_loads, factors) = (walk(span, State::default(), |_| ()), scale.factors());
    let mut side = Side::default();
    for (entry, expression) in side.iter_mut().enumerate() {
        expression[entry..4].copy_from_slice(&transfer[..4 - entry]);
        expression[CONSTANT] = -from_loads[entry] / factors[entry];
    }
    side
}

/// Two equations for each end and four for each station between spans, from left to right.
fn assemble(spans: &[&[Station]], scale: Scale) -> Vec<Equation> {
    let mut equations = Vec::with_capacity(4 * spans.len());
    let start = start_of_span();
    add_conditions(&mut equations, &spans[0][0], None, Some(&start), scale);
    for (index, span) in spans.iter().enumerate() {
        let (left, right) = (end_of_span(span, scale), (index + 1 < spans.len()).then_some(&start));
        add_conditions(&mut equations, &span[span.len() - 1], Some(&left), right, scale);
    }
    equations
}

fn add_conditions(
    equations: &mut Vec<Equation>,
    station: &Station,
    left: Option<&Side>,
    right: Option<&Side>,
    scale: Scale,
) {
    let sides = || left.into_iter().chain(right);
    let entry_of = |side: Option<&Side>, entry: usize| side.map_or([0.0; 9], |side| side[entry]);
    let jump = |entry: usize, size: f64| {
        let (before, after) = (entry_of(left, entry), entry_of(right, entry));
        let mut equation: Equation = std::array::from_fn(|column| after[column] - before[column]);
        equation[CONSTANT] += size;
        equation
    };
    let is_inner = left.is_some() && right.is_some();
    let restraint = station.support.map(|(_, restraint)| restraint);

    if let Some(Restraint::Pin | Restraint::Clamp) = restraint {
        equations.extend(sides().map(|side| side[DEFLECTION]));
    } else {
        equations.extend(is_inner.then(|| jump(DEFLECTION, 0.0)));
        let stiffness = match restraint {
            Some(Restraint::Spring { stiffness }) => {
                stiffness * scale.factors()[DEFLECTION] / scale.rigidity
            }
            _ => 0.0,
        };
        let (shear, deflection) =
            (jump(SHEAR, station.force), entry_of(right.or(left), DEFLECTION));
        let weight = 1.0 / (1.0 + stiffness);
        equations.push(std::array::from_fn(|at| (shear[at] + stiffness * deflection[at]) * weight));
    }

    if restraint == Some(Restraint::Clamp) {
        equations.extend(sides().map(|side| side[SLOPE]));
    } else if station.hinge.is_some() {
        equations.extend(sides().map(|side| side[MOMENT]));
    } else {
        equations.extend(is_inner.then(|| jump(SLOPE, 0.0)));
        equations.push(jump(MOMENT, -station.moment / scale.length));
    }
}

fn solve_refined(equations: Vec<Equation>) -> Vec<State> {
    let mut states = eliminate(&equations);
    for _ in 0..MOST_REFINEMENTS {
        let misfits = || equations.iter().enumerate().map(|(row, it)| misfit(row, it, &states));
        if misfits().all(|(residual, size)| residual.abs() <= 1e-14 * size) {
            break;
        }
        let mut corrections = equations.clone();
        for (equation, (residual, _)) in corrections.iter_mut().zip(misfits()) {
            equation[CONSTANT] = residual;
        }
        let corrections = eliminate(&corrections);
        for (entry, correction) in states.iter_mut().flatten().zip(corrections.iter().flatten()) {
            *entry += correction;
        }
    }
    states
}

/// An equation's residual, and the size of the terms that make it up.
fn misfit(row: usize, equation: &Equation, states: &[State]) -> (f64, f64) {
    let right = (row + 2) / 4;
    let state = |span: usize| states.get(span).copied().unwrap_or_default();
    let unknowns = [state(right.wrapping_sub(1)), state(right)];
    let terms = unknowns.as_flattened().iter().zip(equation).map(|(value, factor)| value * factor);
    terms.fold((equation[CONSTANT], equation[CONSTANT].abs()), |(residual, size), term| {
        (residual - term, size + term.abs())
    })
}

fn eliminate(equations: &[Equation]) -> Vec<State> {
    let mut triangles: Vec<[Equation; 4]> = Vec::with_capacity(equations.len() / 4);
    let mut carried = [equations[0], equations[1]];
    for station in equations[2..].chunks(4) {
        let mut rows = [Equation::default(); 6];
        for (row, carried) in rows.iter_mut().zip(&carried) {
            row[..RIGHT_SPAN].copy_from_slice(&carried[RIGHT_SPAN..CONSTANT]);
            row[CONSTANT] = carried[CONSTANT];
        }
        rows[2..2 + station.len()].copy_from_slice(station);
        triangulate(&mut rows);
        triangles.push([rows[0], rows[1], rows[2], rows[3]]);
        carried = [rows[4], rows[5]];
    }
    let mut states = vec![State::default(); triangles.len()];
    let mut unknowns = [0.0; CONSTANT];
    for (state, triangle) in states.iter_mut().zip(&triangles).rev() {
        unknowns.copy_within(..RIGHT_SPAN, RIGHT_SPAN);
        for (entry, row) in triangle.iter().enumerate().rev() {
            let known: f64 = (entry + 1..CONSTANT).map(|at| row[at] * unknowns[at]).sum();
            unknowns[entry] = (row[CONSTANT] - known) / row[entry];
        }
        state.copy_from_slice(&unknowns[..RIGHT_SPAN]);
    }
    states
}

fn triangulate(rows: &mut [Equation; 6]) {
    for column in 0..RIGHT_SPAN {
        let largest = (column + 1..6).fold(column, |best, row| {
            if rows[row][column].abs() > rows[best][column].abs() { row } else { best }
        });
        let pivot = rows[largest];
        (rows[largest], rows[column]) = (rows[column], pivot);
        for row in rows[column + 1..].iter_mut().filter(|row| row[column] != 0.0) {
            let factor = row[column] / pivot[column];
            row.iter_mut().zip(pivot).for_each(|(entry, above)| *entry -= factor * above);
        }
    }
}
