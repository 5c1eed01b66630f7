//! What a load hangs on: ropes with their sheaves and drums, slings, and containers with their twist locks.

pub mod block;
pub mod container;
pub mod drum;
pub mod duty;
pub mod reeving;
pub mod rope;
pub mod sheave;
pub mod slings;
pub mod tackle;
pub mod twist_lock;
