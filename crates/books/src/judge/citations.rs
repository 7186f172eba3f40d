//! What a line may cite.

use ndp_kernel::{Phrase, phrase};
use ndp_systems::book::{Contradiction, Expression, Opening, Operator, Premise, Structure};
use rustc_hash::FxHashMap;

use super::context::Judge;
use crate::page::Citation;
use crate::step::Cited;

impl Judge<'_> {
    /// The line or the subproof that a citation means, if the line at `at` may use it.
    pub fn resolve(&self, at: usize, citation: Citation) -> Result<Cited, Phrase> {
        let (page, structure) = (self.page, self.book.layout.structure);
        let above = |number: u32| match self.places.get(&number) {
            None => Err(phrase!("This line cites line {number}, which is not in the proof.", number)),
            Some(&place) if place < at => Ok(place),
            Some(_) => {
                Err(phrase!("A line can cite only lines above it, and line {number} is not above this one.", number))
            }
        };
        let (first, last) = match citation {
            Citation::Line(number) => {
                let line = above(number)?;
                return match page.lines[line].expression {
                    _ if !page.is_open_at(page.home(line), at) => Err(phrase!(
                        "Line {number} is in a subproof that has ended, so it cannot be cited here.",
                        number
                    )),
                    None if !page.lines[line].is_doubtful => {
                        Err(phrase!("Line {number} has no formula to cite.", number))
                    }
                    _ => Ok(Cited::Line(line)),
                };
            }
            Citation::Range(first, last) => (first, last),
        };
        let (start, end) = (above(first)?, above(last)?);
        Err(match page.lines[start].end {
            _ if structure == Structure::Dependencies => {
                phrase!("There are no subproofs here. Cite each line by itself, as in {first},{last}.", first, last)
            }
            None => phrase!("{first}–{last} is not a subproof: no subproof starts at line {first}.", first, last),
            Some(own) if own >= at => {
                phrase!("The subproof that starts at line {first} has not ended, so it cannot be cited here.", first)
            }
            Some(own) if own != end => {
                phrase!(
                    "The subproof that starts at line {first} ends at line {own}, not at line {last}.",
                    first,
                    own = self.number(own),
                    last
                )
            }
            _ if page.home(end) != Some(start)
                || page.lines[end].expression.is_none() && !page.lines[end].is_doubtful =>
            {
                phrase!(
                    "The subproof {first}–{last} must end with a formula of its own, outside any subproof within it.",
                    first,
                    last
                )
            }
            _ if !page.is_open_at(page.lines[start].outside, at) => {
                phrase!(
                    "The subproof {first}–{last} is inside another that has ended, so it cannot be cited here.",
                    first,
                    last
                )
            }
            _ if structure == Structure::List && end + 1 != at => {
                phrase!("The sequence {first}–{last} can be cited only by the line that follows it.", first, last)
            }
            _ => return Ok(Cited::Subproof(start, end)),
        })
    }

    /// What it says, for a rule's pattern. `None` if that is in doubt.
    pub fn premise(&self, cited: Cited) -> Option<Premise> {
        let lines = &self.page.lines;
        let expression = |at: usize| lines[at].expression.clone().filter(|_| !lines[at].is_doubtful);
        let (first, line) = match cited {
            Cited::Line(at) => return expression(at).map(Premise::from),
            Cited::Subproof(first, last) => (&lines[first], expression(last)?),
            Cited::Contradiction { first, .. } => (&lines[first], Expression::falsum()),
        };
        let assumption = first.expression.clone().filter(|_| first.is_assumption());
        let opening = Opening { name: first.name.clone(), assumption, is_strict: first.is_strict };
        first.fault.is_none().then_some(Premise { opening: Some(opening), line })
    }

    /// How many strict subproofs hold the line at `at`, and not what it cites.
    pub fn strict_between(&self, at: usize, cited: Cited) -> usize {
        let lines = &self.page.lines;
        let there = match cited {
            Cited::Line(line) => lines[line].strict_depth,
            Cited::Subproof(first, _) | Cited::Contradiction { first, .. } => {
                lines[first].strict_depth - usize::from(lines[first].is_strict)
            }
        };
        lines[at].strict_depth.saturating_sub(there)
    }

    /// A subproof as a contradiction, if it has a pair where the book wants one.
    pub fn as_contradiction(&self, cited: Cited) -> Cited {
        let Cited::Subproof(first, last) = cited else { return cited };
        let search = || {
            let from = match self.book.language.contradiction {
                Contradiction::Falsum => return None,
                Contradiction::LastTwoLines => first.max(last.saturating_sub(1)),
                Contradiction::AnyTwoLines => first,
            };
            let own = (from..=last).filter(|&at| self.page.home(at) == Some(first));
            let own = own.filter_map(|at| Some((self.page.lines[at].expression.as_ref()?, at)));
            let places: FxHashMap<&Expression, usize> = own.clone().collect();
            own.filter(|(line, _)| line.operator == Operator::Not)
                .find_map(|(line, at)| Some([at, *places.get(&line.parts[0])?]))
        };
        let pair = *self.pairs.borrow_mut().entry(first).or_insert_with(search);
        pair.map_or(cited, |pair| Cited::Contradiction { first, pair })
    }
}
