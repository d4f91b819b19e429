//! Fits an update of the platform's to this repository: what is kept, and which object each node means.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use anyhow::{Result, bail};

use super::state::Options;
use crate::model::descent::{Descent, Identity};
use crate::model::error::{conflict, failed};
use crate::model::structure::Class;
use crate::model::text::{fold, same_name};
use crate::store::{Object, Repository, Transaction};
use crate::update::origin::{About, By, Only};
use crate::update::pefx::Package;
use crate::update::{Lacking, Node, ObjectNode, Update};
use crate::write::rename::moves;
use crate::write::report::Report;

/// Refuses an update that has what pputil lacks, unless the options say what to do with that.
pub fn admit(package: &Package, options: Options) -> Result<()> {
    const SHOWN: usize = 20;
    if options.keep_unsupported {
        return package.require_whole();
    }
    let lacking = package.update.nodes.iter().filter_map(Node::unsupported);
    let mut names =
        Vec::from_iter(lacking.filter(|node| !matches!(node.kind, Lacking::Rights)).map(ToString::to_string));
    if names.is_empty() || options.skip_unsupported {
        return Ok(());
    }
    if names.len() > SHOWN + 1 {
        let rest = names.drain(SHOWN..).count();
        names.push(format!("and {rest} more; `update show` has them all"));
    }
    let message = format!(
        "{} has objects of classes that pputil does not have; nothing was changed\n  {}",
        package.name,
        names.join("\n  ")
    );
    bail!(
        failed(message)
            .hint("--keep-unsupported keeps such objects whole, and --skip-unsupported applies the rest without them")
    )
}

/// Moves each object that a node means to that node's path, and gives the nodes that are to be delivered.
pub fn bind<'u>(
    transaction: &mut Transaction,
    package: &'u Package,
    options: Options,
    report: &mut Report,
) -> Result<Cow<'u, Update>> {
    let Some(origin) = &package.update.origin else { return Ok(Cow::Borrowed(&package.update)) };
    let (known, was_applied) = (Known::of(transaction)?, transaction.was_applied(package.digest_in(transaction)?)?);
    let (mut nodes, mut matched) = (Vec::new(), Vec::new());
    for node in &package.update.nodes {
        let object = match (node, node.unsupported().map(|node| &node.kind)) {
            (Node::Object(object), _) => object,
            (_, Some(Lacking::Object(Ok(kept)))) if options.keep_unsupported => kept,
            _ => {
                nodes.push(node.clone());
                continue;
            }
        };
        let found = known.find(object)?;
        let present = match found {
            Some(found) => Some(found.class()),
            None => transaction.object_at(&object.path)?.map(|holder| holder.class()),
        };
        let is_here = present.is_some();
        match object.binding.and_then(|binding| binding.only) {
            Some(Only::Update) if !is_here => {
                report.warn(format!("{} is not created: the update may only update it", object.path))
            }
            Some(Only::Create) if is_here && was_applied => {}
            Some(Only::Create) if is_here => {
                report.skipped.push(format!("{} (it is here, and the update may only create it)", object.path))
            }
            _ => {
                origin.nodes.get(object.path.folded()).map_or(Ok(()), |about| tell(about, object, present, report))?;
                if let Some(twin) = known.with_key_of(object).find(|_| !is_here) {
                    report.warn(format!(
                        "{} is created beside {}, which has the same key in the platform; if they are one, undo this, \
                        and give the old one that path with `pputil object rename`",
                        object.path, twin.path
                    ));
                }
                matched.push((&**object, found));
                nodes.push(Node::Object(object.clone()));
            }
        }
    }
    let later = matched.iter().filter_map(|(_, found)| (*found)?.structure.descent.as_ref()?.made.as_ref()).max();
    if let Some((later, made)) = later.zip(origin.made.as_ref()).filter(|(later, made)| later > made) {
        report.warn(format!(
            "the update was made at {made}, and one of {later} was applied before it; it takes that one's changes back"
        ));
    }
    if origin.has_rights {
        report.warn("the update's rights are not applied: pputil has none for single objects");
    }
    relocate(transaction, &matched)?;
    Ok(Cow::Owned(Update { nodes, ..package.update.clone() }))
}

/// Says what could not be read of the node. That never takes the place of an object that could.
fn tell(about: &About, node: &ObjectNode, present: Option<Class>, report: &mut Report) -> Result<()> {
    let path = &node.path;
    if let Some(reason) = &about.unread {
        if let Some(present) = present.filter(|&class| class != Class::Foreign) {
            bail!(
                conflict(format!(
                    "{path} is a {present} here, and the update's cannot be read: {reason}; nothing was changed"
                ))
                .hint("--skip-unsupported, in place of --keep-unsupported, leaves it as it is")
            );
        }
        report.warn(format!("{path} is only kept, since it cannot be read: {reason}"));
    } else if !about.unfilled.is_empty() {
        report.warn(format!("the rows of {path} come without {}, so those are empty", about.unfilled.join(", ")));
    }
    Ok(())
}

/// The objects that came from the platform.
#[derive(Default)]
struct Known {
    objects: Vec<Object>,
    by_key: HashMap<i64, Vec<usize>>,
    by_id: HashMap<String, Vec<usize>>,
}

impl Known {
    fn of(repository: &Repository) -> Result<Self> {
        let mut known = Self::default();
        for object in repository.objects()? {
            let identity = match &object.structure.descent {
                Some(descent) => descent.identity.clone(),
                // Format 1 kept no descent, and only the platform's updates named no revision there.
                None if repository
                    .last_delivery(object.key)?
                    .is_some_and(|last| last.head.is_none() && last.source.is_none()) =>
                {
                    Identity { id: object.path.id().to_owned(), key: None }
                }
                None => continue,
            };
            let at = known.objects.len();
            identity.key.inspect(|&key| known.by_key.entry(key).or_default().push(at));
            known.by_id.entry(fold(&identity.id)).or_default().push(at);
            known.objects.push(object);
        }
        Ok(known)
    }

    /// Those of the node's class and key.
    fn with_key_of<'k>(&'k self, node: &ObjectNode) -> impl Iterator<Item = &'k Object> {
        let wanted = node.structure.descent.as_deref();
        let places = wanted.and_then(|wanted| self.by_key.get(&wanted.identity.key?));
        let class = wanted.map(|wanted| wanted.class);
        let objects = places.into_iter().flatten().map(|&at| &self.objects[at]);
        objects.filter(move |object| object.structure.descent.as_ref().map(|own| own.class) == class)
    }

    fn find(&self, node: &ObjectNode) -> Result<Option<&Object>> {
        let Some((wanted, binding)) = node.structure.descent.as_deref().zip(node.binding) else { return Ok(None) };
        let at =
            |places: Option<&Vec<usize>>| Vec::from_iter(places.into_iter().flatten().map(|&at| &self.objects[at]));
        let mut candidates = at(self.by_id.get(&fold(&wanted.identity.id)));
        if let Some(key) = wanted.identity.key.filter(|_| binding.by == By::Key) {
            candidates.retain(|object| {
                object.structure.descent.as_ref().is_none_or(|descent| descent.identity.key.is_none())
            });
            candidates.extend(at(self.by_key.get(&key)));
        }
        candidates.retain(|object| has_owner_of(object, wanted, binding.by));
        if let [first, second, ..] = candidates[..] {
            bail!(
                conflict(format!(
                    "{} of the update could be {} or {} here; nothing was changed",
                    node.path, first.path, second.path
                ))
                .hint("`pputil object remove` the one that is not meant")
            );
        }
        // An id was changed in the platform, and here to match.
        Ok(candidates.pop().or_else(|| self.with_key_of(node).find(|object| object.path == node.path)))
    }
}

/// A cube's or a report's own objects are known only inside it.
fn has_owner_of(object: &Object, wanted: &Descent, by: By) -> bool {
    match (object.structure.descent.as_ref().map(|descent| &descent.owner), &wanted.owner) {
        (Some(Some(own)), Some(wanted)) if by == By::Key && own.key.is_some() => own.key == wanted.key,
        (Some(Some(own)), Some(wanted)) => same_name(&own.id, &wanted.id),
        (Some(own), wanted) => own.is_none() && wanted.is_none(),
        (None, Some(wanted)) => object
            .path
            .ancestors()
            .any(|above| wanted.id.rsplit('/').next().is_some_and(|id| same_name(above.id(), id))),
        (None, None) => true,
    }
}

fn relocate(transaction: &mut Transaction, matched: &[(&ObjectNode, Option<&Object>)]) -> Result<()> {
    let (mut renames, mut meant) = (HashMap::new(), HashMap::new());
    for (node, object) in matched.iter().filter_map(|(node, found)| Some((node, (*found)?))) {
        if let Some(other) = meant.insert(object.key, &node.path) {
            bail!(conflict(format!(
                "both {other} and {} of the update mean {} here; nothing was changed",
                node.path, object.path
            )));
        }
        // Parents come first, so an object's own node has the last word on its path.
        if object.path != node.path {
            renames.extend(moves(transaction, &object.path, &node.path)?.into_iter().map(|moved| (moved.0.key, moved)));
        } else {
            renames.remove(&object.key);
        }
    }
    let leaving: HashSet<i64> = renames.keys().copied().collect();
    for (node, found) in matched {
        let Some(holder) = transaction.object_at(&node.path)?.filter(|holder| !leaving.contains(&holder.key)) else {
            continue;
        };
        let is_another = match found {
            Some(found) => found.key != holder.key,
            // Across the platform's repositories one id may have other keys, but nothing says that these two are one.
            None => holder.structure.descent.is_some() || meant.contains_key(&holder.key),
        };
        if is_another {
            let by = if node.binding.is_some_and(|binding| binding.by == By::Key) { "key" } else { "id" };
            bail!(
                conflict(format!(
                    "the update finds {} by its {by}, and another object has that path here; nothing was changed",
                    node.path
                ))
                .hint("`pputil object rename` or `pputil object remove` the one that is here")
            );
        }
    }
    let mut renames = Vec::from_iter(renames.into_values());
    renames.sort_by(|(_, a), (_, b)| (a.folded().len(), a.folded()).cmp(&(b.folded().len(), b.folded())));
    if renames.is_empty() { Ok(()) } else { transaction.rename(&renames) }
}
