//! A solution's first move, told by degrees.

use ndp_kernel::{Filling, Phrase, RowId, Rule, phrase};
use ndp_planner::{Action, Change, History, Kind, Move, Step};

use super::WayOn;
use crate::Solution;
use crate::wording::paragraph;

pub(super) fn way_on(history: &History, goal: RowId, solution: &Solution) -> Option<WayOn> {
    let (id, advice) = solution.steps().next()?;
    let (step, chosen) = (&solution.history.steps()[id], advice.chosen.clone());
    let mut after = history.clone();
    after.push(step.clone());
    let steps = [
        strategy(&chosen, step).into_phrase(),
        lines(&chosen),
        paragraph([instruction(&chosen), advice.caption.clone()]),
    ];
    Some(WayOn { goal, steps, chosen, after })
}

/// Names neither a line nor a rule.
fn strategy(chosen: &Move, step: &Step) -> &'static str {
    let makes_goals = step.edit.iter().filter_map(Change::row).any(|row| row.is_goal());
    let justifies = step.edit.iter().any(|change| matches!(change, Change::Replace { .. }));
    let is_automatic = step.kind == Some(Kind::Automatic);
    let rule = match chosen.action {
        Action::Cut => return "No rule helps yet. Think of a lemma that would, and prove that first.",
        Action::RewriteForwards => return "Work forwards: an identity can turn a line that you have into a better one.",
        Action::Rule(rule) => rule,
    };
    match rule {
        _ if justifies && !makes_goals => {
            "You are nearly there: one move closes the goal. Compare it with what you have."
        }
        Rule::DoubleNotElim => "A direct attack will not do. Argue indirectly: show that the goal cannot be false.",
        Rule::Induction => {
            "The axioms alone will not do. Ask what holds of 0, and passes from each number to the next."
        }
        Rule::Symmetric | Rule::Transitive => "Ask what this system says about which worlds see which.",
        Rule::EqualElim | Rule::NominalElim => "Two things are known to be the same. Use that to rewrite the goal.",
        Rule::OrElim => "Use a resource before you choose anything: one of them splits the proof into cases.",
        Rule::SomeElim | Rule::PossibleElim => {
            "A resource says that something exists. Give that a name before you choose."
        }
        Rule::AllElim | Rule::NecessaryElim => "A resource makes a general claim. Ask which case of it you need.",
        Rule::NotElim => "Look for a contradiction: a resource denies something that you can prove.",
        Rule::OrIntro => "It is time to choose. Ask which side of the goal follows from what you have.",
        Rule::SomeIntro | Rule::PossibleIntro => "It is time to choose. Ask what would serve as the goal's example.",
        _ if chosen.resource.is_none() => {
            "Work backwards: the goal's main operator calls for a move that is always safe."
        }
        _ if is_automatic => "Work forwards: a resource gives you something useful, at no risk.",
        _ => "A resource would give you something useful, if you could prove what it asks for.",
    }
}

fn lines(&Move { goal, resource, on, .. }: &Move) -> Phrase {
    match (resource, on) {
        (Some(resource), Some(on)) => {
            phrase!("Take {goal} as the goal, and use {resource} to rewrite {on}.", goal, resource, on)
        }
        (Some(resource), None) => phrase!("Take {goal} as the goal, and {resource} as the resource.", goal, resource),
        (None, _) => phrase!("Take {goal} as the goal. The move needs no resource.", goal),
    }
}

fn instruction(&Move { action, goal, resource, .. }: &Move) -> Phrase {
    match (action, resource) {
        (Action::Cut, _) => phrase!("Make a cut for {goal}.", goal),
        (Action::Rule(Rule::Same), _) => phrase!("Close {goal} as the same line.", goal),
        (_, Some(resource)) => phrase!("Use {rule} on {resource}, for {goal}.", rule = action.name(), resource, goal),
        (_, None) => phrase!("Use {rule} for {goal}.", rule = action.name(), goal),
    }
}
