use std::collections::HashSet;
use std::path::Path;

use anyhow::Result;
use clap::Args;

use crate::cli::{Context, done};
use crate::model::Named;
use crate::model::error::Exit;
use crate::model::text::shell_word;
use crate::output::Format;
use crate::store::attempts::{Attempt, Fate, Logged, UpdateState};

/// List every attempt to apply an update, newest first
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD update log --limit 10")]
pub struct Log {
    /// At most this many attempts
    #[arg(long, value_name = "N")]
    limit: Option<u32>,
}

impl Log {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, session) = (context.output(), context.log_reader()?);
        let repository = &session.repository;
        let (mut seen, mut rows) = (HashSet::new(), Vec::new());
        for mut logged in repository.attempts(self.limit)? {
            if !session.sees_rows() {
                logged.attempt.hide_rows();
            }
            let attempt = &logged.attempt;
            // Only a file's latest attempt leaves something to do.
            let is_latest = seen.insert(Path::new(&attempt.file).file_name().map(ToOwned::to_owned));
            let standing =
                attempt.digest.as_ref().map_or(Ok(UpdateState::Due), |digest| repository.standing(digest))?;
            let command = match (standing, attempt.fate) {
                (UpdateState::Held(_), _) => Some("apply"),
                (UpdateState::Due, Fate::Conflict) => Some("plan"),
                _ => None,
            };
            let next = command
                .filter(|_| is_latest)
                .map(|command| format!("pputil update {command} {}", shell_word(&attempt.file)));
            rows.push((logged, matches!(standing, UpdateState::Held(_)), next));
        }
        if output.format == Format::Table {
            let brief = |(Logged { time, attempt, undone_by }, _, next): (Logged, bool, Option<String>)| {
                let undone = undone_by.map(|by| format!("undone by {by}"));
                let what = [
                    Some(attempt.detail).filter(|detail| !detail.is_empty()),
                    undone,
                    next.map(|next| format!("next: {next}")),
                ];
                let what = Vec::from_iter(what.into_iter().flatten()).join("; ");
                [
                    time.into(),
                    attempt.user.into(),
                    attempt.file.into(),
                    attempt.fate.name().into(),
                    attempt.revision.into(),
                    what.into(),
                ]
            };
            return done(
                output.list(["time", "user", "file", "outcome", "revision", "what"], rows.into_iter().map(brief)),
            );
        }
        let row = |(Logged { time, attempt, undone_by }, is_held, next): (Logged, bool, Option<String>)| {
            let Attempt { user, file, digest, fate, revision, detail, run } = attempt;
            [
                time.into(),
                user.into(),
                file.into(),
                fate.name().into(),
                revision.into(),
                detail.into(),
                undone_by.into(),
                is_held.into(),
                next.into(),
                run.into(),
                digest.into(),
            ]
        };
        let names =
            ["time", "user", "file", "outcome", "revision", "detail", "undone_by", "held", "next", "run", "digest"];
        done(output.nested_list(names, rows.into_iter().map(row)))
    }
}
