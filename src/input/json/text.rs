//! Feeds the JSON parser, counting its lines and bounding each record.

use std::cell::Cell;
use std::io::{self, Read};

use crate::input::text::Window;
use crate::model::limits::{self, ROW_BYTES};

/// Where the parser stands: its line, and the bytes since the last record.
#[derive(Default)]
pub struct Progress {
    pub line: Cell<u64>,
    pub bytes: Cell<usize>,
    /// The first byte of the value that comes next.
    pub upcoming: Cell<u8>,
    /// The byte that the parser has looked at last.
    pub last: Cell<u8>,
}

pub struct Text<'a> {
    window: &'a mut Window,
    at: usize,
    progress: &'a Progress,
}

impl<'a> Text<'a> {
    pub fn new(window: &'a mut Window, progress: &'a Progress) -> Self {
        Self { window, at: 0, progress }
    }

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
        self.progress.last.set(byte);
        self.progress.line.set(self.progress.line.get() + u64::from(byte == b'\n'));
        if self.progress.bytes.replace(self.progress.bytes.get() + 1) > ROW_BYTES {
            return Err(io::Error::other(limits::past("a record", ROW_BYTES)));
        }
        Ok(1)
    }
}
