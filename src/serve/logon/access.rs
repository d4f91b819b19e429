//! Whose a request is, by the moniker or the token that it carries.

use std::net::IpAddr;

use anyhow::{Result, ensure};
use axum::extract::FromRequestParts;
use axum::http::request::Parts;
use axum::http::{HeaderMap, StatusCode};

use super::attempt::{Attempt, Way};
use super::connections;
use super::credentials::Credentials;
use crate::access::tokens;
use crate::model::structure::validate_name;
use crate::model::text::same_name;
use crate::serve::Server;
use crate::serve::error::{Code, Refusal};
use crate::serve::headers::authorization;
use crate::serve::listener::Peer;
use crate::serve::standing::{Rights, Standing};
use crate::store::Repository;

pub struct Asker {
    pub peer: IpAddr,
    pub headers: HeaderMap,
}

impl<S: Sync> FromRequestParts<S> for Asker {
    type Rejection = Refusal;

    async fn from_request_parts(parts: &mut Parts, _: &S) -> Result<Self, Refusal> {
        let Peer(peer) = *parts.extensions.get().ok_or_else(Refusal::busy)?;
        Ok(Self { peer, headers: parts.headers.clone() })
    }
}

/// Whether it is `REPO!Guest!M`, which needs no logon.
pub fn is_guests(server: &Server, moniker: &str) -> bool {
    let id = moniker.strip_suffix("!Guest!M").filter(|_| server.settings.ways.guest.is_some());
    id.is_some_and(|id| server.settings.ids.iter().any(|own| same_name(own, id)))
}

pub fn require_reader(standing: &Standing) -> Result<(), Refusal> {
    match standing.rights {
        Rights::Auditor => Err(Refusal::new(StatusCode::FORBIDDEN, "auditors may read no rows").coded(Code::NoRights)),
        Rights::Unasked | Rights::Reader => Ok(()),
    }
}

impl Asker {
    /// Each use of the guest's moniker is a logon, which the handler may refuse.
    pub fn by_moniker(&self, server: &Server, repository: &Repository, moniker: &str) -> Result<Option<Standing>> {
        if !is_guests(server, moniker) {
            return connections::find(server, repository, moniker, self.peer);
        }
        let mut attempt = Attempt::new((self.peer, String::new()), Way::Guest);
        tokio::runtime::Handle::current().block_on(server.throttle.wait(&attempt.claimant))?;
        let judged = super::judge(server, repository, &Credentials::Guest, None, &mut attempt);
        super::admit(server, repository, &mut attempt, &Credentials::Guest, judged).map(Some)
    }

    /// By `Authorization: Bearer`. A repository with no users asks nobody.
    pub fn standing(&self, server: &Server, repository: &Repository) -> Result<Standing> {
        let found = match authorization(&self.headers, "Bearer") {
            None => None,
            Some(text) => match tokens::bearer(repository, &text)? {
                Some(user) => Some(Standing::of(&user)),
                None => self.by_moniker(server, repository, &text)?,
            },
        };
        let missing =
            Refusal::no_connection("log on with OpenMetabase, and send its id, or a token, as Authorization: Bearer");
        ensure!(found.is_some() || !repository.has_users()?, missing);
        Ok(found.unwrap_or_default())
    }

    /// Refuses an auditor too, and notes the request's device.
    pub fn authorize(&self, server: &Server, repository: &Repository) -> Result<()> {
        let standing = self.standing(server, repository)?;
        require_reader(&standing)?;
        if let Some(device) = crate::serve::headers::header(&self.headers, "x-device-id") {
            let refusal = Refusal::bad("X-Device-Id is empty, or longer than the limit of 255 characters");
            ensure!(validate_name(&device).is_ok(), refusal);
            server.unless_busy(repository, || repository.note_device(&standing.user, &device))?;
        }
        Ok(())
    }
}
