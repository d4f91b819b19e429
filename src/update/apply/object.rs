//! Delivers one object: its structure, then its rows, then the record that becomes the next base.

use std::collections::HashSet;

use anyhow::{Result, bail};

use super::Options;
use super::base::{self, Base, RowsBase};
use super::rows::Delivery;
use crate::change::rows::differing;
use crate::change::structure::{Merge, align};
use crate::change::{BatchMode, OnConflict};
use crate::model::error::{conflict, failed, usage};
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::store::deliveries::Delivered;
use crate::store::{Object, Repository, Transaction};
use crate::update::pefx::Package;
use crate::update::{ObjectNode, Part};
use crate::write::report::{BaseKind, Report};

pub fn deliver(
    transaction: &mut Transaction,
    package: &Package,
    node: &ObjectNode,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let mode = options.mode.unwrap_or(node.options.mode);
    if node.is_delta() && mode == BatchMode::Override {
        bail!(
            usage(format!("the update of {} is a delta, which cannot be override", node.path))
                .hint("build a full update")
        );
    }
    let has_structure = node.options.part != Part::Data || !node.structure.class.has_rows();
    let find_base = |key| base::find(transaction, key, node, options.allow_older);
    let mut base = transaction.key_at(&node.path)?.map(find_base).transpose()?.unwrap_or_default();
    let (object, source) = match transaction.object_at(&node.path)? {
        Some(present) => {
            base::require_for_delta(node, base.rows)?;
            if present.class() != node.structure.class || present.structure.is_dated() != node.structure.is_dated() {
                bail!(
                    conflict(format!("{} is another kind of object here than in the update", node.path))
                        .hint("`pputil object remove` it first")
                );
            }
            transaction.require_table(&present)?;
            let source = align(&node.structure, &present.structure);
            if has_structure {
                (merge_structure(transaction, &present, &source, &base, mode, options.choice, report)?, source)
            } else {
                require_structure(&present, &source, base.structure.as_ref())?;
                (present, source)
            }
        }
        None => {
            if !may_create(transaction, node, base.rows, mode, options.choice, report)? {
                return Ok(());
            }
            base = Base::default();
            base::require_for_delta(node, None)?;
            if !has_structure {
                bail!(
                    conflict(format!("the update has only the data of {}, which is not here", node.path))
                        .hint("apply its metadata first")
                );
            }
            (transaction.define(&node.path, node.structure.clone())?, node.structure.clone())
        }
    };

    let (key, mut partial) = (transaction.next_delivery()?, false);
    if let Some(rows) = &node.rows {
        report.entry(&object.path, true).base = Some(base.rows.map_or(BaseKind::None, |base| base.kind));
        if base.rows.is_none() && transaction.has_rows(&object)? {
            report.warn(format!(
                "{} has no base in common with the update, so each row that would change or go is a conflict",
                object.path
            ));
        }
        transaction.reserve_ids(&object, rows.largest_id)?;
        let delivery = Delivery {
            key,
            package,
            node,
            source: &source,
            object: &object,
            base: base.rows,
            mode,
            choice: options.choice,
        };
        partial = delivery.merge(transaction, report)?;
    }
    let has_rows = node.rows.is_some() || !object.class().has_rows();
    let equal = has_rows && !partial && object.structure == source && !transaction.has_base_rows(key)?;
    if equal && node.is_delta() && node.rows.as_ref().is_some_and(|rows| rows.verified) {
        transaction.trust_hierarchy(&object);
    }
    let structure = has_structure.then_some(&source);
    transaction.record_delivery(&Delivered {
        key,
        object: object.key,
        lineage: node.lineage.as_ref(),
        structure,
        has_rows,
        partial,
        equal,
    })
}

/// An object that this repository removed itself is a change of its own, like any other.
fn may_create(
    repository: &Repository,
    node: &ObjectNode,
    base: Option<RowsBase>,
    mode: BatchMode,
    choice: OnConflict,
    report: &mut Report,
) -> Result<bool> {
    let Some(base) = base else { return Ok(true) };
    if repository.structure_at(base.span.after)?.is_none() {
        return Ok(true);
    }
    if mode != BatchMode::Override
        && base.head.is_some()
        && base.head == node.lineage.as_ref().map(|lineage| lineage.head)
    {
        report.warn(format!(
            "{} was removed here and stays so; --batch-mode override --on-conflict overwrite brings it back",
            node.path
        ));
        return Ok(false);
    }
    report.entry(&node.path, true).conflicts += 1;
    report.conflicts.add_object_conflict(&node.path, "removed", "has it")?;
    Ok(choice == OnConflict::Overwrite)
}

fn merge_structure(
    transaction: &mut Transaction,
    present: &Object,
    source: &Structure,
    base: &Base,
    mode: BatchMode,
    choice: OnConflict,
    report: &mut Report,
) -> Result<Object> {
    let target = &present.structure;
    let may_lose = target.attributes.iter().any(|attribute| source.position(&attribute.origin).is_none());
    let own = if may_lose { attributes_changed_here(transaction, present, base.rows)? } else { HashSet::new() };
    let merge = Merge {
        base: base.structure.as_ref(),
        source,
        target,
        choice,
        strict: mode == BatchMode::Override,
        may_narrow: false,
    };
    let (merged, disputes) = merge.run(|origin| own.contains(origin))?;
    for dispute in disputes {
        report.entry(&present.path, true).conflicts += 1;
        report.conflicts.add_structure_conflict(&present.path, dispute)?;
    }
    if let Err(error) = merged.validate() {
        bail!(
            conflict(format!("the two structures of {} cannot be merged: {error}", present.path))
                .hint("rename or remove the attribute on one side")
        );
    }
    for (at, attribute) in
        target.attributes.iter().enumerate().filter(|(_, attribute)| merged.position(&attribute.origin).is_none())
    {
        if let values @ 1.. = transaction.count_values(present, at)? {
            let values = counted(values, "value");
            report.warn(format!(
                "the update REMOVES the attribute {} of {}, which holds {values}; `pputil undo` brings them back",
                attribute.id, present.path
            ));
        }
    }
    transaction.define(&present.path, merged)
}

/// The origins of the attributes to which the target gave values of its own. With no base, any value may be.
fn attributes_changed_here(
    repository: &Repository,
    object: &Object,
    base: Option<RowsBase>,
) -> Result<HashSet<String>> {
    let (structure, mut columns) = (&object.structure, HashSet::new());
    match base {
        Some(base) => repository.each_change(base.span, structure, |_, was, now| {
            match (was, now) {
                (Some(was), Some(now)) => columns.extend(differing(was, now, &[])),
                (None, Some(now)) => {
                    columns.extend(now.cells().enumerate().filter(|(_, cell)| !cell.is_null()).map(|(at, _)| at))
                }
                (_, None) => {}
            }
            Ok(())
        })?,
        None => {
            for at in 0..structure.width() {
                columns.extend((repository.count_values(object, at)? > 0).then_some(at));
            }
        }
    }
    Ok(columns.into_iter().map(|at| structure.attributes[at].origin.clone()).collect())
}

/// Data alone must fit the structure that is here.
fn require_structure(present: &Object, source: &Structure, base: Option<&Structure>) -> Result<()> {
    for attribute in &source.attributes {
        let fits = match present.structure.attribute(&attribute.origin) {
            Some(here) => here.ty.wider(attribute.ty) == here.ty || (here.ty.is_real() && attribute.ty.is_real()),
            None => base.is_some_and(|base| base.position(&attribute.origin).is_some()),
        };
        if !fits {
            let message = format!(
                "the update has only the data of {}, and there is no place here for its {} ({})",
                present.path,
                attribute.id,
                attribute.ty.name()
            );
            bail!(failed(message).hint("apply its metadata first, or build it with --part data-metadata"));
        }
    }
    Ok(())
}
