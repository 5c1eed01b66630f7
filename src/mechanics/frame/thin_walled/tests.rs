//! Closed forms, AISC's benchmarks, and tables that were model-calculated with cubic elements.

use std::f64::consts::PI;

use proptest::prelude::*;

use super::*;
use crate::mechanics::frame::Direction::{AboutX, AboutY, AboutZ, X, Y, Z};
use crate::mechanics::frame::{Direction, Force, Properties, Release, Vector};
use crate::testing::{assert_close, seeded};

/// E I_z and G J are 1, so that factors come in the units of the tables.
const UNIT: Properties =
    Properties { e: 1.0, g: 1.0, area: 1e9, i_strong: 1e4, i_weak: 1.0, j: 1.0, weight: 0.0 };
const DOWN: Vector = [0.0, 0.0, -1.0];

fn chain(points: &[Vector], properties: Properties) -> Frame {
    let mut frame = Frame { nodes: points.to_vec(), ..Frame::default() };
    (1..points.len()).for_each(|node| _ = frame.member(node - 1, node, properties));
    frame
}

fn on_forks(length: f64, properties: Properties) -> Frame {
    let mut frame = chain(&[[0.0; 3], [length, 0.0, 0.0]], properties);
    frame.fix(0, &[X, Y, Z, AboutX]);
    frame.fix(1, &[Y, Z, AboutX]);
    frame
}

fn cantilever(length: f64, properties: Properties) -> Frame {
    let mut frame = chain(&[[0.0; 3], [length, 0.0, 0.0]], properties);
    frame.fix(0, &Direction::ALL);
    frame
}

fn warping(warping_constant: f64) -> Walls {
    Walls { warping_constant, ..Walls::default() }
}

fn case(loads: &[Load]) -> LoadCase {
    LoadCase { loads: loads.to_vec(), self_weight: 0.0 }
}

fn point(at: f64, height: f64) -> Load {
    Load::Point { member: 0, at, force: DOWN, moment: [0.0; 3], height }
}

fn model(frame: &Frame, walls: &Walls, case: &LoadCase) -> Model {
    Model::new(frame, &vec![walls.clone(); frame.members.len()], case, Held::BySupports).unwrap()
}

fn lowest(model: &Model) -> f64 {
    model.buckling(1.0, model.tangent(1.0)).factor
}

fn factor(frame: &Frame, walls: &Walls, case: &LoadCase) -> f64 {
    lowest(&model(frame, walls, case))
}

fn peak(model: &Model, state: &Deformation, member: usize, force: Force) -> f64 {
    model.stations(state, member).iter().map(|it| it.force(force).abs()).fold(0.0, f64::max)
}

#[test]
fn columns_buckle_at_eulers_loads() {
    let push = case(&[Load::force(1, [-1.0, 0.0, 0.0])]);
    let with_head = |held: &[Direction]| {
        let mut frame = cantilever(1.0, UNIT);
        frame.fix(1, held);
        factor(&frame, &warping(0.0), &push)
    };
    assert_close(factor(&on_forks(1.0, UNIT), &warping(0.0), &push), PI * PI, 1e-5);
    assert_close(with_head(&[]), PI * PI / 4.0, 1e-5);
    assert_close(with_head(&[Y]), 20.1907, 1e-4);
    assert_close(with_head(&[Y, AboutZ]), 4.0 * PI * PI, 1e-3);
    let own_weight = case(&[Load::even(0, [-1.0, 0.0, 0.0], 0.0)]);
    assert_close(factor(&cantilever(1.0, UNIT), &warping(0.0), &own_weight), 7.837, 1e-4);
}

#[test]
fn a_released_end_buckles_as_a_pin() {
    let mut frame = cantilever(1.0, UNIT);
    frame.fix(1, &[Y, Z, AboutX, AboutY, AboutZ]);
    frame.members[0].releases = [Release::BALL; 2];
    let push = case(&[Load::force(1, [-1.0, 0.0, 0.0])]);
    assert_close(factor(&frame, &warping(0.1), &push), PI * PI, 1e-5);
}

#[test]
fn a_portal_sways_at_its_closed_form_load() {
    for (feet, expected) in [(&[X, Y, Z, AboutX, AboutZ][..], 1.8213), (&Direction::ALL, 7.3792)] {
        let corners = [[0.0; 3], [0.0, 0.0, 1.0], [1.0, 0.0, 1.0], [1.0, 0.0, 0.0]];
        let mut frame =
            chain(&corners, Properties { i_strong: 1.0, i_weak: 100.0, j: 100.0, ..UNIT });
        [0, 3].into_iter().for_each(|foot| frame.fix(foot, feet));
        let loads = case(&[Load::force(1, DOWN), Load::force(2, DOWN)]);
        assert_close(factor(&frame, &warping(0.0), &loads), expected, 1e-4);
    }
}

#[test]
fn columns_twist_and_couple_twist_with_flexure() {
    let section = Properties { area: 1.0, i_strong: 2.0, j: 3.0, ..UNIT };
    let (frame, push) = (on_forks(1.0, section), case(&[Load::force(1, [-1.0, 0.0, 0.0])]));
    assert_close(factor(&frame, &warping(0.1), &push), (3.0 + 0.1 * PI * PI) / 3.0, 1e-4);
    // The shear centre lies on the weak axis of a tee, and on the strong one of a channel.
    for (shear_centre, flexural) in [([0.0, 2.0], PI * PI), ([2.0, 0.0], 2.0 * PI * PI)] {
        let (torsional, h) = ((3.0 + 5.0 * PI * PI) / 7.0, 3.0 / 7.0);
        let sum = flexural + torsional;
        let coupled = (sum - (sum * sum - 4.0 * h * flexural * torsional).sqrt()) / (2.0 * h);
        assert_close(factor(&frame, &Walls { shear_centre, ..warping(5.0) }, &push), coupled, 1e-4);
    }
}

#[test]
fn a_uniform_moment_tips_a_beam_sooner_with_its_small_flange_pressed() {
    for (wagner, sense) in [(0.0, 1.0), (-0.4, 1.0), (-0.4, -1.0)] {
        let ends = LoadCase::default().moment(0, [0.0, sense, 0.0]).moment(1, [0.0, -sense, 0.0]);
        let walls = Walls { monosymmetry: [wagner, 0.0], ..warping(0.25) };
        let (euler, help) = (PI * PI, -sense * wagner / 2.0);
        let expected = euler * (help + (help * help + 0.25 + 1.0 / euler).sqrt());
        assert_close(factor(&on_forks(1.0, UNIT), &walls, &ends), expected, 1e-5);
    }
}

#[test]
fn beams_without_warping_tip_at_prandtls_loads() {
    let (none, even) = (warping(0.0), case(&[Load::even(0, DOWN, 0.0)]));
    let (forks, arm) = (on_forks(1.0, UNIT), cantilever(1.0, UNIT));
    assert_close(factor(&forks, &none, &case(&[point(0.5, 0.0)])), 16.936, 1e-3);
    assert_close(factor(&forks, &none, &even), 28.315, 1e-3);
    assert_close(factor(&arm, &none, &case(&[Load::force(1, DOWN)])), 4.0126, 1e-3);
    assert_close(factor(&arm, &none, &even), 12.854, 1e-3);
}

#[test]
fn the_height_of_a_load_counts_on_forks_and_on_a_cantilever() {
    let on_forks_table = [
        (0.4, [51.39, 86.85, 145.83], [93.24, 144.14, 222.61]),
        (4.0, [20.18, 31.90, 50.11], [36.31, 52.96, 77.19]),
        (16.0, [15.43, 21.76, 30.50], [27.34, 36.15, 47.75]),
        (80.0, [14.92, 18.07, 21.79], [25.88, 30.09, 34.96]),
        (400.0, [15.67, 17.18, 18.81], [26.74, 28.69, 30.77]),
    ];
    let heights = |ratio: f64| [1.0, 0.0, -1.0].map(|side| side / ratio.sqrt());
    for (ratio, central, even) in on_forks_table {
        for (at, height) in heights(ratio).into_iter().enumerate() {
            let under = |load| factor(&on_forks(1.0, UNIT), &warping(1.0 / ratio), &case(&[load]));
            assert_close(under(point(0.5, height)), central[at], 2e-3);
            assert_close(under(Load::even(0, DOWN, height)), even[at], 2e-3);
        }
    }
    let cantilevers = [
        (0.1, [9.48, 44.34, 87.90]),
        (1.0, [3.97, 15.71, 28.24]),
        (4.0, [3.48, 9.75, 14.82]),
        (10.0, [3.78, 7.61, 10.17]),
        (40.0, [4.28, 5.69, 6.62]),
    ];
    for (ratio, expected) in cantilevers {
        for (height, expected) in heights(ratio).into_iter().zip(expected) {
            let tip =
                Load::Node { node: 1, force: DOWN, moment: [0.0; 3], height: Some((0, height)) };
            let found = factor(&cantilever(1.0, UNIT), &warping(1.0 / ratio), &case(&[tip]));
            assert_close(found, expected, 2e-3);
        }
    }
}

/// Argyris's right-angled frame needs the rotations at its corner to second order. Its critical tip
/// load of 1.088 N is recalled; the critical end moments of the hinged one are π √(EI GJ) / L.
#[test]
fn a_right_angled_frame_tips_at_its_known_loads() {
    let (e, b, t) = (71_240.0, 30.0, 0.6_f64);
    let strip = Properties {
        e,
        g: e / 2.62,
        area: b * t,
        i_strong: t * b * b * b / 12.0,
        i_weak: b * t.powi(3) / 12.0,
        j: b * t.powi(3) / 3.0,
        weight: 0.0,
    };
    let mut frame = chain(&[[0.0; 3], [240.0, 0.0, 0.0], [240.0, 0.0, 240.0]], strip);
    frame.fix(0, &Direction::ALL);
    let tip = case(&[Load::force(2, [1.0, 0.0, 0.0])]);
    assert_close(factor(&frame, &warping(0.0), &tip), 1.088, 2e-3);

    let half = 240.0 / 2_f64.sqrt();
    let mut frame = chain(&[[-half, 0.0, 0.0], [0.0, 0.0, half], [half, 0.0, 0.0]], strip);
    frame.fix(0, &[X, Y, Z, AboutX, AboutZ]);
    frame.fix(2, &[Y, Z, AboutX, AboutZ]);
    let ends = LoadCase::default().moment(0, [0.0, 1.0, 0.0]).moment(2, [0.0, -1.0, 0.0]);
    let expected = PI * (e * strip.i_weak * strip.g * strip.j).sqrt() / 240.0;
    assert_close(factor(&frame, &warping(0.0), &ends), expected, 1e-3);
}

#[test]
fn a_clamped_shaft_buckles_under_torque_alone() {
    let points = [0.0, 0.5, 1.0].map(|x| [x, 0.0, 0.0]);
    let mut frame = chain(&points, Properties { i_strong: 1.0, ..UNIT });
    frame.fix(0, &Direction::ALL);
    frame.fix(2, &[Y, Z, AboutY, AboutZ]);
    let torque = LoadCase::default().moment(2, [1.0, 0.0, 0.0]);
    // Twice the first root of tan x = x.
    assert_close(factor(&frame, &warping(0.0), &torque), 2.0 * 4.4934, 1e-3);
}

#[test]
fn braces_against_twist_shorten_the_wave() {
    let ends = LoadCase::default().moment(0, [0.0, 1.0, 0.0]).moment(1, [0.0, -1.0, 0.0]);
    let braced = Walls { twist_braces: vec![1.0, 2.0], ..warping(0.25) };
    let one_bay = factor(&on_forks(1.0, UNIT), &warping(0.25), &ends);
    assert_close(factor(&on_forks(3.0, UNIT), &braced, &ends), one_bay, 1e-4);
}

/// W18x50, in kip and inches, on rigid lugs.
#[test]
fn a_hanging_beam_buckles_by_the_heights_of_its_hook_and_loads() {
    let beam = Properties {
        e: 29e3,
        g: 11.2e3,
        area: 14.7,
        i_strong: 800.0,
        i_weak: 40.1,
        j: 1.24,
        weight: 0.0,
    };
    let lug = Properties { area: 1e3, i_strong: 1e5, i_weak: 1e5, j: 1e5, ..beam };
    let critical_moment = |span: f64, above: f64, below: f64| {
        let mut frame = chain(&[-0.5, 0.0, 0.5].map(|side| [side * span, 0.0, 0.0]), beam);
        let mut lug_from = |node: usize, height: f64| {
            let end = (height != 0.0).then(|| frame.node(plus(frame.nodes[node], -height, DOWN)));
            end.inspect(|&end| _ = frame.member(node, end, lug)).unwrap_or(node)
        };
        let (hook, ends) = (lug_from(1, above), [lug_from(0, -below), lug_from(2, -below)]);
        frame.fix(hook, &[X, Y, Z]);
        frame.fix(0, &[Y]);
        let mut walls = vec![Walls::default(); frame.members.len()];
        walls[..2].fill(warping(3040.0));
        let loads = case(&ends.map(|end| Load::force(end, DOWN)));
        lowest(&Model::new(&frame, &walls, &loads, Held::ByGravity).unwrap()) * span / 2.0
    };
    let table = [
        (12.0, 12.0, [4564.0, 2134.0, 1252.0]),
        (12.0, 0.0, [2833.0, 1266.0, 715.0]),
        (3.0, 0.0, [726.0, 323.0, 182.0]),
        (12.0, -9.0, [436.0, 228.0, 143.0]),
    ];
    for (above, below, moments) in table {
        for (span, expected) in [240.0, 360.0, 480.0].into_iter().zip(moments) {
            assert_close(critical_moment(span, above, below), expected, 5e-3);
        }
    }
    assert_eq!(critical_moment(240.0, 12.0, -13.0), 0.0);
}

/// The closed forms behind the two cases of the commentary to AISC 360, C2.1.
#[test]
fn second_order_meets_aiscs_benchmarks() {
    let (length, rigidity) = (336.0, 29e3 * 484.0);
    let section = Properties {
        e: 29e3,
        g: 11.2e3,
        area: 14.1,
        i_strong: 484.0,
        i_weak: 484.0,
        j: 1e3,
        weight: 0.0,
    };
    let solve = |frame: &Frame, loads: &[Load], halves: usize| {
        let model = model(frame, &warping(0.0), &case(loads));
        let state = model.second_order(&model.tangent(1.0).unwrap(), Vec::new()).unwrap();
        let deflection = -model.movements(&state, 0, 2)[halves].0[2];
        (peak(&model, &state, 0, Force::MomentStrong), deflection, model.reactions(&state)[0])
    };
    for push in [150.0_f64, 300.0, 450.0] {
        let (w, u) = (0.2 / 12.0, length / 2.0 * (push / rigidity).sqrt());
        let loads = [Load::even(0, [0.0, 0.0, -w], 0.0), Load::force(1, [-push, 0.0, 0.0])];
        let (moment, deflection, _) = solve(&on_forks(length, section), &loads, 1);
        let secant = 1.0 / u.cos();
        assert_close(moment, w * length.powi(2) / 4.0 * (secant - 1.0) / (u * u), 1e-4);
        let linear = w * length.powi(4) / (32.0 * rigidity);
        assert_close(deflection, linear * (2.0 * secant - 2.0 - u * u) / u.powi(4), 1e-4);
    }
    for push in [100.0_f64, 150.0, 200.0] {
        let u = length * (push / rigidity).sqrt();
        let loads = [Load::force(1, [-push, 0.0, -1.0])];
        let (moment, deflection, base) = solve(&cantilever(length, section), &loads, 2);
        assert_close(moment, length * u.tan() / u, 1e-4);
        assert_close(-base[4], length * u.tan() / u, 1e-4);
        assert_close(base[2], 1.0, 1e-9);
        assert_close(deflection, length.powi(3) * (u.tan() - u) / (rigidity * u.powi(3)), 1e-4);
    }
}

#[test]
fn tension_relieves_bending() {
    let loads = case(&[point(0.5, 0.0), Load::force(1, [9e4, 0.0, 0.0])]);
    let model = model(&on_forks(1.0, UNIT), &warping(0.0), &loads);
    let state = model.second_order(&model.tangent(1.0).unwrap(), Vec::new()).unwrap();
    assert_close(peak(&model, &state, 0, Force::MomentStrong), 1.5_f64.tanh() / 6.0, 2e-3);
}

#[test]
fn restrained_warping_follows_vlasov() {
    for decay in [0.05, 0.3, 2.0_f64] {
        let walls = warping(decay * decay);
        let torque = LoadCase::default().moment(1, [1.0, 0.0, 0.0]);
        let arm = model(&cantilever(1.0, UNIT), &walls, &torque);
        let (root, lever) = (arm.stations(arm.first_order(), 0)[0], decay * (1.0 / decay).tanh());
        assert_close(root.bimoment.abs(), lever, 1e-3);
        assert_close(root.warping_torque, 1.0, 1e-6);
        assert_close(arm.displacement(arm.first_order(), 1)[3], 1.0 - lever, 1e-6);

        let moment = [2.0, 0.0, 0.0];
        let central = Load::Point { member: 0, at: 1.0, force: [0.0; 3], moment, height: 0.0 };
        let span = model(&on_forks(2.0, UNIT), &walls, &case(&[central]));
        let bimoments =
            span.stations(span.first_order(), 0).into_iter().map(|it| it.bimoment.abs());
        assert_close(bimoments.fold(0.0, f64::max), lever, 1e-3);
    }
}

#[test]
fn every_mode_is_found_with_its_member_even_where_factors_repeat() {
    let mut frame = Frame::default();
    let mut loads = LoadCase::default();
    for (x, height) in [(0.0, 1.0), (1.0, 1.0), (2.0, 1.0), (3.0, 0.8)] {
        let (foot, head) = (frame.node([x, 0.0, 0.0]), frame.node([x, 0.0, height]));
        frame.member(foot, head, UNIT);
        frame.fix(foot, &Direction::ALL);
        loads = loads.force(head, DOWN);
    }
    let model = model(&frame, &warping(0.0), &loads);
    let buckling = model.buckling(1.0, model.tangent(1.0));
    let (modes, clear) = model.modes(&buckling, 10.0, 20);
    assert_eq!((modes.len(), clear), (4, 10.0));
    for (mode, height) in modes.iter().zip([1.0, 1.0, 1.0, 0.8]) {
        assert_close(mode.factor, (PI / (2.0 * height)).powi(2), 1e-4);
    }
    let last = model.shares(&modes[3])[3];
    assert!(last.driving > 0.999 && last.straining[0] < 1e-3 * last.straining[1]);
    assert_close(model.modes(&buckling, 10.0, 2).1, PI * PI / 4.0, 2e-3);
}

#[test]
fn a_tie_never_buckles() {
    let pull = case(&[Load::force(1, [1.0, 0.0, 0.0])]);
    assert_eq!(factor(&on_forks(1.0, UNIT), &warping(0.1), &pull), HIGHEST_FACTOR);
    assert_eq!(factor(&on_forks(1.0, UNIT), &warping(0.1), &case(&[])), HIGHEST_FACTOR);
}

const GIRDER: Properties = Properties {
    e: 2.1e11,
    g: 8.1e10,
    area: 5e-3,
    i_strong: 8e-5,
    i_weak: 6e-6,
    j: 2e-7,
    weight: 0.0,
};

/// A crooked arch in space, clamped at both ends, with a force on each inner node.
fn arch() -> impl Strategy<Value = (Frame, LoadCase)> {
    let offset = || prop::array::uniform3(-1.0..1.0);
    prop::collection::vec((offset(), offset(), -3.0..3.0), 4..7).prop_map(|rows| {
        let places: Vec<Vector> = (0..)
            .zip(&rows)
            .map(|(at, row)| plus([3.0 * f64::from(at), 0.0, 0.0], 1.0, row.0))
            .collect();
        let mut frame = chain(&places, GIRDER);
        frame.members.iter_mut().zip(&rows).for_each(|(member, row)| member.roll = row.2);
        [0, rows.len() - 1].into_iter().for_each(|end| frame.fix(end, &Direction::ALL));
        let force = |node: usize| Load::force(node, rows[node].1.map(|it| 1e4 * it));
        (frame, case(&(1..rows.len() - 1).map(force).collect::<Vec<_>>()))
    })
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn splitting_reversing_or_turning_changes_nothing((frame, loads) in arch(), share in 0.1..0.9) {
        let walls = warping(1.3e-7);
        let whole = factor(&frame, &walls, &loads);

        let mut split = frame.clone();
        let middle = split.node(frame.point_on(1, share * frame.length(1)));
        split.members.push(split.members[1]);
        split.members[1].to = middle;
        split.members.last_mut().unwrap().from = middle;
        split.members.reverse();
        assert_close(factor(&split, &walls, &loads), whole, 2e-3);

        let turned = frame.turned_about([0.0; 3], [0.0, PI / 2.0, 0.0]);
        let turn = |load: &Load| match *load {
            Load::Node { node, force: [x, y, z], .. } => Load::force(node, [z, y, -x]),
            other => other,
        };
        let turned_loads = case(&loads.loads.iter().map(turn).collect::<Vec<_>>());
        assert_close(factor(&turned, &walls, &turned_loads), whole, 1e-4);
    }

    #[test]
    fn without_warping_first_order_is_the_linear_solvers((frame, loads) in arch(), at in 0.05..0.9) {
        let (mut frame, mut loads) = (frame, loads);
        frame.members[1].releases[0] = Release::HINGE;
        let at = at * frame.length(1);
        let (force, moment) = ([1e3, -2e3, 3e3], [4e2, 5e2, -6e2]);
        loads.loads.push(Load::Point { member: 1, at, force, moment, height: 0.0 });
        let intensities = [force, moment];
        loads.loads.push(Load::Line { member: 1, stretch: [at / 2.0, 1.1 * at], intensities, height: 0.0 });
        let (model, linear) = (model(&frame, &warping(0.0), &loads), frame.solve(&loads).unwrap());
        for (found, expected) in model.reactions(model.first_order())[0].into_iter().zip(linear.reaction(0)) {
            prop_assert!((found - expected).abs() < 1e-2, "{found} is not {expected}");
        }
        let member = linear.member(1).unwrap();
        for force in [Force::Torsion, Force::MomentStrong, Force::MomentWeak] {
            assert_close(peak(&model, model.first_order(), 1, force), member.abs_max(force), 1e-6);
        }
        let step = (20.0 * at / frame.length(1)).round();
        let (at, moved) = (frame.length(1) * step / 20.0, model.movements(model.first_order(), 1, 20)[step as usize].0);
        prop_assert!(norm(plus(moved, -1.0, member.displacement_at(at))) < 1e-2 * norm(moved));
    }
}
