//! Settles which row is which element, where both sides have given out keys: the target's rows move, and their children follow.

use std::collections::{BTreeMap, HashMap};

use anyhow::{Context, Result};

use super::rows::Delivery;
use crate::change::rows::{Permits, differing};
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Class, Role, Structure};
use crate::store::{Object, Repository, Transaction};
use crate::write::report::{Moved, Report};

#[derive(Default)]
struct Collisions {
    /// The target's rows under an id that the source gave to another, each with the label of that other.
    displaced: Vec<(i64, String)>,
    /// Elements that both sides added: the target's `KEY` and the source's.
    twins: Vec<(i64, i64)>,
}

/// Gives the ids of the rows that moved aside.
pub fn separate(
    delivery: &Delivery,
    transaction: &mut Transaction,
    disputed: &mut IdSet,
    report: &mut Report,
) -> Result<IdSet> {
    let (object, mut moved_aside) = (delivery.object, IdSet::default());
    let may_have_added = match delivery.base {
        Some(base) => transaction.may_differ_from(base.span)?,
        None => !object.structure.unique_key.is_empty() && transaction.has_rows(object)?,
    };
    if !may_have_added || object.class() == Class::Metadictionary || !Permits::of(delivery.mode).insert {
        return Ok(moved_aside);
    }
    loop {
        let Collisions { mut displaced, twins } = find(delivery, transaction)?;
        let mut moves: HashMap<i64, i64> = twins.iter().copied().collect();
        displaced.retain(|(id, _)| !moves.contains_key(id));
        if displaced.is_empty() && twins.is_empty() {
            return Ok(moved_aside);
        }
        let first_fresh = transaction.draw_ids(object, displaced.len() as u64)?;
        let fresh = displaced.into_iter().zip(first_fresh..).map(|((from, other), to)| (from, to, Some(other)));
        let mut lookup = transaction.repository().lookup(object)?;
        for (from, to, other) in twins.into_iter().map(|(from, to)| (from, to, None)).chain(fresh) {
            moves.insert(from, to);
            let row = lookup.row(from)?.context("a row went missing while it was moved")?;
            if other.is_some() {
                moved_aside.insert(to);
            }
            // A version's number means nothing to people, so it changes without asking.
            if object.structure.past_version(row.row()).is_some() {
                continue;
            }
            let element = object.structure.label(row.row());
            let (contested, here, there) = match &other {
                Some(other) => (from, format!("added under KEY {from}"), format!("adds {other} under KEY {from}")),
                None => (to, format!("added under KEY {from}"), format!("adds it under KEY {to}")),
            };
            disputed.insert(contested);
            report.conflicts.add_row_conflict(&object.path, contested, &element, &here, &there)?;
            report.entry(&object.path, true).moved.push(Moved { element, from, to, was_displaced: other.is_some() });
        }
        renumber(transaction, object, &moves)?;
        // Once an element has moved, its versions may collide in turn.
        if !object.structure.is_dated() {
            return Ok(moved_aside);
        }
    }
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

fn find(delivery: &Delivery, repository: &Repository) -> Result<Collisions> {
    let (structure, target_only) = (&delivery.object.structure, delivery.target_only());
    let is_same = |source: Row, target: Row| is_same_element(structure, &target_only, source, target);
    let (mut collisions, mut added_here) = (Collisions::default(), IdSet::default());
    let mut lookup = repository.lookup(delivery.object)?;
    delivery.walk(repository, |sides| {
        if sides.base.is_some() {
            return Ok(());
        }
        if sides.target.is_some() {
            added_here.insert(sides.id);
        }
        if let Some(source) = sides.source.filter(|&source| !sides.target.is_some_and(|target| is_same(source, target)))
        {
            collisions.displaced.extend(sides.target.map(|_| (sides.id, structure.label(source))));
            if structure.past_version(source).is_none() {
                collisions.twins.extend(lookup.id_of(&structure.code(source))?.map(|twin| (twin, sides.id)));
            }
        }
        Ok(())
    })?;
    collisions.twins.retain(|(twin, _)| added_here.contains(*twin));
    Ok(collisions)
}

/// Keys and versions share one range of numbers, so one map serves every column that holds either.
fn renumber(transaction: &mut Transaction, object: &Object, moves: &HashMap<i64, i64>) -> Result<()> {
    let structure = &object.structure;
    let columns: Vec<usize> =
        [Role::Key, Role::Parent, Role::Version].into_iter().filter_map(|role| structure.role(role)).collect();
    let mut rows: BTreeMap<i64, Option<RowBuf>> = BTreeMap::new();
    transaction.scan(object)?.each_row(|id, row| {
        let moved = |(at, cell): (usize, crate::model::value::Value<'_>)| {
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
