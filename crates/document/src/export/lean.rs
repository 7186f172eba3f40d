//! The proof that Lean is given, which has only the kernel's rules.

use std::sync::Arc;

use ndp_books::{check_with_declared, unfolded_rows};
use ndp_derivation::lean;
use ndp_kernel::{Proof, Reason, RowId, RuleSet, check};
use ndp_systems::book::Book;

use crate::{Document, Problem};

impl Document {
    pub(super) fn to_lean(&self) -> Result<String, Problem> {
        let mut own = self.history.proof().clone();
        let mut remarks = Vec::from_iter(Some(self.title.clone()).filter(|title| !title.is_empty()));
        remarks.extend(own.stated_sequent().map(|sequent| sequent.to_string()));
        if self.settings.top_to_bottom && self.textbook().is_none() {
            let numbered = own.rows.iter_mut().filter(|row| row.number.is_some());
            (1..).zip(numbered).for_each(|(number, row)| Arc::make_mut(row).number = Some(number));
        }
        let proof = match self.declared.as_ref().map(|declared| &declared.book) {
            None => own,
            Some(book) if book.is_textbook() => {
                remarks.push(format!("The steps of {} are unfolded into primitive lines, numbered afresh.", book.name));
                self.unfolded_in(book, own)?
            }
            Some(book) => check_with_declared(&own, book, RuleSet::EVERYTHING).0,
        };
        let flawed: Vec<RowId> = check(&proof, RuleSet::EVERYTHING).flaws.iter().map(|flaw| flaw.row).collect();
        lean::file(&proof, &flawed, &remarks).map_err(|refusal| Problem::refusal(refusal.to_string()))
    }

    /// Only right steps can be unfolded, so each wrong one is left open.
    fn unfolded_in(&self, book: &Arc<Book>, mut proof: Proof) -> Result<Proof, Problem> {
        for &at in self.checked_in(book, &proof).flaws.keys() {
            let is_step = |reason: &Reason| matches!(reason, Reason::Inference(_) | Reason::Unknown(_));
            if let Some(row) = proof.rows.get_mut(at).filter(|row| is_step(&row.reason)) {
                Arc::make_mut(row).reason = Reason::Goal;
            }
        }
        let checked = unfolded_rows(&proof, book);
        match checked.flaws.first_key_value() {
            None => Ok(checked.primitive),
            Some((&at, why)) => {
                let line = proof.rows.get(at).and_then(|row| row.number).unwrap_or(1);
                let message = format!("This proof cannot be written in Lean until line {line} is mended.");
                Err(Problem::refusal(message).with_hint(self.plain(why)))
            }
        }
    }
}
