//! How the library's table is written: chapters of types, whose members are declared in Fore and done in Rust.

use super::call::Call;
use crate::fore::value::Value;
use crate::fore::value::fault::Outcome;

pub type Body = fn(&mut Call) -> Outcome<Value>;

/// What the checker must know of a member beyond its declaration.
#[derive(Clone, Copy, PartialEq)]
pub enum Effect {
    None,
    /// It may change the repository.
    Writes,
    /// It changes an array that it is given.
    ChangesArray,
}

pub struct Member {
    /// A `Protected` one is pputil's own, and no script sees it.
    pub declaration: &'static str,
    pub doc: &'static [&'static str],
    pub effect: Effect,
    pub body: Body,
    /// Of a property that can be written. Its last argument is the value.
    pub setter: Option<Body>,
}

pub struct Entry {
    /// As Fore starts the type; for an enumeration, with its members. Empty for routines of no type.
    pub header: &'static str,
    pub doc: &'static [&'static str],
    pub members: &'static [&'static [Member]],
}

pub struct Chapter {
    pub title: &'static str,
    /// Commands that make what the example needs.
    pub preparation: &'static str,
    pub example: &'static str,
    /// What the example prints.
    pub result: &'static str,
    pub parts: &'static [&'static [Entry]],
}

/// `"declaration" [Effect] => value, set effect;`. The first argument of a member that is not `Shared` is its object.
macro_rules! members {
    ($call:ident; $($(#[doc = $doc:literal])* $($piece:literal)+ $([$effect:ident])? => $body:expr $(, set $setter:expr)?;)*) => {
        &[$($crate::fore::library::entry::Member {
            declaration: concat!($($piece),+),
            doc: &[$($doc),*],
            effect: [$($crate::fore::library::entry::Effect::$effect,)? $crate::fore::library::entry::Effect::None][0],
            body: members!(@body $call, $body),
            setter: members!(@setter $call $(, $setter)?),
        }),*]
    };
    (@body $call:ident, $body:expr) => {
        |$call| {
            let _ = &$call;
            let result = $body;
            Ok($crate::fore::value::Value::from(result))
        }
    };
    (@setter $call:ident) => { None };
    (@setter $call:ident, $setter:expr) => { Some(members!(@body $call, $setter)) };
}

/// `"header" + SHARED_MEMBERS { own members }`.
macro_rules! entries {
    ($call:ident; $($(#[doc = $doc:literal])* $header:literal $(+ ($shared:expr))* { $($member:tt)* })*) => {
        &[$($crate::fore::library::entry::Entry { header: $header, doc: &[$($doc),*], members: &[$($shared,)* members!($call; $($member)*)] }),*]
    };
}
