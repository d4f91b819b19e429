//! Issues, withdraws and checks the bearer tokens that `serve` takes.

use anyhow::{Context, Result, bail};
use jiff::{SignedDuration, Timestamp};

use super::identity::Identity;
use crate::model::error::failed;
use crate::model::text::{hex, same_name, unhex};
use crate::store::accounts::{Event, User};
use crate::store::tokens::Validity;
use crate::store::{Repository, Transaction};
use crate::system::{self, digest::sha256};

pub const MOST_DAYS: u16 = 3650;
/// The digits in each group of a GUID, which is how the platform writes a token.
const GROUPS: [usize; 5] = [8, 4, 4, 4, 12];

pub struct Issued {
    pub id: i64,
    /// Shown once, and never stored.
    pub text: String,
    pub expires: Timestamp,
}

fn written(bytes: &[u8; 16]) -> String {
    let digits = hex(bytes).to_uppercase();
    let mut digits = digits.chars();
    format!("{{{}}}", GROUPS.map(|length| String::from_iter(digits.by_ref().take(length))).join("-"))
}

/// The braces and the letter case do not count.
fn bytes_of(text: &str) -> Option<Vec<u8>> {
    let bare = text.strip_prefix('{').and_then(|text| text.strip_suffix('}')).unwrap_or(text);
    bare.split('-').map(str::len).eq(GROUPS).then(|| unhex(&bare.replace('-', "")))?
}

/// A token has 128 random bits, so a plain hash of it cannot be guessed back.
pub fn issue(repository: &Repository, actor: &Identity, user: &User, days: u16) -> Result<Issued> {
    let bytes = system::random::<16>()?;
    let expires = system::now().checked_add(SignedDuration::from_hours(24 * i64::from(days)))?;
    let transaction = repository.begin_records()?;
    transaction.user(&user.name)?.context("the user was just removed")?;
    let id = transaction.put_token(&sha256(&bytes), &user.name, &actor.name, expires)?;
    transaction.commit_audited(&actor.name, Event::TokenIssued, &format!("{id} for {}, until {expires}", user.name))?;
    Ok(Issued { id, text: written(&bytes), expires })
}

/// False if it was withdrawn before.
pub fn withdraw(repository: &Repository, actor: &Identity, id: i64) -> Result<bool> {
    let transaction = repository.begin_records()?;
    let Some(token) = transaction.tokens()?.into_iter().find(|token| token.id == id) else {
        bail!(failed(format!("there is no token {id}")).hint("`pputil token list` shows them"));
    };
    if token.validity == Validity::Withdrawn {
        return Ok(false);
    }
    transaction.withdraw_token(id)?;
    transaction.commit_audited(&actor.name, Event::TokenWithdrawn, &format!("{id} of {}", token.user)).map(|()| true)
}

/// For when a user goes or comes, so that a namesake inherits none.
pub(super) fn withdraw_all_of(transaction: &Transaction, user: &str) -> Result<()> {
    let tokens = transaction.tokens()?;
    tokens
        .iter()
        .filter(|token| same_name(&token.user, user))
        .try_for_each(|token| transaction.withdraw_token(token.id))
}

/// The user whom `text` stands for, if it is a token that holds now.
pub fn bearer(repository: &Repository, text: &str) -> Result<Option<User>> {
    let Some(bytes) = bytes_of(text) else { return Ok(None) };
    let token = repository.token_by_hash(&sha256(&bytes))?.filter(|token| token.validity == Validity::Valid);
    token.map_or(Ok(None), |token| repository.user(&token.user))
}
