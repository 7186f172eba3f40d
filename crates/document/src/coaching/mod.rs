//! The coach, on documents: proofs, hints and countermodels.
//!
//! Each search takes a function that says when to stop, as the clock and the cancel flag are the caller's.

mod drawing;
mod hint;
mod model;
mod prove;

pub use drawing::{Arrow, Drawing, DrawnFact, DrawnWorld, ModelKind, TermValue};
pub use hint::{Hinted, State};
pub use model::{Countermodel, World};
use ndp_coach::Solution;
use ndp_kernel::{Phrase, RuleSet, check};
use ndp_planner::{Cursor, History, StepId};
use ndp_render::Numbering;
pub use prove::{Attempt, Posed, Proved, Verdict, prove, prove_within};

use crate::moves::plain;
use crate::{Document, Problem};

/// Says whether a search is to stop now. It is asked thousands of times a second.
pub type Stop<'a> = &'a dyn Fn() -> bool;

#[doc(hidden)]
impl Document {
    /// The coach reasons from the lines as they stand, so a wrong one would lead it astray.
    pub fn ready_for_the_coach(&self) -> Result<(), Problem> {
        let proof = self.history.proof();
        if let Some(flaw) = check(proof, RuleSet::EVERYTHING).flaws.first() {
            let problem = Problem::refusal(plain(
                proof,
                &ndp_kernel::phrase!("{line} is wrong, so the coach cannot go on from here.", line = flaw.row),
            ));
            Err(problem.with_hint(plain(proof, &flaw.message)))
        } else if proof.rows.iter().any(|row| row.is_goal()) {
            Ok(())
        } else {
            Err(Problem::refusal("The proof is complete: no goal is left."))
        }
    }

    /// This document with a solution's moves made, each with the coach's caption.
    pub fn with_solution(self, solution: Solution) -> Self {
        let captions = solution.steps().map(|(step, advice)| (step, advice.caption.clone())).collect();
        self.with_steps(solution.history, captions)
    }

    pub fn with_steps(mut self, history: History, captions: Vec<(StepId, Phrase)>) -> Self {
        self.history = history;
        let (mut numbering, mut cursor) = (Numbering::of(self.history.proof(), false), Cursor::default());
        for (step, caption) in captions {
            if self.settings.top_to_bottom {
                // Such numbers change from step to step.
                self.history.walk(&mut cursor, step);
                numbering = Numbering::of(cursor.proof(), true);
            }
            self.set_caption(step, &numbering.plain(&caption, self.settings.style()));
        }
        self
    }
}
