//! What a run has done to files, written down before it is done, so that it can be taken back even after a kill.

use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail, ensure};

use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::named_enum;
use crate::model::xml::Element;
use crate::system::files::{self, NewFile, Readers};
use crate::system::home;

const FORMAT_VERSION: i64 = 1;

named_enum! {
    Deed {
        Replaced = "replaced",
        Added = "added",
        MadeFolder = "folder",
        MadeRelease = "release",
    }
}

/// Holds the lock that keeps runs from overlapping.
pub struct Ledger {
    folder: PathBuf,
    _lock: File,
    deeds: Vec<(Deed, PathBuf)>,
    pub run: Option<i64>,
    pub rolls_back: bool,
}

impl Ledger {
    /// Beside the repository, so that every account that runs on it shares it; with none, in the home folder.
    pub fn folder(repository: Option<&Path>) -> Result<PathBuf> {
        repository.map_or_else(|| Ok(home::folder()?.join("cfg")), |file| Ok(files::beside(file, "-cfg")))
    }

    /// Also says whether it holds the deeds of a run that did not finish.
    pub(super) fn lock(folder: PathBuf, wait: Duration) -> Result<(Self, bool)> {
        let lock = files::create_private_folder(&folder)
            .and_then(|()| File::create(folder.join("lock")))
            .with_context(|| format!("cannot write in {}", folder.display()))?;
        let began = Instant::now();
        while let Err(error) = lock.try_lock() {
            ensure!(matches!(error, fs::TryLockError::WouldBlock), "cannot lock {}: {error}", folder.display());
            if began.elapsed() >= wait {
                bail!(
                    failed("another `cfg run` is in progress here")
                        .hint("try again when it has ended, or give --wait more seconds")
                );
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        let mut ledger = Self { folder, _lock: lock, deeds: Vec::new(), run: None, rolls_back: true };
        let is_unfinished = ledger.file().exists();
        if is_unfinished {
            let root = read_xml(&ledger.file())?;
            root.refuse_newer("the record of the last run", FORMAT_VERSION)?;
            (ledger.run, ledger.rolls_back) = (root.number("Run")?, root.flag("RollsBack")?.unwrap_or(false));
            ledger.deeds = root
                .children
                .iter()
                .map(|deed| Ok((deed.required_named("Kind")?, deed.required("Path")?.into())))
                .collect::<Result<_>>()?;
        }
        Ok((ledger, is_unfinished))
    }

    pub(super) fn path(&self) -> &Path {
        &self.folder
    }

    fn file(&self) -> PathBuf {
        self.folder.join("run.xml")
    }

    fn backup(&self, deed: usize) -> PathBuf {
        self.folder.join("replaced").join(deed.to_string())
    }

    pub(super) fn save(&self) -> Result<()> {
        let mut root = Element::new("Run")
            .with("Format", FORMAT_VERSION)
            .with_some("Run", self.run)
            .with_flag("RollsBack", self.rolls_back);
        for (deed, path) in &self.deeds {
            root.children.push(
                Element::new("Deed")
                    .with("Kind", deed)
                    .with("Path", path.to_str().with_context(|| format!("{} is not Unicode", path.display()))?),
            );
        }
        files::write_whole(&self.file(), root.to_document()?.as_bytes(), Readers::OwnerOnly)
    }

    pub(super) fn note(&mut self, deed: Deed, path: &Path) -> Result<()> {
        self.deeds.push((deed, path.to_owned()));
        self.save()
    }

    pub(super) fn make_folder(&mut self, folder: &Path) -> Result<()> {
        let missing: Vec<&Path> = folder.ancestors().take_while(|above| !above.exists()).collect();
        missing.iter().rev().try_for_each(|folder| self.note(Deed::MadeFolder, folder))?;
        fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))
    }

    pub(super) fn copy_in(&mut self, source: &Path, destination: &Path) -> Result<()> {
        let existed = destination.exists();
        if existed {
            fs::create_dir_all(self.folder.join("replaced"))?;
            copy_whole(destination, &self.backup(self.deeds.len()))?;
        }
        self.note(if existed { Deed::Replaced } else { Deed::Added }, destination)?;
        copy_whole(source, destination)
    }

    /// Newest first. It goes on past a failure, and gives the first.
    pub(super) fn take_back(&self) -> Result<()> {
        let undo = |(at, (deed, path)): (usize, &(Deed, PathBuf))| match deed {
            Deed::Replaced => copy_whole(&self.backup(at), path),
            Deed::Added if path.exists() => {
                fs::remove_file(path).with_context(|| format!("cannot remove {}", path.display()))
            }
            Deed::MadeRelease if path.exists() => {
                fs::remove_dir_all(path).with_context(|| format!("cannot remove {}", path.display()))
            }
            // A folder that a step has put something in stays.
            _ => fs::remove_dir(path).or(Ok(())),
        };
        self.deeds.iter().enumerate().rev().map(undo).collect::<Vec<_>>().into_iter().collect()
    }

    pub(super) fn clear(&mut self) -> Result<()> {
        self.deeds.clear();
        fs::remove_file(self.file()).with_context(|| format!("cannot write in {}", self.folder.display()))?;
        let _ = fs::remove_dir_all(self.folder.join("replaced"));
        Ok(())
    }
}

fn copy_whole(source: &Path, destination: &Path) -> Result<()> {
    let (mut file, new) = (files::open(source)?, NewFile::create(destination, Readers::OwnerOnly)?);
    std::io::copy(&mut file, &mut new.file()).with_context(|| format!("cannot write {}", destination.display()))?;
    // A file that is replaced keeps its owner and who may read it, and takes only the right to be run from the new one.
    let (model, own) = (destination.metadata().or_else(|_| file.metadata())?, file.metadata()?);
    #[cfg(unix)]
    {
        use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
        if destination.exists() {
            let _ = fchown(new.file(), Some(model.uid()), Some(model.gid()));
        }
        new.file().set_permissions(PermissionsExt::from_mode((model.mode() & 0o666) | (own.mode() & 0o111)))?;
    }
    #[cfg(not(unix))]
    let _ = (model, own);
    new.replace()
}
