//! Hands blocks of rows between two threads, so that SQLite has one core to itself.

use std::sync::mpsc::{Receiver, SyncSender, sync_channel};

use anyhow::{Result, anyhow};

use crate::model::row::Row;
use crate::model::stream::{Block, Cursor};

/// How many blocks may wait. It bounds the memory, also when rows are at their limit.
const WAITING: usize = 3;

pub fn channel() -> (Feed, Drain) {
    let (sender, receiver) = sync_channel(WAITING);
    (Feed { sender, block: Block::default() }, Drain(receiver))
}

pub struct Feed {
    sender: SyncSender<Result<Block>>,
    block: Block,
}

impl Feed {
    #[inline]
    pub fn push(&mut self, id: i64, row: Option<Row>) -> Result<()> {
        self.block.push(id, row);
        if self.block.is_full() { self.flush() } else { Ok(()) }
    }

    fn flush(&mut self) -> Result<()> {
        let mut next = Block::default();
        next.bytes_mut().reserve(self.block.bytes().len().min(1 << 18) + 1024);
        self.sender
            .send(Ok(std::mem::replace(&mut self.block, next)))
            .map_err(|_| anyhow!("the rows' reader has stopped"))
    }

    /// Runs `produce`, then passes on the end of the rows or its error.
    pub fn run(mut self, produce: impl FnOnce(&mut Self) -> Result<()>) {
        let outcome = produce(&mut self).and_then(|()| if self.block.is_empty() { Ok(()) } else { self.flush() });
        // A reader that has gone has an error of its own to report.
        let _ = self.sender.send(outcome.map(|()| Block::default()));
    }
}

pub struct Drain(Receiver<Result<Block>>);

impl Drain {
    pub fn cursor(self) -> Result<Cursor<'static>> {
        Cursor::new(move |block| {
            *block = self.0.recv().map_err(|_| anyhow!("the rows' source has stopped"))??;
            Ok(())
        })
    }
}

pub fn join<T>(worker: std::thread::ScopedJoinHandle<T>) -> T {
    worker.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Runs `produce` on another thread while `consume` reads its rows on this one.
pub fn overlap<T>(
    produce: impl FnOnce(&mut Feed) -> Result<()> + Send,
    consume: impl FnOnce(Cursor) -> Result<T>,
) -> Result<T> {
    let (feed, drain) = channel();
    std::thread::scope(|scope| {
        scope.spawn(|| feed.run(produce));
        consume(drain.cursor()?)
    })
}

/// Runs `there` on another thread while `here` runs on this one.
pub fn both<A: Send, B>(there: impl FnOnce() -> Result<A> + Send, here: impl FnOnce() -> Result<B>) -> Result<(A, B)> {
    std::thread::scope(|scope| {
        let (worker, own) = (scope.spawn(there), here());
        Ok((join(worker)?, own?))
    })
}
