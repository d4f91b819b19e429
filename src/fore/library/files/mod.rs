//! Files, folders and paths.

mod text;

use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

use super::call::Call;
use super::collections::string_list;
use super::entry::{Chapter, Entry};
use super::world::Use::{Changing, Reading};
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::time::Moment;
use crate::system::{files, mask};

pub const CHAPTER: Chapter = Chapter {
    title: "Files",
    preparation: "",
    example: r#"
Sub Main;
Var writer: ITextWriter; name: String;
Begin
    Directory.CreateDirectory("out");
    writer := File.OpenTextWriter(Path.Combine("out", "units.txt"), True);
    writer.WriteLnString("kg");
    Dispose writer;
    For Each name In Directory.GetFiles("out", "*.txt") Do
        Debug.WriteLine(Path.GetFileName(name) + ": " + File.OpenTextReader(name).ReadLine);
    End For;
End Sub Main;"#,
    result: "
units.txt: kg",
    parts: &[TYPES, text::TYPES],
};

/// As the exception that says what was wrong with the path.
fn on<T>(path: &Path, outcome: io::Result<T>) -> Outcome<T> {
    outcome.map_err(|error| {
        let class = match error.kind() {
            ErrorKind::NotFound if files::folder_of(path).is_dir() => Class::FileNotFound,
            ErrorKind::NotFound | ErrorKind::NotADirectory => Class::DirectoryNotFound,
            ErrorKind::InvalidFilename => Class::PathTooLong,
            _ => Class::Io,
        };
        class.fault(format!("{}: {error}", path.display()))
    })
}

fn path(call: &mut Call, at: usize) -> Outcome<PathBuf> {
    let text = call.string(at);
    call.world().path(&text, Reading)
}

fn file(call: &mut Call, at: usize, purpose: super::world::Use) -> Outcome<PathBuf> {
    let text = call.string(at);
    call.world().file(&text, purpose)
}

fn folder(path: PathBuf) -> Outcome<PathBuf> {
    if path.is_dir() {
        Ok(path)
    } else {
        Class::DirectoryNotFound.raise(format!("there is no folder {}", path.display()))
    }
}

fn free(path: PathBuf) -> Outcome<PathBuf> {
    if path.symlink_metadata().is_ok() {
        Class::Io.raise(format!("{} already exists", path.display()))
    } else {
        Ok(path)
    }
}

/// The copy appears whole or not at all.
fn copy_file(source: &Path, destination: &Path) -> Outcome<()> {
    let mut original = on(source, fs::File::open(source))?;
    folder(files::folder_of(destination).to_owned())?;
    let copy = files::NewFile::create(destination, files::Readers::Usual)?;
    on(destination, original.metadata().and_then(|model| copy.file().set_permissions(model.permissions())))?;
    on(source, io::copy(&mut original, &mut copy.file()))?;
    Ok(copy.replace()?)
}

fn copy_folder(source: &Path, destination: &Path, overwrites: bool) -> Outcome<()> {
    on(destination, fs::create_dir_all(destination))?;
    for entry in on(source, fs::read_dir(source).and_then(Iterator::collect::<io::Result<Vec<_>>>))? {
        let inside = destination.join(entry.file_name());
        match on(source, entry.file_type())?.is_dir() {
            true => copy_folder(&entry.path(), &inside, overwrites)?,
            false => copy_file(&entry.path(), &if overwrites { inside } else { free(inside)? })?,
        }
    }
    Ok(())
}

fn move_to(source: &Path, destination: PathBuf) -> Outcome<()> {
    let destination = free(destination)?;
    match fs::rename(source, &destination) {
        Err(error) if error.kind() == ErrorKind::CrossesDevices && source.is_file() => {
            copy_file(source, &destination).and_then(|()| on(source, fs::remove_file(source)))
        }
        moved => on(source, moved),
    }
}

/// With no `.` or `..`. Links are not followed.
fn full(path: &Path) -> Outcome<PathBuf> {
    let mut full = PathBuf::new();
    for part in on(path, std::path::absolute(path))?.components() {
        if part == Component::ParentDir {
            full.pop();
        } else {
            full.push(part);
        }
    }
    Ok(full)
}

fn entries(call: &mut Call, is_wanted: fn(&Path) -> bool) -> Outcome<Value> {
    let found = mask::matching(&full(&folder(path(call, 0)?)?)?, &call.string(1), is_wanted)?;
    Ok(string_list(found.iter().map(|path| path.display().to_string())))
}

/// The folder and the name. Both kinds of slash separate, so that a path of Windows is taken apart anywhere.
fn split(text: &str) -> (&str, &str) {
    text.rfind(['/', '\\']).map_or(("", text), |at| (&text[..at.max(1)], &text[at + 1..]))
}

fn stem_and_extension(text: &str) -> (&str, &str) {
    let name = split(text).1;
    name.split_at(name.rfind('.').unwrap_or(name.len()))
}

const TYPES: &[Entry] = entries! { call;
    /// Files are outside the transaction: an exception takes no change of one back. With `--dry-run`, what would change one raises.
    "Final Class File" {
        "Shared Function Exists(Path: String): Boolean" => path(call, 0)?.is_file();
        "Shared Sub Delete(Path: String)" => file(call, 0, Changing).and_then(|path| on(&path, fs::remove_file(&path)))?;
        "Shared Sub Copy(Source, Destination: String; Overwrite: Boolean = False)" => {
            let (source, destination) = (file(call, 0, Reading)?, file(call, 1, Changing)?);
            copy_file(&source, &if call.flag(2) { destination } else { free(destination)? })?
        };
        "Shared Sub Move(Source, Destination: String)" => move_to(&file(call, 0, Changing)?, file(call, 1, Changing)?)?;
        "Shared Function GetLastWriteTime(Path: String): DateTime" => {
            let path = path(call, 0)?;
            let written = on(&path, path.metadata().and_then(|file| file.modified()))?;
            Moment::of(crate::system::local(written.try_into().map_err(anyhow::Error::from)?))?
        };
        "Shared Function OpenTextReader(Path: String): ITextReader" => text::reader(file(call, 0, Reading)?)?;
        /// It makes the file if need be. Without `Truncate`, it adds to the end.
        "Shared Function OpenTextWriter(Path: String; Truncate: Boolean): ITextWriter" => text::writer(file(call, 0, Changing)?, call.flag(1))?;
        "Shared Function AppendText(Path: String): ITextWriter" => text::writer(file(call, 0, Changing)?, false)?;
    }
    /// A pattern has `*` and `?`, and ignores letter case. An extension of three letters also takes longer ones.
    /// The lists have full paths, in order of name.
    "Final Class Directory" {
        "Shared Function Exists(Path: String): Boolean" => path(call, 0)?.is_dir();
        /// **It raises if the folder exists.**
        "Shared Sub CreateDirectory(Path: String)" => file(call, 0, Changing).and_then(free).and_then(|path| on(&path, fs::create_dir_all(&path)))?;
        "Shared Sub Delete(Path: String; Recursive: Boolean = False)" => {
            let path = folder(file(call, 0, Changing)?)?;
            on(&path, if call.flag(1) { fs::remove_dir_all(&path) } else { fs::remove_dir(&path) })?
        };
        "Shared Sub Copy(Source, Destination: String; Overwrite: Boolean = False)" => {
            let (source, destination) = (folder(file(call, 0, Reading)?)?, file(call, 1, Changing)?);
            if full(&destination)?.starts_with(full(&source)?) {
                return Class::Io.raise("a folder cannot be copied into itself");
            }
            copy_folder(&source, &destination, call.flag(2))?
        };
        "Shared Sub Move(Source, Destination: String)" => move_to(&folder(file(call, 0, Changing)?)?, file(call, 1, Changing)?)?;
        "Shared Function GetCurrentDirectory: String" => full(&call.world().path(".", Reading)?)?.display().to_string();
        "Shared Function GetFiles(Path: String; Pattern: String = \"*\"): IStringList" => entries(call, Path::is_file)?;
        "Shared Function GetDirectories(Path: String; Pattern: String = \"*\"): IStringList" => entries(call, Path::is_dir)?;
        "Shared Function GetFileSystemEntries(Path: String; Pattern: String = \"*\"): IStringList" => entries(call, |_| true)?;
    }
    /// Both `/` and `\` separate the parts of a path here. To open a file, use this machine's own.
    "Final Class Path" {
        "Shared Function Combine(First, Second: String): String" => Path::new(&call.string(0)).join(call.string(1)).display().to_string();
        "Shared Function GetFileName(Path: String): String" => split(&call.string(0)).1.to_owned();
        "Shared Function GetFileNameWithoutExtension(Path: String): String" => stem_and_extension(&call.string(0)).0.to_owned();
        /// With its dot.
        "Shared Function GetExtension(Path: String): String" => stem_and_extension(&call.string(0)).1.to_owned();
        "Shared Function GetDirectoryName(Path: String): String" => split(&call.string(0)).0.to_owned();
        "Shared Function GetFullPath(Path: String): String" => full(&path(call, 0)?)?.display().to_string();
        /// It ends with a separator.
        "Shared Function GetTempPath: String" => std::env::temp_dir().join("").display().to_string();
        /// It makes the file, which the script must delete.
        "Shared Function GetTempFileName: String" => {
            let folder = call.world().path(&std::env::temp_dir().to_string_lossy(), Changing)?;
            on(&folder, tempfile::NamedTempFile::with_suffix_in(".tmp", &folder).and_then(|file| Ok(file.keep()?.1)))?.display().to_string()
        };
    }
};
