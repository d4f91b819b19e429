//! The Windows registry: the real one, a `.reg` export, or the platform's `settings.xml`.

use std::collections::BTreeMap;
use std::path::Path;

use anyhow::{Context, Result, ensure};

use crate::input::encoding::decode_document;
use crate::model::limits::XML_BYTES;
use crate::model::text::fold;
use crate::model::xml::{self, Element};
use crate::system::files;

/// In the order in which they are searched.
const HIVES: [&str; 2] = ["hkey_current_user", "hkey_local_machine"];

/// Values by folded name, under folded key paths that start with their hive.
type Keys = BTreeMap<String, BTreeMap<String, String>>;

pub enum Registry {
    /// Empty off Windows.
    Native,
    Export(Keys),
}

impl Registry {
    pub fn read(path: &Path) -> Result<Self> {
        let bytes = files::read(path, XML_BYTES)?;
        let parse = || {
            let (text, mut keys) = (decode_document(&bytes)?, Keys::new());
            if !text.trim_start().starts_with('<') {
                return parse_export(&text);
            }
            let root = xml::parse(&text)?;
            let top = root
                .child("Root")
                .or_else(|| root.child("Configuration")?.child("Root"))
                .context("it has no <Root>")?;
            // settings.xml starts below the keys under which the platform keeps its own.
            for above in
                ["", r"\software", r"\software\foresight", r"\software\foresight\foresight analytics platform\10.0"]
            {
                add_settings(top, &format!("{}{above}", HIVES[1]), &mut keys)?;
            }
            Ok(keys)
        };
        parse().map(Self::Export).with_context(|| path.display().to_string())
    }

    pub fn has_key(&self, path: &str) -> bool {
        in_hives(path).any(|path| match self {
            Self::Native => native::has_key(&path),
            Self::Export(keys) => {
                keys.contains_key(&path) || keys.range(format!("{path}\\")..format!("{path}]")).next().is_some()
            }
        })
    }

    pub fn value(&self, path: &str, name: &str) -> Option<String> {
        in_hives(path).find_map(|path| match self {
            Self::Native => native::value(&path, name),
            Self::Export(keys) => keys.get(&path)?.get(&fold(name)).cloned(),
        })
    }
}

fn in_hives(path: &str) -> impl Iterator<Item = String> {
    let path = fold(path.trim_matches('\\'));
    HIVES.into_iter().map(move |hive| if path.starts_with("hkey_") { path.clone() } else { format!("{hive}\\{path}") })
}

fn add_settings(parent: &Element, path: &str, keys: &mut Keys) -> Result<()> {
    for key in &parent.children {
        let name = key.get("Name").filter(|_| key.is("Key")).unwrap_or(&key.name);
        let path = format!("{path}\\{}", fold(name));
        keys.entry(path.clone()).or_default().extend(
            key.attributes.iter().map(|(name, value)| (fold(name), crate::repository_list::untyped(value).to_owned())),
        );
        add_settings(key, &path, keys)?;
    }
    Ok(())
}

fn parse_export(text: &str) -> Result<Keys> {
    ensure!(
        text.trim_start().starts_with("Windows Registry Editor") || text.trim_start().starts_with("REGEDIT4"),
        "it is neither a .reg export nor settings.xml"
    );
    let (mut keys, mut key) = (Keys::new(), String::new());
    for line in text.replace("\r\n", "\n").replace(",\\\n", ",").lines().map(str::trim) {
        if let Some(path) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
            key = fold(path);
            keys.entry(key.clone()).or_default();
        } else if let Some((name, rest)) =
            line.strip_prefix('@').map(|rest| (String::new(), rest)).or_else(|| take_string(line))
        {
            let value = rest.trim_start().strip_prefix('=').and_then(|data| parse_data(data.trim()));
            keys.entry(key.clone()).or_default().extend(value.map(|value| (fold(&name), value)));
        }
    }
    Ok(keys)
}

fn take_string(text: &str) -> Option<(String, &str)> {
    let (mut chars, mut string) = (text.strip_prefix('"')?.chars(), String::new());
    loop {
        match chars.next()? {
            '"' => return Some((string, chars.as_str())),
            '\\' => string.push(chars.next()?),
            other => string.push(other),
        }
    }
}

fn parse_data(data: &str) -> Option<String> {
    if let Some((string, _)) = take_string(data) {
        return Some(string);
    }
    let (kind, digits) = data.split_once(':')?;
    if kind == "dword" {
        return u32::from_str_radix(digits, 16).ok().map(|number| number.to_string());
    }
    let bytes: Vec<u8> = digits.split(',').filter_map(|byte| u8::from_str_radix(byte.trim(), 16).ok()).collect();
    Some(match kind {
        "hex(b)" => u64::from_le_bytes(bytes.try_into().ok()?).to_string(),
        "hex(2)" | "hex(7)" => encoding_rs::UTF_16LE.decode(&bytes).0.trim_end_matches('\0').replace('\0', "\n"),
        _ => crate::model::text::hex(&bytes),
    })
}

#[cfg(windows)]
mod native {
    fn open(path: &str) -> Option<winreg::RegKey> {
        let (hive, path) = path.split_once('\\')?;
        let root = [winreg::enums::HKEY_CURRENT_USER, winreg::enums::HKEY_LOCAL_MACHINE]
            [super::HIVES.iter().position(|known| *known == hive)?];
        winreg::RegKey::predef(root).open_subkey(path).ok()
    }

    pub fn has_key(path: &str) -> bool {
        open(path).is_some()
    }

    pub fn value(path: &str, name: &str) -> Option<String> {
        open(path)?.get_raw_value(name).ok().map(|value| value.to_string())
    }
}

#[cfg(not(windows))]
mod native {
    pub fn has_key(_: &str) -> bool {
        false
    }

    pub fn value(_: &str, _: &str) -> Option<String> {
        None
    }
}
