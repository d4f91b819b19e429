//! `OpenMetabase` with each of its ways, and the check of every later request.

mod access;
mod attempt;
mod connections;
mod credentials;
mod definition;
mod domain;
mod handler;
pub mod oauth;
mod throttle;

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use axum::http::header;
use base64::prelude::{BASE64_STANDARD, Engine};
use serde_json::{Value as Json, json};

use self::attempt::{Attempt, Way};
use self::credentials::Credentials;
use self::domain::Vouched;
use super::argument::text;
use super::error::Refusal;
use super::shelf::{Kind, new_secret};
use super::standing::Standing;
use super::{Answer, Call, Server};
use crate::access::logon::{self, Proof};
use crate::access::tokens;
use crate::model::Named;
use crate::model::error::refused;
use crate::model::structure::validate_name;
use crate::store::accounts::Group;
use crate::store::{FORMAT_VERSION, Repository};
use crate::system;

pub use self::access::{Asker, require_reader};
pub use self::attempt::NOTE_PATIENCE;
pub use self::throttle::Throttle;

const CODE_LIFE: Duration = Duration::from_mins(1);
/// The platform's number for the locale that a repository has by default: none.
const NO_LOCALE: &str = "0";

/// Stands before a refusal that is the handler's.
#[derive(Debug)]
struct Veto;

impl std::fmt::Display for Veto {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str("the handler refused it")
    }
}

pub fn verifier_code(server: &Server, repository: &Repository) -> Result<Json> {
    let (code, cookie) = (system::random::<32>()?, new_secret::<24>()?);
    server.shelf(repository).add(Kind::VerifierCode, &cookie, &code, CODE_LIFE)?;
    Ok(json!({"verifierCode": BASE64_STANDARD.encode(code), "cookie": cookie}))
}

pub fn close(server: &Server, repository: &Repository, argument: &Json) -> Result<Json> {
    let moniker = text(&argument["tMb"]["id"]);
    let is_closed = access::is_guests(server, &moniker) || connections::close(server, repository, &moniker)?;
    ensure!(is_closed, Refusal::no_connection("there is no such connection"));
    Ok(json!("1"))
}

pub async fn open(server: &Arc<Server>, call: Call) -> Result<Answer, Refusal> {
    if !call.argument.is_object() {
        return Err(Refusal::bad("OpenMetabase takes an object with tDef and tCreds"));
    }
    definition::require_served(&server.settings, &call.argument)?;
    let credentials = Credentials::of(&call.argument["tCreds"], &call.headers, &server.settings.ways);
    let way = match credentials {
        Credentials::Awaited => {
            let refusal = Refusal::logon_since("send a Kerberos ticket, or a user and a password");
            return Err(refusal.with_header(header::WWW_AUTHENTICATE, "Negotiate"));
        }
        Credentials::Password { .. } => Way::Password,
        Credentials::Signature { .. } => Way::Signature,
        Credentials::OAuth { .. } => Way::OAuth,
        Credentials::Ticket(_) => Way::Ticket,
        Credentials::Token(_) => Way::Token,
        Credentials::Guest => Way::Guest,
        Credentials::Other => Way::Other,
    };
    let mut attempt = Attempt::new((call.peer, credentials.claim(&server.settings.ways)), way);
    server.throttle.wait(&attempt.claimant).await?;
    // Another system is asked first, so that waiting for it takes no turn from the other ways.
    let vouched = match &credentials {
        Credentials::Password { user, password } => domain::by_password(server, &mut attempt, user, password).await,
        Credentials::Ticket(token) => domain::by_ticket(server, &mut attempt, token).await.map(Some),
        _ => Ok(None),
    };
    let turn = server.password_checks.wait().await?;
    let work = move |server: &Server, repository: &Repository| {
        let header = vouched.as_ref().ok().and_then(|vouched| vouched.as_ref()?.answer.clone());
        let judged = match repository.has_users()? {
            true => vouched.and_then(|vouched| judge(server, repository, &credentials, vouched, &mut attempt)),
            false => Ok(Standing {
                user: text(&call.argument["tCreds"]["user"]["id"])
                    .chars()
                    .take(crate::model::limits::NAME_CHARS)
                    .collect(),
                ..Standing::default()
            }),
        };
        drop(turn);
        let standing = admit(server, repository, &mut attempt, &credentials, judged)?;
        let opened = connections::open(server, repository, standing, &text(&call.argument["tArg"]["sessCookie"]))?;
        let result = json!({
            "id": opened.moniker, "sessKey": opened.key.to_string(), "sessCookie": opened.cookie,
            "version": FORMAT_VERSION.to_string(), "defLocale": NO_LOCALE, "driver": repository.driver().name(),
        });
        Ok(Answer { result, header: header.map(|token| (header::WWW_AUTHENTICATE, token)) })
    };
    server.with_repository(work).await
}

/// The handler has the last word on credentials that hold.
fn admit(
    server: &Server,
    repository: &Repository,
    attempt: &mut Attempt,
    credentials: &Credentials,
    judged: Result<Standing>,
) -> Result<Standing> {
    let admitted = judged.and_then(|standing| {
        (attempt.user, attempt.is_audited) = (Some(standing.user.clone()), false);
        let password = if let Credentials::Password { password, .. } = credentials { Some(password) } else { None };
        handler::ask(server, repository, attempt, &standing, password).map(|()| standing)
    });
    let standing = admitted.map_err(|error| attempt.fail(server, repository, error))?;
    server.throttle.note(&attempt.claimant, true);
    Ok(standing)
}

fn judge(
    server: &Server,
    repository: &Repository,
    credentials: &Credentials,
    vouched: Option<Vouched>,
    attempt: &mut Attempt,
) -> Result<Standing> {
    if let Some(Vouched { visitor, ends, .. }) = vouched {
        attempt.groups.clone_from(&visitor.groups);
        return Ok(Standing { ends: Some(ends), ..Standing::of_visitor(visitor.admit(repository)?) });
    }
    match credentials {
        Credentials::Password { user, password } => {
            // Read before the check, so that a password changed meanwhile ends the connection.
            let known = repository.user(user)?;
            repository.set_wait(NOTE_PATIENCE)?;
            attempt.is_audited = true;
            logon::by_password(repository, user, password)?;
            Ok(Standing::of(&known.ok_or_else(|| refused("the user was just added"))?))
        }
        Credentials::Signature { user, verifier } => by_signature(server, repository, user, verifier, attempt),
        Credentials::OAuth { handle, provider_key } => {
            oauth::by_handle(server, repository, attempt, handle, provider_key)
        }
        Credentials::Token(token) => {
            let user = tokens::bearer(repository, token)?.ok_or_else(|| refused("Authorization has no valid token"))?;
            Ok(Standing { token: Some(token.clone()), ..Standing::of(&user) })
        }
        Credentials::Guest => {
            let guest = server.settings.ways.guest.as_ref().map(|guest| guest.user(repository)).transpose()?.flatten();
            Ok(Standing::of(&guest.ok_or_else(|| refused("there is no guest"))?))
        }
        Credentials::Ticket(_) | Credentials::Awaited | Credentials::Other => {
            bail!(refused("this server takes no credentials of that kind"))
        }
    }
}

fn by_signature(
    server: &Server,
    repository: &Repository,
    user: &str,
    verifier: &Json,
    attempt: &mut Attempt,
) -> Result<Standing> {
    attempt.user = Some(user.to_owned());
    let account = |name: &str| anyhow::Ok(repository.user(name)?.ok_or_else(|| refused("mbUser is no user"))?);
    // The code is spent whatever comes of it.
    let challenge: Option<[u8; 32]> = server.shelf(repository).take(Kind::VerifierCode, &text(&verifier["cookie"]))?;
    let challenge = challenge.ok_or_else(|| refused("the code is unknown, spent or older than a minute"))?;
    let signature = BASE64_STANDARD.decode(text(&verifier["signature"]).replace(char::is_whitespace, ""));
    let signature = signature.map_err(|_| refused("the signature is not Base64"))?;
    let (connecting_as, role) = (account(&text(&verifier["mbUser"]["id"]))?, text(&verifier["role"]["id"]));
    let role = if role.is_empty() {
        Group::Users
    } else {
        Group::from_name(&role).map_err(|_| refused("the role is no group"))?
    };
    ensure!(validate_name(user).is_ok(), refused("the user's name cannot be one"));
    let proof = Proof { certificate: &text(&verifier["certificate"]), challenge: &challenge, signature: &signature };
    attempt.is_audited = true;
    let identity = logon::by_signature(repository, user, &proof, role)?;
    Ok(Standing {
        certificate: identity.certificate,
        ..Standing::of(&account(&identity.name)?).through(&connecting_as)
    })
}
