//! Sections and solvers, in plain numbers. Nothing here knows a standard.

pub mod base_plate;
pub mod beam;
mod dense;
pub mod flotation;
pub mod frame;
pub mod motion;
mod polynomial;
pub mod section;
pub mod slung_load;
pub mod soil;
mod sparse;
pub mod stress_concentration;
