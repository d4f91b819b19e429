use std::path::PathBuf;

use anyhow::Result;
use clap::{Args, Subcommand};

use super::logon::AuditPassword;
use super::logon::new_password;
use super::{Context, done, one_of};
use crate::access::users;
use crate::model::Named;
use crate::model::error::Exit;
use crate::store::accounts::Group;

#[derive(Subcommand)]
pub enum Command {
    /// Add a user; the first is an administrator, and turns logon on
    #[command(after_help = "Example:\n  pputil -r PROD user add ADMIN")]
    Add {
        #[command(flatten)]
        target: Target,
        /// USERS read; ADMINISTRATORS also write; AUDITORS see only who did what [default: USERS]
        #[arg(long, ignore_case = true, value_parser = one_of::<Group>())]
        group: Option<Group>,
    },
    /// Change a user's password
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN user password reader")]
    Password(Target),
    /// Remove a user
    #[command(after_help = "Example:\n  pputil -r PROD user remove reader")]
    Remove {
        /// The user
        name: String,
    },
    /// List the users and their groups
    #[command(after_help = "Example:\n  pputil -r PROD user list")]
    List,
}

#[derive(Args)]
pub struct Target {
    /// The user
    name: String,
    /// Read the new password from a file, in place of PPUTIL_NEW_PASSWORD or a prompt
    #[arg(long, value_name = "FILE")]
    new_password_file: Option<PathBuf>,
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        done(match self {
            Self::Add { target: Target { name, new_password_file }, group } => {
                let session = context.writer()?;
                let password = new_password(new_password_file.as_deref(), &name)?;
                let given = users::add(
                    &session.repository,
                    &session.identity,
                    &name,
                    group.unwrap_or(Group::Users),
                    &password,
                )?;
                if group.is_some_and(|asked| asked != given) {
                    output.warn("the first user is always an administrator");
                }
                output.record(&[("user", name.into()), ("group", given.name().into())])
            }
            Self::Password(Target { name, new_password_file }) => {
                let session = context.any_session(AuditPassword::Unused)?;
                users::require_right_to_password(&session.identity, &name)?;
                let name = users::find(&session.repository, &name)?.name;
                users::set_password(
                    &session.repository,
                    &session.identity,
                    &name,
                    &new_password(new_password_file.as_deref(), &name)?,
                )?;
                output.notice(&format!(
                    "changed the password of {name}; where it is saved, run `pputil creds save` again"
                ));
                Ok(())
            }
            Self::Remove { name } => {
                context.writer().and_then(|session| users::remove(&session.repository, &session.identity, &name))
            }
            Self::List => output.list(
                ["user", "group"],
                context
                    .reader()?
                    .repository
                    .users()?
                    .into_iter()
                    .map(|user| [user.name.into(), user.group.name().into()]),
            ),
        })
    }
}
