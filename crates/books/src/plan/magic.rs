//! Magic Mode by a book's rules: automatic moves, one a round, from a goal and the goals that it leads to.

use std::sync::Arc;

use ndp_kernel::{Row, phrase};
use ndp_planner::{Deed, History, Kind, Made, Refusal, Selection, Step, list};
use ndp_systems::book::Book;

use super::moves::{Action, Move, make, names, step};
use super::question::keys;
use super::site::Site;
use super::ways;

const ROUNDS: usize = 10;

/// Makes up to ten automatic moves as one step. Refused if there is none to make.
pub fn magic(history: &mut History, book: &Arc<Book>, at: usize) -> Result<Made, Refusal> {
    let site = Site::new(history, book, at)?;
    let (goal, first_id) = (site.rows()[at].id, history.unused_row_id());
    let is_ours = |row: &Row| row.is_goal() && (row.id == goal || row.id >= first_id);
    let (mut trial, mut moves, mut rules) = (history.clone(), Vec::new(), Vec::new());
    while moves.len() < ROUNDS {
        let goals = (0..trial.proof().rows.len()).filter(|&at| is_ours(&trial.proof().rows[at]));
        let candidates: Vec<Move> =
            goals.filter_map(|at| Site::new(&trial, book, at).ok()).flat_map(|it| automatic(&it)).collect();
        let Some(made) = candidates.into_iter().find(|chosen| make(&mut trial, book, chosen).is_ok()) else { break };
        moves.extend(trial.steps()[trial.current()].moves.clone());
        rules.push(if let Action::Rule(name) = made.action { phrase!("{name}", name) } else { phrase!("Same") });
    }
    if moves.is_empty() {
        let message = phrase!("Magic Mode has no move to make for {goal}.", goal);
        return Err(Refusal { message, hint: Some(phrase!("The next one is yours to choose.")) });
    }
    let (left, rules) = (trial.proof().rows.iter().find(|row| is_ours(row)).map(|row| row.id), list(rules));
    let remark = match left {
        None => phrase!("Magic Mode used {rules}, and {goal} is done.", rules, goal),
        Some(_) if moves.len() == ROUNDS => {
            phrase!("Magic Mode used {rules}, and stopped at its limit of {count} rounds.", rules, count = ROUNDS)
        }
        Some(line) => {
            phrase!(
                "Magic Mode used {rules}, and stopped because the next move for {line} is yours to choose.",
                rules,
                line
            )
        }
    };
    let step = Step { kind: Some(Kind::Automatic), moves, ..step(&site, Deed::Magic, trial.proof(), None) };
    history.push_within_limits(step)?;
    let selection = Selection { goal: left.or(Selection::first(history.proof()).goal), resource: None };
    Ok(Made { selection, remark: Some(remark) })
}

/// Closing the goal comes first, then splitting it, then adding a line, then splitting into cases.
fn automatic(site: &Site<'_>) -> Vec<Move> {
    let proved = site.lines.iter().chain(&site.outer).map(|(at, _)| *at).filter(|&at| !site.rows()[at].is_goal());
    let same = site.find(&site.goal, false).filter(|_| site.book.repetition().is_none());
    let mut ranked = Vec::from_iter(same.map(|at| (0, Move::new(site.at, Action::Same, Some(at)))));
    for resource in [None].into_iter().chain(proved.map(Some)) {
        for rule in names(site.book).filter(|rule| !rule.is_lemma()) {
            let ways = ways::offered(site, &rule.name, resource);
            let is_plain = |it: &ways::Fitting<'_>| it.way.within.is_none() || it.finishes_goal();
            let Some(place) = ways.iter().position(|it| is_plain(it) && it.kind(site) == Kind::Automatic) else {
                continue;
            };
            let rank = match (&ways[place], resource) {
                (way, _) if way.finishes_goal() => 0,
                (way, _) if way.makes_goals && ways.len() > 1 => continue,
                (_, None) => 1,
                (way, _) => 2 + u8::from(way.makes_goals),
            };
            let answers = (ways.len() > 1).then(|| keys(&ways, site).swap_remove(place)).into_iter().collect();
            ranked.push((rank, Move { answers, ..Move::new(site.at, Action::Rule(rule.name.clone()), resource) }));
        }
    }
    ranked.sort_by_key(|(rank, _)| *rank);
    ranked.into_iter().map(|(_, chosen)| chosen).collect()
}
