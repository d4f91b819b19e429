//! Gives out keys: the sequence, its range, and the highest id that each object has held.

use super::engine::Cells;
use super::engine::Sql;
use std::ops::RangeInclusive;

use anyhow::{Result, bail, ensure};

use super::{Object, Repository, Transaction};
use crate::model::error::{Failure, failed, usage};
use crate::model::limits;

fn outside(number: i64, range: &RangeInclusive<i64>) -> Failure {
    failed(format!("{number} is past this repository's range of keys, {} to {}", range.start(), range.end()))
        .hint("`pputil sequence range FROM TO` gives it another")
}

impl Repository {
    /// The keys that this repository gives out, where that has been said.
    pub fn range(&self) -> Result<Option<RangeInclusive<i64>>> {
        Ok(self.all("SELECT first, last FROM _pp_range", (), |row| Ok(row.get(0)?..=row.get(1)?))?.pop())
    }

    /// Ids above this are another repository's, and do not count when the object needs a new one.
    pub fn id_ceiling(&self, object: &Object) -> Result<i64> {
        Ok(self.range()?.filter(|_| object.class().has_elements()).map_or(i64::MAX, |range| *range.end()))
    }

    /// The largest of the object's ids that this repository could have given out.
    pub fn largest_own_id(&self, object: &Object) -> Result<Option<i64>> {
        let table = self.table(object);
        let sql = format!("SELECT {0} FROM {1} WHERE {0} <= ? ORDER BY {0} DESC LIMIT 1", table.id(), table.rows());
        table.first(&sql, [self.id_ceiling(object)?])
    }

    /// The id that the object's next new row takes.
    pub fn next_id(&self, object: &Object) -> Result<i64> {
        let drawn = if object.class().has_elements() { self.sequence()? } else { 0 };
        Ok(self.highest_id(object.key)?.max(drawn).saturating_add(1))
    }

    pub fn set_sequence(&self, value: i64) -> Result<()> {
        let transaction = self.begin()?;
        if value < transaction.sequence_at_start() {
            bail!(
                failed(format!("the sequence is at {}, and never goes down", transaction.sequence_at_start()))
                    .hint("a lower one could give a key out twice")
            );
        }
        transaction.raise_sequence(value)?;
        transaction.commit()
    }

    pub fn set_range(&self, range: RangeInclusive<i64>) -> Result<()> {
        let (first, last) = range.into_inner();
        ensure!(first <= last, usage(format!("the range runs backwards: {first} is above {last}")));
        ensure!(
            last <= limits::SEQUENCE,
            usage(format!("{last} is past the sequence's limit of {}", limits::SEQUENCE))
        );
        let transaction = self.begin()?;
        let is_lowered = transaction.sequence_at_start() > last;
        if is_lowered && self.one("SELECT EXISTS (SELECT 1 FROM _pp_revisions WHERE pruned = 1)", ())? {
            let message =
                "the sequence is past that range, and the pruned history cannot tell which of its keys were used";
            bail!(failed(message).hint(format!("choose a range that ends above {}", transaction.sequence_at_start())));
        }
        self.run("DELETE FROM _pp_range", ())?;
        self.run("INSERT INTO _pp_range VALUES (?, ?)", [first, last])?;
        let mut used = if is_lowered { 0 } else { transaction.sequence_at_start() };
        for key in self.column::<i64>("SELECT key FROM _pp_objects", ())? {
            let highest = self.recount_highest_id(key, last)?;
            used = used.max(highest.filter(|_| is_lowered).unwrap_or(0));
        }
        self.run("UPDATE _pp_repository SET sequence = ?", [used.max(first - 1)])?;
        transaction.commit()
    }

    /// The highest key up to `ceiling` that a dictionary, present or removed, has held. None for other objects.
    fn recount_highest_id(&self, key: i64, ceiling: i64) -> Result<Option<i64>> {
        let sql = "SELECT max(structure_after) FROM _pp_steps WHERE object = ?";
        if !self.stored_structure(self.one(sql, [key])?)?.is_some_and(|structure| structure.class.has_elements()) {
            return Ok(None);
        }
        let sql = "SELECT max(CASE WHEN j.last < ?2 THEN j.last ELSE ?2 END) FROM _pp_steps s CROSS JOIN _pp_journal j
            WHERE j.step = s.step AND s.object = ?1 AND j.first <= ?2";
        let object = self.object_by_key(key)?.filter(|object| self.require_table(object).is_ok());
        let present = object.map(|object| self.largest_own_id(&object)).transpose()?.flatten();
        let counted = Some(self.highest_id(key)?).filter(|&id| id <= ceiling);
        let highest = self.one::<Option<i64>>(sql, [key, ceiling])?.max(present).max(counted).unwrap_or(0);
        self.run("UPDATE _pp_objects SET highest_id = ? WHERE key = ?", [highest, key])?;
        Ok(Some(highest))
    }
}

impl Transaction<'_> {
    pub fn raise_sequence(&self, to: i64) -> Result<()> {
        if let Some(range) = self.range()?.filter(|range| to > *range.end()) {
            bail!(outside(to, &range));
        }
        if to > limits::SEQUENCE {
            bail!(failed(format!("{to} is past the sequence's limit of {}", limits::SEQUENCE)));
        }
        self.run("UPDATE _pp_repository SET sequence = ?1 WHERE sequence < ?1", [to]).map(drop)
    }

    /// The first of `count` row ids that the object has never held. Elements draw them from the sequence.
    pub fn draw_ids(&self, object: &Object, count: u64) -> Result<i64> {
        let first = self.next_id(object)?;
        if count > 0 {
            self.take_ids_through(object, first.saturating_add_unsigned(count - 1))?;
        }
        Ok(first)
    }

    /// For ids that were counted on from `next_id`.
    pub fn take_ids_through(&self, object: &Object, last: i64) -> Result<()> {
        self.require_room(object, last)?;
        if object.class().has_elements() {
            self.raise_sequence(last)?;
        }
        self.reserve_ids(object, last)
    }

    /// Fails unless this repository may give the object the id `last`.
    pub fn require_room(&self, object: &Object, last: i64) -> Result<()> {
        if let Some(range) = self.range()?.filter(|range| object.class().has_elements() && last > *range.end()) {
            bail!(outside(last, &range));
        }
        ensure!(last <= limits::SEQUENCE, "{} has no keys left below the limit of {}", object.path, limits::SEQUENCE);
        Ok(())
    }

    /// No id up to `highest` will be given out for this object. One past the range says nothing.
    pub fn reserve_ids(&self, object: &Object, highest: i64) -> Result<()> {
        let sql = "UPDATE _pp_objects SET highest_id = ?2 WHERE key = ?1 AND highest_id < ?2";
        if highest > self.id_ceiling(object)? { Ok(()) } else { self.run(sql, [object.key, highest]).map(drop) }
    }
}
