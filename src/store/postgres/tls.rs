//! TLS with libpq's `sslmode`.

use crate::model::error::failed;
use crate::model::error::usage;
use crate::model::limits::KEY_FILE_BYTES;
use crate::system;
use crate::system::files;
use crate::system::tls::certificates;
use anyhow::Context;
use anyhow::Result;
use anyhow::anyhow;
use anyhow::bail;
use anyhow::ensure;
use std::path::Path;
use std::path::PathBuf;
use std::sync::Arc;
use tokio_postgres_rustls::MakeRustlsConnect;
use tokio_rustls::rustls::client::danger::{HandshakeSignatureValid, ServerCertVerified, ServerCertVerifier};
use tokio_rustls::rustls::client::{verify_server_cert_signed_by_trust_anchor, verify_server_name};
use tokio_rustls::rustls::crypto::{self, WebPkiSupportedAlgorithms};
use tokio_rustls::rustls::pki_types::pem::PemObject;
use tokio_rustls::rustls::pki_types::{CertificateDer, PrivateKeyDer, ServerName, UnixTime};
use tokio_rustls::rustls::server::ParsedCertificate;
use tokio_rustls::rustls::sign::{CertifiedKey, SingleCertAndKey};
use tokio_rustls::rustls::{
    CertificateError, ClientConfig, DigitallySignedStruct, Error, RootCertStore, SignatureScheme,
};
use x509_parser::certificate::X509Certificate;
use x509_parser::x509::X509Version;
use zeroize::Zeroizing;

use super::address::{Address, SslMode};

#[derive(Debug)]
struct Verifier {
    /// Empty where any certificate is taken.
    trusted: Vec<CertificateDer<'static>>,
    checks_name: bool,
    algorithms: WebPkiSupportedAlgorithms,
}

fn parse<'c>(certificate: &'c CertificateDer) -> Result<X509Certificate<'c>, Error> {
    Ok(x509_parser::parse_x509_certificate(certificate).map_err(|_| CertificateError::BadEncoding)?.1)
}

impl Verifier {
    /// Before OpenSSL 3.2, the recipe in PostgreSQL's manual makes such a certificate, which rustls does not read.
    /// It must be signed by a trusted one directly, and that must have no limits of names to be judged.
    fn verify_version_1(&self, own: &X509Certificate) -> Result<(), Error> {
        let has_signed = |root: X509Certificate| {
            let (key, signed) = (&root.public_key().subject_public_key.data, own.tbs_certificate.as_ref());
            root.subject() == own.issuer()
                && matches!(root.name_constraints(), Ok(None))
                && self
                    .algorithms
                    .all
                    .iter()
                    .any(|way| way.verify_signature(key, signed, &own.signature_value.data).is_ok())
        };
        match self.trusted.iter().flat_map(parse).any(has_signed) {
            true if own.validity().is_valid() => Ok(()),
            true => Err(CertificateError::Expired.into()),
            false => Err(CertificateError::UnknownIssuer.into()),
        }
    }
}

impl ServerCertVerifier for Verifier {
    fn verify_server_cert(
        &self,
        own: &CertificateDer,
        chain: &[CertificateDer],
        name: &ServerName,
        _: &[u8],
        now: UnixTime,
    ) -> Result<ServerCertVerified, Error> {
        let parsed = parse(own)?;
        // PostgreSQL's manual has a server sign its own certificate, which the client then trusts as its root.
        if self.trusted.contains(own) && !parsed.validity().is_valid() {
            return Err(CertificateError::Expired.into());
        } else if !self.trusted.is_empty() && !self.trusted.contains(own) {
            let mut roots = RootCertStore::empty();
            roots.add_parsable_certificates(self.trusted.iter().cloned());
            if parsed.version() == X509Version::V1 {
                self.verify_version_1(&parsed)?;
            } else {
                let own = ParsedCertificate::try_from(own)?;
                verify_server_cert_signed_by_trust_anchor(&own, &roots, chain, now, self.algorithms.all)?;
            }
        }
        // As in libpq, the common name counts where there are no others.
        let is_common_name =
            matches!(parsed.subject_alternative_name(), Ok(None))
                && parsed.subject().iter_common_name().next().is_some_and(|common| {
                    common.as_str().is_ok_and(|common| common.eq_ignore_ascii_case(&name.to_str()))
                });
        if self.checks_name && !is_common_name {
            verify_server_name(&ParsedCertificate::try_from(own)?, name)?;
        }
        Ok(ServerCertVerified::assertion())
    }

    fn verify_tls12_signature(
        &self,
        message: &[u8],
        own: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls12_signature(message, own, signed, &self.algorithms)
    }

    /// By the key alone, so that a certificate of version 1 will do where none is verified.
    fn verify_tls13_signature(
        &self,
        message: &[u8],
        own: &CertificateDer,
        signed: &DigitallySignedStruct,
    ) -> Result<HandshakeSignatureValid, Error> {
        crypto::verify_tls13_signature_with_raw_key(
            message,
            &parse(own)?.public_key().raw.into(),
            signed,
            &self.algorithms,
        )
    }

    fn supported_verify_schemes(&self) -> Vec<SignatureScheme> {
        self.algorithms.supported_schemes()
    }
}

/// The file that a setting names, or else libpq's usual one if that is there.
fn file(address: &Address, setting: &str, usual: &str) -> Option<PathBuf> {
    address
        .setting(setting)
        .map(PathBuf::from)
        .or_else(|| Some(dirs::home_dir()?.join(".postgresql").join(usual)).filter(|file| file.exists()))
}

pub fn connector(address: &Address) -> Result<MakeRustlsConnect> {
    let (mode, provider) = (address.ssl_mode()?, system::tls::provider());
    let trusted = match file(address, "sslrootcert", "root.crt").filter(|_| mode != SslMode::Disable) {
        Some(file) if file == Path::new("system") => {
            ensure!(mode == SslMode::VerifyFull, usage("sslrootcert=system goes only with sslmode=verify-full"));
            rustls_native_certs::load_native_certs().certs
        }
        Some(file) => certificates(&file).context("sslrootcert")?,
        None => Vec::new(),
    };
    if trusted.is_empty() && matches!(mode, SslMode::VerifyCa | SslMode::VerifyFull) {
        bail!(
            failed(format!("sslmode={mode} needs a certificate to trust"))
                .hint("add sslrootcert=FILE to the URL, or sslrootcert=system for the system's own")
        );
    }
    let verifier = Verifier {
        trusted,
        checks_name: mode == SslMode::VerifyFull,
        algorithms: provider.signature_verification_algorithms,
    };
    let builder = ClientConfig::builder_with_provider(Arc::clone(&provider)).with_safe_default_protocol_versions()?;
    let builder = builder.dangerous().with_custom_certificate_verifier(Arc::new(verifier));
    let own = file(address, "sslcert", "postgresql.crt")
        .zip(file(address, "sslkey", "postgresql.key"))
        .filter(|_| mode != SslMode::Disable);
    Ok(MakeRustlsConnect::new(match own {
        Some((certificate, key)) => {
            let pem = Zeroizing::new(files::read(&key, KEY_FILE_BYTES)?);
            let key = PrivateKeyDer::from_pem_slice(&pem)
                .map_err(|_| anyhow!("{} holds no unencrypted key in PEM", key.display()))?;
            let (chain, key) =
                (certificates(&certificate)?, provider.key_provider.load_private_key(key).context("sslkey")?);
            // rustls would compare the keys itself, but reads no certificate of version 1.
            let named = parse(&chain[0]).context("sslcert")?.public_key().raw.to_vec();
            ensure!(key.public_key().is_none_or(|own| own.as_ref() == named), "sslkey is not the key of sslcert");
            builder.with_client_cert_resolver(Arc::new(SingleCertAndKey::from(CertifiedKey::new(chain, key))))
        }
        None => builder.with_no_client_auth(),
    }))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_certificate_of_version_1_needs_its_roots_signature_and_its_name() {
        let folder = tempfile::tempdir().unwrap();
        let script = "new='openssl req -newkey rsa:2048 -nodes'
            for name in root other; do $new -x509 -subj /CN=root -keyout $name.key -out $name.crt; done
            $new -subj /CN=db.example -keyout own.key | openssl x509 -req -CA root.crt -CAkey root.key -set_serial 2 -out own.crt";
        let made = std::process::Command::new("sh").args(["-ec", script]).current_dir(&folder).output().unwrap();
        assert!(made.status.success());
        let read = |name: &str| certificates(&folder.path().join(name)).unwrap();
        let is_taken = |(root, host): (&str, &str)| {
            let algorithms = system::tls::provider().signature_verification_algorithms;
            let verifier = Verifier { trusted: read(root), checks_name: true, algorithms };
            verifier
                .verify_server_cert(&read("own.crt")[0], &[], &host.try_into().unwrap(), &[], UnixTime::now())
                .is_ok()
        };
        let tries = [("root.crt", "db.example"), ("other.crt", "db.example"), ("root.crt", "elsewhere.example")];
        assert_eq!(tries.map(is_taken), [true, false, false]);
    }
}
