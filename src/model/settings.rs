//! What a class needs besides attributes: a query's text, a rule's bounds, a dictionary's levels.

use super::text::{counted, hex};
use base64::prelude::{BASE64_STANDARD, Engine};
use std::collections::BTreeMap;

use anyhow::{Context, Result, bail};

use super::value::{Type, parse_real};
use super::{Named, named_enum};

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Settings {
    #[default]
    None,
    /// The names of a hierarchy's levels, from the top down. There is at least one.
    Levels(Vec<String>),
    /// The rows stay where they were made.
    Local,
    Query(Query),
    Rule(Rule),
    Unit(Unit),
    /// Of an assembly that was compiled elsewhere.
    External(External),
    /// Of a cube, as the platform marks one whose facts are a dictionary of their own.
    ExternalFacts,
    /// One digest of all a foreign object's entries, so that two versions of it merge as any setting does.
    Foreign(String),
}

/// A Fore source.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Unit {
    pub text: String,
    /// The ids of the units and assemblies whose public names it sees.
    pub references: Vec<String>,
}

impl Unit {
    /// A checkout with other line ends must give the same unit.
    pub fn decode(text: &str) -> String {
        text.replace("\r\n", "\n").replace('\r', "\n")
    }

    /// The platform has `;` between them.
    pub fn split_references(list: &str) -> Vec<String> {
        list.split([',', ';']).map(str::trim).filter(|id| !id.is_empty()).map(str::to_owned).collect()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct External {
    pub content: Vec<u8>,
    /// The platform's number for the kind of file.
    pub target: i32,
}

impl External {
    pub const DLL: i32 = 1;

    pub fn of(content: Vec<u8>) -> Self {
        Self { content, target: Self::DLL }
    }
}

/// The entries that are too long to show as others are.
pub const TEXT: &str = "text";
const CONTENT: &str = "content";

/// An entry as people are shown it.
pub fn shown(id: &str, text: &str) -> String {
    let Some(bytes) = (id == CONTENT).then(|| BASE64_STANDARD.decode(text).ok()).flatten() else {
        return text.to_owned();
    };
    format!(
        "{}, SHA-256 {}",
        counted(bytes.len() as u64, "byte"),
        hex(ring::digest::digest(&ring::digest::SHA256, &bytes).as_ref())
    )
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Query {
    pub sql: String,
    /// By driver, in capitals.
    pub variants: BTreeMap<String, String>,
    pub parameters: BTreeMap<String, Type>,
    pub is_procedure: bool,
}

named_enum! {
    RuleKind {
        Level = "level",
        Growth = "growth",
        Missing = "missing",
        Revision = "revision",
        Outliers = "outliers",
        Custom = "custom",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Rule {
    pub kind: RuleKind,
    pub min: Option<f64>,
    pub max: Option<f64>,
    pub condition: Option<String>,
}

/// Settings as they are stored, shown and merged: each under a name of its own.
pub type Entries = BTreeMap<String, String>;

impl Settings {
    pub fn with_levels(names: Vec<String>) -> Self {
        if names.is_empty() { Self::None } else { Self::Levels(names) }
    }

    pub fn levels(&self) -> &[String] {
        if let Self::Levels(names) = self { names } else { &[] }
    }

    pub fn query(&self) -> Option<&Query> {
        if let Self::Query(query) = self { Some(query) } else { None }
    }

    pub fn unit(&self) -> Option<&Unit> {
        if let Self::Unit(unit) = self { Some(unit) } else { None }
    }

    pub fn shown_entries(&self) -> Entries {
        self.entries().iter().map(|(id, text)| (id.clone(), shown(id, text))).collect()
    }

    pub fn rule(&self) -> Option<&Rule> {
        if let Self::Rule(rule) = self { Some(rule) } else { None }
    }

    pub fn entries(&self) -> Entries {
        let flag = |name: &str| (name.to_owned(), "true".to_owned());
        match self {
            Self::None => Entries::new(),
            Self::Levels(names) => (1..).zip(names).map(|(n, name)| (format!("level {n}"), name.clone())).collect(),
            Self::Local => [flag("local")].into(),
            Self::ExternalFacts => [flag("external facts")].into(),
            Self::Foreign(digest) => [("digest".to_owned(), digest.clone())].into(),
            Self::Unit(Unit { text, references }) => {
                let references = (!references.is_empty()).then(|| ("references".to_owned(), references.join(",")));
                references.into_iter().chain([(TEXT.to_owned(), text.clone())]).collect()
            }
            Self::External(External { content, target }) => {
                [(CONTENT.to_owned(), BASE64_STANDARD.encode(content)), ("target".to_owned(), target.to_string())]
                    .into()
            }
            Self::Query(query) => {
                let variants = query.variants.iter().map(|(driver, text)| (format!("for {driver}"), text.clone()));
                let parameters =
                    query.parameters.iter().map(|(name, ty)| (format!("parameter {name}"), ty.name().to_owned()));
                let sql = [("sql".to_owned(), query.sql.clone())];
                variants.chain(parameters).chain(sql).chain(query.is_procedure.then(|| flag("procedure"))).collect()
            }
            Self::Rule(rule) => {
                let [min, max] = [rule.min, rule.max].map(|bound| bound.map(|bound| bound.to_string()));
                [("kind", Some(rule.kind.to_string())), ("min", min), ("max", max), ("where", rule.condition.clone())]
                    .into_iter()
                    .filter_map(|(name, value)| Some((name.to_owned(), value?)))
                    .collect()
            }
        }
    }

    pub fn from_entries(entries: &Entries) -> Result<Self> {
        let under = |prefix: &'static str| {
            entries.iter().filter_map(move |(name, text)| Some((name.strip_prefix(prefix)?.to_owned(), text.clone())))
        };
        let bound = |name| entries.get(name).map(|text| parse_real(text).context("a bound is no number")).transpose();
        let settings = if let Some(sql) = entries.get("sql") {
            let parameters = under("parameter ").map(|(name, ty)| Ok((name, Type::from_name(&ty)?)));
            Self::Query(Query {
                sql: sql.clone(),
                variants: under("for ").collect(),
                parameters: parameters.collect::<Result<_>>()?,
                is_procedure: entries.contains_key("procedure"),
            })
        } else if let Some(kind) = entries.get("kind") {
            let (kind, condition) = (RuleKind::from_name(kind)?, entries.get("where").cloned());
            Self::Rule(Rule { kind, min: bound("min")?, max: bound("max")?, condition })
        } else if let Some(text) = entries.get(TEXT) {
            Self::Unit(Unit {
                text: text.clone(),
                references: Unit::split_references(entries.get("references").map_or("", String::as_str)),
            })
        } else if let Some((content, target)) = entries.get(CONTENT).zip(entries.get("target")) {
            Self::External(External { content: BASE64_STANDARD.decode(content)?, target: target.parse()? })
        } else if let Some(digest) = entries.get("digest") {
            Self::Foreign(digest.clone())
        } else if entries.contains_key("external facts") {
            Self::ExternalFacts
        } else if entries.contains_key("local") {
            Self::Local
        } else {
            let levels = under("level ").map(|(number, name)| Ok((number.parse::<u32>()?, name)));
            Self::with_levels(levels.collect::<Result<BTreeMap<_, _>>>()?.into_values().collect())
        };
        if settings.entries().len() != entries.len() {
            bail!("the settings {} do not belong together", Vec::from_iter(entries.keys().cloned()).join(", "));
        }
        Ok(settings)
    }
}
