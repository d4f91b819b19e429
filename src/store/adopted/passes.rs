//! Writes changed rows to the application's tables, in passes: a row that waits for another is tried again.

use anyhow::{Context, Result, bail};

use super::row_writer::{Cells, Outcome, RowWriter};
use super::shape::{Link, Shape};
use crate::model::error::Violation;
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::value::{Type, Value};
use crate::store::references;
use crate::store::table::Table;
use crate::store::validate::violation;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;

/// Rows that still wait after this many passes are unknotted, so that a long chain costs no pass for each link.
const PASSES: usize = 8;

/// An adopted table that is written, or that one refers to.
pub struct Side {
    pub object: Object,
    pub shape: Shape,
    /// Each row's change: its earlier cells, which are empty for a new row, then its later ones. A removal has no later.
    pub changes: Spool,
    /// New rows that are not in the table yet.
    pub unwritten: IdSet,
    pub left_out: Vec<bool>,
    pub has_echoes: bool,
    pub old_places: Vec<(i64, RowBuf)>,
}

pub fn pack(before: Option<Row>, after: Option<Row>) -> RowBuf {
    [before, after].into_iter().map(|row| row.map_or(Value::Null, |row| Value::Blob(row.bytes().into()))).collect()
}

pub fn unpack(change: Row<'_>) -> [Option<Row<'_>>; 2] {
    [0, 1].map(|at| match change.cell(at) {
        Value::Blob(std::borrow::Cow::Borrowed(bytes)) => Some(Row::trusted(bytes)),
        _ => None,
    })
}

enum Progress {
    Done,
    /// With what is left to do, and why.
    Waits(RowBuf, String),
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
            let (mut next, mut has_progressed, mut first_stop) = (Spool::default(), false, None);
            waiting.cursor()?.each_row(|id, entry| {
                let (at, change) = (entry.cell(0).integer().unwrap_or_default() as usize, entry.split_at(1).1);
                let Progress::Waits(rest, problem) = self.write(at, id, unpack(change), unknots)? else {
                    has_progressed = true;
                    return Ok(());
                };
                first_stop.get_or_insert_with(|| self.violation(at, id, unpack(change), problem));
                next.push(id, Some(on_side(at, rest.row()).row()))
            })?;
            let Some(stop) = first_stop else { break };
            if was_unknotted && !has_progressed {
                bail!(stop);
            }
            was_unknotted |= unknots;
            (waiting, unknots) = (next, !was_unknotted && (!has_progressed || pass >= PASSES));
        }
        Ok(())
    }

    fn violation(&self, at: usize, id: i64, [before, after]: [Option<Row>; 2], problem: String) -> Violation {
        violation(&self.sides[at].object, id, after.or(before).unwrap_or(Row::trusted(&[])), problem)
    }

    /// To unknot, a row takes stand-ins for the ids that it waits for, or gives up the unique values that it is to lose.
    fn write(
        &mut self,
        at: usize,
        id: i64,
        change @ [before, after]: [Option<Row>; 2],
        unknots: bool,
    ) -> Result<Progress> {
        let (repository, side) = (self.repository, &self.sides[at]);
        let (writer, place) = (
            RowWriter { repository, shape: &side.shape },
            repository.place_of(side.object.key, id)?.unwrap_or_default(),
        );
        let (mut cells, mut reached): (Cells, _) = (Vec::new(), after.map(Row::to_buf));
        let is_assigned = |(column, cell): &(usize, Value)| match before {
            Some(before) => before.cell(*column) != *cell,
            None => !(side.left_out[*column] && cell.is_null()),
        };
        let assigned: Vec<(usize, Value)> =
            after.into_iter().flat_map(Row::cells).enumerate().skip(1).filter(is_assigned).collect();
        for (column, cell) in assigned.iter().cloned() {
            let field = &side.shape.fields[column - 1];
            let value = match field.link.as_ref().filter(|_| !cell.is_null()) {
                None if cell.is_null() && field.is_empty_by_default() => "".into(),
                None => cell,
                Some(link) => match self.follow(link, &cell)? {
                    Followed::To(value) => value,
                    Followed::Nowhere => {
                        bail!(self.violation(at, id, change, self.missing(side, column, link, &cell)?))
                    }
                    Followed::Unwritten if unknots => {
                        reached = reached.map(|row| row.row().with(column, Value::Null));
                        stand_in(field.column.not_null, Type::Integer, id)
                    }
                    Followed::Unwritten => {
                        return Ok(Progress::Waits(pack(before, after), format!("it waits for {}", link.parent.path)));
                    }
                },
            };
            cells.push((&field.column.name, value));
        }
        let outcome = match (before, after) {
            (_, None) => writer.delete(place.row())?,
            (Some(_), _) => writer.update(place.row(), cells)?,
            (None, _) => {
                // A row that comes back takes its old id, if that is still free.
                let name = &side.shape.place[0];
                if side.shape.has_local_key
                    && !place.row().cell(0).is_null()
                    && writer.value(place.row(), name)?.is_none()
                {
                    cells.push((name, place.row().cell(0)));
                }
                writer.insert(cells)?
            }
        };
        let (new_place, progress) = match outcome {
            Outcome::Refused(reason) => {
                bail!(self.violation(at, id, change, format!("the database refuses it: {reason}")))
            }
            Outcome::Taken(reason) => {
                let fields = assigned
                    .iter()
                    .map(|(column, _)| (&side.shape.fields[column - 1], side.object.structure.attributes[*column].ty));
                let unique = fields.filter(|(field, _)| field.is_unique && unknots && before.is_some());
                let parked: Cells = unique
                    .map(|(field, ty)| {
                        (
                            field.column.name.as_str(),
                            stand_in(field.column.not_null || field.column.key_place > 0, ty, id),
                        )
                    })
                    .collect();
                let waits = Progress::Waits(pack(before, after), format!("the database refuses it: {reason}"));
                match (!parked.is_empty()).then(|| writer.update(place.row(), parked)).transpose()? {
                    Some(Outcome::Written(new_place)) => (new_place, waits),
                    Some(_) => bail!(self.violation(at, id, change, format!("the database refuses it: {reason}"))),
                    None => return Ok(waits),
                }
            }
            Outcome::Written(new_place) if reached.as_ref().map(RowBuf::row) == after => (new_place, Progress::Done),
            Outcome::Written(new_place) => (
                new_place,
                Progress::Waits(pack(reached.as_ref().map(RowBuf::row), after), "it waits for a row".to_owned()),
            ),
        };
        for (column, _) in assigned.iter().filter(|_| side.has_echoes) {
            repository.forget_echo(&side.object, id, *column)?;
        }
        let side = &mut self.sides[at];
        if new_place != place {
            repository.put_place(side.object.key, id, new_place.row())?;
            side.old_places.extend(before.map(|_| (id, place)));
        }
        side.unwritten.remove(id);
        Ok(progress)
    }

    fn follow(&self, link: &Link, code: &Value) -> Result<Followed> {
        let parent =
            self.sides.iter().find(|side| side.object.key == link.parent.key).context("a linked table was not read")?;
        let (structure, printed) = (&parent.object.structure, code.print());
        let code = if structure.unique_key.len() == 1 { vec![code.clone()] } else { structure.parse_code(&printed) };
        let Some(id) = self.repository.lookup(&parent.object)?.id_of(&code)? else { return Ok(Followed::Nowhere) };
        if parent.unwritten.contains(id) {
            return Ok(Followed::Unwritten);
        }
        let place = self.repository.place_of(parent.object.key, id)?.unwrap_or_default();
        let value = RowWriter { repository: self.repository, shape: &parent.shape }.value(place.row(), &link.column)?;
        Ok(value.map_or(Followed::Nowhere, Followed::To))
    }

    fn missing(&self, side: &Side, column: usize, link: &Link, code: &Value) -> Result<String> {
        let table = Table::of(&side.object);
        let rows: i64 = self
            .repository
            .one(&format!("SELECT count(*) FROM {} WHERE {} = ?", table.name, table.column(column)), [code])?;
        let attribute = &side.object.structure.attributes[column].id;
        Ok(references::missing(attribute, &code.describe(), link.parent.path.as_str(), rows, side.object.path.as_str()))
    }
}

enum Followed {
    To(Value<'static>),
    Unwritten,
    Nowhere,
}

fn on_side(at: usize, change: Row) -> RowBuf {
    let mut entry = RowBuf::from_iter([(at as u64).into()]);
    entry.append(change);
    entry
}

/// A value that no other row has, for the moment in which a row cannot have its own.
fn stand_in(is_required: bool, ty: Type, id: i64) -> Value<'static> {
    match ty {
        _ if !is_required => Value::Null,
        Type::Text => format!("~{id}").into(),
        Type::Blob => Value::Blob(format!("~{id}").into_bytes().into()),
        _ => ((1 << 52) + id).into(),
    }
}
