//! Reads private keys as OpenSSL and Windows write them.

use std::path::Path;

use anyhow::{Context, Result, bail};
use p12_keystore::Pkcs12Archive;
use pkcs8::der::asn1::{AnyRef, OctetStringRef};
use pkcs8::der::{Decode, Encode};
use pkcs8::{AlgorithmIdentifierRef, EncryptedPrivateKeyInfoRef, ObjectIdentifier, PrivateKeyInfoRef};

use super::Secret;
use super::certificate::{Certificate, NEW_RSA_KEY, P256, P384, UNCOMPRESS};
use super::pem::pem_blocks;
use super::signing::PrivateKey;
use crate::model::error::failed;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::files;

const EC_PUBLIC_KEY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.10045.2.1");
/// The content type that a PFX file has near its start.
const PKCS7_DATA: &[u8] = &[0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x07, 0x01];

const RSA: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.1.1");
const RSA_PSS: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.113549.1.1.10");
/// The ids of PKCS#5's and PKCS#12's schemes, all but the last byte.
const OLD_ENCRYPTIONS: [&[u8]; 2] =
    [&[0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x05], &[0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x0c, 0x01]];

fn is_old_encryption(oid: &[u8], scheme: &[u8]) -> bool {
    const PBES2: u8 = 13;
    oid.starts_with(scheme) && oid.last() != Some(&PBES2)
}

/// The key, and any certificates that the file also holds. `password` is called only if one is needed.
pub fn read(path: &Path, password: impl FnOnce() -> Result<Secret>) -> Result<(PrivateKey, Vec<Certificate>)> {
    let bytes = Secret::new(files::read(path, KEY_FILE_BYTES)?);
    decode(&bytes, password).with_context(|| path.display().to_string())
}

fn decode(bytes: &Secret, password: impl FnOnce() -> Result<Secret>) -> Result<(PrivateKey, Vec<Certificate>)> {
    let wrong_password =
        || failed("the key's password is wrong").hint("give it with --key-password-file or PPUTIL_KEY_PASSWORD");
    let blocks = pem_blocks(bytes.expose());
    let certificates = blocks.iter().filter_map(|block| Certificate::from_der(block.der.expose()).ok()).collect();
    let der = match blocks.iter().find(|block| block.label.ends_with("PRIVATE KEY")) {
        Some(block) if block.has_headers => {
            bail!(
                failed("it is encrypted in OpenSSL's old way, which pputil does not read")
                    .hint("convert it: openssl pkcs8 -topk8 -in OLD -out NEW")
            )
        }
        Some(block) => block.der.expose(),
        None if !blocks.is_empty() || Certificate::from_der(bytes.expose()).is_ok() => {
            bail!(failed("it holds no private key").hint("a certificate goes in with `pputil cert save`"))
        }
        None => bytes.expose(),
    };
    if der[..der.len().min(32)].windows(PKCS7_DATA.len()).any(|window| window == PKCS7_DATA) {
        let archive = match Pkcs12Archive::from_pkcs12(der, "") {
            Ok(archive) => archive,
            Err(_) => {
                Pkcs12Archive::from_pkcs12(der, &String::from_utf8_lossy(password()?.expose())).map_err(|_| {
                    wrong_password()
                        .hint("if it is right, convert the file: openssl pkcs12 -legacy -in OLD -nocerts -out NEW")
                })?
            }
        };
        let key = archive.keys.first().context("it holds no private key")?;
        let certificates =
            archive.certs.iter().filter_map(|bag| Certificate::from_der(bag.cert.as_der()).ok()).collect();
        return Ok((from_der(key.key.as_der())?, certificates));
    }
    if OLD_ENCRYPTIONS
        .iter()
        .any(|scheme| der[..der.len().min(24)].windows(scheme.len() + 1).any(|oid| is_old_encryption(oid, scheme)))
    {
        bail!(
            failed("it is encrypted with PBES1, which pputil does not read").hint(
                "convert it: openssl pkcs8 -topk8 -v2 aes256 -provider legacy -provider default -in OLD -out NEW"
            )
        );
    }
    let key = match EncryptedPrivateKeyInfoRef::from_der(der) {
        Ok(encrypted) => {
            let plain = encrypted.decrypt(password()?.expose()).map_err(|_| wrong_password())?;
            from_der(plain.as_bytes())?
        }
        Err(_) => from_der(der)?,
    };
    Ok((key, certificates))
}

/// ring takes only PKCS#8 for curves, and no attributes such as Windows adds, so the key is wrapped anew.
fn from_der(der: &[u8]) -> Result<PrivateKey> {
    let curve = sec1::EcPrivateKey::from_der(der).ok().and_then(|key| key.parameters?.named_curve());
    let info = match &curve {
        Some(curve) => {
            let algorithm = AlgorithmIdentifierRef { oid: EC_PUBLIC_KEY, parameters: Some(AnyRef::from(curve)) };
            Some(PrivateKeyInfoRef::new(algorithm, OctetStringRef::new(der)?))
        }
        None => {
            PrivateKeyInfoRef::from_der(der).ok().map(|info| PrivateKeyInfoRef::new(info.algorithm, info.private_key))
        }
    };
    PrivateKey::from_der(Secret::new(info.as_ref().map_or(Ok(der.to_vec()), Encode::to_der)?)).map_err(|error| {
        let is_pkcs1 = info.is_none()
            && der.len() > 200
            && der.starts_with(&[0x30])
            && der[3..8].windows(3).any(|version| version == [2, 1, 0]);
        let algorithm = info.as_ref().map(|info| info.algorithm.oid).or(is_pkcs1.then_some(RSA));
        let curve = info.and_then(|info| info.algorithm.parameters_oid().ok()).map(|curve| curve.to_string());
        match (algorithm, curve.as_deref()) {
            (Some(RSA), _) => {
                failed("pputil signs with RSA keys of 2048, 3072 or 4096 bits only, with the usual exponent")
                    .hint(NEW_RSA_KEY)
                    .into()
            }
            (Some(RSA_PSS), _) => {
                failed("the key is for RSA-PSS, which pputil does not sign with").hint(NEW_RSA_KEY).into()
            }
            (Some(EC_PUBLIC_KEY), Some(P256 | P384)) => {
                failed("the key's public part is missing or compressed").hint(UNCOMPRESS).into()
            }
            _ => error,
        }
    })
}
