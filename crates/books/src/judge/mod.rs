//! Which steps of a page are the book's. `citations` says what a line may cite, `rules` whether a rule fits, and
//! `conditions` whether its names are fresh and its dependencies right.

mod citations;
mod conditions;
mod consequence;
mod context;
mod rules;

use std::collections::BTreeMap;

use ndp_kernel::{Phrase, phrase};
use ndp_systems::book::{Book, Structure};

use self::context::Judge;
use crate::page::{Justification, Page};
use crate::step::Step;

/// For each line its step, if it has a right one; and what is wrong with the lines that are wrong.
pub fn steps(page: &Page, book: &Book) -> (Vec<Option<Step>>, BTreeMap<usize, Phrase>) {
    let (mut judge, mut steps, mut flaws) = (Judge::new(page, book), Vec::new(), BTreeMap::new());
    for at in 0..page.lines.len() {
        let step = line(&judge, at).unwrap_or_else(|flaw| flaws.insert(at, flaw).and(None));
        judge.note(at, step.as_ref());
        steps.push(step);
    }
    (steps, flaws)
}

fn line(judge: &Judge<'_>, at: usize) -> Result<Option<Step>, Phrase> {
    let (line, has_dependencies) = (&judge.page.lines[at], judge.book.layout.structure == Structure::Dependencies);
    if let Some(fault) = &line.fault {
        return Err(fault.clone());
    } else if judge.places[&line.number] != at {
        return Err(phrase!("Another line has the number {number} too.", number = line.number));
    }
    match &line.justification {
        Justification::Assumption(_) if has_dependencies && line.rests_on != [at] => {
            Err(phrase!("An assumption rests on itself alone, so its column has just {number}.", number = line.number))
        }
        Justification::Premise | Justification::Assumption(_) | Justification::Goal => Ok(None),
        Justification::Missing => {
            Err(phrase!("This line has no justification. Give its rule, or ? if it is still to be proved."))
        }
        Justification::Unknown(text) => Err(judge.book.no_such_rule(text)),
        Justification::Rule(name, citations) => judge.step(at, name, citations),
    }
}
