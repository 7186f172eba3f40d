//! A proof with its shortcuts and boxes expanded is of the same sequent, and is as right without them.

use ndp::{Document, NamedSystem};
use ndp_kernel::{Proof, Rule, RuleSet, Status, check};

use crate::{assert_none, runs};

const ABBREVIATIONS: RuleSet = RuleSet::of(&[Rule::Shortcuts, Rule::IdentityBoxes, Rule::IffBoxes]);

fn fault(document: &Document) -> Option<String> {
    let primitive = match document.primitive(None) {
        Ok(primitive) => primitive,
        Err(problem) => return Some(problem.to_string()),
    };
    let (before, after) = (document.history.proof(), primitive.history.proof());
    let verdict = check(before, RuleSet::EVERYTHING);
    let needed = RuleSet::of(&[Rule::AllElim, Rule::EqualIntro, Rule::IffIntro, Rule::IffElim, Rule::NominalIntro]);
    let again = check(after, (verdict.used | needed).without(ABBREVIATIONS));
    let axioms = |proof: &Proof| -> Vec<_> {
        proof.rows.iter().filter_map(|row| Some((row.axiom_name()?.to_owned(), row.formula()?.clone()))).collect()
    };
    let is_same = (again.status, again.goals) == (verdict.status, verdict.goals)
        && after.sequent() == before.sequent()
        && axioms(after) == axioms(before);
    (!is_same).then(|| format!("{:?} in\n{}", again.flaws, crate::shown(after)))
}

#[test]
fn a_random_proof_is_as_right_without_its_shortcuts_and_boxes() {
    let mut finished = RuleSet::NONE;
    assert_none(runs().filter_map(|run| {
        let verdict = check(run.history.proof(), RuleSet::EVERYTHING);
        if verdict.status == Status::Complete {
            finished |= verdict.used;
        }
        fault(&Document::of(run.history.clone())).map(|why| format!("{why}from {}", run.account(run.history.current())))
    }));
    assert!(finished.includes(ABBREVIATIONS), "too few cases");
}

#[test]
fn a_proof_in_a_theory_checks_in_nk_with_its_axioms() {
    let documents = crate::lean::in_theories();
    assert_none(documents.iter().filter_map(fault));
    for document in documents.iter().filter(|it| !it.history.palette().language().arithmetic) {
        let primitive = document.primitive(None).unwrap();
        let rules = NamedSystem::preset("NK").unwrap().rules | Rule::OwnAxioms;
        assert_eq!(check(primitive.history.proof(), rules).status, Status::Complete);
        assert_ne!(check(document.history.proof(), rules).status, Status::Complete, "it has nothing to expand");
    }
}
