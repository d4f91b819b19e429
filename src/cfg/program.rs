//! Finds a step's program, and what would keep it from running.

use crate::fore;
use std::fs;
use std::io::Read;
use std::path::{Path, PathBuf};

use super::folder;
use super::variables::Variables;
use crate::system::access::{self, Access};

/// In `folders`, where letter case is forgiven as on Windows, then on `PATH`.
pub fn find_program(name: &str, folders: &[&Path], variables: &Variables) -> Option<PathBuf> {
    let in_folder = |folder: &&Path| {
        let path = folder.join(name);
        let other_case = || {
            folder::matching(path.parent()?, path.file_name()?.to_str().filter(|name| !name.contains(['*', '?']))?)
                .ok()?
                .pop()
        };
        if path.is_file() { Some(path.clone()) } else { other_case() }
    };
    let on_path = || {
        let (_, list) = variables.environment().find(|(name, _)| name.eq_ignore_ascii_case("PATH"))?;
        let names = [name.to_owned(), format!("{name}{}", std::env::consts::EXE_SUFFIX)];
        std::env::split_paths(list)
            .flat_map(|folder| names.clone().map(|name| folder.join(name)))
            .find(|path| path.is_absolute() && path.is_file())
    };
    folders.iter().find_map(in_folder).or_else(on_path)
}

/// `runs_from` is the folder that the program will be in when it runs.
pub fn obstacle(program: &Path, runs_from: &Path) -> Option<String> {
    if cfg!(not(unix)) {
        return None;
    }
    if !Access::of(&program.metadata().ok()?).is_executable() {
        return Some("it has no execute bit; `chmod +x` gives it one".to_owned());
    }
    if !access::allows_running(runs_from) {
        return Some(format!(
            "{} is mounted noexec; set TMPDIR to a folder that is not, or use NoTemp",
            runs_from.display()
        ));
    }
    let mut start = Vec::new();
    fs::File::open(program).and_then(|file| file.take(256).read_to_end(&mut start)).ok()?;
    let line = String::from_utf8_lossy(start.strip_prefix(b"#!")?).split('\n').next()?.to_owned();
    if line.ends_with('\r') {
        return Some("its first line ends as on Windows; save it with LF line ends".to_owned());
    }
    let interpreter = line.split_whitespace().next()?;
    (!Path::new(interpreter).is_file()).then(|| format!("its interpreter {interpreter} is not on this machine"))
}

/// Such a step is run by pputil itself.
pub fn is_fore(path: &str) -> bool {
    crate::system::files::has_extension(Path::new(path), "fore")
}

pub fn fore_errors(program: &Path) -> Option<String> {
    let found = fore::Input::file(program)
        .and_then(|input| fore::check(vec![input], Vec::new(), &|| anyhow::bail!("a file refers to no unit")));
    found.map_or_else(
        |error| Some(format!("{error:#}")),
        |found| found.first().map(|first| format!("line {}: {}", first.line, first.problem.message)),
    )
}
