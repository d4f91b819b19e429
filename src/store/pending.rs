//! Reads what other clients have edited and no revision holds yet, without writing.

use anyhow::Result;

use super::capture::Drift;
use super::history::Span;
use super::{Object, Repository};
use crate::change::walk;
use crate::model::projection::Projection;
use crate::model::structure::Structure;
use crate::system::spool::Spool;

impl Repository {
    /// The object with the columns that another client has added. From here on, reading an adopted table gives its present rows.
    pub fn as_it_stands(&self, object: &Object) -> Result<Object> {
        if !object.class().has_rows() {
            return Ok(object.clone());
        }
        if object.structure.is_adopted() {
            return self.shadow(object);
        }
        self.require_table(object)?;
        Ok(Object { structure: self.with_new_columns(object)?, ..object.clone() })
    }

    /// The same by its key, in a snapshot that is held from here on.
    pub fn present_object(&self, key: i64) -> Result<Object> {
        self.hold_snapshot()?;
        self.as_it_stands(&anyhow::Context::context(self.object_by_key(key)?, "the object has been removed")?)
    }

    /// As `earlier_rows`, with those edits too. None where the earlier state is lost.
    pub fn earlier_rows_with_edits(&self, object: &Object, span: Span, layout: &Structure) -> Result<Option<Spool>> {
        let drift = self.drifts_among(vec![object.clone()])?.pop().map(|(_, drift)| drift);
        if drift == Some(Drift::Unwatched) || !self.is_reachable(span.after)? {
            return Ok(None);
        }
        let journalled = self.earlier_rows(span, layout)?;
        if let Some(edits) = self.shadows.borrow().get(&object.key) {
            let edited = Spool::of(Projection::new(&edits.object.structure, layout).over(edits.earlier.cursor()?)?)?;
            return overlay(&journalled, &edited).map(Some);
        }
        if matches!(drift, None | Some(Drift::Stale)) {
            return Ok(Some(journalled));
        }
        let mut earlier = overlay(&journalled, &self.noted_rows(object, layout)?)?;
        if drift == Some(Drift::NewColumns) {
            earlier =
                overlay(&earlier, &Spool::of(Projection::new(&object.structure, layout).over(self.scan(object)?)?)?)?;
        }
        Ok(Some(earlier))
    }

    fn noted_rows(&self, object: &Object, layout: &Structure) -> Result<Spool> {
        Spool::of(Projection::new(&object.structure, layout).over(self.engine.noted_rows(object)?.cursor()?)?)
    }
}

/// The entries of both. Where both have an id, `over` speaks.
fn overlay(over: &Spool, under: &Spool) -> Result<Spool> {
    let mut both = Spool::default();
    walk::overlaid_entries(under.cursor()?, over.cursor()?, |id, row| both.push(id, row)).map(|()| both)
}
