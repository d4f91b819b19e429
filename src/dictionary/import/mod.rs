//! Loads a file into a dictionary.

mod hierarchy;
mod layout;
mod staging;

use std::path::Path;

use anyhow::{Result, bail};

use super::{CLASSES, new_structure, next_order, versions};
use crate::input::regional::Spelling;
use crate::input::{self, Table};
use crate::model::error::{Violation, failed};
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Role, Structure};
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::road::columns::{self, DeclaredType};
use crate::road::report::{Ending, Report};
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};
use crate::system::pipeline;
pub use layout::header_of;
use staging::{Parent, Staged};

#[derive(Default)]
pub struct Options {
    pub key: Vec<String>,
    pub name: Option<String>,
    pub parent: Option<String>,
    pub types: Vec<DeclaredType>,
    pub as_of: Option<jiff::civil::Date>,
    pub prune: bool,
    pub skip_invalid: bool,
    pub comment: Option<String>,
    pub reading: input::Options,
}

/// Where an attribute's values come from.
#[derive(Clone, Copy, PartialEq)]
enum Source {
    Key,
    Parent,
    Cell {
        column: usize,
        spelling: Spelling,
        ty: Type,
        trimmed: bool,
    },
    /// A new element comes last; a stored one keeps its place.
    Order,
    /// The file does not have it, so a stored element keeps its value.
    Absent,
}

pub fn import(
    repository: &Repository,
    user: &str,
    name: &str,
    file: &Path,
    options: &Options,
    ending: Ending,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let mut report = Report::default();
    let (path, stored) = transaction.find_or_place(name, CLASSES)?;
    let stored_structure = stored.as_ref().map(|object| &object.structure);
    let mut structure = stored_structure.cloned().unwrap_or_else(new_structure);
    if stored.is_none() && options.as_of.is_some() {
        versions::make_dated(&mut structure);
    }
    let mut table = Table::open(file, &options.reading, &layout::expected_headers(stored_structure, options))?;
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

    reject_misfits(&object.structure, &sources, &mut staged)?;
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

    let note = Note::new(user, Action::Import, options.comment.clone().or(Some(table.name.clone())));
    let written = write(&mut transaction, &object, &sources, &mut staged, options)
        .and_then(|()| report.close(&mut transaction, &note));
    written.map_err(|error| with_line(error, &staged, &table.name))?;
    report.end(transaction, ending)
}

impl Source {
    /// None where the text is no value of the type.
    #[inline]
    fn value<'t>(self, cells: &[&'t str]) -> Option<Value<'t>> {
        let Self::Cell { column, spelling, ty, trimmed } = self else { return Some(Value::Null) };
        let text = if trimmed { cells[column].trim() } else { cells[column] };
        match spelling {
            Spelling::Plain => ty.parse(text),
            _ => ty.parse(&spelling.plain(text)).map(Value::into_owned),
        }
    }
}

fn texts<'r>(row: Row<'r>, cells: &mut Vec<&'r str>) {
    cells.extend(row.cells().map(|cell| cell.borrowed_text()));
}

/// Inferred types fit by construction; declared ones are checked here.
fn reject_misfits(structure: &Structure, sources: &[Source], staged: &mut Staged) -> Result<()> {
    let is_checked = |(attribute, source): &(&crate::model::structure::Attribute, &Source)| {
        matches!(source, Source::Cell { .. })
            && (attribute.required || (attribute.declared && attribute.ty != Type::Text))
    };
    let checked: Vec<_> = structure.attributes.iter().zip(sources).filter(is_checked).collect();
    if checked.is_empty() {
        return Ok(());
    }
    let rows = std::mem::take(&mut staged.rows);
    rows.cursor()?.each_row(|place, row| {
        let mut cells = Vec::new();
        texts(row, &mut cells);
        for (attribute, source) in &checked {
            if let (false, Source::Cell { column, .. }) =
                (source.value(&cells).is_some_and(|value| !(attribute.required && value.is_null())), source)
            {
                staged.reject(
                    place as u32,
                    Some(header_of(attribute)),
                    format!("{} is not {}", quoted(cells[*column]), attribute.ty.expectation()),
                );
            }
        }
        Ok(())
    })?;
    staged.rows = rows;
    Ok(())
}

fn write(
    transaction: &mut Transaction,
    object: &Object,
    sources: &[Source],
    staged: &mut Staged,
    options: &Options,
) -> Result<()> {
    let repository = transaction.repository();
    let had_rows = repository.has_rows(object)?;
    let mut new: Vec<_> =
        staged.elements.iter_mut().filter(|element| element.key.is_none() && !element.is_skipped).collect();
    let first_key = transaction.draw_ids(object, new.len() as u64)?;
    let first_order = if new.is_empty() { 0 } else { next_order(repository, object)? };
    for (key, element) in (first_key..).zip(&mut new) {
        (element.key, element.is_new) = (Some(key), true);
    }
    drop(new);
    let staged = &*staged;
    let convert = |feed: &mut pipeline::Feed| {
        let mut converted = RowBuf::default();
        staged.rows.cursor()?.each_row(|place, row| {
            let element = &staged.elements[place as usize];
            let Some(key) = element.key.filter(|_| !element.is_skipped) else { return Ok(()) };
            let mut cells = Vec::with_capacity(sources.len());
            texts(row, &mut cells);
            converted.clear();
            for source in sources {
                converted.push(&match (source, element.parent) {
                    (Source::Key, _) => key.into(),
                    (Source::Order, _) if element.is_new => first_order.saturating_add(key - first_key).into(),
                    (Source::Parent, Parent::InFile(parent)) => staged.elements[parent as usize].key.into(),
                    (Source::Parent, Parent::Stored(parent)) => parent.into(),
                    _ => source.value(&cells).unwrap_or_default(),
                });
            }
            feed.push(key, Some(converted.row()))
        })
    };
    let mut lookup = repository.lookup(object)?;
    versions::write(transaction, object, versions::date_for(object, options.as_of)?, |timeline| {
        if options.prune && had_rows {
            let in_file: IdSet = staged.elements.iter().filter_map(|element| element.key).collect();
            repository.scan(object)?.each_row(|id, row| {
                if in_file.contains(id) || object.structure.past_version(row).is_some() {
                    Ok(())
                } else {
                    timeline.put(id, Some(row), None)
                }
            })?;
        }
        pipeline::overlap(convert, |rows| {
            rows.each_row(|key, row| {
                let Some(stored) = (key < first_key).then(|| lookup.row(key)).transpose()?.flatten() else {
                    return timeline.put(key, None, Some(row));
                };
                let cells = row.cells().zip(stored.row().cells()).zip(sources);
                let merged: RowBuf = cells
                    .map(
                        |((new, old), source)| {
                            if matches!(source, Source::Absent | Source::Order) { old } else { new }
                        },
                    )
                    .collect();
                timeline.put(key, Some(stored.row()), Some(merged.row()))
            })
        })
    })
}

/// Names the file's line in a violation by one of its rows.
fn with_line(error: anyhow::Error, staged: &Staged, file: &str) -> anyhow::Error {
    let element = error
        .downcast_ref::<Violation>()
        .and_then(|violation| staged.elements.iter().find(|element| element.key == Some(violation.row)));
    match element {
        Some(element) => error.context(format!("{file}, line {}", element.line)),
        None => error,
    }
}
