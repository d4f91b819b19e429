//! Makes, reads, writes and alters the tables of pputil's own objects, mirrors among them.

use super::Shortcut;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::stream::Cursor;
use crate::model::structure::Attribute;
use crate::store::Object;
use crate::system::spool::Spool;
use anyhow::Result;
use anyhow::bail;

/// A row that its table does not take.
pub struct Refused {
    pub id: i64,
    pub row: RowBuf,
    /// In the engine's words.
    pub reason: String,
}

/// Takes one step's changes. The order of rows never matters, and they may reach the table only at the end.
pub trait Sink {
    /// `before` is what the row holds, and differs from `after`.
    fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()>;

    /// Otherwise a large step may build the unique index anew at its end.
    fn keep_index(&mut self);

    fn finish(self: Box<Self>) -> Result<Option<Refused>>;
}

pub struct Alteration<'a> {
    pub old: &'a Object,
    pub new: &'a Object,
    /// The attributes that stay, each as it was and as it will be.
    pub kept: Vec<(&'a Attribute, &'a Attribute)>,
    /// Every row in the new structure, where types or places change.
    pub rows: Option<Spool>,
}

impl<'a> Alteration<'a> {
    pub fn retyped(&self) -> impl Iterator<Item = &'a Attribute> {
        self.kept.iter().filter(|(old, new)| old.ty.name() != new.ty.name()).map(|pair| pair.1)
    }

    /// What follows `ALTER TABLE` to drop and rename columns.
    pub fn drops_and_renames(&self, column: impl Fn(&str) -> String) -> Vec<String> {
        let dropped =
            self.old.structure.attributes.iter().filter(|old| self.new.structure.position(&old.origin).is_none());
        // By way of free names, since two may swap theirs.
        let renamed = self.kept.iter().enumerate().filter(|(_, (old, new))| old.id != new.id);
        let away = renamed.clone().map(|(at, (old, _))| format!("RENAME COLUMN {} TO \"_pp_{at}\"", column(&old.id)));
        let back = renamed.map(|(at, (_, new))| format!("RENAME COLUMN \"_pp_{at}\" TO {}", column(&new.id)));
        dropped.map(|old| format!("DROP COLUMN {}", column(&old.id))).chain(away).chain(back).collect()
    }
}

pub trait Tables {
    /// With no triggers, and no index on its unique key.
    fn create_table(&self, object: &Object) -> Result<()>;

    /// If it is there. Its triggers go with it.
    fn drop_table(&self, object: &Object) -> Result<()>;

    /// Views and foreign keys follow.
    fn rename_table(&self, object: &Object, from: &str, to: &str) -> Result<()>;

    /// What a user has added to the table survives, or the change is refused.
    fn alter_table(&self, alteration: &Alteration) -> Result<()>;

    /// Whether the engine itself uses the name.
    fn reserves(&self, table: &str) -> bool;

    fn has_code_index(&self, object: &Object) -> Result<bool>;

    /// Whether the unique index is there now. Repeated keys prevent it, and may yet go before the revision ends.
    fn try_code_index(&self, object: &Object) -> Result<bool>;

    fn drop_code_index(&self, object: &Object) -> Result<()>;

    fn has_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<bool>;

    fn add_shortcut(&self, object: &Object, shortcut: Shortcut) -> Result<()>;

    fn drop_shortcuts(&self, object: &Object) -> Result<()>;

    /// In order of id. The rows behind the cursor may be written meanwhile.
    fn scan(&self, object: &Object) -> Result<Cursor<'_>>;

    fn sink<'s>(&'s self, object: &'s Object) -> Result<Box<dyn Sink + 's>>;

    /// Puts rows into an empty table, past the journal.
    fn fill(&self, object: &Object, rows: Cursor) -> Result<()> {
        let mut sink = self.sink(object)?;
        sink.keep_index();
        rows.each_row(|id, row| sink.put(id, None, Some(row)))?;
        let Some(Refused { row, reason, .. }) = sink.finish()? else { return Ok(()) };
        bail!("{}: element {} does not fit the new structure: {reason}", object.path, object.structure.label(row.row()))
    }

    /// Deletes the removed rows that a foreign key had kept in their tables, as far as it now lets them go.
    fn finish_removals(&self) -> Result<()>;

    /// Has the database judge now what it would judge at the commit.
    fn judge_deferred(&self) -> Result<()>;

    /// How many single reads of the table cost as much as copying it.
    fn reads_worth_a_copy(&self, object: &Object) -> Result<u64>;

    /// The key that the engine would make for a row that is inserted with none.
    fn next_generated_key(&self, object: &Object) -> Result<i64>;

    /// Makes such keys ones that pputil could have given.
    fn align_generated_keys(&self) -> Result<()>;
}
