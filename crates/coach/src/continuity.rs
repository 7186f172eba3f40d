//! Going on with a solution that the latest steps have been following.
//!
//! A proof in arithmetic or in a theory rests on lemmas that are no part of the sequent. Asked afresh about such a lemma, the search
//! may prove it from another, and that from the first; so hints, which take one move at a time, would go round in a
//! circle. The search is deterministic, so the solution that is being followed can be found again instead.

use ndp_kernel::{RowId, Scopes};
use ndp_planner::{History, StepId};

use crate::solve::solve_afresh;
use crate::{Budget, Outcome, Solution};

/// What the searches from earlier steps may take in all.
const STEPS: u64 = 1_500_000;

/// The rest of a solution for an earlier goal, if every step since is one of its moves and `goal` is the next one's.
pub(crate) fn rest_of_solution(history: &History, goal: RowId, budget: &Budget<'_>) -> Option<Solution> {
    let (steps, budget) = (history.steps(), budget.slice(STEPS));
    let ends = ends_of(history, goal);
    let mut starts = possible_starts(history, goal, &ends);
    // Where steps are marked, the likeliest start is the first of the coach's.
    let coached = steps.iter().rposition(|step| !step.coached).map_or(0, |own| own + 1);
    if starts.first() != Some(&coached) && starts.contains(&coached) {
        starts.insert(0, coached);
    }
    let mut followed = 0..0;
    for start in starts {
        if followed.contains(&start) {
            continue;
        }
        budget.spend(start as u64).ok()?;
        let before = steps[start].parent?;
        let earlier = History::restore(steps[..start].to_vec(), before, before).ok()?;
        let Outcome::Proved(solution) = solve_afresh(&earlier, steps[start].goal?, &budget) else { continue };
        let theirs = solution.history.steps();
        let agreed = steps[start..].iter().zip(&theirs[start..]).take_while(|(one, other)| one.edit == other.edit);
        followed = start..start + agreed.count();
        if followed.end == steps.len()
            && theirs.get(followed.end).and_then(|next| next.goal).is_some_and(|next| ends.contains(&next))
        {
            let mut history = history.clone();
            theirs[followed.end..].iter().for_each(|step| history.push(step.clone()));
            return Some(Solution { moves: solution.moves[followed.len()..].to_vec(), history });
        }
    }
    None
}

/// The goal; and in a theory's box all of its rows, since a link is made from either end of the gap.
fn ends_of(history: &History, goal: RowId) -> Vec<RowId> {
    let proof = history.proof();
    let in_box = || {
        let scopes = ndp_systems::theory::is_in_theory(&proof.rows).then(|| Scopes::of(proof))?;
        let top = scopes.position(goal).and_then(|at| scopes.box_kind(at).and(scopes.home(at)))?;
        Some(proof.rows[top..=scopes.end(top)].iter().map(|row| row.id).collect())
    };
    in_box().unwrap_or_else(|| vec![goal])
}

/// Oldest first, the steps on this goal or on one that it was made for, with nothing undone since.
fn possible_starts(history: &History, mut goal: RowId, ends: &[RowId]) -> Vec<StepId> {
    let (mut starts, mut expected) = (Vec::new(), Some(history.current()));
    for (id, step) in history.steps().iter().enumerate().rev() {
        let Some(own) = step.goal.filter(|_| expected == Some(id) && step.moves.len() == 1) else { break };
        if step.new_rows().any(|row| row.id == goal) {
            goal = own;
        }
        starts.extend((own == goal || ends.len() > 1 && ends.contains(&own)).then_some(id));
        expected = step.parent;
    }
    starts.reverse();
    starts
}
