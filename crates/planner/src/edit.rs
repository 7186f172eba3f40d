use std::sync::Arc;

use ndp_kernel::{Proof, Row};

/// What a step did to the rows. Files keep this, so a later change to a move cannot alter an old proof.
pub type Edit = Vec<Change>;

/// Positions count from 0, in the proof as the changes before this one left it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Change {
    Insert { at: usize, row: Arc<Row> },
    Replace { at: usize, row: Arc<Row> },
    Remove { at: usize },
}

impl Change {
    /// The row that it writes.
    pub fn row(&self) -> Option<&Arc<Row>> {
        match self {
            Self::Insert { row, .. } | Self::Replace { row, .. } => Some(row),
            Self::Remove { .. } => None,
        }
    }

    /// Makes the change and returns the one that undoes it, or `None` if there is no such position.
    pub(crate) fn make(&self, proof: &mut Proof) -> Option<Change> {
        let rows = &mut proof.rows;
        match *self {
            Self::Insert { at, ref row } if at <= rows.len() => {
                rows.insert(at, row.clone());
                Some(Self::Remove { at })
            }
            Self::Replace { at, ref row } if at < rows.len() => {
                Some(Self::Replace { at, row: std::mem::replace(&mut rows[at], row.clone()) })
            }
            Self::Remove { at } if at < rows.len() => Some(Self::Insert { at, row: rows.remove(at) }),
            _ => None,
        }
    }
}

/// Makes an edit and returns the one that undoes it. After `None` the proof is left part-way.
pub(crate) fn make(edit: &[Change], proof: &mut Proof) -> Option<Edit> {
    let mut undo = edit.iter().map(|change| change.make(proof)).collect::<Option<Edit>>()?;
    undo.reverse();
    Some(undo)
}

/// An edit that turns one proof into another, telling rows by their ids.
pub fn difference(before: &Proof, after: &Proof) -> Edit {
    let kept: rustc_hash::FxHashSet<_> = after.rows.iter().map(|row| row.id).collect();
    let mut old = before.rows.iter().peekable();
    let mut edit = Edit::new();
    for (at, row) in after.rows.iter().enumerate() {
        while old.next_if(|old| !kept.contains(&old.id)).is_some() {
            edit.push(Change::Remove { at });
        }
        match old.next_if(|old| old.id == row.id) {
            Some(old) if old == row => {}
            Some(_) => edit.push(Change::Replace { at, row: row.clone() }),
            None => edit.push(Change::Insert { at, row: row.clone() }),
        }
    }
    edit.extend(old.map(|_| Change::Remove { at: after.rows.len() }));
    edit
}
