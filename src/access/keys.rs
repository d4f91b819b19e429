//! Private keys in the secret store, each under its certificate's id.

use std::io::Write;
use std::path::Path;

use anyhow::{Result, bail};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use super::certificate::Certificate;
use super::signing::{PrivateKey, PublicKey};
use super::slot::{Kind, Protection, Slot, Store};
use super::vault::Vault;
use crate::model::error::failed;
use crate::model::structure::validate_name;
use crate::model::text::{quoted, same_name};
use crate::model::xml::Element;
use crate::system::files::{NewFile, Readers};

/// Who signed an update, as the update itself says.
#[derive(Clone)]
pub struct Signer {
    pub id: String,
    pub subject: Option<String>,
    pub key: PublicKey,
}

impl Signer {
    pub fn to_xml(&self) -> Element {
        let element = Element::new("Signer").with("Id", &self.id).with_some("Subject", self.subject.as_ref());
        element.with("Algorithm", self.key.algorithm).with_text(BASE64_STANDARD.encode(&self.key.bytes))
    }

    pub fn from_xml(element: &Element) -> Result<Self> {
        let key = PublicKey {
            algorithm: element.required_named("Algorithm")?,
            bytes: BASE64_STANDARD.decode(&element.text)?,
        };
        Ok(Self { id: element.required("Id")?.to_owned(), subject: element.get("Subject").map(str::to_owned), key })
    }
}

impl std::fmt::Display for Signer {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match &self.subject {
            Some(subject) => write!(f, "{subject} ({})", self.id),
            None => f.write_str(&self.id),
        }
    }
}

pub struct SigningKey {
    pub signer: Signer,
    pub key: PrivateKey,
    pub certificate: Option<Certificate>,
}

impl SigningKey {
    pub fn warning(&self) -> Option<String> {
        let certificate = self.certificate.as_ref()?;
        Some(format!("the certificate of {} {}", certificate.subject, certificate.warning()?))
    }
}

/// `named` are certificates that the user gave for `id`, and `bundled` those that came in the key's file.
pub fn save(
    id: &str,
    key: &PrivateKey,
    named: &[Certificate],
    bundled: &[Certificate],
    store: Store,
) -> Result<Protection> {
    validate_name(id)?;
    Vault::change(|vault| {
        let seen = vault
            .certificates
            .iter()
            .filter(|(known, _)| same_name(known, id))
            .map(|(_, certificate)| certificate.clone());
        let candidates: Vec<Certificate> = if named.is_empty() { seen.collect() } else { named.to_vec() };
        let fits = |certificate: &&Certificate| certificate.key.as_ref() == Ok(&key.public);
        if let Some(other) = candidates.first().filter(|_| !candidates.iter().any(|candidate| fits(&candidate))) {
            let message = format!("the key does not fit the certificate {id} ({})", other.subject);
            bail!(failed(message).hint("give the key that the certificate was made with; for a new certificate, name its file with --certificate"));
        }
        candidates.iter().chain(bundled).find(fits).inspect(|certificate| vault.remember(id, certificate));
        vault.put(Slot::key(id), &key.der, store, false)
    })
}

pub fn load(id: &str) -> Result<SigningKey> {
    let vault = Vault::load()?;
    let Some(entry) = vault.entry(&Slot::key(id)) else {
        let saved = vault.entries.iter().filter(|entry| entry.slot.kind == Kind::Key).map(|entry| &entry.slot.name);
        bail!(
            failed(format!("no private key is saved for {}", quoted(id)))
                .suggest(id, saved)
                .hint("`pputil key save FILE CERT_ID` saves one")
        );
    };
    let key = PrivateKey::from_der(vault.open(entry)?)?;
    let own = vault
        .certificates
        .iter()
        .filter(|(known, certificate)| same_name(known, id) && certificate.key.as_ref() == Ok(&key.public));
    let certificate = own.map(|(_, certificate)| certificate).max_by_key(|certificate| certificate.expires).cloned();
    let subject = certificate.as_ref().map(|certificate| certificate.subject.clone());
    Ok(SigningKey {
        signer: Signer { id: entry.slot.name.clone(), subject, key: key.public.clone() },
        key,
        certificate,
    })
}

/// Makes a certificate, writes it to `file` and saves its key. Gives its id.
pub fn generate(
    subject: &str,
    days: u16,
    id: Option<String>,
    file: &Path,
    store: Store,
) -> Result<(String, Protection)> {
    if file.exists() {
        bail!(failed(format!("{} already exists", file.display())).hint("choose another name, or remove it first"));
    }
    let (certificate, pem, key) = Certificate::generate(subject, days)?;
    let id = id.unwrap_or_else(|| certificate.default_id());
    validate_name(subject).and(validate_name(&id))?;
    let new = NewFile::create(file, Readers::Usual)?;
    new.file().write_all(pem.as_bytes())?;
    let protection = Vault::change(|vault| {
        if vault.entry(&Slot::key(&id)).is_some() {
            bail!(
                failed(format!("a key is already saved for {id}, and it may be the only copy"))
                    .hint("choose another --id, or `pputil key remove` it")
            );
        }
        vault.remember(&id, &certificate);
        vault.put(Slot::key(&id), &key.der, store, false)
    })?;
    new.add()?;
    Ok((id, protection))
}
