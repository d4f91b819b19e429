//! Turns the change of a mirror's row into a write of the application's.

use super::side::Side;
use super::side::unpack;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::value::Type;
use crate::model::value::Value;
use crate::store::Repository;
use crate::store::engine::Field;
use crate::store::engine::Link;
use crate::store::engine::RowWrite;
use crate::store::engine::Verb;
use crate::store::references;
use anyhow::Context;
use anyhow::Result;
use anyhow::bail;

pub struct Planned {
    /// The side's place.
    pub at: usize,
    pub id: i64,
    pub change: RowBuf,
    /// The row as this write leaves it, which lacks what it still waits for.
    pub reached: Option<RowBuf>,
    /// The mirror's columns that it gives a value.
    assigned: Vec<usize>,
}

pub enum Plan {
    Ready(Planned, RowWrite),
    /// With the reason.
    Waits(String),
}

pub struct Planner<'a> {
    pub repository: &'a Repository,
    pub sides: &'a [Side],
    /// A row takes stand-ins for the ids that it waits for.
    pub unknots: bool,
}

enum Followed {
    To(Value<'static>),
    Unwritten,
    Nowhere,
}

impl Planner<'_> {
    pub fn plan(&self, at: usize, id: i64, change: Row) -> Result<Plan> {
        let (side, [before, after]) = (&self.sides[at], unpack(change));
        let (mut cells, mut assigned, mut reached) = (Vec::new(), Vec::new(), after.map(Row::to_buf));
        let is_assigned = |(column, cell): &(usize, Value)| match before {
            Some(before) => before.cell(*column) != *cell,
            None => !(side.left_out[*column] && cell.is_null()),
        };
        for (column, cell) in after.into_iter().flat_map(Row::cells).enumerate().skip(1).filter(is_assigned) {
            let field = &side.shape.fields[column - 1];
            let value = match field.link.as_ref().filter(|_| !cell.is_null()) {
                None if cell.is_null() && field.is_empty_by_default() => "".into(),
                None => cell.into_owned(),
                Some(link) => match self.follow(link, &cell)? {
                    Followed::To(value) => value,
                    Followed::Nowhere => bail!(side.violation(id, change, self.missing(side, column, link, &cell)?)),
                    Followed::Unwritten if self.unknots => {
                        reached = reached.map(|row| row.row().with(column, Value::Null));
                        stand_in(self.repository, field.column.not_null, field.column.ty, id)
                    }
                    Followed::Unwritten => return Ok(Plan::Waits(format!("it waits for {}", link.parent.path))),
                },
            };
            cells.push((field.column.name.clone(), value));
            assigned.push(column);
        }
        let verb = if after.is_none() {
            Verb::Delete
        } else if before.is_some() {
            Verb::Update
        } else {
            Verb::Insert
        };
        let place = self.repository.place_of(side.object.key, id)?.unwrap_or_default();
        Ok(Plan::Ready(Planned { at, id, change: change.to_buf(), reached, assigned }, RowWrite { verb, place, cells }))
    }

    fn follow(&self, link: &Link, code: &Value) -> Result<Followed> {
        let parent =
            self.sides.iter().find(|side| side.object.key == link.parent.key).context("a linked table was not read")?;
        let (structure, printed, mut lookup) =
            (&parent.object.structure, code.print(), self.repository.lookup(&parent.object)?);
        let code = if structure.unique_key.len() == 1 { vec![code.clone()] } else { structure.parse_code(&printed) };
        let Some(id) = lookup.id_of(&code)? else { return Ok(Followed::Nowhere) };
        if parent.unwritten.contains(id) {
            return Ok(Followed::Unwritten);
        }
        // What a foreign key refers to is in the row's place, unless it is part of its code.
        let (row, at) = match parent.shape.place.iter().position(|column| column.is(&link.column)) {
            Some(at) => (self.repository.place_of(parent.object.key, id)?, Some(at)),
            None => (lookup.row(id)?, structure.by_id(&link.column)),
        };
        Ok(row.zip(at).map_or(Followed::Nowhere, |(row, at)| Followed::To(row.row().cell(at).into_owned())))
    }

    fn missing(&self, side: &Side, column: usize, link: &Link, code: &Value) -> Result<String> {
        let (rows, attribute) =
            (self.repository.count_equal(&side.object, column, code)?, &side.object.structure.attributes[column].id);
        Ok(references::missing(attribute, &code.describe(), link.parent.path.as_str(), rows, side.object.path.as_str()))
    }
}

impl Planned {
    /// Stand-ins for the unique values that the row is to lose.
    pub fn parking(&self, repository: &Repository, side: &Side) -> Vec<(String, Value<'static>)> {
        let fields = self
            .assigned
            .iter()
            .map(|&column| (&side.shape.fields[column - 1], side.object.structure.attributes[column].ty));
        let park = |(field, ty): (&Field, Type)| {
            let (is_required, ty) = (
                field.column.not_null || field.column.key_place > 0,
                if field.link.is_some() { field.column.ty } else { ty },
            );
            (field.column.name.clone(), stand_in(repository, is_required, ty, self.id))
        };
        fields.filter(|(field, _)| field.is_unique).map(park).collect()
    }

    pub fn note_written(&self, repository: &Repository, side: &mut Side, write: RowWrite, place: RowBuf) -> Result<()> {
        if side.has_echoes {
            repository.forget_echoes(&side.object, self.id, &self.assigned)?;
        }
        if place != write.place {
            repository.put_place(side.object.key, self.id, place.row())?;
            side.old_places.extend((write.verb != Verb::Insert).then_some((self.id, write.place)));
        }
        side.unwritten.remove(self.id);
        Ok(())
    }
}

/// A value that no other row has, for the moment in which a row cannot have its own.
fn stand_in(repository: &Repository, is_required: bool, ty: Type, id: i64) -> Value<'static> {
    // One character of Unicode's private plane fits the shortest column.
    let private = u32::try_from(id).ok().filter(|&id| id < 0xfffe).and_then(|id| char::from_u32(0xf_0000 + id));
    match ty {
        _ if !is_required => Value::Null,
        Type::Text => private.map_or(format!("~{id}"), String::from).into(),
        Type::Blob => Value::Blob(format!("~{id}").into_bytes().into()),
        _ => repository.engine.stand_in(id).into(),
    }
}
