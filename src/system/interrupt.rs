//! Ctrl-C and SIGTERM. SQLite rolls an open transaction back by itself, so only temporary files need care.

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};

static LITTER: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

static IS_DEFERRED: AtomicBool = AtomicBool::new(false);
static IS_PENDING: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From here on a signal only sets a flag, so that the work can be taken back in order.
pub fn defer() {
    IS_DEFERRED.store(true, Ordering::SeqCst);
    for signal in [signal_hook::consts::SIGINT, signal_hook::consts::SIGTERM] {
        let _ = signal_hook::flag::register(signal, Arc::clone(&IS_PENDING));
    }
}

pub fn is_pending() -> bool {
    IS_PENDING.load(Ordering::SeqCst)
}

fn litter() -> MutexGuard<'static, Vec<PathBuf>> {
    LITTER.lock().unwrap_or_else(PoisonError::into_inner)
}

/// While this lives, a signal that ends the process removes the file or folder first.
pub struct Litter(PathBuf);

impl Litter {
    pub fn new(path: &Path) -> Self {
        watch();
        litter().push(path.to_owned());
        Self(path.to_owned())
    }
}

impl Drop for Litter {
    fn drop(&mut self) {
        litter().retain(|path| *path != self.0);
    }
}

fn watch() {
    static WATCHING: Once = Once::new();
    WATCHING.call_once(|| {
        #[cfg(unix)]
        if let Ok(mut signals) =
            signal_hook::iterator::Signals::new([signal_hook::consts::SIGINT, signal_hook::consts::SIGTERM])
        {
            std::thread::spawn(move || {
                for signal in signals.forever().filter(|_| !IS_DEFERRED.load(Ordering::SeqCst)) {
                    litter()
                        .iter()
                        .for_each(|path| drop(std::fs::remove_file(path).or_else(|_| std::fs::remove_dir_all(path))));
                    let _ = signal_hook::low_level::emulate_default_handler(signal);
                }
            });
        }
    });
}
