//! Versions, masks and the five comparisons.

use std::cmp::Ordering;
use std::path::Path;

use anyhow::{Context, Result};
use pelite::resources::Name;
use pelite::resources::version_info::VersionInfo;

use crate::model::named_enum;

named_enum! {
    Comparison {
        Equal = "EQ",
        AtMost = "LEQ",
        AtLeast = "GEQ",
        Less = "LS",
        Greater = "GT",
    }
}

impl Comparison {
    pub fn holds(self, ordering: Ordering) -> bool {
        match self {
            Self::Equal => ordering.is_eq(),
            Self::AtMost => ordering.is_le(),
            Self::AtLeast => ordering.is_ge(),
            Self::Less => ordering.is_lt(),
            Self::Greater => ordering.is_gt(),
        }
    }
}

pub fn parse(text: &str) -> Option<Vec<u64>> {
    text.trim().split('.').map(|part| part.parse().ok()).collect()
}

pub fn show(version: &[u64]) -> String {
    version.iter().map(u64::to_string).collect::<Vec<_>>().join(".")
}

/// A version in which `*` and all that is left out match anything.
pub struct Mask(Vec<Option<u64>>);

impl Mask {
    pub fn parse(text: &str) -> Result<Self> {
        let part = |part: &str| if part == "*" { Some(None) } else { part.parse().ok().map(Some) };
        text.split('.').map(part).collect::<Option<_>>().map(Self).context("a version looks like 6.1 or 6.*")
    }

    /// How `version` stands to the mask.
    pub fn compare(&self, version: &[u64]) -> Ordering {
        let parts = self.0.iter().zip(version.iter().chain(std::iter::repeat(&0)));
        parts
            .filter_map(|(wanted, found)| Some(found.cmp(wanted.as_ref()?)))
            .find(|ordering| ordering.is_ne())
            .unwrap_or(Ordering::Equal)
    }
}

/// From a PE file's resource, or else from a name like `libx.so.6.1`, which may be a link's target.
pub fn of_file(path: &Path) -> Option<Vec<u64>> {
    let in_name = |path: &Path| {
        let name = path.file_name()?.to_str()?;
        parse(name.split_once(".so.").or_else(|| name.strip_suffix(".dylib")?.split_once('.'))?.1)
    };
    let target = path.canonicalize().ok()?;
    of_resource(path).or_else(|| in_name(&target)).or_else(|| in_name(path))
}

fn of_resource(path: &Path) -> Option<Vec<u64>> {
    let image = path.is_file().then(|| pelite::FileMap::open(path).ok())??;
    // The resource usually has the id 1, but not always.
    let versions =
        pelite::PeFile::from_bytes(&image).ok()?.resources().ok()?.root().ok()?.get_dir(Name::VERSION).ok()?;
    let version =
        VersionInfo::try_from(versions.first_dir().ok()?.first_data().ok()?.bytes().ok()?).ok()?.fixed()?.dwFileVersion;
    Some([version.Major, version.Minor, version.Patch, version.Build].map(u64::from).into())
}
