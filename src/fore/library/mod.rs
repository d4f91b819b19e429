//! The library: one table of types and members, which the checker, the interpreter and the manual all read.

#[macro_use]
mod entry;
#[macro_use]
mod lists;

mod binding;
mod call;
mod collections;
mod files;
mod manual;
mod repository;
mod system;
mod world;

use std::sync::LazyLock;

use self::entry::{Body, Chapter, Member};
use super::syntax::problem::Span;

pub use self::call::{Call, Engine, ITEMS};
pub use self::entry::Effect;
pub use self::repository::{Logon, metabase};
pub use self::system::exception;
pub use self::world::{Files, World};

const CHAPTERS: &[Chapter] = &[
    system::TEXT,
    system::NUMBERS,
    system::VALUES,
    collections::CHAPTER,
    files::CHAPTER,
    repository::OBJECTS,
    repository::DICTIONARIES,
    repository::SQL,
    repository::UPDATES,
    repository::DIMENSIONS,
    binding::CHAPTER,
];

/// As Markdown.
pub fn manual() -> String {
    manual::page(CHAPTERS)
}

/// A member has two numbers: its own, and the next for its setter.
pub struct Table {
    /// The declarations, as a unit.
    pub text: String,
    /// Each with its place in the text.
    members: Vec<(usize, &'static Member)>,
}

pub fn table() -> &'static Table {
    static TABLE: LazyLock<Table> = LazyLock::new(|| {
        let (mut text, mut members) = (String::new(), Vec::new());
        for entry in CHAPTERS.iter().flat_map(|chapter| chapter.parts).copied().flatten() {
            text += entry.header;
            for member in entry.members.iter().copied().flatten() {
                members.push((text.len(), member));
                let is_property = member.declaration.contains("Property ");
                let accessors = match member.setter {
                    _ if !is_property => "",
                    Some(_) => " Get Set",
                    None => " Get",
                };
                let default = if member.declaration.starts_with("Property Item(") { " Default;" } else { "" };
                text.extend(["\n", member.declaration, accessors, ";", default]);
            }
            text.extend(
                entry
                    .header
                    .split(' ')
                    .find(|word| *word != "Final")
                    .filter(|kind| !kind.is_empty())
                    .map(|kind| format!("\nEnd {kind};\n")),
            );
        }
        Table { text, members }
    });
    &TABLE
}

impl Table {
    /// Of the member that is declared there.
    pub fn number_at(&self, span: Span) -> usize {
        2 * (self.members.partition_point(|member| member.0 <= span.range().start) - 1)
    }

    #[inline]
    pub fn body(&self, number: usize) -> Body {
        let member = self.members[number / 2].1;
        member.setter.filter(|_| number % 2 == 1).unwrap_or(member.body)
    }

    /// Reading a property has none.
    pub fn effect(&self, number: usize) -> Effect {
        let member = self.members[number / 2].1;
        if member.setter.is_some() && number.is_multiple_of(2) { Effect::None } else { member.effect }
    }
}
