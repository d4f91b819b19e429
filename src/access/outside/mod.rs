//! Logons that another system vouches for: an OAuth provider, an LDAP directory or a Kerberos realm.

pub mod directory;
pub mod kerberos;
mod link;
pub mod oauth;
pub mod settings;
mod visitor;

pub use self::link::{LONGEST_TRUST_SECONDS, Unreachable};
pub use self::visitor::{Admitted, Name, Visitor};
