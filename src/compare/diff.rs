//! How another repository, or a full update, differs from this one.

use std::collections::BTreeMap;

use anyhow::{Result, bail};

use super::found::Differences;
use crate::change::structure::{align_key, fit_to};
use crate::matching::Edition;
use crate::matching::by_code::{ByCode, code_columns};
use crate::matching::by_content::Side;
use crate::matching::by_content::each_change_of_content;
use crate::model::error::{failed, usage};
use crate::model::path::{ObjectPath, choose};
use crate::model::projection::Projection;
use crate::model::stream::Visit;
use crate::model::structure::{Class, Role, Structure};
use crate::model::text::quoted;
use crate::series::comparison::{Comparison, Contents};
use crate::series::database::Database;
use crate::store::{Object, Repository};
use crate::system::spool::Spool;
use crate::update::Lacking;
use crate::update::pefx::Package;
use crate::update::{Node, ObjectNode};
use crate::write::details::View;

/// A repository is borrowed whole, since it is read on another thread.
pub enum Other<'a> {
    Repository(&'a mut Repository),
    Update(&'a Package),
}

/// An object of the other side.
enum Theirs<'a> {
    Stored(Box<Object>),
    Node(&'a ObjectNode),
}

impl Theirs<'_> {
    fn structure(&self) -> &Structure {
        match self {
            Self::Stored(object) => &object.structure,
            Self::Node(node) => &node.structure,
        }
    }

    fn node(&self) -> Option<&ObjectNode> {
        if let Self::Node(node) = self { Some(node) } else { None }
    }
}

struct Pair<'a> {
    path: ObjectPath,
    ours: Option<Object>,
    theirs: Option<Theirs<'a>>,
}

/// Of the objects and folders that are named, or else of all. An update speaks only of the objects that it names.
pub fn diff(repository: &Repository, mut other: Other, names: &[String]) -> Result<Differences> {
    let pairs = pairs(repository, &other)?;
    let mut paths: Vec<ObjectPath> =
        pairs.iter().flat_map(|pair| pair.path.ancestors().chain([pair.path.clone()])).collect();
    paths.sort_by(|a, b| a.folded().cmp(b.folded()));
    paths.dedup();
    let resolve = |name: &String| {
        let side = if matches!(other, Other::Update(_)) { "the update has no" } else { "neither side has an" };
        let unknown =
            || failed(format!("{side} object {}", quoted(name))).suggest(name, paths.iter().map(ObjectPath::as_str));
        Ok(choose(&paths, name)?.ok_or_else(unknown)?)
    };
    let within = names.iter().map(resolve).collect::<Result<Vec<_>>>()?;
    let mut found = Differences::default();
    for pair in pairs.iter().filter(|pair| within.is_empty() || within.iter().any(|within| within.holds(&pair.path))) {
        compare(repository, &mut other, pair, &mut found)?;
    }
    Ok(found)
}

/// In order of path. A series database stands for its parts.
fn pairs<'a>(repository: &Repository, other: &Other<'a>) -> Result<Vec<Pair<'a>>> {
    let mut all: BTreeMap<String, Pair> = BTreeMap::new();
    let mut add = |path: &ObjectPath, theirs: Option<Theirs<'a>>| {
        let pair = Pair { path: path.clone(), ours: repository.object_at(path)?, theirs };
        all.insert(path.folded().to_owned(), pair);
        anyhow::Ok(())
    };
    match other {
        Other::Repository(other) => {
            repository.objects()?.iter().try_for_each(|object| add(&object.path, None))?;
            other
                .objects()?
                .into_iter()
                .try_for_each(|object| add(&object.path.clone(), Some(Theirs::Stored(Box::new(object)))))?;
        }
        Other::Update(package) => {
            for node in &package.update.nodes {
                match node {
                    Node::Object(node) if node.is_delta() => bail!(
                        usage(format!("{} is a delta, which has only some of the rows", package.name))
                            .hint("`pputil update plan --rows` shows what it would change")
                    ),
                    Node::Object(node) => add(&node.path, Some(Theirs::Node(node)))?,
                    Node::Remove(path) => {
                        repository.objects_within(path)?.iter().try_for_each(|object| add(&object.path, None))?
                    }
                    Node::Unsupported(node) => {
                        if let Lacking::Object(Ok(kept)) = &node.kind
                            && repository.object_at(&kept.path)?.is_some()
                        {
                            add(&kept.path, Some(Theirs::Node(kept)))?
                        }
                    }
                    Node::Sql(_) | Node::Fore(_) => {}
                }
            }
        }
    }
    let is_part = |pair: &Pair| {
        pair.ours.as_ref().map(Object::class).or(pair.theirs.as_ref().map(|theirs| theirs.structure().class))
            == Some(Class::Metadictionary)
    };
    Ok(all.into_values().filter(|pair| !is_part(pair)).collect())
}

fn compare(repository: &Repository, other: &mut Other, pair: &Pair, found: &mut Differences) -> Result<()> {
    let ours = pair.ours.as_ref().map(|object| repository.as_it_stands(object)).transpose()?;
    let theirs = match (&pair.theirs, &other) {
        (Some(Theirs::Stored(object)), Other::Repository(other)) => {
            Some(Theirs::Stored(Box::new(other.as_it_stands(object)?)))
        }
        (Some(Theirs::Node(node)), _) => Some(Theirs::Node(node)),
        _ => None,
    };
    let node = theirs.as_ref().and_then(Theirs::node);
    let stored = ours.as_ref().map(|object| &object.structure);
    let is_adopted = stored.into_iter().chain(theirs.as_ref().map(Theirs::structure)).any(Structure::is_adopted);
    let align = if is_adopted { fit_to } else { align_key };
    let there = theirs.as_ref().map(|theirs| align(theirs.structure(), stored.unwrap_or(theirs.structure())));
    // An update leaves the columns that it lacks to an adopted table's database.
    let part = stored
        .zip(there.as_ref())
        .filter(|_| is_adopted && node.is_some())
        .map(|(stored, there)| stored.part_in(there));
    let here = part.as_ref().or(stored);
    let is_same_kind = here.zip(there.as_ref()).is_none_or(|(here, there)| here.is_same_kind(there));
    // The application declares an adopted table's types.
    let typed = there.clone().map(|mut there| {
        for attribute in there.attributes.iter_mut().filter(|_| is_adopted) {
            attribute.ty = here.and_then(|here| here.attribute(&attribute.origin)).map_or(attribute.ty, |own| own.ty);
        }
        there
    });
    if node.is_none_or(ObjectNode::brings_structure) || here.is_none() || !is_same_kind {
        found.structure(&pair.path, here, typed.as_ref())?;
    }
    let Some(source) = there.as_ref().or(here).filter(|_| is_same_kind) else { return Ok(()) };
    if source.class == Class::SeriesDatabase {
        return series(repository, other, pair, found);
    }
    if !source.class.has_rows() || node.is_some_and(|node| node.rows.is_none()) {
        return Ok(());
    }
    let read = |visit: Visit| match (&theirs, other) {
        (Some(Theirs::Stored(object)), Other::Repository(other)) => other.scan(object)?.each_row(visit),
        (Some(Theirs::Node(node)), Other::Update(package)) => package.each_row(node, visit),
        _ => Ok(()),
    };
    let (target, layout) = (here.unwrap_or(source), here.unwrap_or(source).union(typed.as_ref().unwrap_or(source)));
    let hidden = [layout.role(Role::Key), layout.local_order(), layout.role(Role::Version)];
    let hidden = Vec::from_iter(
        hidden.into_iter().flatten().filter(|_| !source.unique_key.is_empty() || source.class == Class::Table),
    );
    let view = View { hidden: &hidden, ..View::new(&pair.path, &layout) };
    if source.is_keyless_table() && target.is_keyless_table() {
        let (mut after, mut projection) = (Spool::default(), Projection::new(source, &layout));
        read(&mut |id, row| after.push(id, Some(projection.apply(row))))?;
        let rows =
            ours.as_ref().map(|object| Spool::of(Projection::new(target, &layout).over(repository.scan(object)?)?));
        let before = rows.transpose()?.unwrap_or_default();
        let (before, after) = (Side { rows: &before, structure: target }, Side { rows: &after, structure: source });
        return each_change_of_content(&layout, before, after, |id, before, after| found.row(view, id, before, after));
    }

    let last_id = ours
        .as_ref()
        .map(|object| anyhow::Ok(repository.largest_id(object)?.max(Some(repository.highest_id(object.key)?))));
    let matcher = ByCode {
        repository,
        target: ours.as_ref(),
        source,
        layout: &layout,
        code: code_columns(&layout, source, target),
        renames: &[],
        edition: node.and_then(|node| node.as_of).map(|date| Edition { date, ends_absent: true }),
        first_free: last_id.transpose()?.flatten().unwrap_or(0).saturating_add(1),
    };
    let lined = matcher.run(None, read)?.lined;
    let view = View { parents: Some(&lined).filter(|_| !matcher.code.is_empty()), ..view };
    lined.walk(&layout, |sides| found.row(view, sides.id, sides.target, sides.source))
}

fn series(repository: &Repository, other: &Other, pair: &Pair, found: &mut Differences) -> Result<()> {
    let stored =
        |repository: &Repository| Contents::of(repository, &Database::open(repository, &format!("/{}", pair.path))?);
    let theirs = match other {
        _ if pair.theirs.is_none() => Some(Contents::empty()),
        Other::Repository(other) => Some(stored(other)?),
        Other::Update(package) => package.series(&package.update, &pair.path)?,
    };
    let Some(theirs) = theirs else { return Ok(()) };
    let ours = if pair.ours.is_some() { stored(repository)? } else { Contents::empty() };
    if pair.ours.is_some() && pair.theirs.is_some() {
        for (here, there) in ours.0.iter().zip(&theirs.0) {
            found.structure(&pair.path, Some(&here.structure), Some(&there.structure))?;
        }
    }
    found.series(&pair.path, &Comparison::new(None, &theirs, &ours)?, |sides| [sides.target, sides.source])
}
