//! The classes of exceptions.

use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::Value;
use crate::fore::value::fault::{Class, Outcome};

/// The fields of `Exception`, in the order of its header.
pub const MESSAGE: usize = 0;
pub const LINE: usize = 1;
pub const SOURCE: usize = 2;
const NESTED: usize = 3;
const ID: usize = 4;

pub fn message_of(error: &anyhow::Error) -> String {
    crate::store::explain(error).map_or_else(|| format!("{error:#}"), |failure| failure.message)
}

fn with_fields<T>(call: &Call, work: impl FnOnce(&mut [Value]) -> T) -> Outcome<T> {
    let program = call.engine.program();
    match &call.arguments[0] {
        Value::Object(instance) if program.is_within(instance.class, program.library_type("Exception")) => {
            Ok(work(&mut instance.fields.borrow_mut()))
        }
        other => Class::Argument.raise(format!("{} is not an Exception", other.describe())),
    }
}

fn field(call: &Call, at: usize) -> Outcome<Value> {
    with_fields(call, |fields| fields[at].clone())
}

/// An exception that the library hands to a script, and does not raise.
pub fn of_message(call: &mut Call, message: &str) -> Outcome<Value> {
    let exception = call.engine.create(call.engine.program().library_type("Exception"))?;
    call.invoke(&exception, "Create", &mut [message.into()]).map(|_| exception)
}

pub const TYPES: &[Entry] = entries! { call;
    "Interface IException" {
        "Property Message: String" => field(call, MESSAGE)?;
        /// Where it was first raised.
        "Property Line: Integer" => field(call, LINE)?;
        /// The unit or the file.
        "Property Source: String" => field(call, SOURCE)?;
        /// As given to `Create`. It is 0 in those that pputil raises.
        "Property MessageID: Integer" => field(call, ID)?;
        "Property NestedException: IException" => field(call, NESTED)?;
    }
    /// What the repository refuses is a plain `Exception`.
    "Class Exception: Object, IException
        Protected _message: String; Protected _line: Integer; Protected _source: String;
        Protected _nested: IException; Protected _id: Integer;" {
        "Constructor Create(Message: String = \"\"; Nested: IException = Null; MessageID: Integer = 0)" => with_fields(call, |fields| {
            (fields[MESSAGE], fields[NESTED], fields[ID]) = (call.value(1), call.value(2), call.value(3))
        })?;
    }
    /// Null, or a freed object, was used.
    "Class AccessViolationException: Exception" {}
    "Class ArgumentException: Exception" {}
    "Class ArgumentNullException: ArgumentException" {}
    "Class ArgumentOutOfRangeException: ArgumentException" {}
    /// Also for a conversion or a cast that fails.
    "Class ArithmeticException: Exception" {}
    "Class DivideByZeroException: ArithmeticException" {}
    "Class NotFiniteNumberException: ArithmeticException" {}
    "Class OverflowException: ArithmeticException" {}
    "Class IndexOutOfRangeException: Exception" {}
    "Class StackOverflowException: Exception" {}
    "Class OleException: Exception" {}
    "Class Win32Exception: Exception" {}
    "Class IOException: Exception" {}
    "Class FileNotFoundException: IOException" {}
    "Class DirectoryNotFoundException: IOException" {}
    "Class EndOfStreamException: IOException" {}
    "Class PathTooLongException: IOException" {}
};
