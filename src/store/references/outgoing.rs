//! Finds the rows that refer to something which is not there.

use crate::model::limits::LISTED_PROBLEMS;
use crate::model::value::Type;
use crate::store::engine::Cells;
use crate::store::engine::Engine;
use crate::store::engine::ForeignKey;
use crate::store::engine::Sql;
use anyhow::{Result, bail};

use crate::model::error::Violation;
use crate::model::row::{Row, RowBuf};
use crate::model::sql_text::identifier;
use crate::model::text::counted;
use crate::model::value::Value;
use crate::store::history::Effect;
use crate::store::problem::Problem;
use crate::store::rows::Lookup;
use crate::store::validate::violation;
use crate::store::{Object, Repository, Transaction};

impl ForeignKey {
    fn own_columns(&self) -> String {
        Vec::from_iter(self.columns.iter().map(|column| format!("c.{}", identifier(column)))).join(", ")
    }

    /// The rows of the child, as `c`, that refer to nothing.
    fn dangles(&self, engine: &dyn Engine) -> Result<String> {
        let mut terms =
            Vec::from_iter(self.columns.iter().map(|column| format!("c.{} IS NOT NULL", identifier(column))));
        let pairs = self
            .parent_columns
            .iter()
            .zip(&self.columns)
            .map(|(to, from)| format!("p.{} = c.{}", identifier(to), identifier(from)));
        let found = format!(
            "NOT EXISTS (SELECT 1 FROM {} p WHERE {})",
            engine.qualified(&self.parent)?,
            Vec::from_iter(pairs).join(" AND ")
        );
        terms.extend((!self.parent_columns.is_empty()).then_some(found));
        Ok(format!("FROM {} c WHERE {}", engine.qualified(&self.child)?, terms.join(" AND ")))
    }

    fn missing(&self, values: Row, rows: u64) -> String {
        let values = Vec::from_iter(values.cells().map(|cell| cell.describe())).join(", ");
        missing(&self.columns.join(", "), &values, &self.parent, rows, &self.child)
    }
}

pub(in crate::store) fn missing(column: &str, value: &str, parent: &str, rows: u64, child: &str) -> String {
    format!("its {column} is {value}, which {parent} does not have ({} of {child})", counted(rows, "row"))
}

impl Transaction<'_> {
    pub(super) fn judge_outgoing(&self, object: &Object, effect: &Effect, keys: &[ForeignKey]) -> Result<()> {
        let structure = &object.structure;
        // What an adopted table had when it was adopted is the application's affair.
        let is_written = (effect.before.is_some() || !structure.is_adopted()) && !self.engine.enforces_foreign_keys();
        for key in keys.iter().filter(|key| is_written && key.child.eq_ignore_ascii_case(object.sql_name())) {
            self.judge_foreign_key(object, effect, key)?;
        }
        for (at, target) in structure.references() {
            let was = effect.before.as_ref().and_then(|before| before.attribute(&structure.attributes[at].origin));
            if was.is_none_or(|was| was.refers_to.as_ref() != Some(target) || was.ty != structure.attributes[at].ty) {
                self.broken_references(object, at)?.into_iter().next().map_or(Ok(()), Err)?;
                continue;
            }
            let Some(target) = self.object_at(target)? else { continue };
            let mut lookup = self.lookup(&target)?;
            self.each_change(effect.span(), structure, |id, before, after| {
                let Some(row) = after.filter(|row| before.is_none_or(|before| before.cell(at) != row.cell(at))) else {
                    return Ok(());
                };
                self.dangling(object, at, &target, &mut lookup, &row.cell(at))?
                    .map_or(Ok(()), |problem| bail!(violation(object, id, row, problem)))
            })?;
        }
        if effect.before.as_ref().is_some_and(|before| before.unique_key != structure.unique_key) {
            for referrer in self.referrers()? {
                for (at, _) in referrer.structure.references().filter(|(_, target)| **target == object.path) {
                    self.broken_references(&referrer, at)?.into_iter().next().map_or(Ok(()), Err)?;
                }
            }
        }
        Ok(())
    }

    fn judge_foreign_key(&self, object: &Object, effect: &Effect, key: &ForeignKey) -> Result<()> {
        let shape = object.structure.is_adopted().then(|| self.shape(object)).transpose()?;
        let located = shape.as_ref().map_or_else(
            || self.table(object).id_in("c.") + " = ?",
            |shape| {
                Vec::from_iter(
                    shape.place[..shape.locating]
                        .iter()
                        .map(|column| format!("c.{} IS NOT DISTINCT FROM ?", identifier(&column.name))),
                )
                .join(" AND ")
            },
        );
        let from = key.dangles(&*self.engine)?;
        let (sql, columns) = (
            format!("SELECT {} {from} AND {located}", key.own_columns()),
            key.columns.iter().filter_map(|name| object.structure.by_id(name)),
        );
        let columns = Vec::from_iter(columns);
        self.each_change(effect.span(), &object.structure, |id, before, after| {
            let Some(row) = after
                .filter(|row| before.is_none_or(|before| columns.iter().any(|&at| before.cell(at) != row.cell(at))))
            else {
                return Ok(());
            };
            let place = if shape.is_some() {
                self.place_of(object.key, id)?.unwrap_or_default()
            } else {
                RowBuf::from_iter([id.into()])
            };
            let locating = place.row().split_at(shape.as_ref().map_or(1, |shape| shape.locating)).0;
            let Some(values) = self.all(&sql, locating, |found| Ok(found.to_buf()))?.pop() else {
                return Ok(());
            };
            let same = format!(
                "SELECT count(*) {from} AND ({}) = ({})",
                key.own_columns(),
                vec!["?"; key.columns.len()].join(", ")
            );
            bail!(violation(object, id, row, key.missing(values.row(), self.one(&same, values.row())?)))
        })
    }
}

impl Repository {
    /// What is wrong with a value of the referring column `at`, if anything.
    fn dangling(
        &self,
        object: &Object,
        at: usize,
        target: &Object,
        lookup: &mut Lookup,
        value: &Value,
    ) -> Result<Option<String>> {
        let attribute = &object.structure.attributes[at];
        let code = attribute.ty.print(value);
        if code.is_empty() || lookup.id_of(&target.structure.parse_code(&code))?.is_some() {
            return Ok(None);
        }
        let rows = self.count_equal(object, at, value)?;
        Ok(Some(missing(&attribute.id, &value.describe(), target.path.as_str(), rows, object.path.as_str())))
    }

    /// One row for each value of the referring column `at` that names nothing.
    pub fn broken_references(&self, object: &Object, at: usize) -> Result<Vec<Violation>> {
        let (attribute, table) = (&object.structure.attributes[at], self.table(object));
        let Some(path) = &attribute.refers_to else { return Ok(Vec::new()) };
        let target = self
            .object_at(path)?
            .map(|target| if self.engine.is_writing() { Ok(target) } else { self.as_it_stands(&target) })
            .transpose()?;
        let Some(target) = target.as_ref().filter(|target| !target.structure.unique_key.is_empty()) else {
            let problem = format!(
                "its {} refers to {path}, which {}",
                attribute.id,
                if target.is_some() { "has no unique key" } else { "is not here" }
            );
            return Ok(vec![Violation { object: object.path.to_string(), row: 0, element: String::new(), problem }]);
        };
        let value = table.dialect.selected(&table.column(at), attribute.ty);
        let values = table.spool(
            &format!(
                "SELECT min({}), {value} FROM {} WHERE {value} IS NOT NULL GROUP BY 2 ORDER BY 2",
                table.id(),
                table.rows()
            ),
            (),
        )?;
        let (mut values, mut lookup, mut broken) = (values.cursor()?, self.lookup(target)?, Vec::new());
        while let Some((id, found)) = values.row().filter(|_| broken.len() < LISTED_PROBLEMS) {
            if let Some(problem) = self.dangling(object, at, target, &mut lookup, &found.cell(0))? {
                broken.push(violation(object, id, self.lookup(object)?.row(id)?.unwrap_or_default().row(), problem));
            }
            values.advance()?;
        }
        Ok(broken)
    }

    /// The broken foreign keys that start or end at an object's table.
    pub(in crate::store) fn check_foreign_keys(&self, objects: &[Object]) -> Result<Vec<Problem>> {
        let mut problems = Vec::new();
        for key in self.foreign_keys()? {
            let owner = |table: &str| {
                objects.iter().find(|object| object.class().has_rows() && object.sql_name().eq_ignore_ascii_case(table))
            };
            let Some(object) = owner(&key.child).or(owner(&key.parent)) else { continue };
            let (columns, width) = (key.own_columns(), key.columns.len());
            let values = Vec::from_iter(
                key.columns.iter().map(|column| self.engine.selected(&format!("c.{}", identifier(column)), Type::Text)),
            );
            let sql = format!(
                "SELECT {}, count(*) {} GROUP BY {columns} LIMIT {LISTED_PROBLEMS}",
                values.join(", "),
                key.dangles(&*self.engine)?
            );
            problems.extend(self.all(&sql, (), |found| {
                let problem =
                    format!("a row of {}: {}", key.child, key.missing(found.split_at(width).0, found.get(width)?));
                Ok(Problem { object: Some(object.path.to_string()), element: None, problem })
            })?);
        }
        Ok(problems)
    }
}
