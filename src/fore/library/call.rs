//! One call of a member: its arguments, and the way back into the running program.

use std::any::Any;
use std::cell::RefMut;
use std::rc::Rc;

use super::world::World;
use crate::fore::program::{LIBRARY, Meaning, Program, Storage, Symbol};
use crate::fore::syntax::tree::Visibility;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, null_used};
use crate::fore::value::time::Moment;
use crate::fore::value::{Reference, RoutineId, Ty, Value};
use crate::fore::workspace::Workspace;
use crate::model::text::quoted;

/// The hidden member that gives `For Each` an array.
pub const ITEMS: &str = "AllItems";
/// The hidden member that `Dispose` calls.
const RELEASE: &str = "release";

/// The interpreter, which stands above the library.
pub trait Engine<'w, 'r> {
    fn program(&self) -> &Program;
    fn world(&mut self) -> &mut World<'w, 'r>;
    /// An object whose fields have their initial values, and on which no constructor has run.
    fn create(&mut self, class: Ty) -> Outcome<Value>;
    /// Converts the arguments, adds defaults, and writes `Var` parameters back.
    fn run(&mut self, routine: RoutineId, receiver: &Value, arguments: &mut [Value]) -> Outcome<Value>;
    fn cast(&self, value: Value, ty: Ty) -> Outcome<Value>;
    /// Adds an assembly of the repository to the program, and gives its number.
    fn load(&mut self, id: &str) -> Outcome<usize>;
    fn variable(&self, reference: &Reference) -> Outcome<Value>;
    fn set_variable(&mut self, reference: &Reference, value: Value) -> Outcome<()>;
}

/// The checker has given each argument its declared type.
pub struct Call<'c, 'w, 'r: 'w> {
    pub engine: &'c mut dyn Engine<'w, 'r>,
    pub arguments: &'c [Value],
}

/// What `Dispose` leaves of an object.
struct Disposed;

/// What the library keeps in one of its objects.
pub fn state<T: Any>(object: &Value) -> Outcome<RefMut<'_, T>> {
    let foreign = || {
        Class::Argument
            .fault(format!("{} cannot be used here, since the library did not make it for this", object.describe()))
    };
    let Value::Native(native) = object else { return Err(if object.is_nothing() { null_used() } else { foreign() }) };
    let state = native
        .state
        .try_borrow_mut()
        .map_err(|_| Class::Plain.fault("the object cannot be used while it is in use"))?;
    RefMut::filter_map(state, |state| state.downcast_mut()).map_err(|state| match state.is::<Disposed>() {
        true => Class::AccessViolation.fault("the object has been freed by Dispose"),
        false => foreign(),
    })
}

impl<'c, 'w, 'r> Call<'c, 'w, 'r> {
    pub fn new(engine: &'c mut dyn Engine<'w, 'r>, arguments: &'c [Value]) -> Self {
        Self { engine, arguments }
    }

    pub fn bare(engine: &'c mut dyn Engine<'w, 'r>) -> Self {
        Self::new(engine, &[])
    }

    pub fn world(&mut self) -> &mut World<'w, 'r> {
        self.engine.world()
    }

    pub fn workspace(&mut self) -> &mut Workspace<'w, 'r> {
        &mut self.world().workspace
    }

    pub fn value(&self, at: usize) -> Value {
        self.arguments[at].clone()
    }

    pub fn int(&self, at: usize) -> i32 {
        if let Value::Integer(number) = self.arguments[at] { number } else { 0 }
    }

    /// A negative one is 0.
    pub fn size(&self, at: usize) -> usize {
        self.int(at).try_into().unwrap_or(0)
    }

    pub fn real(&self, at: usize) -> f64 {
        if let Value::Double(number) = self.arguments[at] { number } else { 0.0 }
    }

    pub fn flag(&self, at: usize) -> bool {
        matches!(self.arguments[at], Value::Boolean(true))
    }

    pub fn unit(&self, at: usize) -> u16 {
        if let Value::Char(unit) = self.arguments[at] { unit } else { 0 }
    }

    pub fn text(&self, at: usize) -> &'c [u16] {
        if let Value::String(text) = &self.arguments[at] { text } else { &[] }
    }

    pub fn string(&self, at: usize) -> String {
        String::from_utf16_lossy(self.text(at))
    }

    pub fn moment(&self, at: usize) -> Moment {
        if let Value::DateTime(moment) = self.arguments[at] { moment } else { Moment::default() }
    }

    pub fn span(&self, at: usize) -> i64 {
        if let Value::TimeSpan(milliseconds) = self.arguments[at] { milliseconds } else { 0 }
    }

    pub fn array(&self, at: usize) -> Outcome<Rc<Array>> {
        let value = if let Value::Reference(variable) = &self.arguments[at] {
            self.engine.variable(variable)?
        } else {
            self.value(at)
        };
        match value {
            Value::Array(array) => Ok(array),
            Value::Null => Class::AccessViolation.raise("the array is Null"),
            other => Class::Argument.raise(format!("{} is not an array", other.describe())),
        }
    }

    /// Gives a `Var` parameter a value, or an array's variable.
    pub fn give_back(&mut self, at: usize, value: Value) -> Outcome<()> {
        if let Value::Reference(variable) = &self.arguments[at] {
            self.engine.set_variable(variable, value)
        } else {
            Ok(())
        }
    }

    pub fn state<T: Any>(&self, at: usize) -> Outcome<RefMut<'c, T>> {
        state(&self.arguments[at])
    }

    pub fn this<T: Any>(&self) -> Outcome<RefMut<'c, T>> {
        self.state(0)
    }

    /// For a state that is only a way to something else.
    pub fn handle<T: Any + Clone>(&self) -> Outcome<T> {
        self.this::<T>().map(|state| state.clone())
    }

    fn find(&self, object: &Value, name: &str) -> Option<Symbol> {
        let (program, folded) = (self.engine.program(), name.trim().to_ascii_lowercase());
        program.types_of(object).into_iter().find_map(|ty| program.member(ty, &folded)).cloned()
    }

    /// By name, as a script's own late call finds it: only what is not hidden inside its class.
    pub fn member(&self, object: &Value, name: &str) -> Outcome<Symbol> {
        let lacking = || {
            if object.is_nothing() {
                null_used()
            } else {
                Class::Plain.fault(format!("{} has no visible member {}", object.describe(), quoted(name)))
            }
        };
        self.find(object, name).filter(|member| member.modifiers.visibility >= Visibility::Friend).ok_or_else(lacking)
    }

    pub fn use_member(&mut self, object: &Value, member: &Symbol, arguments: &mut [Value]) -> Outcome<Value> {
        let program = self.engine.program();
        match (&member.meaning, object) {
            (Meaning::Routines(all), _) => {
                let takes_them = |id: &&RoutineId| {
                    let parameters = &program[**id].parameters;
                    parameters.len() == arguments.len()
                        && parameters.iter().zip(&*arguments).all(|(parameter, given)| {
                            parameter
                                .ty
                                .plain()
                                .filter(|_| parameter.ty != Ty::VARIANT)
                                .is_none_or(|plain| given.plain() == Some(plain))
                        })
                };
                let chosen = all
                    .iter()
                    .find(takes_them)
                    .or_else(|| all.iter().find(|&&id| program[id].parameters.len() == arguments.len()));
                self.engine.run(*chosen.unwrap_or(&all[0]), object, arguments)
            }
            (Meaning::Property([Some(getter), _]), _) => self.engine.run(*getter, object, arguments),
            (Meaning::Variable(Storage::Field(at), _), Value::Object(instance)) => {
                Ok(instance.fields.borrow()[*at].clone())
            }
            (Meaning::Variable(Storage::Global(at), _), _) => self.engine.variable(&Reference::Global(*at)),
            (Meaning::Constant(number), _) => Ok(program.constants[*number].clone().map(|constant| constant.0).into()),
            _ => Class::Plain.raise(format!("{} cannot be read", member.name)),
        }
    }

    /// For the library's own calls of what an interface or a base class declares, whatever its visibility.
    pub fn invoke(&mut self, object: &Value, name: &str, arguments: &mut [Value]) -> Outcome<Value> {
        let member = self.find(object, name).map_or_else(|| self.member(object, name), Ok)?;
        self.use_member(object, &member, arguments)
    }

    pub fn set_property(&mut self, object: &Value, name: &str, value: Value) -> Outcome<()> {
        let (variable, ty) = match (self.member(object, name)?.meaning, object) {
            (Meaning::Property([_, Some(setter)]), _) => {
                return self.engine.run(setter, object, &mut [value]).map(drop);
            }
            (Meaning::Variable(Storage::Field(at), ty), Value::Object(instance)) => {
                (Reference::Field(Rc::clone(instance), at), ty)
            }
            (Meaning::Variable(Storage::Global(at), ty), _) => (Reference::Global(at), ty),
            _ => return Class::Plain.raise(format!("{name} cannot be written")),
        };
        let value = self.engine.cast(value, ty)?;
        self.engine.set_variable(&variable, value)
    }

    /// An array of what `For Each` visits.
    pub fn items(&mut self, list: Value) -> Outcome<Value> {
        match self.find(&list, ITEMS).filter(|member| member.assembly == LIBRARY) {
            Some(member) => self.use_member(&list, &member, &mut []),
            None if list.is_nothing() => Err(null_used()),
            None => Ok(list),
        }
    }

    /// A script's own object has nothing to free, unless it has a method `Dispose`.
    pub fn dispose(&mut self, object: &Value) -> Outcome<()> {
        let is_gone = state::<Disposed>(object).is_ok();
        let name = if matches!(object, Value::Native(_)) { RELEASE } else { "dispose" };
        self.find(object, name)
            .filter(|_| !is_gone)
            .map(|member| self.use_member(object, &member, &mut []))
            .transpose()?;
        if let Value::Native(native) = object {
            *native
                .state
                .try_borrow_mut()
                .map_err(|_| Class::Plain.fault("the object cannot be freed while it is in use"))? = Box::new(Disposed);
        }
        Ok(())
    }
}
