//! What a run has done to files, written down before it is done, so that it can be taken back even after a kill.

mod back;

use crate::model::error::Failure;
use crate::store::Location;
use std::collections::HashMap;
use std::fs::{self, File};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant, SystemTime};

use anyhow::{Context, Result, bail, ensure};

use super::deed::{self, Deed, Kind};
use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::text::escaped;
use crate::model::xml::Element;
use crate::store::runs::Events;
use crate::system::access::{self, Access};
use crate::system::files::{self, Readers};
use crate::system::{digest, home, interrupt};

const FORMAT_VERSION: i64 = 2;
const FILE: &str = "run.xml";

/// Holds the lock that keeps runs from overlapping.
pub struct Ledger {
    folder: PathBuf,
    _lock: File,
    /// The repository's, whose owner must be able to run after root has.
    access: Option<Access>,
    deeds: Vec<Deed>,
    /// The stamps of the copied files whose contents are in their deeds.
    stamps: HashMap<PathBuf, String>,
    pub run: Option<i64>,
    pub rolls_back: bool,
    pub events: Events,
    /// The run's temporary folder.
    pub stage: Option<PathBuf>,
}

pub(super) fn another_run() -> Failure {
    failed("another `cfg run` is in progress here").hint("try again when it has ended, or give --wait more seconds")
}

impl Ledger {
    /// Beside a repository's file, so that every account that runs on it shares it; else in the home folder.
    pub fn folder(repository: Option<&Location>) -> Result<PathBuf> {
        Ok(match repository {
            Some(Location::File(file)) => files::beside(file, "-cfg"),
            Some(server) => {
                home::folder()?.join(format!("cfg-{}", &digest::sha256(server.identity().as_bytes())[..16]))
            }
            None => home::folder()?.join("cfg"),
        })
    }

    /// What to say while a killed run waits to be taken back.
    pub fn pending_warning(repository: &Location) -> Option<&'static str> {
        let folder = Self::folder(Some(repository)).ok().filter(|folder| folder.join(FILE).exists())?;
        let is_idle = File::open(folder.join("lock")).is_ok_and(|lock| lock.try_lock_shared().is_ok());
        is_idle.then_some(
            "the last `cfg run` did not finish, and the next one that starts will first undo its updates and copies",
        )
    }

    /// Also says whether it holds the deeds of a run that did not finish.
    pub(super) fn lock(repository: Option<&Location>, wait: Duration) -> Result<(Self, bool)> {
        let (folder, access) = (
            Self::folder(repository)?,
            repository.and_then(Location::file).map(Path::metadata).transpose()?.as_ref().map(Access::of),
        );
        let lock = files::create_private_folder(&folder)
            .and_then(|()| access::private_file().create(true).open(folder.join("lock")));
        let lock = lock.map_err(|error| {
            failed(format!("cannot write in {}: {error}", folder.display()))
                .hint("run as the repository's owner, or have root give that folder to it")
        })?;
        let began = Instant::now();
        while let Err(error) = lock.try_lock() {
            ensure!(matches!(error, fs::TryLockError::WouldBlock), "cannot lock {}: {error}", folder.display());
            if began.elapsed() >= wait {
                bail!(another_run());
            }
            std::thread::sleep(Duration::from_millis(50));
        }
        let (deeds, stamps, events) = Default::default();
        let mut ledger =
            Self { folder, _lock: lock, access, deeds, stamps, run: None, rolls_back: true, events, stage: None };
        [ledger.folder.clone(), ledger.folder.join("lock")].iter().for_each(|path| ledger.hand_over(path));
        let is_unfinished = ledger.folder.join(FILE).exists();
        if is_unfinished {
            ledger.read()?;
        }
        Ok((ledger, is_unfinished))
    }

    fn read(&mut self) -> Result<()> {
        let root = read_xml(&self.folder.join(FILE))?;
        root.refuse_newer("the record of the last run", FORMAT_VERSION)?;
        (self.run, self.rolls_back) = (root.number("Run")?, root.flag("RollsBack")?.unwrap_or(false));
        self.stage = root.get("Stage").map(Into::into);
        self.deeds = root.children_named("Deed").map(Deed::from_xml).collect::<Result<_>>()?;
        let event = |event: &Element| Ok((event.required_named("Topic")?, event.text.clone()));
        self.events = root.children_named("Event").map(event).collect::<Result<_>>()?;
        Ok(())
    }

    fn hand_over(&self, path: &Path) {
        self.access.inspect(|access| access.hand_over(path));
    }

    fn backup(&self, deed: usize) -> PathBuf {
        self.folder.join("replaced").join(deed.to_string())
    }

    pub(super) fn write(&self, name: &str, root: &Element) -> Result<()> {
        let path = self.folder.join(name);
        ensure!(!path.is_symlink(), "{} is a link, and is not written through", path.display());
        files::write_whole(&path, root.to_document()?.as_bytes(), Readers::OwnerOnly)?;
        self.hand_over(&path);
        Ok(())
    }

    pub(super) fn save(&self) -> Result<()> {
        let root = Element::new("Run").with("Format", FORMAT_VERSION).with_some("Run", self.run);
        let mut root = root
            .with_flag("RollsBack", self.rolls_back)
            .with_some("Stage", self.stage.as_deref().and_then(Path::to_str));
        root.children = self.deeds.iter().map(Deed::to_xml).collect::<Result<_>>()?;
        root.children.extend(
            self.events.iter().map(|(topic, text)| Element::new("Event").with("Topic", topic).with_text(escaped(text))),
        );
        self.write(FILE, &root)
    }

    pub(super) fn note(&mut self, deeds: impl IntoIterator<Item = Deed>) -> Result<()> {
        self.deeds.extend(deeds);
        self.save()
    }

    pub(super) fn make_folder(&mut self, folder: &Path) -> Result<()> {
        let missing: Vec<&Path> = folder.ancestors().take_while(|above| !above.exists()).collect();
        if !missing.is_empty() {
            self.note(missing.iter().rev().map(|folder| Deed::new(Kind::MadeFolder, folder)))?;
        }
        fs::create_dir_all(folder).with_context(|| format!("cannot make the folder {}", folder.display()))
    }

    /// Copies each source to its destination. A link there stays, and its file is replaced.
    pub(super) fn copy_in(&mut self, copies: &[(PathBuf, PathBuf)]) -> Result<()> {
        let mut known: HashMap<PathBuf, usize> = self.deeds.iter().map(|deed| deed.path.clone()).zip(0..).collect();
        let mut puts = Vec::new();
        for (source, destination) in copies {
            let (path, content) = (destination.canonicalize().unwrap_or(destination.clone()), digest::of_file(source)?);
            let (present, new) = (path.metadata().ok(), Access::of(&source.metadata()?));
            ensure!(
                present.as_ref().is_none_or(fs::Metadata::is_file),
                "cannot write {}: it is not a regular file",
                path.display()
            );
            let at = *known.entry(path.clone()).or_insert(self.deeds.len());
            if at == self.deeds.len() {
                self.deeds.push(self.keep_what_is_at(&path, present.as_ref())?);
            }
            self.deeds[at].contents.push(content);
            puts.push((source, path, present.map_or(new.for_copy(), |present| Access::of(&present).replaced_by(new))));
        }
        self.save()?;
        for (source, path, access) in puts {
            ensure!(!interrupt::must_stop(), "the copy was stopped");
            deed::put(source, &path, access, None)?;
            self.stamps.insert(path.clone(), access::stamp(&path.metadata()?));
        }
        Ok(())
    }

    fn keep_what_is_at(&self, path: &Path, present: Option<&fs::Metadata>) -> Result<Deed> {
        let Some(present) = present else {
            return Ok(Deed { link: fs::read_link(path).ok(), ..Deed::new(Kind::Added, path) });
        };
        let (backup, access) = (self.backup(self.deeds.len()), Access::of(present));
        files::create_private_folder(files::folder_of(&backup))?;
        self.hand_over(files::folder_of(&backup));
        deed::put(path, &backup, Access { mode: access.mode & 0o666 | 0o400, ..access }, present.modified().ok())?;
        Ok(Deed { access: Some(access), ..Deed::new(Kind::Replaced, path) })
    }

    /// What a step has made of a copied file is the run's own work too.
    pub(super) fn note_edits(&mut self) {
        for deed in self.deeds.iter_mut().filter(|deed| deed.is_copy()) {
            let Ok(stamp) = deed.path.metadata().map(|metadata| access::stamp(&metadata)) else { continue };
            if self.stamps.insert(deed.path.clone(), stamp.clone()) != Some(stamp) {
                deed.contents.extend(digest::of_file(&deed.path));
            }
        }
    }

    pub(super) fn clear(&mut self) -> Result<()> {
        (self.deeds, self.events) = Default::default();
        fs::remove_file(self.folder.join(FILE))
            .with_context(|| format!("cannot write in {}", self.folder.display()))?;
        let _ = fs::remove_dir_all(self.folder.join("replaced"));
        Ok(())
    }
}
