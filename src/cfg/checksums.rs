//! The SHA-256 of the files that a run copied, for `cfg verify`.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};

use super::Ledger;
use crate::input::read_xml;
use crate::model::error::failed;
use crate::model::named_enum;
use crate::model::xml::Element;
use crate::system::digest;

const FILE: &str = "checksums.xml";
const FORMAT_VERSION: i64 = 1;

named_enum! {
    Status {
        Same = "ok",
        Changed = "changed",
        Missing = "missing",
    }
}

pub(super) fn record(ledger: &Ledger, copied: &[PathBuf]) -> Result<()> {
    let mut root = Element::new("Checksums").with("Format", FORMAT_VERSION);
    for path in copied.iter().filter(|path| path.is_file()) {
        root.children.push(Element::new("File").with("Path", path.display()).with("Sha256", digest::of_file(path)?));
    }
    ledger.write(FILE, &root)
}

pub fn verify(ledger: &Path) -> Result<Vec<(String, Status)>> {
    let hint =
        "a run records them where its script has <Msi CheckControlSums=\"True\"/>; name the repository that it ran on";
    ensure!(ledger.join(FILE).exists(), failed("no run has recorded checksums").hint(hint));
    let root = read_xml(&ledger.join(FILE))?;
    root.refuse_newer("the list of checksums", FORMAT_VERSION)?;
    let judge = |file: &Element| {
        let path = file.required("Path")?;
        let status = match Path::new(path).exists().then(|| digest::of_file(Path::new(path))).transpose()? {
            Some(found) if found == file.required("Sha256")? => Status::Same,
            Some(_) => Status::Changed,
            None => Status::Missing,
        };
        Ok((path.to_owned(), status))
    };
    root.children.iter().map(judge).collect()
}
