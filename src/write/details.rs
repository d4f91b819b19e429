//! Changes and conflicts cell by cell, kept on disk until they are printed.

use anyhow::Result;

use crate::change::rows::{Dispute, differing};
use crate::change::structure;
use crate::change::walk::Sides;
use crate::model::path::ObjectPath;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Role, Structure};
use crate::model::value::{Type, Value};
use crate::model::{Named, named_enum};
use crate::store::Repository;
use crate::store::history::Effect;
use crate::system::spool::Spool;

named_enum! {
    Change {
        Insert = "insert",
        Update = "update",
        Delete = "delete",
        Conflict = "conflict",
    }
}

pub struct Detail<'a> {
    pub object: Value<'a>,
    /// The row's id; empty where the structure is meant.
    pub id: Value<'a>,
    pub element: Value<'a>,
    pub change: Change,
    /// Empty where the whole row is meant.
    pub attribute: Value<'a>,
    pub base: Value<'a>,
    /// The value in this repository before the command.
    pub before: Value<'a>,
    /// The value that the command brings.
    pub after: Value<'a>,
}

impl Detail<'_> {
    /// What a conflict is about, then each side of it. `other` is what the side that is not this repository is called.
    pub fn conflict_parts(&self, other: &str) -> Vec<String> {
        let is_cell = !self.attribute.is_null() && !self.id.is_null();
        let side = |name: &str, value: &Value| {
            format!(
                "{name}: {}",
                if is_cell || value.is_null() { value.describe() } else { value.print().into_owned() }
            )
        };
        let subject: Vec<_> =
            [&self.element, &self.attribute].into_iter().filter(|part| !part.is_null()).map(Value::print).collect();
        let base = (!self.base.is_null()).then(|| side("base", &self.base));
        let parts = [Some(subject.join("  ")), base, Some(side("here", &self.before)), Some(side(other, &self.after))];
        parts.into_iter().flatten().map(|part| part.replace('\n', "\\n")).collect()
    }
}

#[derive(Default)]
pub struct Details(Spool);

impl Details {
    fn push(&mut self, detail: Detail) -> Result<()> {
        let Detail { object, id, element, change, attribute, base, before, after } = detail;
        let row: RowBuf =
            [object, id, element, change.name().into(), attribute, base, before, after].into_iter().collect();
        self.0.push(0, Some(row.row()))
    }

    pub fn each(&self, mut visit: impl FnMut(Detail) -> Result<()>) -> Result<()> {
        self.0.cursor()?.each_row(|_, row| {
            let mut cells = row.cells();
            let [object, id, element, change, attribute, base, before, after] =
                std::array::from_fn(|_| cells.next().unwrap_or_default());
            visit(Detail {
                object,
                id,
                element,
                change: Change::from_name(&change.print())?,
                attribute,
                base,
                before,
                after,
            })
        })
    }

    fn add_cells(
        &mut self,
        path: &ObjectPath,
        layout: &Structure,
        change: Change,
        sides: Sides,
        columns: &[usize],
    ) -> Result<()> {
        let element = sides.target.or(sides.source).map(|row| layout.label(row));
        for &at in columns {
            let attribute = &layout.attributes[at];
            let [base, before, after] =
                [sides.base, sides.target, sides.source].map(|row| shown(attribute.ty, row.map(|row| row.cell(at))));
            let (object, element, attribute) =
                (path.as_str().into(), element.as_deref().into(), attribute.id.as_str().into());
            self.push(Detail { object, id: sides.id.into(), element, change, attribute, base, before, after })?;
        }
        Ok(())
    }

    pub fn add_effect(&mut self, repository: &Repository, effect: &Effect) -> Result<()> {
        let Some(layout) = effect.layout() else { return Ok(()) };
        repository.each_change(effect.span(), &layout, |id, before, after| {
            let filled =
                |row: Row| row.cells().enumerate().filter(|(_, cell)| !cell.is_null()).map(|(at, _)| at).collect();
            let (change, columns) = match (before, after) {
                (Some(before), Some(after)) => (Change::Update, differing(before, after, &[])),
                (Some(before), None) => (Change::Delete, filled(before)),
                (None, after) => (Change::Insert, after.map(filled).unwrap_or_default()),
            };
            self.add_cells(
                &effect.path,
                &layout,
                change,
                Sides { id, base: None, source: after, target: before },
                &columns,
            )
        })
    }

    pub fn add_dispute(
        &mut self,
        path: &ObjectPath,
        layout: &Structure,
        sides: Sides,
        dispute: &Dispute,
    ) -> Result<()> {
        match dispute {
            Dispute::Cells(columns) => self.add_cells(path, layout, Change::Conflict, sides, columns),
            Dispute::Existence => {
                let state = |row: Option<Row>| match (sides.base, row) {
                    (Some(_), None) => "removed".to_owned(),
                    (None, None) => "not there".to_owned(),
                    (None, Some(_)) => "added".to_owned(),
                    (Some(base), Some(row)) => describe_edit(layout, base, row),
                };
                let element = sides.target.or(sides.source).map(|row| layout.label(row)).unwrap_or_default();
                self.add_row_conflict(path, sides.id, &element, &state(sides.target), &state(sides.source))
            }
        }
    }

    /// A conflict over a whole row, with each side in words.
    pub fn add_row_conflict(
        &mut self,
        path: &ObjectPath,
        id: i64,
        element: &str,
        here: &str,
        other: &str,
    ) -> Result<()> {
        let (object, element, change) = (path.as_str().into(), element.into(), Change::Conflict);
        self.push(Detail {
            object,
            id: id.into(),
            element,
            change,
            attribute: Value::Null,
            base: Value::Null,
            before: here.into(),
            after: other.into(),
        })
    }

    pub fn add_object_conflict(&mut self, path: &ObjectPath, here: &str, other: &str) -> Result<()> {
        let (subject, target, source) = ("the object".to_owned(), Some(here.to_owned()), Some(other.to_owned()));
        self.add_structure_conflict(path, structure::Dispute { subject, base: None, target, source })
    }

    pub fn add_structure_conflict(&mut self, path: &ObjectPath, dispute: structure::Dispute) -> Result<()> {
        let (object, attribute, change) = (path.as_str().into(), dispute.subject.into(), Change::Conflict);
        let (base, before, after) = (dispute.base.into(), dispute.target.into(), dispute.source.into());
        self.push(Detail { object, id: Value::Null, element: Value::Null, change, attribute, base, before, after })
    }
}

fn shown(ty: Type, cell: Option<Value>) -> Value {
    match cell.unwrap_or_default() {
        flag @ Value::Integer(0 | 1) if ty == Type::Boolean => ty.print(&flag).into_owned().into(),
        cell => cell,
    }
}

fn describe_edit(layout: &Structure, base: Row, row: Row) -> String {
    let edits: Vec<String> = differing(base, row, &[])
        .into_iter()
        .filter(|&at| layout.attributes[at].role != Some(Role::Key))
        .map(|at| {
            format!("{} from {} to {}", layout.attributes[at].id, base.cell(at).describe(), row.cell(at).describe())
        })
        .collect();
    if edits.is_empty() { "unchanged".to_owned() } else { format!("changed {}", edits.join(", ")) }
}
