use std::path::PathBuf;

use anyhow::{Context as _, Result};
use clap::Subcommand;

use super::context::Context;
use super::done;
use crate::fore::Source;
use crate::model::error::Exit;
use crate::model::settings::{Settings, Unit};
use crate::model::structure::Class;
use crate::output::{Format, print_text};
use crate::{create, input};

#[derive(Subcommand)]
pub enum Command {
    /// Save a Fore source as an object, which travels in updates
    #[command(after_help = "Example:\n  pputil -r DEV unit save Code/JOB job.fore --references TOOLS")]
    Save {
        /// The unit's path. Inside an assembly, it shares its names with the other units there
        object: String,
        /// In UTF-8, UTF-16 or Windows-1251
        file: PathBuf,
        /// The units and assemblies whose Public names it uses [default: those that it had]
        #[arg(long, value_name = "A,B")]
        references: Option<String>,
    },
    /// Print a unit's text
    #[command(after_help = "Example:\n  pputil -r PROD unit show JOB")]
    Show {
        /// The unit
        object: String,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        match self {
            Self::Save { object, file, references } => {
                let (session, text) = (context.writer()?, input::read_source(&file)?);
                super::fore::warn_of_syntax(output, &Source::new(input::name_of(&file), &text));
                for id in Unit::split_references(references.as_deref().unwrap_or_default()) {
                    if !crate::fore::is_known(&session.repository, &id) {
                        output.warn(&format!("{} names no one unit or assembly here", crate::model::text::quoted(&id)));
                    }
                }
                output.report(create::save(&session.repository, session.user(), &object, Class::Unit, |old| {
                    let kept = || old.unit().map(|old| old.references.clone()).unwrap_or_default();
                    Settings::Unit(Unit {
                        text,
                        references: references.as_deref().map_or_else(kept, Unit::split_references),
                    })
                })?)
            }
            Self::Show { object } => {
                let object = context.reader()?.repository.find(&object, &[Class::Unit])?;
                let unit = object.structure.settings.unit().context("the unit has no text")?;
                done(match output.format {
                    Format::Table => print_text(&unit.text),
                    _ => output.record(&[
                        ("object", object.path.as_str().into()),
                        ("references", unit.references.join(",").into()),
                        ("text", unit.text.as_str().into()),
                    ]),
                })
            }
        }
    }
}
