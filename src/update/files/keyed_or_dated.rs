//! A dictionary's file that has more than an import takes: its own keys, or every version with its period.

use std::collections::HashMap;

use anyhow::{Context, Result};

use crate::dictionary::import::Options;
use crate::input::Table;
use crate::input::gap::Gap;
use crate::input::problems::Problems;
use crate::model::error::Violation;
use crate::model::period::OPEN_END;
use crate::model::row::RowBuf;
use crate::model::structure::{Attribute, Column, Role, Structure};
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::store::Repository;
use crate::store::transaction::{Action, Note};
use crate::table;
use crate::table::staging::Staged;
use crate::update::recipe::FileEntry;
use crate::write::report::{Ending, Report};

const KEY: &str = "KEY";
const PARENT_KEY: &str = "PARENT_KEY";

/// The file of a dictionary with no unique key starts with `KEY`, and has `PARENT_KEY`.
pub fn has_own_keys(table: &Table, options: &Options) -> bool {
    options.key.is_empty() && table.position(KEY) == Some(0) && table.position(PARENT_KEY).is_some()
}

pub fn first_header(table: &Table) -> String {
    table
        .headers
        .iter()
        .find(|header| !header.is_unnamed)
        .or(table.headers.first())
        .map(|header| header.name.clone())
        .unwrap_or_default()
}

pub fn load(
    repository: &Repository,
    entry: &FileEntry,
    table: &mut Table,
    options: &Options,
    periods: Option<&[String; 2]>,
) -> Result<Report> {
    let (mut structure, mut report) = (entry.structure.clone(), Report::default());
    let mut sources = assign(&mut structure, table, options, periods)?;

    // It is read as a table, in which a parent is whatever the file has for it.
    let mut flat = table::new_structure();
    for (header, &at) in table.headers.iter().zip(&sources).filter_map(|(header, at)| Some((header, at.as_ref()?))) {
        let attribute = &structure.attributes[at];
        let ty = if attribute.role == Some(Role::Parent) && !structure.unique_key.is_empty() {
            Type::Text
        } else {
            attribute.ty
        };
        let column = Some(Column { place: 0, header: header.name.clone() });
        flat.add(Attribute { column, ..Attribute::new(&attribute.id, ty) });
    }
    let mut staged = Staged::new(flat);
    staged.shape(repository, None, table, &options.key, &options.types)?;
    staged.read_flat(repository, None, table, &options.types, &mut report)?;
    for (place, (source, read)) in sources.iter_mut().zip(&staged.places).enumerate() {
        if let (None, Some(read)) = (&source, read) {
            let (read, column) = (
                &staged.structure.attributes[*read],
                Some(Column { place, header: table.headers[place].name.clone() }),
            );
            *source = Some(structure.add(Attribute { column, ..read.clone() }));
        }
    }
    let columns: Vec<(usize, usize)> =
        staged.places.iter().zip(&sources).filter_map(|(read, at)| read.zip(*at)).collect();

    let mut rows = Vec::new();
    staged
        .each_row(&mut |line, row| {
            let mut cells = vec![Value::Null; structure.width()];
            columns
                .iter()
                .for_each(|&(read, at)| cells[at] = Some(row.cell(read)).filter(|cell| Gap::of(cell).is_none()).into());
            rows.push((line, RowBuf::from_iter(cells)));
            Ok(())
        })
        .with_context(|| table.name.clone())?;
    let (numbered, lines) = number(&structure, rows, &table.name)?;
    let mut transaction = repository.begin()?;
    let object = transaction.define(&entry.path, structure)?;
    let written = transaction
        .write_rows(&object, numbered)
        .and_then(|_| report.close(&mut transaction, &Note::new("", Action::Import, None)));
    written.map_err(|error| {
        match error.downcast_ref::<Violation>().and_then(|violation| lines.get(&violation.row)) {
            Some(line) => error.context(format!("{}, line {line}", table.name)),
            None => error,
        }
    })?;
    report.remarks.splice(0..0, table.notes.take());
    report.end(transaction, Ending::Commit)
}

/// The attribute of each column that has a meaning or is outlined.
fn assign(
    structure: &mut Structure,
    table: &Table,
    options: &Options,
    periods: Option<&[String; 2]>,
) -> Result<Vec<Option<usize>>> {
    let by_header = |structure: &Structure, header: &str| {
        structure.attributes.iter().position(|attribute| attribute.has_header(header))
    };
    let mut sources: Vec<_> = table.headers.iter().map(|header| by_header(structure, &header.name)).collect();
    let own_keys = has_own_keys(table, options);
    let usual_name = table.position("name").filter(|&column| sources[column].is_none()).map(|_| "name");
    let [first_day, last_day] = [0, 1].map(|at| periods.map(|headers| headers[at].as_str()));
    for (role, header) in [
        (Role::Key, own_keys.then_some(KEY)),
        (Role::Parent, if own_keys { Some(PARENT_KEY) } else { options.parent.as_deref() }),
        (Role::Name, options.name.as_deref().or(usual_name)),
        (Role::InDate, first_day),
        (Role::OutDate, last_day),
    ] {
        if let Some(header) = header {
            sources[table.column(header)?] = structure.role(role);
        }
    }
    let key = if options.key.is_empty() && !own_keys { vec![first_header(table)] } else { options.key.clone() };
    for column in table.columns(&key)? {
        let at = *sources[column]
            .get_or_insert_with(|| structure.add(Attribute::new(&table.headers[column].name, Type::Text)));
        structure.unique_key.push(structure.attributes[at].origin.clone());
    }
    for (place, at) in sources.iter().enumerate().filter_map(|(place, at)| Some((place, (*at)?))) {
        let attribute = &mut structure.attributes[at];
        if !attribute.is_managed() || (attribute.role == Some(Role::Parent) && !own_keys) {
            attribute.column = Some(Column { place, header: table.headers[place].name.clone() });
        }
    }
    Ok(sources)
}

type Numbered = Vec<(i64, Option<RowBuf>)>;

/// Gives the rows their keys, parents, order and versions. Also gives the line of each id.
fn number(structure: &Structure, rows: Vec<(i64, RowBuf)>, file: &str) -> Result<(Numbered, HashMap<i64, i64>)> {
    let [key, parent, version, first_day, last_day] =
        [Role::Key, Role::Parent, Role::Version, Role::InDate, Role::OutDate].map(|role| structure.role(role));
    let start = |row: &RowBuf| first_day.map(|at| row.row().text(at).to_owned());
    // By label: the key, the place in the order, and the latest version's line and first day.
    let (mut elements, mut problems) = (HashMap::<String, (i64, i64, i64, Option<String>)>::new(), Problems::default());
    for (line, row) in &rows {
        let (label, place) = (structure.label(row.row()), elements.len() as i64 + 1);
        let own_key = key.and_then(|at| row.row().cell(at).integer());
        let (.., latest, latest_start) =
            elements.entry(label.clone()).or_insert((own_key.unwrap_or(place), place, *line, start(row)));
        if label.trim().is_empty() || start(row).is_some_and(|start| start.is_empty()) {
            problems.add(
                line.unsigned_abs(),
                None,
                if label.trim().is_empty() { "the key is empty" } else { "it has no first day" },
            );
        } else if latest != line && *latest_start == start(row) {
            problems.add(
                line.unsigned_abs(),
                None,
                format!("the key {} is repeated from line {latest}", quoted(&label)),
            );
        } else if *latest_start < start(row) {
            (*latest, *latest_start) = (*line, start(row));
        }
    }
    let mut last_id = elements.values().map(|element| element.0).max().unwrap_or(0);
    let (mut numbered, mut lines) = (Vec::new(), HashMap::new());
    for (line, row) in &rows {
        let (own_key, place, _, latest_start) = &elements[&structure.label(row.row())];
        let is_latest = *latest_start == start(row);
        last_id = last_id.saturating_add((!is_latest).into());
        let cell = |(at, cell): (usize, Value<'_>)| match Some(at) {
            at if at == key => (*own_key).into(),
            at if at == version => if is_latest { 0 } else { last_id }.into(),
            at if at == last_day && cell.is_null() => OPEN_END.into(),
            at if at == structure.local_order() && cell.is_null() => (*place).into(),
            at if at == parent && !cell.is_null() => {
                let found = elements.get(cell.print().trim()).map(|element| element.0);
                if found.is_none() && is_latest {
                    problems.add(
                        line.unsigned_abs(),
                        None,
                        format!("the parent {} is not in the file", cell.describe()),
                    );
                }
                found.filter(|parent| parent != own_key).into()
            }
            _ => cell.into_owned(),
        };
        let id = if is_latest { *own_key } else { last_id };
        numbered.push((id, Some(row.row().cells().enumerate().map(cell).collect())));
        lines.insert(id, *line);
    }
    problems.refuse(file, "correct the file")?;
    numbered.sort_by_key(|(id, _)| *id);
    Ok((numbered, lines))
}
