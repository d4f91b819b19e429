//! What lies in an update folder without being part of it.

use std::path::{Path, PathBuf};

use crate::system::{files, home};

/// The run's own logs, releases and records, and the repository. Even reading its file would drop SQLite's locks.
pub struct Apart {
    folder: PathBuf,
    paths: Vec<PathBuf>,
}

/// With the links above it followed, and not a link in its own place.
fn located(path: &Path) -> PathBuf {
    match (path.parent(), path.file_name()) {
        (Some(parent), Some(name)) => {
            files::folder_of(path).canonicalize().unwrap_or_else(|_| located(parent)).join(name)
        }
        _ => path.canonicalize().unwrap_or(path.to_owned()),
    }
}

impl Apart {
    pub fn new(folder: &Path, repository: Option<&Path>, own: impl IntoIterator<Item = PathBuf>) -> Self {
        let beside = |file| ["", "-wal", "-shm", "-journal", "-cfg"].map(|suffix| files::beside(file, suffix));
        let home = home::folder().ok().map(|home| home.canonicalize().unwrap_or(home));
        let paths = repository.into_iter().flat_map(beside).chain(home).chain(own);
        Self {
            folder: folder.to_owned(),
            paths: paths.map(|path| located(&path)).filter(|path| !folder.starts_with(path)).collect(),
        }
    }

    pub fn holds(&self, relative: &Path) -> bool {
        let path = self.folder.join(relative);
        self.paths.iter().any(|own| path.starts_with(own))
    }
}
