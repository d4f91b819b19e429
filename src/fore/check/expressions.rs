//! Literals and operators. What is constant is worked out here.

use super::{Checked, Checker, Nature, Typed};
use crate::fore::program::Kind;
use crate::fore::program::code::Expr;
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree::{self, Bound, Form, Level, Operator, Unary};
use crate::fore::value::{Plain, Ty, Value, convert, operators};

fn literal(value: Value) -> Typed {
    Typed::new(Expr::of(value.clone()), value.plain().map_or(Ty::NULL, Ty::of))
}

fn number(text: &str) -> Option<Value> {
    let (digits, suffix) = text.split_at(text.trim_end_matches(['l', 'm', 'f']).len());
    let types: &[Plain] = match suffix {
        "l" => &[Plain::Int64],
        "m" => &[Plain::Decimal],
        "" if !digits.contains(['.', 'e']) => &[Plain::Integer, Plain::Int64],
        _ => &[Plain::Double],
    };
    types.iter().find_map(|&ty| convert::parse(digits, ty))
}

impl Checker<'_, '_> {
    pub(super) fn expression(&mut self, expression: &tree::Expr) -> Checked<Typed> {
        self.find(expression).and_then(|found| self.value_of(found, expression.span))
    }

    /// For what is no designator.
    pub(super) fn computed(&mut self, expression: &tree::Expr) -> Checked<Typed> {
        let span = expression.span;
        Ok(match &*expression.kind {
            Form::Number(text) => literal(
                number(text)
                    .ok_or_else(|| self.report(span.error(1024, "this number is outside the range of its type")))?,
            ),
            Form::String(text) => literal(text.as_str().into()),
            Form::Char(unit) => literal(Value::Char(*unit)),
            Form::Boolean(flag) => literal((*flag).into()),
            Form::New(path) => self.construct(path, &[], span)?,
            Form::NewArray(element, bounds) => {
                let element = self.element_type(element, 1114)?;
                let bound = |bound: &Bound| match bound {
                    Bound::Size(size) => Ok((self.integer(size)?, None)),
                    Bound::Ends(first, last) => Ok((self.integer(first)?, Some(self.integer(last)?))),
                };
                let bounds = bounds.iter().map(bound).collect::<Checked<_>>()?;
                Typed::new(Expr::NewArray(self.program.stored_as(element), bounds), self.program.array_of(element))
            }
            Form::Unary(operator, operand) => {
                self.expression(operand).and_then(|value| self.unary(*operator, value, span))?
            }
            Form::Binary(operator, left, right) => {
                let (left, right) = (self.expression(left), self.expression(right));
                self.binary(*operator, left?, right?, span)?
            }
            Form::Choice(condition, yes, no) => {
                let (condition, yes, no) = (self.condition(condition), self.expression(yes), self.expression(no));
                let (condition, yes, no) = (condition?, yes?, no?);
                let holds_both =
                    |&ty: &Ty| [yes.ty, no.ty].iter().all(|&arm| arm != Ty::VARIANT && self.cost(arm, ty).is_some());
                let ty = [yes.ty, no.ty].into_iter().find(holds_both).unwrap_or(Ty::VARIANT);
                let (yes, no) = (self.coerce(yes, ty, span)?, self.coerce(no, ty, span)?);
                match condition.constant() {
                    Some(Value::Boolean(flag)) => Typed::new(if flag { yes } else { no }, ty),
                    _ => Typed::new(Expr::Choice(Box::new([condition, yes, no])), ty),
                }
            }
            Form::As(value, ty) => {
                let (value, ty) = (self.expression(value), self.type_of(ty));
                self.cast(value?, ty, span)?
            }
            Form::Is(value, ty) => match (self.expression(value), self.type_of(ty)) {
                (Ok(value), ty) if ty != Ty::UNKNOWN => Typed::new(Expr::Is(Box::new(value.code), ty), Ty::BOOLEAN),
                _ => return Err(Reported),
            },
            _ => literal(Value::Null),
        })
    }

    fn unary(&mut self, operator: Unary, value: Typed, span: Span) -> Checked<Typed> {
        let ty = match (operator, self.plain(value.ty)) {
            (Unary::Not, Some(Plain::Boolean | Plain::Variant)) => Plain::Boolean,
            (Unary::Not, Some(Plain::Integer | Plain::Int64)) => {
                return self.binary(Operator::Xor, value, literal((-1).into()), span);
            }
            (Unary::Minus | Unary::Plus, Some(plain))
                if plain.is_number() || matches!(plain, Plain::Variant | Plain::TimeSpan) =>
            {
                plain
            }
            _ => {
                let problem = span.error(1009, format!("{operator} cannot take {}", self.name_of(value.ty)));
                return self.refuse(if operator == Unary::Not {
                    problem.hint("Not binds tightest, so write Not (a = b)")
                } else {
                    problem
                });
            }
        };
        Ok(match value.code.constant().and_then(|constant| operators::unary(operator, constant).ok()) {
            // Its digits alone are too large for an Integer.
            Some(Value::Int64(number)) if number == i64::from(i32::MIN) => literal(i32::MIN.into()),
            Some(folded) => Typed::new(Expr::of(folded), Ty::of(ty)),
            None => Typed::new(Expr::Unary(operator, Box::new(value.code)), Ty::of(ty)),
        })
    }

    /// Objects are compared by identity, and anything but a plain value with Null.
    fn are_comparable(&self, left: Ty, right: Ty) -> bool {
        let is_open = |ty: Ty| ty == Ty::VARIANT || self.plain(ty).is_none();
        [left, right].contains(&Ty::VARIANT) || (is_open(left) && is_open(right))
    }

    /// Beside a typed operand, a Variant becomes what the operator needs.
    fn beside(&self, operator: Operator, value: Typed, other: Option<Plain>) -> Typed {
        let ty = match other {
            _ if value.ty != Ty::VARIANT || operator.level() == Level::Comparison => return value,
            Some(Plain::Variant) if operator.is_logical() => Ty::BOOLEAN,
            Some(other) if operator.is_logical() => Ty::of(other),
            Some(other) if other.is_text() => Ty::STRING,
            Some(other) if other.is_number() => {
                return Typed::new(Expr::Unary(Unary::Plus, Box::new(value.code)), Ty::VARIANT);
            }
            _ => return value,
        };
        Typed::new(self.converted(value, ty), ty)
    }

    fn binary(&mut self, operator: Operator, left: Typed, right: Typed, span: Span) -> Checked<Typed> {
        let (left_plain, right_plain) = (self.plain(left.ty), self.plain(right.ty));
        let (left, right) = (self.beside(operator, left, right_plain), self.beside(operator, right, left_plain));
        let (types, is_comparison) = ([left.ty, right.ty], operator.level() == Level::Comparison);
        let result = match types.map(|ty| self.plain(ty)) {
            _ if matches!(operator, Operator::Equal | Operator::Unequal) && self.are_comparable(left.ty, right.ty) => {
                Some(Plain::Boolean)
            }
            [Some(Plain::Variant), Some(_)] | [Some(_), Some(Plain::Variant)] => {
                Some(if is_comparison { Plain::Boolean } else { Plain::Variant })
            }
            [Some(left), Some(right)] => operators::result_type(operator, left, right),
            _ => None,
        };
        let Some(result) = result else { return self.refuse_operands(operator, types, span) };
        if result == Plain::String
            && (left.nature == Nature::Cut || matches!(right.code, Expr::Constant(Value::Char(0))))
        {
            return Ok(Typed { code: self.converted(left, Ty::STRING), ty: Ty::STRING, nature: Nature::Cut });
        }
        let is_flags = operator.is_logical() && self.program[left.ty].kind == Kind::Enum && result == Plain::Integer;
        let ty = if is_flags { left.ty } else { Ty::of(result) };
        if let Some(Ok(folded)) = left
            .code
            .constant()
            .zip(right.code.constant())
            .map(|(left, right)| operators::binary(operator, left, right))
        {
            return Ok(Typed::new(Expr::of(folded), ty));
        }
        let are_integers = types.iter().all(|&ty| self.plain(ty) == Some(Plain::Integer));
        let [left, right] = [left, right].map(|side| {
            if matches!(result, Plain::Double | Plain::String) { self.converted(side, ty) } else { side.code }
        });
        let code = match (result, left) {
            (Plain::String, Expr::Join(mut parts)) => {
                parts.push(right);
                Expr::Join(parts)
            }
            (Plain::String, left) => Expr::Join(vec![left, right]),
            (Plain::Integer, left) => Expr::Integers(operator, Box::new([left, right])),
            (Plain::Double, left) => Expr::Doubles(operator, Box::new([left, right])),
            (Plain::Boolean, left) if are_integers => Expr::CompareIntegers(operator, Box::new([left, right])),
            (Plain::Boolean, left) if operator == Operator::And => Expr::And(Box::new([left, right])),
            (Plain::Boolean, left) if operator == Operator::Or => Expr::Or(Box::new([left, right])),
            (_, left) => Expr::Binary(operator, Box::new([left, right])),
        };
        Ok(Typed::new(code, ty))
    }

    fn refuse_operands(&mut self, operator: Operator, types: [Ty; 2], span: Span) -> Checked<Typed> {
        let problem = span
            .error(1037, format!("{operator} cannot take {} and {}", self.name_of(types[0]), self.name_of(types[1])));
        self.refuse(match () {
            () if operator.is_logical() => {
                problem.hint("And and Or bind tighter than a comparison, so write (a > 0) And (b > 0)")
            }
            () if operator == Operator::Add && types.contains(&Ty::STRING) => {
                problem.hint(".ToString makes a String of the other")
            }
            () if types.contains(&Ty::NULL) => problem.hint("a plain value is never Null"),
            () => problem,
        })
    }
}
