//! `settings.xml`: the providers and directories that logons may come from.

use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use url::Url;

use super::directory::{Directory, Searcher, add_spelled_aliases};
use super::link::{is_loopback, parse_url};
use super::oauth::{Claims, Provider};
use crate::access::Secret;
use crate::access::sealed::Pair;
use crate::access::vault::Vault;
use crate::model::error::failed;
use crate::model::text::{nearest, quoted, same_name};
use crate::model::xml::Element;
use crate::system::files;
use crate::system::home;
use crate::system::tls;

/// The platform's files have no version, and count as 1.
const FORMAT_VERSION: i64 = 1;

const OF_PROVIDER: &[&str] = &[
    "Name",
    "AuthUrl",
    "RequestTokenUrl",
    "UserDataUrl",
    "ConsumerKey",
    "ConsumerSecret",
    "Crs",
    "Crsa",
    "RequestCallbackParam",
    "UserIdAttr",
    "UserNameAttr",
    "UserRolesAttr",
    "PPUserNameFormat",
    "Icon",
    "Issuer",
    "CaFile",
];
const OF_DIRECTORY: &[&str] = &["Name", "aliases", "Proto", "url", "base", "StartTLS", "CaFile", "libldap", "liblber"];

#[derive(Default)]
pub struct Settings {
    pub providers: Vec<Provider>,
    /// Whether a state may come back without its cookie.
    pub is_state_check_off: bool,
    pub directories: Vec<Directory>,
    pub warnings: Vec<String>,
}

/// The platform writes some sections as elements and some as `<Key Name>`, and people mix them up.
fn is_section(element: &Element, name: &str) -> bool {
    element.is(name) || (element.is("Key") && element.get("Name").is_some_and(|own| own.eq_ignore_ascii_case(name)))
}

fn sections<'e>(element: &'e Element, name: &str) -> Vec<&'e Element> {
    match is_section(element, name) {
        true => vec![element],
        false => element.children.iter().flat_map(|child| sections(child, name)).collect(),
    }
}

fn filled<'e>(element: &'e Element, name: &str) -> Option<&'e str> {
    element.get(name).map(str::trim).filter(|text| !text.is_empty())
}

fn needed<'e>(element: &'e Element, name: &str) -> Result<&'e str> {
    filled(element, name)
        .with_context(|| format!("line {}: <{}> needs the attribute {name}", element.line, element.name))
}

fn sealed(element: &Element) -> Result<Option<(String, Secret)>> {
    let Some(crs) = filled(element, "Crs") else { return Ok(None) };
    let pair = Pair { crs: crs.to_owned(), crsa: needed(element, "Crsa")?.to_owned() };
    pair.open(&Vault::load()?).map(Some).with_context(|| format!("line {}: the sealed pair", element.line))
}

fn web_address(element: &Element, name: &str) -> Result<Option<Url>> {
    let read = |text: &str| {
        let url = parse_url(text, ["https", "http"])?;
        ensure!(url.scheme() == "https" || is_loopback(&url), "only a provider on loopback may do without https://");
        Ok(url)
    };
    Ok(filled(element, name).map(|_| element.read(name, read)).transpose()?.flatten())
}

fn filter(element: &Element, name: &str) -> Result<Option<String>> {
    let read = |text: &str| {
        let text = if text.starts_with('(') { text.to_owned() } else { format!("({text})") };
        ensure!(ldap3::parse_filter(&text).is_ok(), "{} is no LDAP filter", quoted(&text));
        Ok(text)
    };
    Ok(filled(element, name).map(|_| element.read(name, read)).transpose()?.flatten())
}

/// The directory's attributes that are bound to that field.
fn bound(element: &Element, field: &str) -> Result<Vec<String>> {
    let keys = element.children.iter().filter(|key| key.get("map_to").is_some_and(|own| same_name(own, field)));
    let attribute = |key: &Element| {
        let name = needed(key, "ldap")?;
        let is_plain = name.chars().all(|c| c.is_ascii_alphanumeric() || "-.;".contains(c));
        ensure!(is_plain, "line {}: {} is no name of an LDAP attribute", key.line, quoted(name));
        Ok(name.to_owned())
    };
    keys.map(attribute).collect()
}

struct Reader {
    folder: PathBuf,
    warnings: Vec<String>,
}

impl Settings {
    /// The one in the home folder, if it is there.
    pub fn home_file() -> Option<PathBuf> {
        home::folder().ok().map(|home| home.join("settings.xml")).filter(|path| path.exists())
    }

    /// Of the providers, only those that are wanted are read.
    pub fn read(path: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<Self> {
        let root = crate::input::read_xml(path)?;
        Self::of(&root, files::folder_of(path), is_wanted).with_context(|| path.display().to_string())
    }

    pub fn of(root: &Element, folder: &Path, is_wanted: impl Fn(&str) -> bool) -> Result<Self> {
        root.refuse_newer("it", FORMAT_VERSION)?;
        let root = sections(root, "BIS").first().copied().unwrap_or(root);
        if let Some(server) = sections(root, "StateServer").first() {
            bail!(
                failed(format!("line {}: pputil uses no StateServer", server.line))
                    .hint("remove it: servers of a PostgreSQL repository share their connections through its database")
            );
        }
        let (mut settings, mut reader) = (Self::default(), Reader { folder: folder.to_owned(), warnings: Vec::new() });
        for section in sections(root, "OAuth") {
            settings.is_state_check_off |= section.flag("StateCheckOff")?.unwrap_or(false);
            for key in &section.children {
                let name = needed(key, "Name")?;
                let is_new = settings.providers.iter().all(|other| !same_name(&other.id, name));
                ensure!(is_new, "line {}: there is already a provider {name}", key.line);
                match is_wanted(name) {
                    true => settings.providers.push(reader.provider(key)?),
                    false => reader.warnings.push(format!(
                        "the provider {name} is not offered, since no <OAuthService> of the repository names it"
                    )),
                }
            }
        }
        for key in sections(root, "MultiDomain").into_iter().flat_map(|section| &section.children) {
            let directory = reader.directory(key)?;
            let is_new = settings.directories.iter().all(|other| !same_name(&other.name, &directory.name));
            ensure!(is_new, "line {}: there is already a domain {}", key.line, directory.name);
            settings.directories.push(directory);
        }
        add_spelled_aliases(&mut settings.directories);
        Ok(Self { warnings: reader.warnings, ..settings })
    }
}

impl Reader {
    /// A mistyped attribute could let more people in than was meant. The platform has others, which pputil does not use.
    fn check_attributes(&mut self, element: &Element, known: &[&str]) -> Result<()> {
        let unknown = element.attributes.iter().filter(|(name, _)| !known.iter().any(|known| same_name(known, name)));
        for (name, _) in unknown {
            let message = format!("line {}: <{}> has no attribute {name}", element.line, element.name);
            ensure!(nearest(name, known).is_empty(), failed(message).suggest(name, known));
            self.warnings.push(format!("line {} of the settings: pputil does not use {name}", element.line));
        }
        Ok(())
    }

    fn roots(&self, key: &Element) -> Result<tls::Certificates> {
        tls::trusted_roots(filled(key, "CaFile").map(|file| self.folder.join(file)).as_deref())
            .context("CaFile")
            .with_context(|| format!("line {}", key.line))
    }

    fn provider(&mut self, key: &Element) -> Result<Provider> {
        self.check_attributes(key, OF_PROVIDER)?;
        let address = |name: &str| needed(key, name).and_then(|_| web_address(key, name)?.context("it is empty"));
        let (pair, text) = (sealed(key)?, |name: &str| filled(key, name).map(str::to_owned));
        let client = match &pair {
            Some((name, _)) => filled(key, "ConsumerKey").unwrap_or(name),
            None => needed(key, "ConsumerKey")?,
        };
        let name_format = filled(key, "PPUserNameFormat").unwrap_or("%s").to_owned();
        ensure!(name_format.contains("%s"), "line {}: PPUserNameFormat needs %s, where the name goes", key.line);
        if filled(key, "UserRolesAttr").is_none() {
            self.warnings.push(format!(
                "everyone whom the provider {} knows can read, since it has no UserRolesAttr",
                needed(key, "Name")?
            ));
        }
        let icon = text("Icon").unwrap_or_default();
        ensure!(
            icon.is_empty() || icon.starts_with("data:image/"),
            "line {}: Icon is a data: URL of an image",
            key.line
        );
        Ok(Provider {
            id: needed(key, "Name")?.to_owned(),
            icon,
            authorization_url: address("AuthUrl")?,
            token_url: address("RequestTokenUrl")?,
            user_url: web_address(key, "UserDataUrl")?,
            client: client.to_owned(),
            secret: pair.map(|pair| pair.1).or_else(|| text("ConsumerSecret").map(Secret::new)),
            return_parameter: filled(key, "RequestCallbackParam").unwrap_or("redirect_uri").to_owned(),
            issuer: text("Issuer"),
            claims: Claims {
                id: filled(key, "UserIdAttr").unwrap_or("sub").to_owned(),
                display_name: text("UserNameAttr"),
                groups: text("UserRolesAttr"),
                name_format,
            },
            agent: super::oauth::agent(&self.roots(key)?),
        })
    }

    fn directory(&mut self, key: &Element) -> Result<Directory> {
        self.check_attributes(key, OF_DIRECTORY)?;
        Element { attributes: Vec::new(), ..key.clone() }
            .allow(&[], &["controllers", "user", "group", "credentials"])?;
        let protocol = filled(key, "Proto").unwrap_or("LDAP");
        ensure!(same_name(protocol, "LDAP"), "line {}: the only Proto is LDAP", key.line);
        let controllers = key.child("controllers").into_iter().flat_map(|list| &list.children);
        let places = [key].into_iter().chain(controllers).filter(|place| filled(place, "url").is_some());
        let urls = places.filter_map(|place| place.read("url", |url| parse_url(url, ["ldaps", "ldap"])).transpose());
        let urls = urls.collect::<Result<Vec<_>>>()?;
        ensure!(!urls.is_empty(), "line {}: <{}> needs the attribute url", key.line, key.name);
        let (user, group) = (key.descendant(&["user"])?, key.child("group"));
        self.check_attributes(user, &["filter", "groupsFilter"])?;
        if group.is_some() && filled(user, "groupsFilter").is_none() {
            self.warnings.push(format!(
                "line {} of the settings: with no groupsFilter, no group is read, and auditors are readers too",
                user.line
            ));
        }
        let unnamed = || format!("line {}: <user> needs a <Key> with map_to=\"Name\"", user.line);
        let group_names = group.map(|group| bound(group, "Name")).transpose()?.unwrap_or_default();
        let aliases = filled(key, "aliases").unwrap_or_default().split([';', ',']).map(str::trim);
        Ok(Directory {
            name: needed(key, "Name")?.to_owned(),
            aliases: aliases.filter(|alias| !alias.is_empty()).map(str::to_owned).collect(),
            urls,
            wants_start_tls: key.flag("StartTLS")?.unwrap_or(false),
            tls: tls::client(self.roots(key)?)?,
            base: needed(key, "base")?.to_owned(),
            searcher: key.child("credentials").map(|element| self.searcher(element)).transpose()?.flatten(),
            user_filter: filter(user, "filter")?.unwrap_or_default(),
            name_attribute: bound(user, "Name")?.into_iter().next().with_context(unnamed)?,
            lookup_attributes: bound(user, "LookupName")?,
            groups_filter: filter(user, "groupsFilter")?,
            group_filter: group.map(|group| filter(group, "filter")).transpose()?.flatten().unwrap_or_default(),
            group_attribute: group_names.into_iter().next().unwrap_or_else(|| "cn".to_owned()),
        })
    }

    fn searcher(&mut self, element: &Element) -> Result<Option<Searcher>> {
        self.check_attributes(element, &["realm", "Crs", "Crsa", "mechanism"])?;
        if let Some(mechanism) = filled(element, "mechanism") {
            bail!(
                failed(format!("line {}: pputil cannot bind by the mechanism {}", element.line, quoted(mechanism)))
                    .hint("leave mechanism empty for a simple bind, which TLS protects")
            );
        }
        Ok(sealed(element)?.map(|(name, password)| match filled(element, "realm") {
            Some(realm) if !name.contains(['=', '@', '\\']) => Searcher { name: format!("{name}@{realm}"), password },
            _ => Searcher { name, password },
        }))
    }
}
