//! A temporary folder with its own home, in which pputil runs with a cleared environment.

use std::collections::HashMap;
use std::path::PathBuf;
use std::process::{Command, Stdio};

use serde_json::Value as Json;

use crate::engine::{self, Database};

pub const BINARY: &str = env!("CARGO_BIN_EXE_pputil");
pub const START: &str = "code,name,size,parent\nA,a,1,\nB,b,,A\nC,c,3,A\n";

/// With the databases that its repositories are in, by id.
pub struct Sandbox(tempfile::TempDir, HashMap<&'static str, Database>);

pub struct Outcome {
    pub exit: i32,
    pub out: String,
    pub err: String,
}

impl Outcome {
    #[track_caller]
    pub fn mentions(&self, words: &[&str]) {
        for word in words {
            assert!(self.err.contains(word), "{word:?} is not in: {}", self.err);
        }
    }
}

/// Splits at spaces outside backticks.
fn words(line: &str) -> Vec<&str> {
    line.split('`')
        .enumerate()
        .flat_map(|(at, part)| if at % 2 == 1 { vec![part] } else { part.split_whitespace().collect() })
        .collect()
}

impl Sandbox {
    /// With the empty repositories `dev` and `prod`.
    pub fn new() -> Self {
        let mut sandbox = Self::empty();
        for id in ["dev", "prod"] {
            let place = sandbox.place(id);
            sandbox.run(&format!("repo create {place}"));
        }
        sandbox
    }

    pub fn empty() -> Self {
        Self(tempfile::tempdir().unwrap(), HashMap::new())
    }

    /// What `repo create` and `repo adopt` take so that `-r` finds the repository by this name.
    pub fn place(&mut self, id: &'static str) -> String {
        match engine::server() {
            Some(_) => format!("{} --id {id}", self.1.entry(id).or_insert_with(Database::create).url),
            None => id.to_owned(),
        }
    }

    pub fn database(&self, id: &str) -> &Database {
        &self.1[id]
    }

    /// With the dictionary `D` delivered from `dev` to `prod` as `start.pefx`.
    pub fn delivered() -> Self {
        let sandbox = Self::new();
        sandbox.load("dev", START, "--parent parent");
        sandbox.run_all(&["-r dev update build D -o start.pefx --update-sequence", "-r prod update apply start.pefx"]);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        std::fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        std::fs::write(self.path(name), content).unwrap();
    }

    pub fn read(&self, name: &str) -> Vec<u8> {
        std::fs::read(self.path(name)).unwrap()
    }

    pub fn program(&self, program: &str) -> Command {
        let mut command = Command::new(program);
        let path = format!("{}:{}", PathBuf::from(BINARY).parent().unwrap().display(), std::env::var("PATH").unwrap());
        command
            .current_dir(self.0.path())
            .env_clear()
            .env("PATH", path)
            .env("HOME", self.0.path())
            .env("PPUTIL_HOME", self.path("home"));
        command.stdin(Stdio::null()).stdout(Stdio::piped()).stderr(Stdio::piped());
        command
    }

    /// Leading `NAME=value` words are variables.
    pub fn command(&self, line: &str) -> Command {
        let words = words(line);
        let variables = words.iter().take_while(|word| word.contains('=')).count();
        let mut command = self.program(BINARY);
        command.envs(words[..variables].iter().filter_map(|word| word.split_once('='))).args(&words[variables..]);
        command
    }

    pub fn outcome(&self, mut command: Command) -> Outcome {
        let output = command.output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        assert!(!err.contains("panicked"), "{err}");
        Outcome { exit: output.status.code().unwrap_or(-1), out, err }
    }

    #[track_caller]
    pub fn exits(&self, exit: i32, line: &str) -> Outcome {
        let outcome = self.outcome(self.command(line));
        assert_eq!(outcome.exit, exit, "pputil {line}\n{}", outcome.err);
        outcome
    }

    #[track_caller]
    pub fn run(&self, line: &str) -> String {
        self.exits(0, line).out
    }

    #[track_caller]
    pub fn run_all(&self, lines: &[&str]) {
        for line in lines {
            self.run(line);
        }
    }

    #[track_caller]
    pub fn json(&self, line: &str) -> Json {
        serde_json::from_str(&self.run(&format!("{line} --format json"))).unwrap()
    }

    #[track_caller]
    pub fn shell(&self, script: &str) -> String {
        let mut command = self.program("bash");
        command.args(["-euo", "pipefail", "-c", script]);
        let outcome = self.outcome(command);
        assert_eq!(outcome.exit, 0, "{script}\n{}{}", outcome.out, outcome.err);
        outcome.out
    }

    /// Imports `text` into `D`.
    #[track_caller]
    pub fn load(&self, repository: &str, text: impl AsRef<[u8]>, options: &str) -> Json {
        self.write("in.csv", text);
        self.json(&format!("-r {repository} dict import D in.csv {options}"))
    }

    #[track_caller]
    pub fn export(&self, repository: &str) -> String {
        self.run(&format!("-r {repository} dict export D"))
    }

    /// Builds `D` as `u.pefx`.
    #[track_caller]
    pub fn build(&self, options: &str) {
        self.run(&format!("-r dev update build D -o u.pefx {options}"));
    }

    /// Builds `NAME.pefx` from a manifest with these entries, as on that day of a calendar.
    #[track_caller]
    pub fn release(&self, name: &str, day: u32, entries: &str) -> Outcome {
        self.write("manifest.xml", format!("<Update>\n{entries}\n</Update>"));
        self.exits(
            0,
            &format!("SOURCE_DATE_EPOCH={} update build --manifest manifest.xml -o {name}.pefx", 86_400 * day),
        )
    }

    /// Releases `D` from this text as `u.pefx`.
    #[track_caller]
    pub fn release_text(&self, day: u32, text: &str, options: &str, children: &str) {
        self.write("d.csv", text);
        self.release("u", day, &format!("<Dictionary Path='D' File='d.csv' {options}>{children}</Dictionary>"));
    }

    /// The rows of a query, with commas between cells and spaces between rows.
    #[track_caller]
    pub fn rows(&self, repository: &str, sql: &str) -> String {
        self.1.get(repository).inspect(|database| database.sort_rows());
        Vec::from_iter(self.run(&format!("-r {repository} sql `{sql}` --format csv")).lines().skip(1)).join(" ")
    }

    /// With an application's database `prod`, whose tables have been adopted by these lines.
    pub fn application(schema: &str, adoptions: &[&str]) -> Self {
        let mut sandbox = Self::empty();
        let place = sandbox.place("prod");
        sandbox.edit("prod", schema);
        sandbox.run(&format!("repo adopt {place}"));
        adoptions.iter().for_each(|tables| drop(sandbox.run(&format!("-r prod table adopt {tables}"))));
        sandbox
    }

    /// Releases each text as the table of that name, in `u.pefx`.
    #[track_caller]
    pub fn release_tables(&self, day: u32, tables: &[(&str, &str)]) {
        let entry = |(name, text): &(&str, &str)| {
            self.write(&format!("{name}.csv"), text);
            format!("<Table Path='{name}' File='{name}.csv'/>")
        };
        self.release("u", day, &String::from_iter(tables.iter().map(entry)));
    }

    /// All that the repository holds.
    pub fn state(&self, repository: &str) -> Vec<u8> {
        self.1.get(repository).map_or_else(|| self.read(repository), Database::dump)
    }

    pub fn put_back(&self, repository: &str, state: &[u8]) {
        match self.1.get(repository) {
            Some(database) => drop(database.sql(std::str::from_utf8(state).unwrap())),
            None => self.write(repository, state),
        }
    }

    /// One statement of an application that has its foreign keys enforced. Gives its rows as `rows` does, or its error.
    pub fn ask(&self, repository: &str, sql: &str) -> Result<String, String> {
        if let Some(database) = self.1.get(repository) {
            return engine::try_sql(&database.url, &database.translated(sql));
        }
        let client = self.client(repository);
        client.execute_batch("PRAGMA foreign_keys = ON").unwrap();
        let line = |row: &rusqlite::Row| {
            let cells = (0..).map_while(|at| {
                row.get::<_, Option<String>>(at)
                    .or_else(|_| row.get::<_, i64>(at).map(|number| Some(number.to_string())))
                    .ok()
            });
            Ok(Vec::from_iter(cells.map(Option::unwrap_or_default)).join(","))
        };
        let rows =
            client.prepare(sql).and_then(|mut statement| statement.query_map((), line)?.collect::<Result<Vec<_>, _>>());
        rows.map(|rows| rows.join(" ")).map_err(|error| error.to_string())
    }

    /// As any other SQLite client would open it.
    pub fn client(&self, repository: &str) -> rusqlite::Connection {
        assert!(!self.1.contains_key(repository), "{repository} is no file");
        let client = rusqlite::Connection::open(self.path(repository)).unwrap();
        client.execute_batch("PRAGMA foreign_keys = OFF").unwrap();
        client
    }

    #[track_caller]
    pub fn edit(&self, repository: &str, sql: &str) {
        match self.1.get(repository) {
            Some(database) => drop(database.sql(&database.translated(sql))),
            None => self.client(repository).execute_batch(sql).unwrap(),
        }
    }
}

/// Inserted, updated, deleted, kept and conflicts of a report's first object.
pub fn counts(report: &Json) -> [u64; 5] {
    ["inserted", "updated", "deleted", "kept", "conflicts"].map(|field| report["objects"][0][field].as_u64().unwrap())
}

/// One field of each row of a listing.
pub fn field(rows: &Json, name: &str) -> Json {
    rows.as_array().unwrap().iter().map(|row| row[name].clone()).collect()
}
