//! `cfgconfig.sig`: the list of a folder's files, and a signature over it.

mod check;
mod sign;

use std::cell::RefCell;
use std::collections::{BTreeMap, HashMap};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, anyhow, bail, ensure};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;

use crate::access::keys::{Signer, SigningKey};
use crate::access::scope::Scope;
use crate::access::trust;
use crate::model::error::refused;
use crate::model::limits::{self, XML_BYTES};
use crate::model::xml::{self, Element};
use crate::store::Repository;
use crate::system;
use crate::system::files::{self, Readers};

pub use self::sign::sign;

pub const FILE: &str = "cfgconfig.sig";
const FORMAT_VERSION: i64 = 1;
/// The last line has the signature between these, and all that is before the line is signed.
const MARKS: [&str; 2] = ["<!-- signature: ", " -->"];

enum Item {
    /// Windows has no execute bit to sign.
    File {
        sha256: String,
        is_executable: Option<bool>,
    },
    Folder,
    Link(PathBuf),
}

pub struct Seal {
    /// The one file that may be run as the script.
    script: String,
    scope: Scope,
    items: BTreeMap<PathBuf, Item>,
    /// Who vouches for it.
    pub signer: String,
    /// The stamps of files that have been read and found right.
    seen: RefCell<HashMap<PathBuf, String>>,
}

fn portable(path: &Path) -> Result<String> {
    let text = path.to_str().with_context(|| format!("the name of {} is not Unicode", path.display()))?;
    Ok(text.replace(std::path::MAIN_SEPARATOR, "/"))
}

impl Seal {
    fn write(&self, path: &Path, key: &SigningKey) -> Result<()> {
        let root = Element::new("SignedFolder").with("Format", FORMAT_VERSION).with("Script", &self.script);
        let mut root = self.scope.add_to(root.with("Created", system::now())).with_child(key.signer.to_xml());
        for (path, item) in &self.items {
            let named = |kind| portable(path).map(|path| Element::new(kind).with("Path", path));
            root.children.push(match item {
                Item::File { sha256, is_executable } => {
                    named("File")?.with("Sha256", sha256).with_some("Executable", *is_executable)
                }
                Item::Folder => named("Folder")?,
                Item::Link(target) => named("Link")?.with("To", portable(target)?),
            });
        }
        let list = root.to_document()?;
        let text =
            format!("{list}{}{}{}\n", MARKS[0], BASE64_STANDARD.encode(key.key.sign(list.as_bytes())?), MARKS[1]);
        ensure!(text.len() <= XML_BYTES, limits::past("the list of the folder's files", XML_BYTES));
        files::write_whole(path, text.as_bytes(), Readers::Usual)
    }

    /// Reads the folder's, and refuses it unless the repository trusts its signer and it is meant for here and now.
    pub fn trusted(folder: &Path, repository: &Repository) -> Result<Self> {
        let (path, again) =
            (folder.join(FILE), "whoever holds the release key runs `pputil cfg sign FOLDER --sign CERT_ID`");
        let name = path.display().to_string();
        if !path.is_file() {
            bail!(
                refused(format!("{} has no {FILE}, and this repository runs only signed folders", folder.display()))
                    .hint(again)
            );
        }
        let damaged = |error: anyhow::Error| refused(format!("{name} is damaged: {error:#}")).hint(again);
        let bytes = files::read(&path, XML_BYTES).map_err(damaged)?;
        let (list, signature, root) = split(&bytes).map_err(damaged)?;
        root.refuse_newer(&name, FORMAT_VERSION).map_err(|error| refused(error.to_string()).hint("upgrade pputil"))?;
        let claimed = root.child("Signer").context("it names no signer").and_then(Signer::from_xml).map_err(damaged)?;
        if !claimed.key.verifies(list, &signature) {
            bail!(damaged(anyhow!("it was changed after it was signed, perhaps in its line ends")));
        }
        let signer = trust::signer_of(repository, &name, list, &signature, Some(claimed.to_string()))?;
        let seal = Self::from_xml(&root, signer).map_err(damaged)?;
        seal.scope.admit(repository, &name).map(|()| seal)
    }

    fn from_xml(root: &Element, signer: String) -> Result<Self> {
        root.allow(&["Format", "Script", "Created", "Target", "Expires"], &["Signer", "File", "Folder", "Link"])?;
        let item = |element: &Element| {
            let item = match element.name.as_str() {
                "Folder" => Item::Folder,
                "Link" => Item::Link(element.required("To")?.into()),
                _ => Item::File {
                    sha256: element.required("Sha256")?.to_owned(),
                    is_executable: element.flag("Executable")?,
                },
            };
            Ok((element.required("Path")?.into(), item))
        };
        let items = root.children.iter().filter(|child| !child.is("Signer")).map(item).collect::<Result<_>>()?;
        Ok(Self {
            script: root.required("Script")?.to_owned(),
            scope: Scope::read(root)?,
            items,
            signer,
            seen: RefCell::default(),
        })
    }
}

/// The signed bytes, the signature, and the list.
pub fn split(bytes: &[u8]) -> Result<(&[u8], Vec<u8>, Element)> {
    let (list, last) = std::str::from_utf8(bytes)?.rsplit_once(MARKS[0]).context("it has no signature")?;
    let signature = last.trim_end().strip_suffix(MARKS[1]).and_then(|text| BASE64_STANDARD.decode(text).ok());
    let root = xml::parse(list)?;
    ensure!(root.is("SignedFolder"), "it is no list of a folder's files");
    Ok((list.as_bytes(), signature.context("its last line is no signature")?, root))
}
