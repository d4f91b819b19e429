//! What an update has besides its objects' own entries: `content.xml`, and the entries of its folders.

use std::collections::BTreeMap;

use anyhow::{Context, Result};

use crate::input::encoding::decode_document;
use crate::model::row::{put_sized, take_sized};
use crate::model::xml::{self, Element};

pub const CONTENTS_ENTRY: &str = "content.xml";

/// By entry.
#[derive(Default)]
pub struct Frame(pub BTreeMap<String, Vec<u8>>);

impl Frame {
    /// Each name and its bytes, with a length before both. Repositories keep this, so it is part of their format.
    pub fn to_bytes(&self) -> Vec<u8> {
        let mut out = Vec::new();
        self.0.iter().flat_map(|(name, bytes)| [name.as_bytes(), bytes]).for_each(|part| put_sized(&mut out, part));
        out
    }

    pub fn from_bytes(mut bytes: &[u8]) -> Result<Self> {
        let mut frame = Self::default();
        while !bytes.is_empty() {
            let (name, content) =
                take_sized(&mut bytes).zip(take_sized(&mut bytes)).context("a kept frame is damaged")?;
            frame.0.insert(String::from_utf8_lossy(name).into_owned(), content.to_vec());
        }
        Ok(frame)
    }

    pub fn contents(&self) -> &[u8] {
        self.0.get(CONTENTS_ENTRY).map_or(&[], Vec::as_slice)
    }

    /// The entries of the node with that tag, by extension.
    pub fn entries_of(&self, tag: &str) -> impl Iterator<Item = (&str, &[u8])> {
        let prefix = format!("{tag}.");
        let entries = self.0.range(prefix.clone()..).filter(|(name, _)| *name != CONTENTS_ENTRY);
        entries.map_while(move |(name, bytes)| Some((name.strip_prefix(&prefix)?, bytes.as_slice())))
    }
}

pub fn parse(bytes: &[u8]) -> Result<Element> {
    xml::parse(&decode_document(bytes)?)
}
