//! What imports remember of a file's layout.

use super::engine::Sql;
use anyhow::Result;

use super::{Object, Repository, Transaction};
use crate::model::xml::{self, Element};

impl Repository {
    pub fn remembered_layout(&self, object: &Object) -> Result<Option<Element>> {
        self.first::<String>("SELECT xml FROM _pp_layouts WHERE object = ?", [object.key])?
            .map(|text| xml::parse(&text))
            .transpose()
    }
}

impl Transaction<'_> {
    pub fn remember_layout(&self, object: &Object, layout: &Element) -> Result<()> {
        self.run(
            "INSERT INTO _pp_layouts VALUES (?1, ?2) ON CONFLICT (object) DO UPDATE SET xml = ?2",
            (object.key, layout.to_text(0)?),
        )
        .map(drop)
    }
}
