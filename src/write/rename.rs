//! Gives an object, or a folder with all in it, another path.

use anyhow::{Result, bail};

use super::objects::references_broken_by;
use super::report::{Ending, Report};
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::sql_text;
use crate::model::structure::Class;
use crate::store::Transaction;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository};

/// Where an object of this class at `path` is, once `old`, which holds it, has become `new`.
pub fn moved_path(path: &ObjectPath, class: Class, old: &ObjectPath, new: &ObjectPath) -> Result<ObjectPath> {
    let inside = path.as_str().split('/').skip(old.as_str().split('/').count());
    let moved = ObjectPath::parse(&Vec::from_iter([new.as_str()].into_iter().chain(inside)).join("/"))?;
    // A part is named after its database.
    let prefix = path.parent().filter(|_| class == Class::Metadictionary).and_then(|database| {
        let (prefix, _) = path.id().split_at_checked(path.id().len().checked_sub(database.id().len() + 1)?)?;
        Some(prefix)
    });
    prefix.zip(moved.parent()).map_or(Ok(moved.clone()), |(prefix, database)| database.metadictionary(prefix))
}

/// Each object under `old` with its new path.
pub fn moves(repository: &Repository, old: &ObjectPath, new: &ObjectPath) -> Result<Vec<(Object, ObjectPath)>> {
    let with_path = |object: Object| moved_path(&object.path, object.class(), old, new).map(|path| (object, path));
    repository.objects_within(old)?.into_iter().map(with_path).collect()
}

pub fn rename(repository: &Repository, user: &str, name: &str, new: &str, ending: Ending) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, Report::default());
    let (old, new) = (transaction.resolve(name)?, ObjectPath::parse(new)?);
    rename_within(&mut transaction, &old, &new)?.into_iter().for_each(|warning| report.warn(warning));
    report.finish(transaction, &Note::new(user, Action::Rename, Some(format!("{old} to {new}"))), ending)
}

/// Gives warnings.
pub fn rename_within(transaction: &mut Transaction, old: &ObjectPath, new: &ObjectPath) -> Result<Vec<String>> {
    let (moves, repository, mut warnings) = (moves(transaction, old, new)?, transaction.repository(), Vec::new());
    if moves.first().is_some_and(|(object, _)| object.class() == Class::Metadictionary) {
        bail!(failed(format!("{old} is part of a series database, and is named after it")));
    }
    if old.as_str() == new.as_str() {
        bail!(failed(format!("{old} has that path already")));
    }
    for saved in transaction.objects()? {
        let names = Vec::from_iter(
            saved
                .structure
                .settings
                .query()
                .into_iter()
                .flat_map(|query| sql_text::names(repository.driver(), query.text(repository.driver()))),
        );
        let is_named = |(object, _): &&(Object, _)| {
            object.class().has_rows()
                && !object.structure.is_adopted()
                && names.iter().any(|name| name.eq_ignore_ascii_case(object.sql_name()))
        };
        if let Some((object, _)) = moves.iter().find(is_named) {
            warnings.push(format!("the query {} still names {}; save it again", saved.path, object.sql_name()));
        }
    }
    let moved = moves.iter().map(|(object, _)| object);
    warnings.extend(references_broken_by(transaction, moved, |transaction| transaction.rename(&moves))?);
    Ok(warnings)
}
