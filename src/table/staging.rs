//! Reads a file for a table: settles each column's attribute and type, and keeps the rows until they are written.

use std::sync::Arc;

use anyhow::{Context, Result};

use super::json_types::{self, Schema};
use super::stored_rows::{naming_columns, stored_names};
use crate::input::column_names;
use crate::input::gap::{Cause, Gap};
use crate::input::json::JsonTable;
use crate::input::notes::Notes;
use crate::input::problems::Problems;
use crate::input::regional::Spelling;
use crate::input::survey::Survey;
use crate::input::{ABSENT, Record, Shaping, Table};
use crate::model::row::RowBuf;
use crate::model::stream::Visit;
use crate::model::structure::{Attribute, Column, Structure};
use crate::model::text::{fold_header, same_name};
use crate::model::value::{Type, Value};
use crate::store::{Object, Repository};
use crate::system::spool::Spool;
use crate::write::columns::{self, DeclaredType};
use crate::write::report::Report;

/// One table on its way in.
pub struct Staged {
    pub structure: Structure,
    /// The attribute of each of the file's columns.
    pub places: Vec<Option<usize>>,
    /// By column. None for JSON, whose values have types of their own.
    spellings: Option<Vec<Spelling>>,
    /// The attributes that keep every digit of a number.
    exact: Vec<usize>,
    rows: Spool,
}

impl Staged {
    pub fn new(structure: Structure) -> Self {
        Self { structure, places: Vec::new(), spellings: None, exact: Vec::new(), rows: Spool::default() }
    }

    /// The attribute for the next column, and whether it is new.
    fn attribute(&mut self, header: &str, types: &[DeclaredType]) -> (&mut Attribute, bool) {
        let attributes = &self.structure.attributes;
        let by_id = |attribute: &Attribute| {
            attribute.role.is_none() && attribute.column.is_none() && same_name(&attribute.id, header)
        };
        let known = attributes
            .iter()
            .position(|attribute| attribute.has_header(header))
            .or_else(|| attributes.iter().position(by_id));
        let column = Some(Column { place: self.structure.next_place(), header: header.to_owned() });
        let at = known
            .unwrap_or_else(|| self.structure.add(Attribute { declared: false, ..Attribute::new(header, Type::Text) }));
        self.places.push(Some(at));
        let attribute = &mut self.structure.attributes[at];
        attribute.column = attribute.column.take().or(column);
        if let Some(declared) = types.iter().rfind(|declared| fold_header(&declared.column) == fold_header(header)) {
            let ty = if attribute.ty.is_real() && declared.ty.is_real() { attribute.ty } else { declared.ty };
            (attribute.ty, attribute.declared) = (ty, true);
        }
        (attribute, known.is_none())
    }

    pub fn read_json(
        &mut self,
        mut table: JsonTable,
        schema: Option<&Schema>,
        types: &[DeclaredType],
        notes: &Notes,
    ) -> Result<()> {
        let described = schema.map(|schema| schema.fields(&table.name)).transpose()?.unwrap_or_default();
        described.iter().try_for_each(|(name, _)| table.field(name).map(drop))?;
        table.nesting_notice().inspect(|notice| notes.notice(notice));
        for (at, (field, header)) in table.fields.iter().zip(table.column_names(notes)).enumerate() {
            let allowed = described.iter().find(|(name, _)| *name == field.name).map(|(_, kinds)| kinds.as_slice());
            let mut ty = json_types::type_of(field, allowed)?;
            if ty == Some(Type::Integer) && field.has_long_number && !json_types::fits_integers(&table.rows, at)? {
                ty = Some(Type::Text);
            }
            let (attribute, is_new) = self.attribute(&header, types);
            if !attribute.declared {
                attribute.ty = match ty.map_or(attribute.ty, |ty| if is_new { ty } else { attribute.ty.wider(ty) }) {
                    joint if joint.is_real() && field.has_long_number => Type::Text,
                    joint => joint,
                };
            }
        }
        self.rows = table.rows;
        let columns = self.places.iter().flatten().map(|&at| &self.structure.attributes[at]);
        notes.account(|account| {
            account.columns.extend(columns.map(|attribute| (attribute.header().to_owned(), attribute.ty.name())))
        });
        Ok(())
    }

    /// Says which columns a workbook's formats shape. A key that is stored as a number needs none.
    pub fn shape(
        &self,
        repository: &Repository,
        stored: Option<&Object>,
        table: &mut Table,
        key: &[String],
        types: &[DeclaredType],
    ) -> Result<()> {
        table
            .columns(key)
            .unwrap_or_default()
            .into_iter()
            .for_each(|column| table.shape(column, Shaping::Always(Arc::default())));
        columns::shape_known(table, &self.structure, types);
        for at in
            self.structure.unique_columns().into_iter().filter(|&at| self.structure.attributes[at].ty == Type::Text)
        {
            let shaping = columns::code_shaping(repository, table, stored, &[at])?;
            table.position(self.structure.attributes[at].header()).inspect(|&column| table.shape(column, shaping));
        }
        Ok(())
    }

    pub fn read_flat(
        &mut self,
        repository: &Repository,
        stored: Option<&Object>,
        table: &mut Table,
        types: &[DeclaredType],
        report: &mut Report,
    ) -> Result<()> {
        let mut surveys: Vec<Survey> = table.headers.iter().map(|_| Survey::new(table.region)).collect();
        let (mut record, mut problems) = (Record::default(), Problems::default());
        let mut known = None;
        loop {
            while table.read(&mut record)? {
                table.misshapen(&record).inspect(|problem| problems.add(record.line, None, problem));
                surveys.iter_mut().zip(record.cells()).for_each(|(survey, cell)| survey.observe(cell));
                let row = RowBuf::from_iter((0..record.width()).map(|column| record.value(column)));
                self.rows.push(record.line.cast_signed(), Some(row.row()))?;
            }
            let naming = stored.map(|object| naming_columns(&object.structure, table)).unwrap_or_default();
            let is_stored = |record: &Record| {
                let Some(object) = stored.filter(|_| !naming.is_empty()) else { return Ok(false) };
                let known = match &mut known {
                    Some(known) => known,
                    none => none.insert(stored_names(repository, object, &naming)?),
                };
                Ok(known
                    .contains(&Vec::from_iter(naming.iter().map(|&(_, column)| record.cell(column).trim())).join("\0")))
            };
            if !table.reconsider(is_stored)? {
                break;
            }
        }
        problems.refuse(&table.name, "correct the file")?;
        table.note_unnamed(|column| !surveys[column].is_empty());
        let mut spellings = Vec::new();
        for (header, survey) in table.headers.iter().zip(&surveys) {
            if header.is_unnamed && survey.is_empty() {
                self.places.push(None);
                spellings.push(Spelling::Plain);
            } else {
                spellings.push(columns::settle(
                    repository,
                    stored,
                    self.attribute(&header.name, types).0,
                    survey,
                    report,
                )?);
            }
        }
        self.spellings = Some(spellings);
        self.exact = stored.map_or(Ok(Vec::new()), |object| repository.long_number_attributes(object))?;
        table.note_types(|column| {
            self.places[column].map_or("passed over", |at| self.structure.attributes[at].ty.name())
        });
        Ok(())
    }

    fn column_named(&self, header: &str) -> Option<usize> {
        self.places.iter().flatten().copied().find(|&at| self.structure.attributes[at].has_header(header))
    }

    pub fn has_column(&self, header: &str) -> bool {
        self.column_named(header).is_some()
    }

    /// The attributes of the file's columns that `lists` name.
    pub fn columns(&self, lists: &[String]) -> Result<Vec<usize>> {
        let headers = || self.places.iter().flatten().map(|&at| self.structure.attributes[at].header());
        let find = |name| self.column_named(name).ok_or_else(|| column_names::missing("it", name, headers()).into());
        column_names::split(lists, |list| self.has_column(list)).map(find).collect()
    }

    /// By attribute: whether the file lacks its column.
    pub fn absent(&self) -> Vec<bool> {
        (0..self.structure.width()).map(|at| at > 0 && !self.places.contains(&Some(at))).collect()
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    /// Visits the typed rows, each under its line, and numbered from 1 in `_ROW`.
    pub fn each_row(&self, visit: Visit) -> Result<()> {
        let (attributes, code, mut count) = (&self.structure.attributes, self.structure.unique_columns(), 0_i64);
        self.rows.cursor()?.each_row(|line, row| {
            count += 1;
            let mut cells = vec![Value::Null; attributes.len()];
            cells[0] = count.into();
            let rest = std::iter::repeat(if self.spellings.is_some() { Value::Null } else { ABSENT });
            for (column, (cell, at)) in row.cells().chain(rest).zip(&self.places).enumerate() {
                let Some(at) = *at else { continue };
                let cell =
                    if cell == ABSENT { Gap::new(Cause::Absent, line.unsigned_abs(), column).to_value() } else { cell };
                if Gap::of(&cell).is_some() {
                    cells[at] = if code.contains(&at) { Value::Null } else { cell };
                    continue;
                }
                let (id, ty) = (&attributes[at].id, attributes[at].ty);
                let cell =
                    if code.contains(&at) && cell.text().is_some() { cell.borrowed_text().trim().into() } else { cell };
                cells[at] = self
                    .convert(column, ty, cell)
                    .with_context(|| format!("line {line}, column {id}: the value is not {}", ty.expectation()))?;
            }
            visit(line, RowBuf::from_iter(cells).row())
        })
    }

    fn convert<'v>(&self, column: usize, ty: Type, cell: Value<'v>) -> Option<Value<'v>> {
        match (&self.spellings, &cell, ty) {
            (Some(spellings), ..) => match Value::from(spellings[column].plain(cell.borrowed_text())) {
                plain
                    if self.places[column].is_some_and(|at| self.exact.contains(&at)) && plain.is_number_as_text() =>
                {
                    Some(plain.into_owned())
                }
                plain => ty.parse(&plain.print()).map(Value::into_owned),
            },
            (None, Value::Blob(literal), Type::Text) if **literal == *b"true" => Some("True".into()),
            (None, Value::Blob(literal), Type::Text) if **literal == *b"false" => Some("False".into()),
            (None, Value::Blob(literal), _) => {
                let mut spellings = std::str::from_utf8(literal).ok()?.split('\0');
                ty.parse(if ty == Type::Text { spellings.next_back() } else { spellings.next() }?)
                    .map(Value::into_owned)
            }
            (None, Value::Text(_), _) if ty != Type::Text => ty.parse(cell.text()?).map(Value::into_owned),
            _ => Some(cell),
        }
    }
}
