//! The lecturer's changes to a set. Each proof stays with its exercise.

use std::sync::Arc;

use ndp_document::{Document, Problem};

use super::{Attempt, Workbook, answers};
use crate::set::{Exercise, ExerciseDraft, Set};

type Entry = (ExerciseDraft, Option<Attempt>);

impl Workbook {
    /// Each exercise as a form holds it. One that goes by its number has no name, so that it can be renumbered.
    pub fn drafts(&self) -> Vec<ExerciseDraft> {
        let mut next = 1;
        let drafts = self.exercises.iter().map(|exercise| {
            let mut draft = exercise.draft();
            if draft.name == next.to_string() {
                next += 1;
                draft.name.clear();
            }
            draft
        });
        drafts.collect()
    }

    /// In place of an exercise, or else at the end. Gives its place.
    pub fn put(&mut self, place: Option<usize>, draft: ExerciseDraft) -> Result<usize, Problem> {
        let index = place.unwrap_or(self.exercises.len());
        self.rearrange(|entries| match entries.get_mut(index) {
            Some(entry) => entry.0 = draft,
            None => entries.push((draft, None)),
        })?;
        Ok(index)
    }

    pub fn remove(&mut self, index: usize) -> Result<(), Problem> {
        self.exercise(index)?;
        self.rearrange(|entries| drop(entries.remove(index)))
    }

    /// It joins the section that it lands in.
    pub fn shift(&mut self, index: usize, to: usize) -> Result<(), Problem> {
        self.exercise(index)?;
        let section = self.exercise(to)?.section().to_owned();
        self.rearrange(|entries| {
            let mut entry = entries.remove(index);
            entry.0.section = section;
            entries.insert(to, entry);
        })
    }

    fn rearrange(&mut self, change: impl FnOnce(&mut Vec<Entry>)) -> Result<(), Problem> {
        let mut entries: Vec<Entry> = self.drafts().into_iter().zip(self.proofs.clone()).collect();
        change(&mut entries);
        let exercises: Vec<Exercise> =
            entries.iter().map(|(draft, _)| Exercise::new(draft)).collect::<Result<_, _>>()?;
        self.exercises = if exercises.is_empty() { Arc::new([]) } else { Set::new("", exercises)?.exercises().into() };
        self.proofs = vec![None; entries.len()];
        for (index, (_, attempt)) in entries.into_iter().enumerate() {
            let fits = |document: &Arc<Document>| answers(document, &self.exercises[index]);
            let own = attempt.map(|attempt| attempt.document);
            // A sequent that is changed back gets its proof back.
            let earlier = self.set_aside.iter().rposition(fits);
            let document = match own {
                Some(own) if fits(&own) => Some(own),
                own => {
                    self.set_aside.extend(own);
                    earlier.map(|place| self.set_aside.remove(place))
                }
            };
            if let Some(document) = document {
                self.keep(index, self.exercises[index].claim(Arc::unwrap_or_clone(document)));
            }
        }
        Ok(())
    }
}
