//! An object, and what its table is called.

use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::model::structure::Structure;

#[derive(Clone, Debug)]
pub struct Object {
    pub key: i64,
    pub path: ObjectPath,
    pub structure: Structure,
}

impl Object {
    pub fn class(&self) -> Class {
        self.structure.class
    }

    /// What users' SQL calls it. Metadictionaries have the platform's names, without the folders above them.
    pub fn sql_name(&self) -> &str {
        match &self.structure.adopted {
            Some(table) => table,
            None if self.class() == Class::Metadictionary => self.path.id(),
            None => self.path.as_str(),
        }
    }

    /// Where pputil keeps its rows: for an adopted table, in a mirror.
    pub fn table_name(&self) -> String {
        if self.structure.is_adopted() { format!("{MIRROR}{}", self.key) } else { self.sql_name().to_owned() }
    }
}

pub const MIRROR: &str = "_pp_mirror_";
