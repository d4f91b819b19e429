//! The database engines, by the platform's names for their drivers.

use super::named_enum;
named_enum! {
    Driver {
        Sqlite = "SQLITE",
        Postgres = "POSTGRES",
    }
}

impl Driver {
    pub fn product(self) -> &'static str {
        match self {
            Self::Sqlite => "SQLite",
            Self::Postgres => "PostgreSQL",
        }
    }
}
