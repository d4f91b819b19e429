//! Settles the conflicts in which one side removed an element that the other put a child under.

use std::collections::{BTreeMap, HashSet};

use anyhow::Result;

use super::rows::Delivery;
use crate::change::OnConflict;
use crate::change::rows::Permits;
use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;
use crate::model::structure::Role;
use crate::store::Transaction;
use crate::write::report::Report;

/// `merge_step` is the step that merged the rows. What no choice resolves is left for the final judgement.
pub fn mend(
    delivery: &Delivery,
    transaction: &mut Transaction,
    merge_step: i64,
    disputed: &mut IdSet,
    report: &mut Report,
) -> Result<()> {
    let (repository, object) = (transaction.repository(), delivery.object);
    let Some(parent_column) = object.structure.role(Role::Parent) else { return Ok(()) };
    let source_wins = delivery.choice == OnConflict::Overwrite;
    let mut lookup = repository.lookup(object)?;
    let (mut tried, mut taken_along) = (HashSet::new(), IdSet::default());
    loop {
        let mut edits: BTreeMap<i64, Option<RowBuf>> = BTreeMap::new();
        for (child, parent) in transaction.orphans(object)?.into_iter().filter(|&orphan| tried.insert(orphan)) {
            let Some(child_row) = lookup.row(child)? else { continue };
            // The child stays, under the parent that the other side has for it; if that side lacks it, it goes.
            let as_in = |other: Option<RowBuf>| {
                other.map(|other| child_row.row().with(parent_column, other.row().cell(parent_column)))
            };
            let removed_by_source = repository.row_before_step(merge_step, parent)?.flatten();
            let removed_by_target =
                repository.base_row(delivery.key, parent)?.flatten().filter(|_| Permits::of(delivery.mode).insert);
            let conflict = match (&removed_by_source, &removed_by_target) {
                (Some(row), _) => Some((row, "has an element under it", "removed")),
                (None, Some(row)) => Some((row, "removed", "puts an element under it")),
                (None, None) => None,
            };
            if let Some((row, here, there)) =
                conflict.filter(|_| !taken_along.contains(parent) && disputed.insert(parent))
            {
                report.conflicts.add_row_conflict(
                    &object.path,
                    parent,
                    &object.structure.label(row.row()),
                    here,
                    there,
                )?;
            }
            let (id, row) = match (removed_by_source, removed_by_target) {
                (Some(row), _) if !source_wins => (parent, Some(row)),
                (None, Some(row)) if source_wins => (parent, Some(row)),
                (None, Some(_)) => match repository.row_before_step(merge_step, child)? {
                    Some(before) => (child, as_in(before)),
                    None => continue,
                },
                (None, None) if !taken_along.contains(parent) => continue,
                _ => match repository.base_row(delivery.key, child)? {
                    Some(in_source) => (child, as_in(in_source)),
                    None => continue,
                },
            };
            if row.is_none() {
                taken_along.insert(id);
            }
            edits.insert(id, row);
        }
        if edits.is_empty() {
            return Ok(());
        }
        for (&id, row) in &edits {
            let in_source = repository.base_row(delivery.key, id)?.map_or_else(|| lookup.row(id), Ok)?;
            if in_source == *row {
                repository.forget_base_row(delivery.key, id)?;
            } else {
                repository.keep_base_row(delivery.key, id, in_source.as_ref().map(RowBuf::row))?;
            }
        }
        transaction.write_rows(object, edits)?;
    }
}
