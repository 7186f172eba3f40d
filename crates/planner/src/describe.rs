//! Words for what a move will do, and for what a step did. Both are read off the rows, so imported steps get them too.

use ndp_kernel::{Content, Phrase, Proof, Reason, Row, Rule, RuleSet, System, say};
use ndp_logic::Statement;

use crate::draft::Draft;
use crate::{Change, Deed, Kind, Step};

/// "a", "a and b", "a, b and c".
pub(crate) fn list(items: impl IntoIterator<Item = Phrase>) -> Phrase {
    let mut items: Vec<Phrase> = items.into_iter().collect();
    let last = items.pop().unwrap_or_default();
    let others = items.into_iter().reduce(|list, item| list.then(say![", "]).then(item));
    others.map(|others| others.then(say![" and "])).unwrap_or_default().then(last)
}

/// Formulas longer than this are referred to, not quoted.
const LONGEST_QUOTE: usize = 24;

fn quote(row: &Row, goal: Option<&Row>, otherwise: Phrase) -> Phrase {
    match &row.content {
        Content::Formula(formula) if formula.size() <= LONGEST_QUOTE => {
            // A label is worth saying only where it is not the goal's.
            let label = row.label.clone().filter(|_| goal.is_none_or(|goal| goal.label != row.label));
            say![&Statement { label, formula: formula.clone() }]
        }
        Content::Term(term) if term.size() <= LONGEST_QUOTE => say![term],
        _ => otherwise,
    }
}

/// What new rows amount to, as an instruction that starts with a small letter.
fn effect(rule: Option<Rule>, rows: &[&Row], justifies_goal: bool, name: &dyn Fn(&Row) -> Phrase) -> Phrase {
    let those =
        |wanted: fn(&Row) -> bool| rows.iter().filter(|row| wanted(row)).map(|row| name(row)).collect::<Vec<_>>();
    let assumed = those(|row| matches!(row.reason, Reason::Assumption | Reason::SecondAssumption));
    let (goals, derived) = (those(Row::is_goal), those(|row| row.inference().is_some()));
    let aim = |goals: Vec<Phrase>| say!["aim for "].then(list(goals));
    match rule {
        _ if justifies_goal && goals.is_empty() => say!["close the goal"],
        _ if rows.iter().any(|row| matches!(row.reason, Reason::BoxTop(_))) => say!["chain one side to the other"],
        _ if rows.iter().all(|row| row.number.is_none()) => {
            say!["rewrite it as "].then(list([goals, derived].concat()))
        }
        Some(Rule::OrElim) => say!["take two cases, "].then(list(assumed)),
        Some(Rule::IffIntro) => say!["prove each side from the other"],
        Some(Rule::Induction) => say!["prove it for 0, and from each number for the next"],
        _ if !assumed.is_empty() => say!["assume "].then(list(assumed)).then(say![", "]).then(aim(goals)),
        _ if goals.is_empty() => say!["add "].then(list(derived)),
        _ if justifies_goal || derived.is_empty() => aim(goals),
        _ => aim(goals).then(say![", to get "]).then(list(derived)),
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
    let name = |row: &Row| {
        let otherwise = match row.reason {
            Reason::Goal => "a new goal",
            Reason::Inference(_) => "a new line",
            _ => "a part of it",
        };
        quote(row, Some(draft.site.goal_row()), say![otherwise])
    };
    let rows: Vec<&Row> = draft.new_rows().collect();
    capitalised(effect(draft.asked_for.action.rule(), &rows, draft.justification.is_some(), &name))
}

/// The default caption of a step, given the palette before it and the proof after it.
pub fn caption(step: &Step, palette_before: RuleSet, after: &Proof) -> Phrase {
    let inserted = step.edit.iter().filter(|change| matches!(change, Change::Insert { .. }));
    let rows: Vec<&Row> = inserted.filter_map(Change::row).map(AsRef::as_ref).collect();
    let goal = step.goal.and_then(|id| after.row(id));
    let rule = match step.deed {
        Deed::Start if after.rows.last().is_some_and(|row| row.is_goal()) => {
            let has_premises = rows.iter().any(|row| row.reason == Reason::Premise);
            let given = if has_premises { "The premises are the resources" } else { "There are no premises" };
            return say![format!("{given}, and the conclusion is the goal.")];
        }
        Deed::Start => return say!["The proof as it was written."],
        Deed::Palette => return palette_change(step, palette_before, &rows),
        Deed::Magic if step.moves.len() > 1 => {
            return say![format!("Magic Mode makes {} automatic moves.", step.moves.len())];
        }
        Deed::Magic => return say!["Magic Mode makes an automatic move."],
        Deed::Other if rows.is_empty() => return say!["The justifications change."],
        Deed::Other => return say![format!("Several moves at once, with {} new lines.", rows.len())],
        Deed::Cut => None,
        Deed::Rule(rule) => Some(rule),
    };
    let opening = match (rule, step.resource) {
        (Some(Rule::Same), Some(line)) => say!["The goal is the same as ", line],
        (Some(rule), Some(line)) => say![rule, " on ", line],
        (Some(rule), None) => say![rule].then(step.goal.map(|goal| say![" for ", goal]).unwrap_or_default()),
        (None, _) => say!["A cut"],
    };
    let justifies_goal = step.edit.iter().any(|change| matches!(change, Change::Replace { .. }));
    if justifies_goal && !rows.iter().any(|row| row.is_goal()) {
        let is_last = !after.rows.iter().any(|row| row.is_goal());
        let closes = if rule == Some(Rule::Same) { ", which closes it." } else { " closes the goal." };
        return opening.then(say![closes, if is_last { " No goal is left." } else { "" }]);
    }
    let kind = match step.kind {
        Some(Kind::Automatic) => " is automatic: ",
        Some(Kind::Choice) => " is a choice: ",
        None => ": ",
    };
    let name = |row: &Row| quote(row, goal, say![row.id]);
    opening.then(say![kind]).then(effect(rule, &rows, justifies_goal, &name)).then(say!["."])
}

fn palette_change(step: &Step, before: RuleSet, rows: &[&Row]) -> Phrase {
    let (on, off) = (step.palette.without(before), before.without(step.palette));
    if let Some(system) = System::with_rules(step.palette).filter(|_| (on | off).iter().count() > 1) {
        return say![format!("Change to {}.", system.name())];
    }
    let switch = |rules: RuleSet, state: &str| {
        (!rules.is_empty()).then(|| say!["switch "].then(list(rules.iter().map(|rule| say![rule]))).then(say![state]))
    };
    let own = rows.iter().filter(|row| row.axiom_name().is_some_and(|name| !crate::palette::is_q_axiom(name)));
    let changes: Vec<Phrase> =
        switch(on, " on").into_iter().chain(switch(off, " off")).chain(own.map(|row| say!["add ", row.id])).collect();
    if changes.is_empty() { say!["The axioms change."] } else { capitalised(list(changes)).then(say!["."]) }
}
