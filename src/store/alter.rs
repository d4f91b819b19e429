//! Changes the columns of an object's table. What a user has added to it survives, or the change is refused.

use super::engine::Alteration;
use super::engine::{Shortcut, Table};
use anyhow::{Result, bail};

use super::journal::Recorder;
use super::{Object, Transaction};
use crate::model::error::failed;
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::Attribute;
use crate::model::value::Value;
use crate::system::spool::Spool;

impl Transaction<'_> {
    pub(super) fn alter_table(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<()> {
        let outline = |attribute: &Attribute| (attribute.origin.clone(), attribute.id.clone(), attribute.ty.name());
        let [before, after] = [old, new].map(|object| Vec::from_iter(object.structure.attributes.iter().map(outline)));
        let same_code = Table::on(&*self.engine, old).code_index() == Table::on(&*self.engine, new).code_index();
        let terms = |object| Table::on(&*self.engine, object).shortcut_terms(Shortcut::Levels);
        if before != after || terms(old) != terms(new) {
            self.engine.drop_shortcuts(old)?;
        }
        if before == after && same_code {
            return Ok(());
        }
        self.engine.unwatch(old)?;
        if !same_code {
            self.require_unused_key(old, new)?;
            self.engine.drop_code_index(old)?;
        }
        let kept = old.structure.attributes.iter().filter_map(|old| Some((old, new.structure.attribute(&old.origin)?)));
        let mut alteration = Alteration { old, new, kept: kept.collect(), rows: None };
        let is_reordered = !alteration.kept.iter().zip(&after).all(|((old, _), new)| old.origin == new.0);
        let is_rebuilt = is_reordered || alteration.retyped().next().is_some();
        match (is_rebuilt || alteration.kept.len() < before.len())
            .then(|| self.carry_rows(old, new, recorder))
            .transpose()?
        {
            Some(rows) if new.structure.is_adopted() => {
                self.engine.drop_table(old)?;
                self.engine.create_table(new)?;
                self.engine.fill(new, rows.cursor()?)?;
            }
            rows => {
                alteration.rows = rows.filter(|_| is_rebuilt);
                self.engine.alter_table(&alteration)?;
            }
        }
        self.guard_table(new)
    }

    /// A foreign key needs a unique index on what it refers to.
    fn require_unused_key(&self, old: &Object, new: &Object) -> Result<()> {
        if old.structure.unique_key != new.structure.unique_key
            && let Some(child) = self.relying_on_code(old)?
        {
            bail!(
                failed(format!("{child} refers to the unique key of {}, which therefore stays", old.path))
                    .hint("drop that foreign key first")
            );
        }
        Ok(())
    }

    /// The rows in the new structure. What cannot be worked out again from them goes to the journal.
    fn carry_rows(&self, old: &Object, new: &Object, recorder: &mut Recorder) -> Result<Spool> {
        let (mut forth, mut back) =
            (Projection::new(&old.structure, &new.structure), Projection::new(&new.structure, &old.structure));
        let as_stored = |(cell, attribute): (Value<'_>, &Attribute)| match cell {
            Value::Integer(number) if attribute.ty.is_real() => Value::Real(number as f64),
            cell => cell.into_owned(),
        };
        let mut rows = Spool::default();
        self.scan(old)?.each_row(|id, row| {
            let mut moved = forth.apply(row);
            let rounded: RowBuf;
            if !new.structure.is_adopted() && new.structure.would_round(moved).next().is_some() {
                rounded = moved.cells().zip(&new.structure.attributes).map(as_stored).collect();
                moved = rounded.row();
            }
            let remains = back.apply(moved);
            if remains != row {
                recorder.note(id, Some(row), Some(remains))?;
            }
            rows.push(id, Some(moved))
        })?;
        Ok(rows)
    }
}
