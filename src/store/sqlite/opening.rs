//! Opens a database file, also for an account that may only read it.

use std::io::Read;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;

use anyhow::{Result, bail};
use rusqlite::{Connection, OpenFlags};

use crate::model::error::failed;
use crate::system::files::{self, beside, folder_of};

/// SQLite counts its memory under one global lock, which costs every bound text and every thread of the server.
#[expect(unsafe_code, reason = "rusqlite has no safe call for this setting")]
fn stop_counting_memory() {
    static DONE: std::sync::Once = std::sync::Once::new();
    // SAFETY: the option takes one int. It runs once, before this process's first connection; later, SQLite refuses it harmlessly.
    DONE.call_once(|| unsafe {
        rusqlite::ffi::sqlite3_config(rusqlite::ffi::SQLITE_CONFIG_MEMSTATUS, 0);
    });
}

pub fn connect(path: &Path) -> Result<Connection> {
    stop_counting_memory();
    // An absolute path cannot be taken for a URI, and without CREATE a mistyped one makes no file.
    let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    Ok(Connection::open_with_flags(std::path::absolute(path)?, flags)?)
}

/// An unnamed file that goes with its connection.
pub fn temporary() -> Result<Connection> {
    stop_counting_memory();
    Ok(Connection::open("")?)
}

type Stamp = Option<(u64, SystemTime)>;

/// The files that are read with no lock, each as it was when it was opened.
static UNLOCKED: Mutex<Vec<(PathBuf, Stamp)>> = Mutex::new(Vec::new());

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().and_then(|file| Some((file.len(), file.modified().ok()?)))
}

/// To read a file with a write-ahead log, SQLite makes `-wal` and `-shm`. An account that cannot write may be unable
/// to, or would leave them to lock the owner out. So where nobody has the file open, it is read as it lies.
pub fn open(path: &Path) -> Result<Connection> {
    let is_idle_log = || {
        let mut header = [0; 20];
        let read = std::fs::File::open(path).and_then(|mut file| file.read_exact(&mut header));
        read.is_ok() && header[18] == 2 && !beside(path, "-wal").exists()
    };
    if (files::is_writable(path) && files::is_writable(folder_of(path))) || !is_idle_log() {
        return connect(path);
    }
    stop_counting_memory();
    let mut unlocked = UNLOCKED.lock().unwrap_or_else(PoisonError::into_inner);
    unlocked.retain(|(known, _)| known != path);
    unlocked.push((path.to_owned(), stamp(path)));
    let escape = |byte: &u8| {
        if byte.is_ascii_alphanumeric() || b"/.".contains(byte) {
            char::from(*byte).to_string()
        } else {
            format!("%{byte:02X}")
        }
    };
    let uri = format!("file:{}?immutable=1", String::from_iter(path.as_os_str().as_encoded_bytes().iter().map(escape)));
    let flags = OpenFlags::SQLITE_OPEN_READ_ONLY | OpenFlags::SQLITE_OPEN_URI | OpenFlags::SQLITE_OPEN_NO_MUTEX;
    Ok(Connection::open_with_flags(uri, flags)?)
}

/// Fails if a file that was read with no lock has been written meanwhile.
pub fn verify_unlocked_reads() -> Result<()> {
    let unlocked = UNLOCKED.lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((path, _)) = unlocked.iter().find(|(path, opened)| stamp(path) != *opened) {
        let message =
            format!("{} was written while this account read it, so the result may mix two states", path.display());
        bail!(failed(message).hint("try again"));
    }
    Ok(())
}
