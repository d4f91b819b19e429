//! Runs SQL that a user wrote, once the guard has passed it.

use crate::model::driver::Driver;
use crate::model::sql_text;
use crate::model::sql_text::Kind;
use crate::model::sql_text::identifier;
use crate::model::sql_text::literal;
use crate::model::sql_text::write_in_reading;
use crate::model::text::hex;
use crate::model::text::same_name;
use crate::model::text_functions;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::Dialect;
use crate::store::engine::ForeignKey;
use crate::store::engine::Missing;
use crate::store::engine::Parameters;
use crate::store::engine::Session;
use crate::store::engine::Sql;
use crate::store::engine::SqlFault;
use crate::store::engine::UserSql;
use crate::store::engine::holding;
use crate::store::engine::only_statement;
use crate::store::engine::with_parameters;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use std::collections::HashMap;
use std::pin::pin;

use futures_util::TryStreamExt;
use tokio_postgres::SimpleQueryMessage;

use super::errors::{BAD_TEXT, ServerError};
use super::guard::may_not;
use super::wire::lost;
use super::{Database, functions, values};

const EXPLAIN: &str = "EXPLAIN (VERBOSE, COSTS OFF, FORMAT JSON) ";

struct Checked {
    text: String,
    /// As the catalog names them.
    written: Vec<String>,
}

/// A value as a constant, whose type the server then finds as it does for a typed one. With `as_text`, a number is quoted too.
fn constant(value: &Value, as_text: bool) -> Result<String> {
    ensure!(values::misfit(value, Type::Text) != Some(BAD_TEXT), BAD_TEXT);
    Ok(match value {
        Value::Null => "(NULL)".to_owned(),
        Value::Blob(bytes) => format!("('\\x{}'::bytea)", hex(bytes)),
        Value::Integer(_) | Value::Real(_) if !as_text => format!("({})", value.print()),
        _ => format!("({})", literal(&value.print())),
    })
}

/// The name that the server did not find: the last of those with dots between them that start at the error.
fn name_at(text: &str, error: &ServerError) -> Option<String> {
    let after_using = || Some(text.to_ascii_uppercase().find("USING")? + "USING".len());
    let at_position = |at: u32| Some(text.char_indices().nth((at as usize).checked_sub(EXPLAIN.len() + 1)?)?.0);
    let tokens = sql_text::tokens_of(Driver::Postgres, &text[error.position.map_or_else(after_using, at_position)?..]);
    let mut names = tokens
        .filter(|(kind, _)| *kind != Kind::Blank)
        .map(|token| token.1)
        .skip_while(|token| *token == "(")
        .peekable();
    let mut name = names.next()?;
    // A table's name may stand before its column's.
    while error.code != "42P01" && names.next_if_eq(&".").is_some() {
        name = names.next()?;
    }
    Some(name.to_owned())
}

fn fault(error: ServerError, name: Option<String>) -> anyhow::Error {
    let name = name.as_deref().map(sql_text::unquoted);
    let missing = name.and_then(|name| match error.code.as_str() {
        "42703" => Some(Missing::Column(name)),
        "42P01" => Some(Missing::Table(name)),
        _ => None,
    });
    SqlFault { message: text_functions::as_written(&error.message), missing }.into()
}

impl Database {
    fn as_user<T>(&self, read_only: bool, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.hold_snapshot()?;
        self.send_gathered(|_| true)?;
        let path = literal(format!("pputil, {}", self.search_path).trim_end_matches([',', ' ']));
        let mode = if read_only { "SET LOCAL transaction_read_only = on" } else { "" };
        let own_path: String = self.wire.one("SHOW search_path", ())?;
        self.wire.script(&format!("SAVEPOINT user_sql; SELECT set_config('search_path', {path}, true); {mode}"))?;
        let outcome = work().and_then(|done| self.require_unrewritten().map(|()| done)).map_err(|error| {
            match error.downcast_ref::<ServerError>().filter(|error| error.is_refusal()) {
                Some(refusal) => fault(refusal.clone(), None),
                None => error,
            }
        });
        match outcome {
            Ok(done) if !read_only => self
                .wire
                .script(&format!("SELECT set_config('search_path', {}, true); RELEASE user_sql", literal(&own_path)))
                .map(|()| done),
            outcome => self
                .wire
                .take_back("ROLLBACK TO user_sql; RELEASE user_sql")
                .map_or_else(|lost| outcome.as_ref().map_or(Ok(()), |_| Err(lost)), Ok)
                .and(outcome),
        }
    }

    /// Where the server finds no such name, an object's or attribute's in another letter case is tried, as SQLite would take it.
    /// Where a number does not fit, it is tried as text.
    fn check(&self, sql: &str, parameters: &Parameters, objects: &[Object]) -> Result<Checked> {
        self.judge_words(sql)?;
        let (mut as_text, mut respelled) = (false, HashMap::<String, String>::new());
        loop {
            let (mut text, mut previous) = (String::new(), "");
            for (kind, token) in sql_text::tokens_of(Driver::Postgres, sql) {
                text +=
                    respelled.get(token).filter(|_| !previous.eq_ignore_ascii_case("AS")).map_or(token, String::as_str);
                previous = if kind == Kind::Blank { previous } else { token };
            }
            let text = functions::redirect(&with_parameters(Driver::Postgres, &text, parameters, |value| {
                constant(value, as_text)
            })?);
            let error = match self.attempt(|| self.plan(&text))? {
                Ok(plan) => {
                    let written = self
                        .judge_plan(&plan)?
                        .into_iter()
                        .map(|table| Ok(self.relation(&table)?.map_or(table, |found| found.name)));
                    return Ok(Checked { written: written.collect::<Result<_>>()?, text });
                }
                Err(error) => error,
            };
            let name = name_at(&text, &error);
            let named = || {
                objects.iter().filter(|object| {
                    sql_text::names(Driver::Postgres, sql).any(|name| same_name(&name, object.sql_name()))
                })
            };
            let known: Vec<&str> = match error.code.as_str() {
                "42703" => named()
                    .flat_map(|object| &object.structure.attributes)
                    .map(|attribute| attribute.id.as_str())
                    .collect(),
                "42P01" => named().map(Object::sql_name).collect(),
                _ => Vec::new(),
            };
            let meant = name.as_ref().and_then(|name| {
                let bare = sql_text::unquoted(name);
                known
                    .iter()
                    .find(|known| **known == bare)
                    .or(known.iter().find(|known| same_name(known, &bare)))
                    .map(|known| (name, known))
            });
            match meant.filter(|(name, _)| !respelled.contains_key(*name)) {
                Some((name, known)) => drop(respelled.insert(name.clone(), identifier(&self.stored_name(known)))),
                None if ["42883", "42804"].contains(&error.code.as_str()) && !as_text && !parameters.is_empty() => {
                    as_text = true
                }
                None => return Err(fault(error, name)),
            }
        }
    }

    /// The server takes only one statement this way.
    fn plan(&self, text: &str) -> Result<String> {
        let (client, sql) = (&self.wire.client, format!("{EXPLAIN}{text}"));
        self.wire.wait(async {
            client.prepare(&sql).await.map_err(lost)?;
            let answers = client.simple_query(&sql).await.map_err(lost)?;
            Ok(answers
                .iter()
                .filter_map(|answer| if let SimpleQueryMessage::Row(row) = answer { row.get(0) } else { None })
                .collect())
        })
    }

    fn check_query(&self, sql: &str, parameters: &Parameters, objects: &[Object]) -> Result<String> {
        let checked = self.check(&only_statement(Driver::Postgres, sql)?, parameters, objects)?;
        checked.written.first().map_or(Ok(checked.text), |table| bail!(may_not(write_in_reading(table))))
    }

    fn check_write(&self, sql: &str, parameters: &Parameters, objects: &[Object]) -> Result<Checked> {
        let checked = self.check(sql, parameters, objects)?;
        match checked.written.iter().find(|table| !objects.iter().any(|object| self.is_table_of(object, table))) {
            Some(table) => bail!(may_not(format!("write {table}, which is no object's table"))),
            None => Ok(checked),
        }
    }

    fn is_table_of(&self, object: &Object, table: &str) -> bool {
        object.sql_name() == table || self.stored_name(object.sql_name()) == table
    }

    /// How many rows this transaction has deleted of the key's table, and where the key cascades, changed.
    fn rows_taken(&self, key: &ForeignKey) -> Result<u64> {
        let changed = if key.cascades { "+ pg_stat_get_xact_tuples_updated(part)" } else { "" };
        let sql = format!(
            "SELECT CASE WHEN current_setting('track_counts')::bool THEN sum(pg_stat_get_xact_tuples_deleted(part) {changed}) END
             FROM (SELECT ?1::regclass UNION SELECT relid FROM pg_partition_tree(?1::regclass)) parts (part)"
        );
        let uncounted = || {
            may_not(format!(
                "write {} while the server's track_counts is off, since a cascade would pass unseen",
                key.parent
            ))
        };
        Ok(self.wire.one::<Option<u64>>(&sql, [self.qualified(&key.child)?])?.ok_or_else(uncounted)?)
    }

    /// The server acts on foreign keys at once, so a statement that made it reach another table is taken back.
    fn run_checked(&self, Checked { text, written }: &Checked) -> Result<u64> {
        let mut keys = written.iter().map(|table| self.keys_reaching(table)).collect::<Result<Vec<_>>>()?.concat();
        keys.retain(|key| !written.contains(&key.child));
        let before = keys.iter().map(|key| self.rows_taken(key)).collect::<Result<Vec<_>>>()?;
        let affected = self.wire.wait(async { self.wire.client.execute_typed(text, &[]).await.map_err(lost) })?;
        for (key, before) in keys.iter().zip(before) {
            let taken = self.rows_taken(key)? - before;
            ensure!(
                taken == 0,
                "a row of {} would go or change, and {}",
                key.parent,
                holding(&[(key.child.clone(), taken)].into())
            );
        }
        Ok(if written.is_empty() { 0 } else { affected })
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
        self.as_user(true, || {
            let (text, client) = (self.check_query(sql, parameters, objects)?, &self.wire.client);
            let statement = self.wire.wait(async { client.prepare(&text).await.map_err(lost) })?;
            start(statement.columns().iter().map(|column| text_functions::as_written(column.name())).collect())?;
            self.wire.wait(async {
                let mut answers = pin!(client.simple_query_raw(&text).await.map_err(lost)?);
                while let Some(answer) = answers.try_next().await.map_err(lost)? {
                    let SimpleQueryMessage::Row(row) = answer else { continue };
                    let cells = statement
                        .columns()
                        .iter()
                        .enumerate()
                        .map(|(at, column)| row.get(at).map(|text| values::parsed(text, column.type_())).into());
                    if let Err(error) = visit(&Vec::from_iter(cells)) {
                        self.wire.cancel().await;
                        return Err(error);
                    }
                }
                Ok(())
            })
        })
    }

    fn compile(&self, sql: &str, parameters: &Parameters, objects: &[Object], writes: bool) -> Result<()> {
        self.as_user(true, || match writes {
            true => sql_text::statements(Driver::Postgres, sql)
                .iter()
                .try_for_each(|text| self.check_write(text, parameters, objects).map(drop)),
            false => self.check_query(sql, parameters, objects).map(drop),
        })
    }

    fn write(&self, sql: &str, parameters: &Parameters, objects: &[Object], adopted: &[Object]) -> Result<u64> {
        let own = objects.iter().filter(|object| !object.structure.is_adopted());
        let writable = Vec::from_iter(own.chain(adopted).cloned());
        let run = |text: &String| {
            let checked = self.check_write(text, parameters, &writable)?;
            let is_written = |object: &&Object| {
                !object.structure.is_adopted() && checked.written.iter().any(|table| self.is_table_of(object, table))
            };
            let silenced = Vec::from_iter(writable.iter().filter(is_written).map(|object| self.table_of(object)));
            self.silence_users_triggers(&silenced)?;
            self.run_checked(&checked)
        };
        self.noting(|| self.as_user(false, || sql_text::statements(Driver::Postgres, sql).iter().map(run).sum()))
    }
}
