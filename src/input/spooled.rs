//! Records that were read ahead, because their columns are known only at the end of the file.

use anyhow::Result;

use super::Record;
use super::gap::{Cause, Gap};
use super::record::Records;
use crate::model::row::Row;
use crate::model::stream::Block;
use crate::model::value::Value;
use crate::system::spool::{Position, Spool};

/// Stands for a field that a record lacks. No reader spools a number as one.
pub const ABSENT: Value<'static> = Value::Integer(0);

type Decode = Box<dyn FnMut(u64, Row) -> Record + Send>;

/// Each row stands under its line.
pub struct Spooled {
    spool: Spool,
    position: Position,
    waiting: std::vec::IntoIter<Record>,
    decode: Decode,
}

impl Spooled {
    pub fn new(spool: Spool, decode: Decode) -> Self {
        Self { spool, position: Position::default(), waiting: Vec::new().into_iter(), decode }
    }

    /// Of records with named fields, of which there are `width` in all.
    pub fn of_fields(spool: Spool, width: usize) -> Self {
        let decode = move |line, row: Row| {
            let mut record = Record::of(line, [""; 0]);
            for cell in row.cells().chain(std::iter::repeat(ABSENT)).take(width) {
                match &cell {
                    Value::Integer(_) => record.push_gap(Gap::new(Cause::Absent, line, 0)),
                    Value::Blob(literal) => record.push_shown(&String::from_utf8_lossy(literal)),
                    _ => record.push(&cell.print()),
                }
            }
            record
        };
        Self::new(spool, Box::new(decode))
    }
}

impl Records for Spooled {
    fn read(&mut self, record: &mut Record) -> Result<bool> {
        if self.waiting.len() == 0 {
            let mut block = Block::default();
            self.spool.read_block(&mut self.position, &mut block)?;
            let rows = block.entries().filter_map(|(line, row)| Some((self.decode)(line.unsigned_abs(), row?)));
            self.waiting = rows.collect::<Vec<_>>().into_iter();
        }
        Ok(self.waiting.next().map(|next| *record = next).is_some())
    }
}
