//! Finds the rows that still use what a revision takes away.

use crate::store::engine::ForeignKey;
use crate::store::engine::Shape;
use anyhow::Result;

use super::uses::{Fate, Referred, Relation, Use, loss};
use crate::model::id_set::IdSet;
use crate::model::path::ObjectPath;
use crate::model::row::Row;
use crate::model::row::RowBuf;
use crate::model::structure::{Class, Role, Structure};
use crate::store::history::Effect;
use crate::store::{Object, Repository, Transaction};
use crate::system::spool::Spool;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Stage {
    /// Only removals count, and mirrors have not been written back.
    Early,
    Final,
}

impl Repository {
    /// A table or object that refers to the one at `path`, and would be broken without it.
    pub fn user_of(&self, path: &ObjectPath, structure: &Structure) -> Result<Option<String>> {
        let name = if structure.class == Class::Metadictionary { path.id() } else { path.as_str() };
        let is_on_it =
            |key: &ForeignKey| key.parent.eq_ignore_ascii_case(name) && !key.child.eq_ignore_ascii_case(name);
        let by_key = self
            .foreign_keys()?
            .into_iter()
            .find(is_on_it)
            .filter(|_| structure.class.has_rows() && !structure.is_adopted());
        let refers =
            |other: &Object| other.path != *path && other.structure.references().any(|(_, target)| target == path);
        Ok(by_key.map(|key| key.child).or(self
            .referrers()?
            .into_iter()
            .find(refers)
            .map(|other| other.path.to_string())))
    }
}

impl Transaction<'_> {
    /// The rows that the open revision has removed from the object, and that other rows use.
    pub fn removed_in_use(&mut self, object: &Object, effect: &Effect) -> Result<Vec<Use>> {
        let uses = self.uses(object, effect, Stage::Early)?;
        if let Some(touched) = self.touched.get_mut(&object.key) {
            touched.unused = touched.removed.clone();
            uses.iter().for_each(|used| touched.unused.remove(used.id));
        }
        Ok(uses)
    }

    /// The rows whose `KEY` other rows refer to, among `ids`.
    pub fn keys_in_use(&self, object: &Object, ids: impl Iterator<Item = i64>) -> Result<Vec<Use>> {
        let key = object.structure.role(Role::Key);
        let mut relations = self.relations(object, None, Stage::Final)?;
        relations.retain(|relation| {
            relation.columns.iter().any(|column| matches!(column.1, Referred::Attribute(at) if Some(at) == key))
        });
        let (mut lookup, mut lost) = (self.lookup(object)?, Spool::default());
        for id in ids.filter(|_| !relations.is_empty()) {
            let Some(row) = lookup.row(id)? else { continue };
            for (at, relation) in relations.iter().enumerate() {
                let values = relation.values(&object.structure, row.row(), Row::trusted(&[]));
                values.map_or(Ok(()), |values| {
                    lost.push(id, Some(loss(at, &object.structure, row.row(), Fate::Moved, values.row()).row()))
                })?;
            }
        }
        self.find_uses(object, &relations, &lost)
    }

    /// The rows of an adopted table that other rows refer to by these earlier places.
    pub(in crate::store) fn places_in_use(&self, object: &Object, old_places: &[(i64, RowBuf)]) -> Result<Vec<Use>> {
        let (relations, structure) =
            (self.relations(object, Some(&self.shape(object)?), Stage::Final)?, &object.structure);
        let (mut lookup, mut lost) = (self.lookup(object)?, Spool::default());
        for (id, old_place) in old_places {
            let (row, place) =
                (lookup.row(*id)?.unwrap_or_default(), self.place_of(object.key, *id)?.unwrap_or_default());
            for (at, relation) in relations.iter().enumerate() {
                let [old, new] = [old_place, &place].map(|place| relation.values(structure, row.row(), place.row()));
                if let Some(old) = old.filter(|old| Some(old) != new.as_ref()) {
                    lost.push(*id, Some(loss(at, structure, row.row(), Fate::Changed, old.row()).row()))?;
                }
            }
        }
        self.find_uses(object, &relations, &lost)
    }

    pub(super) fn uses(&self, object: &Object, effect: &Effect, stage: Stage) -> Result<Vec<Use>> {
        let Some(touched) = self.touched.get(&object.key).filter(|_| effect.counts.updated + effect.counts.deleted > 0)
        else {
            return Ok(Vec::new());
        };
        let shape = object.structure.is_adopted().then(|| self.shape(object)).transpose()?;
        let (relations, layout, mut lost) =
            (self.relations(object, shape.as_ref(), stage)?, &object.structure, Spool::default());
        if relations.is_empty() {
            return Ok(Vec::new());
        }
        let moved: IdSet =
            self.moves(self.revision, object.key)?.iter().flat_map(|made| [made.from, made.to]).collect();
        let mut note = |id: i64, before: Option<Row>, after: Option<Row>| {
            let Some(before) =
                before.filter(|row| layout.past_version(*row).is_none() && (after.is_none() || stage == Stage::Final))
            else {
                return Ok(());
            };
            let place =
                shape.as_ref().map(|_| self.place_of(object.key, id)).transpose()?.flatten().unwrap_or_default();
            let old_place = touched.old_places.get(&id).unwrap_or(&place);
            let fate = if after.is_none() {
                Fate::Removed
            } else if moved.contains(id) {
                Fate::Moved
            } else {
                Fate::Changed
            };
            for (at, relation) in relations
                .iter()
                .enumerate()
                .filter(|(_, relation)| !(relation.is_settled && touched.unused.contains(id) && after.is_none()))
            {
                let Some(values) = relation.values(layout, before, old_place.row()) else { continue };
                let is_kept =
                    after.and_then(|row| relation.values(layout, row, place.row())).is_some_and(|now| now == values);
                if !is_kept || (fate == Fate::Moved && after.is_some_and(|row| layout.code(row) != layout.code(before)))
                {
                    lost.push(id, Some(loss(at, layout, before, fate, values.row()).row()))?;
                }
            }
            Ok(())
        };
        self.each_change(effect.span(), layout, &mut note)?;
        self.find_uses(object, &relations, &lost)
    }

    fn relations(&self, object: &Object, shape: Option<&Shape>, stage: Stage) -> Result<Vec<Relation>> {
        let (mut relations, adopted, structure) = (Vec::new(), self.adopted_objects()?, &object.structure);
        for key in self.foreign_keys()?.iter().filter(|key| key.parent.eq_ignore_ascii_case(object.sql_name())) {
            let written = adopted
                .iter()
                .find(|child| child.sql_name().eq_ignore_ascii_case(&key.child) && self.has_changed(child.key));
            let mirrored = written
                .filter(|_| stage == Stage::Early)
                .map(|child| anyhow::Ok((child, self.shape(child)?)))
                .transpose()?;
            let column = |(own, referred): (&String, &String)| {
                let is_link =
                    shape.and_then(|shape| shape.field(referred)).is_some_and(|(_, field)| field.link.is_some());
                let attribute = structure.by_id(referred).map(Referred::Attribute);
                let place = shape.and_then(|shape| shape.place.iter().position(|column| column.is(referred)));
                let how = match &mirrored {
                    Some((child, shape)) => match shape.field(own)? {
                        (at, field) if field.link.as_ref().is_some_and(|link| link.parent.key == object.key) => {
                            Referred::Code(child.structure.attributes[at].ty)
                        }
                        _ => attribute?,
                    },
                    None => attribute.filter(|_| !is_link).or(place.map(Referred::Place))?,
                };
                Some((own.clone(), how, self.engine.collation(&key.parent, referred)))
            };
            let columns: Option<Vec<_>> = key.columns.iter().zip(&key.parent_columns).map(column).collect();
            let table = mirrored.as_ref().map_or(key.child.clone(), |(child, _)| child.table_name());
            let columns = columns.filter(|columns| !columns.is_empty());
            let is_settled = written.is_none() && !self.is_changed_table(&key.child)?;
            relations.extend(columns.map(|columns| Relation { table, shown: key.child.clone(), columns, is_settled }));
        }
        for child in self.referrers()?.iter().filter(|_| !structure.unique_key.is_empty()) {
            for (at, _) in child.structure.references().filter(|(_, target)| **target == object.path) {
                let attribute = &child.structure.attributes[at];
                let columns = vec![(attribute.id.clone(), Referred::Code(attribute.ty), None)];
                relations.push(Relation {
                    table: child.table_name(),
                    shown: child.path.to_string(),
                    columns,
                    is_settled: false,
                });
            }
        }
        Ok(relations)
    }

    fn is_changed_table(&self, table: &str) -> Result<bool> {
        let Ok(path) = ObjectPath::parse(table) else { return Ok(false) };
        Ok(self.key_at(&path)?.is_some_and(|key| self.has_changed(key)))
    }
}
