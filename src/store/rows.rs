//! Reads an object's rows: all of them in order of id, or one at a time.

use super::Object;
use super::Repository;
use super::engine::Cells;
use super::engine::Shortcut;
use super::engine::Sql;
use super::engine::Statements;
use super::engine::Table;
use super::probe::Probe;
use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;
use crate::model::stream::Cursor;
use crate::model::structure::Role;
use crate::model::value::Type;
use crate::model::value::Value;
use anyhow::Result;
use std::collections::HashMap;

impl Repository {
    /// The rows behind the cursor may be written meanwhile.
    pub fn scan(&self, object: &Object) -> Result<Cursor<'_>> {
        self.holder(object).scan(object)
    }

    pub fn lookup(&self, object: &Object) -> Result<Lookup<'_>> {
        let by_id = self.probe(object, |table| {
            format!("SELECT {} FROM {} WHERE {} = ?", table.selected(), table.rows(), table.id())
        })?;
        let by_code = |table: &Table| {
            let code = table.code_terms_over(|nth, _| format!("?{}", nth + 1));
            format!("SELECT {} FROM {} WHERE {} LIMIT 1", table.id(), table.rows(), table.has_code(code))
        };
        let code_types =
            Vec::from_iter(object.structure.unique_columns().into_iter().map(|at| object.structure.attributes[at].ty));
        let by_code = (!code_types.is_empty()).then(|| self.probe(object, by_code)).transpose()?;
        let ahead = self.engine.embedded().is_none().then(|| ReadAhead {
            object: object.clone(),
            expected: Vec::new(),
            rows: HashMap::new(),
            generation: 0,
        });
        Ok(Lookup { repository: self, by_id, by_code, code_types, ahead })
    }

    pub fn count_rows(&self, object: &Object) -> Result<u64> {
        let table = self.table(object);
        table.one(&format!("SELECT count(*) FROM {}", table.rows()), ())
    }

    /// The column's texts that begin with `#`, as a spreadsheet's error values do.
    pub fn texts_like_errors(&self, object: &Object, column: usize) -> Result<Vec<String>> {
        let table = self.table(object);
        let text = table.dialect.selected(&table.column(column), Type::Text);
        Sql::column(&table, &format!("SELECT {text} FROM {} WHERE {text} >= '#' AND {text} < '$'", table.rows()), ())
    }

    pub fn has_rows(&self, object: &Object) -> Result<bool> {
        Ok(self.largest_id(object)?.is_some())
    }

    pub fn count_values(&self, object: &Object, column: usize) -> Result<u64> {
        let table = self.table(object);
        table.one(&format!("SELECT count({}) FROM {}", table.column(column), table.rows()), ())
    }

    /// How many rows have this value in the column.
    pub(super) fn count_equal(&self, object: &Object, column: usize, value: &Value) -> Result<u64> {
        let table = self.table(object);
        table.one(&format!("SELECT count(*) FROM {} WHERE {} = ?", table.rows(), table.column(column)), [value])
    }

    pub fn largest_id(&self, object: &Object) -> Result<Option<i64>> {
        let table = self.table(object);
        table.first(&format!("SELECT {0} FROM {1} ORDER BY {0} DESC LIMIT 1", table.id(), table.rows()), ())
    }

    pub fn largest_integer(&self, object: &Object, column: usize) -> Result<Option<i64>> {
        let table = self.table(object);
        table.one(
            &format!(
                "SELECT max({}) FROM {} WHERE {}",
                table.column(column),
                table.rows(),
                table.holds_integer(column)
            ),
            (),
        )
    }

    /// Whether the column has an integer that a real would round.
    pub fn has_long_integer(&self, object: &Object, column: usize) -> Result<bool> {
        self.table(object).has_long_integer(column)
    }

    /// Visits the `KEY` and `PARENT_KEY` of each element that has a parent.
    pub fn each_link(&self, object: &Object, mut visit: impl FnMut(i64, i64)) -> Result<()> {
        let (table, Some(parent)) = (self.table(object), object.structure.role(Role::Parent)) else { return Ok(()) };
        let (key, has_parent, latest) = (table.key_column(), table.holds_integer(parent), table.is_latest());
        let sql = format!(
            "SELECT {key}, {} FROM {} WHERE {has_parent} AND {latest} ORDER BY {}",
            table.column(parent),
            table.rows(),
            table.id()
        );
        table.each(&sql, &[], &mut |row| row.get(0).and_then(|key| row.get(1).map(|parent| visit(key, parent))))
    }

    /// The same for those whose parent is among these. A few are found by the index of levels, where there is one.
    pub fn each_link_to(&self, object: &Object, parents: &IdSet, mut visit: impl FnMut(i64, i64)) -> Result<()> {
        const FEW: u64 = 1000;
        let (table, parent) = (self.table(object), object.structure.role(Role::Parent));
        let Some(parent) = parent.filter(|_| !parents.is_empty()).map(|at| table.column(at)) else { return Ok(()) };
        if parents.count() > FEW || !self.engine.has_shortcut(object, Shortcut::Levels)? {
            return self.each_link(object, |child, parent| {
                if parents.contains(parent) {
                    visit(child, parent)
                }
            });
        }
        let (key, latest, list) = (
            table.key_column(),
            table.is_latest(),
            Vec::from_iter(parents.iter().map(|key| key.to_string())).join(","),
        );
        let sql = format!("SELECT {key}, {parent} FROM {} WHERE {parent} IN ({list}) AND {latest}", table.rows());
        let mut links: Vec<(i64, i64)> = table.all(&sql, (), |row| Ok((row.get(0)?, row.get(1)?)))?;
        links.sort_unstable();
        links.into_iter().for_each(|(child, parent)| visit(child, parent));
        Ok(())
    }

    /// Of every element, whether or not it has ended.
    pub fn element_keys(&self, object: &Object) -> Result<IdSet> {
        let (table, mut keys) = (self.table(object), IdSet::default());
        let sql = format!("SELECT {} FROM {} WHERE {}", table.key_column(), table.rows(), table.is_latest());
        table.each(&sql, &[], &mut |row| row.get(0).map(|key| _ = keys.insert(key)))?;
        Ok(keys)
    }

    /// The latest of an element's past versions, with its id.
    pub fn previous_version(&self, object: &Object, key: i64) -> Result<Option<(i64, RowBuf)>> {
        Ok(self
            .versions_of(object, key)?
            .into_iter()
            .rfind(|(_, row)| object.structure.past_version(row.row()).is_some()))
    }

    /// All versions of a dated element, oldest first, each with its id.
    pub fn versions_of(&self, object: &Object, key: i64) -> Result<Vec<(i64, RowBuf)>> {
        let sql = |table: &Table| {
            let (id, from) = (table.id(), table.role(Role::InDate).unwrap_or_default());
            format!(
                "SELECT {id}, {} FROM {} WHERE {} = ? ORDER BY t.{from}",
                table.selected(),
                table.rows(),
                table.key_column()
            )
        };
        let mut versions = Vec::new();
        self.probe(object, sql)?
            .each(&[key.into()], &mut |row| row.get(0).map(|id| versions.push((id, row.split_at(1).1.to_buf()))))?;
        Ok(versions)
    }

    /// `roots` and every element under them.
    pub fn subtrees(&self, object: &Object, roots: impl IntoIterator<Item = i64>) -> Result<IdSet> {
        let (roots, mut is_alone) = (IdSet::from_iter(roots), true);
        self.each_link_to(object, &roots, |_, _| is_alone = false)?;
        if is_alone {
            return Ok(roots);
        }
        let mut links = Vec::new();
        self.each_link(object, |child, parent| links.push((parent, child)))?;
        links.sort_unstable();
        let (mut found, mut waiting) = (IdSet::default(), Vec::from_iter(roots.iter()));
        while let Some(id) = waiting.pop() {
            if found.insert(id) {
                let children =
                    links[links.partition_point(|link| link.0 < id)..].iter().take_while(|link| link.0 == id);
                waiting.extend(children.map(|link| link.1));
            }
        }
        Ok(found)
    }
}

pub struct Lookup<'r> {
    repository: &'r Repository,
    by_id: Probe<'r>,
    by_code: Option<Probe<'r>>,
    code_types: Vec<Type>,
    /// Only a server's rows are read ahead.
    ahead: Option<ReadAhead>,
}

struct ReadAhead {
    object: Object,
    /// The runs of ids that will be asked for.
    expected: Vec<(i64, i64)>,
    rows: HashMap<i64, Option<RowBuf>>,
    /// Of the copies, when the rows were read.
    generation: u64,
}

impl ReadAhead {
    /// None for an id that was not expected.
    fn row(&mut self, repository: &Repository, id: i64) -> Result<Option<Option<RowBuf>>> {
        const AT_ONCE: usize = 5000;
        let runs = &self.expected[self.expected.partition_point(|run| run.1 < id)..];
        if runs.first().is_none_or(|run| run.0 > id) || repository.copies.of(&self.object).is_some() {
            return Ok(None);
        }
        let generation = repository.copies.generation.get();
        if std::mem::replace(&mut self.generation, generation) != generation || !self.rows.contains_key(&id) {
            let ids = Vec::from_iter(runs.iter().flat_map(|run| run.0.max(id)..=run.1).take(AT_ONCE));
            self.rows = ids.iter().map(|&id| (id, None)).collect();
            let (table, list) =
                (repository.table(&self.object), Vec::from_iter(ids.iter().map(i64::to_string)).join(","));
            let sql =
                format!("SELECT {0}, {1} FROM {2} WHERE {0} IN ({list})", table.id(), table.selected(), table.rows());
            table.each(&sql, &[], &mut |row| {
                row.get(0).map(|id| drop(self.rows.insert(id, Some(row.split_at(1).1.to_buf()))))
            })?;
        }
        Ok(self.rows.get(&id).cloned())
    }
}

impl Lookup<'_> {
    /// Says which rows will be asked for, in order of id, so that a server can send many at once.
    pub fn expect(&mut self, ids: impl FnOnce() -> Result<IdSet>) -> Result<()> {
        self.ahead.as_mut().map_or(Ok(()), |ahead| ids().map(|ids| ahead.expected = ids.runs().collect()))
    }

    #[inline]
    pub fn row(&mut self, id: i64) -> Result<Option<RowBuf>> {
        match self.ahead.as_mut().map(|ahead| ahead.row(self.repository, id)).transpose()?.flatten() {
            Some(read) => Ok(read),
            None => self.by_id.row(&[id.into()], |row| Ok(row.to_buf())),
        }
    }

    /// The id of the row with this unique key.
    pub fn id_of(&mut self, code: &[Value]) -> Result<Option<i64>> {
        let parts =
            code.iter().zip(&self.code_types).map(|(part, &ty)| self.repository.engine.comparable(part.clone(), ty));
        match (&mut self.by_code, parts.collect::<Option<Vec<_>>>()) {
            (Some(probe), Some(parts)) if code.len() == self.code_types.len() => probe.row(&parts, |row| row.get(0)),
            _ => Ok(None),
        }
    }
}
