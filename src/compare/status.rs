//! What this repository has changed since each object's last delivery.

use anyhow::Result;

use super::found::Differences;
use crate::change::walk;
use crate::matching::by_content::Side;
use crate::matching::by_content::each_change_of_content;
use crate::model::path::ObjectPath;
use crate::model::projection::Projection;
use crate::model::structure::{Class, Structure};
use crate::series::comparison::{Comparison, Contents};
use crate::series::database::Database;
use crate::store::deliveries::Delivery;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;
use crate::write::details::View;
use crate::write::report::Remark;

/// Of the objects and folders that are named, or else of all.
pub fn status(repository: &Repository, names: &[String]) -> Result<Differences> {
    let within = names.iter().map(|name| repository.resolve_past(name)).collect::<Result<Vec<_>>>()?;
    let is_wanted = |path: &ObjectPath| within.is_empty() || within.iter().any(|within| within.holds(path));
    let keys = repository.delivered_objects()?;
    let mut delivered = keys.iter().map(|&key| Ok((repository.path_of(key)?, key))).collect::<Result<Vec<_>>>()?;
    delivered.sort_by(|a, b| a.0.folded().cmp(b.0.folded()));
    let mut found = Differences::default();
    for (path, key) in delivered.iter().filter(|(path, _)| is_wanted(path)) {
        let is_named = within.contains(path);
        compare(repository, path, *key, is_named, &mut found)?;
    }
    let mut own = repository.objects()?;
    own.retain(|object| {
        is_wanted(&object.path) && object.class() != Class::Metadictionary && !keys.contains(&object.key)
    });
    if !own.is_empty() {
        const LISTED: usize = 10;
        let names = Vec::from_iter(own.iter().take(LISTED).map(|object| object.path.as_str())).join(", ");
        let more = own.len().checked_sub(LISTED + 1).map(|rest| format!(" and {} more", rest + 1)).unwrap_or_default();
        found.remarks.push(Remark::Notice(format!("never delivered, and so not compared: {names}{more}")));
    }
    Ok(found)
}

/// The delivery that the rows are compared with.
fn last_delivery(repository: &Repository, key: i64) -> Result<Option<Delivery>> {
    repository.last_rows_delivery(key)?.map_or_else(|| repository.last_delivery(key), |delivery| Ok(Some(delivery)))
}

/// None where the last delivery removed it.
fn delivered_structure(repository: &Repository, key: i64) -> Result<Option<Structure>> {
    let Some(left) =
        repository.last_delivery(key)?.map(|last| repository.structure_at(last.step)).transpose()?.flatten()
    else {
        return Ok(None);
    };
    let sent = repository
        .last_structure_delivery(key)?
        .map(|last| repository.delivered_structure(&last))
        .transpose()?
        .flatten();
    let Some(mut sent) = sent else { return Ok(Some(left)) };
    // An update never narrows a type, so a wider one is no change of this repository's.
    for attribute in &mut sent.attributes {
        attribute.ty = left.attribute(&attribute.origin).map_or(attribute.ty, |left| left.ty);
    }
    Ok(Some(sent))
}

fn compare(
    repository: &Repository,
    path: &ObjectPath,
    key: i64,
    is_named: bool,
    found: &mut Differences,
) -> Result<()> {
    let (before, stored) = (delivered_structure(repository, key)?, repository.object_by_key(key)?);
    let now = stored.as_ref().map(|object| repository.as_it_stands(object)).transpose()?;
    let after = now.as_ref().map(|object| &object.structure);
    // A series database speaks for its parts.
    if before.as_ref().or(after).is_some_and(|structure| structure.class == Class::Metadictionary) && !is_named {
        return Ok(());
    }
    // The columns of an adopted table that no update has had are left to the application.
    let delivered_part =
        before.as_ref().zip(after).filter(|(_, after)| after.is_adopted()).map(|(before, after)| after.part_in(before));
    found.structure(path, before.as_ref(), delivered_part.as_ref().or(after))?;
    let (Some(before), Some(stored), Some(now)) = (before, &stored, &now) else { return Ok(()) };
    match now.class() {
        _ if !before.is_same_kind(&now.structure) => Ok(()),
        Class::SeriesDatabase => series(repository, path, found),
        class if class.has_rows() => rows(repository, stored, now, &before, found),
        _ => Ok(()),
    }
}

/// The delivered rows, wherever the object may differ from them.
fn earlier_rows(
    repository: &Repository,
    object: &Object,
    layout: &Structure,
    found: &mut Differences,
) -> Result<Option<Spool>> {
    let Some(delivery) = last_delivery(repository, object.key)? else { return Ok(None) };
    let rows = repository.earlier_rows_with_edits(object, delivery.span(object.key), layout)?;
    if rows.is_none() {
        let reason = "another client dropped its triggers, so what was delivered is no longer known";
        found.remarks.push(Remark::Warning(format!("the rows of {} cannot be compared: {reason}", object.path)));
        found.is_unsure = true;
    }
    Ok(rows)
}

fn rows(
    repository: &Repository,
    stored: &Object,
    now: &Object,
    before: &Structure,
    found: &mut Differences,
) -> Result<()> {
    let layout = if now.structure.is_adopted() { now.structure.part_in(before) } else { now.structure.union(before) };
    let Some(earlier) = earlier_rows(repository, stored, &layout, found)?.filter(|rows| !rows.is_empty()) else {
        return Ok(());
    };
    let (view, mut projection) = (View::new(&now.path, &layout), Projection::new(&now.structure, &layout));
    if before.is_keyless_table() {
        let (present, mut delivered) = (Spool::of(projection.over(repository.scan(now)?)?)?, Spool::default());
        walk::overlaid(present.cursor()?, earlier.cursor()?, |id, row| delivered.push(id, Some(row)))?;
        let (before, after) =
            (Side { rows: &delivered, structure: before }, Side { rows: &present, structure: &now.structure });
        return each_change_of_content(&layout, before, after, |id, before, after| found.row(view, id, before, after));
    }
    let mut lookup = repository.lookup(now)?;
    earlier.cursor()?.each_entry(|id, before| {
        let after = lookup.row(id)?;
        found.row(view, id, before, after.as_ref().map(|row| projection.apply(row.row())))
    })
}

fn series(repository: &Repository, path: &ObjectPath, found: &mut Differences) -> Result<()> {
    let database = Database::open(repository, &format!("/{path}"))?;
    let (now, mut is_same) = (Contents::of(repository, &database)?, true);
    let delivered = now.before(|meta| {
        let part = database.part(meta);
        if let Some(before) = delivered_structure(repository, part.key)? {
            found.structure(path, Some(&before), Some(&part.structure))?;
        }
        let rows = earlier_rows(repository, part, &part.structure, found)?.unwrap_or_default();
        is_same &= rows.is_empty();
        Ok(rows)
    })?;
    if is_same {
        return Ok(());
    }
    found
        .series(path, &Comparison::new(Some(&delivered), &Contents::empty(), &now)?, |sides| [sides.base, sides.target])
}
