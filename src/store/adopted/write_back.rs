//! Writes the changes of mirrors to the application's tables: parents first, and removals last.

use super::side::Side;
use super::side::pack;
use super::side::unpack;
use anyhow::{Result, bail};

use super::echoes::Echo;
use super::passes::WriteBack;
use crate::change::rows::differing;
use crate::model::id_set::IdSet;
use crate::store::history::Span;
use crate::store::validate::violation;
use crate::store::{Object, Transaction};
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

impl Transaction<'_> {
    /// Afterwards each mirror that is in step equals its table.
    pub fn write_back(&mut self) -> Result<()> {
        let mut work = WriteBack { repository: self.repository(), sides: Vec::new() };
        for (key, step) in self.in_step.clone() {
            if let Some(object) =
                self.object_by_key(key)?.filter(|_| self.may_differ_from(Span::since(key, step)).unwrap_or(true))
            {
                self.add_side(object, &mut work.sides, &mut Vec::new())?;
            }
        }
        if work.sides.is_empty() {
            return Ok(());
        }
        let tables = Vec::from_iter(work.sides.iter().map(|side| side.object.clone()));
        self.engine.with_triggers(&tables, &self.objects()?, &mut || work.passes())?;
        work.sides.into_iter().filter(|side| !side.changes.is_empty()).try_for_each(|side| self.take_echoes(side))
    }

    fn add_side(&mut self, object: Object, sides: &mut Vec<Side>, entered: &mut Vec<i64>) -> Result<()> {
        if entered.contains(&object.key) || sides.iter().any(|side| side.object.key == object.key) {
            return Ok(());
        }
        entered.push(object.key);
        let object = self.catch_up(object)?;
        let (shape, mut changes, mut unwritten) = (self.shape(&object)?, Spool::default(), IdSet::default());
        self.each_change(
            Span::since(object.key, self.in_step[&object.key]),
            &object.structure,
            |id, before, after| {
                before.is_none().then(|| unwritten.insert(id));
                changes.push(id, Some(pack(before, after).row()))
            },
        )?;
        if !changes.is_empty() {
            let (parents, linked) =
                (self.parent_tables(&object)?, shape.fields.iter().filter_map(|field| field.link.as_ref()));
            let linked: Vec<i64> = linked.map(|link| link.parent.key).collect();
            for parent in self.adopted_objects()? {
                let is_written = self.in_step.contains_key(&parent.key)
                    && parents.iter().any(|name| name.eq_ignore_ascii_case(parent.sql_name()));
                if is_written || linked.contains(&parent.key) {
                    self.add_side(parent, sides, entered)?;
                }
            }
        }
        let origins = self.touched.get(&object.key).map(|touched| touched.left_out.as_slice()).unwrap_or_default();
        let left_out =
            object.structure.attributes.iter().map(|attribute| origins.contains(&attribute.origin)).collect();
        sides.push(Side {
            has_echoes: self.has_echoes(&object)?,
            object,
            shape,
            changes,
            unwritten,
            left_out,
            old_places: Vec::new(),
        });
        Ok(())
    }

    /// Reads the table again, and gives the mirror what defaults and triggers have made of the rows.
    fn take_echoes(&mut self, side: Side) -> Result<()> {
        let Side { object, shape, changes, left_out, old_places, .. } = side;
        let (repository, reading, mut found) = (self.repository(), self.read_table(shape)?, Sorter::new(By::Id));
        if let Some(flaw) = reading.flaw(object.path.as_str())? {
            bail!(flaw);
        }
        reading.each_difference(repository, &object, &mut |id, old, new| {
            new.map_or(Ok(()), |new| repository.put_place(object.key, id, new.place))?;
            found.push(id, pack(old.map(|old| old.row), new.map(|new| new.row)).row())
        })?;
        let (found, mut changes) = (found.finish()?, changes.cursor()?);
        self.write(&object, |writer| {
            found.cursor()?.each_row(|id, difference| {
                changes.skip_below(id)?;
                let ([wanted, became], change) = (unpack(difference), changes.on(id).flatten().map(unpack));
                let pair = wanted
                    .zip(became)
                    .filter(|(wanted, became)| object.structure.code(*wanted) == object.structure.code(*became));
                let Some((wanted, became)) = pair else {
                    let problem = "the database does not keep it under that code; write the code as the database would";
                    return match wanted.filter(|_| change.is_some()) {
                        Some(row) => bail!(violation(&object, id, row, problem.to_owned())),
                        None => writer.put(id, wanted, became),
                    };
                };
                for column in differing(wanted, became, &[]) {
                    let was_assigned = change
                        .is_some_and(|[before, _]| before.is_none_or(|row| row.cell(column) != wanted.cell(column)));
                    if !(was_assigned && left_out[column]) {
                        let [wanted, became] = [wanted, became].map(|row| row.cell(column).into_owned());
                        repository.note_echo(&object, id, &Echo { column, wanted, became, was_assigned })?;
                    }
                }
                // The journal has this row's earlier state already, and a delivery's base is to have the later one.
                match change {
                    Some(_) => writer.amend(id, wanted, became),
                    None => writer.put(id, Some(wanted), Some(became)),
                }
            })
        })?;
        let touched = self.touched.entry(object.key).or_default();
        touched.note_old_places(old_places);
        self.in_step.insert(object.key, self.next_step()? - 1);
        Ok(())
    }
}
