//! Bounds how many requests do one kind of work at once.

use std::sync::Arc;
use std::time::Duration;

use tokio::sync::{OwnedSemaphorePermit, Semaphore, SemaphorePermit};
use tokio::time::timeout;

use super::error::Refusal;

pub struct Turns {
    places: Arc<Semaphore>,
    patience: Duration,
}

impl Turns {
    pub fn new(at_once: usize, patience_seconds: u64) -> Self {
        Self { places: Arc::new(Semaphore::new(at_once)), patience: Duration::from_secs(patience_seconds) }
    }

    pub async fn wait(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        let place = timeout(self.patience, Arc::clone(&self.places).acquire_owned()).await;
        place.ok().and_then(Result::ok).ok_or_else(Refusal::busy)
    }

    /// On a thread that may block.
    pub fn wait_here(&self) -> Result<OwnedSemaphorePermit, Refusal> {
        tokio::runtime::Handle::current().block_on(self.wait())
    }
}

pub async fn outside_turn(places: &Semaphore) -> Result<SemaphorePermit<'_>, Refusal> {
    timeout(Duration::from_secs(3), places.acquire()).await.ok().and_then(Result::ok).ok_or_else(Refusal::busy)
}
