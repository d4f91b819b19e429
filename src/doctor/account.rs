//! The account's own side: its variables, its home folder, the list, the secret store and the settings.

use std::collections::HashSet;
use std::path::Path;

use super::finding::{Findings, Verdict};
use crate::access::outside::settings::Settings;
use crate::access::sealed::Pair;
use crate::access::slot::{Kind, Protection};
use crate::access::vault::Vault;
use crate::input::read_xml;
use crate::model::Named;
use crate::model::driver::Driver;
use crate::model::text::{counted, fold};
use crate::model::xml::Element;
use crate::repository_list::{Entry, RepositoryList};
use crate::system::{self, files, home};

/// Those that pputil reads, and that cron and systemd do not pass on.
const VARIABLES: [&str; 18] = [
    "KRB5_KTNAME",
    "PPUTIL_HOME",
    "PPUTIL_REPO",
    "PPUTIL_USER",
    "PPUTIL_PASSWORD",
    "PPUTIL_VAULT_PASSWORD",
    "PPUTIL_VAULT_PASSWORD_FILE",
    "XDG_CONFIG_HOME",
    "PGHOST",
    "PGPORT",
    "PGUSER",
    "PGDATABASE",
    "PGPASSWORD",
    "PGPASSFILE",
    "PGSSLMODE",
    "PGSSLROOTCERT",
    "PGSSLCERT",
    "PGSSLKEY",
];
const NO_KEYRING: &str = "is under the system keyring, which cron and services cannot reach";

/// Gives whether there is a home folder to look into.
pub fn environment(found: &mut Findings) -> bool {
    let set = Vec::from_iter(
        VARIABLES.into_iter().filter(|name| std::env::var_os(name).is_some_and(|value| !value.is_empty())),
    );
    if !set.is_empty() {
        found.ok(
            "variables",
            format!("set here, and not under cron or systemd unless the job sets them: {}", set.join(", ")),
        );
    }
    let temporary = std::env::temp_dir();
    if let Err(error) = tempfile::tempfile() {
        let text = format!("no file can be made in {}: {}", temporary.display(), error.kind());
        found.problem("temporary files", text, "set TMPDIR to a folder that this account can write");
    }
    let Some(folder) = found.attempt("home", home::folder(), "set PPUTIL_HOME") else { return false };
    let (name, account) = (folder.display(), system::account_name());
    if folder.is_relative() {
        found.problem(
            "home",
            format!("{name} is another folder wherever a job starts"),
            "give PPUTIL_HOME a whole path",
        );
    }
    match folder.read_dir() {
        Err(error) if error.kind() == std::io::ErrorKind::NotFound => found.warning(
            "home",
            format!("{name} does not exist, so {account} has no list and no saved secrets"),
            "if another account saved them, save them again as this one, or set PPUTIL_HOME",
        ),
        Err(error) => {
            found.problem(
                "home",
                format!("{account} cannot read {name}: {}", error.kind()),
                "run as its owner, or set PPUTIL_HOME",
            );
            return false;
        }
        Ok(_) if !files::is_writable(&folder) => found.warning(
            "home",
            format!("{account} cannot write in {name}, so can save nothing"),
            "give the folder to this account",
        ),
        Ok(_) => found.ok("home", format!("{name}, as {account}")),
    }
    true
}

/// Gives the entries that name a repository.
pub fn list(found: &mut Findings) -> Vec<Entry> {
    let list = found.attempt("list", RepositoryList::load(), "correct the file, or restore it from a backup");
    let Some(mut entries) = list.map(|list| list.entries()) else { return Vec::new() };
    let mut ids = HashSet::new();
    entries.retain(|Entry { id, driver, location, .. }| {
        if !ids.insert(fold(id)) {
            found.warning(
                "list",
                format!("{id} is there twice, and only the first counts"),
                "take one out of Metabases.xml",
            );
            return false;
        } else if Driver::from_name(driver).is_err() {
            found.warning("list", format!("{id} uses the driver {driver}"), "pputil opens only SQLITE and POSTGRES");
        } else if location.is_none() {
            found.warning(
                "list",
                format!("{id} does not say where it is"),
                "its <LogonData> needs FileName, or SERVER and DATABASE",
            );
        }
        location.is_some()
    });
    found.ok(
        "list",
        match entries.len() {
            0 => "no repository is listed".to_owned(),
            _ => Vec::from_iter(entries.iter().map(|entry| entry.id.as_str())).join(", "),
        },
    );
    entries
}

pub fn secrets(found: &mut Findings) -> Option<Vault> {
    const CHECK: &str = "secret store";
    let vault = found.attempt(CHECK, Vault::load(), "give secrets.xml to this account")?;
    let (problems, mut broken) = (found.count(Verdict::Problem), HashSet::new());
    for entry in &vault.entries {
        let (slot, protection) = (&entry.slot, entry.protection);
        // One lost key is one problem, however many secrets it locks.
        if broken.contains(&protection) {
            continue;
        } else if found.attempt(CHECK, vault.open(entry), "save it again").is_none() {
            broken.insert(protection);
        } else if protection == Protection::Keyring {
            let command = if slot.kind == Kind::Key { "key save" } else { "creds save" };
            let text = format!("the {} of {} {NO_KEYRING}", slot.kind, slot.name);
            found.problem(CHECK, text, format!("for a job, `pputil {command} --store file` saves it again"));
        }
        let path = Path::new(&slot.repository);
        if path.is_absolute() && !path.exists() {
            let text = format!("the {} of {} is for {}, which is gone", slot.kind, slot.name, slot.repository);
            found.warning(
                CHECK,
                text,
                "if it was moved, save the password again; `pputil creds remove` forgets this one",
            );
        }
    }
    if problems == found.count(Verdict::Problem) {
        found.ok(
            CHECK,
            match vault.entries.len() {
                0 => "nothing is saved".to_owned(),
                count => format!("{}, which this account can open", counted(count as u64, "secret")),
            },
        );
    }
    Some(vault)
}

/// Opens each sealed pair of `settings.xml`, if there is that file.
pub fn settings(found: &mut Findings, vault: &Vault) {
    const REMEDY: &str = "`pputil creds encrypt --store file` makes a new pair";
    let Some(path) = Settings::home_file() else { return };
    let problems = found.count(Verdict::Problem);
    let Some(root) = found.attempt("settings", read_xml(&path), "correct the file") else { return };
    let (mut waiting, mut opened): (Vec<&Element>, u64) = (vec![&root], 0);
    while let Some(element) = waiting.pop() {
        waiting.extend(element.children.iter().rev());
        let Some(crs) = element.get("Crs") else { continue };
        let pair = Pair { crs: crs.to_owned(), crsa: element.get("Crsa").unwrap_or_default().to_owned() };
        let place = format!("the pair on line {} of settings.xml", element.line);
        match (pair.open(vault), pair.protection()) {
            (Err(error), _) => found.problem("settings", format!("{place} does not open: {error:#}"), REMEDY),
            (_, Ok(Protection::Keyring)) => found.problem("settings", format!("{place} {NO_KEYRING}"), REMEDY),
            _ => opened += 1,
        }
    }
    if let Err(error) = Settings::read(&path, |_| false)
        && found.count(Verdict::Problem) == problems
    {
        return found.warning("settings", format!("`pputil serve` would not start: {error:#}"), "correct the file");
    }
    found.ok(
        "settings",
        format!("settings.xml is read, with {} that this account can open", counted(opened, "sealed pair")),
    );
}
