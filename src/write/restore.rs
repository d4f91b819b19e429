//! Takes a repository back to a backup.

use std::collections::BTreeSet;

use anyhow::Result;

use super::report::{Ending, Report};
use crate::model::policy::Policy;
use crate::model::text::same_name;
use crate::store::Repository;
use crate::store::accounts::Event;
use crate::store::transaction::{Action, Note};

/// `name` is what the history and the audit log call the backup.
pub fn restore(repository: &Repository, user: &str, backup: &Repository, name: &str, ending: Ending) -> Result<Report> {
    let backup = backup.settled_copy()?;
    let (mut transaction, mut report) = (repository.begin()?, Report { is_undo: true, ..Report::default() });
    warn_of_access(&transaction, &backup, &mut report)?;
    let restoring = transaction.take_objects_of(&backup)?;
    for (path, element) in &restoring.under_other_ids {
        report.warn(format!("{path}: {element} has another id than in the backup, and takes its values by code; if codes were swapped since, `pputil undo` that update instead"));
    }
    report.tally(&transaction)?;
    report.revision =
        transaction.take_records_of(&backup, restoring, &Note::new(user, Action::Restore, Some(name.to_owned())))?;
    report.is_restore = true;
    transaction.audit(user, Event::Restored, name)?;
    report.end(transaction, ending)
}

/// Who may log on and sign goes back too, and a backup of another repository is easily picked.
fn warn_of_access(now: &Repository, backup: &Repository, report: &mut Report) -> Result<()> {
    let access = |repository: &Repository| {
        let users = repository.users()?.into_iter().map(|user| format!("the user {} in {}", user.name, user.group));
        let certificates = repository.certificates()?.into_iter();
        let certificates = certificates.map(|saved| format!("the certificate {} for {}", saved.id, saved.purpose));
        anyhow::Ok(BTreeSet::from_iter(users.chain(certificates)))
    };
    let (before, after) = (access(now)?, access(backup)?);
    for (verb, from, without) in [("removes", &before, &after), ("brings back", &after, &before)] {
        let names = Vec::from_iter(from.difference(without).map(String::as_str));
        if !names.is_empty() {
            report.warn(format!("the restore {verb} {}", names.join(", ")));
        }
    }
    if let Some((own, other)) =
        now.policy(Policy::Name)?.zip(backup.policy(Policy::Name)?).filter(|(own, other)| !same_name(own, other))
    {
        report.warn(format!("the backup is of {other}, and this repository is {own}"));
    }
    Ok(())
}
