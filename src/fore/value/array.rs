//! Arrays of any rank, with the last index running fastest.

use std::rc::Rc;

use smallvec::{SmallVec, smallvec};

use super::fault::{Class, Outcome};
use super::memory::{self, Charge};
use super::{Cells, Plain, Value};

#[derive(Clone, Copy, PartialEq)]
pub struct Dimension {
    pub first: i32,
    pub length: usize,
}

impl Dimension {
    pub fn last(self) -> i32 {
        (i64::from(self.first) + self.length as i64 - 1) as i32
    }

    #[inline]
    pub fn place(self, index: i32) -> Outcome<usize> {
        match index.wrapping_sub(self.first) as u32 as usize {
            at if at < self.length => Ok(at),
            _ => Err(self.outside(index)),
        }
    }

    #[cold]
    fn outside(self, index: i32) -> Box<super::fault::Fault> {
        Class::Index.fault(format!("the index {index} is outside {}..{}", self.first, self.last()))
    }
}

pub type Shape = SmallVec<[Dimension; 1]>;

#[derive(Clone)]
pub struct Array {
    pub element: Plain,
    pub shape: Shape,
    store: Store,
}

/// Numbers are packed, which makes large arrays several times smaller and faster.
#[derive(Clone)]
enum Store {
    Integers(Vec<i32>, #[expect(dead_code, reason = "it is held, and never read")] Charge),
    Doubles(Vec<f64>, #[expect(dead_code, reason = "it is held, and never read")] Charge),
    Others(Cells),
}

fn cell_bytes(element: Plain) -> usize {
    match element {
        Plain::Integer => size_of::<i32>(),
        Plain::Double => size_of::<f64>(),
        _ => size_of::<Value>(),
    }
}

impl Array {
    pub fn new(element: Plain, shape: Shape) -> Outcome<Self> {
        let count = shape.iter().fold(1, |count: usize, dimension| count.saturating_mul(dimension.length));
        let bytes = count.saturating_mul(cell_bytes(element));
        memory::require_cells(count, bytes)?;
        let store = match element {
            Plain::Integer => Store::Integers(vec![0; count], Charge::of(bytes)),
            Plain::Double => Store::Doubles(vec![0.0; count], Charge::of(bytes)),
            _ => Store::Others(std::iter::repeat_n(element.blank(), count).collect()),
        };
        Ok(Self { element, shape, store })
    }

    /// Of one dimension, from 0.
    pub fn of(element: Plain, values: impl ExactSizeIterator<Item = Value>) -> Outcome<Self> {
        let mut array = Self::new(element, smallvec![Dimension { first: 0, length: values.len() }])?;
        values.enumerate().try_for_each(|(at, value)| array.set(at, value)).map(|()| array)
    }

    pub fn len(&self) -> usize {
        self.shape.iter().fold(1, |count, dimension| count.wrapping_mul(dimension.length))
    }

    #[inline]
    pub fn get(&self, at: usize) -> Value {
        match &self.store {
            Store::Integers(cells, _) => cells[at].into(),
            Store::Doubles(cells, _) => cells[at].into(),
            Store::Others(cells) => cells[at].clone(),
        }
    }

    #[inline]
    pub fn set(&mut self, at: usize, value: Value) -> Outcome<()> {
        match (&mut self.store, value) {
            (Store::Integers(cells, _), Value::Integer(number)) => cells[at] = number,
            (Store::Integers(cells, _), value) => cells[at] = value.into_integer()?,
            (Store::Doubles(cells, _), value) => cells[at] = value.into_double()?,
            (Store::Others(cells), value) => cells[at] = value.to(self.element)?,
        }
        Ok(())
    }

    /// The cells, where it has one dimension of integers.
    #[inline(always)]
    pub fn integers(&self) -> Option<(Dimension, &[i32])> {
        if let (Store::Integers(cells, _), [only]) = (&self.store, &self.shape[..]) {
            Some((*only, cells))
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn integers_mut(&mut self) -> Option<(Dimension, &mut [i32])> {
        if let (Store::Integers(cells, _), [only]) = (&mut self.store, &self.shape[..]) {
            Some((*only, cells))
        } else {
            None
        }
    }

    pub fn values(&self) -> impl ExactSizeIterator<Item = Value> + '_ {
        (0..self.len()).map(|at| self.get(at))
    }

    fn require_rank(&self, given: usize) -> Outcome<()> {
        match self.shape.len() {
            rank if rank == given => Ok(()),
            rank => {
                Class::Index.raise(format!("the array has the rank {rank}, and the number of its indexes is {given}"))
            }
        }
    }

    #[inline]
    pub fn place(&self, indexes: &[i32]) -> Outcome<usize> {
        self.require_rank(indexes.len())?;
        let mut parts = self.shape.iter().zip(indexes);
        parts.try_fold(0, |at: usize, (dimension, &index)| {
            Ok(at.wrapping_mul(dimension.length) + dimension.place(index)?)
        })
    }

    /// The places that the given indexes choose, and the shape of the dimensions that they leave open.
    pub fn slice(&self, indexes: &[Option<i32>]) -> Outcome<(Vec<usize>, Shape)> {
        self.require_rank(indexes.len())?;
        let (mut places, mut shape) = (Vec::from_iter((self.len() > 0).then_some(0)), Shape::new());
        for (&dimension, index) in self.shape.iter().zip(indexes) {
            let chosen = index.map_or(Ok(0..dimension.length), |index| dimension.place(index).map(|at| at..at + 1))?;
            places =
                places.iter().flat_map(|outer| chosen.clone().map(move |at| outer * dimension.length + at)).collect();
            shape.extend(index.is_none().then_some(dimension));
        }
        Ok((places, shape))
    }

    pub fn converted(self: Rc<Self>, element: Plain) -> Outcome<Rc<Self>> {
        if self.element == element {
            return Ok(self);
        }
        Ok(Rc::new(Self { shape: self.shape.clone(), ..Self::of(element, self.values())? }))
    }

    /// For changing it.
    #[inline]
    pub fn own(array: &mut Rc<Self>) -> Outcome<&mut Self> {
        if Rc::strong_count(array) > 1 {
            memory::require(array.len() * cell_bytes(array.element))?;
        }
        Ok(Rc::make_mut(array))
    }
}
