//! Judges an object's final state: its unique key, hierarchy, periods, types and constraints.

use super::conditions::among_runs;
use super::engine::Cells;
use super::engine::Sql;
use crate::model::structure::Class;
use crate::model::value::{Type, is_endless};
use anyhow::{Context, Result, bail};

use super::touched::Touched;
use super::{Object, Repository, Transaction};
use crate::model::error::Violation;
use crate::model::id_set::IdSet;
use crate::model::row::Row;
use crate::model::structure::Role;

pub(super) fn violation(object: &Object, id: i64, row: Row, problem: String) -> Violation {
    Violation { object: object.path.to_string(), row: id, element: object.structure.label(row), problem }
}

type Report<'a> = &'a mut dyn FnMut(i64, String) -> Result<()>;

impl Transaction<'_> {
    pub fn trust_hierarchy(&mut self, object: &Object) {
        self.touched.entry(object.key).and_modify(|touched| touched.trusted = true);
    }

    /// Other clients' edits cannot be refused, so an object that they may have broken is marked.
    pub(super) fn judge_external_edits(&self, key: i64, some_unseen: bool) -> Result<()> {
        let (Some(object), Some(touched)) = (self.object_by_key(key)?, self.touched.get(&key)) else { return Ok(()) };
        let mut is_sound = !some_unseen;
        let judged = self.judge(&object, touched, &mut |_| {
            is_sound = false;
            Ok(())
        });
        self.run(
            "UPDATE _pp_objects SET unverified = ? WHERE key = ? AND unverified = 0",
            (!is_sound || judged.is_err(), key),
        )
        .map(drop)
    }

    /// The elements whose parent the open revision left missing, each with that parent.
    pub fn orphans(&self, object: &Object) -> Result<Vec<(i64, i64)>> {
        self.touched.get(&object.key).map_or(Ok(Vec::new()), |touched| self.orphans_among(object, touched))
    }
}

impl Repository {
    pub(super) fn validate(&self, object: &Object, touched: &Touched) -> Result<()> {
        self.judge(object, touched, &mut |violation| bail!(violation))
    }

    /// Judges every row, and passes on each violation.
    pub fn audit_rows(&self, object: &Object, found: &mut dyn FnMut(Violation) -> Result<()>) -> Result<()> {
        let mut everything = Touched { untyped: true, ..Touched::default() };
        self.scan(object)?.each_row(|id, _| {
            everything.written.insert(id);
            Ok(())
        })?;
        self.each_link(object, |child, parent| everything.note(child, None, Some(Some(parent))))?;
        self.judge(object, &everything, found)
    }

    pub fn is_unverified(&self, object: &Object) -> Result<bool> {
        self.one("SELECT unverified FROM _pp_objects WHERE key = ?", [object.key])
    }

    fn judge(&self, object: &Object, touched: &Touched, found: &mut dyn FnMut(Violation) -> Result<()>) -> Result<()> {
        if !object.class().has_rows() {
            return Ok(());
        }
        let mut lookup = self.lookup(object)?;
        let report: Report = &mut |id, problem| {
            let row = lookup.row(id)?.context("a row went missing while it was judged")?;
            found(violation(object, id, row.row(), problem))
        };
        self.judge_unique_key(object, report)?;
        for (child, parent) in self.orphans_among(object, touched)? {
            report(child, format!("its parent, KEY {parent}, is not there"))?;
        }
        self.judge_cycles(object, touched, report)?;
        if touched.untyped && !object.structure.is_adopted() {
            self.judge_types(object, touched, report)?;
        }
        self.judge_periods(object, touched, report)?;
        for (id, expression) in &object.structure.constraints {
            let rows = (!touched.new_constraints.contains(id)).then_some(&touched.written);
            for row in self
                .ids_breaking(object, expression, rows)
                .with_context(|| format!("constraint {id} of {}", object.path))?
            {
                report(row, format!("it breaks the constraint {id}: {expression}"))?;
            }
        }
        Ok(())
    }

    fn judge_unique_key(&self, object: &Object, report: Report) -> Result<()> {
        let table = self.table(object);
        let terms = table.code_terms("");
        let is_indexed = || {
            anyhow::Ok(
                self.engine.has_code_index(object)?
                    || (self.engine.is_writing() && self.engine.try_code_index(object)?),
            )
        };
        if terms.is_empty() || (object.structure.is_adopted() && !self.engine.is_writing()) || is_indexed()? {
            return Ok(());
        }
        let (id, latest) = (table.id(), table.is_latest());
        let sql = format!(
            "SELECT max({id}), min({id}) FROM {} WHERE {latest} AND {} IS NOT NULL GROUP BY {} HAVING count(*) > 1 ORDER BY 1",
            table.rows(),
            terms[0],
            terms.join(", ")
        );
        let repeated: Vec<(i64, i64)> = table.all(&sql, (), |row| Ok((row.get(0)?, row.get(1)?)))?;
        repeated
            .into_iter()
            .try_for_each(|(id, other)| report(id, format!("the element with KEY {other} has the same unique key")))
    }

    fn orphans_among(&self, object: &Object, touched: &Touched) -> Result<Vec<(i64, i64)>> {
        if touched.trusted || object.structure.role(Role::Parent).is_none() {
            return Ok(Vec::new());
        }
        let surely_there = |id: &i64| touched.written.contains(*id) && !object.structure.is_dated();
        let mut missing: IdSet =
            touched.parents.iter().filter(|id| !surely_there(id)).chain(touched.removed.iter()).collect();
        let (mut lookup, doubtful) = (self.lookup(object)?, missing.clone());
        lookup.expect(|| Ok(doubtful.clone()))?;
        for id in doubtful.iter() {
            if lookup.row(id)?.is_some_and(|row| object.structure.past_version(row.row()).is_none()) {
                missing.remove(id);
            }
        }
        let mut orphans = Vec::new();
        self.each_link_to(object, &missing, |child, parent| orphans.push((child, parent)))?;
        Ok(orphans)
    }

    fn judge_cycles(&self, object: &Object, touched: &Touched, report: Report) -> Result<()> {
        let Some(parent) = object.structure.role(Role::Parent) else { return Ok(()) };
        let mut parent_of = self.probe(object, |table| {
            format!("SELECT {} FROM {} WHERE {} = ?", table.column(parent), table.rows(), table.id())
        })?;
        let mut seen = IdSet::default();
        for start in touched.relinked.iter() {
            let (mut path, mut next) = (Vec::new(), Some(start));
            while let Some(id) = next.filter(|&id| seen.insert(id)) {
                path.push(id);
                next = parent_of.row(&[id.into()], |row| Ok(row.cell(0).integer()))?.flatten();
            }
            if let Some(at) = path.iter().position(|&id| Some(id) == next) {
                let changed = path[at..].iter().find(|&&id| touched.relinked.contains(id));
                report(*changed.unwrap_or(&path[at]), "it is its own ancestor: the parents form a cycle".to_owned())?;
            }
        }
        Ok(())
    }

    fn judge_types(&self, object: &Object, touched: &Touched, report: Report) -> Result<()> {
        let (mut lookup, structure) = (self.lookup(object)?, &object.structure);
        let code_columns = structure.unique_columns();
        lookup.expect(|| Ok(touched.written.clone()))?;
        for id in touched.written.iter() {
            let Some(row) = lookup.row(id)? else { continue };
            for (attribute, cell) in structure.attributes.iter().zip(row.row().cells()) {
                let has_no_day =
                    attribute.ty == Type::Date && object.class() != Class::Table && is_endless(cell.borrowed_text());
                if !attribute.ty.admits(&cell) || has_no_day || (attribute.required && cell.is_null()) {
                    report(
                        id,
                        format!("{} is {}, which is not {}", attribute.id, cell.describe(), attribute.ty.expectation()),
                    )?;
                }
            }
            if !code_columns.is_empty() && code_columns.iter().all(|&at| row.row().cell(at).print().is_empty()) {
                report(id, "its unique key is empty".to_owned())?;
            }
        }
        Ok(())
    }

    fn judge_periods(&self, object: &Object, touched: &Touched, report: Report) -> Result<()> {
        if !object.structure.is_dated() {
            return Ok(());
        }
        let mut unsound = self.probe(object, |table| {
let [from, to, version] = [Role::InDate, Role::OutDate, Role::Version].map(|role| table.role(role).unwrap_or_default());
let (id, key) = (table.id(), table.key_column());
let others = format!("SELECT 1 FROM {} o WHERE o.{key} = t.{key}", table.name);
format!(
"SELECT {id} FROM {} WHERE {id} BETWEEN ?1 AND ?2 AND ({from} > {to} OR NOT EXISTS ({others} AND o.{version} = 0)
                 OR EXISTS ({others} AND o.{version} <> t.{version} AND o.{from} <= t.{to} AND o.{to} >= t.{from})) ORDER BY 1",
table.rows())
})?;
        let ids = among_runs(Some(&touched.written), |run, ids| {
            unsound.each(run, &mut |row| row.get(0).map(|id| ids.push(id)))
        })?;
        ids.into_iter()
            .try_for_each(|id| report(id, "its periods overlap, run backwards or lack a latest version".to_owned()))
    }
}
