//! What holds after any run of offered moves.

use ndp_kernel::{Proof, Reason, Rule, RuleSet, Status, check};
use ndp_planner::{Deed, Kind};

use crate::student::Run;
use crate::{ATTEMPTS, WANDERINGS, assert_none, oracle, runs, sequents};

fn states(run: &Run) -> impl Iterator<Item = (&Run, usize, &Proof)> {
    run.proofs.iter().enumerate().map(move |(step, proof)| (run, step, proof))
}

#[test]
fn offers_and_their_choices_are_taken_and_the_history_gives_each_proof_back() {
    assert_none(runs().flat_map(|run| run.broken_promises.clone()));
}

#[test]
fn the_kernel_finds_no_flaw_and_each_move_keeps_to_the_palette() {
    assert_none(runs().flat_map(states).filter_map(|(run, step, proof)| {
        let (made, verdict) = (&run.history.steps()[step], check(proof, RuleSet::EVERYTHING));
        let before = made.parent.map_or(RuleSet::NONE, |parent| check(&run.proofs[parent], RuleSet::EVERYTHING).used);
        let beyond = verdict.used.without(before | made.palette | Rule::OwnAxioms);
        let is_wrong = verdict.status == Status::Flawed || !beyond.is_empty();
        is_wrong.then(|| format!("{:?}, beyond the palette {beyond:?}: {}", verdict.flaws, run.account(step)))
    }));
    println!("{} states in {} runs", runs().flat_map(states).count(), runs().count());
}

#[test]
fn each_line_that_rests_on_no_goal_follows_from_what_is_assumed_there() {
    // An attempt only adds to its proof, so its last state has every line of the earlier ones.
    let last_states = ATTEMPTS.iter().filter_map(|run| states(run).last());
    assert_none(WANDERINGS.iter().flat_map(states).chain(last_states).filter_map(|(run, step, proof)| {
        let verdict = check(proof, RuleSet::EVERYTHING);
        let batches = if verdict.status == Status::Complete { 32 } else { 4 };
        oracle::counterexample(proof, verdict.used, batches).map(|why| format!("{why}: {}", run.account(step)))
    }));
}

#[test]
fn no_invalid_sequent_is_ever_proved() {
    let invalid = ATTEMPTS.iter().filter(|run| run.exercise.valid == Some(false));
    assert_none(invalid.filter(|run| run.is_finished()).map(|run| run.account(run.history.current())));
}

/// The other tests are only as good as this.
#[test]
fn the_models_refute_just_the_invalid_sequents() {
    assert_none(sequents::listed().into_iter().filter_map(|exercise| {
        let (mut proof, rules) = (exercise.begin().proof().clone(), exercise.system.rules());
        let axioms = proof.rows.iter().filter(|row| row.axiom_name().is_some());
        let cites = axioms.map(|row| ndp_kernel::Cite::Line(row.id)).collect();
        let conclusion = std::sync::Arc::make_mut(proof.rows.last_mut()?);
        conclusion.reason = Reason::Inference(ndp_kernel::Inference::new(Rule::Same, cites));
        if exercise.system == ndp_kernel::System::Pa {
            // Without Q1 there are finite models, in which a premise with ∀ can be known to hold.
            proof.rows.remove(0);
        }
        let found = oracle::counterexample(&proof, rules, 200);
        (Some(found.is_none()) != exercise.valid).then(|| format!("{exercise:?}: {found:?}"))
    }));
}

#[test]
fn an_automatic_move_never_turns_a_valid_goal_into_an_invalid_one() {
    let (mut automatic, mut dead_ends, mut faults) = (0, 0, Vec::new());
    for (run, step, after) in runs().flat_map(states) {
        let made = &run.history.steps()[step];
        let (Some(parent), Some(goal), Deed::Rule(_) | Deed::Magic) = (made.parent, made.goal, made.deed) else {
            continue;
        };
        let Some(invalid) = oracle::invalid_goals(&run.proofs[parent]).filter(|goals| !goals.contains(&goal)) else {
            continue;
        };
        let spoils = oracle::invalid_goals(after).is_some_and(|goals| goals.iter().any(|goal| !invalid.contains(goal)));
        if made.kind == Some(Kind::Automatic) {
            automatic += 1;
            faults.extend(spoils.then(|| run.account(step)));
        } else {
            dead_ends += usize::from(spoils);
        }
    }
    println!("{automatic} automatic moves on valid goals, and {dead_ends} choices that spoiled one");
    assert_none(faults);
    assert!(automatic > 200 && dead_ends > 10, "too few cases");
}

#[test]
fn every_rule_occurs_in_a_finished_proof() {
    let finished: Vec<&Run> = ATTEMPTS.iter().filter(|run| run.is_finished()).collect();
    let used = finished.iter().flat_map(|run| {
        let verdict = check(run.history.proof(), run.exercise.system.rules() | Rule::OwnAxioms);
        assert_eq!(verdict.status, Status::Complete, "{}", run.account(run.history.current()));
        verdict.used.iter()
    });
    assert_eq!(RuleSet::EVERYTHING.without(used.collect::<RuleSet>()), RuleSet::NONE, "these never occur");
    let is_proved = |sequent: &str| finished.iter().any(|run| run.exercise.sequent == sequent);
    let unproved = sequents::listed().into_iter().filter(|it| it.valid == Some(true) && !is_proved(&it.sequent));
    println!("{} proofs; none of {:?}", finished.len(), unproved.map(|it| it.sequent).collect::<Vec<_>>());
}
