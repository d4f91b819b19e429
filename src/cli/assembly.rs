use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Subcommand;

use super::context::Context;
use super::done;
use crate::create;
use crate::model::error::{Exit, failed};
use crate::model::limits::ASSEMBLY_BYTES;
use crate::model::settings::{External, Settings};
use crate::model::structure::Class;
use crate::system::files::{self, Readers};

#[derive(Subcommand)]
pub enum Command {
    /// Keep a compiled .NET assembly, byte for byte. pputil never runs it
    #[command(after_help = "Example:\n  pputil -r DEV assembly load Code/RATES Rates.dll")]
    Load {
        /// The assembly's path
        object: String,
        /// The file
        file: PathBuf,
    },
    /// Write an external assembly to a file
    #[command(after_help = "Example:\n  pputil -r PROD assembly extract RATES -o Rates.dll")]
    Extract {
        /// The assembly
        object: String,
        /// The file to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        match self {
            Self::Load { object, file } => {
                let (session, content) = (context.writer()?, files::read(&file, ASSEMBLY_BYTES)?);
                context.output().report(create::save(
                    &session.repository,
                    session.user(),
                    &object,
                    Class::Assembly,
                    |old| {
                        Settings::External(if let Settings::External(old) = old {
                            External { content, target: old.target }
                        } else {
                            External::of(content)
                        })
                    },
                )?)
            }
            Self::Extract { object, output } => {
                let repository = context.reader()?.repository;
                let object = repository.find(&object, &[Class::Assembly])?;
                let Settings::External(external) = &object.structure.settings else {
                    bail!(
                        failed(format!("{} is an assembly of units, and holds no file", object.path))
                            .hint("`pputil repo export` writes its units")
                    );
                };
                repository.refuse_as_output(&output)?;
                done(files::write_whole(&output, &external.content, Readers::Usual))
            }
        }
    }
}
