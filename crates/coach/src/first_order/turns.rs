//! Letting the searches take turns, with shares that grow.

use ndp_kernel::Rule;

use super::proof::Proof;
use super::store::{Expr, Head, Store};
use super::{Setting, ground, natural};
use crate::{Budget, OutOfBudget};

const FIRST_SHARE: u64 = 3000;
const GROWTH: u64 = 4;

/// In NK, a search for a proof without ¬¬E has a full share up to this size, and then only a part of one.
const LAST_FULL_CONSTRUCTIVE_SHARE: u64 = FIRST_SHARE * GROWTH;

type Answer = Result<Option<Proof>, OutOfBudget>;
type Method = fn(&mut Store, &Setting, &[Proof], Expr, &Budget<'_>) -> Answer;

/// Proves the goal from the given lines, which may have proofs of their own.
pub fn search(store: &mut Store, setting: &Setting, given: &[Proof], goal: Expr, budget: &Budget<'_>) -> Answer {
    if !has_separate_parts(store, goal) {
        return take_turns(store, setting, given, goal, budget);
    }
    let share = budget.slice(FIRST_SHARE);
    if let Ok(Some(proof)) =
        store.tentatively(|store| natural::prove(store, &setting.constructive(), given, goal, &share))
    {
        return Ok(Some(proof));
    }
    match prove_parts(store, setting, given, goal, budget)? {
        Some(proof) if !setting.rules.includes(proof.rules) => take_turns(store, setting, given, goal, budget),
        found => Ok(found),
    }
}

/// Whether automatic moves make several goals of this one. Each may then yield to a different search.
fn has_separate_parts(store: &Store, goal: Expr) -> bool {
    match store.parts(goal) {
        (Head::And | Head::Iff, ..) => true,
        (Head::Implies, _, part) | (Head::All(_), part, _) => has_separate_parts(store, part),
        _ => false,
    }
}

fn prove_parts(store: &mut Store, setting: &Setting, given: &[Proof], goal: Expr, budget: &Budget<'_>) -> Answer {
    budget.tick()?;
    let assuming = |assumption| [given, &[Proof::given(assumption)]].concat();
    Ok(match store.parts(goal) {
        (Head::And, a, b) => {
            let Some(left) = search(store, setting, given, a, budget)? else { return Ok(None) };
            search(store, setting, given, b, budget)?.map(|right| Proof::by(Rule::AndIntro, [&left, &right], goal))
        }
        (Head::Iff, a, b) => {
            let Some(forwards) = search(store, setting, &assuming(a), b, budget)? else { return Ok(None) };
            let backwards = search(store, setting, &assuming(b), a, budget)?;
            backwards.map(|backwards| Proof::iff_intro(store, &forwards, &backwards, goal))
        }
        (Head::Implies, a, b) => {
            prove_parts(store, setting, &assuming(a), b, budget)?.map(|body| body.discharge(store, goal))
        }
        (Head::All(range), ..) => {
            let parameter = store.new_parameter(range);
            let instance = store.instantiate(goal, parameter);
            prove_parts(store, setting, given, instance, budget)?.map(|proof| proof.all_intro(parameter, goal))
        }
        _ => None,
    })
}

fn take_turns(store: &mut Store, setting: &Setting, given: &[Proof], goal: Expr, budget: &Budget<'_>) -> Answer {
    let constructive = setting.constructive();
    let mut turns: Vec<(Method, &Setting)> = vec![(natural::prove, &constructive), (ground::prove, &constructive)];
    if setting.rules != constructive.rules {
        turns.extend([(natural::prove as Method, setting), (ground::prove, setting)]);
    }
    let mut share = FIRST_SHARE;
    while !turns.is_empty() {
        let mut unfinished = Vec::new();
        for (method, own) in turns {
            let is_full = own.rules == setting.rules || share <= LAST_FULL_CONSTRUCTIVE_SHARE;
            let (start, share) = (budget.steps(), if is_full { share } else { share / 2 });
            match store.tentatively(|store| method(store, own, given, goal, &budget.slice(share))) {
                Ok(Some(proof)) if setting.rules.includes(proof.rules) => return Ok(Some(proof)),
                Ok(_) => {}
                Err(OutOfBudget) => {
                    budget.tick()?;
                    // One that stopped early ran out of room, and would again.
                    if budget.steps() - start > share {
                        unfinished.push((method, own));
                    }
                }
            }
        }
        (turns, share) = (unfinished, share.saturating_mul(GROWTH));
    }
    Ok(None)
}
