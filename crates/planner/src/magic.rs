//! Magic Mode: automatic moves, one a round, from a goal and the goals that it leads to. It is not a search.

use ndp_kernel::{Phrase, Proof, Row, RowId, Rule, phrase};
use ndp_logic::{Connective, Modality, Quantifier, Statement};
use ndp_systems::Property;

use crate::draft::Draft;
use crate::site::Site;
use crate::{Action, Deed, History, Kind, Made, Move, Options, Refusal, Selection, Step, Stop, Verb};
use crate::{difference, laws, offers, play, rules};

const ROUNDS: usize = 10;

/// Makes up to ten automatic moves as one step. Refused if there is none to make.
pub fn magic(history: &mut History, goal: RowId, options: Options) -> Result<Made, Refusal> {
    let options = Options { reverse: options.reverse, ..Options::default() };
    Site::new(history, goal, options)?;
    let (palette, first_id) = (history.palette(), history.unused_row_id());
    let is_ours = |row: &Row| row.is_goal() && (row.id == goal || row.id >= first_id);
    let (mut trial, mut moves, mut names) = (history.clone(), Vec::new(), Vec::new());
    let mut selection = Selection::default();
    let stopped_at_limit = loop {
        let next = trial.proof().rows.iter().filter(|row| is_ours(row)).find_map(|row| {
            let site = Site::new(&trial, row.id, options).ok()?;
            let chosen = best_move(&site)?;
            Some((chosen.action, play::checked_step(&site, &chosen).ok()?))
        });
        let Some((action, (step, next))) = next else { break false };
        if moves.len() == ROUNDS {
            break true;
        }
        moves.extend(step.moves.clone());
        names.push(Verb::of(&step).map_or_else(|| action.name(), Verb::name));
        trial.push(step);
        selection = next.selection(&trial);
    };
    let proof = trial.proof();
    if moves.is_empty() {
        let refusal = Refusal::new(phrase!("Magic Mode has no move to make for {goal}.", goal));
        return Err(refusal.hint(phrase!("The next one is yours to choose.")));
    }
    let left = proof.rows.iter().find(|row| is_ours(row)).map(|row| row.id);
    let step = Step::new(Deed::Magic, difference(history.proof(), proof), palette);
    history.push_within_limits(Step { kind: Some(Kind::Automatic), moves, goal: Some(goal), ..step })?;
    let selection = Selection { goal: left.or(selection.goal), resource: None };
    Ok(Made { selection, remark: Some(account(names, goal, left, stopped_at_limit, proof)) })
}

fn account(names: Vec<Phrase>, goal: RowId, left: Option<RowId>, stopped_at_limit: bool, proof: &Proof) -> Phrase {
    let rules = crate::describe::list(names);
    match left {
        None if proof.rows.iter().any(|row| row.is_goal()) => {
            phrase!("Magic Mode used {rules}, and stopped because {goal} is done.", rules, goal)
        }
        None => phrase!("Magic Mode used {rules}, and no goal is left.", rules),
        Some(_) if stopped_at_limit => {
            phrase!("Magic Mode used {rules}, and stopped at its limit of {count} rounds.", rules, count = ROUNDS)
        }
        Some(line) => phrase!(
            "Magic Mode used {rules}, and stopped because the next move for {line} is yours to choose.",
            rules,
            line
        ),
    }
}

/// Closing the goal comes first, then splitting it, then adding a line, then splitting into cases.
fn best_move(site: &Site<'_>) -> Option<Move> {
    let goal = site.goal_row().id;
    let own = offers::goal_rules(site).into_iter().map(|rule| Move::new(goal, Action::Rule(rule), None));
    // A law is only unfolded: folding could go on for ever.
    let laws = laws::laws(site);
    let lines = || site.usable().map(|(row, _)| row.id).filter(|id| laws.iter().all(|(law, _)| law != id));
    let subjects = [None].into_iter().chain(lines().map(Some)).take_while(|_| !laws.is_empty());
    let unfoldings = subjects.flat_map(|line| laws::moves(site, line)).filter(|(it, _)| it.verb == Verb::Unfold);
    let with_resources =
        lines().flat_map(|line| offers::resource_moves(site, line)).chain(unfoldings.map(|(_, chosen)| chosen));
    let is_allowed = |chosen: &Move| site.gap.is_none() && !chosen.action.has(Property::NoMagic);
    let ranked = own.chain(with_resources).filter(is_allowed).filter_map(|chosen| rank(site, chosen));
    ranked.min_by_key(|(rank, _)| *rank).map(|(_, chosen)| chosen)
}

fn rank(site: &Site<'_>, chosen: Move) -> Option<(u8, Move)> {
    let (draft, outcome) = play::plan(site, &chosen);
    match outcome {
        Err(Stop::Ask(_)) if chosen.action == Action::Rule(Rule::AndElim) && chosen.answer.is_none() => {
            let answer = missing_parts(site, &draft)?;
            return rank(site, chosen.with(answer));
        }
        Ok(()) if draft.kind() == Kind::Automatic && site.palette.includes(draft.needs) => {}
        _ => return None,
    }
    let is_new = |row: &Row| row.statement().is_some_and(|line| site.find(&line).is_none());
    let rank = match (&draft.justification, chosen.resource) {
        (None, _) if draft.rows.iter().all(is_new) => 4,
        (None, _) => return None,
        _ if chosen.action == Action::Rule(Rule::Same) => 0,
        _ if draft.finishes_goal() && draft.rows.is_empty() => 1,
        _ if draft.finishes_goal() && (chosen.resource.is_none() || draft.rows.iter().all(is_new)) => 2,
        (_, None) => 3,
        _ if draft.finishes_goal() || is_used_up(site, &draft.resource().ok()?.statement) => return None,
        _ => 5,
    };
    Some((rank, chosen))
}

/// The answer to ∧E's question that adds just the parts that are not there yet.
fn missing_parts(site: &Site<'_>, draft: &Draft<'_>) -> Option<String> {
    let conjunction = draft.resource().ok()?.statement;
    let (left, right) = conjunction.formula.as_binary(Connective::And)?;
    match [left, right].map(|part| site.find(&conjunction.with(part)).is_none()) {
        [true, true] if left != right => Some("both".to_owned()),
        [true, _] => Some(left.to_string()),
        [false, true] => Some(right.to_string()),
        [false, false] => None,
    }
}

/// Whether ∨E, ∃E or ◇E on this would only assume what is at hand already.
fn is_used_up(site: &Site<'_>, major: &Statement) -> bool {
    let formula = &major.formula;
    if let Some((left, right)) = formula.as_binary(Connective::Or) {
        [left, right].iter().any(|side| site.find(&major.with(side)).is_some())
    } else if let Some(body) = formula.as_quantified(Quantifier::Some) {
        site.usable_at(&major.label).any(|(_, line)| body.find_instance(line).is_some())
    } else if let Some((relation, a)) = formula.as_modal(Modality::Possible) {
        let holds_at = |world| site.find(&Statement { label: Some(world), formula: a.clone() }).is_some();
        rules::seen_from(site, &major.label, relation).any(holds_at)
    } else {
        false
    }
}
