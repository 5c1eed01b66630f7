//! The sheet of paper that a kind writes its calculation on.

mod basis;
mod blocks;
mod scopes;
mod shop;
#[cfg(test)]
mod tests;

pub use blocks::BlockGroup;
pub use scopes::ReleasedIds;

use std::borrow::Cow;

use super::chart::Figure;
use super::check::Side;
use super::drawing::View;
use super::formula::{Node, taping};
use super::ledger::Ledger;
use super::unit::named::{KG, MM};
use super::{
    Calculation, Category, Check, Detail, Dimension, LimitState, MemberRow, Message, Name, Nature,
    Note, NoteKind, Origin, Outcome, Part, Place, Refusal, Source, Step, Term, Unit,
};

/// About as many as the smallest calculations have.
const FEW_STEPS: usize = 32;

#[derive(Default)]
pub struct Calc {
    pub(super) calculation: Calculation,
    detail: Detail,
    pub(super) describes_parts: bool,
    pub(super) group: &'static str,
    pub(super) naming: scopes::Naming,
    /// The id of the design code whose checks are being made.
    code: Option<&'static str>,
    ledger: Ledger,
    /// The reasons why a pass would not be a plain one.
    doubts: Vec<Message>,
    /// The first step that gave no number. It refuses the whole calculation.
    fault: Option<Refusal>,
}

impl Calc {
    pub(super) fn new(kind: &'static str, detail: Detail) -> Self {
        let steps = Vec::with_capacity(if detail >= Detail::Values { FEW_STEPS } else { 0 });
        Self {
            calculation: Calculation { kind, steps, ..Calculation::default() },
            detail,
            describes_parts: detail >= Detail::Values,
            ..Self::default()
        }
    }

    pub(super) fn finish(mut self, outcome: Outcome) -> Outcome<Calculation> {
        outcome?;
        for (state, gap) in
            std::mem::take(&mut self.ledger).gaps(self.calculation.kind, &self.calculation.checks)
        {
            self.calculation.omissions.push(state.key());
            self.note(NoteKind::NotChecked, gap);
        }
        let is_sound = |figure: f64| figure.is_finite() && figure >= 0.0;
        let is_unsound =
            |part: &&Part| ![part.count, part.mass(), part.cost()].into_iter().all(is_sound);
        if let Some(name) =
            self.calculation.parts.iter().find(is_unsound).map(|part| part.name.clone())
        {
            self.note_fault(&name, Message::new("step.not_finite"));
        }
        self.fault.map_or(Ok(self.calculation), Err)
    }

    /// Checks made on scrap paper, to find which of many like parts to write out. Only that
    /// something could not be checked is kept.
    pub fn trial(&mut self, work: impl FnOnce(&mut Self)) -> Vec<Check> {
        self.on_scrap(work).1
    }

    fn on_scrap<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, Vec<Check>) {
        let mut scrap = Self::default();
        let (found, _) = taping(false, || work(&mut scrap));
        scrap.doubts.into_iter().take(1).for_each(|doubt| self.warn_unchecked(doubt));
        (found, scrap.calculation.checks)
    }

    /// What `work` finds on scrap paper. Its terms keep their values, but not their formulas.
    pub fn aside<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        self.on_scrap(work).0
    }

    /// Writes out `work` for the one of `options` that gives the least `size`. There must be one.
    pub fn least_of<T: Copy, R>(
        &mut self,
        options: &[T],
        work: impl Fn(&mut Self, T) -> R,
        size: impl Fn(&R) -> f64,
    ) -> R {
        let mut least = (f64::INFINITY, options[0]);
        for &option in options.iter().filter(|_| options.len() > 1) {
            let found = size(&self.aside(|c| work(c, option)));
            if found < least.0 || found.is_nan() {
                least = (found, option);
            }
        }
        work(self, least.1)
    }

    /// By how much the checks of `work` exceed the utilisation `target`, all together: zero if they
    /// stay within it, and infinite if the work is impossible.
    pub fn excess(target: f64, work: impl FnOnce(&mut Self) -> Outcome) -> f64 {
        let mut scrap = Self::default();
        let (outcome, _) = taping(false, || work(&mut scrap));
        if outcome.is_err() || scrap.fault.is_some() {
            return f64::INFINITY;
        }
        let checks = scrap.calculation.checks.iter().filter(|check| check.tells_margin());
        let over = |check: &Check| {
            if check.utilisation() <= target { 0.0 } else { check.utilisation() - target }
        };
        checks.map(over).sum()
    }

    /// Also gives the effort that `work` books and the doubts that it raises, for whoever is to
    /// remember its result and repeat those.
    pub fn watching<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> (T, f64, Vec<Message>) {
        let (earlier, effort) = (std::mem::take(&mut self.doubts), self.calculation.effort);
        let result = work(self);
        let raised = std::mem::replace(&mut self.doubts, earlier);
        self.doubts.extend_from_slice(&raised);
        (result, self.calculation.effort - effort, raised)
    }

    /// Whether named values are kept. Work that only gives values can be skipped if not.
    pub fn wants_values(&self) -> bool {
        self.detail >= Detail::Values
    }

    /// A search needs them only to tell which quotes hold.
    pub fn wants_designations(&self) -> bool {
        self.describes_parts
    }

    pub fn wants_figures(&self) -> bool {
        self.detail == Detail::Full
    }

    /// Books a share of the work allowed for one design, which the blocks of a sheet divide. Call it
    /// before the solver starts, as the page then leaves a long calculation to its worker.
    pub fn spend(&mut self, effort: f64) -> Outcome {
        self.calculation.effort += effort;
        super::allowance::draw_on(effort)
    }

    pub fn has_effort_left(&self) -> bool {
        self.calculation.effort < 1.0
    }

    /// Puts what follows under a part of the machine, titled by the text `group.<id>`.
    pub fn group(&mut self, id: &'static str) {
        self.group = id;
    }

    /// For an element's own drawing, which takes the colour of the group that it is calculated in.
    pub fn current_group(&self) -> &'static str {
        self.group
    }

    fn note_fault(&mut self, name: &Name, message: Message) {
        self.fault.get_or_insert_with(|| message.text("id", name.id()).into());
    }

    fn verify_dimension(&mut self, name: &Name, term: Term, unit: Unit) {
        if term.dimension() == Dimension::CLASH {
            self.note_fault(name, Message::new("step.clash"));
        } else if term.dimension() != unit.dimension {
            let message = Message::new("step.wrong_dimension").dimension("given", term.dimension());
            self.note_fault(name, message.dimension("wanted", unit.dimension));
        }
    }

    #[inline(always)]
    pub(super) fn record(
        &mut self,
        name: Name,
        symbol: Cow<'static, str>,
        unit: Unit,
        value: f64,
        origin: Origin,
    ) -> Term {
        if !value.is_finite() {
            self.note_fault(&name, Message::new("step.not_finite"));
        }
        let index = self.calculation.steps.len();
        if self.wants_values() {
            let step = Step { name, group: self.group, symbol, unit, value, origin, source: None };
            self.calculation.steps.push(step);
        }
        Term::new(value, unit.dimension, Node::Step(index))
    }

    /// Names the result of a formula. Later formulas show it by `symbol`.
    #[inline(never)]
    pub fn step(
        &mut self,
        name: impl Into<Name>,
        symbol: &'static str,
        unit: Unit,
        formula: Term,
    ) -> Term {
        let name = self.scoped(name.into());
        self.verify_dimension(&name, formula, unit);
        self.record(name, symbol.into(), unit, formula.si(), Origin::Formula(formula.node()))
    }

    /// Names an SI number that a solver, table or search found from `arguments`.
    #[inline(never)]
    pub fn solved(
        &mut self,
        name: impl Into<Name>,
        symbol: &'static str,
        unit: Unit,
        si: f64,
        method: Source,
        arguments: &[Term],
    ) -> Term {
        let shown = if self.detail == Detail::Full { arguments } else { &[] };
        let origin = Origin::Solved(shown.iter().map(|argument| argument.node()).collect());
        let term = self.record(self.scoped(name.into()), symbol.into(), unit, si, origin);
        self.cite(method);
        term
    }

    /// Gives the latest step its source.
    pub fn cite(&mut self, source: Source) {
        if let Some(step) = self.calculation.steps.last_mut() {
            step.source = Some(source);
        }
    }

    /// Passes if `0 <= demand <= resistance` and the resistance is a positive, finite number.
    #[inline(never)]
    pub fn check(
        &mut self,
        name: impl Into<Name>,
        unit: Unit,
        demand: Term,
        resistance: Term,
        source: Source,
    ) -> &mut Check {
        let name = self.scoped(name.into());
        let [demand, resistance] = [demand, resistance].map(|term| {
            self.verify_dimension(&name, term, unit);
            Side { value: term.si(), formula: term.node() }
        });
        self.calculation.checks.push_mut(Check {
            name,
            group: self.group,
            unit,
            demand,
            resistance,
            source,
            nature: Nature::Strength,
            rule: Default::default(),
            limit_state: None,
            code: self.code,
            place: Place::default(),
            failure: None,
        })
    }

    /// The check that `key` has just named, as a design code made it.
    pub fn made_check(&mut self, key: &'static str) -> Option<&mut Check> {
        let name = self.scoped(key.into());
        self.calculation.checks.iter_mut().rfind(|check| check.name == name)
    }

    /// Marks the checks of `work` as those of a design code.
    pub fn under_code<T>(&mut self, id: &'static str, work: impl FnOnce(&mut Self) -> T) -> T {
        let outer = self.code.replace(id);
        let result = work(self);
        self.code = outer;
        result
    }

    /// These can occur in the current group. Any that no check there covers is listed as not checked.
    pub fn expect(&mut self, states: &[LimitState]) {
        for entry in states.iter().map(|&state| (state, self.group)) {
            if !self.ledger.expected.contains(&entry) {
                self.ledger.expected.push(entry);
            }
        }
    }

    /// Another check of the current group allows for this, or it cannot happen there.
    pub fn cover(&mut self, state: LimitState) {
        self.ledger.covered.push((state, self.group));
    }

    /// The chosen code has no rule for this here, so that no pass is a plain one.
    pub fn not_covered(&mut self, state: LimitState) {
        self.expect(&[state]);
        self.warn_unchecked(Message::new("limit_state.not_covered").word("state", state.key()));
    }

    pub fn refusal(&self, input: &'static str, message: impl Into<Message>) -> Refusal {
        Refusal::of(self.scoped(input.into()).id(), message.into())
    }

    /// Refuses `input`, for the reason in the text `key`, unless the condition holds.
    pub fn require(&self, holds: bool, input: &'static str, key: &'static str) -> Outcome {
        if holds { Ok(()) } else { Err(self.refusal(input, key)) }
    }

    /// The check that a length is no more than the `room` for it.
    pub fn fits(&mut self, name: impl Into<Name>, length: Term, room: Term) -> &mut Check {
        self.check(name, MM, length, room, Source::GEOMETRY).fit()
    }

    /// Refuses `input` unless `value < limit`. The text `key` can name `{value}` and `{limit}`.
    pub fn require_below(
        &self,
        value: Term,
        limit: Term,
        unit: Unit,
        input: &'static str,
        key: &'static str,
    ) -> Outcome {
        if value < limit {
            return Ok(());
        }
        Err(self.refusal(
            input,
            Message::new(key).term("value", value, unit).term("limit", limit, unit),
        ))
    }

    fn note(&mut self, kind: NoteKind, message: Message) {
        let is_told = |note: &Note| {
            note.message == message && (note.group == self.group || kind != NoteKind::Warning)
        };
        if self.wants_values() && !self.calculation.notes.iter().any(is_told) {
            self.calculation.notes.push(Note { kind, group: self.group, message });
        }
    }

    /// Something to look at that fails no check, such as a chart used outside its range.
    pub fn warn(&mut self, message: impl Into<Message>) {
        self.note(NoteKind::Warning, message.into());
    }

    /// Warns of something that could fail and has no sound check: a member without a section, a
    /// rule outside its range, a rating that cannot be trusted. A pass is then no plain one.
    pub fn warn_unchecked(&mut self, message: impl Into<Message>) {
        let message = message.into();
        let doubt = (self.group, self.scoped(message.key.into()));
        if !self.calculation.doubts.contains(&doubt) {
            self.calculation.doubts.push(doubt);
        }
        if !self.doubts.contains(&message) {
            self.doubts.push(message.clone());
        }
        self.warn(message);
    }

    /// Warns that the optional `input` is typed less safe than it is derived. A pass that needs the
    /// typed value is no plain one.
    pub fn warn_understated(&mut self, input: &'static str, message: impl Into<Message>) {
        let input = (self.group, self.scoped(input.into()));
        self.calculation.understated.push(input);
        self.warn(message);
    }

    /// A typed rating holds for this size or a larger one, so no search may reduce it.
    pub fn rely_on(&mut self, name: &'static str, size: Term) {
        self.calculation.premises.push((self.scoped(name.into()), size.si()));
    }

    pub fn assume(&mut self, message: impl Into<Message>) {
        self.note(NoteKind::Assumption, message.into());
    }

    /// A step or check that has nothing to act on, such as a combination without its load.
    pub fn not_applicable(&mut self, message: impl Into<Message>) {
        self.note(NoteKind::NotApplicable, message.into());
    }

    pub fn not_checked(&mut self, message: impl Into<Message>) {
        let message = message.into();
        self.calculation.omissions.push(message.key);
        self.note(NoteKind::NotChecked, message);
    }

    /// Adds a row to the part list. Its label is the text `<key>.part`, or else `<key>`.
    pub fn part(&mut self, name: impl Into<Name>, category: Category, count: f64) -> &mut Part {
        let mut part = Part::new(self.captioned(name.into()), self.group, category, count);
        (part.is_described, part.is_drawn) = (self.describes_parts, self.wants_figures());
        self.calculation.parts.push_mut(part)
    }

    /// Names the mass of the parts listed so far in these groups, or in all if none is given.
    pub fn listed_mass(
        &mut self,
        name: &'static str,
        symbol: &'static str,
        groups: &[&str],
    ) -> Term {
        let is_counted = |part: &&Part| groups.is_empty() || groups.contains(&part.group);
        let mass = self.calculation.parts.iter().filter(is_counted).map(Part::mass).sum();
        self.solved(name, symbol, KG, mass, Source::derived("source.part_list"), &[])
    }

    /// Adds a diagram to the current group. A search never builds it.
    pub fn figure(&mut self, build: impl FnOnce() -> Figure) {
        if self.wants_figures() {
            let mut figure = build();
            (figure.name, figure.group) = (self.captioned(figure.name), self.group);
            self.calculation.figures.push(figure);
        }
    }

    pub fn list_members(&mut self, rows: impl Iterator<Item = MemberRow>, left_out: usize) {
        self.calculation.members.extend(rows);
        self.calculation.unlisted_members += left_out;
    }

    /// Lets the design be opened as a frame with these inputs. A search never builds them.
    pub fn offer_frame(&mut self, build: impl FnOnce() -> serde_json::Value) {
        if self.wants_figures() {
            self.calculation.frame = Some(build().to_string());
        }
    }

    /// Adds the kind's picture, where its parts have drawn their own views already.
    pub fn draw_first(&mut self, build: impl FnOnce() -> View) {
        self.draw(build);
        let count = self.calculation.views.len();
        self.calculation.views.rotate_right(count.min(1));
    }

    /// Adds a view to the drawing; the first is the kind's picture. A search never builds it.
    pub fn draw(&mut self, build: impl FnOnce() -> View) {
        if self.wants_figures() {
            let mut view = build();
            view.name = self.captioned(view.name);
            self.calculation.views.push(view);
        }
    }
}
