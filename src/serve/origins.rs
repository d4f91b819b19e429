//! Which web pages may read the answers (CORS), and which a provider may send its user back to.

use std::net::SocketAddr;

use anyhow::{Context, Result};
use axum::http::{HeaderMap, HeaderValue, header};
use url::Url;

const EXPOSED: &str = "Content-Version, Content-Range, ETag, Last-Modified";
const ALLOWED: &str = "Accept-Language, Authorization, Cache-Control, Content-Type, Get-PPBI-Time, If-Match, \
    If-Modified-Since, If-None-Match, If-Range, If-Unmodified-Since, SOAPAction, X-Delta, X-Device-Id, X-Range";

/// A scheme, a host and a port, as a browser writes them.
#[derive(Clone, PartialEq)]
pub struct Origin(String);

impl std::str::FromStr for Origin {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let is_bare = |url: &Url| url.path() == "/" && url.query().is_none() && !text.contains('*');
        let origin = Url::parse(text).ok().filter(is_bare).and_then(|url| Self::of(&url));
        origin.context("write one origin, with no path and no *, as https://app.example.com")
    }
}

impl Origin {
    fn of(url: &Url) -> Option<Self> {
        let is_plain = url.username().is_empty() && url.password().is_none() && url.fragment().is_none();
        (is_plain && ["http", "https"].contains(&url.scheme())).then(|| Self(url.origin().ascii_serialization()))
    }
}

pub struct Origins {
    /// By the address that is listened on. A request's `Host` is the client's to choose, and does not count.
    own: Vec<Origin>,
    allowed: Vec<Origin>,
    pub url: String,
}

impl Origins {
    pub fn new(address: SocketAddr, has_tls: bool, allowed: Vec<Origin>) -> Self {
        let scheme = if has_tls { "https" } else { "http" };
        let is_local = address.ip().is_loopback() || address.ip().is_unspecified();
        let hosts = is_local.then(|| format!("localhost:{}", address.port())).into_iter().chain([address.to_string()]);
        let own = hosts.filter_map(|host| format!("{scheme}://{host}").parse().ok()).collect();
        Self { own, allowed, url: format!("{scheme}://{address}") }
    }

    /// The origin that a request's `Host` means, if that is one which the server knows.
    pub fn url_at(&self, host: &str) -> &str {
        let is_meant =
            |origin: &&Origin| origin.0.split_once("://").is_some_and(|own| own.1.eq_ignore_ascii_case(host));
        self.own.iter().chain(&self.allowed).find(is_meant).map_or(&self.url, |origin| &origin.0)
    }

    pub fn names_others(&self) -> bool {
        !self.allowed.is_empty()
    }

    pub fn takes_return_address(&self, text: &str) -> bool {
        // Parsers disagree about these, and the provider has its own.
        let is_plain = !text.contains(|c: char| c == '\\' || c.is_whitespace() || c.is_control());
        let origin = Url::parse(text).ok().filter(|_| is_plain).and_then(|url| Origin::of(&url));
        origin.is_some_and(|origin| self.own.contains(&origin) || self.allowed.contains(&origin))
    }

    /// With no origin named, any page may read, but none may send cookies or a ticket.
    pub fn permit(&self, origin: Option<HeaderValue>, is_preflight: bool, response: &mut HeaderMap) {
        let mut set = |name, value| response.append(name, HeaderValue::from_static(value));
        set(header::ACCESS_CONTROL_EXPOSE_HEADERS, EXPOSED);
        if is_preflight {
            set(header::ACCESS_CONTROL_ALLOW_METHODS, "GET, HEAD, POST, OPTIONS");
            set(header::ACCESS_CONTROL_ALLOW_HEADERS, ALLOWED);
        }
        if self.allowed.is_empty() {
            set(header::ACCESS_CONTROL_ALLOW_ORIGIN, "*");
            return;
        }
        set(header::VARY, "Origin");
        if let Some(origin) = origin.filter(|origin| self.allowed.iter().any(|allowed| *origin == allowed.0)) {
            set(header::ACCESS_CONTROL_ALLOW_CREDENTIALS, "true");
            response.insert(header::ACCESS_CONTROL_ALLOW_ORIGIN, origin);
        }
    }
}
