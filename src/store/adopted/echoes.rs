//! What the database itself changed in answer to a write. It is no edit of the application's.

use anyhow::Result;

use crate::model::value::Value;
use crate::store::values::value_of;
use crate::store::{Object, Repository};

pub struct Echo {
    pub column: usize,
    /// What pputil last meant the cell to hold.
    pub wanted: Value<'static>,
    pub became: Value<'static>,
    /// The write gave the cell a value, as against leaving it alone.
    pub was_assigned: bool,
}

impl Repository {
    pub fn has_echoes(&self, object: &Object) -> Result<bool> {
        Ok(object.structure.is_adopted()
            && self.one("SELECT EXISTS (SELECT 1 FROM _pp_echoes WHERE object = ?)", [object.key])?)
    }

    pub fn echoes(&self, object: &Object, id: i64) -> Result<Vec<Echo>> {
        let sql = "SELECT origin, wanted, became, was_assigned FROM _pp_echoes WHERE object = ? AND id = ?";
        let echoes = self.all(sql, [object.key, id], |row| {
            let [wanted, became] = [row.get_ref(1)?, row.get_ref(2)?].map(|stored| value_of(stored).into_owned());
            let was_assigned = row.get(3)?;
            Ok(object.structure.position(row.get_ref(0)?.as_str()?).map(|column| Echo {
                column,
                wanted,
                became,
                was_assigned,
            }))
        })?;
        Ok(echoes.into_iter().flatten().collect())
    }

    pub(super) fn note_echo(&self, object: &Object, id: i64, echo: &Echo) -> Result<()> {
        let sql = "INSERT INTO _pp_echoes VALUES (?, ?, ?, ?, ?, ?)
            ON CONFLICT DO UPDATE SET became = excluded.became, was_assigned = excluded.was_assigned";
        let origin = &object.structure.attributes[echo.column].origin;
        self.run(sql, (object.key, id, origin, &echo.wanted, &echo.became, echo.was_assigned)).map(drop)
    }

    /// For a cell that is given a value.
    pub(super) fn forget_echo(&self, object: &Object, id: i64, column: usize) -> Result<()> {
        let origin = &object.structure.attributes[column].origin;
        self.run("DELETE FROM _pp_echoes WHERE object = ? AND id = ? AND origin = ?", (object.key, id, origin))
            .map(drop)
    }
}
