//! Delivers a series database by code: its observations merge one by one, as one revision of the target's.
//!
//! Where the base differs from the result, it has rows under negative ids, which outrank the stored ones.

use std::collections::HashMap;

use anyhow::{Result, bail};

use super::incoming::Incoming;
use super::object::{self, Merged};
use super::state::Apply;
use crate::change::Counts;
use crate::change::rows::{self, Rules, Verdict};
use crate::change::walk::Sides;
use crate::model::error::conflict;
use crate::model::period::Frequency;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Class, Structure};
use crate::model::text::quoted;
use crate::model::value::Value;
use crate::series::comparison::{Comparison, Contents, Described, observation};
use crate::series::database::{Database, Meta, Series, fact};
use crate::series::revision::Revision;
use crate::store::transaction::{Action, Note};
use crate::system::spool::Spool;
use crate::update::ObjectNode;
use crate::write::conflicts::Conflicts;
use crate::write::details::View;
use crate::write::report::Report;

/// What the merge has made of one series so far.
#[derive(Clone, Copy, Default)]
struct Progress {
    factor: Option<i64>,
    /// Of the observations that it has now.
    level: Option<i64>,
    /// The base has observations of it that the target lacks or has otherwise.
    has_base_rows: bool,
    has_changed: bool,
}

struct Merge<'m> {
    database: &'m Database,
    comparison: Comparison,
    rules: Rules<'m>,
    revision: i64,
    progress: Vec<Progress>,
    next_factor: i64,
    units: HashMap<String, i64>,
    partial: bool,
    /// By part: the base's rows that differ from the result.
    base_rows: HashMap<Meta, Spool>,
}

pub fn deliver<'a>(apply: &mut Apply<'a, '_>, node: &'a ObjectNode) -> Result<()> {
    let (repository, path) = (apply.transaction.repository(), &node.path);
    let Some(source) = apply.package.series(apply.update, path)? else { return Ok(()) };
    let mut deliveries = Vec::new();
    for part in apply.nodes_within(path).into_iter().filter(|part| part.structure.class == Class::Metadictionary) {
        deliveries.extend(object::prepare(apply, part)?);
        apply.pass_over(part);
    }
    let database = Database::open(repository, &format!("/{path}"))?;
    let of = |meta| deliveries.iter().find(|delivery| delivery.object.key == database.part(meta).key);
    let Some(values) = of(Meta::Values) else { return Ok(()) };
    object::announce_base(apply, values)?;

    let target = Contents::of(repository, &database)?;
    let earlier = |meta| match of(meta).and_then(|delivery| delivery.base) {
        Some(base) => repository.earlier_rows(base.span, &database.part(meta).structure),
        None => Ok(Spool::default()),
    };
    let base = values.base.map(|_| target.before(earlier)).transpose()?;
    let comparison = Comparison::new(base.as_ref(), &source, &target)?;
    let none_ignored = vec![false; comparison.observations.width()];
    let revision = Revision::next(repository, &database)?;
    let stored = |described: &Described| Progress {
        factor: described.stored.as_ref().map(|stored| stored.0),
        ..Progress::default()
    };
    let mut merge = Merge {
        database: &database,
        rules: values.rules(&none_ignored),
        revision: revision.number,
        progress: comparison.series.iter().map(stored).collect(),
        comparison,
        next_factor: repository.next_id(database.part(Meta::Facts))?,
        units: HashMap::new(),
        partial: false,
        base_rows: HashMap::new(),
    };
    let mut has_changed = merge.observations(apply)?;
    let facts = merge.facts(apply, of(Meta::Facts).map_or(&source.0[0].structure, |delivery| &delivery.source))?;
    has_changed |= !facts.is_empty();
    if has_changed {
        let file = std::path::Path::new(&apply.package.name).file_name().unwrap_or_default().display();
        let note = Note::new(apply.user, Action::Apply, apply.update.comment.clone());
        revision.record(apply.transaction, &facts, &format!("Update {file}"), &note)?;
    }
    deliveries.iter().try_for_each(|delivery| merge.record(apply, delivery))
}

fn settle(conflicts: &mut Conflicts, view: View, sides: Sides, counted_as: i64, rules: &Rules) -> Result<Verdict> {
    let mut verdict = rows::merge(sides, rules);
    if conflicts.choices.watch(view.path) {
        conflicts.choices.see(view.path, sides.id, &view.label(sides));
    }
    let settled = verdict.dispute.as_ref().map(|dispute| conflicts.dispute(view, sides, counted_as, dispute));
    settled.transpose()?.and_then(|settled| settled.won).inspect(|won| verdict.overwrite(sides, won));
    Ok(verdict)
}

/// The id under which the base has a series that the target may lack.
fn base_factor(place: usize) -> i64 {
    -1 - place as i64
}

impl Merge<'_> {
    /// Gives whether any changed.
    fn observations(&mut self, apply: &mut Apply) -> Result<bool> {
        let Self { database, comparison, progress, next_factor, .. } = self;
        let values = database.part(Meta::Values);
        let view = View { hidden: &observation::NAMING, ..View::new(&values.path, &comparison.observations) };
        let Report { conflicts, changes, .. } = &mut *apply.report;
        let (mut key, mut base_rows) = (apply.transaction.next_id(values)?, Spool::default());
        let (mut seen, mut kept, mut told) = (0, 0, Counts::default());
        // An observation that is gone is a row with no number.
        let value_row = |key: i64, factor: i64, revision: i64, name: Row, row: Option<Row>| {
            let [date, scenario, level] =
                [observation::DT, observation::SC, observation::DL].map(|at| row.unwrap_or(name).cell(at));
            let [number, comment] = [observation::VL, observation::CMT].map(|at| row.map(|row| row.cell(at)).into());
            database
                .row(Meta::Values, [key.into(), factor.into(), revision.into(), level, date, scenario, number, comment])
        };
        let counts = apply.transaction.write(values, |writer| {
            comparison.each_observation(|place, sides| {
                let Some(name) = sides.target.or(sides.source) else { return Ok(()) };
                seen += 1;
                let (verdict, series) = (settle(conflicts, view, sides, seen, &self.rules)?, &mut progress[place]);
                let result = verdict.result(sides);
                if let Some(level) = result.and_then(|row| row.cell(observation::DL).integer())
                    && *series.level.get_or_insert(level) != level
                {
                    let mnemo = quoted(&comparison.series[place].mnemo);
                    let message =
                        format!("the series {mnemo} of {} would have observations of two frequencies", database.path);
                    bail!(
                        conflict(format!("{message}; nothing was changed"))
                            .hint("`pputil series remove` it here first")
                    );
                }
                if result != sides.target {
                    let factor = *series.factor.get_or_insert_with(|| std::mem::replace(next_factor, *next_factor + 1));
                    writer.put(key, None, Some(value_row(key, factor, self.revision, name, result).row()))?;
                    (key, series.has_changed) = (key + 1, true);
                    told.note(sides.target, result);
                    changes
                        .iter_mut()
                        .try_for_each(|changes| changes.add_change(view, sides.id, sides.target, result))?;
                }
                let next_base = if verdict.passed_over { sides.base } else { sides.source };
                if next_base != result {
                    base_rows
                        .push(-seen, Some(value_row(-seen, base_factor(place), i64::MAX, name, next_base).row()))?;
                    series.has_base_rows = true;
                }
                kept += u64::from(verdict.kept);
                self.partial |= verdict.passed_over;
                Ok(())
            })
        })?;
        let entry = apply.report.entry(&values.path, true);
        (entry.has_rows, entry.is_counted, entry.counts, entry.kept) = (true, true, told, kept);
        self.base_rows.insert(Meta::Values, base_rows);
        Ok(counts.total() > 0)
    }

    /// The series whose facts change. One that has observations is there, whatever else either side did to it.
    fn facts(&mut self, apply: &mut Apply, source: &Structure) -> Result<Vec<Series>> {
        let (part, layout) = (self.database.part(Meta::Facts), self.comparison.facts.clone());
        let target_only = layout.lacking_in(source);
        let rules = Rules { whole_rows: false, target_only: &target_only, ..self.rules };
        let (view, mut changed, mut base_rows) = (View::new(&part.path, &layout), Vec::new(), Spool::default());
        for (place, described) in std::mem::take(&mut self.comparison.series).iter().enumerate() {
            let (sides, progress) = (described.sides(), self.progress[place]);
            let verdict = match (sides.source, sides.target) {
                (Some(_), Some(_)) => settle(&mut apply.report.conflicts, view, sides, sides.id, &rules)?,
                (Some(_), None) if progress.level.is_some() => Verdict::source_if(true),
                (Some(_), None) if sides.base.is_none() || rules.strict => Verdict::source_if(rules.permits.insert),
                (None, Some(_)) if sides.base.is_some() && !rules.permits.delete => Verdict::PASSED_OVER,
                (None, Some(_)) if progress.level.is_none() && (sides.base.is_some() || progress.has_changed) => {
                    Verdict::source_if(rules.permits.delete)
                }
                (None, Some(_)) if progress.level.is_none() => {
                    settle(&mut apply.report.conflicts, view, sides, sides.id, &rules)?
                }
                _ => Verdict::KEPT,
            };
            self.partial |= verdict.passed_over;
            let (result, stored) = (verdict.result(sides), described.stored.as_ref().map(|stored| stored.1.row()));
            let level = progress.level.or(stored.and_then(|row| row.cell(fact::DL).integer())).or(described.level);
            let row = match (result, stored) {
                (Some(description), _) => {
                    let factor = progress.factor.unwrap_or(self.next_factor);
                    self.next_factor += i64::from(progress.factor.is_none());
                    let revision = stored.map(|row| row.cell(fact::REV)).unwrap_or_default();
                    Some((
                        factor,
                        self.fact_row(apply, description, factor, revision, level, progress.level.is_none())?,
                    ))
                }
                (None, Some(row)) => Some((sides.id, row.with(fact::DLT, true).row().with(fact::EMPT, true))),
                (None, None) => None,
            };
            changed.extend(
                row.filter(|(_, row)| Some(row.row()) != stored).map(|(factor, row)| Series::of(factor, row.row())),
            );
            let next_base = if verdict.passed_over { sides.base } else { sides.source };
            if let Some(description) = next_base.or(result).filter(|_| next_base != result || progress.has_base_rows) {
                let row = self.fact_row(apply, description, base_factor(place), 0_i64.into(), level, true)?;
                base_rows.push(base_factor(place), Some(row.row().with(fact::DLT, next_base.is_none()).row()))?;
            } else if progress.has_base_rows {
                let row = self.database.row(Meta::Facts, []).row().with(fact::MNEMO, described.mnemo.as_str());
                base_rows.push(base_factor(place), Some(row.row().with(fact::DLT, true).row()))?;
            }
        }
        self.base_rows.insert(Meta::Facts, base_rows);
        Ok(changed)
    }

    fn fact_row(
        &mut self,
        apply: &mut Apply,
        description: Row,
        factor: i64,
        revision: Value,
        level: Option<i64>,
        is_empty: bool,
    ) -> Result<RowBuf> {
        let unit = description.cell(fact::UNIT).text().map(|name| self.unit(apply, name)).transpose()?;
        let cell = |(at, cell)| match at {
            fact::KEY | fact::FACTOR => factor.into(),
            fact::REV => revision.clone(),
            fact::DL => level.unwrap_or(Frequency::Year.level()).into(),
            fact::UNIT => unit.into(),
            fact::DLT => false.into(),
            fact::EMPT => is_empty.into(),
            _ => cell,
        };
        Ok(self.database.row(Meta::Facts, description.cells().enumerate().map(cell)))
    }

    /// The key of the unit, which is added if it is new.
    fn unit(&mut self, apply: &mut Apply, name: &str) -> Result<i64> {
        if let Some(&key) = self.units.get(name) {
            return Ok(key);
        }
        let units = self.database.part(Meta::Units);
        let stored = apply.transaction.repository().lookup(units)?.id_of(&[name.into()])?;
        let key = stored.map_or_else(|| apply.transaction.next_id(units), Ok)?;
        if stored.is_none() {
            apply
                .transaction
                .write_rows(units, [(key, Some(self.database.row(Meta::Units, [key.into(), name.into()])))])?;
        }
        Ok(*self.units.entry(name.to_owned()).or_insert(key))
    }

    fn record(&self, apply: &mut Apply, delivery: &Incoming) -> Result<()> {
        let (repository, key) = (apply.transaction.repository(), apply.transaction.next_delivery()?);
        for (_, rows) in self.base_rows.iter().filter(|(meta, _)| self.database.part(**meta).key == delivery.object.key)
        {
            rows.cursor()?.each_entry(|id, row| repository.keep_base_row(key, id, row))?;
        }
        object::record(
            apply,
            delivery,
            Merged { has_rows: !delivery.source.is_local(), partial: self.partial, wide: None },
        )
    }
}
