//! The repository list: `Metabases.xml` in the home folder, in the platform's shape.
//! It is changed by splicing text, so that other drivers' entries and comments stay as they are.

use crate::model::Named;
use crate::model::driver::Driver;
use crate::store::{Address, Location};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};

use crate::input::encoding::decode_document;
use crate::model::error::{failed, usage};
use crate::model::limits::XML_BYTES;
use crate::model::text::{quoted, same_name};
use crate::model::xml::{self, Element};
use crate::system::files::{self, Readers};
use crate::system::home;

/// The platform's files have no version, and count as 1.
const FORMAT_VERSION: i64 = 1;
const EMPTY: &str =
    "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<PP Format=\"1\">\n  <Metabases>\n  </Metabases>\n</PP>\n";

pub struct Entry {
    pub id: String,
    pub driver: String,
    /// None for another driver's, and for one that does not say where it is.
    pub location: Option<Location>,
    pub logon: WebLogon,
}

/// What an entry says of logons over HTTP.
#[derive(Clone, Default)]
pub struct WebLogon {
    /// The platform's number for the way: 1 for passwords.
    pub authentication: Option<String>,
    /// Those of `<OAuthService>`, where there is one.
    pub providers: Option<Vec<String>>,
    /// Which of those the console goes to without asking.
    pub first_provider: Option<usize>,
    pub needs_handler: bool,
}

impl WebLogon {
    fn of(entry: &Element) -> Self {
        let get = |element: &Element, name: &str| element.get(name).map(|value| untyped(value).trim().to_owned());
        let is_on = |name| get(entry, name).is_some_and(|value| value == "1" || same_name(&value, "true"));
        let service = entry.child("OAuthService");
        let names =
            |list: String| list.split(';').map(str::trim).filter(|name| !name.is_empty()).map(str::to_owned).collect();
        Self {
            authentication: get(entry, "Authentication"),
            providers: service.map(|service| names(get(service, "Providers").unwrap_or_default())),
            first_provider: service.and_then(|service| get(service, "AutoStartProvider")?.parse().ok()),
            needs_handler: is_on("CheckCustomEvents") || is_on("CusEv"),
        }
    }
}

pub struct RepositoryList {
    path: PathBuf,
    text: String,
    list: Element,
}

/// Older files put a type before a value, as in `8:text`.
pub fn untyped(value: &str) -> &str {
    value
        .split_once(':')
        .filter(|(ty, _)| !ty.is_empty() && ty.bytes().all(|byte| byte.is_ascii_digit()))
        .map_or(value, |(_, rest)| rest)
}

impl RepositoryList {
    pub fn load() -> Result<Self> {
        let path = home::folder()?.join("Metabases.xml");
        let read = || {
            let text = if path.exists() { decode_document(&files::read(&path, XML_BYTES)?)? } else { EMPTY.to_owned() };
            let root = xml::parse(&text)?;
            root.refuse_newer("the repository list", FORMAT_VERSION)?;
            let list = if root.is("Metabases") {
                root
            } else {
                root.child("Metabases").context("it has no <Metabases>")?.clone()
            };
            anyhow::Ok((text, list))
        };
        let (text, list) = read().with_context(|| path.display().to_string())?;
        Ok(Self { path, text, list })
    }

    pub fn entries(&self) -> Vec<Entry> {
        let entry = |element: &Element| {
            let driver = untyped(element.get("Driver").unwrap_or_default()).to_owned();
            let location =
                element.child("LogonData").and_then(|logon| self.location(Driver::from_name(&driver).ok()?, logon));
            Entry { id: element.name.clone(), driver, location, logon: WebLogon::of(element) }
        };
        self.list.children.iter().map(entry).collect()
    }

    fn location(&self, driver: Driver, logon: &Element) -> Option<Location> {
        let get = |name: &str| logon.get(name).map(untyped);
        if driver == Driver::Sqlite {
            return Some(Location::File(files::folder_of(&self.path).join(get("FileName")?)));
        }
        let settings =
            Vec::from_iter(Address::setting_names().filter_map(|name| Some((name, get(&name.to_uppercase())?))));
        Location::parse(
            Address::url_of(get("USER").unwrap_or_default(), get("SERVER")?, get("DATABASE")?, &settings).as_ref(),
        )
        .ok()
    }

    /// The repository that `--repo` means: an id from the list comes before a file of that name.
    pub fn locate(name: &Path) -> Result<Location> {
        let Some(id) = name.to_str().filter(|id| !id.contains(['/', '\\'])) else { return Location::parse(name) };
        let entries = match Self::load() {
            Ok(registry) => registry.entries(),
            // A file's name must work where there is no home folder.
            Err(_) if name.is_file() && id.contains('.') => Vec::new(),
            Err(error) => return Err(error),
        };
        match entries.iter().find(|entry| same_name(&entry.id, id)) {
            Some(Entry { location: Some(location), .. }) => Ok(location.clone()),
            Some(entry) if Driver::from_name(&entry.driver).is_ok() => bail!(
                failed(format!("the list does not say where the {} repository {} is", entry.driver, entry.id))
                    .hint("its <LogonData> needs FileName, or SERVER and DATABASE")
            ),
            Some(entry) => {
                bail!(
                    "{} uses the driver {}, and pputil opens only SQLITE and POSTGRES",
                    entry.id,
                    quoted(&entry.driver)
                )
            }
            None if name.exists() => Ok(Location::File(name.to_owned())),
            None => bail!(
                failed(format!("there is no repository {}: it is neither in the list nor a file", quoted(id)))
                    .suggest(id, entries.iter().map(|entry| &entry.id))
                    .hint("`pputil repo list` shows the list, and `pputil repo create PATH` makes a repository")
            ),
        }
    }

    /// `prepare` runs once the id is known to be free, and gives the repository. No password is kept.
    pub fn add(id: &str, prepare: impl FnOnce() -> Result<Location>) -> Result<()> {
        let starts_well = id.starts_with(|c: char| c.is_alphabetic() || c == '_');
        if !starts_well || !id.chars().all(|c| c.is_alphanumeric() || "_-.".contains(c)) {
            bail!(
                usage(format!("{} cannot be an id", quoted(id)))
                    .hint("an id starts with a letter, and has letters, digits, _, - and .")
            );
        }
        let _lock = home::lock()?;
        let registry = Self::load()?;
        if registry.list.children.iter().any(|entry| same_name(&entry.name, id)) {
            bail!(failed(format!("the list already has {id}")).hint(format!("`pputil repo remove {id}` takes it out")));
        }
        let logon = Element::new("LogonData");
        let (driver, logon) = match prepare()?.canonical()? {
            Location::File(file) => (
                Driver::Sqlite,
                logon.with("FileName", file.to_str().context("the list cannot hold a path that is not Unicode")?),
            ),
            Location::Server(address) => {
                let logon = logon
                    .with("SERVER", address.server())
                    .with("DATABASE", &address.database)
                    .with("USER", &address.user);
                (
                    Driver::Postgres,
                    address.settings.iter().fold(logon, |logon, (name, value)| logon.with(&name.to_uppercase(), value)),
                )
            }
        };
        let entry = Element::new(id)
            .with("Name", id)
            .with("Authentication", 1)
            .with("Driver", driver)
            .with("Package", "STANDARDSECURITYPACKAGE");
        let (span, entry) = (registry.list.span.clone(), entry.with_child(logon).to_text(2)?);
        let list = &registry.text[span.clone()];
        let open = list
            .strip_suffix("/>")
            .map_or_else(|| list[..list.rfind("</").unwrap_or(0)].trim_end().to_owned(), |tag| format!("{tag}>"));
        let spliced = format!("{open}\n{entry}  </{}>", registry.list.name);
        registry.save(span, &spliced)
    }

    pub fn remove(id: &str) -> Result<()> {
        let _lock = home::lock()?;
        let registry = Self::load()?;
        let entries = &registry.list.children;
        let Some(entry) = entries.iter().find(|entry| same_name(&entry.name, id)) else {
            bail!(
                failed(format!("the list has no {}", quoted(id))).suggest(id, entries.iter().map(|entry| &entry.name))
            );
        };
        let span = registry.text[..entry.span.start].trim_end().len()..entry.span.end;
        registry.save(span, "")
    }

    fn save(mut self, span: std::ops::Range<usize>, replacement: &str) -> Result<()> {
        self.text.replace_range(span, replacement);
        // It is written as UTF-8, whatever it was.
        if let Some(end) = self.text.find("?>").filter(|_| self.text.starts_with("<?xml")) {
            self.text.replace_range(..end, "<?xml version=\"1.0\" encoding=\"UTF-8\"");
        }
        xml::parse(&self.text).context("the list would no longer be XML")?;
        files::write_whole(&self.path, self.text.as_bytes(), Readers::Usual)
    }
}
