//! Logons by a directory's password, and by a Kerberos ticket.

use std::sync::Arc;

use anyhow::{Result, ensure};
use base64::prelude::{BASE64_STANDARD, Engine};

use super::attempt::{Attempt, Way};
use crate::access::Secret;
use crate::access::outside::LONGEST_TRUST_SECONDS;
use crate::access::outside::directory;
use crate::access::outside::kerberos::{self, Accepted, Keytab, REPLAY_WINDOW};
use crate::access::outside::{Name, Visitor};
use crate::model::error::refused;
use crate::serve::Server;
use crate::serve::shelf::{Kind, Shelf};
use crate::serve::turns::outside_turn;
use crate::store::Repository;
use crate::system;

pub struct Vouched {
    pub visitor: Visitor,
    pub ends: i64,
    /// For `WWW-Authenticate`.
    pub answer: Option<String>,
}

/// None where the name is no directory's, or is one of the repository's own users.
pub async fn by_password(
    server: &Arc<Server>,
    attempt: &mut Attempt,
    user: &str,
    password: &Secret,
) -> Result<Option<Vouched>> {
    let (ways, own) = (&server.settings.ways, user.to_owned());
    let Some((directory, name)) = directory::of_user(&ways.directories, user) else { return Ok(None) };
    if server.with_repository(move |_, repository| repository.user(&own)).await?.is_some() {
        return Ok(None);
    }
    (attempt.way, attempt.user) = (Way::Directory, Some(format!("{}\\{name}", directory.name)));
    let _turn = outside_turn(ways.turns_of(directory)).await?;
    // Those who queued before the failures were counted must not all get their guess.
    server.throttle.wait(&attempt.claimant).await?;
    let visitor = directory.by_password(name, password).await?;
    Ok(Some(Vouched { visitor, ends: system::now().as_second() + LONGEST_TRUST_SECONDS, answer: None }))
}

fn accept_once(server: &Server, repository: &Repository, token: &str) -> Result<Accepted> {
    ensure!(server.settings.ways.takes_tickets, refused("this repository has no domain logon"));
    let token = BASE64_STANDARD.decode(token).map_err(|_| refused("the token is not Base64"))?;
    let (accepted, shelf) = (kerberos::accept(&Keytab::load()?, &token)?, server.shelf(repository));
    // The server before this one took what it remembered with it.
    let is_known = matches!(shelf, Shelf::Database(_)) || accepted.made >= server.started;
    ensure!(is_known, refused("the request is older than this server, by the client's clock"));
    ensure!(
        shelf.add(Kind::SpentTicket, &accepted.fingerprint, &(), REPLAY_WINDOW)?,
        refused("the request is a replay")
    );
    Ok(accepted)
}

/// Where the realm has a directory, the user must be in that too.
pub async fn by_ticket(server: &Arc<Server>, attempt: &mut Attempt, token: &str) -> Result<Vouched> {
    let (ways, token) = (&server.settings.ways, token.to_owned());
    let Accepted { name, realm, is_local, ends, answer, .. } =
        server.with_repository(move |server, repository| Ok(accept_once(server, repository, &token))).await??;
    attempt.user = Some(format!("{realm}\\{name}"));
    let visitor = match directory::named(&ways.directories, &realm) {
        Some(directory) => {
            let _turn = outside_turn(ways.turns_of(directory)).await?;
            directory.look_up(&name).await?
        }
        None => {
            ensure!(is_local, refused("the user's realm is neither the service's nor a domain of the settings"));
            Visitor {
                name: Name::InDomain { domain: realm, aliases: Vec::new(), name, minds_case: true },
                groups: None,
            }
        }
    };
    Ok(Vouched { visitor, ends, answer: answer.map(|token| format!("Negotiate {}", BASE64_STANDARD.encode(token))) })
}
