//! Delivers one object: its structure, then its rows, then the record that becomes the next base.

use anyhow::{Result, bail};

use super::base::{self, Base, RowsBase};
use super::children;
use super::incoming::Incoming;
use super::state::Apply;
use super::{adopted, codes, dropped, keyless, rows, structure};
use crate::change::{BatchMode, Match, OnConflict};
use crate::model::error::conflict;
use crate::model::structure::{Class, Structure};
use crate::store::delivered::Delivered;
use crate::update::ObjectNode;
use crate::write::report::BaseKind;

pub fn deliver<'a>(apply: &mut Apply<'a, '_>, node: &'a ObjectNode) -> Result<()> {
    let stored = if node.structure.class == Class::Unit { apply.transaction.object_at(&node.path)? } else { None };
    let Some(mut delivery) = prepare(apply, node)? else { return Ok(()) };
    if let Some(descent) = delivery.object.structure.descent.as_ref() {
        apply.package.hand_over(apply.transaction, descent)?;
    }
    if delivery.base.is_none() && stored.is_some_and(|stored| stored.structure.settings != node.structure.settings) {
        apply
            .report
            .warn(format!("{} has no base in common with the update, so a different text is a conflict", node.path));
    }
    let mut merged = Merged { has_rows: !node.structure.class.has_rows(), ..Merged::default() };
    if node.rows.is_some() {
        announce_base(apply, &delivery)?;
        let before = apply.transaction.next_step()? - 1;
        merged = merge_rows(apply, &mut delivery)?;
        children::refuse_unseen_moves(apply, &delivery, before)?;
        if delivery.object.structure.is_adopted() && (delivery.is_older || !node.renames.is_empty()) {
            children::follow(apply, &delivery, before)?;
        }
    }
    record(apply, &delivery, merged)
}

/// How the rows went in.
#[derive(Default)]
pub struct Merged {
    pub has_rows: bool,
    /// The mode passed over a change.
    pub partial: bool,
    /// The structure of the base's rows that have values in dropped attributes.
    pub wide: Option<Structure>,
}

fn merge_rows(apply: &mut Apply, delivery: &mut Incoming) -> Result<Merged> {
    let key = apply.transaction.next_delivery()?;
    if keyless::are_needed(apply, delivery)? {
        return keyless::merge(apply, delivery, key).map(|(partial, wide)| Merged { has_rows: true, partial, wide });
    }
    let first_free = apply.transaction.next_id(&delivery.object)?;
    if delivery.matched == Match::Code && !delivery.source.is_keyless_table() {
        delivery.lined = Some(codes::line_up(apply, delivery, first_free)?);
    }
    let shares_keys = delivery.shares_keys();
    if let Some(rows) = delivery.node.rows.as_ref().filter(|_| shares_keys) {
        apply.transaction.reserve_ids(&delivery.object, rows.largest_id)?;
    }
    dropped::settle_edits(apply, delivery)?;
    let outcome = rows::merge(apply, delivery, key)?;
    if !shares_keys && outcome.highest_id >= first_free {
        apply.transaction.take_ids_through(&delivery.object, outcome.highest_id)?;
    }
    let wide = dropped::keep_values(apply.transaction, delivery, key, &outcome.passed_over)?;
    Ok(Merged { has_rows: true, partial: !outcome.passed_over.is_empty(), wide })
}

/// Gives the object its merged structure. None where it stays removed.
pub fn prepare<'a>(apply: &mut Apply<'a, '_>, node: &'a ObjectNode) -> Result<Option<Incoming<'a>>> {
    let mut base = base::find(apply, node)?;
    let present =
        apply.transaction.object_at(&node.path)?.map(|object| apply.transaction.catch_up(object)).transpose()?;
    let stored = present.as_ref().map_or(&node.structure, |present| &present.structure).clone();
    let (object, source) = match present {
        Some(present) => {
            base::require_for_delta(node, base.rows)?;
            if !present.structure.is_same_kind(&node.structure) {
                let (here, there) = (present.structure.kind(), node.structure.kind());
                let hint = match present.structure.is_dated() && node.lineage.is_none() {
                    _ if present.structure.is_adopted() => "an adopted table takes a table: in a manifest, <Table>",
                    true => "give its entry in the manifest an AsOf, or InDate and OutDate",
                    false => "to replace it, with all that it holds, `pputil object remove` it first",
                };
                bail!(
                    conflict(format!(
                        "{} is another kind of object here ({here}) than in the update ({there})",
                        node.path
                    ))
                    .hint(hint)
                );
            }
            apply.transaction.require_table(&present)?;
            if present.structure.is_adopted() {
                adopted::fit(apply, node, &present, &base)?
            } else if node.brings_structure() {
                let source = structure::aligned(apply, node, &present.structure)?;
                (structure::merge(apply, node, &present, &source, &base)?, source)
            } else {
                let source = structure::aligned(apply, node, &present.structure)?;
                structure::require(apply, node, &present, &source, base.structure.as_ref())?;
                (present, source)
            }
        }
        None => {
            if !may_create(apply, node, base.rows)? {
                apply.nodes_within(&node.path).into_iter().for_each(|node| apply.pass_over(node));
                return Ok(None);
            }
            base = Base::default();
            base::require_for_delta(node, None)?;
            if !node.brings_structure() {
                bail!(
                    conflict(format!("the update has only the data of {}, which is not here", node.path))
                        .hint("apply its metadata first")
                );
            }
            (apply.transaction.define(&node.path, node.structure.clone())?, node.structure.clone())
        }
    };
    Ok(Some(Incoming {
        package: apply.package,
        node,
        source,
        stored,
        object,
        base: base.rows,
        base_structure: base.structure,
        mode: apply.mode(node),
        matched: apply.matched(node),
        lined: None,
        is_older: base.is_newer,
        revived: Vec::new(),
    }))
}

pub fn announce_base(apply: &mut Apply, delivery: &Incoming) -> Result<()> {
    let object = &delivery.object;
    apply.report.entry(&object.path, true).base = Some(delivery.base.map_or(BaseKind::None, |base| base.kind));
    if delivery.base.is_none() && apply.transaction.has_rows(object)? {
        let by_code = if delivery.matched == Match::Key && !object.structure.unique_key.is_empty() {
            "; if their keys were given out separately, give --match code"
        } else {
            ""
        };
        apply.report.warn(format!(
            "{} has no base in common with the update, so each row that would change or go is a conflict{by_code}",
            object.path
        ));
    }
    Ok(())
}

pub fn record(apply: &mut Apply, delivery: &Incoming, merged: Merged) -> Result<()> {
    let Incoming { node, object, source, .. } = delivery;
    let (key, Merged { has_rows, partial, wide }) = (apply.transaction.next_delivery()?, merged);
    let equal = has_rows && !partial && object.structure == *source && !apply.transaction.has_base_rows(key)?;
    if equal && node.is_delta() && node.rows.as_ref().is_some_and(|rows| rows.verified) {
        apply.transaction.trust_hierarchy(object);
    }
    // A rename is an update of its element, and waits for a mode that lets it happen.
    let taken = delivery.taken_renames(apply.transaction)?;
    let whole = structure::with_unmentioned(node, source, delivery.base_structure.as_ref());
    let said = apply.source_of(node)?;
    apply.transaction.record_delivery(&Delivered {
        key,
        object: object.key,
        lineage: node.lineage.as_ref(),
        structure: node.brings_structure().then_some(&whole),
        has_rows,
        partial,
        equal,
        source: said,
        renames: if delivery.permits().update || delivery.base.is_none() { &node.renames } else { &taken },
        wide: wide.as_ref(),
    })
}

/// An object that this repository removed itself is a change of its own, like any other.
fn may_create(apply: &mut Apply, node: &ObjectNode, base: Option<RowsBase>) -> Result<bool> {
    let Some(base) = base.filter(|_| !apply.revived.iter().any(|database| database.holds(&node.path))) else {
        return Ok(true);
    };
    // A foreign object is removed to make way for an edition that can be read.
    let made_way = |removed: Structure| removed.class == Class::Foreign && node.structure.class != Class::Foreign;
    if apply.transaction.structure_at(base.span.after)?.is_none_or(made_way) {
        return Ok(true);
    }
    let mut is_unchanged = apply.mode(node) != BatchMode::Override;
    for part in apply.nodes_within(&node.path).into_iter().filter(|part| !part.structure.is_local()) {
        is_unchanged &= is_as_delivered(apply, part)?;
    }
    if is_unchanged {
        apply.report.warn(format!(
            "{} was removed here and stays so; --batch-mode override --on-conflict overwrite brings it back",
            node.path
        ));
        return Ok(false);
    }
    let comes_back = apply.report.conflicts.object(&node.path, "removed", "has it")? == OnConflict::Overwrite;
    apply.revived.extend((comes_back && node.structure.class == Class::SeriesDatabase).then(|| node.path.clone()));
    Ok(comes_back)
}

fn is_as_delivered(apply: &Apply, node: &ObjectNode) -> Result<bool> {
    let head = base::find(apply, node)?.rows.and_then(|base| base.head);
    if head.is_some() && head == node.lineage.as_ref().map(|lineage| lineage.head) {
        return Ok(true);
    }
    Ok(base::last_content(apply, node)? == Some(apply.source_of(node)?.content))
}
