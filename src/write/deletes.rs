//! The limit on how much of an object one import or update may delete.

use anyhow::{Result, bail};

use crate::model::error::conflict;
use crate::model::path::ObjectPath;
use crate::model::period::OPEN_END;
use crate::model::policy::{DeleteLimit, Policy};
use crate::model::row::Row;
use crate::model::structure::{Class, Role, Structure};
use crate::model::text::counted;
use crate::store::history::Effect;
use crate::store::{Object, Repository, Transaction};

/// What the open revision takes from one object.
struct Loss {
    path: ObjectPath,
    noun: &'static str,
    deleted: u64,
    of: u64,
}

/// `deleted` gives the rows that an object has lost, as the report counts them. `asked` overrides the policy.
pub fn judge(
    transaction: &Transaction,
    asked: Option<DeleteLimit>,
    deleted: impl Fn(&ObjectPath) -> u64,
) -> Result<()> {
    let policy = transaction.policy(Policy::MaxDeletes)?.map(|text| text.parse()).transpose()?;
    let Some(limit) = asked.or(policy) else { return Ok(()) };
    let mut losses = Vec::new();
    for effect in transaction.effects(transaction.open_revision())? {
        let loss = loss(transaction, &effect, deleted(&effect.path))?;
        losses.extend(loss.filter(|loss| !limit.allows(loss.deleted, loss.of)));
    }
    let Some(most) = losses.iter().map(|loss| loss.deleted).max() else { return Ok(()) };
    let line =
        |loss: &Loss| format!("{} would lose {} of its {}", loss.path, loss.deleted, counted(loss.of, loss.noun));
    let source = if asked.is_some() { "--max-deletes" } else { "the policy max-deletes" };
    let losses = Vec::from_iter(losses.iter().map(line)).join(", and ");
    bail!(
        conflict(format!("{losses}, and {source} allows {limit}; nothing was changed"))
            .hint(format!("see whether the file is cut short; if this is meant, give --max-deletes {most}"))
    )
}

fn loss(repository: &Repository, effect: &Effect, deleted: u64) -> Result<Option<Loss>> {
    let Some(before) = effect.before.as_ref().filter(|before| before.class.has_rows() && effect.counts.total() > 0)
    else {
        return Ok(None);
    };
    let (object, path) = (repository.object_by_key(effect.object)?, effect.path.clone());
    let loss = match object {
        _ if before.class == Class::Metadictionary => observations(repository, effect, before, object.as_ref())?,
        Some(object) if before.is_dated() => Some(ended_elements(repository, effect, &object)?),
        _ if deleted == 0 => None,
        Some(object) => {
            let counts = repository.net_counts(effect)?;
            let of = (repository.count_rows(&object)? + counts.deleted).saturating_sub(counts.inserted);
            Some(Loss { path, noun: "row", deleted, of })
        }
        None => Some(Loss { path, noun: "row", deleted, of: deleted }),
    };
    Ok(loss.filter(|loss| loss.deleted > 0))
}

/// A dated dictionary deletes an element by giving it an end.
fn ended_elements(repository: &Repository, effect: &Effect, object: &Object) -> Result<Loss> {
    let structure = &object.structure;
    let is_open = |row: Row| {
        structure.past_version(row).is_none()
            && structure.role(Role::OutDate).is_some_and(|at| row.text(at) == OPEN_END)
    };
    let mut loss = Loss { path: effect.path.clone(), noun: "element", deleted: 0, of: 0 };
    repository.each_change(effect.span(), structure, |_, before, after| {
        loss.deleted += u64::from(before.is_some_and(is_open) && !after.is_some_and(is_open));
        Ok(())
    })?;
    if loss.deleted > 0 {
        repository.each_row_at(object, effect.first_step - 1, structure, |_, row| {
            loss.of += u64::from(is_open(row));
            Ok(())
        })?;
    }
    Ok(loss)
}

/// A series database deletes an observation by adding a row with no number. Its other parts follow from the values.
fn observations(
    repository: &Repository,
    effect: &Effect,
    layout: &Structure,
    values: Option<&Object>,
) -> Result<Option<Loss>> {
    let (Some(number), Some(revision), Some(path)) = (layout.by_id("VL"), layout.by_id("REV"), effect.path.parent())
    else {
        return Ok(None);
    };
    let (mut blanked, mut dropped, mut first_revision) = (0, 0, i64::MAX);
    repository.each_change(effect.span(), layout, |_, before, after| {
        let has_number = |row: Row| !row.cell(number).is_null();
        dropped += u64::from(before.is_some_and(has_number) && after.is_none());
        if let Some(row) = after {
            blanked += u64::from(!has_number(row));
            first_revision = first_revision.min(row.cell(revision).integer().unwrap_or(i64::MAX));
        }
        Ok(())
    })?;
    let values = values.filter(|_| blanked + dropped > 0);
    let of = dropped + values.map_or(Ok(0), |values| repository.count_observations_before(values, first_revision))?;
    Ok(Some(Loss { path, noun: "observation", deleted: of.min(blanked + dropped), of }))
}
