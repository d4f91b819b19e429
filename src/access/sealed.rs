//! A user's name and password as the two attributes `Crs` and `Crsa`, for a file of settings.

use anyhow::{Result, anyhow};
use base64::prelude::{BASE64_STANDARD, Engine};

use super::Secret;
use super::slot::{Protection, Store};
use super::vault::Vault;
use crate::model::Named;
use crate::model::error::{failed, newer_format};

const FORMAT_VERSION: i64 = 1;
const BINDING: &str = "sealed pair";

pub struct Pair {
    /// The sealed name, a zero, and the password.
    pub crs: String,
    /// The format's version, and where the key is.
    pub crsa: String,
}

impl Pair {
    pub fn seal(user: &str, password: &Secret, store: Store) -> Result<(Self, Protection)> {
        let both = Secret::new([user.as_bytes(), b"\0", password.expose()].concat());
        // The store is written even if it is empty, since its id is part of the key.
        let (protection, sealed) = Vault::change(|vault| vault.seal(&both, store, BINDING, None))?;
        let crsa = format!("pputil/{FORMAT_VERSION}/{}", protection.name().replace(' ', "-"));
        Ok((Self { crs: BASE64_STANDARD.encode(sealed), crsa }, protection))
    }

    pub fn protection(&self) -> Result<Protection> {
        let alien = || failed("pputil did not seal it, and the platform's GOST pairs cannot be read");
        let (version, name) =
            self.crsa.strip_prefix("pputil/").and_then(|rest| rest.split_once('/')).ok_or_else(alien)?;
        let version = version.parse().map_err(|_| alien())?;
        anyhow::ensure!(version <= FORMAT_VERSION, newer_format("it", version, FORMAT_VERSION));
        Protection::from_name(&name.replace('-', " "))
    }

    /// Gives the user and the password.
    pub fn open(&self, vault: &Vault) -> Result<(String, Secret)> {
        let (protection, damaged) = (self.protection()?, || anyhow!("its Crs is damaged"));
        let sealed = BASE64_STANDARD.decode(self.crs.replace(char::is_whitespace, "")).map_err(|_| damaged())?;
        let both = vault.unseal(&sealed, protection, BINDING, "the pair")?;
        let (user, rest) = both.expose().split_at(memchr::memchr(0, both.expose()).ok_or_else(damaged)?);
        Ok((String::from_utf8_lossy(user).into_owned(), Secret::new(&rest[1..])))
    }
}
