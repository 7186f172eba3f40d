//! Every draft that a rule has for a goal, to hold against the step that a student writes herself.

use std::sync::Arc;

use ndp_kernel::Rule;
use ndp_logic::Term;
use ndp_planner::{Deed, History, Made, Refusal, Step};
use ndp_systems::book::{Book, Expression, Missing};

use super::draft::{Draft, Manner};
use super::moves::{Action, Move, cut, misfit, step, take};
use super::question::{likely_formulas, likely_terms};
use super::site::Site;
use super::ways::{self, Way};

/// Enough for a rule with two letters to choose, and lines of a few dozen parts.
const MOST_DRAFTS: usize = 600;

/// The move's drafts, with the parts of the `written` lines for whatever it would ask. Those that the app would make
/// come first. The second value is the place above which their rows go.
pub fn shapes(
    history: &History,
    book: &Arc<Book>,
    chosen: &Move,
    written: &[crate::Line],
) -> Result<(Vec<Draft>, usize), Refusal> {
    let site = Site::new(history, book, chosen.goal)?;
    let (mut formulas, mut terms) = (Vec::new(), Vec::new());
    for line in written {
        terms.extend(line.name.clone().map(Term::Name));
        terms.extend(line.expression.iter().flat_map(Expression::free_terms));
        line.expression.iter().for_each(|it| it.for_each(&mut |part| formulas.push(part.clone())));
    }
    let Action::Rule(rule) = &chosen.action else {
        let formula = formulas.first().cloned().unwrap_or_else(|| Expression::letter("…"));
        return Ok((vec![cut(&site, &formula)?], site.anchor));
    };
    // She may have left a line selected that this rule has no use for.
    let resources = chosen.resource.map(Some).into_iter().chain([None]);
    let mut ways: Vec<_> = resources.flat_map(|resource| ways::all(&site, rule, resource)).collect();
    ways.sort_by_key(|it| (!it.finishes_goal(), !it.justifies_goal, it.makes_goals));
    let mut drafts = Vec::new();
    for fitting in ways {
        fill(&fitting.way, &site, (&formulas, &terms), &mut drafts);
    }
    if drafts.is_empty() { Err(misfit(&site, rule, chosen.resource)) } else { Ok((drafts, site.anchor)) }
}

fn fill(way: &Way<'_>, site: &Site<'_>, clues: (&[Expression], &[Term]), drafts: &mut Vec<Draft>) {
    let with = |found| Way { found, ..way.clone() };
    let further: Vec<Way<'_>> = match way.lines(site) {
        _ if drafts.len() >= MOST_DRAFTS => return,
        Ok(lines) => {
            for (leaves_repeats, is_reversed) in [(false, false), (true, false), (false, true), (true, true)] {
                let draft = Draft::of(way, &lines, site, Manner { leaves_repeats, is_reversed });
                drafts.extend((!drafts.contains(&draft)).then_some(draft));
            }
            return;
        }
        Err(Missing::Formula(letter)) => {
            // The goal is there so that the rule has a draft even when no formula is likely.
            let values = clues.0.iter().cloned().chain(likely_formulas(way, &letter, site)).chain([site.goal.clone()]);
            values.map(|value| with(way.found.clone().with_formula(&letter, value))).collect()
        }
        Err(Missing::Term(letter)) => {
            let fresh = Term::Name(site.fresh_name(way.takes_fresh_name().then_some(way.rule)));
            let likely = if way.takes_fresh_name() { Vec::new() } else { likely_terms(site) };
            let values = likely.into_iter().chain([fresh]).chain(clues.1.iter().cloned());
            values.map(|value| with(way.found.clone().with_term(&letter, value))).collect()
        }
        Err(Missing::Predicate) => return,
    };
    further.iter().for_each(|way| fill(way, site, clues, drafts));
}

/// Makes one of those drafts the next step.
pub fn make_written(history: &mut History, book: &Arc<Book>, chosen: &Move, draft: &Draft) -> Result<Made, Refusal> {
    let site = Site::new(history, book, chosen.goal)?;
    let deed = if chosen.action == Action::Cut { Deed::Cut } else { Deed::Rule(Rule::Declared) };
    let after = draft.judged(&site)?;
    let is_cited = |at: &usize| {
        let written = draft.rows.iter().chain(after.row(site.rows()[site.at].id));
        written.flat_map(|row| row.cited()).any(|id| id == site.rows()[*at].id)
    };
    let step: Step = step(&site, deed, &after, chosen.resource.filter(is_cited));
    take(history, book, step, chosen.goal)
        .map(|made| Made { selection: ndp_planner::Selection { resource: None, ..made.selection }, ..made })
}
