//! Turns a change of an element into rows: one in a plain dictionary, and versions in a dated one.

use anyhow::{Context, Result, bail};
use jiff::civil::Date;

use crate::model::error::failed;
use crate::model::period::OPEN_END;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, Role, Structure};
use crate::model::value::{Type, Value, parse_date};
use crate::store::writer::Writer;
use crate::store::{Object, Repository, Transaction};
use crate::system;

pub fn make_dated(structure: &mut Structure) {
    for (id, ty, role) in [
        ("VERSION", Type::Integer, Role::Version),
        ("INDATE", Type::Date, Role::InDate),
        ("OUTDATE", Type::Date, Role::OutDate),
    ] {
        structure.add(Attribute { required: true, ..Attribute::new(id, ty).with_role(role) });
    }
}

/// The date that a command works at: none for a plain dictionary, and today unless one is given.
pub fn date_for(object: &Object, as_of: Option<Date>) -> Result<Option<Date>> {
    if as_of.is_some() && !object.structure.is_dated() {
        bail!(
            failed(format!("{} is not dated, so it takes no --as-of", object.path))
                .hint("--as-of on a dictionary's first import makes it dated")
        );
    }
    Ok(object.structure.is_dated().then(|| as_of.unwrap_or_else(system::today)))
}

fn date_in(structure: &Structure, row: Row, role: Role) -> Option<Date> {
    parse_date(row.text(structure.role(role)?))
}

/// Whether the element's latest version ends before `date`.
pub fn has_ended(structure: &Structure, row: Row, date: Option<Date>) -> bool {
    date_in(structure, row, Role::OutDate).zip(date).is_some_and(|(end, date)| end < date)
}

/// The version that holds on `date`, where that is not the `latest`.
pub fn holding(repository: &Repository, object: &Object, latest: Row, date: Option<Date>) -> Result<Option<RowBuf>> {
    let structure = &object.structure;
    let Some(date) = date.filter(|&date| date_in(structure, latest, Role::InDate).is_some_and(|start| date < start))
    else {
        return Ok(None);
    };
    let versions = repository.versions_of(object, structure.integer(latest, Role::Key).unwrap_or_default())?;
    let holds = |row: &RowBuf| period_of(structure, row.row()).is_some_and(|(from, to)| (from..=to).contains(&date));
    Ok(versions.into_iter().map(|version| version.1).find(holds))
}

fn period_of(structure: &Structure, row: Row) -> Option<(Date, Date)> {
    date_in(structure, row, Role::InDate).zip(date_in(structure, row, Role::OutDate))
}

pub struct Timeline<'w, 'a> {
    writer: &'a mut Writer<'w>,
    repository: &'a Repository,
    object: &'a Object,
    date: Option<Date>,
    next_version: i64,
}

/// One step of changes from `date` on. New elements' keys must have been drawn.
pub fn write(
    transaction: &mut Transaction,
    object: &Object,
    date: Option<Date>,
    fill: impl FnOnce(&mut Timeline) -> Result<()>,
) -> Result<()> {
    let (repository, first) = (transaction.repository(), transaction.draw_ids(object, 0)?);
    let mut next = first;
    transaction.write(object, |writer| {
        let mut timeline = Timeline { writer, repository, object, date, next_version: first };
        fill(&mut timeline).map(|()| next = timeline.next_version)
    })?;
    if next > first { transaction.raise_sequence(next - 1) } else { Ok(()) }
}

impl Timeline<'_, '_> {
    /// As `Writer::leave_out`.
    pub fn leave_out(&mut self, absent: &[bool]) -> Result<()> {
        self.writer.leave_out(absent)
    }

    /// `stored` is the element's latest row. `wanted` has its values from the date on, or is none where it ends.
    #[inline]
    pub fn put(&mut self, key: i64, stored: Option<Row>, wanted: Option<Row>) -> Result<()> {
        match self.date {
            None => self.writer.put(key, stored, wanted),
            Some(date) => self.put_dated(key, stored, wanted, date),
        }
    }

    fn put_dated(&mut self, key: i64, stored: Option<Row>, wanted: Option<Row>, date: Date) -> Result<()> {
        let (structure, open_end) = (&self.object.structure, parse_date(OPEN_END).context("no open end")?);
        anyhow::ensure!(date <= open_end && date.year() > 0, "--as-of must lie between 0001-01-01 and {OPEN_END}");
        let Some(stored) = stored else {
            return self.writer.put(
                key,
                None,
                wanted.map(|row| stamped(structure, row, 0, date, open_end)).as_ref().map(RowBuf::row),
            );
        };
        let (from, to) = period_of(structure, stored).with_context(|| {
            format!("element {} has no proper period; `pputil repo check` says more", structure.label(stored))
        })?;
        let is_unchanged = wanted.is_some_and(|row| stamped(structure, row, 0, from, to).row() == stored);
        // An end that is already set for a later day is a change of that later day.
        let latest_change = if wanted.is_some() && to < open_end && date <= to { to.tomorrow()? } else { from };
        if date < latest_change {
            return self.put_before_later(key, stored, wanted, date);
        }
        let eve = date.yesterday()?;
        let latest = match wanted {
            None if to < date => return Ok(()),
            None if date == from => self.withdraw(key)?,
            None => Some(stamped(structure, stored, 0, from, eve)),
            Some(row) if date == from || (is_unchanged && to >= eve) => {
                Some(stamped(structure, row, 0, from, open_end))
            }
            Some(row) => {
                self.writer.put(
                    self.next_version,
                    None,
                    Some(stamped(structure, stored, self.next_version, from, to.min(eve)).row()),
                )?;
                self.next_version += 1;
                Some(stamped(structure, row, 0, date, open_end))
            }
        };
        self.writer.put(key, Some(stored), latest.as_ref().map(RowBuf::row))
    }

    /// Changes the element from `date` until its next change. That must not have come yet: the past stays as it was.
    fn put_before_later(&mut self, key: i64, latest: Row, wanted: Option<Row>, date: Date) -> Result<()> {
        let (structure, versions) = (&self.object.structure, self.repository.versions_of(self.object, key)?);
        let periods = versions.iter().filter_map(|(id, row)| Some((*id, row.row(), period_of(structure, row.row())?)));
        let Some((id, row, (from, to))) = periods.clone().find(|(.., (_, to))| date <= *to) else { return Ok(()) };
        let (holds, eve) = (from <= date, date.yesterday()?);
        let last_day = if holds { to } else { from.yesterday()? };
        if last_day < system::today() {
            let has_come = |day: &Date| *day <= system::today();
            let changes = periods.flat_map(|(.., (from, to))| [Some(from), to.tomorrow().ok()]).flatten();
            let (element, latest_change) = (structure.label(latest), changes.filter(has_come).max().unwrap_or(from));
            let message = format!(
                "element {element} last changed on {latest_change}, and {date} is earlier; nothing was changed"
            );
            bail!(failed(message).hint("give --as-of that date or a later one, or undo the later change"));
        }
        let version = structure.past_version(row).unwrap_or(0);
        let mut add = |row: Row, from, to| {
            self.next_version += 1;
            let row = stamped(structure, row, self.next_version - 1, from, to);
            self.writer.put(self.next_version - 1, None, Some(row.row()))
        };
        if !holds {
            return wanted.map_or(Ok(()), |wanted| add(wanted, date, last_day));
        }
        let changed = match wanted {
            Some(wanted) if stamped(structure, wanted, version, from, to).row() == row => return Ok(()),
            Some(wanted) => {
                if from < date {
                    add(row, from, eve)?;
                }
                Some(stamped(structure, wanted, version, date, to))
            }
            None => (from < date).then(|| stamped(structure, row, version, from, eve)),
        };
        self.writer.put(id, Some(row), changed.as_ref().map(RowBuf::row))
    }

    /// A version that ends on its first day never held. The one before it, if any, becomes the latest again.
    fn withdraw(&mut self, key: i64) -> Result<Option<RowBuf>> {
        let Some((id, row)) = self.repository.previous_version(self.object, key)? else { return Ok(None) };
        self.writer.put(id, Some(row.row()), None)?;
        Ok(self.object.structure.role(Role::Version).map(|column| row.row().with(column, 0_i64)))
    }
}

fn stamped(structure: &Structure, row: Row, version: i64, from: Date, to: Date) -> RowBuf {
    let stamp = |(cell, attribute): (Value<'_>, &Attribute)| match attribute.role {
        Some(Role::Version) => version.into(),
        Some(Role::InDate) => from.into(),
        Some(Role::OutDate) => to.into(),
        _ => cell.into_owned(),
    };
    row.cells().zip(&structure.attributes).map(stamp).collect()
}

/// The stored element that has a new row's unique key.
pub enum Namesake {
    Living,
    /// It comes back under its own key.
    Ended(i64, RowBuf),
}

pub fn namesake(repository: &Repository, object: &Object, row: Row, date: Option<Date>) -> Result<Option<Namesake>> {
    let mut lookup = repository.lookup(object)?;
    let Some(key) = lookup.id_of(&object.structure.code(row))? else { return Ok(None) };
    Ok(lookup.row(key)?.map(|stored| match has_ended(&object.structure, stored.row(), date) {
        true => Namesake::Ended(key, stored),
        false => Namesake::Living,
    }))
}
