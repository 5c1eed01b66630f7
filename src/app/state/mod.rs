//! The design being edited, and all that follows from it.

pub mod address;
pub mod calculator;
pub mod currency;
pub mod dialog;
pub mod drafts;
pub mod handout;
pub mod history;
pub mod notices;
pub mod origin;
pub mod preferences;
pub mod reveal;
pub mod share;

use std::cell::OnceCell;
use std::sync::Arc;

use gloo_timers::callback::Timeout;
use leptos::prelude::*;

use crate::app::platform::offline::Site;
use crate::app::platform::{dom, sight};
use crate::calc::paperwork::Currency;
use crate::calc::{BlockGroup, Calculation, Input, Kind, Message, Refusal};
use crate::design::{Design, sheet};
use crate::kinds;
use crate::render::Presenter;
use crate::render::working::Working;
use crate::text::Language;
use crate::worker::Attempt;
use calculator::Calculator;
use history::{History, Version};
use preferences::Preferences;

/// In milliseconds. Results that are replaced sooner are not marked first, or the page would flicker
/// with every key.
const BLINK: u32 = 100;

/// How the calculation on show stands to the design.
#[derive(Clone, Copy, PartialEq)]
pub enum Standing {
    Fresh,
    /// It is an earlier design's, as this one is refused.
    Stale,
    /// It is an earlier design's, as are the refusals, until the worker has answered.
    Pending,
}

#[derive(Clone, Copy)]
pub struct State {
    /// Changed only through `edit`, `open`, `undo` and `redo`.
    pub version: RwSignal<Version>,
    pub history: RwSignal<History>,
    pub kind: RwSignal<&'static Kind>,
    /// Why the design cannot be calculated; empty if it can.
    pub refusals: RwSignal<Vec<Refusal>>,
    /// Of the latest design that could be calculated, so mind its `standing`.
    pub calculation: RwSignal<Arc<Calculation>>,
    pub standing: RwSignal<Standing>,
    /// What the reader is shown of that. It turns to pending only after a [`BLINK`].
    pub look: RwSignal<Standing>,
    pub preferences: RwSignal<Preferences>,
    pub language: Memo<Language>,
    pub presenter: Memo<Presenter>,
    /// While set, no design is shown, so that none is taken for the one in the link.
    pub unreadable_link: RwSignal<Option<Refusal>>,
    /// False also until the first design is opened, so that nobody is shown one that they did not choose.
    pub has_design: Memo<bool>,
    /// Whether the design is left out of the address, as browsers would not take its link.
    pub is_too_large_for_link: RwSignal<bool>,
    pub site: Site,
    pub is_gallery_open: RwSignal<bool>,
    /// The input whose dimension is lit in the drawing.
    pub focused_input: RwSignal<Option<&'static str>>,
    /// Unless it is empty, only the checks of these groups are listed.
    pub selected_groups: RwSignal<Vec<String>>,
    /// The block of a sheet whose details are shown. A machine's form is long, so only one is built.
    pub unfolded_block: RwSignal<Option<usize>>,
    /// The table and the row, counted from 0, that the reader is being led to.
    pub sought_row: RwSignal<Option<(String, usize)>>,
    calculator: StoredValue<Calculator, LocalStorage>,
    blink: StoredValue<Option<Timeout>, LocalStorage>,
    /// What the presenter takes from the calculation.
    currency: RwSignal<Currency>,
    block_titles: RwSignal<Vec<String>>,
    /// One for each input that is on show, so that an edit wakes only its own part of the form.
    input_changes: StoredValue<Vec<(&'static str, ArcTrigger)>>,
    block: Option<HeldBlock>,
}

/// The block of a sheet whose form a state serves.
#[derive(Clone, Copy)]
struct HeldBlock {
    position: usize,
    name: StoredValue<String>,
    design: Memo<Arc<Design>>,
}

thread_local! {
    static STATE: OnceCell<State> = const { OnceCell::new() };
}

/// Creates the state under the page's root, so that it outlives every view.
pub fn install() {
    let state = state();
    // On behalf of `show`: the presenter has so many readers that tracking it anew is slow.
    Effect::new(move || {
        state.presenter.track();
        state.calculation.notify();
    });
}

/// Within the form of a sheet's block, that block's state.
pub fn state() -> State {
    use_context().unwrap_or_else(page_state)
}

fn page_state() -> State {
    STATE.with(|state| *state.get_or_init(State::new))
}

/// A text in the page's language.
pub fn t(key: &'static str) -> &'static str {
    language().text(key)
}

pub fn language() -> Language {
    state().language.get_untracked()
}

impl State {
    /// Its design is a placeholder, of lineage 0, which is neither calculated nor shown.
    fn new() -> Self {
        let version =
            RwSignal::new(Version { design: Arc::new(Design::new(kinds::ALL[0])), lineage: 0 });
        let (kind, refusals) = (RwSignal::new(kinds::ALL[0]), RwSignal::new(Vec::new()));
        let preferences = RwSignal::new(Preferences::load());
        Effect::new(move || preferences.with(Preferences::apply));
        let (currency, block_titles) = (RwSignal::default(), RwSignal::default());
        let unreadable_link = RwSignal::new(None);
        Self {
            version,
            history: RwSignal::default(),
            kind,
            refusals,
            calculation: RwSignal::default(),
            currency,
            block_titles,
            standing: RwSignal::new(Standing::Stale),
            look: RwSignal::new(Standing::Stale),
            blink: StoredValue::new_local(None),
            preferences,
            language: Memo::new(move |_| preferences.with(|preferences| preferences.language)),
            presenter: Memo::new(move |_| Presenter {
                currency: currency.get(),
                block_titles: block_titles.get(),
                ..preferences.read().presenter(kind.get())
            }),
            unreadable_link,
            has_design: Memo::new(move |_| {
                version.read().lineage != 0 && unreadable_link.with(Option::is_none)
            }),
            is_too_large_for_link: RwSignal::new(false),
            site: Site::watch(),
            is_gallery_open: RwSignal::new(false),
            focused_input: RwSignal::new(None),
            selected_groups: RwSignal::default(),
            unfolded_block: RwSignal::new(None),
            sought_row: RwSignal::new(None),
            calculator: StoredValue::new_local(Calculator::new(|attempt, is_newest| {
                page_state().take_results(attempt, is_newest);
            })),
            input_changes: StoredValue::default(),
            block: None,
        }
    }

    /// Lets the form of `kind` edit the block at `position` as if that were the whole design.
    pub fn of_block(self, position: usize, kind: &'static Kind, name: String) -> Self {
        let design = Memo::new(move |_| {
            let held = self.design().blocks().get(position).and_then(|block| block.held());
            Arc::new(held.filter(|held| held.kind == kind).unwrap_or_else(|| Design::new(kind)))
        });
        Self {
            kind: RwSignal::new(kind),
            presenter: Memo::new(move |_| Presenter { kind: kind.id, ..self.presenter.get() }),
            block: Some(HeldBlock { position, name: StoredValue::new(name), design }),
            ..self
        }
    }

    /// The design, for a reader of only the input `id`: no other input's change makes it run again.
    pub fn design_for(self, id: &'static str) -> Arc<Design> {
        if self.is_block() {
            return self.design();
        }
        self.input_changes.update_value(|changes| {
            match changes.iter().find(|(known, _)| *known == id) {
                Some((_, change)) => change.track(),
                None => changes.push_mut((id, ArcTrigger::new())).1.track(),
            }
        });
        self.version.with_untracked(|version| version.design.clone())
    }

    pub fn is_block(self) -> bool {
        self.block.is_some()
    }

    /// What the whole design calls an id of the kind being edited.
    pub fn whole_id(self, id: &str) -> String {
        self.block.map_or_else(|| id.into(), |block| format!("{}.{id}", block.name.get_value()))
    }

    pub fn whole_group(self, group: &'static str) -> &'static str {
        let kind = self.kind.get_untracked().id;
        self.block.map_or(group, |it| BlockGroup { position: it.position, kind, group }.id())
    }

    pub fn design(self) -> Arc<Design> {
        match self.block {
            Some(block) => block.design.get(),
            None => self.whole_design(),
        }
    }

    /// In a block, its sheet.
    pub fn whole_design(self) -> Arc<Design> {
        self.version.with(|version| version.design.clone())
    }

    /// The calculation of the present inputs, if they are valid. Only this may be acted on.
    pub fn current(self) -> Option<Arc<Calculation>> {
        self.fresh().filter(|calculation| !calculation.is_partial && !self.is_pending())
    }

    /// The calculation, unless it is marked as out of date. That of an invalid sheet lacks some of its blocks.
    pub fn fresh(self) -> Option<Arc<Calculation>> {
        let is_shown =
            self.look.get() == Standing::Fresh && self.unreadable_link.with(Option::is_none);
        is_shown.then(|| self.calculation.get())
    }

    pub fn looks_pending(self) -> bool {
        self.look.get() == Standing::Pending
    }

    pub fn is_pending(self) -> bool {
        self.standing.get() == Standing::Pending
    }

    /// Whether the design takes too long to be calculated between two frames.
    pub fn is_slow(self) -> bool {
        self.calculator.with_value(Calculator::is_slow)
    }

    /// The same for all edits of one opened design.
    pub fn lineage(self) -> u32 {
        self.version.with_untracked(|version| version.lineage)
    }

    /// Makes something from the calculation, as the reader wants it shown.
    pub fn show<T>(self, make: impl FnOnce(&Working) -> T) -> T {
        let calculation = self.calculation.get();
        self.presenter
            .with_untracked(|presenter| make(&Working { calculation: &calculation, presenter }))
    }

    /// Changes the design. Quick changes to the same `subject` are undone together, unless it is empty.
    pub fn edit(self, subject: &str, change: impl FnOnce(&mut Design)) {
        let before = self.version.get_untracked();
        let mut design = Design::clone(&before.design);
        design.edit(|design| match self.block {
            Some(block) => sheet::edit::change_held(design, block.position, Box::new(change)),
            None => change(design),
        });
        if design != *before.design {
            let leaves_issue = before.design.issued().is_some() && design.issued().is_none();
            let started = leaves_issue.then(|| design.next_revision());
            self.advance(Version { design: Arc::new(design), ..before }, subject);
            if let Some(label) = started {
                notices::offer_undo(Message::new("handover.next_revision").text("label", label));
            }
        }
    }

    /// An edit that removes rows of some tables. `moved` gives each row's new index, which a sheet's
    /// links then follow.
    pub fn edit_rows(
        self,
        tables: &[&Input],
        moved: impl Fn(usize) -> Option<usize>,
        change: impl FnOnce(&mut Design),
    ) {
        let Some(HeldBlock { position, .. }) = self.block else { return self.edit("", change) };
        Self { block: None, ..self }.edit("", |design| {
            sheet::edit::change_held(design, position, Box::new(change));
            tables
                .iter()
                .for_each(|table| sheet::edit::follow_rows(design, position, table, &moved));
        });
    }

    /// Puts another design in place of this one, which Undo brings back.
    pub fn open(self, design: Design) {
        static LINEAGES: std::sync::atomic::AtomicU32 = std::sync::atomic::AtomicU32::new(1);
        let lineage = LINEAGES.fetch_add(1, std::sync::atomic::Ordering::Relaxed);
        self.advance(Version { design: Arc::new(design), lineage }, "");
        self.unreadable_link.set(None);
        self.is_gallery_open.set(false);
    }

    /// The same, for a design that the user has chosen somewhere down the page.
    pub fn open_at_top(self, design: Design) {
        self.open(design);
        dom::scroll_to_top();
    }

    fn advance(self, version: Version, subject: &str) {
        let before = self.version.get_untracked();
        if before.lineage != 0 {
            self.history.update(|history| history.record(before, subject, js_sys::Date::now()));
        }
        self.put(version);
    }

    /// Sets only the signals that change. As memos of the version, they would have every field of
    /// the form woken by every edit, to ask whether they had.
    fn put(self, version: Version) {
        let (before, design) = (self.version.get_untracked(), &version.design);
        let is_edit = version.lineage == before.lineage;
        if !is_edit {
            self.leave_design();
        }
        notices::withdraw_outdated();
        if !is_edit || design.inputs != before.design.inputs {
            self.calculate(design);
        }
        let is_other_kind = design.kind != before.design.kind;
        if is_other_kind {
            self.kind.set(design.kind);
        }
        let (old, new) = (&before.design.inputs, &design.inputs);
        let written = new.iter().filter(|(id, value)| old.get(*id) != Some(value));
        let removed = old.iter().filter(|(id, _)| !new.contains_key(*id));
        let changed: Vec<&String> = written.chain(removed).map(|(id, _)| id).collect();
        self.input_changes.with_value(|changes| {
            for (id, change) in changes {
                if is_other_kind || changed.iter().any(|changed| changed == id) {
                    change.notify();
                }
            }
        });
        self.version.set(version);
    }

    /// Drops what belongs to the design that was on show, so that none of it is taken for the next's.
    fn leave_design(self) {
        dialog::close();
        notices::dismiss();
        self.calculator.with_value(Calculator::reset);
        self.set_standing(Standing::Stale);
        self.set_calculation(Calculation::default());
        set_if_other(self.refusals, Vec::new());
        set_if_other(self.selected_groups, Vec::new());
        set_if_other(self.unfolded_block, None);
        set_if_other(self.focused_input, None);
    }

    fn calculate(self, design: &Arc<Design>) {
        sight::wait_for_pause();
        match self.calculator.with_value(|calculator| calculator.calculate(design)) {
            Some(attempt) => self.take_results(attempt, true),
            None => self.await_results(),
        }
    }

    fn await_results(self) {
        let mark = move || set_if_other(self.look, Standing::Pending);
        match self.standing.get_untracked() {
            Standing::Fresh => self.blink.set_value(Some(Timeout::new(BLINK, mark))),
            Standing::Stale => mark(),
            Standing::Pending => {}
        }
        set_if_other(self.standing, Standing::Pending);
    }

    fn set_standing(self, standing: Standing) {
        self.blink.set_value(None);
        set_if_other(self.standing, standing);
        set_if_other(self.look, standing);
    }

    /// Results that a newer edit has overtaken are shown too, but stay marked as pending.
    fn take_results(self, (calculation, refusals): Attempt, is_newest: bool) {
        if is_newest {
            let standing = if calculation.is_some() { Standing::Fresh } else { Standing::Stale };
            self.set_standing(standing);
            set_if_other(self.refusals, refusals);
        }
        calculation.into_iter().for_each(|calculation| self.set_calculation(calculation));
    }

    fn set_calculation(self, calculation: Calculation) {
        set_if_other(self.currency, calculation.terms.currency);
        set_if_other(self.block_titles, calculation.block_titles.clone());
        self.calculation.set(Arc::new(calculation));
    }

    pub fn undo(self) {
        self.travel(History::undo);
    }

    pub fn redo(self) {
        self.travel(History::redo);
    }

    fn travel(self, step: fn(&mut History, Version) -> Option<Version>) {
        let present = self.version.get_untracked();
        if let Some(version) = self.history.try_update(|history| step(history, present)).flatten() {
            self.put(version);
            self.unreadable_link.set(None);
        }
    }
}

pub fn set_if_other<T: PartialEq + Send + Sync + 'static>(signal: RwSignal<T>, value: T) {
    if signal.with_untracked(|held| *held != value) {
        signal.set(value);
    }
}
