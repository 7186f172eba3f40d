//! From an open goal to the moves that close it, or to the reason why none can.

use ndp_kernel::{RowId, Rule};
use ndp_planner::History;
use ndp_systems::theory::is_in_theory;

use crate::elaborate::{Failure, InScope, Script, Solution};
use crate::forest::{Forest, Tree};
use crate::models::Model;
use crate::stack::deeper;
use crate::turns::{Finding, Turns};
use crate::{Budget, Task, boxes, continuity, shorten};

#[derive(Clone, Debug)]
pub enum Outcome {
    Proved(Solution),
    /// The lines in scope hold in this model, and the goal does not.
    Refuted(Model),
    /// Neither a proof nor a countermodel was found within the budget.
    Unknown,
}

/// Looks for moves that close one goal, within the palette and axioms in force. With budget enough, one question always
/// gets one answer. If they need an open line above the goal as a resource, the moves close that first.
#[doc(hidden)] // Public only for the tests.
pub fn solve(history: &History, goal: RowId, budget: &Budget<'_>) -> Outcome {
    let has_lemmas = history.palette().contains(Rule::QAxioms) || is_in_theory(&history.proof().rows);
    let rest = has_lemmas.then(|| continuity::rest_of_solution(history, goal, budget)).flatten();
    rest.map_or_else(|| solve_afresh(history, goal, budget), Outcome::Proved)
}

pub(crate) fn solve_afresh(history: &History, goal: RowId, budget: &Budget<'_>) -> Outcome {
    deeper(|| match Task::at(history, goal).zip(InScope::at(history, goal)) {
        Some((task, in_scope)) => solve_line(history, goal, (&task, &in_scope), budget),
        None => boxes::solve(history, goal, budget).unwrap_or(Outcome::Unknown),
    })
}

/// Closes every open goal, from the top down. The first that it cannot close gives the outcome.
pub fn finish(history: &History, budget: &Budget<'_>) -> Outcome {
    let mut so_far: Option<Solution> = None;
    loop {
        let now = so_far.as_ref().map_or(history, |solution| &solution.history);
        let Some(goal) = now.proof().rows.iter().find(|row| row.is_goal()) else {
            return Outcome::Proved(so_far.unwrap_or_else(|| Solution::empty(history)));
        };
        match (solve(now, goal.id, budget), so_far) {
            (Outcome::Proved(more), Some(before)) => so_far = Some(before.then(more)),
            (Outcome::Proved(first), None) => so_far = Some(first),
            (failure, _) => return failure,
        }
    }
}

fn solve_line(history: &History, goal: RowId, place: (&Task, &InScope), budget: &Budget<'_>) -> Outcome {
    let mut turns = Turns::new(place.0);
    while let Some(finding) = turns.find(budget) {
        let (mut forest, tree) = match finding {
            Finding::Proof(forest, tree) => (forest, tree),
            Finding::Model(model) => return Outcome::Refuted(model),
        };
        match moves_for(&mut forest, tree, place, history, budget) {
            Ok(solution) => return Outcome::Proved(solution),
            Err(Failure::Waits(line)) => {
                drop((forest, turns));
                let Outcome::Proved(first) = solve_afresh(history, line, budget) else { break };
                return go_on(first, goal, budget);
            }
            Err(Failure::Unusable | Failure::OutOfBudget) => {}
        }
    }
    Outcome::Unknown
}

pub(crate) fn go_on(so_far: Solution, goal: RowId, budget: &Budget<'_>) -> Outcome {
    match solve_afresh(&so_far.history, goal, budget) {
        Outcome::Proved(rest) => Outcome::Proved(so_far.then(rest)),
        failure => failure,
    }
}

/// Shortens a tree in each way there is, and makes the moves of the version with the fewest lines.
pub(crate) fn moves_for(
    forest: &mut Forest,
    found: Tree,
    (task, in_scope): (&Task, &InScope),
    history: &History,
    budget: &Budget<'_>,
) -> Result<Solution, Failure> {
    if forest.table[forest[found].says] != task.goal {
        return Err(Failure::Unusable);
    }
    forest.has_room()?;
    let mut scripts = Vec::new();
    let mut failure = Failure::Unusable;
    for tree in shorten::versions(forest, task, found, budget) {
        let longest = scripts.iter().map(|script: &Script| script.length).min();
        match Script::of(forest, in_scope, tree, longest, budget) {
            Ok(script) => scripts.push(script),
            Err(Failure::Unusable) => {}
            Err(other) => failure = other,
        }
    }
    scripts.sort_by_key(|script| script.length);
    scripts.iter().find_map(|script| script.make_moves(forest, (task, in_scope), history, budget).ok()).ok_or(failure)
}
