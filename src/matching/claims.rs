//! Which of the target's ids each code stands for.

use std::collections::{HashMap, HashSet};

use anyhow::Result;

use crate::change::Rename;
use crate::model::id_set::IdSet;
use crate::model::row::{Row, RowBuf};
use crate::model::stream::Visit;
use crate::model::structure::Structure;
use crate::model::value::Value;
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

/// Why an id may be a code's, the strongest reason first.
#[derive(Clone, Copy, PartialEq)]
enum Claim {
    /// The base has the code there, whatever the target has made of it since.
    Delivered,
    /// The base has it there, and the target has removed the row.
    Removed,
    Added,
    /// The target gave a delivered element this code.
    Recoded,
    /// The journal last saw it there.
    Lost,
}

const CLAIMS: [Claim; 5] = [Claim::Delivered, Claim::Removed, Claim::Added, Claim::Recoded, Claim::Lost];

/// The id of a source's element that nothing has claimed yet.
pub const UNMATCHED: i64 = i64::MIN;

/// The cells of `columns`. As in the unique index, empty text is no value.
#[inline]
pub fn code_of<'b>(row: Row, columns: &[usize], buffer: &'b mut RowBuf) -> Row<'b> {
    buffer.clear();
    for &at in columns {
        buffer.push(&Some(row.cell(at)).filter(|cell| *cell != Value::from("")).unwrap_or_default());
    }
    buffer.row()
}

pub struct Claims<'a> {
    columns: &'a [usize],
    strong: Sorter,
    /// These count only for codes and ids that the strong ones leave over.
    weak: Sorter,
    /// The claims on the codes that renames name, until those are done.
    renamed: HashMap<RowBuf, Vec<(Claim, i64)>>,
    renames: Vec<(RowBuf, RowBuf)>,
    /// Every id of the base and of the target.
    known: IdSet,
    code: RowBuf,
}

/// Why a rename changed nothing.
pub enum Unrenamed {
    NeitherIsThere,
    BothAreThere,
}

impl<'a> Claims<'a> {
    pub fn new(layout: &Structure, columns: &'a [usize], renames: &[Rename]) -> Self {
        let key = columns.iter().map(|&at| layout.attributes[at].origin.clone()).collect();
        let keyed = Structure { unique_key: key, ..layout.clone() };
        let parse = |code: &str| RowBuf::from_iter(keyed.parse_code(code));
        let renames: Vec<_> = renames.iter().map(|rename| (parse(&rename.from), parse(&rename.to))).collect();
        let named = renames.iter().flat_map(|(from, to)| [from.clone(), to.clone()]);
        Self {
            columns,
            strong: Sorter::new(By::Row),
            weak: Sorter::new(By::Row),
            renamed: named.map(|code| (code, Vec::new())).collect(),
            renames,
            known: IdSet::default(),
            code: RowBuf::default(),
        }
    }

    /// The codes that renames name.
    pub fn renamed_codes(&self) -> HashSet<RowBuf> {
        self.renamed.keys().cloned().collect()
    }

    /// Takes an element as the base and the target have it.
    #[inline]
    pub fn note(&mut self, id: i64, base: Option<Row>, target: Option<Row>) -> Result<()> {
        if base.or(target).is_some() {
            self.known.insert(id);
        }
        match (base, target) {
            (Some(base), Some(target)) => {
                if base != target && self.columns.iter().any(|&at| base.cell(at) != target.cell(at)) {
                    self.add(Claim::Recoded, id, target)?;
                }
                self.add(Claim::Delivered, id, base)
            }
            (Some(base), None) => self.add(Claim::Removed, id, base),
            (None, Some(target)) => self.add(Claim::Added, id, target),
            (None, None) => Ok(()),
        }
    }

    #[inline]
    fn add(&mut self, claim: Claim, id: i64, row: Row) -> Result<()> {
        code_of(row, self.columns, &mut self.code);
        if let Some(claims) = (!self.renamed.is_empty()).then(|| self.renamed.get_mut(&self.code)).flatten() {
            claims.push((claim, id));
            return Ok(());
        }
        self.file(claim, id)
    }

    #[inline]
    fn file(&mut self, claim: Claim, id: i64) -> Result<()> {
        self.code.push(&Value::Integer(claim as i64));
        let sorter = if matches!(claim, Claim::Recoded | Claim::Lost) { &mut self.weak } else { &mut self.strong };
        sorter.push(id, self.code.row())
    }

    /// Takes the renames in order. Gives the places of those that found no work and were not done already.
    pub fn rename(&mut self, in_source: &HashSet<RowBuf>) -> Result<Vec<(usize, Unrenamed)>> {
        let mut failures = Vec::new();
        for (at, (from, to)) in std::mem::take(&mut self.renames).into_iter().enumerate() {
            let (old, new) = (&self.renamed[&from], &self.renamed[&to]);
            // An element that the target has put under the new code by itself is not in the way.
            let is_in_the_way = |&(claim, id): &(Claim, i64)| match claim {
                Claim::Recoded => old.iter().all(|other| other.1 != id),
                Claim::Added => old.iter().any(|other| other.0 != Claim::Removed),
                // The source has dropped the element that had the new code, in a release that was skipped here.
                _ => in_source.contains(&from) || old.iter().all(|other| other.0 == Claim::Added),
            };
            match (old.is_empty(), new.iter().any(is_in_the_way)) {
                (true, _) => failures.extend(new.is_empty().then_some((at, Unrenamed::NeitherIsThere))),
                (false, true) => failures.push((at, Unrenamed::BothAreThere)),
                (false, false) => {
                    let moved = self.renamed.insert(from, Vec::new()).unwrap_or_default();
                    let claims = self.renamed.entry(to).or_default();
                    claims.retain(|claim| !matches!(claim.0, Claim::Delivered | Claim::Removed));
                    claims.extend(moved);
                }
            }
        }
        for (code, claims) in std::mem::take(&mut self.renamed) {
            for (claim, id) in claims {
                self.code.clone_from(&code);
                self.file(claim, id)?;
            }
        }
        Ok(failures)
    }
}

#[derive(Default)]
pub struct Joined {
    /// The target's id for each of the source's elements, by its place.
    pub ids: Vec<i64>,
    /// Elements that the target removed and added again: the base's id, and the target's.
    pub readded: HashMap<i64, i64>,
    /// The places of elements whose code an earlier one has, each with the place of that one.
    pub repeated: Vec<(usize, usize)>,
}

impl Claims<'_> {
    /// `codes` are the source's, sorted, each under its place. `recall` is given the living ids, and visits the lost rows.
    pub fn join(
        mut self,
        codes: &Spool,
        count: usize,
        recall: impl FnOnce(&IdSet, Visit) -> Result<()>,
    ) -> Result<Joined> {
        let strong = std::mem::replace(&mut self.strong, Sorter::new(By::Row)).finish()?;
        let mut joined = Joined { ids: vec![UNMATCHED; count], ..Joined::default() };
        let (mut taken, mut left_over, width) = (IdSet::default(), Spool::default(), self.columns.len());
        each_code(codes, &strong, width, |code, places, claims| {
            let find = |wanted| claims.iter().position(|claim| claim.0 == wanted);
            if let Some((removed, added)) =
                (claims.len() > 1).then(|| find(Claim::Removed).zip(find(Claim::Added))).flatten()
            {
                joined.readded.insert(claims[removed].1, claims[added].1);
                claims.remove(removed);
            }
            for (nth, &place) in places.iter().enumerate() {
                joined.repeated.extend((nth > 0).then_some((place, places[0])));
                match claims.get(nth) {
                    Some(&(_, id)) => {
                        joined.ids[place] = id;
                        taken.insert(id);
                    }
                    None => left_over.push(place as i64, Some(code))?,
                }
            }
            Ok(())
        })?;
        if left_over.is_empty() {
            return Ok(joined);
        }
        let known = std::mem::take(&mut self.known);
        recall(&known, &mut |id, row| self.add(Claim::Lost, id, row))?;
        each_code(&left_over, &self.weak.finish()?, width, |_, places, claims| {
            claims.sort_by_key(|&(claim, id)| (claim as u8, std::cmp::Reverse(id)));
            let mut free = claims.iter().map(|claim| claim.1).filter(|&id| taken.insert(id));
            places.iter().for_each(|&place| joined.ids[place] = free.next().unwrap_or(UNMATCHED));
            Ok(())
        })?;
        Ok(joined)
    }
}

/// Visits each code of either list, with the places and the claims that have it.
fn each_code(
    codes: &Spool,
    claims: &Spool,
    width: usize,
    mut visit: impl FnMut(Row, &[usize], &mut Vec<(Claim, i64)>) -> Result<()>,
) -> Result<()> {
    let (mut codes, mut claims) = (codes.cursor()?, claims.cursor()?);
    let (mut code, mut places, mut found) = (RowBuf::default(), Vec::new(), Vec::new());
    loop {
        let heads = [codes.row().map(|(_, row)| row), claims.row().map(|(_, row)| row.split_at(width).0)];
        let Some(least) = heads.into_iter().flatten().min_by_key(|row| row.bytes()) else { return Ok(()) };
        code.clear();
        code.append(least);
        places.clear();
        found.clear();
        while let Some((place, _)) = codes.row().filter(|(_, row)| *row == code.row()) {
            places.push(place as usize);
            codes.advance()?;
        }
        while let Some((id, rest)) =
            claims.row().and_then(|(id, row)| Some((id, row.bytes().strip_prefix(code.row().bytes())?)))
        {
            found.push((CLAIMS[Row::trusted(rest).cell(0).integer().unwrap_or_default() as usize], id));
            claims.advance()?;
        }
        visit(code.row(), &places, &mut found)?;
    }
}
