//! Removes the objects that an update names, unless they hold work of the target's own.

use anyhow::Result;

use super::base::RowsBase;
use crate::change::OnConflict;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::deliveries::Delivered;
use crate::store::{Object, Repository, Transaction};
use crate::write::report::{BaseKind, Report};

pub fn remove(transaction: &mut Transaction, path: &ObjectPath, choice: OnConflict, report: &mut Report) -> Result<()> {
    let objects = transaction.objects_within(path)?;
    let mut spared: Vec<ObjectPath> = Vec::new();
    for object in &objects {
        if !object.structure.is_local() && has_own_changes(transaction, object)? {
            report.entry(&object.path, object.class().has_rows()).conflicts += 1;
            report.conflicts.add_object_conflict(&object.path, "has changes of its own", "removes it")?;
            // A series database stays or goes with all its parts.
            let whole = object.path.parent().filter(|_| matches!(object.class(), Class::Metadictionary | Class::Rule));
            spared.extend((choice != OnConflict::Overwrite).then(|| whole.unwrap_or(object.path.clone())));
        }
    }
    for object in objects.iter().rev().filter(|object| !spared.iter().any(|path| path.holds(&object.path))) {
        transaction.remove(object)?;
        // Recorded as a delivery, so that a later update may bring the object back without a conflict.
        let (key, lineage) = (transaction.next_delivery()?, transaction.lineage(object.key)?);
        let head = transaction.last_rows_delivery(object.key)?.and_then(|delivery| delivery.head);
        let lineage = lineage.map(|own| crate::change::lineage::Lineage { head: head.unwrap_or(own.head), ..own });
        let delivered = Delivered {
            key,
            object: object.key,
            lineage: lineage.as_ref(),
            structure: None,
            has_rows: true,
            partial: false,
            equal: false,
        };
        transaction.record_delivery(&delivered)?;
    }
    Ok(())
}

fn has_own_changes(repository: &Repository, object: &Object) -> Result<bool> {
    let base = match repository.last_rows_delivery(object.key)? {
        Some(delivery) => Some(RowsBase::of_delivery(object.key, &delivery)),
        None => {
            repository.state_when_copied(object.key)?.map(|state| RowsBase::of_state(object.key, state, BaseKind::Copy))
        }
    };
    if !object.class().has_rows() {
        return Ok(base.map(|base| repository.structure_at(base.span.after)).transpose()?.flatten().as_ref()
            != Some(&object.structure));
    }
    rows_differ(repository, object, base)
}

/// Whether the object's rows are not the base's. With no base, any row is its own.
pub fn rows_differ(repository: &Repository, object: &Object, base: Option<RowsBase>) -> Result<bool> {
    let mut differ = false;
    match base {
        Some(base) if repository.is_reachable(base.span.after)? => {
            repository.each_change(base.span, &object.structure, |_, _, _| {
                differ = true;
                Ok(())
            })?
        }
        _ => differ = repository.has_rows(object)?,
    }
    Ok(differ)
}
