//! Matches the versions of dated elements by their start dates.

use anyhow::{Context, Result};
use jiff::civil::Date;

use crate::change::rows::differing;
use crate::change::walk;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Cursor;
use crate::model::structure::{Role, Structure};
use crate::model::value::{Value, parse_date};
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

/// A source that has each element once, as it is from a date on, and says nothing of the time before.
#[derive(Clone, Copy)]
pub struct Edition {
    pub date: Date,
    /// An element that it lacks ends on the eve of that date.
    pub ends_absent: bool,
}

pub struct Versions<'a> {
    pub layout: &'a Structure,
    pub target_only: &'a [bool],
    pub edition: Option<Edition>,
}

impl Versions<'_> {
    /// `source` is in order of the target's `KEY`. Gives it in order of id, with the target's numbers for its versions,
    /// and the latest start in the base that comes after the edition's date.
    pub fn line_up(
        &self,
        source: &Spool,
        target: &Spool,
        own: Option<&Spool>,
        next_free: &mut i64,
    ) -> Result<(Spool, Option<String>)> {
        let mut later = None;
        let layout = self.layout;
        let (mut base_rows, mut target_rows) = (Sorter::new(By::Id), Sorter::new(By::Id));
        let key_of = |id, row: Row| layout.integer(row, Role::Key).unwrap_or(id);
        target.cursor()?.each_row(|id, row| target_rows.push(key_of(id, row), row))?;
        if let Some(own) = own {
            walk::overlaid(target.cursor()?, own.cursor()?, |id, row| base_rows.push(key_of(id, row), row))?;
        }
        let (base, target) = (base_rows.finish()?, target_rows.finish()?);
        let (mut source, mut base, mut target) = (source.cursor()?, base.cursor()?, target.cursor()?);
        let (mut lined, version) = (Sorter::new(By::Id), self.column(Role::Version));
        while let Some(key) = [source.id(), base.id(), target.id()].into_iter().flatten().min() {
            let (mut wanted, base, target) =
                (self.take(&mut source, key)?, self.take(&mut base, key)?, self.take(&mut target, key)?);
            if let Some(edition) = self.edition {
                let start = base
                    .last()
                    .map(|row| self.start(row.row()))
                    .filter(|&start| parse_date(start) > Some(edition.date));
                later = later.max(start.map(str::to_owned));
                let is_targets_own = own.is_some() && wanted.is_empty();
                let history = if base.is_empty() && !is_targets_own { &target } else { &base };
                wanted = self.continued(history, wanted.pop(), edition)?;
            }
            let known: Vec<Row> = base.iter().chain(&target).map(RowBuf::row).collect();
            let place = layout.local_order().zip(target.last().or(base.last()));
            let (mut used, count) = (Vec::new(), wanted.len());
            for (nth, mut row) in wanted.into_iter().enumerate() {
                if let Some((order, known)) = place {
                    row = row.row().with(order, known.row().cell(order));
                }
                if nth + 1 == count {
                    lined.push(key, row.row().with(version, 0_i64).row())?;
                    continue;
                }
                let namesakes = known.iter().filter(|known| self.start(**known) == self.start(row.row()));
                let number = namesakes.filter_map(|&known| layout.past_version(known)).find(|id| !used.contains(id));
                let number = number.unwrap_or_else(|| std::mem::replace(next_free, next_free.saturating_add(1)));
                used.push(number);
                lined.push(number, row.row().with(version, number).row())?;
            }
        }
        Ok((lined.finish()?, later))
    }

    fn column(&self, role: Role) -> usize {
        self.layout.role(role).unwrap_or_default()
    }

    fn start<'r>(&self, row: Row<'r>) -> &'r str {
        row.text(self.column(Role::InDate))
    }

    /// An element's versions, oldest first.
    fn take(&self, rows: &mut Cursor, key: i64) -> Result<Vec<RowBuf>> {
        let mut versions = Vec::new();
        while let Some(row) = rows.on(key).flatten() {
            versions.push(row.to_buf());
            rows.advance()?;
        }
        versions.sort_by(|a, b| self.start(a.row()).cmp(self.start(b.row())));
        Ok(versions)
    }

    /// The history up to the edition's date, and from then on `wanted`.
    fn continued(&self, history: &[RowBuf], wanted: Option<RowBuf>, edition: Edition) -> Result<Vec<RowBuf>> {
        if wanted.is_none() && !edition.ends_absent {
            return Ok(history.to_vec());
        }
        let (end, eve) = (self.column(Role::OutDate), edition.date.yesterday().context("the date is too early")?);
        let is_earlier = |row: &&RowBuf| parse_date(self.start(row.row())).is_none_or(|start| start <= eve);
        let mut versions: Vec<RowBuf> = history.iter().filter(is_earlier).cloned().collect();
        let reaches_eve = |row: &&mut RowBuf| parse_date(row.row().text(end)).is_some_and(|last| last >= eve);
        if let Some(last) = versions.last_mut().filter(reaches_eve) {
            let goes_on = wanted.as_ref().filter(|wanted| self.has_same_values(last.row(), wanted.row()));
            *last = last.row().with(end, goes_on.map_or(Value::from(eve), |wanted| wanted.row().cell(end)));
            if goes_on.is_some() {
                return Ok(versions);
            }
        }
        versions.extend(wanted);
        Ok(versions)
    }

    fn has_same_values(&self, a: Row, b: Row) -> bool {
        differing(a, b, self.target_only).into_iter().all(|at| {
            matches!(self.layout.attributes[at].role, Some(Role::Version | Role::InDate | Role::OutDate))
                || self.layout.local_order() == Some(at)
        })
    }
}
