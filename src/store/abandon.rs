//! Takes all of pputil's own out of an application's database.

use anyhow::{Result, bail};

use super::{Object, Repository};
use crate::model::error::failed;

impl Repository {
    /// Gives the objects whose tables stay.
    pub fn abandon(&self) -> Result<Vec<Object>> {
        let _transaction = self.begin()?;
        if !self.is_guest()? {
            let what = if self.location.file().is_some() { "file" } else { "database" };
            bail!(
                failed(format!("pputil made this {what}, and only an adopted database can be abandoned"))
                    .hint(format!("to be rid of it, remove the {what}"))
            );
        }
        let objects = self.objects_with_rows()?;
        let relied_on = objects.iter().filter(|object| self.relying_on_code(object).is_ok_and(|child| child.is_some()));
        self.engine.leave(&Vec::from_iter(relied_on))?;
        Ok(objects)
    }
}
