//! Finding a proof by a book's rules. The coach searches in NK, `derivation` makes a tree of what it finds, `rewrite`
//! puts the book's steps for the kernel's, and `writer` lists them. For a modal sequent the tree comes from
//! `strict`. The result is only a plan: it becomes moves, which are checked like a student's.

mod derivation;
mod elaborate;
mod rewrite;
mod runs;
mod strict;
mod writer;

use ndp_coach::Budget;
use ndp_logic::Name;
use ndp_systems::book::{Book, Expression};
use rustc_hash::FxHashSet;
pub use writer::{Cited, Planned};

use crate::lemma::{Claim, Unproved};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoProof {
    /// It has a countermodel.
    Refuted,
    Undecided,
    /// It is valid, but the coach's proof could not be put into the book's rules.
    NotRewritten,
}

/// The lines of a proof, starting with the premises, and the place of its conclusion. No name that is `taken` is used as
/// a fresh one.
pub fn plan<'a>(
    premises: &[Expression],
    conclusion: &Expression,
    taken: FxHashSet<Name>,
    book: &'a Book,
    budget: &Budget<'_>,
) -> Result<(Vec<Planned<'a>>, usize), NoProof> {
    let claim = Claim::new(premises.iter().map(Expression::formula).collect(), conclusion.formula(), book.kernel);
    let lemma = claim.search(budget).map_err(|unproved| match unproved {
        Unproved::Refuted(_) => NoProof::Refuted,
        Unproved::Undecided => NoProof::Undecided,
    })?;
    let root = match lemma.worlds.is_empty() {
        true => elaborate::tree(&lemma.proof, premises, conclusion, taken, book),
        false => strict::tree(premises, conclusion, book.kernel),
    };
    let mut writer = writer::Writer::new(book, premises);
    let last = root.and_then(|root| writer.derive(&root)).ok_or(NoProof::NotRewritten)?;
    Ok((writer.lines, last))
}
