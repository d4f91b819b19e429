//! Changes and conflicts cell by cell, kept on disk until they are printed.

use crate::model::settings::TEXT;
use std::collections::HashMap;

use anyhow::Result;

use crate::change::Move;
use crate::change::outline::Difference;
use crate::change::rows::differing;
use crate::change::walk::Sides;
use crate::matching::Lined;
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
        Move = "move",
    }
}

pub const COLUMNS: [&str; 8] = ["object", "id", "element", "change", "attribute", "base", "before", "after"];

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

impl<'a> Detail<'a> {
    /// With no values yet.
    pub fn of_object(path: &'a ObjectPath, change: Change) -> Self {
        let [id, element, attribute, base, before, after] = Default::default();
        Self { object: path.as_str().into(), id, element, change, attribute, base, before, after }
    }

    pub fn of_row(path: &'a ObjectPath, id: i64, element: &'a str, change: Change) -> Self {
        Self { id: id.into(), element: element.into(), ..Self::of_object(path, change) }
    }

    /// In the order of `COLUMNS`.
    pub fn cells(self) -> [Value<'a>; 8] {
        let Self { object, id, element, change, attribute, base, before, after } = self;
        [object, id, element, change.name().into(), attribute, base, before, after]
    }

    /// For a unit's text: its lines that differ, each with its sign, among a few others.
    pub fn line_difference(&self) -> Option<Vec<String>> {
        let is_text = self.id.is_null() && self.attribute.print().strip_prefix("setting ") == Some(TEXT);
        let (before, after) = self.before.text().zip(self.after.text()).filter(|_| is_text)?;
        let difference =
            similar::TextDiff::configure().timeout(std::time::Duration::from_secs(1)).diff_lines(before, after);
        Some(
            difference
                .unified_diff()
                .context_radius(2)
                .to_string()
                .lines()
                .map(|line| line.replace('\t', "    "))
                .collect(),
        )
    }

    /// What a conflict is about, then each side of it. `other` is what the side that is not this repository is called.
    pub fn conflict_parts(&self, other: &str) -> Vec<String> {
        if let Some(lines) = self.line_difference() {
            const SHOWN: usize = 100;
            let rest = (lines.len() > SHOWN)
                .then(|| format!("and {} more lines; `pputil diff` has them all", lines.len() - SHOWN));
            let heading = format!("its text: - is here, and + is the {other}'s");
            return vec![
                Vec::from_iter([heading].into_iter().chain(lines.into_iter().take(SHOWN)).chain(rest)).join("\n    "),
            ];
        }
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

/// How an object's rows are shown.
#[derive(Clone, Copy)]
pub struct View<'a> {
    pub path: &'a ObjectPath,
    pub layout: &'a Structure,
    /// Columns that are left out where a whole row comes or goes.
    pub hidden: &'a [usize],
    /// Where keys mean nothing to the reader, this names the parents.
    pub parents: Option<&'a Lined>,
}

impl<'a> View<'a> {
    pub fn new(path: &'a ObjectPath, layout: &'a Structure) -> Self {
        Self { path, layout, hidden: &[], parents: None }
    }

    fn cell<'r>(&self, row: Option<Row<'r>>, at: usize) -> Result<Value<'r>> {
        let attribute = &self.layout.attributes[at];
        Ok(match (row.map(|row| row.cell(at)).unwrap_or_default(), self.parents) {
            (flag @ Value::Integer(0 | 1), _) if attribute.ty == Type::Boolean => {
                attribute.ty.print(&flag).into_owned().into()
            }
            (Value::Integer(key), Some(lined)) if attribute.role == Some(Role::Parent) => {
                lined.parent_label(key)?.map_or(key.into(), |label| label.to_owned().into())
            }
            (cell, _) => cell,
        })
    }

    pub fn label(&self, sides: Sides) -> String {
        sides.target.or(sides.source).map(|row| self.layout.label(row)).unwrap_or_default()
    }

    /// Visits an entry for each of `columns`, with its column.
    pub fn each_cell(
        &self,
        change: Change,
        sides: Sides,
        columns: &[usize],
        mut visit: impl FnMut(usize, Detail) -> Result<()>,
    ) -> Result<()> {
        let element = self.label(sides);
        columns.iter().try_for_each(|&at| {
            let detail = Detail {
                attribute: self.layout.attributes[at].id.as_str().into(),
                base: self.cell(sides.base, at)?,
                before: self.cell(sides.target, at)?,
                after: self.cell(sides.source, at)?,
                ..Detail::of_row(self.path, sides.id, &element, change)
            };
            visit(at, detail)
        })
    }

    /// What one side of a conflict did to the row as a whole.
    pub fn state(&self, base: Option<Row>, row: Option<Row>) -> Result<String> {
        let (base, row) = match (base, row) {
            (Some(_), None) => return Ok("removed".to_owned()),
            (None, None) => return Ok("not there".to_owned()),
            (None, Some(_)) => return Ok("added".to_owned()),
            (Some(base), Some(row)) => (base, row),
        };
        let mut edits = Vec::new();
        for at in differing(base, row, &[]).into_iter().filter(|&at| self.layout.role(Role::Key) != Some(at)) {
            let (from, to) = (self.cell(Some(base), at)?.describe(), self.cell(Some(row), at)?.describe());
            edits.push(format!("{} from {from} to {to}", self.layout.attributes[at].id));
        }
        Ok(if edits.is_empty() { "unchanged".to_owned() } else { format!("changed {}", edits.join(", ")) })
    }
}

#[derive(Default)]
pub struct Details {
    rows: Spool,
    /// How many more it takes, where that is limited.
    room: Option<u64>,
}

impl Details {
    /// Past so many it fails, which stops the work that fills it.
    pub fn up_to(most: u64) -> Self {
        Self { room: Some(most), ..Self::default() }
    }

    pub fn is_full(&self) -> bool {
        self.room == Some(0)
    }

    pub fn push(&mut self, detail: Detail) -> Result<()> {
        anyhow::ensure!(!self.is_full(), "no more changes are wanted");
        self.room = self.room.map(|room| room - 1);
        self.rows.push(0, Some(RowBuf::from_iter(detail.cells()).row()))
    }

    pub fn is_empty(&self) -> bool {
        self.rows.is_empty()
    }

    pub fn each(&self, mut visit: impl FnMut(Detail) -> Result<()>) -> Result<()> {
        self.rows.cursor()?.each_row(|_, row| {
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

    /// The cells in which a row changes; all that have a value, where it comes or goes.
    pub fn add_change(&mut self, view: View, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        let filled = |row: Row| {
            let cells = row.cells().enumerate();
            cells.filter(|(at, cell)| !cell.is_null() && !view.hidden.contains(at)).map(|(at, _)| at).collect()
        };
        let (change, columns) = match (before, after) {
            (Some(before), Some(after)) => (Change::Update, differing(before, after, &[])),
            (Some(before), None) => (Change::Delete, filled(before)),
            (None, after) => (Change::Insert, after.map(filled).unwrap_or_default()),
        };
        view.each_cell(change, Sides { id, base: None, source: after, target: before }, &columns, |_, detail| {
            self.push(detail)
        })
    }

    pub fn add_structure(&mut self, path: &ObjectPath, difference: Difference) -> Result<()> {
        let Difference { subject, before, after } = difference;
        let change = match (&before, &after) {
            (None, _) => Change::Insert,
            (_, None) => Change::Delete,
            _ => Change::Update,
        };
        self.push(Detail {
            attribute: subject.into(),
            before: before.into(),
            after: after.into(),
            ..Detail::of_object(path, change)
        })
    }

    /// An element that took another `KEY` is followed there, so that it is not taken for the one that got its old key.
    pub fn add_effect(&mut self, repository: &Repository, effect: &Effect) -> Result<()> {
        let Some(layout) = effect.layout() else { return Ok(()) };
        let (view, moves) = (View::new(&effect.path, &layout), repository.moves(effect.revision, effect.object)?);
        let mut left: HashMap<i64, Option<RowBuf>> = moves.iter().map(|made| (made.from, None)).collect();
        let mut reached: HashMap<i64, Option<RowBuf>> = moves.iter().map(|made| (made.to, None)).collect();
        repository.each_change(effect.span(), &layout, |id, mut before, mut after| {
            if let Some(moved) = left.get_mut(&id) {
                *moved = before.take().map(Row::to_buf);
            }
            if let Some(moved) = reached.get_mut(&id) {
                *moved = after.take().map(Row::to_buf);
            }
            self.add_change(view, id, before, after)
        })?;
        let key = layout.role(Role::Key).unwrap_or_default();
        for Move { from, to } in moves {
            let [before, after] = [&left[&from], &reached[&to]].map(|row| row.as_ref().map(RowBuf::row));
            let Some((old, new)) = before.zip(after) else {
                self.add_change(view, if after.is_some() { to } else { from }, before, after)?;
                continue;
            };
            let sides = Sides { id: to, base: None, source: after, target: before };
            view.each_cell(Change::Move, sides, &[key], |_, detail| self.push(detail))?;
            self.add_change(view, to, Some(old.with(key, new.cell(key)).row()), after)?;
        }
        Ok(())
    }
}
