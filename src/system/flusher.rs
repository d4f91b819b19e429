//! Sends a growing file to the disk while it is written, so that the sync at its end has little left to wait for.

use std::collections::BTreeMap;
use std::fs::File;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::sync::{Arc, Mutex};
use std::thread::JoinHandle;
use std::time::Duration;

const PAUSE: Duration = Duration::from_millis(8);

/// Its thread ends when it is dropped.
pub struct Flusher {
    stop: Sender<()>,
    thread: JoinHandle<io::Result<()>>,
}

impl Flusher {
    /// None where the file cannot be opened. It must be one that this process holds no lock on: closing it would drop that.
    pub fn start(path: &Path) -> Option<Self> {
        Self::of(Arc::new(File::options().write(true).open(path).ok()?))
    }

    /// For a file that this process has locked, which therefore stays open until the process ends.
    pub fn start_beside_locks(path: &Path) -> Option<Self> {
        static OPEN: Mutex<BTreeMap<PathBuf, Arc<File>>> = Mutex::new(BTreeMap::new());
        let mut open = OPEN.lock().ok()?;
        if !open.contains_key(path) {
            open.insert(path.to_owned(), Arc::new(File::open(path).ok()?));
        }
        Self::of(Arc::clone(&open[path]))
    }

    fn of(file: Arc<File>) -> Option<Self> {
        let (stop, stopped) = channel();
        let thread = std::thread::Builder::new().spawn(move || {
            while stopped.recv_timeout(PAUSE) == Err(RecvTimeoutError::Timeout) {
                file.sync_data()?;
            }
            Ok(())
        });
        Some(Self { stop, thread: thread.ok()? })
    }

    /// Some systems report a failed write only to the first sync after it, so an error here must stop the commit.
    pub fn finish(self) -> io::Result<()> {
        drop(self.stop);
        self.thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
    }
}
