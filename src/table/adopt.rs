//! Starts to manage tables of the application's.

use anyhow::Result;

use crate::store::Repository;
use crate::store::transaction::{Action, Note};
use crate::write::report::{Ending, Report};

pub fn adopt(repository: &Repository, user: &str, names: &[String], key: &[String], ending: Ending) -> Result<Report> {
    let (mut transaction, mut report) = (repository.begin()?, Report::default());
    let objects = transaction.adopt(names, key)?;
    let managed = transaction.objects()?;
    for object in &objects {
        for parent in transaction.parent_tables(object)? {
            if !managed.iter().any(|other| other.sql_name().eq_ignore_ascii_case(&parent)) {
                report.notice(format!(
                    "{} refers to {parent}, which is not adopted, so those values travel as they are",
                    object.path
                ));
            }
        }
    }
    for earlier in
        managed.iter().filter(|other| other.structure.is_adopted() && objects.iter().all(|new| new.key != other.key))
    {
        if transaction.has_changed(earlier.key) {
            report.warn(format!(
                "{0} now has codes where it had ids of the new tables; `pputil repo export` its file again, and apply no earlier update of {0}",
                earlier.path
            ));
        }
    }
    report.finish(transaction, &Note::new(user, Action::Adopt, Some(names.join(", "))), ending)
}
