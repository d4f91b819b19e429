//! A dated element merges with all its versions, so that its periods can never overlap.

use anyhow::Result;

use super::incoming::Incoming;
use crate::change::rows::{Dispute, Permits, Rules, Verdict, differing, merge};
use crate::change::walk::Sides;
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::structure::{Role, Structure};
use crate::store::Repository;

/// Sets of `KEY`s.
#[derive(Default)]
pub struct Elements {
    in_source: IdSet,
    in_target: IdSet,
    changed_by_source: IdSet,
    changed_by_target: IdSet,
    /// One of the sides changed its periods, and the two now differ in them.
    redated: IdSet,
}

fn key_of(structure: &Structure, row: Option<Row>) -> Option<i64> {
    structure.integer(row?, Role::Key)
}

impl Elements {
    pub fn survey(delivery: &Incoming, repository: &Repository) -> Result<Self> {
        let (structure, target_only) = (&delivery.object.structure, delivery.target_only());
        let periods = |row: Option<Row>| {
            row.map(|row| {
                [Role::InDate, Role::OutDate].map(|role| structure.role(role).map(|at| row.cell(at).into_owned()))
            })
        };
        let differ = |a: Option<Row>, b: Option<Row>| {
            a.zip(b).map_or(a != b, |(a, b)| !differing(a, b, &target_only).is_empty())
        };
        let mut elements = Self::default();
        delivery.walk(repository, |Sides { id, base, source, target }| {
            for (side, present, changed) in [
                (source, &mut elements.in_source, &mut elements.changed_by_source),
                (target, &mut elements.in_target, &mut elements.changed_by_target),
            ] {
                if key_of(structure, side) == Some(id) {
                    present.insert(id);
                }
                if let Some(key) = key_of(structure, side.or(base)).filter(|_| differ(side, base)) {
                    changed.insert(key);
                }
            }
            let is_new_on_both_sides = base.is_none()
                && differ(source, target)
                && source.is_some_and(|row| structure.past_version(row).is_some());
            let moved_period =
                periods(source) != periods(target) || (differ(source, target) && periods(source) != periods(base));
            if let Some(key) = key_of(structure, source.or(target)).filter(|_| moved_period || is_new_on_both_sides) {
                elements.redated.insert(key);
            }
            Ok(())
        })?;
        Ok(elements)
    }

    pub fn is_disputed_whole(&self, key: i64) -> bool {
        self.changed_by_source.contains(key) && self.changed_by_target.contains(key) && self.redated.contains(key)
    }

    /// Gives the verdict, and the id under which a conflict is counted.
    pub fn merge(&self, structure: &Structure, sides: Sides, rules: &Rules) -> (Verdict, i64) {
        let key = key_of(structure, sides.source.or(sides.target)).unwrap_or(sides.id);
        // To the batch mode, a version that comes or goes is an update of its element.
        let is_permitted = match (self.in_source.contains(key), self.in_target.contains(key)) {
            (true, false) => rules.permits.insert,
            (false, true) => rules.permits.delete,
            _ => rules.permits.update,
        };
        let is_disputed = self.is_disputed_whole(key);
        let verdict = match (sides.source, sides.target) {
            (source, target) if !is_disputed || source == target => {
                merge(sides, &Rules { permits: Permits::all(is_permitted), ..*rules })
            }
            _ if !is_permitted => Verdict::PASSED_OVER,
            (Some(source), Some(target)) => Verdict::disputed(Dispute::Cells(differing(source, target, &[]))),
            _ => Verdict::disputed(Dispute::Existence),
        };
        (verdict, key)
    }
}
