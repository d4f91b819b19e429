//! Which elements a revision gave another `KEY`. The journal alone cannot tell a move from a rename.

use anyhow::Result;

use super::{Repository, Transaction};
use crate::change::Move;

impl Repository {
    pub fn moves(&self, revision: i64, object: i64) -> Result<Vec<Move>> {
        let sql = "SELECT old, new FROM _pp_moves WHERE revision = ? AND object = ?";
        self.all(sql, [revision, object], |row| Ok(Move { from: row.get(0)?, to: row.get(1)? }))
    }
}

impl Transaction<'_> {
    /// `moves` happen at once, and after those that the open revision has made already.
    pub fn record_moves(&self, object: i64, moves: &[Move]) -> Result<()> {
        let earlier: std::collections::HashMap<i64, i64> =
            self.moves(self.revision, object)?.into_iter().map(|made| (made.to, made.from)).collect();
        moves.iter().try_for_each(|made| {
            let from = earlier.get(&made.from).unwrap_or(&made.from);
            self.run("INSERT OR REPLACE INTO _pp_moves VALUES (?, ?, ?, ?)", [self.revision, object, *from, made.to])
                .map(drop)
        })
    }
}
