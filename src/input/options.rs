//! What the user said about a file. Whatever is unsaid is detected.

use anyhow::Context;
use anyhow::bail;

use super::notes::Notes;
use super::regional::{DateOrder, DecimalMark};
use crate::model::named_enum;
use anyhow::Result;

named_enum! {
    Quote {
        Double = "double",
        None = "none",
    }
}

#[derive(Clone, Default)]
pub struct Options {
    pub encoding: Option<&'static encoding_rs::Encoding>,
    pub delimiter: Option<u8>,
    pub quote: Option<Quote>,
    /// A workbook's sheet, a JSON object's array, an XML element, or an archive's file.
    pub sheet: Option<String>,
    pub header_line: Option<u64>,
    pub last_line: Option<u64>,
    /// So many lines at the end, apart from empty ones, are no rows.
    pub footer: usize,
    /// The names of the columns of a file that has no header.
    pub columns: Vec<String>,
    pub date_order: Option<DateOrder>,
    pub decimal: Option<DecimalMark>,
    /// Texts that stand for no value.
    pub missing: Vec<String>,
    /// Every line under the header is a row, and every cell is what it says.
    pub verbatim: bool,
    /// What the rows would replace cannot be seen, as in a build.
    pub is_blind: bool,
    /// Where the readers say what they find.
    pub notes: Notes,
}

impl Options {
    /// A number below zero counts lines to leave out at the end.
    pub fn ending_at(self, last_line: Option<i64>) -> Self {
        let footer = last_line.map_or(0, |line| line.min(0).unsigned_abs() as usize);
        Self { last_line: last_line.and_then(|line| u64::try_from(line).ok()), footer, ..self }
    }
}

pub fn last_line(text: &str) -> Result<i64> {
    text.parse()
        .ok()
        .filter(|line| *line != 0 && *line >= -1000)
        .context("give a line's number, or -N to leave out the last N lines, up to 1,000")
}

/// As a user names one.
pub fn delimiter(text: &str) -> Result<u8> {
    match text.as_bytes() {
        b"tab" | b"\\t" => Ok(b'\t'),
        &[byte] if !b"\"\r\n".contains(&byte) => Ok(byte),
        _ => bail!("give one ASCII character, or `tab`"),
    }
}
