//! Entries of the platform's updates, as they came. A structure names each by its checksum, so none ever changes.

use std::io::{self, Read, Write};

use anyhow::{Result, ensure};

use super::engine::Sql;
use super::{Repository, Transaction};
use crate::model::checksum::Checksum;
use crate::model::limits::MIB;
use crate::model::value::Value;
use crate::system::digest::Hashed;

impl Repository {
    pub fn has_entry(&self, entry: &Checksum) -> Result<bool> {
        self.one("SELECT EXISTS (SELECT 1 FROM _pp_entries WHERE sha256 = ?)", [&entry.sha256])
    }

    pub fn copy_entry(&self, entry: &Checksum, out: impl Write) -> Result<()> {
        let mut out = Hashed::new(out);
        let sql = "SELECT bytes FROM _pp_entries WHERE sha256 = ? AND position = ?";
        for position in 0_i64.. {
            let Some(piece) = self.first::<Vec<u8>>(sql, (&entry.sha256, position))? else { break };
            out.write_all(&piece)?;
        }
        ensure!(out.checksum() == *entry, "an entry that was kept from the platform's update is missing or damaged");
        Ok(())
    }

    pub fn entry_bytes(&self, entry: &Checksum) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        self.copy_entry(entry, &mut bytes).map(|()| bytes)
    }

    pub fn check_entry(&self, entry: &Checksum) -> Result<()> {
        self.copy_entry(entry, io::sink())
    }
}

impl Transaction<'_> {
    pub fn put_entry(&self, entry: &Checksum, source: impl Read) -> Result<()> {
        let (mut source, mut piece) = (Hashed::new(source.take(entry.size.saturating_add(1))), Vec::new());
        for position in 0_i64.. {
            piece.clear();
            source.by_ref().take(MIB as u64).read_to_end(&mut piece)?;
            let cells = [entry.sha256.as_str().into(), position.into(), Value::Blob(piece.as_slice().into())];
            self.engine.execute("INSERT INTO _pp_entries VALUES (?, ?, ?)", &cells)?;
            if piece.len() < MIB {
                break;
            }
        }
        ensure!(source.checksum() == *entry, "the update has changed since it was opened");
        Ok(())
    }
}
