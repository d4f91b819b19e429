use anyhow::{Result, bail};
use clap::{Args, Subcommand};

use super::{Context, done, one_of};

use crate::access::sealed::Pair;
use crate::access::slot::{Kind, Protection, Realm, Slot, Store};
use crate::access::vault::Vault;
use crate::model::Named;
use crate::model::error::{Exit, failed, usage};
use crate::model::structure::validate_name;
use crate::model::value::Type;
use crate::output::{Format, Output};
use crate::store::accounts::Group;
use crate::store::{Address, Location};

#[derive(Subcommand)]
pub enum Command {
    /// Try a user's password and save it, so that jobs log on unattended
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN creds save --store file --default")]
    Save {
        #[command(flatten)]
        store: StoreChoice,
        /// Log on as this user when none is named
        #[arg(long, conflicts_with = "purpose")]
        default: bool,
        /// Save the password without trying it
        #[arg(long)]
        no_verify: bool,
        #[command(flatten)]
        purpose: PurposeChoice,
    },
    /// List the saved credentials, without their passwords
    #[command(after_help = "Example:\n  pputil creds list")]
    List,
    /// Forget a saved password
    #[command(after_help = "Example:\n  pputil -r PROD -u ADMIN creds remove")]
    Remove(PurposeChoice),
    /// Print a user's name and password sealed with the secret store's key, as Crs and Crsa
    #[command(after_help = "Example:\n  pputil -u reader creds encrypt --store file")]
    Encrypt(StoreChoice),
}

#[derive(Args)]
pub struct StoreChoice {
    /// The system keyring, or a file for where there is none, as under cron
    #[arg(long, default_value = "auto", value_parser = one_of::<Store>())]
    pub store: Store,
}

#[derive(Args)]
#[group(id = "purpose", multiple = false)]
pub struct PurposeChoice {
    /// The password of the PostgreSQL role, in place of a user's
    #[arg(long)]
    database: bool,
    /// That of the user whom `serve` lets guests in as
    #[arg(long)]
    guest: bool,
    /// The one that `audit` logs on with: in this repository, or in a realm, which is SERVER|POSTGRES or all
    #[arg(long, value_name = "REALM")]
    audit: Option<Option<String>>,
    /// That of the user whom this name from a provider of logons stands for
    #[arg(long, value_name = "NAME")]
    outside: Option<String>,
}

/// What a password is saved for.
pub enum Purpose {
    Logon {
        is_default: bool,
    },
    /// A logon that must be an administrator's.
    Owner,
    Database,
    Guest,
    /// With no realm, in the repository that is named.
    Audit(Option<Realm>),
    Outside(String),
}

impl PurposeChoice {
    fn purpose(self, is_default: bool) -> Result<Purpose> {
        Ok(match self {
            Self { database: true, .. } => Purpose::Database,
            Self { guest: true, .. } => Purpose::Guest,
            Self { audit: Some(realm), .. } => Purpose::Audit(realm.as_deref().map(Realm::parse).transpose()?),
            Self { outside: Some(name), .. } => Purpose::Outside(name),
            _ => Purpose::Logon { is_default },
        })
    }
}

impl Purpose {
    /// The repository itself may be gone by now.
    fn slot(&self, context: &Context, user: &str) -> Result<Slot> {
        let location = || context.location()?.canonical();
        Ok(match self {
            Self::Logon { .. } | Self::Owner => Slot::password(&location()?, user),
            Self::Database => Slot::database(server(&location()?)?),
            Self::Guest => Slot::guest(&location()?, user),
            Self::Audit(Some(realm)) => Slot::audit(realm, user),
            Self::Audit(None) => Slot::audit(&Realm::only(&location()?), user),
            Self::Outside(name) => Slot::outside(&location()?, user, name),
        })
    }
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
            Self::Save { store, default, no_verify, purpose } => match purpose.purpose(default)? {
                Purpose::Database => save_for_database(context, store.store, no_verify),
                purpose => save(context, store.store, &purpose, no_verify),
            },
            Self::List => list(context.output()),
            Self::Remove(purpose) => remove(context, &purpose.purpose(false)?),
            Self::Encrypt(StoreChoice { store }) => encrypt(context, store),
        })
    }
}

fn list(output: Output) -> Result<()> {
    let (text, flag) = (Type::Text, Type::Boolean);
    let mut listing = output.listing([
        ("repository", text),
        ("user", text),
        ("store", text),
        ("default", flag),
        ("database", flag),
        ("for", text),
    ])?;
    for entry in Vault::load()?.entries {
        let Slot { kind, repository, name, outside } = entry.slot;
        let purpose = match kind {
            Kind::Key => continue,
            Kind::Password => "logon".to_owned(),
            Kind::Database => "database".to_owned(),
            Kind::Guest => "guest".to_owned(),
            Kind::Audit => "audit".to_owned(),
            Kind::Outside => format!("outside {}", outside.unwrap_or_default()),
        };
        listing.row(&[
            repository.into(),
            name.into(),
            entry.protection.store().name().into(),
            entry.is_default.into(),
            (kind == Kind::Database).into(),
            purpose.into(),
        ])?;
    }
    listing.finish()
}

fn remove(context: &Context, purpose: &Purpose) -> Result<()> {
    Vault::change(|vault| {
        let slot = match (purpose, context.logon.user()) {
            (Purpose::Logon { .. }, None) => match vault.usual_user(&context.location()?.canonical()?) {
                Some(usual) => usual.slot.clone(),
                None => purpose.slot(context, context.logon.required_user()?)?,
            },
            (_, user) => purpose.slot(context, user.unwrap_or_default())?,
        };
        if !vault.remove(&slot) {
            let message = match slot.kind {
                Kind::Password | Kind::Database => {
                    format!("no password is saved for {} in {}", slot.name, slot.repository)
                }
                kind => format!("no such {kind} is saved for {}", slot.repository),
            };
            bail!(failed(message).hint("`pputil creds list` shows what is"));
        }
        Ok(())
    })
}

pub fn save(context: &Context, store: Store, purpose: &Purpose, no_verify: bool) -> Result<()> {
    let (output, user) = (context.output(), context.logon.required_user()?);
    if let Purpose::Outside(name) = purpose {
        validate_name(name)?;
    }
    let is_for_realm = matches!(purpose, Purpose::Audit(Some(_)));
    let repository = (!is_for_realm).then(|| context.open()).transpose()?;
    let password = context.logon.fresh_password(user)?;
    match &repository {
        None => output.notice("the password is first tried when `audit` runs"),
        Some(repository) if !repository.has_users()? => {
            output.warn("this repository has no users yet, so the password could not be tried")
        }
        Some(_) if no_verify => {}
        Some(repository) => {
            let identity = context.logon.by_password(repository, user, &password)?;
            match purpose {
                Purpose::Owner => identity.require_administrator()?,
                Purpose::Audit(_) => identity.require_auditor()?,
                Purpose::Guest if identity.group == Group::Administrators => {
                    output.warn("the guest is an administrator; one of the USERS is enough")
                }
                Purpose::Guest => identity.require_reader()?,
                _ => {}
            }
        }
    }
    let (slot, is_default) = (purpose.slot(context, user)?, matches!(purpose, Purpose::Logon { is_default: true }));
    let what = format!("the {} of {user}", slot.kind);
    say_where(output, &what, Vault::change(|vault| vault.put(slot, &password, store, is_default))?);
    Ok(())
}

pub fn encrypt(context: &Context, store: Store) -> Result<()> {
    let (output, user) = (context.output(), context.logon.required_user()?);
    let (Pair { crs, crsa }, protection) = Pair::seal(user, &context.logon.fresh_password(user)?, store)?;
    if protection == Protection::Keyring {
        output.notice("the pair's key is in the system keyring; a server with no desktop needs --store file");
    }
    match output.format {
        Format::Table => output.say(&format!("Crs=\"{crs}\" Crsa=\"{crsa}\"")),
        _ => output.record(&[("Crs", crs.into()), ("Crsa", crsa.into())]),
    }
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
