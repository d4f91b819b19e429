//! The triggers that note what other clients change in an object's table.

use super::catalog::UniqueIndex;
use crate::model::sql_text::{identifier, literal, unquoted};
use crate::store::engine::Table;

pub const TRIGGER_EVENTS: [&str; 4] = ["insert", "inserted", "update", "delete"];

/// An entry among the edits that says that every row has been noted.
const ALL_NOTED: i64 = i64::MIN;

pub struct Trigger {
    pub name: String,
    pub table: String,
    /// As SQLite keeps it.
    pub sql: String,
}

impl Table<'_> {
    pub fn drop_capture(&self) -> String {
        let triggers = TRIGGER_EVENTS.map(|event| format!("DROP TRIGGER IF EXISTS {};", self.own_name(event)));
        format!("{} DROP TABLE IF EXISTS {};", triggers.concat(), self.edits())
    }

    /// Notes the rows for which `condition` holds as they are now, unless they are noted already.
    /// An outer `OR REPLACE` would override an `OR IGNORE` here, hence the `NOT EXISTS`.
    fn note_rows(&self, condition: &str) -> String {
        self.note_rows_of("", condition)
    }

    fn note_rows_of(&self, gate: &str, condition: &str) -> String {
        let (edits, id) = (self.edits(), self.id_in("_pp_row."));
        // Qualified, a name cannot pass for a string, so SQLite refuses to drop its column unseen.
        let cells: Vec<_> = (0..self.structure.width()).map(|at| format!("_pp_row.{}", self.column(at))).collect();
        format!(
            "INSERT INTO {edits} SELECT {id}, 1, {} FROM {gate}{} AS _pp_row WHERE ({condition})
             AND NOT EXISTS (SELECT 1 FROM {edits} WHERE _pp_id = {id});",
            cells.join(", "),
            self.name
        )
    }

    /// Notes the rows that a user's unique index may displace. Behind one that is not known yet, or that is on an
    /// expression, any row may be.
    fn note_rivals(&self, indexes: &[UniqueIndex]) -> String {
        let (mut sql, mut known) = (String::new(), Vec::new());
        let is_stored =
            |name: &str| self.structure.attributes.iter().any(|attribute| attribute.id.eq_ignore_ascii_case(name));
        for index in indexes {
            if let Some(columns) =
                index.columns.as_ref().filter(|columns| columns.iter().all(|column| is_stored(&column.0)))
            {
                let term = |(name, collation): &(String, String)| {
                    format!("{0} = NEW.{0} COLLATE {1}", identifier(name), identifier(collation))
                };
                sql += &self.note_rows(&Vec::from_iter(columns.iter().map(term)).join(" AND "));
                known.extend(index.sql.as_deref().map(literal));
            }
        }
        let edits = self.edits();
        let gate = format!(
            "(SELECT 1 WHERE NOT EXISTS (SELECT 1 FROM {edits} WHERE _pp_id = {ALL_NOTED}) AND EXISTS (SELECT 1 FROM sqlite_master
            WHERE type = 'index' AND tbl_name = {} COLLATE NOCASE AND sql LIKE 'CREATE UNIQUE%' AND name NOT GLOB '_pp_*'
            AND sql NOT IN ({})) LIMIT 1) CROSS JOIN ",
            literal(&unquoted(&self.name)),
            known.join(", ")
        );
        let mark = format!("INSERT INTO {edits} (_pp_id, existed) SELECT {ALL_NOTED}, 0 WHERE changes() > 0;");
        sql + &self.note_rows_of(&gate, "1") + &mark
    }

    pub fn create_edits(&self) -> String {
        let cells: String = (0..self.structure.width()).map(|at| format!(", c{at}")).collect();
        format!("CREATE TABLE {} (_pp_id INTEGER PRIMARY KEY, existed{cells})", self.edits())
    }

    /// Plain SQL, so that it works in any client.
    pub fn triggers(&self, indexes: &[UniqueIndex]) -> [Trigger; 4] {
        let (edits, name, id) = (self.edits(), &self.name, self.id());
        let (old, new) = (self.id_in("OLD."), self.id_in("NEW."));
        let note_old = self.note_rows(&format!("{id} = {old}"));
        // OR REPLACE fires no trigger for the rows that it displaces, so they are noted beforehand.
        let mut note_displaced = self.note_rows(&format!("{id} = {new}"));
        if !self.structure.unique_key.is_empty() {
            note_displaced += &self.note_rows(&self.has_code(self.code_terms("NEW.")));
        }
        note_displaced += &self.note_rivals(indexes);
        let note_free = format!(
            "INSERT INTO {edits} (_pp_id, existed) SELECT {new}, 0 WHERE NOT EXISTS (SELECT 1 FROM {edits} WHERE _pp_id = {new});"
        );
        let trigger = |event: &str, time: &str, body: &str| Trigger {
            sql: format!("CREATE TRIGGER {} {time} ON {name} BEGIN {body} END", self.own_name(event)),
            name: self.own_name(event),
            table: unquoted(name),
        };
        let [insert, inserted, update, delete] = TRIGGER_EVENTS;
        [
            trigger(insert, "BEFORE INSERT", &note_displaced),
            trigger(inserted, "AFTER INSERT", &note_free),
            trigger(update, "BEFORE UPDATE", &format!("{note_old} {note_displaced} {note_free}")),
            trigger(delete, "BEFORE DELETE", &note_old),
        ]
    }

    /// Whether a stored trigger on insertion knows these indexes.
    pub fn is_current(&self, sql: &str, indexes: &[UniqueIndex]) -> bool {
        self.triggers(indexes)[0].sql == sql
    }
}
