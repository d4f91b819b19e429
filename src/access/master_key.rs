//! The keys that the secret store is encrypted with, and where each comes from.

use std::io::IsTerminal;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, Result, anyhow, bail};
use argon2::{Algorithm, Argon2, Params, Version};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use zeroize::Zeroizing;

use super::Secret;
use crate::model::error::failed;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::files::{self, Readers};
use crate::system::{self, home};

pub const KEY_FILE: &str = "secrets.key";
const KEY_BYTES: usize = 32;
/// Off a terminal, nobody answers a keyring that asks to be unlocked.
const KEYRING_PATIENCE: Duration = Duration::from_secs(10);

#[derive(Clone, Copy, PartialEq)]
pub enum IfMissing {
    Create,
    Fail,
}

fn fresh() -> Result<Secret> {
    Ok(Secret::new(*Zeroizing::new(system::random::<KEY_BYTES>()?)))
}

/// Windows holds too little in one entry for an RSA key, so the keyring has only this key.
pub fn from_keyring(store_id: &str, if_missing: IfMissing) -> Result<Secret> {
    let (sender, answer) = std::sync::mpsc::channel();
    let account = format!("secret store {store_id}");
    std::thread::spawn(move || sender.send(ask_keyring(&account, if_missing)));
    let patience = if std::io::stdin().is_terminal() { Duration::MAX } else { KEYRING_PATIENCE };
    answer.recv_timeout(patience).map_err(|_| anyhow!("it waits to be unlocked"))?
}

fn ask_keyring(account: &str, if_missing: IfMissing) -> Result<Secret> {
    if let Err(cause) = keyring::Entry::store_status() {
        bail!("{cause}");
    }
    let entry = keyring::Entry::new("pputil", account)?;
    if if_missing == IfMissing::Create && matches!(entry.get_password(), Err(keyring::Error::NoEntry)) {
        entry.set_password(&Zeroizing::new(BASE64_STANDARD.encode(fresh()?.expose())))?;
    }
    // Reading it back proves a new key before anything relies on it.
    let text = Zeroizing::new(entry.get_password().map_err(|error| anyhow!("{error}"))?);
    Ok(Secret::new(BASE64_STANDARD.decode(text.as_bytes()).map_err(|_| anyhow!("its entry for pputil is damaged"))?))
}

pub fn passphrase() -> Result<Option<Secret>> {
    let file = std::env::var_os("PPUTIL_VAULT_PASSWORD_FILE").filter(|file| !file.is_empty());
    let given = Secret::from_variable("PPUTIL_VAULT_PASSWORD")
        .map(Ok)
        .or_else(|| file.map(|file| Secret::from_file(Path::new(&file)).context("PPUTIL_VAULT_PASSWORD_FILE")))
        .transpose()?;
    anyhow::ensure!(
        given.as_ref().is_none_or(|given| !given.expose().is_empty()),
        "the secret store's passphrase is empty"
    );
    Ok(given)
}

pub fn from_passphrase(passphrase: &Secret, store_id: &str) -> Result<Secret> {
    // The cost is part of the store's format, so it does not follow the crate's defaults.
    let argon2 = Argon2::new(
        Algorithm::Argon2id,
        Version::V0x13,
        Params::new(19 << 10, 2, 1, None).map_err(|error| anyhow!("{error}"))?,
    );
    let mut key = Zeroizing::new([0; KEY_BYTES]);
    argon2
        .hash_password_into(passphrase.expose(), store_id.as_bytes(), &mut *key)
        .map_err(|_| anyhow!("the secret store's id is damaged"))?;
    Ok(Secret::new(*key))
}

pub fn from_key_file(if_missing: IfMissing) -> Result<Option<Secret>> {
    let path = home::folder()?.join(KEY_FILE);
    if !path.exists() {
        if if_missing == IfMissing::Fail {
            return Ok(None);
        }
        files::write_whole(&path, fresh()?.expose(), Readers::OwnerOnly)?;
    }
    let key = Secret::new(files::read(&path, KEY_FILE_BYTES)?);
    #[cfg(unix)]
    if std::os::unix::fs::MetadataExt::mode(&path.metadata()?) & 0o077 != 0 {
        bail!(
            failed(format!("others can read {}, the key of the secret store", path.display()))
                .hint("run chmod 600 on it")
        );
    }
    if key.expose().len() != KEY_BYTES {
        bail!(
            failed(format!("{}, the key of the secret store, is damaged", path.display()))
                .hint("restore it from a backup, and keep secrets.xml, which has the keys")
        );
    }
    Ok(Some(key))
}
