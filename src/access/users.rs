//! Adds, changes and removes users.

use anyhow::{Result, bail};

use super::Secret;
use super::identity::Identity;
use super::logon::hash_password;
use super::tokens;
use crate::model::error::failed;
use crate::model::structure::validate_name;
use crate::model::text::{quoted, same_name};
use crate::store::Repository;
use crate::store::Transaction;
use crate::store::accounts::{Event, Group, User};

fn hash_new(password: &Secret) -> Result<Option<String>> {
    anyhow::ensure!(!password.expose().is_empty(), "a password cannot be empty");
    let is_text = std::str::from_utf8(password.expose()).is_ok_and(|text| !text.contains('\0'));
    anyhow::ensure!(
        is_text,
        failed("the new password is not UTF-8 text, so nobody could type it").hint("save its file as UTF-8")
    );
    hash_password(password).map(Some)
}

pub fn find(repository: &Repository, name: &str) -> Result<User> {
    let names = || repository.users().unwrap_or_default().into_iter().map(|user| user.name);
    Ok(repository.user(name)?.ok_or_else(|| {
        failed(format!("there is no user {}", quoted(name))).suggest(name, names()).hint("`pputil user add` adds one")
    })?)
}

/// Gives the group, which for the first user is always the administrators'.
pub fn add(repository: &Repository, actor: &Identity, name: &str, group: Group, password: &Secret) -> Result<Group> {
    validate_name(name)?;
    let password_hash = hash_new(password)?;
    let transaction = repository.begin()?;
    if transaction.user(name)?.is_some() {
        bail!(failed(format!("there is already a user {name}")).hint("`pputil user password` changes a password"));
    }
    let is_first = !transaction.has_users()?;
    if group == Group::Auditors && is_first {
        bail!(
            failed("the first user is an administrator, and cannot be an auditor").hint("add an administrator first")
        );
    }
    let group = if is_first { Group::Administrators } else { group };
    put_new(&transaction, actor, &User { name: name.to_owned(), group, password_hash })?;
    transaction.commit().map(|()| group)
}

/// Adds an auditor, or gives one another password. Where there are no users, `actor` becomes the first.
pub fn ensure_auditor(
    repository: &Repository,
    actor: &Identity,
    actors_password: &Secret,
    name: &str,
    password: &Secret,
) -> Result<()> {
    validate_name(name)?;
    let auditor = User { name: name.to_owned(), group: Group::Auditors, password_hash: hash_new(password)? };
    let transaction = repository.begin()?;
    if !transaction.has_users()? {
        validate_name(&actor.name)?;
        let first =
            User { name: actor.name.clone(), group: Group::Administrators, password_hash: hash_new(actors_password)? };
        put_new(&transaction, actor, &first)?;
    }
    match transaction.user(name)? {
        None => put_new(&transaction, actor, &auditor)?,
        Some(known) if known.group == Group::Auditors => {
            transaction.put_user(&User { name: known.name, ..auditor })?;
            transaction.audit(&actor.name, Event::PasswordChanged, name)?;
        }
        Some(known) => {
            bail!(failed(format!("there is already a user {name}, in {}", known.group)).hint("choose another name"))
        }
    }
    transaction.commit()
}

fn put_new(transaction: &Transaction, actor: &Identity, user: &User) -> Result<()> {
    tokens::withdraw_all_of(transaction, &user.name)?;
    transaction.put_user(user)?;
    transaction.audit(&actor.name, Event::UserAdded, &format!("{} in {}", user.name, user.group))
}

/// Those who logged on with a password may change their own.
pub fn require_right_to_password(actor: &Identity, name: &str) -> Result<()> {
    if same_name(&actor.name, name) && actor.certificate.is_none() { Ok(()) } else { actor.require_administrator() }
}

pub fn set_password(repository: &Repository, actor: &Identity, name: &str, password: &Secret) -> Result<()> {
    require_right_to_password(actor, name)?;
    let password_hash = hash_new(password)?;
    let transaction = repository.begin()?;
    let user = User { password_hash, ..find(&transaction, name)? };
    transaction.put_user(&user)?;
    transaction.commit_audited(&actor.name, Event::PasswordChanged, &user.name)
}

pub fn remove(repository: &Repository, actor: &Identity, name: &str) -> Result<()> {
    let transaction = repository.begin()?;
    let user = find(&transaction, name)?;
    if !transaction.users()?.iter().any(|other| other.group == Group::Administrators && other.name != user.name) {
        bail!(failed(format!("{} is the last administrator", user.name)).hint("add another first"));
    }
    transaction.delete_user(name)?;
    tokens::withdraw_all_of(&transaction, name)?;
    transaction.commit_audited(&actor.name, Event::UserRemoved, &user.name)
}
