//! Builds an update from files, and from one snapshot of a repository.

mod dependencies;
mod nodes;

use std::collections::{HashMap, HashSet};
use std::path::Path;

use anyhow::{Context, Result, bail};
use jiff::Timestamp;

use self::nodes::Builder;
use super::files::Loaded;
use super::pefx::PackageWriter;
use super::recipe::{Item, Recipe};
use super::{Node, Update};
use crate::access::keys::SigningKey;
use crate::model::path::ObjectPath;
use crate::model::structure::Class;
use crate::store;
use crate::store::Repository;
use crate::system;
use crate::write::report::Remark;

pub struct Built {
    pub update: Update,
    pub remarks: Vec<Remark>,
    /// Rows of files that were left out, each with the reason.
    pub skipped: Vec<String>,
}

/// `repository` is needed only where the recipe names its objects.
pub fn build(
    repository: Option<&Repository>,
    recipe: &Recipe,
    key: Option<&SigningKey>,
    output: &Path,
) -> Result<Built> {
    repository
        .map_or_else(|| store::refuse_database_as_output(output), |repository| repository.refuse_as_output(output))?;
    let added = repository.map(|repository| dependencies::settle(repository, recipe)).transpose()?.unwrap_or_default();
    let items: Vec<&Item> = added.iter().chain(&recipe.items).collect();
    let (time, mut loaded) = (build_time()?, Loaded::new()?);
    recipe.scope.refuse_past_expiry(time)?;
    let entries =
        || recipe.items.iter().filter_map(|item| if let Item::File(entry) = item { Some(entry) } else { None });
    entries().try_for_each(|entry| loaded.load(entry))?;
    let is_whole = |path: &ObjectPath| entries().any(|entry| entry.path == *path && !entry.is_excerpt);
    entries().try_for_each(|entry| loaded.refer(entry, is_whole).and_then(|()| loaded.check(entry)))?;

    let remarks = std::mem::take(&mut loaded.remarks);
    let mut builder = Builder { writer: PackageWriter::create(output, time)?, earlier: HashMap::new(), remarks };
    let named = |item: &Item| match (item, repository) {
        (Item::Objects(objects), Some(repository)) => repository.resolve(&objects.name).map(Some),
        _ => Ok(None),
    };
    let paths = items.iter().copied().map(named).collect::<Result<Vec<_>>>()?;
    let (mut nodes, mut databases) = (Vec::new(), HashSet::new());
    for (at, item) in items.into_iter().enumerate() {
        let objects = match (item, repository) {
            (Item::Objects(objects), Some(repository)) => builder.stored_nodes(repository, objects, &paths, at)?,
            // Several files may fill one series database.
            (Item::File(entry), _)
                if entry.structure.class == Class::SeriesDatabase && !databases.insert(entry.path.folded()) =>
            {
                continue;
            }
            (Item::File(entry), _) => builder.file_nodes(&loaded, entry)?,
            (Item::Objects(_), None) => bail!("no repository is named"),
            (Item::Sql(sql), _) => {
                nodes.push(Node::Sql(sql.clone()));
                continue;
            }
            (Item::Fore(step), _) => {
                nodes.push(Node::Fore(step.clone()));
                continue;
            }
            (Item::Remove(path), _) => {
                nodes.push(Node::Remove(path.clone()));
                continue;
            }
        };
        nodes.extend(objects.into_iter().map(|node| Node::Object(Box::new(node))));
    }
    let signer = key.map(|key| key.signer.clone());
    let update = Update {
        created: Some(time.to_string()),
        comment: recipe.comment.clone(),
        scope: recipe.scope.clone(),
        signer,
        origin: None,
        nodes: rules_after_databases(nodes),
    };
    if let Some(path) = update.repeated_path() {
        bail!("the manifest names {path} twice");
    }
    builder.remarks.extend(dependencies::warning(repository, &update)?.map(Remark::Warning));
    builder.writer.finish(&update, key.map(|key| &key.key))?;
    Ok(Built { update, remarks: builder.remarks, skipped: loaded.skipped })
}

/// A rule that the manifest has above its database goes to the end.
fn rules_after_databases(nodes: Vec<Node>) -> Vec<Node> {
    let (mut later, mut is_early) = (HashSet::new(), vec![false; nodes.len()]);
    for (at, node) in nodes.iter().enumerate().rev() {
        if let Node::Object(node) = node {
            is_early[at] = node.path.parent().is_some_and(|owner| later.contains(owner.folded()));
            later.insert(node.path.folded());
        }
    }
    let mut placed: Vec<_> = is_early.into_iter().zip(nodes).collect();
    placed.sort_by_key(|(is_early, _)| *is_early);
    placed.into_iter().map(|(_, node)| node).collect()
}

pub(super) fn build_time() -> Result<Timestamp> {
    let Some(epoch) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|epoch| !epoch.is_empty()) else {
        return Ok(system::now());
    };
    let time = epoch.trim().parse().ok().and_then(|seconds| Timestamp::from_second(seconds).ok());
    time.context("SOURCE_DATE_EPOCH is not a number of seconds since 1970")
}
