//! `Debug`, `Object` and `Variant`.

use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome};
use crate::fore::value::{Plain, Value};

/// The members of `ForeVariantType` that are plain types, by number.
pub const VARIANT_TYPES: [(i32, Plain); 11] = [
    (1, Plain::Char),
    (2, Plain::String),
    (3, Plain::Integer),
    (4, Plain::Double),
    (5, Plain::DateTime),
    (6, Plain::Boolean),
    (10, Plain::Variant),
    (11, Plain::Decimal),
    (12, Plain::Currency),
    (13, Plain::Int64),
    (14, Plain::Guid),
];

fn variant_type(value: &Value) -> i32 {
    match value {
        Value::Null => 9,
        Value::Array(_) => 7,
        _ if value.address().is_some() => 8,
        _ => VARIANT_TYPES.iter().find(|known| value.plain() == Some(known.1)).map_or(0, |known| known.0),
    }
}

fn write(call: &mut Call, at: usize, ends_line: bool) -> Outcome<()> {
    let text = call.arguments[at].printed().unwrap_or_else(|| format!("({})", call.arguments[at].describe()));
    call.world().write(&text, ends_line)
}

fn invoke(call: &mut Call) -> Outcome<Value> {
    let (object, mut given) = (call.value(0), call.array(2)?);
    let (member, mut arguments) = (call.member(&object, &call.string(1))?, Vec::from_iter(given.values()));
    arguments.reverse();
    let result = call.use_member(&object, &member, &mut arguments)?;
    arguments.into_iter().rev().enumerate().try_for_each(|(at, value)| Array::own(&mut given)?.set(at, value))?;
    call.give_back(2, Value::Array(given)).map(|()| result)
}

pub const DEBUG: &[Entry] = entries! { call;
    /// It writes to standard output. A number has a dot, and a date is `31.12.2024 00:00:00`, in every locale.
    "Final Class Debug" {
        "Shared Sub WriteLine(Value: Variant = Null)" => write(call, 0, true)?;
        "Shared Sub Write(Value: Variant)" => write(call, 0, false)?;
        "Shared Sub WriteLineIf(Condition: Boolean; Value: Variant)" => call.flag(0).then(|| write(call, 1, true)).transpose()?;
        "Shared Sub WriteIf(Condition: Boolean; Value: Variant)" => call.flag(0).then(|| write(call, 1, false)).transpose()?;
        "Shared Sub Indent" => call.world().indent_level = call.world().indent_level.saturating_add(1);
        "Shared Sub Unindent" => call.world().indent_level = call.world().indent_level.max(1) - 1;
        "Shared Property IndentLevel: Integer" => call.world().indent_level, set call.world().indent_level = call.int(0).max(0);
        /// The spaces for each level; 4 at first.
        "Shared Property IndentSize: Integer" => call.world().indent_size, set call.world().indent_size = call.int(0).max(0);
        /// False raises an exception, so that a script can be a test. The platform only prints.
        "Shared Sub AssertMsg(Condition: Boolean; Message: String)" => match call.flag(0) {
            true => (),
            false => Class::Plain.raise(format!("the assertion failed: {}", call.string(1)))?,
        };
    }
};

pub const TYPES: &[Entry] = entries! { call;
    "" {
        "Function IsNull(Value: Variant): Boolean" => call.arguments[0].is_null();
    }
    "Class Object" {
        "Constructor Create" => call.value(0);
    }
    /// Late binding finds a member by its name at run time. It reaches Public and Friend members.
    "Class Variant" {
        "Shared Property Empty: Variant" => Value::Empty;
        "Property IsNull: Boolean" => call.arguments[0].is_null();
        "Property IsEmpty: Boolean" => matches!(call.arguments[0], Value::Empty);
        "Property VarType: ForeVariantType" => variant_type(&call.arguments[0]);
        "Function ToString: String" => call.value(0).to(Plain::String)?;
        "Function GetProperty(Name: String): Variant" => {
            let member = call.member(&call.value(0), &call.string(1))?;
            call.use_member(&call.value(0), &member, &mut [])?
        };
        "Sub SetProperty(Name: String; Value: Variant)" [Writes] => call.set_property(&call.value(0), &call.string(1), call.value(2))?;
        /// The arguments come **last first**. Given as one array, they also take what `Var` parameters give back.
        "Function Invoke(Name: String; Paramarray Arguments: Array): Variant" [ChangesArray] => invoke(call)?;
    }
    "Enum ForeVariantType Unknown, Char, String, Integer, Double, Date, Boolean, Matrix, Object, NullValue, Variant,
        Decimal, Currency, Int64, Guid" {}
};
