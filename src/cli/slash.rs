//! PP.Util's keys, as a thin translation into the ordinary commands. No message repeats an argument that may be a password.

use std::path::Path;

use anyhow::{Result, bail};
use clap::Parser;

use super::creds::{self, StoreChoice};
use super::{Cli, Context, cert, key};
use crate::access::Secret;
use crate::access::slot::Store;
use crate::model::error::{Failure, usage};
use crate::output::print_lines;
use crate::store::accounts::Purpose;

const SAVE_CREDS: &str = "/save_creds [/ALG gos|pro|sim] REPO_ID [/DC] USER [PASSWORD]";
const SAVE_CERT: &str = "/save_cert FILE REPO_ID USER [PASSWORD]";
const SAVE_PRIVATE_KEY: &str = "/save_private_key FILE CERT_ID [gos|pro|sim]";

pub fn run(key: &str, arguments: &[&str]) -> Result<()> {
    let message = match (key.to_ascii_lowercase().as_str(), arguments) {
        ("/save_creds" | "/sc", _) => save_creds(arguments)?,
        ("/save_cert" | "/ce", [file, repository, user, password @ ..]) if password.len() < 2 => {
            let id = cert::save(
                &context(repository, user, password.first().copied())?,
                Path::new(file),
                Purpose::Logon,
                None,
            )?;
            format!("Certificate from file \"{file}\" with identifier \"{id}\" saved to metabase \"{repository}\"")
        }
        ("/save_private_key", [file, id, algorithm @ ..]) if algorithm.len() < 2 => {
            let store = StoreChoice { store: store(algorithm.first().unwrap_or(&"gos"))? };
            key::Save { file: file.into(), id: (*id).to_owned(), store, certificate: None, key_password_file: None }
                .run(&context("", "", None)?)?;
            format!("Certificate from file \"{file}\" with identifier \"{id}\" saved")
        }
        ("/save_cert" | "/ce", _) => bail!(wrong(SAVE_CERT)),
        ("/save_private_key", _) => bail!(wrong(SAVE_PRIVATE_KEY)),
        ("/?" | "/help", _) => format!(
            "pputil {SAVE_CREDS}\npputil {SAVE_CERT}\npputil {SAVE_PRIVATE_KEY}\n`pputil --help` lists the other commands."
        ),
        (known @ ("/save_audit_creds" | "/sac" | "/create_audit_user"), _) => {
            bail!(unsupported(known, "the audit log is in the repository: `pputil audit`"))
        }
        (known @ ("/encrypt_creds" | "/ec"), _) => {
            bail!(unsupported(known, "`pputil creds save` encrypts a password and keeps it"))
        }
        (known @ "/save_integration_user", _) => {
            bail!(unsupported(known, "use `pputil user add`, then `pputil creds save`"))
        }
        (known @ "/iisdiag", _) => {
            bail!(unsupported(known, "`pputil repo check` checks a repository, and `pputil serve` needs no IIS"))
        }
        _ => bail!(
            usage("unknown key")
                .suggest(key, ["/save_creds", "/save_cert", "/save_private_key"])
                .hint("`pputil /?` lists the keys")
        ),
    };
    print_lines(&message)
}

fn wrong(form: &str) -> Failure {
    usage("wrong arguments").hint(format!("pputil {form}"))
}

fn unsupported(name: &str, nearest: &str) -> Failure {
    usage(format!("PP.Util's {name} is not supported")).hint(nearest)
}

fn store(algorithm: &str) -> Result<Store> {
    Ok(match algorithm.to_ascii_lowercase().as_str() {
        "gos" => Store::Auto,
        "pro" => Store::Keyring,
        "sim" => Store::File,
        _ => bail!(usage("the algorithm is one of gos, pro and sim")),
    })
}

fn context(repository: &str, user: &str, password: Option<&str>) -> Result<Context> {
    let mut context =
        Cli::try_parse_from(["pputil", &format!("--repo={repository}"), &format!("--user={user}"), "login"])?.context;
    if password.is_some() {
        context
            .output()
            .warn("a password on the command line can be seen by other users of this machine; pipe it in instead");
    }
    context.logon.password_argument = password.map(Secret::new);
    context.logon.reads_pipe = true;
    Ok(context)
}

fn save_creds(arguments: &[&str]) -> Result<String> {
    let (mut chosen, mut default, mut words) = (Store::Auto, false, Vec::new());
    let mut arguments = arguments.iter().copied();
    while let Some(argument) = arguments.next() {
        match argument.to_ascii_uppercase().as_str() {
            "/ALG" => chosen = store(arguments.next().unwrap_or_default())?,
            "/DC" => default = true,
            "/GC" => bail!(unsupported("/GC", "`pputil serve --guest USER` switches guest logon on")),
            "/DEC" => bail!(unsupported(
                "/DEC",
                "`pputil creds save` takes the plain password, and `pputil creds list` shows what is saved"
            )),
            switch @ ("DBOWNER" | "MBCACHE") if words.len() > 1 => {
                bail!(unsupported(switch, "a SQLite repository has one logon: `pputil creds save`"))
            }
            _ => words.push(argument),
        }
    }
    let ([repository, user] | [repository, user, _]) = words[..] else { bail!(wrong(SAVE_CREDS)) };
    creds::save(&context(repository, user, words.get(2).copied())?, chosen, default, false)?;
    Ok(format!("Password for metabase \"{repository}\" and login \"{user}\" saved"))
}
