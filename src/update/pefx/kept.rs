//! What objects have kept from the platform's updates, as entries of pputil's own.

use std::collections::HashMap;

use anyhow::{Result, ensure};

use crate::model::checksum::Checksum;
use crate::model::limits::KEPT_ENTRY_BYTES;
use crate::update::Update;
use crate::update::archive::{Kept, Unpacker, spelled};

pub fn kept_entry(entry: &Checksum) -> String {
    format!("platform/{}", entry.sha256)
}

/// Gives each entry by its SHA-256, once that has held.
pub fn check_kept(update: &Update, mut unpacker: Unpacker) -> Result<HashMap<String, Kept>> {
    let (mut kept, mut sizes) = (HashMap::new(), HashMap::new());
    for entry in update.objects().filter_map(|node| node.structure.descent.as_ref()).flat_map(|descent| descent.kept())
    {
        let name = spelled(&unpacker.archive, &kept_entry(entry));
        let is_it = match sizes.insert(&entry.sha256, entry.size) {
            Some(size) => size == entry.size,
            None => unpacker.copy(&name, KEPT_ENTRY_BYTES, std::io::sink())? == *entry,
        };
        ensure!(is_it, "its entry {name} is not the one that update.xml names");
        kept.insert(entry.sha256.clone(), Kept::Entry(name));
    }
    Ok(kept)
}
