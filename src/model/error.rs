//! The error that decides an exit code and carries hints. It travels inside `anyhow::Error`.

use std::fmt;

/// The exit codes are a contract: see `docs/scripting.md`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Exit {
    Done = 0,
    Failed = 1,
    Usage = 2,
    Attention = 3,
    Conflict = 4,
    Refused = 5,
    TimedOut = 124,
}

#[derive(Clone, Debug)]
pub struct Failure {
    pub exit: Exit,
    pub message: String,
    pub hints: Vec<String>,
    /// Lines of a source that are shown before the message, as they are laid out.
    pub excerpt: Option<String>,
}

impl Failure {
    pub fn new(exit: Exit, message: impl Into<String>) -> Self {
        Self { exit, message: message.into(), hints: Vec::new(), excerpt: None }
    }

    pub fn hint(mut self, hint: impl Into<String>) -> Self {
        self.hints.push(hint.into());
        self
    }

    /// Adds the candidates nearest to a mistyped name.
    pub fn suggest<S: AsRef<str>>(self, typed: &str, candidates: impl IntoIterator<Item = S>) -> Self {
        match super::text::nearest(typed, candidates).as_slice() {
            [] => self,
            names => self.hint(format!("did you mean {}?", names.join(" or "))),
        }
    }
}

pub fn failed(message: impl Into<String>) -> Failure {
    Failure::new(Exit::Failed, message)
}

pub fn usage(message: impl Into<String>) -> Failure {
    Failure::new(Exit::Usage, message)
}

pub fn conflict(message: impl Into<String>) -> Failure {
    Failure::new(Exit::Conflict, message)
}

pub fn refused(message: impl Into<String>) -> Failure {
    Failure::new(Exit::Refused, message)
}

pub fn no_repository() -> Failure {
    usage("no repository is named").hint("give -r ID or -r PATH, or set PPUTIL_REPO")
}

pub fn newer_format(what: &str, found: i64, known: i64) -> Failure {
    failed(format!("{what} has format version {found}, which is newer than this pputil reads ({known})"))
        .hint("upgrade pputil")
}

pub fn exit_of(error: &anyhow::Error) -> Exit {
    error.downcast_ref::<Failure>().map_or(Exit::Failed, |failure| failure.exit)
}

impl fmt::Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Failure {}

/// A rule of an object that its rows would break. Each command words it for its own input.
#[derive(Debug)]
pub struct Violation {
    pub object: String,
    pub row: i64,
    /// Empty where the object as a whole is meant.
    pub element: String,
    pub problem: String,
}

impl fmt::Display for Violation {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self.element.as_str() {
            "" => write!(f, "{}: {}", self.object, self.problem),
            element => write!(f, "{}, element {element}: {}", self.object, self.problem),
        }
    }
}

impl std::error::Error for Violation {}
