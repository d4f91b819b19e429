//! Slows down a client that keeps failing to log on under one name.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use axum::http::{StatusCode, header};

use crate::serve::error::Refusal;

const MOST_CLIENTS: usize = 10_000;
const FREE_ATTEMPTS: u32 = 3;
const FAILURE_MEMORY: Duration = Duration::from_mins(15);
const LONGEST_DELAY: Duration = Duration::from_secs(5);

/// An address, and one spelling of the name that it tries.
pub type Claimant = (IpAddr, String);

struct Attempts {
    count: u32,
    next_allowed: Instant,
}

#[derive(Default)]
pub struct Throttle(Mutex<HashMap<Claimant, Attempts>>);

impl Throttle {
    fn attempts(&self) -> MutexGuard<'_, HashMap<Claimant, Attempts>> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// After the free failures each attempt takes a later turn, so guessing at once gains nothing.
    pub async fn wait(&self, claimant: &Claimant) -> Result<(), Refusal> {
        tokio::time::sleep(self.turn(claimant)?).await;
        Ok(())
    }

    fn turn(&self, claimant: &Claimant) -> Result<Duration, Refusal> {
        let (mut all, now) = (self.attempts(), Instant::now());
        let failing = all
            .get_mut(claimant)
            .filter(|known| known.count >= FREE_ATTEMPTS && known.next_allowed.elapsed() < FAILURE_MEMORY);
        let Some(attempts) = failing else { return Ok(Duration::ZERO) };
        let pause = Duration::from_millis(250 << (attempts.count - FREE_ATTEMPTS).min(5)).min(LONGEST_DELAY);
        let turn = attempts.next_allowed.max(now) + pause;
        if turn > now + 2 * LONGEST_DELAY {
            let refusal = Refusal::new(StatusCode::TOO_MANY_REQUESTS, "too many failed logons; try again later");
            return Err(refusal.with_header(header::RETRY_AFTER, LONGEST_DELAY.as_secs().to_string()));
        }
        attempts.next_allowed = turn;
        Ok(turn - now)
    }

    pub fn note(&self, claimant: &Claimant, has_succeeded: bool) {
        let (mut all, now) = (self.attempts(), Instant::now());
        if has_succeeded {
            all.remove(claimant);
            return;
        }
        if all.len() >= MOST_CLIENTS {
            let fewest = all.values().map(|known| known.count).min();
            all.retain(|_, known| Some(known.count) != fewest);
        }
        let attempts = all.entry(claimant.clone()).or_insert(Attempts { count: 0, next_allowed: now });
        let earlier = if attempts.next_allowed.elapsed() < FAILURE_MEMORY { attempts.count } else { 0 };
        *attempts = Attempts { count: earlier.saturating_add(1), next_allowed: attempts.next_allowed.max(now) };
    }
}
