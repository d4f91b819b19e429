//! Names the commands that an unknown word may have meant.

use clap::Command;
use clap::error::{ContextKind, ContextValue, Error};

/// What other tools call pputil's commands.
const OTHER_NAMES: [(&str, &str); 9] = [
    ("rollback", "undo"),
    ("revert", "undo"),
    ("log", "history"),
    ("delete", "remove"),
    ("rm", "remove"),
    ("ls", "list"),
    ("list", "show"),
    ("init", "create"),
    ("migrate", "apply"),
];

/// Clap suggests only what is spelled alike, and only in the group that was named.
pub fn with_suggestions(mut error: Error, root: &Command, arguments: &[String]) -> Error {
    let Some(ContextValue::String(word)) = error.get(ContextKind::InvalidSubcommand) else { return error };
    let other_name = OTHER_NAMES.iter().find(|(name, _)| name == word).map(|(_, own)| *own);
    let before = arguments.iter().take_while(|argument| *argument != word);
    let group = before.fold(root, |group, name| group.find_subcommand(name).unwrap_or(group));
    let mut found = named(group, word);
    if found.is_empty() || !std::ptr::eq(group, root) {
        found.extend(other_name.into_iter().flat_map(|name| named(group, name)));
    }
    if !found.is_empty() {
        error.insert(ContextKind::SuggestedSubcommand, ContextValue::Strings(found));
    }
    error
}

/// The group's own command of that name, or else those of the groups in it.
fn named(group: &Command, name: &str) -> Vec<String> {
    if group.find_subcommand(name).is_some() {
        return vec![name.to_owned()];
    }
    let holders = group.get_subcommands().filter(|inner| inner.find_subcommand(name).is_some());
    holders.map(|inner| format!("{} {name}", inner.get_name())).collect()
}
