//! From checks to a verdict, and what a calculation keeps at each level of detail.

use crate::calc::drawing::View;
use crate::calc::prelude::*;
use crate::calc::{Calculation, Detail, Nature, NoteKind, Origin};
use crate::testing::*;

fn written(work: impl FnOnce(&mut Calc)) -> Outcome<Calculation> {
    run(|c| {
        work(c);
        Ok(())
    })
}

fn load(c: &mut Calc, name: &'static str, utilisation: f64) {
    c.check(name, N, N.of(utilisation), N.of(1.0), Source::MECHANICS);
}

#[test]
fn one_failing_check_or_a_missing_block_fails_the_whole() {
    let of = |utilisations: [f64; 3]| {
        written(|c| utilisations.into_iter().for_each(|it| load(c, "part.strength", it))).unwrap()
    };
    assert!(of([0.2, 1.0, 0.0]).passes());
    for utilisations in [[1.01, 0.5, 0.5], [0.5, 1.01, 0.5], [0.5, 0.5, f64::NAN]] {
        assert!(!of(utilisations).passes(), "{utilisations:?}");
    }
    assert!(!Calculation { is_partial: true, ..of([0.5; 3]) }.passes());
}

#[test]
fn the_first_of_the_worst_checks_governs_the_whole_and_each_group() {
    let calculation = written(|c| {
        c.group("arm");
        load(c, "arm.shear", 0.3);
        load(c, "arm.bending", 0.6);
        c.group("post");
        load(c, "post.bending", 0.9);
        load(c, "post.buckling", 0.9);
    })
    .unwrap();
    let governing = |group| calculation.governing_in(group).map(|check| check.name.id());
    assert_eq!(calculation.governing().unwrap().name.id(), "post.bending");
    assert_eq!(governing("arm").as_deref(), Some("arm.bending"));
    assert_eq!(governing("base"), None);
}

#[test]
fn a_check_is_of_strength_unless_it_says_otherwise() {
    let calculation = written(|c| {
        load(c, "part.strength", 0.5);
        c.check("part.sag", MM, MM.of(1.0), MM.of(2.0), Source::MECHANICS).service();
        c.fits("part.fit", MM.of(1.0), MM.of(2.0));
    });
    let natures: Vec<_> = calculation.unwrap().checks.iter().map(|check| check.nature).collect();
    assert_eq!(natures, [Nature::Strength, Nature::Service, Nature::Fit]);
}

#[test]
fn either_side_of_a_check_in_the_wrong_dimension_refuses_the_design() {
    for (demand, resistance) in [(MM, N), (N, MM)] {
        let outcome = written(|c| {
            c.check("part.strength", N, demand.of(1.0), resistance.of(1e6), Source::MECHANICS);
        });
        assert_eq!(outcome.unwrap_err().message.key, "step.wrong_dimension");
    }
}

#[test]
fn a_trial_gives_its_checks_and_leaves_only_its_doubts_behind() {
    let calculation = written(|c| {
        let checks = c.trial(|c| {
            load(c, "part.strength", 0.25);
            c.warn_unchecked("part.doubt");
        });
        assert_eq!(checks[0].utilisation(), 0.25);
    });
    let calculation = calculation.unwrap();
    assert_eq!((calculation.checks.len(), calculation.doubts.len()), (0, 1));
}

#[test]
fn a_value_at_its_limit_is_not_below_it() {
    let is_refused = |size: f64| {
        run(|c| c.require_below(MM.of(size), MM.of(10.0), MM, "part.size", "part.large")).is_err()
    };
    assert_eq!([9.9, 10.0, 10.1, f64::NAN].map(is_refused), [false, true, true, true]);
}

#[test]
fn a_part_with_a_negative_or_endless_figure_refuses_the_design() {
    let is_refused = |(count, mass): (f64, f64)| {
        written(|c| _ = c.part("part", Category::Material, count).weighing(KG.of(mass))).is_err()
    };
    assert_eq!([(2.0, 3.0), (0.0, 0.0)].map(is_refused), [false; 2]);
    assert_eq!([(-1.0, 0.0), (1.0, -1.0), (1.0, f64::INFINITY)].map(is_refused), [true; 3]);
}

#[test]
fn masses_and_costs_add_up_by_group_and_in_all() {
    let mut calculation = written(|c| {
        for (group, count, mass) in [("arm", 2.0, 3.0), ("post", 1.0, 5.0)] {
            c.group(group);
            let (mass, price) = (KG.of(mass), CZK_PER_KG.of(10.0));
            c.part(group, Category::Material, count).by_weight(mass, price);
        }
        c.listed_mass("arm.mass", "m", &["arm"]);
        c.listed_mass("machine.mass", "m", &[]);
    })
    .unwrap();
    calculation.terms.vat = 0.25;
    assert_results(&calculation, &[("arm.mass", 6.0), ("machine.mass", 11.0)], 0.0);
    assert_eq!(
        [calculation.mass(), calculation.net_cost(), calculation.cost()],
        [11.0, 110.0, 137.5]
    );
}

#[test]
fn a_warning_is_told_once_a_group_and_any_other_note_once() {
    let calculation = written(|c| {
        for group in ["arm", "arm", "post"] {
            c.group(group);
            c.warn("part.slender");
            c.assume("part.straight");
            c.not_applicable("part.wind");
            c.not_checked("part.fatigue");
        }
    });
    let notes: Vec<_> = calculation.unwrap().notes.iter().map(|it| (it.kind, it.group)).collect();
    let expected = [
        (NoteKind::Warning, "arm"),
        (NoteKind::Assumption, "arm"),
        (NoteKind::NotApplicable, "arm"),
        (NoteKind::NotChecked, "arm"),
        (NoteKind::Warning, "post"),
    ];
    assert_eq!(notes, expected);
}

#[test]
fn less_detail_drops_values_and_pictures_but_never_a_check() {
    let kept = |detail| {
        let mut c = Calc::new("", detail);
        c.step("part.force", "F", N, N.of(1.0));
        c.warn("part.slender");
        c.draw(|| View::new("part.view"));
        load(&mut c, "part.strength", 2.0);
        let it = c.finish(Ok(())).unwrap();
        [it.checks.len(), it.steps.len(), it.notes.len(), it.views.len()]
    };
    let expected = [[1, 0, 0, 0], [1, 1, 1, 0], [1, 1, 1, 1]];
    assert_eq!([Detail::Checks, Detail::Values, Detail::Full].map(kept), expected);
}

#[test]
fn a_step_knows_its_arguments_and_its_source() {
    let calculation = written(|c| {
        let width = c.step("part.width", "b", MM, MM.of(2.0));
        let height = c.step("part.height", "h", MM, MM.of(3.0));
        let area = c.step("part.area", "A", MM2, width * height);
        c.solved("part.factor", "K", ONE, 2.0, Source::GEOMETRY, &[area]);
    })
    .unwrap();
    let [area, factor] = ["part.area", "part.factor"].map(|id| calculation.result(id).unwrap());
    assert_eq!(calculation.arguments_of(area), [0, 1]);
    assert_eq!(calculation.arguments_of(factor), [2]);
    assert!(matches!(factor.origin, Origin::Solved(_)));
    assert_eq!([area.source, factor.source], [None, Some(Source::GEOMETRY)]);
}

#[test]
fn effort_runs_out_when_its_shares_make_a_whole() {
    let mut c = Calc::default();
    let left = [0.5, 0.25, 0.25, 0.5].map(|share| {
        c.spend(share).unwrap();
        c.has_effort_left()
    });
    assert_eq!(left, [true, true, false, false]);
}

#[test]
fn a_pass_without_a_check_for_every_member_is_told_apart() {
    let verdict = |utilisation: Option<f64>, has_doubt: bool| {
        let calculation = written(|c| {
            utilisation.into_iter().for_each(|it| load(c, "part.strength", it));
            if has_doubt {
                c.warn_unchecked("part.slender");
            }
        });
        let calculation = calculation.unwrap();
        [calculation.is_checked(), calculation.passes_unchecked()]
    };
    assert_eq!(verdict(Some(0.5), false), [true, false]);
    assert_eq!(verdict(Some(0.5), true), [false, true]);
    assert_eq!(verdict(None, false), [false, true]);
    assert_eq!(verdict(Some(2.0), true), [false, false]);
}
