//! The verdict on a document's proof, whichever rules it is in.

use std::sync::Arc;

use ndp_books::{Checked, check_rows, check_with_declared};
use ndp_derivation::Derivation;
use ndp_derivation::english::English;
use ndp_kernel::{Phrase, Proof, RowId, RuleSet, Status, Verdict, check};
use ndp_systems::book::Book;

use crate::{Document, Problem};

#[derive(Clone, Debug)]
pub struct Judgement {
    pub status: Status,
    /// From the top down.
    pub flaws: Vec<(RowId, Phrase)>,
    pub goals: usize,
    /// The planner's rules that it relies on. A textbook's proof is said to use none.
    pub used: RuleSet,
    /// If it has steps by lemmas or a lecturer's rules: its rows, each below those that it unfolds into. A lemma's
    /// axioms are cited only there.
    pub unfolded: Option<Proof>,
}

impl From<Verdict> for Judgement {
    fn from(verdict: Verdict) -> Self {
        let flaws = verdict.flaws.into_iter().map(|flaw| (flaw.row, flaw.message)).collect();
        Self { status: verdict.status, flaws, goals: verdict.goals, used: verdict.used, unfolded: None }
    }
}

impl Document {
    /// On its proof after any step. All the planner's own rules are allowed, whatever the palette says.
    #[doc(hidden)]
    pub fn judge(&self, proof: &Proof) -> Judgement {
        self.judge_within(proof, RuleSet::EVERYTHING)
    }

    pub(crate) fn judge_within(&self, proof: &Proof, permitted: RuleSet) -> Judgement {
        match self.declared.as_ref().map(|declared| &declared.book) {
            None => check(proof, permitted).into(),
            Some(book) if !book.is_textbook() => {
                let (unfolded, verdict) = check_with_declared(proof, book, permitted);
                Judgement { unfolded: Some(unfolded), ..verdict.into() }
            }
            Some(book) => {
                let checked = self.checked_in(book, proof);
                let flaws = checked.flaws.iter().map(|(at, why)| (proof.rows[*at].id, why.clone())).collect();
                Judgement { status: checked.status, flaws, goals: checked.goals(), used: RuleSet::NONE, unfolded: None }
            }
        }
    }

    /// A text can be wrong in ways that rows cannot hold, such as a missing bracket.
    pub(crate) fn checked_in(&self, book: &Arc<Book>, proof: &Proof) -> Arc<Checked> {
        let written = self.written.as_ref().filter(|written| written.checked.rows == *proof);
        written.map_or_else(|| check_rows(proof, book), |written| written.checked.clone())
    }
}

impl Document {
    /// That of its proof after any step. `None` if it has no rows.
    #[doc(hidden)]
    pub fn derivation(&self, proof: &Proof) -> Option<Derivation> {
        let flawed: Vec<RowId> = self.judge(proof).flaws.iter().map(|(row, _)| *row).collect();
        Derivation::of(proof, &flawed, self.textbook().map(AsRef::as_ref))
    }

    #[doc(hidden)]
    pub fn english(&self, proof: &Proof) -> Result<English, Problem> {
        let derivation = self.derivation(proof).ok_or_else(|| Problem::new("This proof has no lines."))?;
        derivation.english().map_err(|why| Problem::new(why.to_string()))
    }
}
