//! Writes a `.pefx` file, which appears whole or not at all.

use std::fs::File;
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Result, ensure};
use jiff::Timestamp;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipWriter};

use super::{CONTENTS_ENTRY, SIGNATURE_ENTRY, codec, contents};
use crate::access::signing::PrivateKey;
use crate::model::limits::{self, XML_BYTES};
use crate::model::progress;
use crate::model::stream::Cursor;
use crate::system::digest::Hashed;
use crate::system::files::{NewFile, Readers};
use crate::system::pipeline;
use crate::update::{Rows, Update};

const ZSTD_LEVEL: i32 = 3;

pub struct PackageWriter {
    zip: ZipWriter<BufWriter<File>>,
    file: NewFile,
    options: SimpleFileOptions,
    streams: usize,
}

impl PackageWriter {
    pub fn create(path: &Path, time: Timestamp) -> Result<Self> {
        let file = NewFile::create(path, Readers::Usual)?;
        let at = time.to_zoned_datetime(jiff::tz::TimeZone::UTC);
        let [month, day, hour, minute, second] =
            [at.month(), at.day(), at.hour(), at.minute(), at.second()].map(i8::unsigned_abs);
        // ZIP has no times before 1980.
        let modified = zip::DateTime::from_date_and_time(at.year().unsigned_abs(), month, day, hour, minute, second)
            .unwrap_or_default();
        let options = SimpleFileOptions::default().last_modified_time(modified).unix_permissions(0o644);
        Ok(Self { zip: ZipWriter::new(BufWriter::new(file.file().try_clone()?)), file, options, streams: 0 })
    }

    /// Reads `rows` on this thread, while another encodes, compresses and hashes them.
    pub fn add_rows(&mut self, rows: Cursor, width: usize) -> Result<Rows> {
        self.streams += 1;
        let entry = format!("rows/{}.zst", self.streams);
        // Stock unzip cannot open zstd entries, so the stream is stored as a plain one.
        self.zip.start_file(&entry, self.options.compression_method(CompressionMethod::Stored).large_file(true))?;
        let (feed, drain) = pipeline::channel();
        let (count, checksum) = std::thread::scope(|scope| {
            let compressor = scope.spawn(|| {
                let mut encoder = zstd::Encoder::new(Hashed::new(&mut self.zip), ZSTD_LEVEL)?;
                let count = codec::encode(drain.cursor()?, width, &mut encoder)?;
                anyhow::Ok((count, encoder.finish()?.checksum()))
            });
            feed.run(|feed| {
                rows.each_entry(|id, row| {
                    progress::advance(1);
                    feed.push(id, row)
                })
            });
            pipeline::join(compressor)
        })?;
        Ok(Rows { entry, checksum, count, largest_id: 0, since: None, verified: false })
    }

    pub fn finish(mut self, update: &Update, key: Option<&PrivateKey>) -> Result<()> {
        let contents = contents::to_xml(update).to_document()?;
        ensure!(
            contents.len() <= XML_BYTES,
            limits::past(CONTENTS_ENTRY, XML_BYTES).hint("build several smaller updates")
        );
        self.zip.start_file(CONTENTS_ENTRY, self.options.compression_method(CompressionMethod::Deflated))?;
        self.zip.write_all(contents.as_bytes())?;
        if let Some(key) = key {
            self.zip.start_file(SIGNATURE_ENTRY, self.options.compression_method(CompressionMethod::Stored))?;
            self.zip.write_all(&key.sign(contents.as_bytes())?)?;
        }
        self.zip.finish()?.flush()?;
        self.file.replace()
    }
}
