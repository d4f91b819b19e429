use std::path::{Path, PathBuf};

use anyhow::Result;
use clap::Subcommand;

use super::creds::{StoreChoice, say_where};
use super::{Context, done, one_of};
use crate::access::certificate::Certificate;
use crate::access::{keys, trust};
use crate::model::Named;
use crate::model::error::Exit;
use crate::store::accounts::Purpose;
use crate::system::digest::sha256;

#[derive(Subcommand)]
pub enum Command {
    /// Have the repository trust a certificate, and print its id
    #[command(after_help = "Example:\n  pputil -r PROD cert save release.pem --for updates")]
    Save {
        /// The certificate, in PEM or DER
        file: PathBuf,
        /// What it vouches for
        #[arg(long = "for", value_name = "PURPOSE", value_parser = one_of::<Purpose>())]
        purpose: Purpose,
        /// Its id [default: from its bytes]
        #[arg(long, value_name = "CERT_ID")]
        id: Option<String>,
    },
    /// List the repository's certificates
    #[command(after_help = "Example:\n  pputil -r PROD cert list")]
    List,
    /// Describe a saved certificate, or one in a file
    #[command(after_help = "Example:\n  pputil -r PROD cert show RELEASE")]
    Show {
        /// Its id, or its file
        #[arg(value_name = "CERT_ID|FILE")]
        id: String,
    },
    /// Stop trusting a certificate
    #[command(after_help = "Example:\n  pputil -r PROD cert remove RELEASE")]
    Remove {
        /// Its id
        #[arg(value_name = "CERT_ID")]
        id: String,
    },
    /// Make a self-signed certificate; its key goes to the secret store
    #[command(after_help = "Example:\n  pputil cert new --subject 'Release key' -o release.pem --id RELEASE")]
    New {
        /// Whose it is
        #[arg(long, value_name = "NAME")]
        subject: String,
        /// The certificate to write
        #[arg(short, long, value_name = "FILE")]
        output: PathBuf,
        /// Its id [default: from its bytes]
        #[arg(long, value_name = "CERT_ID")]
        id: Option<String>,
        /// How long it is valid
        #[arg(long, default_value_t = 1095, value_parser = clap::value_parser!(u16).range(1..))]
        days: u16,
        #[command(flatten)]
        store: StoreChoice,
    },
}

impl Command {
    pub fn run(self, context: &Context) -> Result<Exit> {
        let output = context.output();
        done(match self {
            Self::Save { file, purpose, id } => output.record(&[("id", save(context, &file, purpose, id)?.into())]),
            Self::List => {
                let all = trust::list(&context.reader()?.repository)?;
                for trusted in &all {
                    trusted
                        .certificate
                        .warning()
                        .inspect(|warning| output.warn(&format!("the certificate {} {warning}", trusted.name())));
                }
                let row = |trusted: trust::Trusted| {
                    [
                        trusted.id,
                        trusted.certificate.subject,
                        trusted.certificate.expires.to_string(),
                        trusted.purpose.to_string(),
                    ]
                    .map(Into::into)
                };
                output.list(["id", "subject", "expires", "purpose"], all.into_iter().map(row))
            }
            Self::Show { id } => {
                let (id, purpose, certificate) = if Path::new(&id).is_file() {
                    Certificate::read(Path::new(&id))
                        .map(|certificate| (certificate.default_id(), None, certificate))?
                } else {
                    trust::find(&context.reader()?.repository, &id)
                        .map(|trusted| (trusted.id, Some(trusted.purpose.name()), trusted.certificate))?
                };
                output.record(&[
                    ("id", id.into()),
                    ("subject", certificate.subject.as_str().into()),
                    ("issuer", certificate.issuer.as_str().into()),
                    ("valid_from", certificate.valid_from.to_string().into()),
                    ("expires", certificate.expires.to_string().into()),
                    ("purpose", purpose.into()),
                    (
                        "public_key",
                        certificate
                            .key
                            .as_ref()
                            .map_or_else(|name| format!("{name}, not supported"), |key| key.fingerprint())
                            .into(),
                    ),
                    ("sha256", sha256(&certificate.der).into()),
                ])
            }
            Self::Remove { id } => {
                let session = context.writer()?;
                let removed = trust::remove(&session.repository, &session.identity, &id)?;
                if removed.purpose == Purpose::Updates
                    && trust::list(&session.repository)?.iter().all(|left| left.purpose != Purpose::Updates)
                {
                    output.warn(
                        "that was the last certificate for updates, so this repository takes unsigned ones again",
                    );
                }
                Ok(())
            }
            Self::New { subject, output: file, id, days, store } => {
                let (id, protection) = keys::generate(&subject, days, id, &file, store.store)?;
                say_where(output, "its key", protection);
                output.record(&[("id", id.into())])
            }
        })
    }
}

pub fn save(context: &Context, file: &Path, purpose: Purpose, id: Option<String>) -> Result<String> {
    let (output, session) = (context.output(), context.writer()?);
    let certificate = Certificate::read(file)?;
    let id = trust::save(&session.repository, &session.identity, &certificate, purpose, id)?;
    certificate.warning().inspect(|warning| output.warn(&format!("the certificate {warning}")));
    match purpose {
        Purpose::Logon => output.warn("a logon certificate can vouch for anyone: whoever holds its key can log on as any user, administrators too"),
        Purpose::Updates => output.notice("this repository now takes only signed updates"),
    }
    Ok(id)
}
