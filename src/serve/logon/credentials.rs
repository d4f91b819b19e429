//! Which way an `OpenMetabase` means to log on.

use axum::http::HeaderMap;
use serde_json::Value as Json;

use crate::access::Secret;
use crate::access::outside::directory;
use crate::model::limits::NAME_CHARS;
use crate::model::text::{fold, same_name};
use crate::serve::argument::{flag, is_given, text};
use crate::serve::headers::{authorization, header};
use crate::serve::ways::Ways;

pub enum Credentials {
    Password {
        user: String,
        password: Secret,
    },
    Signature {
        user: String,
        verifier: Json,
    },
    OAuth {
        handle: String,
        provider_key: String,
    },
    /// In Base64.
    Ticket(String),
    Token(String),
    Guest,
    /// There are none, and a ticket is to be asked for.
    Awaited,
    /// Of a kind that this server does not take.
    Other,
}

fn user_in(holder: &Json) -> String {
    text(&holder["user"]["id"]).chars().take(NAME_CHARS + 1).collect()
}

impl Credentials {
    /// Only a request with no credentials of any kind is the guest's.
    pub fn of(given: &Json, headers: &HeaderMap, ways: &Ways) -> Self {
        let (user, oauth, wants_guest) = (user_in(given), &given["oauth"], flag(&given["useGuestCreds"]));
        let names_guest = ways.guest.as_ref().is_some_and(|guest| same_name(guest.name(), &user));
        let is_other =
            |(name, value): (&String, &Json)| !["user", "useGuestCreds"].contains(&name.as_str()) && is_given(value);
        let has_others = given.as_object().map_or(is_given(given), |fields| fields.iter().any(is_other));
        if given["verifier"].is_object() {
            Self::Signature { user: user_in(&given["verifier"]), verifier: given["verifier"].clone() }
        } else if is_given(&oauth["oauth_token"]) || (oauth.is_object() && !is_given(&given["pass"])) {
            Self::OAuth { handle: text(&oauth["oauth_token"]), provider_key: text(&oauth["svcKey"]) }
        } else if is_given(&given["pass"]) {
            Self::Password { user, password: Secret::new(text(&given["pass"])) }
        } else if let Some(ticket) = authorization(headers, "Negotiate") {
            Self::Ticket(ticket)
        } else if let Some(token) = authorization(headers, "Bearer") {
            Self::Token(token)
        } else if has_others || header(headers, "authorization").is_some_and(|text| !text.is_empty()) {
            Self::Other
        } else if is_given(&given["user"]) && !names_guest {
            Self::Password { user, password: Secret::new("") }
        } else if ways.takes_tickets && !wants_guest && !names_guest {
            Self::Awaited
        } else {
            Self::Guest
        }
    }

    /// What its failures are counted under. A directory takes many spellings of one name.
    pub fn claim(&self, ways: &Ways) -> String {
        match self {
            Self::Password { user, .. } => match directory::of_user(&ways.directories, user) {
                Some((directory, name)) => {
                    fold(&format!("{}\\{}", directory.name, name.replace(char::is_whitespace, "")))
                }
                None => fold(user),
            },
            Self::Signature { user, .. } => fold(user),
            Self::OAuth { .. } => OAUTH_CLAIM.to_owned(),
            Self::Ticket(_) | Self::Awaited => "\0ticket".to_owned(),
            Self::Token(_) | Self::Other => "\0token".to_owned(),
            Self::Guest => String::new(),
        }
    }
}

/// No user's name has a zero.
pub const OAUTH_CLAIM: &str = "\0OAuth";
