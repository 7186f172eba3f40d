//! What to tell a student about a goal: the way on, in three steps, or why there is none and how far to go back.

mod dead_ends;
mod detours;
mod laws;
mod steps;
#[cfg(test)]
mod tests;

use ndp_kernel::{Phrase, RowId, Rule, phrase};
use ndp_planner::{History, Move};

use crate::{Budget, Outcome, solve};
pub use dead_ends::{DeadEnd, Retreat, countermodel, dead_end};
#[doc(hidden)]
pub use detours::Detour;

#[derive(Clone, Debug)]
pub enum Hint {
    Provable(Box<WayOn>),
    DeadEnd(Box<DeadEnd>),
    /// Neither a proof nor a countermodel was found.
    Unknown {
        goal: RowId,
        /// A rule that is switched off, with which a proof was found.
        needs: Option<Rule>,
    },
}

/// The first move of a proof that the kernel has checked.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct WayOn {
    pub goal: RowId,
    /// The strategy; then the goal and resource; then the move, and why it is made.
    pub steps: [Phrase; 3],
    /// It is on another goal only where that has to be closed before it can serve as a resource.
    pub chosen: Move,
    /// The history with the move made, marked as coached.
    pub after: History,
    /// If this is there, the move would work, but the better advice is to go back.
    #[doc(hidden)]
    pub detour: Option<Detour>,
}

/// What a goal that is not asked about gets, to show itself a dead end.
const GLANCE: u64 = 10_000;
/// What a search gets before rules that are switched off are looked at.
const FIRST_TRY: u64 = 300_000;

/// A hint on the topmost goal, unless a glance shows that another is a dead end. `None` if no goal is left.
pub fn next_hint(history: &History, budget: &Budget<'_>) -> Option<Hint> {
    let goals: Vec<RowId> = open_goals(history).collect();
    let doomed = match goals.as_slice() {
        [_] => None,
        _ => dead_ends::first_refuted(history, GLANCE, &budget.slice(10 * GLANCE)),
    };
    Some(match doomed {
        Some((goal, model)) => Hint::DeadEnd(Box::new(DeadEnd::of(history, goal, model, budget))),
        None => hint(history, *goals.first()?, budget),
    })
}

pub fn hint(history: &History, goal: RowId, budget: &Budget<'_>) -> Hint {
    let is_palette_short = !dead_ends::switched_off(history).is_empty();
    let mut outcome = solve(history, goal, &budget.slice(if is_palette_short { FIRST_TRY } else { u64::MAX }));
    let mut needs = None;
    if is_palette_short && matches!(outcome, Outcome::Unknown) {
        needs = dead_ends::missing_rule(history, goal, budget);
        outcome = solve(history, goal, budget);
    }
    match outcome {
        Outcome::Proved(solution) => match steps::way_on(history, goal, &solution, budget) {
            Some(way) => Hint::Provable(Box::new(way)),
            None => Hint::Unknown { goal, needs },
        },
        Outcome::Refuted(model) => Hint::DeadEnd(Box::new(DeadEnd::of(history, goal, model, budget))),
        Outcome::Unknown => Hint::Unknown { goal, needs },
    }
}

impl WayOn {
    /// For a move that was found outside the coach.
    #[doc(hidden)]
    pub fn new(chosen: Move, steps: [Phrase; 3], after: History, detour: Option<Detour>) -> Self {
        Self { goal: chosen.goal, steps, chosen, after, detour }
    }
}

impl Hint {
    pub fn goal(&self) -> RowId {
        match self {
            Self::Provable(way) => way.goal,
            Self::DeadEnd(dead_end) => dead_end.goal,
            Self::Unknown { goal, .. } => *goal,
        }
    }

    /// As [`Hint::text`], given the budget that the search had. With no answer, it says whether time was what it lacked.
    #[doc(hidden)]
    pub fn text_within(&self, level: usize, budget: &Budget<'_>) -> Phrase {
        match *self {
            Self::Unknown { goal, needs: None } if budget.is_spent() => {
                phrase!("I could not tell in the time whether {goal} can be proved.", goal)
            }
            Self::Unknown { goal, needs: None } => {
                phrase!("I could not tell whether {goal} can be proved, and more time would not help.", goal)
            }
            _ => self.text(level),
        }
    }

    /// What to say at level 1, 2 or 3. Only the way on is told by degrees.
    pub fn text(&self, level: usize) -> Phrase {
        match self {
            Self::Provable(way) => way.detour.as_ref().map_or(&way.steps[level.clamp(1, 3) - 1], |it| &it.text).clone(),
            Self::DeadEnd(dead_end) => dead_end.text.clone(),
            Self::Unknown { goal, needs: None } => {
                phrase!("I could not tell whether {goal} can be proved.", goal = *goal)
            }
            Self::Unknown { goal, needs: Some(Rule::Declared) } => phrase!(
                "{goal} follows from the lines above it, but I found no way to it by these rules. It may need one that is switched off.",
                goal = *goal
            ),
            Self::Unknown { goal, needs: Some(rule) } => {
                phrase!(
                    "I found no proof of {goal} with these rules. There is one with {rule}, which is switched off.",
                    goal = *goal,
                    rule = *rule
                )
            }
        }
    }
}

fn open_goals(history: &History) -> impl Iterator<Item = RowId> {
    history.proof().rows.iter().filter(|row| row.is_goal()).map(|row| row.id)
}
