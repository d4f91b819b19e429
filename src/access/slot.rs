//! What a secret in the store is for, and how it is locked.

use crate::model::error::usage;
use crate::model::named_enum;
use crate::model::text::{same_name, shell_word};
use crate::store::{Address, Location};
use anyhow::{Result, bail};

named_enum! {
    /// Where the user wants a secret's key kept.
    Store {
        Auto = "auto",
        Keyring = "keyring",
        File = "file",
    }
}

named_enum! {
    /// Where a secret's key is kept.
    Protection {
        Keyring = "keyring",
        Passphrase = "passphrase",
        KeyFile = "key file",
    }
}

named_enum! {
    Kind {
        Password = "password",
        Key = "key",
        /// The password of a database's role.
        Database = "database password",
        /// The password of the user whom `serve` lets guests in as.
        Guest = "guest password",
        /// The password that `audit` logs on with.
        Audit = "audit password",
        /// The password of the user whom an outside name stands for.
        Outside = "outside password",
    }
}

impl Protection {
    pub fn store(self) -> Store {
        if self == Self::Keyring { Store::Keyring } else { Store::File }
    }
}

/// What a secret is for.
#[derive(Clone)]
pub struct Slot {
    pub kind: Kind,
    /// A password's repository, or an audit password's realm; empty for a key.
    pub repository: String,
    /// A user's name or a certificate's id.
    pub name: String,
    /// The name that a provider of logons gives.
    pub outside: Option<String>,
}

impl Slot {
    fn new(kind: Kind, repository: String, name: &str) -> Self {
        Self { kind, repository, name: name.to_owned(), outside: None }
    }

    pub fn password(repository: &Location, user: &str) -> Self {
        Self::new(Kind::Password, repository.identity(), user)
    }

    pub fn database(address: &Address) -> Self {
        Self::new(Kind::Database, address.identity(), &address.user)
    }

    pub fn key(certificate: &str) -> Self {
        Self::new(Kind::Key, String::new(), certificate)
    }

    pub fn guest(repository: &Location, user: &str) -> Self {
        Self::new(Kind::Guest, repository.identity(), user)
    }

    pub fn audit(realm: &Realm, user: &str) -> Self {
        Self::new(Kind::Audit, realm.0.clone(), user)
    }

    pub fn outside(repository: &Location, user: &str, outside: &str) -> Self {
        Self { outside: Some(outside.to_owned()), ..Self::new(Kind::Outside, repository.identity(), user) }
    }

    /// What saves a user's password again, given the repository.
    pub fn saving_command(&self) -> String {
        let is_realm = Realm::parse(&self.repository).is_ok();
        let purpose = match (self.kind, &self.outside) {
            (Kind::Guest, _) => " --guest".to_owned(),
            (Kind::Audit, _) if is_realm => format!(" --audit {}", shell_word(&self.repository)),
            (Kind::Audit, _) => " --audit".to_owned(),
            (_, Some(name)) => format!(" --outside {}", shell_word(name)),
            _ => String::new(),
        };
        format!("pputil creds save -u {}{purpose}", shell_word(&self.name))
    }

    pub fn is_beside(&self, other: &Self) -> bool {
        self.kind == other.kind && self.repository == other.repository
    }

    /// A repository has one guest, a realm one auditor, and an outside name one user.
    pub(super) fn is(&self, other: &Self) -> bool {
        let has_one_user = matches!(self.kind, Kind::Guest | Kind::Audit | Kind::Outside);
        self.is_beside(other) && self.outside == other.outside && (has_one_user || same_name(&self.name, &other.name))
    }

    /// Sealed in, so that a secret cannot be moved to another slot.
    pub(super) fn binding(&self) -> String {
        let outside = self.outside.as_ref().map(|name| format!("\0{name}")).unwrap_or_default();
        format!("{}\0{}\0{}{outside}", self.kind, self.repository, self.name)
    }
}

/// The repositories that an audit password is for: one, those on one server, or all.
#[derive(Clone)]
pub struct Realm(String);

impl Realm {
    pub fn all() -> Self {
        Self("all".to_owned())
    }

    /// `SERVER|TYPE`, as the platform writes it. The message does not repeat the text, which may be a misplaced password.
    pub fn parse(text: &str) -> Result<Self> {
        let (server, driver) = text.rsplit_once('|').unwrap_or_default();
        let (server, driver) = (server.trim().to_lowercase(), driver.trim().to_uppercase());
        Ok(match driver.as_str() {
            _ if text.eq_ignore_ascii_case("all") => Self::all(),
            "POSTGRES" | "MSSQL" | "ORCL" if !server.is_empty() => {
                Self(format!("{}|{driver}", server.strip_suffix(":5432").unwrap_or(&server)))
            }
            _ => bail!(usage("a realm is a server and POSTGRES, MSSQL or ORCL, as in 'db.example:5433|POSTGRES'")),
        })
    }

    pub fn only(repository: &Location) -> Self {
        Self(repository.identity())
    }

    /// Those that hold the repository, the narrowest first.
    pub fn around(repository: &Location) -> impl Iterator<Item = Self> {
        let server =
            repository.address().and_then(|address| Self::parse(&format!("{}|POSTGRES", address.server())).ok());
        [Some(Self::only(repository)), server, Some(Self::all())].into_iter().flatten()
    }
}
