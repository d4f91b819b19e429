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
    },
    /// List the saved credentials, without their passwords
    #[command(after_help = "Example:\n  pputil creds list")]
    List,
    /// Forget a saved password
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN creds remove")]
    Remove,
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
            Self::Save { store, default, no_verify } => save(context, store.store, default, no_verify),
            Self::List => {
                let mut listing = context.output().listing([
                    ("repository", Type::Text),
                    ("user", Type::Text),
                    ("store", Type::Text),
                    ("default", Type::Boolean),
                ])?;
                for entry in Vault::load()?.entries.into_iter().filter(|entry| entry.slot.kind == Kind::Password) {
                    listing.row(&[
                        entry.slot.repository.into(),
                        entry.slot.name.into(),
                        entry.protection.store().name().into(),
                        entry.is_default.into(),
                    ])?;
                }
                listing.finish()
            }
            Self::Remove => {
                // The repository itself may be gone by now.
                let named = context.repository_path()?;
                let path = named.canonicalize().or_else(|_| std::path::absolute(&named))?;
                Vault::change(|vault| {
                    let usual = vault
                        .usual_user(&path)
                        .filter(|_| context.logon.user().is_none())
                        .map(|entry| entry.slot.clone());
                    let slot = usual
                        .map_or_else(|| context.logon.required_user().map(|user| Slot::password(&path, user)), Ok)?;
                    if !vault.remove(&slot) {
                        bail!(
                            failed(format!("no password is saved for {} in {}", slot.name, path.display()))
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
        Vault::change(|vault| vault.put(Slot::password(repository.path(), user), &password, store, default))?;
    say_where(context.output(), &format!("the password of {user}"), protection);
    Ok(())
}
