//! A server's URL, read as libpq reads it.

use crate::model::Named;
use crate::model::error::Failure;
use crate::model::error::usage;
use crate::model::named_enum;
use crate::system;
use anyhow::Result;
use anyhow::bail;
use anyhow::ensure;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};
use std::collections::BTreeMap;
use std::fmt;
use zeroize::Zeroizing;
named_enum! {
    SslMode {
        Disable = "disable",
        Allow = "allow",
        Prefer = "prefer",
        Require = "require",
        VerifyCa = "verify-ca",
        VerifyFull = "verify-full",
    }
}

/// The parameters that a URL may have, each with the variable that stands in for it.
const SETTINGS: [(&str, &str); 5] = [
    ("sslmode", "PGSSLMODE"),
    ("sslrootcert", "PGSSLROOTCERT"),
    ("sslcert", "PGSSLCERT"),
    ("sslkey", "PGSSLKEY"),
    ("connect_timeout", "PGCONNECT_TIMEOUT"),
];

const PLAIN: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_').remove(b'~');

#[derive(Clone)]
pub struct Address {
    pub user: String,
    /// A name, an address, or the folder of a socket.
    pub host: String,
    pub port: u16,
    pub database: String,
    pub settings: BTreeMap<String, String>,
    /// It is never printed.
    pub password: Option<Zeroizing<Vec<u8>>>,
}

pub(super) fn variable(name: &str) -> Option<String> {
    std::env::var(name).ok().filter(|value| !value.is_empty())
}

/// It names no part of the URL, since any may be a piece of a password.
fn malformed(problem: &str) -> Failure {
    usage(format!("the URL cannot be read: {problem}"))
        .hint("write it as postgresql://USER@HOST:PORT/DATABASE?sslmode=require, with %40 for an @ and %2F for a / inside a part")
}

fn decoded(part: &str) -> Result<String> {
    let text = percent_decode_str(part).decode_utf8().ok().filter(|text| !text.contains('\0'));
    Ok(text.ok_or_else(|| malformed("a part of it is not text"))?.into_owned())
}

impl Address {
    pub fn is_url(text: &str) -> bool {
        text.split_once("://").is_some_and(|(scheme, _)| {
            ["postgresql", "postgres"].iter().any(|known| known.eq_ignore_ascii_case(scheme))
        })
    }

    /// What it leaves out comes from libpq's variables, or is libpq's default.
    pub fn parse(url: &str) -> Result<Self> {
        let rest = url.split_once("://").map_or("", |(_, rest)| rest);
        let (rest, query) = rest.split_once('?').unwrap_or((rest, ""));
        let (authority, database) = rest.split_once('/').unwrap_or((rest, ""));
        ensure!(!database.contains(['@', '/']), malformed("it has an @ or a / after the host"));
        let (account, server) = authority.rsplit_once('@').unwrap_or(("", authority));
        let (user, password) = account.split_once(':').unwrap_or((account, ""));
        let (host, port) = server.rsplit_once(':').filter(|(_, port)| !port.contains(']')).unwrap_or((server, ""));
        let parts = [
            ("user", user),
            ("password", password),
            ("host", host.trim_matches(['[', ']'])),
            ("port", port),
            ("dbname", database),
        ];
        let mut settings = BTreeMap::new();
        for (name, value) in parts.into_iter().chain(
            query.split('&').filter(|pair| !pair.is_empty()).map(|pair| pair.split_once('=').unwrap_or(("", ""))),
        ) {
            if !parts.iter().chain(&SETTINGS).any(|known| known.0 == name) {
                bail!(malformed(&format!(
                    "it takes only the parameters {}",
                    SETTINGS.map(|setting| setting.0).join(", ")
                )));
            }
            settings
                .extend((!value.is_empty()).then(|| decoded(value).map(|value| (name.to_owned(), value))).transpose()?);
        }
        let password = settings.remove("password").map(|password| Zeroizing::new(password.into_bytes()));
        let mut part = |name: &str, variable_name: &str| settings.remove(name).or_else(|| variable(variable_name));
        let (user, host) = (
            part("user", "PGUSER").unwrap_or_else(system::account_name),
            part("host", "PGHOST").unwrap_or("localhost".to_owned()),
        );
        ensure!(!host.contains(','), malformed("it names several hosts, and one is taken"));
        let port = part("port", "PGPORT")
            .map_or(Ok(5432), |port| port.parse())
            .map_err(|_| malformed("its port is no number"))?;
        let database = part("dbname", "PGDATABASE").unwrap_or_else(|| user.clone());
        let address = Self { user, host, port, database, settings, password };
        address.ssl_mode().map(|_| address)
    }

    pub(super) fn setting(&self, name: &str) -> Option<String> {
        self.settings.get(name).cloned().or_else(|| variable(SETTINGS.iter().find(|setting| setting.0 == name)?.1))
    }

    pub(super) fn ssl_mode(&self) -> Result<SslMode> {
        let usual = if self.setting("sslrootcert").as_deref() == Some("system") {
            SslMode::VerifyFull
        } else {
            SslMode::Prefer
        };
        Ok(self
            .setting("sslmode")
            .map_or(Ok(usual), |name| SslMode::from_name(&name))
            .map_err(|error| usage(format!("sslmode: {error}")))?)
    }

    /// `HOST:PORT`, as a URL has it.
    pub fn server(&self) -> String {
        let host = if self.host.contains(':') {
            format!("[{}]", self.host)
        } else {
            utf8_percent_encode(&self.host, PLAIN).to_string()
        };
        format!("{host}:{}", self.port)
    }

    /// The URL with no parameters.
    pub fn identity(&self) -> String {
        let [user, database] = [&self.user, &self.database].map(|part| utf8_percent_encode(part, PLAIN));
        format!("postgresql://{user}@{}/{database}", self.server())
    }

    /// The URL of these parts, each of which may be empty.
    pub fn url_of(user: &str, server: &str, database: &str, settings: &[(&str, &str)]) -> String {
        const IN_QUERY: &AsciiSet = &PLAIN.remove(b'/');
        let pairs = Vec::from_iter(
            settings.iter().map(|(name, value)| format!("{name}={}", utf8_percent_encode(value, IN_QUERY))),
        );
        let [user, database] = [user, database].map(|part| utf8_percent_encode(part, PLAIN));
        format!("postgresql://{user}@{server}/{database}{}{}", if pairs.is_empty() { "" } else { "?" }, pairs.join("&"))
    }

    pub fn setting_names() -> impl Iterator<Item = &'static str> {
        SETTINGS.into_iter().map(|setting| setting.0)
    }

    /// With the files that it names as they are found from any folder.
    pub fn with_absolute_paths(&self) -> Result<Self> {
        let mut address = self.clone();
        for (_, file) in address
            .settings
            .iter_mut()
            .filter(|(name, file)| (name.ends_with("cert") || name.ends_with("key")) && *file != "system")
        {
            *file = std::path::absolute(&*file)?.display().to_string();
        }
        Ok(address)
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let settings = Vec::from_iter(self.settings.iter().map(|(name, value)| (name.as_str(), value.as_str())));
        f.write_str(&Self::url_of(&self.user, &self.server(), &self.database, &settings))
    }
}
