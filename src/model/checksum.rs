//! What bytes are known by.

#[derive(Clone, Debug, PartialEq)]
pub struct Checksum {
    pub size: u64,
    pub sha256: String,
}
