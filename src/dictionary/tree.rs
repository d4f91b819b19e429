//! Walks a dictionary's hierarchy, depth first.

use anyhow::Result;

use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::structure::{Role, Structure};
use crate::store::select::Selection;
use crate::store::{Object, Repository};

pub struct Node<'r> {
    /// 0 for those that the walk starts with.
    pub depth: usize,
    pub is_last: bool,
    pub has_children: bool,
    pub row: Row<'r>,
}

/// Which part of the hierarchy is walked.
#[derive(Clone, Copy)]
pub struct Reach {
    pub under: Option<i64>,
    /// Whether that element itself comes first.
    pub includes_top: bool,
    /// How many levels below it.
    pub levels: u64,
    pub skipped: u64,
}

impl Reach {
    pub const ALL: Self = Self { under: None, includes_top: false, levels: u64::MAX, skipped: 0 };
}

/// The name that a tree shows beside the code. None where it is the code.
pub fn name_column(structure: &Structure) -> Option<usize> {
    structure.role(Role::Name).filter(|&at| structure.unique_columns() != [at])
}

/// Sorting these puts each element's children together, in their order.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Link {
    parent: Option<i64>,
    place: i64,
    key: i64,
    id: i64,
}

fn links(repository: &Repository, object: &Object, selection: &Selection) -> Result<Vec<Link>> {
    let (mut links, mut keys) = (Vec::new(), IdSet::default());
    repository.select(object, &Selection { limit: None, ..*selection }, |cells| {
        let number = |role| object.structure.role(role).and_then(|at| cells[at].integer());
        let key = number(Role::Key).unwrap_or_default();
        keys.insert(key);
        let id = number(Role::Version).filter(|&version| version > 0).unwrap_or(key);
        links.push(Link { parent: number(Role::Parent), place: number(Role::Order).unwrap_or(i64::MAX), key, id });
        Ok(())
    })?;
    for link in &mut links {
        link.parent.take_if(|&mut parent| !keys.contains(parent) || parent == link.key);
    }
    links.sort_unstable();
    Ok(links)
}

/// Visits the selected elements. One whose parent is not selected stands at the top.
pub fn walk(
    repository: &Repository,
    object: &Object,
    selection: &Selection,
    reach: Reach,
    mut visit: impl FnMut(Node) -> Result<()>,
) -> Result<()> {
    let links = links(repository, object, selection)?;
    let children = |parent| {
        links.partition_point(|link| link.parent < parent)..links.partition_point(|link| link.parent <= parent)
    };
    let top = links.iter().position(|link| reach.includes_top && Some(link.key) == reach.under);
    let (mut lookup, mut open) =
        (repository.lookup(object)?, vec![top.map_or_else(|| children(reach.under), |at| at..at + 1)]);
    let (mut skipped, mut left) = (reach.skipped, selection.limit.unwrap_or(u64::MAX));
    let deepest = reach.levels.saturating_add(top.is_some().into());
    while let Some(siblings) = open.last_mut().filter(|_| left > 0 && deepest > 0) {
        let Some(at) = siblings.next() else {
            open.pop();
            continue;
        };
        let (is_last, Link { key, id, .. }) = (siblings.start == siblings.end, links[at]);
        // Another client may have made the parents a cycle.
        if Some(key) == reach.under && (top.is_none() || open.len() > 1) {
            continue;
        }
        let below = children(Some(key));
        if skipped == 0 {
            let row = lookup.row(id)?.unwrap_or_default();
            visit(Node { depth: open.len() - 1, is_last, has_children: !below.is_empty(), row: row.row() })?;
            left -= 1;
        }
        skipped = skipped.saturating_sub(1);
        open.extend(((open.len() as u64) < deepest).then_some(below));
    }
    Ok(())
}
