//! What every stage of an apply works on.

use crate::model::remark::Remark;
use crate::model::structure::Structure;
use crate::store::Recoding;
use crate::update::ForeStep;
use std::collections::HashSet;

use anyhow::Result;

use crate::change::{BatchMode, Match, OnConflict};
use crate::model::path::ObjectPath;
use crate::model::policy::DeleteLimit;
use crate::store::Transaction;
use crate::store::deliveries::Source;
use crate::system::digest::sha256;
use crate::update::pefx::Package;
use crate::update::{ObjectNode, Update};
use crate::write::report::Report;

#[derive(Clone, Copy)]
pub struct Options {
    pub choice: OnConflict,
    /// In place of the modes that the update was built with.
    pub mode: Option<BatchMode>,
    /// In place of what the update was built with.
    pub matched: Option<Match>,
    /// In place of the policy's.
    pub max_deletes: Option<DeleteLimit>,
    pub update_sequence: bool,
    pub allow_older: bool,
    pub allow_unsigned: bool,
    pub skip_unsupported: bool,
    pub keep_unsupported: bool,
    pub run_step: StepRunner,
}

/// Runs a Fore step as a user, and gives what it said. Fore stands above updates, so this comes from the caller.
pub type StepRunner = fn(&mut Transaction, &str, &ForeStep) -> Result<Vec<Remark>>;

impl Options {
    /// As with no flags.
    pub const fn usual(run_step: StepRunner) -> Self {
        Self {
            choice: OnConflict::Stop,
            mode: None,
            matched: None,
            max_deletes: None,
            update_sequence: false,
            allow_older: false,
            allow_unsigned: false,
            skip_unsupported: false,
            keep_unsupported: false,
            run_step,
        }
    }
}

pub struct Apply<'a, 'r> {
    pub transaction: &'a mut Transaction<'r>,
    pub user: &'a str,
    pub package: &'a Package,
    /// The package's, with the paths that its objects have here.
    pub update: &'a Update,
    /// The folded paths of the adopted tables.
    pub adopted: HashSet<String>,
    pub options: Options,
    pub report: &'a mut Report,
    /// The folded paths of the objects that need nothing more.
    pub done: HashSet<String>,
    /// Series databases that this repository had removed, and that come back with all their parts.
    pub revived: Vec<ObjectPath>,
    /// In the order in which the parents took their codes.
    pub recodings: Vec<Recoding>,
}

impl<'a> Apply<'a, '_> {
    pub fn mode(&self, node: &ObjectNode) -> BatchMode {
        self.options.mode.unwrap_or(node.options.mode)
    }

    pub fn matched(&self, node: &ObjectNode) -> Match {
        if self.adopted.contains(node.path.folded()) { Match::Code } else { node.matched(self.options.matched) }
    }

    /// The node at `path`, and those under it.
    pub fn nodes_within(&self, path: &ObjectPath) -> Vec<&'a ObjectNode> {
        self.update.objects().filter(|node| path.holds(&node.path)).collect()
    }

    pub fn pass_over(&mut self, node: &ObjectNode) {
        self.done.insert(node.path.folded().to_owned());
    }

    pub fn source_of(&self, node: &ObjectNode) -> Result<Source> {
        let rows = node.rows.as_ref().map(|rows| &rows.checksum.sha256);
        // The platform describes an unchanged object anew in each update.
        let own = Structure { descent: None, ..node.structure.clone() };
        let content = own.to_xml().with_some("Rows", rows).to_text(0)?;
        Ok(Source {
            matched: self.matched(node),
            created: self.update.created_at(),
            content: sha256(content.as_bytes()),
        })
    }
}
