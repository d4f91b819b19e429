//! Judges foreign keys, and references between objects, on the final state of a revision.
//! Nothing cascades, so no row that pputil does not manage is deleted or changed.

mod incoming;
mod outgoing;
mod uses;

use crate::store::Repository;
use crate::store::engine::ForeignKey;
use anyhow::{Result, bail};

pub(super) use self::outgoing::missing;
pub use self::uses::Use;
use super::Transaction;
use crate::model::error::Violation;

impl Repository {
    /// Of every table. An object's is named as the object is, however it is stored.
    pub(super) fn foreign_keys(&self) -> Result<Vec<ForeignKey>> {
        let mut keys = self.engine.foreign_keys()?;
        if !keys.is_empty() && self.engine.embedded().is_none() {
            for object in self.objects_with_rows()?.iter().filter(|object| !object.structure.is_adopted()) {
                let (stored, ends) = (
                    self.engine.stored_name(object.sql_name()),
                    keys.iter_mut().flat_map(|key| [&mut key.child, &mut key.parent]),
                );
                ends.filter(|table| **table == stored).for_each(|table| object.sql_name().clone_into(table));
            }
        }
        Ok(keys)
    }
}

impl Transaction<'_> {
    pub(super) fn judge_references(&mut self) -> Result<()> {
        self.engine.finish_removals()?;
        let (keys, referrers) = (self.foreign_keys()?, self.referrers()?);
        if keys.is_empty() && referrers.is_empty() {
            return Ok(());
        }
        self.catch_up_with_references()?;
        for effect in self.effects(self.revision)? {
            let Some(object) = self.object_by_key(effect.object)? else {
                let user =
                    effect.before.as_ref().map(|before| self.user_of(&effect.path, before)).transpose()?.flatten();
                match user {
                    Some(user) if self.object_at(&effect.path)?.is_none() => {
                        let (object, problem) =
                            (effect.path.to_string(), format!("it would go, and {user} refers to it"));
                        bail!(Violation { object, row: 0, element: String::new(), problem });
                    }
                    _ => continue,
                }
            };
            if !object.class().has_rows() {
                continue;
            }
            if let Some(used) = self.uses(&object, &effect, incoming::Stage::Final)?.into_iter().next() {
                bail!(used.violation(&object));
            }
            self.judge_outgoing(&object, &effect, &keys)?;
        }
        Ok(())
    }

    /// An adopted table at either end of a reference is judged by its mirror.
    pub fn catch_up_with_references(&mut self) -> Result<()> {
        for referrer in self.referrers()? {
            for (_, path) in referrer.structure.references() {
                let Some(target) = self.object_at(path)? else { continue };
                if self.has_changed(referrer.key) || self.has_changed(target.key) {
                    self.catch_up(target)?;
                    self.catch_up(referrer.clone())?;
                }
            }
        }
        Ok(())
    }
}
