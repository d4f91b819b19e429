//! What every import is given, whatever it loads.

use std::path::PathBuf;

use super::report::{Ending, Report};
use crate::input;
use crate::model::policy::DeleteLimit;
use crate::store::transaction::{Action, Note};

pub struct Request {
    pub user: String,
    pub file: PathBuf,
    pub reading: input::Options,
    pub comment: Option<String>,
    pub max_deletes: Option<DeleteLimit>,
    pub ending: Ending,
}

impl Request {
    pub fn report(&self) -> Report {
        Report { max_deletes: self.max_deletes, ..Report::default() }
    }

    /// With no comment, the history names the file.
    pub fn note(&self) -> Note {
        let comment = self.comment.clone().unwrap_or_else(|| input::name_of(&self.file));
        Note::new(&self.user, Action::Import, Some(comment))
    }
}
