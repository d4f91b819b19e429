//! Reads an application's table, and finds how its mirror differs from it.

use crate::store::engine::Cells;
use crate::store::engine::List;
use crate::store::engine::Shape;
use crate::store::engine::Sql;
use anyhow::Result;

use crate::model::error::Violation;
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Cursor;
use crate::model::structure::Structure;
use crate::model::value::Value;
use crate::store::{Object, Repository};
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

const PLACES: List = List { table: "_pp_places", owner: "object" };

/// The table at one moment.
pub struct Reading {
    pub shape: Shape,
    /// Each entry is the code, the attributes after `_ROW`, and the place. Its id is its place in the table's own order.
    sorted: Spool,
}

/// A row of the mirror, and where it is in the table.
#[derive(Clone, Copy)]
pub struct Placed<'a> {
    pub row: Row<'a>,
    pub place: Row<'a>,
}

pub type VisitDifference<'a> = &'a mut dyn FnMut(i64, Option<Placed>, Option<Placed>) -> Result<()>;

fn entry<'b>(key: &[usize], cells: Row, place: Row, buffer: &'b mut RowBuf) -> Row<'b> {
    buffer.clear();
    for &at in key {
        buffer.push(&Some(cells.cell(at - 1)).filter(|cell| *cell != Value::from("")).unwrap_or_default());
    }
    buffer.append(cells);
    buffer.append(place);
    buffer.row()
}

impl Repository {
    pub(in crate::store) fn read_table(&self, shape: Shape) -> Result<Reading> {
        let values = Vec::from_iter(shape.fields.iter().map(|field| field.sql.as_str())).join(", ");
        let sql = format!("SELECT {values}, {} FROM {} t0", shape.place_columns(&*self.engine, "t0."), shape.qualified);
        if self.engine.is_writing() && self.engine.embedded().is_none() {
            // Taken one by one, the locks could close a circle with a transaction of the application's.
            let adopted = self.adopted_objects()?;
            self.engine
                .lock_tables(&Vec::from_iter(adopted.iter().map(Object::sql_name).chain([shape.table.as_str()])))?;
        }
        let (key, mut sorter, mut count) = (shape.structure.unique_columns(), Sorter::new(By::Row), 0);
        let [mut cells, mut buffer]: [RowBuf; 2] = Default::default();
        self.engine.read_application(&sql, &mut |row| {
            let (values, place) = row.split_at(shape.fields.len());
            cells.clear();
            for ((field, attribute), value) in
                shape.fields.iter().zip(&shape.structure.attributes[1..]).zip(values.cells())
            {
                cells.push(&field.mirrored(attribute.ty, value));
            }
            count += 1;
            sorter.push(count, entry(&key, cells.row(), place, &mut buffer))
        })?;
        Ok(Reading { shape, sorted: sorter.finish()? })
    }

    pub(in crate::store) fn place_of(&self, object: i64, id: i64) -> Result<Option<RowBuf>> {
        self.engine.entries(&PLACES, object, id)?.pop().map(|entry| entry.row().get(0)).transpose()
    }

    pub(in crate::store) fn put_place(&self, object: i64, id: i64, place: Row) -> Result<()> {
        self.engine.set_entries(&PLACES, object, id, &[RowBuf::from_iter([place.as_cell()])])
    }

    /// This repository's mirror as the reading of a table of that shape.
    pub(in crate::store) fn read_mirror_as(&self, object: &Object, shape: Shape) -> Result<Reading> {
        Ok(Reading { sorted: self.read_mirror(object, &shape.structure, &mut IdSet::default())?, shape })
    }

    /// The mirror as a reading would have it, each entry under its id.
    fn read_mirror(&self, object: &Object, layout: &Structure, ids: &mut IdSet) -> Result<Spool> {
        let places = self.spool("SELECT id, place FROM _pp_places WHERE object = ? ORDER BY id", [object.key])?;
        let (mut places, key) = (places.cursor()?, layout.unique_columns());
        let (mut sorter, mut buffer) = (Sorter::new(By::Row), RowBuf::default());
        Projection::new(&object.structure, layout).over(self.scan(object)?)?.each_row(|id, row| {
            ids.insert(id);
            places.skip_below(id)?;
            let place: RowBuf = places.on(id).flatten().map(|entry| entry.get(0)).transpose()?.unwrap_or_default();
            sorter.push(id, entry(&key, row.split_at(1).1, place.row(), &mut buffer))
        })?;
        sorter.finish()
    }
}

impl Reading {
    fn code<'e>(&self, entry: Row<'e>) -> Row<'e> {
        entry.split_at(self.shape.structure.unique_key.len()).0
    }

    /// The attributes after `_ROW`, and the place.
    fn parts<'e>(&self, entry: Row<'e>) -> (Row<'e>, Row<'e>) {
        entry.split_at(self.shape.structure.unique_key.len()).1.split_at(self.shape.fields.len())
    }

    /// A key that is empty or repeated.
    pub fn flaw(&self, object: &str) -> Result<Option<Violation>> {
        let (mut entries, mut previous) = (self.sorted.cursor()?, None::<RowBuf>);
        while let Some((_, entry)) = entries.row() {
            let (code, key) = (self.code(entry), self.shape.structure.key_ids());
            let is_empty = code.cells().all(|cell| cell.is_null());
            if is_empty || previous.as_ref().is_some_and(|previous| previous.row() == code) {
                let printed =
                    |cells: Row| Vec::from_iter(cells.cells().map(|cell| cell.print().into_owned())).join("|");
                let (element, problem) = match is_empty {
                    true => (
                        format!("with {} {}", self.shape.place[0].name, printed(self.parts(entry).1)),
                        format!("it has no {key}"),
                    ),
                    false => (printed(code), format!("two rows of the table have this {key}")),
                };
                return Ok(Some(Violation { object: object.to_owned(), row: 0, element, problem }));
            }
            let previous = previous.get_or_insert_default();
            previous.clear();
            previous.append(code);
            entries.advance()?;
        }
        Ok(None)
    }

    /// Visits each row that the mirror has otherwise than this reading, in the reading's structure.
    /// A row is known by its code. One whose code has changed is known by its place, if it is otherwise the same.
    /// That also holds where another row has its code now.
    pub fn each_difference(&self, repository: &Repository, object: &Object, visit: VisitDifference) -> Result<()> {
        let mut living = IdSet::default();
        let mirror = repository.read_mirror(object, &self.shape.structure, &mut living)?;
        let first_free = repository.highest_id(object.key)?.max(repository.largest_id(object)?.unwrap_or(0)) + 1;
        let mut rows: [RowBuf; 2] = Default::default();
        let mut emit = |id: i64, entries: [Option<Row>; 2]| {
            let mut places = [None, None];
            for ((entry, row), place) in entries.into_iter().zip(&mut rows).zip(&mut places) {
                let Some((cells, own_place)) = entry.map(|entry| self.parts(entry)) else { continue };
                row.clear();
                row.push(&id.into());
                row.append(cells);
                *place = Some(own_place.to_buf());
            }
            let [before, after] = [0, 1]
                .map(|at| places[at].as_ref().map(|place: &RowBuf| Placed { row: rows[at].row(), place: place.row() }));
            visit(id, before, after)
        };

        let (mut gone, mut come) = (Sorter::new(By::Row), Sorter::new(By::Row));
        let mut last_stayer = None;
        let by_place = |sorter: &mut Sorter, (id, entry): (i64, Row)| {
            let place = Value::Blob(self.parts(entry).1.split_at(self.shape.locating).0.bytes().into());
            let mut row = RowBuf::from_iter([place]);
            row.append(entry);
            sorter.push(id, row.row())
        };
        join(
            mirror.cursor()?,
            self.sorted.cursor()?,
            |entry| self.code(entry),
            |old, new| match (old, new) {
                (Some((id, old)), Some((order, new))) => {
                    last_stayer = last_stayer.max(self.parts(old).1.cell(0).integer());
                    if old == new {
                        Ok(())
                    } else if self.may_have_traded_codes(old, new) {
                        by_place(&mut gone, (id, old)).and_then(|()| by_place(&mut come, (order, new)))
                    } else {
                        emit(id, [Some(old), Some(new)])
                    }
                }
                (Some(old), None) => by_place(&mut gone, old),
                (None, new) => new.map_or(Ok(()), |new| by_place(&mut come, new)),
            },
        )?;

        let (gone, come) = (gone.finish()?, come.finish()?);
        let [mut left, mut unplaced, mut added] = [(); 3].map(|()| Sorter::new(By::Row));
        join(
            gone.cursor()?,
            come.cursor()?,
            |entry| entry.split_at(1).0,
            |old, new| {
                let (old, new) = (
                    old.map(|(id, entry)| (id, entry.split_at(1).1)),
                    new.map(|(order, entry)| (order, entry.split_at(1).1)),
                );
                if let Some(((id, old), (_, new))) =
                    old.zip(new).filter(|(old, new)| self.are_alike(old.1, new.1, last_stayer))
                {
                    return emit(id, [Some(old), Some(new)]);
                }
                old.map_or(Ok(()), |(id, old)| left.push(id, old))?;
                new.map_or(Ok(()), |(order, new)| unplaced.push(order, new))
            },
        )?;
        join(
            left.finish()?.cursor()?,
            unplaced.finish()?.cursor()?,
            |entry| self.code(entry),
            |old, new| match old {
                Some((id, old)) => emit(id, [Some(old), new.map(|new| new.1)]),
                None => new.map_or(Ok(()), |(order, new)| added.push(order, new)),
            },
        )?;

        // A code that comes back takes the id that it had, under which the base knows it.
        let (added, mut lost, mut fresh) = (added.finish()?, Sorter::new(By::Row), Sorter::new(By::Id));
        if !added.is_empty() {
            let (key, mut code) = (self.shape.structure.unique_columns(), RowBuf::default());
            repository.each_lost_row(object.key, &living, &self.shape.structure, |id, row| {
                lost.push(id, self.code(entry(&key, row.split_at(1).1, Row::trusted(&[]), &mut code)))
            })?;
        }
        join(
            lost.finish()?.cursor()?,
            added.cursor()?,
            |entry| self.code(entry),
            |old, new| match (old, new) {
                (Some((id, _)), Some((_, new))) => emit(id, [None, Some(new)]),
                (_, new) => new.map_or(Ok(()), |(order, new)| fresh.push(order, new)),
            },
        )?;
        let mut ids = first_free..;
        fresh.finish()?.cursor()?.each_row(|_, new| emit(ids.next().unwrap_or_default(), [None, Some(new)]))
    }

    /// For two rows with one code. A table that was filled anew has other ids too, but its values stay with their codes.
    fn may_have_traded_codes(&self, old: Row, new: Row) -> bool {
        let id = |entry| self.parts(entry).1.cell(0);
        self.shape.has_local_key && id(old) != id(new) && !self.are_alike(old, new, Some(i64::MAX))
    }

    /// SQLite gives the id of a removed last row to the next new one, which is then no change of code. Numbers and
    /// flags are too often equal to tell the two apart.
    fn are_alike(&self, old: Row, new: Row, last_stayer: Option<i64>) -> bool {
        let (key, (cells, place)) = (self.shape.structure.unique_columns(), self.parts(old));
        let is_telling = |(at, (old, _)): &(usize, (Value, Value))| {
            !key.contains(at) && !old.is_null() && self.shape.fields[at - 1].column.default.is_none()
        };
        let mut telling = (1..).zip(cells.cells().zip(self.parts(new).0.cells())).filter(is_telling);
        let may_be_reused = self.shape.has_local_key && place.cell(0).integer() > last_stayer;
        let mut has_text = false;
        telling.all(|(_, (old, new))| {
            has_text |= old.text().is_some();
            old == new
        }) && (has_text || !may_be_reused)
    }
}

type Entry<'a> = Option<(i64, Row<'a>)>;

/// Of two lists in order of `key`.
fn join(
    mut left: Cursor,
    mut right: Cursor,
    key: impl for<'e> Fn(Row<'e>) -> Row<'e>,
    mut visit: impl FnMut(Entry, Entry) -> Result<()>,
) -> Result<()> {
    loop {
        let (a, b) = (left.row(), right.row());
        let order = match (a, b) {
            (Some(a), Some(b)) if a.1 == b.1 => std::cmp::Ordering::Equal,
            (Some(a), Some(b)) => key(a.1).bytes().cmp(key(b.1).bytes()),
            (None, None) => return Ok(()),
            _ => b.is_some().cmp(&a.is_some()),
        };
        visit(a.filter(|_| order.is_le()), b.filter(|_| order.is_ge()))?;
        if order.is_le() {
            left.advance()?;
        }
        if order.is_ge() {
            right.advance()?;
        }
    }
}
