//! Users, certificates and the audit log.

use super::engine::Cells;
use super::engine::Sql;
use super::next_number;
use crate::model::row::Row;
use anyhow::Result;

use super::{Repository, Transaction};
use crate::model::text::fold;
use crate::model::{Named, named_enum};
use crate::system;

named_enum! {
    Group {
        Administrators = "ADMINISTRATORS",
        Users = "USERS",
        /// They see who did what, and no rows.
        Auditors = "AUDITORS",
    }
}

named_enum! {
    /// What a certificate vouches for.
    Purpose {
        Logon = "logon",
        Updates = "updates",
    }
}

named_enum! {
    Event {
        LogonFailed = "logon failed",
        UserAdded = "user added",
        PasswordChanged = "password changed",
        UserRemoved = "user removed",
        CertificateSaved = "certificate saved",
        CertificateRemoved = "certificate removed",
        Restored = "repository restored",
        PolicySet = "policy set",
        PolicyUnset = "policy unset",
        TokenIssued = "token issued",
        TokenWithdrawn = "token withdrawn",
    }
}

#[derive(Clone, PartialEq)]
pub struct User {
    pub name: String,
    pub group: Group,
    /// None for a user who logs on only by certificate.
    pub password_hash: Option<String>,
}

pub struct SavedCertificate {
    pub id: String,
    pub purpose: Purpose,
    pub der: Vec<u8>,
}

pub struct AuditEntry {
    pub time: String,
    pub user: String,
    pub event: String,
    pub detail: Option<String>,
}

fn read_user(row: Row) -> Result<User> {
    Ok(User { name: row.get(0)?, group: Group::from_name(row.text(1))?, password_hash: row.get(2)? })
}

/// A client of the server may send any name, and PostgreSQL's text cannot hold a zero.
fn storable(text: &str) -> String {
    text.replace('\0', "\u{fffd}")
}

impl Repository {
    pub fn has_users(&self) -> Result<bool> {
        self.one("SELECT EXISTS (SELECT 1 FROM _pp_users)", ())
    }

    pub fn users(&self) -> Result<Vec<User>> {
        self.all("SELECT name, user_group, password_hash FROM _pp_users ORDER BY folded", (), read_user)
    }

    pub fn user(&self, name: &str) -> Result<Option<User>> {
        Ok(self
            .all(
                "SELECT name, user_group, password_hash FROM _pp_users WHERE folded = ?",
                [storable(&fold(name))],
                read_user,
            )?
            .pop())
    }

    pub fn certificates(&self) -> Result<Vec<SavedCertificate>> {
        self.all("SELECT id, purpose, der FROM _pp_certificates ORDER BY folded", (), |row| {
            Ok(SavedCertificate { id: row.get(0)?, purpose: Purpose::from_name(row.text(1))?, der: row.get(2)? })
        })
    }

    /// Each as its id, its user, and when it was first seen.
    pub fn devices(&self) -> Result<Vec<[String; 3]>> {
        self.all("SELECT device, \"user\", first_seen FROM _pp_devices ORDER BY 2, 1", (), |row| {
            Ok([row.get(0)?, row.get(1)?, row.get(2)?])
        })
    }

    pub fn note_device(&self, user: &str, device: &str) -> Result<()> {
        const MOST_PER_USER: i64 = 1000;
        let sql =
            "SELECT count(*) < ?3 AND count(*) FILTER (WHERE device = ?2) = 0 FROM _pp_devices WHERE \"user\" = ?1";
        if self.one(sql, (user, device, MOST_PER_USER))? {
            let transaction = self.begin()?;
            transaction.run(
                "INSERT INTO _pp_devices VALUES (?, ?, ?) ON CONFLICT DO NOTHING",
                (user, device, system::now().to_string()),
            )?;
            transaction.commit()?;
        }
        Ok(())
    }

    pub fn last_restored(&self) -> Result<Option<jiff::Timestamp>> {
        let time: Option<String> =
            self.one("SELECT max(time) FROM _pp_audit WHERE event = ?", [Event::Restored.name()])?;
        Ok(time.map(|time| time.parse()).transpose()?)
    }

    /// Newest first.
    pub fn audit_log(&self, limit: Option<u32>) -> Result<Vec<AuditEntry>> {
        self.all(
            "SELECT time, \"user\", event, detail FROM _pp_audit ORDER BY number DESC LIMIT ?",
            [limit.map_or(i64::MAX, i64::from)],
            |row| Ok(AuditEntry { time: row.get(0)?, user: row.get(1)?, event: row.get(2)?, detail: row.get(3)? }),
        )
    }
}

impl Transaction<'_> {
    pub fn put_user(&self, user: &User) -> Result<()> {
        self.run("DELETE FROM _pp_users WHERE folded = ?", [fold(&user.name)])?;
        self.run(
            "INSERT INTO _pp_users VALUES (?, ?, ?, ?)",
            (fold(&user.name), &user.name, user.group.name(), &user.password_hash),
        )
        .map(drop)
    }

    pub fn delete_user(&self, name: &str) -> Result<()> {
        self.run(
            "DELETE FROM _pp_devices WHERE \"user\" = (SELECT name FROM _pp_users WHERE folded = ?)",
            [fold(name)],
        )?;
        self.run("DELETE FROM _pp_users WHERE folded = ?", [fold(name)]).map(drop)
    }

    pub fn put_certificate(&self, saved: &SavedCertificate) -> Result<()> {
        self.run(
            "INSERT INTO _pp_certificates VALUES (?, ?, ?, ?)",
            (fold(&saved.id), &saved.id, saved.purpose.name(), &saved.der),
        )
        .map(drop)
    }

    pub fn delete_certificate(&self, id: &str) -> Result<()> {
        self.run("DELETE FROM _pp_certificates WHERE folded = ?", [fold(id)]).map(drop)
    }

    /// Commits the change together with its entry in the audit log.
    pub fn commit_audited(self, user: &str, event: Event, detail: &str) -> Result<()> {
        self.audit(user, event, detail)?;
        self.commit()
    }

    pub fn audit(&self, user: &str, event: Event, detail: &str) -> Result<()> {
        // A client of the server may send any name, and a CSV of the log is read in terminals too.
        let user = String::from_iter(user.chars().take(crate::model::limits::NAME_CHARS))
            .replace(char::is_control, "\u{fffd}");
        self.run(
            &format!("INSERT INTO _pp_audit VALUES ({}, ?, ?, ?, ?)", next_number("_pp_audit", "number")),
            (system::now().to_string(), user, event.name(), storable(detail)),
        )
        .map(drop)
    }
}
