//! Which elements a revision gave another `KEY`. The journal alone cannot tell a move from a rename.

use super::engine::Cells;
use super::engine::Params;
use super::engine::Sql;
use anyhow::Result;
use std::collections::BTreeMap;
use std::collections::HashMap;

use super::{Repository, Transaction};
use crate::change::Move;

impl Repository {
    pub fn moves(&self, revision: i64, object: i64) -> Result<Vec<Move>> {
        let sql = "SELECT old, new FROM _pp_moves WHERE revision = ? AND object = ? ORDER BY old";
        self.all(sql, [revision, object], |row| Ok(Move { from: row.get(0)?, to: row.get(1)? }))
    }
}

impl Transaction<'_> {
    /// `moves` happen at once, and after those that the open revision has made already.
    pub fn record_moves(&self, object: i64, moves: &[Move]) -> Result<()> {
        if moves.is_empty() {
            return Ok(());
        }
        let made = self.moves(self.revision, object)?;
        let origins: HashMap<i64, i64> = made.iter().map(|made| (made.to, made.from)).collect();
        let later = moves.iter().map(|made| (*origins.get(&made.from).unwrap_or(&made.from), made.to));
        let all: BTreeMap<i64, i64> = made.iter().map(|made| (made.from, made.to)).chain(later).collect();
        self.run("DELETE FROM _pp_moves WHERE revision = ? AND object = ?", [self.revision, object])?;
        let mut append = self.engine.appender("_pp_moves", 4)?;
        all.into_iter().try_for_each(|(from, to)| append(&[self.revision, object, from, to].values()))
    }
}
