use serde_json::json;

use super::KIND;
use crate::testing::*;

const G: f64 = 9.81e-3;

#[test]
fn the_moment_at_its_foot_is_that_of_the_load_and_the_boom() {
    let [light, heavy] = [500, 600].map(|it| {
        calculate(&KIND, json!({"load.mass": it, "winch.rating": 650, "hook.rating": 1000}))
    });
    assert_close(
        value(&heavy, "static.moment") - value(&light, "static.moment"),
        100.0 * G * 1.5,
        1e-6,
    );
    let own = value(&light, "static.moment") - 500.0 * G * 1.5;
    assert!((0.2..0.4).contains(&own), "{own}");
}

#[test]
fn the_strut_carries_the_moment_about_the_heel() {
    let inputs = json!({"site": "indoors", "code": "classic", "code.dynamic_factor": 1, "prop": "ram", "ram.luffing": 0});
    let davit = calculate(&KIND, inputs);
    // The heel is at 169.15 mm and the ram's head at 639.15 mm, 110 mm lower; the ram leans at 45°.
    let lever = (470.0 + 110.0) / 2_f64.sqrt();
    assert_close(value(&davit, "ram.force"), 500.0 * G * 1330.85 / lever, 0.05);
    assert_close(value(&davit, "ram.raised_factor"), 1.0, 1e-12);
    assert!(value(&calculate(&KIND, json!({"prop": "ram"})), "ram.raised_factor") > 1.1);
}

#[test]
fn wind_adds_to_the_foot_only_outdoors() {
    let [out, within] = ["outdoors", "indoors"].map(|it| calculate(&KIND, json!({"site": it})));
    let more = |id| value(&out, id) - value(&within, id);
    assert!(more("foot.moment") > 0.0 && more("foot.shear") >= value(&out, "davit.wind"));
    assert_close(value(&out, "wind.on_load"), 2.4 * 0.25 * 0.8, 1e-9);
}

#[test]
fn weak_small_parts_fail() {
    let weak = json!({
        "prop": "ram", "ram.rating": 10, "winch.rating": 250, "socket.depth": 100, "socket.section": "CHS 193.7x5",
        "heel.pin.diameter": 6, "axle.pin.diameter": 6, "prop_foot.lug.thickness": 2,
    });
    let failed = failing(&calculate(&KIND, weak));
    for id in ["ram.load", "winch.capacity", "bush.pressure", "socket.mouth"] {
        assert!(failed.contains(&id.into()), "{id}: {failed:?}");
    }
    for part in ["heel.pin", "axle.pin", "prop_foot.lug"] {
        assert!(failed.iter().any(|it| it.starts_with(part)), "{part}: {failed:?}");
    }
}

#[test]
fn a_davit_with_no_room_is_refused_by_what_to_change() {
    assert!(refusal(&KIND, json!({"socket.depth": 2000})).contains("(height)"));
    assert!(refusal(&KIND, json!({"reach": 600, "sheave.diameter": 315})).contains("(reach)"));
}

#[test]
#[cfg_attr(not(optimised), ignore = "slow")]
fn it_is_sized_over_its_usual_range() {
    assert_sizes_over(
        &KIND,
        json!({}),
        &[("load.mass", [100.0, 2000.0]), ("reach", [1000.0, 2500.0])],
        2,
    );
}

#[test]
fn the_foot_takes_the_masts_moment_of_second_order() {
    let job = json!({"load.mass": 1000, "reach": 800, "height": 4000, "site": "indoors"});
    let davit = calculate(&KIND, merged(job, json!({"mast.section": "CHS 168.3x6.3"})));
    let (foot, mast) = (value(&davit, "foot.moment"), value(&davit, "mast.peak_moment") / 1e3);
    assert!(foot > 0.99 * mast && foot > 1.45 * value(&davit, "static.moment"), "{foot} {mast}");
}

#[test]
fn ears_reach_the_round_mast_and_take_no_flat_doubler() {
    let davit = calculate(&KIND, json!({"heel.lug.thickness": 10, "mast.section": "CHS 168.3x4"}));
    // The pin is 85 mm from the mast, whose face is 22 mm further back at 57 mm from its middle.
    assert_close(value(&davit, "heel.lug.height"), 107.0, 1e-9);
    assert!(davit.plate("heel.seat.doubler").is_none());
    assert!(utilisation(&davit, "heel.seat.strength") > 1.0);
    let thin = calculate(&KIND, json!({"load.mass": 2000, "beam.section": "SHS 50x50x3.2"}));
    assert!(utilisation(&thin, "sheave.slot") > 1.0);
}

#[test]
fn a_pin_that_cannot_serve_is_still_one_that_fits_its_tube() {
    let davit = calculate(&KIND, json!({"load.mass": 750}));
    assert!(davit.checks.iter().all(|check| check.utilisation() < 3.0), "{:?}", failing(&davit));
}

#[test]
fn the_heel_takes_the_struts_whole_thrust_as_the_rope_stays_within_the_boom() {
    let davit = calculate(&KIND, json!({"load.mass": 1000, "reach": 1000, "site": "indoors"}));
    let thrust = value(&davit, "prop.force") * 0.5_f64.sqrt();
    assert!(value(&davit, "heel.joint.axial_force") > 0.98 * thrust);
}
