//! PostgreSQL acts on a foreign key at once: it refuses, or cascades. But an update may yet put a removed row back, or
//! remove its users. So a removed row that is in use stays in its table, hidden from pputil, until the revision is judged.

use super::Database;
use super::batch::{self, Batch};
use crate::store::Object;
use crate::system::spool::Spool;
use anyhow::Result;
use anyhow::bail;
use std::collections::BTreeMap;
use std::collections::BTreeSet;

#[derive(Clone, Default)]
pub struct Removals(BTreeMap<i64, (Object, BTreeSet<i64>)>);

impl Removals {
    pub fn of(&self, object: &Object) -> Option<&BTreeSet<i64>> {
        self.0.get(&object.key).map(|entry| &entry.1).filter(|ids| !ids.is_empty())
    }

    /// Whether the row was still in its table.
    #[inline]
    pub fn take_back(&mut self, object: &Object, id: i64) -> bool {
        self.0.get_mut(&object.key).is_some_and(|entry| entry.1.remove(&id))
    }

    pub fn forget(&mut self, object: &Object) {
        self.0.remove(&object.key);
    }
}

impl Database {
    /// Deletes the rows with these ids, but for those in use. Gives how many went.
    pub(super) fn remove(&self, object: &Object, ids: &Spool) -> Result<usize> {
        let (batch, mut gone): (Batch, _) = (self.batch_of(object, &[])?, 0);
        batch::each_part(
            ids,
            |_, _| {},
            |part| {
                let users = batch.users(part, |_| true)?;
                let (kept, free): (Vec<_>, Vec<_>) =
                    part.iter().enumerate().partition(|(at, _)| users.contains_key(at));
                gone += batch.delete(&Vec::from_iter(free.into_iter().map(|(_, row)| row.clone())), "")?.len();
                let mut open = self.open.borrow_mut();
                let hidden =
                    &mut open.removals.0.entry(object.key).or_insert_with(|| (object.clone(), BTreeSet::new())).1;
                hidden.extend(kept.into_iter().filter_map(|(_, row)| row.row().cell(0).integer()));
                Ok(())
            },
        )?;
        Ok(gone)
    }

    /// Each round may free the parents of the rows that it deletes.
    pub(super) fn remove_hidden(&self) -> Result<()> {
        let mut gone = 0;
        let hidden = std::mem::take(&mut self.open.borrow_mut().removals.0);
        for (object, hidden) in hidden.values().filter(|entry| !entry.1.is_empty()) {
            let mut ids = Spool::default();
            hidden.iter().try_for_each(|&id| ids.push(id, None))?;
            gone += self.remove(object, &ids)?;
        }
        if gone > 0 { self.remove_hidden() } else { Ok(()) }
    }

    pub(super) fn require_removals_done(&self) -> Result<()> {
        match self.open.borrow().removals.0.values().find_map(|(object, ids)| Some((object, ids.first()?))) {
            Some((object, id)) => bail!(
                "the row of {} with KEY {id} would go, and a foreign key keeps it; nothing was changed",
                object.path
            ),
            None => Ok(()),
        }
    }
}
