//! Tables: rows with no hierarchy, known by a key or else by what they hold.

mod adopt;
mod json_types;
mod rows;
pub mod staging;
mod stored_rows;

use std::collections::HashSet;
use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};

use self::json_types::Schema;
use self::staging::Staged;
use crate::input::{self, Content};
use crate::model::error::{failed, usage};
use crate::model::path::ObjectPath;
use crate::model::structure::{Attribute, Class, Role, Structure};
use crate::model::text::counted;
use crate::model::value::Type;
use crate::store::{Object, Repository, Transaction};
use crate::write::columns::DeclaredType;
use crate::write::import::Request;
use crate::write::report::Report;

pub use self::adopt::adopt;

pub fn new_structure() -> Structure {
    Structure::new(Class::Table, vec![Attribute::new("_ROW", Type::Integer).with_role(Role::Key)])
}

#[derive(Default)]
pub struct Options {
    pub schema: Option<PathBuf>,
    pub key: Vec<String>,
    pub types: Vec<DeclaredType>,
}

#[derive(Clone, Copy)]
pub enum Destination<'a> {
    /// Each of the file's tables goes there under its own name.
    Folder(&'a ObjectPath),
    /// As `Folder`, in none.
    Top,
    Table(&'a ObjectPath),
}

struct Load {
    path: ObjectPath,
    stored: Option<Object>,
    staged: Staged,
}

pub fn import(
    repository: &Repository,
    destination: Destination,
    request: &Request,
    options: &Options,
) -> Result<Report> {
    request.perform(repository, |transaction, report| load(transaction, report, destination, request, options))
}

fn load(
    transaction: &mut Transaction,
    report: &mut Report,
    destination: Destination,
    request: &Request,
    options: &Options,
) -> Result<()> {
    let (repository, notes) = (transaction.repository(), &request.reading.notes);
    let mut begin = |name: &str| match destination {
        Destination::Folder(folder) => Load::begin(transaction, &folder.child(name)?),
        Destination::Top => Load::begin(transaction, &ObjectPath::parse(&name.replace('/', "_"))?),
        Destination::Table(path) => Load::begin(transaction, path),
    };
    let (file, mut loads) = (input::name_of(&request.file), Vec::new());
    match Content::open(&request.file, &request.reading, &options.key)? {
        Content::Json(document) => {
            document.note_wrapping(notes);
            let mut tables = document.tables;
            if matches!(destination, Destination::Table(_)) {
                tables = vec![input::json::only_table(tables, &request.reading).with_context(|| file.clone())?];
            }
            let (schema, mut paths) = (options.schema.as_deref().map(Schema::read).transpose()?, HashSet::new());
            for table in tables {
                let mut load = begin(&table.name)?;
                ensure!(
                    paths.insert(load.path.folded().to_owned()),
                    "{file} has two arrays that would both be {}",
                    load.path
                );
                load.staged.read_json(table, schema.as_ref(), &options.types, notes).with_context(|| file.clone())?;
                loads.push(load);
            }
        }
        Content::Table(mut table) => {
            ensure!(options.schema.is_none(), usage("--schema is for JSON files"));
            let mut load = begin(&input::stem_of(&request.file).unwrap_or(input::json::UNNAMED.to_owned()))?;
            load.staged.shape(repository, load.stored.as_ref(), &mut table, &options.key, &options.types)?;
            load.staged.read_flat(repository, load.stored.as_ref(), &mut table, &options.types, report)?;
            if table.empty_rows() > 0 {
                report.notice(format!("{file}: passed over {} with no values", counted(table.empty_rows(), "row")));
            }
            loads.push(load);
        }
    }
    // An option is for those of the file's tables that have its columns, and there must be one.
    for lists in options.types.iter().map(|declared| std::slice::from_ref(&declared.column)).chain([&options.key[..]]) {
        if let Some(load) = loads.first().filter(|_| loads.iter().all(|load| load.staged.columns(lists).is_err())) {
            load.staged.columns(lists).with_context(|| file.clone())?;
        }
    }
    for load in loads {
        load.write(transaction, &options.key, request, report)?;
    }
    report.close(transaction, &request.note())
}

impl Load {
    fn begin(transaction: &mut Transaction, path: &ObjectPath) -> Result<Self> {
        let (path, stored) = transaction.find_or_place(&format!("/{path}"), &[Class::Table])?;
        let stored = stored.map(|object| transaction.catch_up(object)).transpose()?;
        let staged = Staged::new(stored.as_ref().map_or_else(new_structure, |object| object.structure.clone()));
        Ok(Self { path, stored, staged })
    }

    fn write(
        mut self,
        transaction: &mut Transaction,
        key: &[String],
        request: &Request,
        report: &mut Report,
    ) -> Result<()> {
        let file = &input::name_of(&request.file);
        self.refuse_stranger(transaction, file)?;
        self.settle_key(key).with_context(|| file.to_owned())?;
        if let Some(table) = self.stored.as_ref().map(|object| &object.structure).filter(|table| table.is_adopted()) {
            let changed =
                self.staged.structure.attributes.iter().find(|attribute| !table.attributes.contains(attribute));
            if let Some(attribute) = changed {
                let problem = match table.attribute(&attribute.origin) {
                    Some(own) => format!("has the column {} as {}", own.id, own.ty.name()),
                    None => format!("lacks the column {}, or fills it by itself", attribute.header()),
                };
                let message = format!("{file}: {} {problem}", self.path);
                bail!(
                    failed(message)
                        .hint("an adopted table's columns are the application's, and an import changes none")
                );
            }
        }
        if self.staged.is_empty() && self.stored.as_ref().map_or(Ok(false), |stored| transaction.has_rows(stored))? {
            report.warn(format!(
                "{file} has no rows for {}, which is emptied; --strict or --max-deletes would stop that",
                self.path
            ));
        }
        let object = transaction.define(&self.path, self.staged.structure.clone())?;
        report.entry(&object.path, true);
        match object.structure.is_keyed_table() {
            true => rows::replace_by_code(transaction, &object, &self.staged, request),
            false => {
                rows::replace_by_place(transaction, &object, &self.staged, request).with_context(|| file.to_owned())
            }
        }
    }

    /// A server's message in plain text reads as a header with no rows.
    fn refuse_stranger(&self, repository: &Repository, file: &str) -> Result<()> {
        let Some(stored) = &self.stored else { return Ok(()) };
        let mut columns = self.staged.places.iter().flatten().peekable();
        if columns.peek().is_some()
            && columns.all(|&at| at >= stored.structure.width())
            && repository.has_rows(stored)?
        {
            let message = format!(
                "{file} has none of the columns of {}, and would erase all its values; nothing was changed",
                self.path
            );
            bail!(failed(message).hint("see whether it is the right file; --header-line names its header, and `pputil object remove` starts anew"));
        }
        Ok(())
    }

    fn settle_key(&mut self, key: &[String]) -> Result<()> {
        let (given, structure) = (self.staged.columns(key).unwrap_or_default(), &self.staged.structure);
        let remembered = structure.unique_columns();
        if (1..given.len()).any(|at| given[..at].contains(&given[at])) {
            bail!(usage("--key names a column twice"));
        }
        if !remembered.is_empty() {
            let has_key = format!("the key of {} is {}", self.path, structure.key_ids());
            if !given.is_empty() && given != remembered {
                bail!(failed(format!("{has_key}, and an import cannot change it")).hint("leave --key out"));
            }
            let headers = Vec::from_iter(remembered.iter().map(|&at| structure.attributes[at].header().to_owned()));
            return if self.staged.is_empty() {
                Ok(())
            } else {
                self.staged.columns(&headers).map(drop).context(has_key)
            };
        }
        self.staged.structure.unique_key =
            given.into_iter().map(|at| structure.attributes[at].origin.clone()).collect();
        Ok(())
    }
}

/// The attributes that an export has, in the order of the file that they came from.
pub fn exported_columns(structure: &Structure) -> Vec<usize> {
    let mut columns: Vec<usize> =
        (0..structure.width()).filter(|&at| structure.attributes[at].role.is_none()).collect();
    columns.sort_by_key(|&at| structure.attributes[at].column.as_ref().map_or(usize::MAX, |column| column.place));
    columns
}
