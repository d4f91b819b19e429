//! Users, logon, certificates, keys and the secret store.

pub mod certificate;
pub mod identity;
pub mod key_file;
pub mod keys;
pub mod logon;
mod master_key;
pub mod outside;
pub mod pem;
pub mod scope;
pub mod sealed;
pub mod signing;
pub mod slot;
pub mod tokens;
pub mod trust;
pub mod users;
pub mod vault;

use zeroize::Zeroizing;

/// Wiped when dropped. It has neither `Debug` nor `Display`, so it cannot be printed by accident.
#[derive(Clone, PartialEq)]
pub struct Secret(Zeroizing<Vec<u8>>);

impl Secret {
    pub fn new(bytes: impl Into<Vec<u8>>) -> Self {
        Self(Zeroizing::new(bytes.into()))
    }

    /// The first line of a file or pipe. Only its ending goes, and a byte-order mark: spaces are part of a password.
    pub fn from_line(text: &[u8]) -> Self {
        let line = text.split(|&byte| byte == b'\n').next().unwrap_or_default();
        let line = line.strip_prefix("\u{feff}".as_bytes()).unwrap_or(line);
        Self::new(line.strip_suffix(b"\r").unwrap_or(line))
    }

    pub fn from_variable(name: &str) -> Option<Self> {
        std::env::var_os(name).filter(|value| !value.is_empty()).map(|value| Self::new(value.into_encoded_bytes()))
    }

    pub fn from_file(path: &std::path::Path) -> anyhow::Result<Self> {
        let bytes = Zeroizing::new(crate::system::files::read(path, crate::model::limits::KEY_FILE_BYTES)?);
        // PowerShell's `>` writes UTF-16.
        Ok(match encoding_rs::Encoding::for_bom(&bytes) {
            Some((encoding, _)) => Self::from_line(Zeroizing::new(encoding.decode(&bytes).0.into_owned()).as_bytes()),
            None => Self::from_line(&bytes),
        })
    }

    pub fn expose(&self) -> &[u8] {
        &self.0
    }
}
