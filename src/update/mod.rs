//! Updates: what one holds, how it is built, and how it is applied.

pub mod apply;
pub mod build;
pub mod manifest;
pub mod pefx;
mod platform;

use crate::access::keys::Signer;
use crate::change::BatchMode;
use crate::change::lineage::{Lineage, Mark};
use crate::model::named_enum;
use crate::model::path::ObjectPath;
use crate::model::structure::Structure;
use crate::system::digest::Checksum;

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
}

pub struct Update {
    pub created: Option<String>,
    pub comment: Option<String>,
    pub signer: Option<Signer>,
    /// In the order in which they are applied.
    pub nodes: Vec<Node>,
}

pub enum Node {
    Object(Box<ObjectNode>),
    Sql(String),
    Remove(ObjectPath),
    /// Only in an update that the platform made.
    Unsupported {
        path: ObjectPath,
        class: String,
    },
}

pub struct ObjectNode {
    pub path: ObjectPath,
    pub options: NodeOptions,
    /// Always there, since it also says how to read the rows.
    pub structure: Structure,
    pub lineage: Option<Lineage>,
    pub rows: Option<Rows>,
}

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
    pub fn row_count(&self) -> u64 {
        self.objects().filter_map(|node| node.rows.as_ref()).fold(0, |sum, rows| sum.saturating_add(rows.count))
    }

    pub fn objects(&self) -> impl Iterator<Item = &ObjectNode> {
        self.nodes.iter().filter_map(|node| if let Node::Object(object) = node { Some(&**object) } else { None })
    }
}

impl ObjectNode {
    pub fn is_delta(&self) -> bool {
        self.rows.as_ref().is_some_and(|rows| rows.since.is_some())
    }
}

impl Node {
    pub fn unsupported(&self) -> Option<String> {
        if let Self::Unsupported { path, class } = self { Some(format!("{path} ({class})")) } else { None }
    }
}
