//! The kinds of exercise, and what each can be set on.

use ndp_document::{NamedSystem, Problem};
use ndp_logic::{Formula, Name, Reading, Role, Sequent, Shape, plain_text};
use rustc_hash::FxHashMap;
use serde::{Deserialize, Serialize};
use ts_rs::TS;

/// They give a table 64 rows.
const MOST_LETTERS: usize = 6;
/// In symbols. A model or a table is judged afresh at every tap.
const LONGEST: usize = 1_000;
const MOST_PLACES: usize = 4;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize, TS)]
#[serde(rename_all = "camelCase")]
#[ts(rename = "ExerciseKind")]
pub enum Kind {
    #[default]
    Prove,
    /// Prove it, or give a countermodel.
    Decide,
    Refute,
    Satisfy,
    Table,
    Symbolise,
}

impl Kind {
    pub(crate) fn named(word: &str) -> Option<Self> {
        Some(match plain_text(word).trim().to_lowercase().as_str() {
            "prove" => Self::Prove,
            "decide" => Self::Decide,
            "refute" => Self::Refute,
            "satisfy" => Self::Satisfy,
            "table" | "truth table" => Self::Table,
            "symbolise" | "symbolize" => Self::Symbolise,
            _ => return None,
        })
    }

    /// As a set spells it.
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Prove => "prove",
            Self::Decide => "decide",
            Self::Refute => "refute",
            Self::Satisfy => "satisfy",
            Self::Table => "table",
            Self::Symbolise => "symbolise",
        }
    }

    /// What the student is asked to do.
    pub fn task(self) -> &'static str {
        match self {
            Self::Prove => "Prove it.",
            Self::Decide => "Prove it, or give a countermodel.",
            Self::Refute => "Give a countermodel.",
            Self::Satisfy => "Give a model in which all of this is true.",
            Self::Table => "Fill in the truth table.",
            Self::Symbolise => "Symbolise this sentence.",
        }
    }

    pub fn takes_proof(self) -> bool {
        matches!(self, Self::Prove | Self::Decide)
    }

    pub fn takes_model(self) -> bool {
        matches!(self, Self::Decide | Self::Refute | Self::Satisfy)
    }

    /// Refuses what could not be answered in this way.
    pub(super) fn admits(self, sequent: &Sequent, system: &NamedSystem) -> Result<(), Problem> {
        if self != Self::Prove && sequent.statements().map(|line| line.formula.size()).sum::<usize>() > LONGEST {
            return Err(Problem::new("This kind of exercise has a limit of 1,000 symbols."));
        }
        if self == Self::Table {
            let count = letters(sequent).ok_or_else(|| {
                Problem::new("A truth table is for formulas with no quantifier, no modal operator and no label.")
            })?;
            if count.len() > MOST_LETTERS {
                return Err(Problem::new(format!("A truth table can have at most {MOST_LETTERS} letters.")));
            }
        } else if self.takes_model() {
            if system.rules.language().arithmetic {
                return Err(Problem::new("Arithmetic has no finite model, so a student could not give one."));
            } else if system.theory.is_some() {
                return Err(Problem::new("A model cannot be given in a system with signs of its own.")
                    .with_hint("Set a proof, or state the axioms with letters."));
            }
            let (mut roles, mut problem) = (FxHashMap::<Name, Role>::default(), None);
            let mut visit = |name: &Name, role: Role| {
                if *roles.entry(name.clone()).or_insert(role) != role {
                    problem =
                        Some(format!("{name} is used in two ways here, so a model could not say which it means."));
                } else if matches!(role, Role::Predicate(places) | Role::Function(places) if places > MOST_PLACES) {
                    problem = Some(format!("In a model, {name} can have at most {MOST_PLACES} places."));
                }
            };
            sequent.statements().for_each(|line| line.for_each_name(&mut visit));
            system.axioms.iter().for_each(|(_, axiom)| axiom.for_each_name(&mut visit));
            problem.map_or(Ok(()), |problem| Err(Problem::new(problem)))?;
        }
        Ok(())
    }
}

/// The atoms of a truth table, in alphabetical order. `None` if a line is not made of atoms by connectives alone.
pub fn letters(sequent: &Sequent) -> Option<Vec<Formula>> {
    let mut parts: Vec<&Formula> =
        sequent.statements().map(|line| line.label.is_none().then_some(&line.formula)).collect::<Option<_>>()?;
    let mut letters = Vec::new();
    while let Some(part) = parts.pop() {
        match part.shape() {
            Shape::Atom(..) | Shape::Equal(..) if !letters.contains(part) => letters.push(part.clone()),
            Shape::Atom(..) | Shape::Equal(..) | Shape::Falsum => {}
            Shape::Not(inner) => parts.push(inner),
            Shape::Binary(_, left, right) => parts.extend([left, right]),
            _ => return None,
        }
    }
    letters.sort_by_cached_key(Formula::to_string);
    Some(letters)
}

pub fn has_turnstile(text: &str) -> bool {
    let text = plain_text(text);
    ["⊢", "|-", "|="].iter().any(|turnstile| text.contains(turnstile))
}

/// Reads formulas that have commas between them, as a sequent that ends in the last. Also says whether the text is such
/// a list, and not a sequent already.
pub fn read_list(text: &str, system: &NamedSystem) -> Result<(Reading<Sequent>, bool), Problem> {
    let text = text.trim_end();
    let is_sequent = has_turnstile(text) || text.contains(['∴', '⊨']);
    match system.sequent(text) {
        Ok(reading) if is_sequent || !reading.value.premises.is_empty() => return Ok((reading, false)),
        Err(problem) if is_sequent => return Err(problem),
        _ => {}
    }
    let (mut depth, mut last_comma) = (0, None);
    for (at, character) in text.char_indices() {
        depth += i32::from("([{".contains(character)) - i32::from(")]}".contains(character));
        last_comma = if character == ',' && depth == 0 { Some(at) } else { last_comma };
    }
    // One character takes the place of another, so a mistake keeps its place.
    let sequent = last_comma.map_or_else(|| text.to_owned(), |at| format!("{}⊢{}", &text[..at], &text[at + 1..]));
    Ok((system.sequent(&sequent)?, true))
}

/// One formula, with no label.
pub fn read_formula(text: &str, system: &NamedSystem) -> Result<Reading<Formula>, Problem> {
    if system.book().is_none() {
        return Ok(system.reader().formula(text)?);
    }
    match read_list(text, system)? {
        (Reading { value, warnings }, true) if value.premises.is_empty() => {
            Ok(Reading { value: value.conclusion.formula, warnings })
        }
        _ => Err(Problem::new("Give one formula.")),
    }
}
