//! What a file's letters stand for. The original has one sort of name, so this takes a look at the whole file.

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::{Language, Name};
use rustc_hash::{FxHashMap, FxHashSet};

use super::blocks::{File, RowKind, Snapshot};
use super::formula::is_far_too_long;
use super::justification;
use super::tokens::{Token, single_name, tokens};

pub struct Vocabulary {
    /// `modal` says whether labels matter, and `hybrid` whether a term standing as a formula is a nominal.
    pub language: Language,
    pub arities: FxHashMap<Name, usize>,
    pub relations: FxHashSet<Name>,
    /// The names that are labels, follow @, or are rewritten by :E.
    pub worlds: FxHashSet<Name>,
}

impl Vocabulary {
    pub fn of(file: &File<'_>, palette: RuleSet) -> Self {
        let rows = || file.snapshots.iter().flatten();
        // A rule may have been switched off after it was used.
        let used: RuleSet = rows().filter_map(|row| Some(justification::read(row.justification)?.0)).collect();
        let labels: FxHashSet<&str> = rows().map(|row| row.label).collect();
        let mut vocabulary = Self {
            language: (palette | used).language(),
            arities: arities(file.arities),
            relations: FxHashSet::default(),
            worlds: labels.into_iter().filter_map(single_name).collect(),
        };
        let current = &file.snapshots[file.current];
        vocabulary.worlds.extend(renamed_worlds(current));
        vocabulary.language.modal |= speaks_of_two_worlds(current);
        let formulas: FxHashSet<&str> = rows().map(|row| row.formula).filter(|text| !is_far_too_long(text)).collect();
        formulas.into_iter().filter_map(tokens).for_each(|tokens| vocabulary.learn(tokens));
        vocabulary
    }

    fn learn(&mut self, mut tokens: Vec<Token>) {
        tokens.retain(|token| *token != Token::OpenTerm);
        for (at, token) in tokens.iter().enumerate() {
            match token {
                Token::Numeral(_) | Token::Prefix(_) | Token::Infix(_) => self.language.arithmetic = true,
                Token::OpenRelation(_) | Token::Diamond | Token::At | Token::Down => self.language.modal = true,
                _ => {}
            }
            match (token, tokens.get(at + 1)) {
                (Token::OpenRelation(_), Some(Token::Letter(name))) => _ = self.relations.insert(name.clone()),
                (Token::At, Some(Token::Letter(name))) => _ = self.worlds.insert(name.clone()),
                _ => {}
            }
        }
    }
}

/// From a list such as `a0, f1, h2, s`. Later entries win, and one with no number removes its letter.
fn arities(list: &str) -> FxHashMap<Name, usize> {
    let mut arities = FxHashMap::default();
    for entry in list.split(',').map(str::trim) {
        let (letter, places) = entry.split_at(entry.find(|each: char| each.is_ascii_digit()).unwrap_or(entry.len()));
        match (single_name(letter), places.parse()) {
            (Some(name), Ok(places)) => _ = arities.insert(name, places),
            (Some(name), Err(_)) => _ = arities.remove(&name),
            (None, _) => {}
        }
    }
    arities
}

fn renamed_worlds(rows: &Snapshot<'_>) -> Vec<Name> {
    let steps = rows.iter().filter_map(|row| justification::read(row.justification));
    let majors =
        steps.filter(|(rule, _)| *rule == Rule::NominalElim).filter_map(|(_, cites)| cites.first()?.parse().ok());
    let majors: FxHashSet<i32> = majors.collect();
    rows.iter().filter(|row| majors.contains(&row.number)).filter_map(|row| single_name(row.formula)).collect()
}

fn speaks_of_two_worlds(rows: &Snapshot<'_>) -> bool {
    let sequent = rows.iter().filter(|row| row.kind == RowKind::Premise).chain(rows.last());
    let labels = sequent.filter(|row| !row.label.is_empty()).map(|row| row.label.trim_matches(['(', ')']));
    labels.collect::<FxHashSet<_>>().len() > 1
}
