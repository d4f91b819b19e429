//! Builds an update from one snapshot of a repository.

use std::collections::HashMap;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use jiff::Timestamp;

use super::pefx::{Package, PackageWriter};
use super::{Node, NodeOptions, ObjectNode, Part, Rows, Update};
use crate::access::keys::SigningKey;
use crate::change::BatchMode;
use crate::change::lineage::Mark;
use crate::model::error::{conflict, failed, usage};
use crate::model::path::ObjectPath;
use crate::model::row::RowBuf;
use crate::model::stream::Cursor;
use crate::model::structure::Class;
use crate::store::deliveries::State;
use crate::store::history::Span;
use crate::store::{Object, Repository};
use crate::system;

/// What a delta starts from.
#[derive(Clone)]
pub enum Since {
    Revision(i64),
    Update(PathBuf),
}

impl Since {
    pub fn parse(text: &str, folder: &Path) -> Self {
        text.parse().map_or_else(|_| Self::Update(folder.join(text)), Self::Revision)
    }
}

pub enum Item {
    /// An object, or all that is in a folder.
    Objects {
        name: String,
        options: NodeOptions,
        since: Option<Since>,
    },
    Sql(String),
    Remove(ObjectPath),
}

pub struct Recipe {
    pub items: Vec<Item>,
    pub comment: Option<String>,
}

pub struct Built {
    pub update: Update,
    pub warnings: Vec<String>,
}

struct Builder<'a> {
    repository: &'a Repository,
    writer: PackageWriter,
    earlier: HashMap<PathBuf, Update>,
    warnings: Vec<String>,
}

pub fn build(repository: &Repository, recipe: &Recipe, key: Option<&SigningKey>, output: &Path) -> Result<Built> {
    repository.refuse_as_output(output)?;
    repository.settle()?;
    let time = build_time()?;
    let mut builder = Builder {
        repository,
        writer: PackageWriter::create(output, time)?,
        earlier: HashMap::new(),
        warnings: Vec::new(),
    };
    let named =
        |item: &Item| if let Item::Objects { name, .. } = item { repository.resolve(name).map(Some) } else { Ok(None) };
    let paths = recipe.items.iter().map(named).collect::<Result<Vec<_>>>()?;
    let mut nodes = Vec::new();
    for (at, (item, path)) in recipe.items.iter().zip(&paths).enumerate() {
        match (item, path) {
            (Item::Objects { options, since, .. }, Some(path)) => {
                for object in repository.objects_within(path)? {
                    if object.class() == Class::Metadictionary && object.path == *path {
                        bail!(failed(format!("{path} is part of a series database, and travels only with it")));
                    }
                    // An object that is named twice takes the options of the nearest, then the last, mention.
                    let mentions = paths
                        .iter()
                        .enumerate()
                        .filter_map(|(at, path)| Some((at, path.as_ref().filter(|path| path.holds(&object.path))?)));
                    if mentions.max_by_key(|(_, path)| path.folded().len()).is_some_and(|nearest| nearest.0 == at) {
                        nodes.push(Node::Object(Box::new(builder.node(object, *options, since.as_ref())?)));
                    }
                }
            }
            (Item::Sql(sql), _) => nodes.push(Node::Sql(sql.clone())),
            (Item::Remove(path), _) => nodes.push(Node::Remove(path.clone())),
            (Item::Objects { .. }, None) => {}
        }
    }
    let update = Update {
        created: Some(time.to_string()),
        comment: recipe.comment.clone(),
        signer: key.map(|key| key.signer.clone()),
        nodes,
    };
    builder.writer.finish(&update, key.map(|key| &key.key))?;
    Ok(Built { update, warnings: builder.warnings })
}

fn build_time() -> Result<Timestamp> {
    let Some(epoch) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|epoch| !epoch.is_empty()) else {
        return Ok(system::now());
    };
    let time = epoch.trim().parse().ok().and_then(|seconds| Timestamp::from_second(seconds).ok());
    time.context("SOURCE_DATE_EPOCH is not a number of seconds since 1970")
}

impl Builder<'_> {
    fn node(&mut self, object: Object, options: NodeOptions, since: Option<&Since>) -> Result<ObjectNode> {
        if since.is_some() && options.mode == BatchMode::Override {
            bail!(
                usage("a delta cannot be override, which needs every row")
                    .hint("leave out --since, or choose another batch mode")
            );
        }
        let options =
            if object.structure.is_local() { NodeOptions { part: Part::Metadata, ..options } } else { options };
        let has_rows = object.class().has_rows() && options.part != Part::Metadata;
        let rows = has_rows.then(|| self.rows(&object, since)).transpose()?;
        Ok(ObjectNode {
            lineage: self.repository.lineage(object.key)?,
            path: object.path,
            structure: object.structure,
            options,
            rows,
        })
    }

    fn rows(&mut self, object: &Object, since: Option<&Since>) -> Result<Rows> {
        let (repository, width) = (self.repository, object.structure.width());
        repository.require_table(object)?;
        let start = since.map(|since| self.start(object, since)).transpose()?.flatten();
        let rows = match start {
            None => self.writer.add_rows(repository.scan(object)?, width)?,
            Some(start) => {
                let changed = repository.earlier_rows(Span::since(object.key, start.step), &object.structure)?;
                let rows = self.writer.add_rows(present_rows(repository, object, changed.cursor()?)?, width)?;
                // Rows that were changed back are in it too, so it also applies on any state in between.
                let since: Vec<Mark> = repository
                    .states(object.key)?
                    .iter()
                    .filter(|state| state.step >= start.step)
                    .map(|state| state.head)
                    .collect();
                Rows { since: Some(since), ..rows }
            }
        };
        Ok(Rows { largest_id: repository.largest_id(object)?.unwrap_or(0), verified: self.verify(object)?, ..rows })
    }

    /// None where the object is newer than the start, and so travels whole.
    fn start(&mut self, object: &Object, since: &Since) -> Result<Option<State>> {
        let repository = self.repository;
        let whole = "build a full update instead";
        let state = match since {
            Since::Revision(number) => {
                repository.state_at_revision(object.key, repository.revision(*number)?.number)?
            }
            Since::Update(file) => {
                if !self.earlier.contains_key(file) {
                    self.earlier.insert(file.clone(), Package::open(file)?.update);
                }
                let Some(node) =
                    self.earlier[file].objects().find(|node| node.path == object.path && node.rows.is_some())
                else {
                    return Ok(None);
                };
                let head = node.lineage.as_ref().map(|lineage| lineage.head);
                let state = repository.states(object.key)?.into_iter().rfind(|state| Some(state.head) == head);
                let unknown = || {
                    conflict(format!(
                        "{} has a state of {} that this repository never held",
                        file.display(),
                        object.path
                    ))
                    .hint(whole)
                };
                Some(state.ok_or_else(unknown)?)
            }
        };
        let Some(state) = state else { return Ok(None) };
        if !repository.is_reachable(state.step)? {
            bail!(
                failed(format!("the history of {} no longer reaches back to that start: it was pruned, or its triggers were dropped", object.path))
                    .hint(whole)
            );
        }
        Ok(repository.structure_at(state.step)?.map(|_| state))
    }

    /// Whether the object's rules hold. Only another client can have broken them.
    fn verify(&mut self, object: &Object) -> Result<bool> {
        let mut first = None;
        if self.repository.is_unverified(object)? {
            self.repository.audit_rows(object, &mut |violation| {
                first.get_or_insert(violation);
                Ok(())
            })?;
        }
        self.warnings.extend(first.iter().map(|violation| {
            format!("{violation}; a target may refuse this update, and `repo check` lists all such rows")
        }));
        Ok(first.is_none())
    }
}

/// The object's rows as they are now, at the ids that `changed` has.
fn present_rows<'a>(repository: &'a Repository, object: &Object, mut changed: Cursor<'a>) -> Result<Cursor<'a>> {
    let mut lookup = repository.lookup(object)?;
    Cursor::new(move |block| {
        while let Some(id) = changed.id().filter(|_| !block.is_full()) {
            block.push(id, lookup.row(id)?.as_ref().map(RowBuf::row));
            changed.advance()?;
        }
        Ok(())
    })
}
