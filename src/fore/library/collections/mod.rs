//! Lists, tables, stacks and queues.

mod store;

use std::cell::RefMut;
use std::cmp::Ordering;

use self::store::Collection;
use super::call::Call;
use super::entry::{Chapter, Entry};
use super::system::{join, order, sorted};
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::fore::value::text::Text;
use crate::fore::value::{Plain, Value, memory};
use crate::model::text::fold;

pub const CHAPTER: Chapter = Chapter {
    title: "Collections",
    preparation: "",
    example: r#"
Sub Main;
Var counts: ISortedList; words: IStringList; word: String;
Begin
    words := New StringList.Create;
    words.Text(" ") := "kg m kg s";
    counts := New SortedList.Create;
    For Each word In words Do
        counts.Item(word) := counts.Item(word) + 1;
    End For;
    For Each word In counts.Keys Do
        Debug.WriteLine(word + ": " + counts.Item(word));
    End For;
End Sub Main;"#,
    result: "
kg: 2
m: 1
s: 1",
    parts: &[LISTS, TABLES],
};

pub fn string_list(texts: impl IntoIterator<Item = String>) -> Value {
    Value::native(&["StringList"], Collection::of(texts.into_iter().map(Value::from)))
}

pub fn hashtable(entries: impl IntoIterator<Item = (Value, Value)>) -> Outcome<Value> {
    let mut table = Collection::hashed();
    entries.into_iter().try_for_each(|(key, value)| table.put(&key, value))?;
    Ok(Value::native(&["Hashtable"], table))
}

#[inline]
fn own<'c>(call: &Call<'c, '_, '_>) -> Outcome<RefMut<'c, Collection>> {
    call.this()
}

fn chosen(call: &Call) -> Outcome<usize> {
    place(call.int(1), own(call)?.cells.len())
}

fn found(at: Option<usize>) -> Value {
    at.map_or((-1).into(), Value::from)
}

/// Null where there are none.
fn to_array<'v>(element: Plain, values: impl ExactSizeIterator<Item = &'v Value>) -> Outcome<Value> {
    Ok((values.len() > 0).then(|| Array::of(element, values.cloned())).transpose()?.into())
}

fn add_range(call: &mut Call, element: Plain) -> Outcome<()> {
    let items = [call.items(call.value(1))?];
    let (items, mut list) = (Call::new(call.engine, &items).array(0)?, own(call)?);
    items.values().try_for_each(|item| list.cells.push(item.to(element)?))
}

fn sort(call: &mut Call, comparer: &Value) -> Outcome<()> {
    let mut list = own(call)?;
    memory::require(2 * list.cells.len() * size_of::<Value>())?;
    let mut compare = |one: &Value, other: &Value| match comparer {
        Value::Null => Ok(order(one, other)),
        _ => Ok(call.invoke(comparer, "Compare", &mut [one.clone(), other.clone()])?.into_integer()?.cmp(&0)),
    };
    list.cells = sorted(&list.cells, &mut compare)?.into_iter().collect();
    Ok(())
}

fn set_text(call: &Call, separator: &str, text: &str) -> Outcome<()> {
    let mut list = own(call)?;
    list.clear();
    let parts = text.split(if separator.is_empty() { "\0" } else { separator }).filter(|_| !text.is_empty());
    parts
        .map(|part| if separator == "\n" { part.trim_end_matches('\r') } else { part })
        .try_for_each(|part| memory::require(0).and_then(|()| list.cells.push(part.into())))
}

fn empty<T>() -> Outcome<T> {
    Class::Index.raise("the collection is empty")
}

/// What a comparer makes of a value before it compares.
#[derive(Clone, Copy)]
struct Comparer(fn(Value) -> Outcome<Value>);

fn comparer(prepare: fn(Value) -> Outcome<Value>) -> Value {
    Value::native(&["IComparer"], Comparer(prepare))
}

macro_rules! sequence {
    ($item:literal, $plain:expr) => {
        members! { call;
            "Property Item(Index: Integer): " $item => chosen(call).and_then(|at| Ok(own(call)?.cells[at].clone()))?,
                set chosen(call).and_then(|at| own(call).map(|mut list| list.cells[at] = call.value(2)))?;
            /// Gives its index.
            "Function Add(Value: " $item "): Integer" => own(call).and_then(|mut list| list.cells.push(call.value(1)).map(|()| list.cells.len() - 1))?;
            /// Takes an array or a collection.
            "Sub AddRange(Values: Variant)" => add_range(call, $plain)?;
            "Sub Insert(Index: Integer; Value: " $item ")" => own(call).and_then(|mut list| {
                place(call.int(1), list.cells.len() + 1).and_then(|at| list.insert(at, call.value(2)))
            })?;
            "Sub Remove(Value: " $item ")" => own(call).map(|mut list| list.position(&call.arguments[1]).map(|at| list.remove_at(at)))?;
            "Sub RemoveAt(Index: Integer)" => chosen(call).and_then(|at| own(call).map(|mut list| list.remove_at(at)))?;
            "Function Contains(Value: " $item "): Boolean" => own(call)?.position(&call.arguments[1]).is_some();
            /// -1 where it is absent.
            "Function IndexOf(Value: " $item "): Integer" => found(own(call)?.position(&call.arguments[1]));
            "Sub Reverse" => own(call)?.cells.reverse();
            "Sub Sort(Comparer: IComparer = Null)" => sort(call, &call.value(1))?;
            /// **Null where the list is empty.**
            "Function ToArray: Array" => to_array($plain, own(call)?.values().iter())?;
        }
    };
}

const LISTS: &[Entry] = entries! { call;
    /// `For Each` visits the values as they are when the loop starts.
    "Interface IEnumerable" {
        "Protected Function AllItems: Array" => Array::of(Plain::Variant, own(call)?.values().iter().cloned())?;
    }
    /// Numbers are the same if they are equal, but `"1"` is not `1`.
    "Interface ICollection: IEnumerable" {
        "Property Count: Integer" => own(call)?.values().len();
        "Sub Clear" => own(call)?.clear();
        "Function Clone: Variant" => match &call.arguments[0] {
            Value::Native(native) => own(call).and_then(|own| memory::require(40 * own.cells.len()).map(|()| Value::native(native.types, own.clone())))?,
            other => Class::Argument.raise(format!("{} has no Clone", other.describe()))?,
        };
    }
    "Interface IList: ICollection" + (sequence!("Variant", Plain::Variant)) {}
    "Interface IArrayList: IList" {}
    "Final Class ArrayList: Object, IArrayList" {
        "Constructor Create" => Value::native(&["ArrayList"], Collection::default());
    }
    "Interface IStringList: ICollection" + (sequence!("String", Plain::String)) {
        "Property Text(Separator: String): String" => join(call.text(1), own(call)?.values().iter().cloned().map(Value::into_text))?,
            set set_text(call, &call.string(1), &call.string(2))?;
        /// It joins with CR LF, and splits at LF.
        "Property AsString: String" => join(&Text::of("\r\n"), own(call)?.values().iter().cloned().map(Value::into_text))?,
            set set_text(call, "\n", &call.string(1))?;
    }
    "Final Class StringList: Object, IStringList" {
        "Constructor Create" => string_list([]);
    }
    "Interface IStack: ICollection" {
        "Sub Push(Value: Variant)" => own(call)?.cells.push(call.value(1))?;
        "Function Pop: Variant" => own(call)?.cells.change(Vec::pop).map_or_else(empty, Ok)?;
        "Function Peek: Variant" => own(call)?.cells.last().cloned().map_or_else(empty, Ok)?;
        "Function Contains(Value: Variant): Boolean" => own(call)?.position(&call.arguments[1]).is_some();
        /// From the top down.
        "Function ToArray: Array" => to_array(Plain::Variant, own(call)?.values().iter().rev())?;
        "Protected Function AllItems: Array" => Array::of(Plain::Variant, own(call)?.values().iter().rev().cloned())?;
    }
    "Final Class Stack: Object, IStack" {
        "Constructor Create" => Value::native(&["Stack"], Collection::default());
    }
    "Interface IQueue: ICollection" {
        "Sub Enqueue(Value: Variant)" => own(call)?.cells.push(call.value(1))?;
        "Function Dequeue: Variant" => own(call)?.dequeue().map_or_else(empty, Ok)?;
        "Function Peek: Variant" => own(call)?.values().first().cloned().map_or_else(empty, Ok)?;
        "Function Contains(Value: Variant): Boolean" => own(call)?.position(&call.arguments[1]).is_some();
        "Function ToArray: Array" => to_array(Plain::Variant, own(call)?.values().iter())?;
    }
    "Final Class Queue: Object, IQueue" {
        "Constructor Create" => Value::native(&["Queue"], Collection::default());
    }
    /// A class of your own may implement it.
    "Interface IComparer" {
        /// Below 0 where `X` comes first, and 0 where neither does.
        "Function Compare(X, Y: Variant): Integer" => {
            let Comparer(prepare) = call.handle()?;
            match order(&prepare(call.value(1))?, &prepare(call.value(2))?) { Ordering::Less => -1, Ordering::Equal => 0, Ordering::Greater => 1 }
        };
    }
    "Final Class Comparer" {
        "Shared Property IntegerComparer: IComparer" => comparer(|value| value.to(Plain::Integer));
        "Shared Property DoubleComparer: IComparer" => comparer(|value| value.to(Plain::Double));
        "Shared Property StringComparer: IComparer" => comparer(|value| value.to(Plain::String));
        "Shared Property StringCaseInsensitiveComparer: IComparer" => comparer(|value| Ok(fold(&value.into_text()?.to_string()).into()));
        "Shared Property DateTimeComparer: IComparer" => comparer(|value| value.to(Plain::DateTime));
    }
};

const TABLES: &[Entry] = entries! { call;
    /// `For Each` visits the values. A `Hashtable` has them in the order in which they came, until one is removed.
    "Interface IDictionary: ICollection" {
        /// Reading an absent key gives Null, and writing one adds it.
        "Property Item(Key: Variant): Variant" => own(call).map(|table| table.find(&call.arguments[1]).ok().map(|at| table.cells[at].clone()))?,
            set own(call)?.put(&call.arguments[1], call.value(2))?;
        /// A key that is there takes the new value.
        "Sub Add(Key, Value: Variant)" => own(call)?.put(&call.arguments[1], call.value(2))?;
        "Sub Remove(Key: Variant)" => own(call).map(|mut table| table.find(&call.arguments[1]).ok().map(|at| table.remove_at(at)))?;
        "Function Contains(Key: Variant): Boolean" => own(call)?.find(&call.arguments[1]).is_ok();
        "Function ContainsKey(Key: Variant): Boolean" => own(call)?.find(&call.arguments[1]).is_ok();
        "Function ContainsValue(Value: Variant): Boolean" => own(call)?.position(&call.arguments[1]).is_some();
        /// A copy, as is `Values`.
        "Property Keys: ICollection" => Value::native(&["ArrayList"], Collection::of(own(call)?.keys.iter().cloned()));
        "Property Values: ICollection" => Value::native(&["ArrayList"], Collection::of(own(call)?.cells.iter().cloned()));
    }
    "Interface IHashtable: IDictionary" {}
    "Final Class Hashtable: Object, IHashtable" {
        "Constructor Create" => Value::native(&["Hashtable"], Collection::hashed());
    }
    /// It has its keys in order.
    "Interface ISortedList: IDictionary" {
        "Function GetKey(Index: Integer): Variant" => chosen(call).and_then(|at| Ok(own(call)?.keys[at].clone()))?;
        "Function GetByIndex(Index: Integer): Variant" => chosen(call).and_then(|at| Ok(own(call)?.cells[at].clone()))?;
        "Function IndexOfKey(Key: Variant): Integer" => found(own(call)?.find(&call.arguments[1]).ok());
        "Sub RemoveAt(Index: Integer)" => chosen(call).and_then(|at| own(call).map(|mut table| table.remove_at(at)))?;
    }
    "Final Class SortedList: Object, ISortedList" {
        "Constructor Create" => Value::native(&["SortedList"], Collection::default());
    }
};
