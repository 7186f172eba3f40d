//! What a tutorial room takes from a session.

use ndp_document::{Document, Problem};

use super::{Session, Work};
use crate::api::{Reply, ShownProof};
use crate::open_set::SetScreen;

impl Session {
    pub(super) fn work_for_room(&self, exercise: Option<usize>) -> Result<Reply, Problem> {
        let book = self.workbook()?;
        let wanted = (0..book.exercises().len()).filter(|&index| exercise.is_none_or(|only| only == index));
        Ok(Reply::WorkForRoom { work: wanted.map(|index| book.work_on(index)).collect() })
    }

    /// A proof from the gradebook is not shown, as its captions are a student's own words.
    pub(super) fn proof_for_room(&self) -> Reply {
        let may_be_shown = self.set.as_ref().is_none_or(|set| matches!(set.screen, SetScreen::Exercise(_)));
        let shown = self.work.as_ref().filter(|_| may_be_shown).map(|Work { state, playback, .. }| ShownProof {
            proof: Document { title: String::new(), ..state.document.clone() }.to_file(),
            frame: playback.as_ref().map(|playback| playback.frame),
            goal: state.selection.goal.map(|row| row.0),
            resource: state.selection.resource.map(|row| row.0),
        });
        Reply::ProofForRoom { shown }
    }
}
