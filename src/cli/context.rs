//! The options that every command takes, and the repository that they resolve to.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use clap::Args;

use super::logon::Logon;
use super::one_of;
use crate::access::identity::Identity;
use crate::model::error::usage;
use crate::output::{Format, Output};
use crate::repository_list::RepositoryList;
use crate::store::Repository;

#[derive(Args)]
#[command(next_help_heading = "Global options")]
pub struct Context {
    /// The repository: an id from the list, or a file
    #[arg(short, long, global = true, env = "PPUTIL_REPO", hide_env_values = true, value_name = "ID|PATH")]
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
}

pub fn seconds(text: &str) -> Result<Duration> {
    Ok(Duration::try_from_secs_f64(text.parse()?)?)
}

pub struct Session {
    pub repository: Repository,
    pub identity: Identity,
}

impl Session {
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

    pub fn repository_path(&self) -> Result<PathBuf> {
        let name = self.repo.as_ref().filter(|name| !name.is_empty());
        RepositoryList::locate(
            name.ok_or_else(|| usage("no repository is named").hint("give -r ID or -r PATH, or set PPUTIL_REPO"))?
                .as_ref(),
        )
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

    /// Without a logon.
    pub fn open(&self) -> Result<Repository> {
        Repository::open(&self.repository_path()?, self.wait)
    }
}
