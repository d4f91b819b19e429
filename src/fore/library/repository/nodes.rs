//! The tree of an update's nodes.

use crate::model::label::Label;
use std::cell::RefCell;
use std::rc::{Rc, Weak};

use super::copy::{descriptor_at, path_of};
use crate::change::BatchMode;
use crate::change::Match;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::library::lists::array;
use crate::fore::value::Value;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::fore::value::memory::Charge;
use crate::model::limits::NESTING;
use crate::model::path::ObjectPath;
use crate::update::{NodeOptions, Part};

/// In the order of `MetabaseUpdateNodeType`.
#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    Folder,
    Object,
    Sql,
    Removal,
    DataObject,
    Comment,
}

const KINDS: [(Kind, &[&str]); 6] = [
    (Kind::Folder, &["IMetabaseUpdateFolderNode"]),
    (Kind::Object, &["IMetabaseUpdateObjectNode"]),
    (Kind::Sql, &["IMetabaseUpdateSqlNode"]),
    (Kind::Removal, &["IMetabaseUpdateDeleteObjectNode"]),
    (Kind::DataObject, &["IMetabaseUpdateDataObjectNode"]),
    (Kind::Comment, &["IMetabaseUpdateNode"]),
];
const MODES: [(i32, BatchMode); 5] = [
    (-1, BatchMode::Sync),
    (0, BatchMode::Override),
    (1, BatchMode::InsertOnly),
    (2, BatchMode::UpdateOnly),
    (3, BatchMode::UpdateInsert),
];
const PARTS: [(i32, Part); 3] = [(1, Part::Metadata), (4, Part::Data), (5, Part::DataMetadata)];
const METHODS: [(i32, Part); 3] = [(0, Part::Metadata), (1, Part::Data), (2, Part::DataMetadata)];
const SECURITY: i32 = 2;

pub struct Node {
    pub kind: Kind,
    pub label: String,
    pub is_enabled: bool,
    pub path: Option<ObjectPath>,
    pub options: NodeOptions,
    pub sql: String,
    /// Its place in the update that it was loaded from.
    pub loaded: Option<usize>,
    pub children: Vec<Shared>,
    parent: Weak<RefCell<Node>>,
    _charge: Charge,
}

#[derive(Clone)]
pub struct Shared(pub Rc<RefCell<Node>>);

impl Shared {
    pub fn new(kind: Kind) -> Self {
        let options = NodeOptions {
            part: Part::DataMetadata,
            mode: BatchMode::Sync,
            update_sequence: false,
            matched: Match::Key,
        };
        let options = NodeOptions { part: if kind == Kind::Object { Part::Metadata } else { options.part }, ..options };
        let (label, path, sql, loaded, children, parent) = Default::default();
        Self(Rc::new(RefCell::new(Node {
            kind,
            label,
            is_enabled: true,
            path,
            options,
            sql,
            loaded,
            children,
            parent,
            _charge: Charge::of(size_of::<Node>()),
        })))
    }

    pub fn add(&self, kind: Kind) -> Self {
        let child = Self::new(kind);
        child.0.borrow_mut().parent = Rc::downgrade(&self.0);
        self.0.borrow_mut().children.push(child.clone());
        child
    }

    pub fn value(&self) -> Value {
        Value::native(KINDS[self.0.borrow().kind as usize].1, self.clone())
    }

    /// All under it that are no folders, in order.
    pub fn leaves(&self, with_disabled: bool) -> Vec<Self> {
        match &*self.0.borrow() {
            node if !node.is_enabled && !with_disabled => Vec::new(),
            node if node.kind == Kind::Folder => {
                node.children.iter().flat_map(|child| child.leaves(with_disabled)).collect()
            }
            _ => vec![self.clone()],
        }
    }
}

fn node<T>(call: &Call, work: impl FnOnce(&mut Node) -> T) -> Outcome<T> {
    Ok(work(&mut call.handle::<Shared>()?.0.borrow_mut()))
}

fn children(call: &mut Call) -> Outcome<Rc<Array>> {
    array(node(call, |node| node.children.clone())?.iter().map(Shared::value))
}

fn number<T: PartialEq>(table: &[(i32, T)], meant: T) -> i32 {
    table.iter().find(|known| known.1 == meant).map_or(0, |known| known.0)
}

fn meant<T: Copy>(table: &[(i32, T)], number: i32) -> Outcome<T> {
    table
        .iter()
        .find(|known| known.0 == number)
        .map(|known| known.1)
        .ok_or_else(|| Class::Argument.fault(format!("pputil's updates have no option {number} here")))
}

/// For what a loaded update's rows were made for.
fn rebuild<T>(call: &Call, work: impl FnOnce(&mut Node) -> T) -> Outcome<T> {
    node(call, |node| node.loaded.is_none().then(|| work(node)))?
        .ok_or_else(|| Class::Plain.fault("that cannot be changed in an update that was loaded"))
}

fn set_part(call: &Call, part: Part) -> Outcome<()> {
    if node(call, |node| node.options.part == part)? { Ok(()) } else { rebuild(call, |node| node.options.part = part) }
}

fn object(call: &mut Call) -> Outcome<Option<Value>> {
    let (path, repository) = (node(call, |node| node.path.clone())?, call.workspace().reader()?);
    let present = path.map(|path| repository.try_resolve(&format!("/{path}"))).transpose()?.flatten();
    present.map(|path| descriptor_at(call, Some(path))).transpose()
}

fn add(call: &Call) -> Outcome<Value> {
    let own = call.handle::<Shared>()?;
    if std::iter::successors(Some(own.0.clone()), |node| node.borrow().parent.upgrade()).count() > NESTING {
        return Class::Plain.raise(format!("an update's folders are nested deeper than the limit of {NESTING}"));
    }
    Ok(own.add(KINDS[place(call.int(1), KINDS.len())?].0).value())
}

macro_rules! of_object {
    () => {
        members! { call;
            /// A folder stands for all that is in it. In a loaded update it is this repository's object, or Null.
            "Property Object: IMetabaseObjectDescriptor" => object(call)?, set path_of(&call.arguments[1]).and_then(|path| rebuild(call, |node| node.path = Some(path)))?;
            "Property ObjectId: String" => node(call, |node| node.path.as_ref().map(|path| path.id().to_owned()))?.unwrap_or_default();
            "Property ObjectName: String" => {
                let (path, repository) = (node(call, |node| node.path.clone())?, call.workspace().reader()?);
                let stored = path.as_ref().map(|path| repository.object_at(path)).transpose()?.flatten();
                stored.as_ref().and_then(|stored| stored.structure.label_text(Label::Name)).or(path.as_ref().map(ObjectPath::id)).unwrap_or_default().to_owned()
            };
        }
    };
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IMetabaseUpdateNode" {
        /// A comment node's goes into the update's comment. The others are not saved.
        "Property Label: String" => node(call, |node| node.label.clone())?, set node(call, |node| node.label = call.string(1))?;
        /// With False it is neither saved nor applied.
        "Property Enabled: Boolean" => node(call, |node| node.is_enabled)?, set node(call, |node| node.is_enabled = call.flag(1))?;
        "Property NodeType: MetabaseUpdateNodeType" => node(call, |node| node.kind as i32)?;
        "Property ParentNode: IMetabaseUpdateFolderNode" => node(call, |node| node.parent.upgrade())?.map(|parent| Shared(parent).value());
    }
    /// A saved update keeps the nodes in order, without their folders.
    "Interface IMetabaseUpdateFolderNode: IMetabaseUpdateNode" + (list!("IMetabaseUpdateNode", children)) {
        /// Cast the new node to the interface of its type.
        "Function Add(NodeType: MetabaseUpdateNodeType): IMetabaseUpdateNode" => add(call)?;
        "Sub Remove(Index: Integer)" => node(call, |node| place(call.int(1), node.children.len()).map(|at| drop(node.children.remove(at))))??;
        /// Null where no node has the object with that key.
        "Function FindObject(Key: Integer): IMetabaseUpdateObjectNode" => {
            let wanted = call.workspace().reader()?.object_by_key(call.int(1).into())?.map(|object| object.path);
            let is_meant = |node: &Node| wanted.is_some() && node.path == wanted && node.kind != Kind::Removal;
            call.handle::<Shared>()?.leaves(true).iter().find(|leaf| is_meant(&leaf.0.borrow())).map(Shared::value)
        };
    }
    "Interface IMetabaseUpdateObjectNode: IMetabaseUpdateNode" + (of_object!()) {
        /// Objects have no security descriptors here, so that flag adds nothing.
        "Property UpdatePart: MetabaseObjectUpdatePart" => node(call, |node| number(&PARTS, node.options.part))?, set set_part(call, meant(&PARTS, call.int(1) & !SECURITY)?)?;
    }
    "Interface IMetabaseUpdateDataObjectNode: IMetabaseUpdateObjectNode" {
        /// Another name for `UpdatePart`: the one that is set last counts.
        "Property Method: MetabaseUpdateMethod" => node(call, |node| number(&METHODS, node.options.part))?, set set_part(call, meant(&METHODS, call.int(1))?)?;
        "Property BatchMode: ObjectUpdateDataBatchMode" => node(call, |node| number(&MODES, node.options.mode))?,
            set meant(&MODES, call.int(1)).and_then(|mode| node(call, |node| node.options.mode = mode))?;
        "Property UpdateRdsSequence: Boolean" => node(call, |node| node.options.update_sequence)?, set node(call, |node| node.options.update_sequence = call.flag(1))?;
    }
    "Interface IMetabaseUpdateDeleteObjectNode: IMetabaseUpdateNode" + (of_object!()) {}
    "Interface IMetabaseUpdateSqlNode: IMetabaseUpdateNode" {
        "Property Sql: String" => node(call, |node| node.sql.clone())?, set rebuild(call, |node| node.sql = call.string(1))?;
    }
    "Enum MetabaseUpdateNodeType Folder, Object, Sql, DeleteObject, DataObject, Comment" {}
    /// `Default` is the batch mode `sync`.
    "Enum ObjectUpdateDataBatchMode Default = -1, Override, InsertOnly, UpdateOnly, UpdateInsert" {}
    "Enum MetabaseObjectUpdatePart None, Metadata, SecurityDescriptor, MetadataSD, Data, DataMetadata, DataMetadataSD = 7" {}
    "Enum MetabaseUpdateMethod MetadataOnly, DataOnly, All" {}
    "Enum MetabaseObjectUpdateBoundType None, ByKey, ById, Inherit" {}
};
