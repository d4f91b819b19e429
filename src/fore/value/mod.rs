//! What a running program holds, and what can be done to it without knowing the program.

pub mod array;
pub mod convert;
pub mod fault;
pub mod memory;
pub mod operators;
pub mod print;
pub mod text;
pub mod time;

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rust_decimal::Decimal;

use self::array::Array;
use self::memory::Charge;
use self::text::Text;
use self::time::Moment;
use crate::model::named_enum;

named_enum! {
    /// The types whose values are no objects. Numbers are in order of width.
    #[derive(PartialOrd, Ord)]
    Plain {
        Variant = "Variant",
        Boolean = "Boolean",
        Integer = "Integer",
        Int64 = "Int64",
        Double = "Double",
        Currency = "Currency",
        Decimal = "Decimal",
        Char = "Char",
        String = "String",
        DateTime = "DateTime",
        TimeSpan = "TimeSpan",
        Guid = "Guid",
    }
}

impl Plain {
    pub fn is_number(self) -> bool {
        (Self::Integer..=Self::Decimal).contains(&self)
    }

    pub fn is_text(self) -> bool {
        matches!(self, Self::Char | Self::String)
    }

    /// What a variable of it starts as.
    pub fn blank(self) -> Value {
        match self {
            Self::Variant => Value::Null,
            Self::Boolean => false.into(),
            Self::Integer => 0.into(),
            Self::Int64 => Value::Int64(0),
            Self::Double => 0.0.into(),
            Self::Currency => Value::Currency(0),
            Self::Decimal => Decimal::ZERO.into(),
            Self::Char => Value::Char(0),
            Self::String => "".into(),
            Self::DateTime => Moment::default().into(),
            Self::TimeSpan => Value::TimeSpan(0),
            Self::Guid => Value::Guid(Rc::new(0)),
        }
    }
}

/// A type's place in its program.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Ty(pub u32);

/// A routine's.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct RoutineId(pub u32);

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Null,
    Empty,
    Boolean(bool),
    Integer(i32),
    Int64(i64),
    Double(f64),
    /// In ten-thousandths.
    Currency(i64),
    Char(u16),
    DateTime(Moment),
    /// In milliseconds.
    TimeSpan(i64),
    Decimal(Rc<Decimal>),
    Guid(Rc<u128>),
    String(Text),
    /// It is copied when one of its holders changes it.
    Array(Rc<Array>),
    Object(Rc<Instance>),
    Native(Rc<Native>),
    /// What an event holds: a method with its object.
    Method(Rc<(Value, RoutineId)>),
    /// What a `Var` parameter holds.
    Reference(Rc<Reference>),
}

pub struct Instance {
    pub class: Ty,
    pub fields: RefCell<Cells>,
}

/// An object of the library's.
pub struct Native {
    /// The names of the types that it answers to. The first is what it is called.
    pub types: &'static [&'static str],
    pub state: RefCell<Box<dyn Any>>,
    _charge: Charge,
}

#[derive(Clone)]
pub enum Reference {
    Slot(usize),
    Global(usize),
    Field(Rc<Instance>, usize),
    /// A cell of the array that is there.
    Cell(Rc<Reference>, usize),
}

impl Value {
    pub fn native(types: &'static [&'static str], state: impl Any) -> Self {
        let _charge = Charge::of(size_of::<Native>() + size_of_val(&state));
        Self::Native(Rc::new(Native { types, state: RefCell::new(Box::new(state)), _charge }))
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Self::Null)
    }

    pub fn is_nothing(&self) -> bool {
        matches!(self, Self::Null | Self::Empty)
    }

    #[inline]
    pub fn plain(&self) -> Option<Plain> {
        Some(match self {
            Self::Boolean(_) => Plain::Boolean,
            Self::Integer(_) => Plain::Integer,
            Self::Int64(_) => Plain::Int64,
            Self::Double(_) => Plain::Double,
            Self::Currency(_) => Plain::Currency,
            Self::Decimal(_) => Plain::Decimal,
            Self::Char(_) => Plain::Char,
            Self::String(_) => Plain::String,
            Self::DateTime(_) => Plain::DateTime,
            Self::TimeSpan(_) => Plain::TimeSpan,
            Self::Guid(_) => Plain::Guid,
            _ => return None,
        })
    }

    /// Where an object is, which is all that tells it from another.
    pub fn address(&self) -> Option<usize> {
        Some(match self {
            Self::Array(array) => Rc::as_ptr(array).addr(),
            Self::Object(instance) => Rc::as_ptr(instance).addr(),
            Self::Native(native) => Rc::as_ptr(native).addr(),
            Self::Method(method) => Rc::as_ptr(method).addr(),
            _ => return None,
        })
    }
}

macro_rules! into_value {
    ($($from:ty => $make:expr),+ $(,)?) => {
        $(impl From<$from> for Value {
            #[inline]
            fn from(value: $from) -> Self {
                $make(value)
            }
        })+
    };
}

into_value! {
    () => |()| Value::Null,
    bool => Value::Boolean,
    i32 => Value::Integer,
    f64 => Value::Double,
    Moment => Value::DateTime,
    Text => Value::String,
    &str => |text| Value::String(Text::of(text)),
    String => |text: String| Value::String(Text::of(&text)),
    &[u16] => |units: &[u16]| Value::String(units.iter().copied().collect()),
    Decimal => |number| Value::Decimal(Rc::new(number)),
    Array => |array| Value::Array(Rc::new(array)),
    // Counts are bounded by the limit of memory.
    usize => |count| Value::Integer(i32::try_from(count).unwrap_or(i32::MAX)),
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Null, Into::into)
    }
}

/// Values that count against the limit of memory, and that are freed without recursion however deep they lead.
#[derive(Clone, Default)]
pub struct Cells {
    values: Vec<Value>,
    charge: Charge,
}

impl Cells {
    pub fn change<T>(&mut self, change: impl FnOnce(&mut Vec<Value>) -> T) -> T {
        let changed = change(&mut self.values);
        self.charge.set(self.values.capacity() * size_of::<Value>());
        changed
    }

    /// Makes room first, so that growing cannot pass the limit.
    pub fn reserve(&mut self, more: usize) -> fault::Outcome<()> {
        if self.values.capacity() - self.len() < more {
            let room = more.max(self.len() / 2).max(4);
            memory::require_cells(self.len() + more, (self.len() + room) * size_of::<Value>())?;
            self.change(|values| values.reserve_exact(room));
        }
        Ok(())
    }

    pub fn push(&mut self, value: Value) -> fault::Outcome<()> {
        self.reserve(1).map(|()| self.values.push(value))
    }
}

impl FromIterator<Value> for Cells {
    fn from_iter<T: IntoIterator<Item = Value>>(values: T) -> Self {
        let values = Vec::from_iter(values);
        Self { charge: Charge::of(values.capacity() * size_of::<Value>()), values }
    }
}

impl std::ops::Deref for Cells {
    type Target = [Value];

    #[inline]
    fn deref(&self) -> &[Value] {
        &self.values
    }
}

impl std::ops::DerefMut for Cells {
    #[inline]
    fn deref_mut(&mut self) -> &mut [Value] {
        &mut self.values
    }
}

impl Drop for Cells {
    fn drop(&mut self) {
        const DEEPEST: u32 = 32;
        thread_local! {
            static DEPTH: Cell<u32> = const { Cell::new(0) };
            static LATER: RefCell<Vec<Vec<Value>>> = const { RefCell::new(Vec::new()) };
        }
        let (depth, values) = (DEPTH.get(), std::mem::take(&mut self.values));
        if depth == DEEPEST {
            return LATER.with_borrow_mut(|later| later.push(values));
        }
        DEPTH.set(depth + 1);
        drop(values);
        while let Some(values) = (depth == 0).then(|| LATER.with_borrow_mut(Vec::pop)).flatten() {
            drop(values);
        }
        DEPTH.set(depth);
    }
}
