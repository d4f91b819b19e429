//! The spinner for long work.

use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::sync::{Mutex, PoisonError};
use std::thread::JoinHandle;
use std::time::Duration;

use indicatif::{ProgressBar, ProgressStyle};

use crate::model::progress;

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(300);

static BAR: Mutex<Option<ProgressBar>> = Mutex::new(None);

pub struct Shown(Option<(Sender<()>, JoinHandle<()>)>);

pub fn show(activity: &'static str) -> Shown {
    progress::restart();
    let (stop, stopped) = channel();
    let drawer = std::thread::spawn(move || {
        let mut pause = PATIENCE;
        while stopped.recv_timeout(pause) == Err(RecvTimeoutError::Timeout) {
            let style = ProgressStyle::with_template("{spinner} {msg}: {human_pos} rows, {elapsed}")
                .unwrap_or_else(|_| ProgressStyle::default_spinner());
            let mut bar = BAR.lock().unwrap_or_else(PoisonError::into_inner);
            let bar = bar.get_or_insert_with(|| ProgressBar::no_length().with_style(style).with_message(activity));
            bar.set_position(progress::rows());
            bar.tick();
            pause = PATIENCE / 3;
        }
        BAR.lock().unwrap_or_else(PoisonError::into_inner).take().inspect(ProgressBar::finish_and_clear);
    });
    Shown(Some((stop, drawer)))
}

impl Drop for Shown {
    fn drop(&mut self) {
        if let Some((stop, drawer)) = self.0.take() {
            drop(stop);
            let _ = drawer.join();
        }
    }
}

/// Takes the spinner off the screen while `print` runs.
pub fn suspend(print: impl FnOnce()) {
    match &*BAR.lock().unwrap_or_else(PoisonError::into_inner) {
        Some(bar) => bar.suspend(print),
        None => print(),
    }
}
