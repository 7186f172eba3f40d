//! Words for what a move will do, and for what a step did. Both are read off the rows, so imported steps get them too.

use ndp_kernel::{Content, Phrase, Proof, Reason, Row, Rule, RuleSet, System, phrase};
use ndp_logic::Statement;

use crate::draft::Draft;
use crate::{Change, Deed, Kind, Step, Verb};

/// "a", "a and b", "a, b and c".
#[doc(hidden)]
pub fn list(items: impl IntoIterator<Item = Phrase>) -> Phrase {
    let mut items: Vec<Phrase> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    match items.into_iter().reduce(|list, item| phrase!("{list}, {item}", list, item)) {
        Some(others) => phrase!("{others} and {last}", others, last),
        None => last,
    }
}

/// Formulas longer than this are referred to, not quoted.
const LONGEST_QUOTE: usize = 24;

fn quote(row: &Row, goal: Option<&Row>, otherwise: Phrase) -> Phrase {
    match &row.content {
        Content::Formula(formula) if formula.size() <= LONGEST_QUOTE => {
            // A label is worth saying only where it is not the goal's.
            let label = row.label.clone().filter(|_| goal.is_none_or(|goal| goal.label != row.label));
            phrase!("{statement}", statement = &Statement { label, formula: formula.clone() })
        }
        Content::Term(term) if term.size() <= LONGEST_QUOTE => phrase!("{term}", term),
        _ => otherwise,
    }
}

/// What new rows amount to, as an instruction that starts with a small letter.
fn effect(rule: Option<Rule>, rows: &[&Row], justifies_goal: bool, name: &dyn Fn(&Row) -> Phrase) -> Phrase {
    let those =
        |wanted: fn(&Row) -> bool| rows.iter().filter(|row| wanted(row)).map(|row| name(row)).collect::<Vec<_>>();
    let assumed =
        those(|row| matches!(row.reason, Reason::Assumption | Reason::SecondAssumption) && row.formula().is_some());
    let (goals, derived) = (those(Row::is_goal), those(|row| row.inference().is_some()));
    let is_by_cases = || {
        let assumed: Vec<_> =
            rows.iter().filter(|row| row.reason == Reason::Assumption).map(|row| &row.content).collect();
        let mut ends = rows.iter().filter(|row| row.reason != Reason::Assumption).map(|row| &row.content);
        ends.next().is_none_or(|first| ends.all(|end| end == first))
            || !assumed.contains(&&rows[rows.len() - 1].content)
    };
    match rule {
        _ if justifies_goal && goals.is_empty() => phrase!("close the goal"),
        _ if rows.iter().any(|row| matches!(row.reason, Reason::BoxTop(_))) => phrase!("chain one side to the other"),
        _ if rows.iter().all(|row| row.number.is_none()) => {
            phrase!("rewrite it as {result}", result = list([goals, derived].concat()))
        }
        Some(Rule::OrElim) => phrase!("take two cases, {cases}", cases = list(assumed)),
        Some(Rule::Declared) if assumed.len() > 1 && is_by_cases() => {
            phrase!("take the cases {cases}", cases = list(assumed))
        }
        Some(Rule::Declared) if assumed.len() > 1 => phrase!("prove each side from the other"),
        Some(Rule::IffIntro) => phrase!("prove each side from the other"),
        Some(Rule::Induction) => phrase!("prove it for 0, and from each number for the next"),
        _ if !assumed.is_empty() => {
            phrase!("assume {assumed}, aim for {goals}", assumed = list(assumed), goals = list(goals))
        }
        _ if goals.is_empty() => phrase!("add {lines}", lines = list(derived)),
        _ if justifies_goal || derived.is_empty() => phrase!("aim for {goals}", goals = list(goals)),
        _ => phrase!("aim for {goals}, to get {lines}", goals = list(goals), lines = list(derived)),
    }
}

fn capitalised(mut phrase: Phrase) -> Phrase {
    if let Some(ndp_kernel::Part::Words(words)) = phrase.0.first_mut()
        && let Some(first) = words.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    phrase
}

/// "Aim for q".
pub(crate) fn outlook(draft: &Draft<'_>) -> Phrase {
    let (rule, rows) = (draft.asked_for.action.rule(), draft.new_rows().collect::<Vec<_>>());
    outlook_of(rule, &rows, draft.site.goal_row(), draft.justification.is_some())
}

/// What a move with these new rows will do.
#[doc(hidden)]
pub fn outlook_of(rule: Option<Rule>, rows: &[&Row], goal: &Row, justifies_goal: bool) -> Phrase {
    let name = |row: &Row| {
        let otherwise = match row.reason {
            Reason::Goal => "a new goal",
            Reason::Inference(_) => "a new line",
            _ => "a part of it",
        };
        quote(row, Some(goal), phrase!("{words}", words = otherwise))
    };
    capitalised(effect(rule, rows, justifies_goal, &name))
}

/// The name of the rule that a step used. That of a textbook's rule is in the row that it justified.
#[doc(hidden)]
pub fn step_name(step: &Step) -> Option<Phrase> {
    let Deed::Rule(rule) = step.deed else { return None };
    if let Some(verb) = Verb::of(step) {
        return Some(verb.name());
    }
    let declared = || step.edit.iter().rev().find_map(|change| change.row()?.inference()?.declared_rule());
    Some(match (rule == Rule::Declared).then(declared).flatten() {
        Some(name) => phrase!("{name}", name),
        None => phrase!("{rule}", rule),
    })
}

/// The default caption of a step, given the palette before it and the proof after it.
pub fn caption(step: &Step, palette_before: RuleSet, after: &Proof) -> Phrase {
    let rows: Vec<&Row> = step.new_rows().map(AsRef::as_ref).collect();
    let goal = step.goal.and_then(|id| after.row(id));
    let rule = match step.deed {
        Deed::Start if after.rows.last().is_some_and(|row| row.is_goal()) => {
            return if rows.iter().any(|row| row.reason == Reason::Premise) {
                phrase!("The premises are the resources, and the conclusion is the goal.")
            } else {
                phrase!("There are no premises, and the conclusion is the goal.")
            };
        }
        Deed::Start => return phrase!("The proof as it was written."),
        Deed::Palette => return palette_change(step, palette_before, &rows),
        Deed::Magic if step.moves.len() > 1 => {
            return phrase!("Magic Mode makes {count} automatic moves.", count = step.moves.len());
        }
        Deed::Magic => return phrase!("Magic Mode makes an automatic move."),
        Deed::Other if rows.is_empty() => return phrase!("The justifications change."),
        Deed::Other => return phrase!("Several moves at once, with {count} new lines.", count = rows.len()),
        Deed::Cut => None,
        Deed::Rule(rule) => Some(rule),
    };
    let action = match (step_name(step), step.resource, step.goal) {
        (_, Some(law), _) if Verb::of(step) == Some(Verb::Unfold) => phrase!("Unfolding by {law}", law),
        (_, Some(law), _) if Verb::of(step) == Some(Verb::Fold) => phrase!("Folding by {law}", law),
        (Some(rule), Some(line), _) => phrase!("{rule} on {line}", rule, line),
        (Some(rule), None, Some(goal)) => phrase!("{rule} for {goal}", rule, goal),
        (Some(rule), None, None) => rule,
        (None, ..) => phrase!("A cut"),
    };
    let justifies_goal = step.edit.iter().any(|change| !matches!(change, Change::Insert { .. }));
    if justifies_goal && !rows.iter().any(|row| row.is_goal()) {
        let closes = match (rule, step.resource) {
            (Some(Rule::Same), Some(line)) => phrase!("The goal is the same as {line}, which closes it.", line),
            _ => phrase!("{action} closes the goal.", action),
        };
        return if after.rows.iter().any(|row| row.is_goal()) {
            closes
        } else {
            phrase!("{closes} No goal is left.", closes)
        };
    }
    let effect = effect(rule, &rows, justifies_goal, &|row| quote(row, goal, phrase!("{line}", line = row.id)));
    match step.kind {
        Some(Kind::Automatic) => phrase!("{action} is automatic: {effect}.", action, effect),
        Some(Kind::Choice) => phrase!("{action} is a choice: {effect}.", action, effect),
        None => phrase!("{action}: {effect}.", action, effect),
    }
}

fn palette_change(step: &Step, before: RuleSet, rows: &[&Row]) -> Phrase {
    let (on, off) = (step.palette.without(before), before.without(step.palette));
    if let Some(system) = System::with_rules(step.palette).filter(|_| (on | off).iter().count() > 1) {
        return phrase!("Change to {system}.", system = system.name());
    }
    let named = |rules: RuleSet| (!rules.is_empty()).then(|| list(rules.iter().map(|rule| phrase!("{rule}", rule))));
    let on = named(on).map(|rules| phrase!("switch {rules} on", rules));
    let off = named(off).map(|rules| phrase!("switch {rules} off", rules));
    let own = rows.iter().filter(|row| row.axiom_name().is_some_and(|name| !crate::palette::is_q_axiom(name)));
    let changes: Vec<Phrase> =
        on.into_iter().chain(off).chain(own.map(|row| phrase!("add {line}", line = row.id))).collect();
    if changes.is_empty() {
        phrase!("The axioms change.")
    } else {
        capitalised(phrase!("{changes}.", changes = list(changes)))
    }
}
