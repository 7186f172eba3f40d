use std::ops::ControlFlow;

use ndp::set::Soundness::{BeyondRules, Invalid, Provable};

use crate::{carry_on, set};

#[test]
fn an_exercise_that_cannot_be_done_is_pointed_out() {
    let set = set("p ∧ q ⊢ q\np → q, q ⊢ p\nsystem: NJ\n⊢ p ∨ ¬p\np ∨ q ⊢ p\nsystem: K\n□p ⊢ p\nsystem: Q\n⊢ 1 = 2");
    let vetted = set.vet(&mut carry_on).unwrap();
    let verdicts: Vec<_> = vetted.iter().map(|it| it.verdict).collect();
    assert_eq!(verdicts, [Provable, Invalid, BeyondRules, Invalid, BeyondRules, Invalid]);
    assert_eq!(vetted[0].length, Some(2));
    assert_eq!(vetted[2].text, "It cannot be proved in NJ, though it can with ¬¬E.");
    assert_eq!(vetted[4].text, "It cannot be proved in K, though it can with Refl.");
}

#[test]
fn a_forbidden_rule_that_the_proof_needs_is_named() {
    let vetted = set("forbid: ∨E\np ∨ q ⊢ q ∨ p").exercises()[0].vet(&|| false);
    assert!(vetted.verdict != Provable && vetted.text.ends_with("with ∨E."), "{vetted:?}");
}

#[test]
fn vetting_can_be_cancelled() {
    let mut after_one = |done, _| if done == 1 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    assert!(set("p ⊢ p\nq ⊢ q").vet(&mut after_one).unwrap_err().message.contains("cancelled"));
}
