//! Gathers differences, object by object.

use anyhow::Result;

use crate::change::Counts;
use crate::change::outline;
use crate::change::walk::Sides;
use crate::model::path::ObjectPath;
use crate::model::row::Row;
use crate::model::structure::Structure;
use crate::series::comparison::{Comparison, observation};
use crate::series::database::{Meta, fact};
use crate::write::details::{Details, View};
use crate::write::report::Remark;

pub struct Changed {
    pub path: ObjectPath,
    pub rows: Counts,
    /// How many parts of its structure differ.
    pub structure: u64,
}

#[derive(Default)]
pub struct Differences {
    pub details: Details,
    pub objects: Vec<Changed>,
    pub remarks: Vec<Remark>,
    /// Something could not be compared.
    pub is_unsure: bool,
}

impl Differences {
    fn of(&mut self, path: &ObjectPath) -> &mut Changed {
        if self.objects.last().is_none_or(|last| last.path != *path) {
            self.objects.push(Changed { path: path.clone(), rows: Counts::default(), structure: 0 });
        }
        let last = self.objects.len() - 1;
        &mut self.objects[last]
    }

    pub(super) fn structure(
        &mut self,
        path: &ObjectPath,
        before: Option<&Structure>,
        after: Option<&Structure>,
    ) -> Result<()> {
        outline::differences(before, after).into_iter().try_for_each(|difference| {
            self.of(path).structure += 1;
            self.details.add_structure(path, difference)
        })
    }

    #[inline]
    pub(super) fn row(&mut self, view: View, id: i64, before: Option<Row>, after: Option<Row>) -> Result<()> {
        if before == after {
            return Ok(());
        }
        self.of(view.path).rows.note(before, after);
        self.details.add_change(view, id, before, after)
    }

    /// `ends` picks the two sides that are compared.
    pub(super) fn series(
        &mut self,
        database: &ObjectPath,
        comparison: &Comparison,
        ends: for<'r> fn(Sides<'r>) -> [Option<Row<'r>>; 2],
    ) -> Result<()> {
        let (facts, values) = (Meta::Facts.path_in(database)?, Meta::Values.path_in(database)?);
        let view = View { hidden: &fact::DERIVED, ..View::new(&facts, &comparison.facts) };
        for sides in comparison.series.iter().map(|series| series.sides()) {
            let [before, after] = ends(sides);
            self.row(view, sides.id, before, after)?;
        }
        let view = View { hidden: &observation::NAMING, ..View::new(&values, &comparison.observations) };
        comparison.each_observation(|_, sides| {
            let [before, after] = ends(sides);
            self.row(view, sides.id, before, after)
        })
    }
}
