//! Loads a file into a dictionary.

mod codes;
mod hierarchy;
mod layout;
mod parents;
mod rows;
mod staging;
mod stored;

use anyhow::ensure;
use anyhow::{Result, bail};
use rows::Source;
use staging::Staged;

use self::parents::ParentRule;
use super::read::has_unmapped_parents;
use super::{CLASSES, find_key, new_structure, versions};
use crate::input::Table;
use crate::model::error::{Violation, failed};
use crate::model::progress;
use crate::model::structure::Role;
use crate::model::text::nearest;
use crate::model::text::quoted;
use crate::model::value::Type;
use crate::store::{Repository, Transaction};
use crate::write::columns::{self, DeclaredType};
use crate::write::import::Request;
use crate::write::report::Report;

#[derive(Clone, Default)]
pub struct Options {
    pub key: Vec<String>,
    pub name: Option<String>,
    pub parent: Option<String>,
    /// A column for each level, from the top down.
    pub levels: Vec<String>,
    pub parent_by_prefix: bool,
    pub types: Vec<DeclaredType>,
    pub as_of: Option<jiff::civil::Date>,
    pub prune: bool,
    pub skip_invalid: bool,
}

pub fn import(repository: &Repository, name: &str, request: &Request, options: &Options) -> Result<Report> {
    request.perform(repository, |transaction, report| load(transaction, report, name, request, options))
}

fn load(
    transaction: &mut Transaction,
    report: &mut Report,
    name: &str,
    request: &Request,
    options: &Options,
) -> Result<()> {
    let (path, stored) = transaction.find_or_place(name, CLASSES)?;
    let stored_structure = stored.as_ref().map(|object| &object.structure);
    let mut structure = stored_structure.cloned().unwrap_or_else(new_structure);
    if stored.is_none() && options.as_of.is_some() {
        versions::make_dated(&mut structure);
    }
    let remembered = stored.as_ref().map(|object| transaction.remembered_layout(object)).transpose()?.flatten();
    // An undo or a removal takes the parents' column away, and leaves what was remembered with it.
    let has_parent_column = structure.role(Role::Parent).is_some_and(|at| structure.attributes[at].column.is_some());
    let parents = ParentRule::of(options, remembered.as_ref().filter(|_| has_parent_column));
    let expected = parents.expected().unwrap_or_else(|| layout::expected_headers(stored_structure, options));
    let mut table = Table::open(&request.file, &request.reading, &expected)?;
    columns::shape_known(&mut table, &structure, &options.types);
    let shaping = columns::code_shaping(transaction, &table, stored.as_ref(), &structure.unique_columns())?;
    let options = &parents.arrange(&mut table, options, &structure, &shaping)?;
    let has_own_parents = stored.as_ref().map_or(Ok(false), |object| has_unmapped_parents(transaction, object))?;
    let meanings = layout::meanings(&structure, &table, options, stored.is_some(), has_own_parents)?;
    meanings.shape(&mut table, &shaping);
    stored_structure.inspect(|stored| layout::warn_of_renamed(stored, &table, &meanings, options));
    if stored.is_none()
        && options.prune
        && let Some(other) = nearest(path.as_str(), transaction.paths()?.iter().map(ToString::to_string)).first()
    {
        table.notes.notice(format!("{path} is new, so there is nothing to prune; did you mean {other}?"));
    }
    let is_stored = |code: &str| {
        stored.as_ref().map_or(Ok(None), |object| find_key(&object.structure, &mut transaction.lookup(object)?, code))
    };
    let (mut staged, surveys) = staging::stage(&mut table, &meanings, |code| Ok(is_stored(code)?.is_some()))?;
    progress::restart();
    if stored.is_none() && options.key.is_empty() && staged.seems_numbered()? {
        let key = quoted(&table.headers[meanings.key[0]].name);
        table.notes.notice(format!("the key is the first column, {key}, which counts the rows; if the next edition may number them anew, give --key"));
    }
    table.note_unnamed(|column| !surveys[column].is_empty());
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
    for (column, at) in assigned.iter().copied().enumerate().filter_map(|(column, at)| Some((column, at?))) {
        let attribute = &mut structure.attributes[at];
        sources[at] = if attribute.role == Some(Role::Parent) {
            Source::Parent(Some(column))
        } else {
            let spelling = columns::settle(transaction, stored.as_ref(), attribute, &surveys[column], report)?;
            Source::Cell { column, spelling, ty: attribute.ty, trimmed: meanings.key.contains(&column) }
        };
    }
    table.note_types(|column| match assigned[column].map(|at| &structure.attributes[at]) {
        Some(attribute) if attribute.role == Some(Role::Parent) => "parent",
        Some(_) if meanings.key.contains(&column) => "key",
        attribute => attribute.map_or("passed over", |attribute| attribute.ty.name()),
    });
    if let Some(at) = structure.role(Role::Parent).filter(|_| options.parent_by_prefix) {
        sources[at] = Source::Parent(None);
        parents::give_header(&mut structure, at);
    }
    let object = transaction.define(&path, structure)?;
    transaction.remember_layout(&object, &parents.to_xml())?;
    report.entry(&object.path, true);

    rows::reject_misfits(&object.structure, &sources, &mut staged)?;
    stored::match_elements(transaction, &object, &mut staged)?;
    if !request.reading.verbatim
        && let Some([bare, stored]) = stored::code_without_zeros(transaction, &object, &staged, options.prune)?
    {
        let (doubt, hint) = (
            format!("the code {bare} seems to be {stored} without its zeros"),
            "save the column as text; or --verbatim takes it as another code",
        );
        ensure!(
            !options.prune,
            failed(format!("{}: {doubt}, and --prune would remove {stored}; nothing was changed", table.name))
                .hint(hint)
        );
        table.notes.warn(format!("{doubt}; {hint}"));
    }
    if options.parent_by_prefix {
        parents::link_by_prefix(transaction, &object, &mut staged, options.prune)?;
    }
    let parent_header = meanings.parent.map(|column| table.headers[column].name.as_str());
    hierarchy::place_parents(
        transaction,
        &object,
        &mut staged,
        parent_header,
        options.prune,
        versions::date_for(&object, options.as_of)?,
    )?;
    let problems = std::mem::take(&mut staged.rejects.problems);
    if options.skip_invalid {
        report.skipped = problems.lines(usize::MAX).into_iter().map(|line| format!("{}, {line}", table.name)).collect();
    } else {
        let hint = match problems.count > 20 && problems.count > staged.places().len() as u64 {
            true => {
                "most rows are bad, so see whether --key, --levels, --columns or --header-line must say what the columns are"
            }
            false => "correct the file, or load the other rows with --skip-invalid",
        };
        problems.refuse(&table.name, hint)?;
    }
    if options.prune && staged.places().is_empty() && transaction.has_rows(&object)? {
        bail!(
            failed(format!("{} has no rows, so --prune would empty {}", table.name, object.path))
                .hint("`pputil object remove` is for that")
        );
    }

    let written = rows::write(transaction, &object, &sources, &mut staged, options, request)
        .and_then(|()| report.close(transaction, &request.note()));
    written.map_err(|error| with_line(error, &staged, &table.name))
}

/// Names the file's line in a violation by one of its rows.
fn with_line(error: anyhow::Error, staged: &Staged, file: &str) -> anyhow::Error {
    let element = error
        .downcast_ref::<Violation>()
        .and_then(|violation| staged.places().find(|&place| staged.keys.get(place) == Some(violation.row)));
    match element {
        Some(place) => error.context(format!("{file}, line {}", staged.rejects.line(place))),
        None => error,
    }
}
