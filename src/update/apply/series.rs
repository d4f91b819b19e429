//! By `KEY`, two histories of one series database are never mixed: revisions of the target's own stop its delivery.

use anyhow::{Result, bail};

use super::state::Apply;
use super::{base, removal};
use crate::change::{BatchMode, OnConflict};
use crate::model::error::conflict;
use crate::update::ObjectNode;

/// Passes over the metadictionaries that must stay as they are.
pub fn hold_back(apply: &mut Apply, database: &ObjectNode) -> Result<()> {
    let (repository, path) = (apply.transaction.repository(), &database.path);
    let mut parts = apply.nodes_within(path);
    parts.retain(|node| node.rows.is_some());
    let (mut has_own, mut brings_news) = (false, false);
    for node in &parts {
        if let Some(object) = repository.object_at(&node.path)? {
            let base = base::find(apply, node)?.rows;
            has_own |= removal::rows_differ(repository, &object, base)?;
            brings_news |= base.is_none_or(|base| base.head != node.lineage.as_ref().map(|lineage| lineage.head));
        }
    }
    let is_override = apply.mode(database) == BatchMode::Override;
    if !has_own || (is_override && apply.options.choice == OnConflict::Overwrite) {
        return Ok(());
    }
    if !brings_news && !is_override {
        apply.report.notice(format!("{path} keeps the revisions that were loaded here"));
    } else {
        match apply.report.conflicts.object(path, "has revisions of its own", "has others")? {
            OnConflict::Overwrite if is_override => return Ok(()),
            OnConflict::Keep => apply.report.warn(format!("{path} was left as it is, without the update's revisions")),
            _ => bail!(
                conflict(format!(
                    "{path} has revisions that were loaded here, and by KEY an update never mixes or overwrites them; nothing was changed"
                ))
                .hint("--match code merges the observations; --on-conflict keep leaves the database as it is")
                .hint("to replace it whole: --batch-mode override --on-conflict overwrite")
            ),
        }
    }
    parts.into_iter().for_each(|node| apply.pass_over(node));
    Ok(())
}
