//! Finds a user in an LDAP directory, tries the password by a bind, and reads the user's groups.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use ldap3::{Ldap, LdapConnAsync, LdapConnSettings, LdapError, Scope, SearchEntry, SearchOptions, ldap_escape};
use tokio::time::timeout;
use tokio_rustls::rustls::ClientConfig;
use url::Url;

use super::link::{PATIENCE, Unreachable, is_loopback};
use super::visitor::{Name, Visitor, split_domain};
use crate::access::Secret;
use crate::model::error::refused;
use crate::model::text::same_name;

/// For one of several controllers, so that the next one still has time.
const CONTROLLER_PATIENCE: Duration = Duration::from_secs(3);
const ACCOUNT_NAME: &str = "sAMAccountName";
const PRINCIPAL_NAME: &str = "userPrincipalName";
const SIZE_LIMIT_EXCEEDED: u32 = 4;
/// Constraint violation, inappropriate authentication, invalid credentials, insufficient access and unwilling to perform.
const BIND_REFUSALS: [u32; 5] = [19, 48, 49, 50, 53];

/// The account that looks users up.
pub struct Searcher {
    pub name: String,
    pub password: Secret,
}

pub struct Directory {
    pub name: String,
    pub aliases: Vec<String>,
    /// They are tried in this order.
    pub urls: Vec<Url>,
    /// On loopback too, where `ldap://` would do without.
    pub wants_start_tls: bool,
    pub tls: Arc<ClientConfig>,
    pub base: String,
    pub searcher: Option<Searcher>,
    pub user_filter: String,
    pub name_attribute: String,
    pub lookup_attributes: Vec<String>,
    /// `%1` is the user's distinguished name, and `%2` the name.
    pub groups_filter: Option<String>,
    pub group_filter: String,
    pub group_attribute: String,
}

/// The directory that `DOMAIN\name` or `name@domain` means, and the name in it.
pub fn of_user<'d, 'u>(directories: &'d [Directory], user: &'u str) -> Option<(&'d Directory, &'u str)> {
    split_domain(user).and_then(|(domain, name)| Some((named(directories, domain)?, name)))
}

pub fn named<'d>(directories: &'d [Directory], domain: &str) -> Option<&'d Directory> {
    directories
        .iter()
        .find(|directory| directory.aliases.iter().chain([&directory.name]).any(|name| same_name(name, domain)))
}

/// What a base spells becomes an alias unless it is taken. Were it two directories', one's user could pass for the other's.
pub fn add_spelled_aliases(directories: &mut [Directory]) {
    for at in 0..directories.len() {
        let spelled = directories[at].dns_name().filter(|name| named(directories, name).is_none());
        directories[at].aliases.extend(spelled);
    }
}

fn term(attribute: &str, value: &str) -> String {
    format!("({attribute}={})", ldap_escape(value))
}

fn values<'e>(entry: &'e SearchEntry, attribute: &str) -> impl Iterator<Item = &'e String> {
    entry.attrs.iter().filter(move |(name, _)| name.eq_ignore_ascii_case(attribute)).flat_map(|(_, values)| values)
}

impl Directory {
    /// `example.com`, of `ou=people,dc=example,dc=com`.
    fn dns_name(&self) -> Option<String> {
        let parts = self.base.split(',').filter_map(|part| part.split_once('='));
        let labels = Vec::from_iter(parts.filter(|part| same_name(part.0.trim(), "dc")).map(|part| part.1.trim()));
        (!labels.is_empty()).then(|| labels.join("."))
    }

    pub async fn by_password(&self, name: &str, password: &Secret) -> Result<Visitor> {
        // A bind with no password is an anonymous one, and succeeds (RFC 4513, 5.1.2).
        ensure!(password.expose().iter().any(|&byte| byte != 0), refused("the password is empty"));
        self.in_time(self.visitor(name, Some(password))).await
    }

    /// For a user whose ticket has been checked.
    pub async fn look_up(&self, name: &str) -> Result<Visitor> {
        self.in_time(self.visitor(name, None)).await
    }

    async fn in_time(&self, work: impl Future<Output = Result<Visitor>>) -> Result<Visitor> {
        let late = |_| self.fault(format!("it did not answer in {} s", PATIENCE.as_secs()));
        timeout(PATIENCE, work).await.map_err(late)?.map_err(|error| match error.downcast::<LdapError>() {
            Ok(error) => self.fault(error).into(),
            Err(error) => error,
        })
    }

    fn fault(&self, what: impl std::fmt::Display) -> Unreachable {
        Unreachable(format!("the directory {}: {what}", self.name))
    }

    async fn visitor(&self, name: &str, password: Option<&Secret>) -> Result<Visitor> {
        ensure!(!name.trim().is_empty(), refused("the name is empty"));
        let (mut link, found) = self.first_search(&self.terms_for(name, password.is_some())).await?;
        let user = match &found[..] {
            [user] => user,
            [] => bail!(refused("the directory has no such user")),
            _ => bail!(refused("the name fits several users of the directory")),
        };
        let unnamed = || self.fault(format!("{} has no attribute {}", user.dn, self.name_attribute));
        let names = Vec::from_iter(values(user, &self.name_attribute));
        // A KDC of MIT's has `Ann` and `ann` as two users, whom the directory's search takes for one.
        let is_active_directory = [ACCOUNT_NAME, PRINCIPAL_NAME].iter().any(|own| same_name(own, &self.name_attribute));
        let is_spelled_so = password.is_some() || is_active_directory || names.iter().any(|own| *own == name);
        ensure!(is_spelled_so, refused("the directory has the ticket's name only in another letter case"));
        let typed = names.iter().find(|own| same_name(own, name));
        let name = typed.or(names.first()).ok_or_else(unnamed)?.to_string();
        // Mappings and groups go by the name, and only a distinguished one must be unique.
        let is_unique = typed.is_some() || self.search(&mut link, &term(&self.name_attribute, &name)).await?.len() == 1;
        ensure!(is_unique, refused("another user of the directory has the same name"));
        if let Some(password) = password {
            ensure!(!user.dn.is_empty(), unnamed());
            let bound = link.simple_bind(&user.dn, &String::from_utf8_lossy(password.expose())).await?;
            ensure!(!BIND_REFUSALS.contains(&bound.rc), refused("the directory does not take the password"));
            bound.success()?;
            self.bind_searcher(&mut link).await?;
        }
        let groups = self.groups(&mut link, &user.dn, &name).await?;
        let _ = link.unbind().await;
        let aliases = self.aliases.clone();
        Ok(Visitor { name: Name::InDomain { domain: self.name.clone(), aliases, name, minds_case: false }, groups })
    }

    /// A ticket has the account's own name, which may be another person's display name or principal name.
    fn terms_for(&self, name: &str, is_typed: bool) -> String {
        if !is_typed {
            let is_principal = same_name(&self.name_attribute, PRINCIPAL_NAME);
            return term(if is_principal { ACCOUNT_NAME } else { &self.name_attribute }, name);
        }
        let mut terms = String::new();
        for attribute in self.lookup_attributes.iter().chain([&self.name_attribute]) {
            let domains = self.aliases.iter().chain([&self.name]).filter(|_| same_name(attribute, PRINCIPAL_NAME));
            terms += &term(attribute, name);
            terms.extend(domains.map(|domain| term(attribute, &format!("{name}@{domain}"))));
        }
        terms
    }

    /// The users who fit any of the terms. Two are enough to know that a name is not unique.
    async fn search(&self, link: &mut Ldap, terms: &str) -> Result<Vec<SearchEntry>> {
        let (limited, filter) =
            (link.with_search_options(SearchOptions::new().sizelimit(2)), format!("(&{}(|{terms}))", self.user_filter));
        let found = limited.search(&self.base, Scope::Subtree, &filter, [&self.name_attribute]).await?;
        let entries = if found.1.rc == SIZE_LIMIT_EXCEEDED && found.0.len() > 1 { found.0 } else { found.success()?.0 };
        Ok(entries.into_iter().map(SearchEntry::construct).collect())
    }

    /// At the first controller that answers.
    async fn first_search(&self, terms: &str) -> Result<(Ldap, Vec<SearchEntry>)> {
        let mut troubles = Vec::new();
        for (nth, url) in self.urls.iter().enumerate() {
            let search = async {
                let mut link = self.connect(url).await?;
                self.search(&mut link, terms).await.map(|found| (link, found))
            };
            match timeout(if nth + 1 < self.urls.len() { CONTROLLER_PATIENCE } else { PATIENCE }, search).await {
                Ok(Ok(found)) => return Ok(found),
                Ok(Err(error)) => troubles.push(format!("{url}: {error}")),
                Err(_) => troubles.push(format!("{url}: no answer")),
            }
        }
        bail!(self.fault(troubles.join("; ")))
    }

    async fn connect(&self, url: &Url) -> Result<Ldap> {
        let settings = LdapConnSettings::new().set_config(Arc::clone(&self.tls));
        let settings = settings.set_starttls(self.wants_start_tls || !is_loopback(url));
        let (connection, mut link) = LdapConnAsync::from_url_with_settings(settings, url).await?;
        tokio::spawn(timeout(PATIENCE, connection.drive()));
        self.bind_searcher(&mut link).await.map(|()| link)
    }

    async fn bind_searcher(&self, link: &mut Ldap) -> Result<()> {
        let Some(Searcher { name, password }) = &self.searcher else { return Ok(()) };
        let bound = link.simple_bind(name, &String::from_utf8_lossy(password.expose())).await?;
        ensure!(bound.rc == 0, Unreachable(format!("the bind with <credentials> fails: {bound}")));
        Ok(())
    }

    async fn groups(&self, link: &mut Ldap, dn: &str, name: &str) -> Result<Option<Vec<String>>> {
        let Some(template) = &self.groups_filter else { return Ok(None) };
        // Piece by piece, so that a `%2` in the first value stays as it is.
        let pieces = Vec::from_iter(template.split("%1").map(|piece| piece.replace("%2", &ldap_escape(name))));
        let filter = format!("(&{}{})", self.group_filter, pieces.join(&ldap_escape(dn)));
        let (entries, _) =
            link.search(&self.base, Scope::Subtree, &filter, [&self.group_attribute]).await?.success()?;
        let entries = Vec::from_iter(entries.into_iter().map(SearchEntry::construct));
        if let Some(unnamed) = entries.iter().find(|entry| values(entry, &self.group_attribute).next().is_none()) {
            bail!(self.fault(format!("the group {} has no attribute {}", unnamed.dn, self.group_attribute)));
        }
        Ok(Some(entries.iter().flat_map(|entry| values(entry, &self.group_attribute)).cloned().collect()))
    }
}
