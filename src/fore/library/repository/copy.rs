//! An object as a script has read it: what a descriptor knows, and what `Edit` changes until `Save`.

use std::cell::{RefCell, RefMut};
use std::rc::Rc;

use crate::fore::library::call::{Call, state};
use crate::fore::value::fault::{Class as Raised, Outcome};
use crate::fore::value::{Cells, Value};
use crate::model::path::ObjectPath;
use crate::model::structure::{Class, Structure};
use crate::store::numbering::{class_id, folder_key};
use crate::store::{Object, Repository};

/// A fact dimension's elements. An element's number is its place here, and one that is removed leaves a gap.
#[derive(Default)]
pub struct Elements {
    pub all: Vec<Option<Element>>,
    /// The numbers of those that are there, by row.
    pub rows: Vec<usize>,
    /// By the primary key as text. It is dropped when a key changes.
    pub by_key: Option<std::collections::HashMap<String, usize>>,
    pub next_key: i64,
}

pub struct Element {
    /// By attribute. Those past its end are null.
    pub cells: Cells,
    pub owner: Option<usize>,
}

pub struct Copy {
    /// None for the root folder.
    pub path: Option<ObjectPath>,
    /// What it is to be called.
    pub id: String,
    /// None for a folder, and for an object that has not been saved yet.
    pub stored: Option<Object>,
    pub structure: Structure,
    pub may_edit: bool,
    /// A series database's metadictionaries or a cube's fact dimension, which are saved with it.
    pub parts: Vec<Held>,
    pub elements: Option<Elements>,
}

#[derive(Clone)]
pub struct Held(pub Rc<RefCell<Copy>>);

pub fn path_of(descriptor: &Value) -> Outcome<ObjectPath> {
    state::<Held>(descriptor)?
        .get()?
        .path
        .clone()
        .ok_or_else(|| Raised::Argument.fault("the root folder cannot be used here"))
}

impl Held {
    pub fn new(path: Option<ObjectPath>, stored: Option<Object>, structure: Structure) -> Self {
        let id = path.as_ref().map(|path| path.id().to_owned()).unwrap_or_default();
        Self(Rc::new(RefCell::new(Copy {
            path,
            id,
            stored,
            structure,
            may_edit: false,
            parts: Vec::new(),
            elements: None,
        })))
    }

    pub fn read(repository: &Repository, path: Option<ObjectPath>) -> Outcome<Self> {
        let stored = path.as_ref().map(|path| repository.object_at(path)).transpose()?.flatten();
        let structure =
            stored.as_ref().map_or(Structure::new(Class::Folder, Vec::new()), |object| object.structure.clone());
        Ok(Self::new(stored.as_ref().map(|object| object.path.clone()).or(path), stored, structure))
    }

    pub fn get(&self) -> Outcome<RefMut<'_, Copy>> {
        self.0.try_borrow_mut().map_err(|_| Raised::Plain.fault("the object cannot be used while it is in use"))
    }

    pub fn to_change(&self) -> Outcome<RefMut<'_, Copy>> {
        match self.get()? {
            copy if copy.may_edit => Ok(copy),
            copy => {
                Raised::Plain.raise(format!("{} is open only to read; Edit gives a copy that can be changed", copy.id))
            }
        }
    }

    /// The key by which its rows are reached.
    pub fn object_key(&self) -> Outcome<i64> {
        let copy = self.get()?;
        copy.stored
            .as_ref()
            .map(|object| object.key)
            .ok_or_else(|| Raised::Plain.fault(format!("{} has not been saved yet", copy.id)))
    }

    /// The part at `path`, which is read once.
    pub fn part(
        &self,
        repository: &Repository,
        path: ObjectPath,
        otherwise: impl FnOnce() -> Structure,
    ) -> Outcome<Self> {
        let mut owner = self.get()?;
        if let Some(known) =
            owner.parts.iter().find(|part| part.get().is_ok_and(|part| part.path.as_ref() == Some(&path)))
        {
            return Ok(known.clone());
        }
        let stored = repository.object_at(&path)?;
        let part = Self::new(Some(path), stored.clone(), stored.map_or_else(otherwise, |object| object.structure));
        part.get()?.may_edit = owner.may_edit;
        owner.parts.push(part.clone());
        Ok(part)
    }

    pub fn descriptor(self) -> Value {
        Value::native(&["IMetabaseObjectDescriptor"], self)
    }

    /// With every interface that its class has.
    pub fn bound(self) -> Outcome<Value> {
        let class = self.get()?.structure.class;
        let types: &[&str] = match class {
            Class::Dictionary => &["IRdsDictionary", "IDimensionModel", "IMetabaseObject"],
            Class::Dimension => &["ICustomDimension", "IDimensionModel", "IMetabaseObject"],
            Class::Metadictionary => &["IMetaDictionary", "IMetabaseObject"],
            Class::SeriesDatabase => &["IRubricator", "IMetabaseObject"],
            Class::Cube => &["IStandardCube", "ICalculatedCube", "IMetabaseObject"],
            Class::Unit => &["IModule", "IMetabaseObject"],
            Class::Assembly => &["IForeNETAssembly", "IMetabaseObject"],
            _ => &["IMetabaseObject"],
        };
        Ok(Value::native(types, self))
    }
}

impl Copy {
    /// -1 until it is saved.
    pub fn key(&self) -> Outcome<i32> {
        match &self.stored {
            Some(object) => super::cells::key(object.key),
            None if self.structure.class == Class::Folder => Ok(folder_key(self.path.as_ref())),
            None => Ok(-1),
        }
    }

    pub fn class_id(&self) -> i32 {
        class_id(&self.structure)
    }
}

pub fn held(call: &Call) -> Outcome<Held> {
    call.handle()
}

/// Does `work` with the copy that the call's object holds.
pub fn with<T>(call: &Call, work: impl FnOnce(&Copy) -> T) -> Outcome<T> {
    Ok(work(&*held(call)?.get()?))
}

pub fn change<T>(call: &Call, work: impl FnOnce(&mut Copy) -> T) -> Outcome<T> {
    Ok(work(&mut *held(call)?.to_change()?))
}

pub fn descriptor_at(call: &mut Call, path: Option<ObjectPath>) -> Outcome<Value> {
    Ok(Held::read(call.workspace().reader()?, path)?.descriptor())
}

/// Every object and folder, with the folders that the script has made.
pub fn all_paths(call: &mut Call) -> Outcome<Vec<ObjectPath>> {
    let mut paths = call.workspace().reader()?.paths()?;
    paths.extend(Vec::from_iter(call.workspace().folders.iter().filter(|folder| !paths.contains(folder)).cloned()));
    Ok(paths)
}

pub fn child_path(parent: Option<&ObjectPath>, id: &str) -> Outcome<ObjectPath> {
    if id.contains('/') {
        return Raised::Argument.raise("an id cannot hold a /");
    }
    Ok(parent.map_or_else(|| ObjectPath::parse(id), |parent| parent.child(id))?)
}
