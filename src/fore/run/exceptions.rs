//! Raising, catching, and what an exception that is not caught says.

use std::rc::Rc;

use super::{Flow, Machine};
use crate::fore::library::exception;
use crate::fore::program::code::{Block, Handler};
use crate::fore::syntax::problem::Span;
use crate::fore::value::fault::{Cause, Class, Fault, Outcome};
use crate::fore::value::{Instance, RoutineId, Ty, Value};
use crate::model::Named;
use crate::model::error::{Failure, exit_of, failed};

impl Machine<'_, '_> {
    pub(super) fn raised(&self, exception: Value) -> Box<Fault> {
        match exception {
            Value::Object(instance)
                if self.program.is_within(instance.class, self.program.library_type(Class::Plain.name())) =>
            {
                Cause::Raised(instance).into()
            }
            other => Class::Argument.fault(format!("Raise takes an Exception, and this is {}", other.describe())),
        }
    }

    /// None for what cannot be caught.
    fn class_of(&self, fault: &Fault) -> Option<Ty> {
        match &fault.cause {
            Cause::Library(class, _) => Some(self.program.library_type(class.name())),
            Cause::Raised(instance) => Some(instance.class),
            Cause::Fatal(_) => None,
        }
    }

    /// `source` is the present routine's.
    fn caught(&self, fault: &Fault, class: Ty, source: usize) -> Rc<Instance> {
        let instance = match &fault.cause {
            Cause::Raised(instance) => Rc::clone(instance),
            Cause::Library(_, error) | Cause::Fatal(error) => {
                let instance = self.blank_object(class);
                instance.fields.borrow_mut()[exception::MESSAGE] = exception::message_of(error).into();
                instance
            }
        };
        let (source, at) =
            fault.trace.first().map_or((source, fault.at.unwrap_or(0)), |&(id, at)| (self.program[id].source, at));
        let (source, mut fields) = (&self.program.sources[source], instance.fields.borrow_mut());
        // One that is raised again keeps its first place.
        if matches!(fields[exception::LINE], Value::Integer(0)) {
            (fields[exception::LINE], fields[exception::SOURCE]) =
                (source.line(at).into(), source.name.as_str().into());
        }
        drop(fields);
        instance
    }

    pub(super) fn try_block(&mut self, body: &Block, handlers: &[Handler], finally: &Block) -> Outcome<Flow> {
        let height = self.stack.len();
        let mut outcome = self.block(body);
        self.stack.truncate(height);
        if let Err(fault) = &outcome
            && let Some(class) = self.class_of(fault)
            && let Some(handler) = handlers.iter().find(|handler| self.program.is_within(class, handler.class))
        {
            self.stack[self.base + handler.slot] = Value::Object(self.caught(fault, class, handler.source));
            outcome = self.block(&handler.body);
            self.stack.truncate(height);
        }
        if outcome.as_ref().is_err_and(|fault| matches!(fault.cause, Cause::Fatal(_))) {
            return outcome;
        }
        let result = std::mem::take(&mut self.result);
        self.block(finally)?;
        self.result = result;
        outcome
    }

    fn stack_lines(&self, trace: &[(RoutineId, u32)]) -> String {
        const SHOWN: usize = 20;
        let line = |calls: &[(RoutineId, u32)]| {
            let (routine, at) = (&self.program[calls[0].0], calls[0].1);
            let (source, times) = (
                &self.program.sources[routine.source],
                if calls.len() > 1 { format!(", {} times", calls.len()) } else { String::new() },
            );
            format!("\n  at {} ({}, line {}){times}", routine.name, source.name, source.line(at))
        };
        let rest = trace.chunk_by(PartialEq::eq).skip(SHOWN).map(<[_]>::len).sum::<usize>();
        String::from_iter(
            trace
                .chunk_by(PartialEq::eq)
                .take(SHOWN)
                .map(line)
                .chain((rest > 0).then(|| format!("\n  and {rest} more"))),
        )
    }

    /// The message of an exception that the program itself raised.
    pub fn raised_text(fault: &Fault) -> Option<String> {
        let Cause::Raised(instance) = &fault.cause else { return None };
        Some(instance.fields.borrow()[exception::MESSAGE].printed().unwrap_or_default())
    }

    /// As the command's error, with the line and the stack.
    pub fn explain(&self, fault: Fault) -> anyhow::Error {
        let class = self.class_of(&fault).map(|class| format!("{}: ", self.program[class].name)).unwrap_or_default();
        let mut failure = match fault.cause {
            Cause::Fatal(error) if fault.trace.is_empty() || error.is::<std::io::Error>() => return error,
            Cause::Raised(_) => failed(Self::raised_text(&fault).unwrap_or_default()),
            Cause::Library(_, ref error) | Cause::Fatal(ref error) => {
                let known = crate::store::explain(error)
                    .or_else(|| error.downcast_ref::<Failure>().cloned())
                    .unwrap_or(failed(""));
                let exit = if class.is_empty() { exit_of(error) } else { crate::model::error::Exit::Failed };
                Failure { exit, message: exception::message_of(error), ..known }
            }
        };
        failure.message = format!("{class}{}{}", failure.message, self.stack_lines(&fault.trace));
        if let Some(&(id, start)) = fault.trace.first().filter(|_| failure.excerpt.is_none()) {
            let source = &self.program.sources[self.program[id].source];
            let rest = &source.text[start as usize..];
            let span = Span { start, end: start + rest.find([';', '\n']).unwrap_or(rest.len()) as u32 };
            failure.excerpt = Some(source.excerpt(&span.problem("the program stopped here")));
        }
        failure.into()
    }
}
