//! Merges an update's rows into an object.

use anyhow::Result;

use super::base::RowsBase;
use super::versions::Elements;
use super::{hierarchy, identity};
use crate::change::rows::{Permits, Rules, Take, Verdict, merge};
use crate::change::walk::{self, Sides};
use crate::change::{BatchMode, OnConflict};
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::structure::Structure;
use crate::store::{Object, Repository, Transaction};
use crate::update::ObjectNode;
use crate::update::pefx::Package;
use crate::write::report::Report;

pub struct Delivery<'a> {
    pub key: i64,
    pub package: &'a Package,
    pub node: &'a ObjectNode,
    /// The node's structure, with the target's origins.
    pub source: &'a Structure,
    pub object: &'a Object,
    pub base: Option<RowsBase>,
    pub mode: BatchMode,
    pub choice: OnConflict,
}

impl Delivery<'_> {
    /// Visits every row that any side may differ in, all in the target's structure.
    pub fn walk(&self, repository: &Repository, visit: impl FnMut(Sides) -> Result<()>) -> Result<()> {
        let layout = &self.object.structure;
        let own = self.base.map(|base| repository.earlier_rows(base.span, layout)).transpose()?;
        self.package.with_rows(self.node, |source| {
            let source = Projection::new(self.source, layout).over(source)?;
            match own.as_ref().map(|own| own.cursor()).transpose()? {
                Some(own) if self.node.is_delta() => {
                    let mut lookup = repository.lookup(self.object)?;
                    walk::delta(source, |id| lookup.row(id), own, visit)
                }
                own => walk::full(source, repository.scan(self.object)?, own, visit),
            }
        })
    }

    /// By column: whether the source lacks the attribute.
    pub fn target_only(&self) -> Vec<bool> {
        self.object
            .structure
            .attributes
            .iter()
            .map(|attribute| self.source.position(&attribute.origin).is_none())
            .collect()
    }

    /// Gives whether the mode passed over any change.
    pub fn merge(&self, transaction: &mut Transaction, report: &mut Report) -> Result<bool> {
        let (repository, object) = (transaction.repository(), self.object);
        let (mut disputed, mut kept, mut partial) = (IdSet::default(), 0, false);
        let moved_aside = identity::separate(self, transaction, &mut disputed, report)?;
        let target_only = self.target_only();
        let is_override = self.mode == BatchMode::Override;
        let rules = Rules {
            permits: Permits::of(self.mode),
            choice: self.choice,
            strict: is_override || self.base.is_none(),
            whole_rows: !object.class().has_elements(),
            target_only: &target_only,
        };
        let knows_elements = self.base.is_some() || !object.structure.unique_key.is_empty();
        let dated = object.structure.is_dated().then(|| Elements::survey(self, repository)).transpose()?;
        let step = transaction.next_step()?;
        let written = transaction.write(object, |writer| {
            self.walk(repository, |sides| {
                let mut counted_as = sides.id;
                let verdict = match (sides.base, sides.source, sides.target) {
                    _ if !is_override && moved_aside.contains(sides.id) => Verdict::KEPT,
                    // A mode that does not insert has left the two elements under one key.
                    (None, Some(source), Some(target))
                        if !rules.permits.insert
                            && knows_elements
                            && !identity::is_same_element(&object.structure, &target_only, source, target) =>
                    {
                        Verdict::PASSED_OVER
                    }
                    _ => dated.as_ref().map_or_else(
                        || merge(sides, &rules),
                        |elements| {
                            let verdict;
                            (verdict, counted_as) = elements.merge(&object.structure, sides, &rules);
                            verdict
                        },
                    ),
                };
                let result = verdict.result(sides);
                if verdict.take != Take::Target {
                    writer.put(sides.id, sides.target, result)?;
                }
                let next_base = if verdict.passed_over { sides.base } else { sides.source };
                if next_base != result {
                    repository.keep_base_row(self.key, sides.id, next_base)?;
                }
                if let Some(dispute) = &verdict.dispute {
                    disputed.insert(counted_as);
                    report.conflicts.add_dispute(&object.path, &object.structure, sides, dispute)?;
                }
                kept += u64::from(verdict.kept);
                partial |= verdict.passed_over;
                Ok(())
            })
        });
        // Only the target's own rows can part a sound source's children from their parents.
        if written.is_ok() && repository.has_base_rows(self.key)? {
            hierarchy::mend(self, transaction, step, &mut disputed, report)?;
        }
        let entry = report.entry(&object.path, true);
        entry.kept += kept;
        entry.conflicts += disputed.count();
        written.map(|_| partial)
    }
}
