//! PP.Util's keys, as a thin translation into the ordinary commands.

mod words;

use std::path::Path;

use anyhow::{Result, bail};
use clap::Parser;

use self::words::Words;
use super::creds::{self, Purpose, StoreChoice};
use super::{Cli, Context, cert, doctor, key, token};
use crate::access::slot::Realm;
use crate::access::tokens::MOST_DAYS;
use crate::access::{Secret, users};
use crate::model::error::{Exit, usage};
use crate::output::print_lines;
use crate::store::accounts;

struct Key {
    /// It starts with the key's name.
    form: &'static str,
    short: Option<&'static str>,
    twin: &'static str,
    run: fn(Words) -> Result<Exit>,
}

const KEYS: [Key; 8] = [
    Key {
        form: "/save_creds [/ALG gos|pro|sim] REPO_ID [/DC|/GC] USER [PASSWORD [OUTSIDE_USER]] [DBOWNER] [MBCACHE]",
        short: Some("/sc"),
        twin: "creds save",
        run: save_creds,
    },
    Key {
        form: "/save_cert FILE REPO_ID USER [PASSWORD]",
        short: Some("/ce"),
        twin: "cert save --for logon",
        run: save_cert,
    },
    Key { form: "/save_private_key FILE CERT_ID [gos|pro|sim]", short: None, twin: "key save", run: save_private_key },
    Key {
        form: "/encrypt_creds [/ALG gos|pro|sim] USER [PASSWORD]",
        short: Some("/ec"),
        twin: "creds encrypt",
        run: encrypt_creds,
    },
    Key {
        form: "/create_audit_user REPO_ID USER PASSWORD AUDIT_USER AUDIT_PASSWORD [DB_USER [DB_PASSWORD]]",
        short: Some("/cau"),
        twin: "user add --group AUDITORS",
        run: create_audit_user,
    },
    Key {
        form: "/save_audit_creds [/ALG gos|pro|sim] [/SCOPE hkcu|hklm|file] REALM|/DC USER [PASSWORD]",
        short: Some("/sac"),
        twin: "creds save --audit",
        run: save_audit_creds,
    },
    Key {
        form: "/save_integration_user REPO_ID INTEGRATION_USER DAYS TECH_USER TECH_PASSWORD USER [PASSWORD]",
        short: None,
        twin: "token add",
        run: save_integration_user,
    },
    Key { form: "/iisdiag [/C] REPO_ID USER [PASSWORD]", short: None, twin: "doctor", run: iisdiag },
];

impl Key {
    fn name(&self) -> &'static str {
        self.form.split(' ').next().unwrap_or_default()
    }

    fn usage(&self) -> String {
        let short = self.short.map(|short| format!("also {short}; ")).unwrap_or_default();
        format!("pputil {}\n    {short}as `pputil {}`\n", self.form, self.twin)
    }
}

fn find(name: &str) -> Option<&'static Key> {
    KEYS.iter().find(|key| [Some(key.name()), key.short].iter().flatten().any(|own| own.eq_ignore_ascii_case(name)))
}

/// For arguments that are no ordinary command.
pub fn refuse_misplaced(arguments: &[String]) -> Result<()> {
    if let Some(key) = arguments.first().and_then(|word| find(&format!("/{word}"))) {
        bail!(usage("a key starts with a slash").hint(format!("pputil {}", key.form)));
    }
    let Some(key) = arguments.iter().find_map(|word| find(word)) else { return Ok(()) };
    bail!(usage("a key comes first, and takes none of the usual options").hint(format!("pputil {}", key.form)))
}

pub fn run(name: &str, words: &[&str]) -> Result<Exit> {
    let name = name.to_ascii_lowercase();
    match find(&name) {
        Some(key) if matches!(words, ["/?" | "--help" | "-h"]) => say(&key.usage()),
        Some(key) => (key.run)(Words::new(key.form, words)),
        None if ["/?", "/help"].contains(&name.as_str()) => say(&(String::from_iter(KEYS.iter().map(Key::usage))
            + "No key applies an update: `pputil update apply` and `pputil cfg run` do. `pputil --help` lists the other commands.")),
        None => {
            bail!(usage("unknown key").suggest(&name, KEYS.iter().map(Key::name)).hint("`pputil /?` lists the keys"))
        }
    }
}

fn say(message: &str) -> Result<Exit> {
    print_lines(message).map(|()| Exit::Done)
}

/// With `user`, who is asked for a password that is not given.
fn context(words: &Words, repository: &str, user: &str, password: Option<&str>) -> Result<Context> {
    if user.starts_with('/') {
        bail!(words.wrong("a switch is unknown here, or is given twice"));
    }
    let mut context =
        Cli::try_parse_from(["pputil", &format!("--repo={repository}"), &format!("--user={user}"), "login"])?.context;
    if password.is_some() {
        warn_of_password(&context);
    }
    context.logon.password_argument = password.map(Secret::new);
    context.logon.key_usage = Some(words.form);
    Ok(context)
}

fn warn_of_password(context: &Context) {
    context.output().warn("a password on the command line can be seen by other users of this machine");
}

fn save_creds(mut words: Words) -> Result<Exit> {
    const KEYWORDS: &[&str] = &["DBOWNER", "MBCACHE"];
    if words.switch("/DEC") {
        bail!(
            usage("/DEC saves credentials for dashboards' ClickHouse, which pputil does not have")
                .hint("leave this line out of the script")
        );
    }
    let (store, is_default, is_guest) = (words.store()?, words.switch("/DC"), words.switch("/GC"));
    let is_owner = words.keyword("DBOWNER", KEYWORDS, 2);
    words.keyword("MBCACHE", KEYWORDS, 2);
    let ([repository, user], [password, outside]) = words.split()?;
    if outside.is_some_and(|name| name.starts_with(['-', '/']) || Some(name) == password) {
        bail!(words.too_many());
    }
    let purpose = match (is_default, is_guest, is_owner, outside) {
        (_, false, false, None) => Purpose::Logon { is_default },
        (false, true, false, None) => Purpose::Guest,
        (false, false, true, None) => Purpose::Owner,
        (false, false, false, Some(name)) => Purpose::Outside(name.to_owned()),
        _ => bail!(words.wrong("only one of /DC, /GC, DBOWNER and an outside user can be given")),
    };
    let context = context(&words, repository, user, password)?;
    creds::save(&context, store, &purpose, false)?;
    if outside.is_some() {
        context
            .output()
            .warn("the word after the password was taken as an outside user, so no job logs on with this password");
    }
    say(&format!("Password for metabase \"{repository}\" and login \"{user}\" saved"))
}

fn save_cert(words: Words) -> Result<Exit> {
    let ([file, repository, user], [password]) = words.split()?;
    let id =
        cert::save(&context(&words, repository, user, password)?, Path::new(file), accounts::Purpose::Logon, None)?;
    say(&format!("Certificate from file \"{file}\" with identifier \"{id}\" saved to metabase \"{repository}\""))
}

fn save_private_key(words: Words) -> Result<Exit> {
    let ([file, id], [algorithm]) = words.split()?;
    let store = StoreChoice { store: words.store_of(algorithm.unwrap_or("gos"))? };
    key::Save { file: file.into(), id: id.to_owned(), store, certificate: None, key_password_file: None }
        .run(&context(&words, "", "", None)?)?;
    say(&format!("Certificate from file \"{file}\" with identifier \"{id}\" saved"))
}

fn encrypt_creds(mut words: Words) -> Result<Exit> {
    let (store, ([user], [password])) = (words.store()?, words.split()?);
    creds::encrypt(&context(&words, "", user, password)?, store).map(|()| Exit::Done)
}

fn create_audit_user(words: Words) -> Result<Exit> {
    let ([repository, user, password, auditor, audit_password], [database_user, _]) = words.split()?;
    if auditor.eq_ignore_ascii_case("P4AUDIT") {
        bail!(words.wrong("the name P4AUDIT is reserved"));
    }
    let context = context(&words, repository, user, Some(password))?;
    let (output, session) = (context.output(), context.writer()?);
    database_user
        .inspect(|_| output.notice("an auditor needs no account on the database server, so DB_USER is not used"));
    let (was_open, was_there) = (!session.repository.has_users()?, session.repository.user(auditor)?.is_some());
    let (password, audit_password) = (Secret::new(password), Secret::new(audit_password));
    users::ensure_auditor(&session.repository, &session.identity, &password, auditor, &audit_password)?;
    was_there.then(|| output.notice("the auditor was there already, and now has this password"));
    if was_open {
        output
            .warn(&format!("the repository had no users: {user} is now its administrator, and every command logs on"));
    }
    say(&format!("Audit user \"{auditor}\" for metabase \"{repository}\" created"))
}

fn save_audit_creds(mut words: Words) -> Result<Exit> {
    let (store, scope) = (words.store()?, words.option("/SCOPE", &["hkcu", "hklm", "file"])?);
    if words.switch("/DC") {
        words.rest.insert(0, "all");
    }
    let ([realm, user], [password]) = words.split()?;
    let realm = Realm::parse(realm).map_err(|error| words.wrong(&error.to_string()))?;
    let context = context(&words, "", user, password)?;
    creds::save(&context, store, &Purpose::Audit(Some(realm)), false)?;
    if scope == Some("hklm") {
        context.output().warn("the password is saved for this account alone, and not for the whole machine");
    }
    say(&format!("Audit password for login \"{user}\" saved"))
}

fn save_integration_user(words: Words) -> Result<Exit> {
    let ([repository, holder, days, technical, technical_password, user], [password]) = words.split()?;
    let days = days.parse().ok().filter(|days| (1..=MOST_DAYS).contains(days));
    let days = days.ok_or_else(|| words.wrong(&format!("DAYS is a number from 1 to {MOST_DAYS}")))?;
    let context = context(&words, repository, user, password)?;
    if password.is_none() {
        warn_of_password(&context);
    }
    let session = context.writer()?;
    users::find(&session.repository, holder)?;
    context
        .logon
        .by_password(&session.repository, technical, &Secret::new(technical_password))
        .map_err(|error| error.context("TECH_USER"))?;
    say(&format!("Operation completed successfully. Token: {}", token::add(&context, &session, holder, days)?.text))
}

fn iisdiag(mut words: Words) -> Result<Exit> {
    let server = (!words.switch("/C")).then_some(None);
    let ([repository, user], [password]) = words.split()?;
    let mut context = context(&words, repository, user, password)?;
    context.logon.password_argument = Some(context.logon.fresh_password(user)?);
    doctor::Doctor { server }.run(&context)
}
