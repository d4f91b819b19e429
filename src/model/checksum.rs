//! What bytes are known by.

use anyhow::Result;

use super::xml::Element;

#[derive(Clone, Debug, PartialEq)]
pub struct Checksum {
    pub size: u64,
    pub sha256: String,
}

impl Checksum {
    /// None if the element has no size.
    pub fn of_element(element: &Element) -> Result<Option<Self>> {
        let Some(size) = element.number("Size")? else { return Ok(None) };
        Ok(Some(Self { size, sha256: element.required("Sha256")?.to_owned() }))
    }
}

impl Element {
    pub fn with_checksum(self, checksum: &Checksum) -> Self {
        self.with("Size", checksum.size).with("Sha256", &checksum.sha256)
    }
}
