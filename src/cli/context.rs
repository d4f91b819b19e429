//! The options that every command takes, and the repository that they resolve to.

use super::logon;
use crate::store::{Address, Location, NeedsPassword};
use std::path::Path;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::logon::{AuditPassword, Logon};
use super::one_of;
use crate::access::Secret;
use crate::access::identity::Identity;
use crate::model::error::no_repository;
use crate::output::{Format, Output};
use crate::repository_list::RepositoryList;
use crate::store::Repository;

#[derive(Args)]
#[command(next_help_heading = "Global options")]
pub struct Context {
    /// The repository: an id from the list, a file, or a postgresql:// URL
    #[arg(short, long, global = true, env = "PPUTIL_REPO", hide_env_values = true, value_name = "ID|PATH|URL")]
    pub repo: Option<std::ffi::OsString>,
    #[command(flatten)]
    pub logon: Logon,
    /// How results are printed [default: table]
    #[arg(long, global = true, value_parser = one_of::<Format>())]
    pub format: Option<Format>,
    /// How long to wait for another writer
    #[arg(long, global = true, default_value = "30", value_name = "SECONDS", value_parser = seconds)]
    pub wait: Duration,
    /// Print no progress or notices
    #[arg(short, long, global = true)]
    quiet: bool,
    #[arg(skip)]
    has_warned: std::sync::OnceLock<()>,
}

pub fn seconds(text: &str) -> Result<Duration> {
    Ok(Duration::try_from_secs_f64(text.parse()?)?)
}

pub struct Session {
    pub repository: Repository,
    pub identity: Identity,
}

impl Session {
    pub fn sees_rows(&self) -> bool {
        self.identity.require_reader().is_ok()
    }

    pub fn user(&self) -> &str {
        &self.identity.name
    }
}

impl Context {
    pub fn output(&self) -> Output {
        Output { format: self.format.unwrap_or(Format::Table), quiet: self.quiet }
    }

    pub fn names_repository(&self) -> bool {
        self.repo.as_ref().is_some_and(|name| !name.is_empty())
    }

    pub fn location(&self) -> Result<Location> {
        let name = self.repo.as_ref().filter(|name| !name.is_empty());
        self.locate(name.ok_or_else(no_repository)?.as_ref())
    }

    /// An id, a file or a URL.
    pub fn locate(&self, name: &Path) -> Result<Location> {
        RepositoryList::locate(name).inspect(|location| self.warn_of_password(location))
    }

    /// A file or a URL.
    pub fn parse(&self, name: &Path) -> Result<Location> {
        Location::parse(name).inspect(|location| self.warn_of_password(location))
    }

    fn warn_of_password(&self, location: &Location) {
        if location.address().is_some_and(|address| address.password.is_some()) && self.has_warned.set(()).is_ok() {
            self.output().warn("a password in a URL can be seen by other accounts, and is not stored; `pputil creds save --database` keeps it safe");
        }
    }

    /// Runs `work`, and again with the saved password or a typed one if a server asks for one that libpq would not find.
    pub fn reach<T>(&self, location: &Location, work: impl Fn(&Location) -> Result<T>) -> Result<T> {
        reach_with(location, logon::database_password, work)
    }

    pub fn open_at(&self, location: &Location) -> Result<Repository> {
        self.reach(location, |location| Repository::open(location, self.wait))
    }

    /// For commands that only read, and see one state throughout.
    pub fn reader(&self) -> Result<Session> {
        let session = self.session()?;
        session.repository.hold_snapshot()?;
        Ok(session)
    }

    /// For what only administrators may do.
    pub fn writer(&self) -> Result<Session> {
        let session = self.session()?;
        session.identity.require_administrator()?;
        Ok(session)
    }

    pub fn session(&self) -> Result<Session> {
        let repository = self.open()?;
        Ok(Session { identity: self.logon.log_on(&repository)?, repository })
    }

    /// For what auditors may do too.
    pub fn any_session(&self, audit: AuditPassword) -> Result<Session> {
        let repository = self.open()?;
        Ok(Session { identity: self.logon.log_on_with(&repository, audit)?, repository })
    }

    /// For the lists of who did what, which auditors may read too.
    pub fn log_reader(&self) -> Result<Session> {
        let session = self.any_session(AuditPassword::Last)?;
        session.repository.hold_snapshot().map(|()| session)
    }

    /// Without a logon.
    pub fn open(&self) -> Result<Repository> {
        self.open_at(&self.location()?)
    }
}

/// As `Context::reach`, with another place to find the password in.
pub fn reach_with<T>(
    location: &Location,
    find_password: impl FnOnce(&Address) -> Result<Option<Secret>>,
    work: impl Fn(&Location) -> Result<T>,
) -> Result<T> {
    let (error, address) = match (work(location), location.address()) {
        (Err(error), Some(address)) if error.is::<NeedsPassword>() => (error, address),
        (outcome, _) => return outcome,
    };
    let Some(password) = find_password(address)? else { return Err(error) };
    work(&location.with_password(password.expose()))
}
