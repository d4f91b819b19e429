//! `%VARIABLES%`, `#SUBSTITUTIONS#`, and the splitting of `Args`.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use anyhow::{Result, bail, ensure};

use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::text::fold;
use crate::model::xml::Element;
use crate::system::files::{self, Readers};
use crate::system::home;

const FORMAT_VERSION: i64 = 1;
const INSTALL_DIR: &str = "#INSTALLDIR#";
const SYSTEM32_DIR: &str = "#SYSTEM32DIR#";
/// Those that the platform documents. Off Windows they are wrong only in a step that is really taken.
const WINDOWS_VARIABLES: [&str; 9] = [
    "AllUsersProfile",
    "AppData",
    "CommonProgramFiles",
    "HomeDrive",
    "SystemDrive",
    "HomePath",
    "UserProfile",
    "WinDir",
    "SystemRoot",
];

pub fn is_password_variable(name: &str) -> bool {
    let name = name.to_ascii_uppercase();
    name.starts_with("PPUTIL_") && name.contains("PASSWORD")
}

#[derive(Clone, Default)]
pub struct Variables {
    /// Names as they were spelled and their values, by folded name.
    values: BTreeMap<String, (String, String)>,
    /// The folded names of those that this run set.
    set_here: Vec<String>,
    secrets: Vec<String>,
    pub install_dir: Option<PathBuf>,
    system32_dir: Option<PathBuf>,
    /// What only the real machine can fill in is left as it is written.
    is_lenient: bool,
}

fn saved_path() -> Result<PathBuf> {
    Ok(home::folder()?.join("variables.xml"))
}

fn saved() -> Result<Vec<(String, String)>> {
    let Some(path) = saved_path().ok().filter(|path| path.exists()) else { return Ok(Vec::new()) };
    let root = read_xml(&path)?;
    root.refuse_newer(&path.display().to_string(), FORMAT_VERSION)?;
    root.children.iter().map(|var| Ok((var.required("Name")?.to_owned(), var.required("Val")?.to_owned()))).collect()
}

impl Variables {
    /// Those that earlier runs kept, with the environment's over them.
    pub fn load(install_dir: Option<&Path>, system32_dir: Option<&Path>) -> Result<Self> {
        let mut variables = Self { install_dir: install_dir.map(std::path::absolute).transpose()?, ..Self::default() };
        let environment =
            std::env::vars_os().filter_map(|(name, value)| Some((name.into_string().ok()?, value.into_string().ok()?)));
        for (name, value) in saved()?.into_iter().chain(environment) {
            variables.set(&name, value);
        }
        variables.set_here.clear();
        let native = variables
            .values
            .get("windir")
            .filter(|_| cfg!(windows))
            .map(|(_, windows)| Path::new(windows).join("system32"));
        variables.system32_dir = system32_dir.map(std::path::absolute).transpose()?.or(native);
        Ok(variables)
    }

    pub fn lenient(&self) -> Self {
        Self { is_lenient: true, ..self.clone() }
    }

    /// A script's `Var`. One that was written for Windows spells `Path` and its folders that way.
    pub fn assign(&mut self, name: &str, text: &str) -> Result<String> {
        let is_path = cfg!(unix) && name.eq_ignore_ascii_case("PATH");
        let value = self.expand(&if is_path { text.replace(';', ":").replace('\\', "/") } else { text.to_owned() })?;
        self.set(name, value.clone());
        Ok(value)
    }

    pub fn set(&mut self, name: &str, value: String) {
        let upper = name.to_ascii_uppercase();
        if ["PASSWORD", "SECRET", "TOKEN"].iter().any(|word| upper.contains(word))
            && !upper.ends_with("_FILE")
            && value.trim().len() >= 4
        {
            self.secrets.push(value.trim().to_owned());
        }
        if !is_password_variable(name) {
            self.set_here.push(fold(name));
            self.values.insert(fold(name), (name.to_owned(), value));
        }
    }

    /// Keeps what this run set for later ones.
    pub fn save(&self) -> Result<()> {
        if self.set_here.is_empty() {
            return Ok(());
        }
        let _lock = home::lock()?;
        let mut kept: BTreeMap<String, (String, String)> =
            saved()?.into_iter().map(|var| (fold(&var.0), var)).collect();
        kept.extend(self.set_here.iter().map(|name| (name.clone(), self.values[name].clone())));
        let mut root = Element::new("Variables").with("Format", FORMAT_VERSION);
        root.children
            .extend(kept.values().map(|(name, value)| Element::new("Var").with("Name", name).with("Val", value)));
        files::write_whole(&saved_path()?, root.to_document()?.as_bytes(), Readers::OwnerOnly)
    }

    pub fn environment(&self) -> impl Iterator<Item = (&str, &str)> {
        self.values.values().map(|(name, value)| (name.as_str(), value.as_str()))
    }

    /// Names ignore letter case, so what this run set also goes under the spellings that programs look for.
    pub fn other_spellings(&self) -> impl Iterator<Item = (String, &str)> {
        let inherited = std::env::vars_os().filter_map(|(name, _)| name.into_string().ok()).chain(["PATH".to_owned()]);
        inherited
            .filter(|name| self.set_here.contains(&fold(name)))
            .map(|name| (name.clone(), self.values[&fold(&name)].1.as_str()))
    }

    /// Hides the values of variables that are named like secrets.
    pub fn redact(&self, text: &str) -> String {
        self.secrets.iter().fold(text.to_owned(), |text, secret| text.replace(secret, "***"))
    }

    /// What is filled in is never looked at again, so a value cannot bring in a variable.
    pub fn expand(&self, mut text: &str) -> Result<String> {
        let mut expanded = String::new();
        while let Some(at) = text.find(['%', '#']) {
            expanded += &text[..at];
            text = &text[at..];
            let (used, value) = self.fill(text)?;
            expanded += &value.unwrap_or_else(|| text[..used].to_owned());
            text = &text[used..];
        }
        Ok(expanded + text)
    }

    /// How many bytes at the start of `text` are one mark, and its value unless it stays as written.
    fn fill(&self, text: &str) -> Result<(usize, Option<String>)> {
        for (mark, folder, option) in
            [(INSTALL_DIR, &self.install_dir, "--install-dir"), (SYSTEM32_DIR, &self.system32_dir, "--system32-dir")]
        {
            if starts_with_mark(text, mark) {
                ensure!(
                    folder.is_some() || self.is_lenient,
                    failed(format!("{mark} has no value")).hint(format!("give it with {option}"))
                );
                return Ok((mark.len(), folder.as_ref().map(|folder| folder.display().to_string())));
            }
        }
        let name = text.strip_prefix('%').and_then(|rest| rest.split_once('%')).map(|(name, _)| name);
        match name.filter(|name| name.chars().all(|c| c.is_alphanumeric() || "_().-".contains(c))) {
            None => Ok((1, None)),
            Some("") => Ok((2, Some("%".to_owned()))),
            Some(name) => match self.values.get(&fold(name)) {
                Some((_, value)) => Ok((name.len() + 2, Some(value.clone()))),
                None if self.is_lenient && WINDOWS_VARIABLES.iter().any(|known| known.eq_ignore_ascii_case(name)) => {
                    Ok((name.len() + 2, None))
                }
                None => {
                    let unknown = failed(format!("unknown variable %{name}%"))
                        .suggest(name, self.environment().map(|(name, _)| name));
                    bail!(unknown.hint("set it with <Var> or in the environment; a percent sign is written %%"))
                }
            },
        }
    }

    /// For a text whose other marks may have no value, as a Windows folder has none here.
    pub fn require_install_dir(&self, text: &str) -> Result<()> {
        if text.to_ascii_uppercase().contains(INSTALL_DIR) { self.fill(INSTALL_DIR).map(drop) } else { Ok(()) }
    }

    pub fn expand_path(&self, text: &str) -> Result<String> {
        let text = text.trim();
        let bare = text.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(text);
        self.expand(&bare.replace('\\', std::path::MAIN_SEPARATOR_STR))
    }

    /// Split first and filled in afterwards, so that a value stays one argument.
    pub fn expand_arguments(&self, text: &str) -> Result<Vec<String>> {
        let is_path = |word: &str| [INSTALL_DIR, SYSTEM32_DIR].iter().any(|mark| starts_with_mark(word, mark));
        split_arguments(text)?
            .iter()
            .map(|word| if is_path(word) { self.expand_path(word) } else { self.expand(word) })
            .collect()
    }
}

fn starts_with_mark(text: &str, mark: &str) -> bool {
    text.get(..mark.len()).is_some_and(|start| start.eq_ignore_ascii_case(mark))
}

/// At spaces outside double quotes, which go.
pub fn split_arguments(text: &str) -> Result<Vec<String>> {
    let (mut words, mut word, mut is_quoted) = (Vec::new(), None::<String>, false);
    for c in text.chars() {
        match c {
            '"' => {
                is_quoted = !is_quoted;
                word.get_or_insert_default();
            }
            _ if c.is_ascii_whitespace() && !is_quoted => words.extend(word.take()),
            _ => word.get_or_insert_default().push(c),
        }
    }
    ensure!(!is_quoted, "a double quote is never closed");
    words.extend(word);
    Ok(words)
}
