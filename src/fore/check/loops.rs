//! Loops, and what leaves them.

use super::{Checked, Checker, Nature, Typed};
use crate::fore::library::ITEMS;
use crate::fore::program::code::{Block, Do, Expr, Statement};
use crate::fore::program::{Kind, LIBRARY};
use crate::fore::syntax::problem::{Reported, Span};
use crate::fore::syntax::tree::{self, Stated};
use crate::fore::value::Ty;

impl Checker<'_, '_> {
    fn loop_body(&mut self, body: &[tree::Statement]) -> Block {
        self.frame().loops += 1;
        let body = self.block(body);
        self.frame().loops -= 1;
        body
    }

    pub(super) fn looping(&mut self, statement: &Stated, span: Span) -> Checked<Do> {
        Ok(match statement {
            Stated::Break | Stated::Continue if self.frame().loops == 0 => {
                let (number, place) = if self.frame().is_in_finally {
                    (1043, "cannot leave Finally")
                } else {
                    (1044, "stands outside any loop")
                };
                return self.refuse(span.error(number, format!("this {place}")));
            }
            Stated::Break => Do::Break,
            Stated::Continue => Do::Continue,
            Stated::While(condition, body) => {
                let (condition, body) = (self.condition(condition), self.loop_body(body));
                Do::While(condition?, body)
            }
            Stated::Repeat(body, condition) => Do::Repeat(self.loop_body(body), self.condition(condition)?),
            Stated::For { counter, first, last, step, body } => {
                let (slot, first, last) = (self.counter(counter), self.integer(first), self.integer(last));
                let step = step.as_ref().map_or(Ok(Expr::Integer(1)), |step| self.integer(step));
                self.frame().counters.push(*slot.as_ref().unwrap_or(&usize::MAX));
                let body = self.loop_body(body);
                self.frame().counters.pop();
                Do::For(slot?, Box::new([first?, last?, step?]), body)
            }
            Stated::ForEach(variable, items, body) => {
                let (items, body) = (self.items(items), self.loop_body(body));
                let ((items, element), slot) = (items?, self.add_slot(Ty::VARIANT));
                let item = |checker: &mut Self, ty| {
                    checker.cast(Typed::new(Expr::Local(slot), element), ty, variable.span).map(|item| item.code)
                };
                let taking = Statement { kind: self.assign(variable, item)?, at: span.start };
                Do::ForEach(slot, items, [taking].into_iter().chain(body).collect())
            }
            _ => return Err(Reported),
        })
    }

    fn counter(&mut self, written: &tree::Expr) -> Checked<usize> {
        let (number, message) = match self.expression(written)? {
            Typed { code: Expr::Local(slot), ty: Ty::INTEGER, nature: Nature::Variable } => return Ok(slot),
            Typed { nature: Nature::Counter, .. } => (1046, "this is already the counter of a loop around"),
            Typed { code: Expr::Local(_), nature: Nature::Variable, .. } => {
                (1072, "a loop's counter must be an Integer")
            }
            _ => (1068, "a loop's counter must be a variable of this routine"),
        };
        self.refuse(written.span.error(number, message))
    }

    /// With the type of each.
    fn items(&mut self, written: &tree::Expr) -> Checked<(Expr, Ty)> {
        let value = self.expression(written)?;
        let described = &self.program[value.ty];
        let is_list =
            described.assembly == LIBRARY && self.program.member(value.ty, &ITEMS.to_ascii_lowercase()).is_some();
        match described.kind {
            Kind::Array(element) => Ok((value.code, element.unwrap_or(Ty::VARIANT))),
            _ if is_list || value.ty == Ty::VARIANT => Ok((value.code, Ty::VARIANT)),
            _ => self.refuse(written.span.error(
                1116,
                format!("For Each takes an array or a list of the library's, and this is {}", described.name),
            )),
        }
    }
}
