//! Putting a whole other proof of the same sequent in place of a document's, as one step that can be undone.

use std::sync::Arc;

use ndp_kernel::{Proof, Reason, Row, RowId};
use ndp_planner::{Deed, Step, difference};
use rustc_hash::FxHashMap;

use crate::Document;

impl Document {
    /// `None` unless the other proof has this one's premises, in any order, and its conclusion, with the same labels.
    #[doc(hidden)]
    pub fn rewritten_as(&self, other: &Proof) -> Option<Self> {
        let (before, first_id) = (self.history.proof(), self.history.unused_row_id().0);
        let mut ids: FxHashMap<RowId, RowId> =
            other.rows.iter().zip(first_id..).map(|(row, id)| (row.id, RowId(id))).collect();
        // No step may move or remove a premise, so each keeps its id and its place among the others.
        let (mut unmatched, mut matched): (Vec<_>, Vec<_>) = (premises(other).collect(), Vec::new());
        for own in premises(before) {
            let twin = unmatched.remove(unmatched.iter().position(|row| row.statement() == own.statement())?);
            ids.insert(twin.id, own.id);
            matched.push(twin);
        }
        let mut matched = matched.into_iter();
        let rows = other.rows.iter().map(|row| if row.reason == Reason::Premise { matched.next() } else { Some(row) });
        let renamed =
            |row: &Row| row.cited().all(|id| ids.contains_key(&id)).then(|| Arc::new(row.renamed(|id| ids[&id])));
        let after = Proof { rows: rows.map(|row| renamed(row?)).collect::<Option<_>>()? };
        let mut document = self.clone();
        document.history.push(Step::new(Deed::Other, difference(before, &after), self.history.palette()));
        document.written = None;
        // The reader holds every step to the sequent and the limits, so what it accepts can be opened again.
        Self::read(document.to_file().as_bytes()).is_ok().then_some(document)
    }
}

fn premises(proof: &Proof) -> impl Iterator<Item = &Arc<Row>> {
    proof.rows.iter().filter(|row| row.reason == Reason::Premise)
}
