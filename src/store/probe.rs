//! A query of one object's table that is asked again and again.

use super::Object;
use super::Repository;
use super::engine::Statements;
use super::engine::Table;
use super::sqlite;
use crate::model::row::Row;
use crate::model::value::Value;
use anyhow::Result;

pub enum Probe<'r> {
    Embedded(sqlite::Prepared<'r>),
    Server(Box<Remote<'r>>),
}

pub struct Remote<'r> {
    repository: &'r Repository,
    object: Object,
    sql: Box<dyn Fn(&Table) -> String + 'r>,
    on_copy: Option<sqlite::Prepared<'r>>,
}

impl Repository {
    pub(super) fn probe<'r>(&'r self, object: &Object, sql: impl Fn(&Table) -> String + 'r) -> Result<Probe<'r>> {
        Ok(match self.engine.embedded() {
            Some(embedded) => Probe::Embedded(embedded.prepare(&sql(&Table::on(embedded, object)))?),
            None => Probe::Server(Box::new(Remote {
                repository: self,
                object: object.clone(),
                sql: Box::new(sql),
                on_copy: None,
            })),
        })
    }
}

impl Probe<'_> {
    #[inline]
    pub fn each(&mut self, parameters: &[Value], visit: &mut dyn FnMut(Row) -> Result<()>) -> Result<()> {
        let Remote { repository, object, sql, on_copy } = match self {
            Self::Embedded(prepared) => return prepared.each(parameters, visit),
            Self::Server(remote) => &mut **remote,
        };
        match (repository.copy_for_read(object)?, on_copy) {
            (None, _) => repository.each(&sql(&Table::on(&*repository.engine, object)), parameters, visit),
            (Some(_), Some(prepared)) => prepared.each(parameters, visit),
            (Some(copy), none) => none.insert(copy.prepare(&sql(&Table::on(copy, object)))?).each(parameters, visit),
        }
    }

    /// For a query that gives one row at most.
    #[inline]
    pub fn row<T>(&mut self, parameters: &[Value], read: impl Fn(Row) -> Result<T>) -> Result<Option<T>> {
        let mut found = None;
        self.each(parameters, &mut |row| read(row).map(|value| found = Some(value)))?;
        Ok(found)
    }
}
