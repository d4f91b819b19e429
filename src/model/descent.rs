//! What an object keeps of the platform's update that brought it: enough to be found by the next, and written back.

use std::collections::BTreeMap;

use anyhow::{Context, Result, ensure};

use super::checksum::Checksum;
use super::platform_class::PlatformClass;
use super::text::quoted;
use super::xml::Element;

#[derive(Clone, Debug, PartialEq)]
pub struct Descent {
    pub class: PlatformClass,
    pub identity: Identity,
    /// The cube, report or other container inside which its id is unique.
    pub owner: Option<Identity>,
    /// What the platform's SQL calls its table.
    pub table: Option<String>,
    /// When the update was made, by its author's clock.
    pub made: Option<String>,
    /// The update's `content.xml` and its folders' entries, which all its objects share.
    pub frame: Checksum,
    /// The place of the object's node in that.
    pub node: usize,
    /// By extension. Where the rows are pputil's own now, `bin` is the stream with none in it.
    pub entries: BTreeMap<String, Checksum>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Identity {
    pub id: String,
    pub key: Option<i64>,
}

/// Whether it is safe in the name of an archive's entry.
pub fn is_plain_name(name: &str) -> bool {
    (1..=100).contains(&name.len()) && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-.".contains(&byte))
}

fn checksum(element: &Element) -> Result<Checksum> {
    Checksum::of_element(element)?.context("an entry has no size")
}

impl Identity {
    fn to_xml(&self, name: &str) -> Element {
        Element::new(name).with("Id", &self.id).with_some("Key", self.key)
    }

    fn from_xml(element: &Element) -> Result<Self> {
        Ok(Self { id: element.required("Id")?.to_owned(), key: element.number("Key")? })
    }
}

impl Descent {
    /// All the bytes that must be where the object is.
    pub fn kept(&self) -> impl Iterator<Item = &Checksum> {
        self.entries.values().chain([&self.frame])
    }

    pub fn to_xml(&self) -> Element {
        let mut element =
            self.identity.to_xml("Platform").with("Class", self.class.0).with_some("Table", self.table.as_ref());
        let frame = Element::new("Frame").with("Node", self.node).with_some("Made", self.made.as_ref());
        element.children.extend(self.owner.iter().map(|owner| owner.to_xml("Owner")));
        element.children.push(frame.with_checksum(&self.frame));
        let entry = |(extension, checksum)| Element::new("Entry").with("Extension", extension).with_checksum(checksum);
        element.children.extend(self.entries.iter().map(entry));
        element
    }

    pub fn from_xml(element: &Element) -> Result<Self> {
        const INCOMPLETE: &str = "<Platform> is incomplete";
        let frame = element.child("Frame").context(INCOMPLETE)?;
        let entry = |entry: &Element| {
            let extension = entry.required("Extension")?;
            ensure!(is_plain_name(extension), "{} cannot be an entry's extension", quoted(extension));
            Ok((extension.to_owned(), checksum(entry)?))
        };
        Ok(Self {
            class: PlatformClass(element.number("Class")?.context(INCOMPLETE)?),
            identity: Identity::from_xml(element)?,
            owner: element.child("Owner").map(Identity::from_xml).transpose()?,
            table: element.get("Table").map(str::to_owned),
            made: frame.get("Made").map(str::to_owned),
            frame: checksum(frame)?,
            node: frame.number("Node")?.context(INCOMPLETE)?,
            entries: element.children_named("Entry").map(entry).collect::<Result<_>>()?,
        })
    }
}
