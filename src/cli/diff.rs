use crate::store::Location;
use std::io::Read;
use std::path::PathBuf;

use anyhow::Result;
use clap::Args;

use super::context::Context;
use super::status::Comparing;
use crate::compare::{self, Other};
use crate::model::error::Exit;
use crate::system::files;
use crate::update::pefx::Package;

/// Show how another repository, or a full update, differs from this one
#[derive(Args)]
#[command(after_help = "Example:\n  pputil -r PROD diff DEV\n  pputil -r PROD diff hs.pefx NSI/HS --exit-code")]
pub struct Diff {
    /// A repository's id, file or URL, or an update
    other: PathBuf,
    #[command(flatten)]
    comparing: Comparing,
}

impl Diff {
    pub fn run(self, context: &Context) -> Result<Exit> {
        // Before any repository is open: closing a file drops this process's locks on it.
        let mut start = [0; 2];
        let is_zip =
            files::open(&self.other).is_ok_and(|mut file| file.read_exact(&mut start).is_ok() && start == *b"PK");
        let (repository, names) = (context.reader()?.repository, &self.comparing.objects);
        let mut other_name = self.other.display().to_string();
        let found = if is_zip || files::has_extension(&self.other, "pefx") {
            compare::diff(&repository, Other::Update(&Package::open(&self.other)?), names)?
        } else {
            other_name = Location::parse(&self.other)?.to_string();
            let mut other = context.open_at(&context.locate(&self.other)?)?;
            context.logon.log_on(&other).map_err(|error| error.context(other_name.clone()))?;
            other.hold_snapshot()?;
            compare::diff(&repository, Other::Repository(&mut other), names)?
        };
        let other = other_name;
        self.comparing.show(
            context,
            &found,
            [&format!("From this repository to {other}:"), &format!("No differences from {other}")],
        )
    }
}
