//! Proves who a user is, by password or by signature.

use anyhow::{Result, anyhow};
use argon2::{Argon2, PasswordHash, PasswordHasher, PasswordVerifier};

use super::identity::Identity;
use super::slot::Slot;
use super::vault::Vault;
use super::{Secret, trust};
use crate::model::error::refused;
use crate::model::structure::validate_name;
use crate::model::text::same_name;
use crate::store::Repository;
use crate::store::accounts::{Event, Group, Purpose, User};

/// Argon2id, with its salt and cost in the text.
pub fn hash_password(password: &Secret) -> Result<String> {
    Ok(Argon2::default()
        .hash_password(password.expose())
        .map_err(|error| anyhow!("cannot hash the password: {error}"))?
        .to_string())
}

/// An unknown user and a wrong password get the same answer, after the same work.
fn owner_of(repository: &Repository, name: &str, password: &Secret) -> Result<Option<User>> {
    let user = repository.user(name)?;
    let holds = match user.as_ref().and_then(|user| PasswordHash::new(user.password_hash.as_deref()?).ok()) {
        Some(hash) => Argon2::default().verify_password(password.expose(), &hash).is_ok(),
        None => hash_password(password).map(|_| false)?,
    };
    Ok(user.filter(|_| holds))
}

/// For a password that is saved already, so that looking at it leaves no failed logon in the audit.
pub fn holds(repository: &Repository, name: &str, password: &Secret) -> Result<bool> {
    Ok(owner_of(repository, name, password)?.is_some())
}

pub fn by_password(repository: &Repository, name: &str, password: &Secret) -> Result<Identity> {
    by_password_recorded_as(repository, name, password, name)
}

/// For a name that may be a misplaced password, and so stays out of the audit unless it is a user's.
pub fn by_password_naming_only_users(repository: &Repository, name: &str, password: &Secret) -> Result<Identity> {
    by_password_recorded_as(repository, name, password, repository.user(name)?.map_or("(no such user)", |_| name))
}

fn by_password_recorded_as(repository: &Repository, name: &str, password: &Secret, recorded: &str) -> Result<Identity> {
    match owner_of(repository, name, password)? {
        Some(user) => Ok(Identity { name: user.name, group: user.group, certificate: None }),
        None => Err(refuse(repository, recorded, "by password", "the user name or the password is wrong")),
    }
}

/// Logs on as the guest that this account has saved for the repository, if there is one.
pub fn saved_guest(repository: &Repository) -> Result<Option<Identity>> {
    let Some(vault) = Vault::load_if_at_home()? else { return Ok(None) };
    let entry = vault.entry(&Slot::guest(repository.location(), ""));
    entry.map(|entry| by_password(repository, &entry.slot.name, &vault.open(entry)?)).transpose()
}

/// A signature over bytes that the checking side chose.
pub struct Proof<'a> {
    pub certificate: &'a str,
    pub challenge: &'a [u8],
    pub signature: &'a [u8],
}

/// A user who is unknown is created in `role`, with no password.
pub fn by_signature(repository: &Repository, name: &str, proof: &Proof, role: Group) -> Result<Identity> {
    let trusted = trust::list(repository)?
        .into_iter()
        .find(|trusted| same_name(&trusted.id, proof.certificate) && trusted.purpose == Purpose::Logon);
    let problem = match &trusted {
        None => Some("the repository has no logon certificate of that id".to_owned()),
        Some(trusted) if !trusted.verifies(proof.challenge, proof.signature) => {
            Some("the key does not fit the repository's certificate".to_owned())
        }
        Some(trusted) => trusted.certificate.lapse().map(|lapse| format!("the certificate {lapse}")),
    };
    let id = trusted.map_or_else(|| "unknown".to_owned(), |trusted| trusted.id);
    if let Some(problem) = problem {
        return Err(refuse(repository, name, &format!("by certificate {id}"), &problem));
    }
    if repository.user(name)?.is_none() {
        validate_name(name)?;
        let transaction = repository.begin()?;
        if transaction.user(name)?.is_none() {
            transaction.put_user(&User { name: name.to_owned(), group: role, password_hash: None })?;
            transaction.commit_audited(name, Event::UserAdded, &format!("{name} in {role}, by certificate {id}"))?;
        }
    }
    let user = repository.user(name)?.ok_or_else(|| refused("logon refused: the user was just removed"))?;
    Ok(Identity { name: user.name, group: user.group, certificate: Some(id) })
}

fn refuse(repository: &Repository, name: &str, how: &str, reason: &str) -> anyhow::Error {
    note_failure(repository, name, how);
    refused(format!("logon refused: {reason}")).into()
}

/// A log that cannot be written must not change the answer.
pub fn note_failure(repository: &Repository, name: &str, how: &str) {
    let _ = repository.begin().and_then(|transaction| transaction.commit_audited(name, Event::LogonFailed, how));
}
