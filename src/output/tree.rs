//! A hierarchy, drawn line by line.

use std::io::{BufWriter, StdoutLock, Write};

use anyhow::Result;

use super::{escaped, stdout};

/// Deeper levels give their depth as a number, or a long chain would print its square in spaces.
const DEEPEST_DRAWN: usize = 40;

pub struct Tree {
    out: BufWriter<StdoutLock<'static>>,
    /// For each level above the line: whether its branch has ended.
    ended: Vec<bool>,
}

impl Tree {
    pub fn start() -> Self {
        Self { out: stdout(), ended: Vec::new() }
    }

    pub fn line(&mut self, depth: usize, is_last: bool, code: &str, name: &str) -> Result<()> {
        self.ended.truncate(depth);
        let guides: String =
            self.ended.iter().skip(1).take(DEEPEST_DRAWN).map(|&ended| if ended { "   " } else { "│  " }).collect();
        let branch = match depth {
            0 => String::new(),
            1..=DEEPEST_DRAWN => if is_last { "└─ " } else { "├─ " }.to_owned(),
            _ => format!("[{depth}] "),
        };
        self.ended.push(is_last);
        Ok(writeln!(
            self.out,
            "{guides}{branch}{}{}{}",
            escaped(code),
            if name.is_empty() { "" } else { "  " },
            escaped(name)
        )?)
    }

    pub fn finish(mut self) -> Result<()> {
        Ok(self.out.flush()?)
    }
}
