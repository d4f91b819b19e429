//! Rows in motion: blocks of entries, and a cursor over any source of blocks.

use super::id_set::IdSet;
use anyhow::Result;

use super::row::Row;

const HEAD: usize = 12;
const ABSENT: u32 = u32::MAX;
const FULL: usize = 128 << 10;

/// Entries, each an id with its row, or with none where the row does not exist.
#[derive(Default, Clone)]
pub struct Block(Vec<u8>);

impl Block {
    #[inline]
    pub fn push(&mut self, id: i64, row: Option<Row>) {
        self.0.extend_from_slice(&id.to_le_bytes());
        self.0.extend_from_slice(&row.map_or(ABSENT, |row| row.bytes().len() as u32).to_le_bytes());
        self.0.extend_from_slice(row.map_or(&[], Row::bytes));
    }

    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_full(&self) -> bool {
        self.0.len() >= FULL
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    pub fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub fn bytes_mut(&mut self) -> &mut Vec<u8> {
        &mut self.0
    }

    pub fn entries(&self) -> impl Iterator<Item = (i64, Option<Row<'_>>)> {
        let mut at = 0;
        std::iter::from_fn(move || {
            let (id, row) = self.entry_at(at)?;
            at += entry_size(row);
            Some((id, row))
        })
    }

    #[inline]
    fn entry_at(&self, at: usize) -> Option<(i64, Option<Row<'_>>)> {
        let (id, rest) = self.0.get(at..)?.split_first_chunk()?;
        let (length, rest) = rest.split_first_chunk()?;
        let row = match u32::from_le_bytes(*length) {
            ABSENT => None,
            length => Some(Row::trusted(rest.get(..length as usize)?)),
        };
        Some((i64::from_le_bytes(*id), row))
    }
}

fn entry_size(row: Option<Row>) -> usize {
    HEAD + row.map_or(0, |row| row.bytes().len())
}

/// Takes rows one at a time, each with its id.
pub type Visit<'a> = &'a mut dyn FnMut(i64, Row) -> Result<()>;

type Source<'a> = Box<dyn FnMut(&mut Block) -> Result<()> + 'a>;

/// Stands on one entry at a time.
pub struct Cursor<'a> {
    source: Source<'a>,
    block: Block,
    at: usize,
}

impl<'a> Cursor<'a> {
    /// `source` fills the empty block that it is given, and leaves it empty at the end.
    pub fn new(source: impl FnMut(&mut Block) -> Result<()> + 'a) -> Result<Self> {
        let mut cursor = Self { source: Box::new(source), block: Block::default(), at: 0 };
        (cursor.source)(&mut cursor.block)?;
        Ok(cursor)
    }

    #[inline]
    pub fn entry(&self) -> Option<(i64, Option<Row<'_>>)> {
        self.block.entry_at(self.at)
    }

    /// For a source in which every entry has a row.
    #[inline]
    pub fn row(&self) -> Option<(i64, Row<'_>)> {
        self.entry().and_then(|(id, row)| Some((id, row?)))
    }

    #[inline]
    pub fn id(&self) -> Option<i64> {
        self.entry().map(|(id, _)| id)
    }

    /// What the cursor says about `id`, if it stands on it.
    #[inline]
    pub fn on(&self, id: i64) -> Option<Option<Row<'_>>> {
        self.entry().filter(|entry| entry.0 == id).map(|entry| entry.1)
    }

    #[inline]
    pub fn advance(&mut self) -> Result<()> {
        let Some((_, row)) = self.entry() else { return Ok(()) };
        self.at += entry_size(row);
        if self.at == self.block.0.len() {
            self.block.clear();
            self.at = 0;
            (self.source)(&mut self.block)?;
        }
        Ok(())
    }

    /// Advances if the cursor stands on `id`.
    #[inline]
    pub fn step_past(&mut self, id: i64) -> Result<()> {
        if self.id() == Some(id) { self.advance() } else { Ok(()) }
    }

    /// Moves past every entry below `id`.
    #[inline]
    pub fn skip_below(&mut self, id: i64) -> Result<()> {
        while self.id().is_some_and(|here| here < id) {
            self.advance()?;
        }
        Ok(())
    }

    pub fn each_entry(mut self, mut visit: impl FnMut(i64, Option<Row>) -> Result<()>) -> Result<()> {
        while let Some((id, row)) = self.entry() {
            visit(id, row)?;
            self.advance()?;
        }
        Ok(())
    }

    pub fn ids(self) -> Result<IdSet> {
        let mut ids = IdSet::default();
        self.each_entry(|id, _| {
            ids.insert(id);
            Ok(())
        })?;
        Ok(ids)
    }

    /// Visits the entries that have a row.
    pub fn each_row(self, mut visit: impl FnMut(i64, Row) -> Result<()>) -> Result<()> {
        self.each_entry(|id, row| row.map_or(Ok(()), |row| visit(id, row)))
    }
}
