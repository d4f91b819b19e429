//! The certificates that a repository trusts, and what they vouch for.

use anyhow::{Result, bail};

use super::certificate::Certificate;
use super::identity::Identity;
use super::vault::Vault;
use crate::model::error::{failed, refused};
use crate::model::structure::validate_name;
use crate::model::text::{quoted, same_name};
use crate::store::Repository;
use crate::store::accounts::{Event, Purpose, SavedCertificate};

pub struct Trusted {
    pub id: String,
    pub purpose: Purpose,
    pub certificate: Certificate,
}

impl Trusted {
    pub fn verifies(&self, message: &[u8], signature: &[u8]) -> bool {
        self.certificate.key.as_ref().is_ok_and(|key| key.verifies(message, signature))
    }

    pub fn name(&self) -> String {
        format!("{} ({})", self.certificate.subject, self.id)
    }
}

pub fn list(repository: &Repository) -> Result<Vec<Trusted>> {
    let parse = |saved: SavedCertificate| {
        Ok(Trusted { certificate: Certificate::from_der(&saved.der)?, id: saved.id, purpose: saved.purpose })
    };
    repository.certificates()?.into_iter().map(parse).collect()
}

pub fn find(repository: &Repository, id: &str) -> Result<Trusted> {
    let mut all = list(repository)?;
    match all.iter().position(|trusted| same_name(&trusted.id, id)) {
        Some(at) => Ok(all.swap_remove(at)),
        None => bail!(
            failed(format!("the repository has no certificate {}", quoted(id)))
                .suggest(id, all.iter().map(|trusted| &trusted.id))
        ),
    }
}

/// Gives its id. Saving the same again changes nothing.
pub fn save(
    repository: &Repository,
    actor: &Identity,
    certificate: &Certificate,
    purpose: Purpose,
    id: Option<String>,
) -> Result<String> {
    let key = certificate.usable_key()?;
    certificate.refuse_expired()?;
    let transaction = repository.begin()?;
    let all = list(&transaction)?;
    if let Some(other) =
        all.iter().find(|trusted| trusted.purpose != purpose && trusted.certificate.key.as_ref() == Ok(key))
    {
        bail!(
            failed(format!("its key is already saved for {}, as {}", other.purpose, other.id))
                .hint("logon and updates each need a key of their own")
        );
    }
    let same = all.iter().find(|trusted| {
        trusted.certificate.der == certificate.der && id.as_ref().is_none_or(|id| same_name(id, &trusted.id))
    });
    let id = same.map(|same| same.id.clone()).or(id).unwrap_or_else(|| certificate.default_id());
    validate_name(&id)?;
    if same.is_none() {
        if all.iter().any(|trusted| same_name(&trusted.id, &id)) {
            bail!(
                failed(format!("another certificate is saved as {id}"))
                    .hint("choose another --id, or `pputil cert remove` that one")
            );
        }
        transaction.put_certificate(&SavedCertificate { id: id.clone(), purpose, der: certificate.der.clone() })?;
        transaction.commit_audited(
            &actor.name,
            Event::CertificateSaved,
            &format!("{id} for {purpose}: {}", certificate.subject),
        )?;
    }
    // Only a convenience for `key save`, so an account with no home folder does without.
    let _ = Vault::change(|vault| {
        vault.remember(&id, certificate);
        Ok(())
    });
    Ok(id)
}

/// Gives what was removed.
pub fn remove(repository: &Repository, actor: &Identity, id: &str) -> Result<Trusted> {
    let transaction = repository.begin()?;
    let trusted = find(&transaction, id)?;
    if actor.certificate.as_ref().is_some_and(|used| same_name(used, id)) {
        bail!(
            failed(format!("{id} is the certificate that you are logged on with"))
                .hint("log on another way, to prove that one works")
        );
    }
    transaction.delete_certificate(id)?;
    transaction.commit_audited(&actor.name, Event::CertificateRemoved, &trusted.name())?;
    Ok(trusted)
}

/// Decides whether an update may be applied, and gives what the history is to say of its signer.
/// `signed` is the signed bytes with their signature, and `claimed` the signer that the update names.
pub fn admit(
    repository: &Repository,
    file: &str,
    signed: Option<(&[u8], &[u8])>,
    claimed: Option<String>,
    allow_unsigned: bool,
) -> Result<Option<String>> {
    if repository.certificates()?.iter().all(|saved| saved.purpose != Purpose::Updates) {
        return Ok(signed.map(|_| {
            format!("{}, not checked against a certificate", claimed.as_deref().unwrap_or("an unnamed key"))
        }));
    }
    let Some((message, signature)) = signed else {
        if !allow_unsigned {
            let message = format!("{file} is not signed, and this repository takes only signed updates");
            bail!(
                refused(message)
                    .hint("build it with --sign CERT_ID; --allow-unsigned admits it, and the history records that")
            );
        }
        return Ok(Some("unsigned, admitted by --allow-unsigned".to_owned()));
    };
    signer_of(repository, file, message, signature, claimed).map(Some)
}

/// The certificate for updates that vouches for the signature now.
pub fn signer_of(
    repository: &Repository,
    file: &str,
    message: &[u8],
    signature: &[u8],
    claimed: Option<String>,
) -> Result<String> {
    let (for_updates, for_logon): (Vec<_>, Vec<_>) =
        list(repository)?.into_iter().partition(|trusted| trusted.purpose == Purpose::Updates);
    let signers: Vec<&Trusted> = for_updates.iter().filter(|trusted| trusted.verifies(message, signature)).collect();
    if let Some(valid) = signers.iter().find(|trusted| trusted.certificate.lapse().is_none()) {
        return Ok(valid.name());
    }
    let reason = match (signers.first(), for_logon.iter().find(|trusted| trusted.verifies(message, signature)), claimed)
    {
        (Some(lapsed), ..) => {
            format!("is by {}, whose certificate {}", lapsed.name(), lapsed.certificate.lapse().unwrap_or_default())
        }
        (None, Some(logon), _) => {
            format!("is by {}, whose certificate is saved for logon, not for updates", logon.name())
        }
        (None, None, Some(claimed)) => {
            format!("is by a key that this repository does not trust, which calls itself {claimed}")
        }
        (None, None, None) => "does not match any certificate that is saved for updates".to_owned(),
    };
    bail!(
        refused(format!("the signature of {file} {reason}"))
            .hint("`pputil cert list` shows whom this repository trusts")
    )
}
