//! Drops the rows of old revisions, keeping what gives each object's base back.

use super::engine::Cells;
use super::engine::Sql;
use std::collections::BTreeSet;

use anyhow::Result;

use super::Transaction;
use super::deliveries::{STANDS, superseding};

impl Transaction<'_> {
    /// Prunes every revision up to `through`. Gives how many revisions and how many journal entries went.
    pub fn prune(&mut self, through: i64) -> Result<(u64, u64)> {
        let mut entries = 0;
        let sql = "SELECT object, max(step) FROM _pp_steps WHERE revision <= ? GROUP BY object ORDER BY 1";
        for (object, last) in self.all(sql, [through], |row| Ok((row.get(0)?, row.get(1)?)))? {
            entries += self.prune_object(object, last)?;
        }
        let revisions = self.run("UPDATE _pp_revisions SET pruned = 1 WHERE number <= ? AND pruned = 0", [through])?;
        Ok((revisions, entries))
    }

    fn prune_object(&self, object: i64, last: i64) -> Result<u64> {
        // Deliveries after `last` may yet be undone, so the one before them counts as a base too.
        let sql = format!(
            "SELECT step FROM _pp_deliveries d WHERE object = ? AND step <= ? AND has_rows = 1 AND {STANDS} ORDER BY key DESC LIMIT 1"
        );
        let delivered: Option<i64> = self.first(&sql, [object, last])?;
        let sql =
            "SELECT state FROM (SELECT (SELECT max(step) FROM _pp_steps WHERE object = ?1 AND head IS NOT NULL AND step <= c.step) AS state
            FROM _pp_copies c) copied WHERE state BETWEEN ?2 AND ?3 ORDER BY 1";
        let copied: Vec<i64> = self.column(sql, [object, delivered.unwrap_or(0), last])?;
        // Each source's last delivery is the base of its next.
        let sql = format!(
            "SELECT max(d.step) FROM _pp_deliveries d JOIN _pp_steps s USING (step) LEFT JOIN _pp_sources ON delivery = d.key
             WHERE d.object = ?1 AND d.step <= ?2 AND has_rows = 1 AND reachable = 1 AND d.head IS NOT NULL AND matched IS DISTINCT FROM 'code' AND {STANDS}
             AND NOT EXISTS ({} AND d.step <= ?2) GROUP BY d.head",
            superseding("?1", "(SELECT head FROM _pp_deliveries WHERE step = s.step)")
        );
        let mut kept = BTreeSet::from_iter(self.column::<i64>(&sql, [object, last])?);
        kept.extend(delivered.into_iter().chain(copied.first().copied()).chain(copied.last().copied()).chain([last]));
        let kept = Vec::from_iter(kept);

        const STEPS: &str = "SELECT step FROM _pp_steps WHERE object = ?1 AND step > ?2 AND step <= ?3";
        let mut entries =
            self.run(&format!("DELETE FROM _pp_journal WHERE step IN ({STEPS})"), [object, 0, kept[0]])?;
        self.run(&format!("UPDATE _pp_steps SET reachable = 0 WHERE step IN ({STEPS})"), [object, 0, kept[0] - 1])?;
        for pair in kept.windows(2) {
            // Between two states that are kept, only each row's earliest image matters.
            let sql = format!(
                "DELETE FROM _pp_journal WHERE (step, first) IN (SELECT step, first FROM (
                    SELECT step, first, last, row_number() OVER (PARTITION BY first ORDER BY step) AS n FROM _pp_journal WHERE step IN ({STEPS})
                 ) numbered WHERE n > 1 AND first = last)"
            );
            entries += self.run(&sql, [object, pair[0], pair[1]])?;
            self.run(
                &format!("UPDATE _pp_steps SET reachable = 0 WHERE step IN ({STEPS})"),
                [object, pair[0], pair[1] - 1],
            )?;
        }
        for table in ["_pp_base", "_pp_wide_base"] {
            let sql = format!(
                "DELETE FROM {table} WHERE delivery IN (SELECT key FROM _pp_deliveries d JOIN _pp_steps USING (step) WHERE d.object = ? AND reachable = 0)"
            );
            self.run(&sql, [object])?;
        }
        Ok(entries)
    }
}
