//! The three-way merge of structures.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::outline::REFERENCE;
use crate::model::settings::{self, Settings};
use crate::model::structure::Class;
use crate::model::structure::Role;
use crate::model::structure::{Attribute, Structure};
use crate::model::text::free_name;
use crate::model::text::same_name;
use crate::model::value::Type;

/// A part of the structure that both sides changed.
pub struct Dispute {
    pub subject: String,
    pub base: Option<String>,
    pub target: Option<String>,
    pub source: Option<String>,
}

pub struct Merge<'a> {
    pub base: Option<&'a Structure>,
    pub source: &'a Structure,
    pub target: &'a Structure,
    /// The target is to equal the source, so what it changed alone is in dispute too.
    pub strict: bool,
    /// Undo takes types back; an update only ever widens them.
    pub may_narrow: bool,
}

/// Gives `source`'s attributes the origins of the target's namesakes, where they came about separately.
pub fn align(source: &Structure, target: &Structure) -> Structure {
    let mut aligned = source.clone();
    for attribute in aligned.attributes.iter_mut().filter(|attribute| target.position(&attribute.origin).is_none()) {
        let is_namesake =
            |other: &&Attribute| same_name(&other.id, &attribute.id) && source.position(&other.origin).is_none();
        if let Some(namesake) = target.attributes.iter().find(is_namesake) {
            aligned
                .unique_key
                .iter_mut()
                .filter(|origin| **origin == attribute.origin)
                .for_each(|origin| origin.clone_from(&namesake.origin));
            attribute.origin.clone_from(&namesake.origin);
        }
    }
    aligned
}

/// Where each side's unique key is an attribute that the other lacks, the source has renamed it.
pub fn align_key(source: &Structure, target: &Structure) -> Structure {
    let mut aligned = align(source, target);
    if aligned.unique_key.len() == target.unique_key.len() {
        for (at, origin) in aligned.unique_columns().into_iter().zip(&target.unique_key) {
            let own = aligned.attributes[at].origin.clone();
            if target.position(&own).is_none() && aligned.position(origin).is_none() {
                aligned.unique_key.iter_mut().filter(|part| **part == own).for_each(|part| part.clone_from(origin));
                aligned.attributes[at].origin.clone_from(origin);
            }
        }
    }
    aligned
}

/// `source` with the names, origins and key of an adopted table, as far as it has those columns. Only names count.
pub fn fit_to(source: &Structure, table: &Structure) -> Structure {
    let mut fitted = source.clone();
    for attribute in &mut fitted.attributes {
        let by_name = [attribute.id.as_str(), attribute.header()].into_iter().find_map(|name| table.by_id(name));
        let own = if attribute.role == Some(Role::Key) { table.role(Role::Key) } else { by_name };
        match own.map(|at| &table.attributes[at]) {
            Some(own) => (attribute.id, attribute.origin) = (own.id.clone(), own.origin.clone()),
            None => attribute.origin = free_name(&attribute.origin, |origin| table.position(origin).is_some()),
        }
    }
    let own_key = source.unique_columns().into_iter().map(|at| fitted.attributes[at].origin.clone()).collect();
    let has_key = table.unique_key.iter().all(|origin| fitted.position(origin).is_some());
    Structure {
        unique_key: if has_key && !table.unique_key.is_empty() { table.unique_key.clone() } else { own_key },
        ..fitted
    }
}

/// Says whether the source wins.
pub type Decide<'a> = &'a mut dyn FnMut(Dispute) -> Result<bool>;

impl Merge<'_> {
    /// `holds_own_values` says whether the target changed values of an attribute that the source removes.
    pub fn run(&self, holds_own_values: impl Fn(&str) -> bool, decide: Decide) -> Result<Structure> {
        let mut merged =
            Structure { adopted: self.target.adopted.clone(), ..Structure::new(self.source.class, Vec::new()) };
        let added = self.source.attributes.iter().filter(|attribute| self.target.position(&attribute.origin).is_none());
        for known in self.target.attributes.iter().chain(added) {
            merged.attributes.extend(self.attribute(known, &holds_own_values, decide)?);
        }
        if merged.attributes.iter().all(|attribute| self.source.position(&attribute.origin).is_some()) {
            merged.attributes.sort_by_key(|attribute| self.source.position(&attribute.origin));
        }
        let keys = (self.base.map(|base| &base.unique_key), &self.source.unique_key, &self.target.unique_key);
        merged.unique_key.clone_from(self.pick("unique key", keys, |key| Some(key.join(", ")), decide)?);
        merged.constraints = self.entries("constraint", |structure| structure.constraints.clone(), decide)?;
        let settings = self.entries("setting", |structure| structure.settings.entries(), decide)?;
        merged.settings = Settings::from_entries(&settings)?;
        merged.labels = self.entries("label", |structure| structure.labels.clone(), decide)?;
        merged.descent.clone_from(&self.side_of_descent(&merged).descent);
        Ok(merged)
    }

    /// A foreign object's entries go with the digest that won. For the rest it is no cause to stop, and files have none.
    fn side_of_descent(&self, merged: &Structure) -> &Structure {
        let (source, target) = (self.source, self.target);
        let source_wins = if source.class == Class::Foreign && source.settings != target.settings {
            merged.settings == source.settings
        } else {
            let is_unchanged = !self.strict && self.base.is_some_and(|base| base.descent == source.descent);
            !is_unchanged && (source.descent.is_some() || self.may_narrow)
        };
        if source_wins { source } else { target }
    }

    fn pick<T: PartialEq>(
        &self,
        subject: &str,
        (base, source, target): (Option<T>, T, T),
        show: impl Fn(&T) -> Option<String>,
        decide: Decide,
    ) -> Result<T> {
        if source == target || base.as_ref() == Some(&target) {
            return Ok(source);
        }
        if base.as_ref() == Some(&source) && !self.strict {
            return Ok(target);
        }
        let base = base.as_ref().and_then(&show);
        let dispute = Dispute { subject: subject.to_owned(), base, target: show(&target), source: show(&source) };
        Ok(if decide(dispute)? { source } else { target })
    }

    fn entries(
        &self,
        kind: &str,
        of: fn(&Structure) -> BTreeMap<String, String>,
        decide: Decide,
    ) -> Result<BTreeMap<String, String>> {
        let (base, source, target) = (self.base.map(of).unwrap_or_default(), of(self.source), of(self.target));
        let ids: BTreeSet<&String> = source.keys().chain(target.keys()).collect();
        let mut merged = BTreeMap::new();
        for id in ids {
            let sides = (Some(base.get(id)), source.get(id), target.get(id));
            let text =
                self.pick(&format!("{kind} {id}"), sides, |text| text.map(|text| settings::shown(id, text)), decide)?;
            merged.extend(text.map(|text| (id.clone(), text.clone())));
        }
        Ok(merged)
    }

    fn attribute(
        &self,
        known: &Attribute,
        holds_own_values: impl Fn(&str) -> bool,
        decide: Decide,
    ) -> Result<Option<Attribute>> {
        let subject = format!("attribute {}", known.id);
        let base = self.base.and_then(|base| base.attribute(&known.origin));
        let (source, target) = (self.source.attribute(&known.origin), self.target.attribute(&known.origin));
        let (Some(source), Some(target)) = (source, target) else {
            // Values of the target's own count as a change of the attribute.
            let state = |attribute: Option<&Attribute>, own: bool| {
                attribute.map(|attribute| format!("{}{}", attribute.id, if own { ", with changed values" } else { "" }))
            };
            let own = base.is_some() && target.is_some() && holds_own_values(&known.origin);
            let stays = self.pick(
                &subject,
                (Some(state(base, false)), state(source, false), state(target, own)),
                Clone::clone,
                decide,
            )?;
            return Ok(stays.map(|_| known.clone()));
        };
        let sides = (base.map(|base| base.id.as_str()), source.id.as_str(), target.id.as_str());
        let id = if base.is_none() && same_name(sides.1, sides.2) {
            sides.1
        } else {
            self.pick(&subject, sides, |id| Some((*id).to_owned()), decide)?
        };
        let roles = (Some(base.and_then(|base| base.role)), source.role, target.role);
        let role = self.pick(&format!("role of {id}"), roles, |role| role.map(|role| role.to_string()), decide)?;
        let references =
            (Some(base.and_then(|base| base.refers_to.as_ref())), source.refers_to.as_ref(), target.refers_to.as_ref());
        let refers_to =
            self.pick(&format!("{REFERENCE} {id}"), references, |path| path.map(ToString::to_string), decide)?.cloned();
        // What only describes the attribute is not worth stopping for: a change of the source's wins.
        let newest = |same: fn(&Attribute, &Attribute) -> bool| {
            if !self.strict && base.is_some_and(|base| same(base, source)) { target } else { source }
        };
        Ok(Some(Attribute {
            id: id.to_owned(),
            origin: known.origin.clone(),
            ty: self.merged_type(base.map(|base| base.ty), source.ty, target.ty),
            declared: newest(|a, b| a.declared == b.declared).declared,
            required: newest(|a, b| a.required == b.required).required,
            role,
            refers_to,
            column: newest(|a, b| a.column == b.column).column.clone(),
        }))
    }

    fn merged_type(&self, base: Option<Type>, source: Type, target: Type) -> Type {
        let only_printing_differs = source.is_real() && target.is_real();
        match base {
            Some(base) if base == target && (self.may_narrow || only_printing_differs) => source,
            Some(base) if base == source && only_printing_differs => target,
            _ => source.wider(target),
        }
    }
}
