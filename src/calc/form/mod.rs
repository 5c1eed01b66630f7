//! Declares and reads inputs with the same code.
//!
//! A kind's `read` function runs once with no values, which collects its schema, and then once for
//! every calculation, taking the values by position. So it must ask for the same inputs in the same
//! order every time: no input may depend on the value of another.

mod catalogue_field;
mod field;

pub use catalogue_field::{CatalogueField, Lookup};
pub use field::{ChoiceField, Field, NumberField};

use serde_json::{Map, Value as Json};

use super::unit::named::{COUNT, ONE};
use super::{
    Calc, Choice, Input, InputKind, Name, Pick, Picker, Role, Schema, Source, Unit, Value,
};

pub struct Form<'a> {
    calc: &'a mut Calc,
    mode: Mode<'a>,
}

enum Mode<'a> {
    Declare(&'a mut Schema),
    Read { inputs: &'a [Input], values: &'a [Value], next: usize, is_row: bool },
}

impl<'a> Form<'a> {
    pub(super) fn declare(read: impl FnOnce(&mut Form)) -> Schema {
        let mut schema = Schema::default();
        read(&mut Form { calc: &mut Calc::default(), mode: Mode::Declare(&mut schema) });
        schema
    }

    pub(super) fn reading(calc: &'a mut Calc, inputs: &'a [Input], values: &'a [Value]) -> Self {
        Self { calc, mode: Mode::Read { inputs, values, next: 0, is_row: false } }
    }

    /// Puts the following inputs under a part of the machine, titled by the text `group.<id>`.
    pub fn group(&mut self, id: &'static str) {
        self.calc.group(id);
    }

    /// Reads one instance of an element: `key.length` becomes `<instance>.length`.
    pub fn named<T>(&mut self, instance: &'static str, read: impl FnOnce(&mut Self) -> T) -> T {
        let named = self.calc.naming.named(instance);
        let outer = std::mem::replace(&mut self.calc.naming, named);
        let result = read(self);
        self.calc.naming = outer;
        result
    }

    /// Nests the inputs of `read`, as [`Calc::within`] nests results.
    pub fn within<T>(&mut self, id: &str, read: impl FnOnce(&mut Self) -> T) -> T {
        let nested = self.calc.naming.within(id);
        let outer = std::mem::replace(&mut self.calc.naming, nested);
        let result = read(self);
        self.calc.naming = outer;
        result
    }

    /// Writes steps that follow from the inputs alone, for an element that has no other call to make.
    pub fn derive<T>(&mut self, work: impl FnOnce(&mut Calc) -> T) -> T {
        work(self.calc)
    }

    /// A quantity. Its label is the text `<key>`, and its help `<key>.help`.
    #[inline(never)]
    pub fn number(
        &mut self,
        key: &'static str,
        symbol: &'static str,
        unit: Unit,
        min: f64,
        max: f64,
    ) -> NumberField<'_, 'a> {
        self.add(key, symbol, &|| InputKind::Number { unit, min, max, is_whole: unit == COUNT });
        Field::new(self, unit)
    }

    /// A pure number that is folded away.
    pub fn factor(
        &mut self,
        key: &'static str,
        symbol: &'static str,
        min: f64,
        max: f64,
    ) -> NumberField<'_, 'a> {
        self.number(key, symbol, ONE, min, max).folded()
    }

    /// A price without VAT, edited in the part list.
    pub fn price(&mut self, key: &'static str, unit: Unit, source: Source) -> NumberField<'_, 'a> {
        self.number(key, "p", unit, 0.0, 1e9).role(Role::Price).source(source)
    }

    #[inline(never)]
    pub fn choice<T: Choice>(
        &mut self,
        key: &'static str,
        options: &'static [T],
    ) -> ChoiceField<'_, 'a, T> {
        self.add(key, "", &|| InputKind::Choice(options.iter().map(Choice::id).collect()));
        if let Some(input) = self.latest() {
            input.series = options.iter().map_while(Choice::series).collect();
            input.sketches = options.iter().map_while(Choice::sketch).collect();
        }
        Field::new(self, options)
    }

    /// Yes or no; no by default. A file holds it as `true` or `false`.
    pub fn switch(&mut self, key: &'static str) -> bool {
        *self.choice(key, &["false", "true"]).default("false") == "true"
    }

    /// Any of `options`, one bit each; none by default.
    pub fn flags(&mut self, key: &'static str, options: &'static [&'static str]) -> u32 {
        self.add(key, "", &|| InputKind::Flags(options));
        match self.take(&|| Some(Json::Array(Vec::new()))) {
            Value::Flags(bits) => *bits,
            _ => 0,
        }
    }

    /// Free text. A table cell with no default must be filled.
    pub fn free_text(&mut self, key: &'static str, default: Option<&'static str>) -> &'a str {
        self.add(key, "", &|| InputKind::Text);
        match self.take(&|| default.map(Json::from)) {
            Value::Text(text) => text,
            _ => "",
        }
    }

    /// A list of rows, whose columns `read_row` asks for. A column's id is the last word of its key,
    /// and `default` is JSON.
    pub fn table<T>(
        &mut self,
        key: &'static str,
        max_rows: usize,
        default: &'static str,
        read_row: impl Fn(&mut Form) -> T,
    ) -> Vec<T> {
        self.add(key, "", &|| InputKind::Table {
            columns: Self::columns(&|row| drop(read_row(row))),
            max_rows,
        });
        let kind = self.current().map(|input| &input.kind);
        let (Value::Rows(rows), Some(InputKind::Table { columns, .. })) =
            (self.take(&|| serde_json::from_str(default).ok()), kind)
        else {
            return Vec::new();
        };
        let read = |values: &Vec<Value>| {
            let mode = Mode::Read { inputs: columns, values, next: 0, is_row: true };
            read_row(&mut Form { calc: self.calc, mode })
        };
        rows.iter().map(read).collect()
    }

    /// Says that the latest table's rows number these results, so that a sheet's link to one follows
    /// its row when another is deleted.
    pub fn numbering(&mut self, results: &'static [&'static str]) {
        self.latest().into_iter().for_each(|table| table.numbers_results = results);
    }

    fn columns(read_row: &dyn Fn(&mut Form)) -> Vec<Input> {
        let last_word = |id: &str| id.rsplit('.').next().unwrap_or_default().to_owned();
        let mut columns = Self::declare(read_row).inputs;
        for column in &mut columns {
            column.id = last_word(&column.id);
            if let Some((choice, _)) = &mut column.condition {
                *choice = last_word(choice);
            }
        }
        columns
    }

    /// Offers catalogue sizes that fill the following inputs, to the user and to sizing.
    pub fn picker(&mut self, key: &'static str, picks: impl FnOnce() -> Vec<Pick>) {
        if let Mode::Declare(schema) = &self.mode {
            self.add_picker(key, schema.inputs.len(), true, picks());
        }
    }

    /// Like a picker, but for values that set the job, which sizing leaves alone.
    pub fn preset(&mut self, key: &'static str, picks: impl FnOnce() -> Vec<Pick>) {
        if let Mode::Declare(schema) = &self.mode {
            self.add_picker(key, schema.inputs.len(), false, picks());
        }
    }

    /// Changes the default of an input that an element declared. `()` leaves an optional one empty.
    pub fn set_default(&mut self, id: &str, default: impl Into<Json>) {
        if let Some(input) = self.declared(id) {
            input.default = Some(default.into());
        }
    }

    /// The same for several, which are given as a JSON object.
    pub fn set_defaults(&mut self, defaults: &str) {
        let Mode::Declare(_) = self.mode else { return };
        let defaults: Map<String, Json> = serde_json::from_str(defaults).unwrap_or_default();
        debug_assert!(!defaults.is_empty());
        defaults.into_iter().for_each(|(id, default)| self.set_default(&id, default));
    }

    /// Lets an input that has a condition apply under these options of the choice `key` too.
    pub fn set_alternative(&mut self, id: &str, key: &str, options: &'static [&'static str]) {
        if let Some(input) = self.declared(id) {
            input.alternative = Some((key.into(), options));
        }
    }

    /// Moves an input that an element declared to the front of the form, or folds it away.
    pub fn set_role(&mut self, id: &str, role: Role) {
        if let Some(input) = self.declared(id) {
            input.role = role;
        }
    }

    /// Lets an input that an element declared apply only under some options of the choice `key`.
    pub fn set_condition(&mut self, id: &str, key: &str, options: &'static [&'static str]) {
        if let Some(input) = self.declared(id) {
            input.condition = Some((key.into(), options));
        }
    }

    /// The same for all that `read` asks for, but those that depend on a real choice of their own.
    pub fn only_when<T>(
        &mut self,
        key: &str,
        options: &'static [&'static str],
        read: impl FnOnce(&mut Self) -> T,
    ) -> T {
        let first = if let Mode::Declare(schema) = &self.mode { schema.inputs.len() } else { 0 };
        let read = read(self);
        let Mode::Declare(schema) = &mut self.mode else { return read };
        for at in first..schema.inputs.len() {
            let always_holds = |(id, among): &(String, &[&str])| {
                schema.input(id).is_some_and(|it| match &it.kind {
                    InputKind::Choice(all) => !it.is_optional && all == among,
                    _ => false,
                })
            };
            if schema.inputs[at].condition.as_ref().is_none_or(always_holds) {
                schema.inputs[at].condition = Some((key.into(), options));
            }
        }
        read
    }

    /// For one or more inputs that have no bearing unless `is_used`: they are declared, but not read.
    pub fn only_if<T>(&mut self, is_used: bool, read: impl FnOnce(&mut Self) -> T) -> Option<T> {
        let first = match &mut self.mode {
            Mode::Declare(schema) => schema.inputs.len(),
            Mode::Read { .. } if is_used => return Some(read(self)),
            Mode::Read { inputs, next, .. } => {
                *next += inputs[*next].run;
                return None;
            }
        };
        let read = read(self);
        if let Mode::Declare(schema) = &mut self.mode {
            schema.inputs[first].run = schema.inputs.len() - first;
        }
        is_used.then_some(read)
    }

    /// Gives one role to all the inputs that `declare` asks for.
    pub(super) fn with_role(&mut self, role: Role, declare: impl FnOnce(&mut Self)) {
        let Mode::Declare(schema) = &self.mode else { return };
        let first = schema.inputs.len();
        declare(self);
        if let Mode::Declare(schema) = &mut self.mode {
            schema.inputs.iter_mut().skip(first).for_each(|input| input.role = role);
        }
    }

    fn declared(&mut self, id: &str) -> Option<&mut Input> {
        let Mode::Declare(schema) = &mut self.mode else { return None };
        let id = self.calc.naming.whole_id(id);
        let input = schema.inputs.iter_mut().find(|input| input.id == id);
        debug_assert!(input.is_some(), "`{id}` has not been declared");
        input
    }

    fn add_picker(
        &mut self,
        key: &'static str,
        position: usize,
        is_sized: bool,
        mut picks: Vec<Pick>,
    ) {
        let Mode::Declare(schema) = &mut self.mode else { return };
        for (id, _) in picks.iter_mut().flat_map(|pick| &mut pick.fills) {
            if let Some(instance) = self.calc.naming.instance {
                id.replace_range(..id.find('.').unwrap_or(id.len()), instance);
            }
            *id = self.calc.naming.whole_id(id);
        }
        let (name, group) = (self.calc.scoped(key.into()), self.calc.group);
        schema.pickers.push(Picker { id: name.id(), name, group, position, is_sized, picks });
    }

    fn add(&mut self, key: &'static str, symbol: &'static str, kind: &dyn Fn() -> InputKind) {
        let Mode::Declare(schema) = &mut self.mode else { return };
        let name: Name = self.calc.scoped(key.into());
        schema.inputs.push(Input { symbol, ..Input::new(name, self.calc.group, kind()) });
    }

    /// The input being declared, while declaring.
    fn latest(&mut self) -> Option<&mut Input> {
        match &mut self.mode {
            Mode::Declare(schema) => schema.inputs.last_mut(),
            Mode::Read { .. } => None,
        }
    }

    /// The input about to be read, while reading.
    fn current(&self) -> Option<&'a Input> {
        match self.mode {
            Mode::Declare(_) => None,
            Mode::Read { inputs, next, .. } => inputs.get(next),
        }
    }

    /// Ends an input: notes its default, or takes its value.
    fn take(&mut self, default: &dyn Fn() -> Option<Json>) -> &'a Value {
        if let Some(input) = self.latest() {
            input.default = default();
        }
        let Mode::Read { values, next, .. } = &mut self.mode else { return &Value::Empty };
        *next += 1;
        values.get(*next - 1).unwrap_or(&Value::Empty)
    }
}
