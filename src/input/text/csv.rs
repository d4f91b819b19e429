//! Splits delimited text into records. The csv crate lets an unclosed quote swallow the rest of a file, so this is strict.

use anyhow::{Result, bail};

use super::window::Window;
use crate::input::Quote;
use crate::input::record::{Record, Records};
use crate::model::error::failed;
use crate::model::limits::{self, CELL_BYTES, COLUMNS, ROW_BYTES};
use crate::model::text::line_ends;

pub enum Parsed {
    Record {
        bytes: usize,
        lines: u64,
    },
    /// The text ends inside the record.
    Incomplete,
    Unclosed {
        lines: u64,
    },
    StrayQuote {
        lines: u64,
    },
    TooWide,
}

#[derive(Clone, Copy)]
pub struct Dialect {
    pub delimiter: u8,
    /// None where the user did not say, and quotes count unless they are doubtful.
    pub quote: Option<Quote>,
    /// A space follows every separator, and is part of it.
    pub is_spaced: bool,
}

/// Reads the record at the start of `text` into `record`. `more` says whether the text goes on.
pub fn parse(text: &str, dialect: Dialect, more: bool, record: &mut Record) -> Parsed {
    let (bytes, delimiter, has_quotes) = (text.as_bytes(), dialect.delimiter, dialect.quote != Some(Quote::None));
    let (mut at, mut lines) = (0, 0);
    loop {
        if has_quotes && bytes.get(at) == Some(&b'"') {
            let opened = at;
            loop {
                let Some(length) = memchr::memchr(b'"', &bytes[at + 1..]) else {
                    return if more { Parsed::Incomplete } else { Parsed::Unclosed { lines } };
                };
                record.text.push_str(&text[at + 1..at + 1 + length]);
                at += length + 2;
                if bytes.get(at) != Some(&b'"') {
                    break;
                }
                record.text.push('"');
            }
            at += bytes[at..].iter().take_while(|&&byte| byte == b' ' && delimiter != b' ').count();
            if bytes.get(at).is_some_and(|&byte| byte != delimiter && byte != b'\n' && byte != b'\r') {
                return Parsed::StrayQuote { lines };
            }
            lines += line_ends(&text[opened..at]);
            record.push("");
        } else {
            let length = memchr::memchr3(delimiter, b'\n', b'\r', &bytes[at..]).unwrap_or(bytes.len() - at);
            record.push(&text[at..at + length]);
            at += length;
        }
        match &bytes[at..] {
            [] | [b'\r'] if more => return Parsed::Incomplete,
            [] => return Parsed::Record { bytes: at, lines },
            [b'\r', b'\n', ..] => return Parsed::Record { bytes: at + 2, lines: lines + 1 },
            [b'\r' | b'\n', ..] => return Parsed::Record { bytes: at + 1, lines: lines + 1 },
            _ if record.width() >= COLUMNS => return Parsed::TooWide,
            [_, b' ', ..] if dialect.is_spaced => at += 2,
            _ => at += 1,
        }
    }
}

pub struct Delimited {
    pub window: Window,
    pub dialect: Dialect,
    /// Nothing after it is parsed.
    pub last_line: u64,
}

/// Two ditto marks, or two marks for inches, read as one quoted cell that has the rows between them.
fn swallows_rows(raw: &str, record: &Record, delimiter: u8) -> bool {
    let separator = char::from(delimiter);
    let is_suspect =
        |cell: &str| cell.contains('\n') && (delimiter == b'\t' || cell.starts_with(['\r', '\n', separator]));
    record.width() > 1
        && record.cells().any(is_suspect)
        && raw.lines().all(|line| line.split(separator).count() == record.width())
}

impl Records for Delimited {
    fn read(&mut self, record: &mut Record) -> Result<bool> {
        let window = &mut self.window;
        loop {
            // Some DOS programs end a file with Ctrl-Z.
            if window.line > self.last_line || (!window.more && matches!(window.rest(), "" | "\u{1a}")) {
                return Ok(false);
            }
            record.restart(window.line);
            let parsed = parse(window.rest(), self.dialect, window.more, record);
            let place = |lines| format!("line {}, column {}", record.line + lines, record.width() + 1);
            let doubling = "inside a quoted cell, a quote is written twice: \"\"; if quotes are plain text in this file, give --quote none";
            match parsed {
                Parsed::Record { bytes, lines } => {
                    if bytes > ROW_BYTES {
                        bail!(limits::past(format!("the row on line {}", record.line), ROW_BYTES));
                    } else if bytes > CELL_BYTES && record.cells().any(|cell| cell.len() > CELL_BYTES) {
                        bail!(limits::past(format!("a cell on line {}", record.line), CELL_BYTES));
                    }
                    let raw = &window.rest()[..bytes];
                    if raw.starts_with("<<<<<<< ") {
                        bail!(
                            failed(format!("line {} starts a merge conflict that is not resolved", record.line))
                                .hint("resolve it in git; if the line is a row, put its first cell in quotes")
                        );
                    }
                    record.is_unended = !raw.ends_with(['\n', '\r']);
                    if lines + u64::from(record.is_unended) > 1
                        && self.dialect.quote.is_none()
                        && swallows_rows(raw, record, self.dialect.delimiter)
                    {
                        let last = record.line + lines - u64::from(!record.is_unended);
                        bail!(
                            failed(format!(
                                "lines {} to {last} look like rows, and two quotes make one cell of them",
                                record.line
                            ))
                            .hint("--quote none reads quotes as plain text; --quote double keeps the one cell")
                        );
                    }
                    window.consume_counted(bytes, lines);
                    return Ok(true);
                }
                Parsed::Incomplete if window.rest().len() > ROW_BYTES => {
                    bail!(
                        limits::past(format!("the row on line {}", record.line), ROW_BYTES)
                            .hint("look there for a quote that is never closed")
                    )
                }
                Parsed::Incomplete => window.extend()?,
                Parsed::Unclosed { lines } => {
                    bail!(failed(format!("{}: a quoted cell is never closed", place(lines))).hint(doubling))
                }
                Parsed::StrayQuote { lines } => {
                    bail!(
                        failed(format!("{}: a quoted cell holds an unescaped quote, or is never closed", place(lines)))
                            .hint(doubling)
                    )
                }
                Parsed::TooWide => bail!("line {} has more columns than the limit of {COLUMNS}", record.line),
            }
        }
    }
}
