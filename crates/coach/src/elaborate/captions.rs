//! Why a move was made, in a sentence or two.

use std::sync::Arc;

use ndp_kernel::{Filling, Phrase, Reason, Row, Rule, phrase};
use ndp_planner::{Action, Change, Move, Step};

/// Formulas longer than this are referred to by their lines.
const LONGEST_QUOTE: usize = 24;

fn quote(row: &Row) -> Phrase {
    match row.statement() {
        Some(statement) if statement.formula.size() <= LONGEST_QUOTE => statement.into_phrase(),
        _ => row.id.into_phrase(),
    }
}

fn listed<'r>(rows: impl Iterator<Item = &'r Arc<Row>>) -> Phrase {
    rows.map(|row| quote(row)).reduce(|list, next| phrase!("{list} and {next}", list, next)).unwrap_or_default()
}

/// Fills the holes of a sentence: `{rule}`, `{resource}`, `{goal}`, and the move's new rows as `{assumed}`, `{aims}` and
/// `{derived}`.
pub(super) fn why(chosen: &Move, step: &Step, goal: &Row, resource: Option<&Row>, new: &[Arc<Row>]) -> Phrase {
    let justifies = step.edit.iter().any(|change| matches!(change, Change::Replace { .. }));
    let is_absurd = goal.formula().is_some_and(|formula| formula.is_falsum());
    let sentence = match (chosen.action, new.iter().any(|row| row.is_goal())) {
        (Action::Cut, _) => "No move gives {aims} from here, and it will be needed. So prove it first, as a lemma.",
        (Action::RewriteForwards, _) => "{resource} lets us rewrite a line as {derived}, which will be needed.",
        (Action::Rule(rule), true) => opening(rule, justifies, is_absurd),
        (Action::Rule(rule), false) if justifies => closing(rule, resource.is_some(), is_absurd),
        (Action::Rule(Rule::AllElim), false) => "{resource} holds of everything. The case that we need is {derived}.",
        (Action::Rule(Rule::NecessaryElim), false) => "{resource} holds at each world seen, so {rule} gives {derived}.",
        (Action::Rule(Rule::ImpliesElim | Rule::IffElim), false) => {
            "We have what {resource} asks for, so {rule} gives {derived} at no risk."
        }
        (Action::Rule(_), false) => "We shall need {derived}, and {rule} takes it from {resource} at no risk.",
    };
    let those = |wanted: fn(&Reason) -> bool| listed(new.iter().filter(|row| wanted(&row.reason)));
    let holes = [
        ("rule", chosen.action.name()),
        ("resource", resource.map(|row| row.id.into_phrase()).unwrap_or_default()),
        ("goal", quote(goal)),
        ("assumed", those(|reason| matches!(reason, Reason::Assumption | Reason::SecondAssumption))),
        ("aims", those(|reason| matches!(reason, Reason::Goal))),
        ("derived", those(|reason| matches!(reason, Reason::Inference(_)))),
    ];
    Phrase::filled(sentence, &holes)
}

/// For a move that leaves nothing to prove for its goal.
fn closing(rule: Rule, has_resource: bool, is_absurd: bool) -> &'static str {
    match rule {
        Rule::Same => "We have {goal} already, in {resource}.",
        Rule::NotElim if is_absurd => "We have what {resource} denies. That is the contradiction we wanted.",
        Rule::NotElim => "We have what {resource} denies, and anything follows from a contradiction.",
        Rule::FalsumElim => "{resource} is a contradiction, and anything follows from that.",
        Rule::EqualIntro => "Everything is identical to itself, so {rule} closes the goal.",
        Rule::NominalIntro => "A nominal is true at the world that it names, so {rule} closes the goal.",
        Rule::Reflexive => "In this system every world sees itself, so {rule} closes the goal.",
        Rule::ImpliesIntro | Rule::IffIntro => "What we assume is what we want, so {rule} closes the goal at once.",
        _ if has_resource => "{rule} on {resource} gives just what we want, {goal}.",
        _ => "All that {rule} needs for {goal} is at hand, so it closes the goal.",
    }
}

/// For a move that makes new goals.
fn opening(rule: Rule, justifies: bool, is_absurd: bool) -> &'static str {
    match rule {
        Rule::AndIntro => "The goal is a conjunction, and splitting it is always safe: aim for {aims}.",
        Rule::ImpliesIntro => "The goal is a conditional, so {rule} is safe: assume {assumed} and aim for {aims}.",
        Rule::IffIntro => "The goal is a biconditional, so {rule} is safe: prove each side from the other.",
        Rule::NotIntro => "The goal is a negation, so {rule} is safe: assume {assumed} and look for a contradiction.",
        Rule::AllIntro => "The goal is about everything, so {rule} is safe: aim for {aims}, with a new name.",
        Rule::NecessaryIntro => "The goal is about every world seen, so take a new one, {assumed}, and aim for {aims}.",
        Rule::AtIntro | Rule::DownIntro => "The goal says no more than {aims}, so {rule} is safe.",
        Rule::OrElim => "{resource} is a disjunction, and taking its cases is always safe: {assumed}.",
        Rule::SomeElim => "{resource} says that there is such a thing. Giving it a new name is safe: assume {assumed}.",
        Rule::PossibleElim => "{resource} says that there is such a world. Naming it is safe: assume {assumed}.",
        Rule::OrIntro => "Now we must choose a side. The one that can be proved here is {aims}.",
        Rule::SomeIntro => "Now we must choose an example. One that can be proved here is {aims}.",
        Rule::PossibleIntro => "Now we must choose a world. One that serves leaves {aims} to prove.",
        Rule::NotElim if is_absurd => "We want a contradiction, and {resource} gives one if we can prove {aims}.",
        Rule::NotElim => "Anything follows from a contradiction, and {resource} gives one if we can prove {aims}.",
        Rule::DoubleNotElim => "A direct attack will not do, so argue indirectly: aim for {aims}.",
        Rule::EqualElim | Rule::NominalElim => "By {resource}, the goal comes to the same as {aims}.",
        Rule::Induction => "The goal is about every number: prove it for 0, and from each number for the next.",
        Rule::Symmetric | Rule::Transitive => "In this system {rule} gives the goal from {aims}.",
        _ if justifies => "{resource} gives the goal if we can prove {aims}, so aim for that.",
        _ => "We shall need {derived}. {resource} gives it if we can prove {aims}, so aim for that.",
    }
}
