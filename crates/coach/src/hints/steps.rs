//! A solution's first move, told by degrees. Each is shown in three short lines, to a student in her first week.

use ndp_kernel::{Filling, Phrase, Row, RowId, Rule, phrase};
use ndp_planner::{Action, Change, History, Kind, Move, Step};

use super::WayOn;
use super::detours::detour;
use crate::boxes::is_in_box;
use crate::elaborate::quote;
use crate::wording::paragraph;
use crate::{Budget, Solution};

pub(super) fn way_on(history: &History, goal: RowId, solution: &Solution, budget: &Budget<'_>) -> Option<WayOn> {
    let (id, advice) = solution.steps().next()?;
    let (step, chosen) = (&solution.history.steps()[id], advice.chosen.clone());
    let (row, mut after) = (history.proof().row(chosen.goal)?, history.clone());
    after.push(step.clone());
    let is_elsewhere = chosen.goal != goal && !is_in_box(row);
    let elsewhere = is_elsewhere.then(|| phrase!("First tap {line}, and prove that.", line = chosen.goal));
    let by_rule = || [strategy(&chosen, step, row).into_phrase(), lines(&chosen, row), instruction(&chosen)];
    let [strategy, lines, instruction] = super::laws::steps(history, &chosen, step).unwrap_or_else(by_rule);
    let steps =
        [paragraph(elsewhere.into_iter().chain([strategy])), lines, paragraph([instruction, advice.caption.clone()])];
    Some(WayOn { goal, steps, chosen, after, detour: detour(history, goal, solution, budget) })
}

/// Names neither a line nor a rule.
fn strategy(chosen: &Move, step: &Step, goal: &Row) -> &'static str {
    let makes_goals = step.edit.iter().filter_map(Change::row).any(|row| row.is_goal());
    let justifies = step.edit.iter().any(|change| matches!(change, Change::Replace { .. }));
    let rule = match chosen.action {
        Action::Cut => return "Is there something that would help, if you had it? Prove that first.",
        Action::RewriteForwards => return "An identity can turn a line that you have into a more useful one.",
        Action::Rule(rule) => rule,
    };
    match rule {
        _ if justifies && !makes_goals => "One move proves this goal. Compare it with the lines above.",
        _ if is_in_box(goal) => "Rewrite one end of the gap, to bring it nearer to the other.",
        Rule::EqualIntro => "Calculate. Rewrite one side, a step at a time, until it is the other.",
        Rule::DoubleNotElim => "There is no direct way. Show that the goal cannot be false.",
        Rule::Induction => "Ask what is true of 0, and passes from each number to the next.",
        Rule::Symmetric | Rule::Transitive => "Ask what this system says about which worlds see which.",
        Rule::EqualElim | Rule::NominalElim => "Two things are known to be the same. Use that to rewrite the goal.",
        Rule::OrElim => "Use what you have before you choose. A line above gives you two cases.",
        Rule::SomeElim | Rule::PossibleElim => "A line above says that something exists. Name it before you choose.",
        Rule::AllElim | Rule::NecessaryElim => "A line above makes a general claim. Which case of it do you need?",
        Rule::NotElim => "Look for a contradiction. A line above denies something that you can prove.",
        Rule::OrIntro => "It is time to choose. Which side of the goal follows from what you have?",
        Rule::SomeIntro | Rule::PossibleIntro => "It is time to choose. What would be an example of the goal?",
        Rule::AndIntro => "Start from the goal. What do you need, to prove an “and”?",
        Rule::ImpliesIntro => "Start from the goal. What may you assume, to prove an “if”?",
        Rule::IffIntro => "Start from the goal. An “if and only if” goes both ways.",
        Rule::NotIntro => "Start from the goal. What may you assume, to prove a “not”?",
        _ if chosen.resource.is_none() => "Start from the goal. Its main symbol tells you the move.",
        _ if step.kind == Some(Kind::Automatic) => "Use what you have. A line above gives you something new.",
        _ => "A line above would help, if you could prove what it needs.",
    }
}

fn lines(&Move { goal, resource, on, .. }: &Move, row: &Row) -> Phrase {
    match (resource, on) {
        (Some(resource), Some(on)) => phrase!("Tap {resource}, and use it to rewrite {on}.", resource, on),
        (Some(resource), None) if is_in_box(row) => {
            phrase!("Tap {end} in the box, and then tap {resource}.", end = quote(row), resource)
        }
        (Some(resource), None) => {
            phrase!("Your goal is {goal}. Tap {resource} to see what it gives you.", goal, resource)
        }
        (None, _) => phrase!("Your goal is {goal}. Its move needs no other line.", goal),
    }
}

fn instruction(&Move { action, goal, resource, .. }: &Move) -> Phrase {
    match (action, resource) {
        (Action::Cut, _) => phrase!("Make a cut for {goal}.", goal),
        (Action::Rule(Rule::Same), _) => phrase!("Close {goal} as the same line.", goal),
        (_, Some(resource)) => phrase!("Use {rule} on {resource}.", rule = action.name(), resource),
        (_, None) => phrase!("Use {rule} on {goal}.", rule = action.name(), goal),
    }
}
