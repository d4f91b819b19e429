//! The objects that an update's objects refer to.

use anyhow::Result;

use crate::model::path::ObjectPath;
use crate::model::structure::Structure;
use crate::store::{Object, Repository};
use crate::update::Update;
use crate::update::recipe::{Item, Objects, Recipe};

/// By its references, and for an adopted table by its foreign keys to other adopted ones.
fn needs(repository: Option<&Repository>, structure: &Structure, stored: Option<&Object>) -> Result<Vec<ObjectPath>> {
    let mut paths = Vec::from_iter(structure.references().map(|(_, target)| target.clone()));
    if let Some((repository, object)) = repository.zip(stored.filter(|object| object.structure.is_adopted())) {
        let parents = repository.parent_tables(object)?;
        let is_parent = |other: &Object| parents.iter().any(|name| name.eq_ignore_ascii_case(other.sql_name()));
        paths.extend(repository.adopted_objects()?.into_iter().filter(is_parent).map(|parent| parent.path));
    }
    Ok(paths)
}

/// Holds a snapshot in which the edits of the recipe's objects all belong to revisions.
/// Gives an item for each dependency that the recipe asks for, with the options of the item that needs it.
pub fn settle(repository: &Repository, recipe: &Recipe) -> Result<Vec<Item>> {
    let mut packed: Vec<(Object, &Objects)> = Vec::new();
    for item in &recipe.items {
        if let Item::Objects(item) = item {
            packed.extend(
                repository.objects_within(&repository.resolve(&item.name)?)?.into_iter().map(|object| (object, item)),
            );
        }
    }
    let is_in_a_file =
        |path: &ObjectPath| recipe.items.iter().any(|item| matches!(item, Item::File(entry) if entry.path == *path));
    let (mut added, mut next) = (Vec::new(), 0);
    while let Some((object, item)) = packed.get(next).cloned().filter(|_| recipe.with_dependencies) {
        for path in needs(Some(repository), &object.structure, Some(&object))? {
            let is_new = !is_in_a_file(&path) && packed.iter().all(|(known, _)| known.path != path);
            if let Some(needed) = repository.object_at(&path)?.filter(|_| is_new) {
                added.insert(
                    0,
                    Item::Objects(Objects { name: format!("/{path}"), renames: Vec::new(), ..item.clone() }),
                );
                packed.push((needed, item));
            }
        }
        next += 1;
    }
    repository.settle_with(|object| packed.iter().any(|(packed, _)| packed.key == object.key))?;
    Ok(added)
}

/// Names what the update's objects need and it lacks.
pub fn warning(repository: Option<&Repository>, update: &Update) -> Result<Option<String>> {
    let mut lacking = Vec::new();
    for node in update.objects() {
        let stored = repository
            .filter(|_| node.lineage.is_some())
            .map(|repository| repository.object_at(&node.path))
            .transpose()?
            .flatten();
        let needed = needs(repository, &node.structure, stored.as_ref())?
            .into_iter()
            .filter(|path| update.object_at(path).is_none());
        lacking.extend(needed.map(|path| format!("{} refers to {path}", node.path)));
    }
    lacking.dedup();
    let remedy = if repository.is_some() { "; --with-dependencies adds it" } else { "" };
    Ok((!lacking.is_empty())
        .then(|| format!("the update lacks what the target must then have: {}{remedy}", lacking.join(", "))))
}
