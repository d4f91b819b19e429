//! What was found in a file. It is kept apart from the result, so that a failed import still says it.

use std::fmt::Display;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::model::remark::Remark;

/// How a file was read, for a dry run.
#[derive(Clone, Default)]
pub struct Account {
    /// Such as the format, sheet, encoding and header line.
    pub facts: Vec<(&'static str, String)>,
    /// Each with its type.
    pub columns: Vec<(String, &'static str)>,
    pub first_rows: Vec<Vec<String>>,
    pub passed_over: Vec<String>,
}

#[derive(Default)]
struct Found {
    file: String,
    remarks: Vec<Remark>,
    account: Account,
    cut_line: Option<u64>,
    doubted_part: Option<String>,
}

#[derive(Clone, Default)]
pub struct Notes(Arc<Mutex<Found>>);

impl Notes {
    fn found(&self) -> MutexGuard<'_, Found> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub(super) fn begin(&self, file: &str) {
        let mut found = self.found();
        (found.file, found.account) = (file.to_owned(), Account::default());
    }

    fn say(&self, kind: fn(String) -> Remark, text: impl Display) {
        let mut found = self.found();
        let remark = kind(format!("{}: {text}", found.file));
        found.remarks.push(remark);
    }

    pub fn notice(&self, text: impl Display) {
        self.say(Remark::Notice, text);
    }

    pub fn warn(&self, text: impl Display) {
        self.say(Remark::Warning, text);
    }

    /// `option` takes it as part of the table after all.
    pub fn pass_over(&self, what: String, option: &str) {
        self.warn(format!("passed over {what}; {option} overrides it"));
        self.account(|account| account.passed_over.push(what));
    }

    pub fn fact(&self, name: &'static str, value: impl Display) {
        self.account(|account| {
            account.facts.retain(|fact| fact.0 != name);
            account.facts.push((name, value.to_string()));
        });
    }

    pub fn account<T>(&self, work: impl FnOnce(&mut Account) -> T) -> T {
        work(&mut self.found().account)
    }

    pub(super) fn note_cut(&self, line: u64) {
        self.found().cut_line = Some(line);
    }

    /// The line in whose middle the file seems to end.
    pub fn cut_line(&self) -> Option<u64> {
        self.found().cut_line
    }

    pub(super) fn doubt_part(&self, reason: String) {
        self.warn(format!("{reason}; --sheet says which is meant"));
        self.found().doubted_part = Some(reason);
    }

    /// Why another part of the file may have been meant than the one that was read.
    pub fn doubted_part(&self) -> Option<String> {
        self.found().doubted_part.clone()
    }

    pub fn keep(&self, remarks: Vec<Remark>) {
        self.found().remarks.extend(remarks);
    }

    pub fn take(&self) -> Vec<Remark> {
        std::mem::take(&mut self.found().remarks)
    }
}
