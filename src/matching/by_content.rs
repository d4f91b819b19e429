//! Lines up the editions of a table that has no key, in the order that their merge is to have.

use anyhow::Result;

use super::likeness::{Likeness, Pair, Rows, pair};
use super::lined::Lined;
use crate::change::walk::Sides;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::structure::{Role, Structure};
use crate::system::sorter::{By, Sorter};
use crate::system::spool::Spool;

/// A whole table in the common layout.
#[derive(Clone, Copy)]
pub struct Side<'a> {
    pub rows: &'a Spool,
    /// What it was before it took that layout.
    pub structure: &'a Structure,
}

pub struct Woven {
    /// Under the numbers of the lines, from 0. All sides of a line have one `_ROW`: the target's, or else the source's.
    pub lined: Lined,
    /// By line: the id that it has on the side whose order was followed.
    pub ids: Vec<Option<i64>>,
}

/// A row's place on each side.
#[derive(Clone, Copy, Default)]
struct Line {
    base: Option<u32>,
    source: Option<u32>,
    target: Option<u32>,
}

impl<'a> Side<'a> {
    fn ids(self) -> Result<Vec<i64>> {
        let mut ids = Vec::new();
        self.rows.cursor()?.each_row(|id, _| {
            ids.push(id);
            Ok(())
        })?;
        Ok(ids)
    }

    fn open(self, is_open: impl IntoIterator<Item = bool>) -> Rows<'a> {
        Rows { spool: self.rows, is_open: is_open.into_iter().collect() }
    }

    /// The columns of `layout` in which both have values.
    fn shared(self, other: Self, layout: &Structure) -> Vec<usize> {
        let has = |side: Self, at: usize| side.structure.position(&layout.attributes[at].origin).is_some();
        (0..layout.width())
            .filter(|&at| layout.role(Role::Key) != Some(at) && has(self, at) && has(other, at))
            .collect()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Weave {
    Merge,
    /// The result is to have the source's order, whatever the target did.
    AsSource,
    /// The source has only some of the rows, so one that is much like another is no edit of it.
    Excerpt,
}

pub fn weave(layout: &Structure, base: Option<Side>, source: Side, target: Side, how: Weave) -> Result<Woven> {
    let (source_ids, target_ids) = (source.ids()?, target.ids()?);
    let base_count = base.map(Side::ids).transpose()?.map_or(0, |ids| ids.len());
    let from_base = |side: Side, count: usize, loosest| match base {
        Some(base) => {
            pair(base.open(vec![true; base_count]), side.open(vec![true; count]), &base.shared(side, layout), loosest)
        }
        None => Ok(vec![None; count]),
    };
    let (mut in_source, mut in_target) = (
        from_base(source, source_ids.len(), if how == Weave::Excerpt { Likeness::Same } else { Likeness::InPlace })?,
        from_base(target, target_ids.len(), Likeness::InPlace)?,
    );
    let is_untouched = |pairs: &[Option<Pair>]| {
        let stays = |(at, pair): (u32, &Option<Pair>)| {
            pair.is_some_and(|pair| pair.earlier == at && pair.likeness == Likeness::Same)
        };
        pairs.len() == base_count && (0..).zip(pairs).all(stays)
    };
    let only_source_changed = is_untouched(&in_target) && !is_untouched(&in_source);
    keep_contested_replacements(&mut in_source, &mut in_target, base_count);

    let mut by_base = vec![None; base_count];
    for (place, pair) in (0..).zip(&in_source) {
        pair.inspect(|pair| by_base[pair.earlier as usize] = Some(place));
    }
    // What both sides added is one row. With no base to tell, so are rows that are much alike.
    let twins = pair(
        source.open(in_source.iter().map(Option::is_none)),
        target.open(in_target.iter().map(Option::is_none)),
        &source.shared(target, layout),
        if base.is_some() || how == Weave::Excerpt { Likeness::Same } else { Likeness::Similar },
    )?;
    let of_target = |(place, (pair, twin)): (u32, (&Option<Pair>, Option<Pair>))| {
        let base = pair.map(|pair| pair.earlier);
        Line {
            base,
            source: base.map_or(twin.map(|twin| twin.earlier), |base| by_base[base as usize]),
            target: Some(place),
        }
    };
    let target_lines: Vec<Line> = (0..).zip(in_target.iter().zip(twins)).map(of_target).collect();
    let of_source = |(place, pair): (u32, &Option<Pair>)| Line {
        base: pair.map(|pair| pair.earlier),
        source: Some(place),
        target: None,
    };
    let mut source_lines: Vec<Line> = (0..).zip(&in_source).map(of_source).collect();
    for line in &target_lines {
        line.source.inspect(|&place| source_lines[place as usize] = *line);
    }

    let is_reordered = !source_lines.iter().filter_map(|line| line.base).is_sorted();
    let follows_source = how == Weave::AsSource || (how == Weave::Merge && (only_source_changed || is_reordered));
    let lines = match follows_source {
        true => interleave(&source_lines, &target_lines, None, |line| line.source),
        false => {
            interleave(&target_lines, &source_lines, (how == Weave::Excerpt).then_some(u32::MAX), |line| line.target)
        }
    };
    let id_in = |ids: &[i64], place: Option<u32>| place.map(|place| ids[place as usize]);
    let labels: Vec<Option<i64>> =
        lines.iter().map(|line| id_in(&target_ids, line.target).or(id_in(&source_ids, line.source))).collect();
    let gather = |side: Side, count: usize, place_of: fn(&Line) -> Option<u32>| {
        let mut numbers = vec![None; count];
        for (number, place) in (0..).zip(&lines).filter_map(|(number, line)| Some((number, place_of(line)?))) {
            numbers[place as usize] = Some(number);
        }
        gather(side.rows, &numbers, &labels, layout.role(Role::Key).unwrap_or_default())
    };
    let own = base.map(|base| with_gaps(&gather(base, base_count, |line| line.base)?, lines.len())).transpose()?;
    let (source, target) =
        (gather(source, source_ids.len(), |line| line.source)?, gather(target, target_ids.len(), |line| line.target)?);
    let id =
        |line: &Line| if follows_source { id_in(&source_ids, line.source) } else { id_in(&target_ids, line.target) };
    Ok(Woven { lined: Lined::new(layout, source, target, own), ids: lines.iter().map(id).collect() })
}

/// A row that took another's place is a new row, unless the other side replaced or changed that one too.
fn keep_contested_replacements(source: &mut [Option<Pair>], target: &mut [Option<Pair>], base_count: usize) {
    let mut changes = vec![0_u8; base_count];
    for pair in source.iter().chain(target.iter()).flatten().filter(|pair| pair.likeness != Likeness::Same) {
        changes[pair.earlier as usize] += 1;
    }
    for pair in source.iter_mut().chain(target) {
        pair.take_if(|pair| pair.likeness == Likeness::InPlace && changes[pair.earlier as usize] < 2);
    }
}

/// The leading side's lines in their order, and each line that only the other has after the one that it follows there.
/// Those that follow none come `after` that place.
fn interleave(
    leading: &[Line],
    other: &[Line],
    mut after: Option<u32>,
    place_in_leading: fn(&Line) -> Option<u32>,
) -> Vec<Line> {
    let mut lines: Vec<(Option<u32>, Line)> = (0..).zip(leading).map(|(place, line)| (Some(place), *line)).collect();
    for line in other {
        match place_in_leading(line) {
            None => lines.push((after, *line)),
            place => after = place,
        }
    }
    lines.sort_by_key(|line| line.0);
    lines.into_iter().map(|line| line.1).collect()
}

fn gather(rows: &Spool, numbers: &[Option<u32>], labels: &[Option<i64>], key: usize) -> Result<Spool> {
    let (mut sorter, mut numbers, mut buffer) = (Sorter::new(By::Id), numbers.iter(), RowBuf::default());
    rows.cursor()?.each_row(|_, row| match numbers.next().copied().flatten() {
        Some(number) => sorter.push(number.into(), row.with_in(key, &labels[number as usize].into(), &mut buffer)),
        None => Ok(()),
    })?;
    sorter.finish()
}

/// An entry for each line, also where there is no row.
fn with_gaps(rows: &Spool, count: usize) -> Result<Spool> {
    let (mut rows, mut all) = (rows.cursor()?, Spool::default());
    for number in 0..count as i64 {
        all.push(number, rows.on(number).flatten())?;
        rows.step_past(number)?;
    }
    Ok(all)
}

/// Visits the rows in which two editions of a table with no key differ. A row that only changed its place does not.
pub fn each_change_of_content(
    layout: &Structure,
    before: Side,
    after: Side,
    mut visit: impl FnMut(i64, Option<Row>, Option<Row>) -> Result<()>,
) -> Result<()> {
    weave(layout, None, after, before, Weave::AsSource)?.lined.walk(layout, |Sides { id, source, target, .. }| {
        let id = target.or(source).and_then(|row| layout.row_id(row)).unwrap_or(id);
        if source == target { Ok(()) } else { visit(id, target, source) }
    })
}
