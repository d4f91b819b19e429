//! Runs SQL that a user wrote, under the guard.

use super::Database;
use super::errors;
use super::functions;
use super::guard::is_private;
use super::values::value_of;
use crate::model::driver::Driver;
use crate::model::error::failed;
use crate::model::error::usage;
use crate::model::sql_text;
use crate::model::sql_text::identifier;
use crate::model::text::quoted;
use crate::model::text_functions;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Missing;
use crate::store::engine::Parameters;
use crate::store::engine::Sql;
use crate::store::engine::SqlFault;
use crate::store::engine::UserSql;
use crate::store::engine::{only_statement, with_parameters};
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use rusqlite::Statement;
use rusqlite::config::DbConfig;
use std::collections::HashSet;
type VisitCells<'a> = &'a mut dyn FnMut(&[Value]) -> Result<()>;

impl Database {
    /// `expression` in brackets, once it is known to be one expression over `rows`. The caller holds the guard.
    pub fn checked_expression(&self, rows: &str, expression: &str) -> Result<String> {
        if !sql_text::is_one_expression(expression) {
            bail!(
                failed(format!("{} is not one SQL expression", quoted(expression)))
                    .hint("check its brackets, and leave out any `;`")
            );
        }
        self.refuse_private(expression)?;
        // The line break ends a comment at the expression's end.
        let bracketed = format!("({expression}\n)");
        // Tried bare first, so that no message points at a bracket that the user did not type.
        let statement = self
            .prepare_guarded(&format!("SELECT 1 FROM {rows} WHERE {expression}"))
            .and_then(|_| self.prepare_guarded(&format!("SELECT 1 FROM {rows} WHERE {bracketed}")))?;
        anyhow::ensure!(statement.parameter_count() == 0, "{} cannot take parameters", quoted(expression));
        Ok(bracketed)
    }

    /// For pputil's own query around a user's condition. The caller holds the guard.
    pub fn guarded(&self, sql: &str) -> Result<impl FnMut(&[Value], VisitCells) -> Result<()> + use<'_>> {
        let mut statement = self.prepare_guarded(sql)?;
        Ok(move |parameters: &[Value], visit: VisitCells| {
            (1..).zip(parameters).try_for_each(|(at, value): (usize, _)| statement.raw_bind_parameter(at, value))?;
            self.each_result(&mut statement, visit)
        })
    }

    /// SQLite does not ask the guard about a table that is only joined with `USING`.
    fn refuse_private(&self, sql: &str) -> Result<()> {
        for name in
            sql_text::names(Driver::Sqlite, sql).map(|name| name.to_ascii_lowercase()).filter(|name| is_private(name))
        {
            let _own_sql = self.guard.lift();
            if !name.starts_with("_pp_") || self.has_table(&name)? {
                bail!(failed(format!("the SQL may not read {name}")));
            }
        }
        Ok(())
    }

    /// The objects' tables, and those behind the virtual tables that an application's triggers fill.
    fn writable_tables(&self, objects: &[Object]) -> Result<HashSet<String>> {
        let sql = "SELECT t.name FROM sqlite_schema v, sqlite_schema t
            WHERE v.sql LIKE 'CREATE VIRTUAL TABLE%' AND t.type = 'table' AND substr(t.name, 1, length(v.name) + 1) = v.name || '_'
            AND t.sql LIKE 'CREATE TABLE ''%'";
        let behind_virtual = self.column::<String>(sql, ())?;
        let names = objects.iter().map(Object::sql_name).chain(behind_virtual.iter().map(String::as_str));
        Ok(names.map(str::to_ascii_lowercase).collect())
    }

    fn prepare_guarded(&self, sql: &str) -> Result<Statement<'_>> {
        self.connection.prepare(&functions::redirect(sql)).map_err(|error| self.word_failure(error))
    }

    fn each_result(&self, statement: &mut Statement, visit: &mut dyn FnMut(&[Value]) -> Result<()>) -> Result<()> {
        let width = statement.column_count();
        let mut rows = statement.raw_query();
        while let Some(row) = rows.next().map_err(|error| self.word_failure(error))? {
            let cells: rusqlite::Result<Vec<Value>> = (0..width).map(|at| row.get_ref(at).map(value_of)).collect();
            visit(&cells?)?;
        }
        Ok(())
    }

    fn word_failure(&self, error: rusqlite::Error) -> anyhow::Error {
        if let Some(reason) = self.guard.take_refusal() {
            return failed(format!("the SQL may not {reason}")).into();
        }
        let fault = |message: String| {
            let named = |kind: &str| {
                message
                    .strip_prefix(kind)
                    .map(|name| name.split(" - should").next().unwrap_or(name).trim_matches('"').to_owned())
            };
            let missing =
                named("no such column: ").map(Missing::Column).or(named("no such table: ").map(Missing::Table));
            SqlFault { message: text_functions::as_written(&message), missing }.into()
        };
        errors::refusal(error).map_or_else(|error| error, fault)
    }

    fn reading_statement(&self, sql: &str, parameters: &Parameters) -> Result<Statement<'_>> {
        let statement = self.bind(&only_statement(Driver::Sqlite, sql)?, parameters)?;
        ensure!(statement.readonly() && statement.column_count() > 0, "the SQL may only read");
        Ok(statement)
    }

    /// Prepares one statement with its parameters bound.
    fn bind(&self, sql: &str, parameters: &Parameters) -> Result<Statement<'_>> {
        self.refuse_private(sql)?;
        let mut values = Vec::new();
        let text = with_parameters(Driver::Sqlite, sql, parameters, |value| {
            values.push(value);
            Ok("?".to_owned())
        })?;
        let mut statement = self.prepare_guarded(&text)?;
        ensure!(statement.parameter_count() == values.len(), usage("parameters are written :NAME"));
        values.into_iter().enumerate().try_for_each(|(at, value)| statement.raw_bind_parameter(at + 1, value))?;
        Ok(statement)
    }

    fn execute_guarded(&self, sql: &str, parameters: &Parameters, objects: &[Object]) -> Result<u64> {
        let _guard = self.guard.allow_writing(self.writable_tables(objects)?);
        let mut affected = 0;
        for text in sql_text::statements(Driver::Sqlite, sql) {
            let mut statement = self.bind(&text, parameters)?;
            self.each_result(&mut statement, &mut |_| Ok(()))?;
            if !statement.readonly() {
                affected += self.connection.changes();
            }
        }
        Ok(affected)
    }
}

impl UserSql for Database {
    fn query(
        &self,
        sql: &str,
        parameters: &Parameters,
        objects: &[Object],
        start: &mut dyn FnMut(Vec<String>) -> Result<()>,
        visit: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
        objects.iter().try_for_each(|object| self.compare_rightly(object))?;
        let _guard = self.guard.allow_reading();
        let mut statement = self.reading_statement(sql, parameters)?;
        start(statement.column_names().map(text_functions::as_written).collect())?;
        self.each_result(&mut statement, visit)
    }

    fn compile(&self, sql: &str, parameters: &Parameters, objects: &[Object], writes: bool) -> Result<()> {
        if !writes {
            let _guard = self.guard.allow_reading();
            return self.reading_statement(sql, parameters).map(drop);
        }
        let _guard = self.guard.allow_writing(self.writable_tables(objects)?);
        sql_text::statements(Driver::Sqlite, sql).iter().try_for_each(|text| self.bind(text, parameters).map(drop))
    }

    fn write(&self, sql: &str, parameters: &Parameters, objects: &[Object], adopted: &[Object]) -> Result<u64> {
        // The triggers that watch other clients note these changes too. A user's fire only on adopted tables.
        let mut silenced = self.schema_entries("type = 'trigger' AND name NOT GLOB '_pp_*'", ())?;
        silenced.retain(|trigger| objects.iter().any(|object| trigger.is_on(&object.table_name())));
        silenced.iter().try_for_each(|trigger| {
            self.connection.execute_batch(&format!("DROP TRIGGER main.{}", identifier(&trigger.name)))
        })?;
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, true)?;
        let affected = self.sparing_users(adopted, objects, || self.execute_guarded(sql, parameters, objects));
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
        let affected = affected?;
        silenced.iter().try_for_each(|trigger| self.connection.execute_batch(&trigger.sql))?;
        Ok(affected)
    }
}
