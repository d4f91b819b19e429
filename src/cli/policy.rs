use anyhow::Result;
use clap::Subcommand;

use super::{Context, done, one_of};
use crate::model::error::Exit;
use crate::model::policy::Policy;
use crate::model::structure::Class;
use crate::store::accounts::Purpose;

#[derive(Subcommand)]
pub enum Command {
    /// Set a policy: name NAME, signed-scripts on|off, max-deletes N|N%, or before-logon UNIT
    #[command(
        after_help = "Example:\n  pputil -r PROD policy set name PROD\n  pputil -r PROD policy set max-deletes 10%"
    )]
    Set {
        /// The policy
        #[arg(value_name = "NAME", ignore_case = true, value_parser = one_of::<Policy>())]
        policy: Policy,
        /// Its value
        #[arg(allow_negative_numbers = true)]
        value: String,
    },
    /// Take a policy away
    #[command(after_help = "Example:\n  pputil -r PROD policy unset max-deletes")]
    Unset {
        /// The policy
        #[arg(value_name = "NAME", ignore_case = true, value_parser = one_of::<Policy>())]
        policy: Policy,
    },
    /// List the policies that are set
    #[command(after_help = "Example:\n  pputil -r PROD policy list")]
    List,
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        let (policy, value) = match self {
            Self::Set { policy, value } => (policy, Some(policy.check(&value)?)),
            Self::Unset { policy } => (policy, None),
            Self::List => {
                let policies = context.reader()?.repository.policies()?;
                return done(output.list(["name", "value"], policies.into_iter().map(|pair| pair.map(Into::into))));
            }
        };
        let session = context.writer()?;
        let repository = &session.repository;
        let value = match value {
            Some(unit) if policy == Policy::BeforeLogon => {
                let unit = repository.find(&unit, &[Class::Unit, Class::Assembly])?.path.to_string();
                crate::fore::handler::check(repository, &unit).map(|()| Some(unit))?
            }
            value => value,
        };
        repository.change_policy(session.user(), policy, value.as_deref())?;
        if repository.requires_signed_scripts()?
            && repository.certificates()?.iter().all(|saved| saved.purpose != Purpose::Updates)
        {
            output.warn("no folder can run until `pputil cert save FILE --for updates` says whose signature counts");
        }
        Ok(Exit::Done)
    }
}
