//! Makes one `content.xml` of the nodes that are wanted from one or several updates.

use std::collections::{HashMap, HashSet};

use anyhow::{Context, Result, bail};

use super::tree::{self, DESCRIPTOR, Meaning, Placed, bare};
use crate::model::descent::is_plain_name;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::text::fold;
use crate::model::xml::Element;

/// An update that some of the objects came with.
pub struct Source<'e> {
    pub root: &'e Element,
    pub nodes: Vec<Placed<'e>>,
    /// By place: the nodes of the objects that are written, as they are to be.
    pub chosen: HashMap<usize, Element>,
}

/// A node of the new update.
pub struct Item {
    /// The source, and the place in it.
    pub from: (usize, usize),
    pub is_chosen: bool,
    /// It has no children yet.
    node: Element,
    children: Vec<usize>,
}

impl Item {
    /// What its entries are named after.
    pub fn tag(&self) -> &str {
        tree::tag(&self.node)
    }
}

#[derive(Default)]
pub struct Contents {
    pub items: Vec<Item>,
    top: Vec<usize>,
    /// The folders that a later update has at another path.
    pub renamed: Vec<(ObjectPath, ObjectPath)>,
}

/// An object that is named and not carried.
fn descriptor(node: &Element) -> Element {
    let mut node = bare(node);
    node.set("TYPE", 1);
    node.set("UPP", DESCRIPTOR);
    node
}

/// Whether two nodes of one key are one folder, or one object, that has moved between two updates.
fn is_moved(old: &Placed, new: &Placed) -> bool {
    let is_folder = old.meaning == Meaning::Frame && new.meaning == Meaning::Frame;
    tree::class(old.node) == tree::class(new.node)
        && (is_folder || tree::described(old.node, "ID") == tree::described(new.node, "ID"))
}

fn fill(parent: &mut Element, nodes: Vec<Element>) {
    match parent.child_mut("FOLDER") {
        Some(folder) => folder.children.extend(nodes),
        None if nodes.is_empty() => {}
        None => parent.children.insert(0, Element { children: nodes, ..Element::new("FOLDER") }),
    }
}

impl Source<'_> {
    /// By place: the chosen nodes, the comments and empty folders under `named`, and all that stands above those.
    fn wanted(&self, named: &[ObjectPath]) -> Vec<bool> {
        let (mut wanted, mut is_filled) = (vec![false; self.nodes.len()], vec![false; self.nodes.len()]);
        for (at, placed) in self.nodes.iter().enumerate().rev() {
            is_filled[at] |= placed.meaning != Meaning::Frame;
            let is_named = || placed.within.as_ref().is_some_and(|path| named.iter().any(|named| named.holds(path)));
            wanted[at] |= self.chosen.contains_key(&at) || (!is_filled[at] && is_named());
            if let Some(parent) = placed.parent {
                wanted[parent] |= wanted[at];
                is_filled[parent] |= is_filled[at];
            }
        }
        wanted
    }
}

impl Contents {
    /// The newest source comes first, and has the last word on a folder that several describe.
    pub fn of(sources: &[Source], named: &[ObjectPath]) -> Result<Self> {
        let (mut contents, mut by_path) = (Self::default(), HashMap::<&str, usize>::new());
        let mut by_key = HashMap::<i64, usize>::new();
        for (number, source) in sources.iter().enumerate() {
            let (wanted, mut items) = (source.wanted(named), HashMap::new());
            for (at, placed) in source.nodes.iter().enumerate().filter(|(at, _)| wanted[*at]) {
                let node = match (source.chosen.get(&at), placed.meaning) {
                    (Some(node), _) => node.clone(),
                    (None, Meaning::Frame) => bare(placed.node),
                    (None, _) => descriptor(placed.node),
                };
                let item =
                    Item { from: (number, at), is_chosen: source.chosen.contains_key(&at), node, children: Vec::new() };
                let path = placed.path.as_ref().map(ObjectPath::folded);
                let is_later = |known: &usize| contents.items[*known].from.0 != number;
                let first = |known: usize| {
                    let (source, at) = contents.items[known].from;
                    &sources[source].nodes[at]
                };
                let same_path = path.and_then(|path| by_path.get(path)).copied().filter(is_later);
                let same_key = tree::key(placed.node).and_then(|key| by_key.get(&key)).copied().filter(is_later);
                let index = match same_path.or(same_key.filter(|&known| is_moved(placed, first(known)))) {
                    Some(known) => {
                        let paths = placed.path.clone().zip(first(known).path.clone());
                        contents.renamed.extend(paths.filter(|(old, new)| {
                            old != new && !contents.renamed.iter().any(|(above, _)| above.holds(old))
                        }));
                        contents.merge(known, item, placed)?
                    }
                    None => contents.add(item, placed.parent.and_then(|parent| items.get(&parent).copied())),
                };
                by_path.extend(path.map(|path| (path, index)));
                by_key.extend(tree::key(placed.node).map(|key| (key, index)));
                items.insert(at, index);
            }
        }
        if sources.len() > 1 {
            contents.refuse_shared_keys(sources)?;
            contents.top = contents.in_order_of_need(contents.top.clone());
        }
        contents.give_tags();
        Ok(contents)
    }

    fn add(&mut self, item: Item, parent: Option<usize>) -> usize {
        let index = self.items.len();
        self.items.push(item);
        parent.map_or(&mut self.top, |parent| &mut self.items[parent].children).push(index);
        index
    }

    fn merge(&mut self, index: usize, item: Item, placed: &Placed) -> Result<usize> {
        let known = &mut self.items[index];
        if let Some(path) = placed.path.as_ref().filter(|_| known.is_chosen && item.is_chosen) {
            bail!(failed(format!("two of the objects came from the platform as {path}")).hint("build them separately"));
        } else if item.is_chosen {
            let parent = tree::described(&known.node, "PARENT").map(str::to_owned);
            *known = Item { children: std::mem::take(&mut known.children), ..item };
            known.node.child_mut("OBJECT").into_iter().zip(parent).for_each(|(object, key)| object.set("PARENT", key));
        }
        Ok(index)
    }

    /// An id may have changed between two updates, or the two may be from different repositories.
    fn refuse_shared_keys(&self, sources: &[Source]) -> Result<()> {
        let mut paths = HashMap::new();
        for placed in self.items.iter().map(|item| &sources[item.from.0].nodes[item.from.1]) {
            if let Some((key, path)) = tree::key(placed.node).zip(placed.path.as_ref())
                && let Some(other) = paths.insert(key, path).filter(|&other| other != path)
            {
                bail!(
                    failed(format!("{other} and {path} came in different updates, and both have the key {key}"))
                        .hint("build them separately")
                );
            }
        }
        Ok(())
    }

    fn subtree(&self, index: usize) -> Vec<&Element> {
        let item = &self.items[index];
        item.children.iter().flat_map(|&child| self.subtree(child)).chain([&item.node]).collect()
    }

    /// Puts each node after the siblings that it depends on, as far as no circle prevents that.
    fn in_order_of_need(&mut self, siblings: Vec<usize>) -> Vec<usize> {
        for &index in &siblings {
            self.items[index].children = self.in_order_of_need(self.items[index].children.clone());
        }
        let keys = |index: usize| self.subtree(index).into_iter().filter_map(tree::key).map(move |key| (key, index));
        let holders: HashMap<i64, usize> = siblings.iter().copied().flat_map(keys).collect();
        let (mut ordered, mut seen) = (Vec::new(), HashSet::new());
        let mut waiting = Vec::from_iter(siblings.into_iter().rev().map(|index| (index, false)));
        while let Some((index, is_ready)) = waiting.pop() {
            if is_ready {
                ordered.push(index);
            } else if seen.insert(index) {
                waiting.push((index, true));
                let needs = self.subtree(index).into_iter().flat_map(tree::needs);
                waiting.extend(needs.filter_map(|key| holders.get(&key)).map(|&holder| (holder, false)));
            }
        }
        ordered
    }

    /// Two updates number their entries alike.
    fn give_tags(&mut self) {
        let all: HashSet<String> = self.items.iter().map(|item| fold(item.tag())).collect();
        let (mut taken, mut free) =
            (HashSet::from(["content".to_owned()]), (1..).map(|n| format!("pef{n}")).filter(|tag| !all.contains(tag)));
        for item in self.items.iter_mut().filter(|item| item.is_chosen || item.node.get("FILE_NAME_TAG").is_some()) {
            if !is_plain_name(item.tag()) || item.tag().contains('.') || !taken.insert(fold(item.tag())) {
                item.node.set("FILE_NAME_TAG", free.next().unwrap_or_default());
            }
        }
    }

    fn nodes(&self, indexes: &[usize]) -> Vec<Element> {
        let node = |&index: &usize| {
            let mut node = self.items[index].node.clone();
            fill(&mut node, self.nodes(&self.items[index].children));
            node
        };
        indexes.iter().map(node).collect()
    }

    /// The descriptors that the newest source lacks: the others', and those of the objects that are needed and left out.
    fn more_descriptors(&self, sources: &[Source]) -> Result<Vec<Element>> {
        let (mut keys, mut more) =
            (HashSet::<i64>::from_iter(self.items.iter().filter_map(|item| tree::key(&item.node))), Vec::new());
        let needed: HashSet<i64> =
            self.items.iter().filter(|item| item.is_chosen).flat_map(|item| tree::needs(&item.node)).collect();
        for (number, source) in sources.iter().enumerate() {
            let left_out = source
                .nodes
                .iter()
                .map(|placed| placed.node)
                .filter(|node| tree::key(node).is_some_and(|key| needed.contains(&key)));
            let outside = tree::outside(tree::content(source.root)?).into_iter().map(|node| (node, number > 0));
            for (node, is_lacking) in outside.chain(left_out.map(|node| (node, true))) {
                more.extend(
                    (tree::key(node).is_some_and(|key| keys.insert(key)) && is_lacking).then(|| descriptor(node)),
                );
            }
        }
        Ok(more)
    }

    /// Under the newest source's header.
    pub fn document(&self, sources: &[Source], comment: Option<&str>) -> Result<Element> {
        let (mut root, more) = (sources[0].root.clone(), self.more_descriptors(sources)?);
        let content =
            root.child_mut("UPDATE").and_then(|update| update.child_mut("CONTENT")).context("there is no <CONTENT>")?;
        comment.inspect(|comment| content.set("DESC", comment));
        if !more.is_empty() && content.child("PARENTS_ROOT_TAG").is_none() {
            content.children.insert(0, Element::new("PARENTS_ROOT_TAG").with("LBL", "").with("ENB", 1));
        }
        content.child_mut("PARENTS_ROOT_TAG").into_iter().for_each(|outside| fill(outside, more.clone()));
        let top = content.child_mut("ROOT_TAG").context("there is no <ROOT_TAG>")?;
        *top = bare(top);
        fill(top, self.nodes(&self.top));
        Ok(root)
    }
}
