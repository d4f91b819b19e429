//! Writes CSV that any reader takes the same way.

use std::borrow::Cow;
use std::io::{self, Write};

pub fn write_record<'a>(
    out: &mut impl Write,
    cells: impl ExactSizeIterator<Item = Cow<'a, str>>,
    is_header: bool,
) -> io::Result<()> {
    let width = cells.len();
    for (at, text) in cells.enumerate() {
        if at > 0 {
            out.write_all(b",")?;
        }
        // Other separators are quoted too, so that no reader takes one of them for the file's.
        let needs_quotes = |byte| {
            matches!(byte, b',' | b'"' | b'\n' | b'\r')
                || (matches!(byte, b';' | b'\t' | b'|') && (is_header || width <= 2))
        };
        if text.bytes().any(needs_quotes) || (text.is_empty() && width == 1) {
            write!(out, "\"{}\"", text.replace('"', "\"\""))?;
        } else {
            out.write_all(text.as_bytes())?;
        }
    }
    out.write_all(b"\n")
}
