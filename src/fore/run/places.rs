//! Reads and writes variables, fields and cells.

use std::rc::Rc;

use smallvec::SmallVec;

use super::Machine;
use crate::fore::program::code::{Expr, Place};
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, null_used};
use crate::fore::value::{Instance, Reference, Value};

type Change<'c> = Box<dyn FnOnce(&mut Value) -> Outcome<()> + 'c>;

pub fn as_array(value: &Value) -> Outcome<&Rc<Array>> {
    match value {
        Value::Array(array) => Ok(array),
        Value::Null | Value::Empty => Class::AccessViolation.raise("the array is Null; New gives it a size"),
        other => Class::Arithmetic.raise(format!("{} is not an array", other.describe())),
    }
}

pub fn as_array_mut(value: &mut Value) -> Outcome<&mut Array> {
    as_array(value)?;
    if let Value::Array(array) = value { Array::own(array) } else { Err(null_used()) }
}

/// The array may have been replaced since the cell was found.
fn still_there(array: &Array, at: usize) -> Outcome<usize> {
    if at < array.len() {
        Ok(at)
    } else {
        Class::Index.raise("the array has become smaller, and no longer has this cell")
    }
}

impl Machine<'_, '_> {
    pub(super) fn frame(&self, hops: usize) -> usize {
        (0..hops)
            .fold(self.base, |base, _| if let Value::Integer(outer) = self.stack[base] { outer as usize } else { base })
    }

    #[inline]
    fn instance(&mut self, object: &Expr) -> Outcome<Rc<Instance>> {
        if let Value::Object(instance) = self.value(object)? { Ok(instance) } else { Err(null_used()) }
    }

    fn indexes(&mut self, indexes: &[Expr]) -> Outcome<SmallVec<[i32; 4]>> {
        indexes.iter().map(|index| self.integer(index)).collect()
    }

    pub(super) fn address(&mut self, place: &Place) -> Outcome<Reference> {
        Ok(match place {
            Place::Local(slot) => Reference::Slot(self.base + slot),
            Place::Outer(hops, slot) => Reference::Slot(self.frame(*hops) + slot),
            Place::Global(at) => Reference::Global(*at),
            Place::Field(object, at) => Reference::Field(self.instance(object)?, *at),
            Place::Through(parameter) => match self.read(parameter)? {
                Value::Reference(reference) => Reference::clone(&reference),
                _ => return Err(null_used()),
            },
            Place::Cell(array, indexes) => {
                let (array, indexes) = (self.address(array)?, self.indexes(indexes)?);
                let at = as_array(&self.get(&array)?)?.place(&indexes)?;
                Reference::Cell(Rc::new(array), at)
            }
        })
    }

    #[inline]
    pub(super) fn get(&self, reference: &Reference) -> Outcome<Value> {
        Ok(match reference {
            Reference::Slot(at) => self.stack[*at].clone(),
            Reference::Global(at) => self.program.globals[*at].clone(),
            Reference::Field(instance, at) => instance.fields.borrow()[*at].clone(),
            Reference::Cell(array, at) => self
                .get(array)
                .and_then(|array| as_array(&array).and_then(|array| Ok(array.get(still_there(array, *at)?))))?,
        })
    }

    /// `change` must run none of the program's code.
    #[inline]
    pub(super) fn change(
        &mut self,
        reference: &Reference,
        change: impl FnOnce(&mut Value) -> Outcome<()>,
    ) -> Outcome<()> {
        match reference {
            Reference::Slot(at) => change(&mut self.stack[*at]),
            Reference::Global(at) => change(&mut self.program.globals[*at]),
            Reference::Field(instance, at) => change(&mut instance.fields.borrow_mut()[*at]),
            Reference::Cell(array, at) => self.change_cell(array, *at, Box::new(change)),
        }
    }

    #[inline]
    pub(super) fn set(&mut self, reference: &Reference, value: Value) -> Outcome<()> {
        self.change(reference, |variable| {
            *variable = value;
            Ok(())
        })
    }

    fn change_cell(&mut self, array: &Reference, at: usize, change: Change) -> Outcome<()> {
        self.change(array, |array| {
            let array = as_array_mut(array)?;
            let mut cell = array.get(still_there(array, at)?);
            // For the moment the cell has one holder, so what it holds is changed in place.
            array.set(at, Value::Null)?;
            let changed = change(&mut cell);
            array.set(at, cell).and(changed)
        })
    }

    #[inline]
    pub(super) fn read(&mut self, place: &Place) -> Outcome<Value> {
        match place {
            Place::Local(slot) => Ok(self.stack[self.base + slot].clone()),
            Place::Cell(array, indexes) => {
                let (array, indexes) = (self.read(array)?, self.indexes(indexes)?);
                as_array(&array).and_then(|array| Ok(array.get(array.place(&indexes)?)))
            }
            _ => self.address(place).and_then(|reference| self.get(&reference)),
        }
    }

    /// The variable itself, where finding it runs nothing.
    #[inline(always)]
    pub(super) fn plain_variable(&mut self, place: &Place) -> Option<&mut Value> {
        match place {
            Place::Local(slot) => Some(&mut self.stack[self.base + slot]),
            Place::Global(at) => Some(&mut self.program.globals[*at]),
            _ => None,
        }
    }

    #[inline]
    pub(super) fn assign(&mut self, place: &Place, value: &Expr) -> Outcome<()> {
        let Place::Cell(array, indexes) = place else {
            let (reference, value) = (self.address(place)?, self.value(value)?);
            return self.set(&reference, value);
        };
        if let ([index], Place::Local(_) | Place::Global(_)) = (&indexes[..], &**array) {
            let (index, value) = (self.integer(index)?, self.value(value)?);
            let Some(variable) = self.plain_variable(array) else { return Ok(()) };
            if let (Value::Array(array), Value::Integer(number)) = (&mut *variable, &value)
                && let Some((dimension, cells)) = Rc::get_mut(array).and_then(Array::integers_mut)
            {
                return dimension.place(index).map(|at| cells[at] = *number);
            }
            return as_array_mut(variable).and_then(|array| array.set(array.place(&[index])?, value));
        }
        let (reference, indexes, value) = (self.address(array)?, self.indexes(indexes)?, self.value(value)?);
        self.change(&reference, |array| as_array_mut(array).and_then(|array| array.set(array.place(&indexes)?, value)))
    }

    pub(super) fn append(&mut self, place: &Place, parts: &[Expr]) -> Outcome<()> {
        if let ([Expr::Constant(Value::String(more))], Some(Value::String(text))) = (parts, self.plain_variable(place))
        {
            return text.append(more);
        }
        let reference = self.address(place)?;
        let before = self.get(&reference)?.into_text()?;
        let more = if let [only] = parts { self.value(only)?.into_text()? } else { self.join(parts)? };
        self.change(&reference, |variable| {
            // Working the parts out may have changed the variable.
            if !matches!(variable, Value::String(now) if now.is_same_as(&before)) {
                *variable = before.clone().into();
            }
            drop(before);
            if let Value::String(text) = variable { text.append(&more) } else { Ok(()) }
        })
    }

    pub(super) fn open_indexes(&mut self, indexes: &[Option<Expr>]) -> Outcome<Vec<Option<i32>>> {
        indexes.iter().map(|index| index.as_ref().map(|index| self.integer(index)).transpose()).collect()
    }

    pub(super) fn fill(&mut self, place: &Place, indexes: &[Option<Expr>], value: &Expr) -> Outcome<()> {
        let (reference, indexes, source) = (self.address(place)?, self.open_indexes(indexes)?, self.value(value)?);
        self.change(&reference, |array| {
            let (array, source) = (as_array_mut(array)?, as_array(&source)?);
            let (places, _) = array.slice(&indexes)?;
            if places.len() != source.len() {
                return Class::Index.raise(format!(
                    "the slice has {} cells, and the array for it has {}",
                    places.len(),
                    source.len()
                ));
            }
            places.into_iter().zip(source.values()).try_for_each(|(at, value)| array.set(at, value))
        })
    }
}
