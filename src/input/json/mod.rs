//! JSON and JSON Lines as tables. One record is in memory at a time, and numbers keep their digits.

mod table;
mod text;

use std::cell::Cell;
use std::fmt;

use anyhow::{Context, Result, bail, ensure};
use serde::de::{DeserializeSeed, Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::input::spooled::Spooled;
use crate::input::survey::Region;
use crate::input::window::Window;
use crate::input::{Options, Table};
use crate::model::error::failed;
use crate::model::limits::COLUMNS;
use crate::model::text::quoted;
pub use table::{Field, JsonTable, Kind};
use text::{Progress, Text};

/// The platform's names for a top-level array, and for the keys beside an object's arrays.
pub const UNNAMED: &str = "output_table";
pub const SCALARS: &str = "scalar_table_";

pub fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('['), Some('{' | ']')) | (Some('{'), Some('"' | '}')))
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
    let mut parser = serde_json::Deserializer::from_reader(Text::new(&mut window, &progress));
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
pub fn only_table(mut tables: Vec<JsonTable>, options: &Options) -> Result<JsonTable> {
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
    Ok(table)
}

pub fn into_table(tables: Vec<JsonTable>, options: &Options, mut notices: Vec<String>) -> Result<Table> {
    let table = only_table(tables, options)?;
    ensure!(!table.fields.is_empty(), "it has no records, so no fields are known");
    notices.extend(table.nesting_notice());
    Table::new(&table.header(), Region::new(options, None), notices, Box::new(Spooled::new(table.rows)))
}
