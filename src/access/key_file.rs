//! Reads private keys as OpenSSL and Windows write them.

use std::path::Path;

use anyhow::{Context, Result, bail};
use p12_keystore::{KeyStore, Pkcs12ImportPolicy};
use pkcs8::der::asn1::{AnyRef, OctetStringRef};
use pkcs8::der::{Decode, Encode};
use pkcs8::{AlgorithmIdentifierRef, EncryptedPrivateKeyInfoRef, ObjectIdentifier, PrivateKeyInfoRef};

use super::Secret;
use super::certificate::Certificate;
use super::pem::pem_blocks;
use super::signing::PrivateKey;
use crate::model::error::failed;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system::files;

const EC_PUBLIC_KEY: ObjectIdentifier = ObjectIdentifier::new_unwrap("1.2.840.10045.2.1");
/// The content type that a PFX file has near its start.
const PKCS7_DATA: &[u8] = &[0x06, 0x09, 0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 0x01, 0x07, 0x01];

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
        let open = |password: &str| KeyStore::from_pkcs12(der, password, Pkcs12ImportPolicy::Relaxed);
        let store = match open("") {
            Ok(store) => store,
            Err(_) => open(&String::from_utf8_lossy(password()?.expose()))
                .map_err(|_| wrong_password().hint("if it is right, the file is damaged"))?,
        };
        let (_, chain) = store.private_key_chain().context("it holds no private key")?;
        let certificates =
            chain.certs().iter().filter_map(|certificate| Certificate::from_der(certificate.as_der()).ok()).collect();
        return Ok((from_der(chain.key().as_der())?, certificates));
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
    PrivateKey::from_der(Secret::new(info.map_or(Ok(der.to_vec()), |info| info.to_der())?))
}
