//! A cell of which the file does not say what it holds. It must not be taken for an empty one unawares.

use crate::model::value::Value;

#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    /// A JSON or XML record lacks the field, or a dBase one has stars for it.
    Absent,
    /// A formula was saved with no result.
    NoResult,
    /// A spreadsheet's error value, such as `#DIV/0!`.
    Error,
    /// The row is only named by others, as their parent.
    Implied,
}

#[derive(Clone)]
pub struct Gap {
    pub cause: Cause,
    pub line: u64,
    pub column: usize,
    /// What stood in the cell.
    pub text: String,
}

/// A gap travels among a row's values as a blob that starts so.
const MARK: &[u8] = b"\0pputil gap\0";
const CAUSES: [Cause; 4] = [Cause::Absent, Cause::NoResult, Cause::Error, Cause::Implied];

/// In any language, these are capitals between `#` and `!` or `?`, or two abbreviations around a slash.
#[inline]
pub fn is_error_value(text: &str) -> bool {
    let Some(name) = text.strip_prefix('#').filter(|name| (3..24).contains(&name.len())) else { return false };
    let is_shaped = name.ends_with(['!', '?']) || name.contains('/') || name == "NV";
    is_shaped && name.chars().all(|c| c.is_uppercase() || "/0!?¡¿._".contains(c)) && name.contains(char::is_uppercase)
}

impl Gap {
    pub fn new(cause: Cause, line: u64, column: usize) -> Self {
        Self { cause, line, column, text: String::new() }
    }

    pub fn to_value(&self) -> Value<'static> {
        let numbers = [self.line, self.column as u64].map(u64::to_le_bytes);
        Value::Blob([MARK, &[self.cause as u8], numbers.as_flattened(), self.text.as_bytes()].concat().into())
    }

    #[inline]
    pub fn of(value: &Value) -> Option<Self> {
        let Value::Blob(bytes) = value else { return None };
        let (&cause, rest) = bytes.strip_prefix(MARK)?.split_first()?;
        let (line, rest) = rest.split_first_chunk()?;
        let (column, text) = rest.split_first_chunk()?;
        let (line, column) = (u64::from_le_bytes(*line), u64::from_le_bytes(*column) as usize);
        Some(Self {
            cause: *CAUSES.get(usize::from(cause))?,
            line,
            column,
            text: String::from_utf8_lossy(text).into_owned(),
        })
    }

    /// As a spreadsheet names it: `C3`.
    pub fn cell(&self) -> String {
        let columns = std::iter::successors(Some(self.column), |column| (column / 26).checked_sub(1));
        let letters = Vec::from_iter(columns.map(|column| char::from(b'A' + (column % 26) as u8)));
        format!("{}{}", String::from_iter(letters.iter().rev()), self.line)
    }

    pub fn describe(&self) -> String {
        match self.cause {
            Cause::NoResult => format!("cell {} has a formula with no saved result", self.cell()),
            Cause::Error => format!("cell {} (line {}) has the error {}", self.cell(), self.line, self.text),
            Cause::Absent | Cause::Implied => format!("the record on line {} lacks a field", self.line),
        }
    }
}
