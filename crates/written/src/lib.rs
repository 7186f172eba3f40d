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
use ndp_logic::{Formula, Language, Name};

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
    read_in(text, language.into())
}

/// What a text is read with.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub struct Setting<'a> {
    pub language: Language,
    pub signs: &'a [Name],
    /// Those of a theory, which a line may cite though the text does not list them.
    pub axioms: &'a [(String, Formula)],
}

impl From<Option<Language>> for Setting<'_> {
    fn from(language: Option<Language>) -> Self {
        Self { language: language.unwrap_or(Language::FIRST_ORDER), signs: &[], axioms: &[] }
    }
}

/// As [`read_with_lines`].
#[doc(hidden)]
pub fn read_in(text: &str, setting: Setting<'_>) -> Result<(Proof, Vec<usize>), WrittenError> {
    let (text, quoted) = quoted::Quoted::take_from(text);
    let lines = lines::of(&text)?.lines;
    let mut read = in_smallest_language(&lines, setting)?;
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
fn wider(setting: Setting<'_>) -> impl Iterator<Item = Setting<'_>> {
    const BASE: Language = Language::FIRST_ORDER;
    const WIDENINGS: [Language; 4] = [
        Language { arithmetic: true, ..BASE },
        Language { modal: true, ..BASE },
        Language { modal: true, hybrid: true, ..BASE },
        Language { second_order: true, ..BASE },
    ];
    let languages =
        WIDENINGS.into_iter().filter(move |_| setting.signs.is_empty()).map(move |more| setting.language.with(more));
    languages.filter(move |wider| *wider != setting.language).map(move |language| Setting { language, ..setting })
}

/// Widens the language for as long as that gets the reading further.
fn in_smallest_language<'a>(lines: &[Line<'a>], mut setting: Setting<'_>) -> Result<Entries<'a>, WrittenError> {
    let mut outcome = entries::read(lines, setting, OnError::Stop);
    while let Err(stop) = &outcome
        && !stop.error.is_final
    {
        let mut attempts = wider(setting).map(|wider| (wider, entries::read(lines, wider, OnError::Stop)));
        match attempts.find(|(_, attempt)| attempt.as_ref().map_or_else(|other| other.is_past(stop), |_| true)) {
            Some(further) => (setting, outcome) = further,
            None => break,
        }
    }
    outcome.map_err(|stop| stop.error)
}
