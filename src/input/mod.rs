//! Bytes to rows: the one reader behind every import.

pub mod column_names;
mod dbase;
pub mod encoding;
mod find;
pub mod gap;
pub mod json;
mod levels;
mod near_miss;
pub mod notes;
mod options;
pub mod periods;
pub mod problems;
mod record;
pub mod regional;
mod spooled;
pub mod survey;
mod table;
mod text;
mod unpack;
mod workbook;
mod xml_events;
mod xml_rows;

use std::io::{IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};

use self::unpack::Unpacked;
use crate::model::error::usage;
use crate::model::limits::XML_BYTES;
use crate::model::xml::{self, Element};
use crate::system::files;

pub use self::find::body::cut_off;
pub use self::find::names::Header;
pub use self::options::{Options, Quote, delimiter, last_line};
pub use self::record::Record;
pub use self::spooled::ABSENT;
pub use self::table::{Shaping, Table};

/// What a file holds. Its bytes decide, not its name.
pub enum Content {
    Table(Box<Table>),
    Json(json::Document),
}

impl Content {
    /// `expected` are headers that the caller needs; they help to tell the header from titles above it.
    pub fn open(path: &Path, options: &Options, expected: &[String]) -> Result<Self> {
        Self::open_as(path, options, expected, json::Objects::AreRecords)
    }

    fn open_as(path: &Path, options: &Options, expected: &[String], objects: json::Objects) -> Result<Self> {
        let (name, source) = (name_of(path), open_source(path)?);
        options.notes.begin(&name);
        let mut content = Self::read(path, source, options.clone(), expected, objects).with_context(|| name.clone())?;
        if let Self::Table(table) = &mut content {
            table.name = name;
        }
        Ok(content)
    }

    fn read(
        path: &Path,
        source: unpack::Source,
        mut options: Options,
        expected: &[String],
        objects: json::Objects,
    ) -> Result<Self> {
        let (Unpacked { start, source, name }, table) =
            (unpack::open(path, source, &mut options)?, |table| Self::Table(Box::new(table)));
        let options = &options;
        if workbook::is_workbook(&start) {
            return workbook::open(source, options, expected).map(table);
        }
        if dbase::is_dbase(&start) {
            return dbase::open(source, options).map(table);
        }
        let chosen = options.encoding.or_else(|| encoding::declared_by_xml(&start));
        let window = text::Window::new(encoding::TextReader::new(source, chosen, options.notes.clone()))?;
        let is_lines = files::has_extension(&name, "jsonl") || files::has_extension(&name, "ndjson");
        xml_rows::refuse_html(window.rest())?;
        if options.delimiter.is_none() && xml_rows::looks_like_xml(window.rest()) {
            return xml_rows::open(window, options).map(table);
        }
        if options.delimiter.is_none()
            && (is_lines || files::has_extension(&name, "json") || json::looks_like_json(window.rest()))
        {
            options.notes.fact("format", "JSON");
            return json::read(window, is_lines, objects).map(Self::Json);
        }
        ensure!(options.sheet.is_none(), usage("it is text, and has no sheets"));
        text::open(window, options, expected).map(table)
    }
}

impl Table {
    /// As `Content::open`, for a file that is one table.
    pub fn open(path: &Path, options: &Options, expected: &[String]) -> Result<Self> {
        match Content::open_as(path, options, expected, json::Objects::MayBeMaps)? {
            Content::Table(table) => Ok(*table),
            Content::Json(document) => {
                let mut table = document.into_table(options, expected).with_context(|| name_of(path))?;
                table.name = name_of(path);
                Ok(table)
            }
        }
    }
}

/// The file's name, less its format and its packing.
pub fn stem_of(path: &Path) -> Option<String> {
    let stem = Path::new(path.file_stem().filter(|_| !is_standard_input(path))?);
    let is_packed = ["gz", "zip"].iter().any(|packing| files::has_extension(path, packing));
    let has_format = stem.extension().is_some_and(|format| format.to_string_lossy().chars().all(char::is_alphabetic));
    Some(
        stem.file_stem().filter(|_| is_packed && has_format).unwrap_or(stem.as_os_str()).to_string_lossy().into_owned(),
    )
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call the file.
pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() }
}

/// A Fore source, in whichever encoding it has.
pub fn read_source(path: &Path) -> Result<String> {
    let bytes = files::read_capped(open_source(path)?, &name_of(path), crate::model::limits::SOURCE_BYTES)?;
    let text = encoding::decode_source(&bytes).with_context(|| name_of(path))?;
    Ok(crate::model::settings::Unit::decode(&text))
}

fn open_source(path: &Path) -> Result<Box<dyn Read + Send>> {
    if !is_standard_input(path) {
        return Ok(Box::new(files::open(path)?));
    }
    if std::io::stdin().is_terminal() {
        bail!(usage("`-` reads standard input, and nothing is piped in").hint("name a file, or pipe one in"));
    }
    Ok(Box::new(std::io::stdin()))
}

/// An XML file in any encoding. Its errors name the file.
pub fn read_xml(path: &Path) -> Result<Element> {
    let bytes = files::read(path, XML_BYTES)?;
    encoding::decode_document(&bytes).and_then(|text| xml::parse(&text)).with_context(|| path.display().to_string())
}
