//! Two histories of one series database are never mixed: revisions of the target's own stop its delivery as a whole.

use anyhow::{Result, bail};

use super::{Options, base, removal};
use crate::change::{BatchMode, OnConflict};
use crate::model::error::conflict;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::Repository;
use crate::update::Update;
use crate::write::report::Report;

/// The metadictionaries that must stay as they are.
pub fn held_back(
    repository: &Repository,
    update: &Update,
    options: Options,
    report: &mut Report,
) -> Result<Vec<ObjectPath>> {
    let mut held = Vec::new();
    for database in update.objects().filter(|node| node.structure.class == Class::SeriesDatabase) {
        let parts: Vec<_> =
            update.objects().filter(|node| node.rows.is_some() && database.path.holds(&node.path)).collect();
        let (mut has_own, mut brings_news) = (false, false);
        for node in &parts {
            if let Some(object) = repository.object_at(&node.path)? {
                let base = base::find(repository, object.key, node, options.allow_older)?.rows;
                has_own |= removal::rows_differ(repository, &object, base)?;
                brings_news |= base.is_none_or(|base| base.head != node.lineage.as_ref().map(|lineage| lineage.head));
            }
        }
        let is_override = options.mode.unwrap_or(database.options.mode) == BatchMode::Override;
        if !has_own || (is_override && options.choice == OnConflict::Overwrite) {
            continue;
        }
        held.extend(parts.iter().map(|node| node.path.clone()));
        if !brings_news && !is_override {
            report.notice(format!("{} keeps the revisions that were loaded here", database.path));
            continue;
        }
        report.entry(&parts[0].path, true).conflicts += 1;
        report.conflicts.add_object_conflict(&database.path, "has revisions of its own", "has others")?;
        if options.choice != OnConflict::Keep {
            let stop = conflict(format!(
                "{} has revisions that were loaded here, and an update never mixes or overwrites them; nothing was changed",
                database.path
            ));
            bail!(
                stop.hint("undo those loads first; or leave the database as it is, with --on-conflict keep")
                    .hint("to replace it whole: --batch-mode override --on-conflict overwrite")
            );
        }
        report.warn(format!("{} was left as it is, without the update's revisions", database.path));
    }
    Ok(held)
}
