//! One open file that several threads read, each at its own place.

use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::sync::{Arc, Mutex, PoisonError};

/// The lock is held for one read only, so no reader waits for what another does with its bytes.
#[derive(Clone)]
pub struct SharedFile {
    file: Arc<Mutex<File>>,
    place: u64,
}

impl SharedFile {
    pub fn new(file: File) -> Self {
        Self { file: Arc::new(Mutex::new(file)), place: 0 }
    }

    fn at_place<T>(&mut self, work: impl FnOnce(&mut File) -> io::Result<T>) -> io::Result<T> {
        let mut file = self.file.lock().unwrap_or_else(PoisonError::into_inner);
        file.seek(SeekFrom::Start(self.place)).and_then(|_| work(&mut file))
    }
}

impl Read for SharedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.at_place(|file| file.read(buffer)).inspect(|&count| self.place += count as u64)
    }
}

impl Seek for SharedFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.at_place(|file| file.seek(to)).inspect(|&place| self.place = place)
    }
}
