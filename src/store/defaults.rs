//! The defaults of columns that a user has added to an object's table.

use anyhow::Result;
use rusqlite::Statement;

use super::values::value_of;
use super::{Object, Repository};
use crate::model::row::{Row, RowBuf};
use crate::model::sql_text::{Kind, literal, tokens, unquoted};
use crate::model::structure::Class;
use crate::model::value::{Type, Value};

pub struct Defaults<'r> {
    statement: Statement<'r>,
    columns: Vec<(usize, Type)>,
}

/// In a default, a name is a string.
fn as_expression(default: &str) -> String {
    const CONSTANTS: [&str; 6] = ["NULL", "TRUE", "FALSE", "CURRENT_TIME", "CURRENT_DATE", "CURRENT_TIMESTAMP"];
    match Vec::from_iter(tokens(default))[..] {
        [(Kind::QuotedName, name)] => literal(&unquoted(name)),
        [(Kind::Word, word)]
            if word.starts_with(char::is_alphabetic) && !CONSTANTS.contains(&word.to_ascii_uppercase().as_str()) =>
        {
            literal(word)
        }
        _ => format!("({default}\n)"),
    }
}

impl Repository {
    /// For the columns that `wanted` marks. None where none has one, and for an adopted table, whose own defaults act.
    pub fn defaults(&self, object: &Object, wanted: &[bool]) -> Result<Option<Defaults<'_>>> {
        if !wanted.contains(&true) || object.structure.is_adopted() || object.class() == Class::Metadictionary {
            return Ok(None);
        }
        let (stored, mut columns, mut terms) = (self.columns(object.sql_name())?, Vec::new(), Vec::new());
        for (at, attribute) in object
            .structure
            .attributes
            .iter()
            .enumerate()
            .filter(|(at, attribute)| wanted[*at] && !attribute.is_managed())
        {
            if let Some(default) =
                stored.iter().find(|column| column.is(&attribute.id)).and_then(|column| column.default.as_ref())
            {
                columns.push((at, attribute.ty));
                terms.push(as_expression(default));
            }
        }
        let statement = (!terms.is_empty())
            .then(|| self.connection.prepare(&format!("SELECT {}", terms.join(", "))))
            .transpose()?;
        Ok(statement.map(|statement| Defaults { statement, columns }))
    }
}

impl Defaults<'_> {
    /// By column. Each call works them out anew.
    pub fn values(&mut self) -> Result<Vec<(usize, Value<'static>)>> {
        let read = |row: &rusqlite::Row| {
            let value = |(nth, &(at, ty)): (usize, &(usize, Type))| {
                let value = value_of(row.get_ref(nth)?);
                Ok((
                    at,
                    ty.parse(&value.print())
                        .filter(|parsed| !parsed.is_null())
                        .map(Value::into_owned)
                        .unwrap_or(value.clone().into_owned()),
                ))
            };
            self.columns.iter().enumerate().map(value).collect()
        };
        Ok(self.statement.query_row((), read)?)
    }

    /// `after` with defaults in the cells that it leaves empty, where `before` did not have them so.
    pub(super) fn fill(&mut self, before: Option<Row>, after: Row) -> Result<Option<RowBuf>> {
        let is_open = |at: usize| after.cell(at).is_null() && before.is_none_or(|row| !row.cell(at).is_null());
        if !self.columns.iter().any(|&(at, _)| is_open(at)) {
            return Ok(None);
        }
        Ok(Some(
            self.values()?
                .into_iter()
                .filter(|(at, _)| is_open(*at))
                .fold(after.to_buf(), |row, (at, value)| row.row().with(at, value)),
        ))
    }
}
