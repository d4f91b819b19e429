//! Files that appear whole or not at all, and reads with a cap.

use std::fs::{self, File};
use std::io::{ErrorKind, Read, Write};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use tempfile::NamedTempFile;

use super::interrupt::Litter;
use crate::model::error::failed;
use crate::model::limits;

#[derive(Clone, Copy, PartialEq)]
pub enum Readers {
    /// Whoever the umask, or the file that is replaced, allows.
    Usual,
    OwnerOnly,
}

/// Written beside its destination, and renamed into place when it is complete.
pub struct NewFile {
    temporary: NamedTempFile,
    destination: PathBuf,
    _litter: Litter,
}

impl NewFile {
    pub fn create(destination: &Path, readers: Readers) -> Result<Self> {
        // A link stays a link: its target is what gets replaced.
        let destination = fs::canonicalize(destination).unwrap_or_else(|_| destination.to_owned());
        let existing = fs::metadata(&destination).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            bail!(
                failed(format!("cannot write {}: it is not a regular file", destination.display())).hint("name a file")
            );
        }
        let mut builder = tempfile::Builder::new();
        builder.prefix(".pputil-");
        #[cfg(unix)]
        builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(if readers == Readers::Usual {
            0o666
        } else {
            0o600
        }));
        let temporary = builder.tempfile_in(folder_of(&destination)).map_err(|error| match error.kind() {
            ErrorKind::NotFound => failed(format!("cannot write {}: its folder does not exist", destination.display()))
                .hint("create the folder first"),
            kind => failed(format!("cannot write {}: {kind}", destination.display())),
        })?;
        if let Some(existing) = existing.filter(|_| readers == Readers::Usual) {
            temporary.as_file().set_permissions(existing.permissions())?;
        }
        Ok(Self { _litter: Litter::new(temporary.path()), temporary, destination })
    }

    pub fn file(&self) -> &File {
        self.temporary.as_file()
    }

    pub fn path(&self) -> &Path {
        self.temporary.path()
    }

    /// Puts the file in place, over any that is there.
    pub fn replace(self) -> Result<()> {
        self.finish(|temporary, destination| temporary.persist(destination))
    }

    /// Puts the file in place unless one is there.
    pub fn add(self) -> Result<()> {
        self.finish(|temporary, destination| temporary.persist_noclobber(destination))
    }

    fn finish(self, persist: fn(NamedTempFile, &Path) -> Result<File, tempfile::PersistError>) -> Result<()> {
        let cannot = || format!("cannot write {}", self.destination.display());
        self.temporary.as_file().sync_all().with_context(cannot)?;
        persist(self.temporary, &self.destination).map_err(|error| error.error).with_context(cannot)?;
        sync_folder_of(&self.destination);
        Ok(())
    }
}

/// Not every system can sync a folder, and the file is in place either way.
pub fn sync_folder_of(path: &Path) {
    let _ = File::open(folder_of(path)).and_then(|folder| folder.sync_all());
}

pub fn folder_of(path: &Path) -> &Path {
    path.parent().filter(|parent| !parent.as_os_str().is_empty()).unwrap_or(Path::new("."))
}

pub fn write_whole(path: &Path, bytes: &[u8], readers: Readers) -> Result<()> {
    let new = NewFile::create(path, readers)?;
    new.file().write_all(bytes).with_context(|| format!("cannot write {}", path.display()))?;
    new.replace()
}

pub fn copy_whole(source: &Path, destination: &Path) -> Result<()> {
    let copy = NewFile::create(destination, Readers::Usual)?;
    std::io::copy(&mut open(source)?, &mut copy.file())
        .with_context(|| format!("cannot write {}", destination.display()))?;
    copy.replace()
}

pub fn open(path: &Path) -> Result<File> {
    if path.is_dir() {
        bail!("cannot read {}: it is a folder", path.display());
    }
    File::open(path).with_context(|| format!("cannot read {}", path.display()))
}

pub fn read_capped(source: impl Read, name: &str, limit: usize) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.take(limit as u64 + 1).read_to_end(&mut bytes).with_context(|| format!("cannot read {name}"))?;
    if bytes.len() > limit {
        bail!(limits::past(name, limit));
    }
    Ok(bytes)
}

pub fn read(path: &Path, limit: usize) -> Result<Vec<u8>> {
    read_capped(open(path)?, &path.display().to_string(), limit)
}

pub fn same_file(a: &Path, b: &Path) -> bool {
    matches!((fs::canonicalize(a), fs::canonicalize(b)), (Ok(a), Ok(b)) if a == b)
}

pub fn is_writable(path: &Path) -> bool {
    #[cfg(unix)]
    return rustix::fs::access(path, rustix::fs::Access::WRITE_OK).is_ok();
    #[cfg(not(unix))]
    return path.metadata().is_ok_and(|metadata| metadata.is_dir() || !metadata.permissions().readonly());
}

/// Gives `file` the readers that `model` has, and no others.
pub fn give_access_of(model: &Path, file: &File) -> std::io::Result<()> {
    let metadata = model.metadata()?;
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
        let has_group = fchown(file, Some(metadata.uid()), Some(metadata.gid()))
            .or_else(|_| fchown(file, None, Some(metadata.gid())))
            .is_ok();
        // Under another group, the group's rights and the others' would each reach new accounts.
        let mode = if has_group { metadata.mode() & 0o777 } else { metadata.mode() & 0o700 };
        file.set_permissions(fs::Permissions::from_mode(mode))
    }
    #[cfg(not(unix))]
    file.set_permissions(metadata.permissions())
}

pub fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|found| found.eq_ignore_ascii_case(extension))
}

/// `path` with `suffix` after its name.
pub fn beside(path: &Path, suffix: &str) -> PathBuf {
    let mut name = path.as_os_str().to_owned();
    name.push(suffix);
    name.into()
}

pub fn create_private_folder(folder: &Path) -> std::io::Result<()> {
    let mut builder = fs::DirBuilder::new();
    #[cfg(unix)]
    std::os::unix::fs::DirBuilderExt::mode(&mut builder, 0o700);
    builder.recursive(true).create(folder)
}

/// It may move the file's own position.
pub fn read_exact_at(file: &File, bytes: &mut [u8], offset: u64) -> std::io::Result<()> {
    #[cfg(unix)]
    return std::os::unix::fs::FileExt::read_exact_at(file, bytes, offset);
    #[cfg(not(unix))]
    return std::io::Seek::seek(&mut { file }, std::io::SeekFrom::Start(offset))
        .and_then(|_| { file }.read_exact(bytes));
}
