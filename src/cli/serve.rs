use std::net::{SocketAddr, ToSocketAddrs};
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context as _, Result, bail};
use clap::Args;

use super::context::seconds;
use super::logon::key_password;
use super::{Context, done};
use crate::access::logon;
use crate::access::{Secret, key_file, users};
use crate::model::error::{Exit, usage};
use crate::model::policy::Policy;
use crate::output::Output;
use crate::output::print_lines;
use crate::repository_list::RepositoryList;
use crate::serve::{self, Guest, Origin, Settings, Ways};
use crate::store::Repository;
use crate::system::home;
use crate::system::tls;

/// Serve the console, tables and their deltas over HTTP, read-only
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD serve --listen 127.0.0.1:8080")]
pub struct Serve {
    /// Port 0 takes a free one; the URL is the first line printed
    #[arg(long, value_name = "ADDRESS:PORT", default_value = "127.0.0.1:8080", value_parser = address)]
    listen: SocketAddr,
    /// The server's certificate chain
    #[arg(long, value_name = "FILE", requires = "tls_key")]
    tls_cert: Option<PathBuf>,
    /// Its private key
    #[arg(long, value_name = "FILE", requires = "tls_cert")]
    tls_key: Option<PathBuf>,
    /// Listen beyond loopback without TLS
    #[arg(long)]
    insecure: bool,
    /// Let clients with no credentials in as this user [default: that of `creds save --guest`]
    #[arg(long, value_name = "USER")]
    guest: Option<String>,
    /// The OAuth providers and LDAP directories [default: settings.xml in the home folder]
    #[arg(long, value_name = "FILE")]
    settings: Option<PathBuf>,
    /// Let only pages of this origin read the answers, and let a provider send users back to it
    #[arg(long = "allow-origin", value_name = "ORIGIN")]
    origins: Vec<Origin>,
    /// End a logon that has not been used for this long
    #[arg(long, value_name = "SECONDS", default_value = "1800", value_parser = seconds)]
    idle_timeout: Duration,
}

fn address(text: &str) -> Result<SocketAddr> {
    text.to_socket_addrs().ok().and_then(|mut found| found.next()).context("write it as 127.0.0.1:8080")
}

fn read_tls(certificate: &Path, key: &Path) -> Result<(tls::Certificates, Secret)> {
    Ok((tls::certificates(certificate)?, key_file::read(key, || key_password(None))?.0.der))
}

/// A guest whose saved password no longer holds is not let in, and the other ways go on.
fn saved_guest(output: Output, repository: &Repository) -> Option<Guest> {
    let guest =
        logon::saved_guest(repository).inspect_err(|error| output.warn(&format!("guests are not let in: {error:#}")));
    let name = guest.ok()??.name;
    output
        .notice(&format!("clients with no credentials are let in as {name}; `pputil creds remove --guest` ends that"));
    Some(Guest::saved(&repository.user(&name).ok()??))
}

impl Serve {
    pub fn run(self, context: &Context) -> Result<Exit> {
        if !self.listen.ip().is_loopback() && self.tls_cert.is_none() && !self.insecure {
            bail!(
                usage(format!("on {}, passwords and rows would cross the network in clear", self.listen))
                    .hint("give --tls-cert and --tls-key, or --insecure")
            );
        }
        // It stays open, so that no request's end has to fold the write-ahead log into the file.
        let (output, session) =
            (context.output(), if self.guest.is_some() { context.writer()? } else { context.session()? });
        let (repository, path) = (&session.repository, session.repository.location());
        // A list that cannot be read may be what guards the logons.
        let mut listed = if home::folder().is_ok() { RepositoryList::load()?.entries() } else { Vec::new() };
        listed.retain(|entry| entry.location.as_ref().is_some_and(|listed| listed.is(path)));
        // The list may have the repository under several ids, each with its own ways to log on.
        listed.sort_by_key(|entry| context.repo.as_ref().is_none_or(|name| !name.eq_ignore_ascii_case(&entry.id)));
        let logon = listed.first().map(|entry| entry.logon.clone()).unwrap_or_default();
        let (mut ways, warnings) = Ways::read(repository, &logon, self.settings.as_deref())?;
        warnings.iter().for_each(|text| output.warn(text));
        ways.guest = match &self.guest {
            Some(guest) => Some(Guest::Named(users::find(repository, guest)?.name)),
            None => saved_guest(output, repository),
        };
        self.warn_of_risks(output, repository, &ways)?;
        let settings = Settings {
            repository: path.clone(),
            ids: listed.into_iter().map(|entry| entry.id).chain(path.names()).collect(),
            listen: self.listen,
            tls: self.tls_cert.zip(self.tls_key).map(|(certificate, key)| read_tls(&certificate, &key)).transpose()?,
            origins: self.origins,
            ways,
            account: session.user().to_owned(),
            shares_shelf: repository.make_shelf()?,
            idle: self.idle_timeout,
            wait: context.wait,
            complain: Box::new(move |text| output.warn(&text.replace('\n', "\\n"))),
        };
        done(serve::run(settings, print_lines))
    }

    fn warn_of_risks(&self, output: Output, repository: &Repository, ways: &Ways) -> Result<()> {
        match (repository.has_users()?, self.origins.is_empty()) {
            (false, true) => output.warn("this repository has no users, so any web page that a browser here opens can read it; `pputil user add` turns logon on"),
            (false, false) => output.warn("this repository has no users, so whoever reaches the port can read it; `pputil user add` turns logon on"),
            (true, true) if ways.guest.is_some() => output.warn("guests are let in, so any web page that a browser here opens can read the rows; --allow-origin narrows that"),
            (true, _) => {}
        }
        let handler =
            repository.policy(Policy::BeforeLogon)?.map(|unit| crate::fore::handler::check(repository, &unit));
        match handler {
            Some(Err(error)) => output.warn(&format!("every logon is refused until its handler is mended: {error:#}")),
            None if ways.needs_handler => output.warn("every logon is refused until `pputil policy set before-logon UNIT`, since the repository list has CheckCustomEvents"),
            _ => {}
        }
        Ok(())
    }
}
