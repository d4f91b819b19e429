//! Whom another system has vouched for, and who that is in a repository.

use anyhow::{Context, Result, bail};

use crate::access::logon;
use crate::access::slot::Slot;
use crate::access::vault::Vault;
use crate::model::Named;
use crate::model::error::refused;
use crate::model::structure::validate_name;
use crate::model::text::same_name;
use crate::store::Repository;
use crate::store::accounts::{Group, User};

pub enum Name {
    Claimed {
        provider: String,
        name: String,
    },
    /// `aliases` are the domain's other names. A Kerberos realm with no directory tells `Ann` from `ann`.
    InDomain {
        domain: String,
        aliases: Vec<String>,
        name: String,
        minds_case: bool,
    },
}

pub struct Visitor {
    pub name: Name,
    /// None where the other system is not asked for groups.
    pub groups: Option<Vec<String>>,
}

pub enum Admitted {
    Mapped(User),
    /// For one connection only.
    Temporary {
        name: String,
        group: Group,
    },
}

impl Name {
    pub fn whole(&self) -> String {
        match self {
            Self::Claimed { name, .. } => name.clone(),
            Self::InDomain { domain, name, .. } => format!("{domain}\\{name}"),
        }
    }

    fn is(&self, mapped: &str) -> bool {
        match self {
            // A provider's user must not pass for a directory's.
            Self::Claimed { name, .. } => name == mapped && !name.contains('\\'),
            Self::InDomain { domain, aliases, name, minds_case } => {
                split_domain(mapped).is_some_and(|(place, user)| {
                    aliases.iter().chain([domain]).any(|own| same_name(own, place))
                        && if *minds_case { user == name } else { same_name(user, name) }
                })
            }
        }
    }
}

/// The domain and the name of `DOMAIN\name` or `name@domain`.
pub fn split_domain(text: &str) -> Option<(&str, &str)> {
    text.split_once('\\').or_else(|| text.rsplit_once('@').map(|(name, domain)| (domain, name)))
}

impl Visitor {
    pub fn admit(&self, repository: &Repository) -> Result<Admitted> {
        let name = self.name.whole();
        validate_name(&name).map_err(|_| refused("the name is empty, too long, or holds a control character"))?;
        if let Some(user) = self.mapped_user(repository)? {
            return Ok(Admitted::Mapped(user));
        }
        let group = self.group()?;
        // No log and no handler may take a stranger for the repository's own user, or for a directory's.
        let name = match &self.name {
            Name::Claimed { provider, .. } if name.contains('\\') || repository.user(&name)?.is_some() => {
                format!("{provider}:{name}")
            }
            _ => name,
        };
        Ok(Admitted::Temporary { name, group })
    }

    /// The saved password is tried each time, so that changing it ends the mapping.
    fn mapped_user(&self, repository: &Repository) -> Result<Option<User>> {
        let (Some(vault), any) = (Vault::load_if_at_home()?, Slot::outside(repository.location(), "", "")) else {
            return Ok(None);
        };
        let mut mappings = vault.entries.iter().filter(|entry| entry.slot.is_beside(&any));
        let Some(entry) = mappings.find(|entry| entry.slot.outside.as_ref().is_some_and(|name| self.name.is(name)))
        else {
            return Ok(None);
        };
        let user = repository.user(&entry.slot.name)?;
        if !logon::holds(repository, &entry.slot.name, &vault.open(entry)?)? {
            bail!(refused(format!("the password that was saved for {} no longer holds", entry.slot.name)));
        }
        user.context("the user was just added").map(Some)
    }

    fn group(&self) -> Result<Group> {
        let Some(groups) = &self.groups else { return Ok(Group::Users) };
        // Keycloak writes a group as its path.
        let has = |group: Group| groups.iter().any(|name| same_name(name.trim_start_matches('/'), group.name()));
        let is_claimed = matches!(self.name, Name::Claimed { .. });
        match () {
            () if is_claimed && has(Group::Administrators) => bail!(refused("a provider cannot grant ADMINISTRATORS")),
            () if has(Group::Auditors) && !has(Group::Users) => Ok(Group::Auditors),
            () if is_claimed && !has(Group::Users) => bail!(refused("the provider names neither USERS nor AUDITORS")),
            () => Ok(Group::Users),
        }
    }
}
