use std::ffi::OsString;

use anyhow::Result;
use clap::{Arg, Args, Command, CommandFactory, FromArgMatches};
use clap_complete::Shell;

use super::{Cli, Context, done};
use crate::model::error::Exit;
use crate::model::text::fold;
use crate::output::print_bytes;
use crate::repository_list::RepositoryList;

/// Print the completion script for a shell
#[derive(Args)]
#[command(after_help = "Example:\n  pputil completions bash > ~/.local/share/bash-completion/completions/pputil")]
pub struct Completions {
    /// The shell
    shell: Shell,
    /// The scripts ask with these for the repositories or objects that fit the last word
    #[arg(last = true, hide = true, allow_hyphen_values = true)]
    words: Vec<String>,
}

/// The names of arguments that mean an object.
const OBJECTS: &[&str] = &["OBJECT", "DATABASE", "TARGET", "FOLDER", "FILE|UNIT"];

impl Completions {
    pub fn run(self) -> Result<Exit> {
        let text = match self.words.split_last() {
            None => script(self.shell),
            // Whatever is wrong, the command itself will say.
            Some((typed, before)) => {
                let fits = |name: &&str| fold(name).starts_with(&fold(typed)) && !name.contains(char::is_control);
                let names = names_after(before).unwrap_or_default();
                // An object's id will do without its folder.
                let offered = names
                    .iter()
                    .filter_map(|name| [name.as_str()].into_iter().chain(name.rsplit('/').next()).find(fits));
                offered.map(|name| format!("{name}\n")).collect()
            }
        };
        done(print_bytes(text.as_bytes()))
    }
}

/// clap's script knows the commands and options. What is added asks pputil for names.
fn script(shell: Shell) -> String {
    let mut generated = Vec::new();
    clap_complete::generate(shell, &mut Cli::command(), "pputil", &mut generated);
    let generated = String::from_utf8_lossy(&generated);
    let around = |own: &str| generated.replacen("_pputil() {", &format!("{own}\n_pputil_options() {{"), 1);
    match shell {
        Shell::Bash => around(include_str!("names.bash")),
        Shell::Zsh => around(include_str!("names.zsh")),
        Shell::Fish => generated.into_owned() + include_str!("names.fish"),
        _ => generated.into_owned(),
    }
}

/// A line that is being typed, which clap would refuse as a whole.
struct Line<'c> {
    command: &'c Command,
    /// What the next word is a value of.
    next: Option<&'c Arg>,
    global_options: Vec<OsString>,
}

/// The shell has not expanded the line yet.
fn with_home(word: &str) -> OsString {
    word.strip_prefix("~/").zip(dirs::home_dir()).map_or(word.into(), |(rest, home)| home.join(rest).into())
}

fn read<'c>(root: &'c Command, words: &[String]) -> Line<'c> {
    let (mut command, mut places, mut global_options) = (root, 0, Vec::new());
    let mut waiting: Option<&Arg> = None;
    // Bash splits `--repo=PROD` at its sign.
    for word in words.iter().filter(|word| *word != "=") {
        let (name, value) = word.split_once('=').map_or((word.as_str(), None), |(name, value)| (name, Some(value)));
        let is_named = |option: &&Arg| {
            option.get_long().is_some_and(|long| name == format!("--{long}"))
                || option.get_short().is_some_and(|short| name == format!("-{short}"))
        };
        let option = waiting.or_else(|| command.get_arguments().find(is_named));
        global_options.extend(option.filter(|option| option.is_global_set()).map(|_| with_home(word)));
        match (waiting.take(), option, command.find_subcommand(word)) {
            (Some(_), ..) => {}
            (None, Some(option), _) => {
                waiting = (option.get_action().takes_values() && value.is_none()).then_some(option)
            }
            (None, None, Some(inner)) if places == 0 => command = inner,
            _ => places += 1,
        }
    }
    let is_list = |last: &&Arg| matches!(last.get_action(), clap::ArgAction::Append);
    let next = waiting
        .or_else(|| command.get_positionals().nth(places))
        .or_else(|| command.get_positionals().last().filter(is_list));
    global_options.truncate(global_options.len() - usize::from(waiting.is_some_and(Arg::is_global_set)));
    Line { command, next, global_options }
}

fn names_after(words: &[String]) -> Result<Vec<String>> {
    let mut root = Cli::command();
    root.build();
    let Line { command, next: Some(next), global_options } = read(&root, words) else { return Ok(Vec::new()) };
    let kind = next.get_value_names().and_then(<[_]>::first).map_or("", |name| name.as_str());
    if next.get_id() == "repo"
        || ["pputil diff OTHER", "pputil repo remove ID"]
            .contains(&format!("{} {kind}", command.get_bin_name().unwrap_or_default()).as_str())
    {
        return Ok(RepositoryList::load()?.entries().into_iter().map(|entry| entry.id).collect());
    }
    if !OBJECTS.contains(&kind) || (kind == "FOLDER" && !next.is_positional()) {
        return Ok(Vec::new());
    }
    let options =
        Context::augment_args(Command::new("pputil").no_binary_name(true)).try_get_matches_from(global_options)?;
    let paths = Context::from_arg_matches(&options)?.reader()?.repository.paths()?;
    Ok(paths.iter().map(ToString::to_string).collect())
}
