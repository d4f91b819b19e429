//! The numbers by which the platform's clients and scripts know an object's class, and a folder.

use crate::model::path::ObjectPath;
use crate::model::structure::{Class, Structure};
use crate::system::digest::sha256;

/// The members of `MetabaseObjectClass`.
const CLASS_IDS: [(i32, Class); 13] = [
    (0, Class::Folder),
    (513, Class::Database),
    (769, Class::Table),
    (770, Class::Query),
    (1281, Class::Cube),
    (1537, Class::Unit),
    (1539, Class::Assembly),
    (2822, Class::SeriesDatabase),
    (3076, Class::Metadictionary),
    (4354, Class::Dictionary),
    (4353, Class::Folder),
    (1282, Class::Cube),
    (1028, Class::Dimension),
];
const PROCEDURE: i32 = 3842;

pub fn class_with_id(id: i32) -> Option<Class> {
    CLASS_IDS.iter().find(|known| known.0 == id).map(|known| known.1)
}

/// -1 for a rule.
pub fn class_id(structure: &Structure) -> i32 {
    if let Some(class) = structure.foreign_class() {
        return class.0.cast_signed();
    }
    let usual = CLASS_IDS.iter().find(|known| known.1 == structure.class).map_or(-1, |known| known.0);
    if structure.settings.query().is_some_and(|query| query.is_procedure) { PROCEDURE } else { usual }
}

/// A folder is not stored, so its key is made of its path. The root's is 0.
pub fn folder_key(path: Option<&ObjectPath>) -> i32 {
    const FIRST: i32 = 1 << 30;
    path.map_or(0, |path| FIRST + i32::from_str_radix(&sha256(path.folded().as_bytes())[..7], 16).unwrap_or(0))
}
