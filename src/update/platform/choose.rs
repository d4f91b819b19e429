//! Finds the objects that are to go back, and the updates that they came with.

use std::collections::HashSet;
use std::collections::hash_map::{Entry, HashMap};

use anyhow::{Context, Result, bail};

use super::frame::{self, Frame};
use super::tree;
use crate::model::descent::Descent;
use crate::model::error::failed;
use crate::model::path::ObjectPath;
use crate::model::text::counted;
use crate::model::xml::Element;
use crate::store::{Object, Repository};

/// An update that objects came with, as it was kept.
pub struct Original {
    pub sha256: String,
    pub frame: Frame,
    pub root: Element,
    made: Option<String>,
    /// By node: the keys that it depends on.
    needs: Vec<Vec<i64>>,
}

pub struct Choice<'o> {
    pub chosen: Vec<(&'o Object, &'o Descent)>,
    /// Newest first.
    pub originals: Vec<Original>,
}

/// Each problem starts with its object.
pub fn refuse(problems: &[String], hint: &str) -> Result<()> {
    if !problems.is_empty() {
        let (count, list) = (counted(problems.len() as u64, "object"), problems.join("\n  "));
        bail!(
            failed(format!("{count} cannot be written in the platform's layout; no file was written\n  {list}"))
                .hint(hint)
        );
    }
    Ok(())
}

impl Original {
    fn read(repository: &Repository, descent: &Descent) -> Result<Self> {
        let frame = Frame::from_bytes(&repository.entry_bytes(&descent.frame)?)?;
        let root = frame::parse(frame.contents())?;
        let needs =
            tree::walk(tree::content(&root)?)?.iter().map(|placed| tree::needs(placed.node).collect()).collect();
        Ok(Self { sha256: descent.frame.sha256.clone(), frame, root, made: descent.made.clone(), needs })
    }
}

fn with_descent(object: &Object) -> Option<(&Object, &Descent)> {
    Some((object, object.structure.descent.as_deref()?))
}

impl<'o> Choice<'o> {
    pub fn of(
        repository: &Repository,
        all: &'o [Object],
        named: &[ObjectPath],
        with_dependencies: bool,
    ) -> Result<Self> {
        let asked = || all.iter().filter(|object| named.iter().any(|named| named.holds(&object.path)));
        let strangers = asked().filter(|object| object.structure.descent.is_none());
        refuse(
            &Vec::from_iter(strangers.map(|object| format!("{}: it did not come from the platform", object.path))),
            "leave out --layout, or name only the platform's objects; one that an earlier pputil took needs its update applied again",
        )?;
        let mut chosen = Vec::from_iter(asked().filter_map(with_descent));
        let mut by_key: HashMap<i64, &ObjectPath> = all
            .iter()
            .filter_map(with_descent)
            .filter_map(|(object, descent)| Some((descent.identity.key?, &object.path)))
            .collect();
        let mut taken: HashSet<i64> = chosen.iter().map(|(object, _)| object.key).collect();
        let (mut originals, mut next) = (HashMap::new(), 0);
        while let Some(&(object, descent)) = chosen.get(next) {
            let original = match originals.entry(&descent.frame.sha256) {
                Entry::Occupied(known) => known.into_mut(),
                Entry::Vacant(new) => new.insert(Original::read(repository, descent).context(object.path.to_string())?),
            };
            let needs = original.needs.get(descent.node).filter(|_| with_dependencies);
            // A cube or a report comes with what is inside it.
            for needed in needs.into_iter().flatten().filter_map(|key| by_key.remove(key)) {
                let inside = all.iter().filter(|object| needed.holds(&object.path)).filter_map(with_descent);
                chosen.extend(inside.filter(|(object, _)| taken.insert(object.key)));
            }
            next += 1;
        }
        let mut originals = Vec::from_iter(originals.into_values());
        originals.sort_by(|a, b| (&b.made, &b.sha256).cmp(&(&a.made, &a.sha256)));
        Ok(Self { chosen, originals })
    }
}
