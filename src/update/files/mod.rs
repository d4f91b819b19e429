//! Loads a manifest's files into a repository that lives for one build, by the imports that every file goes through.

mod keyed_or_dated;

use anyhow::{Context, Result, bail};

use super::recipe::{FileEntry, Import, RowsFile};
use crate::change::rows::Permits;
use crate::dictionary::constraints::set_reference;
use crate::dictionary::structure::CONSTRAINED;
use crate::input::notes::Notes;
use crate::input::{self, Table};
use crate::model::error::{Failure, failed};
use crate::model::path::ObjectPath;
use crate::model::structure::{Class, Structure};
use crate::model::text::quoted;
use crate::series::database::Database;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository};
use crate::write::import::Request;
use crate::write::report::{Ending, Remark, Report};
use crate::{dictionary, series, table};

const USER: &str = "build";

pub struct Loaded {
    pub repository: Repository,
    pub remarks: Vec<Remark>,
    /// Rows that were left out, each with the reason.
    pub skipped: Vec<String>,
}

impl Loaded {
    pub fn new() -> Result<Self> {
        Ok(Self { repository: Repository::scratch()?, remarks: Vec::new(), skipped: Vec::new() })
    }

    pub fn load(&mut self, entry: &FileEntry) -> Result<()> {
        let Some(rows) = &entry.rows else { return Ok(()) };
        let notes = Notes::default();
        let report =
            self.import(entry, rows, notes.clone()).map_err(|error| of_manifest(error, entry, notes.take()))?;
        if let Some(mut object) = self.repository.object_at(&entry.path)?.filter(|_| !entry.structure.labels.is_empty())
        {
            object.structure.labels.extend(entry.structure.labels.clone());
            self.define(entry, object.structure)?;
        }
        let is_table = entry.structure.class == Class::Table;
        self.remarks.extend(report.remarks.into_iter().filter_map(|remark| match remark {
            Remark::Notice(text) if text.starts_with(series::revision::MADE) => None,
            // The target's column may be text, which a build cannot see.
            Remark::Notice(text) if is_table && text.starts_with("column ") && entry.structure.width() == 1 => {
                Some(Remark::Warning(format!(
                    "{}: {text}, and is delivered in the plain form; <Type Is=\"text\"> keeps it as written",
                    entry.path
                )))
            }
            Remark::Notice(text) => Some(Remark::Notice(in_attributes(&text))),
            Remark::Warning(text) => Some(Remark::Warning(in_attributes(&text))),
        }));
        if Permits::of(entry.options.mode).delete {
            if let Some(first) = report.skipped.first() {
                let message = format!(
                    "{}: SkipInvalid leaves rows out, and the target would then delete them\n  {first}",
                    entry.place
                );
                bail!(failed(message).hint("correct the file, or add Prune=\"false\""));
            }
            if report.entries.iter().all(|entry| entry.counts.total() == 0) {
                let (file, path) = (rows.file.display(), &entry.path);
                self.remarks.push(Remark::Warning(format!("{file} has no rows, so the update empties {path}")));
            }
        }
        self.skipped.extend(report.skipped);
        Ok(())
    }

    fn import(&self, entry: &FileEntry, rows: &RowsFile, notes: Notes) -> Result<Report> {
        let (repository, name) = (&self.repository, format!("/{}", entry.path));
        let (user, file, reading) =
            (USER.to_owned(), rows.file.clone(), input::Options { notes, ..rows.reading.clone() });
        let peek = |expected: &[String]| {
            Table::open(&rows.file, &input::Options { notes: Notes::default(), ..rows.reading.clone() }, expected)
        };
        let request = Request {
            user,
            file,
            reading,
            comment: None,
            max_deletes: None,
            is_strict: rows.is_strict,
            keeps_absent: false,
            ending: Ending::Commit,
        };
        if entry.structure.class != Class::SeriesDatabase && repository.object_at(&entry.path)?.is_some() {
            bail!("{} is named twice", entry.path);
        }
        match &rows.import {
            Import::Series(options) => series::import::import(repository, &name, &request, options),
            Import::Table(options) => {
                self.start(entry, peek(&options.key))?;
                table::import(repository, table::Destination::Table(&entry.path), &request, options)
            }
            Import::Dictionary { options, periods } => {
                let expected = Vec::from_iter(
                    options.key.iter().chain(&options.name).chain(&options.parent).chain(&options.levels).cloned(),
                );
                let mut table = peek(&expected)?;
                if periods.is_some() || keyed_or_dated::has_own_keys(&table, options) {
                    return request.accept(
                        Ok(()),
                        keyed_or_dated::load(repository, entry, &mut table, options, periods.as_ref())?,
                    );
                }
                self.define(entry, placed(&entry.structure, &table)?)?;
                let key = if options.key.is_empty() && options.levels.is_empty() {
                    vec![keyed_or_dated::first_header(&table)]
                } else {
                    options.key.clone()
                };
                dictionary::import::import(
                    repository,
                    &name,
                    &request,
                    &dictionary::import::Options { key, ..options.clone() },
                )
            }
        }
    }

    /// A JSON file's columns have no places until it is read.
    fn start(&self, entry: &FileEntry, table: Result<Table>) -> Result<()> {
        match table {
            Ok(table) => self.define(entry, placed(&entry.structure, &table)?),
            Err(_) => self.define(entry, entry.structure.clone()),
        }
    }

    /// Its constraints name columns that are yet to come, so the revision is left for the import to judge.
    fn define(&self, entry: &FileEntry, structure: Structure) -> Result<()> {
        let mut transaction = self.repository.begin()?;
        transaction.define(&entry.path, structure)?;
        transaction.close_unjudged(&Note::new(USER, Action::Structure, None))?;
        transaction.commit()
    }

    /// A reference is judged if `is_whole` says that the files have all of its target.
    pub fn refer(&self, entry: &FileEntry, is_whole: impl Fn(&ObjectPath) -> bool) -> Result<()> {
        let add = |(attribute, target): &(String, ObjectPath)| {
            let (mut transaction, note) = (self.repository.begin()?, Note::new(USER, Action::Structure, None));
            let mut structure = transaction.find(&format!("/{}", entry.path), CONSTRAINED)?.structure;
            set_reference(&mut structure, attribute, Some(target.clone()))?;
            transaction.define(&entry.path, structure)?;
            if is_whole(target) { transaction.close_revision(&note) } else { transaction.close_unjudged(&note) }?;
            transaction.commit()
        };
        entry.references.iter().try_for_each(add).map_err(|error| of_manifest(error, entry, Vec::new()))
    }

    /// Judges a query or a rule as far as the manifest's own objects allow.
    pub fn check(&self, entry: &FileEntry) -> Result<()> {
        let (repository, settings) = (&self.repository, &entry.structure.settings);
        if let Some(Err(error)) = settings.query().map(|query| query.compile(repository))
            && !format!("{error:#}").contains("no such ")
        {
            return Err(of_manifest(error, entry, Vec::new()));
        }
        if let Some((rule, owner)) = settings.rule().zip(entry.path.parent())
            && repository.object_at(&owner)?.is_some()
        {
            let database = Database::open(repository, &format!("/{owner}"));
            database.and_then(|database| rule.matching(repository, &database)).with_context(|| entry.place.clone())?;
        }
        Ok(())
    }

    pub fn objects(&self, entry: &FileEntry) -> Result<Vec<Object>> {
        self.repository.objects_within(&entry.path)
    }
}

/// The structure, with its columns where the file has them.
fn placed(structure: &Structure, table: &Table) -> Result<Structure> {
    let mut structure = structure.clone();
    for attribute in &mut structure.attributes {
        let is_outlined = attribute.role.is_none();
        if let Some(column) = &mut attribute.column {
            match table.position(&column.header) {
                Some(place) => column.place = place,
                None if is_outlined => bail!(
                    failed(format!(
                        "{} has no column {}, which an <Attribute> names",
                        table.name,
                        quoted(&column.header)
                    ))
                    .hint("change or remove that <Attribute> too")
                ),
                None => {}
            }
        }
    }
    Ok(structure)
}

/// An import's error, as one of the entry.
fn of_manifest(error: anyhow::Error, entry: &FileEntry, remarks: Vec<Remark>) -> anyhow::Error {
    let hints = error.downcast_ref::<Failure>().into_iter().flat_map(|failure| &failure.hints);
    let hint = |hint: &String| in_attributes(hint.trim_end_matches(", or load the other rows with --skip-invalid"));
    let mut message =
        format!("{}: {}", entry.place, in_attributes(&format!("{error:#}")).replacen("; nothing was changed", "", 1));
    for remark in remarks.iter().filter(|_| entry.rows.as_ref().is_some_and(|rows| rows.is_strict)) {
        if let Remark::Warning(text) = remark {
            message += &format!("\n  {}", in_attributes(text));
        }
    }
    Failure { hints: hints.map(hint).collect(), ..failed(message) }.into()
}

/// A message about an import's options, with each as the manifest has it: `--header-line` is `HeaderLine`.
pub fn in_attributes(text: &str) -> String {
    let capital = |word: &str| word[..1].to_ascii_uppercase() + &word[1..];
    let word = |word: &str| {
        let Some(rest) = word.strip_prefix("--").filter(|rest| rest.starts_with(|c: char| c.is_ascii_lowercase()))
        else {
            return word.to_owned();
        };
        let (option, after) =
            rest.split_at(rest.find(|c: char| !c.is_ascii_lowercase() && c != '-').unwrap_or(rest.len()));
        option.split('-').filter(|part| !part.is_empty()).map(capital).collect::<String>() + after
    };
    Vec::from_iter(text.split(' ').map(word)).join(" ")
}
