//! Removing a row that other rows use is a conflict. It is found last, since those may go in the same update.

use anyhow::Result;

use super::state::Apply;
use crate::model::id_set::IdSet;
use crate::model::structure::Role;
use crate::store::history::Effect;
use crate::store::{Object, Transaction};

/// Such a row comes back whatever the choice: only `keep` lets the update go on.
pub fn settle(apply: &mut Apply) -> Result<()> {
    let mut has_changed = true;
    // A row that comes back may use others that went.
    while std::mem::take(&mut has_changed) {
        apply.transaction.catch_up_with_references()?;
        for effect in apply
            .transaction
            .effects(apply.transaction.open_revision())?
            .iter()
            .filter(|effect| effect.counts.deleted > 0)
        {
            let Some(object) = apply.transaction.object_by_key(effect.object)? else { continue };
            let uses = apply.transaction.removed_in_use(&object, effect)?;
            uses.iter().try_for_each(|used| apply.report.conflicts.in_use(&object.path, used))?;
            has_changed |= !uses.is_empty();
            bring_back(apply.transaction, &object, effect, uses.iter().map(|used| used.id).collect())?;
        }
    }
    Ok(())
}

/// With their past versions, and the elements above them.
fn bring_back(transaction: &mut Transaction, object: &Object, effect: &Effect, mut keys: IdSet) -> Result<()> {
    let structure = &object.structure;
    while !keys.is_empty() {
        let (mut rows, mut parents) = (Vec::new(), IdSet::default());
        transaction.each_change(effect.span(), structure, |id, before, after| {
            if let Some(row) = before.filter(|&row| {
                after.is_none() && structure.integer(row, Role::Key).is_some_and(|key| keys.contains(key))
            }) {
                structure.integer(row, Role::Parent).map(|parent| parents.insert(parent));
                rows.push((id, Some(row.to_buf())));
            }
            Ok(())
        })?;
        transaction.write_rows(object, rows)?;
        keys = parents;
    }
    Ok(())
}
