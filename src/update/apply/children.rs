//! A parent's new code reaches the adopted tables that refer to it, so that their rows are still the same rows.

use std::collections::HashSet;
use std::fmt::Display;

use anyhow::{Result, bail, ensure};

use super::incoming::Incoming;
use super::state::Apply;
use crate::change::Rename;
use crate::model::error::conflict;
use crate::model::row::RowBuf;
use crate::model::structure::Structure;
use crate::store::Object;
use crate::store::Recoding;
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

/// A code that one row gives up, and another takes. A row that takes its own code back reuses none.
fn reused_code(renames: &[Rename]) -> Option<&String> {
    renames.iter().enumerate().find_map(|(at, rename)| {
        let earlier = &renames[..at];
        let first = earlier.iter().rfold(&rename.from, |code, step| if step.to == *code { &step.from } else { code });
        (*first != rename.to && earlier.iter().any(|step| step.from == rename.to)).then_some(&rename.to)
    })
}

/// After the parent's rows were merged, which began after that step.
pub fn follow(apply: &mut Apply, parent: &Incoming, since: i64) -> Result<()> {
    let (path, renames) = (&parent.object.path, parent.due_renames(apply.transaction)?);
    let reused = reused_code(&renames).filter(|_| parent.base.is_some());
    let refusal = |child: &dyn Display, hint: String| {
        conflict(format!(
            "the update gives a code of {path} to another row, and {child} refers to it; nothing was changed"
        ))
        .hint(hint)
    };
    let (by_code, by_id) = apply.transaction.tables_referring_to(&parent.object)?;
    let adopted = apply.transaction.adopted_objects()?;
    let is_adopted = |table: &&String| adopted.iter().any(|object| object.sql_name().eq_ignore_ascii_case(table));
    if let Some(child) = by_code.first().filter(|_| reused.is_some()) {
        bail!(refusal(
            child,
            "it holds the code itself, so its rows would change their parent; make this change with SQL".to_owned()
        ));
    }
    for child in by_code.iter().filter(is_adopted).filter(|_| !renames.is_empty() && parent.base.is_some()) {
        apply.report.warn(format!(
            "{child} holds the codes of {path} itself; a row whose key has a renamed one needs a Rename of its own"
        ));
    }
    let recodings = apply.transaction.follow_codes(&parent.object, since)?;
    if let Some((child, code)) = by_id.iter().find(is_adopted).zip(reused) {
        // The children's files have the new codes, and would be matched with the old ones.
        let is_here =
            apply.transaction.lookup(&parent.object)?.id_of(&parent.object.structure.parse_code(code))?.is_some();
        let hint = "its renames did not happen: give a batch mode that updates, or take back the same change made here";
        ensure!(
            !is_here || !recodings.is_empty() || child.eq_ignore_ascii_case(parent.object.sql_name()),
            refusal(child, hint.to_owned())
        );
    }
    for recoding in recodings {
        let child = &recoding.child.path;
        let comes_too = recoding.was_followed && apply.update.object_at(child).is_some_and(|node| node.rows.is_some());
        // Its base keeps the old codes.
        let falls_behind = !comes_too && apply.transaction.last_delivery(recoding.child.key)?.is_some();
        let together = format!("deliver {child} in the same update, with no step between the two");
        match (falls_behind, recoding.reuses_a_code()) {
            (true, true) => bail!(refusal(child, together)),
            (true, false) if recoding.is_in_key() => apply.report.warn(format!(
                "{child} has renamed codes of {path} in its key, and its next update may conflict, or bring back rows that were removed here; {together}"
            )),
            (false, true) if comes_too => apply.report.warn(format!(
                "a code of {path} goes to another row; the file of {child} must have the new codes, or its values change places"
            )),
            _ => {}
        }
        apply.recodings.extend(recoding.was_followed.then_some(recoding));
    }
    Ok(())
}

/// A row that keeps a swapped code would move to the other parent, with no change that a plan or an undo could see.
pub fn refuse_unseen_moves(apply: &Apply, child: &Incoming, since: i64) -> Result<()> {
    let Object { key, path, structure } = &child.object;
    for recoding in recodings_of(apply, child).filter(|recoding| recoding.reuses_a_code()) {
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

fn recodings_of<'a>(apply: &'a Apply, child: &'a Incoming) -> impl Iterator<Item = &'a Recoding> {
    apply.recodings.iter().filter(|recoding| recoding.child.key == child.object.key)
}

/// The base's own rows, with the codes that their parents have now.
pub fn recoded_base(apply: &Apply, child: &Incoming, layout: &Structure, own: Spool) -> Result<Spool> {
    recodings_of(apply, child).try_fold(own, |own, recoding| {
        let mut recoded = Spool::default();
        own.cursor()?.each_entry(|id, row| {
            recoded.push(id, row.map(|row| recoding.apply(layout, row)).as_ref().map(RowBuf::row))
        })?;
        Ok(recoded)
    })
}

/// The child's own renames, with the codes that their parents have now. Those that only repeat a parent's are left out.
pub fn recoded_renames(apply: &Apply, child: &Incoming, mut renames: Vec<Rename>) -> Result<Vec<Rename>> {
    for recoding in recodings_of(apply, child) {
        let recoded = |code: &String| recoding.apply_to_code(code);
        if !recoding.reuses_a_code() {
            renames = Vec::from_iter(
                renames.iter().map(|rename| Rename { from: recoded(&rename.from), to: recoded(&rename.to) }),
            );
            renames.retain(|rename| rename.from != rename.to);
            continue;
        }
        let last_of = |code: &String| {
            renames.iter().fold(code, |code, rename| if rename.from == *code { &rename.to } else { code }).clone()
        };
        let is_recoded = |code: &String| recoded(code) != *code;
        if let Some(Rename { from, .. }) =
            renames.iter().find(|rename| is_recoded(&rename.from) && last_of(&rename.from) != recoded(&rename.from))
        {
            let message = format!(
                "{}: the Rename of {from} may mean the parent before its swap, or after; nothing was changed",
                child.object.path
            );
            bail!(conflict(message).hint("make the two changes in two updates, and apply both"));
        }
        let repeated: HashSet<String> = renames
            .iter()
            .filter(|rename| is_recoded(&rename.from))
            .flat_map(|rename| [rename.from.clone(), rename.to.clone()])
            .collect();
        renames.retain(|rename| !repeated.contains(&rename.from));
    }
    Ok(renames)
}
