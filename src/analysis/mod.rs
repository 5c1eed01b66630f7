//! The one way from a [`Structure`](crate::structure::Structure) to its checks: combinations and
//! moving loads, second order, buckling, and the worst case of every member.

mod chain;
mod checks;
mod diagrams;
mod draft;
mod drafting;
mod drawing;
mod export;
mod fatigue;
mod first_order;
pub mod grillage;
mod hanging;
mod joints;
mod lean;
mod lengths;
mod lift_cycle;
mod loaded;
mod memory;
mod ranges;
mod rating;
mod response;
mod results;
mod second_order;
mod spinning;
mod stability;
mod study;
mod survey;
mod ties;
mod topology;
pub mod travel;
pub mod turning;
mod unbraced;
mod writing;

pub use drafting::is_drafting;
pub use drawing::{Names, Pose, Viewpoint};
pub use first_order::Fault;
pub use joints::Peak;
pub use loaded::{Situation, declare_braces, declared_braces};
pub use memory::Memory;
pub use rating::Rating;
pub use response::{Response, furthest};
pub use results::{Analysis, Display, Purpose};
pub use topology::pieces;
pub use writing::Writing;

use crate::calc::Source;

/// The method of a step that is read off the solution.
pub const SOLVER: Source = Source::derived("source.frame_solver");
/// In Pa. A smaller stress is rounding, and its force is left out of the formulas.
const NEGLIGIBLE_STRESS: f64 = 1e3;
/// Members times the situations in which buckling is analysed: some ten seconds of work.
const MOST_STUDIED: usize = 12_000;
