//! A goal that can be proved only by a cut that starts an earlier goal all over again. It is better to go back.

use ndp_kernel::{Phrase, Proof, Row, RowId, Rule, Scopes, phrase};
use ndp_planner::{Action, Change, Deed, History, StepId};
use rustc_hash::FxHashSet;

use crate::boxes::is_in_box;
use crate::{Budget, Outcome, Solution, solve};

#[doc(hidden)]
#[derive(Clone, Debug)]
pub struct Detour {
    /// The step to go back to, and how many steps are made there.
    pub step: StepId,
    pub made: usize,
    pub text: Phrase,
}

pub(super) fn detour(history: &History, goal: RowId, solution: &Solution, budget: &Budget<'_>) -> Option<Detour> {
    let (proof, steps) = (history.proof(), solution.history.steps());
    let cuts = || solution.steps().filter(|(_, advice)| advice.chosen.action == Action::Cut);
    let lemmas: Vec<_> = cuts().flat_map(|(id, _)| &steps[id].edit).filter_map(|it| it.row()?.statement()).collect();
    let cuts_the_box = cuts().any(|(_, advice)| proof.row(advice.chosen.goal).is_some_and(is_in_box));
    if lemmas.is_empty() {
        return None;
    }
    let waiting = lines_resting_on(proof, goal)?;
    let repeated = waiting.iter().rfind(|line| line.statement().is_some_and(|said| lemmas.contains(&said)));
    let line = repeated.or(waiting.first().filter(|_| cuts_the_box))?.id;

    let justifies = |change: &Change| change.row().is_some_and(|row| row.id == line && !row.is_goal());
    let branch = history.branch();
    let made = branch.iter().position(|&id| steps[id].edit.iter().any(justifies))?.checked_sub(1)?;
    let (step, mistake, mut earlier) = (branch[made], &steps[branch[made + 1]], history.clone());
    earlier.jump(step);
    let Outcome::Proved(better) = solve(&earlier, mistake.goal?, budget) else { return None };
    let instead = &better.history.steps()[better.steps().next()?.0];
    let text = match instead.deed {
        // The next hint would only lead here again.
        _ if instead.moves == mistake.moves => return None,
        Deed::Rule(Rule::Induction) => {
            phrase!("This way you would have to prove {line} all over again. Go back, and use induction on it.", line)
        }
        _ if cuts_the_box => {
            phrase!("I found no chain that closes this box. Go back, and prove {line} another way.", line)
        }
        _ => phrase!("This way you would have to prove {line} all over again. Go back, and try another move.", line),
    };
    Some(Detour { step, made, text })
}

/// The lines that cite the goal or its box, those that cite them, and so on, from the top down.
fn lines_resting_on(proof: &Proof, goal: RowId) -> Option<Vec<&Row>> {
    let (scopes, position) = (Scopes::of(proof), proof.position(goal)?);
    let cited_as = scopes.box_kind(position).and(scopes.home(position)).unwrap_or(position);
    let mut resting = FxHashSet::from_iter([proof.rows[cited_as].id]);
    let rests = |row: &&Row| row.cited().any(|id| resting.contains(&id)) && resting.insert(row.id);
    Some(proof.rows[position..].iter().map(AsRef::as_ref).filter(rests).collect())
}
