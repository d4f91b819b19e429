//! Takes a repository back to a backup.

use anyhow::Result;

use super::report::{Ending, Report};
use crate::store::Repository;
use crate::store::accounts::Event;
use crate::store::transaction::{Action, Note};

/// `name` is what the history and the audit log call the backup.
pub fn restore(repository: &Repository, user: &str, backup: &Repository, name: &str, ending: Ending) -> Result<Report> {
    let backup = backup.settled_copy()?;
    let (mut transaction, mut report) = (repository.begin()?, Report { is_undo: true, ..Report::default() });
    let restoring = transaction.take_objects_of(&backup)?;
    report.tally(&transaction)?;
    report.revision =
        transaction.take_records_of(&backup, restoring, &Note::new(user, Action::Restore, Some(name.to_owned())))?;
    report.is_restore = true;
    transaction.audit(user, Event::Restored, name)?;
    report.end(transaction, ending)
}
