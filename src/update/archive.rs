//! The ZIP around an update of either layout.

use std::fs::File;
use std::io::{self, BufWriter, Read, Write};
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use jiff::Timestamp;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

use crate::model::checksum::Checksum;
use crate::model::error::failed;
use crate::model::limits::{self, EXPANSION, KEPT_ENTRY_BYTES, MIB};
use crate::system::digest::Hashed;
use crate::system::files::{NewFile, Readers};
use crate::system::shared_file::SharedFile;

pub type Archive = ZipArchive<SharedFile>;

/// Some Windows tools write a folder's separator their own way.
pub fn spelled(archive: &Archive, name: &str) -> String {
    archive.index_for_name(name).map_or_else(|| name.replace('/', "\\"), |_| name.to_owned())
}

/// Reads entries, each within its own limit, and all within one that follows the file's size.
pub struct Unpacker {
    pub archive: Archive,
    left: u64,
}

impl Unpacker {
    pub fn new(archive: Archive, file_bytes: u64) -> Self {
        Self { archive, left: file_bytes.saturating_mul(EXPANSION).saturating_add(KEPT_ENTRY_BYTES as u64) }
    }

    pub fn copy(&mut self, name: &str, limit: usize, out: impl Write) -> Result<Checksum> {
        let cannot = || format!("cannot read {name}");
        let entry = self.archive.by_name(name).with_context(cannot)?;
        let size = entry.size();
        ensure!(size <= limit as u64, limits::past(name, limit));
        let Some(left) = self.left.checked_sub(size) else {
            self.left = 0;
            let floor = KEPT_ENTRY_BYTES / MIB;
            bail!(failed(format!(
                "with {name}, it unpacks past the limit of {floor} MiB and {EXPANSION} times its size"
            )));
        };
        self.left = left;
        let mut out = Hashed::new(out);
        io::copy(&mut entry.take(size + 1), &mut out).with_context(cannot)?;
        let checksum = out.checksum();
        ensure!(checksum.size == size, "{name} does not have the size that the archive gives for it");
        Ok(checksum)
    }

    pub fn read(&mut self, name: &str, limit: usize) -> Result<(Vec<u8>, Checksum)> {
        let mut bytes = Vec::new();
        self.copy(name, limit, &mut bytes).map(|checksum| (bytes, checksum))
    }
}

/// The file appears whole or not at all.
pub struct Packer {
    zip: ZipWriter<BufWriter<File>>,
    file: NewFile,
    options: SimpleFileOptions,
}

impl Packer {
    pub fn create(path: &Path, time: Timestamp) -> Result<Self> {
        let file = NewFile::create(path, Readers::Usual)?;
        let at = time.to_zoned_datetime(jiff::tz::TimeZone::UTC);
        let [month, day, hour, minute, second] =
            [at.month(), at.day(), at.hour(), at.minute(), at.second()].map(i8::unsigned_abs);
        // ZIP has no times before 1980.
        let modified = zip::DateTime::from_date_and_time(at.year().unsigned_abs(), month, day, hour, minute, second)
            .unwrap_or_default();
        let options = SimpleFileOptions::default().last_modified_time(modified).unix_permissions(0o644);
        Ok(Self { zip: ZipWriter::new(BufWriter::new(file.file().try_clone()?)), file, options })
    }

    pub fn deflated(&mut self, name: &str) -> Result<&mut (impl Write + use<>)> {
        self.zip.start_file(name, self.options.compression_method(CompressionMethod::Deflated))?;
        Ok(&mut self.zip)
    }

    pub fn stored(&mut self, name: &str, may_be_large: bool) -> Result<&mut (impl Write + Send + use<>)> {
        self.zip
            .start_file(name, self.options.compression_method(CompressionMethod::Stored).large_file(may_be_large))?;
        Ok(&mut self.zip)
    }

    pub fn finish(self) -> Result<()> {
        self.zip.finish()?.flush()?;
        self.file.replace()
    }
}

/// Where a package has the bytes that a structure names by their checksum.
pub enum Kept {
    Entry(String),
    Made(Vec<u8>),
}
