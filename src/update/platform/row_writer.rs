//! An object's rows in the platform's encodings: a stream of cells, or nested XML.

use std::collections::HashMap;

use anyhow::{Context, Result, bail, ensure};

use super::bodies::{self, BODY};
use super::doubts::Sizes;
use super::objects::{self, Fields, Rows};
use super::stream::{self, Encoder, Layout};
use super::unloaded::Unloaded;
use crate::model::limits::{self, NESTING, PLATFORM_ROWS_BYTES};
use crate::model::platform_type::{BOOLEAN, DATE, DATE_TIME, DECIMAL, FLOAT, INTEGER, LARGE, STRING};
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Role;
use crate::model::value::Value;
use crate::model::xml::Element;
use crate::store::{Object, Repository};

/// A value as the platform has it.
enum Cell<'v> {
    Null,
    Boolean(bool),
    Integer(i32),
    Double(f64),
    Date(f64),
    Text(&'v str),
    Bytes(&'v [u8]),
}

fn cell<'v>(value: &'v Value, ty: i32) -> Option<Cell<'v>> {
    Some(match (value, ty) {
        (Value::Null, _) => Cell::Null,
        (&Value::Integer(flag @ 0..=1), BOOLEAN) => Cell::Boolean(flag == 1),
        (&Value::Integer(number), INTEGER) => Cell::Integer(number.try_into().ok()?),
        (Value::Integer(_) | Value::Real(_), FLOAT | DECIMAL) => {
            Cell::Double(value.real().filter(|number| number.is_finite())?)
        }
        (Value::Text(_), DATE_TIME | DATE) => Cell::Date(stream::days(value.text()?)?),
        (Value::Text(_), STRING | LARGE | DECIMAL) => Cell::Text(value.text()?),
        (Value::Blob(bytes), LARGE) => Cell::Bytes(bytes),
        _ => return None,
    })
}

pub struct RowWriter<'a> {
    pub repository: &'a Repository,
    pub object: &'a Object,
    /// As the platform has them.
    pub fields: &'a Fields,
    pub sizes: Sizes,
}

impl RowWriter<'_> {
    /// Visits the rows with their cells in the platform's attributes. No value may be outside `written`.
    fn each_row(
        &self,
        written: &[usize],
        unloaded: &mut Unloaded,
        mut visit: impl FnMut(i64, Row) -> Result<()>,
    ) -> Result<()> {
        let (now, original) = (&self.object.structure, &self.fields.structure);
        let places = original.attributes.iter().map(|attribute| now.find(&attribute.id)).collect::<Result<Vec<_>>>()?;
        let is_unwritten = |at: &usize| {
            !written.contains(at) && !matches!(original.attributes[*at].role, Some(Role::Key | Role::Order))
        };
        let unwritten = Vec::from_iter((0..original.width()).filter(is_unwritten));
        let mut order = original.role(Role::Order).filter(|at| !written.contains(at));
        let mut sizes = self.sizes.clone();
        self.repository.scan(self.object)?.each_row(|id, row| {
            let cells = Vec::from_iter(row.cells());
            let row = RowBuf::from_iter(places.iter().map(|&at| cells[at].clone()));
            if let Some(&at) = unwritten.iter().find(|&&at| !row.row().cell(at).is_null()) {
                bail!(
                    "row {} has a {}, which the platform's object does not have",
                    original.label(row.row()),
                    original.attributes[at].id
                );
            }
            if order.take_if(|at| !row.row().cell(*at).is_null()).is_some() {
                unloaded.left_out.push("order");
            }
            unloaded.doubts.extend(sizes.newly_passed(original, row.row()));
            unloaded.rows += 1;
            visit(id, row.row())
        })
    }

    fn cell<'v>(&self, row: Row, at: usize, value: &'v Value, ty: i32) -> Result<Cell<'v>> {
        let structure = &self.fields.structure;
        let field = self.fields.types[at].unwrap_or(ty);
        cell(value, ty).or_else(|| cell(value, field)).with_context(|| {
            format!(
                "{} of row {} is {}, which the platform's field cannot hold",
                structure.attributes[at].id,
                structure.label(row),
                value.describe()
            )
        })
    }

    pub fn stream(&self, layout: &Layout, unloaded: &mut Unloaded) -> Result<Vec<u8>> {
        let (columns, mut out) = (objects::columns(&self.fields.structure, layout)?, Encoder::default());
        self.each_row(&columns, unloaded, |_, row| {
            let values = Vec::from_iter(row.cells());
            out.start_row();
            for (&at, column) in columns.iter().zip(&layout.columns) {
                match self.cell(row, at, &values[at], column.ty)? {
                    Cell::Null => out.null(),
                    Cell::Boolean(flag) => out.boolean(flag),
                    Cell::Integer(number) => out.integer(number),
                    Cell::Double(number) => out.double(number),
                    Cell::Date(days) => out.date(days),
                    Cell::Text(text) => out.text(text),
                    Cell::Bytes(bytes) => out.bytes(bytes),
                }
            }

            ensure!(out.size() < PLATFORM_ROWS_BYTES, limits::past("its stream of rows", PLATFORM_ROWS_BYTES));
            Ok(())
        })?;
        Ok(out.finish(layout))
    }

    /// The dimension's XML, if its elements are not those that it came with.
    pub fn elements(
        &self,
        original: &Rows,
        source: &str,
        document: &Element,
        unloaded: &mut Unloaded,
    ) -> Result<Option<String>> {
        let (structure, dimension) = (&self.fields.structure, document.descendant(&BODY)?.descendant(&["DIM.CUSTOM"])?);
        let (names, mut rows) = (objects::element_names(structure, dimension)?, Rows::new());
        let written = Vec::from_iter(names.iter().map(|name| name.1).chain(structure.role(Role::Parent)));
        self.each_row(&written, unloaded, |id, row| {
            rows.insert(id, row.to_buf());
            Ok(())
        })?;

        if rows == *original {
            return Ok(None);
        }
        let mut children: HashMap<Option<i64>, Vec<(i64, Row)>> = HashMap::new();
        rows.iter().for_each(|(&id, row)| {
            children.entry(structure.integer(row.row(), Role::Parent)).or_default().push((id, row.row()))
        });
        children
            .values_mut()
            .for_each(|siblings| siblings.sort_by_key(|(_, row)| structure.integer(*row, Role::Order)));
        let list = Element {
            children: self.nested(None, &mut children, &names, 0)?,
            ..dimension.descendant(&["ELEMENTS"])?.clone()
        };
        ensure!(children.is_empty(), "an element's parent is missing");
        bodies::spliced(source, document, &list).map(Some)
    }

    fn nested(
        &self,
        parent: Option<i64>,
        children: &mut HashMap<Option<i64>, Vec<(i64, Row)>>,
        names: &[(String, usize)],
        depth: usize,
    ) -> Result<Vec<Element>> {
        const DEEPEST: usize = NESTING - 10;
        ensure!(depth < DEEPEST, "its hierarchy is deeper than the limit of {DEEPEST} levels in the platform's layout");
        let element = |(id, row): (i64, Row)| {
            let mut element = Element::new(&format!("L{id}"));
            for (name, at) in names {
                let value = row.cell(*at);
                let typed = match self.cell(row, *at, &value, self.fields.types[*at].unwrap_or(STRING))? {
                    Cell::Null => continue,
                    Cell::Boolean(flag) => format!("11:{}", -i32::from(flag)),
                    Cell::Integer(number) => format!("3:{number}"),
                    Cell::Double(number) => format!("5:{number}"),
                    Cell::Date(days) => format!("7:{days}"),
                    Cell::Text(text) => format!("8:{text}"),
                    Cell::Bytes(_) => bail!("an element cannot hold bytes"),
                };
                element.set(name, typed);
            }
            Ok((id, element))
        };
        let siblings =
            children.remove(&parent).unwrap_or_default().into_iter().map(element).collect::<Result<Vec<_>>>()?;
        siblings
            .into_iter()
            .map(|(id, element)| {
                Ok(Element { children: self.nested(Some(id), children, names, depth + 1)?, ..element })
            })
            .collect()
    }
}
