//! Judges foreign keys, and references between objects, on the final state of a revision.
//! SQLite's own enforcement stays off: it would judge each statement, and its cascades would reach the application's rows.

mod incoming;
mod outgoing;
mod uses;
mod watch;

use anyhow::{Result, bail};

pub(super) use self::outgoing::missing;
pub use self::uses::Use;
use super::Transaction;
use crate::model::error::Violation;

impl Transaction<'_> {
    pub(super) fn judge_references(&mut self) -> Result<()> {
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
