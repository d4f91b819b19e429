//! Reads an update that the platform made, into the same nodes and rows as pputil's own.

mod objects;
mod stream;

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};

use super::{Node, NodeOptions, ObjectNode, Part, Rows, Update};
use crate::access::scope::Scope;
use crate::change::{BatchMode, Match};
use crate::input::encoding::decode_document;
use crate::model::limits::{PLATFORM_ROWS_BYTES, XML_BYTES};
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::model::xml::{self, Element};
use crate::system::digest::{Checksum, sha256};
use crate::system::spool::Spool;

pub const CONTENTS_ENTRY: &str = "content.xml";

const METADATA: u32 = 1;
const DATA: u32 = 4;

/// The classes that pputil does not have, for messages.
const OTHER_CLASSES: [(u32, &str); 11] = [
    (513, "database"),
    (770, "platform query"),
    (771, "view"),
    (1025, "table dictionary"),
    (1026, "calendar"),
    (1039, "cube's dimension"),
    (1040, "cube's dimension"),
    (1281, "cube"),
    (1537, "unit"),
    (1538, "form"),
    (2822, "platform series database"),
];

/// Gives an entry's bytes, up to a limit.
pub type Entries<'a> = &'a mut dyn FnMut(&str, usize) -> Result<Vec<u8>>;

pub struct Read {
    pub update: Update,
    /// Over every entry that was read.
    pub digest: String,
    /// By entry.
    pub rows: HashMap<String, Spool>,
}

struct Reader<'a> {
    entries: Entries<'a>,
    read: Read,
}

pub fn read(entries: Entries) -> Result<Read> {
    let update = Update { created: None, comment: None, signer: None, scope: Scope::default(), nodes: Vec::new() };
    let mut reader = Reader { entries, read: Read { update, digest: String::new(), rows: HashMap::new() } };
    let root = reader.document(CONTENTS_ENTRY)?;
    let content =
        root.child("UPDATE").and_then(|update| update.child("CONTENT")).context("content.xml is not the platform's")?;
    reader.read.update.comment = content.get("DESC").filter(|text| !text.is_empty()).map(str::to_owned);
    reader.children(content.child("ROOT_TAG").context("content.xml has no <ROOT_TAG>")?, None)?;
    Ok(reader.read)
}

impl Reader<'_> {
    fn entry(&mut self, name: &str, limit: usize) -> Result<Vec<u8>> {
        let bytes = (self.entries)(name, limit)?;
        self.read.digest = sha256(format!("{}{}", self.read.digest, sha256(&bytes)).as_bytes());
        Ok(bytes)
    }

    fn document(&mut self, name: &str) -> Result<Element> {
        let bytes = self.entry(name, XML_BYTES)?;
        decode_document(&bytes).and_then(|text| xml::parse(&text)).with_context(|| name.to_owned())
    }

    fn children(&mut self, parent: &Element, folder: Option<&ObjectPath>) -> Result<()> {
        for node in parent.children_named("FOLDER").flat_map(|folder| folder.children_named("NODE")) {
            if node.flag("ENB")? != Some(false) {
                let path = self.node(node, folder)?;
                self.children(node, path.as_ref().or(folder))?;
            }
        }
        Ok(())
    }

    /// Gives the path that the node's children stand under, if it has one.
    fn node(&mut self, node: &Element, folder: Option<&ObjectPath>) -> Result<Option<ObjectPath>> {
        let place = |id: &str| folder.map_or_else(|| ObjectPath::parse(id), |folder| folder.child(id));
        let (object, file) = (node.child("OBJECT"), node.get("FILE_NAME_TAG").unwrap_or("node"));
        let path = object.map(|object| place(object.required("ID")?)).transpose()?;
        let class = object.map(|object| object.number::<u32>("CLASS")).transpose()?.flatten();
        let parts = node.number::<u32>("UPP")?.unwrap_or(0);
        let supported = match (node.number::<u32>("TYPE")?, class) {
            (Some(0 | 5), _) | (Some(1 | 4), Some(0 | 4353)) => return Ok(path),
            (Some(2), _) => Err("platform SQL".to_owned()),
            (Some(3), _) => Err("platform removal".to_owned()),
            // Only its descriptor or its rights are carried.
            (Some(1 | 4), Some(_)) if parts & (METADATA | DATA) == 0 => return Ok(path),
            (Some(1 | 4), Some(769)) => Ok(Class::Table),
            (Some(1 | 4), Some(3076 | 4354)) => Ok(Class::Dictionary),
            (Some(1 | 4), Some(1028)) => Ok(Class::Dimension),
            (Some(1 | 4), Some(class)) => Err(OTHER_CLASSES
                .iter()
                .find(|known| known.0 == class)
                .map_or(format!("class {class}"), |known| known.1.to_owned())),
            _ => bail!("content.xml: the node at offset {} is of an unknown type", node.span.start),
        };
        let path = path.map_or_else(|| place(file), Ok)?;
        let read = match supported {
            Ok(class) => Node::Object(Box::new(self.object(node, file, path.clone(), class, parts)?)),
            Err(class) => Node::Unsupported { path: path.clone(), class },
        };
        self.read.update.nodes.push(read);
        Ok(Some(path))
    }

    fn object(&mut self, node: &Element, file: &str, path: ObjectPath, class: Class, parts: u32) -> Result<ObjectNode> {
        ensure!(self.read.update.objects().all(|other| other.path != path), "it holds {path} twice");
        let (structure_entry, rows_entry) = (format!("{file}.xml"), format!("{file}.bin"));
        let document = self.document(&structure_entry)?;
        let structure = objects::structure(class, &document, node.get("PK").unwrap_or_default())
            .with_context(|| structure_entry.clone())?;
        let rows = match class {
            Class::Dimension => Some(objects::elements(&structure, &document).context(structure_entry)?),
            _ if parts & DATA != 0 => {
                Some(objects::rows(&structure, &self.entry(&rows_entry, PLATFORM_ROWS_BYTES)?).context(rows_entry)?)
            }
            _ => None,
        };
        let mode = match node.number::<i32>("BM")? {
            None | Some(-1) => BatchMode::Sync,
            Some(0) => BatchMode::Override,
            Some(1) => BatchMode::InsertOnly,
            Some(2) => BatchMode::UpdateOnly,
            Some(3) => BatchMode::UpdateInsert,
            Some(other) => bail!("content.xml: unknown batch mode {other} at offset {}", node.span.start),
        };
        let part = if rows.is_none() {
            Part::Metadata
        } else if parts & METADATA == 0 {
            Part::Data
        } else {
            Part::DataMetadata
        };
        let options =
            NodeOptions { part, mode, update_sequence: node.flag("URS")?.unwrap_or(false), matched: Match::Key };
        let rows = rows.map(|rows| self.keep(&path, rows)).transpose()?;
        Ok(ObjectNode { rows, ..ObjectNode::new(path, structure, options) })
    }

    fn keep(&mut self, path: &ObjectPath, rows: objects::Rows) -> Result<Rows> {
        let spool = self.read.rows.entry(path.to_string()).or_default();
        rows.iter().try_for_each(|(&id, row)| spool.push(id, Some(row.row())))?;
        let (checksum, largest_id) =
            (Checksum { size: 0, sha256: String::new() }, rows.keys().next_back().copied().unwrap_or(0));
        Ok(Rows {
            entry: path.to_string(),
            checksum,
            count: rows.len() as u64,
            largest_id,
            since: None,
            verified: false,
        })
    }
}
