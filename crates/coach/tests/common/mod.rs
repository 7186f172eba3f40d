//! What the tests and the benchmark share.

use ndp_coach::{Budget, Outcome, Solution, solve};
use ndp_kernel::{Cite, Proof, Reason, RowId, RuleSet, Status, check};
use ndp_logic::Reader;
use ndp_planner::{History, Options, make};

pub fn start(sequent: &str, rules: RuleSet) -> History {
    let sequent = Reader::new(rules.language()).sequent(sequent).unwrap_or_else(|error| panic!("{sequent}: {error:?}"));
    ndp_planner::start(&sequent.value, rules, &[]).expect("the sequent is within the limits")
}

pub fn first_goal(history: &History) -> Option<RowId> {
    history.proof().rows.iter().find(|row| row.is_goal()).map(|row| row.id)
}

/// Premises included, axioms not.
pub fn length(proof: &Proof) -> usize {
    proof.rows.iter().filter(|row| row.axiom_name().is_none()).count()
}

/// What is wrong with a solution for all of a proof's goals, if anything is.
pub fn fault(before: &History, solution: &Solution, replays: bool) -> Option<String> {
    let proof = solution.history.proof();
    let verdict = check(proof, before.palette() | ndp_kernel::Rule::OwnAxioms);
    if verdict.status != Status::Complete || proof.sequent() != before.proof().sequent() {
        return Some(format!("it is no proof: {:?}", verdict.flaws));
    }
    let cites = proof.rows.iter().filter_map(|row| row.inference()).flat_map(|inference| &inference.cites);
    let cited: std::collections::HashSet<RowId> = cites
        .filter_map(|cite| if let Cite::Line(id) | Cite::Subproof(_, id) = cite { Some(*id) } else { None })
        .collect();
    // The rows of a box have no numbers, and are used by standing in it.
    let new = proof.rows.iter().filter(|row| row.id >= before.unused_row_id() && row.number.is_some());
    if let Some(row) = new.filter(|row| matches!(row.reason, Reason::Inference(_))).find(|row| !cited.contains(&row.id))
    {
        return Some(format!("line {:?} is not used", row.number));
    }
    if replays {
        let mut history = before.clone();
        for advice in &solution.moves {
            if let Err(stop) = make(&mut history, &advice.chosen, Options::default()) {
                return Some(format!("{:?} is not made: {stop:?}", advice.chosen));
            }
        }
        if history.proof() != proof {
            return Some("its moves give another proof".to_owned());
        }
    }
    None
}

/// Makes only the first move of a fresh solution, over and over. Gives the finished proof's length.
pub fn follow_hints(mut history: History, most_moves: usize, steps: u64) -> Option<usize> {
    for _ in 0..=most_moves {
        let Some(goal) = first_goal(&history) else { return Some(length(history.proof())) };
        let Outcome::Proved(solution) = solve(&history, goal, &Budget::of_steps(steps)) else { return None };
        make(&mut history, &solution.moves[0].chosen, Options::default()).ok()?;
    }
    None
}
