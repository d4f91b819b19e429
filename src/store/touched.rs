//! What the open revision has done, kept for its judgement.

use std::collections::{BTreeSet, HashMap};

use crate::model::id_set::IdSet;
use crate::model::row::RowBuf;

/// What a revision did to one object, so that only that needs judging.
#[derive(Clone, Default)]
pub struct Touched {
    pub written: IdSet,
    pub removed: IdSet,
    /// The parents that written rows newly name.
    pub parents: IdSet,
    /// Rows that may have closed a cycle.
    pub relinked: IdSet,
    pub new_constraints: BTreeSet<String>,
    /// The rows came from SQL, which takes any value for any column.
    pub untyped: bool,
    /// The rows equal a source whose hierarchy was sound, so finding children need not cost a scan.
    pub trusted: bool,
    /// The origins of the attributes that new rows of an adopted table leave to the database.
    pub left_out: Vec<String>,
    /// Where rows of an adopted table were, if that has changed.
    pub old_places: HashMap<i64, RowBuf>,
    /// Removed rows that no table of the application's has been found to use.
    pub unused: IdSet,
}

impl Touched {
    /// Of several for one row, the first counts.
    pub fn note_old_places(&mut self, places: Vec<(i64, RowBuf)>) {
        for (id, place) in places {
            self.old_places.entry(id).or_insert(place);
        }
    }

    /// `before` and `after` are the row's parents, where it exists.
    #[inline]
    pub fn note(&mut self, id: i64, before: Option<Option<i64>>, after: Option<Option<i64>>) {
        self.trusted = false;
        let Some(parent) = after else {
            self.removed.insert(id);
            return;
        };
        self.written.insert(id);
        if let Some(parent) = parent.filter(|_| before != after) {
            self.parents.insert(parent);
            // A cycle of new rows alone has a link to a higher id.
            if before.is_some() || parent >= id {
                self.relinked.insert(id);
            }
        }
    }
}
