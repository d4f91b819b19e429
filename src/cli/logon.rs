//! Finds the password or key that a command logs on with.

use crate::model::text::same_name;
use crate::store::Address;
use std::io::{BufRead, IsTerminal, Read};
use std::path::{Path, PathBuf};

use anyhow::{Context as _, Result, bail};
use clap::Args;

use super::one_of;
use crate::access::identity::Identity;
use crate::access::logon::{self, Proof};
use crate::access::slot::Slot;
use crate::access::vault::{Entry, Vault};
use crate::access::{Secret, keys};
use crate::model::error::{Failure, refused, usage};
use crate::model::limits::KEY_FILE_BYTES;
use crate::model::text::escaped;
use crate::store::Repository;
use crate::store::accounts::Group;
use crate::system;

#[derive(Args)]
pub struct Logon {
    /// Who logs on, and is named in the history
    #[arg(short, long, global = true, env = "PPUTIL_USER", hide_env_values = true, value_name = "NAME")]
    user: Option<String>,
    /// Read the password from the first line of standard input
    #[arg(long, global = true, conflicts_with = "password_file", hide_short_help = true)]
    password_stdin: bool,
    /// Read the password from a file, in place of PPUTIL_PASSWORD
    #[arg(long, global = true, value_name = "FILE", hide_short_help = true)]
    password_file: Option<PathBuf>,
    /// Log on by signature, with the key saved for this certificate
    #[arg(long, global = true, value_name = "CERT_ID", hide_short_help = true)]
    cert: Option<String>,
    /// The group in which --cert creates an unknown user [default: USERS]
    #[arg(long, global = true, value_name = "GROUP", ignore_case = true, value_parser = one_of::<Group>(), hide_short_help = true)]
    role: Option<Group>,
    /// From a slash key's arguments.
    #[arg(skip)]
    pub password_argument: Option<Secret>,
    /// The usage of the slash key that is run. Such a key takes piped input without being asked to, and its user's name
    /// may be a misplaced password.
    #[arg(skip)]
    pub key_usage: Option<&'static str>,
    /// Standard input is read once, and a command may log on twice.
    #[arg(skip)]
    from_stdin: std::sync::OnceLock<Option<Secret>>,
}

/// When the password that `creds save --audit` saved is tried, beside the other saved ones.
#[derive(Clone, Copy)]
pub enum AuditPassword {
    Unused,
    First,
    Last,
}

impl Logon {
    pub fn user(&self) -> Option<&str> {
        self.user.as_deref().filter(|user| !user.is_empty())
    }

    pub fn required_user(&self) -> Result<&str> {
        Ok(self.user().ok_or_else(|| usage("no user is named").hint("give -u NAME, or set PPUTIL_USER"))?)
    }

    fn given_password(&self) -> Result<Option<Secret>> {
        match (&self.password_argument, &self.password_file) {
            (Some(password), _) => Ok(Some(password.clone())),
            (None, Some(file)) => Secret::from_file(file).map(Some),
            (None, None) if self.password_stdin => {
                if let Some(password) = self.from_stdin.get() {
                    return Ok(password.clone());
                }
                let password = if is_attended() { Some(prompt("Password")?) } else { piped_line()? };
                Ok(self.from_stdin.get_or_init(|| password).clone())
            }
            (None, None) => Ok(Secret::from_variable("PPUTIL_PASSWORD")),
        }
    }

    fn asked_password(&self, user: &str) -> Result<Secret> {
        if is_attended() {
            return prompt(&format!("Password for {user}"));
        }
        let Some(form) = self.key_usage else { bail!(no_password(format!("there is no password for {user}"))) };
        Ok(piped_line()?.ok_or_else(|| {
            refused("there is no password, in the arguments or in a pipe").hint(format!("pputil {form}"))
        })?)
    }

    pub fn by_password(&self, repository: &Repository, user: &str, password: &Secret) -> Result<Identity> {
        match self.key_usage {
            Some(_) => logon::by_password_naming_only_users(repository, user, password),
            None => logon::by_password(repository, user, password),
        }
    }

    /// For saving, where what is saved already does not count.
    pub fn fresh_password(&self, user: &str) -> Result<Secret> {
        self.given_password()?.map_or_else(|| self.asked_password(user), Ok)
    }

    /// The same for a database's role. PPUTIL_PASSWORD is a user's, and does not count.
    pub fn fresh_database_password(&self, address: &Address) -> Result<Secret> {
        let is_named = self.password_stdin || self.password_file.is_some();
        let given = is_named.then(|| self.given_password()).transpose()?.flatten();
        match given
            .or(address.password.as_ref().map(|password| Secret::new(&password[..])))
            .or_else(|| Secret::from_variable("PGPASSWORD"))
        {
            Some(password) => Ok(password),
            None if is_attended() => prompt(&format!("Password for {}", address.identity())),
            None => bail!(
                refused("there is no password to save")
                    .hint("give it with PGPASSWORD, --password-file or --password-stdin")
            ),
        }
    }

    /// Whether this command was given a password or a certificate.
    pub fn has_proof(&self) -> Result<bool> {
        Ok(self.cert.is_some() || self.given_password()?.is_some())
    }

    /// As one who may read rows.
    pub fn log_on(&self, repository: &Repository) -> Result<Identity> {
        let identity = self.log_on_with(repository, AuditPassword::Unused)?;
        identity.require_reader().map(|()| identity)
    }

    /// As anyone. A repository with no users is open to whoever can read the file.
    pub fn log_on_with(&self, repository: &Repository, audit: AuditPassword) -> Result<Identity> {
        let given = self.given_password()?;
        if !repository.has_users()? {
            let name = self.user().map_or_else(system::account_name, str::to_owned);
            return Ok(Identity { name, group: Group::Administrators, certificate: None });
        }
        if let Some(certificate) = &self.cert {
            let (user, challenge) = (self.required_user()?, system::random::<32>()?);
            let key = keys::load(certificate).map_err(as_refusal)?.key;
            let proof = Proof { certificate, challenge: &challenge, signature: &key.sign(&challenge)? };
            return logon::by_signature(repository, user, &proof, self.role.unwrap_or(Group::Users));
        }
        if let Some((user, password)) = self.user().zip(given.as_ref()) {
            return self.by_password(repository, user, password);
        }
        let vault = Vault::load()?;
        let saved = vault.logon(repository.location(), self.user());
        let is_meant = |entry: &&Entry| {
            self.user().is_none_or(|user| same_name(user, &entry.slot.name))
                && repository.user(&entry.slot.name).is_ok_and(|user| user.is_some())
        };
        let auditor = || vault.auditor(repository.location()).filter(is_meant);
        let saved = match audit {
            AuditPassword::Unused => saved,
            AuditPassword::First if given.is_none() => auditor().or(saved),
            AuditPassword::First | AuditPassword::Last => saved.or_else(auditor),
        };
        let user = self.user().or(saved.map(|entry| entry.slot.name.as_str()));
        let user = user.ok_or_else(|| {
            no_password("this repository needs a logon, and no user is named or saved as the default".to_owned())
        })?;
        match (given, saved) {
            (Some(password), _) => self.by_password(repository, user, &password),
            (None, Some(entry)) => logon::by_password(repository, user, &vault.open(entry)?).map_err(|error| {
                with_hint(
                    error,
                    &format!("the saved {} was used; `{}` replaces it", entry.slot.kind, entry.slot.saving_command()),
                )
            }),
            (None, None) => self.by_password(repository, user, &self.asked_password(user)?),
        }
    }
}

fn no_password(message: String) -> Failure {
    refused(message)
        .hint("save credentials once with `pputil -r REPO -u USER creds save`")
        .hint("or give -u with --password-file, --password-stdin or PPUTIL_PASSWORD")
}

fn with_hint(error: anyhow::Error, hint: &str) -> anyhow::Error {
    error.downcast::<Failure>().map_or_else(|other| other, |failure| failure.hint(hint).into())
}

fn as_refusal(error: anyhow::Error) -> anyhow::Error {
    error
        .downcast::<Failure>()
        .map_or_else(|other| other, |failure| Failure { hints: failure.hints, ..refused(failure.message) }.into())
}

fn is_attended() -> bool {
    std::io::stdin().is_terminal()
}

fn prompt(label: &str) -> Result<Secret> {
    Ok(Secret::new(rpassword::prompt_password(format!("{}: ", escaped(label))).context("cannot read the password")?))
}

fn piped_line() -> Result<Option<Secret>> {
    let mut line = zeroize::Zeroizing::new(Vec::new());
    std::io::stdin().lock().take(KEY_FILE_BYTES as u64 + 1).read_until(b'\n', &mut line)?;
    anyhow::ensure!(line.len() <= KEY_FILE_BYTES, crate::model::limits::past("the password", KEY_FILE_BYTES));
    Ok((!line.is_empty()).then(|| Secret::from_line(&line)))
}

fn from_file_or(
    file: Option<&Path>,
    variable: &str,
    option: &str,
    ask: impl FnOnce() -> Result<Secret>,
) -> Result<Secret> {
    match file.map(Secret::from_file).or_else(|| Secret::from_variable(variable).map(Ok)) {
        Some(secret) => secret,
        None if is_attended() => ask(),
        None => bail!(
            crate::model::error::failed("a password is needed, and there is no terminal to ask at")
                .hint(format!("give it with {option} or {variable}"))
        ),
    }
}

pub fn new_password(file: Option<&Path>, user: &str) -> Result<Secret> {
    from_file_or(file, "PPUTIL_NEW_PASSWORD", "--new-password-file", || {
        let password = prompt(&format!("New password for {user}"))?;
        anyhow::ensure!(password == prompt("The same again")?, "the two passwords differ; nothing was changed");
        Ok(password)
    })
}

pub fn key_password(file: Option<&Path>) -> Result<Secret> {
    from_file_or(file, "PPUTIL_KEY_PASSWORD", "--key-password-file", || prompt("Password of the key file"))
}

/// The saved password of a database's role, or else one that is typed.
pub fn database_password(address: &Address) -> Result<Option<Secret>> {
    let vault = Vault::load()?;
    match vault.entry(&Slot::database(address)) {
        Some(entry) => vault.open(entry).map(Some),
        None => is_attended().then(|| prompt(&format!("Password for {}", address.identity()))).transpose(),
    }
}
