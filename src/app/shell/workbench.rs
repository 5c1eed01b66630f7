//! The form beside the sections of the results.

use leptos::prelude::*;

use crate::app::features::{explore, handover, results, sheet};
use crate::app::platform::dom;
use crate::app::state::{Standing, state, t};
use crate::app::widgets::buttons::button;
use crate::app::widgets::form::form;
use crate::calc::Calculation;
use crate::design::columns_of;

struct Section {
    /// Its element's id.
    id: &'static str,
    title: &'static str,
    has_content: fn(&Calculation) -> bool,
    body: fn() -> AnyView,
}

const DRAWING: Section = Section {
    id: "drawing",
    title: "section.drawing",
    has_content: |of| !of.views.is_empty(),
    body: results::drawing,
};
const CHECKS: Section = Section {
    id: "checks",
    title: "section.checks",
    has_content: |of| !of.checks.is_empty(),
    body: || results::checks(explore::fix),
};

/// What follows the drawing and the checks, in order.
const FURTHER: &[Section] = &[
    Section {
        id: "explore",
        title: "section.explore",
        has_content: |of| !of.checks.is_empty(),
        body: explore::explore,
    },
    Section {
        id: "diagrams",
        title: "section.diagrams",
        has_content: |of| !of.figures.is_empty(),
        body: results::diagrams,
    },
    Section {
        id: "notes",
        title: "section.notes",
        has_content: |of| !of.notes.is_empty(),
        body: results::notes,
    },
    Section {
        id: "parts",
        title: "section.parts",
        // Also before anything could be calculated, as the fault may lie in a price or a term.
        has_content: |of| !of.parts.is_empty() || of.kind.is_empty(),
        body: || (results::parts(), handover::terms::costing()).into_any(),
    },
    Section {
        id: "steps",
        title: "section.steps",
        has_content: |of| !of.steps.is_empty(),
        body: results::steps,
    },
];

impl Section {
    /// It stays while the worker calculates.
    fn is_shown(&'static self) -> Memo<bool> {
        Memo::new(move |was_shown| {
            (self.has_content)(&state().calculation.read())
                || (was_shown == Some(&true) && state().is_pending())
        })
    }

    fn card(&'static self) -> impl IntoView {
        let is_shown = self.is_shown();
        move || {
            is_shown.get().then(|| {
                view! {
                    <section class="card" id=self.id tabindex="-1" aria-label=t(self.title)>
                        <h2>{t(self.title)}</h2>
                        {untrack(self.body)}
                    </section>
                }
            })
        }
    }

    fn shortcut(&'static self) -> impl IntoView {
        let is_shown = self.is_shown();
        move || {
            is_shown.get().then(|| {
                button("plain", t(self.title), move || dom::reveal(format!("#{}", self.id)))
            })
        }
    }
}

/// For a machine that has a structural model.
fn frame_button() -> impl IntoView {
    let open = || {
        untrack(|| state().design()).as_frame().into_iter().for_each(|it| state().open_at_top(it))
    };
    let has_none = || state().fresh().is_none_or(|calculation| calculation.frame.is_none());
    view! {
        <div class="group extend" hidden=has_none>
            {button("", t("design.open_as_frame"), open)} <p class="quiet">{t("design.open_as_frame.help")}</p>
        </div>
    }
}

pub fn workbench() -> impl IntoView {
    let state = state();
    let (inputs, is_sheet) = (state.kind.get().schema().own_inputs(), state.design().is_sheet());
    let form = if is_sheet {
        sheet::editor()
    } else {
        (form(), frame_button(), sheet::extend_button()).into_any()
    };
    let is_tabular =
        is_sheet || inputs.iter().filter(|input| !columns_of(input).is_empty()).count() > 2;
    let is_stale = move || state.standing.get() == Standing::Stale;
    view! {
        <div id="workbench" class:tabular=is_tabular class:stale=is_stale class:pending=move || state.looks_pending()>
            <section id="inputs" tabindex="-1" aria-label=t("page.inputs")>{form}</section>
            <nav id="shortcuts" aria-label=t("page.sections")>
                {button("plain to-inputs", t("page.inputs"), || dom::reveal("#inputs".into()))}
                {[&DRAWING, &CHECKS].into_iter().chain(FURTHER).map(Section::shortcut).collect_view()}
            </nav>
            <div id="overview">{results::refusals()} {DRAWING.card()}</div>
            {CHECKS.card()}
            <div id="further">{FURTHER.iter().map(Section::card).collect_view()}</div>
        </div>
    }
}
