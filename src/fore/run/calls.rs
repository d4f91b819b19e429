//! Calls routines, and makes objects.

use std::cell::RefCell;
use std::rc::Rc;

use super::{Flow, Machine, stack_position};
use crate::fore::library::{self, Call, Engine, World};
use crate::fore::program::code::{Body, Expr};
use crate::fore::program::{Code, Kind, Program, Receiver};
use crate::fore::syntax::tree::Passing;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Fault, Outcome, null_used};
use crate::fore::value::{Instance, Plain, Reference, RoutineId, Ty, Value, text};
use crate::model::limits::{FORE_CALLS, FORE_STACK_BYTES, MIB};
use crate::model::text::counted;

impl Machine<'_, '_> {
    /// Gives where they start.
    #[inline(always)]
    fn push_all(&mut self, arguments: &[Expr]) -> Outcome<usize> {
        let start = self.stack.len();
        for argument in arguments {
            // After a fault, whoever catches it clears the stack.
            let number = match argument {
                Expr::Local(slot) if let Value::Integer(number) = self.stack[self.base + slot] => number,
                _ if argument.is_integer() => self.integer(argument)?,
                _ => {
                    self.push(argument)?;
                    continue;
                }
            };
            // This builds it in its place. To copy a value that was just written in parts stalls the processor.
            self.stack.extend(std::iter::once_with(|| Value::Integer(number)));
        }
        Ok(start)
    }

    #[inline(never)]
    fn push(&mut self, argument: &Expr) -> Outcome<()> {
        match argument {
            Expr::Local(slot) => self.stack.extend_from_within(self.base + slot..=self.base + slot),
            _ => {
                let value = self.value(argument)?;
                self.stack.push(value);
            }
        }
        Ok(())
    }

    /// Of a function whose result is an integer, which stays where `Return` put it.
    #[inline(never)]
    pub(super) fn call_for_integer(&mut self, id: RoutineId, arguments: &[Expr]) -> Outcome<i32> {
        let base = self.push_all(arguments)?;
        let Code::Written(body) = &self.program[id].code else { return self.enter_library(id, base)?.into_integer() };
        self.run_body(id, &Rc::clone(body), base)?;
        if let Value::Integer(number) = self.result {
            Ok(number)
        } else {
            std::mem::take(&mut self.result).into_integer()
        }
    }

    #[inline(always)]
    pub(super) fn call(&mut self, id: RoutineId, arguments: &[Expr]) -> Outcome<Value> {
        let base = self.push_all(arguments)?;
        self.enter(id, base)
    }

    pub(super) fn dispatch(&mut self, id: RoutineId, arguments: &[Expr]) -> Outcome<Value> {
        let base = self.push_all(arguments)?;
        self.enter_method(id, base)
    }

    fn enter_method(&mut self, id: RoutineId, base: usize) -> Outcome<Value> {
        match &self.stack[base] {
            Value::Object(instance) => self.enter(self.program.dispatch(instance.class, id), base),
            Value::Null => {
                Class::AccessViolation.raise(format!("the object is Null, so it has no {}", self.program[id].name))
            }
            _ => self.enter(id, base),
        }
    }

    pub(super) fn fire(&mut self, arguments: &[Expr]) -> Outcome<Value> {
        let Value::Method(method) = self.value(&arguments[0])? else {
            return Class::AccessViolation.raise("the event is Null");
        };
        let (base, has_object) = (self.stack.len(), self.program[method.1].receiver == Receiver::Object);
        self.stack.extend(has_object.then(|| method.0.clone()));
        self.push_all(&arguments[1..])?;
        if has_object { self.enter_method(method.1, base) } else { self.enter(method.1, base) }
    }

    /// The arguments stand from `base` on.
    #[inline(always)]
    pub(super) fn enter(&mut self, id: RoutineId, base: usize) -> Outcome<Value> {
        let Code::Written(body) = &self.program[id].code else { return self.enter_library(id, base) };
        Ok(match self.run_body(id, &Rc::clone(body), base)? {
            Flow::Return => std::mem::take(&mut self.result),
            _ => Value::Null,
        })
    }

    #[inline(always)]
    fn run_body(&mut self, id: RoutineId, body: &Body, base: usize) -> Outcome<Flow> {
        // What is left must do for the deepest expression, and for pputil's own work under it.
        const SPARE: usize = FORE_STACK_BYTES / 2;
        if self.depth >= FORE_CALLS
            || self.stack_origin.abs_diff(stack_position()) > SPARE
            || self.stack.len() > 4 * MIB
        {
            return Err(self.too_deep());
        }
        self.poll()?;
        if !body.blanks.is_empty() {
            self.stack.extend_from_slice(&body.blanks);
        }
        let outer = std::mem::replace(&mut self.base, base);
        self.depth += 1;
        let flow = self.block(&body.statements);
        self.depth -= 1;
        self.base = outer;
        while self.stack.len() > base {
            if let Some(Value::Integer(_)) = self.stack.last() {
                // It owns nothing, and this spares the call that would find so.
                std::mem::forget(self.stack.pop());
            } else {
                self.stack.truncate(base);
            }
        }
        flow.map_err(|fault| left(fault, id))
    }

    #[cold]
    fn too_deep(&self) -> Box<Fault> {
        Class::StackOverflow
            .fault(format!("the calls are nested too deeply; the limit is {FORE_CALLS}, or fewer if they are large"))
    }

    #[inline(never)]
    fn enter_library(&mut self, id: RoutineId, base: usize) -> Outcome<Value> {
        let Code::Library(number) = self.program[id].code else {
            return Class::Plain.raise(format!("{} is abstract", self.program[id].name));
        };
        if self.stack_origin.abs_diff(stack_position()) > FORE_STACK_BYTES / 4 * 3 {
            return Err(self.too_deep());
        }
        let mut arguments = std::mem::take(&mut self.spare);
        arguments.extend(self.stack.drain(base..));
        let result = library::table().body(number)(&mut Call::new(self, &arguments));
        arguments.clear();
        self.spare = arguments;
        let result = result?;
        if let Value::String(text) = &result {
            text::require_limit(text.len())?;
        }
        Ok(result)
    }

    pub(super) fn blank_object(&self, class: Ty) -> Rc<Instance> {
        let fields = self.program[class].lineage.iter().flat_map(|&base| &self.program[base].fields).cloned().collect();
        Rc::new(Instance { class, fields: RefCell::new(fields) })
    }

    pub(super) fn construct(&mut self, class: Ty, constructor: RoutineId, arguments: &[Expr]) -> Outcome<Value> {
        let (object, base) = (self.create(class)?, self.stack.len());
        self.stack.push(object.clone());
        self.push_all(arguments)?;
        // A constructor of the library's may give an object of its own.
        self.enter(constructor, base).map(|made| if made.is_null() { object } else { made })
    }

    /// What a late call gives a parameter that has no argument, or its loose ones.
    fn complete(&self, id: RoutineId, arguments: &[Value]) -> Outcome<Vec<Value>> {
        let routine = &self.program[id];
        let takes_rest = routine.parameters.last().is_some_and(|last| last.passing == Passing::Rest);
        let wrong_count = || {
            Class::Argument.fault(format!(
                "{} takes {}, and is given {}",
                routine.name,
                counted(routine.parameters.len() as u64, "argument"),
                arguments.len()
            ))
        };
        if arguments.len() > routine.parameters.len() && !takes_rest {
            return Err(wrong_count());
        }
        let mut values = Vec::new();
        for (at, parameter) in routine.parameters.iter().enumerate() {
            let default = || Some(self.program.constants[parameter.default?].clone()?.0);
            let value = match arguments.get(at..).unwrap_or_default() {
                loose if parameter.passing == Passing::Rest && !matches!(loose, [Value::Array(_)]) => {
                    Array::of(Plain::Variant, loose.iter().cloned())?.into()
                }
                rest => rest.first().cloned().or_else(default).ok_or_else(wrong_count)?,
            };
            values.push(self.conform(value, parameter.ty)?);
        }
        Ok(values)
    }
}

#[cold]
fn left(mut fault: Box<Fault>, id: RoutineId) -> Box<Fault> {
    let at = fault.at.take();
    fault.trace.extend(at.map(|at| (id, at)));
    fault
}

impl<'w, 'r> Engine<'w, 'r> for Machine<'w, 'r> {
    fn program(&self) -> &Program {
        &self.program
    }

    fn world(&mut self) -> &mut World<'w, 'r> {
        &mut self.world
    }

    fn create(&mut self, class: Ty) -> Outcome<Value> {
        let object = Value::Object(self.blank_object(class));
        let lineage = self.program[class].lineage.iter();
        for id in Vec::from_iter(lineage.flat_map(|&base| &self.program[base].initializers).copied()) {
            self.stack.push(object.clone());
            self.enter(id, self.stack.len() - 1)?;
        }
        Ok(object)
    }

    fn run(&mut self, id: RoutineId, receiver: &Value, arguments: &mut [Value]) -> Outcome<Value> {
        let (values, start) = (self.complete(id, arguments)?, self.stack.len());
        let by_reference =
            Vec::from_iter(self.program[id].parameters.iter().map(|parameter| parameter.passing == Passing::Reference));
        // The variables that Var parameters stand for lie under the routine's own slots.
        self.stack.extend_from_slice(&values);
        let (base, has_object) = (self.stack.len(), self.program[id].receiver == Receiver::Object);
        self.stack.extend(has_object.then(|| receiver.clone()));
        let passed =
            |(at, value)| if by_reference[at] { Value::Reference(Rc::new(Reference::Slot(start + at))) } else { value };
        self.stack.extend(values.into_iter().enumerate().map(passed));
        let result = if has_object { self.enter_method(id, base) } else { self.enter(id, base) };
        for ((argument, variable), _) in
            arguments.iter_mut().zip(self.stack.drain(start..)).zip(by_reference).filter(|pair| pair.1)
        {
            *argument = variable;
        }
        result
    }

    fn cast(&self, value: Value, ty: Ty) -> Outcome<Value> {
        if self.program[ty].kind == Kind::Special { Err(null_used()) } else { self.conform(value, ty) }
    }

    fn load(&mut self, id: &str) -> Outcome<usize> {
        let number = crate::fore::assemblies::load(&mut self.program, self.world.workspace.reader()?, id)?;
        self.initialize().map(|()| number)
    }

    fn variable(&self, reference: &Reference) -> Outcome<Value> {
        self.get(reference)
    }

    fn set_variable(&mut self, reference: &Reference, value: Value) -> Outcome<()> {
        self.set(reference, value)
    }
}
