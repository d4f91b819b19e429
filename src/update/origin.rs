//! What only the platform's updates say.

use std::collections::HashMap;

/// Who made the update, and what its nodes are.
#[derive(Clone, Default)]
pub struct Origin {
    pub author: Option<String>,
    pub workstation: Option<String>,
    pub release: Option<String>,
    /// By the author's clock, whose zone it does not say.
    pub made: Option<String>,
    /// By folded path.
    pub nodes: HashMap<String, About>,
    /// Some objects come with rights, which pputil does not have.
    pub has_rights: bool,
}

#[derive(Clone, Default)]
pub struct About {
    pub name: Option<String>,
    /// Each in words.
    pub depends_on: Vec<String>,
    /// Why an object of a class that pputil has was not read.
    pub unread: Option<String>,
    /// The fields that its rows come without.
    pub unfilled: Vec<String>,
}

/// How a node finds its object in the target.
#[derive(Clone, Copy)]
pub struct Binding {
    pub by: By,
    pub only: Option<Only>,
}

#[derive(Clone, Copy, PartialEq)]
pub enum By {
    Key,
    Id,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Only {
    Create,
    Update,
}
