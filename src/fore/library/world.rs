//! What a script has around it: its console, its files and its repository.

use crate::update::apply::StepRunner;
use std::path::PathBuf;

use anyhow::Result;

use crate::fore::value::fault::{Class, Outcome, fatal};
use crate::fore::workspace::Workspace;
use crate::model::text::quoted;

pub enum Files {
    /// A relative path starts from that folder.
    Writable(PathBuf),
    /// Files are outside the transaction, so a dry run changes none.
    ReadOnly(PathBuf),
    None,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Use {
    Reading,
    Changing,
}

pub struct World<'w, 'r> {
    pub workspace: Workspace<'w, 'r>,
    pub step_runner: StepRunner,
    files: Files,
    print: &'w mut dyn FnMut(&str) -> Result<()>,
    pub indent_level: i32,
    pub indent_size: i32,
    is_in_line: bool,
}

impl<'w, 'r> World<'w, 'r> {
    pub fn new(
        workspace: Workspace<'w, 'r>,
        files: Files,
        print: &'w mut dyn FnMut(&str) -> Result<()>,
        step_runner: StepRunner,
    ) -> Self {
        Self { workspace, step_runner, files, print, indent_level: 0, indent_size: 4, is_in_line: false }
    }

    pub fn write(&mut self, text: &str, ends_line: bool) -> Outcome<()> {
        const WIDEST: i32 = 10_000;
        let indent = if self.is_in_line {
            0
        } else {
            self.indent_level.saturating_mul(self.indent_size).clamp(0, WIDEST) as usize
        };
        self.is_in_line = !ends_line && !text.ends_with('\n');
        match (self.print)(&[" ".repeat(indent).as_str(), text, if ends_line { "\n" } else { "" }].concat()) {
            // That nobody reads on is no reason to take its work back.
            Err(error)
                if self.workspace.may_write
                    && error
                        .downcast_ref::<std::io::Error>()
                        .is_some_and(|error| error.kind() == std::io::ErrorKind::BrokenPipe) =>
            {
                Ok(())
            }
            printed => printed.map_err(fatal),
        }
    }

    /// The file that a script's path means, if the script may use it so.
    pub fn path(&self, text: &str, purpose: Use) -> Outcome<PathBuf> {
        let path = match &self.files {
            Files::None => return Class::Io.raise("a step of an update has no files, and nor has a handler of logons"),
            Files::ReadOnly(_) if purpose == Use::Changing => {
                return Class::Io.raise(format!("a dry run changes no file, and this would change {}", quoted(text)));
            }
            _ if cfg!(not(windows)) && text.get(1..3) == Some(":\\") && purpose == Use::Changing => {
                return Class::DirectoryNotFound
                    .raise(format!("{} is a path of Windows, which this machine does not have", quoted(text)));
            }
            Files::Writable(folder) | Files::ReadOnly(folder) => folder.join(text),
        };
        Ok(if text.is_empty() { PathBuf::new() } else { path })
    }

    /// As `path`, for one that is opened, moved or removed. Even closing a database's file would drop the locks on it.
    pub fn file(&self, text: &str, purpose: Use) -> Outcome<PathBuf> {
        let (path, repository) = (
            self.path(text, purpose)?,
            self.workspace.named_repository().and_then(|repository| Some((repository, repository.location().file()?))),
        );
        let holds = |own: &std::path::Path| {
            own.canonicalize().ok().zip(path.canonicalize().ok()).is_some_and(|(own, folder)| own.starts_with(folder))
        };
        match repository.is_some_and(|(repository, own)| repository.is_own_file(&path) || holds(own)) {
            true => Class::Io.raise(format!("{} is the open repository, or holds it", quoted(text))),
            false => Ok(path),
        }
    }
}
