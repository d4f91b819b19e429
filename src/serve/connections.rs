//! What the server remembers: who is logged on, the codes that it gave out, and who keeps failing.

use std::collections::HashMap;
use std::net::IpAddr;
use std::sync::{Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use axum::http::StatusCode;

use super::error::Refusal;
use crate::model::text::{fold, hex};
use crate::store::accounts::User;
use crate::system;

/// Of connections, of pending codes, and of failing clients.
const MOST: usize = 10_000;
const CODE_LIFE: Duration = Duration::from_mins(1);
const FREE_ATTEMPTS: u32 = 3;
const FAILURE_MEMORY: Duration = Duration::from_mins(15);
const LONGEST_DELAY: Duration = Duration::from_secs(5);

#[derive(Clone, PartialEq)]
pub struct Standing {
    pub user: String,
    /// The users, as they were at logon, that the connection lasts no longer than.
    pub accounts: Vec<User>,
    pub certificate: Option<String>,
}

#[derive(Clone)]
pub struct Connection {
    pub moniker: String,
    pub cookie: String,
    pub key: u64,
    pub standing: Standing,
    last_used: Instant,
}

struct Attempts {
    count: u32,
    next_allowed: Instant,
}

#[derive(Default)]
struct Memory {
    connections: HashMap<String, Connection>,
    opened: u64,
    codes: HashMap<String, ([u8; 32], Instant)>,
    attempts: HashMap<(IpAddr, String), Attempts>,
}

pub struct Connections {
    idle: Duration,
    memory: Mutex<Memory>,
}

fn token() -> Result<String> {
    Ok(hex(&system::random::<24>()?))
}

impl Connections {
    pub fn new(idle: Duration) -> Self {
        Self { idle, memory: Mutex::default() }
    }

    fn memory(&self) -> MutexGuard<'_, Memory> {
        self.memory.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// A cookie brings its connection back only to the same user.
    pub fn open(&self, standing: Standing, cookie: &str) -> Result<Connection> {
        let mut memory = self.memory();
        memory.connections.retain(|_, connection| connection.last_used.elapsed() < self.idle);
        if let Some(known) =
            memory.connections.values_mut().find(|known| known.cookie == cookie && known.standing == standing)
        {
            known.last_used = Instant::now();
            return Ok(known.clone());
        }
        ensure!(memory.connections.len() < MOST, Refusal::BUSY);
        memory.opened += 1;
        let connection = Connection {
            moniker: format!("{}!M", token()?),
            cookie: token()?,
            key: memory.opened,
            standing,
            last_used: Instant::now(),
        };
        memory.connections.insert(connection.moniker.clone(), connection.clone());
        Ok(connection)
    }

    pub fn touch(&self, moniker: &str) -> Option<Standing> {
        let mut memory = self.memory();
        let connection =
            memory.connections.get_mut(moniker).filter(|connection| connection.last_used.elapsed() < self.idle)?;
        connection.last_used = Instant::now();
        Some(connection.standing.clone())
    }

    pub fn close(&self, moniker: &str) -> bool {
        self.memory().connections.remove(moniker).is_some()
    }

    /// The code and its cookie. At the limit the oldest goes, so that asking for codes locks nobody out.
    pub fn new_code(&self) -> Result<([u8; 32], String)> {
        let (code, cookie, mut memory) = (system::random()?, token()?, self.memory());
        if memory.codes.len() >= MOST {
            let oldest = memory.codes.values().map(|known| known.1).min();
            memory.codes.retain(|_, known| known.1.elapsed() < CODE_LIFE && Some(known.1) != oldest);
        }
        memory.codes.insert(cookie.clone(), (code, Instant::now()));
        Ok((code, cookie))
    }

    pub fn take_code(&self, cookie: &str) -> Option<[u8; 32]> {
        self.memory().codes.remove(cookie).filter(|known| known.1.elapsed() < CODE_LIFE).map(|known| known.0)
    }

    /// How long this attempt must wait. After the free failures each takes a later turn, so guessing at once gains nothing.
    pub fn turn(&self, peer: IpAddr, user: &str) -> Result<Duration, Refusal> {
        let (mut memory, now) = (self.memory(), Instant::now());
        let failing = memory
            .attempts
            .get_mut(&(peer, fold(user)))
            .filter(|known| known.count >= FREE_ATTEMPTS && known.next_allowed.elapsed() < FAILURE_MEMORY);
        let Some(attempts) = failing else { return Ok(Duration::ZERO) };
        let pause = Duration::from_millis(250 << (attempts.count - FREE_ATTEMPTS).min(5)).min(LONGEST_DELAY);
        let turn = attempts.next_allowed.max(now) + pause;
        if turn > now + 2 * LONGEST_DELAY {
            return Err(Refusal::new(StatusCode::TOO_MANY_REQUESTS, "too many failed logons; try again later"));
        }
        attempts.next_allowed = turn;
        Ok(turn - now)
    }

    pub fn note_attempt(&self, peer: IpAddr, user: &str, succeeded: bool) {
        let mut memory = self.memory();
        if succeeded {
            memory.attempts.remove(&(peer, fold(user)));
            return;
        }
        if memory.attempts.len() >= MOST {
            let fewest = memory.attempts.values().map(|known| known.count).min();
            memory.attempts.retain(|_, known| Some(known.count) != fewest);
        }
        memory
            .attempts
            .entry((peer, fold(user)))
            .or_insert(Attempts { count: 0, next_allowed: Instant::now() })
            .count += 1;
    }
}
