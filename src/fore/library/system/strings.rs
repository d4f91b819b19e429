//! `String` and `Char`.

use super::format::format;
use crate::fore::library::call::Call;
use crate::fore::library::entry::Entry;
use crate::fore::value::array::Array;
use crate::fore::value::fault::{Class, Outcome, place};
use crate::fore::value::text::{Text, places, require_length};
use crate::fore::value::{Plain, Value, memory};

const NO_EMPTY: i32 = 1;
const WHOLE_STRING: i32 = 4;

fn as_char(unit: u16) -> char {
    char::from_u32(unit.into()).unwrap_or(char::REPLACEMENT_CHARACTER)
}

/// A letter whose other case is several letters stays as it is.
fn recased<C: ExactSizeIterator<Item = char>>(unit: u16, recase: fn(char) -> C) -> u16 {
    let only = char::from_u32(unit.into())
        .map(recase)
        .filter(|letters| letters.len() == 1)
        .and_then(|mut letters| letters.next());
    only.and_then(|letter| u16::try_from(u32::from(letter)).ok()).unwrap_or(unit)
}

fn trim_start(text: &[u16]) -> &[u16] {
    &text[text.iter().take_while(|&&unit| as_char(unit).is_whitespace()).count()..]
}

fn trim_end(text: &[u16]) -> &[u16] {
    &text[..text.len() - text.iter().rev().take_while(|&&unit| as_char(unit).is_whitespace()).count()]
}

/// What is outside the text is left out. A negative count takes the rest.
fn part(text: &[u16], start: usize, count: i32) -> &[u16] {
    let rest = &text[start.min(text.len())..];
    &rest[..usize::try_from(count).unwrap_or(usize::MAX).min(rest.len())]
}

fn index_of(text: &[u16], wanted: &[u16], start: usize, count: i32) -> i32 {
    let found = if wanted.is_empty() {
        (start <= text.len()).then_some(0)
    } else {
        places(part(text, start, count), wanted).next()
    };
    found.map_or(-1, |at| (start + at) as i32)
}

/// It looks backwards from `start`, over `count` characters.
fn last_index_of(text: &[u16], wanted: &[u16], start: i32, count: i32) -> i32 {
    let end = usize::try_from(start).map_or(text.len(), |start| (start + 1).min(text.len()));
    let within = &text[usize::try_from(count).map_or(0, |count| end.saturating_sub(count))..end];
    let [within, backwards] = [within, wanted].map(|units| Vec::from_iter(units.iter().rev().copied()));
    places(&within, &backwards).next().map_or(-1, |at| (end - at - wanted.len()) as i32)
}

/// The parts between the separators, which start at those places and have that length.
fn between(text: &[u16], separators: impl Iterator<Item = usize>, length: usize) -> impl Iterator<Item = &[u16]> {
    separators.chain([text.len()]).scan(0, move |start, end| Some(&text[std::mem::replace(start, end + length)..end]))
}

fn split(text: &[u16], separator: &[u16], options: i32) -> Outcome<Array> {
    let parts: Box<dyn Iterator<Item = &[u16]>> = match options & WHOLE_STRING {
        0 => Box::new(text.split(|unit| separator.contains(unit))),
        _ => Box::new(between(text, places(text, separator), separator.len())),
    };
    let kept = parts
        .filter(|part| options & NO_EMPTY == 0 || !part.is_empty())
        .map(|part| memory::require(0).map(|()| Value::from(part)));
    Array::of(Plain::String, kept.collect::<Outcome<Vec<_>>>()?.into_iter())
}

pub fn join<P: std::ops::Deref<Target = [u16]>>(
    separator: &[u16],
    parts: impl Iterator<Item = Outcome<P>>,
) -> Outcome<Text> {
    let mut text = Text::default();
    for (at, part) in parts.enumerate() {
        text.append(if at == 0 { &[] } else { separator })?;
        text.append(&part?)?;
    }
    Ok(text)
}

fn padding(call: &Call) -> Outcome<Vec<u16>> {
    require_length(call.size(1)).map(|()| vec![call.unit(2); call.size(1).saturating_sub(call.text(0).len())])
}

fn character(code: i32) -> Outcome<Value> {
    u16::try_from(code)
        .map(Value::Char)
        .map_err(|_| Class::OutOfRange.fault(format!("{code} is not the code of a character")))
}

pub const TYPES: &[Entry] = entries! { call;
    /// Its characters are units of UTF-16. A part that lies outside the string is left out, and raises nothing.
    "Class String" {
        "Property Length: Integer" => call.text(0).len();
        "Property IsEmpty: Boolean" => call.text(0).is_empty();
        "Property Chars(Index: Integer): Char" => Value::Char(call.text(0)[place(call.int(1), call.text(0).len())?]);
        "Function ToString: String" => call.value(0);
        "Function SubString(Start: Integer; Count: Integer = -1): String" => part(call.text(0), call.size(1), call.int(2));
        /// -1 where it is absent.
        "Function IndexOf(Value: String; Start: Integer = 0; Count: Integer = -1): Integer" => index_of(call.text(0), call.text(1), call.size(2), call.int(3));
        /// It looks backwards from `Start`.
        "Function LastIndexOf(Value: String; Start: Integer = -1; Count: Integer = -1): Integer" =>
            last_index_of(call.text(0), call.text(1), call.int(2), call.int(3));
        "Function StartsWith(Value: String): Boolean" => call.text(0).starts_with(call.text(1));
        "Function EndsWith(Value: String): Boolean" => call.text(0).ends_with(call.text(1));
        "Function Split(Separator: String; Options: StringSplitOption = StringSplitOption.Chars): Array" => split(call.text(0), call.text(1), call.int(2))?;
        "Shared Function Trim(Value: String): String" => trim_start(trim_end(call.text(0)));
        "Shared Function TrimStart(Value: String): String" => trim_start(call.text(0));
        "Shared Function TrimEnd(Value: String): String" => trim_end(call.text(0));
        "Shared Function ToUpper(Value: String): String" => Text::from_iter(call.text(0).iter().map(|&unit| recased(unit, char::to_uppercase)));
        "Shared Function ToLower(Value: String): String" => Text::from_iter(call.text(0).iter().map(|&unit| recased(unit, char::to_lowercase)));
        "Shared Function Replace(Value, OldValue, NewValue: String): String" =>
            join(call.text(2), between(call.text(0), places(call.text(0), call.text(1)), call.text(1).len()).map(Ok))?;
        "Shared Function Insert(Value: String; Start: Integer; Part: String): String" =>
            Text::joined(&[part(call.text(0), 0, call.int(1).max(0)), call.text(2), part(call.text(0), call.size(1), -1)])?;
        "Shared Function Remove(Value: String; Start, Count: Integer): String" =>
            Text::joined(&[part(call.text(0), 0, call.int(1).max(0)), part(call.text(0), call.size(1) + call.size(2), -1)])?;
        "Shared Function Left(Value: String; Count: Integer): String" => part(call.text(0), 0, call.int(1).max(0));
        "Shared Function Right(Value: String; Count: Integer): String" => part(call.text(0), call.text(0).len().saturating_sub(call.size(1)), -1);
        "Shared Function PadLeft(Value: String; Width: Integer; Padding: Char = ' '): String" => Text::joined(&[&padding(call)?, call.text(0)])?;
        "Shared Function PadRight(Value: String; Width: Integer; Padding: Char = ' '): String" => Text::joined(&[call.text(0), &padding(call)?])?;
        "Shared Function Contains(Value, Part: String): Boolean" => index_of(call.text(0), call.text(1), 0, -1) >= 0;
        "Shared Function StartsWith_(Value, Part: String): Boolean" => call.text(0).starts_with(call.text(1));
        "Shared Function EndsWith_(Value, Part: String): Boolean" => call.text(0).ends_with(call.text(1));
        "Shared Function Length_(Value: String): Integer" => call.text(0).len();
        "Shared Function Min_(First, Second: String): String" => call.text(0).min(call.text(1));
        "Shared Function Max_(First, Second: String): String" => call.text(0).max(call.text(1));
        "Shared Function Join(Separator: String; Values: Array): String" => join(call.text(0), call.array(1)?.values().map(Value::into_text))?;
        "Shared Function Space(Count: Integer): String" => require_length(call.size(0)).map(|()| " ".repeat(call.size(0)))?;
        "Shared Function Chr(Code: Integer): String" => character(call.int(0))?.to(Plain::String)?;
        /// Of the first character.
        "Shared Function ASCII(Value: String): Integer" => i32::from(call.text(0).first().copied().unwrap_or(0));
        /// It counts **from 1**, and gives 0 where the part is absent.
        "Shared Function Find(Value, Part: String; Start: Integer = 1): Integer" => index_of(call.text(0), call.text(1), call.size(2).max(1) - 1, -1) + 1;
        /// It counts **from 1**. The length 0 takes the rest.
        "Shared Function Mid(Value: String; Start: Integer; Length: Integer = 0): String" =>
            part(call.text(0), call.size(1).max(1) - 1, if call.int(2) == 0 { -1 } else { call.int(2) });
        /// Fills each `{index,width:code}`. A number takes `G`, `F`, `N` or `P`, with digits after it. A date takes one of
        /// `d D t T f F g G`, with months in English. `{{` is a brace.
        "Shared Function Format(Text: String; Paramarray Values: Array): String" => format(&call.string(0), &Vec::from_iter(call.array(1)?.values()))?;
    }
    /// They combine with `Or`. With `Chars` each character separates.
    "Enum StringSplitOption NoEmpty = 1, Chars = 2, String = 4" {}
    "Class Char" {
        "Property Asc: Integer" => i32::from(call.unit(0));
        "Property IsDigit: Boolean" => as_char(call.unit(0)).is_ascii_digit();
        "Property IsLetter: Boolean" => as_char(call.unit(0)).is_alphabetic();
        "Function ToString: String" => call.value(0).to(Plain::String)?;
        "Shared Function Chr(Code: Integer): Char" => character(call.int(0))?;
        "Shared Function ASCII(Value: Char): Integer" => i32::from(call.unit(0));
        "Shared Function ToUpper(Value: Char): Char" => Value::Char(recased(call.unit(0), char::to_uppercase));
        "Shared Function ToLower(Value: Char): Char" => Value::Char(recased(call.unit(0), char::to_lowercase));
    }
};
