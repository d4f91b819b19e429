//! A small XML tree that remembers where each element stood.

mod parse;

use std::fmt::{Display, Write};
use std::ops::Range;
use std::str::FromStr;

use anyhow::{Result, anyhow, bail};

use super::Named;
use super::error::{failed, newer_format};
use super::text::quoted;

pub use parse::parse;

#[derive(Clone, Debug, Default)]
pub struct Element {
    pub name: String,
    pub attributes: Vec<(String, String)>,
    pub children: Vec<Element>,
    pub text: String,
    pub line: usize,
    /// The bytes that it takes in the parsed text, tags included.
    pub span: Range<usize>,
}

impl Element {
    pub fn new(name: &str) -> Self {
        Self { name: name.to_owned(), ..Self::default() }
    }

    pub fn with(mut self, name: &str, value: impl Display) -> Self {
        self.attributes.push((name.to_owned(), value.to_string()));
        self
    }

    pub fn with_some(self, name: &str, value: Option<impl Display>) -> Self {
        value.into_iter().fold(self, |element, value| element.with(name, value))
    }

    pub fn with_flag(self, name: &str, flag: bool) -> Self {
        self.with_some(name, flag.then_some(true))
    }

    pub fn with_child(mut self, child: Self) -> Self {
        self.children.push(child);
        self
    }

    pub fn with_text(self, text: impl Into<String>) -> Self {
        Self { text: text.into(), ..self }
    }

    /// People type these files, so letter case is forgiven in names.
    pub fn is(&self, name: &str) -> bool {
        self.name.eq_ignore_ascii_case(name)
    }

    pub fn child(&self, name: &str) -> Option<&Self> {
        self.children.iter().find(|child| child.is(name))
    }

    pub fn children_named<'a>(&'a self, name: &'a str) -> impl Iterator<Item = &'a Self> {
        self.children.iter().filter(move |child| child.is(name))
    }

    pub fn child_mut(&mut self, name: &str) -> Option<&mut Self> {
        self.children.iter_mut().find(|child| child.is(name))
    }

    /// The element that these names lead to.
    pub fn descendant(&self, path: &[&str]) -> Result<&Self> {
        path.iter().try_fold(self, |parent, name| {
            parent.child(name).ok_or_else(|| anyhow!("line {}: <{}> has no <{name}>", parent.line, parent.name))
        })
    }

    /// An attribute that is there keeps its place.
    pub fn set(&mut self, name: &str, value: impl Display) {
        match self.attributes.iter_mut().find(|(key, _)| key.eq_ignore_ascii_case(name)) {
            Some(attribute) => attribute.1 = value.to_string(),
            None => self.attributes.push((name.to_owned(), value.to_string())),
        }
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| key.eq_ignore_ascii_case(name)).map(|(_, value)| value.as_str())
    }

    pub fn required(&self, name: &str) -> Result<&str> {
        self.get(name).ok_or_else(|| self.lacks(name))
    }

    fn lacks(&self, name: &str) -> anyhow::Error {
        anyhow!("line {}: <{}> needs the attribute {name}", self.line, self.name)
    }

    /// An attribute's value through `convert`, whose error is given the line.
    pub fn read<T>(&self, name: &str, convert: impl FnOnce(&str) -> Result<T>) -> Result<Option<T>> {
        let converted = self.get(name).map(|text| convert(text.trim())).transpose();
        converted.map_err(|error| error.context(format!("line {}: {name} in <{}>", self.line, self.name)))
    }

    pub fn number<T: FromStr>(&self, name: &str) -> Result<Option<T>> {
        self.read(name, |text| text.parse().map_err(|_| anyhow!("{} is not a number that fits here", quoted(text))))
    }

    pub fn flag(&self, name: &str) -> Result<Option<bool>> {
        self.read(name, |text| match text.to_ascii_lowercase().as_str() {
            "1" | "true" | "y" | "yes" => Ok(true),
            "0" | "false" | "n" | "no" => Ok(false),
            _ => bail!("{} is neither true nor false", quoted(text)),
        })
    }

    pub fn named<T: Named>(&self, name: &str) -> Result<Option<T>> {
        self.read(name, T::from_name)
    }

    pub fn required_named<T: Named>(&self, name: &str) -> Result<T> {
        self.named(name)?.ok_or_else(|| self.lacks(name))
    }

    /// Refuses a root whose `Format` is above `known`. One with none is of the first version.
    pub fn refuse_newer(&self, what: &str, known: i64) -> Result<()> {
        match self.number("Format")? {
            Some(version) if version > known => bail!(newer_format(what, version, known)),
            _ => Ok(()),
        }
    }

    /// Refuses any other attribute or child element, and suggests the name that was meant.
    pub fn allow(&self, attributes: &[&str], children: &[&str]) -> Result<()> {
        let known = |names: &[&str], name: &str| names.iter().any(|known| known.eq_ignore_ascii_case(name));
        let refuse = |line: usize, kind: &str, name: &str, names: &[&str]| {
            let failure = failed(format!("line {line}: unknown {kind} {name} in <{}>", self.name)).suggest(name, names);
            let listing = if names.is_empty() { "none".to_owned() } else { names.join(", ") };
            Err(failure.hint(format!("{kind}s of <{}>: {listing}", self.name)).into())
        };
        for (name, _) in &self.attributes {
            if !known(attributes, name) && !name.starts_with("xmlns") && !name.starts_with("xsi:") {
                return refuse(self.line, "attribute", name, attributes);
            }
        }
        match self.children.iter().find(|child| !known(children, &child.name)) {
            Some(child) => refuse(child.line, "element", &child.name, children),
            None => Ok(()),
        }
    }

    pub fn to_document(&self) -> Result<String> {
        Ok(format!("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n{}", self.to_text(0)?))
    }

    /// With no `>` yet.
    fn start_tag(&self) -> Result<String> {
        let mut out = format!("<{}", self.name);
        for (name, value) in &self.attributes {
            write!(out, " {name}=\"{}\"", escape(value)?.replace('\n', "&#10;").replace('\t', "&#9;"))?;
        }
        Ok(out)
    }

    /// With no space between elements, as the platform writes.
    pub fn to_line(&self) -> Result<String> {
        let text =
            if self.children.is_empty() || !self.text.trim().is_empty() { escape(&self.text)? } else { String::new() };
        let inside = text + &self.children.iter().map(Self::to_line).collect::<Result<String>>()?;
        Ok(self.start_tag()? + &if inside.is_empty() { "/>".to_owned() } else { format!(">{inside}</{}>", self.name) })
    }

    pub fn to_text(&self, depth: usize) -> Result<String> {
        let indent = "  ".repeat(depth);
        let mut out = indent.clone() + &self.start_tag()?;
        if !self.children.is_empty() {
            out += ">\n";
            for child in &self.children {
                out += &child.to_text(depth + 1)?;
            }
            writeln!(out, "{indent}</{}>", self.name)?;
        } else if self.text.is_empty() {
            out += "/>\n";
        } else {
            writeln!(out, ">{}</{}>", escape(&self.text)?, self.name)?;
        }
        Ok(out)
    }
}

fn escape(text: &str) -> Result<String> {
    if text.chars().any(|c| (c < ' ' && !matches!(c, '\t' | '\n' | '\r')) || matches!(c, '\u{fffe}' | '\u{ffff}')) {
        bail!("{} holds a control character, which XML cannot carry", quoted(text));
    }
    Ok(quick_xml::escape::escape(text).replace('\r', "&#13;"))
}
