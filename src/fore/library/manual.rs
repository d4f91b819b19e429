//! The manual's reference of the library.

use super::entry::{Chapter, Entry};

const START: &str = "# Fore's library

All that a [Fore script](fore.md) can use. `pputil fore library` prints this page, which is made from the table that the
checker and the interpreter read. Anything else is a compile error.

Indexes start at 0 unless a member says otherwise. A property marked `Set` can be written. `list(i)` stands for
`list.Item(i)`, and every type with `Count` and `Item` works with `For Each`.
";

fn section(entry: &Entry) -> String {
    let header = entry.header.lines().next().unwrap_or("Routines of no type").trim_start_matches("Final ");
    let doc = entry.doc.concat();
    if let Some((name, members)) = entry.header.strip_prefix("Enum ").and_then(|rest| rest.split_once(' ')) {
        return format!("\n### Enum {name}\n\n`{}`.{doc}\n", Vec::from_iter(members.split_whitespace()).join(" "));
    }
    let shown = entry.members.iter().copied().flatten().filter(|member| !member.declaration.starts_with("Protected "));
    let lines = String::from_iter(shown.map(|member| {
        format!(
            "- `{}{}`{}\n",
            member.declaration,
            if member.setter.is_some() { " Set" } else { "" },
            member.doc.concat()
        )
    }));
    let parts = [format!("\n### {header}\n"), if doc.is_empty() { doc } else { format!("{}\n", doc.trim()) }, lines];
    Vec::from_iter(parts.into_iter().filter(|part| !part.is_empty())).join("\n")
}

pub fn page(chapters: &[Chapter]) -> String {
    let mut text = START.to_owned();
    for Chapter { title, preparation, example, result, parts } in chapters {
        text += &format!("\n## {title}\n\n```bash{preparation}\ncat > example.fore <<'END'{example}\nEND\n```\n");
        text += &format!("\n```console\n$ pputil -q fore run example.fore{result}\n```\n");
        text.extend(parts.iter().copied().flatten().map(section));
    }
    text
}
