//! The triggers that note other clients' edits, `COPY` and `TRUNCATE` among them. They do not fire on pputil's own writes.

use super::Database;
use super::values::array;
use crate::model::row::Row;
use crate::model::sql_text::identifier;
use crate::model::sql_text::literal;
use crate::model::structure::Role;
use crate::store::Object;
use crate::store::engine::Capture;
use crate::store::engine::Cells;
use crate::store::engine::Dialect;
use crate::store::engine::MIRROR;
use crate::store::engine::Sql;
use crate::store::engine::Statements;
use crate::store::engine::Table;
use crate::store::engine::Watch;
use crate::system::spool::Spool;
use anyhow::Result;
use std::collections::HashMap;

fn triggers(object: &Object) -> [String; 2] {
    ["rows", "all"].map(|event| format!("_pp_{event}_{}", object.key))
}

impl Database {
    /// Switches off, until the commit, the triggers that users have put on these tables of pputil's own.
    /// The server alters no table while a deferred key has yet to judge it, so they cannot come back sooner.
    pub(super) fn silence_users_triggers(&self, tables: &[String]) -> Result<()> {
        let sql = r"SELECT oid, tgenabled = 'A', format('ALTER TABLE %s DISABLE TRIGGER %I', tgrelid::regclass, tgname) FROM pg_trigger
            WHERE tgrelid = ANY (?::regclass[]) AND NOT tgisinternal AND tgname NOT LIKE '\_pp\_%' AND tgenabled IN ('O', 'A')";
        let read = |row: Row| Ok((row.get(0)?, row.get(1)?, row.get::<String>(2)?));
        for (oid, is_always, disable) in
            self.wire.all(sql, [array(tables.iter().map(|table| table.as_str().into()))], read)?
        {
            self.wire.script(&disable)?;
            self.open.borrow_mut().silenced.insert(oid, is_always);
        }
        Ok(())
    }

    pub(super) fn restore_users_triggers(&self) -> Result<()> {
        let silenced = std::mem::take(&mut self.open.borrow_mut().silenced);
        let sql = "SELECT format('ALTER TABLE %s ENABLE %s TRIGGER %I', tgrelid::regclass, ?::text, tgname) FROM pg_trigger WHERE oid = ?::oid";
        for (oid, is_always) in silenced {
            for enable in self.wire.column::<String>(sql, (if is_always { "ALWAYS" } else { "" }, oid))? {
                self.wire.script(&format!("SET CONSTRAINTS ALL IMMEDIATE; {enable}"))?;
            }
        }
        Ok(())
    }

    /// Runs `work` so that what it does to pputil's own tables is noted as another client's edits are.
    pub(super) fn noting<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        self.wire.script("SET LOCAL pputil.writing = off")?;
        let done = work()?;
        self.wire.script("SET LOCAL pputil.writing = on").map(|()| done)
    }
}

impl Capture for Database {
    fn watches(&self, objects: &[Object]) -> Result<Vec<Watch>> {
        const OWN: &str = "relnamespace = to_regnamespace('pputil') AND relkind = 'r'";
        let sql = format!(
            r"SELECT relname, oid, (SELECT string_agg(tgname, ' ' ORDER BY tgname DESC) FROM pg_trigger WHERE tgrelid = c.oid AND tgname LIKE '\_pp\_%' AND tgenabled = 'A')
              FROM pg_class c WHERE {OWN}"
        );
        let read = |row: Row| Ok((row.get::<String>(0)?, (row.get::<i64>(1)?, row.text(2).to_owned())));
        let tables = HashMap::<_, _>::from_iter(self.wire.all(&sql, (), read)?);
        let mut columns = self.columns_where(&format!("a.attrelid IN (SELECT oid FROM pg_class WHERE {OWN})"))?;
        let noted: Vec<i64> =
            self.column("SELECT key FROM _pp_objects WHERE EXISTS (SELECT FROM _pp_edits WHERE object = key)", ())?;
        let watch = |object: &Object| {
            let table = tables.get(&*self.stored_name(object.sql_name()));
            Watch {
                columns: table.and_then(|(oid, _)| columns.remove(oid)).unwrap_or_default(),
                has_triggers: table.is_some_and(|(_, found)| *found == triggers(object).join(" ")),
                has_notes: noted.contains(&object.key),
                is_stale: false,
            }
        };
        Ok(objects.iter().map(watch).collect())
    }

    /// They also fire for a client that has switched ordinary triggers off, as a replica's has.
    fn watch(&self, object: &Object) -> Result<()> {
        let (table, [rows, all]) = (self.table_of(object), triggers(object));
        let name = |role| {
            literal(
                &object
                    .structure
                    .role(role)
                    .map(|at| self.stored_name(&object.structure.attributes[at].id))
                    .unwrap_or_default(),
            )
        };
        let action = format!(
            "WHEN (current_setting('pputil.writing', true) IS DISTINCT FROM 'on') EXECUTE FUNCTION _pp._pp_note({}, {}, {})",
            object.key,
            name(Role::Key),
            name(Role::Version)
        );
        self.wire.script(&format!(
            "CREATE TRIGGER {rows} AFTER INSERT OR UPDATE OR DELETE ON {table} FOR EACH ROW {action};
             CREATE TRIGGER {all} BEFORE TRUNCATE ON {table} {action};
             ALTER TABLE {table} ENABLE ALWAYS TRIGGER {rows}, ENABLE ALWAYS TRIGGER {all}"
        ))
    }

    fn unwatch(&self, object: &Object) -> Result<()> {
        let (table, sql) = (
            self.table_of(object),
            r"SELECT tgname FROM pg_trigger WHERE tgrelid = to_regclass(?) AND tgname LIKE '\_pp\_%'",
        );
        let drops =
            self.wire.all(sql, [&table], |row| Ok(format!("DROP TRIGGER {} ON {table};", identifier(row.text(0)))))?;
        self.wire.script(&drops.concat())
    }

    fn renew(&self, _: &Object, _: &Object) -> Result<()> {
        Ok(())
    }

    fn watch_again(&self, object: &Object) -> Result<()> {
        self.forget_notes(object)?;
        self.unwatch(object)?;
        self.watch(object)
    }

    fn noted_rows(&self, object: &Object) -> Result<Spool> {
        let (table, mut rows) = (Table::on(self, object), Spool::default());
        let sql = format!(
            "SELECT e.id, e.cells IS NOT NULL, {} FROM _pp_edits e LEFT JOIN LATERAL (SELECT * FROM json_populate_record(NULL::{}, e.cells) WHERE e.cells IS NOT NULL) t ON true
             WHERE e.object = ? ORDER BY 1",
            table.selected(), table.name
        );
        self.each(&sql, &[object.key.into()], &mut |noted| {
            rows.push(noted.get(0)?, noted.get::<bool>(1)?.then(|| noted.split_at(2).1))
        })?;
        Ok(rows)
    }

    fn forget_notes(&self, object: &Object) -> Result<()> {
        self.run("DELETE FROM _pp_edits WHERE object = ?", [object.key]).map(drop)
    }

    fn forget_objects(&self) -> Result<()> {
        let sql = format!(
            "SELECT format('DROP TABLE _pp.%I;', tablename) FROM pg_tables WHERE schemaname = '_pp' AND starts_with(tablename, '{MIRROR}')"
        );
        self.define(&(self.column::<String>(&sql, ())?.concat() + "DELETE FROM _pp_edits"))
    }
}
