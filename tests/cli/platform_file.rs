//! Makes updates in the platform's layout, with none of pputil's code.

use std::collections::BTreeMap;
use std::io::{Read, Write};

use base64::prelude::{BASE64_STANDARD, Engine};

use crate::sandbox::Sandbox;

pub type Entries = BTreeMap<String, Vec<u8>>;

#[derive(Clone)]
pub struct Node {
    key: u32,
    id: String,
    class: u32,
    attributes: BTreeMap<&'static str, String>,
    needs: Vec<u32>,
    entries: BTreeMap<&'static str, Vec<u8>>,
    children: Vec<Node>,
}

pub const NULL: [u8; 1] = [8];

fn tagged(tag: u8, bytes: &[u8]) -> Vec<u8> {
    [&[tag], bytes].concat()
}

pub fn int(number: i32) -> Vec<u8> {
    tagged(2, &number.to_le_bytes())
}

pub fn double(number: f64) -> Vec<u8> {
    tagged(3, &number.to_le_bytes())
}

pub fn day(days: f64) -> Vec<u8> {
    tagged(9, &days.to_le_bytes())
}

pub fn flag(flag: bool) -> Vec<u8> {
    vec![10, flag.into()]
}

pub fn bytes(bytes: &[u8]) -> Vec<u8> {
    [tagged(5, &(bytes.len() as i32).to_le_bytes()), bytes.to_vec()].concat()
}

fn utf16(text: &str) -> Vec<u8> {
    text.encode_utf16().flat_map(u16::to_le_bytes).collect()
}

pub fn text(text: &str) -> Vec<u8> {
    [tagged(4, &(utf16(text).len() as i32 / 2).to_le_bytes()), utf16(text)].concat()
}

/// Each row is its cells, joined.
fn stream(fields: &[(&str, i32)], rows: &[Vec<u8>]) -> Vec<u8> {
    let columns = fields.iter().flat_map(|(id, ty)| [text(&id.to_lowercase()), int(*ty), flag(*id == "KEY")].concat());
    let rows = rows.iter().flat_map(|row| [flag(false), row.clone()].concat());
    [
        flag(false),
        tagged(6, &(fields.len() as i32).to_le_bytes()),
        columns.collect(),
        vec![7],
        rows.collect(),
        flag(true),
    ]
    .concat()
}

pub fn object(key: u32, id: &str, class: u32, body: &str) -> Node {
    let xml = format!("<ALL><OBJECT><R><L V=\"0\"/><O>{body}</O></R></OBJECT></ALL>\n");
    let attributes =
        [("TYPE", "1"), ("UPP", "1"), ("UTB", "3"), ("UTC", "3")].map(|(name, value)| (name, value.to_owned()));
    let entries = [("xml", xml.into_bytes())].into();
    Node {
        key,
        id: id.to_owned(),
        class,
        attributes: attributes.into(),
        needs: Vec::new(),
        entries,
        children: Vec::new(),
    }
}

pub fn folder(key: u32, id: &str, children: impl IntoIterator<Item = Node>) -> Node {
    object(key, id, 0, "").holding(children)
}

pub fn table(key: u32, id: &str, fields: &[(&str, i32)], rows: &[Vec<u8>]) -> Node {
    let list = String::from_iter(fields.iter().map(|(id, ty)| format!("<F I=\"{id}\" T=\"{ty}\"/>")));
    let node = object(key, id, 769, &format!("<T><N N=\"T{key}\"/><FC>{list}</FC></T>"));
    node.with("TYPE", 4).with("UPP", 5).entry("bin", [int(0), stream(fields, rows)].concat())
}

/// With keys from 1.
pub fn dictionary(key: u32, id: &str, names: &[&str]) -> Node {
    let rows = Vec::from_iter((1..).zip(names).map(|(key, name)| [int(key), text(name)].concat()));
    let inner = [int(0), stream(&[("KEY", 2), ("NAME", 1)], &rows), int(3)].concat();
    let body = format!("<DI TBLN=\"T{key}\"><AC><A I=\"KEY\" DT=\"2\"/><A I=\"NAME\" N=\"Имя\" DT=\"1\"/></AC></DI>");
    let node = object(key, id, 3076, &body).with("TYPE", 4).with("UPP", 5).with("PK", "KEY").with("URS", "TRUE");
    node.entry("bin", [int(1), bytes(&inner)].concat())
}

pub fn facts(key: u32, name: &str) -> Node {
    let attribute = |key, id, ty| format!("<{id} KEY=\"{key}\" ID=\"{id}\" DATATYPE=\"{ty}\"/>");
    let list =
        [attribute(1, "KEY", "INTEGER"), attribute(2, "NAME", "STRING"), attribute(3, "ORDER", "INTEGER")].concat();
    let elements = format!("<L1 L1=\"3:1\" L2=\"8:{name}\" L3=\"3:1\"/>");
    object(
        key,
        "FACTS",
        1028,
        &format!("<DIM.CUSTOM><ATTRIBUTES>{list}</ATTRIBUTES><ELEMENTS>{elements}</ELEMENTS></DIM.CUSTOM>"),
    )
}

pub fn unit(key: u32, id: &str, source: &str, references: &str) -> Node {
    object(key, id, 1537, &format!("<M><T><![CDATA[{source}]]></T><AT RE=\"{references}\"/></M>"))
}

pub fn query(key: u32, id: &str, sql: &str) -> Node {
    object(key, id, 770, &format!("<Q><T S64=\"{}\"/></Q>", BASE64_STANDARD.encode(utf16(sql))))
}

impl Node {
    pub fn with(mut self, name: &'static str, value: impl ToString) -> Self {
        self.attributes.insert(name, value.to_string());
        self
    }

    pub fn entry(mut self, extension: &'static str, bytes: impl Into<Vec<u8>>) -> Self {
        self.entries.insert(extension, bytes.into());
        self
    }

    pub fn needing(self, keys: &[u32]) -> Self {
        Self { needs: keys.to_vec(), ..self }
    }

    pub fn holding(self, children: impl IntoIterator<Item = Node>) -> Self {
        Self { children: children.into_iter().collect(), ..self }
    }

    fn write(&self, entries: &mut Entries) -> String {
        let Self { key, id, class, .. } = self;
        let tag = format!("pef{}", entries.len() + 1);
        entries.extend(self.entries.iter().map(|(extension, bytes)| (format!("{tag}.{extension}"), bytes.clone())));
        let attributes = String::from_iter(self.attributes.iter().map(|(name, value)| format!(" {name}=\"{value}\"")));
        let children = String::from_iter(self.children.iter().map(|child| child.write(entries)));
        let needs = String::from_iter(self.needs.iter().map(|key| format!("<D K=\"{key}\" />")));
        format!(
            "<NODE FILE_NAME_TAG=\"{tag}\"{attributes}><FOLDER>{children}</FOLDER>\
            <OBJECT KEY=\"{key}\" ID=\"{id}\" NAME=\"Name of {key}\" CLASS=\"{class}\" /><DO>{needs}</DO></NODE>"
        )
    }
}

/// Made on that day of 2024. `settings` are attributes of `CONTENT`.
pub fn entries(day: u32, settings: &str, nodes: &[Node]) -> Entries {
    let mut entries = Entries::new();
    let nodes = String::from_iter(nodes.iter().map(|node| node.write(&mut entries)));
    let content = format!(
        "<METABASE_UPDATE_TAG><UPDATE><CONTENT {settings}><CPC><CP I=\"CREATEUSERNAME\"><VA V=\"ANN\" /></CP>\
        <CP I=\"CREATEPLATFORMVERSION\"><VA V=\"10.4\" /></CP><CP I=\"CREATETIMESTAMP\"><VA V=\"{}.5\" /></CP></CPC>\
        <PARENTS_ROOT_TAG><FOLDER><NODE TYPE=\"1\" UPP=\"16\"><OBJECT KEY=\"900\" ID=\"DB\" CLASS=\"513\" /></NODE></FOLDER></PARENTS_ROOT_TAG>\
        <ROOT_TAG><FOLDER>{nodes}</FOLDER></ROOT_TAG></CONTENT></UPDATE></METABASE_UPDATE_TAG>",
        45_291 + day
    );
    entries.insert("content.xml".to_owned(), content.into_bytes());
    entries
}

/// An application with an object of each kind. `edition` is in the report and in a name.
pub fn application(edition: &str) -> Node {
    let cube = object(5, "CUBE", 1281, "<CS/>").needing(&[2, 3]).holding([facts(6, "SM"), object(7, "ROWS", 1040, "")]);
    let sales = [[int(1), double(2.5), day(45_000.0)].concat(), [int(2), NULL.into(), NULL.into()].concat()];
    folder(
        1,
        "APP",
        [
            dictionary(2, "GOODS", &["Мебель", edition]).needing(&[900]),
            table(3, "SALES", &[("GOOD", 2), ("SM", 3), ("SOLD", 4)], &sales),
            folder(4, "EMPTY", []),
            cube,
            object(8, "REPORT", 2562, edition).entry("mod", [0, 255, 27]).needing(&[5]),
            unit(9, "JOB", "Sub Main; Begin Debug.WriteLine(1 < 2); End Sub Main;", "Report;GONE.FORM"),
            query(10, "TOTALS", "select g.name, s.* from t3 s join T2 g on g.KEY = s.good where \"SM\" > :LEAST"),
        ],
    )
}

impl Sandbox {
    pub fn pack(&self, name: &str, entries: &Entries) {
        let mut zip = zip::ZipWriter::new(std::fs::File::create(self.path(name)).unwrap());
        for (name, bytes) in entries {
            zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
            zip.write_all(bytes).unwrap();
        }
        zip.finish().unwrap();
    }

    pub fn unpack(&self, name: &str) -> Entries {
        let mut zip = zip::ZipArchive::new(std::fs::File::open(self.path(name)).unwrap()).unwrap();
        let count = zip.len();
        let entry = |at| {
            let (mut entry, mut bytes) = (zip.by_index(at).unwrap(), Vec::new());
            entry.read_to_end(&mut bytes).unwrap();
            (entry.name().unwrap().to_string(), bytes)
        };
        (0..count).map(entry).collect()
    }

    /// Writes `p.pefx`, which matches by id.
    pub fn platform(&self, day: u32, nodes: &[Node]) {
        self.pack("p.pefx", &entries(day, "UTB=\"2\"", nodes));
    }

    /// Each object that is no folder, as its path and class.
    pub fn objects(&self, repository: &str) -> String {
        let list = self.run(&format!("-r {repository} object list --format csv"));
        let rows = list.lines().skip(1).filter_map(|row| row.rsplit_once(',')).map(|(row, _)| row);
        Vec::from_iter(rows.filter(|row| !row.ends_with(",folder"))).join(" ")
    }
}
