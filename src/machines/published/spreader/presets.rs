//! The containers and scales that a spreader is offered for.

use serde_json::{Map, Value as Json};

use crate::calc::prelude::*;
use crate::catalogue::containers::{self, Container as Row};

const PRESET_SCALES: [u8; 5] = [20, 10, 5, 2, 1];
/// What a full-size preset sets, and what it empties as being a model's.
const FULL_SIZE: [(&str, &str); 6] = [
    ("lower_beam.material", "S355"),
    ("post.material", "S355"),
    ("top_beam.material", "S355"),
    ("lock.material", "42CrMo4"),
    ("axle.material", "42CrMo4"),
    ("loads.method", "limit-state"),
];
const MODEL_ONLY: [&str; 5] = [
    "side_plate.material",
    "lock.tabulated_stress",
    "axle.tabulated_stress",
    "rope.safety_factor",
    "sheave.ratio",
];
/// What one of the two spreaders adds to the presets.
#[derive(Clone, Copy)]
pub struct Presets {
    /// The inputs that are emptied, so that they follow the container.
    pub clears: &'static [&'static str],
    /// As JSON: parts that carry 35 t on 40 ft under any standard, for sizing to lighten.
    pub full_size: &'static str,
}

pub fn presets(Presets { clears, full_size }: Presets) -> Vec<Pick> {
    let parts: Map<String, Json> = serde_json::from_str(full_size).unwrap_or_default();
    let preset = |row: &Row, scale: u8| {
        let pick = Pick::new(format!("{}, 1:{scale}", row.name)).source(row.source.into());
        let pick = pick.fill("container.size", row.name).fill("container.scale", scale);
        let derived = ["locks.pitch_long", "locks.pitch_across", "lock_drive.arm", "spreader.mass"];
        let pick = pick.emptying(&derived).emptying(clears);
        if scale > 1 {
            return pick;
        }
        let sized = |pick: Pick, (id, size): (&String, &Json)| pick.fill(id, size.clone());
        let pick = parts.iter().fold(pick.emptying(&MODEL_ONLY), sized);
        FULL_SIZE.iter().fold(pick, |pick, &(id, option)| pick.fill(id, option))
    };
    containers::all().iter().flat_map(|row| PRESET_SCALES.map(|scale| preset(row, scale))).collect()
}
