//! Runs a checked program by walking its code.

mod calls;
mod entry;
mod exceptions;
mod expressions;
mod places;
mod statements;

use std::sync::atomic::Ordering;

use super::library::World;
use super::program::Program;
use super::value::Value;
use super::value::fault::{Outcome, fatal};
use super::value::memory::{self, ALARM};
use crate::model::error::{Exit, Failure, failed};
use crate::system::interrupt::{self, Stop};

pub use self::entry::Start;

pub struct Machine<'w, 'r> {
    program: Program,
    pub world: World<'w, 'r>,
    /// The slots of every routine that is running, and the arguments of those about to.
    stack: Vec<Value>,
    /// Where the innermost one's start.
    base: usize,
    /// What the last `Return` gave.
    result: Value,
    /// Room for the arguments of the next call of the library.
    spare: Vec<Value>,
    depth: usize,
    /// The address at which the thread's own stack stood at the start.
    stack_origin: usize,
    last_alarm: u32,
}

enum Flow {
    Next,
    Break,
    Continue,
    Return,
}

pub fn timed_out() -> Failure {
    Failure::new(Exit::TimedOut, "the program timed out").hint("--timeout gives it longer")
}

#[inline(always)]
fn stack_position() -> usize {
    let marker = 0_u8;
    (&raw const marker).addr()
}

impl<'w, 'r> Machine<'w, 'r> {
    pub fn new(program: Program, world: World<'w, 'r>) -> Self {
        Self {
            program,
            world,
            stack: Vec::new(),
            base: 0,
            result: Value::Null,
            spare: Vec::new(),
            depth: 0,
            stack_origin: stack_position(),
            last_alarm: 0,
        }
    }

    /// Every call and every turn of a loop does this, so nothing runs on for long unseen.
    #[inline(always)]
    fn poll(&mut self) -> Outcome<()> {
        if ALARM.load(Ordering::Relaxed) == self.last_alarm { Ok(()) } else { self.look_around() }
    }

    #[cold]
    fn look_around(&mut self) -> Outcome<()> {
        self.last_alarm = ALARM.load(Ordering::Relaxed);
        match interrupt::reason_to_stop() {
            Some(Stop::Signal) => Err(fatal(failed("the program was interrupted"))),
            Some(Stop::Deadline) => Err(fatal(timed_out())),
            None => memory::require(0),
        }
    }
}
