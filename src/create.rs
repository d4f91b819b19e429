//! Makes the objects that need no rows from a file: units, assemblies, databases and cubes.

use anyhow::{Result, bail, ensure};

use crate::dictionary::{self, structure::new_dimension};
use crate::model::error::failed;
use crate::model::path::{FACTS, ObjectPath};
use crate::model::settings::{Settings, Unit};
use crate::model::structure::{Class, Structure};
use crate::series::database::Database;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};
use crate::write::report::{Ending, Report};

/// None for a class that cannot be empty.
pub fn blank(class: Class) -> Option<Structure> {
    let bare = Structure::new(class, Vec::new());
    match class {
        Class::Dictionary => Some(dictionary::new_structure()),
        Class::Dimension => Some(new_dimension()),
        Class::Unit => Some(Structure { settings: Settings::Unit(Unit::default()), ..bare }),
        Class::Folder | Class::Assembly | Class::Database | Class::Cube | Class::SeriesDatabase => Some(bare),
        Class::Table | Class::Metadictionary | Class::Rule | Class::Query | Class::Foreign => None,
    }
}

/// With the parts that its class has.
pub fn within(transaction: &mut Transaction, path: &ObjectPath, structure: Structure) -> Result<Object> {
    (structure.class == Class::SeriesDatabase)
        .then(|| Database::open_or_create(transaction, &format!("/{path}")))
        .transpose()?;
    let (object, facts) = (transaction.define(path, structure)?, path.child(FACTS)?);
    if object.class() == Class::Cube && transaction.object_at(&facts)?.is_none() {
        transaction.define(&facts, new_dimension())?;
    }
    Ok(object)
}

fn finish(transaction: Transaction, user: &str, comment: String) -> Result<Report> {
    Report::default().finish(transaction, &Note::new(user, Action::Structure, Some(comment)), Ending::Commit)
}

pub fn object(repository: &Repository, user: &str, name: &str, class: Class) -> Result<Report> {
    let (mut transaction, path) = (repository.begin()?, ObjectPath::parse(name)?);
    ensure!(transaction.object_at(&path)?.is_none(), failed(format!("{path} already exists")));
    within(&mut transaction, &path, Structure::new(class, Vec::new()))?;
    finish(transaction, user, format!("create {class}"))
}

/// Gives an object other settings, or makes it with them. `settings` is given those that it has.
pub fn save(
    repository: &Repository,
    user: &str,
    name: &str,
    class: Class,
    settings: impl FnOnce(&Settings) -> Settings,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let (path, present) = transaction.find_or_place(name, &[class])?;
    if transaction.objects_within(&path)?.iter().any(|inside| inside.path != path) {
        bail!(failed(format!("{path} has units in it, so it cannot be external")).hint("choose another path"));
    }
    let structure = present.map_or(Structure::new(class, Vec::new()), |present| present.structure);
    transaction.define(&path, Structure { settings: settings(&structure.settings), ..structure })?;
    finish(transaction, user, format!("save {class}"))
}
