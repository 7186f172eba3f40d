//! The planner keeps an index from move to move, and shows the kernel only an excerpt. Neither may change an outcome.

use fastrand::Rng;
use ndp_kernel::{Phrase, Proof, RowId, RuleSet, Scopes, check};
use ndp_planner::{self as planner, History, Move, Options, Selection, Step, Stop};

use crate::mutation::{Forger, MUTATIONS, names_for};
use crate::sequents::pick;
use crate::{assert_none, cases, rng, runs, shown};

/// What comes of a move with nothing kept from earlier ones, and with the whole proof checked. An error is the kernel's.
fn from_scratch(history: &History, chosen: &Move) -> Option<Result<Step, Phrase>> {
    let number = history.proof().rows.iter().filter_map(|row| row.number).max().unwrap_or(0) + 1;
    let step =
        planner::unchecked_step(history.proof(), history.palette(), history.unused_row_id(), number, chosen).ok()?;
    let mut after = History::start(history.proof(), history.palette());
    after.push(step.clone());
    let is_written = |id| step.edit.iter().filter_map(|change| change.row()).any(|row| row.id == id);
    let flaw = check(after.proof(), RuleSet::EVERYTHING).flaws.into_iter().find(|flaw| is_written(flaw.row));
    Some(flaw.map_or(Ok(Step { parent: Some(history.current()), ..step }), |flaw| Err(flaw.message)))
}

/// An offered move, often with a name that is in use as its answer.
fn some_move(history: &History, rng: &mut Rng) -> Option<Move> {
    let rows = &history.proof().rows;
    let goal = rng.choice(rows.iter().filter(|row| planner::usable_as_goal(history, row.id)).collect::<Vec<_>>())?.id;
    let offers = planner::offers(history, goal, Some(rng.choice(rows)?.id), Options::default()).offers;
    let chosen = Move { on: None, ..rng.choice(offers)?.chosen };
    let answer = match planner::make(&mut history.clone(), &chosen, Options::default()) {
        Err(Stop::Ask(question)) if !question.choices.is_empty() => rng.choice(question.choices).map(|(_, text)| text),
        Err(Stop::Ask(_)) => rng.choice(rows)?.statement().map(|statement| statement.to_string()),
        _ => rng.choice(names_for(history.proof())).filter(|_| rng.bool()).map(|(name, _)| name.to_string()),
    };
    Some(Move { answer: answer.or(chosen.answer.clone()), ..chosen })
}

/// Whether the planner and the kernel agree on which lines a goal can use.
fn agrees_on_scope(history: &History, goal: RowId) -> bool {
    let (rows, scopes) = (&history.proof().rows, Scopes::of(history.proof()));
    rows.iter().all(|row| {
        let (line, goal_at) = (scopes.position(row.id).unwrap(), scopes.position(goal).unwrap());
        let is_usable = scopes.line_is_usable(line, goal_at) && !rows[line].is_goal() && rows[line].formula().is_some();
        planner::usable_as_resource(history, goal, row.id).is_ok() == is_usable
    })
}

fn is_sensible(selection: Selection, history: &History) -> bool {
    let is_open = |id| planner::usable_as_goal(history, id) || history.proof().row(id).is_some_and(|row| row.is_goal());
    selection.goal.map_or(Selection::first(history.proof()).goal.is_none(), is_open)
}

fn damaged(proof: &Proof, rng: &mut Rng) -> Proof {
    let (names, (_, mutate)) = (names_for(proof), pick(rng, MUTATIONS));
    let mut forger = Forger::new(proof, &names, rng);
    mutate(&mut forger).map(|()| forger.proof).filter(|it| !it.rows.is_empty()).unwrap_or_else(|| proof.clone())
}

#[test]
fn a_move_is_made_or_refused_as_if_the_whole_proof_were_checked() {
    let (mut rng, runs) = (rng(11), runs().collect::<Vec<_>>());
    let (mut made, mut refused, mut faults) = (0, 0, Vec::new());
    for _ in 0..cases(600) {
        let run = pick(&mut rng, &runs);
        let proof = pick(&mut rng, &run.proofs);
        let mut history =
            History::start(&if rng.bool() { damaged(&proof, &mut rng) } else { proof }, run.history.palette());
        for _ in 0..12 {
            match rng.u8(..8) {
                0 => _ = history.undo(),
                1 => _ = history.jump(rng.usize(..history.steps().len())),
                _ => {}
            }
            let Some(chosen) = some_move(&history, &mut rng) else { continue };
            let (before, wanted) = (history.proof().clone(), from_scratch(&history, &chosen));
            let agrees = agrees_on_scope(&history, chosen.goal)
                && match (planner::make(&mut history, &chosen, Options::default()), wanted) {
                    (Ok(outcome), Some(Ok(step))) => {
                        made += 1;
                        history.steps()[history.current()] == step && is_sensible(outcome.selection, &history)
                    }
                    (Err(Stop::Refused(refusal)), Some(Err(message))) => {
                        refused += 1;
                        refusal.message == message
                    }
                    (outcome, wanted) => outcome.is_err() && wanted.is_none(),
                };
            faults.extend((!agrees).then(|| format!("{chosen:?} on\n{}", shown(&before))));
        }
    }
    println!("{made} moves were made, and the kernel refused {refused}");
    assert_none(faults);
    assert!(made > 3_000 && refused > 40, "too few cases");
}
