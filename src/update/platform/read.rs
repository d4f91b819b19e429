//! Reads an update that the platform made, into the same nodes and rows as pputil's own.

use std::collections::{BTreeMap, HashMap, HashSet};

use anyhow::{Context, Result, bail, ensure};

use super::frame::{self, CONTENTS_ENTRY, Frame};
use super::objects::{self, Unreadable};
use super::stream::Encoder;
use super::tree::{self, DATA, METADATA, Meaning, Placed};
use super::{about, bodies};
use crate::access::scope::Scope;
use crate::change::{BatchMode, Match};
use crate::model::checksum::Checksum;
use crate::model::descent::{Descent, Identity, is_plain_name};
use crate::model::label::Label;
use crate::model::limits::{self, KEPT_ENTRY_BYTES, PLATFORM_ROWS_BYTES, XML_BYTES};
use crate::model::path::ObjectPath;
use crate::model::platform_class::PlatformClass;
use crate::model::settings::Settings;
use crate::model::structure::{Class, Structure};
use crate::model::text::quoted;
use crate::model::xml::Element;
use crate::system::digest::{checksum, sha256};
use crate::system::spool::Spool;
use crate::system::tail::Tail;
use crate::update::archive::{Kept, Unpacker};
use crate::update::origin::{About, Origin};
use crate::update::{Lacking, Node, NodeOptions, ObjectNode, Part, Rows, Unsupported, Update};

pub struct Read {
    pub update: Update,
    /// Over every entry that was read.
    pub digest: String,
    /// Over those that a release of format 1 read.
    pub format_1_digest: String,
    /// By entry.
    pub rows: HashMap<String, Spool>,
    /// By SHA-256.
    pub kept: HashMap<String, Kept>,
}

struct Reader<'a> {
    unpacker: &'a mut Unpacker,
    /// The extensions of each node's entries, by its tag.
    extensions: HashMap<String, Vec<String>>,
    origin: Origin,
    read: Read,
}

/// An object as far as its own entries say.
struct Body {
    structure: Structure,
    rows: Option<Rows>,
    table: Option<String>,
    entries: BTreeMap<String, Checksum>,
}

pub fn read(unpacker: &mut Unpacker) -> Result<Read> {
    let mut extensions: HashMap<String, Vec<String>> = HashMap::new();
    for name in unpacker.archive.file_names() {
        let name = name?;
        let (tag, extension) = name.split_once('.').unwrap_or_default();
        extensions.entry(tag.to_owned()).or_default().push(extension.to_owned());
    }
    let update =
        Update { created: None, comment: None, signer: None, scope: Scope::default(), origin: None, nodes: Vec::new() };
    let read = Read {
        update,
        digest: String::new(),
        format_1_digest: String::new(),
        rows: HashMap::new(),
        kept: HashMap::new(),
    };
    let mut reader = Reader { unpacker, extensions, origin: Origin::default(), read };
    let (contents, _) = reader.bytes(CONTENTS_ENTRY, XML_BYTES, true)?;
    let root = frame::parse(&contents).context(CONTENTS_ENTRY)?;
    let content = tree::content(&root)?;
    let nodes = tree::walk(content)?;
    reader.origin = about::origin(content, &nodes);
    let (frame, mut paths) = (reader.frame(contents, &nodes)?, HashSet::new());
    for (at, placed) in nodes.iter().enumerate() {
        let Some(path) = &placed.path else { continue };
        let lacking =
            |class: String, kind| Node::Unsupported(Box::new(Unsupported { path: path.clone(), class, kind }));
        let node = match placed.meaning {
            Meaning::Frame => continue,
            Meaning::Step(class) => lacking(class.to_owned(), Lacking::Step),
            Meaning::Rights => {
                lacking(tree::class(placed.node).map(|class| class.to_string()).unwrap_or_default(), Lacking::Rights)
            }
            Meaning::Object(class) => {
                ensure!(paths.insert(path.folded()), "it holds {path} twice");
                let made = reader.origin.made.clone();
                let identity = Identity {
                    id: tree::described(placed.node, "ID").unwrap_or_default().to_owned(),
                    key: tree::key(placed.node),
                };
                let descent = Descent {
                    class,
                    identity,
                    owner: placed.owner.clone(),
                    table: None,
                    made,
                    frame: frame.clone(),
                    node: at,
                    entries: BTreeMap::new(),
                };
                let node = |body| node(content, placed, path, body, descent);
                match reader.own(placed, path, class)? {
                    Some(body) => Node::Object(node(body)?),
                    None => lacking(
                        class.to_string(),
                        Lacking::Object(reader.foreign(placed).and_then(node).map_err(|error| format!("{error:#}"))),
                    ),
                }
            }
        };
        reader.read.update.nodes.push(node);
    }
    reader.read.update.comment = content.get("DESC").filter(|text| !text.is_empty()).map(str::to_owned);
    reader.read.update.origin = Some(reader.origin);
    Ok(reader.read)
}

fn node(
    content: &Element,
    placed: &Placed,
    path: &ObjectPath,
    body: Body,
    descent: Descent,
) -> Result<Box<ObjectNode>> {
    let (Body { mut structure, rows, table, entries }, node) = (body, placed.node);
    let name = tree::described(node, "NAME").filter(|&name| name != descent.identity.id);
    structure.set_label(Label::Name, name.unwrap_or_default());
    structure.set_label(Label::Description, tree::described(node, "DESCRIPTION").unwrap_or_default());
    structure.descent = Some(Box::new(Descent { table, entries, ..descent }));
    let part = match rows {
        None => Part::Metadata,
        Some(_) if placed.parts & METADATA == 0 => Part::Data,
        Some(_) => Part::DataMetadata,
    };
    // Every node has a batch mode, which is only about rows.
    let mode = if structure.class.has_rows() { tree::batch_mode(node)? } else { BatchMode::Sync };
    let options = NodeOptions { part, mode, update_sequence: node.flag("URS")?.unwrap_or(false), matched: Match::Key };
    let binding = Some(about::binding(content, node)?);
    Ok(Box::new(ObjectNode { rows, binding, ..ObjectNode::new(path.clone(), structure, options) }))
}

impl Reader<'_> {
    fn note(&mut self, entry: &Checksum, was_read_at_first: bool) {
        let chain = |digest: &mut String| *digest = sha256(format!("{digest}{}", entry.sha256).as_bytes());
        chain(&mut self.read.digest);
        was_read_at_first.then(|| chain(&mut self.read.format_1_digest));
    }

    fn bytes(&mut self, name: &str, limit: usize, was_read_at_first: bool) -> Result<(Vec<u8>, Checksum)> {
        self.unpacker.read(name, limit).inspect(|(_, checksum)| self.note(checksum, was_read_at_first))
    }

    fn about(&mut self, path: &ObjectPath) -> &mut About {
        self.origin.nodes.entry(path.folded().to_owned()).or_default()
    }

    fn keep(&mut self, bytes: Vec<u8>) -> Checksum {
        let checksum = checksum(&bytes);
        self.read.kept.insert(checksum.sha256.clone(), Kept::Made(bytes));
        checksum
    }

    fn extensions_of(&self, tag: &str) -> Vec<String> {
        self.extensions.get(tag).cloned().unwrap_or_default()
    }

    fn frame(&mut self, contents: Vec<u8>, nodes: &[Placed]) -> Result<Checksum> {
        let (mut frame, mut size) = (Frame([(CONTENTS_ENTRY.to_owned(), contents)].into()), 0);
        for tag in nodes.iter().filter(|placed| placed.meaning == Meaning::Frame).map(|placed| tree::tag(placed.node)) {
            for name in self.extensions_of(tag).iter().map(|extension| format!("{tag}.{extension}")) {
                if is_plain_name(&name) && !frame.0.contains_key(&name) {
                    let (bytes, _) = self.bytes(&name, XML_BYTES, false)?;
                    size += bytes.len();
                    ensure!(size <= XML_BYTES, limits::past("the sum of its folders' entries", XML_BYTES));
                    frame.0.insert(name, bytes);
                }
            }
        }
        Ok(self.keep(frame.to_bytes()))
    }

    /// Hashes the node's entries that are not in `entries` yet, and leaves their bytes in the archive.
    fn keep_rest(&mut self, tag: &str, entries: &mut BTreeMap<String, Checksum>, left_out: Option<&str>) -> Result<()> {
        for extension in self.extensions_of(tag) {
            if !entries.contains_key(&extension) && Some(extension.as_str()) != left_out {
                let name = format!("{tag}.{extension}");
                ensure!(is_plain_name(&extension), "the name of its entry {} is not a plain one", quoted(&name));
                let mut end = Tail::default();
                let checksum = self.unpacker.copy(&name, KEPT_ENTRY_BYTES, &mut end)?;
                if extension == "xml" {
                    self.require_announced(tag, &end.0)?;
                }
                self.note(&checksum, false);
                self.read.kept.insert(checksum.sha256.clone(), Kept::Entry(name));
                entries.insert(extension, checksum);
            }
        }
        Ok(())
    }

    /// An object's XML says after its body whether a binary entry belongs to it.
    fn require_announced(&self, tag: &str, xml: &[u8]) -> Result<()> {
        let end = String::from_utf8_lossy(&xml[xml.len().saturating_sub(Tail::BYTES)..]);
        let is_announced = end.rsplit_once("</OBJECT>").is_some_and(|(_, after)| after.contains("<MOD "));
        let is_there = || self.extensions_of(tag).iter().any(|extension| extension == "mod");
        ensure!(!is_announced || is_there(), "its entry {tag}.mod is missing");
        Ok(())
    }

    fn foreign(&mut self, placed: &Placed) -> Result<Body> {
        let (tag, mut entries) = (tree::tag(placed.node), BTreeMap::new());
        self.keep_rest(tag, &mut entries, None)?;
        ensure!(entries.contains_key("xml") || placed.parts & METADATA == 0, "its entry {tag}.xml is missing");
        let all = String::from_iter(entries.iter().map(|(extension, entry)| format!("{extension} {}\n", entry.sha256)));
        let structure = Structure {
            settings: Settings::Foreign(sha256(all.as_bytes())),
            ..Structure::new(Class::Foreign, Vec::new())
        };
        Ok(Body { structure, rows: None, table: None, entries })
    }

    /// None for an object that pputil can only keep.
    fn own(&mut self, placed: &Placed, path: &ObjectPath, class: PlatformClass) -> Result<Option<Body>> {
        let Some(class) = tree::own_class(class) else { return Ok(None) };
        match self.body(placed, path, class) {
            Ok(body) => Ok(Some(body)),
            // Units and queries are known from few samples or none, so one that does not read need not be damaged.
            Err(error) if error.is::<Unreadable>() || !class.has_rows() => {
                self.about(path).unread = Some(format!("{error:#}"));
                Ok(None)
            }
            Err(error) => Err(error),
        }
    }

    fn body(&mut self, placed: &Placed, path: &ObjectPath, class: Class) -> Result<Body> {
        let tag = tree::tag(placed.node);
        let name = format!("{tag}.xml");
        let (bytes, checksum) = self.bytes(&name, XML_BYTES, class.has_rows())?;
        let document = frame::parse(&bytes).context(name.clone())?;
        self.require_announced(tag, &bytes)?;
        self.read.kept.insert(checksum.sha256.clone(), Kept::Entry(name.clone()));
        let entries = [("xml".to_owned(), checksum.clone())].into();
        let structure = Structure::new(class, Vec::new());
        let mut body = Body { structure, rows: None, table: objects::table_name(&document), entries };
        match class {
            Class::Unit => body.structure.settings = Settings::Unit(bodies::unit(&document).context(name)?),
            Class::Query => body.structure.settings = Settings::Query(bodies::query(&document).context(name)?),
            Class::Assembly => {}
            _ => {
                let mut fields = objects::fields(class, &document, placed.node.get("PK").unwrap_or_default())
                    .context(name.clone())?;
                let rows = match class {
                    Class::Dimension => {
                        objects::elements(&mut fields, &document).context(name).map(|rows| Some((rows, checksum)))
                    }
                    _ if placed.parts & DATA == 0 => Ok(None),
                    _ => {
                        let name = format!("{tag}.bin");
                        let (bytes, checksum) = self.bytes(&name, PLATFORM_ROWS_BYTES, true)?;
                        self.streamed_rows(path, &mut fields, &bytes, &mut body)
                            .context(name)
                            .map(|rows| Some((rows, checksum)))
                    }
                };
                body.rows = match rows {
                    Err(error) if fields.has_unproven_types() => bail!(Unreadable(format!("{error:#}"))),
                    rows => rows?.map(|(rows, checksum)| self.spool(path, &rows, checksum)).transpose()?,
                };
                body.structure = fields.structure;
            }
        }
        self.keep_rest(tag, &mut body.entries, class.has_rows().then_some("bin"))?;
        Ok(body)
    }

    /// The stream's layout is kept, so that it can be written back.
    fn streamed_rows(
        &mut self,
        path: &ObjectPath,
        fields: &mut objects::Fields,
        stream: &[u8],
        body: &mut Body,
    ) -> Result<objects::Rows> {
        let (rows, layout) = objects::rows(fields, stream)?;
        body.entries.insert("bin".to_owned(), self.keep(Encoder::default().finish(&layout)));
        if !rows.is_empty() {
            self.about(path).unfilled = fields.missing_from(&layout);
        }
        Ok(rows)
    }

    fn spool(&mut self, path: &ObjectPath, rows: &objects::Rows, checksum: Checksum) -> Result<Rows> {
        let spool = self.read.rows.entry(path.to_string()).or_default();
        rows.iter().try_for_each(|(&id, row)| spool.push(id, Some(row.row())))?;
        let (count, largest_id) = (rows.len() as u64, rows.keys().next_back().copied().unwrap_or(0));
        Ok(Rows { entry: path.to_string(), checksum, count, largest_id, since: None, verified: false })
    }
}
