//! Removes the objects that an update names, unless they hold work of the target's own.

use anyhow::{Result, bail};

use super::base::{RowsBase, made_at};
use super::state::Apply;
use super::{Permits, conflict};
use crate::change::lineage::Lineage;
use crate::change::{Match, OnConflict};
use crate::model::path::ObjectPath;
use crate::store::delivered::Delivered;
use crate::store::deliveries::Source;
use crate::store::{Object, Repository};
use crate::update::Node;

pub fn remove(apply: &mut Apply, path: &ObjectPath) -> Result<()> {
    let repository = apply.transaction.repository();
    let objects = repository.objects_within(path)?;
    let mut spared: Vec<ObjectPath> = Vec::new();
    for object in &objects {
        let is_beyond_update = |user: &String| !ObjectPath::parse(user).is_ok_and(|user| apply.update.names(&user));
        if let Some(user) = repository.user_of(&object.path, &object.structure)?.filter(is_beyond_update) {
            apply.report.conflicts.object_in_use(&object.path, &user)?;
            spared.push(object.path.clone());
        } else if !object.structure.is_local() && !object.structure.is_adopted() && has_own_changes(repository, object)?
        {
            let choice = apply.report.conflicts.object(&object.path, "has changes of its own", "removes it")?;
            // A series database, an assembly or a cube stays or goes with all its parts.
            let whole =
                object.path.parent().filter(|parent| repository.object_at(parent).is_ok_and(|owner| owner.is_some()));
            spared.extend((choice != OnConflict::Overwrite).then(|| whole.unwrap_or(object.path.clone())));
        }
    }
    for object in objects.iter().rev().filter(|object| !spared.iter().any(|path| path.holds(&object.path))) {
        apply.transaction.remove(object)?;
        // Recorded as a delivery, so that a later update may bring the object back without a conflict.
        let last = repository.last_rows_delivery(object.key)?;
        let own_head = repository.lineage(object.key)?.map(|own| own.head);
        let lineage =
            last.as_ref().and_then(|last| last.head).or(own_head).map(|head| Lineage { head, known: [head].into() });
        let matched = if last.is_none_or(|last| last.is_by_key()) { Match::Key } else { Match::Code };
        apply.transaction.record_delivery(&Delivered {
            key: repository.next_delivery()?,
            object: object.key,
            lineage: lineage.as_ref(),
            structure: None,
            has_rows: true,
            partial: false,
            equal: false,
            source: Source { matched, created: apply.update.created_at(), content: String::new() },
            renames: &[],
            wide: None,
        })?;
    }
    Ok(())
}

/// A removal that was made before an object's last update knows nothing of what it would take.
pub fn refuse_older(apply: &Apply) -> Result<()> {
    let repository = apply.transaction.repository();
    let Some(created) = apply.update.created_at().filter(|_| !apply.options.allow_older) else { return Ok(()) };
    for node in apply.update.nodes.iter().filter(|_| apply.options.mode.is_none_or(|mode| Permits::of(mode).delete)) {
        let Node::Remove(path) = node else { continue };
        for object in repository.objects_within(path)? {
            let last = repository.last_delivery(object.key)?;
            if let Some(later) =
                last.map(|last| made_at(repository, &last)).transpose()?.flatten().filter(|&time| time > created)
            {
                let message = format!(
                    "the update removes {}, and is older than what that was last given (it is of {created}, and that was of {later}); nothing was changed",
                    object.path
                );
                bail!(conflict(message).hint("--allow-older applies it, and so removes the newer rows too"));
            }
        }
    }
    Ok(())
}

fn has_own_changes(repository: &Repository, object: &Object) -> Result<bool> {
    let base = match repository.last_rows_delivery(object.key)? {
        Some(delivery) => Some(RowsBase::of_delivery(object.key, &delivery)),
        None => repository.state_when_copied(object.key)?.map(|state| RowsBase::of_state(object.key, state)),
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
