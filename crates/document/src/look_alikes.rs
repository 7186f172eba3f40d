//! Names that look alike are made to look different, so that a proof never seems to say what it does not.
//!
//! Letters in formulas are replaced as a file is read, by `Name::from_file`. An axiom's name is free text, and is
//! changed only where it looks like another.

use ndp_kernel::{Proof, q_axioms};
use ndp_logic::{Name, look_of};
use ndp_planner::LONGEST_AXIOM_NAME;
use rustc_hash::{FxHashMap, FxHashSet};

const MOST_WARNINGS: usize = 20;

/// The names of the axioms of one proof or system, and those of Q.
pub struct AxiomNames {
    /// What each name so far is shown as.
    shown: FxHashMap<String, String>,
    /// How many names have had each look.
    looks: FxHashMap<String, usize>,
}

impl Default for AxiomNames {
    fn default() -> Self {
        let names = || q_axioms().iter().map(|(name, _)| (*name).to_owned());
        Self { shown: names().zip(names()).collect(), looks: names().map(|name| (name, 1)).collect() }
    }
}

impl AxiomNames {
    /// The name itself, or with a number after it if a different name so far looks the same.
    pub fn distinct(&mut self, name: &str) -> String {
        if let Some(shown) = self.shown.get(name) {
            return shown.clone();
        } else if name.chars().nth(LONGEST_AXIOM_NAME).is_some() {
            return name.to_owned();
        }
        let (look, mut shown) = (look_of(name), name.to_owned());
        while self.looks.contains_key(&look_of(&shown)) {
            const ROOM_FOR_NUMBER: usize = 10;
            let count = self.looks.entry(look.clone()).and_modify(|count| *count += 1).or_insert(1);
            shown =
                format!("{} ({count})", name.chars().take(LONGEST_AXIOM_NAME - ROOM_FOR_NUMBER).collect::<String>());
        }
        self.looks.insert(look_of(&shown), 1);
        self.shown.insert(name.to_owned(), shown.clone());
        shown
    }

    /// As [`AxiomNames::distinct`], for one name that joins others.
    pub fn distinct_from<'a>(name: &str, others: impl IntoIterator<Item = &'a str>) -> String {
        let mut names = Self::default();
        others.into_iter().for_each(|other| _ = names.distinct(other));
        names.distinct(name)
    }
}

/// Explains each name in the proof that stands for a letter of its file.
pub(crate) fn replaced_letters(proof: &Proof) -> Vec<String> {
    let (mut seen, mut warnings) = (FxHashSet::default(), Vec::new());
    let mut note = |name: &Name, _| {
        if let Some(letter) = name.replaced_letter().filter(|letter| seen.len() < MOST_WARNINGS && seen.insert(*letter))
        {
            warnings.push(format!(
                "The name {name} stands for the character U+{:04X} in the file, which could be mistaken for another letter.",
                u32::from(letter)
            ));
        }
    };
    proof.rows.iter().filter_map(|row| row.statement()).for_each(|statement| statement.for_each_name(&mut note));
    warnings
}
