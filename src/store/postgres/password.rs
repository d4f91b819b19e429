//! The database's password, where libpq would look for it.

use super::address::{Address, variable};
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::files;
use std::path::PathBuf;
use zeroize::Zeroizing;

type Password = Zeroizing<Vec<u8>>;

/// With where it came from.
pub fn find(address: &Address) -> Option<(Password, &'static str)> {
    let given = address.password.clone().map(|password| (password, "the password that was given or saved"));
    given
        .or_else(|| variable("PGPASSWORD").map(|password| (Zeroizing::new(password.into_bytes()), "PGPASSWORD")))
        .or_else(|| from_file(address).map(|password| (password, "the password file")))
}

fn file() -> Option<PathBuf> {
    let usual = if cfg!(windows) {
        dirs::config_dir()?.join("postgresql/pgpass.conf")
    } else {
        dirs::home_dir()?.join(".pgpass")
    };
    Some(variable("PGPASSFILE").map_or(usual, PathBuf::from))
}

/// A password file that others can read, which is not used.
pub fn exposed_file() -> Option<PathBuf> {
    #[cfg(unix)]
    return file()
        .filter(|file| file.metadata().is_ok_and(|file| std::os::unix::fs::MetadataExt::mode(&file) & 0o077 != 0));
    #[cfg(not(unix))]
    return None;
}

fn from_file(address: &Address) -> Option<Password> {
    let text = Zeroizing::new(files::read(&file().filter(|_| exposed_file().is_none())?, KEY_FILE_BYTES).ok()?);
    // libpq takes `localhost` for the socket's usual folder, which differs between its builds.
    line_for(&text, address, &address.host)
        .or_else(|| address.host.starts_with('/').then(|| line_for(&text, address, "localhost"))?)
}

fn line_for(text: &[u8], address: &Address, host: &str) -> Option<Password> {
    let wanted = [host, &address.port.to_string(), &address.database, &address.user];
    text.split(|&byte| byte == b'\n').filter(|line| !line.starts_with(b"#")).find_map(|line| {
        let mut fields = fields(line.strip_suffix(b"\r").unwrap_or(line));
        let fits = fields.len() > 4
            && fields.iter().zip(wanted).all(|(field, wanted)| **field == *b"*" || **field == *wanted.as_bytes());
        fits.then(|| fields.swap_remove(4))
    })
}

/// Between colons. A backslash takes the next character as it is.
fn fields(line: &[u8]) -> Vec<Password> {
    let (mut fields, mut field, mut bytes) = (Vec::new(), Password::default(), line.iter());
    while let Some(&byte) = bytes.next() {
        match byte {
            b':' => fields.push(std::mem::take(&mut field)),
            b'\\' => field.push(*bytes.next().unwrap_or(&byte)),
            _ => field.push(byte),
        }
    }
    fields.push(field);
    fields
}
