//! The wrappings around a ticket and around its answer: SPNEGO (RFC 4178), and Kerberos's own for GSS-API (RFC 4121).

use super::der;
use anyhow::Result;
use picky_asn1::wrapper::{
    ExplicitContextTag0, ExplicitContextTag1, ExplicitContextTag2, ObjectIdentifierAsn1, Optional,
};
use picky_asn1_der::Asn1RawDer;
use picky_krb::constants::gss_api::{ACCEPT_COMPLETE, AP_REP_TOKEN_ID, AP_REQ_TOKEN_ID};
use picky_krb::gss_api::{ApplicationTag0, GssApiNegInit, KrbMessage, NegTokenTarg};
use picky_krb::messages::{ApRep, ApReq};

/// How a request was wrapped, which is how its answer must be.
pub struct Wrapping {
    kerberos: ObjectIdentifierAsn1,
    /// The mechanism that SPNEGO's token is of. None where the ticket came bare.
    negotiated: Option<ObjectIdentifierAsn1>,
}

/// None for anything else, such as NTLM.
pub fn unwrap(token: &[u8]) -> Option<(ApReq, Wrapping)> {
    token.strip_prefix(&[der::APPLICATION_0])?;
    // picky-krb's reader of the outer tag panics at whatever is not SPNEGO.
    let offer = der::read_as::<GssApiNegInit>(token, der::APPLICATION_0, der::SEQUENCE);
    let (inner, negotiated) = match offer.map(|offer| offer.neg_token_init.0) {
        Some(offer) => (offer.mech_token.0?.0.0, Some(offer.mech_types.0?.0.0.into_iter().next()?)),
        None => (token.to_vec(), None),
    };
    let message = KrbMessage::<ApReq>::decode_application_krb_message(&inner).ok()?.0;
    (message.krb5_token_id == AP_REQ_TOKEN_ID)
        .then_some((message.krb_msg, Wrapping { kerberos: message.krb5_oid, negotiated }))
}

impl Wrapping {
    pub fn wrap(self, answer: Option<ApRep>) -> Result<Option<Vec<u8>>> {
        let message = |krb_msg| KrbMessage { krb5_oid: self.kerberos, krb5_token_id: AP_REP_TOKEN_ID, krb_msg };
        let inner = answer.map(message).map(|message| picky_asn1_der::to_vec(&ApplicationTag0(message))).transpose()?;
        let Some(mechanism) = self.negotiated else { return Ok(inner) };
        let response = NegTokenTarg {
            neg_result: Some(ExplicitContextTag0(Asn1RawDer(ACCEPT_COMPLETE.to_vec()))).into(),
            supported_mech: Some(ExplicitContextTag1(mechanism)).into(),
            response_token: inner.map(|token| ExplicitContextTag2(token.into())).into(),
            mech_list_mic: Optional(None),
        };
        Ok(Some(picky_asn1_der::to_vec(&ExplicitContextTag1(response))?))
    }
}
