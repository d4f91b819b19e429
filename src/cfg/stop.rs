//! A signal or the script's timeout, as an error.

use std::time::{Duration, Instant};

use anyhow::{Result, bail};

use crate::model::error::{Exit, Failure, failed};
use crate::model::text::counted;
use crate::system::interrupt::{self, Stop, Stoppable};

pub struct Watch {
    allowed: Option<Duration>,
    _stoppable: Stoppable,
}

impl Watch {
    pub fn start(allowed: Option<Duration>) -> Self {
        Self { allowed, _stoppable: Stoppable::until(allowed.map(|allowed| Instant::now() + allowed)) }
    }

    pub fn may_go_on(&self) -> Result<()> {
        match interrupt::reason_to_stop() {
            None => Ok(()),
            Some(Stop::Signal) => bail!(failed("the run was interrupted")),
            Some(Stop::Deadline) => {
                let message = format!(
                    "the run timed out after {}",
                    counted(self.allowed.unwrap_or_default().as_secs(), "second")
                );
                bail!(Failure::new(Exit::TimedOut, message).hint("<Start Timeout=\"SECONDS\"> gives it longer"))
            }
        }
    }

    /// Work that is stopped fails in its own words, and these are the true ones.
    pub fn explain(&self, error: anyhow::Error) -> anyhow::Error {
        self.may_go_on().err().unwrap_or(error)
    }
}
