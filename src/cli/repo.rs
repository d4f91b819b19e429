use crate::model::error::usage;
use crate::model::limits::LISTED_PROBLEMS;
use crate::store::Location;
use crate::system::files::has_extension;
use std::path::{Path, PathBuf};
use std::time::Duration;

use anyhow::{Context as _, Result, ensure};
use clap::Subcommand;

use super::{Context, DryRun, done};
use crate::model::error::{Exit, failed};
use crate::model::text::counted;
use crate::output::{Format, verdict};
use crate::repository_list::RepositoryList;
use crate::store::Repository;
use crate::store::problem::Problem;
use crate::write::report::{Ending, Report};
use crate::write::restore;

#[derive(Subcommand)]
pub enum Command {
    /// Create an empty repository
    #[command(after_help = "Example:\n  pputil repo create prod.db --id PROD")]
    Create {
        /// A new file, or the postgresql:// URL of a database that exists
        #[arg(value_name = "PATH|URL")]
        path: PathBuf,
        /// Also add it to the list under this id
        #[arg(long)]
        id: Option<String>,
    },
    /// Make an application's database a repository too
    #[command(after_help = "Example:\n  pputil repo adopt shop.db --id PROD")]
    Adopt {
        /// The database's file or URL; its tables stay as they are
        #[arg(value_name = "PATH|URL")]
        path: PathBuf,
        /// Also add it to the list under this id
        #[arg(long)]
        id: Option<String>,
    },
    /// Take all of pputil's own out of an adopted database, history included; objects' tables stay
    #[command(after_help = "Example:\n  pputil -r PROD repo abandon")]
    Abandon,
    /// Add a repository to the list, so that -r ID finds it
    #[command(after_help = "Example:\n  pputil repo add PROD /srv/data/prod.db")]
    Add {
        /// Its name in the list
        id: String,
        /// Its file or URL
        #[arg(value_name = "PATH|URL")]
        path: PathBuf,
    },
    /// Take a repository out of the list; the repository itself stays
    #[command(after_help = "Example:\n  pputil repo remove PROD")]
    Remove {
        /// Its name in the list
        id: String,
    },
    /// Show the repository list
    #[command(after_help = "Example:\n  pputil repo list")]
    List,
    /// Show a repository's place, format and size
    #[command(after_help = "Example:\n  pputil -r PROD repo info")]
    Info,
    /// Verify the file, keys, hierarchies, constraints and journal; exit 3 on a problem
    #[command(after_help = "Example:\n  pputil -r PROD repo check")]
    Check,
    /// Copy one committed state to a new SQLite file, while others write
    #[command(after_help = "Example:\n  pputil -r PROD repo backup prod-monday.db")]
    Backup {
        /// The new file; one that exists is refused
        file: PathBuf,
    },
    /// Take pputil's objects and records back to a backup, while others have the repository open
    #[command(after_help = "Example:\n  pputil -r PROD repo restore prod-monday.db")]
    Restore {
        /// The backup
        file: PathBuf,
        #[command(flatten)]
        dry_run: DryRun,
    },
    /// Write objects as files and a manifest, to keep in git and build from
    #[command(
        after_help = "Example:\n  pputil -r DEV repo export reference NSI\n  pputil update build --manifest reference/manifest.xml -o nsi.pefx"
    )]
    Export {
        /// The folder; it is made if need be
        #[arg(value_name = "DIR")]
        folder: PathBuf,
        /// Only these objects or folders
        #[arg(value_name = "OBJECT")]
        objects: Vec<String>,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        done(match self {
            Self::Create { path, id } => {
                let location = make(context, &path, id, Repository::create)?;
                output.notice(&format!("created {location}"));
                Ok(())
            }
            Self::Adopt { path, id } => {
                let location = make(context, &path, id, Repository::move_into)?;
                output.notice(&format!("{location} is a repository now; `pputil table adopt` manages its tables"));
                Ok(())
            }
            Self::Abandon => {
                let repository = context.writer()?.repository;
                let tables = counted(repository.abandon()?.len() as u64, "managed table");
                output.notice(&format!(
                    "pputil has left {}; the rows of its {tables} are as they were",
                    repository.location()
                ));
                Ok(())
            }
            Self::Restore { file, dry_run } => return restore(context, &file, dry_run.ending()),
            Self::Add { id, path } => {
                RepositoryList::add(&id, || Ok(context.open_at(&context.parse(&path)?)?.location().clone()))
            }
            Self::Remove { id } => RepositoryList::remove(&id),
            Self::List => {
                let entries = RepositoryList::load()?.entries().into_iter();
                output.list(
                    ["id", "driver", "path"],
                    entries.map(|entry| {
                        [
                            entry.id.into(),
                            entry.driver.into(),
                            entry.location.map(|location| location.to_string()).into(),
                        ]
                    }),
                )
            }
            Self::Info => {
                let repository = context.reader()?.repository;
                output.record(&[
                    ("path", repository.location().to_string().into()),
                    ("format", repository.format_version()?.into()),
                    ("bytes", repository.bytes()?.into()),
                    ("objects", (repository.objects()?.len() as u64).into()),
                    ("revision", repository.latest_revision()?.into()),
                    ("sequence", repository.sequence()?.into()),
                    ("driver", repository.driver().to_string().into()),
                ])
            }
            Self::Check => return check(context),
            Self::Export { folder, objects } => return export(context, &folder, &objects),
            Self::Backup { file } => {
                context.writer()?.repository.backup(&file)?;
                output.notice(&format!("wrote {}", file.display()));
                Ok(())
            }
        })
    }
}

/// Makes a repository, once its id is known to be free.
fn make(
    context: &Context,
    name: &Path,
    id: Option<String>,
    how: fn(&Location, Duration) -> Result<()>,
) -> Result<Location> {
    let location = context.parse(name)?;
    let made = || context.reach(&location, |location| how(location, context.wait)).map(|()| location.clone());
    id.map_or_else(|| made().map(drop), |id| RepositoryList::add(&id, made)).map(|()| location.clone())
}

fn restore(context: &Context, file: &Path, ending: Ending) -> Result<Exit> {
    let (output, location, source) = (context.output(), context.location()?, Location::parse(file)?);
    let name = source.to_string();
    ensure!(
        source.file().is_some(),
        usage(format!("{name} is no file")).hint("`pputil repo backup FILE` makes one of it")
    );
    ensure!(!location.is(&source), "{name} is the repository itself");
    ensure!(file.exists(), failed(format!("there is no backup {name}")).hint("`pputil repo backup FILE` makes one"));
    ensure!(
        !has_extension(file, "pefx"),
        failed(format!("{name} is an update, and no backup")).hint("`pputil update apply` takes it")
    );
    let backup = Repository::open(&source, context.wait).context("the backup cannot be read")?;
    ensure!(
        Repository::is_whole(file, context.wait)?,
        failed(format!("{name} is damaged; nothing was changed")).hint("take an earlier backup")
    );
    let is_whole = |path: &Path| {
        anyhow::Ok(path.metadata().is_ok_and(|file| file.len() > 0) && Repository::is_whole(path, context.wait)?)
    };
    let path = match location.file() {
        Some(path) if !is_whole(path)? => path,
        _ => {
            let session = context.writer()?;
            return output.report(output.during("Restoring", || {
                restore::restore(&session.repository, session.user(), &backup, &name, ending)
            })?);
        }
    };
    context.logon.log_on(&backup)?.require_administrator()?;
    if ending == Ending::DryRun {
        output.warn(&format!("{} is missing or damaged, and would be replaced whole", path.display()));
    } else if let Some(kept) = backup.replace_damaged(path)? {
        let (path, kept) = (path.display(), kept.display());
        output.warn(&format!("{path} was damaged, and is replaced whole, other tables too. It is kept as {kept}; restart whatever has it open"));
    }
    output.report(Report { is_restore: true, dry_run: ending == Ending::DryRun, ..Report::default() })
}

fn export(context: &Context, folder: &Path, objects: &[String]) -> Result<Exit> {
    let (output, repository) = (context.output(), context.reader()?.repository);
    let exported = output.during("Exporting", || crate::export::export(&repository, folder, objects))?;
    exported.warnings.iter().chain(&exported.losses).for_each(|warning| output.warn(warning));
    let (name, objects, files) = (folder.display().to_string(), exported.objects, exported.files);
    output.after_work(match output.format {
        Format::Table => {
            output.say(&format!("Wrote {name}: {} in {}", counted(objects, "object"), counted(files, "file")))
        }
        _ => output.record(&[("folder", name.into()), ("objects", objects.into()), ("files", files.into())]),
    });
    Ok(if exported.losses.is_empty() { Exit::Done } else { Exit::Attention })
}

fn check(context: &Context) -> Result<Exit> {
    let (output, repository) = (context.output(), context.reader()?.repository);
    let problems = repository.check()?;
    let count = problems.len() as u64;
    if problems.len() >= LISTED_PROBLEMS {
        output.warn(&format!(
            "there may be more: at most {LISTED_PROBLEMS} problems are listed for an object or a reference"
        ));
    }
    let print = || {
        if count > 0 || output.format != Format::Table {
            let row = |found: Problem| [found.object.into(), found.element.into(), found.problem.into()];
            output.list(["object", "element", "problem"], problems.into_iter().map(row))?;
        }
        output.say(&format!("Found {}", if count == 0 { "no problems".to_owned() } else { counted(count, "problem") }))
    };
    verdict(print(), count == 0)
}
