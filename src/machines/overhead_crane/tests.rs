use serde_json::json;

use super::KIND;
use crate::catalogue::sections;
use crate::testing::*;

const G: f64 = 9.81e-3;

#[test]
fn its_wheels_carry_it_all_and_its_runway_bends_as_under_two_moving_forces() {
    let crane =
        calculate(&KIND, json!({"hoist.mass": 400, "code": "classic", "code.dynamic_factor": 1}));
    let (own, near) = (value(&crane, "marking.own_mass"), value(&crane, "trolley.approach"));
    let [heavy, light] = ["static.wheel_load", "wheels.loaded_far"].map(|it| value(&crane, it));
    assert_close(2.0 * (heavy + light), (own + 5000.0) * G, 1e-9);
    assert_close(heavy - light, 5400.0 * G * (12_000.0 - 2.0 * near) / 24_000.0, 1e-9);

    let (beam, a) = (sections::find("HEA 300").unwrap(), value(&crane, "carriage.wheelbase") / 1e3);
    let (line, rigidity) =
        ((beam.mass_per_metre + 11.8) * G, 210e6 * 1e-12 * beam.properties.strong.second_moment);
    let side = (6.0 - a) / 2.0;
    let sag = heavy * side * (108.0 - 4.0 * side * side) / (24.0 * rigidity)
        + 5.0 * line * 1296.0 / (384.0 * rigidity);
    assert_close(value(&crane, "runway.beam.deflection"), 1e3 * sag, 1e-3);
    assert_close(value(&crane, "reaction.1.at_rest"), heavy * (2.0 - a / 6.0) + 3.0 * line, 1e-3);
}

#[test]
fn a_box_is_cambered_cut_from_plates_and_swings_as_a_mass_on_a_spring() {
    let crane = calculate(
        &KIND,
        json!({"section": "BOX 800x420x6x20x60", "span": 20_000, "hoist.mass": 400}),
    );
    let (own, loaded) =
        (value(&crane, "girder.own_deflection"), value(&crane, "girder.deflection"));
    assert_close(value(&crane, "girder.camber"), own + loaded / 2.0, 1e-9);
    // Rayleigh's rule, from the two deflections.
    assert_close(value(&crane, "girder.frequency"), 15.76 / (loaded + 0.777 * own).sqrt(), 0.005);
    let count = |id| crane.parts.iter().find(|part| part.name.has_id(id)).map(|part| part.count);
    assert_eq!(
        ["girder", "girder.web", "girder.diaphragm"].map(count),
        [None, Some(2.0), Some(11.0)]
    );
}

#[test]
fn weak_parts_fail() {
    let weak = json!({
        "wheel.diameter": 60, "travel.power": 0.1, "travel.acceleration": 1, "carriage.wheelbase": 1000,
        "seat.bolts.thread": "M8", "seat.bolted_plate.thickness": 5, "runway.section": "IPE 200", "section": "IPE 300",
    });
    let failed = failing(&calculate(&KIND, weak));
    for id in [
        "contact.wheel_fatigue",
        "travel.motor",
        "travel.grip",
        "carriage.against_skewing",
        "seat.bolts.slip",
        "seat.bolts.seat_bending",
        "runway.beam.sideways",
        "runway.beam.deflection",
        "runway.buckling.stability",
        "girder.frequency",
        "girder.deflection",
    ] {
        assert!(failed.contains(&id.into()), "{id}: {failed:?}");
    }
}

#[test]
fn a_box_with_no_ledge_for_the_wheels_is_no_plain_pass() {
    let crane = calculate(&KIND, json!({"section": "BOX 800x400x8x20"}));
    assert!(warnings(&crane).contains(&"trolley.no_flange"));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn it_is_sized_over_its_usual_range() {
    assert_sizes_over(
        &KIND,
        json!({}),
        &[("load.mass", [500.0, 20_000.0]), ("span", [5000.0, 25_000.0])],
        2,
    );
}

#[test]
fn bolts_under_the_girder_and_a_rail_beyond_its_flange_fail() {
    let fails = |inputs, id: &str| failing(&calculate(&KIND, inputs)).contains(&id.into());
    assert!(fails(json!({"seat.bolts.rows": 3}), "seat.bolts.beside_upper"));
    assert!(fails(
        json!({"seat.bolts.rows": 6, "seat.bolts.pitch": 145}),
        "seat.bolts.beside_upper"
    ));
    assert!(fails(json!({"rail": "A75", "runway.section": "HEB 140"}), "runway.beam.rail_room"));
}

#[test]
fn the_trolleys_blow_on_its_stop_pushes_the_runway_sideways() {
    let crane = calculate(&KIND, json!({"trolley.speed": 80}));
    // A quarter on each wheel, one of them over the support and the other at 0.3 of the span.
    assert_results(&crane, &[("reaction.1.across", 1.1 * 27.6 / 4.0 * 1.7)], 0.02);
}
