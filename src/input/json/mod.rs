//! JSON and JSON Lines as tables. One record is in memory at a time, and numbers keep their digits.

mod table;
mod text;
mod visit;

use std::cell::Cell;

use anyhow::{Context, Result, bail, ensure};
use serde::de::Deserializer;
use serde_json::value::RawValue;
use text::{Progress, Text};

use super::notes::Notes;
use super::spooled::Spooled;
use super::survey::{Origin, Region};
use super::text::Window;
use super::{Options, Table};
use crate::model::error::failed;
use crate::model::text::{counted, quoted, same_name};

pub use table::{Field, JsonTable, Kind};

/// The platform's names for a top-level array, and for the keys beside an object's arrays.
pub const UNNAMED: &str = "output_table";
pub const SCALARS: &str = "scalar_table_";

pub fn looks_like_json(text: &str) -> bool {
    let mut marks = text.chars().filter(|c| !c.is_whitespace());
    matches!((marks.next(), marks.next()), (Some('['), Some('{' | '[' | ']')) | (Some('{'), Some('"' | '}')))
}

/// What a document that is one object may be.
#[derive(Clone, Copy, PartialEq)]
pub enum Objects {
    AreRecords,
    MayBeMaps,
}

#[derive(Default)]
pub struct Document {
    pub tables: Vec<JsonTable>,
    /// How many items stand beside the array that has the rows.
    pub beside: usize,
    /// A row for each member of the object, where they are all alike.
    map: Option<JsonTable>,
    members: usize,
}

pub fn read(mut window: Window, is_lines: bool, objects: Objects) -> Result<Document> {
    let mut sample = serde_json::Deserializer::from_str(window.rest()).into_iter::<&RawValue>();
    let is_lines = is_lines
        || (sample.next().is_some_and(|first| first.is_ok())
            && !window.rest()[sample.byte_offset()..].trim().is_empty());
    let progress = Progress { line: Cell::new(1), ..Progress::default() };
    let mut parser = serde_json::Deserializer::from_reader(Text::new(&mut window, &progress));
    Ok(if is_lines {
        let mut table = JsonTable::named(UNNAMED);
        for record in parser.into_iter::<Box<RawValue>>() {
            table.add_record(&record.context("it is not valid JSON Lines")?, progress.line.get())?;
            progress.bytes.set(0);
        }
        Document { tables: vec![table], ..Document::default() }
    } else {
        parser
            .deserialize_any(visit::Top(&progress, objects))
            .and_then(|tables| parser.end().map(|()| tables))
            .context("its JSON cannot be read")?
    })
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

impl Document {
    pub fn note_wrapping(&self, notes: &Notes) {
        if self.beside > 0 {
            notes.notice(format!(
                "the rows are those of the inner array, and {} beside it passed over",
                counted(self.beside as u64, "item")
            ));
        }
    }

    /// An object with the fields that the caller expects is one record, and so is a lone message.
    pub(super) fn into_table(mut self, options: &Options, expected: &[String]) -> Result<Table> {
        let is_record = self.tables.first().is_some_and(|record| {
            let has = |name: &str| record.fields.iter().any(|field| same_name(&field.name, name));
            has("code")
                || has("name")
                || has("error")
                || has("message")
                || expected.iter().flat_map(|list| list.split(',')).any(has)
        });
        self.note_wrapping(&options.notes);
        let table = match self.map.take().filter(|_| self.members > 0 && !is_record && options.sheet.is_none()) {
            Some(map) => map,
            None => only_table(self.tables, options)?,
        };
        ensure!(!table.fields.is_empty(), "it has no records, so no fields are known");
        table.nesting_notice().inspect(|notice| options.notes.notice(notice));
        let header = table.header();
        let records = Box::new(Spooled::of_fields(table.rows, header.width()));
        let mut read = Table::of_records(header, records, Region::new(options, Origin::Json), options)?;
        read.has_formats = table.has_spellings;
        Ok(read)
    }
}
