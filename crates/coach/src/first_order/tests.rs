//! The provers for quantifiers, each on its own, with the kernel judging what they find.

#[expect(dead_code, reason = "each test file uses a part of it")]
#[path = "../../tests/common/mod.rs"]
mod common;

use common::{fault, first_goal, length, start};
use ndp_kernel::{Rule, RuleSet, System};
use ndp_logic::{Instance, Name, Sort};
use ndp_planner::History;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

use super::Derivation;
use crate::elaborate::InScope;
use crate::forest::{Forest, Form, Tree};
use crate::solve::moves_for;
use crate::stack::MOST_DEPTH;
use crate::{Budget, OutOfBudget, Outcome, Solution, Task, arithmetic, finish, first_order, models};

type Prover = fn(&Task, &Budget<'_>) -> Result<Option<Derivation>, OutOfBudget>;

const AMPLE: u64 = 300_000;
const SHORT: u64 = 15_000;

fn task(history: &History) -> Task {
    Task::at(history, first_goal(history).unwrap()).unwrap()
}

fn elaborate(history: &History, grow: impl FnOnce(&mut Forest, &Task) -> Tree) -> Option<Solution> {
    let (task, in_scope) = (task(history), InScope::at(history, first_goal(history)?)?);
    let mut forest = Forest::new(&task);
    let tree = grow(&mut forest, &task);
    moves_for(&mut forest, tree, (&task, &in_scope), history, &Budget::of_steps(20_000_000)).ok()
}

/// The length and the rules of the proof that the prover finds, which must be right.
fn found(prover: Prover, sequent: &str, rules: RuleSet, steps: u64) -> Option<(usize, RuleSet)> {
    let (history, mut used) = (start(sequent, rules), RuleSet::NONE);
    let derivation = prover(&task(&history), &Budget::of_steps(steps)).ok()??;
    let solution = elaborate(&history, |forest, task| {
        let tree = derivation.export(forest, task, &Budget::of_steps(AMPLE)).unwrap().unwrap();
        used = forest[tree].rules;
        tree
    });
    let solution = solution.unwrap_or_else(|| panic!("the derivation of {sequent} gives no moves"));
    assert_eq!(fault(&history, &solution, false), None, "{sequent}");
    Some((length(solution.history.proof()), used))
}

fn proves(prover: Prover, system: System, sequents: &[&str]) {
    for sequent in sequents {
        assert!(found(prover, sequent, system.rules(), AMPLE).is_some(), "{sequent} in {}", system.name());
    }
}

fn does_not_prove(prover: Prover, rules: RuleSet, sequents: &[&str]) {
    for sequent in sequents {
        assert!(prover(&task(&start(sequent, rules)), &Budget::of_steps(SHORT)).ok().flatten().is_none(), "{sequent}");
    }
}

#[test]
fn textbook_exercises_get_short_proofs_without_double_negation() {
    for (sequent, lines) in [
        ("∀x(F(x) → G(x)), ∃x F(x) ⊢ ∃x G(x)", 7),
        ("∃y∀x R(x,y) ⊢ ∀x∃y R(x,y)", 6),
        ("¬∃x F(x) ⊢ ∀x¬F(x)", 6),
        ("a = b, F(b) ⊢ F(a)", 3),
        ("a = b ⊢ f(b) = f(a)", 3),
    ] {
        let (length, rules) = found(first_order::prove, sequent, System::Nk.rules(), SHORT).expect(sequent);
        assert_eq!((length, rules.contains(Rule::DoubleNotElim)), (lines, false), "{sequent}");
    }
}

#[test]
fn classical_laws_are_proved_in_nk_alone() {
    let laws = [
        "⊢ ∃x(F(x) → ∀y F(y))",
        "¬∀x F(x) ⊢ ∃x¬F(x)",
        "∀x(p ∨ F(x)) ⊢ p ∨ ∀x F(x)",
        "∀x(¬F(x) → F(f(x))) ⊢ ∃x(F(x) ∧ F(f(f(x))))",
        "⊢ ¬∀x∃y∀z R(x,y,z) ↔ ∃x∀y∃z¬R(x,y,z)",
    ];
    proves(first_order::prove, System::Nk, &laws);
    does_not_prove(first_order::prove, System::Nj.rules(), &laws);
}

#[test]
fn constructive_proofs_that_need_many_steps_are_found() {
    let sequents = [
        "∀x∃y R(x,y), ∀x∀y(R(x,y) → R(y,x)), ∀x∀y∀z((R(x,y) ∧ R(y,z)) → R(x,z)) ⊢ ∀x R(x,x)",
        "⊢ ¬¬∃x(∃y F(y) → F(x))",
        "⊢ ∃y∀x(E(x,y) ↔ E(x,x)) → ¬∀w∃v∀z(E(z,v) ↔ ¬E(z,w))",
        "∃x∃y∀z(z = x ∨ z = y) ⊢ ∀x∀y∀z((x = y ∨ x = z) ∨ y = z)",
        "f(f(f(a))) = a, f(f(f(f(f(a))))) = a ⊢ f(a) = a",
        "∀x(f(f(x)) = x) ⊢ ∀x∀y(f(x) = f(y) → x = y)",
    ];
    proves(first_order::prove, System::Nj, &sequents);
}

#[test]
fn a_parameter_is_never_an_earlier_witness() {
    let fallacies =
        ["∀x∃y R(x,y) ⊢ ∃y∀x R(x,y)", "∃x F(x), ∃x G(x) ⊢ ∃x(F(x) ∧ G(x))", "F(a) ⊢ ∀x F(x)", "⊢ ∃x(x = f(x))"];
    does_not_prove(first_order::prove, System::Nk.rules(), &fallacies);
}

#[test]
fn a_rule_that_is_off_is_not_used() {
    let without = |rule| System::Nk.rules().without(rule);
    does_not_prove(first_order::prove, without(Rule::SomeElim), &["∃x(F(x) ∧ G(x)) ⊢ ∃x F(x)"]);
    does_not_prove(first_order::prove, without(Rule::EqualElim), &["a = b, F(a) ⊢ F(b)"]);
    assert!(found(first_order::prove, "∀x F(x), ∀x(p ∧ F(x)) ⊢ F(a)", without(Rule::AndElim), SHORT).is_some());
}

#[test]
fn lines_at_the_goals_world_are_used_and_others_are_not() {
    proves(first_order::prove, System::K, &["s: ∀x F(x), s: F(a) → □p ⊢ s: □p"]);
    does_not_prove(first_order::prove, System::K.rules(), &["t: ∀x F(x) ⊢ s: F(a)"]);
}

#[test]
fn q_computes_and_splits_cases() {
    let sequents = [
        "⊢ (2 · 3) = 6",
        "⊢ ¬((2 + 2) = 5)",
        "⊢ ∃x((x + 3) = 7)",
        "⊢ ∀x(x = 0 ∨ ∃y(x = S(y)))",
        "⊢ ¬∃x((x + x) = 1)",
        "⊢ ¬∀x((x + x) = x)",
        "(a + 2) = 5 ⊢ a = 3",
    ];
    proves(arithmetic::prove, System::Q, &sequents);
    does_not_prove(arithmetic::prove, System::Q.rules(), &["⊢ ∀x((0 + x) = x)", "⊢ (1 + 1) = 3"]);
}

#[test]
fn pa_finds_and_proves_its_lemmas() {
    let sequents = [
        "⊢ ∀x∀y((x + y) = (y + x))",
        "⊢ ∀x∀y∀z(((x · y) · z) = (x · (y · z)))",
        "⊢ ∀x∃y(x = (y + y) ∨ x = S((y + y)))",
        "⊢ ∀x∀y((∃u((x + u) = y) ∧ ∃v((y + v) = x)) → x = y)",
        "P(0), ∀x(P(x) → P(S(x))) ⊢ ∀x P(x)",
    ];
    proves(arithmetic::prove, System::Pa, &sequents);
    does_not_prove(arithmetic::prove, System::Pa.rules(), &["⊢ ∀x((x · x) = x)", "⊢ ∀x∃y(x = S(y))"]);
}

#[test]
fn second_order_instances_are_found() {
    let sequents = [
        "⊢ ∀p(q → p) ↔ ¬q",
        "⊢ ∀p∃q(p ↔ ¬q)",
        "∀X(X(a) → X(b)) ⊢ a = b",
        "∀X(X(a) → X(b)) ⊢ ∀X(X(b) → X(a))",
        "⊢ ∀X∀Y∃Z∀x(Z(x) ↔ (X(x) ∧ Y(x)))",
        "⊢ ∃X∀x∀y(X(x,y) ↔ R(y,x))",
        "⊢ ∃X¬∃x∀y(R(x,y) ↔ X(y))",
    ];
    proves(first_order::prove, System::So, &sequents);
    does_not_prove(first_order::prove, System::So.rules(), &["⊢ ∃q∀p(p ↔ q)", "⊢ ∀X(X(a) → X(b))"]);
}

#[test]
fn an_untidy_tree_gets_real_names_and_loses_its_detours() {
    let solution = elaborate(&start("∀x(F(x) ∧ G(x)) ⊢ ∀y F(y)", System::Nj.rules()), |forest, task| {
        let parameter = Instance::parameter(&Name::new("_17"), Sort::Object);
        let [all, goal] = [&task.given[0], &task.goal].map(|line| forest.table.id(line));
        let (premise, both) = (forest.given(all), forest.table.instance(all, &parameter).unwrap());
        let Form::And(left, right) = forest.table.form(both) else { panic!() };
        let instance = forest.infer(Rule::AllElim, both, &[premise.into()], Some(parameter.clone()));
        let half = forest.by(Rule::AndElim, left, [instance]);
        let other = forest.by(Rule::AndElim, right, [instance]);
        let again = forest.by(Rule::AndIntro, both, [half, other]);
        let detour = forest.by(Rule::AndElim, left, [again]);
        forest.infer(Rule::AllIntro, goal, &[detour.into()], Some(parameter))
    });
    let moves: Vec<String> = solution.unwrap().history.steps().iter().flat_map(|step| step.moves.clone()).collect();
    assert_eq!(moves, ["2 ∀I", "3 ∀E 1 with a", "3 ∧E 4"]);
}

#[test]
fn a_wrong_tree_gives_no_moves() {
    let solution = elaborate(&start("F(a) ⊢ ∀x F(x)", System::Nj.rules()), |forest, task| {
        let [line, goal] = [&task.given[0], &task.goal].map(|line| forest.table.id(line));
        let (premise, taken) = (forest.given(line), Instance::parameter(&Name::new("a"), Sort::Object));
        forest.infer(Rule::AllIntro, goal, &[premise.into()], Some(taken))
    });
    assert!(solution.is_none());
}

#[test]
fn a_proof_too_tall_for_the_stack_is_given_up() {
    let outcome = |links: u32| {
        let chain: String = (0..links).map(|index| format!(", p{index} → p{}", index + 1)).collect();
        finish(&start(&format!("p0{chain} ⊢ p{links}"), System::Nk.rules()), &Budget::of_steps(AMPLE))
    };
    assert!(matches!(outcome(MOST_DEPTH - 10), Outcome::Proved(_)));
    assert!(matches!(outcome(MOST_DEPTH + 10), Outcome::Unknown));
}

/// A test's thread has the stack that any spawned thread has.
#[test]
fn formulas_at_the_limits_do_not_overflow_the_stack() {
    let nested = |open: &str, middle: &str, close: &str| format!("{}{middle}{}", open.repeat(240), close.repeat(240));
    let sequents = [
        format!("F(a), ∀x(F(x) → F(f(x))) ⊢ F({})", nested("f(", "b", ")")),
        format!("∀x(F(f(x,x)) → F(x)) ⊢ {}", nested("(F(a) ∨ ", "F(a)", ")")),
        format!("∀x F(x) ⊢ {}", nested("(F(a) ∧ ", "G(a)", ")")),
        format!("{} ⊢ G(a)", nested("(F(a) → ", "G(a)", ")")),
        format!("⊢ {}", nested("¬", "∃x F(x)", "")),
        "⊢ (200 · 200) = (0 + 250)".to_owned(),
        "⊢ ¬(240 = 250)".to_owned(),
    ];
    for sequent in &sequents {
        let task = task(&start(sequent, System::Pa.rules()));
        for prover in [first_order::prove, arithmetic::prove] {
            let found = prover(&task, &Budget::of_steps(60_000)).ok().flatten();
            assert!(found.is_none() || sequent.ends_with("250)") && sequent.contains('¬'), "{sequent}");
        }
    }
}

/// Sentences in which x and y are bound at the outside, if not further in.
fn sentences(atoms: &'static [&'static str]) -> impl Strategy<Value = String> {
    let quantifier = || prop::sample::select(&["∀", "∃"][..]);
    let matrix = prop::sample::select(atoms).prop_map(str::to_owned).prop_recursive(3, 8, 2, move |part| {
        prop_oneof![
            1 => part.clone().prop_map(|a| format!("¬{a}")),
            1 => (quantifier(), "[xy]", part.clone()).prop_map(|(q, variable, a)| format!("{q}{variable} {a}")),
            3 => (part.clone(), "[∧∨→↔]", part).prop_map(|(a, connective, b)| format!("({a} {connective} {b})")),
        ]
    });
    (quantifier(), quantifier(), matrix).prop_map(|(outer, inner, matrix)| format!("{outer}x{inner}y {matrix}"))
}

const ATOMS: &[&str] = &["F(x)", "F(y)", "F(f(x))", "R(x,y)", "R(y,x)", "R(a,x)", "(x = y)", "(f(x) = a)", "p"];
const EQUATIONS: &[&str] =
    &["(x = y)", "(x = 0)", "(S(x) = y)", "((x + y) = y)", "((x + x) = 2)", "((y · x) = x)", "((x + y) = (y + x))"];

proptest! {
    #![proptest_config(Config { cases: 40, rng_seed: RngSeed::Fixed(5), failure_persistence: None, ..Config::default() })]

    #[test]
    fn a_small_sequent_is_proved_or_refuted_and_not_both(a in sentences(ATOMS), b in sentences(ATOMS)) {
        let sequent = format!("{a} ⊢ {b}");
        let constructive = found(first_order::prove, &sequent, System::Nj.rules(), SHORT / 3).is_some();
        let task = task(&start(&sequent, System::Nk.rules()));
        if let Ok(Some(_)) = models::refute(&task, &Budget::of_steps(AMPLE)) {
            prop_assert!(!constructive && found(first_order::prove, &sequent, task.rules, SHORT).is_none());
        } else {
            prop_assert!(found(first_order::prove, &sequent, task.rules, AMPLE).is_some(), "{}", sequent);
        }
    }

    #[test]
    fn arithmetic_never_proves_a_sentence_and_its_negation(a in sentences(EQUATIONS)) {
        let proved = |sequent: String| found(arithmetic::prove, &sequent, System::Pa.rules(), SHORT).is_some();
        let answers = [proved(format!("⊢ {a}")), proved(format!("⊢ ¬{a}"))];
        prop_assert_ne!(answers, [true, true]);
    }
}
