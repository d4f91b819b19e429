//! Connects and logs on, and says why where it cannot.

use crate::model::error::Failure;
use crate::model::error::failed;
use crate::model::error::refused;
use crate::model::error::usage;
use crate::model::text::quoted;
use anyhow::Context;
use anyhow::Result;
use std::fmt;
use std::time::Duration;
use tokio_postgres::config::{Config, SslMode as Negotiation};

use super::address::{Address, SslMode};
use super::errors::ServerError;
use super::wire::{Wire, runtime};
use super::{password, tls};

/// Stands behind the failure where the server asks for a password, and none was found.
#[derive(Debug)]
pub struct NeedsPassword;

impl fmt::Display for NeedsPassword {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("cannot log on")
    }
}

/// Whatever the role's own settings are, values are spelled in one way, and no policy hides a row unsaid.
const SETTINGS: &str = "SET DateStyle = 'ISO, YMD'; SET IntervalStyle = postgres; SET extra_float_digits = 3; SET bytea_output = hex;
    SET standard_conforming_strings = on; SET array_nulls = on; SET row_security = off; SET jit = off; SET random_page_cost = 1.1; SET client_min_messages = error";

impl Address {
    pub fn try_logon(&self) -> Result<()> {
        connect(self).map(drop)
    }
}

pub fn connect(address: &Address) -> Result<Wire> {
    let (tls, password, mut config) = (tls::connector(address)?, password::find(address), Config::new());
    config
        .user(&address.user)
        .host(&address.host)
        .port(address.port)
        .dbname(&address.database)
        .application_name("pputil");
    config.keepalives_idle(Duration::from_secs(30)).keepalives_interval(Duration::from_secs(10)).keepalives_retries(6);
    password.iter().for_each(|(password, _)| {
        config.password(&**password);
    });
    let seconds = address
        .setting("connect_timeout")
        .map_or(Ok(30), |text| text.parse())
        .map_err(|_| usage("connect_timeout is a number of seconds"))?;
    let tries: &[Negotiation] = match address.ssl_mode()? {
        mode if mode == SslMode::Disable || address.host.starts_with('/') => &[Negotiation::Disable],
        SslMode::Allow => &[Negotiation::Disable, Negotiation::Require],
        SslMode::Prefer => &[Negotiation::Prefer, Negotiation::Disable],
        _ => &[Negotiation::Require],
    };
    let mut first = None;
    for &negotiation in tries {
        let connecting = async {
            tokio::time::timeout(
                Duration::from_secs(if seconds == 0 { u32::MAX.into() } else { seconds }),
                config.ssl_mode(negotiation).connect(tls.clone()),
            )
            .await
        };
        let silent = |_| {
            failed(format!("the server at {} did not answer in {seconds} s", address.server()))
                .hint("check its address and the firewall; connect_timeout in the URL waits longer")
        };
        let error = match runtime()?.block_on(connecting).map_err(silent)? {
            Ok((client, connection)) => {
                runtime()?.spawn(connection);
                let wire = Wire::new(client, tls);
                return wire.script(SETTINGS).map(|()| wire);
            }
            Err(error) => ServerError::from(error),
        };
        // Only the handshake, or the server's rules for hosts, can be otherwise on the other kind of link.
        let may_differ = error.code == "28000" || error.message.contains("TLS");
        first = first.filter(|_| may_differ).or(Some(error));
        if !may_differ {
            break;
        }
    }
    Err(worded(&first.context("no link was tried")?, address, password.map(|found| found.1)))
}

fn worded(error: &ServerError, address: &Address, password_source: Option<&str>) -> anyhow::Error {
    let (server, user, database) = (address.server(), quoted(&address.user), quoted(&address.database));
    match error.code.as_str() {
        "" if error.message.contains("password missing") => {
            let failure = refused(format!("the server at {server} asks for the password of {user}")).hint(
                "save it once with `pputil -r REPO creds save --database`; or set PGPASSWORD, or put it in ~/.pgpass",
            );
            let exposed = password::exposed_file()
                .map(|file| format!("{} is not used while others can read it: `chmod 600` it", file.display()));
            return anyhow::Error::from(exposed.into_iter().fold(failure, Failure::hint)).context(NeedsPassword);
        }
        "28P01" => refused(format!("the server at {server} does not take the password of {user}")).hint(format!(
            "check the role's name, and {}; `pputil -r REPO creds save --database` saves another",
            password_source.unwrap_or("the password")
        )),
        "28000" => refused(format!("the server at {server} does not let {user} in: {error}"))
            .hint("check the role's name, sslmode, and the server's pg_hba.conf"),
        "3D000" => failed(format!("the server at {server} has no database {database}"))
            .hint("pputil makes none: `createdb` does"),
        "" if error.message.contains("TLS") => failed(format!("the link to {server} cannot be protected: {error}"))
            .hint("check sslmode and sslrootcert, and the server's certificate"),
        _ if error.is_lost_link() => failed(format!("cannot reach the server at {server}: {error}"))
            .hint("check that it runs, and its host and port"),
        _ => return error.clone().into(),
    }
    .into()
}
