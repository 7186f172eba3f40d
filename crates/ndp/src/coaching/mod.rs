//! The coach's work as jobs. A job owns a copy of what it needs, so it can run anywhere while the session goes on:
//! on another thread or, serialised, in another worker of the same build.

#[cfg(test)]
mod tests;

use std::time::Duration;

use ndp_coach::Budget;
use ndp_coach::hints::{DeadEnd, Detour, Hint, Retreat};
use ndp_document::as_file::AsFile;
use ndp_document::coaching::Posed;
#[doc(hidden)]
pub use ndp_document::coaching::Structure;
pub use ndp_document::coaching::{
    Arrow, Attempt, Countermodel, Drawing, DrawnFact, DrawnWorld, Hinted, ModelKind, Proved, State, Stop, TermValue,
    Verdict, World, prove,
};
use ndp_document::words::Words;
use ndp_document::{Document, Mode, NamedSystem, Problem};
use ndp_kernel::{Filling, RowId};
use serde::{Deserialize, Serialize};
use ts_rs::TS;

use crate::Session;
use crate::api::Text;

/// A question for the coach.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase")]
#[non_exhaustive]
pub enum Ask {
    /// On a row, by its id; or else on the topmost goal, unless another is plainly a dead end.
    Hint { goal: Option<u32> },
    /// Is any goal a dead end? It gives no way on away, so it can be asked after every move.
    DeadEnds,
    /// Finish the proof.
    Finish,
    /// Is this sequent valid? It needs no open proof.
    Validity { sequent: String, system: String },
}

impl Ask {
    /// How long a search may take before the coach says that it could not tell.
    pub fn patience(&self) -> Duration {
        Duration::from_secs(if *self == Self::DeadEnds { 3 } else { 10 })
    }
}

/// What the coach says. Rows go by their ids.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(tag = "type", rename_all = "camelCase", rename_all_fields = "camelCase")]
#[non_exhaustive]
pub enum Coaching {
    /// The strategy; then the goal and resource; then the move. Taking it up makes the move.
    Hint {
        goal: u32,
        resource: Option<u32>,
        steps: [Text; 3],
    },
    DeadEnd {
        goal: u32,
        /// All that there is to say. The model has a headline and a reason that are shorter.
        text: Text,
        model: Drawing,
        /// The step to jump to. Null if none would help, or none was found.
        undo_to: Option<usize>,
        /// The rule to switch on, by the name that `setRules` takes.
        needs: Option<String>,
    },
    /// No goal is a dead end.
    Clear {
        text: Text,
    },
    /// Taking it up gives the finished proof.
    Proved {
        text: Text,
    },
    /// With no model, taking it up gives the proof of the sequent's negation.
    Refuted {
        text: Text,
        model: Option<Drawing>,
    },
    Unknown {
        text: Text,
        needs: Option<String>,
    },

    // Later variants go last, so that the released ones keep their places.
    /// The goal can be proved, but only the long way round.
    GoBack {
        goal: u32,
        text: Text,
        /// The step to jump to.
        undo_to: usize,
    },
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Job(Work);

#[derive(Clone, Debug, Serialize, Deserialize)]
enum Work {
    Validity(String, AsFile<NamedSystem>),
    /// With the session's revision when the copy was made.
    OnProof(AsFile<Box<Document>>, u64, Question),
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
enum Question {
    Hint(Option<u32>),
    DeadEnds,
    Finish,
}

/// What a job found.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Finding {
    pub coaching: Coaching,
    /// What taking it up would open.
    document: Option<AsFile<Box<Document>>>,
    /// `None` if it is not about the open proof.
    revision: Option<u64>,
}

impl Session {
    /// Sets a job up. That is quick, and changes nothing.
    pub fn coach(&self, ask: &Ask) -> Result<Job, Problem> {
        let question = match ask {
            Ask::Validity { sequent, system } => {
                let system = self.system(system)?;
                Posed::read(sequent, &system)?;
                return Ok(Job(Work::Validity(sequent.clone(), AsFile(system))));
            }
            Ask::Hint { goal } => Question::Hint(*goal),
            Ask::DeadEnds => Question::DeadEnds,
            Ask::Finish => Question::Finish,
        };
        let document = self.document().ok_or_else(|| Problem::new("No proof is open."))?;
        self.may_be_coached()?;
        document.ready_for_the_coach()?;
        if matches!(question, Question::Hint(Some(goal)) if !self.is_goal(RowId(goal))) {
            return Err(Problem::refusal("That line is not an open goal."));
        }
        Ok(Job(Work::OnProof(AsFile(Box::new(document.clone())), self.moment(), question)))
    }

    /// Whether the proof that a finding speaks of is still the open one, unchanged.
    fn is_current(&self, finding: &Finding) -> bool {
        finding.revision.is_none_or(|revision| revision == self.moment() && self.document().is_some())
    }

    /// Notes that the user is told of a finding. After a hint or a dead end, the next move counts as helped.
    pub fn hear(&mut self, finding: &Finding) {
        if self.is_current(finding)
            && matches!(finding.coaching, Coaching::Hint { .. } | Coaching::DeadEnd { .. } | Coaching::GoBack { .. })
        {
            self.note_help();
        }
    }

    /// Makes the hinted move or the finishing ones; or opens the proof of a sequent in place of the open document.
    pub fn take_up(&mut self, finding: Finding) -> Result<(), Problem> {
        if !self.is_current(&finding) {
            return Err(Problem::refusal("The proof has changed since the coach looked at it.").with_hint("Ask again."));
        } else if finding.revision.is_some() && self.mode() == Some(Mode::Demonstration) {
            return Err(Problem::refusal("A demonstration cannot be changed."));
        }
        let AsFile(mut document) =
            finding.document.ok_or_else(|| Problem::refusal("The coach found no move to make."))?;
        match finding.revision {
            Some(_) => {
                self.may_have_moves_made()?;
                // Help may have been noted since the coach took its copy.
                self.document().into_iter().flat_map(Document::aids).for_each(|aid| _ = document.note_aid(aid));
                self.show_coached(*document);
            }
            None => self.open(*document, Mode::Editable),
        }
        Ok(())
    }
}

impl Job {
    pub fn run(self, stop: Stop<'_>) -> Finding {
        let ((coaching, document), revision) = match self.0 {
            Work::Validity(sequent, AsFile(system)) => (validity(&sequent, &system, stop), None),
            Work::OnProof(AsFile(document), revision, question) => (answer(*document, question, stop), Some(revision)),
        };
        Finding { coaching, document: document.map(|document| AsFile(Box::new(document))), revision }
    }
}

fn validity(sequent: &str, system: &NamedSystem, stop: Stop<'_>) -> (Coaching, Option<Document>) {
    let attempt = match prove(sequent, system, stop) {
        Ok(attempt) => attempt,
        Err(problem) => return (Coaching::Unknown { text: Text::words(problem.to_string()), needs: None }, None),
    };
    let (text, model) = attempt.shown();
    let coaching = match attempt.report.verdict {
        Verdict::Proved => Coaching::Proved { text },
        Verdict::Refuted => Coaching::Refuted { text, model },
        Verdict::Unknown => Coaching::Unknown { text, needs: None },
    };
    (coaching, attempt.into_document())
}

/// What the search for a proof gets, when it is only to show that there is no dead end.
const STEPS_TO_CLEAR: u64 = 500_000;

fn answer(document: Document, question: Question, stop: Stop<'_>) -> (Coaching, Option<Document>) {
    let (words, budget) = (document.words(document.history.proof()), Budget::new(stop));
    let look_for_dead_end = || document.dead_end(&budget).map(|found| dead_end(&found, &words));
    let said = |sentence: &str| words.text(&sentence.into_phrase());
    let unknown = || {
        let text = if budget.is_spent() {
            said("I could not find a way to finish it in the time.")
        } else {
            said("I could not find a way to finish it, and more time would not help.")
        };
        Coaching::Unknown { text, needs: None }
    };
    match question {
        Question::DeadEnds => {
            // Finding no countermodel shows nothing, as in arithmetic, where there is no finite one. A proof does.
            let look_for_proof = || match document.finished(&budget.slice(STEPS_TO_CLEAR)) {
                Ok(_) => Coaching::Clear { text: said("You are not in a dead end: every goal can be proved.") },
                _ => Coaching::Unknown { text: said("I could not tell whether you are in a dead end."), needs: None },
            };
            (look_for_dead_end().unwrap_or_else(look_for_proof), None)
        }
        Question::Finish => match document.finished(&budget) {
            Ok((finished, moves)) => {
                let text = match moves {
                    1 => said("The coach finishes it in 1 move."),
                    count => said(&format!("The coach finishes it in {count} moves.")),
                };
                (Coaching::Proved { text }, Some(finished))
            }
            Err(_) => (look_for_dead_end().unwrap_or_else(unknown), None),
        },
        Question::Hint(goal) => match document.hint_on(goal.map(RowId), &budget) {
            Ok(Hint::Provable(way)) => {
                if let Some(Detour { step, text, .. }) = &way.detour {
                    return (Coaching::GoBack { goal: way.goal.0, text: words.text(text), undo_to: *step }, None);
                }
                let (goal, resource) = (way.chosen.goal.0, way.chosen.resource.map(|row| row.0));
                let coaching =
                    Coaching::Hint { goal, resource, steps: way.steps.each_ref().map(|step| words.text(step)) };
                (coaching, Some(Document { history: way.after, ..document }))
            }
            Ok(Hint::DeadEnd(found)) => (dead_end(&found, &words), None),
            Ok(hint @ Hint::Unknown { needs, .. }) => (
                Coaching::Unknown {
                    text: words.text(&hint.text_within(1, &budget)),
                    needs: needs.filter(|rule| *rule != ndp_kernel::Rule::Declared).map(|rule| rule.name().to_owned()),
                },
                None,
            ),
            Err(_) => (unknown(), None),
        },
    }
}

fn dead_end(found: &DeadEnd, words: &Words) -> Coaching {
    let mut model = Drawing::of(&found.model, words);
    (model.headline, model.reason) = (Some(words.text(&found.headline)), Some(words.text(&found.reason)));
    Coaching::DeadEnd {
        goal: found.goal.0,
        text: words.text(&found.text),
        model,
        undo_to: if let Retreat::To { step, .. } = found.retreat { Some(step) } else { None },
        needs: found.needs.map(|rule| rule.name().to_owned()),
    }
}
