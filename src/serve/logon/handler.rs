//! Lets the unit of the policy `before-logon` refuse a logon whose credentials hold.

use anyhow::{Context, Result, bail};
use axum::http::StatusCode;

use super::Veto;
use super::attempt::Attempt;
use crate::access::Secret;
use crate::fore::Logon;
use crate::fore::handler::{self, Verdict};
use crate::model::Named;
use crate::model::policy::Policy;
use crate::serve::Server;
use crate::serve::error::{Code, Refusal};
use crate::serve::standing::Standing;
use crate::store::Repository;

const LONGEST_TEXT: usize = 1000;
const MOST_LINES: usize = 20;

fn veto(message: String) -> anyhow::Error {
    anyhow::Error::from(Refusal::new(StatusCode::UNAUTHORIZED, message).coded(Code::NoRights)).context(Veto)
}

pub fn ask(
    server: &Server,
    repository: &Repository,
    attempt: &Attempt,
    standing: &Standing,
    password: Option<&Secret>,
) -> Result<()> {
    let unit = repository.policy(Policy::BeforeLogon)?;
    if unit.is_none() && !server.settings.ways.needs_handler {
        return Ok(());
    }
    let grant = standing.grant.as_ref();
    let additional = [
        ("WAY", Some(attempt.way.name().to_owned())),
        ("GROUPS", attempt.groups.as_ref().map(serde_json::to_string).transpose()?),
        ("TOKEN", grant.map(|grant| grant.access_token.clone())),
        ("DATA", grant.map(|grant| serde_json::to_string(&grant.claims)).transpose()?),
    ];
    let logon = Logon {
        user: standing.user.clone(),
        password: password.map(|password| String::from_utf8_lossy(password.expose()).into_owned()).unwrap_or_default(),
        additional: additional.into_iter().filter_map(|(key, value)| Some((key, value?))).collect(),
    };
    let secrets = [Some(&logon.password), grant.map(|grant| &grant.access_token)];
    let masked = |text: &str| {
        let secrets = secrets.iter().flatten().filter(|secret| !secret.is_empty());
        String::from_iter(
            secrets
                .fold(text.trim_end().to_owned(), |text, secret| text.replace(*secret, "***"))
                .chars()
                .take(LONGEST_TEXT),
        )
    };
    let mut lines = 0..MOST_LINES;
    let mut print = |text: &str| {
        lines.next().inspect(|_| (server.settings.complain)(&format!("the handler of logons says: {}", masked(text))));
        Ok(())
    };
    let _turn = server.handlers.wait_here()?;
    let unit = unit.context("the repository list has CheckCustomEvents, and the policy before-logon is not set");
    match unit.and_then(|unit| handler::ask(server.open()?, &server.settings.account, &unit, &logon, &mut print)) {
        Ok(Verdict::Allowed) => Ok(()),
        Ok(Verdict::Refused(None)) => bail!(veto("logon refused by the repository's handler".to_owned())),
        Ok(Verdict::Refused(Some(text))) => {
            bail!(veto(format!("logon refused: {}", masked(&text).replace(char::is_control, " "))))
        }
        Err(error) => {
            (server.settings.complain)(&format!("the handler of logons failed: {}", masked(&format!("{error:#}"))));
            bail!(veto("logon refused: the repository's handler failed; the server's log says why".to_owned()))
        }
    }
}
