//! Turns inputs as written into values, or says exactly what is wrong with each.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use serde_json::{Map, Value as Json};

use super::choice::{self, Chosen, excerpt};
use super::unknown_name;
use crate::calc::number::DecimalMark;
use crate::calc::paperwork::{CURRENCY, Currency, OTHER_RATES, RATE};
use crate::calc::unit::named::COUNT;
use crate::calc::{Input, InputKind, Kind, Message, Note, NoteKind, Refusal, Typed, Unit, Value};

pub const LONGEST_TEXT: usize = 4000;
/// A table with a mistake in every row needs no message for each.
const MOST_REFUSALS: usize = 20;
/// Nor does one with a remark on every row need a note for each. This many are kept of each kind.
const MOST_NOTES: usize = 10;
/// Lets a limit be typed in another unit.
const RANGE_ROUNDING: f64 = 1e-12;

type Refusals = Vec<Refusal>;

/// Every input's value, and the notes on how they were read.
pub fn resolve_all(
    kind: &'static Kind,
    written: &Map<String, Json>,
) -> Result<(Vec<Value>, Vec<Note>), Refusals> {
    let (inputs, mut sorted) = (&kind.schema().inputs, Vec::new());
    let are_known = sort_by_input(inputs, written, &mut sorted);
    let mut refusals = if are_known { Vec::new() } else { unknown_ids(inputs, written) };
    let mut values = empty_values(inputs);
    let mut resolver =
        Resolver::new(kind.id, DecimalMark::Unknown, written_currency(kind, written));
    for ((input, written), value) in inputs.iter().zip(sorted).zip(&mut values) {
        if let Err(more) = resolver.fill(value, input, written) {
            refusals.extend(more);
        }
    }
    if refusals.is_empty() { Ok((values, resolver.notes)) } else { Err(refusals) }
}

/// CZK, while the inputs that give another are at fault.
pub fn written_currency(kind: &Kind, written: &Map<String, Json>) -> Currency {
    let read = || {
        let inputs = kind.schema().inputs.get(kind.schema().position(CURRENCY)?..)?.get(..3)?;
        let value = |it: &Input| resolve_value(it, written.get(&it.id), DecimalMark::Unknown).ok();
        Currency::read(inputs, &inputs.iter().map(value).collect::<Option<Vec<_>>>()?).ok()
    };
    let is_written = [RATE, OTHER_RATES].iter().any(|id| written.contains_key(*id));
    is_written.then(read).flatten().unwrap_or_default()
}

fn empty_values(inputs: &[Input]) -> Vec<Value> {
    inputs.iter().map(|_| Value::Empty).collect()
}

/// Puts what is written in the order of the inputs. False if an id is no input's.
fn sort_by_input<'a>(
    inputs: &[Input],
    written: &'a Map<String, Json>,
    sorted: &mut Vec<Option<&'a Json>>,
) -> bool {
    sorted.clear();
    sorted.resize(inputs.len(), None);
    let mut are_known = true;
    for (id, value) in written {
        match inputs.iter().position(|input| input.id == *id) {
            Some(position) => sorted[position] = Some(value),
            None => are_known = false,
        }
    }
    are_known
}

/// One input's value. `written` is `None` if the input was left out.
pub fn resolve_value(
    input: &Input,
    written: Option<&Json>,
    mark: DecimalMark,
) -> Result<Value, Refusals> {
    let mut value = Value::Empty;
    Resolver::new("", mark, Currency::default()).fill(&mut value, input, written).map(|()| value)
}

/// The same for an input that may be a price, such as `2 EUR/kg`.
pub fn resolve_price(
    input: &Input,
    written: Option<&Json>,
    currency: Currency,
) -> Result<Value, Refusals> {
    let mut value = Value::Empty;
    Resolver::new("", DecimalMark::Unknown, currency)
        .fill(&mut value, input, written)
        .map(|()| value)
}

struct Resolver<'a> {
    kind: &'static str,
    mark: DecimalMark,
    currency: Currency,
    /// The table being read, and its row counted from 1.
    row: Option<(&'a Input, usize)>,
    /// By column and text, so that a long catalogue is searched once for all rows alike.
    chosen: FxHashMap<(&'a str, &'a str), Chosen>,
    /// Likewise, so that rows with the same typed part share it and its note.
    typed: FxHashMap<(&'a str, &'a str), Arc<Typed>>,
    notes: Vec<Note>,
}

impl<'a> Resolver<'a> {
    fn new(kind: &'static str, mark: DecimalMark, currency: Currency) -> Self {
        let (chosen, typed) = Default::default();
        Self { kind, mark, currency, row: None, chosen, typed, notes: Vec::new() }
    }

    /// Fills an empty value in its place, as moving one out of a `Result` takes longer than testing it.
    #[inline(always)]
    fn fill(
        &mut self,
        value: &mut Value,
        input: &'a Input,
        written: Option<&'a Json>,
    ) -> Result<(), Refusals> {
        let written = written.or(input.default.as_ref()).unwrap_or(&Json::Null);
        // Nearly all are plain numbers, or empty.
        match (&input.kind, written.as_f64()) {
            (&InputKind::Number { min, max, is_whole: false, .. }, Some(number))
                if (min..=max).contains(&number) =>
            {
                *value = Value::Number(number)
            }
            _ if written.is_null() && input.is_optional => {}
            _ => return self.interpret(value, input, written),
        }
        Ok(())
    }

    fn interpret(
        &mut self,
        value: &mut Value,
        input: &'a Input,
        written: &'a Json,
    ) -> Result<(), Refusals> {
        let refuse = |message: Message| vec![Refusal::of(&input.id, message)];
        let is_blank = written.is_null()
            || written.as_str().is_some_and(|text| text.chars().all(char::is_whitespace));
        let may_be_blank = matches!(input.kind, InputKind::Text) && input.default.is_some();
        match &input.kind {
            _ if is_blank && input.is_optional => {}
            _ if is_blank && !may_be_blank => return Err(refuse(Message::new("number.empty"))),
            InputKind::Text => *value = Value::Text(text(written).map_err(refuse)?),
            &InputKind::Number { unit, min, max, is_whole } => {
                let verify = |number| in_range(number, unit, min, max, is_whole);
                *value = Value::Number(self.number(input, written, unit, verify).map_err(refuse)?);
            }
            InputKind::Choice(options) => {
                let typed = self.typed(input, written);
                let mut listed = || self.choice(input, written, options).map(Value::Choice);
                *value = match typed {
                    Some(Ok(part)) => Value::Typed(part),
                    Some(Err(fault)) => listed().map_err(|_| refuse(fault))?,
                    None => listed().map_err(refuse)?,
                };
            }
            InputKind::Flags(options) => *value = flags(input, written, options).map_err(refuse)?,
            InputKind::Table { columns, max_rows } => {
                let rows = rows(written, *max_rows).map_err(refuse)?;
                *value = Value::Rows(self.table(input, columns, rows)?);
            }
        }
        Ok(())
    }

    fn number(
        &mut self,
        input: &Input,
        written: &Json,
        unit: Unit,
        verify: impl Fn(f64) -> Result<f64, Message>,
    ) -> Result<f64, Message> {
        let Json::String(text) = written else {
            let unreadable = || Message::new("number.unreadable").text("text", excerpt(written));
            return verify(written.as_f64().ok_or_else(unreadable)?);
        };
        let reading = self.currency.read_number(text, unit, self.mark)?;
        for (kind, remark) in reading.remarks() {
            self.note(input, kind, remark);
        }
        // `2-3 t` is out of range only as a difference.
        let advice = reading.doubts.iter().map(|doubt| doubt.advice(text));
        verify(reading.number).map_err(|fault| advice.fold(fault, Message::then))
    }

    /// `None` if what is written is not meant as a typed part.
    fn typed(
        &mut self,
        input: &'a Input,
        written: &'a Json,
    ) -> Option<Result<Arc<Typed>, Message>> {
        let (catalogue, text) = (input.catalogue?, written.as_str()?);
        if let Some(known) = self.typed.get(&(input.id.as_str(), text)) {
            return Some(Ok(known.clone()));
        }
        Some(catalogue.read_typed(text)?.map(Arc::new).inspect(|part| {
            if let Some(key) = part.assumption {
                self.note(input, NoteKind::Assumption, Message::new(key).text("text", &part.name));
            }
            self.typed.insert((&input.id, text), part.clone());
        }))
    }

    fn choice(
        &mut self,
        input: &'a Input,
        written: &'a Json,
        options: &[&str],
    ) -> Result<usize, Message> {
        let find = || choice::find(input, written, options);
        let chosen = match written
            .as_str()
            .filter(|_| self.row.is_some() && options.len() > choice::MOST_LISTED)
        {
            Some(text) => match self.chosen.entry((&input.id, text)) {
                Entry::Occupied(known) => *known.get(),
                Entry::Vacant(new) => *new.insert(find()?),
            },
            None => find()?,
        };
        if chosen.is_turned {
            let remark = Message::new("reading.turned").text("text", excerpt(written));
            self.note(input, NoteKind::Assumption, remark.text("option", options[chosen.index]));
        }
        if chosen.is_taken_as_tube {
            let remark = Message::new("reading.as_tube").text("text", excerpt(written));
            self.note(input, NoteKind::Warning, remark.text("option", options[chosen.index]));
        }
        Ok(chosen.index)
    }

    fn note(&mut self, input: &Input, kind: NoteKind, remark: Message) {
        let place = match self.row {
            Some((table, row)) => {
                let place = Message::new("reading.in_cell").label("table", &table.name, self.kind);
                place.text("row", row.to_string())
            }
            None => Message::new("reading.in_input"),
        };
        let group = self.row.map_or(input.group, |(table, _)| table.group);
        let message = match self.notes.iter().filter(|note| note.kind == kind).count() {
            ..MOST_NOTES => place.label("input", &input.name, self.kind).then(remark),
            MOST_NOTES => Message::new("reading.more"),
            _ => return,
        };
        self.notes.push(Note { kind, group, message });
    }

    fn table(
        &mut self,
        table: &'a Input,
        columns: &'a [Input],
        rows: &'a [Json],
    ) -> Result<Vec<Vec<Value>>, Refusals> {
        let mut refusals = Vec::new();
        let (mut resolved, mut sorted) = (Vec::with_capacity(rows.len()), Vec::new());
        self.chosen.clear();
        self.typed.clear();
        for (written, number) in rows.iter().zip(1..) {
            self.row = Some((table, number));
            match self.cells(columns, written, &mut sorted) {
                Ok(cells) => resolved.push(cells),
                Err(faults) => {
                    refusals.extend(faults.into_iter().map(|it| it.in_row(&table.id, number)))
                }
            }
            if refusals.len() >= MOST_REFUSALS {
                break;
            }
        }
        self.row = None;
        if refusals.is_empty() { Ok(resolved) } else { Err(refusals) }
    }

    /// `sorted` is room to work in, which the rows of a table share.
    fn cells(
        &mut self,
        columns: &'a [Input],
        written: &'a Json,
        sorted: &mut Vec<Option<&'a Json>>,
    ) -> Result<Vec<Value>, Refusals> {
        let mut values = empty_values(columns);
        let cells = match (written, columns) {
            (Json::Object(cells), _) => cells,
            (_, [only]) => return self.fill(&mut values[0], only, Some(written)).map(|()| values),
            _ => return Err(vec![Message::new("input.not_a_row").into()]),
        };
        let are_known = sort_by_input(columns, cells, sorted);
        for (at, (column, &cell)) in columns.iter().zip(sorted.iter()).enumerate() {
            if applies(column, columns, &values[..at]) {
                self.fill(&mut values[at], column, cell)
                    .map_err(|faults| [unknown_ids(columns, cells), faults].concat())?;
            } else if cell.is_some_and(|cell| !cell.is_null()) {
                // Ignoring it could drop a load that the writer believes to be there.
                return Err(vec![Refusal::of(&column.id, Message::new("input.does_not_apply"))]);
            }
        }
        if are_known { Ok(values) } else { Err(unknown_ids(columns, cells)) }
    }
}

fn rows(written: &Json, most: usize) -> Result<&[Json], Message> {
    match written.as_array() {
        Some(rows) if rows.len() <= most => Ok(rows),
        Some(_) => Err(Message::new("input.too_many_rows").number("limit", most as f64, COUNT)),
        None => Err(Message::new("input.not_a_list")),
    }
}

fn in_range(number: f64, unit: Unit, min: f64, max: f64, is_whole: bool) -> Result<f64, Message> {
    if number < min - min.abs() * RANGE_ROUNDING || number > max + max.abs() * RANGE_ROUNDING {
        let message = Message::new("input.out_of_range").number("value", number, unit);
        Err(message.number("min", min, unit).number("max", max, unit))
    } else if is_whole && number.fract() != 0.0 {
        Err(Message::new("input.not_whole"))
    } else {
        Ok(number.max(min).min(max))
    }
}

fn text(written: &Json) -> Result<String, Message> {
    match written {
        Json::String(text) if text.len() > LONGEST_TEXT => Err(Message::new("input.text_too_long")),
        Json::String(text) => Ok(text.clone()),
        Json::Number(number) => Ok(number.to_string()),
        Json::Null => Ok(String::new()),
        _ => Err(Message::new("input.not_text")),
    }
}

fn flags(input: &Input, written: &Json, options: &[&str]) -> Result<Value, Message> {
    let list = written.as_array().ok_or_else(|| Message::new("input.not_a_list"))?;
    let add = |bits: u32, flag: &Json| Ok(bits | 1 << choice::find(input, flag, options)?.index);
    list.iter().try_fold(0, add).map(Value::Flags)
}

/// Whether `input` has a use, given the `values` of the `inputs` around it.
pub fn applies(input: &Input, inputs: &[Input], values: &[Value]) -> bool {
    input.applies_if(|(choice, wanted)| {
        inputs.iter().zip(values).any(|pair| match pair {
            (Input { id, kind: InputKind::Choice(options), .. }, Value::Choice(index)) => {
                id == choice && options.get(*index).is_some_and(|option| wanted.contains(option))
            }
            (Input { id, .. }, Value::Empty) => id == choice && wanted.contains(&""),
            _ => false,
        })
    })
}

fn unknown_ids(inputs: &[Input], written: &Map<String, Json>) -> Refusals {
    let unknown = written.keys().filter(|id| inputs.iter().all(|input| input.id != **id));
    let known = || inputs.iter().map(|input| input.id.as_str());
    unknown.take(MOST_REFUSALS).map(|id| Refusal::of(id, unknown_name(id, known()))).collect()
}

/// Gathers the strings that stand for numbers, each with its unit.
pub fn collect_number_texts<'a>(
    input: &Input,
    written: &'a mut Json,
    texts: &mut Vec<(Unit, &'a mut Json)>,
) {
    match (&input.kind, written) {
        (InputKind::Number { unit, .. }, text @ Json::String(_)) => texts.push((unit, text)),
        (InputKind::Table { columns, .. }, Json::Array(rows)) => {
            for row in rows {
                match (row, columns.as_slice()) {
                    (Json::Object(cells), _) => {
                        for (id, cell) in cells.iter_mut().filter(|(_, cell)| !cell.is_number()) {
                            if let Some(column) = columns.iter().find(|column| column.id == *id) {
                                collect_number_texts(column, cell, texts);
                            }
                        }
                    }
                    (bare, [only]) => collect_number_texts(only, bare, texts),
                    _ => {}
                }
            }
        }
        _ => {}
    }
}
