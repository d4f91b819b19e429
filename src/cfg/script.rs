//! The script's elements, checked as they are read.

use std::time::Duration;

use anyhow::{Result, bail, ensure};

use super::condition::Condition;
use super::settings::{FILE_ATTRIBUTES, Settings};
use super::variables::is_password_variable;
use crate::model::named_enum;
use crate::model::xml::Element;

const DEFAULT_TIMEOUT: Duration = Duration::from_mins(20);
const SECTIONS: [&str; 5] = ["File", "Var", "Log", "Msi", "Cfg"];

named_enum! {
    Phase {
        Before = "before",
        Install = "install",
        After = "after",
    }
}

pub struct Script {
    pub timeout: Option<Duration>,
    /// In the order in which they run.
    pub steps: Vec<Step>,
}

pub struct Step {
    pub phase: Phase,
    pub line: usize,
    pub kind: Kind,
}

pub enum Kind {
    File(File),
    Var { name: String, value: String },
    Log { file: String, append: bool, flush: bool },
    Msi { removes_earlier: bool, checksums: bool },
    Cfg { copy: bool },
}

pub struct File {
    pub settings: Settings,
    pub conditions: Vec<Condition>,
    pub codes: Vec<Code>,
}

pub struct Code {
    pub value: i64,
    pub message: Option<String>,
    pub breaks: bool,
}

impl File {
    /// Its own settings, and those that each condition would give it.
    pub fn variants(&self) -> impl Iterator<Item = Settings> {
        std::iter::once(self.settings.clone())
            .chain(self.conditions.iter().map(|condition| self.settings.clone().overridden(&condition.overrides)))
    }

    /// `-1` stands for any failure that no other code names.
    pub fn code_for(&self, exit: i64) -> Option<&Code> {
        self.codes
            .iter()
            .find(|code| code.value == exit)
            .or_else(|| self.codes.iter().find(|code| code.value == -1 && exit != 0))
    }
}

impl Script {
    pub fn from_xml(root: &Element) -> Result<Self> {
        ensure!(root.is("Start"), "line {}: the root element is <{}>, and must be <Start>", root.line, root.name);
        root.allow(&["Timeout"], &[&["Before", "After"][..], &SECTIONS].concat())?;
        let timeout = match root.number::<i32>("Timeout")? {
            None => Some(DEFAULT_TIMEOUT),
            Some(-1) => None,
            Some(seconds @ 1..) => Some(Duration::from_secs(seconds.unsigned_abs().into())),
            Some(_) => bail!("line {}: Timeout is a number of seconds above 0, or -1 for none", root.line),
        };
        let direct = root.children.iter().filter(|child| !child.is("Before") && !child.is("After"));
        let mut steps = direct.map(|element| step(element, Phase::Before)).collect::<Result<Vec<_>>>()?;
        for (name, phase) in [("Before", Phase::Before), ("After", Phase::After)] {
            for section in root.children_named(name) {
                section.allow(&[], &SECTIONS)?;
                steps.extend(section.children.iter().map(|element| step(element, phase)).collect::<Result<Vec<_>>>()?);
            }
        }
        Ok(Self { timeout, steps })
    }

    pub fn files(&self) -> impl Iterator<Item = &File> {
        self.steps.iter().filter_map(|step| if let Kind::File(file) = &step.kind { Some(file) } else { None })
    }
}

fn step(element: &Element, phase: Phase) -> Result<Step> {
    let line = element.line;
    let kind = if element.is("File") {
        Kind::File(file(element)?)
    } else if element.is("Var") {
        element.allow(&["Name", "Val", "IsUser"], &[])?;
        element.flag("IsUser")?;
        let name = element.required("Name")?.trim();
        ensure!(!name.is_empty() && !name.contains(['=', '%', '\0']), "line {line}: that is not a variable's name");
        ensure!(!is_password_variable(name), "line {line}: {name} holds a password, which a script may not set");
        Kind::Var { name: name.to_owned(), value: element.get("Val").unwrap_or_default().to_owned() }
    } else if element.is("Log") {
        element.allow(&["File", "Mode", "Attrs"], &[])?;
        let words: Vec<String> =
            element.get("Attrs").unwrap_or_default().split('|').map(|word| word.trim().to_ascii_lowercase()).collect();
        let has = |wanted: &str| words.iter().any(|word| word == wanted);
        ensure!(
            words.iter().all(|word| ["", "append", "flusheachline"].contains(&word.as_str())),
            "line {line}: Attrs takes Append and FlushEachLine, joined by |"
        );
        Kind::Log { file: element.required("File")?.to_owned(), append: has("append"), flush: has("flusheachline") }
    } else if element.is("Msi") {
        element.allow(&["RemoveMode", "CheckControlSums"], &[])?;
        let removes_earlier = element.get("RemoveMode").is_some_and(|mode| !mode.trim().eq_ignore_ascii_case("none"));
        Kind::Msi { removes_earlier, checksums: element.flag("CheckControlSums")?.unwrap_or(false) }
    } else {
        element.allow(&["Copy"], &[])?;
        Kind::Cfg { copy: element.flag("Copy")?.unwrap_or(false) }
    };
    Ok(Step { phase, line, kind })
}

fn file(element: &Element) -> Result<File> {
    element.allow(&FILE_ATTRIBUTES, &["Return", "Code", "FileCondition", "OsCondition", "RegistryCondition"])?;
    let mut file = File { settings: Settings::read(element)?, conditions: Vec::new(), codes: Vec::new() };
    for child in &element.children {
        if child.is("Return") {
            child.allow(&[], &["Code"])?;
            file.codes.extend(child.children.iter().map(code).collect::<Result<Vec<_>>>()?);
        } else if child.is("Code") {
            file.codes.push(code(child)?);
        } else {
            file.conditions.push(Condition::read(child)?);
        }
    }
    if file.variants().all(|variant| variant.path.is_none()) {
        element.required("Path")?;
    }
    Ok(file)
}

fn code(element: &Element) -> Result<Code> {
    element.allow(&["Value", "Message", "Break"], &[])?;
    element.required("Value")?;
    let value = element.number("Value")?.unwrap_or_default();
    Ok(Code {
        value,
        message: element.get("Message").map(str::to_owned),
        breaks: element.flag("Break")?.unwrap_or(false),
    })
}
