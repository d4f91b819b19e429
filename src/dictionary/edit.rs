//! Adds, changes and removes single elements.

use super::versions::Namesake;
use crate::model::structure::Structure;
use anyhow::{Result, bail};

use jiff::civil::Date;

use super::versions::{self, has_ended};
use super::{CLASSES, find_element, next_order};
use crate::model::error::{failed, usage};
use crate::model::infer::Profile;
use crate::model::row::RowBuf;
use crate::model::structure::Role;
use crate::model::text::{counted, quoted};
use crate::model::value::is_rounded_as_real;
use crate::model::value::{Type, Value};
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Shortcut, Transaction};
use crate::write::columns::rounding;
use crate::write::columns::widened;
use crate::write::report::{Ending, Report};

/// An `ATTR=VALUE`.
#[derive(Clone)]
pub struct Assignment {
    pub name: String,
    pub text: String,
}

impl std::str::FromStr for Assignment {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let (name, text) = text.split_once('=').ok_or_else(|| usage("write it as NAME=VALUE"))?;
        Ok(Self { name: name.to_owned(), text: text.to_owned() })
    }
}

pub struct Options {
    pub as_of: Option<Date>,
    pub comment: Option<String>,
    pub ending: Ending,
}

/// The type that an attribute needs in order to take a typed value. Only an inferred one widens.
pub fn type_for(repository: &Repository, object: &Object, at: usize, text: &str) -> Result<Type> {
    let attribute = &object.structure.attributes[at];
    // Typing 2.5 beside 1.25 and 3.10 should not turn a column of numbers into text.
    let decimals = text.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    let is_number_for_numbers = matches!(attribute.ty, Type::Fixed(most) if decimals <= most.into())
        && Type::Real.parse(text).is_some_and(|number| number.print() == text);
    if attribute.declared || is_number_for_numbers {
        return Ok(attribute.ty);
    }
    let mut profile = Profile::default();
    profile.observe(text);
    widened(repository, object, at, profile)
}

/// The id of an attribute that must have a value in a row, and has none.
pub fn lacking_value<'s>(structure: &'s Structure, cells: &[Value]) -> Option<&'s str> {
    let code = structure.unique_columns();
    let empty_code = code.first().filter(|_| code.iter().all(|&at| cells[at].is_null())).copied();
    let is_lacking = |&at: &usize| {
        structure.attributes[at].required && !structure.attributes[at].is_managed() && cells[at].is_null()
    };
    empty_code.or_else(|| (0..cells.len()).find(is_lacking)).map(|at| structure.attributes[at].id.as_str())
}

/// One edit of one dictionary.
pub struct Edit<'r> {
    transaction: Transaction<'r>,
    object: Object,
    user: &'r str,
    date: Option<Date>,
    options: Options,
    report: Report,
}

impl<'r> Edit<'r> {
    pub fn begin(repository: &'r Repository, user: &'r str, name: &str, options: Options) -> Result<Self> {
        let transaction = repository.begin()?;
        let object = transaction.find(name, CLASSES)?;
        Ok(Self {
            date: versions::date_for(&object, options.as_of)?,
            transaction,
            object,
            user,
            options,
            report: Report::default(),
        })
    }

    /// Gives the report and the new key. An empty `under` means the top level.
    pub fn add(mut self, assignments: &[Assignment], under: Option<&str>) -> Result<(Report, i64)> {
        let changes = self.changes(assignments, under)?;
        let absent =
            Vec::from_iter((0..self.object.structure.width()).map(|at| changes.iter().all(|change| change.0 != at)));
        self.take_shortcut(Shortcut::Order)?;
        let order = next_order(&self.transaction, &self.object)?;
        let blank = self.object.structure.attributes.iter().map(|attribute| match attribute.role {
            Some(Role::Order) if attribute.ty == Type::Integer => order.into(),
            _ => Value::Null,
        });
        let (row, structure) = (self.changed(blank.collect(), changes)?, &self.object.structure);
        let (key, stored) = match versions::namesake(&self.transaction, &self.object, row.row(), self.date)? {
            Some(Namesake::Ended(key, stored)) => (key, Some(stored)),
            Some(Namesake::Living) => bail!(
                failed(format!("{} already has the element {}", self.object.path, structure.label(row.row())))
                    .hint("`pputil dict set` changes it")
            ),
            None => (self.transaction.draw_ids(&self.object, 1)?, None),
        };
        let row = row.row().with(structure.role(Role::Key).unwrap_or(0), key);
        let comment = format!("add {}", structure.label(row.row()));
        versions::write(&mut self.transaction, &self.object, self.date, |timeline| {
            timeline.leave_out(&absent)?;
            timeline.put(key, stored.as_ref().map(RowBuf::row), Some(row.row()))
        })?;
        Ok((Report { extra: vec![("key", key)], ..self.finish(comment)? }, key))
    }

    pub fn set(mut self, element: &str, assignments: &[Assignment], under: Option<&str>) -> Result<Report> {
        let changes = self.changes(assignments, under)?;
        let (key, stored) = self.living(element)?;
        let held = versions::holding(&self.transaction, &self.object, stored.row(), self.date)?;
        let row = self.changed(held.as_ref().unwrap_or(&stored).row().cells().collect(), changes)?;
        versions::write(&mut self.transaction, &self.object, self.date, |timeline| {
            timeline.put(key, Some(stored.row()), Some(row.row()))
        })?;
        self.finish(format!("set {element}"))
    }

    pub fn remove(mut self, element: &str, recursive: bool) -> Result<Report> {
        let (key, _) = self.living(element)?;
        self.take_shortcut(Shortcut::Levels)?;
        let mut lookup = self.transaction.repository().lookup(&self.object)?;
        let mut doomed = Vec::new();
        for key in self.transaction.subtrees(&self.object, [key])?.iter() {
            doomed.extend(
                lookup.row(key)?.filter(|row| !has_ended(&self.object.structure, row.row(), self.date)).map(|_| key),
            );
        }
        if doomed.len() > 1 && !recursive {
            let message = format!("{} has {} under it", quoted(element), counted(doomed.len() as u64 - 1, "element"));
            bail!(failed(message).hint("--recursive removes them too; `dict set --under` moves one"));
        }
        versions::write(&mut self.transaction, &self.object, self.date, |timeline| {
            doomed.into_iter().try_for_each(|key| timeline.put(key, lookup.row(key)?.as_ref().map(RowBuf::row), None))
        })?;
        self.finish(format!("remove {element}"))
    }

    /// The next edit then need not read the whole table. A dry run would only make the index to drop it.
    fn take_shortcut(&self, shortcut: Shortcut) -> Result<()> {
        if self.options.ending == Ending::Commit {
            self.transaction.take_shortcut(&self.object, shortcut)
        } else {
            Ok(())
        }
    }

    fn living(&self, element: &str) -> Result<(i64, RowBuf)> {
        let (key, row) = find_element(&self.transaction, &self.object, element)?;
        if has_ended(&self.object.structure, row.row(), self.date) {
            bail!(
                failed(format!("the element {} has ended by that date", quoted(element)))
                    .hint("`pputil dict add` brings it back")
            );
        }
        Ok((key, row))
    }

    /// The new cells by column. Inferred types widen to hold them.
    fn changes(&mut self, assignments: &[Assignment], under: Option<&str>) -> Result<Vec<(usize, Value<'static>)>> {
        let mut structure = self.object.structure.clone();
        let mut changes: Vec<(usize, Value)> = Vec::new();
        for Assignment { name, text } in assignments {
            let at = structure.find(name)?;
            let text = if structure.unique_columns().contains(&at) { text.trim() } else { text };
            let attribute = &mut structure.attributes[at];
            match attribute.role {
                Some(Role::Parent) => {
                    bail!(usage(format!("{name} cannot be given a value")).hint("--under ELEMENT sets the parent"))
                }
                _ if attribute.is_managed() => bail!(usage(format!("{name} cannot be given a value: pputil keeps it"))),
                _ if changes.iter().any(|change| change.0 == at) => bail!(usage(format!("{name} is given twice"))),
                _ => {}
            }
            attribute.ty = type_for(&self.transaction, &self.object, at, text)?;
            let Some(value) = attribute.ty.parse(text) else {
                bail!("{} must be {}, and {} is not", attribute.id, attribute.ty.expectation(), quoted(text))
            };
            if attribute.ty.is_real() && is_rounded_as_real(text) {
                self.report.warn(rounding(text));
            }
            changes.push((at, value.into_owned()));
        }
        if let Some((under, column)) = under.zip(structure.role(Role::Parent)) {
            let parent = (!under.is_empty()).then(|| self.living(under)).transpose()?;
            changes.push((column, parent.map(|(key, _)| key).into()));
        }
        self.object = self.transaction.define(&self.object.path, structure)?;
        Ok(changes)
    }

    fn changed<'v>(&self, mut cells: Vec<Value<'v>>, changes: Vec<(usize, Value<'v>)>) -> Result<RowBuf> {
        changes.into_iter().for_each(|(at, value)| cells[at] = value);
        if let Some(id) = lacking_value(&self.object.structure, &cells) {
            bail!(
                failed(format!("an element of {} needs a value for {id}", self.object.path))
                    .hint(format!("give {id}=VALUE"))
            );
        }
        Ok(cells.into_iter().collect())
    }

    fn finish(self, action: String) -> Result<Report> {
        let mut report = self.report;
        report.entry(&self.object.path, true);
        let comment = self.options.comment.map_or(action.clone(), |why| format!("{action}: {why}"));
        report.finish(self.transaction, &Note::new(self.user, Action::Edit, Some(comment)), self.options.ending)
    }
}
