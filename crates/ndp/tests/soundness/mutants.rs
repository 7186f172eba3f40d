//! Every mutant of a right proof that the kernel accepts is still valid.

use std::collections::{BTreeMap, HashSet};
use std::sync::Arc;

use ndp_kernel::{Cite, Content, Inference, Proof, Reason, Row, Rule, RuleSet, Scopes, Status, check};
use ndp_logic::{Connective, Formula};

use crate::mutation::{Forger, MUTATIONS, generalised, insert, names_for};
use crate::sequents::pick;
use crate::{ATTEMPTS, assert_none, cases, oracle, rng, shown};

/// Without the axioms that it does not cite, which would soak up most mutations.
fn trimmed(proof: &Proof) -> Proof {
    let inferences = proof.rows.iter().filter_map(|row| row.inference());
    let is_cited = |id| inferences.clone().any(|inference| inference.cites.contains(&Cite::Line(id)));
    Proof { rows: proof.rows.iter().filter(|row| row.axiom_name().is_none() || is_cited(row.id)).cloned().collect() }
}

fn finished_proofs() -> impl Iterator<Item = Proof> {
    ATTEMPTS.iter().filter(|run| run.is_finished()).map(|run| trimmed(run.history.proof()))
}

/// One step of a proof on its own, with goals for all that it cites. In a whole proof most changes upset some other
/// step too, which hides whether this one would have let them pass.
fn step_alone(proof: &Proof, at: usize) -> Option<Proof> {
    let scopes = Scopes::of(proof);
    let inference = proof.rows[at].inference().filter(|_| scopes.box_kind(at).is_none())?;
    let copy = |at: usize, depth| Row { depth, ..Row::clone(&proof.rows[at]) };
    let goal = |at, depth| Row { reason: Reason::Goal, ..copy(at, depth) };
    let (mut lines, mut inner) = (BTreeMap::new(), Vec::new());
    let mut cites: Vec<&Cite> = inference.cites.iter().rev().collect();
    while let Some(cite) = cites.pop() {
        let (Cite::Line(first) | Cite::Subproof(first, _)) = cite else { return None };
        let first = scopes.position(*first)?;
        let whole = first..=scopes.end(first);
        if let Cite::Subproof(..) = cite {
            let is_assumed =
                |&at: &usize| at == first || at == first + 1 && proof.rows[at].reason == Reason::SecondAssumption;
            inner.extend(whole.clone().take_while(is_assumed).map(|at| copy(at, 1)));
            inner.extend(Some(*whole.end()).filter(|last| !is_assumed(last)).map(|last| goal(last, 1)));
        } else if scopes.box_kind(first).is_some() {
            inner.extend(whole.clone().map(|at| copy(at, 1)));
            cites.extend(proof.rows[whole].iter().filter_map(|row| row.inference()?.cites.first()));
        } else if let Some(name) = proof.rows[first].axiom_name() {
            lines.insert(first, Row { reason: Reason::Axiom(format!("Own{name}")), ..copy(first, 0) });
        } else {
            lines.insert(first, goal(first, 0));
        }
    }
    Some(Proof { rows: lines.into_values().chain(inner).chain([copy(at, 0)]).map(Arc::new).collect() })
}

/// Tries mutants, the same number from each group of proofs, with one change or two.
fn try_mutants(
    purpose: u64,
    groups: Vec<Vec<Proof>>,
    count: usize,
    refute: impl Fn(&Proof, RuleSet) -> Option<String>,
) {
    let (mut rng, mut faults) = (rng(purpose), Vec::new());
    let with_names = |group: Vec<Proof>| group.into_iter().map(|proof| (names_for(&proof), proof)).collect();
    let groups: Vec<Vec<_>> = groups.into_iter().map(with_names).collect();
    let (mut rejected, mut accepted, mut caught) = (0, 0, HashSet::new());
    while rejected + accepted < count {
        let (names, original) = rng.choice(&groups).and_then(|group| rng.choice(group)).unwrap();
        let mutations: Vec<_> = (0..rng.u8(1..=2)).map(|_| pick(&mut rng, MUTATIONS)).collect();
        let mut forger = Forger::new(original, names, &mut rng);
        let made = mutations.iter().try_for_each(|(_, mutate)| mutate(&mut forger).map(|()| forger.move_on()));
        let (mutant, changes) = (forger.proof, mutations.iter().map(|(name, _)| *name).collect::<Vec<_>>());
        if made.is_none() || mutant == *original {
            continue;
        }
        let verdict = check(&mutant, RuleSet::EVERYTHING);
        if verdict.status == Status::Flawed {
            rejected += 1;
            caught.extend(changes);
            continue;
        }
        accepted += 1;
        if let Some(why) = refute(&mutant, verdict.used) {
            faults.push(format!("{why}, after {changes:?}:\n{}from\n{}", shown(&mutant), shown(original)));
            if faults.len() == 3 {
                break;
            }
        }
    }
    println!("{accepted} mutants were accepted and {rejected} rejected");
    assert_none(faults);
    assert!(accepted > count / 20 && rejected > count / 2, "too few were accepted, or too few rejected");
    assert_eq!(caught.len(), MUTATIONS.len(), "some mutation never does harm: only {caught:?} do");
}

#[test]
fn a_changed_proof_is_rejected_or_valid() {
    try_mutants(6, vec![finished_proofs().collect()], cases(20_000), |proof, used| {
        oracle::counterexample(proof, used, 8)
    });
}

#[test]
fn a_changed_step_is_rejected_or_valid() {
    let mut by_rules = BTreeMap::<String, Vec<Proof>>::new();
    for proof in finished_proofs() {
        for step in (0..proof.rows.len()).filter_map(|at| step_alone(&proof, at)) {
            let verdict = check(&step, RuleSet::EVERYTHING);
            assert_eq!(verdict.flaws, [], "a right step is rejected on its own:\n{}", shown(&step));
            let used = verdict.used.without(Rule::OwnAxioms);
            by_rules.entry(format!("{used:?} in {} rows", step.rows.len())).or_default().push(step);
        }
    }
    let refute = |proof: &Proof, used| oracle::counterexample_granting_goals(proof, used, 6);
    try_mutants(7, by_rules.into_values().collect(), cases(50_000), refute);
}

/// The row that →I would give, were these the ends of a subproof.
fn discharged(first: &Row, last: &Row) -> Option<Row> {
    (first.reason == Reason::Assumption).then_some(())?;
    let conditional = Formula::binary(Connective::Implies, first.formula()?.clone(), last.formula()?.clone());
    let inference = Inference::new(Rule::ImpliesIntro, vec![Cite::Subproof(first.id, last.id)]);
    Some(Row {
        depth: 0,
        content: Content::Formula(conditional),
        reason: Reason::Inference(inference),
        ..first.clone()
    })
}

/// Freshness and scope, tried at every place and not left to chance.
#[test]
fn a_line_generalised_discharged_or_repeated_outside_its_subproof_is_rejected_or_valid() {
    let (mut tally, mut faults) = ([0, 0], Vec::new());
    for proof in finished_proofs() {
        let names = names_for(&proof);
        for (at, row) in proof.rows.iter().enumerate() {
            let general = names.iter().filter_map(|(name, role)| Some((at + 1, generalised(row, name, *role)?)));
            let repeated = (row.depth > 0).then(|| Row { depth: 0, ..Row::clone(row) });
            let conditionals = proof.rows[at..].iter().filter_map(|last| discharged(row, last));
            let outside = conditionals.chain(repeated).map(|extra| (proof.rows.len(), extra));
            for (place, extra) in general.chain(outside) {
                let mut mutant = proof.clone();
                insert(&mut mutant, place, extra);
                let verdict = check(&mutant, RuleSet::EVERYTHING);
                let is_accepted = verdict.status == Status::Complete;
                tally[usize::from(is_accepted)] += 1;
                let why = is_accepted.then(|| oracle::counterexample(&mutant, verdict.used, 16)).flatten();
                faults.extend(why.map(|why| format!("{why}:\n{}", shown(&mutant))));
            }
        }
    }
    println!("{} added lines were accepted and {} rejected", tally[1], tally[0]);
    assert_none(faults);
    assert!(tally.iter().all(|count| *count > 100), "too few cases");
}
