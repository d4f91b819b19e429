//! What a run says as it goes: to whoever watches, and to the script's log files.

use std::fs::{self, File};
use std::io::{BufWriter, Write};
use std::path::Path;

use anyhow::{Context, Result};

use crate::model::text::escaped;
use crate::system::{self, files};
use crate::write::report::Remark;

pub struct Log<'w> {
    /// Each with whether it is flushed after every line.
    files: Vec<(BufWriter<File>, bool)>,
    watcher: &'w dyn Fn(&Remark),
}

impl<'w> Log<'w> {
    pub fn new(watcher: &'w dyn Fn(&Remark)) -> Self {
        Self { files: Vec::new(), watcher }
    }

    pub fn add_file(&mut self, path: &Path, append: bool, flush: bool) -> Result<()> {
        let open = || File::options().create(true).write(true).append(append).truncate(!append).open(path);
        let file = fs::create_dir_all(files::folder_of(path))
            .and_then(|()| open())
            .with_context(|| format!("cannot write the log {}", path.display()))?;
        self.files.push((BufWriter::new(file), flush));
        Ok(())
    }

    pub fn write(&mut self, text: &str) {
        let watcher = self.watcher;
        self.files.retain_mut(|(file, flush)| {
            let written = text
                .lines()
                .try_for_each(|line| writeln!(file, "{} {}", system::now(), escaped(line)))
                .and_then(|()| if *flush { file.flush() } else { Ok(()) });
            // A full log must not stop an update or its rollback.
            written
                .inspect_err(|error| watcher(&Remark::Warning(format!("the log cannot be written: {error}"))))
                .is_ok()
        });
    }

    pub fn remark(&mut self, remark: &Remark) {
        match remark {
            Remark::Notice(text) => self.write(text),
            Remark::Warning(text) => self.write(&format!("warning: {text}")),
        }
        (self.watcher)(remark);
    }

    pub fn notice(&mut self, text: impl Into<String>) {
        self.remark(&Remark::Notice(text.into()));
    }

    pub fn warn(&mut self, text: impl Into<String>) {
        self.remark(&Remark::Warning(text.into()));
    }
}
