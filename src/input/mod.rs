//! Bytes to rows: the one reader behind every import.

mod csv;
mod dialect;
pub mod encoding;
mod expansion;
mod header;
pub mod json;
pub mod problems;
pub mod regional;
mod spooled;
pub mod survey;
mod window;
mod workbook;

use std::io::{IsTerminal, Read};
use std::path::Path;

use anyhow::{Context, Result, bail};

use crate::model::error::{failed, usage};
use crate::model::limits::{COLUMNS, XML_BYTES};
use crate::model::text::{fold_header, quoted};
use crate::model::xml::{self, Element};
use crate::system::files;
use regional::{DateOrder, DecimalMark};
use survey::Region;

/// What the user said about a file. Whatever is unsaid is detected.
#[derive(Clone, Default)]
pub struct Options {
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub delimiter: Option<u8>,
    /// A workbook's sheet, or a JSON object's array.
    pub sheet: Option<String>,
    pub header_line: Option<u64>,
    /// The names of the columns of a file that has no header.
    pub columns: Vec<String>,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
}

/// As a user names one.
pub fn delimiter(text: &str) -> Result<u8> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => bail!("give one ASCII character, or `tab`"),
    }
}

/// One row of a file, as text.
#[derive(Default, Clone)]
pub struct Record {
    pub line: u64,
    text: String,
    ends: Vec<usize>,
}

impl Record {
    fn restart(&mut self, line: u64) {
        self.line = line;
        self.text.clear();
        self.ends.clear();
    }

    fn push(&mut self, cell: &str) {
        self.text.push_str(cell);
        self.ends.push(self.text.len());
    }

    pub fn width(&self) -> usize {
        self.ends.len()
    }

    /// Empty past the end of a short row.
    #[inline]
    pub fn cell(&self, column: usize) -> &str {
        let start = column.checked_sub(1).and_then(|before| self.ends.get(before)).copied().unwrap_or(0);
        self.ends.get(column).map_or("", |&end| &self.text[start..end])
    }

    pub fn cells(&self) -> impl Iterator<Item = &str> {
        (0..self.width()).map(|column| self.cell(column))
    }

    fn is_blank(&self) -> bool {
        self.text.chars().all(char::is_whitespace)
    }
}

trait Records: Send {
    /// False at the end.
    fn read(&mut self, record: &mut Record) -> Result<bool>;

    /// What was detected while reading.
    fn notices(&self) -> Vec<String> {
        Vec::new()
    }
}

pub struct Header {
    pub name: String,
    /// The file gave it no name, so it is passed over unless it has values.
    pub is_unnamed: bool,
}

pub struct Table {
    pub name: String,
    pub headers: Vec<Header>,
    pub region: Region,
    /// How many rows had separators and no values.
    pub empty_rows: u64,
    notices: Vec<String>,
    records: Box<dyn Records>,
}

/// What a file holds. Its bytes decide, not its name.
pub enum Content {
    Table(Table),
    Json { name: String, tables: Vec<json::JsonTable>, notices: Vec<String> },
}

impl Content {
    pub fn open(path: &Path, options: &Options, expected: &[String]) -> Result<Self> {
        let (name, mut source) = (name_of(path), open_source(path)?);
        let read = || {
            let mut start = Vec::new();
            source.by_ref().take(4).read_to_end(&mut start)?;
            let is_workbook = workbook::is_workbook(&start);
            let source = Box::new(std::io::Cursor::new(start).chain(source));
            if is_workbook {
                return Ok(Self::Table(Table { name: name.clone(), ..workbook::open(source, options, expected)? }));
            }
            let window = window::Window::new(encoding::TextReader::new(source, options.encoding))?;
            let is_lines = files::has_extension(path, "jsonl") || files::has_extension(path, "ndjson");
            if options.delimiter.is_none()
                && (is_lines || files::has_extension(path, "json") || json::looks_like_json(window.rest()))
            {
                let (tables, notices) = json::read(window, is_lines)?;
                return Ok(Self::Json { name: name.clone(), tables, notices });
            }
            anyhow::ensure!(options.sheet.is_none(), usage("it is text, and has no sheets"));
            Ok(Self::Table(Table { name: name.clone(), ..dialect::open(window, options, expected)? }))
        };
        read().with_context(|| name.clone())
    }
}

impl Table {
    /// `expected` are headers that the caller needs; they help to tell the header from titles above it.
    pub fn open(path: &Path, options: &Options, expected: &[String]) -> Result<Self> {
        match Content::open(path, options, expected)? {
            Content::Table(table) => Ok(table),
            Content::Json { name, tables, notices } => {
                let table = json::into_table(tables, options, notices).with_context(|| name.clone())?;
                Ok(Self { name, ..table })
            }
        }
    }

    fn new(header: &Record, region: Region, mut notices: Vec<String>, records: Box<dyn Records>) -> Result<Self> {
        if header.width() > COLUMNS {
            bail!("{} columns are more than the limit of {COLUMNS}", header.width());
        }
        Ok(Self {
            name: String::new(),
            headers: header::names(header, &mut notices),
            region,
            empty_rows: 0,
            notices,
            records,
        })
    }

    /// Passes over empty rows. False at the end.
    pub fn read(&mut self, record: &mut Record) -> Result<bool> {
        while self.records.read(record).with_context(|| self.name.clone())? {
            if !record.is_blank() {
                return Ok(true);
            }
            self.empty_rows += u64::from(record.width() == self.headers.len());
        }
        Ok(false)
    }

    /// What is wrong with the row's shape, if anything.
    pub fn misshapen(&self, record: &Record) -> Option<String> {
        let (cells, columns) = (record.width(), self.headers.len());
        (cells > columns).then(|| {
            format!("it has {cells} cells and the header has {columns}; a cell that holds the separator needs quotes")
        })
    }

    pub fn position(&self, header: &str) -> Option<usize> {
        self.headers.iter().position(|known| fold_header(&known.name) == fold_header(header))
    }

    /// The column that an option names.
    pub fn column(&self, header: &str) -> Result<usize> {
        self.position(header).ok_or_else(|| {
            let names: Vec<_> = self.headers.iter().map(|header| header.name.as_str()).collect();
            let listing =
                format!("its columns are {}", names.iter().map(|name| quoted(name)).collect::<Vec<_>>().join(", "));
            failed(format!("{} has no column {}", self.name, quoted(header)))
                .suggest(header, names)
                .hint(listing)
                .into()
        })
    }

    /// The columns that a list names. A header that itself holds a comma is taken whole.
    pub fn columns(&self, lists: &[String]) -> Result<Vec<usize>> {
        let names = lists.iter().flat_map(|list| {
            if self.position(list).is_some() { vec![list.as_str()] } else { list.split(',').collect() }
        });
        names.map(|name| self.column(name)).collect()
    }

    /// `has_values` is asked of each column that has no header.
    pub fn notices(&self, has_values: impl Fn(usize) -> bool) -> Vec<String> {
        let unnamed = self.headers.iter().enumerate().filter(|(at, header)| header.is_unnamed && has_values(*at));
        let unnamed = unnamed.map(|(_, header)| format!("a column has values and no header, and is called {}; if the header is on another line, give --header-line", header.name));
        self.records
            .notices()
            .into_iter()
            .chain(self.notices.iter().cloned())
            .chain(unnamed)
            .map(|notice| format!("{}: {notice}", self.name))
            .collect()
    }
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// What messages call the file.
pub fn name_of(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() }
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
