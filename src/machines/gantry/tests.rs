use serde_json::json;

use super::KIND;
use crate::catalogue::sections;
use crate::testing::*;

const G: f64 = 9.81e-3;

#[test]
fn on_castors_its_beam_is_simply_supported_and_anchors_relieve_it() {
    let inputs = json!({"load.mass": 2000, "span": 4000, "section": "HEB 200", "hoist.mass": 100, "trolley.wheelbase": 200});
    let moment = 2100.0 * G / 4.0 * 1.95_f64.powi(2)
        + sections::find("HEB 200").unwrap().mass_per_metre * G * 2.0;
    assert_results(&calculate(&KIND, inputs.clone()), &[("static.moment", moment)], 0.002);
    let anchored = calculate(&KIND, merged(inputs, json!({"stands_on": "anchors"})));
    assert!(
        value(&anchored, "static.moment") < 0.99 * moment
            && anchored.check("tipping.on_slope").is_none()
    );
}

#[test]
fn a_narrow_base_tips_in_every_way() {
    let narrow = failing(&calculate(&KIND, json!({"base": 600})));
    for id in ["tipping.on_slope", "tipping.pushed", "tipping.at_obstacle"] {
        assert!(narrow.contains(&id.into()), "{id}");
    }
    assert!(
        failing(&calculate(&KIND, json!({"span": 1000, "height": 5000})))
            .contains(&"tipping.along".into())
    );
    let short = json!({"load.mass": 250, "span": 1200, "height": 2000, "section": "IPE 120", "post.section": "SHS 60x60x4", "foot.section": "SHS 60x60x4"});
    assert!(failing(&calculate(&KIND, short)).contains(&"tipping.pushed_along".into()));
}

#[test]
fn it_sways_as_one_post_and_half_a_beam_and_braces_stiffen_it() {
    let stout = json!({"section": "HEB 160", "post.section": "SHS 120x120x5", "foot.section": "SHS 120x120x5"});
    let gantry = calculate(&KIND, stout.clone());
    let inertia = |name| sections::find(name).unwrap().properties.strong.second_moment;
    let push = 1e3 * (value(&gantry, "drive.traction") + value(&gantry, "slope.force"));
    let sway = push / 210e3
        * (2500_f64.powi(3) / (3.0 * inertia("SHS 120x120x5"))
            + 2580_f64.powi(2) * 1000.0 / inertia("HEB 160"));
    // The trailing castors bend the held post evenly, and both ends of the beam.
    let sway = sway
        + 1e6 * value(&gantry, "castor.moment") / 210e3
            * (2500_f64.powi(2) / (2.0 * inertia("SHS 120x120x5"))
                + 2580.0 * 500.0 / inertia("HEB 160"));
    assert_close(value(&gantry, "gantry.sway"), sway, 0.1);
    assert!(
        value(&calculate(&KIND, merged(stout, json!({"knees": "braced"}))), "gantry.sway")
            < 0.8 * sway
    );
}

#[test]
fn a_slope_or_an_obstacle_along_the_beam_bends_the_knee() {
    let stout = json!({"section": "HEB 200", "post.section": "SHS 200x200x8", "floor.slope": 0});
    let knee = |changes| {
        let gantry = calculate(&KIND, merged(stout.clone(), changes));
        ["knee.joint.moment", "slope.force", "obstacle.force", "castor.force"]
            .map(|id| value(&gantry, id))
    };
    let (level, [sloped, pull, ..]) = (knee(json!({})), knee(json!({"floor.slope": 8})));
    // One post, 2.5 m high, takes all of the side force.
    assert_close(sloped - level[0], 1.34 * pull * 2.5, 0.05);
    let [struck, _, force, _] = knee(json!({"floor.speed": 80}));
    assert_close(struck, 1.1 * force * 2.5, 0.05);
}

#[test]
fn every_piece_is_listed_as_often_as_it_is_cut() {
    let gantry = calculate(&KIND, json!({"knees": "braced"}));
    let count = |id| gantry.parts.iter().find(|part| part.name.has_id(id)).unwrap().count;
    assert_eq!(
        ["beam", "post", "stay", "foot", "brace", "castor", "stop", "knee.bolted_plate"].map(count),
        [1.0, 2.0, 4.0, 2.0, 2.0, 4.0, 4.0, 2.0]
    );
}

#[test]
fn a_weak_castor_or_post_fails() {
    assert_eq!(failing(&calculate(&KIND, json!({"castor.rating": 400}))), ["castor.load"]);
    let slender = calculate(&KIND, json!({"post.section": "SHS 50x50x4"}));
    assert!(
        utilisation(&slender, "buckling.stability") > 1.0
            && utilisation(&slender, "gantry.sway") > 1.0
    );
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn it_is_sized_for_any_ordinary_job() {
    let ranges = [("load.mass", [125.0, 10_000.0]), ("span", [2000.0, 8000.0])];
    assert_sizes_over(&KIND, json!({"height": 3000}), &ranges, 1);
}

#[test]
fn a_light_one_stands_wide_enough_to_be_pushed() {
    let light = json!({"load.mass": 125, "section": "IPE 120", "post.section": "SHS 60x60x4", "foot.section": "SHS 60x60x4"});
    assert!((0.7..=0.9).contains(&utilisation(&calculate(&KIND, light), "tipping.pushed")));
}

#[test]
fn a_post_that_overhangs_its_foot_fails() {
    let gantry = calculate(
        &KIND,
        json!({"post.section": "RHS 180x100x6.3", "foot.section": "SHS 100x100x5"}),
    );
    assert_close(utilisation(&gantry, "post.joint.width"), 1.8, 1e-9);
}

#[test]
fn a_fast_trolley_that_meets_its_stop_may_tip_it_over_that_end() {
    let head = |speed: u8| {
        let gantry = calculate(&KIND, json!({"trolley.speed": speed}));
        ["tipping.along_at_obstacle", "tipping.at_obstacle"]
            .map(|id| gantry.check(id).unwrap().demand.value)
    };
    let (usual, fast) = (head(20), head(60));
    assert_close(fast[0], 1.5 * 1.0 / (2.0 * 9.81), 1e-9);
    assert_eq!(fast[1], usual[1]);
}

/// A space frame with welded ends, calculated apart by a model, gives 82 MPa. With pins it has 43.
#[test]
fn a_welded_knee_brace_bends_with_the_side_pull_and_cracks() {
    let gantry = calculate(
        &KIND,
        json!({"knees": "braced", "section": "IPE 200", "post.section": "CFRHS 150x100x6",
        "stay.section": "CFSHS 25x25x3", "foot.section": "CFSHS 150x150x4", "brace.section": "CFSHS 40x40x3"}),
    );
    assert_results(&gantry, &[("rigid.brace.normal_range", 82.0)], 0.03);
    assert!(failing(&gantry).contains(&"rigid.brace.fatigue.normal".into()));
}
