//! Why a derived step holds: the same step, by basic rules alone.

use std::sync::Arc;

use ndp_coach::Budget;
use ndp_kernel::{Cite, Row, RowId};
use ndp_logic::{Connective, Formula, Sequent, Statement};
use ndp_systems::book::{Book, BookRule, rows};

use crate::{Document, NamedSystem, Problem};

/// The coach's steps for one: far more than any book's rule takes, and about a second's work.
const STEPS: u64 = 1_000_000;

impl Document {
    /// The derived rule or the lemma that justifies a row.
    #[doc(hidden)]
    pub fn derived_rule(&self, row: &Row) -> Option<&BookRule> {
        let (name, book) = (rows::rule(row)?, &self.declared.as_ref()?.book);
        book.rules.iter().find(|rule| rule.name == name).filter(|rule| rule.is_derived || rule.consequence.is_some())
    }

    /// A lemma's own proof; or else the coach's proof of the row from what it cites, with each subproof as a conditional.
    #[doc(hidden)]
    pub fn unfolded(&self, id: RowId) -> Result<Self, Problem> {
        let proof = self.history.proof();
        let step = proof.row(id).and_then(|row| Some((row.statement()?, row.inference()?, self.derived_rule(row)?)));
        let (conclusion, inference, rule) =
            step.ok_or_else(|| Problem::refusal("That line is not by a derived rule."))?;
        if let Some(lemma) = self.lemmas().iter().find(|lemma| lemma.name == rule.name) {
            let whole = Self::whole(&lemma.proof, self.history.palette());
            return Ok(Self { declared: self.declared.clone(), settings: self.settings, ..whole });
        }
        let said = |id: &RowId| proof.row(*id)?.formula().cloned();
        let premise = |cite: &Cite| match cite {
            Cite::Line(line) => said(line),
            Cite::Subproof(first, last) => Some(Formula::binary(Connective::Implies, said(first)?, said(last)?)),
            Cite::Missing(_) => None,
        };
        let premises: Option<Vec<Statement>> = inference.cites.iter().map(|it| premise(it).map(Into::into)).collect();
        let system = match self.declared_system().filter(|book| book.is_textbook()) {
            Some(book) => NamedSystem::of_book(Arc::new(basic(book))),
            None => NamedSystem::unnamed(self.history.palette(), Vec::new()),
        };
        let bare = premises.and_then(|premises| {
            Self::bare(&Sequent { premises, conclusion: conclusion.formula.into() }, &system).ok()
        });
        let found = bare.and_then(|bare| bare.finished(&Budget::of_steps(STEPS)).ok());
        let (found, _) =
            found.ok_or_else(|| Problem::refusal("The coach found no proof of this step by the basic rules."))?;
        let mut settings = self.settings;
        settings.top_to_bottom = true;
        Ok(Self { settings, ..found })
    }
}

fn basic(book: &Book) -> Book {
    let mut book = book.clone();
    book.rules.iter_mut().for_each(|rule| rule.is_on = !rule.is_derived && (rule.is_on || rule.switch.is_none()));
    book
}
