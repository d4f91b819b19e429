//! The three-way merge of structures, and a description of how two differ.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::Result;

use super::OnConflict;
use crate::model::settings::Settings;
use crate::model::structure::{Attribute, Class, Structure};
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
    pub choice: OnConflict,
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

impl Merge<'_> {
    /// `holds_own_values` says whether the target changed values of an attribute that the source removes.
    pub fn run(&self, holds_own_values: impl Fn(&str) -> bool) -> Result<(Structure, Vec<Dispute>)> {
        let mut disputes = Vec::new();
        let mut merged = Structure::new(self.source.class, Vec::new());
        let added = self.source.attributes.iter().filter(|attribute| self.target.position(&attribute.origin).is_none());
        for known in self.target.attributes.iter().chain(added) {
            merged.attributes.extend(self.attribute(known, &holds_own_values, &mut disputes));
        }
        if merged.attributes.iter().all(|attribute| self.source.position(&attribute.origin).is_some()) {
            merged.attributes.sort_by_key(|attribute| self.source.position(&attribute.origin));
        }
        let keys = (self.base.map(|base| &base.unique_key), &self.source.unique_key, &self.target.unique_key);
        merged.unique_key.clone_from(self.pick("unique key", keys, |key| Some(key.join(", ")), &mut disputes));
        merged.constraints = self.entries("constraint", |structure| structure.constraints.clone(), &mut disputes);
        let settings = self.entries("setting", |structure| structure.settings.entries(), &mut disputes);
        merged.settings = Settings::from_entries(&settings)?;
        Ok((merged, disputes))
    }

    fn pick<T: PartialEq>(
        &self,
        subject: &str,
        (base, source, target): (Option<T>, T, T),
        show: impl Fn(&T) -> Option<String>,
        disputes: &mut Vec<Dispute>,
    ) -> T {
        if source == target || base.as_ref() == Some(&target) {
            return source;
        }
        if base.as_ref() == Some(&source) && !self.strict {
            return target;
        }
        let base = base.as_ref().and_then(&show);
        disputes.push(Dispute { subject: subject.to_owned(), base, target: show(&target), source: show(&source) });
        if self.choice == OnConflict::Overwrite { source } else { target }
    }

    fn entries(
        &self,
        kind: &str,
        of: fn(&Structure) -> BTreeMap<String, String>,
        disputes: &mut Vec<Dispute>,
    ) -> BTreeMap<String, String> {
        let (base, source, target) = (self.base.map(of).unwrap_or_default(), of(self.source), of(self.target));
        let ids: BTreeSet<&String> = source.keys().chain(target.keys()).collect();
        let merge = |id: &String| {
            let sides = (Some(base.get(id)), source.get(id), target.get(id));
            Some((id.clone(), self.pick(&format!("{kind} {id}"), sides, |text| text.cloned(), disputes)?.clone()))
        };
        ids.into_iter().filter_map(merge).collect()
    }

    fn attribute(
        &self,
        known: &Attribute,
        holds_own_values: impl Fn(&str) -> bool,
        disputes: &mut Vec<Dispute>,
    ) -> Option<Attribute> {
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
                disputes,
            );
            return stays.map(|_| known.clone());
        };
        let sides = (base.map(|base| base.id.as_str()), source.id.as_str(), target.id.as_str());
        let id = if base.is_none() && same_name(sides.1, sides.2) {
            sides.1
        } else {
            self.pick(&subject, sides, |id| Some((*id).to_owned()), disputes)
        };
        let roles = (Some(base.and_then(|base| base.role)), source.role, target.role);
        let role = self.pick(&format!("role of {id}"), roles, |role| role.map(|role| role.to_string()), disputes);
        // What only describes the attribute is not worth stopping for: a change of the source's wins.
        let newest = |same: fn(&Attribute, &Attribute) -> bool| {
            if !self.strict && base.is_some_and(|base| same(base, source)) { target } else { source }
        };
        Some(Attribute {
            id: id.to_owned(),
            origin: known.origin.clone(),
            ty: self.merged_type(base.map(|base| base.ty), source.ty, target.ty),
            declared: newest(|a, b| a.declared == b.declared).declared,
            required: newest(|a, b| a.required == b.required).required,
            role,
            column: newest(|a, b| a.column == b.column).column.clone(),
        })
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

/// How `after` differs from `before`, a line a difference.
pub fn describe(before: Option<&Structure>, after: Option<&Structure>) -> Vec<String> {
    let (before, after) = match (before, after) {
        (Some(before), Some(after)) => (before, after),
        (None, Some(part)) | (Some(part), None) if part.class == Class::Metadictionary => return Vec::new(),
        (None, Some(after)) => return vec![format!("new {}", after.class)],
        (Some(before), None) => return vec![format!("{} removed", before.class)],
        (None, None) => return Vec::new(),
    };
    let mut lines = Vec::new();
    for new in &after.attributes {
        let Some(old) = before.attribute(&new.origin) else {
            lines.push(format!("attribute {} added ({})", new.id, new.ty.name()));
            continue;
        };
        if old.id != new.id {
            lines.push(format!("attribute {} renamed to {}", old.id, new.id));
        }
        if old.ty.name() != new.ty.name() {
            lines.push(format!("attribute {} changed from {} to {}", new.id, old.ty.name(), new.ty.name()));
        }
        if let Some(role) = new.role.filter(|_| old.role != new.role) {
            lines.push(format!("attribute {} takes the role {role}", new.id));
        }
    }
    let removed = before.attributes.iter().filter(|old| after.position(&old.origin).is_none());
    lines.extend(removed.map(|old| format!("attribute {} removed", old.id)));
    if before.unique_key != after.unique_key {
        let ids: Vec<_> = after.unique_columns().into_iter().map(|at| after.attributes[at].id.as_str()).collect();
        lines.push(format!("unique key is now ({})", ids.join(", ")));
    }
    for (kind, old, new) in [
        ("constraint", &before.constraints, &after.constraints),
        ("setting", &before.settings.entries(), &after.settings.entries()),
    ] {
        lines.extend(
            new.iter()
                .filter(|(id, text)| old.get(*id) != Some(text))
                .map(|(id, text)| format!("{kind} {id} set: {text}")),
        );
        lines.extend(old.keys().filter(|id| !new.contains_key(*id)).map(|id| format!("{kind} {id} removed")));
    }
    if lines.is_empty() && before != after {
        lines.push("attribute settings changed".to_owned());
    }
    lines
}
