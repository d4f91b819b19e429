//! Gathers JSON records as rows, noting the kinds of value that each field holds.

use std::collections::HashMap;
use std::fmt;

use anyhow::{Context, Result, ensure};
use serde::de::{Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::input::find::names;
use crate::input::notes::Notes;
use crate::input::record::Record;
use crate::input::spooled::ABSENT;
use crate::model::limits::{self, CELL_BYTES, COLUMNS, NESTING};
use crate::model::named_enum;
use crate::model::row::RowBuf;
use crate::model::text::{quoted, same_name};
use crate::model::value::is_rounded_as_real;
use crate::model::value::{Value, parse_real};
use crate::system::spool::Spool;

named_enum! {
    Kind {
        Null = "null",
        String = "string",
        Boolean = "boolean",
        Integer = "integer",
        Number = "number",
        Object = "object",
        Array = "array",
    }
}

pub struct Field {
    pub name: String,
    /// Each kind that it has held, with the first line that shows it.
    pub kinds: Vec<(Kind, u64)>,
    /// It has a number that no double holds.
    pub has_long_number: bool,
}

/// Strings are stored as text, and every other value as a blob of its JSON. A field that a record lacks is `ABSENT`.
#[derive(Default)]
pub struct JsonTable {
    pub name: String,
    pub fields: Vec<Field>,
    pub rows: Spool,
    /// Some numbers, such as `1.10`, have their own spelling after a zero, which a code or a text keeps.
    pub has_spellings: bool,
    places: HashMap<String, usize>,
}

fn depth(json: &str) -> usize {
    let (mut open, mut deepest, mut in_string, mut bytes) = (0_usize, 0, false, json.bytes());
    while let Some(byte) = bytes.next() {
        match byte {
            b'\\' => drop(bytes.next()),
            b'"' => in_string = !in_string,
            b'[' | b'{' if !in_string => open += 1,
            b']' | b'}' if !in_string => open = open.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(open);
    }
    deepest
}

impl JsonTable {
    pub(super) fn named(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn field(&mut self, name: &str) -> Result<usize> {
        if let Some(&at) = self.places.get(name) {
            return Ok(at);
        }
        ensure!(self.fields.len() < COLUMNS, "there are more fields than the limit of {COLUMNS}");
        self.places.insert(name.to_owned(), self.fields.len());
        self.fields.push(Field { name: name.to_owned(), kinds: Vec::new(), has_long_number: false });
        Ok(self.fields.len() - 1)
    }

    pub(super) fn add_record(&mut self, record: &RawValue, end_line: u64) -> Result<()> {
        let line = end_line.saturating_sub(record.get().matches('\n').count() as u64);
        ensure!(
            record.get().starts_with('{'),
            "line {line}: {} stands where a record should, and is no object",
            quoted(record.get())
        );
        self.add(line, serde_json::Deserializer::from_str(record.get()).deserialize_map(Pairs)?)
    }

    /// A member of a map: its name is the `code`, and a plain value the `name`.
    pub(super) fn add_member(&mut self, name: &str, value: &RawValue, end_line: u64) -> Result<()> {
        let (line, code) =
            (end_line.saturating_sub(value.get().matches('\n').count() as u64), serde_json::value::to_raw_value(name)?);
        let mut pairs = match value.get().starts_with('{') {
            true => serde_json::Deserializer::from_str(value.get()).deserialize_map(Pairs)?,
            false => vec![("name".to_owned(), value)],
        };
        pairs.retain(|(field, value)| !(same_name(field, "code") && value.get() == code.get()));
        pairs.iter_mut().filter(|(field, _)| same_name(field, "code")).for_each(|(field, _)| *field += "_1");
        self.add(line, [("code".to_owned(), &*code)].into_iter().chain(pairs))
    }

    pub(super) fn add<'j>(&mut self, line: u64, pairs: impl IntoIterator<Item = (String, &'j RawValue)>) -> Result<()> {
        let mut cells: Vec<Option<Value>> = vec![None; self.fields.len()];
        for (name, json) in pairs {
            let (at, json) = (self.field(&name)?, json.get());
            ensure!(json.len() <= CELL_BYTES, limits::past(format!("line {line}: {}", quoted(&name)), CELL_BYTES));
            let literal = |text: String| Value::Blob(text.into_bytes().into());
            let (kind, value) = match json.as_bytes()[0] {
                b'n' => (Kind::Null, Value::Null),
                b'"' => (
                    Kind::String,
                    serde_json::from_str::<String>(json).with_context(|| format!("line {line}, field {name}"))?.into(),
                ),
                b't' | b'f' => (Kind::Boolean, literal(json.to_owned())),
                first @ (b'{' | b'[') => {
                    ensure!(
                        depth(json) <= NESTING,
                        "line {line}: {} is nested deeper than the limit of {NESTING} levels",
                        quoted(&name)
                    );
                    (if first == b'{' { Kind::Object } else { Kind::Array }, literal(compact(json)))
                }
                _ => {
                    let is_integer = !json.contains(['.', 'e', 'E']);
                    let exact = parse_real(json)
                        .filter(|number| if is_integer { number.abs() < 9e15 } else { !is_rounded_as_real(json) });
                    self.fields[at].has_long_number |= exact.is_none();
                    let plain = exact.map_or(json.to_owned(), |number| Value::Real(number).print().into_owned());
                    self.has_spellings |= plain != json;
                    (
                        if is_integer { Kind::Integer } else { Kind::Number },
                        literal(if plain == json || is_integer { plain } else { format!("{plain}\0{json}") }),
                    )
                }
            };
            let kinds = &mut self.fields[at].kinds;
            kinds.extend(kinds.iter().all(|known| known.0 != kind).then_some((kind, line)));
            cells.resize(self.fields.len(), None);
            ensure!(cells[at].replace(value).is_none(), "line {line}: a record has the field {} twice", quoted(&name));
        }
        self.rows.push(
            line.cast_signed(),
            Some(cells.into_iter().map(|cell| cell.unwrap_or(ABSENT)).collect::<RowBuf>().row()),
        )
    }

    pub(super) fn header(&self) -> Record {
        Record::of(0, self.fields.iter().map(|field| &field.name))
    }

    /// The fields' names as attributes can have them.
    pub fn column_names(&self, notes: &Notes) -> Vec<String> {
        names::of(&[self.header()], notes).into_iter().map(|header| header.name).collect()
    }

    pub fn nesting_notice(&self) -> Option<String> {
        let nested = self
            .fields
            .iter()
            .filter(|field| field.kinds.iter().any(|known| matches!(known.0, Kind::Object | Kind::Array)));
        let names: Vec<&str> = nested.map(|field| field.name.as_str()).collect();
        (!names.is_empty()).then(|| format!("nested values are kept as JSON text in {}", names.join(", ")))
    }
}

/// Without the spaces between its tokens, so that indentation is no change.
fn compact(json: &str) -> String {
    let (mut in_string, mut is_escaped) = (false, false);
    let keeps = |c: &char| {
        in_string ^= *c == '"' && !is_escaped;
        is_escaped = *c == '\\' && !is_escaped;
        in_string || !c.is_ascii_whitespace()
    };
    json.chars().filter(keeps).collect()
}

struct Pairs;

impl<'j> Visitor<'j> for Pairs {
    type Value = Vec<(String, &'j RawValue)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'j>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        std::iter::from_fn(|| map.next_entry().transpose()).take(COLUMNS + 1).collect()
    }
}
