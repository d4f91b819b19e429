//! Lists are read a page at a time. What goes to them is gathered, and sent by `COPY` before any SQL that names them.

use super::Database;
use super::values::{array, copy_line};
use crate::model::limits::MIB;
use crate::model::row::RowBuf;
use crate::store::engine::Append;
use crate::store::engine::Cells;
use crate::store::engine::List;
use crate::store::engine::Lists;
use crate::store::engine::Params;
use crate::store::engine::Statements;
use anyhow::Result;
use std::collections::BTreeMap;
use std::collections::HashMap;

const PAGE_IDS: i64 = 4096;
const MOST_PAGES: usize = 64;
const MOST_BYTES: usize = 4 * MIB;

type Entries = HashMap<i64, Vec<RowBuf>>;

#[derive(Default)]
pub struct Gathered(BTreeMap<String, OfTable>);

#[derive(Default)]
struct OfTable {
    /// New rows, as lines of `COPY`.
    lines: Vec<u8>,
    /// The name of the owner's column, once entries have been set.
    owner: &'static str,
    /// By owner and id: the entries that take the place of the stored ones.
    set: BTreeMap<(i64, i64), Vec<RowBuf>>,
    set_bytes: usize,
    /// By owner and first id: the stored entries.
    pages: HashMap<(i64, i64), Entries>,
}

impl Gathered {
    fn of(&mut self, table: &str) -> &mut OfTable {
        self.0.entry(table.to_owned()).or_default()
    }
}

impl Database {
    /// Afterwards the server has all that was meant for those tables, and nothing of them is remembered here.
    pub(super) fn send_gathered(&self, is_wanted: impl Fn(&str) -> bool) -> Result<()> {
        let due = Vec::from_iter(self.open.borrow_mut().lists.0.extract_if(.., |table, _| is_wanted(table)));
        for (table, OfTable { mut lines, owner, set, .. }) in due {
            if !set.is_empty() {
                let keys = [array(set.keys().map(|key| key.0.into())), array(set.keys().map(|key| key.1.into()))];
                self.wire.execute(
                    &format!(
                        "DELETE FROM {table} WHERE ({owner}, id) IN (SELECT * FROM unnest(?::bigint[], ?::bigint[]))"
                    ),
                    &keys,
                )?;
            }
            for (&(owner, id), entry) in
                set.iter().flat_map(|(key, entries)| entries.iter().map(move |entry| (key, entry)))
            {
                copy_line([owner.into(), id.into()].into_iter().chain(entry.row().cells()), &mut lines);
            }
            if !lines.is_empty() {
                self.wire.copy(&table, lines)?;
            }
        }
        Ok(())
    }

    fn gather(&self, table: &str, add: impl FnOnce(&mut OfTable)) -> Result<()> {
        let mut open = self.open.borrow_mut();
        let gathered = open.lists.of(table);
        add(gathered);
        let is_due = gathered.lines.len() + gathered.set_bytes > MOST_BYTES;
        drop(open);
        if is_due { self.send_gathered(|name| name == table) } else { Ok(()) }
    }
}

impl Lists for Database {
    fn appender(&self, table: &str, _: usize) -> Result<Append<'_>> {
        let table = table.to_owned();
        Ok(Box::new(move |cells| self.gather(&table, |gathered| copy_line(cells.iter().cloned(), &mut gathered.lines))))
    }

    fn entries(&self, list: &'static List, owner: i64, id: i64) -> Result<Vec<RowBuf>> {
        let first = id - id.rem_euclid(PAGE_IDS);
        if let Some(known) = self.open.borrow().lists.0.get(list.table) {
            let stored = || known.pages.get(&(owner, first)).map(|page| page.get(&id).cloned().unwrap_or_default());
            if let Some(entries) = known.set.get(&(owner, id)).cloned().or_else(stored) {
                return Ok(entries);
            }
        }
        let (sql, mut page) =
            (format!("SELECT * FROM {} WHERE {} = ? AND id BETWEEN ? AND ?", list.table, list.owner), Entries::new());
        self.wire.each(&sql, &[owner, first, first + (PAGE_IDS - 1)].values(), &mut |row| {
            row.get(1).map(|id| page.entry(id).or_default().push(row.split_at(2).1.to_buf()))
        })?;
        let (entries, mut open) = (page.get(&id).cloned().unwrap_or_default(), self.open.borrow_mut());
        let pages = &mut open.lists.of(list.table).pages;
        if pages.len() >= MOST_PAGES {
            pages.clear();
        }
        pages.insert((owner, first), page);
        Ok(entries)
    }

    fn set_entries(&self, list: &'static List, owner: i64, id: i64, entries: &[RowBuf]) -> Result<()> {
        self.gather(list.table, |gathered| {
            gathered.owner = list.owner;
            gathered.set_bytes += 100 + entries.iter().map(|entry| entry.row().bytes().len()).sum::<usize>();
            gathered.set.insert((owner, id), entries.to_vec());
        })
    }
}
