//! A hint for a move by one of a theory's laws. The student makes it on the goal or on a line, and never picks the law.

use ndp_kernel::{Cite, Phrase, phrase};
use ndp_planner::{Change, History, LawUse, Move, Step, Verb, law_moves};

/// The three steps, of which the last still lacks its reason. `None` if the move is not offered in this way.
pub(super) fn steps(history: &History, chosen: &Move, step: &Step) -> Option<[Phrase; 3]> {
    let LawUse { verb, law, line } = offered(history, chosen, step)?;
    let (goal, name) = (chosen.goal, history.proof().row(law)?.axiom_name()?);
    let where_to_tap = match line {
        Some(line) => phrase!("Your goal is {goal}. Tap {line} to see what it gives you.", goal, line),
        None => phrase!("Your goal is {goal}. Its move needs no other line.", goal),
    };
    let (strategy, instruction) = match (verb, line) {
        (Verb::Apply, _) => (
            phrase!("Start from the goal. Which axiom says when two things are the same?"),
            phrase!("Use {name} on the goal.", name),
        ),
        (Verb::Unfold, None) => (phrase!("Start from the goal. What does it mean?"), phrase!("Unfold the goal.")),
        (Verb::Unfold, Some(line)) => {
            (phrase!("Use what you have. Ask what a line above means."), phrase!("Unfold {line}.", line))
        }
        (Verb::Fold, None) => {
            (phrase!("Start from the goal. There is a shorter way to say it."), phrase!("Fold the goal."))
        }
        (Verb::Fold, Some(line)) => {
            (phrase!("Use what you have. There is a shorter way to say a line above."), phrase!("Fold {line}.", line))
        }
    };
    Some([strategy, where_to_tap, instruction])
}

fn offered(history: &History, chosen: &Move, step: &Step) -> Option<LawUse> {
    history.proof().row(chosen.resource?)?.axiom_name()?;
    let mut inferences = step.edit.iter().filter_map(Change::row).filter_map(|row| Some((row.id, row.inference()?)));
    let (row, inference) = inferences.find(|(_, it)| Some(it.rule) == chosen.action.rule())?;
    let on_goal = (row == chosen.goal).then_some(None);
    let on_line =
        inference.cites.get(1).and_then(|cite| if let Cite::Line(line) = cite { Some(Some(*line)) } else { None });
    let offers = on_goal.into_iter().chain(on_line).flat_map(|line| law_moves(history, chosen.goal, line));
    let is_it = |offer: &Move| {
        let mut after = history.clone();
        offer.resource == chosen.resource
            && ndp_planner::make(&mut after, offer, Default::default()).is_ok()
            && after.steps()[after.current()].edit == step.edit
    };
    offers.filter(|(_, offer)| is_it(offer)).map(|(law_use, _)| law_use).min_by_key(|it| it.verb == Verb::Fold)
}
