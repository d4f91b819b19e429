//! `GetOAuthSettings`, `CreateOAuthState` and `GetOAuthToken`, and the standing that a provider's grant gives.

use std::sync::Arc;
use std::time::Duration;

use anyhow::{Result, ensure};
use axum::http::header;
use serde::{Deserialize, Serialize};
use serde_json::{Value as Json, json};

use super::attempt::{Attempt, Way};
use super::credentials::OAUTH_CLAIM;
use crate::access::outside::oauth::{Grant, Provider, new_verifier};
use crate::model::error::refused;
use crate::serve::argument::{limit, number, text};
use crate::serve::error::Refusal;
use crate::serve::headers::cookie_values;
use crate::serve::shelf::{Kind, new_secret};
use crate::serve::standing::Standing;
use crate::serve::ways::Ways;
use crate::serve::{Answer, Call, Server};
use crate::store::Repository;

/// Of a state, and of the handle to a grant.
const LIFE: Duration = Duration::from_mins(5);

/// A logon that has gone to its provider.
#[derive(Deserialize, Serialize)]
struct Pending {
    provider: String,
    return_address: String,
    verifier: String,
}

fn provider<'w>(ways: &'w Ways, key: &Json) -> Result<&'w Provider, Refusal> {
    let key = number(key, "svcKey")?.and_then(|key| usize::try_from(key).ok());
    key.and_then(|key| ways.providers.get(key))
        .ok_or_else(|| Refusal::bad("svcKey names no provider; GetOAuthSettings lists them"))
}

pub fn settings(ways: &Ways, argument: &Json) -> Result<Json, Refusal> {
    let key = &argument["tArg"]["svcKey"];
    let only = (limit(key, "svcKey", u64::MAX)? != u64::MAX).then(|| provider(ways, key)).transpose()?;
    let listed =
        ways.providers.iter().enumerate().filter(|(_, provider)| only.is_none_or(|only| only.id == provider.id));
    let entry = |(key, provider): (usize, &Provider)| json!({"id": provider.id, "key": key.to_string(), "authUrl": "", "icon": provider.icon});
    Ok(json!({"settings": {"it": listed.map(entry).collect::<Json>()}}))
}

fn return_address(server: &Server, field: &Json) -> String {
    Some(text(field)).filter(|address| !address.is_empty()).unwrap_or_else(|| format!("{}/", server.origins.url))
}

/// It is named after its state, so that two tabs can log on at once.
fn cookie(server: &Server, state: &str, value: &str, life: Duration, return_address: &str) -> String {
    let is_secure = server.settings.tls.is_some() || return_address.starts_with("https:");
    let reach = match (is_secure, server.origins.names_others()) {
        (true, true) => "Secure; SameSite=None",
        (true, false) => "Secure; SameSite=Lax",
        (false, _) => "SameSite=Lax",
    };
    let name = String::from_iter(state.chars().filter(char::is_ascii_hexdigit).take(8));
    format!("pputil_state_{name}={value}; Max-Age={}; Path=/; HttpOnly; {reach}", life.as_secs())
}

pub fn create_state(server: &Server, repository: &Repository, argument: &Json) -> Result<Answer> {
    const LONGEST_ADDRESS: usize = 2000;
    let (ways, address) = (&server.settings.ways, return_address(server, &argument["tArg"]["redirectUri"]));
    let provider = provider(ways, &argument["tArg"]["svcKey"])?;
    ensure!(
        address.len() <= LONGEST_ADDRESS && server.origins.takes_return_address(&address),
        Refusal::bad("redirectUri is not at this server's own address, nor at an origin of --allow-origin")
    );
    let (state, verifier) = (new_secret::<16>()?.to_uppercase(), new_verifier()?);
    // The state is seen in addresses, so the cookie has more than that.
    let secret = if ways.is_state_check_off { state.clone() } else { format!("{state}.{}", new_secret::<16>()?) };
    let result = json!({"authUrl": provider.authorization_address(&state, &verifier, &address)});
    let cookie = cookie(server, &state, &secret, LIFE, &address);
    let pending = Pending { provider: provider.id.clone(), return_address: address, verifier };
    server.shelf(repository).add(Kind::OAuthState, &secret, &pending, LIFE)?;
    Ok(Answer { result, header: Some((header::SET_COOKIE, cookie)) })
}

/// One provider may forward its user to another, to be given that one's code (RFC 9207).
fn may_have_issued(ways: &Ways, provider: &Provider, issuer: &str) -> bool {
    let is_anothers = || ways.providers.iter().any(|other| other.issuer.as_deref() == Some(issuer));
    issuer.is_empty() || provider.issuer.as_deref().map_or_else(|| !is_anothers(), |own| own == issuer)
}

async fn redeem(server: &Arc<Server>, call: &Call, address: &str) -> Result<Grant> {
    let (ways, given) = (&server.settings.ways, &call.argument["tArg"]);
    let provider = provider(ways, &given["svcKey"])?;
    let (id, state, code) = (&provider.id, text(&given["state"]), text(&given["loginCode"]));
    let is_its_cookie = |value: &&str| value.split_once('.').is_some_and(|(own, _)| own == state);
    let secret =
        if ways.is_state_check_off { Some(state.as_str()) } else { cookie_values(&call.headers).find(is_its_cookie) };
    let secret = secret.ok_or_else(|| refused("the state came without its cookie"))?.to_owned();
    let pending =
        server.with_repository(move |server, repository| server.shelf(repository).take(Kind::OAuthState, &secret));
    let pending: Pending =
        pending.await?.ok_or_else(|| refused("the state is unknown, spent or older than 5 minutes"))?;
    ensure!(pending.provider == *id, refused("the state is another provider's"));
    ensure!(pending.return_address == address, refused("applicationUrl is not the state's redirectUri"));
    ensure!(may_have_issued(ways, provider, &text(&given["iss"])), refused("the code is another issuer's"));
    ensure!(!code.is_empty(), refused("loginCode is empty"));
    let gone = || refused("the provider is gone");
    let _turn = crate::serve::turns::outside_turn(ways.provider_named(id).ok_or_else(gone)?.1).await?;
    let server = Arc::clone(server);
    tokio::task::spawn_blocking(move || {
        let (provider, _) = server.settings.ways.provider_named(&pending.provider).ok_or_else(gone)?;
        provider.redeem(&code, &pending.verifier, &pending.return_address)
    })
    .await?
}

pub async fn token(server: &Arc<Server>, call: Call) -> Result<Answer, Refusal> {
    let (given, attempt) = (&call.argument["tArg"], Attempt::new((call.peer, OAUTH_CLAIM.to_owned()), Way::OAuth));
    provider(&server.settings.ways, &given["svcKey"])?;
    server.throttle.wait(&attempt.claimant).await?;
    let address = return_address(server, &given["applicationUrl"]);
    let (grant, spent) =
        (redeem(server, &call, &address).await, cookie(server, &text(&given["state"]), "", Duration::ZERO, &address));
    server
        .with_repository(move |server, repository| {
            let (grant, handle) =
                (grant.map_err(|error| attempt.fail(server, repository, error))?, new_secret::<24>()?);
            server.shelf(repository).add(Kind::OAuthGrant, &handle, &grant, LIFE)?;
            Ok(Answer { result: json!({"oauth_token": handle}), header: Some((header::SET_COOKIE, spent)) })
        })
        .await
}

/// The handle is spent whatever comes of it.
pub fn by_handle(
    server: &Server,
    repository: &Repository,
    attempt: &mut Attempt,
    handle: &str,
    key: &str,
) -> Result<Standing> {
    let grant: Option<Grant> = server.shelf(repository).take(Kind::OAuthGrant, handle)?;
    let grant = grant.ok_or_else(|| refused("the oauth_token is unknown, spent or older than 5 minutes"))?;
    let provider = provider(&server.settings.ways, &key.into()).ok().filter(|provider| provider.id == grant.provider);
    standing(repository, provider.ok_or_else(|| refused("the oauth_token is another provider's"))?, grant, attempt)
}

pub fn standing(repository: &Repository, provider: &Provider, grant: Grant, attempt: &mut Attempt) -> Result<Standing> {
    let visitor = provider.visitor(&grant)?;
    (attempt.user, attempt.groups) = (Some(visitor.name.whole()), visitor.groups.clone());
    let display_name = provider.display_name(&grant);
    Ok(Standing { display_name, grant: Some(grant), ..Standing::of_visitor(visitor.admit(repository)?) })
}
