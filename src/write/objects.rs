//! Describes and removes objects of any class.

use std::collections::{BTreeSet, HashMap};

use anyhow::{Result, bail};

use super::report::{Ending, Report};
use crate::model::error::failed;
use crate::model::path::{ObjectPath, VALUES};
use crate::model::structure::Class;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};

pub struct Summary {
    pub path: ObjectPath,
    pub class: Class,
    pub rows: Option<u64>,
}

pub fn summary(repository: &Repository, path: ObjectPath) -> Result<Summary> {
    let object = repository.object_at(&path)?;
    // A series database counts its observations' rows.
    let is_database = object.as_ref().is_some_and(|object| object.class() == Class::SeriesDatabase);
    let counted = if is_database { repository.object_at(&path.metadictionary(VALUES)?)? } else { object.clone() };
    let counted =
        counted.as_ref().filter(|object| object.class().has_rows() && repository.require_table(object).is_ok());
    let rows = match counted {
        Some(object) if object.structure.is_adopted() => repository.count_adopted_rows(object)?,
        counted => counted.map(|object| repository.count_rows(object)).transpose()?,
    };
    Ok(Summary { path, class: object.map_or(Class::Folder, |object| object.class()), rows })
}

/// Removes the object and all under it.
pub fn remove(repository: &Repository, user: &str, name: &str, ending: Ending) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let path = transaction.resolve(name)?;
    let mut report = Report::default();
    remove_within(&mut transaction, &path)?.into_iter().for_each(|warning| report.warn(warning));
    report.finish(transaction, &Note::new(user, Action::Remove, Some(path.to_string())), ending)
}

/// Gives warnings.
pub fn remove_within(transaction: &mut Transaction, path: &ObjectPath) -> Result<Vec<String>> {
    let objects = transaction.objects_within(path)?;
    if objects.first().is_some_and(|object| object.class() == Class::Metadictionary) {
        bail!(failed(format!("{path} is part of a series database, and goes only with it")));
    }
    references_broken_by(transaction, &objects, |transaction| {
        objects.iter().rev().try_for_each(|object| transaction.remove(object))
    })
}

/// Makes a change to those objects, and gives a warning for each reference of a unit that it leaves with no target.
pub(super) fn references_broken_by<'o>(
    transaction: &mut Transaction,
    changed: impl IntoIterator<Item = &'o Object>,
    change: impl FnOnce(&mut Transaction) -> Result<()>,
) -> Result<Vec<String>> {
    if !changed.into_iter().any(|object| object.class().is_code()) {
        return change(transaction).map(|()| Vec::new());
    }
    let before = unmet_references(transaction)?;
    change(transaction)?;
    Ok(unmet_references(transaction)?.difference(&before).cloned().collect())
}

/// A warning for each reference of a unit that names no unit or assembly here. Those to the platform's own are among them.
fn unmet_references(repository: &Repository) -> Result<BTreeSet<String>> {
    let mut code = repository.objects()?;
    code.retain(|object| object.class().is_code());
    let mut known = HashMap::new();
    let mut is_unmet =
        |id: &&String| *known.entry(id.to_string()).or_insert_with(|| matches!(repository.code_named(id), Ok(None)));
    let mut warnings = BTreeSet::new();
    for (object, unit) in code.iter().filter_map(|object| Some((object, object.structure.settings.unit()?))) {
        let unmet = unit.references.iter().filter(&mut is_unmet);
        warnings.extend(
            unmet.map(|id| format!("the unit {} still refers to {id}; save it with other --references", object.path)),
        );
    }
    Ok(warnings)
}
