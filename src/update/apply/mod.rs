//! Applies an update. A plan is the same work, rolled back.

mod adopted;
mod base;
mod children;
mod codes;
mod dropped;
mod hierarchy;
mod identity;
mod in_use;
mod incoming;
mod keyless;
mod object;
mod observations;
mod paths;
mod platform;
mod removal;
mod rows;
mod series;
mod state;
mod structure;
mod unsaid;
mod versions;

pub use state::{Options, StepRunner};

use super::SqlStep;
use std::collections::HashSet;

use anyhow::{Context, Result, bail, ensure};

use self::state::Apply;
use super::Node;
use super::pefx::Package;
use crate::access::trust;
use crate::change::BatchMode;
use crate::change::Match;
use crate::change::rows::Permits;
use crate::model::error::usage;
use crate::model::error::{Violation, conflict};
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store::transaction::{Action, Note};
use crate::store::{Repository, Transaction};
use crate::update::ObjectNode;
use crate::write::report::{Ending, Report};

/// Refuses an update that the repository's certificates do not vouch for, or that holds what pputil lacks.
/// Gives the signer, for the history.
pub fn admit(repository: &Repository, package: &Package, options: Options) -> Result<Option<String>> {
    let signer = trust::admit(
        repository,
        &package.name,
        package.signed(),
        package.signer().map(ToString::to_string),
        options.allow_unsigned,
    )?;
    package.update.scope.admit(repository, &package.name)?;
    platform::admit(package, options)?;
    Ok(signer)
}

/// `report` has the choices for conflicts, and says whether every change is wanted.
pub fn plan(
    repository: &Repository,
    user: &str,
    package: &Package,
    options: Options,
    mut report: Report,
) -> Result<Report> {
    let mut transaction = repository.begin()?;
    let outcome = apply_within(&mut transaction, user, package, options, &mut report);
    report.stop_on(outcome)?;
    report.end(transaction, Ending::DryRun)
}

/// Makes at most one revision.
pub fn apply_within(
    transaction: &mut Transaction,
    user: &str,
    package: &Package,
    options: Options,
    report: &mut Report,
) -> Result<()> {
    let delivered = deliver(transaction, user, package, options, report)?;
    report.close(
        transaction,
        &Note { signer: delivered.signer.clone(), ..Note::new(user, Action::Apply, Some(delivered.comment.clone())) },
    )?;
    delivered.record(transaction, report)
}

/// An update whose changes are in the open revision.
pub struct AppliedUpdate {
    pub file: String,
    pub digest: String,
    pub signer: Option<String>,
    /// For the history.
    pub comment: String,
    first_delivery: i64,
}

impl AppliedUpdate {
    /// Once the revision is closed.
    pub fn record(&self, transaction: &Transaction, report: &Report) -> Result<()> {
        transaction.record_update(&self.digest, self.first_delivery, report.revision)
    }
}

pub fn deliver(
    transaction: &mut Transaction,
    user: &str,
    package: &Package,
    options: Options,
    report: &mut Report,
) -> Result<AppliedUpdate> {
    let signer = admit(transaction, package, options)?;
    let first_delivery = transaction.next_delivery()?;
    (report.conflicts.usual, report.by_content, report.max_deletes) = (options.choice, true, options.max_deletes);
    let bound = platform::bind(transaction, package, options, report)?;
    let update = &*paths::follow(transaction, &bound, report)?;
    let adopted: HashSet<String> =
        transaction.adopted_objects()?.iter().map(|object| object.path.folded().to_owned()).collect();
    for node in update.objects() {
        refuse_misfit(
            node,
            Options {
                matched: adopted.contains(node.path.folded()).then_some(Match::Code).or(options.matched),
                ..options
            },
        )?;
        let is_rewritten =
            node.structure.class == Class::Metadictionary && node.matched(options.matched) == Match::Code;
        report.entry(&node.path, node.structure.class.has_rows() && !node.structure.is_local() && !is_rewritten);
    }
    let delivered = Apply {
        transaction,
        user,
        package,
        update,
        adopted,
        options,
        report,
        done: HashSet::new(),
        revived: Vec::new(),
        recodings: Vec::new(),
    }
    .nodes();
    report.count_conflicts();
    // A conflict comes before a violation that it may be the cause of.
    if delivered.as_ref().err().is_none_or(|error| error.is::<Violation>()) {
        if delivered.is_ok() {
            let idle = report
                .conflicts
                .choices
                .finish(|path| ObjectPath::parse(path).is_ok_and(|path| update.names(&path)))?;
            idle.inspect(|warning| report.warn(warning));
        }
        refuse_open_conflicts(transaction, report)?;
    }
    delivered?;
    let file = std::path::Path::new(&package.name).file_name().unwrap_or_default().to_string_lossy();
    let comment =
        package.update.comment.as_ref().map_or_else(|| file.to_string(), |comment| format!("{file}: {comment}"));
    Ok(AppliedUpdate { file: package.name.clone(), digest: package.digest.clone(), signer, comment, first_delivery })
}

/// Refuses options that the node cannot be taken with.
fn refuse_misfit(node: &ObjectNode, options: Options) -> Result<()> {
    let (path, matched) = (&node.path, node.matched(options.matched));
    if node.is_delta() && options.mode == Some(BatchMode::Override) {
        bail!(usage(format!("the update of {path} is a delta, which cannot be override")).hint("build a full update"));
    }
    if node.is_excerpt && options.mode.is_some_and(|mode| Permits::of(mode).delete) {
        bail!(
            usage(format!("the update has only some of the rows of {path}, and that batch mode would delete the rest"))
                .hint("leave --batch-mode out")
        );
    }
    if node.is_delta() && matched == Match::Code {
        bail!(
            usage(format!("the update of {path} is a delta, which cannot be matched by code"))
                .hint("build a full update")
        );
    }
    if matched == Match::Key && node.options.matched == Match::Code && node.lineage.is_none() {
        bail!(
            usage(format!("{path} was built from a file, so its keys mean nothing here")).hint("leave --match key out")
        );
    }
    Ok(())
}

fn refuse_open_conflicts(transaction: &Transaction, report: &mut Report) -> Result<()> {
    let Some(summary) = report.conflicts.summary() else { return Ok(()) };
    report.tally(transaction)?;
    let mut stop = conflict(format!("{summary}; nothing was changed"));
    if report.moves().any(|(_, moved)| moved.was_displaced) {
        stop = stop.hint("both sides gave out the same keys; --match code leaves this repository its own, and `pputil sequence range` keeps them apart");
    }
    if report.conflicts.has_open_use {
        stop = stop.hint("--on-conflict keep leaves what is in use in place; overwrite cannot take it");
    }
    ensure!(report.conflicts.has_other_open, stop);
    bail!(stop.hint("--on-conflict keep leaves this repository's values; overwrite takes the update's").hint(
        "to choose for each: `update plan --conflicts FILE`, fill in `choice`, then `update apply --resolve FILE`"
    ))
}

impl Apply<'_, '_> {
    fn nodes(&mut self) -> Result<()> {
        let (package, update) = (self.package, self.update);
        let was_applied = self.transaction.was_applied(&package.digest)?;
        base::refuse_older(self)?;
        if !was_applied {
            removal::refuse_older(self)?;
        }
        paths::note_lookalikes(self.transaction, update, self.report)?;
        let is_database = |node: &ObjectNode| node.structure.class == Class::SeriesDatabase;
        for database in update.objects().filter(|node| is_database(node)) {
            if self.matched(database) == Match::Key {
                series::hold_back(self, database)?;
            }
        }
        let mut sql_steps = 0;
        for node in children::parents_first(self)? {
            sql_steps += usize::from(matches!(node, Node::Sql(_)));
            match node {
                Node::Object(node) if self.done.contains(node.path.folded()) => {}
                Node::Object(node) => {
                    object::deliver(self, node)?;
                    if is_database(node) && self.matched(node) == Match::Code && !self.done.contains(node.path.folded())
                    {
                        observations::deliver(self, node)?;
                    }
                }
                Node::Unsupported(node) => self.report.skipped.push(node.to_string()),
                Node::Remove(_) if was_applied => {}
                Node::Remove(path) if self.options.mode.is_some_and(|mode| !Permits::of(mode).delete) => {
                    self.report.notice(format!("the batch mode passed over the removal of {path}"))
                }
                Node::Remove(path) => removal::remove(self, path)?,
                Node::Sql(SqlStep { only_for: Some(driver), .. }) if *driver != self.transaction.driver() => {
                    self.report.notice(format!("SQL step {sql_steps} was passed over: it is for {driver}"))
                }
                Node::Sql(_) if was_applied => {
                    self.report.notice("an SQL step was passed over: it ran when this update was first applied")
                }
                Node::Fore(step) if was_applied => self
                    .report
                    .notice(format!("{} was passed over: it ran when this update was first applied", step.name)),
                // The conflicts stop the update, and a script would only meet their consequences.
                Node::Fore(_) if self.report.conflicts.summary().is_some() => {}
                Node::Fore(step) => {
                    let said = (self.options.run_step)(self.transaction, self.user, step);
                    self.report
                        .remarks
                        .extend(said.with_context(|| format!("the step {} of {}", step.name, package.name))?);
                }
                Node::Sql(sql) => {
                    self.transaction
                        .run_sql(&sql.text, &[])
                        .with_context(|| format!("SQL step {sql_steps} of {}", package.name))?;
                }
            }
        }
        in_use::settle(self)?;
        update.objects().try_for_each(|node| self.follow_sequence(node))
    }

    fn follow_sequence(&mut self, node: &ObjectNode) -> Result<()> {
        let Some(object) = self.transaction.object_at(&node.path)?.filter(|object| object.class().has_elements())
        else {
            return Ok(());
        };
        let (largest, sequence) =
            (self.transaction.largest_own_id(&object)?.unwrap_or(0), self.transaction.sequence()?);
        if self.options.update_sequence || node.options.update_sequence {
            self.transaction.raise_sequence(largest)?;
        } else if sequence < largest && self.matched(node) == Match::Key {
            self.report.warn(format!(
                "the sequence ({sequence}) is behind the keys of {} ({largest}); --update-sequence raises it",
                object.path
            ));
        }
        Ok(())
    }
}
