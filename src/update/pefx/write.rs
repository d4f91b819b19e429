//! Writes a `.pefx` file, which appears whole or not at all.

use std::collections::HashSet;
use std::io::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use jiff::Timestamp;

use super::kept::kept_entry;
use super::{CONTENTS_ENTRY, SIGNATURE_ENTRY, codec, contents};
use crate::access::signing::PrivateKey;
use crate::model::descent::Descent;
use crate::model::limits::{self, XML_BYTES};
use crate::model::progress;
use crate::model::stream::Cursor;
use crate::store::Repository;
use crate::system::digest::Hashed;
use crate::system::pipeline;
use crate::update::archive::Packer;
use crate::update::{Rows, Update};

const ZSTD_LEVEL: i32 = 1;

pub struct PackageWriter {
    packer: Packer,
    streams: usize,
    /// The digests of the platform's entries that it has.
    kept: HashSet<String>,
}

impl PackageWriter {
    pub fn create(path: &Path, time: Timestamp) -> Result<Self> {
        Ok(Self { packer: Packer::create(path, time)?, streams: 0, kept: HashSet::new() })
    }

    /// Adds what an object has kept from the platform's update, unless another has brought it already.
    pub fn add_kept(&mut self, repository: &Repository, descent: &Descent) -> Result<()> {
        for entry in descent.kept().filter(|entry| self.kept.insert(entry.sha256.clone())) {
            repository.copy_entry(entry, self.packer.deflated(&kept_entry(entry))?)?;
        }
        Ok(())
    }

    /// Reads `rows` on this thread, while another encodes, compresses and hashes them.
    pub fn add_rows(&mut self, rows: Cursor, width: usize) -> Result<Rows> {
        self.streams += 1;
        let entry = format!("rows/{}.zst", self.streams);
        // Stock unzip cannot open zstd entries, so the stream is stored as a plain one.
        let out = self.packer.stored(&entry, true)?;
        let (feed, drain) = pipeline::channel();
        let (count, checksum) = std::thread::scope(|scope| {
            let compressor = scope.spawn(|| {
                let mut encoder = zstd::Encoder::new(Hashed::new(out), ZSTD_LEVEL)?;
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
        self.packer.deflated(CONTENTS_ENTRY)?.write_all(contents.as_bytes())?;
        if let Some(key) = key {
            self.packer.stored(SIGNATURE_ENTRY, false)?.write_all(&key.sign(contents.as_bytes())?)?;
        }
        self.packer.finish()
    }
}
