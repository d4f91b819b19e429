//! The secret store: one file in the home folder, in which each secret is sealed with ChaCha20-Poly1305.

use super::slot::Kind;
use crate::store::Location;
use std::path::PathBuf;

use anyhow::{Result, anyhow, bail};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce, UnboundKey};
use zeroize::Zeroizing;

use super::Secret;
use super::certificate::Certificate;
use super::master_key::{self, IfMissing};
use super::slot::{Protection, Realm, Slot, Store};
use crate::model::error::{Failure, failed, newer_format};
use crate::model::limits::XML_BYTES;
use crate::model::text::{hex, same_name};
use crate::model::xml::{self, Element};
use crate::system::files::{self, Readers};
use crate::system::{self, home};

/// Version 2 adds every kind of secret but users' passwords and keys, and is written only where there is one.
const FORMAT_VERSION: i64 = 2;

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
    /// An account with no home folder has saved nothing.
    pub fn load_if_at_home() -> Result<Option<Self>> {
        home::folder().ok().map(|_| Self::load()).transpose()
    }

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
            .hint("restore it from a backup. To start anew, rename it: it may hold the only copy of a key")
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
                outside: element.get("Outside").map(str::to_owned),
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
        let is_of_version_1 = |entry: &Entry| matches!(entry.slot.kind, Kind::Password | Kind::Key);
        let version = if vault.entries.iter().all(is_of_version_1) { 1 } else { FORMAT_VERSION };
        let mut root = Element::new("Secrets").with("Format", version).with("Id", &vault.id);
        for Entry { slot, protection, is_default, sealed } in &vault.entries {
            let element = Element::new("Secret")
                .with("Kind", slot.kind)
                .with("Repository", &slot.repository)
                .with("Name", &slot.name)
                .with_some("Outside", slot.outside.as_ref());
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

    /// The password that a command logs on with: that user's, or the usual one's.
    pub fn logon(&self, repository: &Location, user: Option<&str>) -> Option<&Entry> {
        match user {
            Some(user) => self.entry(&Slot::password(repository, user)),
            None => self.usual_user(repository),
        }
    }

    /// The audit password of the narrowest realm that holds the repository.
    pub fn auditor(&self, repository: &Location) -> Option<&Entry> {
        Realm::around(repository).find_map(|realm| self.entry(&Slot::audit(&realm, "")))
    }

    pub fn open(&self, entry: &Entry) -> Result<Secret> {
        let what = format!("the saved {} for {}", entry.slot.kind, entry.slot.name);
        self.unseal(&entry.sealed, entry.protection, &entry.slot.binding(), &what)
    }

    /// `what` is the secret's name in messages.
    pub(super) fn unseal(&self, sealed: &[u8], protection: Protection, binding: &str, what: &str) -> Result<Secret> {
        let key = match protection {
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
            Protection::KeyFile => self.key_file(IfMissing::Fail)?,
        };
        let (nonce, sealed) = sealed.split_first_chunk().ok_or_else(|| self.damaged())?;
        let mut buffer = Zeroizing::new(sealed.to_vec());
        match cipher(&key)?.open_in_place(Nonce::assume_unique_for_key(*nonce), Aad::from(binding), &mut buffer) {
            Ok(plain) => Ok(Secret::new(plain)),
            Err(_) if protection == Protection::Passphrase => {
                bail!(
                    failed(format!("{what} does not open: the passphrase is wrong, or the secret store is damaged"))
                        .hint("check PPUTIL_VAULT_PASSWORD, or the file that PPUTIL_VAULT_PASSWORD_FILE names")
                )
            }
            Err(_) if protection == Protection::KeyFile => {
                bail!(self.lost_key_file(&format!("does not fit {what}, or that is damaged")))
            }
            Err(_) => bail!(self.damaged()),
        }
    }

    /// The secret that it is to replace need not open.
    pub(super) fn seal(
        &self,
        secret: &Secret,
        store: Store,
        binding: &str,
        replaced: Option<&Slot>,
    ) -> Result<(Protection, Vec<u8>)> {
        let (protection, key) = self.key_for_saving(store)?;
        // A mistyped passphrase is caught now, by trying it on a secret that is already there.
        let neighbour =
            self.under(Protection::Passphrase).find(|entry| replaced.is_none_or(|slot| !entry.slot.is(slot)));
        neighbour.filter(|_| protection == Protection::Passphrase).map(|entry| self.open(entry)).transpose()?;
        let nonce = system::random::<NONCE_LEN>()?;
        let mut buffer = Zeroizing::new(secret.expose().to_vec());
        cipher(&key)?
            .seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), Aad::from(binding), &mut *buffer)
            .map_err(|_| anyhow!("cannot encrypt the secret"))?;
        Ok((protection, [&nonce[..], &buffer].concat()))
    }

    /// Replaces what the slot held.
    pub fn put(&mut self, slot: Slot, secret: &Secret, store: Store, make_default: bool) -> Result<Protection> {
        let (protection, sealed) = self.seal(secret, store, &slot.binding(), Some(&slot))?;
        let is_default = make_default || self.entry(&slot).is_some_and(|old| old.is_default);
        self.remove(&slot);
        self.entries
            .iter_mut()
            .filter(|entry| make_default && entry.slot.is_beside(&slot))
            .for_each(|entry| entry.is_default = false);
        self.entries.push(Entry { slot, protection, is_default, sealed });
        Ok(protection)
    }

    /// A key is made only while no secret needs an earlier one.
    fn key_for_saving(&self, store: Store) -> Result<(Protection, Secret)> {
        let if_missing =
            |protection| if self.under(protection).next().is_some() { IfMissing::Fail } else { IfMissing::Create };
        if store != Store::File {
            match master_key::from_keyring(&self.id, if_missing(Protection::Keyring)) {
                Ok(key) => return Ok((Protection::Keyring, key)),
                Err(cause) if store == Store::Keyring => {
                    bail!(
                        failed(format!("the system keyring gives no key: {cause}"))
                            .hint("--store file, or the algorithm sim of a slash key, needs none")
                    )
                }
                Err(_) => {}
            }
        }
        if let Some(passphrase) = master_key::passphrase()? {
            return Ok((Protection::Passphrase, master_key::from_passphrase(&passphrase, &self.id)?));
        }
        let key = self.key_file(if_missing(Protection::KeyFile))?;
        let mut opened = self.under(Protection::KeyFile).map(|entry| self.open(entry));
        opened.next().filter(|first| first.is_err() && !opened.any(|other| other.is_ok())).transpose()?;
        Ok((Protection::KeyFile, key))
    }

    fn under(&self, protection: Protection) -> impl Iterator<Item = &Entry> {
        self.entries.iter().filter(move |entry| entry.protection == protection)
    }

    fn key_file(&self, if_missing: IfMissing) -> Result<Secret> {
        master_key::from_key_file(if_missing)?.ok_or_else(|| self.lost_key_file("is missing").into())
    }

    fn lost_key_file(&self, problem: &str) -> Failure {
        let names = Vec::from_iter(
            self.under(Protection::KeyFile).map(|entry| format!("the {} of {}", entry.slot.kind, entry.slot.name)),
        );
        let file = self.path.with_file_name(master_key::KEY_FILE);
        failed(format!("{} {problem}, and nothing else opens {}", file.display(), names.join(", ")))
            .hint("put the original back from a backup, and keep secrets.xml, which has the keys")
            .hint("if it is lost for good, `pputil key remove` and `pputil creds remove` forget those secrets")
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
    pub fn usual_user(&self, repository: &Location) -> Option<&Entry> {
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
