//! What ends a statement early: an exception, or something that no program may catch.

use std::rc::Rc;

use super::{Instance, RoutineId};
use crate::model::named_enum;

named_enum! {
    /// The library's classes of exceptions.
    Class {
        Plain = "Exception",
        AccessViolation = "AccessViolationException",
        Argument = "ArgumentException",
        OutOfRange = "ArgumentOutOfRangeException",
        Arithmetic = "ArithmeticException",
        DivideByZero = "DivideByZeroException",
        Overflow = "OverflowException",
        Index = "IndexOutOfRangeException",
        StackOverflow = "StackOverflowException",
        Io = "IOException",
        FileNotFound = "FileNotFoundException",
        DirectoryNotFound = "DirectoryNotFoundException",
        EndOfStream = "EndOfStreamException",
        PathTooLong = "PathTooLongException",
    }
}

pub enum Cause {
    /// The library's. Its object is made only if it is caught.
    Library(Class, anyhow::Error),
    Raised(Rc<Instance>),
    /// A limit, the timeout, or the loss of the repository. Neither `Except` nor `Finally` runs.
    Fatal(anyhow::Error),
}

pub struct Fault {
    pub cause: Cause,
    /// The routines that it has left, the innermost first, each with the place of its statement.
    pub trace: Vec<(RoutineId, u32)>,
    /// That place in the routine that it is in.
    pub at: Option<u32>,
}

pub type Outcome<T> = Result<T, Box<Fault>>;

impl From<Cause> for Box<Fault> {
    #[cold]
    fn from(cause: Cause) -> Self {
        Box::new(Fault { cause, trace: Vec::new(), at: None })
    }
}

/// What the rest of pputil refuses is a plain exception.
impl From<anyhow::Error> for Box<Fault> {
    fn from(error: anyhow::Error) -> Self {
        Cause::Library(Class::Plain, error).into()
    }
}

impl Class {
    #[cold]
    pub fn fault(self, message: impl Into<String>) -> Box<Fault> {
        Cause::Library(self, crate::model::error::failed(message).into()).into()
    }

    #[cold]
    pub fn raise<T>(self, message: impl Into<String>) -> Outcome<T> {
        Err(self.fault(message))
    }
}

pub fn fatal(error: impl Into<anyhow::Error>) -> Box<Fault> {
    Cause::Fatal(error.into()).into()
}

pub fn null_used() -> Box<Fault> {
    Class::AccessViolation.fault("the object is Null")
}

pub fn overflow(ty: impl std::fmt::Display) -> Box<Fault> {
    Class::Overflow.fault(format!("the result is outside the range of {ty}"))
}

/// `index` as a place among `count` things.
pub fn place(index: i32, count: usize) -> Outcome<usize> {
    usize::try_from(index).ok().filter(|&at| at < count).ok_or_else(|| match count {
        0 => Class::Index.fault(format!("there is nothing at index {index}, nor at any other")),
        _ => Class::Index.fault(format!("the index {index} is outside 0..{}", count - 1)),
    })
}
