//! Which types go into which, by themselves and by `As`.

use super::{Checked, Checker, Found, Typed};
use crate::fore::program::code::Expr;
use crate::fore::program::{Kind, Receiver};
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree;
use crate::fore::value::{Plain, Ty, Value};

#[derive(Clone, Copy, PartialEq)]
enum Fit {
    AsItIs = 1,
    Converted = 2,
}

impl Checker<'_, '_> {
    /// The plain type that it computes as.
    pub(super) fn plain(&self, ty: Ty) -> Option<Plain> {
        ty.plain().or((self.program[ty].kind == Kind::Enum).then_some(Plain::Integer))
    }

    fn fit(&self, from: Ty, to: Ty) -> Option<Fit> {
        use Plain::{Char, Currency, Decimal, Double, Int64, Integer};
        let is_converted = match (self.plain(from), to.plain()) {
            _ if self.program.is_within(from, to) || [Ty::VARIANT, Ty::UNKNOWN].contains(&to) => {
                return Some(Fit::AsItIs);
            }
            _ if from == Ty::NULL => return self.plain(to).is_none().then_some(Fit::AsItIs),
            (Some(Integer), Some(Integer)) => return Some(Fit::AsItIs),
            (Some(Plain::Variant), _) | (Some(Char), Some(Plain::String)) | (Some(Double), Some(Currency)) => true,
            (Some(Integer | Int64), Some(Int64 | Double | Currency | Decimal))
            | (Some(Currency), Some(Double | Decimal)) => true,
            _ => match (self.program[from].kind, self.program[to].kind) {
                (Kind::Array(from), Kind::Array(to)) => {
                    [from, to].iter().any(|element| element.is_none_or(|element| element == Ty::VARIANT))
                }
                _ => false,
            },
        };
        is_converted.then_some(Fit::Converted)
    }

    /// How far an argument is from a parameter, for choosing among routines of one name.
    pub(super) fn cost(&self, from: Ty, to: Ty) -> Option<usize> {
        self.fit(from, to).map(|fit| if from == to { 0 } else { fit as usize + 2 * usize::from(to == Ty::VARIANT) })
    }

    pub(super) fn converted(&self, value: Typed, to: Ty) -> Expr {
        match (value.code.constant(), self.plain(to)) {
            (_, Some(plain)) if self.plain(value.ty) == Some(plain) => value.code,
            (Some(constant), Some(plain)) if let Ok(folded) = constant.clone().to(plain) => Expr::of(folded),
            _ => Expr::Convert(Box::new(value.code), to),
        }
    }

    pub(super) fn coerce(&mut self, value: Typed, to: Ty, span: Span) -> Checked<Expr> {
        let [from_name, to_name] = [value.ty, to].map(|ty| self.name_of(ty));
        let hint = match (self.fit(value.ty, to), self.plain(value.ty), self.plain(to)) {
            (Some(Fit::AsItIs), ..) => return Ok(value.code),
            (Some(Fit::Converted), ..) => return Ok(self.converted(value, to)),
            (_, Some(Plain::Double), Some(Plain::Integer)) => Some(
                "Double.RoundInt, FloorInt and CeilingInt give an Integer, and Div divides whole numbers".to_owned(),
            ),
            (_, Some(_), Some(Plain::String)) => Some(".ToString makes a String of it".to_owned()),
            (_, Some(Plain::String), Some(plain)) if plain != Plain::Char && to.plain().is_some() => {
                Some(format!("{to_name}.Parse reads one from a String"))
            }
            _ => self.may_cast(value.ty, to).then(|| format!("cast it: … As {to_name}")),
        };
        let problem = span.error(1033, format!("{to_name} is needed here, and this is {from_name}"));
        self.refuse(hint.into_iter().fold(problem, |problem, hint| problem.hint(hint)))
    }

    pub(super) fn may_cast(&self, from: Ty, to: Ty) -> bool {
        let is_countable = |ty: Ty| {
            self.plain(ty).is_some_and(|plain| {
                plain.is_number() || matches!(plain, Plain::Char | Plain::Boolean | Plain::DateTime)
            })
        };
        match (self.program[from].kind, self.program[to].kind) {
            _ if self.fit(from, to).is_some() || self.program.is_within(to, from) => true,
            (Kind::Interface, Kind::Interface | Kind::Class)
            | (Kind::Class, Kind::Interface)
            | (Kind::Array(_), Kind::Array(_)) => true,
            _ => is_countable(from) && is_countable(to),
        }
    }

    pub(super) fn cast(&mut self, value: Typed, to: Ty, span: Span) -> Checked<Typed> {
        match self.fit(value.ty, to) {
            _ if to == Ty::UNKNOWN => Err(Reported),
            Some(Fit::AsItIs) => Ok(Typed::new(value.code, to)),
            _ if self.may_cast(value.ty, to) => Ok(Typed::new(self.converted(value, to), to)),
            _ => self.refuse(span.error(1008, format!("{} can never be {}", self.name_of(value.ty), self.name_of(to)))),
        }
    }

    /// Where a delegate is wanted, a method is taken and not called.
    pub(super) fn expression_for(&mut self, expression: &tree::Expr, wanted: Ty) -> Checked<Typed> {
        let span = expression.span;
        match (self.find(expression)?, self.program[wanted].kind) {
            (Found::Routines(all, target), Kind::Delegate(signature)) if self.program[all[0]].result != wanted => {
                let fitting =
                    all.iter().find(|&&id| self.take_the_same(id, signature) && self.program[id].result == Ty::NOTHING);
                let Some(&id) = fitting else {
                    return self.refuse(span.error(
                        1141,
                        format!(
                            "{} is not a Sub with the parameters of {}",
                            self.program[all[0]].name,
                            self.name_of(wanted)
                        ),
                    ));
                };
                if !self.program[id].name.contains('.') || matches!(self.program[id].receiver, Receiver::Frame(_)) {
                    return self
                        .refuse(span.error(1120, "an event takes a method of a class, and this routine is in none"));
                }
                Ok(Typed::new(
                    Expr::Bind(Box::new(target.receiver.map_or(Expr::of(Value::Null), |receiver| receiver.code)), id),
                    wanted,
                ))
            }
            (found, _) => self.value_of(found, span),
        }
    }

    pub(super) fn expression_as(&mut self, expression: &tree::Expr, wanted: Ty) -> Checked<Expr> {
        self.expression_for(expression, wanted).and_then(|value| self.coerce(value, wanted, expression.span))
    }

    fn required(&mut self, expression: &tree::Expr, wanted: Ty, number: u16) -> Checked<Expr> {
        match self.expression(expression)? {
            value if self.fit(value.ty, wanted).is_some() => Ok(self.converted(value, wanted)),
            value => self.refuse(expression.span.error(
                number,
                format!("{} is needed here, and this is {}", self.name_of(wanted), self.name_of(value.ty)),
            )),
        }
    }

    pub(super) fn condition(&mut self, expression: &tree::Expr) -> Checked<Expr> {
        self.required(expression, Ty::BOOLEAN, 1060)
    }

    pub(super) fn integer(&mut self, expression: &tree::Expr) -> Checked<Expr> {
        self.required(expression, Ty::INTEGER, 1061)
    }

    pub(super) fn require_constant(&mut self, code: &Expr, span: Span) -> Checked<Value> {
        code.constant().ok_or_else(|| {
            self.report(
                span.error(1035, "a constant is needed here").hint("it is made of literals and other constants"),
            )
        })
    }

    pub(super) fn constant_of(&mut self, expression: &tree::Expr) -> Checked<(Value, Ty)> {
        let value = self.expression(expression)?;
        Ok((self.require_constant(&value.code, expression.span)?, value.ty))
    }

    pub(super) fn integer_constant(&mut self, expression: &tree::Expr) -> Checked<i32> {
        let code = self.integer(expression)?;
        self.require_constant(&code, expression.span)?.into_integer().map_err(|_| Reported)
    }
}
