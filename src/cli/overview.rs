//! The top of `--help`, where the commands stand by job.

use std::fmt::Write;

use clap::Command;

const JOBS: &[(&str, &[&str])] = &[
    ("Set a repository up", &["repo", "object", "sequence", "policy"]),
    ("Keep data", &["dict", "table", "constraint", "reference", "series", "rule", "meta"]),
    ("Move it to production", &["update", "cfg", "doctor"]),
    ("See what changed, and take it back", &["status", "diff", "history", "undo"]),
    ("Run SQL and Fore", &["sql", "query", "fore", "unit", "assembly"]),
    ("Control access", &["user", "login", "audit", "creds", "cert", "key"]),
    ("Serve it over HTTP", &["serve", "token", "device"]),
    ("Learn more", &["help", "man", "completions"]),
];

/// clap has one heading for all commands, so their list is written here.
pub fn grouped(root: Command) -> Command {
    let (heading, literal, mut list) =
        (*root.get_styles().get_header(), *root.get_styles().get_literal(), String::new());
    for (job, names) in JOBS {
        let _ = writeln!(list, "{heading}{job}:{heading:#}");
        for name in *names {
            let about = root.find_subcommand(name).and_then(Command::get_about).map(ToString::to_string);
            let _ = writeln!(
                list,
                "  {literal}{name:12}{literal:#} {}",
                about.as_deref().unwrap_or("Print a command's help, as --help does")
            );
        }
        list.push('\n');
    }
    root.help_template(format!("{{about-with-newline}}\n{{usage-heading}} {{usage}}\n\n{list}{heading}Options:{heading:#}\n{{options}}{{after-help}}"))
}
