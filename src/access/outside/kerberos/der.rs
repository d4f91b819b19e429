//! Reads a DER value whose tag the crates refuse or mishandle, under another tag with the same encoding.

use serde::de::DeserializeOwned;

pub const UTF8_STRING: u8 = 0x0c;
pub const GENERAL_STRING: u8 = 0x1b;
pub const SEQUENCE: u8 = 0x30;
pub const APPLICATION_0: u8 = 0x60;

pub fn read_as<T: DeserializeOwned>(bytes: &[u8], written: u8, meant: u8) -> Option<T> {
    picky_asn1_der::from_bytes(&[&[meant], bytes.strip_prefix(&[written])?].concat()).ok()
}
