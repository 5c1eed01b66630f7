//! Ranges of stress against closed forms.

use serde_json::{Value as Json, json};

use crate::analysis::Analysis;
use crate::calc::prelude::*;
use crate::calc::{Calculation, NoteKind};
use crate::catalogue::materials::{self, STEEL};
use crate::catalogue::sections::Process;
use crate::codes::{Code, Scope};
use crate::elements::joints::weld::{Joint, Pattern, WeldLoads};
use crate::elements::material;
use crate::kinds::find;
use crate::mechanics::frame::Direction;
use crate::mechanics::section::Shape;
use crate::structure::{Member, Nature, Part, Section, Structure};
use crate::testing::*;

/// With 1 t on its trolley, and 1.2 on that for fatigue.
fn beam(inputs: Json) -> Calculation {
    let usual = json!({"code": "en-13001", "code.dynamic_factor": 1.2, "section": "IPE 300", "loads": [],
        "trolley.mass": 1000});
    calculate(find("beam").unwrap(), merged(usual, inputs))
}

/// In kN·m.
fn moment_range(beam: &Calculation) -> f64 {
    value(beam, "beam.fatigue.range") * value(beam, "beam.modulus") / 1e6
}

fn lists_fatigue(calculation: &Calculation) -> bool {
    calculation.omissions.contains(&LimitState::Fatigue.key())
}

#[test]
fn a_trolley_swings_a_span_by_its_own_moment_and_the_weight_does_not() {
    assert_close(moment_range(&beam(json!({}))), 1.2 * 9.81 * 6.0 / 4.0, 1e-6);
    let two_wheels = 1.2 * 9.81 * (6.0_f64 - 0.5).powi(2) / (4.0 * 6.0);
    assert_close(moment_range(&beam(json!({"trolley.wheelbase": 1000}))), two_wheels, 1e-3);
    let halved = beam(json!({"code": "en-1993"}));
    assert_close(moment_range(&halved), 1.1 * 9.81 * 6.0 / 4.0, 1e-6);
}

#[test]
fn an_overhang_adds_its_hogging_to_the_range_in_the_span() {
    let overhung = beam(json!({"length": 7000}));
    // At x the range is P x (L - x + a) / L, which peaks at x = (L + a) / 2.
    assert_close(moment_range(&overhung), 1.2 * 9.81 * 49.0 / 24.0, 4e-3);
}

#[test]
fn each_live_case_comes_and_goes_by_itself() {
    let loads = json!([{"type": "point", "x": 3000, "force": 8000, "case": "a"},
        {"type": "point", "x": 3000, "force": -2000, "case": "b"}, {"type": "point", "x": 3000, "force": 9000}]);
    assert_close(
        moment_range(&beam(json!({"trolley.mass": 0, "loads": loads}))),
        1.2 * 10.0 * 1.5,
        1e-6,
    );
}

#[test]
fn fatigue_is_listed_as_not_checked_only_where_it_is_not() {
    for (id, inputs) in [
        ("beam", json!({"section": "IPE 300"})),
        ("frame", json!({})),
        ("lug", json!({})),
        ("weld", json!({})),
    ] {
        let kind = find(id).unwrap();
        let inputs =
            merged(kind.mended.map_or(json!({}), |it| serde_json::from_str(it).unwrap()), inputs);
        for (code, cycles) in codes_of(kind).into_iter().flat_map(|it| [(it, 1e3), (it, 1e6)]) {
            let found = calculate(
                kind,
                merged(inputs.clone(), json!({"code": code, "fatigue.cycles": cycles})),
            );
            let is_checked =
                found.checks.iter().any(|it| it.limit_state == Some(LimitState::Fatigue));
            let is_exempt = found
                .notes
                .iter()
                .any(|it| it.kind == NoteKind::NotApplicable && it.message.key == "fatigue.exempt");
            assert_eq!(lists_fatigue(&found), code == "classic", "{id}, {code}");
            assert_eq!(is_checked || is_exempt, code != "classic", "{id}, {code}");
            assert!(!is_exempt || cycles == 1e3 && !is_checked, "{id}, {code}");
        }
    }
}

#[test]
fn aluminium_has_no_proof_of_fatigue() {
    let weld =
        calculate(find("weld").unwrap(), json!({"code": "en-1993", "joint.material": "6060-T66"}));
    assert!(lists_fatigue(&weld) && !weld.is_checked());
}

/// A round post of 2 m with a weightless arm of 1 m, or the same post hung from a hook.
struct Post {
    code: Code,
    hangs: bool,
}

static POST: Kind = Kind::calculator::<Post>("post");

impl Model for Post {
    fn read(form: &mut Form) -> Self {
        Self { code: Code::read(form, Scope::Crane), hangs: form.switch("hangs") }
    }

    fn calculate(&self, c: &mut Calc) -> Outcome {
        let (shape, k) =
            (Shape::RoundTube { diameter: 200.0, wall: 10.0 }, self.code.safety_factor);
        let section = Section::of(shape, Process::HotRolled, shape.properties().unwrap(), STEEL);
        let strength = material::unnamed(materials::find("S355").unwrap(), section.thickness, k);
        let mut s = Structure::new(k);
        let (foot, head, tip) = ([0.0; 3], [0.0, 0.0, 2.0], [1.0, 0.0, 2.0]);
        let part = s.part(Part::new("post", Member { section, strength }));
        s.piece(part, &[foot, head]);
        let hoisted = s.action(Nature::Hoisted);
        if self.hangs {
            s.hang(head);
            s.act(hoisted, foot, [0.0, 0.0, -1e4]);
        } else {
            s.fix(foot, &Direction::ALL);
            s.link(head, tip);
            s.act(hoisted, tip, [0.0, 0.0, -1e4]);
            let [drive, buffer] = [Nature::Inertia, Nature::Buffer].map(|it| s.action(it));
            s.act(drive, head, [0.0, 1e3, 0.0]);
            s.act(buffer, head, [5e3, 0.0, 0.0]);
        }
        s.combinations = self.code.combinations(c, &s.actions);
        let analysis = Analysis::check(c, &self.code, &s, "hangs")?;
        let pattern = Pattern::Ring { diameter: section.height };
        let joint = Joint { pattern, thickness: section.thickness, strength, is_lap: false };
        // The head has the greater share of its force in the range, but the foot the greater moments.
        let code = self.code.cycling(analysis.cycle_at(&[(0, 0), (0, 1)]));
        c.within("end", |c| code.weld(c, &joint, MM.of(5.0), &WeldLoads::default()))?;
        Ok(())
    }
}

#[test]
fn a_drive_reverses_a_buffer_does_not_count_and_joints_get_their_ranges() {
    let post = calculate(&POST, json!({"code.dynamic_factor": 1.0}));
    let (area, modulus) = (5969.0, 270_098.0);
    // In N·mm: 10e6 from the load, and 2e6 each way from the drive, at right angles to it.
    let moment = f64::hypot(10e6, 4e6);
    assert_results(&post, &[("post.fatigue.range", 1e4 / area + moment / modulus)], 5e-3);
    let flow = 1e4 / (200.0 * pi().si()) + moment / (1e4 * pi().si());
    assert_results(
        &post,
        &[("end.weld.root.fatigue.range", flow / 5.0), ("end.weld.toe.fatigue.range", flow / 10.0)],
        1e-6,
    );
    // The drive is as strong with an empty hook, so light lifts help less than they otherwise would.
    let full = calculate(&POST, json!({"code.dynamic_factor": 1.0, "fatigue.typical_load": 100}));
    let helped = value(&post, "post.fatigue.damage") / value(&full, "post.fatigue.damage");
    let typical = 0.6 + 0.4 * 4e6 / modulus / value(&post, "post.fatigue.range");
    assert_close(helped, (0.1 + 0.9 * typical.powi(3)).cbrt(), 1e-4);
}

#[test]
fn what_hangs_is_set_down_so_its_own_weight_comes_and_goes_too() {
    let post = calculate(&POST, json!({"code.dynamic_factor": 1.0, "hangs": true}));
    let weight = 5969e-6 * 7850.0 * 9.81 * 2.0;
    assert_results(&post, &[("post.fatigue.range", (1e4 + weight) / 5969.0)], 1e-3);
}

#[test]
fn a_flange_takes_the_wheels_with_the_beam_whatever_factor_is_typed() {
    let typed = json!([{"permanent": 0, "a": 1}, {"permanent": 1, "a": 0, "use": "deflection"}]);
    let weightless = json!({"self_weight": "ignored", "trolley.wheel_inset": 7.145});
    for inputs in [weightless.clone(), merged(weightless, json!({"combinations": typed}))] {
        let found = beam(inputs);
        // At a tenth of the outstand the factors are 2.303 along and 1.898 across.
        let local = 1.2 * 9810.0 / 4.0 / 10.7_f64.powi(2);
        let along = 2.303 * local + value(&found, "beam.fatigue.range");
        let expected = [
            ("trolley.along.fatigue.range", along),
            ("trolley.across.fatigue.range", 1.898 * local),
        ];
        assert_results(&found, &expected, 1e-3);
        assert!(!lists_fatigue(&found));
    }
    assert!(lists_fatigue(&beam(json!({"trolley.running": "top"}))));
}

#[test]
fn a_lug_swings_by_its_working_load_under_every_code() {
    let lug = find("lug").unwrap();
    for (code, factor) in [
        ("en-1993", 1.125),
        ("en-13001", 1.25),
        ("en-13155", 1.25),
        ("asme-bth-1", 1.0),
        ("aisc-360-lrfd", 1.0),
    ] {
        let found = calculate(
            lug,
            json!({"code": code, "fatigue.cycles": 1e5, "lug.angle": 0, "lug.side_angle": 0}),
        );
        // 20 kN on a plate of 20 mm, with 37 mm beside its hole and a base of 150 mm.
        let areas = [
            ("lug.fatigue.range", 2.0 * 37.0 * 20.0),
            ("weld.toe.fatigue.range", 150.0 * 20.0),
            ("weld.root.fatigue.range", 2.0 * 138.0 * 6.0),
            ("pin.fatigue.shear_range", 2.0 * 490.87),
        ];
        assert_results(&found, &areas.map(|(id, area)| (id, factor * 20e3 / area)), 1e-4);
    }
}

#[test]
fn a_weld_swings_by_the_share_that_is_typed() {
    let range = |share, id| {
        let inputs = json!({"code": "aisc-360-asd", "fatigue.cycles": 1e5, "fatigue.share": share,
            "joint.pattern": "two-lines", "load.normal": 0, "load.moment": 0});
        value(&calculate(find("weld").unwrap(), inputs), id)
    };
    // The design force holds an impact of a quarter, which fatigue leaves out.
    assert_close(range(100, "weld.lap.fatigue.range"), 8000.0 / 1.25 / (60.0 * 5.0), 1e-9);
    assert_close(
        range(200, "weld.root.fatigue.shear_range"),
        2.0 * 8000.0 / 1.25 / (2.0 * 94.0 * 3.0),
        1e-9,
    );
}

#[test]
fn design_category_a_is_only_for_few_lifts() {
    let lug = |cycles| {
        let inputs = json!({"code": "asme-bth-1", "code.category": "A", "fatigue.cycles": cycles});
        failing(&calculate(find("lug").unwrap(), inputs))
            .contains(&"fatigue.design_category".into())
    };
    assert!(!lug(20_000) && lug(20_001));
}
