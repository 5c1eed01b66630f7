use serde_json::json;

use super::KIND;
use crate::calc::Detail;
use crate::catalogue::sections;
use crate::testing::*;

const G: f64 = 9.81e-3;

#[test]
fn one_span_has_the_statics_of_two_axles_on_a_simple_beam() {
    let rail = calculate(
        &KIND,
        json!({"load.mass": 2000, "span": 6000, "section": "HEB 260", "hoist.mass": 150, "trolley.wheelbase": 400}),
    );
    let row = sections::find("HEB 260").unwrap();
    let (weight, line) = (2150.0 * G, row.mass_per_metre * G);
    let moment = weight / 6.0 * 2.9_f64.powi(2) + line * 36.0 / 8.0;
    assert_results(&rail, &[("static.moment", moment)], 0.005);
    let end = weight + line * value(&rail, "beam.length") / 2e3;
    assert_results(&rail, &[("reaction.1.at_rest", end)], 0.005);
    let sag = (weight * 216.0 / 48.0 + 5.0 * line * 1296.0 / 384.0) * 1e12
        / (210e3 * row.properties.strong.second_moment);
    assert_results(&rail, &[("beam.deflection", sag)], 0.03);
}

#[test]
fn a_second_span_relieves_the_first_and_an_overhang_lifts_the_far_hanger() {
    let light = json!({"hoist.mass": 0, "trolley.wheelbase": 50, "section": "IPE 200", "load.mass": 20_000});
    let two = calculate(
        &KIND,
        merged(light.clone(), json!({"spans": 2, "hanger.section": "SHS 200x200x10"})),
    );
    assert_results(&two, &[("static.moment", 0.2074 * 20_000.0 * G * 5.0)], 0.02);
    let overhung = calculate(&KIND, json!({"section": "HEB 200", "span": 3000, "overhang": 1500}));
    // The load levers on it with its full factor, and the beam holds it down with 0.9.
    assert_results(&overhung, &[("reaction.1.min", -7.3)], 0.05);
}

#[test]
fn a_thin_flange_fails_under_the_wheels_and_a_long_hanger_lets_it_sway() {
    assert!(
        failing(&calculate(
            &KIND,
            json!({"code": "classic", "load.mass": 5000, "span": 1000, "section": "HEA 140"})
        ))
        .contains(&"trolley.flange_bending".into())
    );
    let factor = |length| {
        value(
            &calculate(&KIND, json!({"hanger.length": length, "hanger.section": "SHS 40x40x4"})),
            "buckling.factor",
        )
    };
    assert!(factor(3000) < factor(200));
}

#[test]
fn a_hoist_that_is_too_weak_fails_and_one_far_too_strong_is_no_plain_pass() {
    assert_eq!(failing(&calculate(&KIND, json!({"hoist.rating": 500}))), ["hoist.capacity"]);
    assert!(
        calculate(&KIND, json!({"hoist.rating": 2000, "hoist.mass": 80}))
            .doubts
            .iter()
            .any(|it| it.1.key == "hoist.stronger_than_crane")
    );
}

#[test]
fn as_a_frame_it_has_the_same_moment() {
    let (rail, frame) = (calculate(&KIND, json!({})), design(&KIND, json!({})).as_frame().unwrap());
    let frame = frame.calculate(Detail::Values).unwrap();
    assert_close(value(&frame, "member.beam_2.moment_strong"), value(&rail, "beam.moment"), 0.05);
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn it_is_sized_for_any_ordinary_job() {
    let ranges = [("load.mass", [125.0, 10_000.0]), ("span", [1500.0, 12_000.0])];
    assert_sizes_over(&KIND, json!({}), &ranges, 6);
}

#[test]
fn a_splice_cracks_before_the_rolled_flange() {
    let job = |spans| json!({"load.mass": 2000, "span": 4000, "spans": spans, "section": "IPN 260", "fatigue.lifts_a_day": 200});
    assert!(calculate(&KIND, job(2)).check("trolley.splice.fatigue.normal").is_none());
    let long = calculate(&KIND, job(3));
    assert!(utilisation(&long, "trolley.along.fatigue.normal") < 1.0);
    assert!(utilisation(&long, "trolley.splice.fatigue.normal") > 1.12);
}

/// A plane frame with every joint rigid, calculated apart by a model, gives the hanger a range near 190 MPa.
#[test]
fn hangers_that_are_bolted_fast_bend_with_every_lift_and_crack() {
    assert!(failing(&calculate(&KIND, json!({}))).is_empty());
    let fast = calculate(&KIND, json!({"hanger.top": "clamped"}));
    assert!(utilisation(&fast, "rigid.hanger.fatigue.normal") > 2.0);
    assert!(value(&fast, "joint.joint.moment") > 4.0);
}

#[test]
fn the_first_hanger_takes_the_blow_on_the_stop() {
    let job =
        json!({"code": "classic", "trolley.speed": 60, "hanger.length": 1500, "hoist.mass": 150});
    let rail = calculate(&KIND, job);
    assert_results(&rail, &[("buffer.force", 6.125), ("reaction.1.along", 6.125)], 1e-6);
    assert!(utilisation(&rail, "hanger.bending") > 431.0 / 237.0);
}

#[test]
fn a_heavy_hoist_at_the_tip_lifts_the_far_hanger_with_its_full_weight() {
    let rail = calculate(&KIND, json!({"overhang": 1000, "hoist.mass": 500}));
    assert_results(&rail, &[("reaction.1.min", -3.88)], 0.02);
}
