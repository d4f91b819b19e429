//! The defaults of columns that a user has added to an object's table.

use super::engine::Sql;
use anyhow::Result;

use super::{Object, Repository};
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Class;
use crate::model::value::{Type, Value};

pub struct Defaults<'r> {
    repository: &'r Repository,
    /// Gives as many rows of them as its parameter says.
    sql: String,
    columns: Vec<(usize, Type)>,
    /// Worked out ahead, ever more at a time, so that no row costs a round trip.
    ready: std::vec::IntoIter<RowBuf>,
    given: u64,
}

impl Repository {
    /// For the columns that `wanted` marks. None where none has one, and for an adopted table, whose own defaults act.
    pub fn defaults(&self, object: &Object, wanted: &[bool]) -> Result<Option<Defaults<'_>>> {
        if !wanted.contains(&true) || object.structure.is_adopted() || object.class() == Class::Metadictionary {
            return Ok(None);
        }
        let (stored, mut columns, mut terms) = (self.engine.columns(object.sql_name())?, Vec::new(), Vec::new());
        for (at, attribute) in object
            .structure
            .attributes
            .iter()
            .enumerate()
            .filter(|(at, attribute)| wanted[*at] && !attribute.is_managed())
        {
            if let Some(default) = stored
                .iter()
                .find(|column| self.engine.is_column_of(column, attribute))
                .and_then(|column| column.default.as_ref())
            {
                columns.push((at, attribute.ty));
                terms.push(self.engine.selected(&self.engine.default_expression(default), attribute.ty));
            }
        }
        let numbers =
            "WITH RECURSIVE _pp_n (_pp_i) AS (SELECT 1 UNION ALL SELECT _pp_i + 1 FROM _pp_n WHERE _pp_i < ?)";
        let sql = format!("{numbers} SELECT {} FROM _pp_n", terms.join(", "));
        Ok((!terms.is_empty()).then(|| Defaults {
            repository: self,
            sql,
            columns,
            ready: Vec::new().into_iter(),
            given: 0,
        }))
    }
}

impl Defaults<'_> {
    /// By column. Each call works them out anew.
    pub fn values(&mut self) -> Result<Vec<(usize, Value<'static>)>> {
        if self.ready.len() == 0 {
            self.ready =
                self.repository.all(&self.sql, [self.given.clamp(1, 4096)], |row| Ok(row.to_buf()))?.into_iter();
        }
        self.given += 1;
        let row = self.ready.next().unwrap_or_default();
        let typed = |(value, &(at, ty)): (Value, &(usize, Type))| {
            let parsed = ty.parse(&value.print()).filter(|parsed| !parsed.is_null()).map(Value::into_owned);
            (at, parsed.unwrap_or(value.into_owned()))
        };
        Ok(row.row().cells().zip(&self.columns).map(typed).collect())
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
