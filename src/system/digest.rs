//! SHA-256 of bytes, and of what passes through a reader or writer.

use std::fs;
use std::io::{self, BufReader, Read, Write};
use std::path::Path;

use anyhow::Result;
use ring::digest::{Context, SHA256};

use crate::model::checksum::Checksum;
use crate::model::text::hex;

pub fn sha256(bytes: &[u8]) -> String {
    hex(ring::digest::digest(&SHA256, bytes).as_ref())
}

pub fn of_file(path: &Path) -> Result<String> {
    let mut file = Hashed::new(BufReader::with_capacity(256 << 10, super::files::open(path)?));
    Ok(anyhow::Context::with_context(file.drain(), || format!("cannot read {}", path.display()))?.sha256)
}

/// Text that differs between a file and a copy of it.
pub fn copy_fingerprint(path: &Path) -> String {
    let metadata = fs::metadata(path).ok();
    #[cfg(unix)]
    let inode = metadata.as_ref().map(std::os::unix::fs::MetadataExt::ino);
    #[cfg(not(unix))]
    let inode = None::<u64>;
    let created =
        metadata.and_then(|metadata| metadata.created().ok()).and_then(|time| jiff::Timestamp::try_from(time).ok());
    let facts = format!("{} {} {}", path.display(), inode.unwrap_or(0), created.map_or(0, |time| time.as_nanosecond()));
    sha256(facts.as_bytes())
}

pub fn checksum(bytes: &[u8]) -> Checksum {
    Checksum { size: bytes.len() as u64, sha256: sha256(bytes) }
}

pub struct Hashed<T> {
    inner: T,
    context: Context,
    size: u64,
}

impl<T> Hashed<T> {
    pub fn new(inner: T) -> Self {
        Self { inner, context: Context::new(&SHA256), size: 0 }
    }

    pub fn checksum(&self) -> Checksum {
        Checksum { size: self.size, sha256: hex(self.context.clone().finish().as_ref()) }
    }

    fn note(&mut self, bytes: &[u8]) -> usize {
        self.context.update(bytes);
        self.size += bytes.len() as u64;
        bytes.len()
    }
}

impl<R: Read> Hashed<R> {
    /// Reads what is left, and gives the checksum of the whole.
    pub fn drain(&mut self) -> io::Result<Checksum> {
        io::copy(self, &mut io::sink())?;
        Ok(self.checksum())
    }
}

impl<R: Read> Read for Hashed<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = self.inner.read(buffer)?;
        Ok(self.note(&buffer[..count]))
    }
}

impl<W: Write> Write for Hashed<W> {
    fn write(&mut self, buffer: &[u8]) -> io::Result<usize> {
        let count = self.inner.write(buffer)?;
        Ok(self.note(&buffer[..count]))
    }

    fn flush(&mut self) -> io::Result<()> {
        self.inner.flush()
    }
}
