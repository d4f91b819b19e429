//! Cells in which the three sides differ though neither changed anything. They are made alike before the merge.

use anyhow::Result;

use crate::change::walk::Sides;
use crate::model::row::{Row, RowBuf};
use crate::model::value::Value;
use crate::store::{Object, Repository};

#[derive(Default)]
pub struct Unsaid {
    /// By column: the target had dropped the attribute and takes it back, so it has no values there yet.
    pub revived: Vec<bool>,
    /// By column: an excerpt lacks it, so the source is as the base.
    pub as_base: Vec<bool>,
    /// By column: the update leaves it to an adopted table's database, so every side is as the target.
    pub as_target: Vec<bool>,
    /// What the target's own columns hold where nobody has set them.
    pub defaults: Vec<(usize, Value<'static>)>,
    pub has_echoes: bool,
}

impl Unsaid {
    pub fn is_empty(&self) -> bool {
        ![&self.revived, &self.as_base, &self.as_target].iter().any(|columns| columns.contains(&true))
            && self.defaults.is_empty()
            && !self.has_echoes
    }

    pub fn visit(
        &self,
        repository: &Repository,
        object: &Object,
        sides: Sides,
        visit: impl FnOnce(Sides) -> Result<()>,
    ) -> Result<()> {
        let (mut base, mut source) = (sides.base.map(Row::to_buf), sides.source.map(Row::to_buf));
        let take = |row: &mut Option<RowBuf>, from: Option<Row>, columns: &[bool]| {
            if let Some((row, from)) = row.as_mut().zip(from).filter(|_| columns.contains(&true)) {
                *row = row.row().with_cells_of(from, columns);
            }
        };
        take(&mut source, sides.base, &self.as_base);
        take(&mut source, sides.target.or(sides.base), &self.as_target);
        take(&mut base, sides.target, &self.as_target);
        take(&mut base, sides.target, &self.revived);
        if let Some((base, target)) = base.as_mut().zip(sides.target) {
            let is_same = |row: &RowBuf| row.row() == target;
            let asks = self.has_echoes && !(is_same(base) && source.as_ref().is_none_or(is_same));
            let echoes = asks.then(|| repository.echoes(object, sides.id)).transpose()?.unwrap_or_default();
            let unset = self
                .defaults
                .iter()
                .filter(|(at, _)| base.row().cell(*at).is_null())
                .map(|(at, value)| (*at, None, value));
            let cells: Vec<_> =
                unset.chain(echoes.iter().map(|echo| (echo.column, Some(&echo.wanted), &echo.became))).collect();
            for (at, wanted, became) in cells {
                let was = base.row().cell(at).into_owned();
                let now = if target.cell(at) == *became { became } else { &was };
                if let Some(source) =
                    source.as_mut().filter(|row| row.row().cell(at) == was || Some(&row.row().cell(at)) == wanted)
                {
                    *source = source.row().with(at, now.clone());
                }
                *base = base.row().with(at, now.clone());
            }
        }
        visit(Sides { base: base.as_ref().map(RowBuf::row), source: source.as_ref().map(RowBuf::row), ..sides })
    }
}
