//! The signs that a theory declares, each with its own LaTeX.

use std::sync::Arc;

use ndp_kernel::{Content, Row};
use ndp_logic::{Fixity, Formula, Name, Symbol};

use super::spelling::{caption_with, math_with, words, words_with};
use crate::{Block, Span, Worksheet};

/// Those of the commands that a sign may have which amsfonts lacks.
const IN_AMSSYMB: [&str; 12] = [
    "subsetneq",
    "nsubseteq",
    "varnothing",
    "smallsetminus",
    "complement",
    "nleq",
    "nless",
    "nsim",
    "ncong",
    "nmid",
    "trianglelefteq",
    "mathfrak",
];

/// Typeset text no longer says what its signs are, so they are collected from the formulas that it comes from.
#[derive(Default)]
pub(crate) struct Signs {
    /// The longest first.
    all: Vec<Sign>,
}

pub(super) struct Sign {
    pub spelling: String,
    pub latex: String,
    is_infix: bool,
    /// Whether its declaration gives its LaTeX.
    has_own: bool,
}

impl Sign {
    /// `None` where it needs no more than any other text.
    fn of(symbol: &Symbol) -> Option<Self> {
        let (spelling, is_infix) = (symbol.spelling.clone(), symbol.fixity == Fixity::Infix);
        let usual = math_with(&spelling, &Signs::default());
        let has_own = !symbol.latex.is_empty();
        let is_usual =
            usual.trim_start_matches("{}") == symbol.latex || spelling == "⊈" && symbol.latex == "\\nsubseteq";
        if symbol.is_letter() || symbol.fixity == Fixity::Braces || is_usual {
            return None;
        }
        let own = if has_own { &symbol.latex } else { &usual };
        let latex = match symbol.fixity {
            Fixity::Infix => format!("\\math{}{{{own}}}", if symbol.is_relation { "rel" } else { "bin" }),
            _ if own.starts_with(['^', '_']) => own.clone(),
            // The braces keep TeX from spacing it as an operator, and a script of its own from meeting another.
            _ if has_own => format!("{{{own}}}"),
            _ => usual,
        };
        Some(Self { spelling, latex, is_infix, has_own })
    }

    /// Whether it is only part of a longer word, given the characters on either side.
    fn is_within_word(&self, neighbours: [Option<char>; 2]) -> bool {
        let is_letter = |it: char| it.is_ascii_alphabetic();
        self.spelling.starts_with(is_letter) && neighbours.into_iter().flatten().any(is_letter)
    }
}

impl Signs {
    pub fn of_rows<'a>(rows: impl IntoIterator<Item = &'a Arc<Row>>) -> Self {
        let (mut signs, mut seen) = (Self::default(), Vec::new());
        for row in rows {
            match &row.content {
                Content::Formula(formula) => formula.for_each_name(|name, _| signs.add(name, &mut seen)),
                Content::Term(term) => term.for_each_name(|name, _| signs.add(name, &mut seen)),
                Content::Unreadable(_) => {}
            }
        }
        signs
    }

    /// Those of its axioms, its sequents and its solutions.
    pub fn of_sheet(sheet: &Worksheet) -> Self {
        let (mut signs, mut seen) = (Self::default(), Vec::new());
        let mut add = |formula: &Formula| formula.for_each_name(|name, _| signs.add(name, &mut seen));
        for block in &sheet.blocks {
            match block {
                Block::Instruction(_, axioms) => axioms.iter().for_each(|(_, axiom)| add(axiom)),
                Block::Exercise { sequent, solution, .. } => {
                    let rows = solution.iter().flat_map(|(frame, _)| &frame.proof.rows);
                    rows.filter_map(|row| row.formula()).for_each(&mut add);
                    sequent.premises.iter().chain([&sequent.conclusion]).for_each(|line| add(&line.formula));
                }
                _ => {}
            }
        }
        signs
    }

    fn add(&mut self, name: &Name, seen: &mut Vec<Name>) {
        let Some(symbol) = name.symbol().filter(|_| !seen.contains(name)) else { return };
        seen.push(name.clone());
        self.all.extend(
            [Some(symbol), symbol.negated.as_ref().and_then(Name::symbol)].into_iter().flatten().filter_map(Sign::of),
        );
        self.all.sort_by_key(|sign| usize::MAX - sign.spelling.len());
    }

    /// A typeset formula, for mathematics mode.
    pub fn math(&self, set: &str) -> String {
        math_with(set, self)
    }

    /// Any text, for text mode.
    pub fn words(&self, text: &str) -> String {
        words_with(text, self)
    }

    pub fn caption(&self, spans: &[Span]) -> String {
        caption_with(spans, self)
    }

    /// A row's formula, or its text if that is a name or cannot be read.
    pub fn math_or_words(&self, set: &str, is_words: bool) -> String {
        if is_words { format!("\\mbox{{{}}}", words(set)) } else { self.math(set) }
    }

    /// "amssymb," if one of them needs that package, to stand first in a list of packages.
    pub fn packages(&self) -> &'static str {
        let needs_it = |sign: &Sign| IN_AMSSYMB.iter().any(|command| sign.latex.contains(command));
        if self.all.iter().any(needs_it) { "amssymb," } else { "" }
    }

    /// Whether a sign that has its own LaTeX is spelt with this character.
    pub fn has_character(&self, character: char) -> bool {
        self.all.iter().any(|sign| sign.has_own && sign.spelling.contains(character))
    }

    pub(super) fn is_in(&self, text: &str) -> bool {
        self.all.iter().any(|sign| text.contains(&sign.spelling))
    }

    pub(super) fn at_start(&self, text: &str, previous: char) -> Option<&Sign> {
        self.all.iter().find(|sign| {
            text.strip_prefix(&sign.spelling)
                .is_some_and(|rest| !sign.is_within_word([Some(previous), rest.chars().next()]))
        })
    }

    /// Whether an infix sign stands on either side of a space.
    pub(super) fn has_infix_at(&self, before: &str, after: &str) -> bool {
        if self.all.is_empty() {
            return false;
        }
        let neighbours = [before.rsplit(' ').next(), after.split(' ').next()];
        self.all.iter().any(|sign| sign.is_infix && neighbours.contains(&Some(&sign.spelling)))
    }
}
