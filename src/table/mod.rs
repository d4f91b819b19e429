//! Tables: rows with no key of their own, known by their place in the file.

mod json_types;

use std::collections::HashSet;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::input::json::JsonTable;
use crate::input::problems::Problems;
use crate::input::regional::Spelling;
use crate::input::survey::Survey;
use crate::input::{self, Content, Record, Table};
use crate::model::error::usage;
use crate::model::path::ObjectPath;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Class, Column, Role, Structure};
use crate::model::value::{Type, Value};
use crate::store::{Object, Repository, Transaction};
use crate::system::spool::Spool;
use crate::write::columns;
use crate::write::import::Request;
use crate::write::report::Report;
use json_types::Schema;

pub fn new_structure() -> Structure {
    Structure::new(Class::Table, vec![Attribute::new("_ROW", Type::Integer).with_role(Role::Key)])
}

/// One table on its way in.
struct Load {
    path: ObjectPath,
    stored: Option<Object>,
    structure: Structure,
    /// The attribute of each of the file's columns.
    places: Vec<Option<usize>>,
}

pub fn import(repository: &Repository, folder: &str, request: &Request, schema: Option<&Path>) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, Report::default());
    let folder = ObjectPath::parse(folder)?;
    match Content::open(&request.file, &request.reading, &[])? {
        Content::Json { name, tables, notices } => {
            notices.into_iter().for_each(|notice| report.notice(format!("{name}: {notice}")));
            let (schema, mut paths) = (schema.map(Schema::read).transpose()?, HashSet::new());
            for table in tables {
                let load = Load::begin(&transaction, folder.child(&table.name)?)?;
                ensure!(
                    paths.insert(load.path.folded().to_owned()),
                    "{name} has two arrays that would both be {}",
                    load.path
                );
                load.json(&mut transaction, table, schema.as_ref(), &mut report).with_context(|| name.clone())?;
            }
        }
        Content::Table(table) => {
            ensure!(schema.is_none(), usage("--schema is for JSON files"));
            let stem = request
                .file
                .file_stem()
                .filter(|_| !input::is_standard_input(&request.file))
                .map_or(input::json::UNNAMED.into(), |stem| stem.to_string_lossy());
            Load::begin(&transaction, folder.child(&stem)?)?.flat(&mut transaction, table, &mut report)?;
        }
    }
    report.finish(transaction, &request.note(), request.ending)
}

impl Load {
    fn begin(repository: &Repository, path: ObjectPath) -> Result<Self> {
        let (path, stored) = repository.find_or_place(&format!("/{path}"), &[Class::Table])?;
        Ok(Self {
            path,
            structure: stored.as_ref().map_or_else(new_structure, |object| object.structure.clone()),
            stored,
            places: Vec::new(),
        })
    }

    /// The attribute for the next column, and whether it is new.
    fn attribute(&mut self, header: &str) -> (&mut Attribute, bool) {
        let known = self.structure.attributes.iter().position(|attribute| attribute.has_header(header));
        let column = Some(Column { place: self.structure.next_place(), header: header.to_owned() });
        let at = known.unwrap_or_else(|| {
            self.structure.add(Attribute { column, declared: false, ..Attribute::new(header, Type::Text) })
        });
        self.places.push(Some(at));
        (&mut self.structure.attributes[at], known.is_none())
    }

    fn json(
        mut self,
        transaction: &mut Transaction,
        mut table: JsonTable,
        schema: Option<&Schema>,
        report: &mut Report,
    ) -> Result<()> {
        let described = schema.map(|schema| schema.fields(&table.name)).transpose()?.unwrap_or_default();
        described.iter().try_for_each(|(name, _)| table.field(name).map(drop))?;
        let mut notices = Vec::from_iter(table.nesting_notice());
        for (at, (field, header)) in table.fields.iter().zip(table.column_names(&mut notices)).enumerate() {
            let allowed = described.iter().find(|(name, _)| *name == field.name).map(|(_, kinds)| kinds.as_slice());
            let mut ty = json_types::type_of(field, allowed)?;
            if ty == Some(Type::Integer) && field.has_long_number && !fits_integers(&table.rows, at)? {
                ty = Some(Type::Text);
            }
            let (attribute, is_new) = self.attribute(&header);
            attribute.ty = ty.map_or(attribute.ty, |ty| if is_new { ty } else { attribute.ty.wider(ty) });
        }
        notices.into_iter().for_each(|notice| report.notice(format!("{}: {notice}", self.path)));
        self.replace_rows(transaction, &table.rows, report, |_, ty, cell| match (&cell, ty) {
            (Value::Blob(literal), Type::Text) if **literal == *b"true" => Some("True".into()),
            (Value::Blob(literal), Type::Text) if **literal == *b"false" => Some("False".into()),
            (Value::Blob(literal), _) => ty.parse(std::str::from_utf8(literal).ok()?).map(Value::into_owned),
            _ => Some(cell),
        })
    }

    fn flat(mut self, transaction: &mut Transaction, mut table: Table, report: &mut Report) -> Result<()> {
        let mut surveys: Vec<Survey> = table.headers.iter().map(|_| Survey::new(table.region)).collect();
        let (mut record, mut rows, mut problems) = (Record::default(), Spool::default(), Problems::default());
        while table.read(&mut record)? {
            table.misshapen(&record).inspect(|problem| problems.add(record.line, None, problem));
            surveys.iter_mut().zip(record.cells()).for_each(|(survey, cell)| survey.observe(cell));
            rows.push(record.line.cast_signed(), Some(record.cells().map(Value::from).collect::<RowBuf>().row()))?;
        }
        problems.refuse(&table.name, "correct the file")?;
        table.notices(|column| !surveys[column].is_empty()).into_iter().for_each(|notice| report.notice(notice));
        let (stored, mut spellings) = (self.stored.clone(), Vec::new());
        for (header, survey) in table.headers.iter().zip(&surveys) {
            if header.is_unnamed && survey.is_empty() {
                self.places.push(None);
                spellings.push(Spelling::Plain);
            } else {
                spellings.push(columns::settle(
                    transaction,
                    stored.as_ref(),
                    self.attribute(&header.name).0,
                    survey,
                    report,
                )?);
            }
        }
        let convert = |column: usize, ty: Type, cell: Value| {
            ty.parse(&spellings[column].plain(cell.borrowed_text())).map(Value::into_owned)
        };
        self.replace_rows(transaction, &rows, report, |column, ty, cell| convert(column, ty, cell))
            .with_context(|| table.name.clone())
    }

    /// The nth row of the file becomes the table's nth, so an equal file changes nothing.
    fn replace_rows(
        self,
        transaction: &mut Transaction,
        rows: &Spool,
        report: &mut Report,
        convert: impl for<'v> Fn(usize, Type, Value<'v>) -> Option<Value<'v>>,
    ) -> Result<()> {
        let object = transaction.define(&self.path, self.structure)?;
        report.entry(&object.path, true);
        let (repository, attributes) = (transaction.repository(), &object.structure.attributes);
        let (mut lookup, mut count) = (repository.lookup(&object)?, 0);
        let largest = repository.largest_id(&object)?;
        transaction
            .write(&object, |writer| {
                rows.cursor()?.each_row(|line, row: Row| {
                    count += 1;
                    let mut cells = vec![Value::Null; attributes.len()];
                    cells[0] = count.into();
                    for (column, (cell, at)) in row
                        .cells()
                        .zip(&self.places)
                        .enumerate()
                        .filter_map(|(column, (cell, at))| Some((column, (cell, (*at)?))))
                    {
                        let (id, ty) = (&attributes[at].id, attributes[at].ty);
                        cells[at] = convert(column, ty, cell).with_context(|| {
                            format!("line {line}, column {id}: the value is not {}", ty.expectation())
                        })?;
                    }
                    let stored = (Some(count) <= largest).then(|| lookup.row(count)).transpose()?.flatten();
                    writer.put(count, stored.as_ref().map(RowBuf::row), Some(RowBuf::from_iter(cells).row()))
                })?;
                match largest {
                    Some(_) => repository.scan(&object)?.each_row(|id, row| {
                        if (1..=count).contains(&id) { Ok(()) } else { writer.put(id, Some(row), None) }
                    }),
                    None => Ok(()),
                }
            })
            .map(drop)
    }
}

fn fits_integers(rows: &Spool, column: usize) -> Result<bool> {
    let mut fits = true;
    rows.cursor()?.each_row(|_, row| {
        if let Value::Blob(literal) = row.cell(column) {
            fits &= String::from_utf8_lossy(&literal).parse::<i64>().is_ok();
        }
        Ok(())
    })?;
    Ok(fits)
}
