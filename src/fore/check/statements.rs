//! Statements, apart from loops.

use std::cmp::Ordering;

use super::{Checked, Checker, Found, Nature, Typed};
use crate::fore::program::code::{Block, Do, Expr, Handler, Place, Statement};
use crate::fore::program::{Kind, Names};
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree::{self, Label, Passing, Stated};
use crate::fore::value::operators::compare;
use crate::fore::value::{Plain, Ty, Value};

impl Checker<'_, '_> {
    pub(super) fn block(&mut self, statements: &[tree::Statement]) -> Block {
        let checked = |written: &tree::Statement| {
            Some(Statement { kind: self.statement(&written.kind, written.span).ok()?, at: written.span.start })
        };
        statements.iter().filter_map(checked).collect()
    }

    fn scoped<T>(&mut self, inside: impl FnOnce(&mut Self) -> T) -> T {
        self.frame().scopes.push(Names::new());
        let checked = inside(self);
        self.frame().scopes.pop();
        checked
    }

    /// Every part is checked before a fault in one is passed on.
    fn statement(&mut self, statement: &Stated, span: Span) -> Checked<Do> {
        let here = |kind| Statement { kind, at: span.start };
        Ok(match statement {
            Stated::Call(call) => Do::Evaluate(self.call_statement(call)?),
            Stated::Assign(target, value) => self
                .assign(target, |checker, ty| checker.expression_as(value, ty))
                .inspect_err(|_| self.look_at(value))?,
            Stated::Return(value) => match self.returned(value.as_ref(), span)? {
                value if value.is_integer() => Do::ReturnInteger(value),
                value => Do::Return(value),
            },
            Stated::Raise(Some(value)) => {
                Do::Raise(self.expression_as(value, self.program.library_type("IException"))?)
            }
            Stated::Raise(None) => {
                let caught = self.frame().caught;
                Do::Raise(Expr::Local(caught.ok_or_else(|| {
                    self.report(span.error(1005, "Raise needs an exception, unless it stands after Except"))
                })?))
            }
            Stated::Dispose(value) => Do::Dispose(self.disposed(value)?),
            Stated::If(arms, otherwise) => {
                let arms = Vec::from_iter(
                    arms.iter().map(|(condition, block)| (self.condition(condition), self.block(block))),
                );
                let otherwise = self.block(otherwise);
                Do::If(
                    arms.into_iter().map(|(condition, block)| Ok((condition?, block))).collect::<Checked<_>>()?,
                    otherwise,
                )
            }
            Stated::Select(value, cases, otherwise) => self.select(value, cases, otherwise)?,
            Stated::With(values, body) => self.scoped(|checker| {
                let mut block = Vec::new();
                for (name, value) in values {
                    let value = checker.expression(value);
                    let slot =
                        checker.add_local(name, value.as_ref().map_or(Ty::UNKNOWN, |value| value.ty), Passing::Value);
                    checker.frame().aliases.push(slot);
                    block.extend(value.map(|value| here(Do::Assign(Place::Local(slot), value.code))));
                }
                Do::Block(block.into_iter().chain(checker.block(body)).collect())
            }),
            Stated::Using(variable, value, body) => {
                let (start, body) =
                    (self.assign(variable, |checker, ty| checker.expression_as(value, ty)), self.block(body));
                Do::Block(vec![
                    here(start?),
                    here(Do::Try(body, Vec::new(), vec![here(Do::Dispose(self.disposed(variable)?))])),
                ])
            }
            Stated::Try(body, handlers, finally) => self.try_block(body, handlers, finally),
            looping => self.looping(looping, span)?,
        })
    }

    /// For its own faults. One that it has had is not shown twice.
    fn look_at(&mut self, value: &tree::Expr) {
        let _ = self.find(value);
    }

    fn call_statement(&mut self, call: &tree::Expr) -> Checked<Expr> {
        let span = call.span;
        let value = match self.find(call)? {
            // `Inherited P(v)` writes.
            Found::Property([_, Some(setter)], target, Some(given)) if target.is_direct => {
                self.call(&[setter], target, &given, span)?
            }
            found => self.evaluated(found, span)?,
        };
        match value.code {
            _ if matches!(self.program[value.ty].kind, Kind::Delegate(_)) => {
                self.fire(value, &[], span).map(|fired| fired.code)
            }
            code @ (Expr::Call(..) | Expr::Digits(_) | Expr::Dispatch(..) | Expr::Fire(_) | Expr::New(..)) => Ok(code),
            _ => self
                .refuse(span.error(1069, "this does nothing").hint("a statement calls a routine, or assigns with :=")),
        }
    }

    pub(super) fn assign(
        &mut self,
        target: &tree::Expr,
        value: impl FnOnce(&mut Self, Ty) -> Checked<Expr>,
    ) -> Checked<Do> {
        let span = target.span;
        let Typed { code, ty, .. } = match self.find(target)? {
            Found::Property([_, Some(setter)], target, given) => {
                let (mut arguments, ty) = self.indexes(setter, &given.unwrap_or_default(), span)?;
                arguments.push(value(self, ty)?);
                return self.call_with(setter, target, arguments, span).map(|call| Do::Evaluate(call.code));
            }
            Found::Property(..) => return self.refuse(span.error(1087, "this property can only be read")),
            Found::Value(variable) if variable.nature == Nature::Variable => variable,
            Found::Value(Typed { nature: Nature::Counter, .. }) => {
                return self.refuse(span.error(1046, "a loop's counter cannot be changed in the loop"));
            }
            Found::Routines(..) => {
                return self.refuse(
                    span.error(1048, "a routine cannot be assigned").hint("a Function gives its value by Return"),
                );
            }
            _ => return self.refuse(span.error(1048, "this cannot be assigned")),
        };
        Ok(match (code.into_place(), value(self, ty)?) {
            (Err(Expr::Index(array, indexes)), value) => Do::Fill(
                array.into_place().map_err(|_| self.report(span.error(1048, "this cannot be assigned")))?,
                indexes,
                value,
            ),
            (Ok(Place::Local(slot)), value) if self.plain(ty) == Some(Plain::Integer) => Do::SetInteger(slot, value),
            (Ok(place), Expr::Join(mut parts)) if parts[0].reads(&place) => Do::Append(place, parts.split_off(1)),
            (place, value) => Do::Assign(place.map_err(|_| Reported)?, value),
        })
    }

    fn returned(&mut self, value: Option<&tree::Expr>, span: Span) -> Checked<Expr> {
        self.frame().has_return = true;
        match (value, self.frame().result) {
            _ if self.frame().is_in_finally => self.refuse(span.error(1043, "Return cannot leave Finally")),
            (Some(value), Some(result)) => self.expression_as(value, result),
            (None, None) => Ok(Expr::of(Value::Null)),
            (Some(value), None) => self.refuse(value.span.problem("only a Function returns a value")),
            (None, Some(result)) => {
                self.refuse(span.error(1005, format!("this Return needs a value of the type {}", self.name_of(result))))
            }
        }
    }

    fn disposed(&mut self, written: &tree::Expr) -> Checked<Expr> {
        match self.expression(written)? {
            value if self.plain(value.ty).is_none_or(|plain| plain == Plain::Variant) => Ok(value.code),
            value => self.refuse(
                written.span.error(1113, format!("Dispose takes an object, and this is {}", self.name_of(value.ty))),
            ),
        }
    }

    fn select(
        &mut self,
        written: &tree::Expr,
        cases: &[(Vec<Label>, tree::Block)],
        otherwise: &[tree::Statement],
    ) -> Checked<Do> {
        let (value, blocks) = (self.expression(written), cases.iter().map(|case| &case.1[..]).chain([otherwise]));
        let (blocks, value) = (blocks.map(|block| self.block(block)).collect(), value?);
        let Some(plain) = self.plain(value.ty).filter(|&plain| plain != Plain::Variant) else {
            return self.refuse(
                written
                    .span
                    .error(1036, format!("Select Case cannot take {}", self.name_of(value.ty)))
                    .hint("cast it to a plain type with As"),
            );
        };
        let mut ranges = Vec::new();
        for (number, Label(first, last)) in
            cases.iter().enumerate().flat_map(|(number, case)| case.0.iter().map(move |label| (number, label)))
        {
            let mut end = |written: &tree::Expr| {
                self.expression_as(written, Ty::of(plain)).and_then(|code| self.require_constant(&code, written.span))
            };
            let low = end(first)?;
            ranges.push((low.clone(), last.as_ref().map_or(Ok(low), end)?, number, first.span));
        }
        let is_below = |one: &Value, other: &Value| compare(one, other) == Some(Ordering::Less);
        if let Some(range) = ranges.iter().find(|range| !compare(&range.0, &range.1).is_some_and(Ordering::is_le)) {
            return self.refuse(range.3.error(1006, "this range ends before it starts"));
        }
        ranges.sort_by(|one, other| compare(&one.0, &other.0).unwrap_or(Ordering::Equal));
        if let Some(pair) = ranges.windows(2).find(|pair| !is_below(&pair[0].1, &pair[1].0)) {
            return self.refuse(pair[1].3.error(1124, "another Case has this value too"));
        }
        Ok(Do::Select(
            value.code,
            ranges.into_iter().map(|(first, last, number, _)| (first, last, number)).collect(),
            blocks,
        ))
    }

    fn try_block(&mut self, body: &[tree::Statement], handlers: &[tree::Handler], finally: &[tree::Statement]) -> Do {
        let (body, any) = (self.block(body), self.program.library_type("IException"));
        let handler = |tree::Handler { on, body }: &tree::Handler| {
            self.scoped(|checker| {
                let class = on.as_ref().map_or(any, |on| checker.type_of(&on.1));
                if let Some((_, written)) =
                    on.as_ref().filter(|_| class != Ty::UNKNOWN && !checker.program.is_within(class, any))
                {
                    checker.report(
                        written.span().error(1063, format!("{} is not a class of exceptions", checker.name_of(class))),
                    );
                }
                let slot = match on {
                    Some((name, _)) => checker.add_local(name, class, Passing::Value),
                    None => checker.add_slot(class),
                };
                let (outer, body) = (checker.frame().caught.replace(slot), checker.block(body));
                checker.frame().caught = outer;
                Handler { class, slot, source: checker.site.source, body }
            })
        };
        let handlers = handlers.iter().map(handler).collect();
        let outer = (std::mem::take(&mut self.frame().loops), std::mem::replace(&mut self.frame().is_in_finally, true));
        let finally = self.block(finally);
        (self.frame().loops, self.frame().is_in_finally) = outer;
        Do::Try(body, handlers, finally)
    }
}
