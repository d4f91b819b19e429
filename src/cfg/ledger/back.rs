//! Takes a ledger's deeds back, and keeps what a person may still need.

use std::fs;
use std::path::PathBuf;

use super::{FILE, Ledger, SystemTime};
use crate::cfg::deed::{self, Deed, Kind};
use crate::system::access::Access;
use crate::system::{digest, files};

impl Ledger {
    /// Newest first. It goes on past a failure, and gives each file that is left, with the reason.
    /// With `spares_edits`, a file that someone has changed since stays.
    pub(in crate::cfg) fn take_back(&self, spares_edits: bool) -> Vec<String> {
        let recorded =
            self.folder.join(FILE).metadata().and_then(|file| file.modified()).unwrap_or(SystemTime::UNIX_EPOCH);
        self.deeds.iter().for_each(Deed::remove_unfinished);
        let undo = |(at, deed): (usize, &Deed)| {
            let reason = match spares_edits && deed.was_changed_since(&self.backup(at), recorded) {
                true => "it was changed after the run, and stays so".to_owned(),
                false => format!("{:#}", deed.take_back(&self.backup(at)).err()?),
            };
            Some(self.leave(at, &reason))
        };
        self.deeds.iter().enumerate().rev().filter_map(undo).collect()
    }

    /// Keeps the copied files that a step or a person has changed since, and says where.
    pub(in crate::cfg) fn keep_edits(&self) -> Vec<String> {
        let keep = |(at, deed): (usize, &Deed)| {
            let now = digest::of_file(&deed.path)
                .ok()
                .filter(|now| deed.contents.first().is_some_and(|copied| copied != now))?;
            let kept = self
                .left(at, "edited-")
                .ok()
                .filter(|_| !digest::of_file(&self.backup(at)).is_ok_and(|before| before == now))?;
            deed::put(&deed.path, &kept, Access { mode: 0o600, owner: None }, None).ok()?;
            Some(format!(
                "{} was changed after it was copied; that version is kept as {}",
                deed.path.display(),
                kept.display()
            ))
        };
        self.deeds.iter().enumerate().filter_map(keep).collect()
    }

    fn left(&self, at: usize, kind: &str) -> std::io::Result<PathBuf> {
        let (name, folder) = (self.deeds[at].path.file_name().unwrap_or_default().display(), self.folder.join("left"));
        files::create_private_folder(&folder)?;
        self.hand_over(&folder);
        Ok(folder.join(format!("run-{}-{at}-{kind}{name}", self.run.unwrap_or(0))))
    }

    /// Gives each copied file, as one that is left.
    pub(in crate::cfg) fn leave_all(&self, reason: &str) -> Vec<String> {
        (0..self.deeds.len()).filter(|&at| self.deeds[at].is_copy()).map(|at| self.leave(at, reason)).collect()
    }

    /// Keeps what the file was for a person.
    fn leave(&self, at: usize, reason: &str) -> String {
        let keep = |kept: PathBuf| {
            let _ = fs::remove_file(&kept);
            fs::hard_link(self.backup(at), &kept).or_else(|_| fs::rename(self.backup(at), &kept)).map(|()| kept)
        };
        let earlier = match (self.deeds[at].kind == Kind::Replaced).then(|| self.left(at, "").and_then(keep)) {
            Some(Ok(kept)) => format!("what it was before is {}", kept.display()),
            Some(Err(_)) => "what it was before could not be kept".to_owned(),
            None => "it was not there before".to_owned(),
        };
        format!("{}: {reason}; {earlier}", self.deeds[at].path.display())
    }
}
