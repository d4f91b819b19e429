//! What every TLS connection shares.

use std::path::Path;
use std::sync::Arc;

use anyhow::{Result, ensure};
use tokio_rustls::rustls::crypto::{CryptoProvider, ring};
use tokio_rustls::rustls::pki_types::CertificateDer;
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::{ClientConfig, RootCertStore};

use super::files;
use crate::model::limits::KEY_FILE_BYTES;

pub type Certificates = Vec<CertificateDer<'static>>;

#[expect(
    deprecated,
    reason = "ring has no post-quantum key exchange, but it is here already and needs only a C compiler"
)]
pub fn provider() -> Arc<CryptoProvider> {
    Arc::new(ring::default_provider())
}

/// Those of a PEM file, which must have one.
pub fn certificates(file: &Path) -> Result<Certificates> {
    let bytes = files::read(file, KEY_FILE_BYTES)?;
    // A variable or a form may have indented its lines, or joined them.
    let on_own_line = |text: String, mark: &str| text.replace(mark, &format!("\n{mark}\n"));
    let text = encoding_rs::UTF_8.decode(&bytes).0.into_owned();
    let text = ["-----BEGIN CERTIFICATE-----", "-----END CERTIFICATE-----"].into_iter().fold(text, on_own_line);
    let found = Vec::from_iter(CertificateDer::pem_slice_iter(text.as_bytes()).flatten());
    ensure!(!found.is_empty(), "{} holds no certificate in PEM", file.display());
    Ok(found)
}

/// The certificates of that file, or else the system's.
pub fn trusted_roots(file: Option<&Path>) -> Result<Certificates> {
    file.map_or_else(|| Ok(rustls_native_certs::load_native_certs().certs), certificates)
}

pub fn client(roots: Certificates) -> Result<Arc<ClientConfig>> {
    let mut store = RootCertStore::empty();
    store.add_parsable_certificates(roots);
    let builder = ClientConfig::builder_with_provider(provider()).with_safe_default_protocol_versions()?;
    Ok(Arc::new(builder.with_root_certificates(store).with_no_client_auth()))
}
