//! What was looked at, and what was seen.

use anyhow::Result;

use crate::model::error::Failure;
use crate::model::named_enum;
use crate::store;

named_enum! {
    Verdict {
        Ok = "ok",
        /// It works, and may not be what was meant.
        Warning = "warning",
        Problem = "problem",
    }
}

pub struct Finding {
    pub check: String,
    pub verdict: Verdict,
    pub text: String,
    pub remedy: Option<String>,
}

#[derive(Default)]
pub struct Findings(pub Vec<Finding>);

impl Findings {
    fn add(&mut self, check: &str, verdict: Verdict, text: String, remedy: Option<String>) {
        self.0.push(Finding { check: check.to_owned(), verdict, text, remedy });
    }

    pub fn ok(&mut self, check: &str, text: impl Into<String>) {
        self.add(check, Verdict::Ok, text.into(), None);
    }

    pub fn warning(&mut self, check: &str, text: impl Into<String>, remedy: impl Into<String>) {
        self.add(check, Verdict::Warning, text.into(), Some(remedy.into()));
    }

    pub fn problem(&mut self, check: &str, text: impl Into<String>, remedy: impl Into<String>) {
        self.add(check, Verdict::Problem, text.into(), Some(remedy.into()));
    }

    /// An error is a problem. Its own hints are the remedy, where it has any.
    pub fn attempt<T>(&mut self, check: &str, outcome: Result<T>, remedy: &str) -> Option<T> {
        let error = match outcome {
            Ok(value) => return Some(value),
            Err(error) => store::explained(error),
        };
        let hints =
            error.downcast_ref::<Failure>().map(|failure| failure.hints.join("; ")).filter(|hints| !hints.is_empty());
        self.problem(check, format!("{error:#}"), hints.as_deref().unwrap_or(remedy));
        None
    }

    pub fn count(&self, verdict: Verdict) -> u64 {
        self.0.iter().filter(|finding| finding.verdict == verdict).count() as u64
    }
}
