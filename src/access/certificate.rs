//! Reads and makes X.509 certificates. One is trusted because it was saved, so no chain is followed.

use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use jiff::{SignedDuration, Timestamp};
use x509_parser::prelude::{FromDer, SubjectPublicKeyInfo, X509Certificate};

use super::Secret;
use super::pem::pem_blocks;
use super::signing::{Algorithm, PrivateKey, PublicKey};
use crate::model::error::failed;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::digest::sha256;
use crate::system::{self, files};

pub(super) const P256: &str = "1.2.840.10045.3.1.7";
pub(super) const P384: &str = "1.3.132.0.34";
pub(super) const NEW_RSA_KEY: &str =
    "no conversion helps; make another key: openssl genpkey -algorithm RSA -pkeyopt rsa_keygen_bits:3072 -out NEW";
pub(super) const UNCOMPRESS: &str = "convert the key: openssl ec -conv_form uncompressed -in OLD -out NEW";
const COMPRESSED: &str = "a compressed point";
const PSS: &str = "RSA-PSS";
/// The content type of a .p7b file.
const PKCS7_SIGNED: &[u8] = &[0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x07, 0x02];
const WARNING_DAYS: i64 = 30;

#[derive(Clone)]
pub struct Certificate {
    pub der: Vec<u8>,
    pub subject: String,
    pub issuer: String,
    pub valid_from: Timestamp,
    pub expires: Timestamp,
    /// The algorithm's name, where pputil cannot use it.
    pub key: Result<PublicKey, String>,
}

impl Certificate {
    /// Of a PEM file that holds a chain, the first.
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = files::read(path, KEY_FILE_BYTES)?;
        let blocks = pem_blocks(&bytes);
        let der = blocks
            .iter()
            .find(|block| block.label.ends_with("CERTIFICATE"))
            .map_or(bytes.as_slice(), |block| block.der.expose());
        let is_pem_bundle = blocks.iter().any(|block| block.label == "PKCS7");
        if is_pem_bundle || der[..der.len().min(20)].windows(PKCS7_SIGNED.len()).any(|oid| oid == PKCS7_SIGNED) {
            let form = if blocks.is_empty() { "DER" } else { "PEM" };
            bail!(
                failed(format!("{} is a PKCS#7 bundle, which pputil does not read", path.display()))
                    .hint(format!("convert it: openssl pkcs7 -print_certs -inform {form} -in OLD -out NEW"))
            );
        }
        Self::from_der(der).map_err(|_| {
            failed(format!("{} holds no certificate in PEM or DER", path.display()))
                .hint("a private key goes in with `pputil key save`")
                .into()
        })
    }

    pub fn from_der(der: &[u8]) -> Result<Self> {
        let (rest, parsed) = X509Certificate::from_der(der).map_err(|_| anyhow!("a certificate is damaged"))?;
        Ok(Self {
            der: der[..der.len() - rest.len()].to_vec(),
            subject: parsed.subject().to_string(),
            issuer: parsed.issuer().to_string(),
            valid_from: Timestamp::from_second(parsed.validity().not_before.timestamp())?,
            // "No end" is written as the last second of 9999, which is past what a timestamp holds.
            expires: Timestamp::from_second(parsed.validity().not_after.timestamp().min(Timestamp::MAX.as_second()))?,
            key: key_of(parsed.public_key()),
        })
    }

    /// A self-signed certificate with a new P-256 key, also as PEM.
    pub fn generate(subject: &str, days: u16) -> Result<(Self, String, PrivateKey)> {
        let pair = rcgen::KeyPair::generate_for(&rcgen::PKCS_ECDSA_P256_SHA256)?;
        let mut parameters = rcgen::CertificateParams::default();
        parameters.distinguished_name = rcgen::DistinguishedName::new();
        parameters
            .distinguished_name
            .push(rcgen::DnType::CommonName, subject.trim_start_matches('/').trim_start_matches("CN="));
        parameters.key_usages = vec![rcgen::KeyUsagePurpose::DigitalSignature];
        // An hour back, for machines whose clocks differ.
        let now =
            rcgen::date_time_ymd(1970, 1, 1) + std::time::Duration::from_secs(system::now().as_second().unsigned_abs());
        parameters.not_before = now - std::time::Duration::from_hours(1);
        parameters.not_after = now + std::time::Duration::from_hours(24 * u64::from(days));
        let made = parameters.self_signed(&pair).context("cannot make the certificate")?;
        Ok((Self::from_der(made.der())?, made.pem(), PrivateKey::from_der(Secret::new(pair.serialize_der()))?))
    }

    pub fn default_id(&self) -> String {
        sha256(&self.der)[..16].to_uppercase()
    }

    pub fn usable_key(&self) -> Result<&PublicKey> {
        self.key.as_ref().map_err(|algorithm| {
            let message =
                format!("the certificate of {} uses {algorithm}, which pputil does not implement", self.subject);
            match algorithm.as_str() {
                COMPRESSED => {
                    failed(message).hint(UNCOMPRESS).hint("then have the certificate made again from the new file")
                }
                PSS => failed(message).hint(NEW_RSA_KEY),
                _ => failed(message).hint("use one with RSA of 2048 bits or more, ECDSA P-256 or P-384, or Ed25519"),
            }
            .into()
        })
    }

    pub fn refuse_expired(&self) -> Result<()> {
        if self.expires < system::now() {
            bail!(
                failed(format!("the certificate of {} expired at {}", self.subject, self.expires))
                    .hint("`pputil cert new` makes another")
            );
        }
        Ok(())
    }

    /// Why it cannot be relied on at this moment, if so.
    pub fn lapse(&self) -> Option<String> {
        let now = system::now();
        (self.expires < now)
            .then(|| format!("expired at {}", self.expires))
            .or((self.valid_from > now).then(|| format!("is not valid until {}", self.valid_from)))
    }

    pub fn warning(&self) -> Option<String> {
        let is_near = system::now().duration_until(self.expires) <= SignedDuration::from_hours(24 * WARNING_DAYS);
        let unusable = self.key.as_ref().err().map(|algorithm| format!("uses {algorithm}, and so verifies nothing"));
        unusable
            .or(self.lapse())
            .or(is_near.then(|| format!("expires within {WARNING_DAYS} days, at {}", self.expires)))
    }
}

fn key_of(info: &SubjectPublicKeyInfo) -> Result<PublicKey, String> {
    let oid = info.algorithm.algorithm.to_id_string();
    let curve = info
        .algorithm
        .parameters
        .as_ref()
        .and_then(|parameters| parameters.as_oid().ok())
        .map(|curve| curve.to_id_string());
    let bits = info.parsed().map_or(0, |key| key.key_size());
    let algorithm = match (oid.as_str(), curve.as_deref()) {
        ("1.2.840.113549.1.1.1", _) if (2040..=8192).contains(&bits) => Algorithm::Rsa,
        ("1.2.840.113549.1.1.1", _) => return Err(format!("RSA of {bits} bits")),
        ("1.2.840.113549.1.1.10", _) => return Err(PSS.to_owned()),
        ("1.2.840.10045.2.1", Some(P256 | P384)) if info.subject_public_key.data.first() != Some(&4) => {
            return Err(COMPRESSED.to_owned());
        }
        ("1.2.840.10045.2.1", Some(P256)) => Algorithm::P256,
        ("1.2.840.10045.2.1", Some(P384)) => Algorithm::P384,
        ("1.2.840.10045.2.1", curve) => return Err(format!("the curve {}", curve.unwrap_or("that it defines itself"))),
        ("1.3.101.112", _) => Algorithm::Ed25519,
        _ if oid.starts_with("1.2.643.7.") => return Err("GOST R 34.10-2012".to_owned()),
        _ if oid.starts_with("1.2.643.") => return Err("GOST R 34.10-2001".to_owned()),
        _ => return Err(format!("the algorithm {oid}")),
    };
    Ok(PublicKey { algorithm, bytes: info.subject_public_key.data.to_vec() })
}
