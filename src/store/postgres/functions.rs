//! Gives users' SQL the platform's text functions, which `schema/functions.sql` has under names of their own.

use crate::model::Named;
use crate::model::driver::Driver;
use crate::model::sql_text;
use crate::model::sql_text::Kind;
use crate::model::text_functions::{PREFIX, TextFunction};
/// `sql` with its calls of those functions under the stored names, and each argument as text.
pub fn redirect(sql: &str) -> String {
    let (mut redirected, mut previous, mut is_opening) = (String::new(), "", false);
    // For each open bracket: whether it is such a call's.
    let mut open = Vec::new();
    for (kind, token, is_call) in sql_text::tokens_with_calls(Driver::Postgres, sql) {
        let is_ours = is_call
            && TextFunction::from_name(token).is_ok()
            && previous != "."
            && !previous.eq_ignore_ascii_case("INTO");
        match token {
            _ if is_ours => redirected += &format!(" _pp.{PREFIX}{token}"),
            "(" | "[" => {
                open.push(is_opening);
                redirected += if is_opening { "(CAST((" } else { token };
            }
            "," if open.last() == Some(&true) => redirected += ") AS text), CAST((",
            ")" | "]" => redirected += if open.pop() == Some(true) { ") AS text))" } else { token },
            _ => redirected += token,
        }
        if kind != Kind::Blank {
            (previous, is_opening) = (token, is_ours);
        }
    }
    redirected
}
