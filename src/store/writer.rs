//! Writes rows and their journal together.

use super::engine::Refused;
use super::engine::Sink;
use anyhow::{Result, bail, ensure};

use super::defaults::Defaults;
use super::journal::Recorder;
use super::validate::violation;
use super::{Object, Transaction};
use crate::change::Counts;
use crate::model::limits::{self, ROW_BYTES};
use crate::model::row::{Row, RowBuf};

/// The order of rows never matters. Until the step ends, a read may or may not see them.
pub struct Writer<'w> {
    object: &'w Object,
    recorder: Recorder<'w>,
    sink: Box<dyn Sink + 'w>,
    defaults: Option<Defaults<'w>>,
}

impl Transaction<'_> {
    /// One step, in which each id may be given once.
    pub fn write(&mut self, object: &Object, fill: impl FnOnce(&mut Writer) -> Result<()>) -> Result<Counts> {
        ensure!(
            !object.structure.is_adopted() || self.in_step.contains_key(&object.key),
            "{} was written unread",
            object.path
        );
        let recorder = self.recorder(object)?;
        let mut writer = Writer { object, sink: self.repository().engine.sink(object)?, recorder, defaults: None };
        fill(&mut writer)?;
        let recorder = writer.finish()?;
        self.end_step(recorder)
    }

    /// One step that gives these ids these rows, whatever they hold now.
    pub fn write_rows(
        &mut self,
        object: &Object,
        rows: impl IntoIterator<Item = (i64, Option<RowBuf>)>,
    ) -> Result<Counts> {
        let mut lookup = self.repository().lookup(object)?;
        self.write(object, |writer| {
            rows.into_iter().try_for_each(|(id, after)| {
                writer.put(id, lookup.row(id)?.as_ref().map(RowBuf::row), after.as_ref().map(RowBuf::row))
            })
        })
    }
}

impl<'w> Writer<'w> {
    /// For a step that reads by the unique key as it writes. Otherwise a large one builds that index anew at its end.
    pub fn keep_index(&mut self) {
        self.sink.keep_index();
    }

    /// The rows that follow say nothing in the columns that `absent` marks, so the table's defaults apply there.
    pub fn leave_out(&mut self, absent: &[bool]) -> Result<()> {
        self.defaults = self.recorder.repository().defaults(self.object, absent)?;
        let attributes = self.object.structure.attributes.iter().zip(absent);
        self.recorder.leave_out(
            attributes.filter(|(_, is_absent)| **is_absent).map(|(attribute, _)| attribute.origin.clone()).collect(),
        );
        Ok(())
    }

    /// Changes the row `id` from `before`, which must be what it holds, to `after`.
    #[inline]
    pub fn put(&mut self, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        let filled = match (&mut self.defaults, after) {
            (Some(defaults), Some(row)) if self.object.structure.past_version(row).is_none() => {
                defaults.fill(before, row)?
            }
            _ => None,
        };
        let after = filled.as_ref().map(RowBuf::row).or(after);
        if before == after {
            return Ok(());
        }
        if after.is_some_and(|row| row.bytes().len() > ROW_BYTES) {
            bail!(limits::past(format!("a row of {}", self.object.path), ROW_BYTES));
        }
        self.recorder.note(id, before, after)?;
        self.sink.put(id, before, after)
    }

    /// As `put`, for a row whose earlier state the journal has already.
    pub(super) fn amend(&mut self, id: i64, before: Row, after: Row) -> Result<()> {
        if before == after { Ok(()) } else { self.sink.put(id, Some(before), Some(after)) }
    }

    fn finish(self) -> Result<Recorder<'w>> {
        let (repository, refused) = (self.recorder.repository(), self.sink.finish()?);
        let Some(Refused { id, row, reason }) = refused else { return Ok(self.recorder) };
        repository.copies.forget(self.object.key);
        let problem = match repository.lookup(self.object)?.id_of(&self.object.structure.code(row.row()))? {
            Some(other) if other != id => format!("the element with KEY {other} has the same unique key"),
            _ => format!("its table refuses it: {reason}"),
        };
        bail!(violation(self.object, id, row.row(), problem))
    }
}
