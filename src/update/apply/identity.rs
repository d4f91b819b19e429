//! Settles which row is which element, where both sides have given out keys: the target's rows move, and their children follow.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result, bail};

use super::hierarchy::Existence;
use super::incoming::Incoming;
use super::state::Apply;
use crate::change::rows::{Permits, differing};
use crate::change::walk::Sides;
use crate::change::{Move, OnConflict};
use crate::model::error::conflict;
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Class, Role, Structure};
use crate::model::value::Value;
use crate::store::{Object, Repository, Transaction};
use crate::write::report::Moved;

#[derive(Default)]
struct Collisions {
    /// The target's rows under an id that the source gave to another, each with the label of that other.
    displaced: Vec<(i64, String)>,
    /// Elements that both sides added.
    twins: Vec<Move>,
    /// Elements that the source removed and added again, and that the target changed.
    readded_there: Vec<Move>,
    /// Elements that the target removed and added again, and that the source changed.
    readded_here: Vec<Move>,
    /// The source's highest id that this repository could give out too.
    highest_id: i64,
}

#[derive(Default)]
pub struct Separated {
    pub moved_aside: IdSet,
    /// The source's rows that stay out, since the target keeps the element under its earlier key.
    pub declined: IdSet,
    pub existence: Existence,
}

/// Matching by code moves nothing.
pub fn separate(apply: &mut Apply, delivery: &Incoming) -> Result<Separated> {
    let (repository, object, mut separated) = (apply.transaction.repository(), &delivery.object, Separated::default());
    let may_have_added = match delivery.base {
        Some(base) => repository.may_differ_from(base.span)?,
        None => !object.structure.unique_key.is_empty() && repository.has_rows(object)?,
    };
    if !may_have_added
        || delivery.lined.is_some()
        || object.class() == Class::Metadictionary
        || !delivery.permits().insert
    {
        return Ok(separated);
    }
    loop {
        let found = find(delivery, repository)?;
        apply.transaction.reserve_ids(object, found.highest_id)?;
        let moves = settle(apply, delivery, found, &mut separated)?;
        if moves.is_empty() {
            return Ok(separated);
        }
        if let Some(used) = apply.transaction.keys_in_use(object, moves.keys().copied())?.first() {
            let message = format!(
                "{} of {} would move from KEY {}, and {}; nothing was changed",
                used.element,
                object.path,
                used.id,
                used.users()
            );
            bail!(conflict(message).hint("--match code applies the update and moves no key"));
        }
        renumber(apply.transaction, object, &moves)?;
        // Once an element has moved, its versions may collide in turn.
        if !object.structure.is_dated() {
            return Ok(separated);
        }
    }
}

/// Makes a conflict of each collision, and gives the moves that follow.
fn settle(
    apply: &mut Apply,
    delivery: &Incoming,
    found: Collisions,
    separated: &mut Separated,
) -> Result<HashMap<i64, i64>> {
    let Collisions { mut displaced, mut twins, readded_there, readded_here, .. } = found;
    let (object, path) = (&delivery.object, &delivery.object.path);
    let mut lookup = apply.transaction.repository().lookup(object)?;
    let mut row_of = |id| lookup.row(id)?.context("a row went missing while it was moved");
    let mut agreed = IdSet::default();
    for (is_here, made) in
        readded_there.into_iter().map(|made| (false, made)).chain(readded_here.into_iter().map(|made| (true, made)))
    {
        let (id, sides) = match is_here {
            true => (made.to, [format!("removed, and added again under KEY {}", made.from), "changes it".to_owned()]),
            false => {
                (made.from, ["changed".to_owned(), format!("removes it, and adds it again under KEY {}", made.to)])
            }
        };
        if separated.existence.source_won(id).is_some() {
            continue;
        }
        let element = object.structure.label(row_of(made.from)?.row());
        let source_wins =
            apply.report.conflicts.row(path, id, &element, [&sides[0], &sides[1]])? == OnConflict::Overwrite;
        separated.existence.note(id, source_wins);
        match (is_here, source_wins) {
            (true, true) => {
                agreed.insert(made.from);
                twins.push(made);
            }
            (false, false) => drop(separated.declined.insert(made.to)),
            _ => {}
        }
    }

    let mut moves: HashMap<i64, i64> = twins.iter().map(|made| (made.from, made.to)).collect();
    displaced.retain(|(id, _)| !moves.contains_key(id));
    let first_fresh = apply.transaction.draw_ids(object, displaced.len() as u64)?;
    let fresh = displaced.into_iter().zip(first_fresh..).map(|((from, other), to)| (Move { from, to }, Some(other)));
    let mut of_elements = Vec::new();
    for (made @ Move { from, to }, other) in twins.into_iter().map(|made| (made, None)).chain(fresh) {
        moves.insert(from, to);
        let row = row_of(from)?;
        if other.is_some() {
            separated.moved_aside.insert(to);
        }
        // A version's number means nothing to people, so it changes without asking.
        if object.structure.past_version(row.row()).is_some() {
            continue;
        }
        let element = object.structure.label(row.row());
        let (contested, there) = match &other {
            Some(other) => (from, format!("adds {other} under KEY {from}")),
            None => (to, format!("adds it under KEY {to}")),
        };
        if !agreed.contains(from) {
            apply.report.conflicts.row(path, contested, &element, [&format!("added under KEY {from}"), &there])?;
        }
        apply.report.entry(path, true).moved.push(Moved { element, from, to, was_displaced: other.is_some() });
        of_elements.push(made);
    }
    apply.transaction.record_moves(object.key, &of_elements).map(|()| moves)
}

/// Of two rows that both sides added under one id.
pub fn is_same_element(structure: &Structure, target_only: &[bool], source: Row, target: Row) -> bool {
    match (structure.past_version(source), structure.past_version(target)) {
        (None, None) if structure.unique_key.is_empty() => differing(source, target, target_only).is_empty(),
        (None, None) => structure.code(source) == structure.code(target),
        (Some(_), Some(_)) => structure.integer(source, Role::Key) == structure.integer(target, Role::Key),
        _ => false,
    }
}

fn find(delivery: &Incoming, repository: &Repository) -> Result<Collisions> {
    let (structure, target_only) = (&delivery.object.structure, delivery.target_only());
    let is_same = |source: Row, target: Row| is_same_element(structure, &target_only, source, target);
    let (mut collisions, mut added_here, mut abandoned) = (Collisions::default(), IdSet::default(), IdSet::default());
    let (mut lookup, ceiling) = (repository.lookup(&delivery.object)?, repository.id_ceiling(&delivery.object)?);
    let mut namesake = |source: Row, to: i64| match structure.past_version(source) {
        Some(_) => Ok(None),
        None => anyhow::Ok(lookup.id_of(&structure.code(source))?.map(|from| Move { from, to })),
    };
    delivery.walk(repository, |Sides { id, base, source, target }| {
        if source.is_some() && id <= ceiling {
            collisions.highest_id = id;
        }
        match (base, source, target) {
            (Some(base), None, Some(target)) if base != target => drop(abandoned.insert(id)),
            (Some(base), Some(source), None) if !differing(base, source, &target_only).is_empty() => {
                collisions.readded_here.extend(namesake(source, id)?)
            }
            (Some(_), ..) => {}
            (None, ..) => {
                target.map(|_| added_here.insert(id));
                if let Some(source) = source.filter(|&source| !target.is_some_and(|target| is_same(source, target))) {
                    collisions.displaced.extend(target.map(|_| (id, structure.label(source))));
                    collisions.twins.extend(namesake(source, id)?);
                }
            }
        }
        Ok(())
    })?;
    // The versions of a dated element cannot be left out or moved one by one.
    let may_settle = delivery.permits() == Permits::all(true) && !structure.is_dated();
    collisions.readded_there =
        collisions.twins.iter().copied().filter(|made| may_settle && abandoned.contains(made.from)).collect();
    collisions.readded_here.retain(|made| added_here.contains(made.from) && delivery.permits().update);
    collisions.twins.retain(|made| added_here.contains(made.from));
    Ok(collisions)
}

/// Keys and versions share one range of numbers, so one map serves every column that holds either.
fn renumber(transaction: &mut Transaction, object: &Object, moves: &HashMap<i64, i64>) -> Result<()> {
    let structure = &object.structure;
    let columns: Vec<usize> =
        [Role::Key, Role::Parent, Role::Version].into_iter().filter_map(|role| structure.role(role)).collect();
    let mut rows: BTreeMap<i64, Option<RowBuf>> = BTreeMap::new();
    transaction.scan(object)?.each_row(|id, row| {
        let moved = |(at, cell): (usize, Value<'_>)| {
            cell.integer().filter(|_| columns.contains(&at)).and_then(|number| moves.get(&number).copied())
        };
        if row.cells().enumerate().any(|cell| moved(cell).is_some()) {
            let renumbered: RowBuf =
                row.cells().enumerate().map(|(at, cell)| moved((at, cell.clone())).map_or(cell, Into::into)).collect();
            rows.entry(id).or_insert(None);
            rows.insert(structure.row_id(renumbered.row()).unwrap_or(id), Some(renumbered));
        }
        Ok(())
    })?;
    transaction.write_rows(object, rows).map(drop)
}
