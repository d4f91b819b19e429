//! The nodes of `content.xml`, each with its path and its meaning.

use anyhow::{Context, Result};

use crate::change::BatchMode;
use crate::model::Named;
use crate::model::descent::Identity;
use crate::model::path::ObjectPath;
use crate::model::platform_class::PlatformClass;
use crate::model::structure::Class;
use crate::model::xml::Element;

/// The bits of `UPP`.
pub const METADATA: u32 = 1;
pub const RIGHTS: u32 = 2 | 32;
pub const DATA: u32 = 4;
pub const DESCRIPTOR: u32 = 16;

#[derive(Clone, Copy, PartialEq)]
pub enum Meaning {
    /// A folder, a comment, or the mere descriptor of an object.
    Frame,
    Object(PlatformClass),
    Rights,
    Step(&'static str),
}

pub struct Placed<'e> {
    pub node: &'e Element,
    /// The node that it is in.
    pub parent: Option<usize>,
    /// None for a comment, and for a folder that is only the update's.
    pub path: Option<ObjectPath>,
    /// The path that its children stand under.
    pub within: Option<ObjectPath>,
    pub owner: Option<Identity>,
    pub meaning: Meaning,
    pub parts: u32,
}

pub fn content(root: &Element) -> Result<&Element> {
    root.descendant(&["UPDATE", "CONTENT"]).ok().context("content.xml is not the platform's")
}

pub fn children(parent: &Element) -> impl Iterator<Item = &Element> {
    parent.children_named("FOLDER").flat_map(|folder| folder.children_named("NODE"))
}

/// The descriptors of the objects that the update leans on, and does not carry.
pub fn outside(content: &Element) -> Vec<&Element> {
    let mut nodes = Vec::from_iter(content.child("PARENTS_ROOT_TAG").into_iter().flat_map(children));
    let mut next = 0;
    while let Some(&node) = nodes.get(next) {
        nodes.extend(children(node));
        next += 1;
    }
    nodes
}

/// The node without those that are in it.
pub fn bare(node: &Element) -> Element {
    let emptied = |child: &Element| if child.is("FOLDER") { Element::new(&child.name) } else { child.clone() };
    Element {
        children: node.children.iter().map(emptied).collect(),
        attributes: node.attributes.clone(),
        ..Element::new(&node.name)
    }
}

/// An attribute of the node's object.
pub fn described<'e>(node: &'e Element, name: &str) -> Option<&'e str> {
    node.child("OBJECT")?.get(name).filter(|text| !text.is_empty())
}

pub fn key(node: &Element) -> Option<i64> {
    described(node, "KEY")?.trim().parse().ok()
}

pub fn class(node: &Element) -> Option<PlatformClass> {
    described(node, "CLASS")?.trim().parse().ok().map(PlatformClass)
}

pub fn tag(node: &Element) -> &str {
    node.get("FILE_NAME_TAG").unwrap_or("node")
}

/// The class of pputil's that an object of this one becomes.
pub fn own_class(class: PlatformClass) -> Option<Class> {
    Some(match class.0 {
        769 => Class::Table,
        770 => Class::Query,
        1028 => Class::Dimension,
        1537 => Class::Unit,
        1539 => Class::Assembly,
        3076 | 4354 => Class::Dictionary,
        _ => return None,
    })
}

pub fn batch_mode(node: &Element) -> Result<BatchMode> {
    let number = node.number("BM")?.unwrap_or(-1);
    let mode = BatchMode::ALL.iter().find(|&&mode| batch_number(mode) == number);
    mode.copied().with_context(|| format!("content.xml: unknown batch mode {number} at offset {}", node.span.start))
}

pub fn batch_number(mode: BatchMode) -> i32 {
    match mode {
        BatchMode::Sync => -1,
        BatchMode::Override => 0,
        BatchMode::InsertOnly => 1,
        BatchMode::UpdateOnly => 2,
        BatchMode::UpdateInsert => 3,
    }
}

/// The keys of the objects that it depends on.
pub fn needs(node: &Element) -> impl Iterator<Item = i64> {
    node.children_named("DO").flat_map(|list| &list.children).filter_map(|need| need.get("K")?.trim().parse().ok())
}

/// The nodes that are switched on, in order. A descent names its node by the place in this list.
pub fn walk(content: &Element) -> Result<Vec<Placed<'_>>> {
    let mut all = Vec::new();
    descend(content.child("ROOT_TAG").context("content.xml has no <ROOT_TAG>")?, None, &mut all)?;
    Ok(all)
}

fn descend<'e>(element: &'e Element, parent: Option<usize>, all: &mut Vec<Placed<'e>>) -> Result<()> {
    for node in children(element) {
        if node.flag("ENB")? != Some(false) {
            all.push(place(node, parent, all)?);
            descend(node, Some(all.len() - 1), all)?;
        }
    }
    Ok(())
}

fn place<'e>(node: &'e Element, parent: Option<usize>, all: &[Placed]) -> Result<Placed<'e>> {
    let (above, parts) = (parent.map(|at| &all[at]), node.number("UPP")?.unwrap_or(0));
    let folder = above.and_then(|above| above.within.as_ref());
    let under = |id: &str| folder.map_or_else(|| ObjectPath::parse(id), |folder| folder.child(id));
    let meaning = meaning(node, parts)?;
    let path = match (node.child("OBJECT"), meaning) {
        (object, Meaning::Step(_)) => Some(under(object.and(described(node, "ID")).unwrap_or(tag(node)))?),
        (object, _) => object.map(|object| under(object.required("ID")?)).transpose()?,
    };
    let (within, owner) = (path.as_ref().or(folder).cloned(), above.and_then(Placed::as_owner));
    Ok(Placed { node, parent, path, within, owner, meaning, parts })
}

fn meaning(node: &Element, parts: u32) -> Result<Meaning> {
    let class = node.child("OBJECT").map(|object| object.number("CLASS")).transpose()?.flatten();
    let unknown = || format!("content.xml: the node at offset {} is of an unknown type", node.span.start);
    Ok(match node.number::<u32>("TYPE")?.with_context(unknown)? {
        0 | 5 => Meaning::Frame,
        1 | 4 => match class.with_context(unknown)? {
            _ if parts & (METADATA | DATA) == 0 && parts & RIGHTS != 0 => Meaning::Rights,
            _ if parts & (METADATA | DATA) == 0 => Meaning::Frame,
            // A folder, a namespace, or a repository of MDM dictionaries.
            0 | 4 | 4353 => Meaning::Frame,
            class => Meaning::Object(PlatformClass(class)),
        },
        2 => Meaning::Step("platform SQL"),
        3 => Meaning::Step("platform removal"),
        6 => Meaning::Step("user or group"),
        7 => Meaning::Step("special objects"),
        8 => Meaning::Step("attribute rules"),
        _ => Meaning::Step("unknown node"),
    })
}

impl Placed<'_> {
    /// Ids are unique inside anything but a plain folder.
    fn as_owner(&self) -> Option<Identity> {
        let Some(id) = described(self.node, "ID").filter(|_| class(self.node).is_some_and(|class| class.0 != 0)) else {
            return self.owner.clone();
        };
        let id = self.owner.as_ref().map_or(id.to_owned(), |owner| format!("{}/{id}", owner.id));
        Some(Identity { id, key: key(self.node) })
    }
}
