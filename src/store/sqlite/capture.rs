//! Keeps the triggers of `triggers.rs` in place, and reads what they have noted.

use super::Database;
use super::alter::mended_type;
use super::catalog::Affinity;
use super::catalog::SchemaEntry;
use super::catalog::affinity;
use super::triggers::TRIGGER_EVENTS;
use crate::model::sql_text::identifier;
use crate::store::Object;
use crate::store::engine::Capture;
use crate::store::engine::Catalog;
use crate::store::engine::Cells;
use crate::store::engine::Column;
use crate::store::engine::MIRROR;
use crate::store::engine::Sql;
use crate::store::engine::Statements;
use crate::store::engine::Table;
use crate::store::engine::Tables;
use crate::store::engine::Watch;
use crate::system::spool::Spool;
use anyhow::Result;
use std::collections::HashMap;
use std::collections::HashSet;

/// The columns that need another declaration, each with that.
pub(super) fn misdeclared(object: &Object, columns: &[Column]) -> Vec<(String, String)> {
    let mended = |column: &Column| {
        let attribute = object.structure.attributes.iter().find(|attribute| column.is(&attribute.id))?;
        Some((column.name.clone(), mended_type(column, attribute.ty)?))
    };
    columns.iter().filter(|column| affinity(&column.declared) == Affinity::Numeric).filter_map(mended).collect()
}

impl Capture for Database {
    fn watches(&self, objects: &[Object]) -> Result<Vec<Watch>> {
        let entries = self.schema_entries("name GLOB '_pp_*' OR type = 'index'", ())?;
        let (own, users): (Vec<_>, Vec<_>) = entries.into_iter().partition(SchemaEntry::is_own);
        let own: HashMap<&str, &SchemaEntry> = own.iter().map(|entry| (entry.name.as_str(), entry)).collect();
        let indexed: HashSet<String> = users.iter().map(|index| index.table.to_ascii_lowercase()).collect();
        let watch = |object: &Object| {
            let (table, name, columns) = (Table::on(self, object), object.sql_name(), self.columns(object.sql_name())?);
            // A table that is renamed takes its triggers along.
            let trigger = |event: &str| own.get(table.own_name(event).as_str()).filter(|entry| entry.is_on(name));
            let has_triggers =
                TRIGGER_EVENTS.iter().all(|event| trigger(event).is_some()) && own.contains_key(table.edits().as_str());
            let indexes =
                if indexed.contains(&name.to_ascii_lowercase()) { self.unique_indexes(name)? } else { Vec::new() };
            let is_current = trigger("insert").is_some_and(|entry| table.is_current(&entry.sql, &indexes));
            let has_notes =
                has_triggers && self.first::<i64>(&format!("SELECT 1 FROM {} LIMIT 1", table.edits()), ())?.is_some();
            Ok(Watch {
                is_stale: !is_current || !misdeclared(object, &columns).is_empty(),
                columns,
                has_triggers,
                has_notes,
            })
        };
        objects.iter().map(watch).collect()
    }

    fn watch(&self, object: &Object) -> Result<()> {
        let table = Table::on(self, object);
        self.connection.execute_batch(&table.create_edits())?;
        self.create_later(table.triggers(&self.unique_indexes(object.sql_name())?))
    }

    fn unwatch(&self, object: &Object) -> Result<()> {
        self.create_pending()?;
        Ok(self.connection.execute_batch(&Table::on(self, object).drop_capture())?)
    }

    /// Mends declarations, and makes triggers that know the table's present indexes.
    fn renew(&self, object: &Object, whole: &Object) -> Result<()> {
        let (table, mut retyped) = (Table::on(self, object), misdeclared(whole, &self.columns(object.sql_name())?));
        let trigger = self.schema_entries("name = ?", [table.own_name("insert")])?.pop();
        let is_current =
            |trigger: SchemaEntry| anyhow::Ok(table.is_current(&trigger.sql, &self.unique_indexes(object.sql_name())?));
        for at in (0..whole.structure.width())
            .filter(|&at| whole.structure.attributes[at].ty.is_real() && !retyped.is_empty())
            .collect::<Vec<_>>()
        {
            if Table::on(self, whole).has_long_integer(at)? {
                retyped.retain(|(name, _)| *name != whole.structure.attributes[at].id);
            }
        }
        if retyped.is_empty() && trigger.map_or(Ok(false), is_current)? {
            return Ok(());
        }
        self.unwatch(object)?;
        if !retyped.is_empty() {
            let rows = Spool::of(self.scan(whole)?)?;
            self.connection.execute_batch("SAVEPOINT mending")?;
            // A user's check may not hold under the new declaration, and that must not stop all work.
            let undo = self.rebuild(whole, &retyped, &rows).map_or("ROLLBACK TO mending;", |()| "");
            anyhow::ensure!(!self.connection.is_autocommit(), "the table of {} could not be written", object.path);
            self.connection.execute_batch(&format!("{undo} RELEASE mending"))?;
            self.try_code_index(object)?;
        }
        self.watch(object)
    }

    fn watch_again(&self, object: &Object) -> Result<()> {
        let table = Table::on(self, object);
        self.unwatch(object)?;
        self.connection.execute_batch(&table.drop_indexes())?;
        // Repeated ids are for `repo check` to name.
        let _ = self.connection.execute_batch(&table.create_period_indexes());
        self.watch(object)
    }

    fn noted_rows(&self, object: &Object) -> Result<Spool> {
        let (sql, mut rows) =
            (format!("SELECT * FROM {} ORDER BY _pp_id", Table::on(self, object).edits()), Spool::default());
        self.each(&sql, &[], &mut |noted| {
            rows.push(noted.get(0)?, noted.get::<bool>(1)?.then(|| noted.split_at(2).1))
        })?;
        Ok(rows)
    }

    fn forget_notes(&self, object: &Object) -> Result<()> {
        self.run(&format!("DELETE FROM {}", Table::on(self, object).edits()), ()).map(drop)
    }

    fn forget_objects(&self) -> Result<()> {
        let per_object = format!(
            "name GLOB '_pp_*' AND (type IN ('trigger', 'index') AND tbl_name NOT GLOB '_pp_*' OR name GLOB '_pp_edits_*' OR name GLOB '{MIRROR}*')"
        );
        for entry in self.schema_entries(&per_object, ())? {
            self.connection.execute_batch(&format!(
                "DROP {} IF EXISTS main.{}",
                entry.kind,
                identifier(&entry.name)
            ))?;
        }
        Ok(())
    }
}
