//! Solutions to particular sequents, from particular states.

mod common;

use common::{fault, follow_hints, length, start};
use ndp_coach::{Budget, Outcome, Solution, finish, solve};
use ndp_kernel::{RowId, Rule, RuleSet, System};
use ndp_logic::{Reader, Statement};
use ndp_planner::{Action, History, Move, Options, add_axiom, make};

const STEPS: u64 = 2_000_000;

#[track_caller]
fn finished(history: &History) -> Solution {
    let Outcome::Proved(solution) = finish(history, &Budget::of_steps(STEPS)) else {
        panic!("{:?} is not proved", history.proof().sequent().map(|sequent| sequent.conclusion))
    };
    assert_eq!(fault(history, &solution, true), None);
    solution
}

fn texts(solution: &Solution) -> Vec<String> {
    solution.steps().flat_map(|(step, _)| solution.history.steps()[step].moves.clone()).collect()
}

#[track_caller]
fn moves(sequent: &str, rules: RuleSet) -> Vec<String> {
    texts(&finished(&start(sequent, rules)))
}

fn line(history: &History, number: u32) -> RowId {
    history.proof().rows.iter().find(|row| row.number == Some(number)).unwrap().id
}

fn play(history: &mut History, goal: u32, action: Action, answer: Option<&str>) {
    let chosen = Move { answer: answer.map(str::to_owned), ..Move::new(line(history, goal), action, None) };
    make(history, &chosen, Options::default()).unwrap();
}

fn statement(text: &str) -> Statement {
    Reader::new(System::H.rules().language()).statement(text).unwrap().value
}

#[test]
fn de_morgan_is_proved_as_in_the_paper() {
    let expected = ["2 ¬I", "4 ∨E 1", "6 ¬E 5", "9 ∧E 3", "8 ¬E 7", "10 ∧E 3"];
    assert_eq!(moves("¬p∨¬q ⊢ ¬(p∧q)", System::Nk.rules()), expected);
}

#[test]
fn automatic_moves_come_before_choices() {
    assert_eq!(moves("p→q, q→r ⊢ p→r", System::Nj.rules()), ["3 →I", "5 →E 1", "5 →E 2"]);
    assert_eq!(moves("∃x(F(x) ∧ G(x)) ⊢ p ∨ ∃x F(x)", System::Nj.rules())[0], "2 ∃E 1");
}

#[test]
fn double_negation_is_used_only_where_it_is_needed() {
    let uses = |sequent| moves(sequent, System::Nk.rules()).iter().filter(|text| text.contains("¬¬E")).count();
    assert_eq!(uses("¬¬¬p ⊢ ¬p"), 0);
    assert_eq!(uses("¬¬p, q, q → r, r → s, s → p ⊢ p"), 0);
    assert_eq!(uses("⊢ p ∨ ¬p"), 1);
    assert_eq!(uses("⊢ (p → q) ∧ ¬q → ¬p ∧ (r ∨ ¬r)"), 1);
}

#[test]
fn a_line_that_two_cases_need_is_made_once() {
    let solution = finished(&start("p ∨ q, (r ∧ s) ∧ t ⊢ (p ∧ r) ∨ (q ∧ r)", System::Nj.rules()));
    assert_eq!(texts(&solution)[..3], ["3 ∧E 2 with r ∧ s", "3 ∧E 4 with r", "3 ∨E 1"]);
}

#[test]
fn a_long_chain_of_biconditionals_is_reversed_in_nj() {
    finished(&start("⊢ ((((p ↔ q) ↔ r) ↔ m) ↔ n) ↔ (n ↔ (m ↔ (r ↔ (q ↔ p))))", System::Nj.rules()));
}

#[test]
fn cases_share_the_way_into_a_long_disjunction() {
    let sides = |letter: char| (0..40).map(|index| format!("{letter}{index}")).collect::<Vec<_>>();
    let goal = [sides('q'), sides('p')].concat().join(" ∨ ");
    let solution = finished(&start(&format!("¬¬({}) ⊢ {goal}", sides('p').join(" ∨ ")), System::Nk.rules()));
    assert!(length(solution.history.proof()) < 600, "{}", length(solution.history.proof()));
}

#[test]
fn each_modal_system_proves_its_own_axiom_and_not_the_next() {
    let ladder = [
        (System::K, "⊢ □(p → q) → (□p → □q)"),
        (System::T, "⊢ □p → p"),
        (System::S4, "⊢ <r><r>p → <r>p"),
        (System::S5, "⊢ ◇□p → □p"),
    ];
    for (index, (system, axiom)) in ladder.into_iter().enumerate() {
        finished(&start(axiom, system.rules()));
        if let Some((_, next)) = ladder.get(index + 1) {
            assert!(matches!(finish(&start(next, system.rules()), &Budget::of_steps(STEPS)), Outcome::Refuted(_)));
        }
    }
}

#[test]
fn an_axiom_is_used_at_other_worlds() {
    let mut history = start("◇◇p ⊢ ◇◇◇(q ∨ r)", System::K.rules());
    add_axiom(&mut history, "Next", statement("p → ◇q").formula).unwrap();
    assert!(texts(&finished(&history)).iter().any(|text| text.contains("→E Next with u:")));
}

#[test]
fn a_rule_that_is_off_is_done_without() {
    let sequent = "p ∧ q, r, r → p ⊢ p";
    assert_eq!(moves(sequent, System::Nj.rules().without(Rule::AndElim)), ["4 →E 3"]);
    assert_eq!(
        moves("p ⊢ q → p", System::Nj.rules().without(Rule::Same)),
        ["2 →I", "4 cut with p ∧ p", "5 ∧I", "4 ∧E 5"]
    );
    let history = start("p ∧ q ⊢ p", System::Nj.rules().without(Rule::AndElim));
    assert!(matches!(finish(&history, &Budget::of_steps(20_000)), Outcome::Unknown));
}

#[test]
fn an_open_line_is_proved_before_it_is_a_resource() {
    let mut history = start("r, r → p ∧ q ⊢ p", System::Nj.rules());
    play(&mut history, 3, Action::Cut, Some("p ∧ q"));
    let Outcome::Proved(solution) = solve(&history, line(&history, 3), &Budget::of_steps(STEPS)) else { panic!() };
    assert_eq!(texts(&solution), ["4 →E 2", "3 ∧E 4"]);
}

#[test]
fn open_boxes_are_closed() {
    for (sequent, rule, answer) in [
        ("a = b ⊢ f(a) = f(b)", Rule::EqualIntro, None),
        ("a = b, c = b ⊢ a = c", Rule::EqualIntro, None),
        ("⊢ p ∧ q ↔ q ∧ p", Rule::IffIntro, Some("box")),
        ("@i j, j ⊢ i", Rule::NominalIntro, None),
    ] {
        let mut history = start(sequent, System::H.rules());
        let goal = length(history.proof()) as u32;
        play(&mut history, goal, Action::Rule(rule), answer);
        finished(&history);
    }
}

#[test]
fn a_dead_end_is_refuted() {
    let mut history = start("p ∨ q ⊢ q ∨ p", System::Nk.rules());
    play(&mut history, 2, Action::Rule(Rule::OrIntro), Some("q"));
    assert!(matches!(finish(&history, &Budget::of_steps(STEPS)), Outcome::Refuted(_)));
}

#[test]
fn long_and_deep_sequents_fit_a_small_stack() {
    let chain: String = (0..400).rev().map(|index| format!(", p{index} → p{}", index + 1)).collect();
    let sequents = [format!("p0{chain} ⊢ p400"), format!("p ⊢ {}p", "¬¬".repeat(100))];
    let histories = sequents.map(|sequent| start(&sequent, System::Nk.rules()));
    let thread = std::thread::Builder::new().stack_size(256 << 10).spawn(move || {
        histories
            .iter()
            .map(|history| matches!(finish(history, &Budget::of_steps(STEPS)), Outcome::Proved(_)))
            .collect()
    });
    assert_eq!(thread.unwrap().join().ok(), Some(vec![true, true]));
}

#[test]
fn first_moves_alone_finish_a_proof() {
    for (system, sequent) in [
        (System::Nk, "⊢ ((p → q) → p) → p"),
        (System::Nk, "¬(p ↔ q) ⊢ ¬p ↔ q"),
        (System::Nj, "⊢ ¬(p ↔ ¬p)"),
        (System::Nk, "¬∀x F(x) ⊢ ∃x ¬F(x)"),
        (System::Nj, "∃x∃y(⊥ ∧ F(x)) ⊢ ∀x∀y∀z(¬F(a) → F(a))"),
        (System::Pa, "⊢ ∀x(1 · x = x)"),
        (System::K, "⊢ □p ∨ ◇¬p"),
        (System::H, "◇(i ∧ p), ◇(i ∧ q) ⊢ ◇(p ∧ q)"),
    ] {
        assert!(follow_hints(start(sequent, system.rules()), 40, STEPS).is_some(), "{sequent}");
    }
}

#[test]
fn a_chain_takes_steps_in_proportion_to_its_length_whatever_the_order_of_its_premises() {
    const LINKS: usize = 1_500;
    let orders: [fn(usize) -> usize; 3] = [|at| at, |at| LINKS - 1 - at, |at| at * 7_919 % LINKS];
    for order in orders {
        let links: Vec<String> = (0..LINKS).map(order).map(|at| format!("p{at} → p{}", at + 1)).collect();
        let history = start(&format!("{}, p0 ⊢ p{LINKS}", links.join(", ")), System::Nk.rules());
        let budget = Budget::of_steps(80 * LINKS as u64);
        let Outcome::Proved(solution) = finish(&history, &budget) else { panic!("{:?} is not proved", &links[..3]) };
        assert_eq!((fault(&history, &solution, false), solution.moves.len()), (None, LINKS));
    }
}
