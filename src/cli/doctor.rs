use anyhow::Result;
use clap::Args;

use super::Context;
use super::context::reach_with;
use super::logon::AuditPassword;
use crate::access::slot::Slot;
use crate::access::vault::Vault;
use crate::doctor::{self, Findings, Verdict};
use crate::model::error::{Exit, failed};
use crate::output::verdict;
use crate::store::{Address, Location, Repository};

/// Say what would stop this account's jobs, and how to mend it; with no -r, for every listed repository
#[derive(Args)]
#[command(
    after_help = "Example:\n  pputil -r PROD doctor\n  sudo -u pputil -H pputil doctor --server http://127.0.0.1:8080"
)]
pub struct Doctor {
    /// Also ask `pputil serve` [default: PPUTIL_SERVER, or http://127.0.0.1:8080]
    #[arg(long, value_name = "URL")]
    pub server: Option<Option<String>>,
}

impl Doctor {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let found = &mut Findings::default();
        let has_home = doctor::environment(found);
        let listed = if has_home { doctor::list(found) } else { Vec::new() };
        let vault = has_home.then(|| doctor::secrets(found)).flatten();
        vault.iter().for_each(|vault| doctor::settings(found, vault));
        let mut repositories = Vec::new();
        if context.names_repository() {
            repositories.extend(named(found, context).map(|location| ("repository".to_owned(), location)));
        } else {
            repositories.extend(listed.into_iter().filter_map(|entry| Some((entry.id, entry.location?))));
        }
        for (name, location) in &repositories {
            let examined = examine(found, context, name, location, vault.as_ref());
            found.attempt(name, examined, "correct its entry in the list, or give this account the right to it");
        }
        if let Some(url) = self.server {
            doctor::server(found, url.or(std::env::var("PPUTIL_SERVER").ok().filter(|url| !url.is_empty())).as_deref());
        }
        verdict(context.output().findings(found), found.count(Verdict::Problem) == 0)
    }
}

fn named(found: &mut Findings, context: &Context) -> Option<Location> {
    let location = found.attempt("repository", context.location(), "name another with -r")?;
    if location.file().is_some_and(|path| path.is_relative()) {
        let text = format!("{location} is another file wherever a job starts");
        found.warning("repository", text, "give jobs its whole path, or an id from `pputil repo add`");
    }
    Some(location)
}

/// As a job would, with nobody to ask.
fn open(context: &Context, location: &Location, vault: Option<&Vault>) -> Result<Repository> {
    let saved = |address: &Address| {
        vault.and_then(|vault| Some(vault.open(vault.entry(&Slot::database(address))?))).transpose()
    };
    reach_with(location, saved, |location| Repository::open(location, context.wait))
}

fn examine(
    found: &mut Findings,
    context: &Context,
    name: &str,
    location: &Location,
    vault: Option<&Vault>,
) -> Result<()> {
    const SAVE: &str = "`pputil -r REPO -u USER creds save --store file --default` saves one";
    let repository = open(context, location, vault)?;
    doctor::file(found, name, &repository)?;
    let location = repository.location();
    if !repository.has_users()? {
        found.ok(name, "it has no users, so nobody logs on");
        return doctor::contents(found, name, &repository, true);
    }
    let users = vault.map_or(Ok(Vec::new()), |vault| doctor::saved_logons(found, name, &repository, vault))?;
    if !context.logon.has_proof()? {
        let user = context.logon.user();
        match (vault.and_then(|vault| vault.logon(location, user)), user) {
            (Some(entry), _) if users.contains(&entry.slot.name.as_str()) => {}
            (Some(_), _) => return Ok(()),
            (None, Some(user)) => return Err(failed(format!("no password is saved for {user}")).hint(SAVE).into()),
            (None, None) if !users.is_empty() => {
                return Err(failed("several users are saved, and none is the default")
                    .hint("give jobs -u, or save one with --default")
                    .into());
            }
            (None, None) => return Err(failed("it needs a logon, and no password is saved").hint(SAVE).into()),
        }
    } else if users.is_empty() {
        found.warning(name, "no saved password logs on, so a job must be given what this command was", SAVE);
    }
    let logon = context.logon.log_on_with(&repository, AuditPassword::Unused);
    let Some(identity) = found.attempt(name, logon, "check the user's name and the password") else { return Ok(()) };
    found.ok(name, format!("logged on as {}, in {}", identity.name, identity.group));
    if identity.require_reader().is_err() {
        return Ok(());
    }
    repository.hold_snapshot()?;
    doctor::contents(found, name, &repository, identity.require_administrator().is_ok())
}
