//! From text to a tree. One parser reads Fore and Fore.NET, and knows nothing of types or of running.

mod declarations;
mod expressions;
mod parser;
pub mod problem;
mod statements;
mod tokens;
pub mod tree;

use self::parser::Parser;
use self::problem::Problem;
use self::tree::{Dialect, Unit};

/// `dialect` is what the text is until it shows itself to be Fore.NET.
pub fn parse(text: &str, dialect: Dialect) -> Result<Unit, Vec<Problem>> {
    let mut parser = Parser::new(text, tokens::scan(text)?, dialect);
    match parser.unit() {
        Ok(unit) if parser.problems.is_empty() => Ok(unit),
        _ => Err(parser.problems),
    }
}
