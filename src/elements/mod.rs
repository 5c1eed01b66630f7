//! Machine elements. Each is written once, for every machine and calculator that uses it.

pub mod allowable;
pub mod assembly;
pub mod beam;
pub mod crane;
pub mod crane_loads;
pub mod drives;
pub mod flotation;
pub mod gear;
pub mod joints;
pub mod material;
pub mod pultrusion;
pub mod rigging;
pub mod section;
pub mod trolley;
pub mod tube;
pub mod typed;
pub mod workshop;
