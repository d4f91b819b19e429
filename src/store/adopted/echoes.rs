//! What the database itself changed in answer to a write. It is no edit of the application's.

use crate::model::row::RowBuf;
use crate::store::engine::Cells;
use crate::store::engine::List;
use crate::store::engine::Sql;
use anyhow::Result;

use crate::model::value::Value;
use crate::store::{Object, Repository};

const ECHOES: List = List { table: "_pp_echoes", owner: "object" };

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
        let read = |entry: &RowBuf| {
            let (entry, cell) =
                (entry.row(), |at| entry.row().get::<RowBuf>(at).map(|one| one.row().cell(0).into_owned()));
            let (wanted, became, was_assigned) = (cell(1)?, cell(2)?, entry.get(3)?);
            Ok(object.structure.position(entry.text(0)).map(|column| Echo { column, wanted, became, was_assigned }))
        };
        self.engine.entries(&ECHOES, object.key, id)?.iter().map(read).filter_map(Result::transpose).collect()
    }

    /// What was wanted of a cell that has an echo already stays.
    pub(super) fn note_echo(&self, object: &Object, id: i64, echo: &Echo) -> Result<()> {
        let (origin, mut entries) =
            (&object.structure.attributes[echo.column].origin, self.engine.entries(&ECHOES, object.key, id)?);
        let earlier = entries.extract_if(.., |entry| entry.row().text(0) == origin).last();
        let [wanted, became] = [&echo.wanted, &echo.became].map(|value| RowBuf::from_iter([value.clone()]));
        let wanted = earlier.as_ref().map_or(wanted.row().as_cell(), |earlier| earlier.row().cell(1));
        entries.push(RowBuf::from_iter([
            origin.as_str().into(),
            wanted,
            became.row().as_cell(),
            echo.was_assigned.into(),
        ]));
        self.engine.set_entries(&ECHOES, object.key, id, &entries)
    }

    /// For cells that are given a value.
    pub(super) fn forget_echoes(&self, object: &Object, id: i64, columns: &[usize]) -> Result<()> {
        let mut entries = self.engine.entries(&ECHOES, object.key, id)?;
        let is_assigned = |entry: &mut RowBuf| {
            columns.iter().any(|&at| object.structure.attributes[at].origin == entry.row().text(0))
        };
        if entries.extract_if(.., is_assigned).count() == 0 {
            Ok(())
        } else {
            self.engine.set_entries(&ECHOES, object.key, id, &entries)
        }
    }
}
