//! Judges a ticket and its authenticator, as RFC 4120 has it in 3.2.3. The ciphers and messages are picky-krb's.

use std::time::Duration;

use anyhow::{Result, ensure};
use picky_asn1::wrapper::{
    BitStringAsn1, ExplicitContextTag0, ExplicitContextTag1, ExplicitContextTag2, ExplicitContextTag3, IntegerAsn1,
    Optional,
};
use picky_krb::constants::key_usages::{AP_REP_ENC, AP_REQ_AUTHENTICATOR, TICKET_REP};
use picky_krb::constants::types::AP_REP_MSG_TYPE;
use picky_krb::crypto::CipherSuite;
use picky_krb::data_types::{EncApRepPart, EncApRepPartInner, EncryptedData, KerberosTime, TicketInner};
use picky_krb::messages::{ApRep, ApRepInner};
use zeroize::Zeroizing;

use super::keytab::{Key, Keytab, suite_of};
use super::negotiate;
use super::parts::{Authenticator, TaggedAuthenticator, TaggedTicket, Ticket};
use crate::model::error::refused;
use crate::system::{self, digest::sha256};

const CLOCK_SKEW_SECONDS: i64 = 300;
/// For so long one authenticator may be within the skew, and must be remembered.
pub const REPLAY_WINDOW: Duration = Duration::from_secs(2 * CLOCK_SKEW_SECONDS as u64 + 2);

const MUTUAL_REQUIRED: usize = 2;
const INVALID: usize = 7;
const TRANSITED_POLICY_CHECKED: usize = 12;
const ANONYMOUS: usize = 16;

pub struct Accepted {
    pub name: String,
    pub realm: String,
    /// Whether the user is of the service's own realm.
    pub is_local: bool,
    /// When the client made this request, and when its ticket ends: in seconds since 1970.
    pub made: i64,
    pub ends: i64,
    /// The same for a replay of this request, and for no other.
    pub fingerprint: String,
    /// Proves to the client that this is the service which it meant.
    pub answer: Option<Vec<u8>>,
}

fn suite(number: &IntegerAsn1) -> Result<CipherSuite> {
    let known = <[u8; 1]>::try_from(&number.0[..]).ok().and_then(|[number]| suite_of(number.into()));
    Ok(known.ok_or_else(|| refused("the ticket's cipher is not AES with SHA-1 (type 17 or 18)"))?)
}

fn has_flag(flags: &BitStringAsn1, bit: usize) -> bool {
    flags.0.payload_view().get(bit / 8).is_some_and(|byte| byte & (0x80 >> (bit % 8)) != 0)
}

fn seconds(time: &KerberosTime) -> Result<i64> {
    let [month, day, hour, minute, second] =
        [time.0.month(), time.0.day(), time.0.hour(), time.0.minute(), time.0.second()].map(u8::cast_signed);
    let civil = jiff::civil::DateTime::new(time.0.year().cast_signed(), month, day, hour, minute, second, 0);
    let moment = civil.and_then(|civil| jiff::tz::Offset::UTC.to_timestamp(civil));
    Ok(moment.map_err(|_| refused("the ticket has an impossible time"))?.as_second())
}

fn decrypt<T: serde::de::DeserializeOwned>(
    suite: &CipherSuite,
    key: &[u8],
    usage: i32,
    data: &EncryptedData,
) -> Option<T> {
    let plain = Zeroizing::new(suite.cipher().decrypt(key, usage, &data.cipher.0.0).ok()?);
    picky_asn1_der::from_bytes(&plain).ok()
}

/// The ticket's outer name is not protected, and Active Directory gives one key many names. So every key is tried.
fn open<'k>(keytab: &'k Keytab, ticket: &TicketInner) -> Result<(&'k Key, Ticket)> {
    let suite = suite(&ticket.enc_part.0.etype.0)?;
    let opened = keytab.0.iter().filter(|key| key.suite == suite).find_map(|key| {
        Some((key, decrypt::<TaggedTicket>(&suite, key.secret.expose(), TICKET_REP, &ticket.enc_part.0)?.0))
    });
    let own = || keytab.0.first().map(|key| key.service.join("/")).unwrap_or_default();
    Ok(opened.ok_or_else(|| refused(format!("the ticket fits no key of the keytab, which is for {}", own())))?)
}

pub fn accept(keytab: &Keytab, token: &[u8]) -> Result<Accepted> {
    let (request, wrapping) = negotiate::unwrap(token).ok_or_else(|| refused("the token holds no Kerberos ticket"))?;
    let (request, now) = (request.0, system::now().as_second());
    let (key, ticket) = open(keytab, &request.ticket.0.0)?;
    let (session_suite, session_key) = (suite(&ticket.key.0.key_type.0)?, &ticket.key.0.key_value.0.0);
    let proof: TaggedAuthenticator =
        decrypt(&session_suite, session_key, AP_REQ_AUTHENTICATOR, &request.authenticator.0)
            .ok_or_else(|| refused("the authenticator does not fit its ticket"))?;
    let names = ticket.cname.0.parts().ok_or_else(|| refused("the ticket's name is not in UTF-8"))?;
    let (proof, realm) = (proof.0, ticket.crealm.0.0.to_string());
    let is_same =
        proof.cname.0.parts().as_ref() == Some(&names) && proof.crealm == ExplicitContextTag1(ticket.crealm.0.clone());
    ensure!(is_same, refused("the authenticator is another user's"));
    let (made, ends) = (seconds(&proof.ctime.0)?, seconds(&ticket.endtime.0)?);
    let starts = seconds(ticket.starttime.0.as_ref().map_or(&ticket.auth_time.0, |start| &start.0))?;
    ensure!((made - now).abs() <= CLOCK_SKEW_SECONDS, refused("the client's clock is more than 5 minutes off"));
    let is_begun = starts <= now + CLOCK_SKEW_SECONDS && !has_flag(&ticket.flags.0, INVALID);
    ensure!(is_begun && now < ends, refused("the ticket has expired, or is not valid yet"));
    let is_direct = ticket.transited.0.contents.0.0.is_empty();
    ensure!(
        is_direct || has_flag(&ticket.flags.0, TRANSITED_POLICY_CHECKED),
        refused("no KDC has checked the realms that the ticket crossed")
    );
    let is_anonymous = has_flag(&ticket.flags.0, ANONYMOUS) || names.first().is_none_or(|first| first == "WELLKNOWN");
    let is_plain = names.iter().all(|part| !part.contains(['/', '@', '\\']));
    ensure!(!is_anonymous && is_plain, refused("the ticket is anonymous, or its name could pass for another"));
    let fingerprint = sha256(&request.authenticator.0.cipher.0.0);
    let is_mutual = has_flag(&request.ap_options.0, MUTUAL_REQUIRED);
    let answer = is_mutual.then(|| answer(proof, &session_suite, session_key)).transpose()?;
    let is_local = realm == key.realm;
    Ok(Accepted { name: names.join("/"), realm, is_local, made, ends, fingerprint, answer: wrapping.wrap(answer)? })
}

fn answer(proof: Authenticator, suite: &CipherSuite, session_key: &[u8]) -> Result<ApRep> {
    const KERBEROS_VERSION: u8 = 5;
    let number = |number: u8| IntegerAsn1(vec![number]);
    let echo = EncApRepPart::from(EncApRepPartInner {
        ctime: ExplicitContextTag0(proof.ctime.0),
        cusec: ExplicitContextTag1(proof.cusec.0),
        subkey: Optional(None),
        seq_number: proof.seq_number.0.map(|number| ExplicitContextTag3(number.0)).into(),
    });
    let sealed = suite.cipher().encrypt(session_key, AP_REP_ENC, &picky_asn1_der::to_vec(&echo)?)?;
    Ok(ApRep::from(ApRepInner {
        pvno: ExplicitContextTag0(number(KERBEROS_VERSION)),
        msg_type: ExplicitContextTag1(number(AP_REP_MSG_TYPE)),
        enc_part: ExplicitContextTag2(EncryptedData {
            etype: ExplicitContextTag0(number(suite.clone().into())),
            kvno: Optional(None),
            cipher: ExplicitContextTag2(sealed.into()),
        }),
    }))
}
