//! Runs SQL that a user wrote, and takes what it wrote into the open revision.

use super::Repository;
use super::Transaction;
use super::conditions::{is_named, with_hints};
pub use super::engine::Parameters;
use crate::model::driver::Driver;
use crate::model::error::failed;
use crate::model::sql_text;
use crate::model::text::free_name;
use crate::model::value::Value;
use anyhow::Context;
use anyhow::Result;
use anyhow::bail;
use std::cell::RefCell;

impl Repository {
    /// Runs one statement that only reads. `start` is given its columns' names, and `visit` each row.
    pub fn query<T>(
        &self,
        sql: &str,
        parameters: &Parameters,
        start: impl FnOnce(&[String]) -> Result<T>,
        visit: impl Fn(&mut T, &[Value]) -> Result<()>,
    ) -> Result<T> {
        let (objects, sink, mut start) = (self.objects_with_rows()?, RefCell::new(None), Some(start));
        let mut begin = |given: Vec<String>| {
            let mut names: Vec<String> = Vec::new();
            given.iter().for_each(|name| names.push(free_name(name, |name| names.iter().any(|taken| taken == name))));
            start.take().map(|start| start(&names)).transpose().map(|started| drop(sink.replace(started)))
        };
        let mut take = |cells: &[Value]| sink.borrow_mut().as_mut().map_or(Ok(()), |sink| visit(sink, cells));
        self.engine
            .query(sql, parameters, &objects, &mut begin, &mut take)
            .map_err(|error| with_hints(error, &objects))?;
        sink.into_inner().context("the SQL may only read")
    }

    /// Refuses SQL that could not be run, without running it.
    pub fn compile(&self, sql: &str, parameters: &Parameters, writes: bool) -> Result<()> {
        let objects = self.objects_with_rows()?;
        self.engine.compile(sql, parameters, &objects, writes).map_err(|error| with_hints(error, &objects))
    }

    /// Refuses text that is no SQL, whatever tables a repository has.
    pub fn check_syntax(sql: &str) -> Result<()> {
        let empty = Self::scratch()?;
        for statement in sql_text::statements(Driver::Sqlite, sql) {
            let Err(error) = empty.compile(&statement, &[], true) else { continue };
            let message = error.to_string();
            if ["syntax error", "unrecognized token", "incomplete input"].iter().any(|fault| message.contains(fault)) {
                bail!(failed(message).hint(
                    "a step is in SQLite's dialect unless it says For=\"POSTGRES\", with `;` between statements"
                ));
            }
        }
        Ok(())
    }
}

impl Transaction<'_> {
    /// Runs statements that may change objects' rows, and gives the number of rows that they affected.
    pub fn run_sql(&mut self, sql: &str, parameters: &Parameters) -> Result<u64> {
        let named: Vec<String> = sql_text::names(self.driver(), sql).collect();
        let mut adopted = self.adopted_objects()?;
        adopted.retain(|object| is_named(object, &named));
        for object in &mut adopted {
            *object = self.catch_up(object.clone())?;
        }
        self.bring_tables_up()?;
        let objects = self.objects_with_rows()?;
        self.engine.align_generated_keys()?;
        let mut first_outside = Vec::new();
        for object in &objects {
            let ceiling = self.id_ceiling(object)?;
            if ceiling < i64::MAX && !object.structure.is_dated() {
                first_outside.push((object, self.engine.next_generated_key(object)?.max(ceiling + 1)));
            }
        }
        let affected =
            self.engine.write(sql, parameters, &objects, &adopted).map_err(|error| with_hints(error, &objects))?;
        self.copies.forget_all();
        for object in &adopted {
            self.take_in_after_sql(object)?;
        }
        // SQLite counts on from the table's largest key, whoever gave that out.
        for (object, key) in first_outside {
            if self.lookup(object)?.row(key)?.is_some() {
                let message = format!(
                    "the SQL gives an element of {} the KEY {key}, outside this repository's range",
                    object.path
                );
                bail!(failed(message).hint("give each new row a KEY inside the range, or use `pputil dict add`"));
            }
        }
        for (object, _) in self.drifts()?.iter().filter(|(_, drift)| *drift == super::capture::Drift::Rows) {
            self.absorb(object)?;
            self.touched.entry(object.key).and_modify(|touched| touched.untyped = true);
        }
        Ok(affected)
    }
}
