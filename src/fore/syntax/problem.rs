//! Something that is wrong with a program, and where.

use crate::model::text::nearest;

/// No more are looked for.
pub const MOST: usize = 50;

/// In bytes of a unit's text.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Span {
    pub start: u32,
    pub end: u32,
}

impl Span {
    pub fn to(self, last: Self) -> Self {
        Self { start: self.start, end: last.end }
    }

    pub fn range(self) -> std::ops::Range<usize> {
        self.start as usize..self.end as usize
    }

    pub fn problem(self, message: impl Into<String>) -> Problem {
        Problem { span: self, number: None, message: message.into(), hint: None }
    }

    /// One that the platform's compiler has this number for.
    pub fn error(self, number: u16, message: impl Into<String>) -> Problem {
        Problem { number: Some(number), ..self.problem(message) }
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub span: Span,
    pub number: Option<u16>,
    pub message: String,
    pub hint: Option<String>,
}

impl Problem {
    pub fn hint(self, hint: impl Into<String>) -> Self {
        Self { hint: Some(hint.into()), ..self }
    }

    pub fn suggest<S: AsRef<str>>(self, typed: &str, candidates: impl IntoIterator<Item = S>) -> Self {
        match nearest(typed, candidates).first() {
            Some(name) => self.hint(format!("did you mean {}?", name.trim_matches('"'))),
            None => self,
        }
    }
}

/// Stands for a problem that has been noted.
#[derive(Debug)]
pub struct Reported;
