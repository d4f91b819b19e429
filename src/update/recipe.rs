//! What an update is to be built from.

use super::ForeStep;
use super::SqlStep;
use std::path::{Path, PathBuf};

use super::NodeOptions;
use crate::access::scope::Scope;
use crate::change::Rename;
use crate::model::path::ObjectPath;
use crate::model::structure::Structure;
use crate::{dictionary, input, series, table};

/// What a delta starts from.
#[derive(Clone)]
pub enum Since {
    Revision(i64),
    Update(PathBuf),
}

impl Since {
    pub fn parse(text: &str, folder: &Path) -> Self {
        text.parse().map_or_else(|_| Self::Update(folder.join(text)), Self::Revision)
    }
}

pub struct Recipe {
    pub items: Vec<Item>,
    pub comment: Option<String>,
    pub scope: Scope,
    /// The repository's objects that those of the items refer to go in too.
    pub with_dependencies: bool,
}

pub enum Item {
    Objects(Objects),
    File(Box<FileEntry>),
    Sql(SqlStep),
    Fore(ForeStep),
    Remove(ObjectPath),
}

/// An object of the repository, or all that is in a folder.
#[derive(Clone)]
pub struct Objects {
    pub name: String,
    pub options: NodeOptions,
    pub since: Option<Since>,
    pub renames: Vec<Rename>,
}

/// An object that the manifest and its files say all about.
pub struct FileEntry {
    /// The manifest and the line, for messages.
    pub place: String,
    pub path: ObjectPath,
    pub options: NodeOptions,
    pub renames: Vec<Rename>,
    pub is_excerpt: bool,
    pub former: Vec<ObjectPath>,
    /// Each attribute with the object whose codes it holds.
    pub references: Vec<(String, ObjectPath)>,
    /// What it is before its file is read. For a query or a rule, that is all.
    pub structure: Structure,
    pub rows: Option<RowsFile>,
}

pub struct RowsFile {
    pub file: PathBuf,
    pub reading: input::Options,
    pub is_strict: bool,
    pub import: Import,
}

pub enum Import {
    /// `periods` are the columns of each version's first and last day, in a file that has every version.
    Dictionary {
        options: dictionary::import::Options,
        periods: Option<[String; 2]>,
    },
    Table(table::Options),
    Series(series::import::Options),
}

impl Recipe {
    pub fn needs_repository(&self) -> bool {
        self.items.iter().any(|item| matches!(item, Item::Objects(_)))
    }
}
