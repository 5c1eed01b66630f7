//! Sparse Cholesky factorisation for stiffness matrices.
//!
//! A frame needs only this much of a general library such as faer, which is many times larger.

mod numeric;
mod ordering;
mod symbolic;
#[cfg(test)]
mod tests;

pub use ordering::least_fill_order;

use numeric::Factor;
use symbolic::Columns;

/// An entry of a symmetric matrix, given for one triangle only. Repeated entries add up.
#[derive(Clone, Copy)]
pub struct Entry {
    pub row: u32,
    pub column: u32,
    pub value: f64,
}

/// The matrix is singular to working precision, and this unknown is not determined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Singular {
    pub unknown: usize,
}

/// A stiffness below this share of the diagonal cannot be told from rounding.
const LEAST_STIFFNESS: f64 = 1e-14;

pub struct Cholesky {
    /// The unknown that is eliminated at each step.
    order: Vec<usize>,
    factor: Factor,
}

impl Cholesky {
    /// Eliminates the unknowns in the order of their numbers, so number them to keep fill low.
    pub fn new(size: usize, entries: Vec<Entry>) -> Result<Self, Singular> {
        let order = ordering::independent_parts_first_to_last(size, &entries);
        let columns = Columns::of(&entries, &order);
        drop(entries);
        let factor = Factor::of(&columns, symbolic::supernodes(&columns))
            .map_err(|step| Singular { unknown: order[step] })?;
        let cholesky = Self { order, factor };
        cholesky.refuse_hidden_singularity(&columns.diagonal)?;
        Ok(cholesky)
    }

    /// Replaces the right-hand side with the solution.
    pub fn solve(&self, vector: &mut [f64]) {
        let mut ordered: Vec<f64> = self.order.iter().map(|&unknown| vector[unknown]).collect();
        self.factor.substitute(&mut ordered);
        for (&unknown, value) in self.order.iter().zip(ordered) {
            vector[unknown] = value;
        }
    }

    /// In a large mechanism, rounding can leave every pivot looking healthy. One step of inverse
    /// iteration from an irregular vector finds the softest mode, and so its true stiffness.
    fn refuse_hidden_singularity(&self, diagonal: &[f64]) -> Result<(), Singular> {
        let irregular = |step: usize| 0.5 + (step as f64 * 0.618_033_988_749_895).fract();
        let probe: Vec<f64> =
            diagonal.iter().enumerate().map(|(step, it)| irregular(step) * it.sqrt()).collect();
        let mut mode = probe.clone();
        self.factor.substitute(&mut mode);
        let work: f64 = mode.iter().zip(&probe).map(|(motion, force)| motion * force).sum();
        let weight = |step: usize| mode[step] * diagonal[step] * mode[step];
        let steps = 0..mode.len();
        if work >= LEAST_STIFFNESS * steps.clone().map(weight).sum::<f64>() {
            return Ok(());
        }
        let freest = steps.max_by(|&a, &b| weight(a).total_cmp(&weight(b)));
        Err(Singular { unknown: freest.map_or(0, |step| self.order[step]) })
    }
}
