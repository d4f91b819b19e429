//! An entry of rows, hashed as it is read.

use std::io::Read;

use anyhow::{Context, Result, ensure};

use crate::system::digest::Hashed;
use crate::update::Rows;
use crate::update::archive::{Archive, spelled};

pub fn open_stream<'a>(archive: &'a mut Archive, rows: &Rows) -> Result<Hashed<impl Read + use<'a>>> {
    let name = spelled(archive, &rows.entry);
    let entry = archive.by_name(&name).with_context(|| format!("its entry {} is missing", rows.entry))?;
    // A compressed stream hardly shrinks again, so a size far above the stored one is a trap.
    ensure!(rows.checksum.size / 1000 <= entry.compressed_size(), "its entry {} expands past the limit", rows.entry);
    Ok(Hashed::new(entry.take(rows.checksum.size.saturating_add(1))))
}

pub fn check_stream(rows: &Rows, stream: &mut Hashed<impl Read>) -> Result<()> {
    let checksum = stream.drain().with_context(|| format!("its entry {} cannot be read", rows.entry))?;
    ensure!(checksum == rows.checksum, "its entry {} is not the one that update.xml names", rows.entry);
    Ok(())
}
