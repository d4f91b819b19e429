//! Opens, finds and closes connections, and keeps a provider's tokens fresh.

use std::net::IpAddr;
use std::time::{Duration, Instant};

use anyhow::{Result, ensure};
use serde::{Deserialize, Serialize};

use super::attempt::{Attempt, Way};
use super::oauth;
use crate::access::outside::oauth::Grant;
use crate::model::error::refused;
use crate::serve::Server;
use crate::serve::error::Refusal;
use crate::serve::shelf::{Kind, new_secret};
use crate::serve::standing::Standing;
use crate::store::Repository;
use crate::system;

/// Longer than a provider may take.
const REFRESH_PATIENCE: Duration = Duration::from_secs(15);

#[derive(Deserialize, Serialize)]
pub struct Connection {
    pub moniker: String,
    pub cookie: String,
    pub key: u32,
    pub standing: Standing,
}

impl Connection {
    fn expired_grant(&self) -> Option<&Grant> {
        self.standing.grant.as_ref().filter(|grant| grant.has_expired())
    }
}

/// A cookie brings its connection back only to the same user.
pub fn open(server: &Server, repository: &Repository, standing: Standing, cookie: &str) -> Result<Connection> {
    let (shelf, idle) = (server.shelf(repository), server.settings.idle);
    let moniker: Option<String> = shelf.renew(Kind::Cookie, cookie, Duration::MAX)?;
    let known =
        moniker.map(|moniker| shelf.renew::<Connection>(Kind::Connection, &moniker, idle)).transpose()?.flatten();
    if let Some(known) = known.filter(|known| known.standing.is_same_user(&standing)) {
        let connection = Connection { standing, ..known };
        return shelf.replace(Kind::Connection, &connection.moniker, &connection).map(|()| connection);
    }
    let (moniker, cookie) = (format!("{}!M", new_secret::<24>()?), new_secret::<24>()?);
    let connection = Connection { moniker, cookie, key: u32::from_le_bytes(system::random()?) >> 1, standing };
    shelf.add(Kind::Connection, &connection.moniker, &connection, idle)?;
    // It leads only to the connection, which has its own end.
    shelf.add(Kind::Cookie, &connection.cookie, &connection.moniker, Duration::MAX)?;
    Ok(connection)
}

pub fn close(server: &Server, repository: &Repository, moniker: &str) -> Result<bool> {
    let shelf = server.shelf(repository);
    let Some(closed) = shelf.take::<Connection>(Kind::Connection, moniker)? else { return Ok(false) };
    shelf.take::<String>(Kind::Cookie, &closed.cookie).map(|_| true)
}

/// None once it has ended, for whatever reason.
pub fn find(server: &Server, repository: &Repository, moniker: &str, peer: IpAddr) -> Result<Option<Standing>> {
    let (shelf, asked) = (server.shelf(repository), Instant::now());
    let read = || shelf.renew::<Connection>(Kind::Connection, moniker, server.settings.idle);
    let mut found = read()?;
    // A refresh token is often good only once, so one request uses it and the others wait.
    while let Some(stale) = found.as_ref().and_then(Connection::expired_grant).map(|grant| grant.access_token.clone()) {
        if shelf.add(Kind::Refreshing, moniker, &(), REFRESH_PATIENCE)? {
            let refreshed = read().and_then(|now| now.map(|now| refresh(server, repository, now, peer)).transpose());
            shelf.take::<()>(Kind::Refreshing, moniker)?;
            found = refreshed?.flatten();
            break;
        }
        ensure!(asked.elapsed() < REFRESH_PATIENCE, Refusal::busy());
        std::thread::sleep(Duration::from_millis(50));
        found = read()?;
        if found.as_ref().and_then(|now| now.standing.grant.as_ref()).is_none_or(|grant| grant.access_token != stale) {
            break;
        }
    }
    match found {
        Some(connection) if connection.standing.still_holds(repository)? => Ok(Some(connection.standing)),
        Some(_) => close(server, repository, moniker).map(|_| None),
        None => Ok(None),
    }
}

/// The provider's claims are judged anew. If that or the refresh fails, the connection ends.
fn refresh(server: &Server, repository: &Repository, old: Connection, peer: IpAddr) -> Result<Option<Connection>> {
    let Some(grant) = old.expired_grant() else { return Ok(Some(old)) };
    let mut attempt =
        Attempt { user: Some(old.standing.user.clone()), ..Attempt::new((peer, "\0refresh".to_owned()), Way::OAuth) };
    let standing = match server.settings.ways.provider_named(&grant.provider) {
        Some((provider, turns)) => {
            let _turn = turns.try_acquire().map_err(|_| Refusal::busy())?;
            provider.refresh(grant).and_then(|grant| oauth::standing(repository, provider, grant, &mut attempt))
        }
        None => Err(refused("this server does not have the provider").into()),
    };
    let is_same = |new: &Standing| new.user == old.standing.user && new.accounts == old.standing.accounts;
    match standing.and_then(|new| if is_same(&new) { Ok(new) } else { Err(refused("the user has changed").into()) }) {
        Ok(standing) => {
            let connection = Connection { standing, ..old };
            server
                .shelf(repository)
                .replace(Kind::Connection, &connection.moniker, &connection)
                .map(|()| Some(connection))
        }
        Err(error) => {
            attempt.fail(server, repository, error);
            repository.set_wait(server.settings.wait)?;
            close(server, repository, &old.moniker).map(|_| None)
        }
    }
}
