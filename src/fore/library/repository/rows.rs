//! Rows held in memory, and a place among them.

use std::cell::RefCell;
use std::rc::Rc;

use anyhow::Result;

use super::cells;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::memory::{self, Charge};
use crate::model::row::RowBuf;
use crate::model::settings::Query;
use crate::model::value::{Type, Value as Cell};
use crate::store::Object;

pub type Parameters = Vec<(String, Cell<'static>)>;

#[derive(Clone, Default)]
pub enum Origin {
    #[default]
    Fixed,
    /// Each row starts with its id.
    Table(i64),
    Query(Box<Query>, Parameters),
}

/// They are read when the set is opened, and do not follow what others write.
#[derive(Default)]
pub struct Rows {
    pub columns: Vec<(String, Type)>,
    pub rows: Vec<RowBuf>,
    bytes: usize,
    charge: Charge,
    pub at: usize,
    pub is_before_first: bool,
    pub origin: Origin,
    /// Between `Append` or `Edit`, and `Post`.
    pub pending: Option<Pending>,
}

pub struct Pending {
    pub is_new: bool,
    pub values: Vec<Option<Value>>,
}

#[derive(Clone)]
pub struct Shared(pub Rc<RefCell<Rows>>);

impl Rows {
    pub fn of(object: &Object) -> Self {
        Self {
            columns: object.structure.attributes.iter().map(|attribute| (attribute.id.clone(), attribute.ty)).collect(),
            ..Self::default()
        }
    }

    pub fn push(&mut self, row: RowBuf) -> Result<()> {
        self.bytes += row.row().bytes().len() + 2 * size_of::<RowBuf>();
        self.charge.set(self.bytes);
        self.rows.push(row);
        memory::require(0)
            .map_err(|_| anyhow::anyhow!("the rows do not fit the limit of a script's memory; choose fewer with WHERE"))
    }

    pub fn is_at_end(&self) -> bool {
        self.at >= self.rows.len()
    }

    pub fn next(&mut self) {
        (self.at, self.is_before_first, self.pending) = ((self.at + 1).min(self.rows.len()), false, None);
    }

    pub fn go_to(&mut self, at: usize) {
        (self.at, self.is_before_first, self.pending) = (at, false, None);
    }

    pub fn row(&self) -> Outcome<&RowBuf> {
        self.rows
            .get(self.at)
            .ok_or_else(|| Class::Plain.fault("there is no row here: the rows are at their end, or closed"))
    }

    pub fn value(&self, column: usize) -> Outcome<Value> {
        match self
            .pending
            .as_ref()
            .and_then(|pending| pending.values[column].clone().or(pending.is_new.then_some(Value::Null)))
        {
            Some(given) => Ok(given),
            None => Ok(cells::value(&self.row()?.row().cell(column), self.columns[column].1)),
        }
    }

    pub fn with_origin(self, origin: Origin) -> Self {
        Self { origin, ..self }
    }

    pub fn with_columns(columns: Vec<(String, Type)>) -> Self {
        Self { columns, ..Self::default() }
    }

    pub fn shared(self) -> Shared {
        Shared(Rc::new(RefCell::new(self)))
    }
}
