//! The arguments that bind an update or a signed folder to a place and a time.

use clap::Args;
use jiff::Timestamp;

use crate::access::scope::{Scope, parse_expiry};
use crate::model::policy::repository_name;

#[derive(Args)]
pub struct Scoping {
    /// Only for repositories whose policy `name` is one of these
    #[arg(long = "target", value_name = "NAME[,NAME]", value_delimiter = ',', value_parser = repository_name)]
    targets: Vec<String>,
    /// Refused after this day (UTC) or time
    #[arg(long, value_name = "DATE", value_parser = parse_expiry)]
    expires: Option<Timestamp>,
}

impl From<Scoping> for Scope {
    fn from(Scoping { targets, expires }: Scoping) -> Self {
        Self { targets, expires }
    }
}
