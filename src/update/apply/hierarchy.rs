//! Settles the conflicts in which one side removed an element that the other put a child under.

use std::collections::{BTreeMap, HashSet};

use anyhow::Result;

use super::incoming::Incoming;
use super::state::Apply;
use crate::change::OnConflict;
use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;
use crate::model::structure::Role;

/// Who has won where one side had a row and the other did not.
#[derive(Default)]
pub struct Existence {
    won: IdSet,
    lost: IdSet,
}

impl Existence {
    pub fn note(&mut self, id: i64, source_won: bool) {
        (if source_won { &mut self.won } else { &mut self.lost }).insert(id);
    }

    pub fn source_won(&self, id: i64) -> Option<bool> {
        (self.won.contains(id) || self.lost.contains(id)).then(|| self.won.contains(id))
    }

    pub fn is_split(&self, id: i64) -> bool {
        self.won.contains(id) && self.lost.contains(id)
    }
}

/// `merge_step` merged the rows of the delivery `key`. What no choice resolves is left for the final judgement.
pub fn mend(apply: &mut Apply, delivery: &Incoming, key: i64, merge_step: i64, mut existence: Existence) -> Result<()> {
    let (repository, object) = (apply.transaction.repository(), &delivery.object);
    let Some(parent_column) = object.structure.role(Role::Parent) else { return Ok(()) };
    let mut lookup = repository.lookup(object)?;
    let (mut tried, mut taken_along) = (HashSet::new(), IdSet::default());
    loop {
        let mut edits: BTreeMap<i64, Option<RowBuf>> = BTreeMap::new();
        for (child, parent) in apply.transaction.orphans(object)?.into_iter().filter(|&orphan| tried.insert(orphan)) {
            let Some(child_row) = lookup.row(child)? else { continue };
            // The child stays, under the parent that the other side has for it; if that side lacks it, it goes.
            let as_in = |other: Option<RowBuf>| {
                other.map(|other| child_row.row().with(parent_column, other.row().cell(parent_column)))
            };
            let removed_by_source = repository.row_before_step(merge_step, parent)?.flatten();
            let removed_by_target = repository.base_row(key, parent)?.flatten().filter(|_| delivery.permits().insert);
            let conflict = match (&removed_by_source, &removed_by_target) {
                (Some(row), _) => Some((row, "has an element under it", "removed")),
                (None, Some(row)) => Some((row, "removed", "puts an element under it")),
                (None, None) => None,
            };
            let source_wins = match (existence.source_won(parent), conflict) {
                (Some(won), _) => won,
                (None, Some((row, here, there))) => {
                    let element = object.structure.label(row.row());
                    apply.report.conflicts.row(&object.path, parent, &element, [here, there])? == OnConflict::Overwrite
                }
                (None, None) => continue,
            };
            existence.note(parent, source_wins);
            let (id, row) = match (removed_by_source, removed_by_target) {
                (Some(row), _) if !source_wins => (parent, Some(row)),
                (None, Some(row)) if source_wins => (parent, Some(row)),
                (None, Some(_)) => match repository.row_before_step(merge_step, child)? {
                    Some(before) => (child, as_in(before)),
                    None => continue,
                },
                (None, None) if !taken_along.contains(parent) => continue,
                _ => match repository.base_row(key, child)? {
                    Some(in_source) => (child, as_in(in_source)),
                    None => continue,
                },
            };
            if row.is_none() {
                taken_along.insert(id);
                existence.note(id, source_wins);
            }
            edits.insert(id, row);
        }
        if edits.is_empty() {
            return Ok(());
        }
        for (&id, row) in &edits {
            let in_source = repository.base_row(key, id)?.map_or_else(|| lookup.row(id), Ok)?;
            if in_source == *row {
                repository.forget_base_row(key, id)?;
            } else {
                repository.keep_base_row(key, id, in_source.as_ref().map(RowBuf::row))?;
            }
        }
        apply.transaction.write_rows(object, edits)?;
    }
}
