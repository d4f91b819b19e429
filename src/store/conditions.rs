//! A user's condition on rows: `--where`, a constraint or a rule. The embedded SQLite judges it, on either engine.

use super::Object;
use super::Repository;
use super::engine::Missing;
use super::engine::SqlFault;
use super::engine::Table;
use super::sqlite;
use crate::model::driver::Driver;
use crate::model::error::failed;
use crate::model::id_set::IdSet;
use crate::model::sql_text;
use crate::model::sql_text::Kind;
use crate::model::sql_text::identifier;
use crate::model::text::quoted;
use crate::model::text::same_name;
use crate::model::value::Value;
use anyhow::Result;

/// The most rows that break one constraint which are named.
const ENOUGH: usize = 1000;

/// A table in another schema is named by two words.
pub(super) fn is_named(object: &Object, names: &[String]) -> bool {
    let own = [Some(object.sql_name()), object.structure.adopted.as_deref().and_then(|table| table.rsplit('.').next())];
    names.iter().any(|name| own.iter().flatten().any(|own| own.eq_ignore_ascii_case(name)))
}

/// An adopted table may hold a number as text, and SQLite puts all text above all numbers.
pub(super) fn with_numbers(object: &Object, sql: &str) -> String {
    let is_real = |token: &str| {
        object
            .structure
            .by_id(&sql_text::unquoted(token))
            .is_some_and(|at| object.structure.attributes[at].ty.is_real())
    };
    let tokens = Vec::from_iter(sql_text::tokens(sql));
    let (mut text, mut name_start) = (String::new(), 0);
    for (at, &(kind, token)) in tokens.iter().enumerate() {
        if token != "." && !text.ends_with('.') {
            name_start = text.len();
        }
        text += token;
        let is_whole = tokens.get(at + 1).is_none_or(|next| !["(", "."].contains(&next.1));
        if object.structure.is_adopted() && matches!(kind, Kind::Word | Kind::QuotedName) && is_whole && is_real(token)
        {
            text.insert_str(name_start, "CAST(");
            text += " AS REAL)";
        }
    }
    text
}

/// Says what may have been meant by a name that is not there.
pub(super) fn with_hints(error: anyhow::Error, objects: &[Object]) -> anyhow::Error {
    let Some(fault) = error.downcast_ref::<SqlFault>() else { return error };
    let failure = failed(fault.to_string());
    match &fault.missing {
        Some(Missing::Column(name)) => {
            let ids = objects.iter().flat_map(|object| &object.structure.attributes).map(|attribute| &attribute.id);
            failure
                .suggest(name, ids.filter(|id| *id != name))
                .hint("text goes in single quotes, names in double quotes")
        }
        Some(Missing::Table(name)) => {
            match objects.iter().find(|object| same_name(object.path.id(), name.rsplit('/').next().unwrap_or(name))) {
                Some(meant) => {
                    let whole = identifier(meant.sql_name());
                    // On a server, a dot in an adopted table's name ends its schema's.
                    let is_in_schema = meant.structure.is_adopted() && name == meant.sql_name();
                    let written = if is_in_schema { whole.replacen('.', "\".\"", 1) } else { whole };
                    failure.hint(format!("the table of {} is written {written}", meant.path))
                }
                None => failure
                    .suggest(name, objects.iter().map(Object::sql_name))
                    .hint("a table is named as its object's whole path, in double quotes: \"NSI/HS\""),
            }
        }
        None => failure,
    }
    .into()
}

impl Repository {
    /// An embedded SQLite that has the object's table, and those that `condition` names.
    pub(super) fn embedded_for(&self, object: &Object, condition: &str) -> Result<&sqlite::Database> {
        let named = Vec::from_iter(sql_text::names(Driver::Sqlite, condition));
        if self.engine.embedded().is_none() && named.iter().any(|name| name.eq_ignore_ascii_case("FROM")) {
            for other in self.objects_with_rows()?.iter().filter(|other| is_named(other, &named)) {
                let other = if self.engine.is_writing() { other.clone() } else { self.as_it_stands(other)? };
                let embedded = self.embedded_with(&other)?;
                other.structure.is_adopted().then(|| embedded.name_copy(&other)).transpose()?;
            }
        }
        let embedded = self.embedded_with(object)?;
        self.compare_rightly(object).map(|()| embedded)
    }

    pub(super) fn compare_rightly(&self, object: &Object) -> Result<()> {
        self.engine.embedded().map_or(Ok(()), |embedded| embedded.compare_rightly(object))
    }

    /// `condition` in brackets, once it is known to be one expression over `rows`.
    pub(super) fn checked_condition(&self, rows: &str, condition: &str) -> Result<String> {
        let embedded = self.embedded()?;
        embedded.checked_expression(rows, condition).map_err(|error| {
            let _own_sql = embedded.guard.lift();
            with_hints(error, &self.objects_with_rows().unwrap_or_default())
                .context(format!("in {}", quoted(condition)))
        })
    }

    /// The first ids for which the constraint is false, among `rows` or all.
    pub(super) fn ids_breaking(&self, object: &Object, constraint: &str, rows: Option<&IdSet>) -> Result<Vec<i64>> {
        let embedded = rows.map_or_else(|| self.embedded_with(object), |rows| self.embedded_with_rows(object, rows))?;
        let (table, _guard) = (Table::on(embedded, object), embedded.guard.allow_expression(object));
        let (id, condition) = (table.id(), with_numbers(object, &self.checked_condition(&table.name, constraint)?));
        let sql =
            format!("SELECT {id} FROM {} WHERE {id} BETWEEN ?1 AND ?2 AND NOT {condition} LIMIT {ENOUGH}", table.name);
        let mut statement = embedded.guarded(&sql)?;
        among_runs(rows, |run, ids| {
            statement(run, &mut |cells| {
                ids.extend(cells[0].integer());
                Ok(())
            })
        })
    }
}

/// Gathers the first ids that `find` gives between the ends of each run of `rows`, or of all.
pub(super) fn among_runs(
    rows: Option<&IdSet>,
    mut find: impl FnMut(&[Value], &mut Vec<i64>) -> Result<()>,
) -> Result<Vec<i64>> {
    let mut ids = Vec::new();
    for (first, last) in rows.into_iter().flat_map(IdSet::runs).chain(rows.is_none().then_some((i64::MIN, i64::MAX))) {
        find(&[first.into(), last.into()], &mut ids)?;
        if ids.len() >= ENOUGH {
            break;
        }
    }
    Ok(ids)
}
