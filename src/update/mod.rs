//! Updates: what one holds, how it is built, and how it is applied.

pub mod apply;
mod archive;
pub mod attempt;
pub mod build;
pub mod files;
pub mod manifest;
pub mod origin;
pub mod pefx;
pub mod platform;
pub mod recipe;
pub mod undo;

use self::origin::{Binding, Origin};
use crate::model::driver::Driver;
use crate::model::settings::Unit;
use jiff::Timestamp;
use jiff::civil::Date;

use crate::access::keys::Signer;
use crate::access::scope::Scope;
use crate::change::lineage::{Lineage, Mark};
use crate::change::{BatchMode, Match, Rename};
use crate::model::checksum::Checksum;
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::structure::Structure;

named_enum! {
    /// What of an object an update carries.
    Part {
        DataMetadata = "data-metadata",
        Data = "data",
        Metadata = "metadata",
    }
}

#[derive(Clone, Copy)]
pub struct NodeOptions {
    pub part: Part,
    pub mode: BatchMode,
    pub update_sequence: bool,
    pub matched: Match,
}

#[derive(Clone)]
pub struct Update {
    pub created: Option<String>,
    pub comment: Option<String>,
    pub signer: Option<Signer>,
    pub scope: Scope,
    /// Of an update that the platform made.
    pub origin: Option<Origin>,
    /// In the order in which they are applied.
    pub nodes: Vec<Node>,
}

#[derive(Clone)]
pub enum Node {
    Object(Box<ObjectNode>),
    Sql(SqlStep),
    Fore(ForeStep),
    Remove(ObjectPath),
    /// Only in an update that the platform made.
    Unsupported(Box<Unsupported>),
}

#[derive(Clone)]
pub struct Unsupported {
    pub path: ObjectPath,
    pub class: String,
    pub kind: Lacking,
}

#[derive(Clone)]
pub enum Lacking {
    /// As the foreign object that it can be kept as, or with the reason why it cannot.
    Object(Result<Box<ObjectNode>, String>),
    /// Something to do, such as the platform's SQL.
    Step,
    /// A node that has nothing but an object's rights.
    Rights,
}

#[derive(Clone)]
pub struct ObjectNode {
    pub path: ObjectPath,
    /// The paths that it has had in the source, the latest first.
    pub former: Vec<ObjectPath>,
    pub options: NodeOptions,
    /// Always there, since it also says how to read the rows.
    pub structure: Structure,
    pub lineage: Option<Lineage>,
    /// In the order in which they happened.
    pub renames: Vec<Rename>,
    /// A dated dictionary's rows speak only of the time from this date on.
    pub as_of: Option<Date>,
    /// Its file has only some of the rows and columns, so what it lacks is not removed.
    pub is_excerpt: bool,
    pub rows: Option<Rows>,
    /// Only in an update that the platform made.
    pub binding: Option<Binding>,
}

#[derive(Clone)]
pub struct Rows {
    pub entry: String,
    pub checksum: Checksum,
    pub count: u64,
    pub largest_id: i64,
    /// For a delta: the states that it can be applied on. It holds every row that changed since the first.
    pub since: Option<Vec<Mark>>,
    /// The source's hierarchy was sound.
    pub verified: bool,
}

impl Update {
    pub fn created_at(&self) -> Option<Timestamp> {
        self.created.as_ref()?.parse().ok()
    }

    pub fn repeated_path(&self) -> Option<&ObjectPath> {
        let mut paths = std::collections::HashSet::new();
        self.objects().map(|node| &node.path).find(|path| !paths.insert(path.folded()))
    }

    /// Whether it delivers or removes the object.
    pub fn names(&self, path: &ObjectPath) -> bool {
        self.nodes.iter().any(|node| match node {
            Node::Object(node) => node.path == *path,
            Node::Remove(removed) => removed.holds(path),
            _ => false,
        })
    }

    pub fn object_at(&self, path: &ObjectPath) -> Option<&ObjectNode> {
        self.objects().find(|node| node.path == *path)
    }

    pub fn row_count(&self) -> u64 {
        self.objects().filter_map(|node| node.rows.as_ref()).fold(0, |sum, rows| sum.saturating_add(rows.count))
    }

    pub fn objects(&self) -> impl Iterator<Item = &ObjectNode> {
        self.nodes.iter().filter_map(|node| if let Node::Object(object) = node { Some(&**object) } else { None })
    }
}

impl ObjectNode {
    pub fn new(path: ObjectPath, structure: Structure, options: NodeOptions) -> Self {
        Self {
            path,
            former: Vec::new(),
            options,
            structure,
            lineage: None,
            renames: Vec::new(),
            as_of: None,
            is_excerpt: false,
            rows: None,
            binding: None,
        }
    }

    /// An update with only the data still has a structure, to read the rows by.
    pub fn brings_structure(&self) -> bool {
        self.options.part != Part::Data || !self.structure.class.has_rows()
    }

    /// A table with a key is always matched by code, unless it comes as a delta of format 1.
    pub fn matched(&self, asked: Option<Match>) -> Match {
        if self.structure.is_keyed_table() && !self.is_delta() {
            Match::Code
        } else {
            asked.unwrap_or(self.options.matched)
        }
    }

    pub fn is_delta(&self) -> bool {
        self.rows.as_ref().is_some_and(|rows| rows.since.is_some())
    }
}

impl Node {
    pub fn unsupported(&self) -> Option<&Unsupported> {
        if let Self::Unsupported(node) = self { Some(node) } else { None }
    }
}

impl std::fmt::Display for Unsupported {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        let rights = if matches!(self.kind, Lacking::Rights) { "the rights of " } else { "" };
        write!(f, "{rights}{} ({})", self.path, self.class)
    }
}

#[derive(Clone)]
pub struct SqlStep {
    pub text: String,
    /// The only engine that it runs on.
    pub only_for: Option<Driver>,
}

#[derive(Clone)]
pub struct ForeStep {
    /// The name of its file, for messages.
    pub name: String,
    pub unit: Unit,
}
