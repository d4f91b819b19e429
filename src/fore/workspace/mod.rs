//! A script's hold on its repository: one transaction, its user's rights, and edits that wait to be written together.

mod nested;

use std::collections::BTreeMap;

use anyhow::{Context, Result};

use self::nested::Nested;
use super::value::fault::{Class as Raised, Outcome, fatal};
use crate::access::identity::Identity;
use crate::dictionary::draft::{Changes, Draft};
use crate::dictionary::edit::type_for;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::remark::Remark;
use crate::model::text::quoted;
use crate::model::value::Value as Cell;
use crate::store::transaction::{Action, Note};
use crate::store::{Object, Repository, Transaction};
use crate::update::apply::AppliedUpdate;
use crate::update::attempt::Trial;
use crate::write::report::{Ending, Report};

/// Opens the repository and logs on, the first time that it is called.
pub type Opener<'w, 'r> = &'w dyn Fn() -> Result<(&'r Repository, Identity)>;

enum Hold<'w, 'r> {
    Nothing,
    Snapshot,
    Own(Transaction<'r>),
    /// An update's, of which the script is a step.
    Lent(&'w mut Transaction<'r>),
}

pub struct Workspace<'w, 'r> {
    open: Opener<'w, 'r>,
    hold: Hold<'w, 'r>,
    /// A script that only reads keeps no writer waiting.
    pub may_write: bool,
    /// By object.
    drafts: BTreeMap<i64, Draft>,
    nested: Vec<Nested>,
    nested_so_far: usize,
    /// The updates that it has applied.
    pub updates: Vec<AppliedUpdate>,
    /// Those that it has made. A folder is stored only by what is in it.
    pub folders: Vec<ObjectPath>,
    pub report: Report,
}

impl<'w, 'r> Workspace<'w, 'r> {
    pub fn new(open: Opener<'w, 'r>, lent: Option<&'w mut Transaction<'r>>, may_write: bool) -> Self {
        let (drafts, nested, updates, folders, report) = Default::default();
        Self {
            open,
            hold: lent.map_or(Hold::Nothing, Hold::Lent),
            may_write,
            drafts,
            nested,
            nested_so_far: 0,
            updates,
            folders,
            report,
        }
    }

    pub fn user(&self) -> Outcome<String> {
        Ok((self.open)().map_err(fatal)?.1.name)
    }

    /// The repository, if one is named, for keeping files from being written over it.
    pub fn named_repository(&self) -> Option<&'r Repository> {
        (!matches!(self.hold, Hold::Nothing)).then(|| (self.open)().ok()).flatten().map(|opened| opened.0)
    }

    /// Drafts may be ahead of it.
    pub fn reader(&mut self) -> Outcome<&'r Repository> {
        let (repository, identity) = (self.open)().map_err(fatal)?;
        match self.hold {
            Hold::Nothing if self.may_write && repository.is_writable() && identity.require_administrator().is_ok() => {
                self.transaction().map(|_| ())?
            }
            Hold::Nothing => self.hold = repository.hold_snapshot().map(|()| Hold::Snapshot).map_err(fatal)?,
            _ => {}
        }
        Ok(repository)
    }

    fn transaction(&mut self) -> Outcome<&mut Transaction<'r>> {
        if let Hold::Nothing | Hold::Snapshot = self.hold {
            let (repository, identity) = (self.open)().map_err(fatal)?;
            self.drafts.clear();
            self.hold = Hold::Own(identity.require_administrator().and_then(|()| repository.begin()).map_err(fatal)?);
        }
        self.hold.transaction().ok_or_else(|| fatal(failed("no transaction is open")))
    }

    /// The repository with every edit so far in it.
    pub fn settled(&mut self) -> Outcome<&'r Repository> {
        let repository = self.reader()?;
        if let Some(transaction) = self.hold.transaction() {
            Draft::write_all(transaction, &mut self.drafts).map_err(fatal)?;
        }
        Ok(repository)
    }

    /// The same for SQL, which reads an application's tables themselves.
    pub fn for_sql(&mut self) -> Outcome<&'r Repository> {
        let repository = self.settled()?;
        self.hold.transaction().map_or(Ok(()), Transaction::bring_tables_up).map_err(fatal)?;
        Ok(repository)
    }

    /// A step is part of an update, and applies no other.
    pub fn may_apply(&self) -> bool {
        !matches!(self.hold, Hold::Lent(_))
    }

    /// Does all of `work`, or none. Afterwards the drafts of the objects that it may have changed are read anew.
    pub fn write<T>(
        &mut self,
        may_change: impl Fn(&Object) -> bool,
        work: impl FnOnce(&mut Transaction<'r>) -> Result<T>,
    ) -> Outcome<T> {
        self.transaction()?;
        self.settled()?;
        self.drafts.retain(|_, draft| !may_change(&draft.object) && !draft.object.structure.is_adopted());
        let transaction = self.transaction()?;
        let (savepoint, outcome) = (transaction.savepoint().map_err(fatal)?, work(transaction));
        match outcome {
            Ok(done) => transaction.keep(savepoint).map(|()| done).map_err(fatal),
            Err(error) if transaction.take_back(savepoint).is_ok() => Err(error.into()),
            Err(error) => Err(fatal(error)),
        }
    }

    /// The object as its rows can be read now.
    pub fn present(&mut self, key: i64) -> Outcome<Object> {
        let repository = self.reader()?;
        let object = repository.object_by_key(key)?.context("the object has been removed")?;
        Ok(match self.hold.transaction() {
            Some(transaction) => transaction.catch_up(object).map_err(fatal)?,
            None => repository.as_it_stands(&object)?,
        })
    }

    pub fn draft(&mut self, key: i64) -> Outcome<&mut Draft> {
        if !self.drafts.contains_key(&key) {
            let (object, repository) = (self.present(key)?, self.reader()?);
            self.drafts.insert(key, Draft::read(repository, object)?);
        }
        self.drafts.get_mut(&key).ok_or_else(|| Raised::Plain.fault("the object has been removed"))
    }

    pub fn draft_to_change(&mut self, key: i64) -> Outcome<&mut Draft> {
        self.transaction()?;
        self.draft(key)
    }

    /// Gives the key of a new row with these cells.
    pub fn insert(&mut self, key: i64, cells: Changes) -> Outcome<i64> {
        let is_drawn = self.draft_to_change(key)?.object.class().has_elements();
        let given_out = self
            .drafts
            .values()
            .filter(|draft| is_drawn && draft.object.class().has_elements())
            .map(Draft::last_new_key)
            .max();
        let repository = self.reader()?;
        Ok(self.draft(key)?.insert(repository, cells, given_out.unwrap_or(0))?)
    }

    /// The cell that an attribute takes for a value. An inferred type widens to hold it, as it does for `dict set`.
    pub fn cell(&mut self, key: i64, at: usize, value: Cell<'static>) -> Outcome<Cell<'static>> {
        let (repository, object) = (self.reader()?, &self.draft_to_change(key)?.object);
        let (attribute, text) = (&object.structure.attributes[at], value.print());
        let text = if object.structure.unique_key.contains(&attribute.origin) { text.trim() } else { &text };
        if attribute.ty.admits(&value) && value.text().is_none() {
            return Ok(value.clone());
        }
        let (id, mut ty) = (attribute.id.clone(), attribute.ty);
        if type_for(repository, object, at, text)? != ty {
            let mut object = object.clone();
            ty = self.write(
                |other| other.key == key,
                |transaction| {
                    object.structure.attributes[at].ty = type_for(transaction, &object, at, text)?;
                    transaction.define(&object.path, object.structure).map(|object| object.structure.attributes[at].ty)
                },
            )?;
        }
        ty.parse(text).map(Cell::into_owned).ok_or_else(|| {
            Raised::Argument.fault(format!("{id} must be {}, and {} is not", ty.expectation(), quoted(text)))
        })
    }

    /// For building an update, which names only states that are committed. Gives the transaction if that has changes.
    pub fn step_aside(&mut self) -> Outcome<(&'r Repository, Option<&mut Transaction<'r>>)> {
        let repository = self.settled()?;
        match std::mem::replace(&mut self.hold, Hold::Nothing) {
            Hold::Own(transaction)
                if transaction.is_idle().map_err(fatal)? && self.nested.is_empty() && self.updates.is_empty() =>
            {
                transaction.commit().map_err(fatal)?
            }
            Hold::Snapshot | Hold::Nothing => {}
            held => self.hold = held,
        }
        self.drafts.clear();
        Ok((repository, self.hold.transaction()))
    }

    /// At the end of a program that no exception has stopped.
    pub fn conclude(&mut self) -> Outcome<()> {
        self.end_all_nested()?;
        if self.hold.transaction().is_some() {
            let repository = self.settled()?;
            for folder in &self.folders {
                if repository.objects_within(folder)?.is_empty() {
                    self.report.warn(format!("the folder {folder} is not kept, since nothing is in it"));
                }
            }
        }
        Ok(())
    }

    pub fn warn_once(&mut self, text: &str) {
        if !self.report.remarks.iter().any(|remark| matches!(remark, Remark::Warning(said) if said == text)) {
            self.report.warn(text.to_owned());
        }
    }

    pub fn into_remarks(self) -> Vec<Remark> {
        self.report.remarks
    }

    /// Judges what the script did as one revision.
    pub fn finish(
        mut self,
        name: String,
        ending: Ending,
        seal: impl FnOnce(&Transaction, &Report) -> Result<()>,
    ) -> Result<Report> {
        let Hold::Own(mut transaction) = self.hold else { return Ok(self.report) };
        let (user, action) =
            ((self.open)()?.1.name, if self.updates.is_empty() { Action::Script } else { Action::Apply });
        let comment =
            Vec::from_iter([name].into_iter().chain(self.updates.iter().map(|update| update.comment.clone())))
                .join(": ");
        let signer = self.updates.first().and_then(|update| update.signer.clone());
        self.report.close(&mut transaction, &Note { signer, ..Note::new(&user, action, Some(comment)) })?;
        for update in &self.updates {
            update.record(&transaction, &self.report)?;
            transaction.log_attempt(
                &Trial { user: &user, file: update.file.as_ref(), digest: Some(&update.digest), run: None }
                    .done(&self.report),
            )?;
        }
        seal(&transaction, &self.report)?;
        self.report.end(transaction, ending)
    }
}

impl<'r> Hold<'_, 'r> {
    fn transaction(&mut self) -> Option<&mut Transaction<'r>> {
        match self {
            Self::Own(transaction) => Some(transaction),
            Self::Lent(transaction) => Some(transaction),
            _ => None,
        }
    }
}
