//! Settles the cells that a file says nothing of against what is stored.

use anyhow::{Result, bail};

use super::import::Request;
use crate::input;
use crate::input::gap::{Cause, Gap};
use crate::model::error::failed;
use crate::model::row::{Row, RowBuf};
use crate::model::structure::Structure;
use crate::model::text::counted;
use crate::model::value::Value;

pub struct Filler<'a> {
    request: &'a Request,
    structure: &'a Structure,
    /// The first stored value that an absent field erases, and how many do.
    erased: Option<(String, u64)>,
}

impl<'a> Filler<'a> {
    pub fn new(request: &'a Request, structure: &'a Structure) -> Self {
        Self { request, structure, erased: None }
    }

    /// The row to store, where that is not `new` as it is. An empty cell is also how a file has empty text.
    pub fn fill(&mut self, new: Row, old: Option<Row>) -> Result<Option<RowBuf>> {
        let is_empty = |value: &Value| matches!(value, Value::Text(bytes) | Value::Blob(bytes) if bytes.is_empty());
        let pairs = || new.cells().zip(old.into_iter().flat_map(Row::cells).chain(std::iter::repeat(Value::Null)));
        if Some(new) == old || !pairs().any(|(new, old)| Gap::of(&new).is_some() || (new.is_null() && is_empty(&old))) {
            return Ok(None);
        }
        let mut filled = RowBuf::default();
        for ((cell, stored), attribute) in pairs().zip(&self.structure.attributes) {
            let place =
                || format!("{} of {}", attribute.id, old.map(|old| self.structure.label(old)).unwrap_or_default());
            filled.push(&match Gap::of(&cell) {
                None if cell.is_null() && is_empty(&stored) => stored,
                None => cell,
                Some(gap) if self.request.keeps_absent || gap.cause == Cause::Implied || stored.print() == gap.text => {
                    stored
                }
                Some(gap) if gap.cause == Cause::Absent => {
                    self.erased.get_or_insert_with(|| (format!("line {} lacks {}", gap.line, place()), 0)).1 += 1;
                    Value::Null
                }
                Some(gap) => bail!(
                    failed(format!(
                        "{}: {}, and would erase {}; nothing was changed",
                        input::name_of(&self.request.file),
                        gap.describe(),
                        place()
                    ))
                    .hint("correct it and save the file from a spreadsheet; or --keep-absent keeps the stored value")
                ),
            });
        }
        Ok(Some(filled))
    }

    pub fn finish(self) {
        if let Some((first, count)) = self.erased {
            let values = counted(count, "stored value");
            self.request
                .reading
                .notes
                .warn(format!("records that lack a field erase {values} ({first}); --keep-absent keeps them"));
        }
    }
}
