use super::prelude::*;
use super::*;
use crate::testing::*;

fn check_of(demand: f64, resistance: f64) -> Check {
    let work = |c: &mut Calc| {
        c.check("part.strength", N, N.of(demand), N.of(resistance), Source::MECHANICS);
        Ok(())
    };
    run(work).unwrap().checks.remove(0)
}

fn fault_of(unit: Unit, formula: impl Fn() -> Term) -> &'static str {
    let work = |c: &mut Calc| {
        c.step("part.value", "x", unit, formula());
        Ok(())
    };
    run(work).unwrap_err().message.key
}

#[test]
fn torque_times_shaft_speed_is_power() {
    assert_close((NM.of(20.0) * RPM.of(1500.0)).to(W), 3141.5927, 1e-7);
    assert_close((W.of(3141.5927) / RPM.of(1500.0)).to(NM), 20.0, 1e-7);
}

#[test]
fn revolutions_are_never_dropped_silently() {
    assert_eq!(fault_of(M_S, || pi() * M.of(0.4) * RPM.of(60.0)), "step.wrong_dimension");
    assert_close(
        (M.of(0.2) * RPM.of(60.0)).per_radian().to(M_S),
        0.4 * std::f64::consts::PI,
        1e-12,
    );
}

#[test]
fn mixed_dimensions_give_no_result() {
    assert_eq!(fault_of(N, || N.of(1.0) + MM.of(1.0)), "step.clash");
    assert_eq!(fault_of(N, || (N.of(1.0) + MM.of(1.0)).max(N.of(2.0))), "step.clash");
    assert_eq!(fault_of(ONE, || MM.of(4.0).sqrt()), "step.clash");
    assert_eq!(fault_of(ONE, || MM.of(4.0).sin()), "step.clash");
    assert_eq!(fault_of(ONE, || MM.of(4.0).pow(1e12)), "step.clash");
    assert_eq!(fault_of(MPA, || N.of(1.0) / MM.of(1.0)), "step.wrong_dimension");
    assert_eq!(N.of(1.0).partial_cmp(&MM.of(2.0)), None);
}

#[test]
fn a_failed_operand_is_never_hidden() {
    assert_eq!(fault_of(ONE, || ONE.of(-1.0).sqrt().max(1.0)), "step.not_finite");
    assert_eq!(fault_of(ONE, || ONE.of(-1.0).sqrt().pow(0.0)), "step.not_finite");
    assert_eq!(fault_of(ONE, || ONE.of(1.0) / 0.0), "step.not_finite");
}

#[test]
fn a_check_passes_up_to_its_limit_and_no_further() {
    assert!(check_of(0.0, 1.0).passes());
    assert!(check_of(0.1 + 0.2, 0.3).passes());
    assert!(!check_of(1.000_000_001, 1.0).passes());
    assert_eq!(check_of(3.0, 4.0).utilisation(), 0.75);
}

#[test]
fn a_check_without_sound_numbers_fails_with_its_cause() {
    let (infinite, nan) = (f64::INFINITY, f64::NAN);
    let cases = [
        (1.0, 0.0),
        (0.0, 0.0),
        (1.0, -5.0),
        (-1.0, -5.0),
        (1.0, infinite),
        (1.0, nan),
        (-1.0, 5.0),
        (nan, 5.0),
    ];
    for (demand, resistance) in cases {
        let check = check_of(demand, resistance);
        assert!(!check.passes() && check.utilisation().is_finite() && check.cause().is_some());
    }
}

#[test]
fn a_fit_governs_only_when_it_fails() {
    let governing = |size: f64| {
        let calculation = run(|c| {
            c.fits("part.fit", MM.of(size), MM.of(10.0));
            c.check("part.strength", N, N.of(1.0), N.of(2.0), Source::MECHANICS);
            Ok(())
        });
        calculation.unwrap().governing().unwrap().name.id()
    };
    assert_eq!([governing(10.0), governing(11.0)], ["part.strength", "part.fit"]);
}

#[test]
fn an_instance_renames_an_elements_ids() {
    let calculation = run(|c| {
        c.named("gearbox_key", |c| c.step("key.pressure", "p", MPA, MPA.of(2.0)));
        c.step(Name::with_item("node.#.dx", "a"), "u", MM, MM.of(1.0));
        Ok(())
    });
    let ids: Vec<String> = calculation.unwrap().results().map(|step| step.name.id()).collect();
    assert_eq!(ids, ["gearbox_key.pressure", "node.a.dx"]);
}

#[test]
fn a_cause_is_given_only_where_the_numbers_do_not_explain_a_failure() {
    let cause = |check: &Check| check.cause().map(|cause| cause.key);
    assert_eq!(cause(&check_of(1.0, 0.0)), Some("check.no_resistance"));
    assert_eq!(cause(&check_of(f64::INFINITY, 1.0)), Some("check.no_demand"));
    assert_eq!(cause(&check_of(2.0, 1.0)), None);
    assert_eq!(cause(check_of(2.0, 1.0).fails_as("part.slips")), Some("part.slips"));
    assert_eq!(cause(check_of(1.0, 2.0).fails_as("part.slips")), None);
}

#[test]
fn a_utilisation_is_never_endless_or_a_negative_zero() {
    assert_eq!(check_of(1e300, 1e-300).utilisation(), f64::MAX);
    assert!(check_of(-0.0, 1.0).utilisation().is_sign_positive());
}
