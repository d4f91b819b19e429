//! Finds the separator and the header of delimited text.

use std::collections::HashMap;

use anyhow::Result;

use super::csv::{self, Delimited, Dialect, Parsed};
use super::window::Window;
use crate::input::Quote;
use crate::input::find::header;
use crate::input::options::Options;
use crate::input::record::Record;
use crate::input::survey::{Origin, Region};
use crate::input::table::Table;
use crate::model::text::line_ends;

/// In order of preference: a comma is the likeliest to stand inside values.
const DELIMITERS: [u8; 4] = [b'\t', b';', b',', b'|'];

pub fn open(mut window: Window, options: &Options, expected: &[String]) -> Result<Table> {
    let hinted = take_hint(&mut window);
    let delimiter = options.delimiter.or(hinted).unwrap_or_else(|| detect(&window, options, expected));
    if options.delimiter.is_none() && delimiter != b',' {
        options.notes.notice(format!("cells are separated by {:?}; --delimiter overrides it", char::from(delimiter)));
    }
    options.notes.fact("format", "delimited text");
    options.notes.fact("delimiter", char::from(delimiter).escape_default());
    let mut dialect = Dialect { delimiter, quote: options.quote, is_spaced: false };
    let start = header::first_line(&sample(&window, dialect), options, expected);
    while window.line < start && (window.more || !window.rest().is_empty()) {
        match line_length(window.rest()) {
            length if length == window.rest().len() && window.more && length < crate::model::limits::ROW_BYTES => {
                window.extend()?
            }
            length => window.consume(length),
        }
    }
    dialect.is_spaced = !options.verbatim && is_spaced(&window, dialect);
    let records =
        Delimited { window, dialect, last_line: options.last_line.map_or(u64::MAX, |last| last.saturating_add(1)) };
    Table::find(Box::new(records), Region::new(options, Origin::Delimited(delimiter)), options)
}

/// Whether a space follows every separator of the header, and of the rows that are as wide.
fn is_spaced(window: &Window, dialect: Dialect) -> bool {
    let (plain, spaced) = (
        sample(window, Dialect { quote: Some(Quote::None), ..dialect }),
        sample(window, Dialect { is_spaced: true, ..dialect }),
    );
    let width = spaced.first().map_or(0, Record::width);
    let has_spaces = |row: &Record| row.cells().skip(1).all(|cell| cell.is_empty() || cell.starts_with(' '));
    let header_has = plain.first().is_some_and(|header| header.cell(1).starts_with(' '));
    dialect.delimiter != b' ' && header_has && plain.iter().filter(|row| row.width() == width).all(has_spaces)
}

/// With its line end.
fn line_length(text: &str) -> usize {
    let end = text.find(['\n', '\r']).unwrap_or(text.len());
    text.len().min(end + if text[end..].starts_with("\r\n") { 2 } else { 1 })
}

/// Excel's `sep=;` line.
fn take_hint(window: &mut Window) -> Option<u8> {
    let length = line_length(window.rest());
    let line = window.rest()[..length].trim_end_matches(['\r', '\n']).trim_matches('"').as_bytes();
    let delimiter = match line.split_at_checked(4)? {
        (word, [delimiter, rest @ ..])
            if word.eq_ignore_ascii_case(b"sep=") && rest.iter().all(|byte| byte == delimiter) =>
        {
            *delimiter
        }
        _ => return None,
    };
    window.consume(length);
    Some(delimiter)
}

/// The first records. A line that does not parse, as a title may not, counts as one cell.
fn sample(window: &Window, dialect: Dialect) -> Vec<Record> {
    let (mut text, mut line, mut records) = (window.rest(), window.line, Vec::new());
    while !text.is_empty() && records.len() < header::SAMPLE {
        let mut record = Record::of(line, [""; 0]);
        let length = match csv::parse(text, dialect, window.more, &mut record) {
            Parsed::Record { bytes, .. } => bytes,
            Parsed::Incomplete => break,
            _ => {
                record.restart(line);
                record.push(&text[..line_length(text)]);
                line_length(text)
            }
        };
        line += line_ends(&text[..length]);
        text = &text[length..];
        records.push(record);
    }
    records
}

/// The separator that gives the most rows one width above 1.
fn detect(window: &Window, options: &Options, expected: &[String]) -> u8 {
    let score = |delimiter: u8| {
        let mut rows = sample(window, Dialect { delimiter, quote: options.quote, is_spaced: false });
        rows.retain(|row| !row.is_blank() && !header::is_comment(row));
        let mut widths = HashMap::new();
        rows.iter().filter(|row| row.width() > 1).for_each(|row| *widths.entry(row.width()).or_insert(0) += 1);
        let (count, width) = widths.into_iter().map(|(width, count)| (count, width)).max()?;
        let has_expected = rows.iter().any(|row| header::holds_all(row, expected));
        let splits_first = rows[0].width() > 1;
        // A separator inside some values of a file of one column does not split its header.
        let is_plausible = splits_first
            || has_expected
            || (2 * count > rows.len() && count > 1 && !header::holds_all(&rows[0], expected));
        is_plausible.then_some((
            has_expected && rows.iter().any(|row| row.width() > 1 && header::holds_all(row, expected)),
            count + usize::from(splits_first),
            width,
        ))
    };
    DELIMITERS
        .into_iter()
        .rev()
        .filter_map(|delimiter| Some((score(delimiter)?, delimiter)))
        .max_by_key(|found| found.0)
        .map_or(b',', |found| found.1)
}
