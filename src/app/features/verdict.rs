//! The verdict, with how far it reaches, the governing check, the mass and the cost.

use leptos::prelude::*;

use crate::app::platform::dom;
use crate::app::state::{dialog, language, reveal, state, t};
use crate::app::widgets::live::live_html;
use crate::app::widgets::markup::paragraphs;
use crate::calc::unit::named::KG;
use crate::calc::{Calculation, Check, NoteKind};
use crate::design::verdict_word;
use crate::render::cost::money;
use crate::render::working::Working;
use crate::render::{Presenter, escape, headline, verdict_text};

pub fn status() -> impl IntoView {
    let state = state();
    let whole = move || state.fresh().filter(|calculation| !calculation.is_partial);
    let verdict = Memo::new(move |_| {
        let otherwise = if state.looks_pending() { "pending" } else { "invalid" };
        whole().map_or(otherwise, |calculation| verdict_word(calculation.passes()))
    });
    let for_scripts = move || if state.is_pending() { "pending" } else { verdict.get() };
    let caveat = Memo::new(move |_| {
        let calculation = whole().filter(|it| it.passes_unchecked())?;
        Some(verdict_text(&calculation, language()))
    });
    let is_unchecked = move || caveat.read().is_some();
    let text = move || match verdict.get() {
        "invalid" => format!("? {}", t("verdict.invalid")),
        "pending" => t("verdict.pending").into(),
        "fail" => format!("✕ {}", t("verdict.fail")),
        _ => caveat.get().unwrap_or_else(|| format!("✓ {}", t("verdict.pass"))),
    };
    let figures = move || {
        let calculation = whole()?;
        let presenter = state.presenter.read();
        let governing = calculation.governing().map(|check| governing(check, &presenter));
        Some(
            reach(&calculation)
                + &governing.unwrap_or_default()
                + &totals(&calculation, &presenter),
        )
    };
    let on_click = |event: web_sys::MouseEvent| {
        if dom::closest(&event, ".reach").is_some() {
            dialog::open(t("reach.title"), || live_html("", || self::state().show(limits)));
        }
        dom::attribute_near(&event, "data-governing").iter().for_each(|id| reveal::check(id))
    };
    view! {
        <div class="status">
            <output class="verdict" class:unchecked=is_unchecked data-look=verdict data-verdict=for_scripts aria-busy=move || state.is_pending().to_string()>{text}</output>
            <div on:click=on_click>{live_html("merits", move || figures().unwrap_or_default())}</div>
        </div>
    }
}

/// The titles of the design codes that made its checks.
fn codes(calculation: &Calculation) -> Vec<String> {
    let mut ids = Vec::new();
    for id in calculation.checks.iter().filter_map(|check| check.code) {
        ids.extend((!ids.contains(&id)).then_some(id));
    }
    let chosen = untrack(|| state().design());
    let chosen = chosen.kind.schema().input("code").and_then(|it| chosen.written(it).as_str());
    ids.sort_by_key(|id| Some(*id) != chosen);
    let title = |id| language().find(&format!("code.{id}")).map(String::from);
    ids.into_iter().filter_map(title).collect()
}

fn reach(calculation: &Calculation) -> String {
    let left_out = calculation.notes.iter().filter(|it| it.kind == NoteKind::NotChecked).count();
    let codes = codes(calculation);
    // A title goes on to say what its code is for.
    let code =
        codes.first().and_then(|title| title.split(',').next()).unwrap_or(t("reach.no_code"));
    format!(
        "<button class=\"figure-of-merit reach\" aria-haspopup=\"dialog\"><small>{}</small><span>{}</span></button>",
        escape(code),
        t("reach.count").replace("{count}", &left_out.to_string()),
    )
}

fn limits(shown: &Working) -> String {
    let mut codes = codes(shown.calculation);
    codes.extend(codes.is_empty().then(|| t("reach.no_code.help").into()));
    let titled = |(kind, title): (NoteKind, &'static str)| match shown.notes(kind) {
        list if list.is_empty() => list,
        list => format!("<h3>{}</h3>{list}", t(title)),
    };
    let notes =
        [(NoteKind::NotChecked, "notes.not_checked"), (NoteKind::Warning, "notes.warnings")];
    format!(
        "<h3>{}</h3>{}{}<p class=\"quiet\">{}</p>",
        t("reach.checked_to"),
        paragraphs("", &codes),
        notes.map(titled).concat(),
        t("page.disclaimer"),
    )
}

fn governing(check: &Check, presenter: &Presenter) -> String {
    format!(
        "<button class=\"figure-of-merit governing\" data-governing=\"{}\">\
         <small>{} · {}</small><span><b>{}</b> {}</span></button>",
        escape(check.name.id()),
        t("summary.governing"),
        escape(presenter.group_title(check.group)),
        headline(check, presenter.language),
        escape(presenter.label_as(".check", &check.name)),
    )
}

fn totals(calculation: &Calculation, presenter: &Presenter) -> String {
    let total = |id: &str, label: &'static str, figure: String| {
        format!(
            "<div class=\"figure-of-merit\"><small>{}</small><b data-total=\"{id}\">{}</b></div>",
            t(label),
            escape(figure)
        )
    };
    if calculation.parts.is_empty() {
        return String::new();
    }
    total("mass", "summary.mass", presenter.quantity(calculation.mass(), KG))
        + &total("cost", "summary.cost", money(calculation.cost(), presenter))
}
