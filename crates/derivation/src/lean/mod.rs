//! A proof as a Lean 4 file with no imports, whose last theorem is `main`.

mod chains;
mod formulas;
mod motive;
mod names;
mod setting;
mod steps;
mod tactics;
mod theorem;

use std::fmt;

use ndp_kernel::{Proof, RowId};

use self::setting::Setting;
use self::tactics::Writer;
use crate::{Derivation, TooLong};

/// The most bytes in a file. Lean would take hours over a longer one.
const LONGEST: usize = 16 << 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Refusal {
    NoSequent,
    Unordered(TooLong),
    TooLarge,
}

impl fmt::Display for Refusal {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoSequent => {
                write!(f, "This proof has no sequent to state in Lean: a premise or its last line is not a formula.")
            }
            Self::Unordered(why) => why.fmt(f),
            Self::TooLarge => {
                write!(f, "This proof is too large for Lean: its file would be over {} MiB.", LONGEST >> 20)
            }
        }
    }
}

/// For a proof in the kernel's rules, of which the `flawed` rows are wrong. The `remarks` head the file, as comments.
pub fn file(proof: &Proof, flawed: &[RowId], remarks: &[String]) -> Result<String, Refusal> {
    let (whole, sequent) = Derivation::of(proof, flawed, None).zip(proof.sequent()).ok_or(Refusal::NoSequent)?;
    let block = whole.schedule().map_err(Refusal::Unordered)?;
    let setting = Setting::of(&whole);
    theorem::file(Writer::new(&whole, &setting, flawed), &setting, &sequent.conclusion, &block, remarks)
}
