//! One repository: its file, the passwords that are saved for it, and what it holds.

use anyhow::Result;
use jiff::SignedDuration;

use super::finding::Findings;
use crate::access::slot::{Kind, Slot};
use crate::access::vault::{Entry, Vault};
use crate::access::{logon, trust};
use crate::cfg::Ledger;
use crate::model::text::counted;
use crate::store::accounts::Purpose;
use crate::store::tokens::Validity;
use crate::store::{FORMAT_VERSION, Repository};
use crate::system::{self, files};

const TOKEN_WARNING: SignedDuration = SignedDuration::from_hours(14 * 24);

/// What can be seen with no logon.
pub fn file(found: &mut Findings, name: &str, repository: &Repository) -> Result<()> {
    let (location, version) = (repository.location(), repository.format_version()?);
    let migration = if version < FORMAT_VERSION { ", which the first write migrates" } else { "" };
    found.ok(name, format!("{location}, in format {version}{migration}"));
    let is_writable =
        repository.is_writable() && location.file().is_none_or(|path| files::is_writable(files::folder_of(path)));
    if !is_writable {
        let remedy = match location.file() {
            Some(_) => "a job that applies updates must be able to write the file and its folder",
            None => "a job that applies updates needs the primary server, and a role in the owner's",
        };
        found.problem(name, "this account can only read it", remedy);
    }
    Ok(())
}

/// Tries each password that is saved for it. Gives the users whom a job can log on as.
pub fn saved_logons<'v>(
    found: &mut Findings,
    name: &str,
    repository: &Repository,
    vault: &'v Vault,
) -> Result<Vec<&'v str>> {
    let location = repository.location();
    let identity = location.identity();
    let auditor = vault.auditor(location);
    let is_for_it = |entry: &&Entry| {
        matches!(entry.slot.kind, Kind::Password | Kind::Guest | Kind::Outside) && entry.slot.repository == identity
    };
    let mut users = Vec::new();
    for entry in vault.entries.iter().filter(is_for_it).chain(auditor) {
        let Slot { kind, name: user, outside, .. } = &entry.slot;
        let what = format!(
            "the saved {kind} of {user}{}",
            outside.as_ref().map(|name| format!(" for {name}")).unwrap_or_default()
        );
        // The secret store's own check tells of one that does not open. A realm's auditor need not be in each repository.
        let is_elsewhere = entry.slot.repository != identity && repository.user(user)?.is_none();
        let Some(password) = vault.open(entry).ok().filter(|_| !is_elsewhere) else { continue };
        if logon::holds(repository, user, &password)? {
            found.ok(name, format!("{what} holds"));
            users.extend((*kind == Kind::Password).then_some(user.as_str()));
        } else {
            found.problem(name, format!("{what} is refused"), format!("`{}` replaces it", entry.slot.saving_command()));
        }
    }
    Ok(users)
}

/// For one who may read it.
pub fn contents(found: &mut Findings, name: &str, repository: &Repository, may_see_tokens: bool) -> Result<()> {
    let certificates = trust::list(repository)?;
    let for_updates = || certificates.iter().filter(|trusted| trusted.purpose == Purpose::Updates);
    for trusted in &certificates {
        if let Some(warning) = trusted.certificate.warning() {
            found.warning(
                name,
                format!("the certificate {} {warning}", trusted.name()),
                "`pputil cert save` adds its successor",
            );
        }
    }
    let needs_signer = for_updates().next().is_some() || repository.requires_signed_scripts()?;
    if needs_signer && for_updates().all(|trusted| trusted.certificate.lapse().is_some()) {
        found.problem(
            name,
            "it wants signatures, and has no valid certificate for them",
            "`pputil cert save FILE --for updates` adds one",
        );
    }
    for token in repository.tokens()?.iter().filter(|token| may_see_tokens && token.validity != Validity::Withdrawn) {
        if system::now().duration_until(token.expires) <= TOKEN_WARNING {
            let verb = if token.validity == Validity::Expired { "expired" } else { "expires" };
            let text = format!("token {} of {} {verb} at {}", token.id, token.user, token.expires);
            found.warning(name, text, "`pputil token add` issues another, and `pputil token remove` ends this one");
        }
    }
    if let Some(warning) = Ledger::pending_warning(repository.location()) {
        found.problem(name, warning, "`pputil cfg history` shows that run; run the folder again");
    }
    if let Some(warning) = repository.failed_rollback()? {
        found.warning(name, warning, "`pputil cfg history` lists what is left, and the commands that take it back");
    }
    match repository.check()?.as_slice() {
        [] => found.ok(name, "its objects and its journal are sound"),
        problems @ [first, ..] => {
            let place = first.object.as_ref().map(|object| format!("{object}: ")).unwrap_or_default();
            let text = format!("{}, such as {place}{}", counted(problems.len() as u64, "problem"), first.problem);
            found.problem(name, text, "`pputil repo check` lists them");
        }
    }
    Ok(())
}
