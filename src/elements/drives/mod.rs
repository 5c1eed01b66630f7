//! What turns, rolls or pushes.

pub mod bearing;
pub mod bushing;
pub mod chain;
pub mod gearmotor;
pub mod housed_shaft;
pub mod key;
pub mod lock_drive;
pub mod motion;
pub mod push_rod;
pub mod roller;
pub mod shaft;
pub mod spur_gear;
pub mod wheel;
