//! The repository's policies.

use super::engine::Cells;
use super::engine::Sql;
use anyhow::Result;

use super::accounts::Event;
use super::{Repository, Transaction};
use crate::model::Named;
use crate::model::policy::Policy;

impl Repository {
    /// Each as its name and value.
    pub fn policies(&self) -> Result<Vec<[String; 2]>> {
        self.all("SELECT name, value FROM _pp_policies ORDER BY name", (), |row| Ok([row.get(0)?, row.get(1)?]))
    }

    pub fn policy(&self, policy: Policy) -> Result<Option<String>> {
        self.first("SELECT value FROM _pp_policies WHERE name = ?", [policy.name()])
    }

    pub fn requires_signed_scripts(&self) -> Result<bool> {
        Ok(self.policy(Policy::SignedScripts)?.is_some_and(|value| value != "off"))
    }

    pub fn change_policy(&self, user: &str, policy: Policy, value: Option<&str>) -> Result<()> {
        let transaction = self.begin_records()?;
        if transaction.put_policy(user, policy, value)? { transaction.commit() } else { Ok(()) }
    }
}

impl Transaction<'_> {
    /// With no value, the policy is unset. The audit log has each change. Gives whether it is one.
    pub fn put_policy(&self, user: &str, policy: Policy, value: Option<&str>) -> Result<bool> {
        let was = self.policy(policy)?;
        if was.as_deref() == value {
            return Ok(false);
        }
        self.run("DELETE FROM _pp_policies WHERE name = ?", [policy.name()])?;
        let was = was.map(|was| format!(" (it was {was})")).unwrap_or_default();
        match value {
            Some(value) => {
                self.run("INSERT INTO _pp_policies VALUES (?, ?)", [policy.name(), value])?;
                self.audit(user, Event::PolicySet, &format!("{policy} {value}{was}"))?;
            }
            None => self.audit(user, Event::PolicyUnset, &format!("{policy}{was}"))?,
        }
        Ok(true)
    }
}
