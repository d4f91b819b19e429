//! Runs statements.

use std::cmp::Ordering;

use super::places::as_array;
use super::{Flow, Machine};
use crate::fore::library::Call;
use crate::fore::program::code::{Block, Do, Expr, Statement};
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::operators::compare;

/// Runs a loop's body once, and leaves the function if that ends the loop.
macro_rules! turn {
    ($machine:ident, $body:expr) => {
        $machine.poll()?;
        match $machine.block($body)? {
            Flow::Next | Flow::Continue => {}
            Flow::Break => return Ok(Flow::Next),
            Flow::Return => return Ok(Flow::Return),
        }
    };
}

impl Machine<'_, '_> {
    pub(super) fn block(&mut self, block: &[Statement]) -> Outcome<Flow> {
        for statement in block {
            match self.statement(&statement.kind) {
                Ok(Flow::Next) => {}
                Ok(flow) => return Ok(flow),
                Err(mut fault) => {
                    fault.at.get_or_insert(statement.at);
                    return Err(fault);
                }
            }
        }
        Ok(Flow::Next)
    }

    #[inline(always)]
    fn set_integer(&mut self, slot: usize, number: i32) {
        match &mut self.stack[self.base + slot] {
            Value::Integer(variable) => *variable = number,
            variable => *variable = number.into(),
        }
    }

    #[inline(always)]
    fn give_integer(&mut self, number: i32) -> Flow {
        match &mut self.result {
            Value::Integer(result) => *result = number,
            result => *result = number.into(),
        }
        Flow::Return
    }

    #[inline(always)]
    fn statement(&mut self, statement: &Do) -> Outcome<Flow> {
        match statement {
            Do::SetInteger(slot, value) => self.integer(value).map(|number| self.set_integer(*slot, number))?,
            Do::Assign(place, value) => self.assign(place, value)?,
            Do::If(arms, otherwise) => {
                for (condition, block) in arms {
                    if self.condition(condition)? {
                        return self.block(block);
                    }
                }
                return if otherwise.is_empty() { Ok(Flow::Next) } else { self.block(otherwise) };
            }
            Do::ReturnInteger(value) => return self.integer(value).map(|number| self.give_integer(number)),
            Do::Return(Expr::Local(slot)) if let Value::Integer(number) = self.stack[self.base + slot] => {
                return Ok(self.give_integer(number));
            }
            rarer => return self.rarer(rarer),
        }
        Ok(Flow::Next)
    }

    /// Apart, so that what `block` needs on each entry stays small.
    #[inline(never)]
    fn rarer(&mut self, statement: &Do) -> Outcome<Flow> {
        match statement {
            Do::SetInteger(..) | Do::Assign(..) | Do::If(..) | Do::ReturnInteger(_) => {}
            Do::Return(value) => {
                self.result = self.value(value)?;
                return Ok(Flow::Return);
            }
            Do::Evaluate(call) => drop(self.value(call)?),
            Do::Append(place, parts) => self.append(place, parts)?,
            Do::Fill(place, indexes, value) => self.fill(place, indexes, value)?,
            Do::Raise(exception) => return Err(self.value(exception).map(|exception| self.raised(exception))?),
            Do::Dispose(object) => self.value(object).and_then(|object| Call::bare(self).dispose(&object))?,
            Do::Break => return Ok(Flow::Break),
            Do::Continue => return Ok(Flow::Continue),
            Do::Select(value, ranges, blocks) => {
                let value = self.value(value)?;
                let at = ranges.partition_point(|range| compare(&range.1, &value) == Some(Ordering::Less));
                let found = ranges.get(at).filter(|range| compare(&range.0, &value).is_some_and(Ordering::is_le));
                return self.block(&blocks[found.map_or(blocks.len() - 1, |range| range.2)]);
            }
            Do::For(slot, limits, body) => return self.count(*slot, limits, body),
            Do::ForEach(slot, items, body) => {
                let items = self.value(items).and_then(|items| Call::bare(self).items(items))?;
                for item in as_array(&items)?.values() {
                    self.stack[self.base + slot] = item;
                    turn!(self, body);
                }
            }
            Do::While(condition, body) => {
                while self.condition(condition)? {
                    turn!(self, body);
                }
            }
            Do::Repeat(body, condition) => loop {
                turn!(self, body);
                if self.condition(condition)? {
                    break;
                }
            },
            Do::Try(body, handlers, finally) => return self.try_block(body, handlers, finally),
            Do::Block(block) => return self.block(block),
        }
        Ok(Flow::Next)
    }

    fn count(&mut self, slot: usize, [first, last, step]: &[Expr; 3], body: &Block) -> Outcome<Flow> {
        let (mut counter, last, step) =
            (i64::from(self.integer(first)?), i64::from(self.integer(last)?), i64::from(self.integer(step)?));
        if step == 0 {
            return Class::Argument.raise("a loop's Step cannot be 0");
        }
        while if step > 0 { counter <= last } else { counter >= last } {
            self.set_integer(slot, counter as i32);
            turn!(self, body);
            counter += step;
        }
        self.set_integer(slot, counter.clamp(i32::MIN.into(), i32::MAX.into()) as i32);
        Ok(Flow::Next)
    }
}
