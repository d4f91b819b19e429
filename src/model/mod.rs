//! Values, rows, structures, paths and errors. Nothing here touches a file.

pub mod checksum;
mod class;
pub mod csv;
pub mod descent;
pub mod driver;
pub mod error;
pub mod id_set;
mod identity;
pub mod infer;
pub mod json;
pub mod label;
pub mod limits;
mod number;
pub mod packed_integers;
pub mod path;
pub mod period;
pub mod platform_class;
pub mod platform_type;
pub mod policy;
pub mod progress;
pub mod projection;
pub mod remark;
pub mod row;
pub mod settings;
mod soundness;
pub mod sql_text;
pub mod stream;
pub mod structure;
mod structure_xml;
pub mod text;
pub mod text_functions;
pub mod value;
pub mod xml;

/// Declares an enum whose variants have fixed names on the command line, in output and in stored formats.
macro_rules! named_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $text:literal),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name { $($(#[$doc])* $variant),+ }

        impl $crate::model::Named for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn name(self) -> &'static str {
                match self { $(Self::$variant => $text),+ }
            }
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
                f.write_str($crate::model::Named::name(*self))
            }
        }
    };
}
pub(crate) use named_enum;

pub trait Named: Copy + 'static {
    const ALL: &'static [Self];

    fn name(self) -> &'static str;

    fn from_name(text: &str) -> anyhow::Result<Self> {
        let found = Self::ALL.iter().copied().find(|item| item.name().eq_ignore_ascii_case(text));
        found.ok_or_else(|| {
            let names: Vec<_> = Self::ALL.iter().map(|item| item.name()).collect();
            anyhow::anyhow!("{} is not one of {}", text::quoted(text), names.join(", "))
        })
    }
}
