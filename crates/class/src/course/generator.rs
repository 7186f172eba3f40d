//! Draws sequents at random: a pattern of argument, filled with formulas and then rearranged.
//!
//! In `patterns.txt`, `## unit ; fillers` heads a unit's patterns, and each is `rules | premises ⊢ conclusion`, with
//! `;` between premises. In a pattern `A`, `B` and `C` are sentences, `F(…)`, `G(…)` and `H(…)` are properties, `M` and
//! `N` are numerals, and `K` is their sum. A filler is a formula that may take a letter's place, with `1` and `2` for
//! two atoms.

use ndp_kernel::Rule;

use super::units;

const PATTERNS: &str = include_str!("patterns.txt");

pub(super) struct Generator {
    unit: usize,
    state: u64,
}

/// The fillers of a unit, and its patterns.
fn section(unit: usize) -> Option<(&'static str, &'static str)> {
    let id = units().get(unit)?.id;
    PATTERNS.split("## ").find_map(|section| section.strip_prefix(id)?.strip_prefix(" ;")?.split_once('\n'))
}

/// The unit's own, or else those of the unit that teaches the rule.
fn patterns(unit: usize, rule: Rule) -> Vec<&'static str> {
    let of_unit = |unit| {
        let lines = section(unit).unwrap_or_default().1.lines().filter_map(|line| line.split_once(" | "));
        let fitting = lines.filter(|(rules, _)| rules.split(", ").any(|name| name == rule.name()));
        fitting.map(|(_, pattern)| pattern).collect::<Vec<_>>()
    };
    [unit].into_iter().chain(0..unit).map(of_unit).find(|found| !found.is_empty()).unwrap_or_default()
}

pub(super) fn has_patterns(unit: usize, rule: Rule) -> bool {
    !patterns(unit, rule).is_empty()
}

/// The same for two sequents that differ only in their letters.
pub(super) fn shape(sequent: &str) -> String {
    let mut letters = String::new();
    let renamed = sequent.chars().map(|sign| {
        if !sign.is_ascii_alphabetic() {
            return sign;
        }
        letters.push(sign);
        let earlier = letters.chars().take_while(|&letter| letter != sign);
        char::from(b'A' + earlier.enumerate().filter(|&(at, letter)| letters.find(letter) == Some(at)).count() as u8)
    });
    renamed.collect()
}

impl Generator {
    pub fn new(unit: usize, seed: u32) -> Self {
        Self { unit, state: seed.into() }
    }

    /// A linear congruential generator with Knuth's constants. Its high bits are the good ones.
    fn below(&mut self, limit: usize) -> usize {
        self.state = self.state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
        (self.state >> 33) as usize % limit
    }

    pub fn shuffle<T>(&mut self, items: &mut [T]) {
        for at in 1..items.len() {
            items.swap(at, self.below(at + 1));
        }
    }

    /// It is likely to be provable, and to need the rule. The rule must have patterns.
    pub fn sequent(&mut self, rule: Rule) -> String {
        let patterns = patterns(self.unit, rule);
        let pattern = patterns[self.below(patterns.len())];
        let filled = self.fill(pattern);
        let (premises, conclusion) = filled.split_once('⊢').unwrap_or_default();
        let mut premises: Vec<String> =
            premises.split(';').map(str::trim).filter(|it| !it.is_empty()).map(str::to_owned).collect();
        let mut conclusion = conclusion.trim().to_owned();
        match (self.below(4), premises.pop()) {
            (0, Some(last)) => conclusion = format!("({last}) → ({conclusion})"),
            (1, Some(last)) if !premises.is_empty() => premises[0] = format!("({}) ∧ ({last})", premises[0]),
            (_, last) => premises.extend(last),
        }
        format!("{} ⊢ {conclusion}", premises.join(", "))
    }

    /// At most one letter of each kind becomes a compound formula, so that the sequent stays easy to read.
    fn fill(&mut self, pattern: &str) -> String {
        let fillers: Vec<&str> = section(self.unit).unwrap_or_default().0.split(';').map(str::trim).collect();
        let (filler, compound) = (fillers[self.below(fillers.len())], self.below(4));
        let (mut sentences, mut properties) = (['p', 'q', 'r'], ['F', 'G', 'H']);
        self.shuffle(&mut sentences);
        self.shuffle(&mut properties);
        let (m, n, other) = (1 + self.below(4), 1 + self.below(3), 1 + self.below(2));
        let formula = |hole: usize, letters: [char; 3], terms: &str| {
            let atom = |at: usize| format!("{}{terms}", letters[at % 3]);
            if hole != compound {
                return atom(hole);
            }
            format!("({})", filler.replace('1', &atom(hole)).replace('2', &atom(hole + other)))
        };

        let (mut filled, mut signs) = (String::new(), pattern.chars());
        while let Some(sign) = signs.next() {
            filled += &match sign {
                'A'..='C' => formula(sign as usize - 'A' as usize, sentences, ""),
                'F'..='H' => {
                    let term: String = signs.by_ref().take_while(|&sign| sign != ')').collect();
                    formula(sign as usize - 'F' as usize, properties, &format!("{term})"))
                }
                'M' => m.to_string(),
                'N' => n.to_string(),
                'K' => (m + n).to_string(),
                _ => sign.to_string(),
            };
        }
        filled
    }
}
