//! The `.pefx` file: a ZIP of `update.xml` and one row stream per object.

mod codec;
mod contents;
mod kept;
mod read;
mod stream;
mod write;

pub use read::Package;
pub use write::PackageWriter;

const CONTENTS_ENTRY: &str = "update.xml";
const SIGNATURE_ENTRY: &str = "signature";
