//! Finds the revision that `update undo` means.

use std::path::Path;

use anyhow::Result;

use super::pefx::Package;
use crate::model::error::failed;
use crate::store::Repository;
use crate::store::attempts::Attempt;
use crate::store::transaction::Action;

/// The latest revision that stands of those that updates made, or that `file` did. A file that is gone is known by its name.
pub fn revision_to_undo(repository: &Repository, file: Option<&Path>) -> Result<i64> {
    let mut applies = repository.revisions()?;
    applies.retain(|revision| revision.note.action == Action::Apply);
    let see_log = "`pputil update log` lists the updates";
    let Some(file) = file else {
        let standing = applies.iter().find(|revision| revision.undone_by.is_none());
        return Ok(standing.ok_or_else(|| failed("there is no applied update to undo").hint(see_log))?.number);
    };
    let (log, name) = (repository.attempts(None)?, file.file_name().unwrap_or_default());
    let package = file.exists().then(|| Package::open(file)).transpose()?;
    let digest = package.map(|package| package.digest_in(repository).map(str::to_owned)).transpose()?;
    let is_meant = |attempt: &Attempt| match &digest {
        Some(_) => attempt.digest == digest,
        None => Path::new(&attempt.file).file_name() == Some(name),
    };
    let logged: Vec<_> =
        log.iter().map(|logged| &logged.attempt).filter(|attempt| attempt.revision.is_some()).collect();
    let anchor = digest.as_ref().map(|digest| repository.anchor_of(digest)).transpose()?;
    applies.retain(|revision| match logged.iter().find(|attempt| attempt.revision == Some(revision.number)) {
        Some(attempt) => is_meant(attempt),
        // Format 1 kept no log, and its history names the file.
        None => {
            let named = revision.note.comment.as_deref().and_then(|comment| comment.split(": ").next());
            anchor.map_or(named == name.to_str(), |anchor| anchor == Some(revision.number))
        }
    });
    let problem = if digest.is_some() {
        "has changed nothing here"
    } else {
        "is no file, and no update of that name was applied here"
    };
    let found = applies.iter().find(|revision| revision.undone_by.is_none()).or(applies.first());
    Ok(found.ok_or_else(|| failed(format!("{} {problem}", file.display())).hint(see_log))?.number)
}
