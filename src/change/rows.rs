//! The three-way merge of one row.

use super::BatchMode;
use super::walk::Sides;
use crate::model::row::{Row, RowBuf};

#[derive(Clone, Copy, PartialEq)]
pub struct Permits {
    pub insert: bool,
    pub update: bool,
    pub delete: bool,
}

impl Permits {
    pub fn all(allowed: bool) -> Self {
        Self { insert: allowed, update: allowed, delete: allowed }
    }

    pub fn of(mode: BatchMode) -> Self {
        match mode {
            BatchMode::Sync | BatchMode::Override => Self::all(true),
            BatchMode::UpdateInsert => Self { delete: false, ..Self::all(true) },
            BatchMode::InsertOnly => Self { insert: true, ..Self::all(false) },
            BatchMode::UpdateOnly => Self { update: true, ..Self::all(false) },
        }
    }
}

#[derive(Clone, Copy)]
pub struct Rules<'a> {
    pub permits: Permits,
    /// The target is to equal the source, so what it changed alone is in dispute too.
    pub strict: bool,
    /// Rows that are known only by their place cannot share cells: the two sides may mean different records.
    pub whole_rows: bool,
    /// By column: whether only the target has the attribute.
    pub target_only: &'a [bool],
}

#[derive(Debug, PartialEq)]
pub enum Take {
    Target,
    Source,
    Merged(RowBuf),
}

#[derive(Debug, PartialEq)]
pub enum Dispute {
    /// One side has the row and the other does not.
    Existence,
    Cells(Vec<usize>),
}

#[derive(Debug, PartialEq)]
pub struct Verdict {
    pub take: Take,
    /// Something that the target changed alone stays.
    pub kept: bool,
    /// The mode held the source's change back, so the row's base stays where it was.
    pub passed_over: bool,
    pub dispute: Option<Dispute>,
}

impl Verdict {
    const UNTOUCHED: Self = Self { take: Take::Target, kept: false, passed_over: false, dispute: None };
    pub const KEPT: Self = Self { take: Take::Target, kept: true, passed_over: false, dispute: None };
    pub const PASSED_OVER: Self = Self { take: Take::Target, kept: false, passed_over: true, dispute: None };

    pub fn source_if(permitted: bool) -> Self {
        if permitted { Self { take: Take::Source, ..Self::UNTOUCHED } } else { Self::PASSED_OVER }
    }

    pub fn disputed(dispute: Dispute) -> Self {
        Self { dispute: Some(dispute), ..Self::UNTOUCHED }
    }

    /// Gives the source what `won` names of the dispute.
    pub fn overwrite(&mut self, sides: Sides, won: &Dispute) {
        self.take = match (won, self.result(sides), sides.source) {
            (Dispute::Cells(columns), Some(ours), Some(theirs)) => {
                let cells = ours.cells().zip(theirs.cells()).enumerate();
                Take::Merged(
                    cells.map(|(at, (ours, theirs))| if columns.contains(&at) { theirs } else { ours }).collect(),
                )
            }
            _ => Take::Source,
        };
    }

    pub fn result<'a>(&'a self, sides: Sides<'a>) -> Option<Row<'a>> {
        match &self.take {
            Take::Target => sides.target,
            Take::Source => sides.source,
            Take::Merged(row) => Some(row.row()),
        }
    }
}

/// What is in dispute stays the target's, until `Verdict::overwrite`.
#[inline]
pub fn merge(sides: Sides, rules: &Rules) -> Verdict {
    let Rules { permits, strict, .. } = *rules;
    let disputed_if = |permitted| if permitted { Verdict::disputed(Dispute::Existence) } else { Verdict::PASSED_OVER };
    match (sides.base, sides.source, sides.target) {
        (None, Some(_), None) => Verdict::source_if(permits.insert),
        (_, None, None) => Verdict::UNTOUCHED,
        (_, Some(source), Some(target)) if source == target => Verdict::UNTOUCHED,
        (base, Some(source), Some(target)) => merge_cells(base, source, target, rules),
        (Some(base), Some(source), None) if !strict && differing(base, source, rules.target_only).is_empty() => {
            Verdict::KEPT
        }
        (Some(_), Some(_), None) => disputed_if(permits.insert && permits.update),
        (None, None, Some(_)) if strict && permits.delete => disputed_if(true),
        (None, None, Some(_)) => Verdict::KEPT,
        (Some(base), None, Some(target)) if base == target => Verdict::source_if(permits.delete),
        (Some(_), None, Some(_)) => disputed_if(permits.delete),
    }
}

/// The columns in which two rows differ, apart from the `ignored` ones.
pub fn differing(a: Row, b: Row, ignored: &[bool]) -> Vec<usize> {
    let pairs = a.cells().zip(b.cells()).enumerate();
    pairs.filter(|(at, (a, b))| a != b && ignored.get(*at) != Some(&true)).map(|(at, _)| at).collect()
}

fn merge_cells(base: Option<Row>, source: Row, target: Row, rules: &Rules) -> Verdict {
    if base == Some(target) && !rules.target_only.contains(&true) {
        return Verdict::source_if(rules.permits.update);
    }
    let mut base_cells = base.map(Row::cells);
    let (mut merged, mut disputed) = (RowBuf::default(), Vec::new());
    let (mut kept, mut delivered) = (false, false);
    let changed = |side| base.is_none_or(|base| !differing(base, side, rules.target_only).is_empty());
    let whole = rules.whole_rows && changed(source) && changed(target);
    for (at, (theirs, ours)) in source.cells().zip(target.cells()).enumerate() {
        let was = base_cells.as_mut().and_then(Iterator::next);
        let take_source = if theirs == ours {
            false
        } else if rules.target_only[at] || (was.as_ref() == Some(&theirs) && !rules.strict && !whole) {
            kept = true;
            false
        } else if was.as_ref() == Some(&ours) && !whole {
            delivered = true;
            true
        } else {
            disputed.push(at);
            false
        };
        merged.push(if take_source { &theirs } else { &ours });
    }
    if !rules.permits.update && (delivered || !disputed.is_empty()) {
        return Verdict { kept, ..Verdict::PASSED_OVER };
    }
    let dispute = (!disputed.is_empty()).then_some(Dispute::Cells(disputed));
    Verdict { take: Take::Merged(merged), kept, passed_over: false, dispute }
}
