//! What the links to a provider and to a directory share: where TLS is needed, whom it trusts, and how long they wait.

use std::fmt;
use std::time::Duration;

use anyhow::{Result, bail};
use url::Url;

/// For all that one logon asks of one provider or directory.
pub const PATIENCE: Duration = Duration::from_secs(10);

/// The other system is down, slow or set up wrongly, so nothing is known about the user. The text is for the log.
#[derive(Debug)]
pub struct Unreachable(pub String);

impl fmt::Display for Unreachable {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Unreachable {}

pub fn is_loopback(url: &Url) -> bool {
    let host = url.host_str().unwrap_or_default().trim_matches(['[', ']']);
    host.eq_ignore_ascii_case("localhost") || host.parse().is_ok_and(|ip: std::net::IpAddr| ip.is_loopback())
}

/// The message does not repeat the text, which may hold a password.
pub fn parse_url(text: &str, schemes: [&str; 2]) -> Result<Url> {
    match Url::parse(text) {
        Ok(url) if url.password().is_some() => bail!("an address cannot hold a password"),
        Ok(url) if schemes.contains(&url.scheme()) && url.host_str().is_some_and(|host| !host.is_empty()) => Ok(url),
        _ => bail!("write a whole address, which starts with {}://", schemes[0]),
    }
}

/// How long another system's word is good where it names no end. An account that it has closed must not stay in for good.
pub const LONGEST_TRUST_SECONDS: i64 = 10 * 3600;
