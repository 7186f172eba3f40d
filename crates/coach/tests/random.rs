//! Seeded random sequents. Every one must get an answer, and classical answers must agree with the truth table.
//! NDP_CASES sets how many are tried.

mod common;

use common::{fault, follow_hints, length, start};
use ndp_coach::{Budget, Outcome, finish};
use ndp_kernel::{Rule, System, check};

const STEPS: u64 = 4_000_000;

/// The rows of the truth table in which each letter is true.
const LETTERS: [(&str, u16); 4] = [("p", 0xaaaa), ("q", 0xcccc), ("r", 0xf0f0), ("m", 0xff00)];

struct Dice {
    state: u64,
    prefixes: &'static [&'static str],
    other_atoms: &'static [&'static str],
    letters: usize,
}

impl Dice {
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6364136223846793005).wrapping_add(1442695040888963407);
        (self.state >> 33) as usize % limit
    }

    /// With the rows in which it is true, if it is propositional.
    fn formula(&mut self, size: usize) -> (String, u16) {
        if size == 0 {
            let index = self.below(self.letters + self.other_atoms.len());
            let (text, rows) = match index.checked_sub(self.letters) {
                _ if self.below(30) == 0 => ("⊥", 0),
                Some(other) => (self.other_atoms[other], 0),
                None => LETTERS[index],
            };
            return (text.to_owned(), rows);
        }
        let choice = self.below(7 + self.prefixes.len());
        if let Some(prefix) = self.prefixes.get(choice) {
            let (text, rows) = self.formula(size - 1);
            return (format!("{prefix}{text}"), !rows);
        }
        let left_size = self.below(size);
        let ((left, a), (right, b)) = (self.formula(left_size), self.formula(size - 1 - left_size));
        let (sign, rows) = match choice - self.prefixes.len() {
            0 | 1 => ('∧', a & b),
            2 | 3 => ('∨', a | b),
            4 | 5 => ('→', !a | b),
            _ => ('↔', !(a ^ b)),
        };
        (format!("({left} {sign} {right})"), rows)
    }

    /// With whether the truth table makes it valid.
    fn sequent(&mut self) -> (String, bool) {
        let mut sizes: Vec<usize> = (0..=self.below(4)).map(|_| 1 + self.below(7)).collect();
        let (conclusion, rows) = self.formula(sizes.remove(0) + 2);
        let (premises, tables): (Vec<_>, Vec<_>) = sizes.into_iter().map(|size| self.formula(size)).unzip();
        (format!("{} ⊢ {conclusion}", premises.join(", ")), tables.iter().fold(!rows, |left, rows| left & rows) == 0)
    }
}

fn cases(usual: usize) -> usize {
    std::env::var("NDP_CASES").map_or(usual, |text| text.parse().expect("NDP_CASES is a number"))
}

/// Whether it is proved with ¬¬E, proved without, or (`None`) refuted.
fn answer(sequent: &str, system: System, follows_hints: bool) -> Option<bool> {
    let history = start(sequent, system.rules());
    match finish(&history, &Budget::of_steps(STEPS)) {
        Outcome::Proved(solution) => {
            assert_eq!(fault(&history, &solution, true), None, "{system:?}: {sequent}");
            let (proof, used) = (solution.history.proof(), check(solution.history.proof(), system.rules()).used);
            assert!(
                !follows_hints || follow_hints(history, 4 * length(proof), STEPS).is_some(),
                "{system:?} hints: {sequent}"
            );
            Some(used.contains(Rule::DoubleNotElim))
        }
        Outcome::Refuted(_) => None,
        _ => panic!("{system:?} has no answer for {sequent}"),
    }
}

#[test]
fn propositional_answers_agree_with_truth_tables() {
    let mut dice = Dice { state: 1, prefixes: &["¬", "¬"], other_atoms: &[], letters: 4 };
    let mut needed_double_negation = 0;
    for case in 0..cases(300) {
        dice.letters = 2 + case % 3;
        let (sequent, is_valid) = dice.sequent();
        let [nj, nk] = [System::Nj, System::Nk].map(|system| answer(&sequent, system, case % 4 == 0));
        assert_eq!(nk.is_some(), is_valid, "{sequent}");
        assert_eq!(nk == Some(false), nj.is_some(), "¬¬E is used just if NJ fails on {sequent}");
        needed_double_negation += usize::from(nk == Some(true));
    }
    assert!(needed_double_negation > 0);
}

#[test]
fn a_stronger_modal_system_proves_no_less() {
    let mut dice =
        Dice {
            state: 2, prefixes: &["¬", "¬", "□", "□", "□", "◇", "◇", "◇", "[a]"], other_atoms: &[], letters: 2
        };
    let mut differences = 0;
    for case in 0..cases(120) {
        let (sequent, _) = dice.sequent();
        let systems = [System::K, System::T, System::S4, System::S5];
        let proved = systems.map(|system| answer(&sequent, system, case % 4 == 0).is_some());
        assert!(proved.is_sorted(), "{sequent}");
        differences += usize::from(proved[0] != proved[3]);
    }
    assert!(differences > 0);
}

#[test]
fn hybrid_sequents_are_answered() {
    let prefixes = &["¬", "□", "◇", "◇", "@i ", "@j ", "↓j "];
    let mut dice = Dice { state: 3, prefixes, other_atoms: &["i", "j"], letters: 1 };
    let proved = (0..cases(120)).filter(|case| answer(&dice.sequent().0, System::H, case % 4 == 0).is_some());
    assert!(proved.count() > 0);
}

#[test]
fn first_order_solutions_are_right_and_hints_reach_them() {
    let (prefixes, other_atoms) = (&["¬", "¬", "∀x", "∃x", "∀y", "∃y"], &["F(x)", "F(y)", "F(a)", "R(x,y)", "x = y"]);
    let mut dice = Dice { state: 4, prefixes, other_atoms, letters: 1 };
    let mut proved = 0;
    for case in 0..cases(100) {
        let mut closed = |size| {
            let quantifiers = ["∀x∀y", "∀x∃y", "∃x∀y", "∃x∃y"][dice.below(4)];
            format!("{quantifiers}({})", dice.formula(size).0)
        };
        let sequent = format!("{}, {} ⊢ {}", closed(2), closed(3), closed(3));
        let history = start(&sequent, [System::Nj, System::Nk][case % 2].rules());
        if let Outcome::Proved(solution) = finish(&history, &Budget::of_steps(STEPS / 40)) {
            assert_eq!(fault(&history, &solution, true), None, "{sequent}");
            let most_moves = 4 * length(solution.history.proof());
            assert!(follow_hints(history, most_moves, STEPS).is_some(), "hints: {sequent}");
            proved += 1;
        }
    }
    assert!(proved > 0);
}

#[test]
fn a_solution_keeps_to_a_palette_that_lacks_a_rule() {
    let mut dice = Dice { state: 5, prefixes: &["¬", "¬"], other_atoms: &[], letters: 2 };
    let rules: Vec<Rule> = System::Nk.rules().iter().collect();
    let mut proved = 0;
    for _ in 0..cases(100) {
        let (sequent, is_valid) = dice.sequent();
        let history = start(&sequent, System::Nk.rules().without(rules[dice.below(rules.len())]));
        if let Outcome::Proved(solution) = finish(&history, &Budget::of_steps(STEPS / 100)) {
            assert!(is_valid, "{sequent}");
            assert_eq!(fault(&history, &solution, true), None, "{:?}: {sequent}", history.palette());
            proved += 1;
        }
    }
    assert!(proved > 0);
}
