//! What a secret in the store is for, and how it is locked.

use crate::model::named_enum;
use crate::model::text::same_name;
use crate::store::{Address, Location};
use ring::aead::Aad;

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
    /// A password's repository; empty for a key.
    pub repository: String,
    /// A user's name or a certificate's id.
    pub name: String,
}

impl Slot {
    pub fn password(repository: &Location, user: &str) -> Self {
        Self { kind: Kind::Password, repository: repository.identity(), name: user.to_owned() }
    }

    pub fn database(address: &Address) -> Self {
        Self { kind: Kind::Database, repository: address.identity(), name: address.user.clone() }
    }

    pub fn key(certificate: &str) -> Self {
        Self { kind: Kind::Key, repository: String::new(), name: certificate.to_owned() }
    }

    pub fn is_beside(&self, other: &Self) -> bool {
        self.kind == other.kind && self.repository == other.repository
    }

    pub(super) fn is(&self, other: &Self) -> bool {
        self.is_beside(other) && same_name(&self.name, &other.name)
    }

    /// Sealed in, so that a secret cannot be moved to another slot.
    pub(super) fn binding(&self) -> Aad<String> {
        Aad::from(format!("{}\0{}\0{}", self.kind, self.repository, self.name))
    }
}
