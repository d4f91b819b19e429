//! An application's trigger may delete the rows that use a removed one, and the final state would then look sound.
//! So on a table with such a trigger, a row in use is stopped before the trigger runs.

use super::Database;
use crate::model::driver::Driver;
use crate::store::Object;
use crate::store::engine::Catalog;
use crate::store::engine::ForeignKey;
use anyhow::Result;

use crate::model::sql_text::{identifier, literal, names};

impl Database {
    /// Runs `work`, in which no row of these adopted tables goes while a table that pputil does not manage uses it.
    pub(super) fn sparing_users<T>(
        &self,
        adopted: &[Object],
        managed: &[Object],
        work: impl FnOnce() -> Result<T>,
    ) -> Result<T> {
        let mut triggers = Vec::new();
        for object in adopted {
            triggers.extend(self.stops_for(object, managed)?);
        }
        for (at, trigger) in triggers.iter().enumerate() {
            // SQLite fires temporary triggers before the database's own.
            self.connection.execute_batch(&format!("CREATE TEMP TRIGGER _pp_stop_{at} {trigger}"))?;
        }
        let outcome = work();
        (0..triggers.len())
            .try_for_each(|at| self.connection.execute_batch(&format!("DROP TRIGGER IF EXISTS temp._pp_stop_{at}")))?;
        outcome
    }

    fn stops_for(&self, object: &Object, managed: &[Object]) -> Result<Vec<String>> {
        let table = object.sql_name();
        let triggers = self.schema_entries("type = 'trigger' AND tbl_name = ? COLLATE NOCASE", [table])?;
        if !triggers
            .iter()
            .any(|trigger| names(Driver::Sqlite, &trigger.sql).any(|word| word.eq_ignore_ascii_case("DELETE")))
        {
            return Ok(Vec::new());
        }
        let mut keys = self.foreign_keys()?;
        keys.retain(|key| key.parent.eq_ignore_ascii_case(table) && !key.parent_columns.is_empty());
        keys.retain(|key| !managed.iter().any(|other| other.sql_name().eq_ignore_ascii_case(&key.child)));
        let structure = &object.structure;
        let code = structure.unique_columns().into_iter().map(|at| identifier(&structure.attributes[at].id));
        let code = Vec::from_iter(code.map(|column| format!("OLD.{column}"))).join(", ");
        let stop = |key: &ForeignKey| {
            let pairs = key.parent_columns.iter().zip(&key.columns);
            let terms = pairs.map(|(to, from)| format!("OLD.{} = c.{}", identifier(to), identifier(from)));
            format!(
                "BEFORE DELETE ON main.{parent} BEGIN
                 SELECT RAISE(ABORT, format('%s of %s would go, and %d %s of %s %s it', concat_ws('|', {code}), {}, count(*),
                     iif(count(*) = 1, 'row', 'rows'), {}, iif(count(*) = 1, 'uses', 'use')))
                 FROM main.{child} c WHERE {} HAVING count(*) > 0; END",
                literal(table),
                literal(&key.child),
                Vec::from_iter(terms).join(" AND "),
                parent = identifier(table),
                child = identifier(&key.child),
            )
        };
        Ok(keys.iter().map(stop).collect())
    }
}
