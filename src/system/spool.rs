//! Rows set aside to be read again: in memory while they are few, then in an unnamed temporary file.

use std::fs::File;
use std::io::{Read, Seek, SeekFrom, Write};
use std::sync::{Mutex, PoisonError};

use anyhow::{Context, Result};

use crate::model::row::Row;
use crate::model::stream::{Block, Cursor};

pub const NO_ROOM: &str = "cannot write a temporary file (TMPDIR names their folder)";

#[derive(Default)]
pub struct Spool {
    file: Option<Mutex<File>>,
    /// The sizes of the blocks in the file.
    sizes: Vec<usize>,
    last: Block,
}

impl Spool {
    pub fn push(&mut self, id: i64, row: Option<Row>) -> Result<()> {
        if self.last.is_full() {
            let file = match &mut self.file {
                Some(file) => file,
                None => self.file.insert(Mutex::new(tempfile::tempfile().context(NO_ROOM)?)),
            };
            let file = file.get_mut().unwrap_or_else(PoisonError::into_inner);
            file.seek(SeekFrom::End(0)).and_then(|_| file.write_all(self.last.bytes())).context(NO_ROOM)?;
            self.sizes.push(self.last.bytes().len());
            self.last.clear();
        }
        self.last.push(id, row);
        Ok(())
    }

    /// Takes all that `rows` has.
    pub fn of(rows: Cursor) -> Result<Self> {
        let mut spool = Self::default();
        rows.each_entry(|id, row| spool.push(id, row)).map(|()| spool)
    }

    pub fn is_empty(&self) -> bool {
        self.last.is_empty()
    }

    pub fn cursor(&self) -> Result<Cursor<'_>> {
        let mut position = Position::default();
        Cursor::new(move |block| self.read_block(&mut position, block))
    }

    /// Leaves the empty `block` empty at the end.
    pub fn read_block(&self, position: &mut Position, block: &mut Block) -> Result<()> {
        if let (Some(&size), Some(file)) = (self.sizes.get(position.block), &self.file) {
            let mut file = file.lock().unwrap_or_else(PoisonError::into_inner);
            block.bytes_mut().resize(size, 0);
            file.seek(SeekFrom::Start(position.offset))?;
            file.read_exact(block.bytes_mut())?;
            position.offset += size as u64;
        } else if position.block == self.sizes.len() {
            block.clone_from(&self.last);
        }
        position.block += 1;
        Ok(())
    }
}

#[derive(Default)]
pub struct Position {
    block: usize,
    offset: u64,
}
