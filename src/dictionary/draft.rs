//! An object's rows in memory, for many single edits that are written as a few steps.
//! An edit that would repeat a code or break the hierarchy is refused at once, and changes nothing.

use std::collections::{BTreeMap, BTreeSet, VecDeque};

use anyhow::{Result, bail, ensure};
use hashbrown::HashMap;

use super::edit::lacking_value;
use super::versions::Namesake;
use super::versions::{self};
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Role;
use crate::model::text::quoted;
use crate::model::value::{Type, Value};
use crate::store::select::Selection;
use crate::store::{Object, Repository, Transaction};

/// Cells by column.
pub type Changes<'v> = Vec<(usize, Value<'v>)>;

pub struct Draft {
    pub object: Object,
    /// The day that a dated dictionary is read and changed as of.
    date: Option<jiff::civil::Date>,
    rows: HashMap<i64, RowBuf>,
    /// In order.
    keys: VecDeque<i64>,
    codes: HashMap<RowBuf, i64>,
    /// By parent, each with its place in the order.
    children: HashMap<Option<i64>, VecDeque<(i64, i64)>>,
    changed: BTreeSet<i64>,
    /// The new rows, by which of their columns were given no value.
    added: BTreeMap<Vec<bool>, IdSet>,
    /// Until the next write: the last key that has been given out.
    last_new_key: Option<i64>,
    last_order: i64,
}

fn place_in<T: Ord>(list: &mut VecDeque<T>, item: T) {
    list.insert(list.binary_search(&item).unwrap_or_else(|at| at), item);
}

fn take_from<T: Ord>(list: &mut VecDeque<T>, item: &T) {
    list.binary_search(item).ok().map(|at| list.remove(at));
}

impl Draft {
    pub fn read(repository: &Repository, object: Object) -> Result<Self> {
        let (date, (rows, keys, codes, children, changed, added)) =
            (versions::date_for(&object, None)?, Default::default());
        let mut draft = Self {
            object: object.clone(),
            date,
            rows,
            keys,
            codes,
            children,
            changed,
            added,
            last_new_key: None,
            last_order: 0,
        };
        repository.select(&object, &Selection { as_of: date, ..Selection::default() }, |cells| {
            let row = RowBuf::from_iter(cells.iter().cloned());
            let key = object.structure.integer(row.row(), Role::Key).unwrap_or_default();
            let (parent, order) = draft.links(row.row());
            draft.children.entry(parent).or_default().push_back((order, key));
            draft.keys.push_back(key);
            draft.keep(key, row);
            Ok(())
        })?;
        draft.children.values_mut().for_each(|siblings| siblings.make_contiguous().sort_unstable());
        Ok(draft)
    }

    fn links(&self, row: Row) -> (Option<i64>, i64) {
        (
            self.object.structure.integer(row, Role::Parent),
            self.object.structure.integer(row, Role::Order).unwrap_or(i64::MAX),
        )
    }

    fn code(&self, row: Row) -> Option<RowBuf> {
        Some(self.object.structure.code(row))
            .filter(|code| code.iter().any(|part| !part.is_null()))
            .map(RowBuf::from_iter)
    }

    fn keep(&mut self, key: i64, row: RowBuf) {
        self.last_order = self.last_order.max(self.object.structure.integer(row.row(), Role::Order).unwrap_or(0));
        self.codes.extend(self.code(row.row()).map(|code| (code, key)));
        self.rows.insert(key, row);
    }

    pub fn len(&self) -> usize {
        self.keys.len()
    }

    pub fn key_at(&self, at: usize) -> i64 {
        self.keys[at]
    }

    pub fn last_new_key(&self) -> i64 {
        self.last_new_key.unwrap_or(0)
    }

    pub fn row(&self, key: i64) -> Result<Row<'_>> {
        self.rows
            .get(&key)
            .map(RowBuf::row)
            .ok_or_else(|| anyhow::anyhow!("{} has no element with the key {key}", self.object.path))
    }

    pub fn children(&self, parent: Option<i64>) -> impl ExactSizeIterator<Item = i64> + DoubleEndedIterator + '_ {
        let siblings = self.children.get(&parent);
        (0..siblings.map_or(0, VecDeque::len)).map(move |at| siblings.map_or(0, |siblings| siblings[at].1))
    }

    /// All the elements under it, each before its children.
    pub fn under(&self, parent: Option<i64>) -> Vec<i64> {
        let (mut found, mut waiting) = (Vec::new(), Vec::from_iter(self.children(parent).rev()));
        // Another client may have made a cycle.
        while let Some(key) = waiting.pop().filter(|_| found.len() < self.len()) {
            found.push(key);
            waiting.extend(self.children(Some(key)).rev());
        }
        found
    }

    /// The keys of the rows that have these values.
    pub fn find(&self, wanted: Changes) -> Vec<i64> {
        let typed = |(at, value): (usize, Value)| {
            let parsed = self
                .object
                .structure
                .attributes
                .get(at)
                .and_then(|attribute| attribute.ty.parse(&value.print()).map(Value::into_owned));
            (at, parsed.unwrap_or(value.into_owned()))
        };
        let wanted = Vec::from_iter(wanted.into_iter().map(typed));
        let has_them = |key: &i64| wanted.iter().all(|(at, value)| self.rows[key].row().cell(*at) == *value);
        let part = |&column: &usize| wanted.iter().find(|own| own.0 == column).map(|own| own.1.clone());
        match self
            .object
            .structure
            .unique_columns()
            .iter()
            .map(part)
            .collect::<Option<RowBuf>>()
            .filter(|code| !code.row().bytes().is_empty())
        {
            Some(code) => self.codes.get(&code).copied().filter(has_them).into_iter().collect(),
            None => self.keys.iter().copied().filter(has_them).collect(),
        }
    }

    fn changed_row<'v>(&self, mut cells: Vec<Value<'v>>, changes: Changes<'v>) -> Result<RowBuf> {
        let (structure, path) = (&self.object.structure, &self.object.path);
        for (at, value) in changes {
            let attribute = &structure.attributes[at];
            let is_free = !attribute.is_managed() || attribute.role == Some(Role::Parent);
            ensure!(
                is_free || value.is_null() || value == cells[at],
                "{} of {path} cannot be given a value: pputil keeps it",
                attribute.id
            );
            is_free.then(|| cells[at] = value);
        }
        // An application's table may have a default for it.
        match lacking_value(structure, &cells).filter(|_| !structure.is_adopted()) {
            Some(id) => bail!("an element of {path} needs a value for {id}"),
            None => Ok(cells.into_iter().collect()),
        }
    }

    fn put(&mut self, key: i64, row: RowBuf) -> Result<()> {
        let ((parent, order), path) = (self.links(row.row()), &self.object.path);
        if self.code(row.row()).and_then(|code| self.codes.get(&code)).is_some_and(|&other| other != key) {
            bail!("{path} already has an element {}", quoted(&self.object.structure.label(row.row())));
        }
        let before = self.rows.get(&key).map(|old| self.links(old.row()));
        if let Some(parent) = parent.filter(|_| before.is_none_or(|before| before.0 != parent)) {
            self.row(parent)?;
            let ancestors = std::iter::successors(Some(parent), |own| self.links(self.rows.get(own)?.row()).0);
            ensure!(
                before.is_none() || ancestors.take(self.len()).all(|ancestor| ancestor != key),
                "an element of {path} cannot be put under itself"
            );
        }
        if before != Some((parent, order)) {
            before.inspect(|&(parent, order)| take_from(self.children.entry(parent).or_default(), &(order, key)));
            place_in(self.children.entry(parent).or_default(), (order, key));
        }
        match self.rows.remove(&key) {
            Some(old) => drop(self.code(old.row()).map(|code| self.codes.remove(&code))),
            None => place_in(&mut self.keys, key),
        }
        self.changed.insert(key);
        self.keep(key, row);
        Ok(())
    }

    /// Gives its key, which is above `given_out`, since other drafts may draw from the same sequence.
    pub fn insert(&mut self, repository: &Repository, changes: Changes, given_out: i64) -> Result<i64> {
        let structure = &self.object.structure;
        let absent = Vec::from_iter((0..structure.width()).map(|at| changes.iter().all(|change| change.0 != at)));
        let is_ordered = |at: usize| {
            structure.attributes[at].role == Some(Role::Order) && structure.attributes[at].ty == Type::Integer
        };
        let row = self.changed_row(
            (0..structure.width()).map(|at| is_ordered(at).then(|| self.last_order.saturating_add(1)).into()).collect(),
            changes,
        )?;
        let last =
            self.last_new_key.map_or_else(|| repository.next_id(&self.object).map(|next| next - 1), Ok)?.max(given_out);
        let namesake = self.date.map(|_| versions::namesake(repository, &self.object, row.row(), self.date));
        let key = match namesake.transpose()?.flatten() {
            Some(Namesake::Ended(key, _)) if !self.rows.contains_key(&key) => key,
            _ => last.saturating_add(1),
        };
        self.put(key, row.row().with(structure.role(Role::Key).unwrap_or(0), key))?;
        self.last_new_key = Some(last.max(key));
        self.added.entry(absent).or_default().insert(key);
        Ok(key)
    }

    pub fn update(&mut self, key: i64, changes: Changes) -> Result<()> {
        let row = self.changed_row(self.row(key)?.cells().collect(), changes)?;
        self.put(key, row)
    }

    /// With all that is under it.
    pub fn remove(&mut self, key: i64) -> Result<()> {
        self.row(key)?;
        for key in self.under(Some(key)).into_iter().rev().chain([key]) {
            let Some(old) = self.rows.remove(&key) else { continue };
            let (parent, order) = self.links(old.row());
            take_from(self.children.entry(parent).or_default(), &(order, key));
            take_from(&mut self.keys, &key);
            self.code(old.row()).map(|code| self.codes.remove(&code));
            self.changed.insert(key);
        }
        Ok(())
    }

    /// Gives whether the table has filled in anything that the draft does not know.
    fn write(&mut self, transaction: &mut Transaction) -> Result<bool> {
        let (changed, added, repository) =
            (std::mem::take(&mut self.changed), std::mem::take(&mut self.added), transaction.repository());
        let new = IdSet::from_iter(added.values().flat_map(IdSet::iter));
        let old = (Vec::new(), IdSet::from_iter(changed.into_iter().filter(|&key| !new.contains(key))));
        let mut has_defaults = self.object.structure.is_adopted() || self.date.is_some();
        // What goes or changes comes first, since it may free a code.
        for (absent, keys) in [old].into_iter().chain(added).filter(|group| !group.1.is_empty()) {
            has_defaults |= repository.defaults(&self.object, &absent)?.is_some();
            let mut lookup = repository.lookup(&self.object)?;
            lookup.expect(|| Ok(keys.clone()))?;
            versions::write(transaction, &self.object, self.date, |timeline| {
                (!absent.is_empty()).then(|| timeline.leave_out(&absent)).transpose()?;
                keys.iter().try_for_each(|key| {
                    timeline.put(key, lookup.row(key)?.as_ref().map(RowBuf::row), self.rows.get(&key).map(RowBuf::row))
                })
            })?;
        }
        Ok(has_defaults)
    }

    /// Those that no longer equal their tables afterwards are dropped.
    pub fn write_all(transaction: &mut Transaction, drafts: &mut BTreeMap<i64, Self>) -> Result<()> {
        transaction.require_open()?;
        for draft in drafts.values_mut() {
            draft.last_new_key.take().map_or(Ok(()), |last| transaction.take_ids_through(&draft.object, last))?;
        }
        for key in Vec::from_iter(drafts.iter().filter(|(_, draft)| !draft.changed.is_empty()).map(|(&key, _)| key)) {
            if drafts.get_mut(&key).map_or(Ok(false), |draft| draft.write(transaction))? {
                drafts.remove(&key);
            }
        }
        Ok(())
    }
}
