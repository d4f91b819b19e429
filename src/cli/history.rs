use anyhow::{Context as _, Result, ensure};
use clap::{Args, Subcommand};

use super::{Context, DryRun, done};
use crate::model::Named;
use crate::model::error::{Exit, usage};
use crate::model::value::{Value, parse_date};
use crate::output::Format;
use crate::write::history::{self, Cutoff, Entry};
use crate::write::report::Ending;

/// List revisions, newest first, or show the rows of one
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD history NSI/HS\n  pputil -r PROD history --revision 2")]
pub struct History {
    #[command(subcommand)]
    command: Option<Command>,
    /// Only this object or folder
    object: Option<String>,
    /// Show the rows that this revision changed, before and after
    #[arg(long, value_name = "N")]
    revision: Option<i64>,
    /// At most this many revisions
    #[arg(long, value_name = "N", conflicts_with = "revision")]
    limit: Option<usize>,
}

#[derive(Subcommand)]
enum Command {
    /// Drop old revisions' rows; they stay listed, and merging is not affected
    #[command(after_help = "Example:\n  pputil -r PROD history prune --keep 100")]
    #[command(group = clap::ArgGroup::new("cutoff").required(true))]
    Prune {
        /// Keep this many of the latest revisions whole
        #[arg(long, value_name = "N", group = "cutoff")]
        keep: Option<u32>,
        /// Prune what is older than this revision or date
        #[arg(long, value_name = "REVISION|DATE", group = "cutoff", value_parser = cutoff)]
        before: Option<Cutoff>,
        #[command(flatten)]
        dry_run: DryRun,
    },
}

fn cutoff(text: &str) -> Result<Cutoff> {
    let cutoff = text.parse().ok().map(Cutoff::BeforeRevision).or_else(|| parse_date(text).map(Cutoff::BeforeDate));
    cutoff.context("give a revision's number, or a date as YYYY-MM-DD")
}

impl History {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        if let Some(Command::Prune { keep, before, dry_run }) = self.command {
            ensure!(
                self.object.is_none() && self.revision.is_none() && self.limit.is_none(),
                usage("pruning is for the whole repository, and takes no object, --revision or --limit")
                    .hint("`pputil history prune --keep N` keeps the latest revisions of all objects")
            );
            let cutoff = keep.map(Cutoff::AllButLast).or(before).context("nothing says what to prune")?;
            let (revisions, entries) = history::prune(&context.writer()?.repository, cutoff, dry_run.ending())?;
            if dry_run.ending() == Ending::DryRun {
                output.notice("nothing was written: this was a dry run");
            }
            return done(output.record(&[("revisions", revisions.into()), ("rows", entries.into())]));
        }
        let session = context.log_reader()?;
        let repository = &session.repository;
        if let Some(number) = self.revision {
            session.identity.require_reader()?;
            let (details, structure) = history::changes(repository, number, self.object.as_deref())?;
            output.say(&structure.join("\n"))?;
            return done(output.details(&details));
        }
        let entries = history::list(repository, self.object.as_deref(), self.limit)?.into_iter();
        let entries = entries.map(|entry| if session.sees_rows() { entry } else { entry.without_rows() });
        if output.format == Format::Table {
            return done(output.list(["revision", "time", "user", "action", "what"], entries.map(brief)));
        }
        let names = [
            "revision",
            "time",
            "user",
            "action",
            "objects",
            "inserted",
            "updated",
            "deleted",
            "comment",
            "signer",
            "undone_by",
        ];
        let row = |entry: Entry| {
            let (objects, Entry { revision, counts, .. }) = (entry.outer_objects(), entry);
            let note = revision.note;
            [
                revision.number.into(),
                revision.time.into(),
                note.user.into(),
                note.action.name().into(),
                objects.into(),
                counts.inserted.into(),
                counts.updated.into(),
                counts.deleted.into(),
                note.comment.into(),
                note.signer.into(),
                revision.undone_by.into(),
            ]
        };
        done(output.nested_list(names, entries.map(row)))
    }
}

/// All that is not who and when, in one cell that fits a terminal.
fn brief(entry: Entry) -> [Value<'static>; 5] {
    let counts = [('+', entry.counts.inserted), ('~', entry.counts.updated), ('-', entry.counts.deleted)];
    let counts: String =
        counts.iter().filter(|count| count.1 > 0).map(|(sign, count)| format!(" {sign}{count}")).collect();
    let (changed, revision) = (format!("{}{counts}", entry.outer_objects().join(", ")), entry.revision);
    let signer = revision.note.signer.map(|signer| format!("signer: {signer}"));
    let undone = revision.undone_by.map(|by| format!("undone by {by}"));
    let what: Vec<String> =
        [Some(changed), revision.note.comment, signer, undone, revision.pruned.then(|| "pruned".to_owned())]
            .into_iter()
            .flatten()
            .collect();
    [
        revision.number.into(),
        revision.time.into(),
        revision.note.user.into(),
        revision.note.action.name().into(),
        what.join("; ").into(),
    ]
}
