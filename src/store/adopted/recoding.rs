//! A mirror has its parent's code where the table has the parent's id. So when a parent takes another code, the
//! mirrors of its children change, and their tables do not.

use std::collections::HashMap;

use anyhow::Result;

use crate::model::row::{Row, RowBuf};
use crate::model::structure::{Attribute, CODE_SEPARATOR, Structure};
use crate::model::value::Value;
use crate::store::history::Span;
use crate::store::{Object, Repository, Transaction};
use crate::system::spool::Spool;

/// What has become of the parents' codes in one child's columns.
pub struct Recoding {
    pub child: Object,
    /// The origins of the attributes that refer to the parent.
    attributes: Vec<String>,
    codes: HashMap<String, Value<'static>>,
    /// False where the child's mirror had changes of its own, and was left alone.
    pub was_followed: bool,
}

impl Recoding {
    /// Whether a code now stands for another parent than before.
    pub fn reuses_a_code(&self) -> bool {
        self.codes.values().any(|new| self.codes.contains_key(&*new.print()))
    }

    /// The code that a row's change puts back, where this had replaced it.
    pub fn put_back(&self, before: Row, after: Row) -> Option<String> {
        let linked = self.attributes.iter().filter_map(|origin| self.child.structure.position(origin));
        let is_put_back = |&at: &usize| self.codes.get(&*after.cell(at).print()) == Some(&before.cell(at));
        linked.filter(is_put_back).map(|at| after.cell(at).print().into_owned()).next()
    }

    /// A child's code, as people write it.
    pub fn apply_to_code(&self, code: &str) -> String {
        let structure = &self.child.structure;
        let part = |(part, origin): (Value, &String)| {
            let new = self.codes.get(&*part.print()).filter(|_| self.attributes.contains(origin));
            new.unwrap_or(&part).print().into_owned()
        };
        Vec::from_iter(structure.parse_code(code).into_iter().zip(&structure.unique_key).map(part))
            .join(&CODE_SEPARATOR.to_string())
    }

    pub fn is_in_key(&self) -> bool {
        self.attributes.iter().any(|origin| self.child.structure.unique_key.contains(origin))
    }

    pub fn apply(&self, layout: &Structure, row: Row) -> RowBuf {
        let new = |(cell, attribute): (Value, &Attribute)| {
            let is_linked = !cell.is_null() && self.attributes.contains(&attribute.origin);
            self.codes.get(&*cell.print()).filter(|_| is_linked).cloned().unwrap_or(cell.into_owned())
        };
        row.cells().zip(&layout.attributes).map(new).collect()
    }
}

impl Transaction<'_> {
    /// Carries the codes that `parent` has taken since that step into the mirrors below it. The open revision has that.
    pub fn follow_codes(&mut self, parent: &Object, since: i64) -> Result<Vec<Recoding>> {
        let (structure, mut codes, mut found) = (&parent.structure, HashMap::new(), Vec::new());
        let key = structure.unique_columns();
        self.each_change(Span::since(parent.key, since), structure, |_, before, after| {
            if let Some((old, new)) =
                before.zip(after).filter(|(old, new)| structure.code(*old) != structure.code(*new))
            {
                let code = if let [only] = key[..] { new.cell(only).into_owned() } else { structure.label(new).into() };
                codes.insert(structure.label(old), code);
            }
            Ok(())
        })?;
        for child in self.adopted_objects()?.into_iter().filter(|child| !codes.is_empty() && child.key != parent.key) {
            let Ok(shape) = self.shape(&child) else { continue };
            let linked = shape.fields.iter().zip(&shape.structure.attributes[1..]);
            let linked =
                linked.filter(|(field, _)| field.link.as_ref().is_some_and(|link| link.parent.key == parent.key));
            let attributes = Vec::from_iter(linked.map(|(_, attribute)| attribute.origin.clone()));
            if attributes.is_empty() {
                continue;
            }
            let child = self.catch_up(child)?;
            let (in_step, step) = (self.in_step[&child.key], self.next_step()? - 1);
            let was_followed = !self.may_differ_from(Span::since(child.key, in_step))?;
            let recoding = Recoding { child: child.clone(), attributes, codes: codes.clone(), was_followed };
            if was_followed {
                let rows = Spool::of(self.scan(&child)?)?;
                self.write(&child, |writer| {
                    rows.cursor()?.each_row(|id, row| {
                        writer.put(id, Some(row), Some(recoding.apply(&child.structure, row).row()))
                    })
                })?;
                // The table will read so once the parent is written.
                self.in_step.insert(child.key, self.next_step()? - 1);
            }
            found.push(recoding);
            found.extend(self.follow_codes(&child, step)?);
        }
        Ok(found)
    }
}

impl Repository {
    /// The tables whose foreign keys hold the object's code itself, and then those that hold its id.
    pub fn tables_referring_to(&self, object: &Object) -> Result<(Vec<String>, Vec<String>)> {
        let structure = &object.structure;
        let is_in_code =
            |column: &String| structure.by_id(column).is_some_and(|at| structure.unique_columns().contains(&at));
        let keys = self.foreign_keys()?.into_iter().filter(|key| key.parent.eq_ignore_ascii_case(object.sql_name()));
        let (by_code, by_id): (Vec<_>, Vec<_>) = keys.partition(|key| key.parent_columns.iter().any(is_in_code));
        Ok([by_code, by_id].map(|keys| Vec::from_iter(keys.into_iter().map(|key| key.child))).into())
    }
}
