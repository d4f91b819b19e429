//! Reads the rows of an object that a user's condition, order and limit choose.

use super::conditions::with_numbers;
use super::engine::Params;
use super::engine::Table;
use anyhow::Result;

use super::{Object, Repository};
use crate::model::structure::Role;
use crate::model::value::Value;

/// Which rows of an object to read.
#[derive(Default)]
pub struct Selection<'a> {
    pub filter: Option<&'a str>,
    /// Attributes, each perhaps with `DESC` after it.
    pub order: &'a [String],
    /// Of a dated dictionary, only the versions that hold on this day.
    pub as_of: Option<jiff::civil::Date>,
    pub limit: Option<u64>,
}

impl Repository {
    /// Visits the cells of the selected rows, in order of `KEY`.
    pub fn select(
        &self,
        object: &Object,
        selection: &Selection,
        mut visit: impl FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
        if selection.filter.is_none() && selection.order.is_empty() && !object.structure.is_dated() {
            self.compare_rightly(object)?;
            let (mut rows, mut left) = (self.scan(object)?, selection.limit.unwrap_or(u64::MAX));
            while let Some((_, row)) = rows.row().filter(|_| left > 0) {
                visit(&row.values())?;
                left -= 1;
                rows.advance()?;
            }
            return Ok(());
        }
        let embedded = self.embedded_for(object, selection.filter.unwrap_or_default())?;
        let (table, _guard) = (Table::on(embedded, object), embedded.guard.allow_reading());
        let filter = selection
            .filter
            .map(|filter| self.checked_condition(&table.name, filter))
            .transpose()?
            .map(|filter| with_numbers(object, &filter));
        let limit = selection.limit.and_then(|limit| i64::try_from(limit).ok()).unwrap_or(-1);
        let term = |text: &String| {
            let split = text
                .trim()
                .rsplit_once(' ')
                .filter(|(_, word)| ["ASC", "DESC"].contains(&word.to_ascii_uppercase().as_str()));
            let (name, direction) = split.unwrap_or((text, ""));
            Ok(format!("{} {direction}", with_numbers(object, &table.column(object.structure.find(name)?))))
        };
        let natural = [Role::Key, Role::InDate].into_iter().filter_map(|role| table.role(role)).map(Ok);
        let order = selection.order.iter().map(term).chain(natural).collect::<Result<Vec<_>>>()?.join(", ");
        let (columns, filter) = (table.columns(), filter.as_deref().unwrap_or("1"));
        let period = selection.as_of.and_then(|day| table.holds_on(day));
        let filter = period.map_or_else(|| filter.to_owned(), |period| format!("{filter} AND {period}"));
        let sql = format!("SELECT {columns} FROM {} WHERE {filter} ORDER BY {order} LIMIT {limit}", table.name);
        embedded.guarded(&sql)?(&[], &mut visit)
    }
}
