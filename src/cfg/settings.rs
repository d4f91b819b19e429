//! What a `File` step runs or copies, and how.

use anyhow::Result;

use super::variables::split_arguments;
use crate::model::xml::Element;

pub const FILE_ATTRIBUTES: [&str; 6] = ["Path", "Args", "Copy", "NoExec", "NoDb", "NoTemp"];

/// A `File`'s attributes, or a condition's overrides of them.
#[derive(Clone, Default)]
pub struct Settings {
    pub line: usize,
    pub path: Option<String>,
    pub args: Option<String>,
    pub copy: Option<bool>,
    pub no_exec: Option<bool>,
    pub no_db: Option<bool>,
    pub no_temp: Option<bool>,
}

impl Settings {
    pub fn read(element: &Element) -> Result<Self> {
        let text = |name| element.get(name).map(str::to_owned);
        element.read("Args", split_arguments)?;
        let (copy, no_exec, no_db, no_temp) =
            (element.flag("Copy")?, element.flag("NoExec")?, element.flag("NoDb")?, element.flag("NoTemp")?);
        Ok(Self { line: element.line, path: text("Path"), args: text("Args"), copy, no_exec, no_db, no_temp })
    }

    pub fn overridden(self, by: &Self) -> Self {
        Self {
            line: if by.path.is_some() || by.args.is_some() { by.line } else { self.line },
            path: by.path.clone().or(self.path),
            args: by.args.clone().or(self.args),
            copy: by.copy.or(self.copy),
            no_exec: by.no_exec.or(self.no_exec),
            no_db: by.no_db.or(self.no_db),
            no_temp: by.no_temp.or(self.no_temp),
        }
    }

    /// Whether the file is used where it lies, and not from the private copy.
    pub fn is_in_place(&self) -> bool {
        self.no_temp.or(self.no_db).unwrap_or(false)
    }
}
