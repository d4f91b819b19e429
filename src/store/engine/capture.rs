//! The triggers that note what other clients change in the table of an object of pputil's own.

use super::Column;
use crate::store::Object;
use crate::system::spool::Spool;
use anyhow::Result;

pub struct Watch {
    /// Empty where the table is gone.
    pub columns: Vec<Column>,
    pub has_triggers: bool,
    pub has_notes: bool,
    /// Its triggers or declarations are not what pputil would make now.
    pub is_stale: bool,
}

pub trait Capture {
    /// One for each object.
    fn watches(&self, objects: &[Object]) -> Result<Vec<Watch>>;

    fn watch(&self, object: &Object) -> Result<()>;

    fn unwatch(&self, object: &Object) -> Result<()>;

    /// Mends what is stale. `whole` is the object with the columns that another client has added.
    fn renew(&self, object: &Object, whole: &Object) -> Result<()>;

    /// For a table that another client has made anew.
    fn watch_again(&self, object: &Object) -> Result<()>;

    /// The noted rows as they were, in order of id. An id that was free has none.
    fn noted_rows(&self, object: &Object) -> Result<Spool>;

    fn forget_notes(&self, object: &Object) -> Result<()>;

    /// Drops the mirrors, and whatever else is named after an object's key.
    fn forget_objects(&self) -> Result<()>;
}
