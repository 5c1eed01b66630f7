//! The checks as utilisation bars, each opening to its formula, numbers, limit and source.

use std::sync::Arc;

use leptos::prelude::*;

use super::rows::{OpenRows, explained, follow_symbol, titled_rows};
use crate::app::platform::dom;
use crate::app::state::{language, reveal, set_if_other, state, t};
use crate::app::widgets::buttons::{button, chips};
use crate::app::widgets::live::live_html;
use crate::calc::{Calculation, Check, Name, Nature, NoteKind, Origin};
use crate::design::verdict_word;
use crate::render::working::{Working, by_group};
use crate::render::{escape, verdict_text};

/// More rows than this cannot be read; the worst ones are kept.
const MOST_ROWS: usize = 300;

/// What follows the formula of an opened check, made from its id.
type Footer = fn(String) -> AnyView;

pub fn checks(footer: Footer) -> AnyView {
    let state = state();
    let (order, open_rows) = (RwSignal::new(0), OpenRows::new());
    let listed = Memo::new_with_compare(move |_| state.calculation.get(), lists_differ);
    let layout = Memo::new(move |_| {
        let may_be_ranked = order.get() == 1 || listed.read().checks.len() > MOST_ROWS;
        let calculation = if may_be_ranked { state.calculation.get() } else { listed.get() };
        let selected = state.selected_groups.get();
        let is_listed = |(_, check): &(usize, &Check)| {
            selected.is_empty() || selected.iter().any(|group| group == check.group)
        };
        let mut listed: Vec<(usize, &Check)> =
            calculation.checks.iter().enumerate().filter(is_listed).collect();
        let is_ranked = order.get() == 1 || listed.len() > MOST_ROWS;
        if is_ranked {
            listed.sort_by(|left, right| urgency(right.1).total_cmp(&urgency(left.1)));
        }
        let rows = listed
            .into_iter()
            .take(MOST_ROWS)
            .map(|(index, check)| (check.group, index, check.name.clone()));
        let rows: Vec<(&str, usize, Name)> = rows.collect();
        if is_ranked {
            rows.chunk_by(|a, b| a.0 == b.0).map(|run| (run[0].0, run.to_vec())).collect()
        } else {
            state.kind.get().schema().in_form_order(by_group(rows, |row| row.0))
        }
    });
    let outcomes = outcomes();
    let groups = move || {
        let row = |(_, index, name): (&str, usize, Name)| {
            row(index, name.id(), open_rows, outcomes, footer)
        };
        let group = |(group, rows): (&'static str, Vec<_>)| {
            titled_rows(group, rows.into_iter().map(row).collect())
        };
        layout.get().into_iter().map(group).collect_view()
    };
    let show_all = move || {
        let show_all = move || state.selected_groups.set(Vec::new());
        (!state.selected_groups.read().is_empty())
            .then(|| button("link", t("checks.show_all"), show_all))
    };
    let jump = |event: web_sys::MouseEvent| {
        dom::attribute_near(&event, "data-failing").iter().for_each(|id| reveal::check(id))
    };
    view! {
        <div on:click=jump>{live_html("check-overview", move || state.show(overview))}</div>
        {warnings()}
        {chips(vec![t("checks.by_part").into(), t("checks.by_utilisation").into()], order.into(), move |index| order.set(index))}
        {show_all}
        <div on:click=follow_symbol>{groups}</div>
    }
    .into_any()
}

/// Whether two calculations differ in more than their checks' figures.
fn lists_differ(old: Option<&Arc<Calculation>>, new: Option<&Arc<Calculation>>) -> bool {
    fn entry(check: &Check) -> (&Name, &str) {
        (&check.name, check.group)
    }
    old.zip(new)
        .is_none_or(|(old, new)| old.checks.iter().map(entry).ne(new.checks.iter().map(entry)))
}

/// Whether each check passes; empty while the results are stale. It wakes the rows only on a change.
fn outcomes() -> RwSignal<Vec<bool>> {
    let outcomes = RwSignal::new(Vec::new());
    Effect::new(move || {
        let calculation = state().fresh();
        let checks = calculation.iter().flat_map(|calculation| &calculation.checks);
        set_if_other(outcomes, checks.map(Check::passes).collect());
    });
    outcomes
}

fn urgency(check: &Check) -> f64 {
    if check.nature == Nature::Fit && check.passes() { 0.0 } else { check.utilisation() }
}

/// The count, and a way to the worst failing checks.
fn overview(shown: &Working) -> String {
    let mut failing: Vec<&Check> =
        shown.calculation.checks.iter().filter(|check| !check.passes()).collect();
    failing.sort_by(|left, right| urgency(right).total_cmp(&urgency(left)));
    let failing = failing.into_iter().take(3).map(|check| {
        let label = shown.presenter.label_as(".check", &check.name);
        format!(
            "<button class=\"link\" data-failing=\"{}\">✕ {}</button>",
            escape(check.name.id()),
            escape(label)
        )
    });
    let verdict = match state().looks_pending() {
        true => t("verdict.pending").into(),
        false => verdict_text(shown.calculation, language()),
    };
    format!("<p>{verdict}</p>{}", failing.collect::<String>())
}

fn warnings() -> impl IntoView {
    let count = Memo::new(|_| {
        let calculation = state().calculation.read();
        calculation.notes.iter().filter(|note| note.kind == NoteKind::Warning).count()
    });
    view! {
        <details class="warnings" open hidden=move || count.get() == 0>
            <summary>{move || format!("{} ({})", t("notes.warnings"), count.get())}</summary>
            {live_html("", || state().show(|shown| shown.notes(NoteKind::Warning)))}
        </details>
    }
}

fn row(
    index: usize,
    id: String,
    open_rows: OpenRows,
    outcomes: RwSignal<Vec<bool>>,
    footer: Footer,
) -> AnyView {
    let state = state();
    let with_check = move |make: fn(&Working, &Check) -> String| {
        state.show(|shown| {
            shown.calculation.checks.get(index).map(|check| make(shown, check)).unwrap_or_default()
        })
    };
    let outcome = move || outcomes.with(|passes| passes.get(index).copied().map(verdict_word));
    let summary = live_html("", move || {
        with_check(|shown, check| shown.check_summary(check) + &shown.cause(check))
    });
    let opened = id.clone();
    let body = move || (live_html("working", move || with_check(working)), footer(opened.clone()));
    let row = open_rows.row(id.clone(), summary, body);
    row.attr("data-check", id).attr("data-outcome", outcome).into_any()
}

/// The named values on either side worked out, then the comparison.
fn working(shown: &Working, check: &Check) -> String {
    let calculation = shown.calculation;
    let named = calculation.steps_in(&calculation.formulas_of(check));
    let (mut equations, mut symbols) = (String::new(), Vec::new());
    for (index, step) in
        named.into_iter().filter_map(|index| Some((index, calculation.steps.get(index)?)))
    {
        if matches!(step.origin, Origin::Formula(_)) {
            equations += &shown.equation(step);
        }
        for symbol in [index].into_iter().chain(calculation.arguments_of(step)) {
            symbols.extend((!symbols.contains(&symbol)).then_some(symbol));
        }
    }
    format!(
        "{equations}{}{}{}",
        shown.comparison(check),
        explained(shown, &symbols),
        shown.source(&check.name, Some(check.source))
    )
}
