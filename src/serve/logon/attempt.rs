//! One try to log on: what has been learnt of it, and what its failure leaves in the audit and tells the client.

use std::time::Duration;

use axum::http::{StatusCode, header};

use super::throttle::Claimant;
use crate::access::logon::note_failure;
use crate::access::outside::Unreachable;
use crate::model::error::{Exit, exit_of};
use crate::model::named_enum;
use crate::serve::Server;
use crate::serve::error::Refusal;
use crate::store::Repository;

/// What a request notes in the repository is not worth keeping it waiting behind a night's update.
pub const NOTE_PATIENCE: Duration = Duration::from_millis(200);

named_enum! {
    Way {
        Password = "password",
        Signature = "signature",
        Token = "token",
        Guest = "guest",
        OAuth = "OAuth",
        Directory = "directory",
        Ticket = "ticket",
        Other = "other credentials",
    }
}

pub struct Attempt {
    pub claimant: Claimant,
    pub way: Way,
    /// Once it is known.
    pub user: Option<String>,
    pub groups: Option<Vec<String>>,
    /// Whether its failure is in the audit already.
    pub is_audited: bool,
}

impl Attempt {
    pub fn new(claimant: Claimant, way: Way) -> Self {
        Self { claimant, way, user: None, groups: None, is_audited: false }
    }

    /// Gives the error that the client is to get.
    pub fn fail(&self, server: &Server, repository: &Repository, error: anyhow::Error) -> anyhow::Error {
        server.throttle.note(&self.claimant, false);
        let (reason, told) = match () {
            () if error.is::<Unreachable>() => {
                (server.settings.complain)(&format!("a logon failed: {error:#}"));
                let message =
                    "the provider or the directory is down, slow or set up wrongly; the server's log says why";
                ("it is down, slow or set up wrongly".to_owned(), Refusal::new(StatusCode::BAD_GATEWAY, message).into())
            }
            // A handler's text may quote rows, which auditors must not see.
            () if error.is::<super::Veto>() => (super::Veto.to_string(), error),
            () if exit_of(&error) != Exit::Refused => ("the server failed".to_owned(), error),
            () => (error.to_string(), self.refusal(&error).into()),
        };
        if !self.is_audited && repository.set_wait(NOTE_PATIENCE).is_ok() {
            let how = format!("by {}, from {}: {reason}", self.way, self.claimant.0);
            note_failure(repository, self.user.as_deref().unwrap_or("(unknown)"), &how);
        }
        told
    }

    /// Whoever only guesses is not told whether the name exists.
    fn refusal(&self, reason: &anyhow::Error) -> Refusal {
        match self.way {
            Way::Password | Way::Signature | Way::Directory | Way::Guest => Refusal::logon(),
            Way::Ticket => Refusal::logon_since(reason).with_header(header::WWW_AUTHENTICATE, "Negotiate"),
            Way::OAuth | Way::Token | Way::Other => Refusal::logon_since(reason),
        }
    }
}
