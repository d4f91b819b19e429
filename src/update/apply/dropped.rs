//! Attributes that the target has dropped and the source still has: an edit of one is a conflict.

use anyhow::Result;

use super::incoming::Incoming;
use super::state::Apply;
use crate::change::structure::Dispute;
use crate::change::{BatchMode, OnConflict};
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::store::Repository;

/// With `overwrite`, the attribute comes back.
pub fn settle_edits(apply: &mut Apply, delivery: &mut Incoming) -> Result<()> {
    let (repository, wide, width) =
        (apply.transaction.repository(), delivery.wide(), delivery.object.structure.width());
    let was_delivered =
        |origin: &&String| delivery.base_structure.as_ref().is_some_and(|base| base.position(origin).is_some());
    let taken_back =
        delivery.object.structure.attributes.iter().map(|attribute| &attribute.origin).filter(was_delivered);
    delivery.revived = taken_back.filter(|origin| delivery.stored.position(origin).is_none()).cloned().collect();
    // In override, the structures have been in conflict already.
    let may_differ = wide.width() > width && delivery.permits().update && delivery.mode != BatchMode::Override;
    let Some(base) = delivery.base.filter(|_| may_differ) else { return Ok(()) };

    let mut edits = vec![0; wide.width()];
    delivery.walk_in(&wide, repository, |sides| {
        if let Some((base, source)) = sides.base.zip(sides.source).filter(|_| sides.target.is_some()) {
            let cells = base.cells().zip(source.cells()).zip(&mut edits).skip(width);
            cells.for_each(|((was, now), count)| *count += u64::from(was != now));
        }
        Ok(())
    })?;
    let held = repository.structure_at(base.span.after)?;
    let mut structure = delivery.object.structure.clone();
    for (attribute, edits) in wide.attributes.iter().zip(edits).filter(|(_, edits)| *edits > 0) {
        if base.lacks_dropped && held.as_ref().is_none_or(|held| held.position(&attribute.origin).is_none()) {
            continue;
        }
        let (subject, source) =
            (format!("attribute {}", attribute.id), Some(format!("changes {}", counted(edits, "value"))));
        let dispute = Dispute { subject, base: None, target: Some("removed".to_owned()), source };
        if apply.report.conflicts.structure(&delivery.object.path, dispute)? == OnConflict::Overwrite {
            structure.attributes.push(attribute.clone());
            delivery.revived.push(attribute.origin.clone());
        }
    }
    delivery.object = apply.transaction.define(&delivery.object.path, structure)?;
    Ok(())
}

/// Whether a row in the wide structure has values that the object has no place for.
pub fn has_values(delivery: &Incoming, row: Row) -> bool {
    row.cells().skip(delivery.object.structure.width()).any(|cell| !cell.is_null())
}

/// Keeps those values in the base, so that the next update's edits can be told. Gives their structure.
pub fn keep_values(
    repository: &Repository,
    delivery: &Incoming,
    key: i64,
    passed_over: &IdSet,
) -> Result<Option<Structure>> {
    let wide = delivery.wide();
    if wide.width() == delivery.object.structure.width() {
        return Ok(None);
    }
    // The walk reads the base of the delivery before, so it does not meet these rows.
    delivery.walk_in(&wide, repository, |sides| {
        let is_held_back =
            passed_over.contains(sides.id) || (!delivery.permits().update && sides.base.and(sides.source).is_some());
        let next_base = if is_held_back { sides.base } else { sides.source };
        next_base
            .filter(|&row| has_values(delivery, row))
            .map_or(Ok(()), |row| repository.keep_wide_base_row(key, sides.id, row))
    })?;
    Ok(Some(wide))
}
