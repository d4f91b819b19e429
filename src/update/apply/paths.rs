//! Finds an update's objects where either side has renamed them.

use std::borrow::Cow;
use std::collections::HashSet;

use anyhow::Result;

use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::{Object, Repository, Transaction};
use crate::update::{Node, ObjectNode, Update};
use crate::write::rename::{moved_path, moves};
use crate::write::report::Report;

/// Renames what the source has renamed. Gives the update with the paths that this repository has chosen for the rest.
pub fn follow<'u>(transaction: &mut Transaction, update: &'u Update, report: &mut Report) -> Result<Cow<'u, Update>> {
    // A part goes with its database.
    let nodes = || update.objects().filter(|node| node.structure.class != Class::Metadictionary);
    let mut found: Vec<(Object, &ObjectNode)> = Vec::new();
    for node in nodes().filter(|node| !node.former.is_empty()) {
        let object = under_former_path(transaction, update, node)?;
        found.extend(
            object.filter(|object| found.iter().all(|(taken, _)| taken.key != object.key)).map(|object| (object, node)),
        );
    }
    let mut renames: Vec<(Object, ObjectPath)> = Vec::new();
    for (object, node) in &found {
        let holder = transaction.object_at(&node.path)?;
        if holder.is_none_or(|holder| found.iter().any(|(leaving, _)| leaving.key == holder.key)) {
            let more = moves(transaction, &object.path, &node.path)?;
            renames.retain(|(known, _)| more.iter().all(|(object, _)| object.key != known.key));
            renames.extend(more);
        }
    }
    if !renames.is_empty() {
        renames.sort_by_key(|(_, path)| path.folded().len());
        transaction.rename(&renames)?;
    }

    let (renamed_here, mut local) = (transaction.renamed_objects()?, Cow::Borrowed(update));
    for node in nodes().filter(|_| !renamed_here.is_empty()) {
        if local.object_at(&node.path).is_none() || transaction.object_at(&node.path)?.is_some() {
            continue;
        }
        for object in renamed_here.iter().filter(|object| update.object_at(&object.path).is_none()) {
            let had_path =
                transaction.former_paths(object)?.iter().any(|path| *path == node.path || node.former.contains(path));
            if had_path && local.object_at(&object.path).is_none() && may_be(transaction, object, node)? {
                report.notice(format!("{} is called {} here", node.path, object.path));
                repath(local.to_mut(), &node.path, &object.path)?;
                break;
            }
        }
    }
    Ok(local)
}

fn under_former_path(repository: &Repository, update: &Update, node: &ObjectNode) -> Result<Option<Object>> {
    let holder = repository.object_at(&node.path)?;
    if holder.as_ref().map_or(Ok(false), |holder| shares_past(repository, holder, node))? {
        return Ok(None);
    }
    for path in &node.former {
        let Some(object) = repository.object_at(path)? else { continue };
        // Where the source has another object at either path, only the history can tell the two apart.
        let is_it = match holder.is_some() || update.object_at(path).is_some_and(|other| other.lineage.is_some()) {
            true => shares_past(repository, &object, node)?,
            false => {
                object.class() == node.structure.class && (node.lineage.is_none() || may_be(repository, &object, node)?)
            }
        };
        if is_it {
            return Ok(Some(object));
        }
    }
    Ok(None)
}

fn shares_past(repository: &Repository, object: &Object, node: &ObjectNode) -> Result<bool> {
    let Some(lineage) = &node.lineage else { return Ok(false) };
    let delivered = repository.last_delivery(object.key)?.and_then(|last| last.head);
    let own = repository.lineage(object.key)?.into_iter().flat_map(|own| own.known);
    Ok(own.chain(delivered).any(|mark| lineage.known.contains(&mark)))
}

/// An object that this repository made for itself is not the update's, whatever it was called.
fn may_be(repository: &Repository, object: &Object, node: &ObjectNode) -> Result<bool> {
    let is_fed = object.structure.is_adopted() || repository.last_delivery(object.key)?.is_some();
    Ok(object.class() == node.structure.class && (is_fed || shares_past(repository, object, node)?))
}

fn repath(update: &mut Update, old: &ObjectPath, new: &ObjectPath) -> Result<()> {
    for node in &mut update.nodes {
        let Node::Object(node) = node else { continue };
        if old.holds(&node.path) {
            node.path = moved_path(&node.path, node.structure.class, old, new)?;
        }
        let targets = node.structure.attributes.iter_mut().filter_map(|attribute| attribute.refers_to.as_mut());
        targets.filter(|target| **target == *old).for_each(|target| target.clone_from(new));
    }
    Ok(())
}

/// A mistyped path makes a new object, and leaves the one that was meant as it is.
pub fn note_lookalikes(transaction: &Transaction, update: &Update, report: &mut Report) -> Result<()> {
    const MOST_COMPARED: usize = 20;
    let here = transaction.paths()?;
    let [named, present]: [HashSet<&str>; 2] =
        [update.objects().map(|node| node.path.folded()).collect(), here.iter().map(ObjectPath::folded).collect()];
    let new = update.objects().map(|node| &node.path).filter(|path| !present.contains(path.folded()));
    for path in new.take(MOST_COMPARED) {
        let mut others = here.iter().filter(|other| !named.contains(other.folded()));
        if let Some(other) = others.find(|other| is_slip(path.folded(), other.folded())) {
            report.notice(format!("{path} is new here, and the update does not touch {other}; was that meant?"));
        }
    }
    Ok(())
}

/// One letter is added, lost, changed or swapped. Names that differ in a digit are mostly a series.
fn is_slip(typed: &str, known: &str) -> bool {
    const SHORTEST: usize = 4;
    let letters = |text: &str| text.replace(|c: char| c.is_ascii_digit(), "");
    typed.chars().count() >= SHORTEST
        && typed.len().abs_diff(known.len()) <= size_of::<char>()
        && strsim::osa_distance(typed, known) == 1
        && letters(typed) != letters(known)
}
