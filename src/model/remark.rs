//! What a command says on its way, apart from its result.

#[derive(Clone)]
pub enum Remark {
    Notice(String),
    Warning(String),
}
