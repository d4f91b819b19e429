//! Who a connection is, and what must stay true for it to last.

use anyhow::Result;
use serde::{Deserialize, Serialize};

use crate::access::outside::Admitted;
use crate::access::outside::oauth::Grant;
use crate::access::tokens;
use crate::store::Repository;
use crate::store::accounts::{Group, User};
use crate::system::{self, digest::sha256};

/// A user as they were at one time.
#[derive(Clone, PartialEq, Deserialize, Serialize)]
pub struct Account {
    pub name: String,
    fingerprint: String,
}

impl Account {
    pub fn of(user: &User) -> Self {
        let state = format!("{} {}", user.group, user.password_hash.as_deref().unwrap_or_default());
        Self { name: user.name.clone(), fingerprint: sha256(state.as_bytes()) }
    }
}

#[derive(Clone, Default, PartialEq, Deserialize, Serialize)]
pub enum Rights {
    /// It came while the repository had no users, and lasts while it has none.
    #[default]
    Unasked,
    Reader,
    Auditor,
}

#[derive(Clone, Default, Deserialize, Serialize)]
pub struct Standing {
    pub user: String,
    pub display_name: Option<String>,
    pub rights: Rights,
    /// It lasts no longer than any of these.
    pub accounts: Vec<Account>,
    pub certificate: Option<String>,
    pub token: Option<String>,
    pub grant: Option<Grant>,
    /// In seconds since 1970.
    pub ends: Option<i64>,
}

fn rights_of(group: Group) -> Rights {
    if group == Group::Auditors { Rights::Auditor } else { Rights::Reader }
}

impl Standing {
    pub fn of(user: &User) -> Self {
        Self {
            user: user.name.clone(),
            rights: rights_of(user.group),
            accounts: vec![Account::of(user)],
            ..Self::default()
        }
    }

    pub fn of_visitor(admitted: Admitted) -> Self {
        match admitted {
            Admitted::Mapped(user) => Self::of(&user),
            Admitted::Temporary { name, group } => Self { user: name, rights: rights_of(group), ..Self::default() },
        }
    }

    /// With no more rights than that user has.
    pub fn through(mut self, user: &User) -> Self {
        self.accounts.push(Account::of(user));
        if user.group == Group::Auditors { Self { rights: Rights::Auditor, ..self } } else { self }
    }

    pub fn is_same_user(&self, other: &Self) -> bool {
        let provider = |standing: &Self| standing.grant.as_ref().map(|grant| grant.provider.clone());
        (&self.user, &self.rights, &self.accounts, &self.certificate, provider(self))
            == (&other.user, &other.rights, &other.accounts, &other.certificate, provider(other))
    }

    pub fn still_holds(&self, repository: &Repository) -> Result<bool> {
        let mut holds = self.rights != Rights::Unasked && self.ends.is_none_or(|end| system::now().as_second() < end);
        for account in &self.accounts {
            holds &= repository.user(&account.name)?.is_some_and(|user| Account::of(&user) == *account);
        }
        if let Some(id) = &self.certificate {
            holds &= repository.certificates()?.iter().any(|saved| saved.id == *id);
        }
        if let Some(token) = &self.token {
            holds &= tokens::bearer(repository, token)?.is_some();
        }
        Ok(holds || !repository.has_users()?)
    }
}
