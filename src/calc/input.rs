//! The declaration of inputs. Forms, validation, files, links and searches all follow from it.

use std::sync::Arc;

use serde_json::Value as Json;

use super::drawing::View;
use super::{Catalogue, Name, Series, Source, Typed, Unit};
use crate::text::{Language, localise_decimals};

/// One of a fixed list of options, such as a class or a catalogue row.
pub trait Choice {
    /// Its name in files. Its label is the text `<input key>.<id>`, or else the id itself.
    fn id(&self) -> &str;

    /// For every option of a list, or for none.
    fn series(&self) -> Option<Series> {
        None
    }

    /// A small picture to pick it by, for every option of a list or for none.
    fn sketch(&self) -> Option<View> {
        None
    }
}

impl Choice for str {
    fn id(&self) -> &str {
        self
    }
}

impl<T: Choice + ?Sized> Choice for &T {
    fn id(&self) -> &str {
        (**self).id()
    }

    fn series(&self) -> Option<Series> {
        (**self).series()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum InputKind {
    Number {
        unit: Unit,
        min: f64,
        max: f64,
        is_whole: bool,
    },
    Choice(Vec<&'static str>),
    /// Any subset of the options.
    Flags(&'static [&'static str]),
    Text,
    /// With a single column, a row is written as its bare value.
    Table {
        columns: Vec<Input>,
        max_rows: usize,
    },
}

/// Where an input stands in the form.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// One of the few that define the job.
    Primary,
    Normal,
    /// A factor that is seldom changed.
    Folded,
    /// Edited in the part list.
    Price,
    /// Only poses the drawing.
    Pose,
    /// The title block and the commercial terms, which every kind has.
    Paperwork,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Input {
    pub name: Name,
    pub id: String,
    pub group: &'static str,
    pub symbol: &'static str,
    pub kind: InputKind,
    /// Of each option, where they come from a catalogue.
    pub series: Vec<Series>,
    /// Of each option, where they are picked by a picture.
    pub sketches: Vec<View>,
    /// Lets a choice hold a typed part in place of an option.
    pub catalogue: Option<&'static dyn Catalogue>,
    /// As a file would give it. `None` for a table cell that must be filled.
    pub default: Option<Json>,
    /// For a table: the ids of results that end in the number of a row, such as `reaction`.
    pub numbers_results: &'static [&'static str],
    /// What a column holds in a row that the user adds, if not its default.
    pub in_new_row: Option<f64>,
    /// Whether `null` is allowed, which means "derive it" or "none".
    pub is_optional: bool,
    /// The step that gives the value while the input is left empty, if not the one of the same id.
    pub derived_as: Option<String>,
    /// Whether a typed value describes the present parts, so that sizing derives it afresh.
    pub follows_parts: bool,
    /// Whether it is the designer's to choose, so that a mend may change it. A requirement, rating
    /// or assumption is not: relaxing one would hide a failure.
    pub is_adjustable: bool,
    /// The choice, and those of its options, under which this input applies.
    pub condition: Option<Condition>,
    /// Another, under which it applies as well.
    pub alternative: Option<Condition>,
    /// How many inputs, from this one on, `Form::only_if` may pass over.
    pub run: usize,
    pub role: Role,
    /// Where the default comes from.
    pub source: Option<Source>,
}

/// A choice's id, and some of its options.
pub type Condition = (String, &'static [&'static str]);

impl Input {
    /// Whether it has a use, given whether a condition is met. Each of its conditions is asked about.
    pub fn applies_if<'a>(&'a self, mut is_met: impl FnMut(&'a Condition) -> bool) -> bool {
        let Some(condition) = &self.condition else { return true };
        is_met(condition) | self.alternative.as_ref().is_some_and(is_met)
    }

    pub fn new(name: Name, group: &'static str, kind: InputKind) -> Self {
        Self {
            id: name.id(),
            name,
            group,
            symbol: "",
            kind,
            series: Vec::new(),
            sketches: Vec::new(),
            catalogue: None,
            default: None,
            numbers_results: &[],
            in_new_row: None,
            is_optional: false,
            derived_as: None,
            follows_parts: false,
            is_adjustable: false,
            condition: None,
            alternative: None,
            run: 0,
            role: Role::Normal,
            source: None,
        }
    }

    pub fn unit(&self) -> Option<Unit> {
        match self.kind {
            InputKind::Number { unit, .. } => Some(unit),
            _ => None,
        }
    }

    /// Its own help, and how a part is typed where one can be.
    pub fn help(&self, kind: &str, language: Language) -> Option<String> {
        let typing = self.catalogue.map(|catalogue| language.text(catalogue.help()).into());
        let parts = self.name.find_text(".help", kind, language).into_iter().chain(typing);
        parts.reduce(|own, typing| format!("{own} {typing}"))
    }

    pub fn option_label(&self, option: &str, kind: &str, language: Language) -> String {
        self.name.find_text(&format!(".{option}"), kind, language).unwrap_or_else(|| option.into())
    }
}

/// An input's value once it has been read and found valid.
#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Empty,
    /// In the input's unit.
    Number(f64),
    Choice(usize),
    /// In place of an option.
    Typed(Arc<Typed>),
    /// One bit an option.
    Flags(u32),
    Text(String),
    Rows(Vec<Vec<Value>>),
}

/// One catalogue size: what picking it types into the inputs.
#[derive(Clone, Debug, PartialEq)]
pub struct Pick {
    pub label: String,
    /// By input id. An element gives its keys, which the form turns into ids.
    pub fills: Vec<(String, Json)>,
    pub source: Option<Source>,
    /// `None` for a size that is offered whatever the design's stock.
    pub series: Option<Series>,
}

impl Pick {
    pub fn new(label: impl Into<String>) -> Self {
        Self { label: label.into(), fills: Vec::new(), source: None, series: None }
    }

    /// Takes a number in the input's unit, a choice's id, or `()` to have the input derived.
    pub fn fill(mut self, key: &str, value: impl Into<Json>) -> Self {
        self.fills.push((key.into(), value.into()));
        self
    }

    /// The same for several inputs.
    pub fn fill_all<T: Into<Json>>(
        self,
        keys: &[&str],
        values: impl IntoIterator<Item = T>,
    ) -> Self {
        keys.iter().zip(values).fold(self, |pick, (key, value)| pick.fill(key, value))
    }

    /// Has these inputs derived.
    pub fn emptying(self, keys: &[&str]) -> Self {
        self.fill_all(keys, std::iter::repeat(()))
    }

    pub fn source(self, source: Source) -> Self {
        Self { source: Some(source), ..self }
    }

    /// Offers it only to a design whose stock has this series.
    pub fn of_series(self, series: impl Into<Option<Series>>) -> Self {
        Self { series: series.into(), ..self }
    }
}

/// A list of sizes for one part. It is not stored in a design: only the inputs that it fills are.
#[derive(Clone, Debug, PartialEq)]
pub struct Picker {
    pub name: Name,
    pub id: String,
    pub group: &'static str,
    /// The position of the input that it is shown before, or whose sizes it lists.
    pub position: usize,
    /// Whether sizing may choose from it. A preset that sets the job is never sized.
    pub is_sized: bool,
    pub picks: Vec<Pick>,
}

impl Picker {
    pub fn label_of(&self, pick: &Pick, kind: &str, language: Language) -> String {
        let worded = self.name.find_text(&format!(".{}", pick.label), kind, language);
        worded.unwrap_or_else(|| localise_decimals(&pick.label, language))
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Schema {
    pub inputs: Vec<Input>,
    pub pickers: Vec<Picker>,
}

impl Schema {
    /// Sorts groups of results as the form lists them, which is from hook to ground. A group without
    /// inputs stays behind the one that was calculated before it.
    pub fn in_form_order<T>(&self, groups: Vec<(&'static str, T)>) -> Vec<(&'static str, T)> {
        let mut ordered: Vec<(usize, (&str, T))> = Vec::new();
        let mut rank = 0;
        for group in groups {
            let is_listed = |input: &Input| input.group == group.0 && input.role != Role::Price;
            rank = self.inputs.iter().position(is_listed).unwrap_or(rank);
            ordered.insert(ordered.partition_point(|(other, _)| *other <= rank), (rank, group));
        }
        ordered.into_iter().map(|(_, group)| group).collect()
    }

    /// The kind's own inputs, which come before the paperwork.
    pub fn own_inputs(&self) -> &[Input] {
        let common = self.inputs.iter().rev().take_while(|input| input.role == Role::Paperwork);
        &self.inputs[..self.inputs.len() - common.count()]
    }

    pub fn position(&self, id: &str) -> Option<usize> {
        self.inputs.iter().position(|input| input.id == id)
    }

    pub fn input(&self, id: &str) -> Option<&Input> {
        self.inputs.get(self.position(id)?)
    }
}
