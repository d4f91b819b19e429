//! An object's path, such as `NSI/HS`. Letter case does not count.

use std::fmt;

use anyhow::{Result, bail};

use super::error::failed;
use super::limits::PATH_CHARS;
use super::text::{fold, quoted};

/// The prefix of the metadictionary that holds the observations.
pub const VALUES: &str = "Values";
/// The id of a cube's fact dimension.
pub const FACTS: &str = "FACTS";

#[derive(Clone, Debug)]
pub struct ObjectPath {
    text: String,
    folded: String,
}

impl ObjectPath {
    pub fn parse(text: &str) -> Result<Self> {
        let parts: Vec<&str> = text.trim_matches('/').split('/').map(str::trim).collect();
        let joined = parts.join("/");
        let folded = fold(&joined);
        let problem = if parts.iter().any(|part| part.is_empty()) {
            "a part of it is empty".to_owned()
        } else if joined.chars().any(char::is_control) {
            "it holds a control character".to_owned()
        } else if joined.chars().count() > PATH_CHARS {
            format!("it is longer than the limit of {PATH_CHARS} characters")
        } else if folded.starts_with("_pp_") || folded.starts_with("sqlite_") {
            "names that start with _pp_ or sqlite_ are reserved".to_owned()
        } else {
            return Ok(Self { text: joined, folded });
        };
        bail!(
            failed(format!("{} cannot name an object: {problem}", quoted(text)))
                .hint("a path looks like NSI/Countries")
        )
    }

    pub fn as_str(&self) -> &str {
        &self.text
    }

    pub fn folded(&self) -> &str {
        &self.folded
    }

    /// The last part.
    pub fn id(&self) -> &str {
        self.text.rsplit('/').next().unwrap_or_default()
    }

    pub fn parent(&self) -> Option<Self> {
        let (parent, _) = self.text.rsplit_once('/')?;
        Some(Self { text: parent.to_owned(), folded: fold(parent) })
    }

    /// Nearest first.
    pub fn ancestors(&self) -> impl Iterator<Item = Self> + use<> {
        std::iter::successors(self.parent(), Self::parent)
    }

    /// A `/` in the id would make a folder, so it becomes `_`.
    pub fn child(&self, id: &str) -> Result<Self> {
        Self::parse(&format!("{}/{}", self.text, id.replace('/', "_")))
    }

    /// The part of this series database that the platform calls `<prefix>_<id>`.
    pub fn metadictionary(&self, prefix: &str) -> Result<Self> {
        self.child(&format!("{prefix}_{}", self.id()))
    }

    /// Whether `other` is this path or lies under it.
    pub fn holds(&self, other: &Self) -> bool {
        other.folded.strip_prefix(&self.folded).is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
    }

    pub fn ends_with(&self, tail: &Self) -> bool {
        self.folded.strip_suffix(&tail.folded).is_some_and(|rest| rest.is_empty() || rest.ends_with('/'))
    }
}

impl PartialEq for ObjectPath {
    fn eq(&self, other: &Self) -> bool {
        self.folded == other.folded
    }
}

impl fmt::Display for ObjectPath {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// The only one with that id in any folder under `within`. With a `/` it is a whole path.
pub fn by_id(
    paths: impl IntoIterator<Item = ObjectPath>,
    id: &str,
    within: Option<&ObjectPath>,
) -> Result<Option<ObjectPath>> {
    let Ok(wanted) = ObjectPath::parse(id) else { return Ok(None) };
    let is_meant = |path: &ObjectPath| if id.contains('/') { *path == wanted } else { path.ends_with(&wanted) };
    let mut found = Vec::from_iter(
        paths
            .into_iter()
            .filter(|path| is_meant(path) && within.is_none_or(|within| within.holds(path) && within != path)),
    );
    if found.len() > 1 {
        let names = Vec::from_iter(found.iter().take(10).map(ObjectPath::as_str)).join(" and ");
        bail!(
            failed(format!("the id {} is not unique: there are {names}", quoted(id)))
                .hint("give the whole path, with a / before it")
        );
    }
    Ok(found.pop())
}

/// The path that a user's `name` means: itself, or the only one that ends with it.
pub fn choose(paths: &[ObjectPath], name: &str) -> Result<Option<ObjectPath>> {
    let wanted = ObjectPath::parse(name)?;
    let exact = paths.iter().find(|path| **path == wanted);
    if exact.is_some() || name.starts_with('/') {
        return Ok(exact.cloned());
    }
    let is_bare = wanted.parent().is_none();
    match paths.iter().filter(|path| is_bare && path.ends_with(&wanted)).collect::<Vec<_>>().as_slice() {
        [] => Ok(None),
        [only] => Ok(Some((*only).clone())),
        several => {
            let names: Vec<_> = several.iter().take(10).map(|path| path.as_str()).collect();
            bail!(failed(format!("{} could be {}", quoted(name), names.join(" or "))).hint("give the whole path"))
        }
    }
}
