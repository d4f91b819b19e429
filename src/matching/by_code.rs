//! Gives a source's rows the target's ids, by their unique key.

use std::collections::{HashMap, HashSet};

use anyhow::Result;

pub use super::claims::Unrenamed;
use super::claims::{Claims, Joined, UNMATCHED, code_of};
use super::dated::{Edition, Versions};
use super::lined::Lined;
use crate::change::Rename;
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Visit;
use crate::model::structure::{Role, Structure};
use crate::model::value::Value;
use crate::store::{Object, Repository};
use crate::system::pipeline;
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

pub struct ByCode<'a> {
    pub repository: &'a Repository,
    /// None where the repository has no such object.
    pub target: Option<&'a Object>,
    pub source: &'a Structure,
    /// It has the attributes of both.
    pub layout: &'a Structure,
    /// The columns of the code. With none, an element is known by its `KEY`.
    pub code: Vec<usize>,
    pub renames: &'a [Rename],
    pub edition: Option<Edition>,
    /// The first id that the target has never used.
    pub first_free: i64,
}

pub struct Matched {
    pub lined: Lined,
    /// The ids from `first_free` up to this one went to new rows.
    pub next_free: i64,
    pub flaws: Vec<Flaw>,
    /// The first day of the base's latest version, if the edition's date is before that.
    pub later_version: Option<String>,
    /// By place among the renames.
    pub unrenamed: Vec<(usize, Unrenamed)>,
}

/// What is wrong with a source's row, under the source's id.
pub enum Flaw {
    NoCode(i64),
    Repeated { id: i64, first: i64 },
    NoParent(i64),
}

/// The source as it came.
#[derive(Default)]
struct Read {
    rows: Spool,
    /// Sorted, each under its element's place.
    codes: Spool,
    /// By place.
    keys: Vec<i64>,
    /// By place, where the order is local.
    orders: Vec<i64>,
    /// The codes that it has, of those that renames name.
    watched: HashSet<RowBuf>,
    flaws: Vec<Flaw>,
}

impl Read {
    /// By place: a rank from 1 for each element that the target does not have, and 0 for the others.
    fn ranks(&self, ids: &[i64], present: &IdSet) -> Vec<u32> {
        let mut new: Vec<u32> = (0..ids.len() as u32).filter(|&place| !present.contains(ids[place as usize])).collect();
        new.sort_by_key(|&place| self.orders.get(place as usize));
        let mut ranks = vec![0; ids.len()];
        new.into_iter().zip(1..).for_each(|(place, rank)| ranks[place as usize] = rank);
        ranks
    }
}

/// The columns to match by where a source's key may not be the target's: the target's, while the source still has them.
pub fn code_columns(layout: &Structure, source: &Structure, target: &Structure) -> Vec<usize> {
    let is_shared = |key: &&Vec<String>| {
        !key.is_empty() && key.iter().all(|origin| source.position(origin).and(target.position(origin)).is_some())
    };
    let is_longer = target.unique_key.iter().all(|origin| source.unique_key.contains(origin));
    let keys =
        if is_longer { [&source.unique_key, &target.unique_key] } else { [&target.unique_key, &source.unique_key] };
    let key = keys.into_iter().find(is_shared).unwrap_or(&source.unique_key);
    key.iter().filter_map(|origin| layout.position(origin)).collect()
}

impl ByCode<'_> {
    /// `read` gives the source's rows in order of id, on another thread. `own` is as `Lined` has it.
    pub fn run(&self, own: Option<Spool>, read: impl FnOnce(Visit) -> Result<()> + Send) -> Result<Matched> {
        let by_key = self.layout.role(Role::Key).into_iter().collect();
        let columns: &Vec<usize> = if self.code.is_empty() { &by_key } else { &self.code };
        let (source, layout) = (self.source, self.layout);
        let mut present = IdSet::default();
        let mut claims = Claims::new(layout, columns, self.renames);
        let watched = claims.renamed_codes();
        let (mut read, target) = pipeline::both(
            move || read_source(source, layout, columns, &watched, read),
            || self.read_target(own.as_ref(), &mut claims, &mut present),
        )?;
        let unrenamed = claims.rename(&read.watched)?;
        let recall = |living: &_, visit: Visit| match self.target.filter(|_| !self.code.is_empty()) {
            Some(object) => self.repository.each_lost_row(object.key, living, layout, |id, row| {
                if layout.past_version(row).is_some() { Ok(()) } else { visit(id, row) }
            }),
            None => Ok(()),
        };
        let Joined { mut ids, readded, repeated } =
            claims.join(&std::mem::take(&mut read.codes), read.keys.len(), recall)?;
        let repeated =
            repeated.into_iter().map(|(place, first)| Flaw::Repeated { id: read.keys[place], first: read.keys[first] });
        read.flaws.extend(repeated);

        let mut next_free = self.first_free;
        if self.code.is_empty() {
            ids.clone_from(&read.keys);
            next_free = next_free.max(read.keys.last().map_or(0, |key| key.saturating_add(1)));
        }
        let first_new = next_free;
        for id in ids.iter_mut().filter(|id| **id == UNMATCHED) {
            (*id, next_free) = (next_free, next_free.saturating_add(1));
        }
        let own =
            own.map(|own| if readded.is_empty() { Ok(own) } else { rekey(layout, &own, &readded) }).transpose()?;
        let mut source = self.translate(&mut read, &ids, &present)?;
        let mut later_version = None;
        if layout.is_dated() {
            let target_only = layout.lacking_in(self.source);
            let versions = Versions { layout, target_only: &target_only, edition: self.edition };
            (source, later_version) = versions.line_up(&source, &target, own.as_ref(), &mut next_free)?;
        }
        let next_free = if next_free == first_new { self.first_free } else { next_free };
        Ok(Matched {
            lined: Lined::new(layout, source, target, own),
            next_free,
            flaws: read.flaws,
            later_version,
            unrenamed,
        })
    }

    fn read_target(&self, own: Option<&Spool>, claims: &mut Claims, present: &mut IdSet) -> Result<Spool> {
        let mut spool = Spool::default();
        let Some(object) = self.target else { return Ok(spool) };
        let mut rows = Projection::new(&object.structure, self.layout).over(self.repository.scan(object)?)?;
        let mut own = own.map(Spool::cursor).transpose()?;
        let is_dated = self.layout.is_dated();
        let is_element = |row: &Row| !is_dated || self.layout.past_version(*row).is_none();
        while let Some(id) = [rows.id(), own.as_ref().and_then(|own| own.id())].into_iter().flatten().min() {
            let target = rows.on(id).flatten();
            let base = own.as_ref().and_then(|own| own.on(id).unwrap_or(target));
            claims.note(id, base.filter(is_element), target.filter(is_element))?;
            if target.is_some() {
                present.insert(id);
                spool.push(id, target)?;
            }
            rows.step_past(id)?;
            own.iter_mut().try_for_each(|own| own.step_past(id))?;
        }
        Ok(spool)
    }

    /// The rows with the target's keys, in order of `KEY`. Their order puts new elements last, as the source has them.
    fn translate(&self, read: &mut Read, ids: &[i64], present: &IdSet) -> Result<Spool> {
        let layout = self.layout;
        let [key, parent] = [Role::Key, Role::Parent].map(|role| layout.role(role));
        let (order, is_dated) = (layout.local_order(), layout.is_dated());
        let stored_order = self
            .target
            .zip(order)
            .and_then(|(object, at)| Some((object, object.structure.position(&layout.attributes[at].origin)?)));
        let last_order = stored_order.map(|(object, at)| self.repository.largest_integer(object, at)).transpose()?;
        let places = order.map(|_| read.ranks(ids, present)).unwrap_or_default();
        let (keys, flaws) = (&read.keys, &mut read.flaws);
        let find = |key: i64| {
            let guess = usize::try_from(key.wrapping_sub(*keys.first()?)).ok().filter(|&at| keys.get(at) == Some(&key));
            guess.or_else(|| keys.binary_search(&key).ok())
        };
        let last_changed = [key, parent, order].into_iter().flatten().max().unwrap_or(0);
        let (mut sorter, mut buffer, mut next) = (Sorter::new(By::Id), RowBuf::default(), 0);
        read.rows.cursor()?.each_row(|id, row| {
            let is_past = is_dated && layout.past_version(row).is_some();
            let place = if is_past { layout.integer(row, Role::Key).and_then(find) } else { Some(next) };
            next += usize::from(!is_past);
            let Some(place) = place else {
                flaws.push(Flaw::NoCode(id));
                return Ok(());
            };
            let (head, tail) = row.split_at(last_changed + 1);
            buffer.clear();
            for (at, cell) in head.cells().enumerate().map(|(at, cell)| (Some(at), cell)) {
                buffer.push(&match cell {
                    _ if at == key => ids[place].into(),
                    _ if at == order => match places.get(place).filter(|&&rank| rank > 0) {
                        Some(&rank) => last_order.flatten().unwrap_or(0).saturating_add(rank.into()).into(),
                        None => Value::Null,
                    },
                    Value::Integer(parent_key) if at == parent => {
                        let found = find(parent_key).map(|place| ids[place]);
                        flaws.extend((found.is_none() && !is_past).then_some(Flaw::NoParent(id)));
                        found.into()
                    }
                    cell => cell,
                });
            }
            buffer.append(tail);
            sorter.push(ids[place], buffer.row())
        })?;
        sorter.finish()
    }
}

fn read_source(
    source: &Structure,
    layout: &Structure,
    columns: &[usize],
    watched: &HashSet<RowBuf>,
    read: impl FnOnce(Visit) -> Result<()>,
) -> Result<Read> {
    let (mut done, mut codes, mut code) = (Read::default(), Sorter::new(By::Row), RowBuf::default());
    let (mut projection, is_dated, order) = (Projection::new(source, layout), layout.is_dated(), layout.local_order());
    read(&mut |id, row| {
        let row = projection.apply(row);
        if !is_dated || layout.past_version(row).is_none() {
            code_of(row, columns, &mut code);
            done.watched.extend((!watched.is_empty() && watched.contains(&code)).then(|| code.clone()));
            let code = code.row();
            done.flaws.extend(code.cells().all(|cell| cell.is_null()).then_some(Flaw::NoCode(id)));
            codes.push(done.keys.len() as i64, code)?;
            done.keys.push(id);
            done.orders.extend(order.map(|at| row.cell(at).integer().unwrap_or(i64::MAX)));
        }
        done.rows.push(id, Some(row))
    })?;
    Ok(Read { codes: codes.finish()?, ..done })
}

/// The base, with the keys that the target has given the elements that it removed and added again.
fn rekey(layout: &Structure, own: &Spool, keys: &HashMap<i64, i64>) -> Result<Spool> {
    let columns = [Role::Key, Role::Parent].map(|role| layout.role(role));
    let taken: IdSet = keys.values().copied().collect();
    let mut sorter = Sorter::new(By::Id);
    own.cursor()?.each_entry(|id, row| {
        let rekeyed = |(at, cell): (usize, Value<'_>)| {
            let key = cell.integer().filter(|_| columns.contains(&Some(at))).and_then(|key| keys.get(&key));
            key.map_or(cell.into_owned(), |&key| key.into())
        };
        // An empty row stands for one that the base lacks.
        let row: RowBuf = row.into_iter().flat_map(Row::cells).enumerate().map(rekeyed).collect();
        if taken.contains(id) { Ok(()) } else { sorter.push(keys.get(&id).copied().unwrap_or(id), row.row()) }
    })?;
    sorter.finish_with_absent()
}
