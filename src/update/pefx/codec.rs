//! The row stream. Cells are grouped by column and numbers kept short, which is what lets zstd shrink them.

use std::io::{Read, Write};

use anyhow::{Context, Result, ensure};

use crate::model::limits::{MIB, ROW_BYTES};
use crate::model::row::{
    Row, RowBuf, put_cell, put_signed, put_sized, put_unsigned, take_cell, take_signed, take_sized, take_unsigned,
};
use crate::model::stream::Cursor;
use crate::model::value::Value;

const BLOCK_BYTES: usize = MIB;
const LARGEST_BLOCK: usize = ROW_BYTES + 4 * BLOCK_BYTES;

/// A real that is an integer divided by a power of ten has this tag plus the exponent.
const DECIMAL: u8 = 16;
const POWERS: [f64; 10] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9];

#[derive(Default, Clone)]
struct ColumnWriter {
    bytes: Vec<u8>,
    previous_integer: i64,
    previous_scale: usize,
}

impl ColumnWriter {
    #[inline]
    fn push(&mut self, cell: &Value) {
        match *cell {
            Value::Integer(number) => {
                put_cell(&mut self.bytes, &Value::Integer(number.wrapping_sub(self.previous_integer)));
                self.previous_integer = number;
            }
            Value::Real(number) => {
                match (self.previous_scale..POWERS.len()).find_map(|scale| Some((scale, scaled(number, scale)?))) {
                    Some((scale, digits)) => {
                        self.bytes.push(DECIMAL + scale as u8);
                        put_signed(&mut self.bytes, digits);
                        self.previous_scale = scale;
                    }
                    None => put_cell(&mut self.bytes, cell),
                }
            }
            _ => put_cell(&mut self.bytes, cell),
        }
    }
}

fn scaled(number: f64, scale: usize) -> Option<i64> {
    let digits = (number * POWERS[scale]).round() as i64;
    (digits.unsigned_abs() < 1 << 48 && (digits as f64 / POWERS[scale]).to_bits() == number.to_bits()).then_some(digits)
}

/// Gives the number of entries.
pub fn encode(mut rows: Cursor, width: usize, out: &mut impl Write) -> Result<u64> {
    let (mut count, mut block) = (0, Vec::new());
    let mut columns = vec![ColumnWriter::default(); width];
    while rows.id().is_some() {
        let (mut ids, mut previous_id, mut size) = (Vec::new(), 0_i64, 0);
        while let Some((id, row)) = rows.entry().filter(|_| size < BLOCK_BYTES) {
            put_signed(&mut ids, id.wrapping_sub(previous_id));
            ids.push(row.is_some().into());
            row.into_iter().flat_map(Row::cells).zip(&mut columns).for_each(|(cell, column)| column.push(&cell));
            let bytes = row.map_or(0, |row| row.bytes().len());
            ensure!(bytes <= ROW_BYTES, crate::model::limits::past(format!("row {id}"), ROW_BYTES));
            (previous_id, size, count) = (id, size + bytes + 8 * (width + 2), count + 1);
            rows.advance()?;
        }
        block.clear();
        put_unsigned(&mut block, width as u64);
        put_sized(&mut block, &ids);
        for column in &mut columns {
            put_sized(&mut block, &column.bytes);
            column.bytes.clear();
            (column.previous_integer, column.previous_scale) = (0, 0);
        }
        out.write_all(&u32::try_from(block.len())?.to_le_bytes())?;
        out.write_all(&block)?;
    }
    Ok(count)
}

pub fn decode(
    source: &mut impl Read,
    width: usize,
    mut visit: impl FnMut(i64, Option<Row>) -> Result<()>,
) -> Result<()> {
    const MALFORMED: &str = "a block of rows is malformed";
    let (mut block, mut row, mut last_id) = (Vec::new(), RowBuf::default(), None);
    loop {
        block.clear();
        if source.take(4).read_to_end(&mut block)? == 0 {
            return Ok(());
        }
        let length = u32::from_le_bytes(block.as_slice().try_into().context(MALFORMED)?) as usize;
        ensure!(length <= LARGEST_BLOCK, crate::model::limits::past("a block of rows", LARGEST_BLOCK));
        block.resize(length, 0);
        source.read_exact(&mut block)?;
        let mut rest = block.as_slice();
        ensure!(take_unsigned(&mut rest) == Some(width as u64), MALFORMED);
        let mut ids = take_sized(&mut rest).filter(|ids| !ids.is_empty()).context(MALFORMED)?;
        let mut columns =
            (0..width).map(|_| Some((take_sized(&mut rest)?, 0_i64))).collect::<Option<Vec<_>>>().context(MALFORMED)?;
        let mut id = 0_i64;
        while !ids.is_empty() {
            id = id.wrapping_add(take_signed(&mut ids).context(MALFORMED)?);
            ensure!(last_id.replace(id) < Some(id), "its rows are out of order");
            let exists = *ids.split_off_first().context(MALFORMED)? != 0;
            row.clear();
            for (bytes, previous) in columns.iter_mut().filter(|_| exists) {
                row.push(&take_value(bytes, previous).context(MALFORMED)?);
            }
            visit(id, exists.then(|| row.row()))?;
        }
        ensure!(rest.is_empty() && columns.iter().all(|column| column.0.is_empty()), MALFORMED);
    }
}

#[inline(always)]
fn take_value<'a>(bytes: &mut &'a [u8], previous_integer: &mut i64) -> Option<Value<'a>> {
    if let Some(scale) = bytes.first()?.checked_sub(DECIMAL) {
        *bytes = &bytes[1..];
        return Some(Value::Real(take_signed(bytes)? as f64 / POWERS.get(usize::from(scale))?));
    }
    match take_cell(bytes)? {
        Value::Integer(step) => {
            *previous_integer = previous_integer.wrapping_add(step);
            Some(Value::Integer(*previous_integer))
        }
        Value::Real(number) if number.is_nan() => None,
        cell => Some(cell),
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::{Config, RngSeed};

    use super::*;
    use crate::system::spool::Spool;

    fn value() -> impl Strategy<Value = Value<'static>> {
        prop_oneof![
            Just(Value::Null),
            any::<i64>().prop_map(Value::Integer),
            any::<f64>().prop_map(Value::Real),
            (any::<i32>(), 0..12).prop_map(|(digits, scale)| Value::Real(f64::from(digits) / 10_f64.powi(scale))),
            any::<Vec<u8>>().prop_map(|bytes| Value::Text(bytes.into())),
            any::<Vec<u8>>().prop_map(|bytes| Value::Blob(bytes.into())),
        ]
    }

    proptest! {
        #![proptest_config(Config { cases: 100, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() })]

        #[test]
        fn rows_come_back_bit_for_bit(rows in prop::collection::btree_map(any::<i64>(), prop::option::of([value(), value()]), 0..30)) {
            let rows: Vec<(i64, Option<RowBuf>)> = rows.into_iter().map(|(id, row)| (id, row.map(RowBuf::from_iter))).collect();
            let (mut spool, mut bytes, mut decoded) = (Spool::default(), Vec::new(), Vec::new());
            rows.iter().for_each(|(id, row)| spool.push(*id, row.as_ref().map(RowBuf::row)).unwrap());
            encode(spool.cursor().unwrap(), 2, &mut bytes).unwrap();
            decode(&mut bytes.as_slice(), 2, |id, row| {
                decoded.push((id, row.map(Row::to_buf)));
                Ok(())
            }).unwrap();
            prop_assert_eq!(decoded, rows);
        }
    }
}
