//! `OpenMetabase`, `CloseMetabase` and `GetVerifierCode`, and the check of each later request.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, bail, ensure};
use axum::Extension;
use axum::body::Body;
use axum::extract::State;
use axum::http::{HeaderMap, StatusCode, header};
use axum::response::Response;
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use serde_json::{Value as Json, json};

use super::connections::Standing;
use super::error::{Refusal, json_response};
use super::listener::{Peer, READ_PATIENCE};
use super::{Server, Shared};
use crate::access::Secret;
use crate::access::logon::{self, Proof};
use crate::access::tokens;
use crate::model::Named;
use crate::model::limits::NAME_CHARS;
use crate::model::structure::validate_name;
use crate::model::text::same_name;
use crate::store::Repository;
use crate::store::accounts::Group;
use crate::store::accounts::User;

const BODY_BYTES: usize = 64 << 10;
/// What a request notes in the file is not worth keeping it waiting behind a night's update.
const NOTE_PATIENCE: Duration = Duration::from_millis(200);

fn text(json: &Json) -> &str {
    json.as_str().unwrap_or_default()
}

pub async fn operation(
    State(server): Shared,
    Extension(peer): Extension<Peer>,
    body: Body,
) -> Result<Response, Refusal> {
    let read = tokio::time::timeout(READ_PATIENCE, axum::body::to_bytes(body, BODY_BYTES)).await;
    let bytes = read.map_err(|_| {
        Refusal::new(StatusCode::REQUEST_TIMEOUT, "the body did not arrive within the limit of 10 seconds")
    })?;
    let bytes = bytes
        .map_err(|_| Refusal::new(StatusCode::PAYLOAD_TOO_LARGE, "the body is larger than the limit of 64 KiB"))?;
    let request: serde_json::Map<String, Json> =
        serde_json::from_slice(&bytes).map_err(|_| Refusal::bad("the body is not a JSON object"))?;
    let Ok([(name, argument)]) = <[_; 1]>::try_from(Vec::from_iter(request)) else {
        return Err(Refusal::bad("the body must name one operation"));
    };
    let result = match name.as_str() {
        "OpenMetabase" => open(&server, peer, argument).await?,
        "CloseMetabase" if server.connections.close(text(&argument["tMb"]["id"])) => json!("1"),
        "CloseMetabase" => return Err(Refusal::new(StatusCode::UNAUTHORIZED, "there is no such connection")),
        "GetVerifierCode" => {
            let (code, cookie) = server.connections.new_code().map_err(|error| server.refusal(error))?;
            json!({"verifierCode": BASE64_STANDARD.encode(code), "cookie": cookie})
        }
        _ => return Err(Refusal::bad("the operations are OpenMetabase, CloseMetabase and GetVerifierCode")),
    };
    Ok(json_response(StatusCode::OK, &json!({format!("{name}Result"): result})))
}

async fn open(server: &Arc<Server>, Peer(peer): Peer, argument: Json) -> Result<Json, Refusal> {
    let (credentials, id) = (&argument["tCreds"], text(&argument["tDef"]["id"]));
    if !argument.is_object() {
        return Err(Refusal::bad("OpenMetabase takes an object with tDef and tCreds"));
    }
    if !id.is_empty() && !server.settings.ids.iter().any(|own| same_name(own, id)) {
        return Err(Refusal::new(StatusCode::UNAUTHORIZED, "logon refused: this server has no repository of that id"));
    }
    let claimant = if credentials["verifier"].is_object() { &credentials["verifier"] } else { credentials };
    let user: String = text(&claimant["user"]["id"]).chars().take(NAME_CHARS + 1).collect();
    tokio::time::sleep(server.connections.turn(peer, &user)?).await;
    let place = tokio::time::timeout(READ_PATIENCE, server.logons.acquire()).await.map_err(|_| Refusal::BUSY)?;
    let opened = server.with_repository(move |server, repository| {
        let standing = judge(server, repository, &user, &argument["tCreds"]);
        server.connections.note_attempt(peer, &user, standing.is_ok());
        server.connections.open(standing?, text(&argument["tArg"]["sessCookie"]))
    });
    let connection = opened.await?;
    drop(place);
    Ok(
        json!({"id": connection.moniker, "sessKey": connection.key.to_string(), "sessCookie": connection.cookie, "version": crate::store::FORMAT_VERSION.to_string()}),
    )
}

fn judge(server: &Server, repository: &Repository, user: &str, credentials: &Json) -> Result<Standing> {
    if !repository.has_users()? {
        return Ok(Standing { user: user.to_owned(), accounts: Vec::new(), certificate: None });
    }
    let account = |name: &str| repository.user(name)?.ok_or(anyhow::Error::from(Refusal::LOGON));
    let (verifier, password) = (&credentials["verifier"], text(&credentials["pass"]));
    if verifier.is_object() {
        // The code is spent whatever comes of it.
        let challenge = server.connections.take_code(text(&verifier["cookie"])).ok_or(Refusal::LOGON)?;
        let signature = BASE64_STANDARD
            .decode(text(&verifier["signature"]).replace(char::is_whitespace, ""))
            .map_err(|_| Refusal::LOGON)?;
        let (connecting_as, role) = (account(text(&verifier["mbUser"]["id"]))?, text(&verifier["role"]["id"]));
        let role = if role.is_empty() { Group::Users } else { Group::from_name(role).map_err(|_| Refusal::LOGON)? };
        ensure!(validate_name(user).is_ok(), Refusal::LOGON);
        let identity = logon::by_signature(
            repository,
            user,
            &Proof { certificate: text(&verifier["certificate"]), challenge: &challenge, signature: &signature },
            role,
        )?;
        return Ok(Standing {
            accounts: vec![account(&identity.name)?, connecting_as],
            user: identity.name,
            certificate: identity.certificate,
        });
    }
    // Read before the check, so that a password changed meanwhile ends the connection.
    let guest = server
        .settings
        .guest
        .as_deref()
        .filter(|guest| password.is_empty() && (user.is_empty() || same_name(user, guest)));
    let known = repository.user(guest.unwrap_or(user))?;
    if guest.is_none() {
        repository.set_wait(NOTE_PATIENCE)?;
        logon::by_password(repository, user, &Secret::new(password))?;
    }
    let known = known.ok_or(Refusal::LOGON)?;
    Ok(Standing { user: known.name.clone(), accounts: vec![known], certificate: None })
}

/// Refuses a request that has neither a valid token nor a live connection, and an auditor's. Notes its device.
pub fn authorize(server: &Server, repository: &Repository, headers: &HeaderMap) -> Result<()> {
    let bearer = headers.get(header::AUTHORIZATION).and_then(|value| value.to_str().ok()?.split_once(' '));
    let moniker =
        bearer.filter(|(scheme, _)| scheme.eq_ignore_ascii_case("Bearer")).map_or("", |(_, moniker)| moniker.trim());
    let of_token = |user: User| Standing { user: user.name.clone(), accounts: vec![user], certificate: None };
    let standing = tokens::bearer(repository, moniker)?.map(of_token).or_else(|| server.connections.touch(moniker));
    if repository.has_users()? && !standing.as_ref().map_or(Ok(false), |standing| still_holds(repository, standing))? {
        server.connections.close(moniker);
        bail!(Refusal::new(
            StatusCode::UNAUTHORIZED,
            "log on with OpenMetabase, and send its id, or a token, as Authorization: Bearer"
        ));
    }
    let is_auditor = standing.iter().flat_map(|standing| &standing.accounts).any(|user| user.group == Group::Auditors);
    ensure!(!is_auditor, Refusal::new(StatusCode::FORBIDDEN, "auditors may read no rows"));
    if let Some(device) = headers.get("x-device-id") {
        let device = String::from_utf8_lossy(device.as_bytes());
        ensure!(
            validate_name(&device).is_ok(),
            Refusal::bad("X-Device-Id is empty, or longer than the limit of 255 characters")
        );
        // If the file is busy, the device's next request records it.
        repository.set_wait(NOTE_PATIENCE)?;
        let _ = repository.note_device(standing.as_ref().map_or("", |standing| &standing.user), &device);
        repository.set_wait(server.settings.wait)?;
    }
    Ok(())
}

fn still_holds(repository: &Repository, standing: &Standing) -> Result<bool> {
    let mut holds = !standing.accounts.is_empty();
    for account in &standing.accounts {
        holds &= repository.user(&account.name)?.as_ref() == Some(account);
    }
    let is_saved = |id: &String| repository.certificates().map(|all| all.iter().any(|saved| saved.id == *id));
    Ok(holds && standing.certificate.as_ref().map_or(Ok(true), is_saved)?)
}
