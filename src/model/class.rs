//! The kinds of object.

use super::named_enum;

named_enum! {
    Class {
        Folder = "folder",
        Dictionary = "dictionary",
        Table = "table",
        Dimension = "dimension",
        SeriesDatabase = "series database",
        Metadictionary = "metadictionary",
        Rule = "rule",
        Query = "query",
        Unit = "unit",
        Assembly = "assembly",
        Database = "database",
        Cube = "cube",
        /// An object of the platform's that is kept whole, and not understood.
        Foreign = "foreign",
    }
}

impl Class {
    pub fn has_rows(self) -> bool {
        matches!(self, Self::Dictionary | Self::Table | Self::Dimension | Self::Metadictionary)
    }

    pub fn is_code(self) -> bool {
        matches!(self, Self::Unit | Self::Assembly)
    }

    /// Whether an object of that class can stand directly under one of this.
    pub fn holds(self, part: Self) -> bool {
        matches!(
            (self, part),
            (Self::SeriesDatabase, Self::Metadictionary | Self::Rule)
                | (Self::Assembly, Self::Unit)
                | (Self::Cube, Self::Dimension)
        )
    }

    /// Whether format 1 had it.
    pub fn is_of_version_1(self) -> bool {
        !matches!(self, Self::Unit | Self::Assembly | Self::Database | Self::Cube | Self::Foreign)
    }

    /// Whether the rows are elements, whose keys come from the sequence.
    pub fn has_elements(self) -> bool {
        matches!(self, Self::Dictionary | Self::Dimension)
    }
}
