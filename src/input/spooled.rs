//! Records that were read ahead, because their columns are known only at the end of the file.

use anyhow::Result;

use super::{Record, Records};
use crate::model::stream::Block;
use crate::model::value::Value;
use crate::system::spool::{Position, Spool};

/// Each row stands under its line.
pub struct Spooled {
    spool: Spool,
    position: Position,
    waiting: std::vec::IntoIter<Record>,
}

impl Spooled {
    pub fn new(spool: Spool) -> Self {
        Self { spool, position: Position::default(), waiting: Vec::new().into_iter() }
    }
}

impl Records for Spooled {
    fn read(&mut self, record: &mut Record) -> Result<bool> {
        if self.waiting.len() == 0 {
            let mut block = Block::default();
            self.spool.read_block(&mut self.position, &mut block)?;
            let rows = block.entries().filter_map(|(line, row)| Some(Record::of(line.unsigned_abs(), row?.cells())));
            self.waiting = rows.collect::<Vec<_>>().into_iter();
        }
        Ok(self.waiting.next().map(|next| *record = next).is_some())
    }
}

impl Record {
    pub(super) fn of<'v>(line: u64, cells: impl Iterator<Item = Value<'v>>) -> Self {
        let mut record = Self { line, ..Self::default() };
        cells.for_each(|cell| match &cell {
            Value::Blob(literal) => record.push(&String::from_utf8_lossy(literal)),
            _ => record.push(&cell.print()),
        });
        record
    }
}
