//! The rows of a file that cannot be loaded.

use anyhow::{Result, bail};

use crate::model::error::failed;
use crate::model::text::counted;

/// More than this many are counted, not listed.
const LISTED: usize = 1000;
const LISTED_IN_ERROR: usize = 20;

#[derive(Default)]
pub struct Problems {
    listed: Vec<(u64, String)>,
    pub count: u64,
}

impl Problems {
    pub fn add(&mut self, line: u64, column: Option<&str>, problem: impl std::fmt::Display) {
        self.count += 1;
        if self.listed.len() < LISTED {
            let column = column.map(|name| format!(", column {name}")).unwrap_or_default();
            self.listed.push((line, format!("line {line}{column}: {problem}")));
        }
    }

    pub fn mention(&self, word: &str) -> bool {
        self.listed.iter().any(|(_, text)| text.contains(word))
    }

    /// In order of line, with a last one that counts what is not listed.
    pub fn lines(mut self, most: usize) -> Vec<String> {
        self.listed.sort();
        let mut lines: Vec<String> = self.listed.into_iter().take(most).map(|(_, text)| text).collect();
        let unlisted = self.count - lines.len() as u64;
        lines.extend((unlisted > 0).then(|| format!("and {unlisted} more")));
        lines
    }

    /// Fails if there are any.
    pub fn refuse(self, file: &str, hint: &str) -> Result<()> {
        if self.count > 0 {
            let heading = format!("{file} has {}; nothing was changed", counted(self.count, "bad row"));
            bail!(failed(format!("{heading}\n  {}", self.lines(LISTED_IN_ERROR).join("\n  "))).hint(hint));
        }
        Ok(())
    }
}
