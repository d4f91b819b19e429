//! Runs SQL that a user wrote, under the guard.

use std::collections::HashSet;

use anyhow::{Context, Result, bail};
use rusqlite::Statement;

use super::guard::is_private;
use super::table::Table;
use super::{Object, Repository, functions, value_of};
use crate::model::error::{failed, usage};
use crate::model::sql_text::{self, Kind, identifier};
use crate::model::text::{free_name, quoted, same_name};
use crate::model::value::Value;

/// Values by parameter name. A name that is given several times fills `IN (:NAME)`.
pub type Parameters = [(String, Value<'static>)];

impl Repository {
    /// `expression` in brackets, once it is known to be one expression over the object's attributes.
    pub(super) fn checked_expression(&self, object: &Object, expression: &str) -> Result<String> {
        self.expression_over(&Table::of(object).name, expression)
    }

    pub(super) fn expression_over(&self, rows: &str, expression: &str) -> Result<String> {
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
            .and_then(|_| self.prepare_guarded(&format!("SELECT 1 FROM {rows} WHERE {bracketed}")))
            .with_context(|| format!("in {}", quoted(expression)))?;
        anyhow::ensure!(statement.parameter_count() == 0, "{} cannot take parameters", quoted(expression));
        Ok(bracketed)
    }

    /// SQLite does not ask the guard about a table that is only joined with `USING`.
    fn refuse_private(&self, sql: &str) -> Result<()> {
        for name in sql_text::names(sql).map(|name| name.to_ascii_lowercase()).filter(|name| is_private(name)) {
            if !name.starts_with("_pp_") || self.with_own_reach(|| self.has_table(&name))? {
                bail!(failed(format!("the SQL may not read {name}")));
            }
        }
        Ok(())
    }

    /// The objects' tables, and those behind the virtual tables that an application's triggers fill.
    pub(super) fn writable_tables(&self, objects: &[Object]) -> Result<HashSet<String>> {
        let sql = "SELECT t.name FROM sqlite_schema v, sqlite_schema t
            WHERE v.sql LIKE 'CREATE VIRTUAL TABLE%' AND t.type = 'table' AND substr(t.name, 1, length(v.name) + 1) = v.name || '_'
            AND t.sql LIKE 'CREATE TABLE ''%'";
        let behind_virtual = self.column::<String>(sql, ())?;
        let names = objects.iter().map(Object::sql_name).chain(behind_virtual.iter().map(String::as_str));
        Ok(names.map(str::to_ascii_lowercase).collect())
    }

    pub(super) fn prepare_guarded(&self, sql: &str) -> Result<Statement<'_>> {
        self.connection.prepare(&functions::redirect(sql)).map_err(|error| self.word_failure(error))
    }

    pub(super) fn each_result(
        &self,
        statement: &mut Statement,
        visit: &mut dyn FnMut(&[Value]) -> Result<()>,
    ) -> Result<()> {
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
        let message = match super::errors::refusal(error) {
            Ok(message) => message,
            Err(error) => return error,
        };
        let failure = failed(format!("the SQL failed: {}", functions::as_written(&message)));
        let objects = self.with_own_reach(|| self.objects()).unwrap_or_default();
        let missing = |kind: &str| {
            message.strip_prefix(kind).map(|name| name.split(" - should").next().unwrap_or(name).trim_matches('"'))
        };
        if let Some(name) = missing("no such column: ") {
            let attributes = objects.iter().flat_map(|object| &object.structure.attributes);
            failure
                .suggest(name, attributes.map(|attribute| &attribute.id).filter(|id| !id.eq_ignore_ascii_case(name)))
                .hint("text goes in single quotes, names in double quotes")
                .into()
        } else if let Some(name) = missing("no such table: ") {
            let tables = || objects.iter().filter(|object| object.class().has_rows());
            match tables().find(|object| same_name(object.path.id(), name.rsplit('/').next().unwrap_or(name))) {
                Some(meant) => {
                    failure.hint(format!("the table of {} is written {}", meant.path, identifier(meant.sql_name())))
                }
                None => failure
                    .suggest(name, tables().map(Object::sql_name))
                    .hint("a table is named as its object's whole path, in double quotes: \"NSI/HS\""),
            }
            .into()
        } else {
            failure.into()
        }
    }

    fn with_own_reach<T>(&self, work: impl FnOnce() -> T) -> T {
        let _lifted = self.guard.lift();
        work()
    }

    /// Runs one statement that only reads. `start` is given its columns' names, and `visit` each row.
    pub fn query<T>(
        &self,
        sql: &str,
        parameters: &Parameters,
        start: impl FnOnce(&[String]) -> Result<T>,
        visit: impl Fn(&mut T, &[Value]) -> Result<()>,
    ) -> Result<T> {
        self.objects()?.iter().try_for_each(|object| self.compare_rightly(object))?;
        let _guard = self.guard.allow_reading();
        let mut statement = self.reading_statement(sql, parameters)?;
        let mut names: Vec<String> = Vec::new();
        for name in statement.column_names() {
            names.push(free_name(&functions::as_written(name), |name| names.iter().any(|taken| taken == name)));
        }
        let mut sink = start(&names)?;
        self.each_result(&mut statement, &mut |cells| visit(&mut sink, cells)).map(|()| sink)
    }

    fn reading_statement(&self, sql: &str, parameters: &Parameters) -> Result<Statement<'_>> {
        let [only] = &sql_text::statements(sql)[..] else {
            bail!(usage("a query is exactly one statement").hint("--write and --procedure take several"))
        };
        let statement = self.bind(only, parameters)?;
        anyhow::ensure!(statement.readonly() && statement.column_count() > 0, "the SQL may only read");
        Ok(statement)
    }

    /// Refuses SQL that could not be run, without running it.
    pub fn compile(&self, sql: &str, parameters: &Parameters, writes: bool) -> Result<()> {
        if !writes {
            let _guard = self.guard.allow_reading();
            return self.reading_statement(sql, parameters).map(drop);
        }
        let _guard = self.guard.allow_writing(self.writable_tables(&self.objects()?)?);
        sql_text::statements(sql).iter().try_for_each(|text| self.bind(text, parameters).map(drop))
    }

    /// Refuses text that is no SQL, whatever tables a repository has.
    pub fn check_syntax(sql: &str) -> Result<()> {
        let empty = Self::scratch()?;
        for statement in sql_text::statements(sql) {
            let Err(error) = empty.compile(&statement, &[], true) else { continue };
            let message = error.to_string();
            if ["syntax error", "unrecognized token", "incomplete input"].iter().any(|fault| message.contains(fault)) {
                bail!(failed(message).hint("a step is in SQLite's dialect, with `;` between statements"));
            }
        }
        Ok(())
    }

    /// Prepares one statement with its parameters bound.
    pub(super) fn bind(&self, sql: &str, parameters: &Parameters) -> Result<Statement<'_>> {
        self.refuse_private(sql)?;
        let (mut text, mut values) = (String::new(), Vec::new());
        for (kind, token) in sql_text::tokens(sql) {
            if kind != Kind::Parameter {
                text += token;
                continue;
            }
            let given: Vec<_> =
                parameters.iter().filter(|(name, _)| same_name(name, &token[1..])).map(|(_, value)| value).collect();
            if given.is_empty() {
                bail!(
                    usage(format!("the parameter {token} has no value"))
                        .hint(format!("give it with --param {}=VALUE", &token[1..]))
                );
            }
            if given.len() > 1 && !text.to_ascii_uppercase().replace(char::is_whitespace, "").ends_with("IN(") {
                bail!(usage(format!("the parameter {token} has several values, which only `IN ({token})` can take")));
            }
            text += &vec!["?"; given.len()].join(",");
            values.extend(given);
        }
        let mut statement = self.prepare_guarded(&text)?;
        if statement.parameter_count() != values.len() {
            bail!(usage("parameters are written :NAME"));
        }
        values.into_iter().enumerate().try_for_each(|(at, value)| statement.raw_bind_parameter(at + 1, value))?;
        Ok(statement)
    }
}
