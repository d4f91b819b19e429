//! Signals, and the deadline of a run. SQLite rolls an open transaction back by itself, so only temporary files need care.

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Mutex, MutexGuard, Once, PoisonError};
use std::time::Instant;

use signal_hook::consts::{SIGINT, SIGTERM};

static LITTER: Mutex<Vec<PathBuf>> = Mutex::new(Vec::new());

static IS_DEFERRED: AtomicBool = AtomicBool::new(false);
static IS_PENDING: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

static DEADLINE: Mutex<Option<Instant>> = Mutex::new(None);
static IS_STOPPABLE: AtomicBool = AtomicBool::new(false);

/// The signals that ask a program to end, but for those that it was started to ignore, as by `nohup`.
fn ending_signals() -> Vec<i32> {
    #[cfg(unix)]
    return Vec::from_iter(
        [SIGINT, SIGTERM, libc::SIGHUP, libc::SIGQUIT]
            .into_iter()
            .filter(|&signal| signal != libc::SIGHUP || !is_ignored(signal)),
    );
    #[cfg(not(unix))]
    return vec![SIGINT, SIGTERM];
}

#[cfg(unix)]
#[expect(unsafe_code, reason = "no kept crate reads a signal's disposition without changing it")]
fn is_ignored(signal: i32) -> bool {
    let mut action = std::mem::MaybeUninit::<libc::sigaction>::zeroed();
    // SAFETY: with no new action, the call only fills in `action`, for which all zeros are valid too.
    unsafe {
        libc::sigaction(signal, std::ptr::null(), action.as_mut_ptr());
        action.assume_init().sa_sigaction == libc::SIG_IGN
    }
}

/// From here on a signal only sets a flag, so that the work can be taken back in order.
pub fn defer() {
    IS_DEFERRED.store(true, Ordering::SeqCst);
    for signal in ending_signals() {
        let _ = signal_hook::flag::register(signal, Arc::clone(&IS_PENDING));
    }
}

pub enum Stop {
    Signal,
    Deadline,
}

/// While this lives, a deferred signal or the deadline stops the work. A rollback has none, and so is never stopped.
pub struct Stoppable(());

impl Stoppable {
    pub fn until(deadline: Option<Instant>) -> Self {
        *DEADLINE.lock().unwrap_or_else(PoisonError::into_inner) = deadline;
        IS_STOPPABLE.store(true, Ordering::SeqCst);
        Self(())
    }
}

impl Drop for Stoppable {
    fn drop(&mut self) {
        IS_STOPPABLE.store(false, Ordering::SeqCst);
    }
}

thread_local! {
    static THREAD_DEADLINE: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// While this lives, the deadline stops this thread's work, and no other's.
pub struct ThreadDeadline(());

impl ThreadDeadline {
    pub fn at(deadline: Instant) -> Self {
        THREAD_DEADLINE.set(Some(deadline));
        Self(())
    }
}

impl Drop for ThreadDeadline {
    fn drop(&mut self) {
        THREAD_DEADLINE.set(None);
    }
}

pub fn reason_to_stop() -> Option<Stop> {
    let is_late = || DEADLINE.lock().unwrap_or_else(PoisonError::into_inner).is_some_and(|end| Instant::now() >= end);
    match () {
        () if THREAD_DEADLINE.get().is_some_and(|end| Instant::now() >= end) => Some(Stop::Deadline),
        () if !IS_STOPPABLE.load(Ordering::SeqCst) => None,
        () if IS_PENDING.load(Ordering::SeqCst) => Some(Stop::Signal),
        () => is_late().then_some(Stop::Deadline),
    }
}

pub fn must_stop() -> bool {
    reason_to_stop().is_some()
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
        if let Ok(mut signals) = signal_hook::iterator::Signals::new(ending_signals()) {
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
