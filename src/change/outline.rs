//! How two structures differ: in words, and part by part.

use crate::model::settings::TEXT;
use std::collections::BTreeSet;

use crate::model::structure::{Attribute, Class, Structure};

/// How `after` differs from `before`, a line a difference.
pub fn describe(before: Option<&Structure>, after: Option<&Structure>) -> Vec<String> {
    let (before, after) = match (before, after) {
        (Some(before), Some(after)) => (before, after),
        (None, Some(part)) | (Some(part), None) if part.class == Class::Metadictionary => return Vec::new(),
        (None, Some(after)) if after.is_adopted() => return vec!["table adopted".to_owned()],
        (Some(before), None) if before.is_adopted() => return vec!["no longer managed; the table stays".to_owned()],
        (None, Some(after)) => return vec![format!("new {}", class_in_words(after))],
        (Some(before), None) => return vec![format!("{} removed", class_in_words(before))],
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
        if old.refers_to != new.refers_to {
            let target = new.refers_to.as_ref().map_or("nothing".to_owned(), ToString::to_string);
            lines.push(format!("attribute {} now refers to {target}", new.id));
        }
        if let Some(role) = new.role.filter(|_| old.role != new.role) {
            lines.push(format!("attribute {} takes the role {role}", new.id));
        }
    }
    let removed = before.attributes.iter().filter(|old| after.position(&old.origin).is_none());
    lines.extend(removed.map(|old| format!("attribute {} removed", old.id)));
    if before.unique_key != after.unique_key {
        lines.push(format!("unique key is now ({})", after.key_ids()));
    }
    for (kind, old, new) in [
        ("constraint", &before.constraints, &after.constraints),
        ("setting", &before.settings.shown_entries(), &after.settings.shown_entries()),
        ("label", &before.labels, &after.labels),
    ] {
        lines.extend(new.iter().filter(|(id, text)| old.get(*id) != Some(text)).map(|(id, text)| {
            if after.class == Class::Unit && id == TEXT {
                "text changed".to_owned()
            } else if after.class == Class::Foreign && kind == "setting" {
                "content changed".to_owned()
            } else {
                format!("{kind} {id} set: {text}")
            }
        }));
        lines.extend(old.keys().filter(|id| !new.contains_key(*id)).map(|id| format!("{kind} {id} removed")));
    }
    if lines.is_empty() && before != after {
        let is_descent = before.descent != after.descent && before.attributes == after.attributes;
        lines.push(
            if is_descent { "the platform's description of it changed" } else { "attribute settings changed" }
                .to_owned(),
        );
    }
    lines
}

fn class_in_words(structure: &Structure) -> String {
    match structure.foreign_class() {
        Some(class) => format!("foreign {class}"),
        None => structure.class.to_string(),
    }
}

/// A part that only one of two structures has, or that they have differently.
pub struct Difference {
    pub subject: String,
    pub before: Option<String>,
    pub after: Option<String>,
}

pub const REFERENCE: &str = "reference of";

/// What conflicts and differences call an object as a whole.
pub const WHOLE: &str = "the object";

pub fn differences(before: Option<&Structure>, after: Option<&Structure>) -> Vec<Difference> {
    let mut found = Vec::new();
    let mut compare = |subject: String, [before, after]: [Option<String>; 2]| {
        found.extend((before != after).then_some(Difference { subject, before, after }));
    };
    let Some((old, new)) = before.zip(after).filter(|(old, new)| old.is_same_kind(new)) else {
        compare(WHOLE.to_owned(), [before, after].map(|structure| structure.map(Structure::kind)));
        return found;
    };
    for known in
        old.attributes.iter().chain(new.attributes.iter().filter(|known| old.position(&known.origin).is_none()))
    {
        let sides = [old, new].map(|structure| structure.attribute(&known.origin).map(attribute_in_words));
        compare(format!("attribute {}", known.id), sides);
        let targets =
            [old, new].map(|structure| Some(structure.attribute(&known.origin)?.refers_to.as_ref()?.to_string()));
        compare(format!("{REFERENCE} {}", known.id), targets);
    }
    if old.unique_key != new.unique_key {
        compare("unique key".to_owned(), [old, new].map(|side| Some(side.key_ids()).filter(|ids| !ids.is_empty())));
    }
    for (kind, sides) in [
        ("constraint", [old, new].map(|structure| structure.constraints.clone())),
        ("setting", [old, new].map(|structure| structure.settings.shown_entries())),
        ("label", [old, new].map(|structure| structure.labels.clone())),
    ] {
        for id in BTreeSet::from_iter(sides.iter().flat_map(|entries| entries.keys())) {
            compare(format!("{kind} {id}"), sides.each_ref().map(|entries| entries.get(id).cloned()));
        }
    }
    found
}

fn attribute_in_words(attribute: &Attribute) -> String {
    let role = attribute.role.map(|role| format!(", the {role}")).unwrap_or_default();
    format!("{} ({}{role})", attribute.id, attribute.ty.name())
}
