//! The service's keys, from a keytab in MIT's format, which Active Directory's `ktpass` writes too.

use std::path::PathBuf;

use anyhow::{Context, Result, bail, ensure};
use bytes::{Buf, TryGetError};
use picky_krb::crypto::CipherSuite;
use zeroize::Zeroizing;

use crate::access::Secret;
use crate::model::error::failed;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::files;

pub struct Key {
    pub realm: String,
    pub service: Vec<String>,
    pub suite: CipherSuite,
    pub secret: Secret,
}

/// Only its AES keys of `HTTP/…`.
pub struct Keytab(pub Vec<Key>);

/// Of the encryption types 17 and 18. The older ones are broken, and are not taken.
pub fn suite_of(number: i64) -> Option<CipherSuite> {
    match number {
        17 => Some(CipherSuite::Aes128CtsHmacSha196),
        18 => Some(CipherSuite::Aes256CtsHmacSha196),
        _ => None,
    }
}

fn take<'b>(bytes: &mut &'b [u8], length: usize) -> Result<&'b [u8], TryGetError> {
    let available = bytes.len();
    bytes.split_off(..length).ok_or(TryGetError { requested: length, available })
}

fn counted<'b>(bytes: &mut &'b [u8]) -> Result<&'b [u8], TryGetError> {
    bytes.try_get_u16().and_then(|length| take(bytes, length.into()))
}

fn entry(mut bytes: &[u8]) -> Result<Option<Key>, TryGetError> {
    /// The name's type, a time and the key's version. Every version is tried.
    const UNUSED_BYTES: usize = 9;
    let parts = bytes.try_get_u16()?;
    let mut text = || counted(&mut bytes).map(|text| String::from_utf8_lossy(text).into_owned());
    let (realm, service) = (text()?, (0..parts).map(|_| text()).collect::<Result<Vec<_>, _>>()?);
    take(&mut bytes, UNUSED_BYTES)?;
    let (suite, secret) = (suite_of(bytes.try_get_u16()?.into()), Secret::new(counted(&mut bytes)?));
    let is_http = service.first().is_some_and(|name| name.eq_ignore_ascii_case("HTTP"));
    Ok(suite.filter(|_| is_http).map(|suite| Key { realm, service, suite, secret }))
}

impl Keytab {
    /// It is read for each logon, so a new key needs no restart.
    pub fn load() -> Result<Self> {
        let Some(name) = std::env::var("KRB5_KTNAME").ok().filter(|name| !name.is_empty()) else {
            bail!(failed("domain logon needs a keytab").hint("set KRB5_KTNAME to the file with the key of HTTP/HOST"));
        };
        let path = PathBuf::from(["FILE:", "WRFILE:"].iter().find_map(|kind| name.strip_prefix(kind)).unwrap_or(&name));
        let bytes = Zeroizing::new(files::read(&path, KEY_FILE_BYTES).context("the keytab of KRB5_KTNAME")?);
        Self::parse(&bytes).with_context(|| path.display().to_string())
    }

    pub fn parse(bytes: &[u8]) -> Result<Self> {
        let (mut rest, mut keys) = (bytes.strip_prefix(&[5, 2]).context("it is no keytab")?, Vec::new());
        // A negative length is that of a removed entry.
        while let Some(length) = rest.try_get_i32().ok().filter(|&length| length != 0) {
            let read = take(&mut rest, length.unsigned_abs() as usize);
            keys.extend(
                read.and_then(|bytes| if length > 0 { entry(bytes) } else { Ok(None) })
                    .ok()
                    .context("the keytab is cut short")?,
            );
        }
        ensure!(
            !keys.is_empty(),
            failed("the keytab has no AES key of HTTP/HOST").hint("add one of the type aes256-cts-hmac-sha1-96")
        );
        Ok(Self(keys))
    }
}
