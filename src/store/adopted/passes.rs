//! Writes changed rows to the application's tables, in passes: a row that waits for another is tried again.

use super::planning::Plan;
use super::planning::Planned;
use super::planning::Planner;
use super::side::Side;
use super::side::pack;
use super::side::unpack;
use crate::store::Use;
use crate::store::engine::Outcome;
use crate::store::engine::RowWrite;
use crate::store::engine::Verb;
use anyhow::{Result, bail};

use crate::model::error::Violation;
use crate::model::row::{Row, RowBuf};
use crate::store::Repository;
use crate::system::spool::Spool;

/// Rows that still wait after this many passes are unknotted, so that a long chain costs no pass for each link.
const PASSES: usize = 8;

#[derive(Default)]
struct Pass {
    /// What is left to do.
    next: Spool,
    has_progressed: bool,
    first_stop: Option<Violation>,
}

impl Pass {
    fn put_off(&mut self, side: &Side, at: usize, id: i64, rest: Row, problem: String) -> Result<()> {
        self.first_stop.get_or_insert_with(|| side.violation(id, rest, problem));
        self.next.push(id, Some(on_side(at, rest).row()))
    }
}

fn refusal(reason: &str) -> String {
    format!("the database refuses it: {reason}")
}

pub struct WriteBack<'r> {
    pub repository: &'r Repository,
    /// Parents first.
    pub sides: Vec<Side>,
}

impl WriteBack<'_> {
    pub fn passes(&mut self) -> Result<()> {
        // Each entry is the side's place and a change.
        let mut waiting = Spool::default();
        let order = (0..self.sides.len()).map(|at| (at, true)).chain((0..self.sides.len()).rev().map(|at| (at, false)));
        for (at, stays) in order {
            self.sides[at].changes.cursor()?.each_row(|id, change| {
                if unpack(change)[1].is_some() == stays {
                    waiting.push(id, Some(on_side(at, change).row()))
                } else {
                    Ok(())
                }
            })?;
        }
        let (mut unknots, mut was_unknotted) = (false, false);
        for pass in 1.. {
            let Pass { next, has_progressed, first_stop } = self.pass(&waiting, unknots)?;
            let Some(stop) = first_stop else { break };
            if was_unknotted && !has_progressed {
                bail!(stop);
            }
            was_unknotted |= unknots;
            (waiting, unknots) = (next, !was_unknotted && (!has_progressed || pass >= PASSES));
        }
        Ok(())
    }

    fn pass(&mut self, waiting: &Spool, unknots: bool) -> Result<Pass> {
        let (mut pass, mut batch) = (Pass::default(), Vec::<(Planned, RowWrite)>::new());
        waiting.cursor()?.each_row(|id, entry| {
            let (at, change) = (entry.cell(0).integer().unwrap_or_default() as usize, entry.split_at(1).1);
            let is_removal = unpack(change)[1].is_none();
            if batch.first().is_some_and(|(first, write)| first.at != at || (write.verb == Verb::Delete) != is_removal)
            {
                self.write(std::mem::take(&mut batch), unknots, &mut pass)?;
            }
            match (Planner { repository: self.repository, sides: &self.sides, unknots }).plan(at, id, change)? {
                Plan::Ready(planned, write) => batch.push((planned, write)),
                Plan::Waits(problem) => pass.put_off(&self.sides[at], at, id, change, problem)?,
            }
            if batch.len() < self.repository.engine.rows_per_write() {
                Ok(())
            } else {
                self.write(std::mem::take(&mut batch), unknots, &mut pass)
            }
        })?;
        self.write(batch, unknots, &mut pass).map(|()| pass)
    }

    /// All rows are of one side. To unknot, a row that is kept out gives up the unique values that it is to lose.
    fn write(&mut self, batch: Vec<(Planned, RowWrite)>, unknots: bool, pass: &mut Pass) -> Result<()> {
        let Some(at) = batch.first().map(|first| first.0.at) else { return Ok(()) };
        let (repository, side, (rows, writes)): (_, _, (Vec<_>, Vec<_>)) =
            (self.repository, &mut self.sides[at], batch.into_iter().unzip());
        let (mut parked, mut parkings) = (Vec::new(), Vec::new());
        for ((outcome, row), write) in
            repository.engine.write_rows(&side.shape, &writes)?.into_iter().zip(rows).zip(writes)
        {
            let (id, change) = (row.id, row.change.row());
            match outcome {
                Outcome::Refused(reason) => bail!(side.violation(id, change, refusal(&reason))),
                Outcome::InUse(rows) => pass.put_off(
                    side,
                    at,
                    id,
                    change,
                    Use { id, element: String::new(), is_removed: write.verb == Verb::Delete, rows }.problem(),
                )?,
                Outcome::Taken(reason) => {
                    pass.put_off(side, at, id, change, refusal(&reason))?;
                    let cells = row.parking(repository, side);
                    if unknots && write.verb == Verb::Update && !cells.is_empty() {
                        parked.push((row, reason));
                        parkings.push(RowWrite { cells, ..write });
                    }
                }
                Outcome::Written(place) => {
                    let [reached, after] = [row.reached.as_ref().map(RowBuf::row), unpack(change)[1]];
                    pass.has_progressed |= reached == after;
                    (reached != after)
                        .then(|| {
                            pass.put_off(side, at, id, pack(reached, after).row(), "it waits for a row".to_owned())
                        })
                        .transpose()?;
                    row.note_written(repository, side, write, place)?;
                }
            }
        }
        for ((outcome, (row, reason)), write) in
            repository.engine.write_rows(&side.shape, &parkings)?.into_iter().zip(parked).zip(parkings)
        {
            let Outcome::Written(place) = outcome else {
                bail!(side.violation(row.id, row.change.row(), refusal(&reason)))
            };
            row.note_written(repository, side, write, place)?;
        }
        Ok(())
    }
}

fn on_side(at: usize, change: Row) -> RowBuf {
    let mut entry = RowBuf::from_iter([(at as u64).into()]);
    entry.append(change);
    entry
}
