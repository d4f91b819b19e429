//! The cryptography behind every TLS connection.

use std::sync::Arc;

use tokio_rustls::rustls::crypto::{CryptoProvider, ring};

#[expect(
    deprecated,
    reason = "ring has no post-quantum key exchange, but it is here already and needs only a C compiler"
)]
pub fn provider() -> Arc<CryptoProvider> {
    Arc::new(ring::default_provider())
}
