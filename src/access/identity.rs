//! Who is logged on, and what they may do.

use anyhow::{Result, bail};

use crate::model::error::refused;
use crate::store::accounts::Group;

#[derive(Clone)]
pub struct Identity {
    pub name: String,
    pub group: Group,
    /// The id of the certificate that vouched for it.
    pub certificate: Option<String>,
}

impl Identity {
    /// For work that has been found to need no more rights than it has.
    pub fn of_administrator(name: &str) -> Self {
        Self { name: name.to_owned(), group: Group::Administrators, certificate: None }
    }

    pub fn require_reader(&self) -> Result<()> {
        if self.group == Group::Auditors {
            bail!(
                refused(format!("{} is in {}, who see who did what, and no rows", self.name, self.group))
                    .hint("they may run `audit`, `update log` and `history`")
            );
        }
        Ok(())
    }

    pub fn require_auditor(&self) -> Result<()> {
        if self.group == Group::Auditors { Ok(()) } else { self.require_administrator() }
    }

    pub fn require_administrator(&self) -> Result<()> {
        self.require_reader()?;
        if self.group != Group::Administrators {
            bail!(
                refused(format!("{} is in {}, who may only read", self.name, self.group))
                    .hint("log on as one of the ADMINISTRATORS")
            );
        }
        Ok(())
    }
}
