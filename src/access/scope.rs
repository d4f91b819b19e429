//! Where, and until when, an update or a signed folder may be used. Both are inside the signature.

use anyhow::{Context, Result, bail};
use jiff::Timestamp;

use crate::model::error::{failed, refused};
use crate::model::policy::{Policy, repository_name};
use crate::model::text::same_name;
use crate::model::value::parse_date;
use crate::model::xml::Element;
use crate::store::Repository;
use crate::system;

#[derive(Clone, Default)]
pub struct Scope {
    /// Empty where any repository may take it.
    pub targets: Vec<String>,
    /// The last moment.
    pub expires: Option<Timestamp>,
}

/// A date lasts to its end, in UTC.
pub fn parse_expiry(text: &str) -> Result<Timestamp> {
    let time = parse_date(text).map_or_else(|| text.parse(), |date| format!("{date}T23:59:59Z").parse());
    time.ok().context("write it as 2030-12-31, or as 2030-12-31T06:00:00Z")
}

impl Scope {
    pub fn read(element: &Element) -> Result<Self> {
        let targets = element.read("Target", |list| list.split(',').map(repository_name).collect())?;
        Ok(Self { targets: targets.unwrap_or_default(), expires: element.read("Expires", parse_expiry)? })
    }

    pub fn add_to(&self, element: Element) -> Element {
        element.with_some("Target", self.target_list()).with_some("Expires", self.expires)
    }

    pub fn target_list(&self) -> Option<String> {
        (!self.targets.is_empty()).then(|| self.targets.join(","))
    }

    pub fn is_limited(&self) -> bool {
        !self.targets.is_empty() || self.expires.is_some()
    }

    /// With `other`'s where this says nothing.
    pub fn or(self, other: Self) -> Self {
        Self {
            targets: if self.targets.is_empty() { other.targets } else { self.targets },
            expires: self.expires.or(other.expires),
        }
    }

    pub fn refuse_past_expiry(&self, made: Timestamp) -> Result<()> {
        match self.expires.filter(|&expires| expires < made) {
            Some(expires) => bail!(
                failed(format!("it would expire at {expires}, before it is made ({made})")).hint("give a later date")
            ),
            None => Ok(()),
        }
    }

    /// `what` names the update or folder.
    pub fn admit(&self, repository: &Repository, what: &str) -> Result<()> {
        if let Some(expires) = self.expires.filter(|&expires| expires < system::now()) {
            bail!(refused(format!("{what} expired at {expires}")).hint("have it made again, with a later --expires"));
        }
        let Some(targets) = self.target_list() else { return Ok(()) };
        match repository.policy(Policy::Name)? {
            Some(name) if self.targets.iter().any(|target| same_name(target, &name)) => Ok(()),
            Some(name) => bail!(
                refused(format!("{what} is for {targets}, and this repository is {name}"))
                    .hint("check -r; or have it made again for this one")
            ),
            None => bail!(
                refused(format!("{what} is for {targets}, and this repository has no name"))
                    .hint("if it is the one that is meant, `pputil policy set name NAME` says so")
            ),
        }
    }
}
