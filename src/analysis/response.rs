//! What a structure does in one situation, whichever solver found it.

use std::borrow::Cow;

use crate::mechanics::frame::thin_walled::{Deformation, Model};
use crate::mechanics::frame::vector::{dot, norm, plus};
use crate::mechanics::frame::{Force, Frame, MemberResult, Solution, Station, Vector};

/// Under a line load, for the linear solver. The peaks of the moments are added exactly.
const INTERVALS: u8 = 8;
/// Along each member, at which a displacement of the thin-walled solver is kept.
const KEPT_POINTS: u8 = 24;

#[derive(Clone)]
enum Solved {
    Linear(Solution),
    /// Read off a model, which is too large to keep.
    Sampled(Sampled),
}

#[derive(Clone)]
struct Sampled {
    displacements: Vec<[f64; 6]>,
    reactions: Vec<[f64; 6]>,
    /// By member.
    stations: Vec<Vec<Station>>,
    lengths: Vec<f64>,
    movements: Vec<Vec<Vector>>,
}

#[derive(Clone)]
pub struct Response {
    solved: Solved,
    /// By member; empty without ties.
    pub(super) slack: Vec<bool>,
}

impl Response {
    pub(super) fn linear(solution: Solution) -> Self {
        Self { solved: Solved::Linear(solution), slack: Vec::new() }
    }

    pub(super) fn sampled(frame: &Frame, model: &Model, state: &Deformation) -> Self {
        let members = 0..frame.members.len();
        let lengths: Vec<f64> = members.clone().map(|member| frame.length(member)).collect();
        let movements = |member: usize| {
            model.movements(state, member, KEPT_POINTS).iter().map(|&(moved, _)| moved).collect()
        };
        let sampled = Sampled {
            displacements: (0..frame.nodes.len())
                .map(|node| model.displacement(state, node))
                .collect(),
            reactions: model.reactions(state),
            stations: members.clone().map(|member| model.stations(state, member)).collect(),
            movements: members.map(movements).collect(),
            lengths,
        };
        Self { solved: Solved::Sampled(sampled), slack: Vec::new() }
    }

    pub(super) fn with_slack(self, slack: &[bool]) -> Self {
        Self { slack: slack.to_vec(), ..self }
    }

    pub fn is_slack(&self, member: usize) -> bool {
        self.slack.get(member) == Some(&true)
    }

    /// Along and about X, Y and Z.
    pub fn displacement(&self, node: usize) -> [f64; 6] {
        match &self.solved {
            Solved::Linear(solution) => solution.displacement(node),
            Solved::Sampled(sampled) => sampled.displacements[node],
        }
    }

    /// What the supports do to the node.
    pub fn reaction(&self, node: usize) -> [f64; 6] {
        match &self.solved {
            Solved::Linear(solution) => solution.reaction(node),
            Solved::Sampled(sampled) => sampled.reactions[node],
        }
    }

    /// In rising order, with both sides of every point load.
    pub fn stations(&self, member: usize) -> Cow<'_, [Station]> {
        self.stations_at(member, INTERVALS)
    }

    /// The same, with this many intervals under a line load where the solution is linear.
    pub fn stations_at(&self, member: usize, intervals: u8) -> Cow<'_, [Station]> {
        let mut stations = match &self.solved {
            Solved::Linear(it) => {
                it.member(member).map(|it| it.stations(intervals)).unwrap_or_default().into()
            }
            Solved::Sampled(sampled) => Cow::Borrowed(&sampled.stations[member][..]),
        };
        if self.is_slack(member) {
            stations.to_mut().iter_mut().for_each(|station| station.forces = [0.0; 6]);
        }
        stations
    }

    /// In the order of [`Force`], at places in rising order, and just past a load that stands on one.
    pub fn forces_along(&self, member: usize, places: &[f64]) -> Vec<[f64; 6]> {
        if let (Solved::Linear(solution), false) = (&self.solved, self.is_slack(member)) {
            return solution.member(member).map(|it| it.forces_along(places)).unwrap_or_default();
        }
        let stations = self.stations(member);
        let between = |&x: &f64| {
            let next = stations.partition_point(|it| it.x <= x).clamp(1, stations.len() - 1);
            let (from, to) = (&stations[next - 1], &stations[next]);
            let share = if to.x > from.x { (x - from.x) / (to.x - from.x) } else { 1.0 };
            std::array::from_fn(|at| from.forces[at] + share * (to.forces[at] - from.forces[at]))
        };
        places.iter().map(between).collect()
    }

    /// Each force's value furthest from zero, in the order of [`Force`].
    pub fn peaks(&self, member: usize) -> [f64; 6] {
        let stations = self.stations(member);
        std::array::from_fn(|force| furthest(stations.iter().map(|station| station.forces[force])))
    }

    pub fn peak(&self, member: usize, force: Force) -> f64 {
        self.peaks(member)[force as usize]
    }

    /// The true peak of |N| / A + |M| / W in both planes, given those three properties.
    pub fn normal_stress(&self, member: usize, [area, strong, weak]: [f64; 3]) -> f64 {
        if let (Solved::Linear(solution), false) = (&self.solved, self.is_slack(member)) {
            return solution
                .member(member)
                .map_or(f64::NAN, |it| it.peak_normal_stress(area, strong, weak).value);
        }
        let stress = |&Station { forces: [n, .., m_strong, m_weak], .. }: &Station| {
            n.abs() / area + m_strong.abs() / strong + m_weak.abs() / weak
        };
        furthest(self.stations(member).iter().map(stress))
    }

    /// How far the point at `x` from a member's first node moves.
    pub fn movement(&self, member: usize, x: f64) -> Vector {
        match &self.solved {
            Solved::Linear(it) => {
                it.member(member).map_or([f64::NAN; 3], |it| it.displacement_at(x))
            }
            Solved::Sampled(sampled) => {
                let place = x / sampled.lengths[member] * f64::from(KEPT_POINTS);
                let before = place.floor().clamp(0.0, f64::from(KEPT_POINTS - 1));
                let [one, next] = [0, 1].map(|it| sampled.movements[member][before as usize + it]);
                plus(one, place - before, plus(next, -1.0, one))
            }
        }
    }

    /// The same for several points.
    pub fn movements_at(&self, member: usize, places: &[f64]) -> Vec<Vector> {
        if let Solved::Linear(solution) = &self.solved
            && let Some(member) = solution.member(member)
        {
            return places.iter().copied().map(member.displacements()).collect();
        }
        places.iter().map(|&x| self.movement(member, x)).collect()
    }

    /// The same for evenly spaced points, from one end of a member to the other.
    pub fn movements(&self, member: usize) -> Cow<'_, [Vector]> {
        match &self.solved {
            Solved::Linear(it) => {
                let Some(it) = it.member(member) else { return vec![[f64::NAN; 3]; 2].into() };
                let place = |point: u8| it.length() * f64::from(point) / f64::from(KEPT_POINTS);
                (0..=KEPT_POINTS).map(place).map(it.displacements()).collect()
            }
            Solved::Sampled(it) => Cow::Borrowed(&it.movements[member]),
        }
    }

    /// A member's largest movement along a unit vector, with its sign.
    pub fn peak_movement(&self, member: usize, along: Vector) -> f64 {
        match &self.solved {
            Solved::Linear(it) => {
                it.member(member).map_or(f64::NAN, |it| it.peak_displacement(along).value)
            }
            Solved::Sampled(it) => {
                furthest(it.movements[member].iter().map(|&moved| dot(moved, along)))
            }
        }
    }

    /// The largest distance that any point of any member moves.
    pub fn largest_movement(&self) -> f64 {
        match &self.solved {
            Solved::Linear(solution) => MemberResult::largest_displacement(solution.members()),
            Solved::Sampled(it) => {
                furthest(it.movements.iter().flatten().map(|&moved| norm(moved)))
            }
        }
    }
}

/// The value furthest from zero. A NaN wins, so that it cannot hide behind a smaller value.
pub fn furthest(values: impl Iterator<Item = f64>) -> f64 {
    values.fold(
        0.0,
        |most, value| if value.abs() > most.abs() || value.is_nan() { value } else { most },
    )
}
