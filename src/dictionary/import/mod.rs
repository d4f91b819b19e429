//! Loads a file into a dictionary.

mod hierarchy;
mod layout;
mod rows;
mod staging;

use anyhow::{Result, bail};

use super::{CLASSES, new_structure, versions};
use crate::input::Table;
use crate::model::error::{Violation, failed};
use crate::model::structure::Role;
use crate::model::value::Type;
use crate::store::Repository;
use crate::write::columns::{self, DeclaredType};
use crate::write::import::Request;
use crate::write::report::Report;
use rows::Source;
use staging::Staged;

#[derive(Clone, Default)]
pub struct Options {
    pub key: Vec<String>,
    pub name: Option<String>,
    pub parent: Option<String>,
    pub types: Vec<DeclaredType>,
    pub as_of: Option<jiff::civil::Date>,
    pub prune: bool,
    pub skip_invalid: bool,
}

pub fn import(repository: &Repository, name: &str, request: &Request, options: &Options) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let mut report = request.report();
    let (path, stored) = transaction.find_or_place(name, CLASSES)?;
    let stored_structure = stored.as_ref().map(|object| &object.structure);
    let mut structure = stored_structure.cloned().unwrap_or_else(new_structure);
    if stored.is_none() && options.as_of.is_some() {
        versions::make_dated(&mut structure);
    }
    let mut table = Table::open(&request.file, &request.reading, &layout::expected_headers(stored_structure, options))?;
    let meanings = layout::meanings(&structure, &table, options, stored.is_some())?;
    let (mut staged, surveys) = staging::stage(&mut table, &meanings)?;
    table.notices(|column| !surveys[column].is_empty()).into_iter().for_each(|notice| report.notice(notice));

    let is_idle = |column: usize| table.headers[column].is_unnamed && surveys[column].is_empty();
    let assigned = layout::assign(&mut structure, &table, &meanings, options, is_idle)?;
    let mut sources: Vec<Source> = structure
        .attributes
        .iter()
        .map(|attribute| match attribute.role {
            Some(Role::Key) => Source::Key,
            Some(Role::Order) if attribute.ty == Type::Integer => Source::Order,
            _ => Source::Absent,
        })
        .collect();
    for (column, at) in assigned.into_iter().enumerate().filter_map(|(column, at)| Some((column, at?))) {
        let attribute = &mut structure.attributes[at];
        sources[at] = if attribute.role == Some(Role::Parent) {
            Source::Parent
        } else {
            let spelling = columns::settle(&transaction, stored.as_ref(), attribute, &surveys[column], &mut report)?;
            Source::Cell { column, spelling, ty: attribute.ty, trimmed: meanings.key.contains(&column) }
        };
    }
    let object = transaction.define(&path, structure)?;
    report.entry(&object.path, true);

    rows::reject_misfits(&object.structure, &sources, &mut staged)?;
    hierarchy::match_stored(&transaction, &object, &mut staged)?;
    let parent_header = meanings.parent.map(|column| table.headers[column].name.as_str());
    hierarchy::place_parents(
        &transaction,
        &object,
        &mut staged,
        parent_header,
        options.prune,
        versions::date_for(&object, options.as_of)?,
    )?;
    let problems = std::mem::take(&mut staged.problems);
    if options.skip_invalid {
        report.skipped = problems.lines(usize::MAX).into_iter().map(|line| format!("{}, {line}", table.name)).collect();
    } else {
        problems.refuse(&table.name, "correct the file, or load the other rows with --skip-invalid")?;
    }
    if options.prune && staged.elements.is_empty() && transaction.has_rows(&object)? {
        bail!(
            failed(format!("{} has no rows, so --prune would empty {}", table.name, object.path))
                .hint("`pputil object remove` is for that")
        );
    }

    let written = rows::write(&mut transaction, &object, &sources, &mut staged, options)
        .and_then(|()| report.close(&mut transaction, &request.note()));
    written.map_err(|error| with_line(error, &staged, &table.name))?;
    report.end(transaction, request.ending)
}

/// Names the file's line in a violation by one of its rows.
fn with_line(error: anyhow::Error, staged: &Staged, file: &str) -> anyhow::Error {
    let element = error
        .downcast_ref::<Violation>()
        .and_then(|violation| staged.elements.iter().find(|element| element.key() == Some(violation.row)));
    match element {
        Some(element) => error.context(format!("{file}, line {}", element.line)),
        None => error,
    }
}
