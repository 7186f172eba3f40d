//! What `ndp hint` says. Scripts read it as JSON, so its fields are a promise.

use ndp_coach::Budget;
use ndp_coach::hints::{self, Hint, Retreat};
use ndp_kernel::{Proof, RowId};
use serde::Serialize;

use super::{Countermodel, Stop};
use crate::{Document, Problem};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum State {
    Provable,
    DeadEnd,
    Unknown,
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Hinted {
    /// The goal's number; for the gap in a box, the box's.
    pub goal: u32,
    pub state: State,
    pub text: String,
    /// At level 3, as `ndp apply` takes it.
    #[serde(rename = "move", skip_serializing_if = "Option::is_none")]
    pub next_move: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub model: Option<Countermodel>,
    /// The last step after which every goal could still be proved, or null if the sequent itself cannot be. It is left
    /// out where that is not known. For a goal that can be proved, it is there only if the hint is to go back.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub undo_to: Option<Option<usize>>,
    /// A rule that is switched off, with which the goal can be proved.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub needs: Option<&'static str>,
}

impl Document {
    /// A hint at level 1, 2 or 3. With no line given it is on the topmost goal, unless another is plainly a dead end.
    pub fn hint(&self, line: Option<u32>, level: usize, stop: Stop<'_>) -> Result<Hinted, Problem> {
        self.ready_for_the_coach()?;
        let (proof, budget) = (self.history.proof(), Budget::new(stop));
        let numbered = |number| match self.textbook() {
            Some(_) => {
                let row = &proof.rows[self.place_named(&format!("{number}"))?];
                row.is_goal()
                    .then_some(row.id)
                    .ok_or_else(|| Problem::refusal(format!("Line {number} is not an open goal.")))
            }
            None => goal_numbered(proof, number),
        };
        let hint = self.hint_on(line.map(numbered).transpose()?, &budget)?;
        let above = &proof.rows[..=proof.position(hint.goal()).unwrap_or(0)];
        let unknown = Hinted {
            goal: if self.textbook().is_some() {
                above.len() as u32
            } else {
                above.iter().rev().find_map(|row| row.number).unwrap_or(0)
            },
            state: State::Unknown,
            text: self.plain(&hint.text_within(level, &budget)),
            next_move: None,
            model: None,
            undo_to: None,
            needs: None,
        };
        Ok(match hint {
            Hint::Provable(way) => {
                let made = way.after.steps()[way.after.current()].moves.first().cloned();
                let next_move =
                    if way.detour.is_some() { Some("undo".to_owned()) } else { made }.filter(|_| level >= 3);
                let undo_to = way.detour.map(|detour| Some(detour.made));
                Hinted { state: State::Provable, next_move, undo_to, ..unknown }
            }
            Hint::DeadEnd(dead_end) => Hinted {
                state: State::DeadEnd,
                model: Some((&dead_end.model).into()),
                undo_to: match dead_end.retreat {
                    Retreat::To { made, .. } => Some(Some(made)),
                    Retreat::Nowhere => Some(None),
                    Retreat::Unknown => None,
                },
                needs: dead_end.needs.map(|rule| rule.name()),
                ..unknown
            },
            Hint::Unknown { needs, .. } => Hinted {
                needs: needs.filter(|rule| *rule != ndp_kernel::Rule::Declared).map(|rule| rule.name()),
                ..unknown
            },
        })
    }

    #[doc(hidden)]
    pub fn hint_on(&self, goal: Option<RowId>, budget: &Budget<'_>) -> Result<Hint, Problem> {
        let hint = match (self.textbook(), goal) {
            (Some(book), _) => ndp_books::plan::hint(&self.history, book, goal, budget),
            (None, Some(goal)) => Some(hints::hint(&self.history, goal, budget)),
            (None, None) => hints::next_hint(&self.history, budget),
        };
        hint.ok_or_else(|| Problem::refusal("No goal is left."))
    }
}

/// The open line with this number, or the gap in the box that has it.
fn goal_numbered(proof: &Proof, number: u32) -> Result<RowId, Problem> {
    let goal_at = |at: usize| {
        let row = &proof.rows[at];
        ndp_planner::open_ends(proof, at).map(|(_, below)| below).or(row.is_goal().then_some(row.id))
    };
    let position = proof.rows.iter().position(|row| row.number == Some(number));
    position.and_then(goal_at).ok_or_else(|| {
        let open = (0..proof.rows.len()).filter(|&at| goal_at(at).is_some()).filter_map(|at| proof.rows[at].number);
        let open: Vec<String> = open.map(|number| number.to_string()).collect();
        let message = match position {
            Some(_) => format!("Line {number} is not an open goal."),
            None => format!("There is no line {number}."),
        };
        Problem::refusal(message).with_hint(format!("Still open: {}.", open.join(", ")))
    })
}
