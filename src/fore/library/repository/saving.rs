//! `Save`: what a script has changed in its copy goes into the open revision, whole or not at all.

use std::collections::BTreeMap;

use anyhow::{Result, bail};

use super::cells;
use super::copy::{Copy, Elements, Held, child_path};
use crate::dictionary::attributes::save_edited;
use crate::fore::library::call::Call;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class as Raised, Outcome};
use crate::model::path::ObjectPath;
use crate::model::row::RowBuf;
use crate::model::structure::{Class, Role, Structure};
use crate::model::text::quoted;
use crate::model::value::Value as Cell;
use crate::series::database::Database;
use crate::store::{Object, Transaction};
use crate::write::rename;

/// One object's share of a save.
struct Wanted {
    path: ObjectPath,
    read: Option<Object>,
    structure: Structure,
    /// All the rows that it is to have, by `KEY`.
    rows: Option<BTreeMap<i64, RowBuf>>,
}

fn rows_of(structure: &Structure, elements: &Elements) -> Outcome<BTreeMap<i64, RowBuf>> {
    let (key_column, mut rows) = (structure.role(Role::Key).unwrap_or(0), BTreeMap::new());
    let key_of =
        |number: usize| elements.all[number].as_ref().and_then(|element| element.cells.get(key_column).cloned());
    for element in elements.all.iter().flatten() {
        let typed = |(at, attribute): (usize, &crate::model::structure::Attribute)| {
            let given = if attribute.role == Some(Role::Parent) {
                element.owner.and_then(key_of)
            } else {
                element.cells.get(at).cloned()
            };
            let text = cells::cell(&given.unwrap_or(Value::Null), Some(attribute.ty))?.print().into_owned();
            let misfit = || {
                Raised::Argument.fault(format!(
                    "{} must be {}, and {} is not",
                    attribute.id,
                    attribute.ty.expectation(),
                    quoted(&text)
                ))
            };
            attribute.ty.parse(&text).map(Cell::into_owned).ok_or_else(misfit)
        };
        let row = structure.attributes.iter().enumerate().map(typed).collect::<Outcome<RowBuf>>()?;
        let Some(key) = row.row().cell(key_column).integer() else {
            return Raised::Plain.raise("an element has no KEY");
        };
        if rows.insert(key, row).is_some() {
            return Raised::Plain.raise(format!("two elements have the KEY {key}"));
        }
    }
    Ok(rows)
}

fn wanted(copy: &Copy) -> Outcome<Option<Wanted>> {
    let rows = copy.elements.as_ref().map(|elements| rows_of(&copy.structure, elements)).transpose()?;
    let path = copy.path.clone().filter(|_| copy.structure.class != Class::Folder);
    Ok(path.map(|path| Wanted { path, read: copy.stored.clone(), structure: copy.structure.clone(), rows }))
}

fn store(transaction: &mut Transaction, Wanted { path, read, structure, rows }: Wanted) -> Result<()> {
    let read = read.map_or_else(
        || {
            transaction
                .object_at(&path)?
                .map_or_else(|| crate::create::within(transaction, &path, structure.clone()), Ok)
        },
        Ok,
    )?;
    let object = save_edited(transaction, &read, structure)?;
    if let Some(database) = object.path.parent().filter(|_| object.class() == Class::Metadictionary)
        && Database::open(transaction, &format!("/{database}")).is_err()
    {
        bail!("the attributes that {} has from the start are kept by pputil, and cannot be changed", object.path);
    }
    let Some(rows) = rows else { return Ok(()) };
    let gone = Vec::from_iter(transaction.scan(&object)?.ids()?.iter().filter(|key| !rows.contains_key(key)));
    rows.last_key_value().map(|(&last, _)| transaction.take_ids_through(&object, last)).transpose()?;
    transaction
        .write_rows(
            &object,
            gone.into_iter().map(|key| (key, None)).chain(rows.into_iter().map(|(key, row)| (key, Some(row)))),
        )
        .map(drop)
}

/// The copy stands for the same object under that path from now on.
pub fn relocate(call: &mut Call, held: &Held, new: ObjectPath) -> Outcome<()> {
    let Some(old) = held.get()?.path.clone() else { return Raised::Plain.raise("the root folder cannot be moved") };
    let warnings = call.workspace().write(|_| true, |transaction| rename::rename_within(transaction, &old, &new))?;
    let workspace = call.workspace();
    warnings.into_iter().for_each(|warning| workspace.report.warn(warning));
    for folder in workspace.folders.iter_mut().filter(|folder| old.holds(folder)) {
        *folder = rename::moved_path(folder, Class::Folder, &old, &new)?;
    }
    let mut copy = held.get()?;
    for part in &copy.parts {
        let mut part = part.get()?;
        part.path =
            part.path.as_ref().map(|path| rename::moved_path(path, part.structure.class, &old, &new)).transpose()?;
    }
    (copy.id, copy.path) = (new.id().to_owned(), Some(new));
    Ok(())
}

pub fn save(call: &mut Call, held: &Held) -> Outcome<()> {
    let mut copy = held.to_change()?;
    let Some(path) = copy.path.clone() else { return Raised::Plain.raise("the root folder cannot be changed") };
    let (named, is_new) =
        (child_path(path.parent().as_ref(), &copy.id)?, copy.stored.is_none() && copy.structure.class != Class::Folder);
    if is_new && copy.parts.is_empty() {
        copy.path = Some(named.clone());
    }
    if copy.structure.class == Class::Folder && !copy.structure.labels.is_empty() {
        call.workspace().report.warn(format!("{named} is a folder, which keeps no name or description"));
    }
    let (all, path) =
        (Vec::from_iter([held.clone()].into_iter().chain(copy.parts.clone())), copy.path.clone().unwrap_or(path));
    drop(copy);
    let changes = all
        .iter()
        .filter_map(|held| held.get().and_then(|copy| wanted(&copy)).transpose())
        .collect::<Outcome<Vec<_>>>()?;
    call.workspace().write(
        |object| path.holds(&object.path),
        |transaction| {
            if is_new && transaction.object_at(&path)?.is_some() {
                bail!("{path} already exists");
            }
            changes.into_iter().try_for_each(|wanted| store(transaction, wanted))
        },
    )?;
    if named.as_str() != path.as_str() {
        relocate(call, held, named)?;
    }
    let repository = call.workspace().reader()?;
    for held in &all {
        let mut copy = held.get()?;
        let now = copy.stored.as_ref().map_or_else(
            || copy.path.as_ref().map_or(Ok(None), |path| repository.object_at(path)),
            |object| repository.object_by_key(object.key),
        )?;
        if let Some(now) = now {
            (copy.structure, copy.stored) = (now.structure.clone(), Some(now));
        }
    }
    Ok(())
}
