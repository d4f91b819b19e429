//! Checked code. Every name has become a slot or a number, and every conversion is written out.

use crate::fore::syntax::tree::{Operator, Unary};
use crate::fore::value::array::Shape;
use crate::fore::value::{Plain, RoutineId, Ty, Value};

pub enum Place {
    Local(usize),
    /// How many routines further out, and the slot there. A nested routine has the way out in its slot 0.
    Outer(usize, usize),
    Global(usize),
    Field(Expr, usize),
    /// What the `Var` parameter in that place stands for.
    Through(Box<Place>),
    Cell(Box<Place>, Vec<Expr>),
}

pub type Pair = Box<[Expr; 2]>;

pub enum Expr {
    Integer(i32),
    Constant(Value),
    Local(usize),
    Read(Box<Place>),
    Address(Box<Place>),
    /// The way to the slots of a routine so many further out.
    Frame(usize),
    Integers(Operator, Pair),
    CompareIntegers(Operator, Pair),
    Doubles(Operator, Pair),
    /// Of strings.
    Join(Vec<Expr>),
    /// An integer's `ToString`, which `Join` writes without making it.
    Digits(Box<Expr>),
    Binary(Operator, Pair),
    Unary(Unary, Box<Expr>),
    And(Pair),
    Or(Pair),
    Choice(Box<[Expr; 3]>),
    Convert(Box<Expr>, Ty),
    Is(Box<Expr>, Ty),
    /// Of an array that is in no variable. With an index left out it gives an array.
    Index(Box<Expr>, Vec<Option<Expr>>),
    Call(RoutineId, Vec<Expr>),
    /// The first argument's class chooses the routine.
    Dispatch(RoutineId, Vec<Expr>),
    /// The first argument is an event's value.
    Fire(Vec<Expr>),
    Bind(Box<Expr>, RoutineId),
    New(Ty, RoutineId, Vec<Expr>),
    /// Each dimension has its size, or its first and last index.
    NewArray(Plain, Vec<(Expr, Option<Expr>)>),
    Filled(Box<(Plain, Shape)>, Vec<(usize, Expr)>),
}

pub type Block = Vec<Statement>;

pub struct Statement {
    pub kind: Do,
    /// In bytes of its unit.
    pub at: u32,
}

pub enum Do {
    Evaluate(Expr),
    SetInteger(usize, Expr),
    Assign(Place, Expr),
    /// `s := s + …`, which need not copy `s`.
    Append(Place, Vec<Expr>),
    Fill(Place, Vec<Option<Expr>>, Expr),
    Return(Expr),
    ReturnInteger(Expr),
    Raise(Expr),
    Dispose(Expr),
    Break,
    Continue,
    If(Vec<(Expr, Block)>, Block),
    /// The ranges are in order, each with its block's number. The last block is for all else.
    Select(Expr, Vec<(Value, Value, usize)>, Vec<Block>),
    /// The counter's slot; first, last and step.
    For(usize, Box<[Expr; 3]>, Block),
    ForEach(usize, Expr, Block),
    While(Expr, Block),
    Repeat(Block, Expr),
    Try(Block, Vec<Handler>, Block),
    Block(Block),
}

pub struct Handler {
    pub class: Ty,
    pub slot: usize,
    /// The unit that it is in.
    pub source: usize,
    pub body: Block,
}

#[derive(Default)]
pub struct Body {
    /// What the slots after the parameters start as.
    pub blanks: Vec<Value>,
    pub statements: Block,
}

impl Expr {
    pub fn of(value: Value) -> Self {
        if let Value::Integer(number) = value { Self::Integer(number) } else { Self::Constant(value) }
    }

    pub fn read(place: Place) -> Self {
        if let Place::Local(slot) = place { Self::Local(slot) } else { Self::Read(Box::new(place)) }
    }

    /// Whether its form alone tells that it gives an integer.
    pub fn is_integer(&self) -> bool {
        matches!(self, Self::Integer(_) | Self::Integers(..))
    }

    pub fn constant(&self) -> Option<Value> {
        match self {
            Self::Integer(number) => Some((*number).into()),
            Self::Constant(value) => Some(value.clone()),
            _ => None,
        }
    }

    /// Itself again, if it reads none.
    pub fn into_place(self) -> Result<Place, Self> {
        match self {
            Self::Local(slot) => Ok(Place::Local(slot)),
            Self::Read(place) => Ok(*place),
            other => Err(other),
        }
    }

    /// Whether it reads that very place, and finding the place has no effects.
    pub fn reads(&self, place: &Place) -> bool {
        match self {
            Self::Local(slot) => Place::Local(*slot).is_surely(place),
            Self::Read(own) => own.is_surely(place),
            _ => false,
        }
    }
}

impl Place {
    fn is_surely(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Local(own), Self::Local(other)) | (Self::Global(own), Self::Global(other)) => own == other,
            (Self::Outer(hops, own), Self::Outer(other_hops, other)) => (hops, own) == (other_hops, other),
            (Self::Through(own), Self::Through(other)) => own.is_surely(other),
            (Self::Field(Expr::Local(object), own), Self::Field(Expr::Local(other_object), other)) => {
                (object, own) == (other_object, other)
            }
            _ => false,
        }
    }
}
