//! The three kinds of condition, and how they decide a step.

use std::path::PathBuf;

use anyhow::{Context, Result};

use super::machine::{Machine, OsName, Platform};
use super::settings::{FILE_ATTRIBUTES, Settings};
use super::variables::Variables;
use super::version::{self, Comparison, Mask};
use crate::model::xml::Element;

const KINDS: [&str; 3] = ["FileCondition", "RegistryCondition", "OsCondition"];

pub struct Condition {
    kind: &'static str,
    test: Test,
    comparison: Comparison,
    pub overrides: Settings,
}

enum Test {
    Default,
    File { name: String, mask: Option<Mask> },
    Registry { path: String, name: Option<String>, value: Option<String>, is_version: bool },
    Os { name: Option<OsName>, version: Option<Mask>, service_packs: Option<Vec<u32>>, platform: Option<Platform> },
}

/// Gives the file that a condition means by a name.
pub type Find<'a> = &'a dyn Fn(&str) -> Option<PathBuf>;

pub enum Decision {
    Proceed(Settings, String),
    Skip(String),
}

impl Condition {
    pub fn read(element: &Element) -> Result<Self> {
        let at = KINDS.iter().position(|kind| element.is(kind)).context("unknown condition")?;
        let own: [&[&str]; 3] = [
            &["FileName", "VersionMask"],
            &["KeyPath", "KeyName", "KeyValue", "IsVersion"],
            &["OsName", "OsVersion", "ServicePack", "Platform"],
        ];
        element.allow(&[own[at], &["Cmp", "IsDefault"], &FILE_ATTRIBUTES].concat(), &[])?;
        let text = |name| element.get(name).map(str::to_owned);
        let test = match at {
            _ if element.flag("IsDefault")? == Some(true) => Test::Default,
            0 => Test::File {
                name: element.required("FileName")?.to_owned(),
                mask: element.read("VersionMask", Mask::parse)?,
            },
            1 => Test::Registry {
                path: element.required("KeyPath")?.to_owned(),
                name: text("KeyName"),
                value: text("KeyValue"),
                is_version: element.flag("IsVersion")?.unwrap_or(false),
            },
            _ => Test::Os {
                name: element.named("OsName")?,
                version: element.read("OsVersion", Mask::parse)?,
                service_packs: element.read("ServicePack", |text| {
                    text.split(';').map(|pack| pack.trim().parse().context("write it as 1;2")).collect()
                })?,
                platform: element.named("Platform")?,
            },
        };
        Ok(Self {
            kind: KINDS[at],
            test,
            comparison: element.named("Cmp")?.unwrap_or(Comparison::Equal),
            overrides: Settings::read(element)?,
        })
    }

    pub fn file_name(&self) -> Option<&str> {
        if let Test::File { name, .. } = &self.test { Some(name) } else { None }
    }

    fn names_only_a_platform(&self) -> bool {
        matches!(self.test, Test::Os { name: None, version: None, service_packs: None, .. })
    }

    /// What was found, if the condition holds.
    fn holds(&self, machine: &Machine, variables: &Variables, find: Find) -> Option<String> {
        let compare = |mask: &Mask, found: &[u64]| self.comparison.holds(mask.compare(found));
        match &self.test {
            Test::Default => None,
            Test::File { name, mask } => {
                let path = find(&variables.expand_path(name).ok()?)?;
                let Some(mask) = mask else { return path.exists().then(|| format!("{name} exists")) };
                version::of_file(&path)
                    .filter(|found| compare(mask, found))
                    .map(|found| format!("{name} has version {}", version::show(&found)))
            }
            Test::Registry { path, name: None, value: None, .. } => {
                machine.registry.has_key(path).then(|| "the key exists".to_owned())
            }
            Test::Registry { path, name, value, is_version } => {
                let found = machine.registry.value(path, name.as_deref().unwrap_or(""))?;
                let as_numbers = |wanted: &str| {
                    version::parse(&found)
                        .zip(version::parse(wanted))
                        .filter(|(found, wanted)| *is_version || found.len() + wanted.len() == 2)
                };
                let fits = value.as_deref().is_none_or(|wanted| match as_numbers(wanted) {
                    Some((mut found, mut wanted)) => {
                        let length = found.len().max(wanted.len());
                        [&mut found, &mut wanted].into_iter().for_each(|parts| parts.resize(length, 0));
                        self.comparison.holds(found.cmp(&wanted))
                    }
                    None => found == wanted,
                });
                fits.then(|| format!("the value is {found}"))
            }
            Test::Os { name, version, service_packs, platform } => {
                let by_version = |name: OsName| {
                    name.version()
                        .zip(machine.version.as_ref())
                        .is_some_and(|(wanted, found)| self.comparison.holds(found[..found.len().min(2)].cmp(&wanted)))
                };
                let is_named = |name: OsName| match machine.name {
                    Some(own) if self.comparison == Comparison::Equal || own.version().is_none() => own == name,
                    _ => by_version(name),
                };
                let service_pack = machine.service_pack.or(machine.version.as_ref().map(|_| 0));
                let fits = name.is_none_or(is_named)
                    && version
                        .as_ref()
                        .is_none_or(|mask| machine.version.as_ref().is_some_and(|found| compare(mask, found)))
                    && service_packs
                        .as_ref()
                        .is_none_or(|packs| service_pack.is_some_and(|pack| packs.contains(&pack)))
                    && platform.is_none_or(|platform| machine.platform == Some(platform));
                fits.then(|| "the system fits".to_owned())
            }
        }
    }
}

/// Of each kind, the first condition that holds wins, or else the default.
pub fn decide(
    own: &Settings,
    conditions: &[Condition],
    machine: &Machine,
    variables: &Variables,
    find: Find,
) -> Decision {
    let (mut settings, mut reasons) = (own.clone(), Vec::new());
    for kind in KINDS {
        let of_kind = || conditions.iter().filter(|condition| condition.kind == kind);
        let default = || {
            of_kind()
                .find(|condition| matches!(condition.test, Test::Default))
                .map(|condition| (condition, "no other holds".to_owned()))
        };
        match of_kind()
            .find_map(|condition| Some((condition, condition.holds(machine, variables, find)?)))
            .or_else(default)
        {
            Some((winner, found)) => {
                let reason = format!("{kind} on line {}: {found}", winner.overrides.line);
                if winner.overrides.path.as_ref().is_some_and(|path| path.trim().is_empty()) {
                    return Decision::Skip(format!("{reason}, and its Path is empty"));
                }
                settings = settings.overridden(&winner.overrides);
                reasons.push(reason);
            }
            None if of_kind().all(Condition::names_only_a_platform) => {}
            None => return Decision::Skip(format!("no {kind} holds")),
        }
    }
    Decision::Proceed(
        settings,
        if reasons.is_empty() { "no condition limits it".to_owned() } else { reasons.join("; ") },
    )
}
