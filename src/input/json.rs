//! JSON and JSON Lines as tables. One record is in memory at a time, and numbers keep their digits.

use std::cell::Cell;
use std::collections::HashMap;
use std::fmt;
use std::io::{self, Read};

use anyhow::{Context, Result, bail, ensure};
use serde::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::csv::Window;
use super::regional::Region;
use super::spooled::Spooled;
use super::{Options, Record, Table, header};
use crate::model::error::failed;
use crate::model::limits::{self, CELL_BYTES, COLUMNS, NESTING, ROW_BYTES};
use crate::model::named_enum;
use crate::model::row::RowBuf;
use crate::model::text::quoted;
use crate::model::value::{Value, parse_real};
use crate::system::spool::Spool;

/// The platform's names for a top-level array, and for the keys beside an object's arrays.
pub const UNNAMED: &str = "output_table";
pub const SCALARS: &str = "scalar_table_";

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

/// Strings are stored as text, and every other value as a blob of its JSON.
#[derive(Default)]
pub struct JsonTable {
    pub name: String,
    pub fields: Vec<Field>,
    pub rows: Spool,
    places: HashMap<String, usize>,
}

pub fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('['), Some('{' | ']')) | (Some('{'), Some('"' | '}')))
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
    fn named(name: &str) -> Self {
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

    fn add_record(&mut self, record: &RawValue, end_line: u64) -> Result<()> {
        let line = end_line.saturating_sub(record.get().matches('\n').count() as u64);
        ensure!(
            record.get().starts_with('{'),
            "line {line}: {} stands where a record should, and is no object",
            quoted(record.get())
        );
        self.add(line, serde_json::Deserializer::from_str(record.get()).deserialize_map(Pairs)?)
    }

    fn add<'j>(&mut self, line: u64, pairs: impl IntoIterator<Item = (String, &'j RawValue)>) -> Result<()> {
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
                    let exact = parse_real(json).filter(|number| !is_integer || number.abs() < 9e15);
                    self.fields[at].has_long_number |= exact.is_none();
                    (
                        if is_integer { Kind::Integer } else { Kind::Number },
                        literal(exact.map_or(json.to_owned(), |number| Value::Real(number).print().into_owned())),
                    )
                }
            };
            let kinds = &mut self.fields[at].kinds;
            kinds.extend(kinds.iter().all(|known| known.0 != kind).then_some((kind, line)));
            cells.resize(self.fields.len(), None);
            ensure!(cells[at].replace(value).is_none(), "line {line}: a record has the field {} twice", quoted(&name));
        }
        self.rows
            .push(line.cast_signed(), Some(cells.into_iter().map(Option::unwrap_or_default).collect::<RowBuf>().row()))
    }

    fn header(&self) -> Record {
        Record::of(0, self.fields.iter().map(|field| field.name.as_str().into()))
    }

    /// The fields' names as attributes can have them.
    pub fn column_names(&self, notices: &mut Vec<String>) -> Vec<String> {
        header::names(&self.header(), notices).into_iter().map(|header| header.name).collect()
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

/// Where the parser stands: its line, and the bytes since the last record.
#[derive(Default)]
struct Progress {
    line: Cell<u64>,
    bytes: Cell<usize>,
    /// The first byte of the value that comes next.
    upcoming: Cell<u8>,
}

struct Text<'a> {
    window: &'a mut Window,
    at: usize,
    progress: &'a Progress,
}

impl Text<'_> {
    fn refill(&mut self) -> io::Result<()> {
        let used = self.window.rest().floor_char_boundary(self.at);
        self.window.consume(used);
        self.at -= used;
        self.window.extend().map_err(|error| io::Error::other(error.to_string()))
    }
}

impl Read for Text<'_> {
    /// The parser asks for a byte at a time.
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.window.more && self.window.rest().len() - self.at < 4096 {
            self.refill()?;
        }
        let rest = &self.window.rest().as_bytes()[self.at..];
        let (Some(&byte), Some(slot)) = (rest.first(), buffer.first_mut()) else { return Ok(0) };
        if byte == b'"' || byte == b':' {
            let after = rest[1..].iter().take(4000).find(|&&next| !next.is_ascii_whitespace() && next != b':');
            self.progress.upcoming.set(after.copied().unwrap_or(0));
        }
        (*slot, self.at) = (byte, self.at + 1);
        self.progress.line.set(self.progress.line.get() + u64::from(byte == b'\n'));
        if self.progress.bytes.replace(self.progress.bytes.get() + 1) > ROW_BYTES {
            return Err(io::Error::other(limits::past("a record", ROW_BYTES)));
        }
        Ok(1)
    }
}

/// Reads an array of objects into `table`. Gives an array of anything else back as JSON.
struct Rows<'a> {
    table: &'a mut JsonTable,
    progress: &'a Progress,
    may_be_values: bool,
}

impl<'de> DeserializeSeed<'de> for Rows<'_> {
    type Value = Option<Box<RawValue>>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Self::Value, D::Error> {
        deserializer.deserialize_seq(self)
    }
}

impl<'de> Visitor<'de> for Rows<'_> {
    type Value = Option<Box<RawValue>>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an array of objects")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut items: A) -> Result<Self::Value, A::Error> {
        while let Some(item) = items.next_element::<Box<RawValue>>()? {
            if std::mem::take(&mut self.may_be_values) && !item.get().starts_with('{') {
                let mut values = format!("[{}", item.get());
                while let Some(next) = items.next_element::<Box<RawValue>>()? {
                    values.extend([",", next.get()]);
                }
                return RawValue::from_string(values + "]").map(Some).map_err(A::Error::custom);
            }
            self.table
                .add_record(&item, self.progress.line.get())
                .map_err(|error| A::Error::custom(format!("{error:#}")))?;
            self.progress.bytes.set(0);
        }
        Ok(None)
    }
}

struct Document<'a>(&'a Progress);

impl<'de> Visitor<'de> for Document<'_> {
    type Value = Vec<JsonTable>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object, or an array of objects")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, items: A) -> Result<Self::Value, A::Error> {
        let mut table = JsonTable::named(UNNAMED);
        Rows { table: &mut table, progress: self.0, may_be_values: false }.visit_seq(items)?;
        Ok(vec![table])
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Self::Value, A::Error> {
        let (mut tables, mut scalars) = (Vec::new(), Vec::<(String, Box<RawValue>)>::new());
        while let Some(name) = map.next_key::<String>()? {
            if tables.len().max(scalars.len()) > COLUMNS {
                return Err(A::Error::custom(format!("the object has more keys than the limit of {COLUMNS}")));
            }
            let mut table = JsonTable::named(&name);
            let rows = Rows { table: &mut table, progress: self.0, may_be_values: true };
            match if self.0.upcoming.get() == b'[' { map.next_value_seed(rows)? } else { Some(map.next_value()?) } {
                Some(value) => scalars.push((name, value)),
                None => tables.push(table),
            }
        }
        if !scalars.is_empty() {
            let mut table = JsonTable::named(SCALARS);
            table
                .add(1, scalars.iter().map(|(name, value)| (name.clone(), &**value)))
                .map_err(|error| A::Error::custom(format!("{error:#}")))?;
            tables.push(table);
        }
        Ok(tables)
    }
}

pub fn read(mut window: Window, is_lines: bool) -> Result<(Vec<JsonTable>, Vec<String>)> {
    let mut sample = serde_json::Deserializer::from_str(window.rest()).into_iter::<&RawValue>();
    let is_lines = is_lines
        || (sample.next().is_some_and(|first| first.is_ok())
            && !window.rest()[sample.byte_offset()..].trim().is_empty());
    let progress = Progress { line: Cell::new(1), ..Progress::default() };
    let mut parser = serde_json::Deserializer::from_reader(Text { window: &mut window, at: 0, progress: &progress });
    let tables = if is_lines {
        let mut table = JsonTable::named(UNNAMED);
        for record in parser.into_iter::<Box<RawValue>>() {
            table.add_record(&record.context("it is not valid JSON Lines")?, progress.line.get())?;
            progress.bytes.set(0);
        }
        vec![table]
    } else {
        parser
            .deserialize_any(Document(&progress))
            .and_then(|tables| parser.end().map(|()| tables))
            .context("its JSON cannot be read")?
    };
    Ok((tables, window.notices()))
}

/// The one table of a document: its array, or the one that `--sheet` names.
pub fn into_table(mut tables: Vec<JsonTable>, options: &Options, mut notices: Vec<String>) -> Result<Table> {
    if tables.len() > 1 {
        tables.retain(|table| table.name != SCALARS);
    }
    let names = tables.iter().map(|table| quoted(&table.name)).collect::<Vec<_>>().join(", ");
    tables.retain(|table| options.sheet.as_ref().is_none_or(|wanted| *wanted == table.name));
    let Ok([table]) = <[JsonTable; 1]>::try_from(tables) else {
        bail!(
            failed(format!("it must have one array of objects, and has these: {names}"))
                .hint("--sheet NAME chooses one; `pputil table import` takes them all")
        );
    };
    ensure!(!table.fields.is_empty(), "it has no records, so no fields are known");
    notices.extend(table.nesting_notice());
    Table::new(&table.header(), Region::new(options, None), notices, Box::new(Spooled::new(table.rows)))
}
