//! Decoded text, held a piece at a time, with the line that it has reached.

use anyhow::Result;

use crate::input::encoding::TextReader;
use crate::model::text::line_ends;

/// Decoded text that has not been used yet.
pub struct Window {
    reader: TextReader,
    text: String,
    start: usize,
    /// The line on which the unused text starts.
    pub line: u64,
    pub more: bool,
}

impl Window {
    pub fn new(reader: TextReader) -> Result<Self> {
        let mut window = Self { reader, text: String::new(), start: 0, line: 1, more: true };
        window.extend()?;
        Ok(window)
    }

    pub fn rest(&self) -> &str {
        &self.text[self.start..]
    }

    pub fn consume(&mut self, bytes: usize) {
        self.consume_counted(bytes, line_ends(&self.rest()[..bytes]));
    }

    /// For a caller that has counted the lines already.
    pub fn consume_counted(&mut self, bytes: usize, lines: u64) {
        self.line += lines;
        self.start += bytes;
    }

    /// At least doubles the unused text, so that a long record is not parsed again and again.
    pub fn extend(&mut self) -> Result<()> {
        self.text.drain(..std::mem::take(&mut self.start));
        let wanted = 2 * self.text.len();
        while self.more && self.text.len() <= wanted {
            self.more = self
                .reader
                .read_into(&mut self.text)?
                .map_err(|fault| fault.at_line(self.line + line_ends(&self.text)))?;
        }
        Ok(())
    }
}

impl std::io::Read for Window {
    fn read(&mut self, buffer: &mut [u8]) -> std::io::Result<usize> {
        if self.rest().is_empty() {
            self.extend().map_err(|error| std::io::Error::other(format!("{error:#}")))?;
        }
        let length = self.rest().floor_char_boundary(buffer.len());
        buffer[..length].copy_from_slice(&self.rest().as_bytes()[..length]);
        self.consume_counted(length, memchr::memchr_iter(b'\n', &buffer[..length]).count() as u64);
        Ok(length)
    }
}
