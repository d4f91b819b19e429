//! An update of an adopted table: its columns are the application's, and the update must fit them.

use anyhow::{Result, bail};

use super::base::Base;
use super::state::Apply;
use crate::change::structure::{Merge, fit_to};
use crate::change::{BatchMode, OnConflict};
use crate::model::error::failed;
use crate::model::structure::Structure;
use crate::store::Object;
use crate::update::ObjectNode;

/// Gives the object, and the node's structure with its origins. Only constraints and references arrive.
pub fn fit(apply: &mut Apply, node: &ObjectNode, present: &Object, base: &Base) -> Result<(Object, Structure)> {
    let (table, path, source) = (&present.structure, &present.path, fit_to(&node.structure, &present.structure));
    if let Some(extra) = source.attributes.iter().find(|attribute| table.position(&attribute.origin).is_none()) {
        let ids = table.attributes[1..].iter().map(|attribute| &attribute.id);
        bail!(
            failed(format!(
                "the update of {path} has the column {}, which the table lacks or fills by itself; nothing was changed",
                extra.id
            ))
            .suggest(&extra.id, ids)
            .hint("take it out of the update, or run the application's migration first")
        );
    }
    if source.unique_key != table.unique_key {
        bail!(failed(format!("the update of {path} lacks its key, {}; nothing was changed", table.key_ids())));
    }
    if !node.brings_structure() {
        return Ok((present.clone(), source));
    }
    let with_rules_of = |other: &Structure| {
        let mut structure =
            Structure { constraints: other.constraints.clone(), labels: other.labels.clone(), ..table.clone() };
        for attribute in &mut structure.attributes {
            attribute.refers_to = other.attribute(&attribute.origin).and_then(|other| other.refers_to.clone());
        }
        structure
    };
    let (before, wanted) = (
        with_rules_of(base.structure.as_ref().unwrap_or(&Structure::new(table.class, Vec::new()))),
        with_rules_of(&source),
    );
    let strict = apply.mode(node) == BatchMode::Override;
    let merge = Merge { base: Some(&before), source: &wanted, target: table, strict, may_narrow: false };
    let merged = merge
        .run(|_| false, &mut |dispute| Ok(apply.report.conflicts.structure(path, dispute)? == OnConflict::Overwrite))?;
    Ok((apply.transaction.define(path, merged)?, source))
}
