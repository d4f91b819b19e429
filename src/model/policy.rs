//! The rules that a repository sets for itself.

use anyhow::{Context, Result, ensure};

use super::error::usage;
use super::limits::NAME_CHARS;
use super::named_enum;
use super::text::quoted;

named_enum! {
    Policy {
        Name = "name",
        SignedScripts = "signed-scripts",
        MaxDeletes = "max-deletes",
        BeforeLogon = "before-logon",
    }
}

impl Policy {
    /// The value as it is stored.
    pub fn check(self, value: &str) -> Result<String> {
        let value = value.trim();
        let checked = match self {
            Self::Name => repository_name(value),
            Self::BeforeLogon => Ok(value.to_owned()),
            Self::MaxDeletes => value.parse().map(|limit: DeleteLimit| limit.to_string()),
            Self::SignedScripts => {
                let known = ["on", "off"].into_iter().find(|known| known.eq_ignore_ascii_case(value));
                known.map(str::to_owned).context("it is on or off")
            }
        };
        Ok(checked.map_err(|reason| usage(format!("{} is no value for {self}: {reason}", quoted(value))))?)
    }
}

/// What the policy `name` and an update's targets may be.
pub fn repository_name(text: &str) -> Result<String> {
    let name = text.trim();
    let is_plain = !name.contains(|c: char| c == ',' || c.is_control());
    ensure!(
        is_plain && (1..=NAME_CHARS).contains(&name.chars().count()),
        "a name has 1 to {NAME_CHARS} characters, and no comma"
    );
    Ok(name.to_owned())
}

/// How much of one object a write may delete.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum DeleteLimit {
    Rows(u64),
    Percent(f64),
}

impl DeleteLimit {
    pub fn allows(self, deleted: u64, of: u64) -> bool {
        match self {
            Self::Rows(most) => deleted <= most,
            Self::Percent(most) => deleted.min(of) as f64 * 100.0 <= most * of as f64,
        }
    }
}

impl std::str::FromStr for DeleteLimit {
    type Err = anyhow::Error;

    fn from_str(text: &str) -> Result<Self> {
        let limit = match text.trim().strip_suffix('%') {
            Some(share) => share.trim().parse().ok().filter(|share| (0.0..=100.0).contains(share)).map(Self::Percent),
            None => text.trim().parse().ok().map(Self::Rows),
        };
        limit.context("write a number of rows, such as 500, or a share from 0% to 100%")
    }
}

impl std::fmt::Display for DeleteLimit {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Rows(most) => write!(f, "{most}"),
            Self::Percent(most) => write!(f, "{most}%"),
        }
    }
}
