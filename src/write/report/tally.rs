//! Fills a report's counts from the journal.

use anyhow::Result;

use super::{Counts, Effect, Projection, Report, Side, Spool, View, each_change_of_content};
use crate::model::structure::{Class, Structure};
use crate::model::value::Type;
use crate::store::{Object, Repository, Transaction};

impl Report {
    /// Reads the counts of the open revision from the journal, so that they are what was really done.
    pub fn tally(&mut self, transaction: &Transaction) -> Result<()> {
        for effect in transaction.effects(transaction.open_revision())? {
            let Some(layout) = effect.layout() else { continue };
            let is_idle_part = layout.class == Class::Metadictionary && effect.counts.total() == 0;
            let entry = self.entry(&effect.path, layout.class.has_rows() && !is_idle_part);
            entry.path = effect.path.clone();
            entry.has_rows |= effect.counts.total() > 0;
            if entry.is_counted {
                continue;
            }
            entry.structure = effect.describe();
            // The application's table is only no longer managed.
            if layout.is_adopted() && effect.after.is_none() {
                continue;
            }
            entry.counts = transaction.net_counts(&effect)?;
            self.warn_of_lost_types(&effect);
            match effect.before.as_ref().zip(transaction.object_by_key(effect.object)?) {
                Some((before, object)) if self.by_content && layout.is_keyless_table() && effect.counts.updated > 0 => {
                    self.tally_content(transaction, &effect, before, &object)?
                }
                _ => self.changes.iter_mut().try_for_each(|changes| changes.add_effect(transaction, &effect))?,
            }
        }
        self.count_conflicts();
        Ok(())
    }

    pub fn count_conflicts(&mut self) {
        let counts: Vec<_> = self.conflicts.counts().map(|(path, count)| (path.clone(), count)).collect();
        for (path, count) in counts {
            let entry = self.entry(&path, true);
            (entry.conflicts, entry.has_rows) = (count, true);
        }
    }

    fn tally_content(
        &mut self,
        repository: &Repository,
        effect: &Effect,
        before: &Structure,
        object: &Object,
    ) -> Result<()> {
        let (layout, mut counts, mut earlier) = (object.structure.union(before), Counts::default(), Spool::default());
        repository.each_row_at(object, effect.first_step - 1, &layout, |id, row| earlier.push(id, Some(row)))?;
        let now = Spool::of(Projection::new(&object.structure, &layout).over(repository.scan(object)?)?)?;
        let (before, after) =
            (Side { rows: &earlier, structure: before }, Side { rows: &now, structure: &object.structure });
        each_change_of_content(&layout, before, after, |id, before, after| {
            counts.note(before, after);
            self.changes
                .iter_mut()
                .try_for_each(|changes| changes.add_change(View::new(&effect.path, &layout), id, before, after))
        })?;
        let entry = self.entry(&effect.path, true);
        entry.counts = counts;
        entry.structure.extend((counts.total() == 0).then(|| "rows reordered".to_owned()));
        Ok(())
    }

    /// One mistyped value is enough for this, and it changes what conditions and constraints mean.
    fn warn_of_lost_types(&mut self, effect: &Effect) {
        let Some((before, after)) = effect.before.as_ref().zip(effect.after.as_ref()).filter(|_| !self.is_undo) else {
            return;
        };
        for new in after.attributes.iter().filter(|new| new.ty == Type::Text && !new.declared) {
            if let Some(old) = before.attribute(&new.origin).filter(|old| old.ty != Type::Text) {
                self.warn(format!(
                    "{} of {} changes from {} to text, and then compares as text; if a value was mistyped, `pputil undo` takes it back",
                    new.id, effect.path, old.ty.name()
                ));
            }
        }
    }
}
