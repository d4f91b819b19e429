//! What the servers of one PostgreSQL repository remember together, for a short time. It is no part of the repository's
//! format: the first server makes the table, no backup has it, and a crash of the database empties it.

use std::time::Duration;

use anyhow::Result;

use super::Repository;
use super::engine::Sql;

const CREATE: &str = "CREATE UNLOGGED TABLE _pp._pp_shelf (
    kind text COLLATE \"C\", key text COLLATE \"C\", value bytea NOT NULL, expires timestamptz NOT NULL, PRIMARY KEY (kind, key))";

/// By the database's clock, which all the servers share.
fn from_now(life: Duration) -> String {
    const LONGEST: Duration = Duration::from_hours(24 * 3650);
    format!("clock_timestamp() + interval '{} milliseconds'", life.min(LONGEST).as_millis())
}

const IS_LIVE: &str = "kind = ?1 AND key = ?2 AND expires > clock_timestamp()";

/// Each call is a transaction of its own, and waits for no writer. It ends the snapshot.
impl Repository {
    /// False for a file, and for a database that can only be read.
    pub fn make_shelf(&self) -> Result<bool> {
        if self.engine.embedded().is_some() || !self.is_writable() {
            return Ok(false);
        }
        let is_there = || self.one::<bool>("SELECT to_regclass('_pp._pp_shelf') IS NOT NULL", ());
        // Another server may be making it too.
        match self.release_snapshot().and_then(|()| is_there())? || self.run(CREATE, ()).is_ok() || is_there()? {
            true => Ok(true),
            false => self.run(CREATE, ()).map(|_| true),
        }
    }

    /// Drops what has expired, and gives how many of that kind are left.
    pub fn tidy_shelf(&self, kind: &str) -> Result<u64> {
        self.release_snapshot()?;
        let expired = "SELECT ctid FROM _pp_shelf WHERE expires <= clock_timestamp() FOR UPDATE SKIP LOCKED";
        self.run(&format!("DELETE FROM _pp_shelf WHERE ctid IN ({expired})"), ())?;
        self.one("SELECT count(*) FROM _pp_shelf WHERE kind = ?", [kind])
    }

    pub fn drop_oldest_from_shelf(&self, kind: &str) -> Result<()> {
        let oldest = "SELECT key FROM _pp_shelf WHERE kind = ?1 ORDER BY expires LIMIT 1";
        self.run(&format!("DELETE FROM _pp_shelf WHERE kind = ?1 AND key = ({oldest})"), [kind]).map(drop)
    }

    /// False where the key is taken.
    pub fn add_to_shelf(&self, kind: &str, key: &str, value: &Vec<u8>, life: Duration) -> Result<bool> {
        let sql = format!(
            "INSERT INTO _pp_shelf VALUES (?, ?, ?, {}) ON CONFLICT (kind, key) DO UPDATE
             SET value = excluded.value, expires = excluded.expires WHERE _pp_shelf.expires <= clock_timestamp()",
            from_now(life)
        );
        Ok(self.run(&sql, (kind, key, value))? > 0)
    }

    pub fn replace_on_shelf(&self, kind: &str, key: &str, value: &Vec<u8>) -> Result<()> {
        self.release_snapshot()?;
        self.run(&format!("UPDATE _pp_shelf SET value = ?3 WHERE {IS_LIVE}"), (kind, key, value)).map(drop)
    }

    pub fn renew_on_shelf(&self, kind: &str, key: &str, life: Duration) -> Result<Option<Vec<u8>>> {
        self.release_snapshot()?;
        self.first(
            &format!("UPDATE _pp_shelf SET expires = {} WHERE {IS_LIVE} RETURNING value", from_now(life)),
            [kind, key],
        )
    }

    pub fn take_from_shelf(&self, kind: &str, key: &str) -> Result<Option<Vec<u8>>> {
        self.release_snapshot()?;
        self.first(&format!("DELETE FROM _pp_shelf WHERE {IS_LIVE} RETURNING value"), [kind, key])
    }
}
