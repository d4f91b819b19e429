//! The ways to log on that one server offers, beside passwords, signatures and tokens.

use std::path::Path;

use anyhow::{Result, bail, ensure};
use tokio::sync::Semaphore;

use super::standing::Account;
use crate::access::outside::directory::{self, Directory};
use crate::access::outside::kerberos::Keytab;
use crate::access::outside::oauth::Provider;
use crate::access::outside::settings::Settings;
use crate::access::slot::Slot;
use crate::access::vault::Vault;
use crate::model::error::failed;
use crate::model::policy::Policy;
use crate::model::text::{quoted, same_name};
use crate::repository_list::WebLogon;
use crate::store::Repository;
use crate::store::accounts::User;

/// Of one provider or directory. One that is slow then holds up nobody else.
const CALLS_AT_ONCE: usize = 8;

/// The values of `Authentication` that switch something on.
const INTEGRATED: &str = "2";
const DOMAIN: &str = "4";
const OAUTH: &str = "7";
const EXTERNAL_SERVICE: &str = "8";

pub enum Guest {
    Named(String),
    /// Its saved password held for the user as they were then.
    Saved(Account),
}

impl Guest {
    pub fn saved(user: &User) -> Self {
        Self::Saved(Account::of(user))
    }

    pub fn name(&self) -> &str {
        match self {
            Self::Named(name) | Self::Saved(Account { name, .. }) => name,
        }
    }

    pub fn user(&self, repository: &Repository) -> Result<Option<User>> {
        let is_unchanged = |user: &User| !matches!(self, Self::Saved(account) if *account != Account::of(user));
        let is_saved = || anyhow::Ok(Vault::load()?.entry(&Slot::guest(repository.location(), "")).is_some());
        let is_offered = matches!(self, Self::Named(_)) || is_saved()?;
        Ok(repository.user(self.name())?.filter(|user| is_offered && is_unchanged(user)))
    }
}

pub struct Ways {
    pub guest: Option<Guest>,
    /// A provider's key is its place here.
    pub providers: Vec<Provider>,
    pub first_provider: Option<usize>,
    pub is_state_check_off: bool,
    pub directories: Vec<Directory>,
    pub takes_tickets: bool,
    pub needs_handler: bool,
    provider_turns: Vec<Semaphore>,
    directory_turns: Vec<Semaphore>,
}

impl Ways {
    /// With what to warn of. `file` is the one that was named, in place of the home folder's.
    pub fn read(repository: &Repository, listed: &WebLogon, file: Option<&Path>) -> Result<(Self, Vec<String>)> {
        let is_by = |way: &str| listed.authentication.as_deref() == Some(way);
        ensure!(
            !is_by(EXTERNAL_SERVICE),
            failed("the repository list has Authentication=\"8\", and pputil takes no logon by a JWT or by headers")
                .hint("use 7 with an OpenID Connect provider, or 1 with `pputil token add`")
        );
        let is_wanted = |id: &str| match &listed.providers {
            Some(names) => names.iter().any(|name| same_name(name, id)),
            None => is_by(OAUTH) || file.is_some(),
        };
        let at_home = Settings::home_file();
        let settings = file.or(at_home.as_deref()).map(|path| Settings::read(path, is_wanted)).transpose()?;
        let Settings { providers, is_state_check_off, directories, mut warnings } = settings.unwrap_or_default();
        let place = |id: &String| providers.iter().position(|provider| same_name(&provider.id, id));
        if let Some(id) = listed.providers.iter().flatten().find(|id| place(id).is_none()) {
            bail!(
                failed(format!("the repository list names the provider {}, which the settings lack", quoted(id)))
                    .hint("add it under <OAuth> in settings.xml, or give --settings FILE")
            );
        }
        if (is_by(OAUTH) && providers.is_empty()) || (is_by(DOMAIN) && directories.is_empty()) {
            warnings
                .push("the repository list asks for a provider or a directory, and the settings have none".to_owned());
        }
        let formats = Vec::from_iter(providers.iter().map(|provider| &provider.claims.name_format));
        if (1..formats.len()).any(|at| formats[..at].contains(&formats[at])) {
            warnings.push("two providers can give the same name; give each a PPUserNameFormat of its own".to_owned());
        }
        if is_state_check_off && !providers.is_empty() {
            warnings
                .push("with StateCheckOff, a logon at a provider is not tied to the browser that began it".to_owned());
        }
        let turns = |count: usize| Vec::from_iter((0..count).map(|_| Semaphore::new(CALLS_AT_ONCE)));
        let ways = Self {
            guest: None,
            first_provider: listed.first_provider.and_then(|nth| place(listed.providers.as_ref()?.get(nth)?)),
            is_state_check_off,
            takes_tickets: is_by(INTEGRATED),
            needs_handler: listed.needs_handler,
            provider_turns: turns(providers.len()),
            directory_turns: turns(directories.len()),
            providers,
            directories,
        };
        ways.require_users(repository, is_by(DOMAIN) || is_by(OAUTH))?;
        ways.takes_tickets.then(Keytab::load).transpose()?;
        warnings.extend(
            ways.idle_mappings(repository).map(|name| {
                format!("{} is mapped to a user, but is no name that a logon here can have", quoted(&name))
            }),
        );
        Ok((ways, warnings))
    }

    /// The outside names that are surely mistyped. Whoever was meant would come in as a visitor, perhaps with more rights.
    fn idle_mappings(&self, repository: &Repository) -> impl Iterator<Item = String> {
        let (any, vault) = (Slot::outside(repository.location(), "", ""), Vault::load_if_at_home().ok().flatten());
        let names = vault.into_iter().flat_map(|vault| vault.entries).filter(move |entry| entry.slot.is_beside(&any));
        let fits = |name: &str| {
            let is_claimed = |provider: &Provider| {
                provider
                    .claims
                    .name_format
                    .split_once("%s")
                    .is_some_and(|(start, end)| name.starts_with(start) && name.ends_with(end))
            };
            let is_in_domain = directory::of_user(&self.directories, name).is_some()
                || (self.takes_tickets && name.contains(['\\', '@']));
            is_in_domain || (!name.contains('\\') && self.providers.iter().any(is_claimed))
        };
        names.filter_map(|entry| entry.slot.outside).filter(move |name| !fits(name))
    }

    /// Whoever sets a way up expects it to keep people out.
    fn require_users(&self, repository: &Repository, is_listed: bool) -> Result<()> {
        let guards = [
            (!self.providers.is_empty(), "an OAuth provider"),
            (!self.directories.is_empty(), "a directory"),
            (self.takes_tickets || is_listed, "logon by a domain or a provider"),
            (self.needs_handler || repository.policy(Policy::BeforeLogon)?.is_some(), "the policy before-logon"),
        ];
        match guards.iter().find(|guard| guard.0) {
            Some((_, guard)) if !repository.has_users()? => bail!(
                failed(format!("{guard} is set up, but this repository has no users, and so asks nobody to log on"))
                    .hint("`pputil user add ADMIN` turns logon on")
            ),
            _ => Ok(()),
        }
    }

    pub fn provider_named(&self, id: &str) -> Option<(&Provider, &Semaphore)> {
        self.providers.iter().zip(&self.provider_turns).find(|(provider, _)| provider.id == id)
    }

    pub fn turns_of(&self, directory: &Directory) -> &Semaphore {
        &self.directory_turns[self.directories.element_offset(directory).unwrap_or_default()]
    }
}
