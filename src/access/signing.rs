//! Signatures as `openssl dgst -sign` makes them: SHA-256, SHA-384 for a P-384 key, and plain Ed25519.

use anyhow::{Result, anyhow};
use ring::rand::SystemRandom;
use ring::signature::{
    self, EcdsaKeyPair, Ed25519KeyPair, KeyPair, RsaKeyPair, UnparsedPublicKey, VerificationAlgorithm,
};

use super::Secret;
use crate::model::error::failed;
use crate::model::named_enum;
use crate::system::digest::sha256;

named_enum! {
    Algorithm {
        Rsa = "RSA",
        P256 = "ECDSA P-256",
        P384 = "ECDSA P-384",
        Ed25519 = "Ed25519",
    }
}

#[derive(Clone, PartialEq)]
pub struct PublicKey {
    pub algorithm: Algorithm,
    /// As in a certificate's `subjectPublicKey`.
    pub bytes: Vec<u8>,
}

impl PublicKey {
    pub fn verifies(&self, message: &[u8], signature: &[u8]) -> bool {
        let algorithm: &dyn VerificationAlgorithm = match self.algorithm {
            Algorithm::Rsa => &signature::RSA_PKCS1_2048_8192_SHA256,
            Algorithm::P256 => &signature::ECDSA_P256_SHA256_ASN1,
            Algorithm::P384 => &signature::ECDSA_P384_SHA384_ASN1,
            Algorithm::Ed25519 => &signature::ED25519,
        };
        UnparsedPublicKey::new(algorithm, &self.bytes).verify(message, signature).is_ok()
    }

    pub fn fingerprint(&self) -> String {
        format!("{} {}", self.algorithm, &sha256(&self.bytes)[..32])
    }
}

enum Pair {
    Rsa(RsaKeyPair),
    Ecdsa(EcdsaKeyPair),
    Ed25519(Ed25519KeyPair),
}

pub struct PrivateKey {
    pair: Pair,
    pub public: PublicKey,
    /// PKCS#8, or PKCS#1 for RSA.
    pub der: Secret,
}

impl PrivateKey {
    pub fn from_der(der: Secret) -> Result<Self> {
        let bytes = der.expose();
        let ecdsa = |scheme, algorithm| {
            EcdsaKeyPair::from_pkcs8(scheme, bytes, &SystemRandom::new()).map(|pair| (algorithm, Pair::Ecdsa(pair)))
        };
        let (algorithm, pair) = (RsaKeyPair::from_pkcs8(bytes)
            .or_else(|_| RsaKeyPair::from_der(bytes))
            .map(|pair| (Algorithm::Rsa, Pair::Rsa(pair))))
        .or_else(|_| ecdsa(&signature::ECDSA_P256_SHA256_ASN1_SIGNING, Algorithm::P256))
        .or_else(|_| ecdsa(&signature::ECDSA_P384_SHA384_ASN1_SIGNING, Algorithm::P384))
        .or_else(|_| {
            Ed25519KeyPair::from_pkcs8_maybe_unchecked(bytes).map(|pair| (Algorithm::Ed25519, Pair::Ed25519(pair)))
        })
        .map_err(|_| {
            failed("it holds no private key that pputil can sign with").hint(
                "RSA of 2048, 3072 or 4096 bits, ECDSA P-256 and P-384, and Ed25519 work; GOST and other curves do not",
            )
        })?;
        let bytes = match &pair {
            Pair::Rsa(pair) => pair.public_key().as_ref(),
            Pair::Ecdsa(pair) => pair.public_key().as_ref(),
            Pair::Ed25519(pair) => pair.public_key().as_ref(),
        };
        Ok(Self { public: PublicKey { algorithm, bytes: bytes.to_vec() }, pair, der })
    }

    pub fn sign(&self, message: &[u8]) -> Result<Vec<u8>> {
        let random = SystemRandom::new();
        let signed = match &self.pair {
            Pair::Rsa(pair) => {
                let mut signature = vec![0; pair.public().modulus_len()];
                pair.sign(&signature::RSA_PKCS1_SHA256, &random, message, &mut signature).map(|()| signature)
            }
            Pair::Ecdsa(pair) => pair.sign(&random, message).map(|signature| signature.as_ref().to_vec()),
            Pair::Ed25519(pair) => Ok(pair.sign(message).as_ref().to_vec()),
        };
        signed.map_err(|_| anyhow!("the key could not sign"))
    }
}
