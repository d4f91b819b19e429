//! Makes the nodes of an update, and writes their rows.

use crate::system::spool::Spool;
use std::collections::HashMap;
use std::path::PathBuf;

use anyhow::{Context, Result, bail};

use crate::change::BatchMode;
use crate::change::lineage::Mark;
use crate::change::{Match, Rename};
use crate::model::error::{conflict, failed, usage};
use crate::model::path::ObjectPath;
use crate::model::row::RowBuf;
use crate::model::stream::Cursor;
use crate::model::structure::Class;
use crate::model::structure::Structure;
use crate::model::text::quoted;
use crate::series::database::Meta;
use crate::store::deliveries::State;
use crate::store::history::Span;
use crate::store::{Object, Repository};
use crate::update::files::Loaded;
use crate::update::pefx::{Package, PackageWriter};
use crate::update::recipe::{FileEntry, Import, Objects, Since};
use crate::update::{NodeOptions, ObjectNode, Part, Rows, Update};
use crate::write::report::Remark;

pub struct Builder {
    pub writer: PackageWriter,
    pub earlier: HashMap<PathBuf, Update>,
    pub remarks: Vec<Remark>,
}

impl Builder {
    /// `paths` are those of all the recipe's items, and `at` is this one's place.
    pub fn stored_nodes(
        &mut self,
        repository: &Repository,
        item: &Objects,
        paths: &[Option<ObjectPath>],
        at: usize,
    ) -> Result<Vec<ObjectNode>> {
        let (Some(path), mut nodes) = (&paths[at], Vec::new()) else { return Ok(Vec::new()) };
        if item.since.is_some() && (item.options.mode == BatchMode::Override || item.options.matched == Match::Code) {
            let other = if item.options.matched == Match::Code { "matched by code" } else { "override" };
            bail!(usage(format!("a delta cannot be {other}, which needs every row")).hint("leave out --since"));
        }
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
                let (lineage, former) = (repository.lineage(object.key)?, repository.former_paths(&object)?);
                let node = self.node(repository, object, item.options, item.since.as_ref())?;
                nodes.push(ObjectNode { lineage, former, ..node });
            }
        }
        with_renames(nodes, path, &item.renames)
    }

    pub fn file_nodes(&mut self, loaded: &Loaded, entry: &FileEntry) -> Result<Vec<ObjectNode>> {
        let Some(rows) = &entry.rows else {
            let node = ObjectNode::new(entry.path.clone(), entry.structure.clone(), entry.options);
            return Ok(vec![ObjectNode { former: entry.former.clone(), ..node }]);
        };
        let as_of = if let Import::Dictionary { options, .. } = &rows.import { options.as_of } else { None };
        let (mut nodes, revisions) = (Vec::new(), Meta::Revisions.path_in(&entry.path).ok());
        for object in loaded.objects(entry)? {
            // The target makes its own revision, and this one has the day of the build.
            let is_revisions = revisions.as_ref() == Some(&object.path);
            let options =
                NodeOptions { part: if is_revisions { Part::Metadata } else { entry.options.part }, ..entry.options };
            let former = if object.path == entry.path { entry.former.clone() } else { Vec::new() };
            nodes.push(ObjectNode {
                former,
                as_of,
                is_excerpt: entry.is_excerpt,
                ..self.node(&loaded.repository, object, options, None)?
            });
        }
        let nodes = with_renames(nodes, &entry.path, &entry.renames).with_context(|| entry.place.clone())?;
        self.warn_of_idle_renames(&loaded.repository, entry)?;
        Ok(nodes)
    }

    fn warn_of_idle_renames(&mut self, repository: &Repository, entry: &FileEntry) -> Result<()> {
        let Some(object) = repository.object_at(&entry.path)?.filter(|_| !entry.renames.is_empty()) else {
            return Ok(());
        };
        let mut lookup = repository.lookup(&object)?;
        for (at, rename) in entry.renames.iter().enumerate() {
            let goes_on = entry.renames[at + 1..].iter().any(|later| later.from == rename.to);
            if !goes_on && lookup.id_of(&object.structure.parse_code(&rename.to))?.is_none() {
                let (from, to) = (quoted(&rename.from), quoted(&rename.to));
                self.remarks
                    .push(Remark::Warning(format!("{}: {from} is renamed to {to}, which the file lacks", entry.place)));
            }
        }
        Ok(())
    }

    fn node(
        &mut self,
        repository: &Repository,
        object: Object,
        mut options: NodeOptions,
        since: Option<&Since>,
    ) -> Result<ObjectNode> {
        if object.structure.is_local() {
            options.part = Part::Metadata;
        }
        if object.structure.is_keyed_table() {
            options.matched = Match::Code;
        }
        object.structure.descent.iter().try_for_each(|descent| self.writer.add_kept(repository, descent))?;
        let has_rows = object.class().has_rows() && options.part != Part::Metadata;
        let since = since.filter(|_| options.matched == Match::Key);
        let rows = has_rows.then(|| self.rows(repository, &object, since)).transpose()?;
        Ok(ObjectNode {
            rows,
            ..ObjectNode::new(object.path, Structure { adopted: None, ..object.structure }, options)
        })
    }

    fn rows(&mut self, repository: &Repository, object: &Object, since: Option<&Since>) -> Result<Rows> {
        let width = object.structure.width();
        repository.require_table(object)?;
        let start = since.map(|since| self.start(repository, object, since)).transpose()?.flatten();
        let rows = match start {
            None => self.writer.add_rows(repository.scan(object)?, width)?,
            Some(start) => {
                let changed = repository.earlier_rows(Span::since(object.key, start.step), &object.structure)?;
                let rows = self.writer.add_rows(present_rows(repository, object, &changed)?, width)?;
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
        Ok(Rows {
            largest_id: repository.largest_id(object)?.unwrap_or(0),
            verified: self.verify(repository, object)?,
            ..rows
        })
    }

    /// None where the object is newer than the start, and so travels whole.
    fn start(&mut self, repository: &Repository, object: &Object, since: &Since) -> Result<Option<State>> {
        let whole = "build a full update instead";
        let state = match since {
            Since::Revision(number) => {
                repository.state_at_revision(object.key, repository.revision(*number)?.number)?
            }
            Since::Update(file) => {
                if !self.earlier.contains_key(file) {
                    self.earlier.insert(file.clone(), Package::outline(file)?);
                }
                let (earlier, former) = (&self.earlier[file], repository.former_paths(object)?);
                let own = repository.states(object.key)?;
                let was_it = |node: &&ObjectNode| {
                    former.contains(&node.path)
                        && node
                            .lineage
                            .as_ref()
                            .is_some_and(|lineage| own.iter().any(|state| state.head == lineage.head))
                };
                let Some(node) = earlier
                    .objects()
                    .find(was_it)
                    .or(earlier.object_at(&object.path))
                    .filter(|node| node.rows.is_some())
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
    fn verify(&mut self, repository: &Repository, object: &Object) -> Result<bool> {
        let mut first = None;
        if repository.is_unverified(object)? {
            repository.audit_rows(object, &mut |violation| {
                first.get_or_insert(violation);
                Ok(())
            })?;
        }
        self.remarks.extend(first.iter().map(|violation| {
            Remark::Warning(format!(
                "{violation}; a target may refuse this update, and `repo check` lists all such rows"
            ))
        }));
        Ok(first.is_none())
    }
}

fn with_renames(mut nodes: Vec<ObjectNode>, path: &ObjectPath, renames: &[Rename]) -> Result<Vec<ObjectNode>> {
    match nodes.iter_mut().find(|node| node.path == *path && !node.structure.unique_key.is_empty()) {
        Some(node) => node.renames = renames.to_vec(),
        None if renames.is_empty() => {}
        None => bail!("<Rename> is for a dictionary or table with a unique key, and {path} is none"),
    }
    Ok(nodes)
}

/// The object's rows as they are now, at the ids that `changed` has.
fn present_rows<'a>(repository: &'a Repository, object: &Object, changed: &'a Spool) -> Result<Cursor<'a>> {
    let mut lookup = repository.lookup(object)?;
    lookup.expect(|| changed.cursor()?.ids())?;
    let mut changed = changed.cursor()?;
    Cursor::new(move |block| {
        while let Some(id) = changed.id().filter(|_| !block.is_full()) {
            block.push(id, lookup.row(id)?.as_ref().map(RowBuf::row));
            changed.advance()?;
        }
        Ok(())
    })
}
