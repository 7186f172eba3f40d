//! The coach in theories: its answers, and the shape of its proofs.

#[expect(dead_code, reason = "the other tests use the rest")]
#[path = "../common/mod.rs"]
mod common;
mod hints;
mod problems;

use common::fault;
use ndp_coach::{Budget, Outcome, finish};
use ndp_kernel::Rule;
use ndp_planner::History;
use problems::{Problem, declared, start, start_in};

const STEPS: u64 = 2_000_000;

fn outcome(history: &History) -> Outcome {
    finish(history, &Budget::of_steps(STEPS))
}

fn moves(system: &str, sequent: &str) -> Vec<String> {
    let Outcome::Proved(solution) = outcome(&start(system, sequent)) else { panic!("{sequent} is not proved") };
    solution.history.steps().iter().flat_map(|step| step.moves.clone()).collect()
}

fn settle(problems: Vec<Problem>) {
    for Problem { id, system, sequent, is_valid } in problems {
        let start = start(&system, &sequent);
        match outcome(&start) {
            Outcome::Proved(solution) if is_valid => assert_eq!(fault(&start, &solution, false), None, "{id}"),
            Outcome::Refuted(_) if !is_valid => {}
            _ => panic!("{id}, {sequent}, is not settled as it should be"),
        }
    }
}

#[test]
fn our_own_problems_are_settled() {
    settle(problems::own());
}

#[test]
fn the_corpus_is_settled() {
    settle(problems::of_corpus());
}

#[test]
fn a_law_is_unfolded_in_one_move() {
    assert_eq!(moves("sets", "⊢ A ∩ B ⊆ B"), ["1 unfold", "2 ∀I", "3 →I", "5 unfold 4", "5 ∧E 6"]);
    assert_eq!(moves("sets", "a ∈ ∅ ⊢ a = b").len(), 1);
    assert_eq!(moves("parity", "⊢ Even(a + a)"), ["1 unfold", "2 ∃I with a", "3 =I"]);
}

#[test]
fn an_identity_is_one_short_chain() {
    for (sequent, links) in [("b · a = c · a ⊢ b = c", 7), ("b · a = e ⊢ b = a⁻¹", 5), ("⊢ (b⁻¹)⁻¹ = b", 5)]
    {
        let moves = moves("groups", sequent);
        assert!(moves[0].ends_with("=I") && moves[1..].iter().all(|text| text.contains(".top =E")), "{moves:?}");
        assert_eq!(moves.len(), 1 + links, "{moves:?}");
    }
}

#[test]
fn a_proof_is_indirect_only_where_it_has_to_be() {
    let is_indirect = |sequent| moves("sets", sequent).iter().any(|text| text.contains("¬¬E"));
    assert!(!is_indirect("⊢ C ∖ (A ∪ B) = (C ∖ A) ∩ (C ∖ B)") && !is_indirect("⊢ ⋃F ∖ ⋃G ⊆ ⋃(F ∖ G)"));
    assert!(is_indirect("A ∖ B = ∅ ⊢ A ⊆ B"));
}

#[test]
fn a_proof_keeps_to_the_rules_that_are_on() {
    for off in [Rule::Shortcuts, Rule::IdentityBoxes, Rule::DoubleNotElim] {
        for (system, sequent) in [("sets", "⊢ A ∩ (A ∪ B) = A"), ("groups", "a · b = b ⊢ a = e")] {
            let mut history = start(system, sequent);
            let rules = history.palette().without(off);
            ndp_planner::set_palette(&mut history, rules).unwrap();
            let Outcome::Proved(solution) = outcome(&history) else { panic!("{sequent} without {off:?}") };
            assert_eq!(fault(&history, &solution, true), None);
        }
    }
}

#[test]
fn what_fails_only_in_a_part_of_the_sets_is_not_refuted() {
    for sequent in ["⊢ ∃X 𝒫(𝒫(𝒫(𝒫(A)))) ∈ X", "⊢ ∀X∃Y(X ⊆ Y ∧ {{{{X}}}} ∈ Y)", "∀X X ∈ A ⊢ ⋃A ∈ A"]
    {
        let found = finish(&start("sets", sequent), &Budget::of_steps(50_000));
        assert!(!matches!(found, Outcome::Refuted(_)), "{sequent}");
    }
}

#[test]
fn a_model_of_only_some_axioms_refutes_nothing() {
    let with = |base: &str, axiom: &str| {
        declared(&format!(
            r#"{{"name": "More", "extends": "{base}", "axioms": [{{"name": "More", "formula": "{axiom}"}}]}}"#
        ))
    };
    let is_refuted = |theory, sequent| {
        matches!(finish(&start_in(&theory, sequent), &Budget::of_steps(100_000)), Outcome::Refuted(_))
    };
    assert!(!is_refuted(with("sets", "∃X X ∈ X"), "⊢ ¬∃X X ∈ X ∨ A = B → A = B"));
    assert!(!is_refuted(with("sets", "∃X∀x x ∈ X"), "⊢ A = B"));
    assert!(is_refuted(with("sets", "∀X X ∉ X"), "⊢ A = B"));
    assert!(!is_refuted(with("groups", "∀x∀y x · y = y · x"), "⊢ (a · b) · a⁻¹ = b"));
    assert!(is_refuted(with("groups", "∀x∀y x · y = y · x"), "⊢ a · a = e"));
}

#[test]
fn laws_that_unfold_without_end_do_no_harm() {
    let theory = declared(
        r#"{"name": "Endless", "extends": "NK+",
            "signs": [{"sign": "Odd", "kind": "relation", "form": "call", "places": 1},
                      {"sign": "f", "kind": "function", "form": "call", "places": 1},
                      {"sign": "Near", "kind": "relation", "form": "call", "places": 2}],
            "axioms": [{"name": "Step", "formula": "∀x(Odd(x) ↔ ¬Odd(f(x)))"},
                       {"name": "Both", "formula": "∀x∀y(Near(x,y) ↔ Near(y,x))"}]}"#,
    );
    for sequent in ["Odd(a) ⊢ ¬Odd(f(a))", "Near(a,b) ⊢ Near(b,a)", "Odd(a) ⊢ Odd(f(f(a)))"] {
        assert!(matches!(outcome(&start_in(&theory, sequent)), Outcome::Proved(_)), "{sequent}");
    }
}
