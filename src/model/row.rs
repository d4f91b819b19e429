//! A row as one run of bytes: equal rows have equal bytes, and no cell is allocated.
//! The journal stores this encoding, so it is part of the repository format.

use super::value::Value;

const NULL: u8 = 0;
const INTEGER: u8 = 1;
const REAL: u8 = 2;
const TEXT: u8 = 3;
const BLOB: u8 = 4;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Row<'a>(&'a [u8]);

impl<'a> Row<'a> {
    /// For bytes that this process encoded.
    pub fn trusted(bytes: &'a [u8]) -> Self {
        Self(bytes)
    }

    /// For stored bytes: `None` unless they are exactly `width` cells.
    pub fn checked(bytes: &'a [u8], width: usize) -> Option<Self> {
        let mut cells = Cells(bytes);
        (cells.by_ref().take(width).count() == width && cells.0.is_empty()).then_some(Self(bytes))
    }

    pub fn bytes(self) -> &'a [u8] {
        self.0
    }

    /// The whole row as one cell of another.
    pub fn as_cell(self) -> Value<'a> {
        Value::Blob(self.0.into())
    }

    pub fn cells(self) -> Cells<'a> {
        Cells(self.0)
    }

    #[inline]
    pub fn cell(self, column: usize) -> Value<'a> {
        let mut bytes = self.0;
        for _ in 0..column {
            take_cell(&mut bytes);
        }
        take_cell(&mut bytes).unwrap_or_default()
    }

    /// Empty unless the cell is text.
    #[inline]
    pub fn text(self, column: usize) -> &'a str {
        self.cell(column).borrowed_text()
    }

    pub fn to_buf(self) -> RowBuf {
        RowBuf(self.0.to_vec())
    }

    /// A copy with one cell replaced.
    pub fn with(self, column: usize, value: impl Into<Value<'a>>) -> RowBuf {
        let mut copy = RowBuf::default();
        self.with_in(column, &value.into(), &mut copy);
        copy
    }

    /// A copy that has `other`'s cells in the columns that `taken` marks.
    pub fn with_cells_of(self, other: Row, taken: &[bool]) -> RowBuf {
        self.cells()
            .zip(other.cells())
            .zip(taken)
            .map(|((own, other), &is_taken)| if is_taken { other } else { own })
            .collect()
    }

    /// As `with`, in a buffer that is used again and again.
    #[inline]
    pub fn with_in<'b>(self, column: usize, value: &Value, buffer: &'b mut RowBuf) -> Row<'b> {
        let (head, mut tail) = self.split_at(column);
        buffer.clear();
        buffer.append(head);
        if take_cell(&mut tail.0).is_some() {
            buffer.push(value);
        }
        buffer.append(tail);
        buffer.row()
    }

    /// The cells before `column`, and the rest.
    #[inline]
    pub fn split_at(self, column: usize) -> (Self, Self) {
        let mut rest = self.0;
        for _ in 0..column {
            take_cell(&mut rest);
        }
        (Self(&self.0[..self.0.len() - rest.len()]), Self(rest))
    }
}

pub struct Cells<'a>(&'a [u8]);

impl<'a> Iterator for Cells<'a> {
    type Item = Value<'a>;

    #[inline(always)]
    fn next(&mut self) -> Option<Value<'a>> {
        take_cell(&mut self.0)
    }
}

#[inline(always)]
pub fn take_cell<'a>(bytes: &mut &'a [u8]) -> Option<Value<'a>> {
    Some(match *bytes.split_off_first()? {
        NULL => Value::Null,
        INTEGER => Value::Integer(take_signed(bytes)?),
        REAL => Value::Real(f64::from_le_bytes(bytes.split_off(..8)?.try_into().ok()?)),
        TEXT => Value::Text(take_sized(bytes)?.into()),
        BLOB => Value::Blob(take_sized(bytes)?.into()),
        _ => return None,
    })
}

#[inline(always)]
pub fn put_cell(out: &mut Vec<u8>, value: &Value) {
    match value {
        Value::Null => out.push(NULL),
        Value::Integer(number) => {
            out.push(INTEGER);
            put_signed(out, *number);
        }
        Value::Real(number) => {
            out.push(REAL);
            out.extend_from_slice(&number.to_le_bytes());
        }
        Value::Text(bytes) => {
            out.push(TEXT);
            put_sized(out, bytes);
        }
        Value::Blob(bytes) => {
            out.push(BLOB);
            put_sized(out, bytes);
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct RowBuf(Vec<u8>);

impl RowBuf {
    pub fn row(&self) -> Row<'_> {
        Row(&self.0)
    }

    pub fn append(&mut self, cells: Row) {
        self.0.extend_from_slice(cells.0);
    }

    pub fn clear(&mut self) {
        self.0.clear();
    }

    #[inline(always)]
    pub fn push(&mut self, value: &Value) {
        put_cell(&mut self.0, value);
    }
}

impl<'a> FromIterator<Value<'a>> for RowBuf {
    fn from_iter<T: IntoIterator<Item = Value<'a>>>(cells: T) -> Self {
        let mut row = Self::default();
        cells.into_iter().for_each(|cell| row.push(&cell));
        row
    }
}

/// LEB128.
#[inline]
pub fn put_unsigned(out: &mut Vec<u8>, mut number: u64) {
    while number >= 0x80 {
        out.push(number as u8 | 0x80);
        number >>= 7;
    }
    out.push(number as u8);
}

#[inline]
pub fn take_unsigned(bytes: &mut &[u8]) -> Option<u64> {
    let mut number = 0;
    for shift in (0..64).step_by(7) {
        let byte = *bytes.split_off_first()?;
        number |= u64::from(byte & 0x7f) << shift;
        if byte < 0x80 {
            return Some(number);
        }
    }
    None
}

/// Zigzag, so that small negative numbers stay short.
#[inline]
pub fn put_signed(out: &mut Vec<u8>, number: i64) {
    put_unsigned(out, ((number << 1) ^ (number >> 63)) as u64);
}

#[inline]
pub fn take_signed(bytes: &mut &[u8]) -> Option<i64> {
    take_unsigned(bytes).map(|number| (number >> 1) as i64 ^ -((number & 1) as i64))
}

#[inline]
pub fn put_sized(out: &mut Vec<u8>, bytes: &[u8]) {
    put_unsigned(out, bytes.len() as u64);
    out.extend_from_slice(bytes);
}

#[inline]
pub fn take_sized<'a>(bytes: &mut &'a [u8]) -> Option<&'a [u8]> {
    let length = usize::try_from(take_unsigned(bytes)?).ok()?;
    bytes.split_off(..length)
}
