//! What SQL that a user wrote may touch. SQLite asks here about every table, function and statement.

use crate::model::sql_text::write_in_reading;
use crate::store::Object;
use crate::store::engine::MIRROR;
use std::collections::HashSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use anyhow::Result;
use rusqlite::Connection;
use rusqlite::hooks::{AuthAction, AuthContext, Authorization};

const READING_PRAGMAS: [&str; 6] =
    ["data_version", "table_info", "table_xinfo", "table_list", "index_list", "index_info"];

enum Reach {
    /// A constraint sees its own table.
    OneTable(String),
    Read,
    /// The tables that may be written.
    Write(HashSet<String>),
}

#[derive(Default)]
struct State {
    /// None while pputil's own SQL runs.
    reach: Option<Reach>,
    refusal: Option<String>,
}

#[derive(Clone, Default)]
pub struct Guard(Arc<Mutex<State>>);

/// Holds the limits in force until it is dropped.
pub struct Guarded<'g>(&'g Guard, Option<Reach>);

impl Guard {
    pub fn install(connection: &mut Connection) -> Result<Self> {
        let guard = Self::default();
        let shared = guard.clone();
        connection.authorizer(Some(move |context: AuthContext| {
            let mut state = shared.state();
            match state.reach.as_ref().and_then(|reach| refusal(reach, &context)) {
                Some(reason) => {
                    state.refusal.get_or_insert(reason);
                    Authorization::Deny
                }
                None => Authorization::Allow,
            }
        }))?;
        Ok(guard)
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn limit(&self, reach: Reach) -> Guarded<'_> {
        let outer = self.state().reach.replace(reach);
        Guarded(self, outer)
    }

    /// For pputil's own SQL in the middle of a user's.
    pub fn lift(&self) -> Guarded<'_> {
        let outer = self.state().reach.take();
        Guarded(self, outer)
    }

    pub fn allow_expression(&self, object: &Object) -> Guarded<'_> {
        self.limit(Reach::OneTable(object.table_name().to_ascii_lowercase()))
    }

    pub fn allow_reading(&self) -> Guarded<'_> {
        self.limit(Reach::Read)
    }

    pub fn allow_writing(&self, tables: HashSet<String>) -> Guarded<'_> {
        self.limit(Reach::Write(tables))
    }

    /// Why the last statement was refused, if it was.
    pub fn take_refusal(&self) -> Option<String> {
        self.state().refusal.take()
    }
}

impl Drop for Guarded<'_> {
    fn drop(&mut self) {
        self.0.state().reach = self.1.take();
    }
}

/// For a name in lower case.
pub fn is_private(table: &str) -> bool {
    table.starts_with("_pp_") || table.starts_with("sqlite_stat") || ["sqlite_dbpage", "dbstat"].contains(&table)
}

fn refusal(reach: &Reach, context: &AuthContext) -> Option<String> {
    let may_write = matches!(reach, Reach::Write(_));
    match context.action {
        AuthAction::Select | AuthAction::Recursive => None,
        AuthAction::Function { function_name } => {
            ["load_extension", "fts3_tokenizer"].contains(&function_name).then(|| format!("call {function_name}"))
        }
        AuthAction::Pragma { pragma_name, .. }
            if READING_PRAGMAS.contains(&pragma_name.to_ascii_lowercase().as_str()) =>
        {
            None
        }
        AuthAction::Read { table_name, .. } => {
            let table = table_name.to_ascii_lowercase();
            // A common table expression can pose as a trigger, so reading never depends on the accessor.
            let allowed = match reach {
                Reach::OneTable(own) => *own == table,
                _ if table.starts_with("_pp_edits_") => may_write,
                _ => table.starts_with(MIRROR) || !is_private(&table),
            };
            (!allowed).then(|| format!("read {table_name}"))
        }
        AuthAction::Insert { table_name }
        | AuthAction::Update { table_name, .. }
        | AuthAction::Delete { table_name } => {
            let table = table_name.to_ascii_lowercase();
            let by_capture =
                table.starts_with("_pp_edits_") && context.accessor.is_some_and(|name| name.starts_with("_pp_"));
            // An application's trigger writes what the application likes.
            let by_trigger = context.accessor.is_some() && !is_private(&table);
            match reach {
                Reach::Write(tables) if by_capture || by_trigger || tables.contains(&table) => None,
                _ if table.starts_with("sqlite_") => Some("change the schema".to_owned()),
                Reach::Write(_) => Some(format!("write {table_name}, which is no object's table")),
                _ => Some(write_in_reading(table_name)),
            }
        }
        AuthAction::Attach { .. } | AuthAction::Detach { .. } => Some("reach other files".to_owned()),
        AuthAction::Transaction { .. } | AuthAction::Savepoint { .. } => Some("begin or end transactions".to_owned()),
        AuthAction::Pragma { pragma_name, .. } => Some(format!("use the pragma {pragma_name}")),
        _ => Some("change the schema".to_owned()),
    }
}
