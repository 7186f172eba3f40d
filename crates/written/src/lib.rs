//! Reads proofs written as text, and infers the witnesses that the kernel checks.
//!
//! Nothing here is trusted. A wrong proof is read as it stands, and the kernel says what is wrong with it.

mod assemble;
mod columns;
mod entries;
mod error;
mod head;
mod justification;
mod lines;
mod order;
mod quoted;
mod rule_names;
mod split;
mod witnesses;

use ndp_kernel::{Proof, RuleSet, Status, check};
use ndp_logic::Language;

pub use assemble::read_reason;
pub use columns::{Columns, columns};
use entries::Entries;
pub use error::WrittenError;
use lines::Line;
pub use witnesses::infer_witnesses;

/// Reads a written proof. With no `language`, it takes the smallest in which the text can be read. A proof that goes
/// beyond the given one is read all the same, so that the kernel can name the rules that the system lacks.
pub fn read(text: &str, language: Option<Language>) -> Result<Proof, WrittenError> {
    read_with_lines(text, language).map(|(proof, _)| proof)
}

/// As [`read`], with the line of the text, counted from 1, on which each row stands.
pub fn read_with_lines(text: &str, language: Option<Language>) -> Result<(Proof, Vec<usize>), WrittenError> {
    let (text, quoted) = quoted::Quoted::take_from(text);
    let lines = lines::of(&text)?;
    let Entries { entries, clash } = in_smallest_language(&lines, language.unwrap_or(Language::FIRST_ORDER))?;
    let places = entries.iter().map(|entry| entry.line).collect();
    let mut proof = assemble::proof(entries);
    quoted.restore(&mut proof);
    infer_witnesses(&mut proof);
    order::settle_citations(&mut proof);
    // A letter with two roles is most often a wrong step, which the kernel explains best. It must never pass.
    match clash {
        Some(error) if check(&proof, RuleSet::EVERYTHING).status != Status::Flawed => Err(error),
        _ => Ok((proof, places)),
    }
}

/// The rule that a word names, in any of the spellings that a written proof may use.
pub fn rule_named(word: &str) -> Option<ndp_kernel::Rule> {
    rule_names::rule(&ndp_logic::plain_text(word).to_lowercase())
}

/// Widens the language for as long as that gets the reading further.
fn in_smallest_language(lines: &[Line<'_>], mut language: Language) -> Result<Entries, WrittenError> {
    const BASE: Language = Language::FIRST_ORDER;
    const WIDENINGS: [Language; 4] = [
        Language { arithmetic: true, ..BASE },
        Language { modal: true, ..BASE },
        Language { modal: true, hybrid: true, ..BASE },
        Language { second_order: true, ..BASE },
    ];
    let mut outcome = entries::read(lines, language);
    while let Err(stop) = &outcome
        && !stop.error.is_final
    {
        let wider = WIDENINGS.iter().map(|more| language.with(*more)).filter(|wider| *wider != language);
        let mut attempts = wider.map(|wider| (wider, entries::read(lines, wider)));
        match attempts.find(|(_, attempt)| attempt.as_ref().map_or_else(|other| other.is_past(stop), |_| true)) {
            Some(further) => (language, outcome) = further,
            None => break,
        }
    }
    outcome.map_err(|stop| stop.error)
}
