//! OAuth 2's code flow with PKCE (RFC 6749 and 7636), and OpenID Connect's ID token.

use std::sync::Arc;
use std::time::Instant;

use anyhow::{Result, bail, ensure};
use base64::prelude::{BASE64_STANDARD, BASE64_URL_SAFE_NO_PAD, Engine};
use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use ureq::Agent;
use ureq::tls::{Certificate, RootCerts, TlsConfig};
use url::{Url, form_urlencoded};

use super::link::{LONGEST_TRUST_SECONDS, PATIENCE, Unreachable, is_loopback};
use super::visitor::{Name, Visitor};
use crate::access::Secret;
use crate::model::error::refused;
use crate::model::limits::PROVIDER_ANSWER_BYTES;
use crate::system;

/// How far the provider's clock may be behind this one.
const CLOCK_SKEW_SECONDS: i64 = 60;

type Object = Map<String, Json>;

/// Each is a claim's name, or a path such as `/realm_access/roles`.
pub struct Claims {
    pub id: String,
    pub display_name: Option<String>,
    pub groups: Option<String>,
    pub name_format: String,
}

pub struct Provider {
    pub id: String,
    pub icon: String,
    pub authorization_url: Url,
    pub token_url: Url,
    pub user_url: Option<Url>,
    pub client: String,
    pub secret: Option<Secret>,
    pub return_parameter: String,
    pub issuer: Option<String>,
    pub claims: Claims,
    pub agent: Agent,
}

/// What a provider has given for one user. It stays on the server.
#[derive(Clone, Deserialize, Serialize)]
pub struct Grant {
    pub provider: String,
    pub access_token: String,
    refresh_token: Option<String>,
    /// In milliseconds since 1970.
    expires: i64,
    /// The ID token's claims that `UserDataUrl` has never given.
    identified: Option<Object>,
    /// Those, with what `UserDataUrl` gives laid over them.
    pub claims: Object,
}

impl Grant {
    pub fn has_expired(&self) -> bool {
        self.expires <= jiff::Timestamp::now().as_millisecond()
    }
}

/// It follows no redirect, since that could carry the client's secret elsewhere.
pub fn agent(roots: &crate::system::tls::Certificates) -> Agent {
    let roots = roots.iter().map(|der| Certificate::from_der(der).to_owned()).collect();
    let tls = TlsConfig::builder()
        .root_certs(RootCerts::Specific(Arc::new(roots)))
        .unversioned_rustls_crypto_provider(system::tls::provider());
    let config = Agent::config_builder().tls_config(tls.build()).max_redirects(0).max_idle_connections(0);
    config.http_status_as_error(false).user_agent("pputil").accept("application/json").build().new_agent()
}

pub fn new_verifier() -> Result<String> {
    Ok(BASE64_URL_SAFE_NO_PAD.encode(system::random::<32>()?))
}

fn claim<'c>(claims: &'c Object, name: &str) -> Option<&'c Json> {
    let by_path = || {
        let (first, rest) = name.strip_prefix('/').map(|path| path.split_at(path.find('/').unwrap_or(path.len())))?;
        claims.get(first)?.pointer(rest)
    };
    claims.get(name).or_else(by_path)
}

fn scalar(value: &Json) -> Option<String> {
    value.as_str().map(str::to_owned).or_else(|| value.as_number().map(ToString::to_string))
}

/// Only the error's code is taken, since its description may repeat what was sent.
fn error_code(answer: &Object) -> Option<String> {
    let code = answer.get("error")?.as_str()?;
    Some(code.chars().filter(|c| c.is_ascii_alphanumeric() || *c == '_').take(40).collect())
}

impl Provider {
    pub fn authorization_address(&self, state: &str, verifier: &str, return_address: &str) -> String {
        let challenge = BASE64_URL_SAFE_NO_PAD.encode(ring::digest::digest(&ring::digest::SHA256, verifier.as_bytes()));
        let own = [
            ("state", state),
            ("code_challenge", &challenge),
            ("code_challenge_method", "S256"),
            (&self.return_parameter, return_address),
        ];
        let given = self.authorization_url.query_pairs().filter(|(name, _)| own.iter().all(|own| own.0 != name));
        let is_given = |name: &str| self.authorization_url.query_pairs().any(|given| given.0 == name);
        let usual = [("response_type", "code"), ("client_id", &self.client)];
        let mut url = self.authorization_url.clone();
        url.query_pairs_mut()
            .clear()
            .extend_pairs(given)
            .extend_pairs(usual.into_iter().filter(|usual| !is_given(usual.0)))
            .extend_pairs(own);
        url.into()
    }

    pub fn redeem(&self, code: &str, verifier: &str, return_address: &str) -> Result<Grant> {
        let form = [
            ("grant_type", "authorization_code"),
            ("code", code),
            ("code_verifier", verifier),
            (&self.return_parameter, return_address),
        ];
        self.grant(&form, None)
    }

    pub fn refresh(&self, old: &Grant) -> Result<Grant> {
        let token = old.refresh_token.as_deref().ok_or_else(|| refused("the provider gave no refresh token"))?;
        self.grant(&[("grant_type", "refresh_token"), ("refresh_token", token)], Some(old))
    }

    pub fn visitor(&self, grant: &Grant) -> Result<Visitor> {
        let lacking = || refused(format!("the provider gave no claim {}", self.claims.id));
        let id =
            claim(&grant.claims, &self.claims.id).and_then(scalar).filter(|id| !id.is_empty()).ok_or_else(lacking)?;
        let is_unverified = grant.claims.get("email_verified").is_some_and(|flag| flag == false || flag == "false");
        ensure!(
            !is_unverified || self.claims.id.trim_start_matches('/') != "email",
            refused("the provider has not verified the address")
        );
        let groups = self.claims.groups.as_ref().map(|name| match claim(&grant.claims, name) {
            Some(Json::Array(list)) => list.iter().filter_map(scalar).collect(),
            Some(Json::String(list)) => list.split([',', ';']).map(|name| name.trim().to_owned()).collect(),
            _ => Vec::new(),
        });
        let name = self.claims.name_format.replacen("%s", &id, 1);
        Ok(Visitor { name: Name::Claimed { provider: self.id.clone(), name }, groups })
    }

    pub fn display_name(&self, grant: &Grant) -> Option<String> {
        claim(&grant.claims, self.claims.display_name.as_ref()?).and_then(scalar)
    }

    fn fault(&self, what: impl std::fmt::Display) -> Unreachable {
        Unreachable(format!("the provider {}: {what}", self.id))
    }

    fn grant(&self, form: &[(&str, &str)], old: Option<&Grant>) -> Result<Grant> {
        let (deadline, asked) = (Instant::now() + PATIENCE, jiff::Timestamp::now().as_millisecond());
        let answer = self.tokens(form, deadline)?;
        let text = |name: &str| answer.get(name).and_then(Json::as_str).filter(|text| !text.is_empty());
        let access_token = text("access_token").ok_or_else(|| self.fault("it gave no access_token"))?;
        let is_bearer = text("token_type").is_none_or(|kind| kind.eq_ignore_ascii_case("Bearer"));
        ensure!(is_bearer, self.fault("its token is no bearer token"));
        let identified = text("id_token").map(|token| self.id_claims(token)).transpose()?;
        let described = self.user_url.as_ref().map(|url| self.user_claims(url, access_token, deadline)).transpose()?;
        let subjects = [identified.as_ref(), described.as_ref(), old.map(|old| &old.claims)];
        let subjects = Vec::from_iter(subjects.into_iter().flatten().filter_map(|claims| claims.get("sub")));
        ensure!(subjects.windows(2).all(|pair| pair[0] == pair[1]), refused("the provider names two different users"));
        // A refresh need not bring an ID token, and then the last one still speaks.
        let mut identified = identified.or_else(|| old?.identified.clone());
        ensure!(
            identified.is_some() || described.is_some(),
            self.fault("it gave no id_token: ask for the scope openid, or set UserDataUrl")
        );
        // If the provider later leaves such a claim out, the old token must not bring it back.
        if let Some((identified, described)) = identified.as_mut().zip(described.as_ref()) {
            identified.retain(|name, _| !described.contains_key(name));
        }
        let claims = identified.clone().into_iter().chain(described).flatten().collect();
        let seconds = answer.get("expires_in").and_then(scalar).and_then(|text| text.parse::<f64>().ok());
        Ok(Grant {
            provider: self.id.clone(),
            access_token: access_token.to_owned(),
            refresh_token: text("refresh_token").map(str::to_owned).or_else(|| old?.refresh_token.clone()),
            expires: asked
                .saturating_add(seconds.map_or(LONGEST_TRUST_SECONDS * 1000, |seconds| (seconds * 1000.0) as i64)),
            identified,
            claims,
        })
    }

    /// Every provider should take the secret in a header, and some take it only in the body.
    fn tokens(&self, form: &[(&str, &str)], deadline: Instant) -> Result<Object> {
        let secret = self.secret.as_ref().map(|secret| String::from_utf8_lossy(secret.expose()));
        let post = |in_header: Option<&str>, in_body: Option<&str>| {
            let mut request = self.limited(self.agent.post(self.token_url.as_str()), &self.token_url, deadline);
            let mut form = form.to_vec();
            match in_header {
                Some(secret) => {
                    let pair = [&self.client, secret]
                        .map(|part| String::from_iter(form_urlencoded::byte_serialize(part.as_bytes())));
                    request =
                        request.header("Authorization", format!("Basic {}", BASE64_STANDARD.encode(pair.join(":"))));
                }
                None => form.push(("client_id", &self.client)),
            }
            form.extend(in_body.map(|secret| ("client_secret", secret)));
            self.answer(request.send_form(form))
        };
        let is_about_client = |(status, answer): &(u16, Object)| {
            *status == 401 || error_code(answer).is_some_and(|code| code == "invalid_client")
        };
        let mut answer = post(secret.as_deref(), None)?;
        if secret.is_some() && is_about_client(&answer) {
            answer = post(None, secret.as_deref())?;
        }
        ensure!(!is_about_client(&answer), self.fault("it does not take ConsumerKey and its secret"));
        match (answer.0, error_code(&answer.1)) {
            (200, None) => Ok(answer.1),
            (200 | 400..=403, code) => bail!(refused(format!("the provider says {}", code.as_deref().unwrap_or("no")))),
            (status, _) => bail!(self.fault(format!("RequestTokenUrl answers with the status {status}"))),
        }
    }

    fn user_claims(&self, url: &Url, token: &str, deadline: Instant) -> Result<Object> {
        let request = self.limited(self.agent.get(url.as_str()), url, deadline);
        match self.answer(request.header("Authorization", format!("Bearer {token}")).call())? {
            (200, claims) => Ok(claims),
            (401 | 403, _) => bail!(refused("the provider does not take its own token")),
            (status, _) => bail!(self.fault(format!("UserDataUrl answers with the status {status}"))),
        }
    }

    /// What is sent to loopback has no TLS, and so must not go by a proxy.
    fn limited<B>(&self, request: ureq::RequestBuilder<B>, url: &Url, deadline: Instant) -> ureq::RequestBuilder<B> {
        let proxy = self.agent.config().proxy().filter(|_| !is_loopback(url)).cloned();
        request.config().proxy(proxy).timeout_global(Some(deadline.saturating_duration_since(Instant::now()))).build()
    }

    fn answer(&self, response: Result<ureq::http::Response<ureq::Body>, ureq::Error>) -> Result<(u16, Object)> {
        let mut response = response.map_err(|error| self.fault(error))?;
        let body = response.body_mut().with_config().limit(PROVIDER_ANSWER_BYTES as u64).read_to_vec();
        match (response.status().as_u16(), serde_json::from_slice(&body.map_err(|error| self.fault(error))?)) {
            (200, Err(_)) => bail!(self.fault("its answer is no JSON object")),
            (status, object) => Ok((status, object.unwrap_or_default())),
        }
    }

    /// The token came straight from the provider, so the link vouches for it in its signature's place (OpenID Connect Core, 3.1.3.7).
    fn id_claims(&self, token: &str) -> Result<Object> {
        let part = |nth: usize| {
            let bytes = BASE64_URL_SAFE_NO_PAD.decode(token.split('.').nth(nth)?.trim_end_matches('=')).ok()?;
            serde_json::from_slice::<Object>(&bytes).ok()
        };
        let claims = part(0).and(part(1)).ok_or_else(|| self.fault("its id_token cannot be read"))?;
        let is_client = |name: &Json| *name == *self.client;
        let is_audience = match claims.get("aud") {
            Some(Json::Array(names)) => names.iter().any(is_client),
            name => name.is_some_and(is_client),
        };
        ensure!(is_audience && claims.get("azp").is_none_or(is_client), refused("the ID token is for another client"));
        let is_own = self.issuer.as_ref().is_none_or(|issuer| claims.get("iss").is_some_and(|named| named == issuer));
        ensure!(is_own, refused("the ID token is another issuer's"));
        let earliest = (system::now().as_second() - CLOCK_SKEW_SECONDS) as f64;
        let is_valid = claims.get("exp").and_then(Json::as_f64).is_some_and(|end| end > earliest);
        ensure!(is_valid, refused("the ID token has expired"));
        Ok(claims)
    }
}
