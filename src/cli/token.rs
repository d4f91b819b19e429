use anyhow::Result;
use clap::Subcommand;

use super::context::Session;
use super::{Context, done};
use crate::access::tokens::{self, Issued, MOST_DAYS};
use crate::access::users;
use crate::model::Named;
use crate::model::error::{Exit, usage};
use crate::output::Format;
use crate::store::accounts::Group;
use crate::store::tokens::{Token, Validity};

#[derive(Subcommand)]
pub enum Command {
    /// Issue a token that `serve` takes for a user; it is printed once
    #[command(after_help = "Example:\n  pputil -r PROD token add reader --days 90")]
    Add {
        /// The user that it stands for
        #[arg(value_name = "USER")]
        name: String,
        /// How long it is valid
        #[arg(long, value_name = "N", value_parser = clap::value_parser!(u16).range(1..=i64::from(MOST_DAYS)))]
        days: u16,
    },
    /// List the tokens that have not been withdrawn
    #[command(after_help = "Example:\n  pputil -r PROD token list")]
    List {
        /// The withdrawn ones too
        #[arg(long)]
        all: bool,
    },
    /// Withdraw a token, at once and for good
    #[command(after_help = "Example:\n  pputil -r PROD token remove 1")]
    Remove {
        /// Its id in the list
        id: String,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let (output, session) = (context.output(), context.writer()?);
        done(match self {
            Self::Add { name, days } => {
                let Issued { id, text, expires } = add(context, &session, &name, days)?;
                output.notice(&format!("token {id} is valid until {expires}, and cannot be shown again"));
                match output.format {
                    Format::Table => output.say(&text),
                    _ => output.record(&[
                        ("id", id.into()),
                        ("token", text.into()),
                        ("expires", expires.to_string().into()),
                    ]),
                }
            }
            Self::List { all } => {
                let row = |Token { id, user, issued, issued_by, expires, validity }| {
                    [
                        id.into(),
                        user.into(),
                        issued.into(),
                        issued_by.into(),
                        expires.to_string().into(),
                        validity.name().into(),
                    ]
                };
                let tokens = session
                    .repository
                    .tokens()?
                    .into_iter()
                    .filter(|token| all || token.validity != Validity::Withdrawn);
                output.list(["id", "user", "issued", "issued_by", "expires", "state"], tokens.map(row))
            }
            Self::Remove { id } => {
                // It is read here, since clap would repeat a token that was given in its place.
                let id =
                    id.parse().map_err(|_| usage("a token's id is a number").hint("`pputil token list` shows them"))?;
                if !tokens::withdraw(&session.repository, &session.identity, id)? {
                    output.notice(&format!("token {id} was withdrawn already"));
                }
                Ok(())
            }
        })
    }
}

pub fn add(context: &Context, session: &Session, name: &str, days: u16) -> Result<Issued> {
    let user = users::find(&session.repository, name)?;
    if user.group == Group::Auditors {
        context.output().warn(&format!("{} is an auditor, so the token reads no rows", user.name));
    }
    tokens::issue(&session.repository, &session.identity, &user, days)
}
