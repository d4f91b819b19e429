use std::path::PathBuf;

use anyhow::{Result, ensure};
use clap::{Args, Subcommand};

use super::creds::{StoreChoice, say_where};
use super::logon::key_password;
use super::{Context, done};
use crate::access::certificate::Certificate;
use crate::access::slot::{Kind, Slot};
use crate::access::vault::Vault;
use crate::access::{key_file, keys, trust};
use crate::model::Named;
use crate::model::error::{Exit, failed};

#[derive(Subcommand)]
pub enum Command {
    Save(Save),
    /// List the certificates whose keys are saved
    #[command(after_help = "Example:\n  pputil key list")]
    List,
    /// Forget a saved key
    #[command(after_help = "Example:\n  pputil key remove RELEASE")]
    Remove {
        /// Its certificate's id
        #[arg(value_name = "CERT_ID")]
        id: String,
    },
}

/// Save a private key, for signing updates or logging on
#[derive(Args)]
#[command(after_help = "Example:\n  pputil key save release.pfx RELEASE --store file")]
pub struct Save {
    /// PKCS#8, PKCS#1, SEC1 or PFX, in PEM or DER
    pub file: PathBuf,
    /// Its certificate's id
    #[arg(value_name = "CERT_ID")]
    pub id: String,
    #[command(flatten)]
    pub store: StoreChoice,
    /// The certificate that the key must fit
    #[arg(long, value_name = "FILE")]
    pub certificate: Option<PathBuf>,
    /// Read the key file's password from a file, in place of PPUTIL_KEY_PASSWORD or a prompt
    #[arg(long, value_name = "FILE")]
    pub key_password_file: Option<PathBuf>,
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        done(match self {
            Self::Save(save) => save.run(context),
            Self::List => {
                let keys = Vault::load()?.entries.into_iter().filter(|entry| entry.slot.kind == Kind::Key);
                context.output().list(
                    ["id", "store"],
                    keys.map(|entry| [entry.slot.name.into(), entry.protection.store().name().into()]),
                )
            }
            Self::Remove { id } => Vault::change(|vault| {
                ensure!(
                    vault.remove(&Slot::key(&id)),
                    failed(format!("no key is saved for {id}")).hint("`pputil key list` shows what is")
                );
                Ok(())
            }),
        })
    }
}

impl Save {
    pub fn run(self, context: &Context) -> Result<()> {
        let (key, bundled) = key_file::read(&self.file, || key_password(self.key_password_file.as_deref()))?;
        // A certificate is public, and this key may be the very thing that a logon needs.
        let in_repository = || {
            context
                .open()
                .and_then(|repository| trust::find(&repository, &self.id))
                .ok()
                .map(|trusted| trusted.certificate)
        };
        let named = self.certificate.as_deref().map(Certificate::read).transpose()?.or_else(in_repository);
        let protection = keys::save(&self.id, &key, named.as_slice(), &bundled, self.store.store)?;
        say_where(context.output(), &format!("the key of {}", self.id), protection);
        Ok(())
    }
}
