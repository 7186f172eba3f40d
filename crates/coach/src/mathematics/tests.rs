//! The prover and the refuter, each alone, on seeded random sequents. NDP_CASES sets how many are tried.

use ndp_systems::theory::theory;

use crate::elaborate::InScope;
use crate::forest::Forest;
use crate::models::refute;
use crate::solve::moves_for;
use crate::{Budget, Outcome, Task, finish};

/// A grammar: each of the first letters stands for one of its options, of which the first `.1` are ends.
type Grammar = &'static [(char, usize, &'static [&'static str])];

const SETS: Grammar = &[
    ('f', 3, &["t ⊆ t", "t = t", "t ∈ t", "¬(f)", "(f ∨ f)", "(f → f)", "∀x(g)", "∃x(g)", "∀x∃y(h)", "∃x∀y(h)"]),
    (
        'g',
        5,
        &[
            "x ∈ t",
            "x ⊆ t",
            "t ∈ x",
            "t ⊆ x",
            "x = t",
            "¬(g)",
            "(g ∧ g)",
            "(g → g)",
            "x ∪ t = t",
            "{x,t} ⊆ t",
            "t = 𝒫(x)",
            "∃y(h)",
        ],
    ),
    ('h', 5, &["x ∈ y", "y ∈ x", "x ⊆ y", "y ∈ t", "x = y", "¬(h)", "(h ∧ g)", "(g → h)", "(h → h)"]),
    ('t', 3, &["A", "B", "∅", "(t ∩ t)", "(t ∪ t)", "(t ∖ t)", "𝒫(t)", "⋃(t)", "{t}", "{t,t}"]),
];
const ORDERS: Grammar = &[
    ('f', 3, &["t ≤ t", "t < t", "t = t", "¬(f)", "(f ∨ f)", "(f ∧ f)", "(f → f)", "∀x(g)", "∃x(g)"]),
    ('g', 4, &["x ≤ t", "t ≤ x", "x < t", "t < x", "¬(g)", "(g ∨ g)", "(g ∧ g)", "(g → g)", "(g ↔ g)"]),
    ('t', 3, &["a", "b", "c"]),
];
const GROUPS: Grammar = &[
    ('f', 1, &["t = t", "t = t", "t = t", "t ≠ t", "∃x t · x = t", "∀x x · t = t · x"]),
    ('t', 3, &["a", "b", "e", "(t · t)", "(t · t)", "(t)⁻¹"]),
];

fn cases() -> usize {
    std::env::var("NDP_CASES").map_or(48, |cases| cases.parse().unwrap())
}

struct Dice(u64);

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.0 = self.0.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.0 >> 33) as usize % limit
    }

    fn text(&mut self, grammar: Grammar, pattern: &str, depth: usize) -> String {
        let expanded = |letter: char| match grammar.iter().find(|(own, ..)| *own == letter) {
            Some(&(_, ends, options)) => {
                let option = options[self.below(if depth == 0 { ends } else { options.len() })];
                self.text(grammar, option, depth.saturating_sub(1))
            }
            None => letter.to_string(),
        };
        pattern.chars().map(expanded).collect()
    }
}

fn nothing_is_both_proved_and_refuted(id: &str, grammar: Grammar, depth: usize) {
    const STEPS: u64 = 20_000;
    let cases = cases();
    let (theory, mut dice, mut counts) = (theory(id).unwrap(), Dice(17), [0; 2]);
    for case in 0..cases {
        let text = dice.text(grammar, ["⊢ f", "f ⊢ f", "f, f ⊢ f"][case % 3], depth);
        let sequent = theory.reader().sequent(&text).unwrap_or_else(|error| panic!("{text}: {error:?}")).value;
        let history = ndp_planner::start(&sequent, theory.rules, &theory.axioms).unwrap();
        let goal = history.proof().rows.last().unwrap().id;
        let (task, in_scope) = Task::at(&history, goal).zip(InScope::at(&history, goal)).unwrap();
        let mut forest = Forest::new(&task);
        let tree = super::prove(&mut forest, &task, &Budget::of_steps(STEPS)).ok().flatten();
        let model = refute(&task, &Budget::of_steps(STEPS)).ok().flatten();
        assert!(tree.is_none() || model.is_none(), "{text} is both proved and refuted");
        if let Some(tree) = tree {
            let moves = moves_for(&mut forest, tree, (&task, &in_scope), &history, &Budget::of_steps(u64::MAX));
            assert!(moves.is_ok(), "the proof of {text} gives no moves");
        }
        counts = [counts[0] + usize::from(tree.is_some()), counts[1] + usize::from(model.is_some())];
    }
    assert!(counts.iter().all(|&count| count > cases / 8) && counts[0] + counts[1] > cases * 4 / 5, "{counts:?}");
}

/// With the regions of Venn's diagram that it covers.
fn venn_term(dice: &mut Dice, size: usize) -> (String, u8) {
    if size == 0 {
        let (name, regions) = [("A", 0xaa), ("B", 0xcc), ("C", 0xf0)][dice.below(3)];
        return (name.to_owned(), regions);
    }
    let left_size = dice.below(size);
    let ((left, a), (right, b)) = (venn_term(dice, left_size), venn_term(dice, size - 1 - left_size));
    let (sign, regions) = [('∩', a & b), ('∪', a | b), ('∖', a & !b)][dice.below(3)];
    (format!("({left} {sign} {right})"), regions)
}

#[test]
fn identities_of_sets_are_settled_as_venn_diagrams_say() {
    let (sets, mut dice, mut case) = (theory("sets").unwrap(), Dice(3), 0);
    while case < cases() / 4 {
        let [(p, a), (q, b), (s, c), (t, d)] = [1, 2, 2, 4].map(|size| venn_term(&mut dice, size));
        let (text, is_valid) = (format!("{p} = {q} ⊢ {s} = {t}"), (c ^ d) & !(a ^ b) == 0);
        // Few are valid by chance, so the two kinds are taken in turn.
        if is_valid != (case % 2 == 0) {
            continue;
        }
        let history = ndp_planner::start(&sets.reader().sequent(&text).unwrap().value, sets.rules, &sets.axioms);
        match finish(&history.unwrap(), &Budget::of_steps(1_000_000)) {
            Outcome::Proved(_) if is_valid => case += 1,
            Outcome::Refuted(_) if !is_valid => case += 1,
            _ => panic!("{text}"),
        }
    }
}

#[test]
fn in_sets_nothing_is_both_proved_and_refuted() {
    nothing_is_both_proved_and_refuted("sets", SETS, 2);
}

#[test]
fn in_orders_nothing_is_both_proved_and_refuted() {
    nothing_is_both_proved_and_refuted("orders", ORDERS, 3);
}

#[test]
fn in_groups_nothing_is_both_proved_and_refuted() {
    nothing_is_both_proved_and_refuted("groups", GROUPS, 3);
}
