//! Why a move was made, in a sentence or two. A hint shows it in three short lines, so it uses no term of art.

use ndp_kernel::{Cite, Content, Filling, Phrase, Reason, Row, Rule};
use ndp_planner::{Change, Deed, Step, Verb};

use crate::boxes::is_in_box;
use crate::wording::list;

/// Formulas longer than this are referred to by their lines.
const LONGEST_QUOTE: usize = 24;

pub(crate) fn quote(row: &Row) -> Phrase {
    match (row.statement(), &row.content) {
        (Some(statement), _) if statement.formula.size() <= LONGEST_QUOTE => statement.into_phrase(),
        (_, Content::Term(term)) if term.size() <= LONGEST_QUOTE => term.into_phrase(),
        _ => row.id.into_phrase(),
    }
}

/// The coach's caption for a step of its own, given the row that was its goal.
///
/// A sentence's holes are `{rule}`, `{resource}`, `{line}`, `{goal}`, and the new rows: all as `{new}`, or by their kind as
/// `{assumed}`, `{aims}` and `{derived}`.
#[doc(hidden)]
pub fn caption(step: &Step, goal: &Row) -> Phrase {
    let new: Vec<&Row> = step.new_rows().map(AsRef::as_ref).collect();
    let justifies = step.edit.iter().any(|change| matches!(change, Change::Replace { .. }));
    let is_absurd = goal.formula().is_some_and(|formula| formula.is_falsum());
    let rule = if let Deed::Rule(rule) = step.deed { Some(rule) } else { None };
    let verb = Verb::of(step);
    let sentence = match rule {
        None => "We shall need {aims}, so prove that first.",
        Some(_) if verb.is_some() => unfolding(verb == Some(Verb::Fold), justifies, new.is_empty()),
        Some(_) if is_in_box(goal) && new.is_empty() => "{resource} joins the two ends, which closes the box.",
        Some(_) if is_in_box(goal) => "{resource} rewrites {goal} as {new}.",
        Some(Rule::EqualElim) if !justifies => "{resource} rewrites a line as {derived}, which we shall need.",
        Some(rule) if new.iter().any(|row| row.is_goal()) => opening(rule, justifies, is_absurd),
        Some(rule) if justifies => closing(rule, step.resource.is_some(), is_absurd),
        Some(Rule::AllElim) => "{resource} is true of everything. The case that we need is {derived}.",
        Some(Rule::NecessaryElim) => "{resource} holds at each world seen, so we get {derived}.",
        Some(Rule::ImpliesElim | Rule::IffElim) => "We have what {resource} needs, so we get {derived}.",
        Some(_) => "{resource} gives {derived}, which we shall need.",
    };
    let those = |wanted: fn(&Reason) -> bool| list(new.iter().filter(|row| wanted(&row.reason)).map(|row| quote(row)));
    let holes = [
        ("rule", rule.map(Filling::into_phrase).unwrap_or_default()),
        ("resource", step.resource.map(Filling::into_phrase).unwrap_or_default()),
        ("line", minor_premise(step).unwrap_or_default()),
        ("goal", quote(goal)),
        ("new", those(|_| true)),
        ("assumed", those(|reason| matches!(reason, Reason::Assumption | Reason::SecondAssumption))),
        ("aims", those(|reason| matches!(reason, Reason::Goal))),
        ("derived", those(|reason| matches!(reason, Reason::Inference(_)))),
    ];
    Phrase::filled(sentence, &holes)
}

/// The line that is unfolded or folded.
fn minor_premise(step: &Step) -> Option<Phrase> {
    let inference = step.edit.iter().find_map(|change| change.row()?.inference())?;
    if let Cite::Line(line) = inference.cites.get(1)? { Some(line.into_phrase()) } else { None }
}

fn unfolding(folds: bool, justifies: bool, adds_nothing: bool) -> &'static str {
    match folds {
        _ if adds_nothing => "The goal says the same as {line}.",
        true if justifies => "Folded, the goal says {aims}, so aim for that.",
        true => "Folded, {line} says {derived}.",
        false if justifies => "Unfolded, the goal says {aims}, so aim for that.",
        false => "Unfolded, {line} says {derived}.",
    }
}

/// For a move that leaves nothing to prove for its goal.
fn closing(rule: Rule, has_resource: bool, is_absurd: bool) -> &'static str {
    match rule {
        Rule::Same => "We have {goal} already, in {resource}.",
        Rule::NotElim if is_absurd => "We have what {resource} denies. That is the contradiction we wanted.",
        Rule::NotElim => "We have what {resource} denies, and anything follows from a contradiction.",
        Rule::FalsumElim => "{resource} is a contradiction, and anything follows from that.",
        Rule::EqualIntro => "Everything is identical to itself, so {rule} proves the goal.",
        Rule::NominalIntro => "A nominal is true at the world that it names, so {rule} proves the goal.",
        Rule::Reflexive => "In this system every world sees itself, so {rule} proves the goal.",
        Rule::ImpliesIntro | Rule::IffIntro => "What we assume gives what we want, so the goal is proved at once.",
        Rule::AndIntro => "We have both parts of {goal}, which is all that {rule} needs.",
        Rule::OrIntro => "We have one side of {goal}, which is all that {rule} needs.",
        _ if has_resource => "{resource} gives just what we want, {goal}.",
        _ => "We have all that {rule} needs for {goal}.",
    }
}

/// For a move that makes new goals.
fn opening(rule: Rule, justifies: bool, is_absurd: bool) -> &'static str {
    match rule {
        Rule::EqualIntro => "Put the two sides in a box, and join them by a chain of rewrites.",
        Rule::AndIntro => "An “and” needs both its parts, so aim for {aims}.",
        Rule::ImpliesIntro => "To prove an “if”, assume {assumed} and aim for {aims}.",
        Rule::IffIntro => "To prove an “if and only if”, prove each side from the other.",
        Rule::NotIntro => "To prove a “not”, assume {assumed} and look for a contradiction.",
        Rule::AllIntro => "To prove it of everything, take a new name and aim for {aims}.",
        Rule::NecessaryIntro => "The goal is about every world seen, so take a new one, {assumed}, and aim for {aims}.",
        Rule::AtIntro | Rule::DownIntro => "The goal says no more than {aims}, so aim for that.",
        Rule::OrElim => "{resource} is an “or”, so take its two cases: {assumed}.",
        Rule::SomeElim => "{resource} says that there is such a thing. Give it a new name: assume {assumed}.",
        Rule::PossibleElim => "{resource} says that there is such a world. Give it a new name: assume {assumed}.",
        Rule::OrIntro => "Now we must choose a side. One that can be proved here is {aims}.",
        Rule::SomeIntro => "Now we must choose an example. One that can be proved here is {aims}.",
        Rule::PossibleIntro => "Now we must choose a world. One that serves leaves {aims} to prove.",
        Rule::NotElim if is_absurd => "{resource} gives a contradiction if we can prove {aims}.",
        Rule::NotElim => "If we prove {aims}, {resource} gives a contradiction, and anything follows.",
        Rule::DoubleNotElim => "Show that the goal cannot be false: aim for {aims}.",
        Rule::EqualElim | Rule::NominalElim => "By {resource}, the goal comes to the same as {aims}.",
        Rule::Induction => "The goal is about every number: prove it for 0, and from each number for the next.",
        Rule::Symmetric | Rule::Transitive => "In this system {rule} gives the goal from {aims}.",
        _ if justifies => "{resource} gives the goal if we can prove {aims}, so aim for that.",
        _ => "We shall need {derived}. {resource} gives it if we can prove {aims}.",
    }
}
