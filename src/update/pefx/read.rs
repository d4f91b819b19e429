//! Opens a `.pefx` file. No row is trusted before the hash of its stream holds.

use super::kept::check_kept;
use super::stream::{check_stream, open_stream};
use crate::model::descent::Descent;
use crate::store::attempts::UpdateState;
use crate::store::{Repository, Transaction};
use crate::system::shared_file::SharedFile;
use crate::update::Lacking;
use crate::update::Node;
use crate::update::archive::{Archive, Kept, Unpacker};
use std::collections::HashMap;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use zip::ZipArchive;

use super::{CONTENTS_ENTRY, SIGNATURE_ENTRY, codec, contents};
use crate::access::keys::Signer;
use crate::access::vault::Vault;
use crate::model::error::{Failure, failed, refused};
use crate::model::limits::{KEY_FILE_BYTES, XML_BYTES};
use crate::model::path::ObjectPath;
use crate::model::row::Row;
use crate::model::stream::Cursor;
use crate::model::stream::Visit;
use crate::model::xml;
use crate::series::comparison::{Contents, Part};
use crate::series::database::Meta;
use crate::system::digest::sha256;
use crate::system::spool::Spool;
use crate::system::{files, pipeline};
use crate::update::{ObjectNode, Update, platform};

/// 16 MiB, well above what is written, bounds the memory that a stream can ask for.
const ZSTD_WINDOW_LOG: u32 = 24;

pub struct Package {
    pub name: String,
    pub update: Update,
    /// Names this update wherever its file goes.
    pub digest: String,
    /// What a repository of format 1 knows one of the platform's updates by: fewer of its entries were read.
    format_1_digest: Option<String>,
    /// By SHA-256.
    kept: HashMap<String, Kept>,
    /// The bytes of `update.xml`, and the signature over them.
    signed: Option<(Vec<u8>, Vec<u8>)>,
    /// The rows of an update that the platform made, which were read when it was opened.
    spooled: HashMap<String, Spool>,
    /// Each reader takes a clone, since one stream may be read while another is open.
    archive: Archive,
}

pub(super) fn read_entry(archive: &mut Archive, name: &str, limit: usize) -> Result<Vec<u8>> {
    files::read_capped(archive.by_name(name).with_context(|| format!("cannot read {name}"))?, name, limit)
}

fn damaged(name: &str, error: anyhow::Error) -> anyhow::Error {
    if error.is::<Failure>() {
        return error.context(name.to_owned());
    }
    failed(format!("{name} is damaged: {error:#}")).hint("copy the file again, or build it again").into()
}

impl Package {
    /// Reads the contents, and checks every stream's size and hash.
    pub fn open(path: &Path) -> Result<Self> {
        Self::open_as(path, path.display().to_string())
    }

    /// `name` is what messages call it.
    pub fn open_as(path: &Path, name: String) -> Result<Self> {
        let mut package = Self::open_unhashed(path, name)?;
        for rows in
            package.update.objects().filter_map(|node| node.rows.as_ref()).filter(|_| package.update.origin.is_none())
        {
            let checked =
                open_stream(&mut package.archive, rows).and_then(|mut stream| check_stream(rows, &mut stream));
            checked.map_err(|error| damaged(&package.name, error))?;
        }
        Ok(package)
    }

    /// What it lists, for one who needs none of its rows.
    pub fn outline(path: &Path) -> Result<Update> {
        Ok(Self::open_unhashed(path, path.display().to_string())?.update)
    }

    fn open_unhashed(path: &Path, name: String) -> Result<Self> {
        let foreign =
            |reason| failed(format!("{name} is not a .pefx update: {reason}")).hint("`pputil update build` makes one");
        let file = files::open(path)?;
        let bytes = file.metadata()?.len();
        let archive = ZipArchive::new(SharedFile::new(file))
            .map_err(|_| foreign("it is no ZIP archive, or it is damaged or cut short"))?;
        if archive.index_for_name(CONTENTS_ENTRY).is_none()
            && archive.index_for_name(platform::CONTENTS_ENTRY).is_some()
        {
            return Self::read_platforms(name.clone(), Unpacker::new(archive, bytes))
                .context(format!("{name}, made by the platform, cannot be read"));
        }
        if archive.index_for_name(CONTENTS_ENTRY).is_none() {
            bail!(foreign("it has no update.xml"));
        }
        Self::read(name.clone(), archive, bytes).map_err(|error| damaged(&name, error))
    }

    fn read(name: String, mut archive: Archive, file_bytes: u64) -> Result<Self> {
        ensure!(!archive.has_duplicate_names(), "two of its entries have one name");
        let bytes = read_entry(&mut archive, CONTENTS_ENTRY, XML_BYTES)?;
        let root = xml::parse(std::str::from_utf8(&bytes)?).context(CONTENTS_ENTRY)?;
        contents::check_version(&root)?;
        let signature = archive
            .index_for_name(SIGNATURE_ENTRY)
            .map(|_| read_entry(&mut archive, SIGNATURE_ENTRY, KEY_FILE_BYTES))
            .transpose()?;
        if contents::signer(&root)?
            .zip(signature.as_ref())
            .is_some_and(|(signer, signature)| !signer.key.verifies(&bytes, signature))
        {
            bail!(
                refused("its signature does not hold: it was changed after it was signed")
                    .hint("do not apply it; get it again from whoever built it")
            );
        }
        let update = contents::from_xml(&root).context(CONTENTS_ENTRY)?;
        let kept = check_kept(&update, Unpacker::new(archive.clone(), file_bytes))?;
        Ok(Self {
            name,
            update,
            digest: sha256(&bytes),
            format_1_digest: None,
            kept,
            signed: signature.map(|signature| (bytes, signature)),
            spooled: HashMap::new(),
            archive,
        })
    }

    /// The signed bytes and their signature.
    pub fn signed(&self) -> Option<(&[u8], &[u8])> {
        self.signed.as_ref().map(|(bytes, signature)| (bytes.as_slice(), signature.as_slice()))
    }

    /// The signer that the update names, whose key has been seen to fit the signature.
    pub fn signer(&self) -> Option<&Signer> {
        self.update.signer.as_ref().filter(|_| self.signed.is_some())
    }

    /// A signature that was added with another tool names no signer, so the certificates that this account has seen are tried.
    pub fn known_signer(&self) -> Result<Option<Signer>> {
        let Some((bytes, signature)) = self.signed().filter(|_| self.signer().is_none()) else {
            return Ok(self.signer().cloned());
        };
        let mut seen = Vault::load()?
            .certificates
            .into_iter()
            .filter_map(|(id, known)| Some(Signer { id, subject: Some(known.subject), key: known.key.ok()? }));
        let unknown = || {
            refused(format!("the signature of {} fits no certificate that is known here", self.name))
                .hint("`update plan` checks it against a repository's")
        };
        Ok(Some(seen.find(|signer| signer.key.verifies(bytes, signature)).ok_or_else(unknown)?))
    }

    fn read_platforms(name: String, mut unpacker: Unpacker) -> Result<Self> {
        ensure!(!unpacker.archive.has_duplicate_names(), "two of its entries have one name");
        let platform::Read { update, digest, format_1_digest, rows, kept } = platform::read(&mut unpacker)?;
        let (format_1_digest, archive) = (Some(format_1_digest), unpacker.archive);
        Ok(Self { name, update, digest, format_1_digest, kept, signed: None, spooled: rows, archive })
    }

    /// The digest under which that repository has, or will have, its record of this update.
    pub fn digest_in(&self, repository: &Repository) -> Result<&str> {
        Ok(match &self.format_1_digest {
            Some(first)
                if repository.standing(&self.digest)? == UpdateState::Due
                    && repository.standing(first)? != UpdateState::Due =>
            {
                first
            }
            _ => &self.digest,
        })
    }

    /// Gives the repository what the object keeps from the platform's update, and it lacks.
    pub fn hand_over(&self, transaction: &Transaction, descent: &Descent) -> Result<()> {
        for entry in descent.kept() {
            match self.kept.get(&entry.sha256) {
                _ if transaction.has_entry(entry)? => {}
                Some(Kept::Entry(name)) => transaction.put_entry(entry, self.archive.clone().by_name(name)?)?,
                Some(Kept::Made(bytes)) => transaction.put_entry(entry, bytes.as_slice())?,
                None => bail!("{} lacks an entry of {}", self.name, descent.identity.id),
            }
        }
        Ok(())
    }

    /// Refuses an update of the platform's that has an object which cannot be kept whole.
    pub fn require_whole(&self) -> Result<()> {
        for node in self.update.nodes.iter().filter_map(Node::unsupported) {
            if let Lacking::Object(Err(problem)) = &node.kind {
                bail!(
                    failed(format!("{}: {node} cannot be kept: {problem}", self.name))
                        .hint("copy the file again; --skip-unsupported alone leaves such objects out")
                );
            }
        }
        Ok(())
    }

    /// Gives it these of its nodes, perhaps with other options. If that is another update, it takes another digest, and says so.
    pub fn keep_only(&mut self, nodes: Vec<Node>) -> Result<bool> {
        let before = contents::to_xml(&self.update).to_text(0)?;
        self.update.nodes = nodes;
        let after = contents::to_xml(&self.update).to_text(0)?;
        if after != before {
            self.format_1_digest = None;
            self.digest = crate::system::digest::sha256((self.digest.clone() + &after).as_bytes());
        }
        Ok(after != before)
    }

    /// Decodes every row, to find what applying would.
    pub fn verify(&self) -> Result<()> {
        self.update.objects().try_for_each(|node| self.decode(node, |_, _| Ok(())))
    }

    /// The node's rows, decoded on another thread. The cursor ends only once their hash has held.
    pub fn with_rows<T>(&self, node: &ObjectNode, consume: impl FnOnce(Cursor) -> Result<T>) -> Result<T> {
        pipeline::overlap(|feed| self.decode(node, |id, row| feed.push(id, row)), consume)
    }

    /// The rows of a node that is no delta, on this thread.
    pub fn each_row(&self, node: &ObjectNode, visit: Visit) -> Result<()> {
        // An error of the visitor's is no damage of the file.
        let mut stopped = None;
        let read = self.decode(node, |id, row| {
            row.map_or(Ok(()), |row| visit(id, row)).map_err(|error| {
                stopped = Some(error);
                anyhow::anyhow!("stopped")
            })
        });
        stopped.map_or(read, Err)
    }

    /// The series database at `path` of `update`, which is this one under any paths. None unless it has the rows.
    pub fn series(&self, update: &Update, path: &ObjectPath) -> Result<Option<Contents>> {
        let node = |meta: Meta| anyhow::Ok(update.object_at(&meta.path_in(path)?).filter(|node| node.rows.is_some()));
        if node(Meta::Values)?.is_none() {
            return Ok(None);
        }
        let part = |meta: Meta| {
            let node = node(meta)?.filter(|node| meta.fits(&node.structure));
            let node = node.with_context(|| format!("{}: {path} lacks its {meta}", self.name))?;
            Ok(Part { structure: node.structure.clone(), rows: self.with_rows(node, Spool::of)? })
        };
        Contents::read(part).map(Some)
    }

    fn decode(&self, node: &ObjectNode, mut visit: impl FnMut(i64, Option<Row>) -> Result<()>) -> Result<()> {
        let Some(rows) = &node.rows else { return Ok(()) };
        if let Some(spool) = self.spooled.get(&rows.entry) {
            return spool.cursor()?.each_entry(visit);
        }
        let mut read = || {
            let mut archive = self.archive.clone();
            let mut stream = open_stream(&mut archive, rows)?;
            let mut decoder = zstd::Decoder::new(&mut stream)?;
            decoder.window_log_max(ZSTD_WINDOW_LOG)?;
            let mut count = 0;
            codec::decode(&mut decoder, node.structure.width(), |id, row| {
                count += 1;
                let is_in_place = row.map_or(rows.since.is_some(), |row| {
                    node.structure.row_id(row) == Some(id) && id <= rows.largest_id
                });
                ensure!(
                    is_in_place && count <= rows.count,
                    "row {id} of {} is not what update.xml describes",
                    node.path
                );
                visit(id, row)
            })?;
            ensure!(count == rows.count, "{} has {count} of its {} rows", node.path, rows.count);
            drop(decoder);
            // The file may have been changed since it was opened.
            check_stream(rows, &mut stream)
        };
        read().map_err(|error| damaged(&self.name, error))
    }
}
