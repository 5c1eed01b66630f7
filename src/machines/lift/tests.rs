use serde_json::{Value as Json, json};

use super::KIND;
use crate::testing::*;

const WEIGHT: f64 = 5000.0 * 9.81e-3;

/// With no allowance for what is not known.
fn exactly(changes: Json) -> Json {
    merged(
        json!({"load.contingency": 1, "centre.uncertainty": 0, "centre.x": 1500, "centre.y": 1000}),
        changes,
    )
}

fn two_points(lengths: [Json; 2]) -> Json {
    json!([{"x": 0, "y": 1000, "z": 1200, "length": lengths[0]}, {"x": 3000, "y": 1000, "z": 1200, "length": lengths[1]}])
}

#[test]
fn two_of_four_ordinary_legs_carry_it_all_and_matched_ones_share_with_their_skew() {
    let half = WEIGHT / 2.0 / 30_f64.to_radians().cos();
    assert_results(&calculate(&KIND, exactly(json!({}))), &[("point_3.sling.force", half)], 1e-9);
    let matched = calculate(&KIND, exactly(json!({"legs": "matched"})));
    assert_results(
        &matched,
        &[("point_1.sling.force", 1.25 * half / 2.0), ("point_1.point.angle", 30.0)],
        1e-9,
    );
}

#[test]
fn three_legs_share_by_the_areas_round_the_centre_of_gravity() {
    let points = json!([{"x": 0, "y": 0, "z": 1200}, {"x": 6000, "y": 0, "z": 1200}, {"x": 0, "y": 4000, "z": 1200}]);
    let lift = calculate(&KIND, exactly(json!({"points": points})));
    for (point, share) in [("point_1", 0.5), ("point_2", 0.25), ("point_3", 0.25)] {
        let angle = value(&lift, &format!("{point}.point.angle")).to_radians();
        assert_close(
            value(&lift, &format!("{point}.sling.force")) * angle.cos(),
            share * WEIGHT,
            1e-9,
        );
    }
}

#[test]
fn equal_legs_tilt_an_off_centre_load_until_its_centre_is_under_the_hook() {
    let lift = calculate(
        &KIND,
        exactly(json!({"points": two_points([json!(2500), json!(2500)]), "centre.x": 1890})),
    );
    assert_close(value(&lift, "hanging.tilt").to_radians().tan(), 390.0 / 2600.0, 1e-9);
    assert_eq!(failing(&lift), ["lift.tilt"]);
}

#[test]
fn a_padeye_along_the_load_is_pulled_out_of_its_plane_and_its_shackle_derated() {
    let corner = |[x, y]: [u32; 2]| json!({"x": x, "y": y, "z": 1200, "direction": 0});
    let points = [[0, 0], [3000, 0], [3000, 2000], [0, 2000]].map(corner);
    let lift = calculate(&KIND, exactly(json!({"points": points, "sling.angle": 45})));
    let side = (45_f64.to_radians().sin() * 1000.0 / 1500_f64.hypot(1000.0)).asin().to_degrees();
    assert_results(
        &lift,
        &[("point_2.point.side_angle", side), ("point_2.shackle.side_share", 0.75)],
        1e-9,
    );
}

#[test]
fn uncertainty_and_contingency_raise_the_forces_and_a_high_centre_topples() {
    let force = |inputs| value(&calculate(&KIND, exactly(inputs)), "point_1.sling.force");
    assert_close(force(json!({"load.contingency": 1.1})), 1.1 * force(json!({})), 1e-9);
    assert!(
        force(json!({"centre.uncertainty": 200, "legs": "matched"}))
            > 1.2 * force(json!({"legs": "matched"}))
    );
    let tall = calculate(&KIND, json!({"centre.z": 3600, "centre.uncertainty": 150}));
    assert!(failing(&tall).contains(&"lift.toppling".into()));
}

#[test]
fn impossible_rigging_is_refused_by_what_to_change() {
    for (inputs, named) in [
        (json!({"centre.x": 3200}), "(centre.x)"),
        (json!({"centre.z": 9000}), "(centre.x)"),
        (json!({"points": two_points([json!(1400), json!(1400)])}), "too short to meet"),
        (
            json!({"points": two_points([json!(2000), json!(9000)])}),
            "points.2.length: This leg would hang slack",
        ),
        (json!({"points": two_points([json!(2000), Json::Null])}), "every leg, or of none"),
        (json!({"points": two_points([Json::Null, Json::Null]), "centre.z": 1300}), "(centre.z)"),
        (json!({"points": [{"x": 0}, {"x": 1500}, {"x": 3000}]}), "one line"),
        (json!({"points": [{"x": 0}, {"x": 0}]}), "same place"),
        (json!({"points": []}), "at least one"),
    ] {
        let refused = refusal(&KIND, exactly(inputs));
        assert!(refused.contains(named), "{refused}");
    }
}

#[test]
fn it_finds_its_own_parts_from_250_kg_to_100_t_under_every_code() {
    for code in codes_of(&KIND) {
        for mass in [250, 8000, 100_000] {
            let lift = calculate(&KIND, json!({"load.mass": mass, "code": code}));
            assert_eq!(failing(&lift), Vec::<String>::new(), "{code} {mass}");
            // AISC 360 has no rule for a hole as loose as a large shackle's.
            assert!(!lift.passes_unchecked() || code.starts_with("aisc"), "{code} {mass}");
        }
    }
}

#[test]
fn a_leg_is_worst_off_with_the_centre_in_the_plane_of_its_diagonal() {
    let points = [[1500, 0], [0, 1500], [-1500, 0], [0, -1500]]
        .map(|[x, y]| json!({"x": x, "y": y, "z": 1200}));
    let job = json!({"load.mass": 4900, "sling.size": "G80 10", "centre.x": 0, "centre.y": 0, "centre.uncertainty": 150, "points": points});
    let lift = calculate(&KIND, job);
    // Two legs at 30° from the hook's axis, with the weight 150 mm aside and 3048 mm below the hook.
    let lean = 150.0_f64.atan2(1500.0 * 3_f64.sqrt() + 450.0);
    let share = (30_f64.to_radians() + lean).sin() / 60_f64.to_radians().sin();
    assert_results(&lift, &[("point_1.point.share", share)], 1e-6);
    assert!(failing(&lift).contains(&"point_1.sling.load".into()));
}

/// A nonlinear solution, calculated apart by a model, gives 0.592.
#[test]
fn a_heavy_chain_hardly_stretches_so_a_long_leg_leaves_the_load_to_two() {
    let points = [[0, 0, 3612], [3000, 0, 3600], [3000, 2000, 3600], [0, 2000, 3600]]
        .map(|[x, y, length]| json!({"x": x, "y": y, "z": 1200, "length": length}));
    let job = json!({"load.mass": 6000, "centre.x": 1500, "centre.y": 1000, "legs": "matched", "sling.size": "G80 19", "points": points});
    assert_results(&calculate(&KIND, job), &[("point_2.point.share", 0.592)], 0.02);
}
