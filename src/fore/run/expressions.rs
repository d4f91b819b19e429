//! Works expressions out. Integers, conditions and reals have ways of their own that make no `Value`.

use crate::fore::syntax::tree::Operator;
use std::rc::Rc;

use super::Machine;
use super::places::as_array;
use crate::fore::program::Kind;
use crate::fore::program::code::{Expr, Place};
use crate::fore::value::array::{Array, Dimension, Shape};
use crate::fore::value::fault::{Class, Outcome, null_used};
use crate::fore::value::text::Text;
use crate::fore::value::{Plain, Ty, Value, operators};

impl Machine<'_, '_> {
    #[inline(always)]
    pub(super) fn integer(&mut self, expression: &Expr) -> Outcome<i32> {
        match expression {
            Expr::Integer(number) => Ok(*number),
            Expr::Local(slot) if let Value::Integer(number) = self.stack[self.base + slot] => Ok(number),
            Expr::Integers(operator, sides) => self.integers(*operator, sides),
            Expr::Call(id, arguments) => self.call_for_integer(*id, arguments),
            _ => self.computed_integer(expression),
        }
    }

    fn integers(&mut self, operator: Operator, sides: &[Expr; 2]) -> Outcome<i32> {
        operators::integers(operator, self.integer(&sides[0])?, self.integer(&sides[1])?)
    }

    fn computed_integer(&mut self, expression: &Expr) -> Outcome<i32> {
        let value = match expression {
            Expr::Read(place)
                if let Place::Cell(array, indexes) = &**place
                    && let ([index], Place::Local(_) | Place::Global(_)) = (&indexes[..], &**array) =>
            {
                let index = self.integer(index)?;
                let array = as_array(self.plain_variable(array).ok_or_else(null_used)?)?;
                match array.integers() {
                    Some((dimension, cells)) => return dimension.place(index).map(|at| cells[at]),
                    None => array.get(array.place(&[index])?),
                }
            }
            _ => self.value(expression)?,
        };
        if let Value::Integer(number) = value {
            // It owns nothing, and this spares the call that would find so.
            std::mem::forget(value);
            return Ok(number);
        }
        value.into_integer()
    }

    #[inline(always)]
    pub(super) fn condition(&mut self, expression: &Expr) -> Outcome<bool> {
        match expression {
            Expr::CompareIntegers(operator, sides) => {
                Ok(operators::holds(*operator, self.integer(&sides[0])?.cmp(&self.integer(&sides[1])?)))
            }
            _ => self.computed_condition(expression),
        }
    }

    fn computed_condition(&mut self, expression: &Expr) -> Outcome<bool> {
        Ok(match expression {
            Expr::And(sides) => self.condition(&sides[0])? && self.condition(&sides[1])?,
            Expr::Or(sides) => self.condition(&sides[0])? || self.condition(&sides[1])?,
            _ => matches!(self.value(expression)?, Value::Boolean(true)),
        })
    }

    fn double(&mut self, expression: &Expr) -> Outcome<f64> {
        match expression {
            Expr::Constant(Value::Double(number)) => Ok(*number),
            Expr::Local(slot) if let Value::Double(number) = self.stack[self.base + slot] => Ok(number),
            Expr::Doubles(operator, sides) => {
                Ok(operators::doubles(*operator, self.double(&sides[0])?, self.double(&sides[1])?))
            }
            _ => self.value(expression)?.into_double(),
        }
    }

    #[inline(always)]
    pub(super) fn value(&mut self, expression: &Expr) -> Outcome<Value> {
        match expression {
            Expr::Integer(number) => Ok(Value::Integer(*number)),
            Expr::Local(slot) => Ok(match &self.stack[self.base + slot] {
                Value::Integer(number) => Value::Integer(*number),
                other => other.clone(),
            }),
            Expr::Integers(operator, sides) => self.integers(*operator, sides).map(Value::Integer),
            _ => self.computed(expression),
        }
    }

    fn computed(&mut self, expression: &Expr) -> Outcome<Value> {
        Ok(match expression {
            Expr::Integer(_) | Expr::Local(_) | Expr::Integers(..) => self.value(expression)?,
            Expr::Constant(value) => value.clone(),
            Expr::Read(place) => self.read(place)?,
            Expr::Address(place) => Value::Reference(Rc::new(self.address(place)?)),
            Expr::Frame(hops) => self.frame(*hops).into(),
            Expr::CompareIntegers(..) | Expr::And(_) | Expr::Or(_) => self.condition(expression)?.into(),
            Expr::Doubles(..) => self.double(expression)?.into(),
            Expr::Join(parts) => self.join(parts)?.into(),
            Expr::Digits(_) => self.join(std::slice::from_ref(expression))?.into(),
            Expr::Binary(operator, sides) => {
                operators::binary(*operator, self.value(&sides[0])?, self.value(&sides[1])?)?
            }
            Expr::Unary(operator, operand) => operators::unary(*operator, self.value(operand)?)?,
            Expr::Choice(parts) => {
                self.condition(&parts[0]).and_then(|holds| self.value(&parts[2 - usize::from(holds)]))?
            }
            Expr::Convert(value, ty) => self.value(value).and_then(|value| self.conform(value, *ty))?,
            Expr::Is(value, ty) => {
                self.value(value).map(|value| !value.is_null() && self.conform(value, *ty).is_ok())?.into()
            }
            Expr::Index(array, indexes) => self.index(array, indexes)?,
            Expr::Call(id, arguments) => self.call(*id, arguments)?,
            Expr::Dispatch(id, arguments) => self.dispatch(*id, arguments)?,
            Expr::Fire(arguments) => self.fire(arguments)?,
            Expr::Bind(object, id) => Value::Method(Rc::new((self.value(object)?, *id))),
            Expr::New(class, constructor, arguments) => self.construct(*class, *constructor, arguments)?,
            Expr::NewArray(element, bounds) => self.new_array(*element, bounds)?,
            Expr::Filled(form, cells) => self.filled(form.0, &form.1, cells)?,
        })
    }

    pub(super) fn join(&mut self, parts: &[Expr]) -> Outcome<Text> {
        let mut text = Text::default();
        for part in parts {
            match part {
                Expr::Constant(Value::String(constant)) => text.append(constant)?,
                Expr::Digits(number) => text.append_digits(self.integer(number)?)?,
                _ => text.append(&self.value(part)?.into_text()?)?,
            }
        }
        Ok(text)
    }

    #[inline(never)]
    fn index(&mut self, array: &Expr, indexes: &[Option<Expr>]) -> Outcome<Value> {
        let (array, indexes) = (self.value(array)?, self.open_indexes(indexes)?);
        let array = as_array(&array)?;
        if let Some(indexes) = indexes.iter().copied().collect::<Option<Vec<_>>>() {
            return Ok(array.get(array.place(&indexes)?));
        }
        let (places, shape) = array.slice(&indexes)?;
        let mut slice = Array::of(array.element, places.into_iter().map(|at| array.get(at)))?;
        slice.shape = shape;
        Ok(slice.into())
    }

    #[inline(never)]
    fn new_array(&mut self, element: Plain, bounds: &[(Expr, Option<Expr>)]) -> Outcome<Value> {
        let dimension = |(size, last): &(Expr, Option<Expr>)| {
            let (first, end) = match (self.integer(size)?, last) {
                (first, Some(last)) => (first, i64::from(self.integer(last)?) + 1),
                (size, None) => (0, size.into()),
            };
            let length = usize::try_from(end - i64::from(first))
                .map_err(|_| Class::OutOfRange.fault("an array cannot have a size below 0"))?;
            Ok(Dimension { first, length })
        };
        Ok(Array::new(element, bounds.iter().map(dimension).collect::<Outcome<_>>()?)?.into())
    }

    #[inline(never)]
    fn filled(&mut self, element: Plain, shape: &Shape, cells: &[(usize, Expr)]) -> Outcome<Value> {
        let mut array = Array::new(element, shape.clone())?;
        cells.iter().try_for_each(|(at, value)| array.set(*at, self.value(value)?)).map(|()| array.into())
    }

    /// The value as one of that type.
    pub(super) fn conform(&self, value: Value, ty: Ty) -> Outcome<Value> {
        if let Some(plain) = ty.plain() {
            return value.to(plain);
        }
        let is_one = match (self.program[ty].kind, &value) {
            (Kind::Enum, _) => return value.to(Plain::Integer),
            (_, Value::Null | Value::Empty) => return Ok(Value::Null),
            (Kind::Array(Some(element)), Value::Array(array)) => {
                return Rc::clone(array).converted(self.program.stored_as(element)).map(Value::Array);
            }
            (Kind::Delegate(signature), Value::Method(method)) => {
                let [wanted, given] = [signature, method.1]
                    .map(|id| self.program[id].parameters.iter().map(|parameter| (parameter.ty, parameter.passing)));
                wanted.eq(given)
            }
            (_, Value::Object(instance)) => self.program.is_within(instance.class, ty),
            _ => {
                ty == Ty::OBJECT || self.program.types_of(&value).into_iter().any(|own| self.program.is_within(own, ty))
            }
        };
        let described = || {
            if let Value::Object(instance) = &value {
                format!("an object of the class {}", self.program[instance.class].name)
            } else {
                value.describe()
            }
        };
        if is_one {
            Ok(value)
        } else {
            Class::Arithmetic.raise(format!("{} is not {}", described(), self.program[ty].name))
        }
    }
}
