//! Accepts a Kerberos ticket that comes by HTTP's `Negotiate` (RFC 4559), with no system library and no call to the KDC.

mod der;
mod keytab;
mod negotiate;
mod parts;
mod ticket;

pub use self::keytab::Keytab;
pub use self::ticket::{Accepted, REPLAY_WINDOW, accept};
