//! Where a repository is.

use super::postgres::Address;
use crate::model::error::usage;
use crate::system::files;
use anyhow::Result;
use std::fmt;
use std::path::Path;
use std::path::PathBuf;

#[derive(Clone)]
pub enum Location {
    File(PathBuf),
    Server(Box<Address>),
}

impl Location {
    /// A URL, or else a file's path.
    pub fn parse(name: &Path) -> Result<Self> {
        Ok(match name.to_str().filter(|name| Address::is_url(name)) {
            Some(url) => Self::Server(Box::new(Address::parse(url)?)),
            None if !name.exists()
                && name
                    .to_string_lossy()
                    .split(' ')
                    .any(|word| ["host=", "dbname="].iter().any(|key| word.starts_with(key))) =>
            {
                anyhow::bail!(
                    usage("a server is named by a URL, and not by keywords")
                        .hint("write it as postgresql://USER@HOST:PORT/DATABASE")
                )
            }
            None => Self::File(name.to_owned()),
        })
    }

    pub fn address(&self) -> Option<&Address> {
        if let Self::Server(address) = self { Some(address) } else { None }
    }

    pub fn with_password(&self, password: &[u8]) -> Self {
        let server = |address: &Address| {
            Self::Server(Box::new(Address { password: Some(password.to_vec().into()), ..address.clone() }))
        };
        self.address().map_or_else(|| self.clone(), server)
    }

    pub fn file(&self) -> Option<&Path> {
        if let Self::File(path) = self { Some(path) } else { None }
    }

    /// The same from any folder.
    pub fn canonical(&self) -> Result<Self> {
        Ok(match self {
            Self::File(path) => Self::File(path.canonicalize().or_else(|_| std::path::absolute(path))?),
            Self::Server(address) => Self::Server(Box::new(address.with_absolute_paths()?)),
        })
    }

    /// What its secrets are saved under. A server's is the same however the link to it is protected.
    pub fn identity(&self) -> String {
        match self {
            Self::File(path) => path.display().to_string(),
            Self::Server(address) => address.identity(),
        }
    }

    pub fn is(&self, other: &Self) -> bool {
        self.file().zip(other.file()).map_or(self.identity() == other.identity(), |(a, b)| files::same_file(a, b))
    }

    /// The short names by which clients may know it.
    pub fn names(&self) -> Vec<String> {
        match self {
            Self::File(path) => path
                .file_stem()
                .into_iter()
                .chain(path.file_name())
                .map(|name| name.to_string_lossy().into_owned())
                .collect(),
            Self::Server(address) => vec![address.database.clone()],
        }
    }

    /// As `-r` takes it, with no password.
    pub fn argument(&self) -> std::ffi::OsString {
        self.file().map_or_else(|| self.to_string().into(), Into::into)
    }
}

impl fmt::Display for Location {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::File(path) => path.display().fmt(f),
            Self::Server(address) => address.fmt(f),
        }
    }
}
