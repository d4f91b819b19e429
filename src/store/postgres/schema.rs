//! Makes a database a repository, and opens one. The format's versions are SQLite's; PostgreSQL starts at 2.

use super::locks::lock_timeout;
use super::session::LOCK;
use super::{Address, Database, opening};
use crate::model::error::failed;
use crate::model::error::newer_format;
use crate::model::sql_text::literal;
use crate::store::FORMAT_VERSION;
use crate::store::engine::Cells;
use crate::store::engine::Sql;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use std::cell::RefCell;
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
pub enum Tenure {
    Owner,
    /// In an application's database.
    Guest,
}

const HAS_SCHEMA: &str = "SELECT EXISTS (SELECT FROM pg_namespace WHERE nspname = '_pp')";

impl Database {
    pub fn create(address: &Address, wait: Duration, tenure: Tenure) -> Result<()> {
        let wire = opening::connect(address)?;
        wire.script(&format!(
            "BEGIN ISOLATION LEVEL READ COMMITTED; SET {}; SELECT pg_advisory_xact_lock({LOCK}, 1)",
            lock_timeout(wait)
        ))?;
        if wire.one(HAS_SCHEMA, ())? {
            bail!(failed(format!("{address} is a repository already")).hint("`pputil table adopt` manages its tables"));
        }
        // ICU knows every letter's capital, whatever the database's locale is.
        let has_icu = wire.one(
            "SELECT EXISTS (SELECT FROM pg_collation WHERE collname = 'und-x-icu') AND getdatabaseencoding() = 'UTF8'",
            (),
        )?;
        let functions =
            include_str!("schema/functions.sql").replace("und-x-icu", if has_icu { "und-x-icu" } else { "default" });
        let tables = include_str!("schema/2.sql").replace(" text", " text COLLATE \"C\"");
        wire.script(&format!(
            "CREATE SCHEMA _pp; CREATE SCHEMA IF NOT EXISTS pputil; SET LOCAL search_path = _pp; {tables} {functions}"
        ))?;
        let has_tables =
            "EXISTS (SELECT FROM pg_tables WHERE schemaname NOT IN ('_pp', 'pg_catalog', 'information_schema'))";
        wire.run(
            &format!("INSERT INTO _pp_format VALUES (?, (? OR {has_tables})::int)"),
            (FORMAT_VERSION, tenure == Tenure::Guest),
        )?;
        wire.script("COMMIT")
    }

    pub fn open(address: &Address, wait: Duration) -> Result<Self> {
        let wire = opening::connect(address)?;
        let sql = "SELECT nspowner::regrole::text, pg_has_role(nspowner, 'MEMBER') AND pg_get_userbyid(nspowner) <> current_user,
                current_setting('search_path'), (SELECT oid FROM pg_database WHERE datname = current_database()) || ' ' || oid,
                current_setting('transaction_read_only') = 'off' AND pg_has_role(nspowner, 'MEMBER'),
                pg_has_role(nspowner, 'MEMBER') OR has_schema_privilege(oid, 'USAGE'), quote_ident(current_user)
            FROM pg_namespace WHERE nspname = '_pp'";
        let Some(facts) = wire.all(sql, (), |row| Ok(row.to_buf()))?.pop() else {
            bail!(failed(format!("{address} is not a pputil repository")).hint(
                "`pputil repo create URL` makes an empty database one, and `pputil repo adopt URL` an application's"
            ));
        };
        let (facts, search_path) = (facts.row(), facts.row().text(2).to_owned());
        if !facts.get::<bool>(5)? {
            let (owner, role) = (facts.text(0), facts.text(6));
            bail!(failed(format!("the database's role lacks a right: the repository belongs to {owner}, and {role} is no member of that")).hint(format!("connect as {owner}, or `GRANT {owner} TO {role}`")));
        }
        // Whatever any administrator makes then belongs to one role, and every other can alter it.
        if facts.get(1)? {
            let _ = wire.script(&format!("SET ROLE {}", facts.text(0)));
        }
        // Where the server can, it gives up a statement as soon as its client is killed.
        let _ = wire.script("SET client_connection_check_interval = 1000");
        let own_path = literal(format!("_pp, {search_path}").trim_end_matches([',', ' ']));
        wire.script(&format!("SET {}; SELECT set_config('search_path', {own_path}, false)", lock_timeout(wait)))?;
        let found = wire.one("SELECT version FROM _pp_format", ())?;
        ensure!(found <= FORMAT_VERSION, newer_format(&address.to_string(), found, FORMAT_VERSION));
        Ok(Self {
            wire,
            search_path,
            identity: facts.get(3)?,
            is_writable: facts.get(4)?,
            wait: wait.into(),
            open: RefCell::default(),
        })
    }
}
