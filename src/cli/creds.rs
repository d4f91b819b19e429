use crate::model::error::usage;
use crate::store::{Address, Location};
use anyhow::{Result, bail};
use clap::{Args, Subcommand};

use super::{Context, done, one_of};
use crate::access::logon;
use crate::access::slot::{Kind, Protection, Slot, Store};
use crate::access::vault::Vault;
use crate::model::Named;
use crate::model::error::{Exit, failed};
use crate::model::value::Type;
use crate::output::Output;

#[derive(Subcommand)]
pub enum Command {
    /// Try a user's password and save it, so that jobs log on unattended
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN creds save --store file --default")]
    Save {
        #[command(flatten)]
        store: StoreChoice,
        /// Log on as this user when none is named
        #[arg(long)]
        default: bool,
        /// Save the password without trying it
        #[arg(long)]
        no_verify: bool,
        /// Save the password of the PostgreSQL role, in place of a user's
        #[arg(long, conflicts_with = "default")]
        database: bool,
    },
    /// List the saved credentials, without their passwords
    #[command(after_help = "Example:\n  pputil creds list")]
    List,
    /// Forget a saved password
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN creds remove")]
    Remove {
        /// That of the PostgreSQL role
        #[arg(long)]
        database: bool,
    },
}

#[derive(Args)]
pub struct StoreChoice {
    /// The system keyring, or a file for where there is none, as under cron
    #[arg(long, default_value = "auto", value_parser = one_of::<Store>())]
    pub store: Store,
}

pub fn say_where(output: Output, what: &str, protection: Protection) {
    output.notice(&match protection {
        Protection::Keyring => {
            format!("saved {what} under the system keyring; a job with no desktop needs --store file")
        }
        _ => format!("saved {what} in the file store, encrypted with a {protection}"),
    });
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        done(match self {
            Self::Save { store, no_verify, database: true, .. } => save_for_database(context, store.store, no_verify),
            Self::Save { store, default, no_verify, .. } => save(context, store.store, default, no_verify),
            Self::List => {
                let mut listing = context.output().listing([
                    ("repository", Type::Text),
                    ("user", Type::Text),
                    ("store", Type::Text),
                    ("default", Type::Boolean),
                    ("database", Type::Boolean),
                ])?;
                for entry in Vault::load()?.entries.into_iter().filter(|entry| entry.slot.kind != Kind::Key) {
                    listing.row(&[
                        entry.slot.repository.into(),
                        entry.slot.name.into(),
                        entry.protection.store().name().into(),
                        entry.is_default.into(),
                        (entry.slot.kind == Kind::Database).into(),
                    ])?;
                }
                listing.finish()
            }
            Self::Remove { database } => {
                // The repository itself may be gone by now.
                let path = context.location()?.canonical()?;
                Vault::change(|vault| {
                    let usual = vault
                        .usual_user(&path)
                        .filter(|_| context.logon.user().is_none())
                        .map(|entry| entry.slot.clone());
                    let slot = database
                        .then(|| server(&path).map(Slot::database))
                        .transpose()?
                        .or(usual)
                        .map_or_else(|| context.logon.required_user().map(|user| Slot::password(&path, user)), Ok)?;
                    if !vault.remove(&slot) {
                        bail!(
                            failed(format!("no password is saved for {} in {path}", slot.name))
                                .hint("`pputil creds list` shows what is")
                        );
                    }
                    Ok(())
                })
            }
        })
    }
}

pub fn save(context: &Context, store: Store, default: bool, no_verify: bool) -> Result<()> {
    let (user, repository) = (context.logon.required_user()?, context.open()?);
    let password = context.logon.fresh_password(user)?;
    if !repository.has_users()? {
        context.output().warn("this repository has no users yet, so the password could not be tried");
    } else if !no_verify {
        logon::by_password(&repository, user, &password)?;
    }
    let protection =
        Vault::change(|vault| vault.put(Slot::password(repository.location(), user), &password, store, default))?;
    say_where(context.output(), &format!("the password of {user}"), protection);
    Ok(())
}

fn server(location: &Location) -> Result<&Address> {
    Ok(location.address().ok_or_else(|| {
        usage(format!("{location} is a file, and has no password of its own")).hint("leave out --database")
    })?)
}

/// The database need not be a repository yet.
fn save_for_database(context: &Context, store: Store, no_verify: bool) -> Result<()> {
    let location = context.location()?;
    let (address, password) = (server(&location)?, context.logon.fresh_database_password(server(&location)?)?);
    if !no_verify {
        server(&location.with_password(password.expose()))?.try_logon()?;
    }
    let protection = Vault::change(|vault| vault.put(Slot::database(address), &password, store, false))?;
    say_where(context.output(), &format!("the password of the role {}", address.user), protection);
    Ok(())
}
