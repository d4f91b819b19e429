//! The list of revisions, the rows of one, and pruning.

use anyhow::{Result, bail};
use jiff::civil::Date;

use super::details::Details;
use super::report::Ending;
use crate::change::Counts;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::store::Object;
use crate::store::Repository;
use crate::store::history::Revision;
use crate::store::transaction::Action;

pub struct Entry {
    pub revision: Revision,
    pub objects: Vec<ObjectPath>,
    pub counts: Counts,
}

impl Entry {
    /// A series database stands for its parts. Paths are in order, so it comes first.
    pub fn outer_objects(&self) -> Vec<String> {
        let mut paths: Vec<_> = self.objects.iter().collect();
        paths.dedup_by(|path, earlier| earlier.holds(path));
        paths.iter().map(ToString::to_string).collect()
    }

    /// For an auditor. The other actions' comments may quote an element, a series or the values in SQL.
    pub fn without_rows(mut self) -> Self {
        use Action::{Adopt, Apply, Import, Rename, Restore, Script, Undo};
        let note = &mut self.revision.note;
        note.comment.take_if(|_| !matches!(note.action, Adopt | Apply | Import | Rename | Restore | Script | Undo));
        self
    }
}

/// Gives the path that `name` means.
fn settle(repository: &Repository, name: Option<&str>) -> Result<Option<ObjectPath>> {
    let within = name.map(|name| repository.resolve_past(name)).transpose()?;
    let is_wanted = |object: &Object| within.as_ref().is_none_or(|within| within.holds(&object.path));
    // The history is worth showing also to an account that cannot write, and where a table can no longer be followed.
    if repository.is_writable() {
        repository.settle_with(|object| is_wanted(object) && repository.can_follow(object))?;
    }
    Ok(within)
}

/// Newest first; with `name`, only the revisions that changed that object or something in that folder.
pub fn list(repository: &Repository, name: Option<&str>, limit: Option<usize>) -> Result<Vec<Entry>> {
    list_before(repository, name, None, limit)
}

pub fn list_before(
    repository: &Repository,
    name: Option<&str>,
    before: Option<i64>,
    limit: Option<usize>,
) -> Result<Vec<Entry>> {
    let within = settle(repository, name)?;
    let mut entries = Vec::new();
    for revision in
        repository.revisions()?.into_iter().filter(|revision| before.is_none_or(|before| revision.number < before))
    {
        if Some(entries.len()) == limit {
            break;
        }
        let mut changed = repository.revision_summary(revision.number)?;
        changed.retain(|(path, _)| within.as_ref().is_none_or(|within| within.holds(path)));
        if !changed.is_empty() {
            let sum = |of: fn(&Counts) -> u64| changed.iter().map(|(_, counts)| of(counts)).sum();
            let counts = Counts {
                inserted: sum(|counts| counts.inserted),
                updated: sum(|counts| counts.updated),
                deleted: sum(|counts| counts.deleted),
            };
            entries.push(Entry { revision, counts, objects: changed.into_iter().map(|(path, _)| path).collect() });
        }
    }
    Ok(entries)
}

/// The rows that a revision changed, and in words what it did to structures.
pub fn changes(repository: &Repository, number: i64, name: Option<&str>) -> Result<(Details, Vec<String>)> {
    changes_into(Details::default(), repository, number, name)
}

/// The same, for as many cells as `details` takes.
pub fn changes_into(
    mut details: Details,
    repository: &Repository,
    number: i64,
    name: Option<&str>,
) -> Result<(Details, Vec<String>)> {
    let (within, mut structure) = (settle(repository, name)?, Vec::new());
    for effect in repository.effects(repository.unpruned_revision(number)?.number)? {
        if within.as_ref().is_none_or(|within| within.holds(&effect.path)) {
            if !details.is_full() {
                details
                    .add_effect(repository, &effect)
                    .or_else(|error| if details.is_full() { Ok(()) } else { Err(error) })?;
            }
            let lines = effect.describe();
            structure.extend(lines.into_iter().map(|line| format!("{}: {line}", effect.path)));
        }
    }
    Ok((details, structure))
}

/// Which revisions lose their rows.
#[derive(Clone, Copy)]
pub enum Cutoff {
    AllButLast(u32),
    BeforeRevision(i64),
    BeforeDate(Date),
}

/// Gives how many revisions, and how many journal entries, were pruned.
pub fn prune(repository: &Repository, cutoff: Cutoff, ending: Ending) -> Result<(u64, u64)> {
    let mut transaction = repository.begin()?;
    let latest = transaction.latest_revision()?;
    let through = match cutoff {
        Cutoff::AllButLast(kept) => latest - i64::from(kept),
        Cutoff::BeforeRevision(number) if number > latest + 1 => {
            bail!(failed(format!("there is no revision {number}; the latest is {latest}")))
        }
        Cutoff::BeforeRevision(number) => number.saturating_sub(1),
        Cutoff::BeforeDate(date) => transaction
            .revisions()?
            .iter()
            .find(|revision| revision.time < date.to_string())
            .map_or(0, |revision| revision.number),
    };
    let pruned = transaction.prune(through)?;
    if ending == Ending::Commit {
        transaction.commit()?;
    }
    Ok(pruned)
}
