//! The views and diagrams. An edit draws only the view on show; the others wait for a pause.

use std::cell::Cell;
use std::sync::Arc;

use leptos::prelude::*;
use web_sys::Element;

use super::{dom, sight};
use crate::calc::drawing::View;
use crate::calc::{Calculation, Detail, Family, Refusal};
use crate::design::Design;

#[derive(Clone, Copy)]
pub struct Pictures {
    /// The latest calculation with all its pictures.
    pub all: RwSignal<Arc<Calculation>>,
    /// The index of the view that the reader has chosen.
    pub chosen_view: RwSignal<usize>,
    /// An edit since `all`.
    ahead: RwSignal<Option<Ahead>>,
}

struct Ahead {
    design: Arc<Design>,
    view: usize,
    /// Holds that view alone.
    calculation: Arc<Calculation>,
}

impl Pictures {
    pub fn new() -> Self {
        Self { all: RwSignal::default(), chosen_view: RwSignal::new(0), ahead: RwSignal::default() }
    }

    /// As `Design::attempt`, keeping the pictures. A refused edit leaves the earlier ones.
    pub fn calculate(
        self,
        design: &Arc<Design>,
        is_edit: bool,
    ) -> (Option<Arc<Calculation>>, Vec<Refusal>) {
        let view = self.chosen_view.get_untracked();
        // Catching up calculates again, which for a large beam, frame or sheet would cost more.
        let is_same_machine = design.kind.family == Family::Machine
            && design.kind.id == self.all.read_untracked().kind;
        if is_edit && is_same_machine && !are_diagrams_in_sight() {
            match design.calculate(Detail::OneView(view)).map(Arc::new) {
                Err(refusals) => return (None, refusals),
                Ok(calculation) if !calculation.views.is_empty() => {
                    let (design, shown) = (design.clone(), calculation.clone());
                    self.ahead.set(Some(Ahead { design, view, calculation }));
                    return (Some(shown), Vec::new());
                }
                Ok(_) => {}
            }
        }
        let (calculation, refusals) = design.attempt(Detail::Full);
        let calculation = calculation.map(Arc::new);
        if calculation.is_some() || !is_edit {
            self.ahead.set(None);
            self.all.set(calculation.clone().unwrap_or_default());
        }
        (calculation, refusals)
    }

    /// Draws what the latest edit left out.
    pub fn catch_up(self) {
        if let Some(Ahead { design, .. }) = self.ahead.write_untracked().take() {
            self.all.set(Arc::new(design.calculate(Detail::Full).unwrap_or_default()));
        }
    }

    /// Reads the latest state of one view.
    pub fn with_view<T>(self, index: usize, read: impl FnOnce(&View) -> T) -> Option<T> {
        let (ahead, all) = (self.ahead.read(), self.all.read());
        match &*ahead {
            Some(ahead) if ahead.view == index => ahead.calculation.views.first(),
            _ => all.views.get(index),
        }
        .map(read)
    }
}

fn are_diagrams_in_sight() -> bool {
    thread_local! {
        /// Kept, as looking for it takes a hundredth of an edit.
        static CHART: Cell<Option<Element>> = const { Cell::new(None) };
    }
    let known = CHART.take().filter(|chart| chart.is_connected());
    let chart = known.or_else(|| dom::find("#diagrams .canvas > div"));
    let is_in_sight = chart.as_ref().is_some_and(|chart| !sight::is_out_of_sight(chart));
    CHART.set(chart);
    is_in_sight
}
