//! What the server remembers under a secret that a client holds: in memory, or in a PostgreSQL repository's database.
//! A record is filed under the secret's hash and sealed with a key made from it, so the database alone gives nothing away.

use std::collections::HashMap;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, anyhow, ensure};
use ring::aead::{Aad, CHACHA20_POLY1305, LessSafeKey, NONCE_LEN, Nonce};
use ring::hkdf;
use serde::Serialize;
use serde::de::DeserializeOwned;

use super::error::Refusal;
use crate::model::text::hex;
use crate::model::{Named, named_enum};
use crate::store::Repository;
use crate::system::{self, digest::sha256};

/// Of each kind.
const MOST: u64 = 10_000;

named_enum! {
    /// A name ends in the version of its records, so that servers of two releases never misread each other's.
    Kind {
        Connection = "connection 1",
        Cookie = "cookie 1",
        OpenObject = "open object 1",
        VerifierCode = "verifier code 1",
        OAuthState = "OAuth state 1",
        OAuthGrant = "OAuth grant 1",
        Refreshing = "refreshing 1",
        SpentTicket = "spent ticket 1",
    }
}

impl Kind {
    /// Where forgetting does no harm the oldest goes, so that asking for codes locks nobody out.
    fn may_be_forgotten(self) -> bool {
        !matches!(self, Self::Connection | Self::Refreshing | Self::SpentTicket)
    }
}

struct Record {
    sealed: Vec<u8>,
    renewed: Instant,
    life: Duration,
}

impl Record {
    fn is_live(&self) -> bool {
        self.renewed.elapsed() < self.life
    }
}

#[derive(Default)]
pub struct Memory(Mutex<HashMap<Kind, HashMap<String, Record>>>);

impl Memory {
    fn lock(&self) -> MutexGuard<'_, HashMap<Kind, HashMap<String, Record>>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

#[derive(Clone, Copy)]
pub enum Shelf<'s> {
    Memory(&'s Memory),
    Database(&'s Repository),
}

pub fn new_secret<const BYTES: usize>() -> Result<String> {
    Ok(hex(&system::random::<BYTES>()?))
}

/// Where a secret's record is, and the key that opens it.
struct Place {
    kind: Kind,
    hash: String,
    key: LessSafeKey,
}

impl Place {
    fn of(kind: Kind, secret: &str) -> Result<Self> {
        let material = hkdf::Salt::new(hkdf::HKDF_SHA256, b"pputil shelf").extract(secret.as_bytes());
        let key = material.expand(&[kind.name().as_bytes()], &CHACHA20_POLY1305).map(Into::into);
        Ok(Self { kind, hash: sha256(secret.as_bytes()), key: LessSafeKey::new(key.map_err(|_| anyhow!("no key"))?) })
    }

    fn seal(&self, value: &impl Serialize) -> Result<Vec<u8>> {
        let (nonce, mut bytes) = (system::random::<NONCE_LEN>()?, serde_json::to_vec(value)?);
        let sealed = self.key.seal_in_place_append_tag(Nonce::assume_unique_for_key(nonce), Aad::empty(), &mut bytes);
        sealed.map(|()| [&nonce[..], &bytes].concat()).map_err(|_| anyhow!("cannot seal the {}", self.kind))
    }

    fn open<T: DeserializeOwned>(&self, mut sealed: Vec<u8>) -> Option<T> {
        let (nonce, bytes) = sealed.split_first_chunk_mut()?;
        serde_json::from_slice(self.key.open_in_place(Nonce::assume_unique_for_key(*nonce), Aad::empty(), bytes).ok()?)
            .ok()
    }
}

impl Shelf<'_> {
    /// False where the secret has a record already.
    pub fn add(self, kind: Kind, secret: &str, value: &impl Serialize, life: Duration) -> Result<bool> {
        let place = Place::of(kind, secret)?;
        let sealed = place.seal(value)?;
        match self {
            Self::Database(repository) => {
                if repository.tidy_shelf(kind.name())? >= MOST {
                    ensure!(kind.may_be_forgotten(), Refusal::busy());
                    repository.drop_oldest_from_shelf(kind.name())?;
                }
                repository.add_to_shelf(kind.name(), &place.hash, &sealed, life)
            }
            Self::Memory(memory) => {
                let mut all = memory.lock();
                let records = all.entry(kind).or_default();
                records.retain(|_, record| record.is_live());
                if records.contains_key(&place.hash) {
                    return Ok(false);
                }
                if records.len() as u64 >= MOST {
                    ensure!(kind.may_be_forgotten(), Refusal::busy());
                    let oldest = records.values().map(|record| record.renewed).min();
                    records.retain(|_, record| Some(record.renewed) != oldest);
                }
                Ok(records.insert(place.hash, Record { sealed, renewed: Instant::now(), life }).is_none())
            }
        }
    }

    /// A record that has gone does not come back.
    pub fn replace(self, kind: Kind, secret: &str, value: &impl Serialize) -> Result<()> {
        let place = Place::of(kind, secret)?;
        let sealed = place.seal(value)?;
        match self {
            Self::Database(repository) => repository.replace_on_shelf(kind.name(), &place.hash, &sealed)?,
            Self::Memory(memory) => {
                memory.lock().entry(kind).or_default().entry(place.hash).and_modify(|record| record.sealed = sealed);
            }
        }
        Ok(())
    }

    /// Gives the record, which then lasts so long again.
    pub fn renew<T: DeserializeOwned>(self, kind: Kind, secret: &str, life: Duration) -> Result<Option<T>> {
        let place = Place::of(kind, secret)?;
        let sealed = match self {
            Self::Database(repository) => repository.renew_on_shelf(kind.name(), &place.hash, life)?,
            Self::Memory(memory) => {
                memory.lock().entry(kind).or_default().get_mut(&place.hash).filter(|record| record.is_live()).map(
                    |record| {
                        (record.renewed, record.life) = (Instant::now(), life);
                        record.sealed.clone()
                    },
                )
            }
        };
        Ok(sealed.and_then(|sealed| place.open(sealed)))
    }

    /// Of several who ask at once, one gets it.
    pub fn take<T: DeserializeOwned>(self, kind: Kind, secret: &str) -> Result<Option<T>> {
        let place = Place::of(kind, secret)?;
        let sealed = match self {
            Self::Database(repository) => repository.take_from_shelf(kind.name(), &place.hash)?,
            Self::Memory(memory) => memory
                .lock()
                .entry(kind)
                .or_default()
                .remove(&place.hash)
                .filter(Record::is_live)
                .map(|record| record.sealed),
        };
        Ok(sealed.and_then(|sealed| place.open(sealed)))
    }
}
