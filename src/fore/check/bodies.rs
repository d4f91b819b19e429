//! Routines' bodies, their slots, and the initial values of variables.

use std::rc::Rc;

use super::{Checked, Checker, Frame, Target, Unchecked, Written};
use crate::fore::program::code::{Block, Body, Do, Expr, Statement};
use crate::fore::program::{Code, Kind, Meaning, Names, Receiver, Storage};
use crate::fore::syntax::problem::Reported;
use crate::fore::syntax::tree::{
    self, Argument, Bound, Declaration, Declared, Form, Initial, Name, Passing, Stated, TypeName,
};
use crate::fore::value::array::{Dimension, Shape};
use crate::fore::value::{RoutineId, Ty, Value};

pub(super) fn has_initial_value(declared: &Declared) -> bool {
    matches!(declared, Declared::Variable(_, Some(_)))
        || matches!(declared, Declared::Variable(TypeName::Array { bounds, .. }, _) if !bounds.is_empty())
}

impl<'t> Checker<'_, 't> {
    pub(super) fn frame(&mut self) -> &mut Frame {
        if self.frames.is_empty() {
            self.frames.push(Frame::default());
        }
        let last = self.frames.len() - 1;
        &mut self.frames[last]
    }

    pub(super) fn add_slot(&mut self, ty: Ty) -> usize {
        let blank = self.program.stored_as(ty).blank();
        self.frame().slots.push(blank);
        self.frame().slots.len() - 1
    }

    pub(super) fn add_local(&mut self, name: &Name, ty: Ty, passing: Passing) -> usize {
        let (slot, level) = (self.add_slot(ty), self.frames.len() - 1);
        self.define(name, Meaning::Variable(Storage::Slot { level, slot, passing }, ty), Default::default());
        slot
    }

    pub(super) fn check_bodies(&mut self) {
        for unchecked in std::mem::take(&mut self.unchecked) {
            self.check_routine(unchecked);
        }
    }

    fn check_routine(&mut self, Unchecked { id, site, text }: Unchecked<'t>) {
        self.site = site;
        let routine = &self.program[id];
        let (span, parameters, result, receiver) =
            (routine.span, routine.parameters.clone(), routine.result, routine.receiver);
        let slots = Vec::from_iter((receiver != Receiver::None).then_some(Value::Null));
        let result = Some(result).filter(|&result| result != Ty::NOTHING);
        self.frames.push(Frame {
            scopes: vec![Names::new()],
            slots,
            has_self: receiver == Receiver::Object,
            result,
            ..Frame::default()
        });
        for parameter in &parameters {
            let name = Name { text: parameter.name.clone(), span };
            // A repeated one has had its error.
            self.frame().scopes[0].remove(&name.folded());
            self.add_local(&name, parameter.ty, parameter.passing);
            if let Some(Ok((value, ty))) = parameter.default.map(|default| self.constant(default, &name)) {
                let _ = self.coerce(super::Typed::new(Expr::of(value), ty), parameter.ty, span);
            }
        }
        let given = self.frame().slots.len();
        let mut statements = match text {
            Written::Body(body) => self.body(body),
            Written::Through(name) => self.through(id, name),
            Written::Initial(variables) => {
                variables.into_iter().filter_map(|variable| self.initial_value(variable).ok()).collect()
            }
        };
        if let Some(result) = result {
            if !self.frame().has_return {
                self.report(span.error(1140, format!("{} has no Return", self.program[id].name)));
            }
            statements
                .push(Statement { kind: Do::Return(Expr::of(self.program.stored_as(result).blank())), at: span.start });
        }
        let blanks = self.frames.pop().unwrap_or_default().slots.split_off(given);
        self.program[id].code = Code::Written(Rc::new(Body { blanks, statements }));
    }

    fn body(&mut self, body: &'t tree::Body) -> Block {
        for declaration in &body.locals {
            let meaning = match &declaration.kind {
                Declared::Constant(expression) => Meaning::Constant(self.add_constant(expression)),
                Declared::Routine(routine) => Meaning::Routines(vec![self.declare_routine(
                    declaration,
                    routine,
                    Receiver::Frame(self.frames.len() - 1),
                )]),
                Declared::Variable(ty, _) => {
                    let ty = self.type_of(ty);
                    self.add_local(&declaration.name, ty, Passing::Value);
                    continue;
                }
                _ => continue,
            };
            self.define(&declaration.name, meaning, declaration.modifiers);
        }
        self.check_bodies();
        let initialised = body.locals.iter().filter(|local| has_initial_value(&local.kind));
        let mut statements = Vec::from_iter(initialised.filter_map(|local| self.initial_value(local).ok()));
        statements.extend(self.block(&body.statements));
        statements
    }

    /// The body that a property's short form stands for.
    fn through(&mut self, id: RoutineId, name: &Name) -> Block {
        let named = |text: &str| tree::Expr::of_name(Name { text: text.to_owned(), span: name.span });
        let mut arguments = Vec::from_iter(
            self.program[id].parameters.iter().map(|given| Argument { name: None, value: named(&given.name) }),
        );
        let owner = if self.frame().has_self { "Self" } else { self.name_of(self.site.class.unwrap_or(Ty::OBJECT)) };
        let member = tree::Expr::new(Form::Member(named(owner), name.clone()), name.span);
        let found = self.site.class.and_then(|class| self.program.member(class, &name.folded()));
        let (is_field, is_getter) = (
            found.is_some_and(|found| matches!(found.meaning, Meaning::Variable(..))),
            self.program[id].result != Ty::NOTHING,
        );
        let kind = match (is_field, is_getter) {
            (true, _) if arguments.len() > usize::from(!is_getter) => {
                self.report(name.span.error(1020, "a property with indexes needs methods, and not a field"));
                self.frame().has_return = true;
                return Vec::new();
            }
            (true, true) => Stated::Return(Some(member)),
            (true, false) => Stated::Assign(member, arguments.remove(0).value),
            (false, true) => Stated::Return(Some(tree::Expr::new(Form::Call(member, arguments), name.span))),
            (false, false) => Stated::Call(tree::Expr::new(Form::Call(member, arguments), name.span)),
        };
        self.block(&[tree::Statement { kind, span: name.span }])
    }

    fn initial_value(&mut self, Declaration { name, kind, .. }: &Declaration) -> Checked<Statement> {
        let (Declared::Variable(written, initial), symbol) = (kind, self.lookup(name, false)?) else {
            return Err(Reported);
        };
        let found = self.meant(symbol, Target::default(), name)?;
        let variable = self.value_of(found, name.span)?;
        let value = match (initial, self.program[variable.ty].kind) {
            (Some(Initial::Value(value)), _) => self.expression_as(value, variable.ty)?,
            (_, Kind::Array(element)) => {
                let bounds = if let TypeName::Array { bounds, .. } = written { &bounds[..] } else { &[] };
                self.filled(element.unwrap_or(Ty::VARIANT), bounds, initial.as_ref())?
            }
            _ => {
                return self
                    .refuse(name.span.error(1033, format!("{} is no array, so it cannot take a list", name.text)));
            }
        };
        Ok(Statement {
            kind: Do::Assign(variable.code.into_place().map_err(|_| Reported)?, value),
            at: name.span.start,
        })
    }

    fn filled(&mut self, element: Ty, bounds: &[Bound], initial: Option<&Initial>) -> Checked<Expr> {
        let mut shape = Shape::new();
        for bound in bounds {
            let (first, end, span) = match bound {
                Bound::Size(size) => (0, i64::from(self.integer_constant(size)?), size.span),
                Bound::Ends(first, last) => {
                    (self.integer_constant(first)?, i64::from(self.integer_constant(last)?) + 1, last.span)
                }
            };
            let length = usize::try_from(end - i64::from(first))
                .map_err(|_| self.report(span.error(1006, "an array cannot end before it starts")))?;
            shape.push(Dimension { first, length });
        }
        let mut level = Vec::from_iter(initial.filter(|_| bounds.is_empty()));
        while let Some(Initial::List(..)) = level.first() {
            let lists =
                level.iter().filter_map(|item| if let Initial::List(items, _) = item { Some(items) } else { None });
            shape.push(Dimension { first: 0, length: lists.clone().map(Vec::len).max().unwrap_or(0) });
            level = lists.flatten().collect();
        }
        let mut cells = Vec::new();
        initial.map(|initial| self.fill(initial, element, &shape, 0, &mut cells)).transpose()?;
        Ok(Expr::Filled(Box::new((self.program.stored_as(element), shape)), cells))
    }

    /// `outer` is the place in the dimensions before those of `shape`.
    fn fill(
        &mut self,
        item: &Initial,
        element: Ty,
        shape: &[Dimension],
        outer: usize,
        cells: &mut Vec<(usize, Expr)>,
    ) -> Checked<()> {
        match (item, shape) {
            (Initial::Value(_), _) if shape.iter().any(|dimension| dimension.length == 0) => {}
            (Initial::Value(value), _) => cells.push((
                shape.iter().fold(outer, |at, dimension| at.saturating_mul(dimension.length)),
                self.expression_as(value, element)?,
            )),
            (Initial::List(_, span), []) => return self.refuse(span.error(1102, "this list is deeper than the array")),
            (Initial::List(items, _), [first, rest @ ..]) => {
                for (at, item) in items.iter().enumerate().take(first.length) {
                    self.fill(item, element, rest, outer.saturating_mul(first.length).saturating_add(at), cells)?;
                }
            }
        }
        Ok(())
    }
}
