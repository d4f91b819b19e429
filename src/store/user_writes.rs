//! Runs a user's SQL that writes, and takes what it did into the open revision.

use anyhow::{Result, bail};
use rusqlite::config::DbConfig;

use super::user_sql::Parameters;
use super::{Object, Transaction};
use crate::model::error::failed;
use crate::model::sql_text::{self, identifier};

impl Transaction<'_> {
    /// Runs statements that may change objects' rows, and gives the number of rows that they affected.
    pub fn execute(&mut self, sql: &str, parameters: &Parameters) -> Result<u64> {
        let named: Vec<String> = sql_text::names(sql).collect();
        let mut adopted = self.adopted_objects()?;
        adopted.retain(|object| named.iter().any(|name| name.eq_ignore_ascii_case(object.sql_name())));
        for object in &mut adopted {
            *object = self.catch_up(object.clone())?;
        }
        self.write_back()?;
        let mut objects = self.objects()?;
        objects.retain(|object| object.class().has_rows());
        self.align_generated_keys()?;
        let mut first_outside = Vec::new();
        for object in &objects {
            let ceiling = self.id_ceiling(object)?;
            if ceiling < i64::MAX && !object.structure.is_dated() {
                first_outside.push((object, self.next_generated_key(object)?.max(ceiling + 1)));
            }
        }
        // The triggers that watch other clients note these changes too. A user's fire only on adopted tables.
        let mut silenced = self.entries("type = 'trigger' AND name NOT GLOB '_pp_*'", ())?;
        silenced.retain(|trigger| objects.iter().any(|object| trigger.is_on(&object.table_name())));
        silenced.iter().try_for_each(|trigger| {
            self.connection.execute_batch(&format!("DROP TRIGGER main.{}", identifier(&trigger.name)))
        })?;
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, true)?;
        let affected = self.sparing_users(&adopted, || self.execute_guarded(sql, parameters, &objects));
        self.connection.set_db_config(DbConfig::SQLITE_DBCONFIG_ENABLE_TRIGGER, false)?;
        let affected = affected?;
        silenced.iter().try_for_each(|trigger| self.connection.execute_batch(&trigger.sql))?;
        for object in &adopted {
            self.take_in_after_sql(object)?;
        }
        // SQLite counts on from the table's largest key, whoever gave that out.
        for (object, key) in first_outside {
            if self.lookup(object)?.row(key)?.is_some() {
                let message = format!(
                    "the SQL gives an element of {} the KEY {key}, outside this repository's range",
                    object.path
                );
                bail!(failed(message).hint("give each new row a KEY inside the range, or use `pputil dict add`"));
            }
        }
        for (object, _) in self.drifts()?.iter().filter(|(_, drift)| *drift == super::capture::Drift::Rows) {
            self.absorb(object)?;
            self.touched.entry(object.key).and_modify(|touched| touched.untyped = true);
        }
        Ok(affected)
    }

    fn execute_guarded(&self, sql: &str, parameters: &Parameters, objects: &[Object]) -> Result<u64> {
        let _guard = self.guard.allow_writing(self.writable_tables(objects)?);
        let mut affected = 0;
        for text in sql_text::statements(sql) {
            let mut statement = self.bind(&text, parameters)?;
            self.each_result(&mut statement, &mut |_| Ok(()))?;
            if !statement.readonly() {
                affected += self.connection.changes();
            }
        }
        Ok(affected)
    }
}
