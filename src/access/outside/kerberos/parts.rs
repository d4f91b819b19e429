//! The sealed parts of a request. picky-krb's own take only ASCII names, and KDCs write them in UTF-8.

use super::der;
use picky_asn1::wrapper::{
    Asn1SequenceOf, ExplicitContextTag0, ExplicitContextTag1, ExplicitContextTag2, ExplicitContextTag3,
    ExplicitContextTag4, ExplicitContextTag5, ExplicitContextTag6, ExplicitContextTag7, ExplicitContextTag8,
    ExplicitContextTag9, ExplicitContextTag10, IntegerAsn1, Optional,
};
use picky_asn1_der::Asn1RawDer;
use picky_asn1_der::application_tag::ApplicationTag;
use picky_krb::constants::types::{AUTHENTICATOR_TYPE, ENC_TICKET_PART_TYPE};
use picky_krb::data_types::{
    AuthorizationData, Checksum, EncryptionKey, HostAddresses, KerberosFlags, KerberosTime, Microseconds, Realm,
    TransitedEncoding,
};
use serde::Deserialize;

#[derive(Debug, Deserialize, PartialEq)]
pub struct Client {
    _kind: ExplicitContextTag0<IntegerAsn1>,
    parts: ExplicitContextTag1<Asn1SequenceOf<Asn1RawDer>>,
}

impl Client {
    /// None where a part is not text in UTF-8.
    pub fn parts(&self) -> Option<Vec<String>> {
        self.parts.0.0.iter().map(|part| der::read_as(&part.0, der::GENERAL_STRING, der::UTF8_STRING)).collect()
    }
}

/// `EncTicketPart` of RFC 4120, 5.3.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Ticket {
    pub flags: ExplicitContextTag0<KerberosFlags>,
    pub key: ExplicitContextTag1<EncryptionKey>,
    pub crealm: ExplicitContextTag2<Realm>,
    pub cname: ExplicitContextTag3<Client>,
    pub transited: ExplicitContextTag4<TransitedEncoding>,
    pub auth_time: ExplicitContextTag5<KerberosTime>,
    pub starttime: Optional<Option<ExplicitContextTag6<KerberosTime>>>,
    pub endtime: ExplicitContextTag7<KerberosTime>,
    #[serde(default)]
    _renew_till: Optional<Option<ExplicitContextTag8<KerberosTime>>>,
    #[serde(default)]
    _addresses: Optional<Option<ExplicitContextTag9<HostAddresses>>>,
    #[serde(default)]
    _authorization: Optional<Option<ExplicitContextTag10<AuthorizationData>>>,
}

/// RFC 4120, 5.5.1.
#[derive(Debug, Deserialize, PartialEq)]
pub struct Authenticator {
    _version: ExplicitContextTag0<IntegerAsn1>,
    pub crealm: ExplicitContextTag1<Realm>,
    pub cname: ExplicitContextTag2<Client>,
    _checksum: Optional<Option<ExplicitContextTag3<Checksum>>>,
    pub cusec: ExplicitContextTag4<Microseconds>,
    pub ctime: ExplicitContextTag5<KerberosTime>,
    #[serde(default)]
    _subkey: Optional<Option<ExplicitContextTag6<EncryptionKey>>>,
    #[serde(default)]
    pub seq_number: Optional<Option<ExplicitContextTag7<IntegerAsn1>>>,
    #[serde(default)]
    _authorization: Optional<Option<ExplicitContextTag8<AuthorizationData>>>,
}

pub type TaggedTicket = ApplicationTag<Ticket, ENC_TICKET_PART_TYPE>;
pub type TaggedAuthenticator = ApplicationTag<Authenticator, AUTHENTICATOR_TYPE>;
