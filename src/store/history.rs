//! Reads revisions, and what each did.

use super::engine::Cells;
use super::engine::Sql;
use anyhow::{Context, Result, bail};

use super::journal::DAMAGED;
use super::transaction::{Action, Note};
use super::{Object, Repository, Transaction};
use crate::change::lineage::Mark;
use crate::change::outline;
use crate::change::{Counts, walk};
use crate::model::Named;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Class;
use crate::model::structure::Structure;

pub use super::journal::Span;

pub struct Revision {
    pub number: i64,
    pub time: String,
    pub note: Note,
    pub undoes: Option<i64>,
    pub undone_by: Option<i64>,
    pub pruned: bool,
}

/// An object as one revision left it.
pub struct Version {
    pub step: i64,
    pub mark: Mark,
    pub time: jiff::Timestamp,
}

/// What one revision did to one object.
pub struct Effect {
    pub revision: i64,
    pub object: i64,
    pub path: ObjectPath,
    /// Its path before and after, if the revision changed that.
    pub renamed: Option<[ObjectPath; 2]>,
    pub first_step: i64,
    pub last_step: i64,
    pub before: Option<Structure>,
    pub after: Option<Structure>,
    /// The sum over its steps, which counts a row twice if two of them changed it.
    pub counts: Counts,
    steps_with_rows: i64,
}

impl Effect {
    /// What it did to the path and the structure, in words.
    pub fn describe(&self) -> Vec<String> {
        let is_part = self.after.as_ref().is_some_and(|after| after.class == Class::Metadictionary);
        let renamed = self.renamed.iter().filter(|_| !is_part).map(|[old, _]| format!("renamed from {old}"));
        renamed.chain(outline::describe(self.before.as_ref(), self.after.as_ref())).collect()
    }

    /// A structure that can hold the rows from both before and after.
    pub fn layout(&self) -> Option<Structure> {
        match (&self.after, &self.before) {
            (Some(after), Some(before)) => Some(after.union(before)),
            (after, before) => after.clone().or_else(|| before.clone()),
        }
    }
}

const REVISIONS: &str =
    "SELECT number, time, \"user\", action, comment, signer, undoes, undone_by, pruned FROM _pp_revisions";

fn read_revision(row: Row) -> Result<Revision> {
    let action = Action::from_name(row.text(3))?;
    let note = Note { user: row.get(2)?, action, comment: row.get(4)?, signer: row.get(5)? };
    Ok(Revision {
        number: row.get(0)?,
        time: row.get(1)?,
        note,
        undoes: row.get(6)?,
        undone_by: row.get(7)?,
        pruned: row.get(8)?,
    })
}

impl Repository {
    /// Newest first.
    pub fn revisions(&self) -> Result<Vec<Revision>> {
        self.all(&format!("{REVISIONS} ORDER BY number DESC"), (), read_revision)
    }

    pub fn revision(&self, number: i64) -> Result<Revision> {
        let found = self.all(&format!("{REVISIONS} WHERE number = ?"), [number], read_revision)?.pop();
        Ok(found.ok_or_else(|| failed(format!("there is no revision {number}")).hint("`pputil history` lists them"))?)
    }

    /// As `revision`, for work that needs its rows.
    pub fn unpruned_revision(&self, number: i64) -> Result<Revision> {
        let revision = self.revision(number)?;
        if revision.pruned {
            bail!(
                failed(format!("the rows of revision {number} have been pruned"))
                    .hint("a backup from before the pruning has them")
            );
        }
        Ok(revision)
    }

    /// The objects that a revision changed, each with the sum of its steps.
    pub fn revision_summary(&self, revision: i64) -> Result<Vec<(ObjectPath, Counts)>> {
        let sql = "SELECT o.path, sum(inserted), sum(updated), sum(deleted) FROM _pp_steps s JOIN _pp_objects o ON o.key = s.object
            WHERE revision = ? GROUP BY o.key ORDER BY o.folded";
        self.all(sql, [revision], |row| Ok((ObjectPath::parse(row.text(0))?, read_counts(row, 1)?)))
    }

    /// In the order in which the revision came to them.
    pub fn effects(&self, revision: i64) -> Result<Vec<Effect>> {
        let sql =
            "SELECT object, min(step), max(step), sum(inserted), sum(updated), sum(deleted), count(*) FILTER (WHERE inserted + updated + deleted > 0)
             FROM _pp_steps WHERE revision = ? GROUP BY object ORDER BY 2";
        self.all(sql, [revision], |row| {
            let (object, first_step, last_step) = (row.get(0)?, row.get(1)?, row.get(2)?);
            Ok(Effect {
                revision,
                object,
                path: self.path_of(object)?,
                renamed: self.renaming(object, first_step, last_step)?,
                first_step,
                last_step,
                before: self.stored_structure(
                    self.one("SELECT structure_before FROM _pp_steps WHERE step = ?", [first_step])?,
                )?,
                after: self.structure_at(last_step)?,
                counts: read_counts(row, 3)?,
                steps_with_rows: row.get(6)?,
            })
        })
    }

    pub fn structure_at(&self, step: i64) -> Result<Option<Structure>> {
        self.stored_structure(self.one("SELECT structure_after FROM _pp_steps WHERE step = ?", [step])?)
    }

    /// The effect's counts with each row counted once.
    pub fn net_counts(&self, effect: &Effect) -> Result<Counts> {
        let Some(layout) = effect.layout().filter(|_| effect.steps_with_rows > 1) else { return Ok(effect.counts) };
        let mut counts = Counts::default();
        self.each_change(effect.span(), &layout, |_, before, after| {
            counts.note(before, after);
            Ok(())
        })?;
        Ok(counts)
    }

    /// Visits each row that differs between the span's two ends, in `layout`.
    pub fn each_change(
        &self,
        span: Span,
        layout: &Structure,
        mut visit: impl FnMut(i64, Option<Row>, Option<Row>) -> Result<()>,
    ) -> Result<()> {
        let before = self.earlier_rows(span, layout)?;
        let changed_later = self.earlier_rows(Span::since(span.object, span.through), layout)?;
        let mut changed_later = changed_later.cursor()?;
        let object = self.object_by_key(span.object)?.filter(|object| object.class().has_rows());
        let open = |object: &Object| anyhow::Ok((self.lookup(object)?, Projection::new(&object.structure, layout)));
        let mut present = object.as_ref().map(open).transpose()?;
        present.iter_mut().try_for_each(|(lookup, _)| lookup.expect(|| before.cursor()?.ids()))?;
        before.cursor()?.each_entry(|id, before| {
            changed_later.skip_below(id)?;
            let stored: Option<RowBuf>;
            let after = match (changed_later.on(id), &mut present) {
                (Some(after), _) => after,
                (None, Some((lookup, projection))) => {
                    stored = lookup.row(id)?;
                    stored.as_ref().map(|row| projection.apply(row.row()))
                }
                (None, None) => None,
            };
            if before == after { Ok(()) } else { visit(id, before, after) }
        })
    }

    /// Oldest first.
    pub fn versions(&self, object: i64) -> Result<Vec<Version>> {
        let sql = "SELECT max(step), r.id, r.time FROM _pp_steps s JOIN _pp_revisions r ON r.number = s.revision WHERE object = ? GROUP BY r.number ORDER BY 1";
        self.all(sql, [object], |row| {
            Ok(Version { step: row.get(0)?, mark: Mark(row.get(1)?), time: row.text(2).parse()? })
        })
    }

    /// Visits the rows as `step` left them, in `layout`.
    pub fn each_row_at(
        &self,
        object: &Object,
        step: i64,
        layout: &Structure,
        mut visit: impl FnMut(i64, Row) -> Result<()>,
    ) -> Result<()> {
        let earlier = self.earlier_rows(Span::since(object.key, step), layout)?;
        walk::overlaid(
            Projection::new(&object.structure, layout).over(self.scan(object)?)?,
            earlier.cursor()?,
            &mut visit,
        )
    }

    /// Whether the journal can give back the state that this step left.
    pub fn is_reachable(&self, step: i64) -> Result<bool> {
        self.first("SELECT reachable FROM _pp_steps WHERE step = ?", [step])?.context(DAMAGED)
    }
}

impl Effect {
    pub fn span(&self) -> Span {
        Span { through: self.last_step, ..Span::since(self.object, self.first_step - 1) }
    }
}

fn read_counts(row: Row, first: usize) -> Result<Counts> {
    let count = |at| row.get::<i64>(first + at).map(i64::unsigned_abs);
    Ok(Counts { inserted: count(0)?, updated: count(1)?, deleted: count(2)? })
}

impl Transaction<'_> {
    /// Notes that `undone` is undone. If that was itself an undo, what it undid stands again, and so on down the chain.
    pub fn mark_undone(&self, undone: i64, by: i64) -> Result<()> {
        self.run("UPDATE _pp_revisions SET undoes = ? WHERE number = ?", [undone, by])?;
        let (mut next, mut is_undone) = (Some(undone), true);
        while let Some(number) = next {
            self.run("UPDATE _pp_revisions SET undone_by = ? WHERE number = ?", (is_undone.then_some(by), number))?;
            next = self.revision(number)?.undoes.filter(|&earlier| earlier < number);
            is_undone = !is_undone;
        }
        Ok(())
    }
}
