//! The coach, on documents: proofs, hints and countermodels.
//!
//! Each search takes a function that says when to stop, as the clock and the cancel flag are the caller's.

mod drawing;
mod hint;
mod model;
mod prove;
mod structure;
#[cfg(test)]
mod tests;

pub use drawing::{Arrow, Drawing, DrawnFact, DrawnWorld, ModelKind, TermValue};
pub use hint::{Hinted, State};
pub use model::{Countermodel, World};
use ndp_books::{NoProof, plan};
use ndp_coach::hints::{self, DeadEnd};
use ndp_coach::{Advice, Budget, Outcome, Solution, finish};
use ndp_kernel::phrase;
use ndp_logic::Style;
use ndp_render::Numbering;
pub use prove::{Attempt, Posed, Proved, Verdict, prove, prove_within};
#[doc(hidden)]
pub use structure::Structure;

use crate::moves::plain;
use crate::{Document, Problem};

/// Says whether a search is to stop now. It is asked thousands of times a second.
pub type Stop<'a> = &'a dyn Fn() -> bool;

#[doc(hidden)]
impl Document {
    /// The coach reasons from the lines as they stand, so a wrong one would lead it astray.
    pub fn ready_for_the_coach(&self) -> Result<(), Problem> {
        let proof = self.history.proof();
        if let Some((line, why)) = self.judge(proof).flaws.first() {
            let message = phrase!("{line} is wrong, so the coach cannot go on from here.", line = *line);
            Err(Problem::refusal(self.plain(&message)).with_hint(self.plain(why)))
        } else if proof.rows.iter().any(|row| row.is_goal()) {
            Ok(())
        } else {
            Err(Problem::refusal("The proof is complete: no goal is left."))
        }
    }

    /// The topmost goal that has a countermodel. No proof is looked for at the others, so `None` is no promise.
    pub fn dead_end(&self, budget: &Budget<'_>) -> Option<DeadEnd> {
        match self.textbook() {
            Some(book) => plan::dead_end(&self.history, book, budget),
            None => hints::dead_end(&self.history, budget),
        }
    }

    /// This document with every goal closed by the coach, and how many moves that took.
    pub fn finished(&self, budget: &Budget<'_>) -> Result<(Self, usize), NoProof> {
        if let Some(book) = self.textbook() {
            let solved = plan::finish(&self.history, book, budget).map_err(|(_, why)| why)?;
            return Ok((Self { history: solved.history, ..self.clone() }, solved.moves.len()));
        }
        match finish(&self.history, budget) {
            Outcome::Proved(solution) => {
                let count = solution.moves.len();
                Ok((self.clone().with_solution(solution), count))
            }
            Outcome::Refuted(_) => Err(NoProof::Refuted),
            Outcome::Unknown => Err(NoProof::Undecided),
        }
    }

    /// This document with a solution's moves made, each with the coach's caption.
    ///
    /// The captions are stored with the default settings. [`Document::caption`] knows them by that, and makes them
    /// afresh.
    pub fn with_solution(mut self, solution: Solution) -> Self {
        let numbering = Numbering::of(solution.history.proof(), false);
        let spelt = |(step, advice): (_, &Advice)| (step, numbering.plain(&advice.caption, Style::default()));
        let captions: Vec<_> = solution.steps().map(spelt).collect();
        self.history = solution.history;
        captions.into_iter().for_each(|(step, caption)| self.set_caption(step, &caption));
        self
    }
}
