//! The secret store: one file in the home folder, in which each secret is sealed with ChaCha20-Poly1305.

use std::path::PathBuf;

use anyhow::{Context, Result, anyhow, bail};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use zeroize::Zeroizing;

use super::Secret;
use super::certificate::Certificate;
use super::master_key::{self, IfMissing};
use crate::model::error::{Failure, failed, newer_format};
use crate::model::limits::XML_BYTES;
use crate::model::named_enum;
use crate::model::text::{hex, same_name};
use crate::model::xml::{self, Element};
use crate::system::files::{self, Readers};
use crate::system::{self, home};

const FORMAT_VERSION: i64 = 1;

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
    /// A password's repository file; empty for a key.
    pub repository: String,
    /// A user's name or a certificate's id.
    pub name: String,
}

impl Slot {
    pub fn password(repository: &std::path::Path, user: &str) -> Self {
        Self { kind: Kind::Password, repository: repository.display().to_string(), name: user.to_owned() }
    }

    pub fn key(certificate: &str) -> Self {
        Self { kind: Kind::Key, repository: String::new(), name: certificate.to_owned() }
    }

    pub fn is_beside(&self, other: &Self) -> bool {
        self.kind == other.kind && self.repository == other.repository
    }

    fn is(&self, other: &Self) -> bool {
        self.is_beside(other) && same_name(&self.name, &other.name)
    }

    /// Sealed in, so that a secret cannot be moved to another slot.
    fn binding(&self) -> Aad<String> {
        Aad::from(format!("{}\0{}\0{}", self.kind, self.repository, self.name))
    }
}

pub struct Entry {
    pub slot: Slot,
    pub protection: Protection,
    pub is_default: bool,
    sealed: Vec<u8>,
}

pub struct Vault {
    path: PathBuf,
    /// Names the key in the keyring, and salts the passphrase.
    id: String,
    pub entries: Vec<Entry>,
    /// Certificates that this account has seen, by id, so that a key can be matched with its own.
    pub certificates: Vec<(String, Certificate)>,
}

impl Vault {
    pub fn load() -> Result<Self> {
        let path = home::folder()?.join("secrets.xml");
        let mut vault = Self { path, id: hex(&system::random::<16>()?), entries: Vec::new(), certificates: Vec::new() };
        if vault.path.exists() {
            let bytes = files::read(&vault.path, XML_BYTES)?;
            let root = xml::parse(&String::from_utf8_lossy(&bytes)).map_err(|_| vault.damaged())?;
            let version = root.number("Format").ok().flatten().ok_or_else(|| vault.damaged())?;
            anyhow::ensure!(version <= FORMAT_VERSION, newer_format("the secret store", version, FORMAT_VERSION));
            vault.fill(&root).map_err(|_| vault.damaged())?;
        }
        Ok(vault)
    }

    fn damaged(&self) -> Failure {
        failed(format!("the secret store {} is damaged", self.path.display()))
            .hint("restore it from a backup, or move it away and save the secrets again")
    }

    fn fill(&mut self, root: &Element) -> Result<()> {
        root.allow(&["Format", "Id"], &["Secret", "Certificate"])?;
        root.required("Id")?.clone_into(&mut self.id);
        for element in &root.children {
            let (name, bytes) = (element.required("Name")?.to_owned(), BASE64_STANDARD.decode(&element.text)?);
            if element.is("Certificate") {
                self.certificates.push((name, Certificate::from_der(&bytes)?));
                continue;
            }
            let slot = Slot {
                kind: element.required_named("Kind")?,
                repository: element.required("Repository")?.to_owned(),
                name,
            };
            self.entries.push(Entry {
                slot,
                protection: element.required_named("Protection")?,
                is_default: element.flag("Default")?.unwrap_or(false),
                sealed: bytes,
            });
        }
        Ok(())
    }

    /// Reads, changes and writes the store under a lock, so that two saves at once lose neither.
    pub fn change<T>(change: impl FnOnce(&mut Self) -> Result<T>) -> Result<T> {
        let _lock = home::lock()?;
        let mut vault = Self::load()?;
        let outcome = change(&mut vault)?;
        let mut root = Element::new("Secrets").with("Format", FORMAT_VERSION).with("Id", &vault.id);
        for Entry { slot, protection, is_default, sealed } in &vault.entries {
            let element = Element::new("Secret")
                .with("Kind", slot.kind)
                .with("Repository", &slot.repository)
                .with("Name", &slot.name);
            root.children.push(
                element
                    .with("Protection", protection)
                    .with_flag("Default", *is_default)
                    .with_text(BASE64_STANDARD.encode(sealed)),
            );
        }
        let certificate = |(id, known): &(String, Certificate)| {
            Element::new("Certificate").with("Name", id).with_text(BASE64_STANDARD.encode(&known.der))
        };
        root.children.extend(vault.certificates.iter().map(certificate));
        files::write_whole(&vault.path, root.to_document()?.as_bytes(), Readers::OwnerOnly)?;
        Ok(outcome)
    }

    pub fn entry(&self, slot: &Slot) -> Option<&Entry> {
        self.entries.iter().find(|entry| entry.slot.is(slot))
    }

    pub fn open(&self, entry: &Entry) -> Result<Secret> {
        let what = format!("the saved {} for {}", entry.slot.kind, entry.slot.name);
        let key = match entry.protection {
            Protection::Keyring => master_key::from_keyring(&self.id, IfMissing::Fail).map_err(|cause| {
                failed(format!("{what} is locked by the system keyring, which does not give its key here: {cause}"))
                    .hint("cron, containers and SSH logons have no desktop keyring; save it again with --store file")
            })?,
            Protection::Passphrase => {
                let missing = || {
                    failed(format!("{what} is locked by a passphrase"))
                        .hint("set PPUTIL_VAULT_PASSWORD or PPUTIL_VAULT_PASSWORD_FILE")
                };
                master_key::from_passphrase(&master_key::passphrase()?.ok_or_else(missing)?, &self.id)?
            }
            Protection::KeyFile => master_key::from_key_file(IfMissing::Fail)
                .with_context(|| format!("{what} needs the secret store's key"))?,
        };
        let (nonce, sealed) = entry.sealed.split_first_chunk().ok_or_else(|| self.damaged())?;
        let mut buffer = Zeroizing::new(sealed.to_vec());
        match cipher(&key)?.open_in_place(Nonce::assume_unique_for_key(*nonce), entry.slot.binding(), &mut buffer) {
            Ok(plain) => Ok(Secret::new(plain)),
            Err(_) if entry.protection == Protection::Passphrase => {
                bail!(
                    failed(format!("{what} does not open: the passphrase is wrong, or the secret store is damaged"))
                        .hint("check PPUTIL_VAULT_PASSWORD")
                )
            }
            Err(_) => bail!(self.damaged()),
        }
    }

    /// Replaces what the slot held.
    pub fn put(&mut self, slot: Slot, secret: &Secret, store: Store, make_default: bool) -> Result<Protection> {
        let (protection, key) = self.key_for_saving(store)?;
        // A mistyped passphrase is caught now, by trying it on a secret that is already there.
        let neighbour = self.entries.iter().find(|entry| {
            entry.protection == Protection::Passphrase && protection == Protection::Passphrase && !entry.slot.is(&slot)
        });
        neighbour.map(|entry| self.open(entry)).transpose()?;
        let nonce = system::random::<NONCE_LEN>()?;
        let mut buffer = Zeroizing::new(secret.expose().to_vec());
        cipher(&key)?
            .seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), slot.binding(), &mut *buffer)
            .map_err(|_| anyhow!("cannot encrypt the secret"))?;
        let is_default = make_default || self.entry(&slot).is_some_and(|old| old.is_default);
        self.remove(&slot);
        self.entries
            .iter_mut()
            .filter(|entry| make_default && entry.slot.is_beside(&slot))
            .for_each(|entry| entry.is_default = false);
        self.entries.push(Entry { slot, protection, is_default, sealed: [&nonce[..], &buffer].concat() });
        Ok(protection)
    }

    fn key_for_saving(&self, store: Store) -> Result<(Protection, Secret)> {
        if store != Store::File {
            match master_key::from_keyring(&self.id, IfMissing::Create) {
                Ok(key) => return Ok((Protection::Keyring, key)),
                Err(cause) if store == Store::Keyring => {
                    bail!(failed(format!("no system keyring answers: {cause}")).hint("--store file needs none"))
                }
                Err(_) => {}
            }
        }
        Ok(match master_key::passphrase()? {
            Some(passphrase) => (Protection::Passphrase, master_key::from_passphrase(&passphrase, &self.id)?),
            None => (Protection::KeyFile, master_key::from_key_file(IfMissing::Create)?),
        })
    }

    /// Whether the slot held something.
    pub fn remove(&mut self, slot: &Slot) -> bool {
        self.entries.extract_if(.., |entry| entry.slot.is(slot)).count() > 0
    }

    pub fn remember(&mut self, id: &str, certificate: &Certificate) {
        self.certificates.retain(|(known_id, known)| !(same_name(known_id, id) && known.der == certificate.der));
        self.certificates.push((id.to_owned(), certificate.clone()));
    }

    /// The user who logs on to `repository` when none is named: the default one, or the only one.
    pub fn usual_user(&self, repository: &std::path::Path) -> Option<&Entry> {
        let saved: Vec<&Entry> =
            self.entries.iter().filter(|entry| entry.slot.is_beside(&Slot::password(repository, ""))).collect();
        saved.iter().find(|entry| entry.is_default || saved.len() == 1).copied()
    }
}

fn cipher(key: &Secret) -> Result<LessSafeKey> {
    Ok(LessSafeKey::new(
        UnboundKey::new(&CHACHA20_POLY1305, key.expose()).map_err(|_| anyhow!("the secret store's key is damaged"))?,
    ))
}
