//! The blocks of a PEM file.

use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use zeroize::Zeroizing;

use super::Secret;

pub struct PemBlock {
    pub label: String,
    pub der: Secret,
    /// Encrypted in OpenSSL's old way, with `Proc-Type` headers.
    pub has_headers: bool,
}

/// Tolerates any line length and ending, and text around the blocks.
pub fn pem_blocks(bytes: &[u8]) -> Vec<PemBlock> {
    let text = Zeroizing::new(encoding_rs::UTF_8.decode(bytes).0.into_owned());
    let block = |part: &str| {
        let (label, rest) = part.split_once("-----")?;
        let body = Zeroizing::new(rest.split_once("-----END")?.0.replace(char::is_whitespace, ""));
        let has_headers = body.contains(':');
        let der = if has_headers { Vec::new() } else { BASE64_STANDARD.decode(body.as_bytes()).ok()? };
        Some(PemBlock { label: label.to_owned(), der: Secret::new(der), has_headers })
    };
    text.split("-----BEGIN ").skip(1).filter_map(block).collect()
}
