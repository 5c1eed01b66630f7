//! Lanczos's method, for the buckling modes that lie nearest above a stable load.

use super::tangent::Tangent;
use super::{Model, add_multiple, dot};

/// The residual, as a share of its eigenvalue, at which a mode counts as found.
const SETTLED: f64 = 1e-3;

/// A motion of unit energy, and the forces that hold it.
#[derive(Clone)]
pub struct Direction {
    pub motion: Vec<f64>,
    forces: Vec<f64>,
}

/// An estimate of a mode. Its true factor is no higher.
pub struct Estimate {
    pub factor: f64,
    /// Some mode lies between this and `factor`.
    pub at_least: f64,
    pub is_settled: bool,
    index: usize,
}

pub struct Search<'a> {
    model: &'a Model,
    tangent: &'a Tangent,
    /// Modes that are known, and kept out of this search.
    known: &'a [Direction],
    basis: Vec<Direction>,
    diagonal: Vec<f64>,
    /// Below the diagonal; the last one leads on to `next`.
    beside: Vec<f64>,
    next: Option<Direction>,
}

impl<'a> Search<'a> {
    pub fn new(model: &'a Model, tangent: &'a Tangent, known: &'a [Direction]) -> Self {
        // Irregular, so that it has a share of every mode, and new for every search.
        let seed = 1 + 7919 * known.len();
        let irregular =
            |at: usize| (((at + seed) as f64).powi(2) * 0.618_033_988_749_895).fract() - 0.5;
        let mut start: Vec<f64> = (0..model.mesh.size).map(irregular).collect();
        tangent.solve(&model.mesh, &mut start);
        Self::near(model, tangent, known, &start)
    }

    /// From a motion that is near the wanted mode. It may miss a mode that has no share in that.
    pub fn near(
        model: &'a Model,
        tangent: &'a Tangent,
        known: &'a [Direction],
        motion: &[f64],
    ) -> Self {
        let (basis, diagonal, beside) = Default::default();
        let mut search = Self { model, tangent, known, basis, diagonal, beside, next: None };
        search.next = search.direction_of(model.driving_forces(motion)).map(|(_, next)| next);
        search
    }

    /// What is new in the motion that `forces` cause, with its size.
    fn direction_of(&self, mut forces: Vec<f64>) -> Option<(f64, Direction)> {
        let mut removed = 0.0;
        // The nearest directions go first and again last, as they leave the most rounding.
        let all = self.basis.iter().rev().chain(self.known);
        for earlier in all.chain(self.basis.iter().rev().take(2)) {
            let share = dot(&earlier.motion, &forces);
            add_multiple(&mut forces, -share, &earlier.forces);
            removed += share * share;
        }
        let mut motion = forces.clone();
        self.tangent.solve(&self.model.mesh, &mut motion);
        let size = dot(&motion, &forces).sqrt();
        let scale = 1.0 / size;
        motion.iter_mut().chain(&mut forces).for_each(|it| *it *= scale);
        (size.is_normal() && size > 1e-9 * removed.sqrt())
            .then_some((size, Direction { motion, forces }))
    }

    /// Takes steps until `is_enough` holds of the estimates, lowest first, and returns them.
    pub fn run(
        &mut self,
        most_steps: usize,
        is_enough: impl Fn(&[Estimate]) -> bool,
    ) -> Vec<Estimate> {
        let mut next_look = 6;
        while let Some(direction) = self.next.take() {
            let forces = self.model.driving_forces(&direction.motion);
            self.diagonal.push(dot(&direction.motion, &forces));
            self.basis.push(direction);
            let next = self.direction_of(forces);
            self.beside.push(next.as_ref().map_or(0.0, |(size, _)| *size));
            self.next = next.map(|(_, direction)| direction);
            let steps = self.basis.len();
            if steps >= most_steps || (steps >= next_look && is_enough(&self.estimates())) {
                break;
            } else if steps >= next_look {
                next_look += 2 + steps / 8;
            }
        }
        self.estimates()
    }

    /// Only those under the loads as they act, and not under the reversed ones.
    fn estimates(&self) -> Vec<Estimate> {
        let Some(last) = self.basis.len().checked_sub(1) else { return Vec::new() };
        let (values, rows) = self.eigen(last..last + 1);
        let estimate = |(index, &value): (usize, &f64)| {
            let residual = (self.beside[last] * rows[0][index]).abs();
            let [factor, at_least] =
                [0.0, residual].map(|it| self.tangent.factor + 1.0 / (value + it));
            (value > 0.0).then_some(Estimate {
                factor,
                at_least,
                is_settled: residual <= SETTLED * value,
                index,
            })
        };
        let mut estimates: Vec<Estimate> = values.iter().enumerate().filter_map(estimate).collect();
        estimates.sort_by(|one, other| one.factor.total_cmp(&other.factor));
        estimates
    }

    pub fn directions(&self, estimates: &[Estimate]) -> Vec<Direction> {
        if estimates.is_empty() {
            return Vec::new();
        }
        let (_, rows) = self.eigen(0..self.basis.len());
        let blend = |index: usize, of: fn(&Direction) -> &Vec<f64>| {
            let mut sum = vec![0.0; self.model.mesh.size];
            for (direction, row) in self.basis.iter().zip(&rows) {
                add_multiple(&mut sum, row[index], of(direction));
            }
            sum
        };
        let direction = |&Estimate { index, .. }: &Estimate| Direction {
            motion: blend(index, |it| &it.motion),
            forces: blend(index, |it| &it.forces),
        };
        estimates.iter().map(direction).collect()
    }

    /// The tridiagonal matrix's eigenvalues, and the wanted rows of its eigenvectors, by QR steps
    /// with Wilkinson's shift.
    fn eigen(&self, wanted: std::ops::Range<usize>) -> (Vec<f64>, Vec<Vec<f64>>) {
        let (mut d, mut e, size) = (self.diagonal.clone(), self.beside.clone(), self.basis.len());
        let unit_row = |row: usize| (0..size).map(|column| f64::from(column == row)).collect();
        let mut rows: Vec<Vec<f64>> = wanted.map(unit_row).collect();
        let negligible = 1e-15 * d.iter().chain(&e).fold(0.0, |most, it| it.abs().max(most));
        let mut last = size - 1;
        for _ in 0..30 * size {
            while last > 0 && e[last - 1].abs() <= negligible {
                last -= 1;
            }
            if last == 0 {
                break;
            }
            let first = (1..last).rev().find(|&at| e[at - 1].abs() <= negligible).unwrap_or(0);
            let (gap, tie) = ((d[last - 1] - d[last]) / 2.0, e[last - 1]);
            let shift = d[last] - tie * tie / (gap + gap.hypot(tie).copysign(gap));
            let (mut kept, mut bulge) = (d[first] - shift, e[first]);
            for at in first..last {
                let radius = (kept * kept + bulge * bulge).sqrt();
                let (cos, sin) =
                    if radius > 0.0 { (kept / radius, bulge / radius) } else { (1.0, 0.0) };
                if at > first {
                    e[at - 1] = radius;
                }
                let (a, b, c) = (d[at], e[at], d[at + 1]);
                d[at] = cos * cos * a + 2.0 * cos * sin * b + sin * sin * c;
                d[at + 1] = a + c - d[at];
                e[at] = cos * sin * (c - a) + (cos * cos - sin * sin) * b;
                if at + 1 < last {
                    (kept, bulge) = (e[at], sin * e[at + 1]);
                    e[at + 1] *= cos;
                }
                for row in &mut rows {
                    (row[at], row[at + 1]) =
                        (cos * row[at] + sin * row[at + 1], cos * row[at + 1] - sin * row[at]);
                }
            }
        }
        (d, rows)
    }
}
