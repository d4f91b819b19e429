//! Reads what other clients have edited and no revision holds yet, without writing.

use anyhow::Result;

use super::capture::Drift;
use super::capture::misdeclared;
use super::history::Span;
use super::rows::read_cells;
use super::table::Table;
use super::{Object, Repository};
use crate::model::projection::Projection;
use crate::model::row::RowBuf;
use crate::model::sql_text::identifier;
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

    /// Until a write has mended a table's declarations, a view of the same name has text compare as text.
    pub(super) fn compare_rightly(&self, object: &Object) -> Result<()> {
        if self.is_writing() || !object.class().has_rows() || object.structure.is_adopted() {
            return Ok(());
        }
        let (table, columns) = (Table::of(object), self.columns(object.sql_name())?);
        let as_text = misdeclared(object, &columns).into_iter().filter(|(_, declared)| declared.contains("TEXT"));
        let as_text: Vec<String> = as_text.map(|(name, _)| name).collect();
        if as_text.is_empty() {
            return Ok(());
        }
        let all = self.connection.prepare(&format!("SELECT * FROM main.{}", table.name))?;
        let term = |name: &str| match as_text.iter().any(|text| text == name) {
            true => format!("CAST({0} AS TEXT) AS {0}", identifier(name)),
            false => identifier(name),
        };
        let terms = Vec::from_iter(all.column_names().map(term)).join(", ");
        self.hold_snapshot()?;
        Ok(self.connection.execute_batch(&format!(
            "CREATE TEMP VIEW IF NOT EXISTS {0} AS SELECT {terms} FROM main.{0}",
            table.name
        ))?)
    }

    fn noted_rows(&self, object: &Object, layout: &Structure) -> Result<Spool> {
        let mut statement =
            self.connection.prepare(&format!("SELECT * FROM {} ORDER BY _pp_id", Table::of(object).edits()))?;
        let (mut noted_rows, mut image, mut rows) = (statement.query(())?, RowBuf::default(), Spool::default());
        let mut projection = Projection::new(&object.structure, layout);
        while let Some(noted) = noted_rows.next()? {
            read_cells(noted, 2..2 + object.structure.width(), &mut image)?;
            rows.push(noted.get(0)?, noted.get::<_, bool>(1)?.then(|| projection.apply(image.row())))?;
        }
        Ok(rows)
    }
}

/// The entries of both. Where both have an id, `over` speaks.
fn overlay(over: &Spool, under: &Spool) -> Result<Spool> {
    let (mut over, mut under, mut both) = (over.cursor()?, under.cursor()?, Spool::default());
    while let Some(id) = [over.id(), under.id()].into_iter().flatten().min() {
        both.push(id, over.on(id).or(under.on(id)).flatten())?;
        over.step_past(id)?;
        under.step_past(id)?;
    }
    Ok(both)
}
