//! The three sides of a merge, once the source's rows have the target's ids.

use std::cell::OnceCell;
use std::collections::HashMap;

use anyhow::Result;

use crate::change::walk::{self, Sides};
use crate::model::id_set::IdSet;
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::structure::{Role, Structure};
use crate::system::spool::Spool;

/// Each spool is in `layout`, and in order of id.
pub struct Lined {
    pub layout: Structure,
    pub source: Spool,
    pub target: Spool,
    /// The base's rows where the target may differ from them. Without it there is no base.
    pub own: Option<Spool>,
    parents: OnceCell<HashMap<i64, String>>,
}

impl Lined {
    pub fn new(layout: &Structure, source: Spool, target: Spool, own: Option<Spool>) -> Self {
        Self { layout: layout.clone(), source, target, own, parents: OnceCell::new() }
    }

    /// Visits every row in `layout`. The order is the target's own affair, so all sides are given the target's.
    pub fn walk(&self, layout: &Structure, mut visit: impl FnMut(Sides) -> Result<()>) -> Result<()> {
        let open = |rows| Projection::new(&self.layout, layout).over(Spool::cursor(rows)?);
        let (source, target, own) =
            (open(&self.source)?, open(&self.target)?, self.own.as_ref().map(open).transpose()?);
        let Some(order) = layout.local_order() else { return walk::full(source, target, own, visit) };
        let (mut in_source, mut in_base) = (RowBuf::default(), RowBuf::default());
        walk::full(source, target, own, |sides| {
            let Some(known) =
                sides.target.or(sides.base).filter(|_| sides.source != sides.target || sides.base != sides.target)
            else {
                return visit(sides);
            };
            let place = known.cell(order);
            let source = sides.source.map(|row| row.with_in(order, &place, &mut in_source));
            let base = sides.base.map(|row| if row == known { row } else { row.with_in(order, &place, &mut in_base) });
            visit(Sides { base, source, ..sides })
        })
    }

    /// The code of an element that is a parent on any side.
    pub fn parent_label(&self, key: i64) -> Result<Option<&str>> {
        let labels = match self.parents.get() {
            Some(labels) => labels,
            None => {
                let labels = self.label_parents()?;
                self.parents.get_or_init(|| labels)
            }
        };
        Ok(labels.get(&key).map(String::as_str))
    }

    fn label_parents(&self) -> Result<HashMap<i64, String>> {
        let (mut parents, mut labels) = (IdSet::default(), HashMap::new());
        let Some(column) = self.layout.role(Role::Parent) else { return Ok(labels) };
        let sides = || [&self.target, &self.source].into_iter().chain(&self.own);
        for rows in sides() {
            rows.cursor()?.each_row(|_, row| {
                row.cell(column).integer().map(|parent| parents.insert(parent));
                Ok(())
            })?;
        }
        for rows in sides() {
            rows.cursor()?.each_row(|id, row| {
                if parents.contains(id) {
                    labels.entry(id).or_insert_with(|| self.layout.label(row));
                }
                Ok(())
            })?;
        }
        Ok(labels)
    }
}
