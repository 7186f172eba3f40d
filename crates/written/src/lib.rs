//! Reads proofs written as text, and infers the witnesses that the kernel checks.
//!
//! Nothing here is trusted. A wrong proof is read as it stands, and the kernel says what is wrong with it.

mod assemble;
mod columns;
mod entries;
mod error;
mod goal;
mod head;
mod justification;
mod lines;
mod order;
mod quoted;
mod review;
mod rule_names;
mod split;
mod warnings;
mod witnesses;

use ndp_kernel::{Proof, RuleSet, Status, check};
use ndp_logic::Language;

pub use assemble::read_reason;
pub use columns::{Columns, columns};
use entries::{Entries, OnError};
pub use error::WrittenError;
use lines::Line;
#[doc(hidden)]
pub use review::{Review, Unreadable, review};
pub use witnesses::infer_witnesses;

/// Reads a written proof. With no `language`, it takes the smallest in which the text can be read. A proof that goes
/// beyond the given one is read all the same, so that the kernel can name the rules that the system lacks.
pub fn read(text: &str, language: Option<Language>) -> Result<Proof, WrittenError> {
    read_with_lines(text, language).map(|(proof, _)| proof)
}

/// As [`read`], with the line of the text, counted from 1, on which each row stands.
pub fn read_with_lines(text: &str, language: Option<Language>) -> Result<(Proof, Vec<usize>), WrittenError> {
    let (text, quoted) = quoted::Quoted::take_from(text);
    let lines = lines::of(&text)?.lines;
    let mut read = in_smallest_language(&lines, language.unwrap_or(Language::FIRST_ORDER))?;
    let proof = assembled(&mut read, &quoted);
    refuse_clash(&proof, &read)?;
    Ok((proof, read.entries.iter().map(|entry| entry.whole.line()).collect()))
}

fn assembled(read: &mut Entries<'_>, quoted: &quoted::Quoted) -> Proof {
    let mut proof = assemble::proof(&mut read.entries);
    quoted.restore(&mut proof);
    infer_witnesses(&mut proof);
    order::settle_citations(&mut proof);
    proof
}

/// A letter with two roles is most often a wrong step, which the kernel explains best. It must never pass.
fn refuse_clash(proof: &Proof, read: &Entries<'_>) -> Result<(), WrittenError> {
    match &read.clash {
        Some(error) if check(proof, RuleSet::EVERYTHING).status != Status::Flawed => Err(error.clone()),
        _ => Ok(()),
    }
}

/// The rule that a word names, in any of the spellings that a written proof may use.
pub fn rule_named(word: &str) -> Option<ndp_kernel::Rule> {
    rule_names::rule(&ndp_logic::plain_text(word).to_lowercase())
}

/// The languages that have one thing more.
fn wider(language: Language) -> impl Iterator<Item = Language> {
    const BASE: Language = Language::FIRST_ORDER;
    const WIDENINGS: [Language; 4] = [
        Language { arithmetic: true, ..BASE },
        Language { modal: true, ..BASE },
        Language { modal: true, hybrid: true, ..BASE },
        Language { second_order: true, ..BASE },
    ];
    WIDENINGS.into_iter().map(move |more| language.with(more)).filter(move |wider| *wider != language)
}

/// Widens the language for as long as that gets the reading further.
fn in_smallest_language<'a>(lines: &[Line<'a>], mut language: Language) -> Result<Entries<'a>, WrittenError> {
    let mut outcome = entries::read(lines, language, OnError::Stop);
    while let Err(stop) = &outcome
        && !stop.error.is_final
    {
        let mut attempts = wider(language).map(|wider| (wider, entries::read(lines, wider, OnError::Stop)));
        match attempts.find(|(_, attempt)| attempt.as_ref().map_or_else(|other| other.is_past(stop), |_| true)) {
            Some(further) => (language, outcome) = further,
            None => break,
        }
    }
    outcome.map_err(|stop| stop.error)
}
