//! The lecturer's changes to a set. Each answer stays with its exercise.

use std::sync::Arc;

use ndp_document::{Document, Problem};

use super::{Attempt, Workbook, answers};
use crate::answers::Answer;
use crate::set::{Exercise, ExerciseDraft, Kind, Set};

type Entry = (ExerciseDraft, Option<Attempt>, Option<Answer>);

impl Workbook {
    /// Each exercise as a form holds it. One that goes by its number has no name, so that it can be renumbered. Once
    /// work has been marked the numbers stay, since the students' answers go by them.
    pub fn drafts(&self) -> Vec<ExerciseDraft> {
        let mut next = 1;
        let drafts = self.exercises.iter().map(|exercise| {
            let mut draft = exercise.draft();
            if draft.name == next.to_string() && self.gradebook.is_empty() {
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
        let questions =
            [(draft.kind, &draft.answers)].into_iter().chain(draft.variants.iter().map(|it| (it.kind, &it.answers)));
        if questions
            .into_iter()
            .any(|(kind, answers)| kind == Kind::Symbolise && answers.iter().all(|it| it.trim().is_empty()))
        {
            return Err(Problem::refusal("Give a right answer for each sentence that is to be symbolised."));
        }
        let old_name = self.exercises.get(index).map(|exercise| exercise.name().to_owned());
        let numbers: Vec<Option<usize>> = self.exercises.iter().map(|exercise| exercise.name().parse().ok()).collect();
        let (count, largest) = (numbers.iter().flatten().count(), numbers.iter().flatten().copied().max().unwrap_or(0));
        let may_renumber = self.gradebook.is_empty() && largest == count;
        self.rearrange(|entries| {
            let mut draft = draft;
            // An exercise with no name gets a number that keeps the numbers in order.
            if draft.name.trim().is_empty() && may_renumber {
                entries
                    .iter_mut()
                    .zip(&numbers)
                    .filter(|(_, number)| number.is_some())
                    .for_each(|(entry, _)| entry.0.name.clear());
            } else if draft.name.trim().is_empty() && numbers[..index.min(numbers.len())].iter().any(Option::is_some) {
                draft.name = numbers.get(index).copied().flatten().unwrap_or(largest.saturating_add(1)).to_string();
            }
            match entries.get_mut(index) {
                Some(entry) => (entry.2, entry.0) = (entry.2.take().filter(|_| entry.0.kind == draft.kind), draft),
                None => entries.push((draft, None, None)),
            }
        })?;
        old_name.inspect(|old| self.gradebook.rename(old, self.exercises[index].name()));
        Ok(index)
    }

    /// Gives every exercise this date. An empty one takes theirs away.
    pub fn set_due(&mut self, due: &str) -> Result<(), Problem> {
        self.rearrange(|entries| entries.iter_mut().for_each(|entry| due.clone_into(&mut entry.0.due)))
    }

    /// Says whether each exercise may use those before it.
    pub fn allow_lemmas(&mut self, on: bool) -> Result<(), Problem> {
        self.rearrange(|entries| entries.iter_mut().for_each(|entry| entry.0.lemmas = on))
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
        let entry = |(index, draft)| {
            (draft, self.proofs.get(index).cloned().flatten(), self.answer(index).map(|it| it.0.clone()))
        };
        let mut entries: Vec<Entry> = self.drafts().into_iter().enumerate().map(entry).collect();
        change(&mut entries);
        let exercises: Vec<Exercise> =
            entries.iter().map(|(draft, ..)| Exercise::new(draft)).collect::<Result<_, _>>()?;
        self.exercises = Set::perhaps_empty("", exercises)?.exercises().into();
        (self.proofs, self.answers) = (vec![None; entries.len()], vec![None; entries.len()]);
        for (index, (_, attempt, answer)) in entries.into_iter().enumerate() {
            self.keep_answer(index, answer.unwrap_or_default());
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
