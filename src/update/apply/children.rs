//! A parent's new code reaches the adopted tables that refer to it, so that their rows are still the same rows.

use anyhow::{Result, bail, ensure};

use super::incoming::Incoming;
use super::state::Apply;
use crate::change::Rename;
use crate::model::error::conflict;
use crate::model::structure::Structure;
use crate::store::Object;
use crate::store::history::Span;
use crate::system::spool::Spool;
use crate::update::Node;

/// The nodes in their order. Where a code may change, an adopted table comes before those that refer to it, but passes no step.
pub fn parents_first<'u>(apply: &Apply<'u, '_>) -> Result<Vec<&'u Node>> {
    let update = apply.update;
    if !apply.options.allow_older && update.objects().all(|node| node.renames.is_empty()) {
        return Ok(update.nodes.iter().collect());
    }
    let mut ordered = Vec::new();
    for run in update.nodes.chunk_by(|a, b| matches!((a, b), (Node::Object(_), Node::Object(_)))) {
        let mut waiting = Vec::from_iter(run.iter().rev());
        while let Some(node) = waiting.pop() {
            place(apply, node, &mut waiting, &mut ordered)?;
        }
    }
    Ok(ordered)
}

fn place<'u>(apply: &Apply, node: &'u Node, waiting: &mut Vec<&'u Node>, ordered: &mut Vec<&'u Node>) -> Result<()> {
    let adopted = |node: &Node| match node {
        Node::Object(node) if apply.adopted.contains(node.path.folded()) => apply.transaction.object_at(&node.path),
        _ => Ok(None),
    };
    for table in adopted(node)?.map_or(Ok(Vec::new()), |object| apply.transaction.parent_tables(&object))? {
        let is_it = |other: &&Node| {
            adopted(other).is_ok_and(|other| other.is_some_and(|other| other.sql_name().eq_ignore_ascii_case(&table)))
        };
        if let Some(at) = waiting.iter().position(is_it) {
            place(apply, waiting.remove(at), waiting, ordered)?;
        }
    }
    ordered.push(node);
    Ok(())
}

/// After the parent's rows were merged, which began after that step.
pub fn follow(apply: &mut Apply, parent: &Incoming, since: i64) -> Result<()> {
    for recoding in apply.transaction.follow_codes(&parent.object, since)? {
        let child = &recoding.child;
        let comes_too =
            recoding.was_followed && apply.update.object_at(&child.path).is_some_and(|node| node.rows.is_some());
        // Its base would keep the old codes, and a later update would take one parent's rows for the other's.
        ensure!(
            comes_too || !recoding.reuses_a_code() || apply.transaction.last_delivery(child.key)?.is_none(),
            conflict(format!(
                "the update gives a code of {} to another row, and {} refers to it; nothing was changed",
                parent.object.path, child.path
            ))
            .hint(format!("deliver {} in the same update, with no step between the two", child.path))
        );
        apply.recodings.extend(recoding.was_followed.then_some(recoding));
    }
    Ok(())
}

/// A row that keeps a swapped code would move to the other parent, with no change that a plan or an undo could see.
pub fn refuse_unseen_moves(apply: &Apply, child: &Incoming, since: i64) -> Result<()> {
    let Object { key, path, structure } = &child.object;
    for recoding in apply.recodings.iter().filter(|recoding| recoding.child.key == *key && recoding.reuses_a_code()) {
        apply.transaction.each_change(Span::since(*key, since), structure, |_, before, after| {
            let Some((code, row)) = before.zip(after).and_then(|(old, new)| Some((recoding.put_back(old, new)?, new)))
            else {
                return Ok(());
            };
            let element = structure.label(row);
            let message = format!(
                "{path}, element {element}: it keeps {code}, which now is another row's code; nothing was changed"
            );
            bail!(conflict(message).hint("give it its parent's new code; if it is to move, move it in a later update"))
        })?;
    }
    Ok(())
}

/// The base's own rows, with the codes that their parents have now. A row that is itself renamed is left to that.
pub fn recoded_base(
    apply: &Apply,
    child: &Incoming,
    layout: &Structure,
    renames: &[Rename],
    own: Spool,
) -> Result<Spool> {
    apply.recodings.iter().filter(|recoding| recoding.child.key == child.object.key).try_fold(own, |own, recoding| {
        let mut recoded = Spool::default();
        own.cursor()?.each_entry(|id, row| {
            let is_renamed = |row| renames.iter().any(|rename| rename.from == layout.label(row));
            let new = row.filter(|row| !is_renamed(*row)).map(|row| recoding.apply(layout, row));
            recoded.push(id, new.as_ref().map(|new| new.row()).or(row))
        })?;
        Ok(recoded)
    })
}
