//! Closing the gap in a box: by a chain of rewrites from its two ends, or else by a lemma that joins them.

use std::collections::VecDeque;
use std::sync::Arc;

use ndp_kernel::{BoxKind, Content, Reason, Row, RowId, Rule, Scopes};
use ndp_logic::{Connective, Formula, Name, Pattern, Shape, Statement, Term};
use ndp_planner::{Action, History, Move, open_ends};
use ndp_systems::theory::is_in_theory;
use rustc_hash::FxHashMap;

use crate::equations::{calculate, is_equation};
use crate::shorten::rewritten;
use crate::solve::go_on;
use crate::task::is_switched_off;
use crate::{Budget, Outcome, Solution};

/// What the search for a chain may take.
const CHAIN_STEPS: u64 = 400_000;

pub(crate) fn is_in_box(row: &Row) -> bool {
    row.number.is_none() || matches!(row.reason, Reason::BoxTop(_))
}

/// `None` if the row is in no open box.
pub(crate) fn solve(history: &History, row: RowId, budget: &Budget<'_>) -> Option<Outcome> {
    let (proof, scopes) = (history.proof(), Scopes::of(history.proof()));
    let position = scopes.position(row)?;
    let (kind, top) = (scopes.box_kind(position)?, scopes.home(position)?);
    let (above, below) = open_ends(proof, top)?;
    let (above, below) = (proof.row(above)?, proof.row(below)?);
    let link = |end: RowId, resource: RowId| Move::new(end, Action::Rule(kind.link_rule()), Some(resource));
    let is_closed = |solution: &Solution| solution.history.proof().row(below.id).is_some_and(|row| !row.is_goal());
    let closed = |so_far: Solution, resource: RowId| so_far.and_move(link(above.id, resource)).filter(is_closed);

    let usable = (0..top).filter(|&line| scopes.line_is_usable(line, top)).map(|line| &*proof.rows[line]);
    let usable: Vec<&Row> = usable.collect();
    let bridges = [bridge(kind, above, below)?, bridge(kind, below, above)?];
    let is_bridge = |line: &Row| line.statement().is_some_and(|statement| bridges.contains(&statement));
    let likely = usable.iter().filter(|line| is_bridge(line) || line.axiom_name().is_some());
    let start = || Solution::empty(history);
    let at_once = likely.chain(usable.iter().rev().take(32)).find_map(|line| closed(start(), line.id));

    let may_use = |line: &&Row| {
        !line.is_goal() && !line.axiom_name().is_some_and(|name| is_switched_off(name, history.palette()))
    };
    let by_completion = || {
        (is_in_theory(&proof.rows) && history.palette().contains(Rule::Shortcuts)).then_some(())?;
        let (Content::Term(from), Content::Term(to)) = (&above.content, &below.content) else { return None };
        let lines = usable.iter().enumerate().filter(|(_, line)| may_use(line));
        let lines: Vec<_> =
            lines.filter_map(|(at, line)| Some((at, line.formula().filter(|it| is_equation(it))?))).collect();
        let links = calculate(&lines, (from, to), &budget.slice(CHAIN_STEPS)).ok()??;
        let made = links.into_iter().try_fold(start(), |so_far, found| {
            let (above, _) = open_ends(so_far.history.proof(), top)?;
            so_far.and_move(link(above, usable[found.source].id).with(found.to.to_string()))
        });
        made.filter(is_closed)
    };
    let by_chain = || {
        let most =
            if history.palette().contains(Rule::Shortcuts) && kind == BoxKind::Identity { usize::MAX } else { 0 };
        let lines = usable.iter().copied().filter(may_use);
        let lines: Vec<_> =
            lines.filter_map(|line| Some((line, Pattern::of_universal(line.formula()?, most)))).collect();
        let rows = &proof.rows[top..=scopes.end(top)];
        let links = chain(kind, rows, [above, below], &lines, &budget.slice(CHAIN_STEPS))?;
        let made = links.into_iter().try_fold(start(), |so_far, Link { end, resource, to, .. }| {
            let (above, below) = open_ends(so_far.history.proof(), top)?;
            let answer =
                if kind == BoxKind::Identity { to.formula.subterms().first()?.to_string() } else { to.to_string() };
            so_far.and_move(link([above, below][end], resource).with(answer))
        });
        made.filter(is_closed)
    };
    if let Some(solution) = at_once.or_else(by_completion).or_else(by_chain) {
        return Some(Outcome::Proved(solution));
    }

    let (so_far, lemma) = match usable.iter().find(|line| line.is_goal() && is_bridge(line)) {
        Some(open) => (start(), open.id),
        None => {
            let cut = Move::new(above.id, Action::Cut, None).with(bridges[0].to_string());
            (start().and_move(cut)?, history.unused_row_id())
        }
    };
    Some(match go_on(so_far, lemma, budget) {
        Outcome::Proved(so_far) => Outcome::Proved(closed(so_far, lemma)?),
        failure => failure,
    })
}

/// The line that would link two rows of a box.
fn bridge(kind: BoxKind, from: &Row, to: &Row) -> Option<Statement> {
    let label = from.label.clone();
    Some(match (kind, &from.content, &to.content) {
        (BoxKind::Identity, Content::Term(left), Content::Term(right)) => {
            Statement { label, formula: Shape::Equal(left.clone(), right.clone()).into() }
        }
        (BoxKind::Iff, Content::Formula(left), Content::Formula(right)) => {
            Statement { label, formula: Formula::binary(Connective::Iff, left.clone(), right.clone()) }
        }
        (BoxKind::Nominal, Content::Formula(left), Content::Formula(right)) => {
            Statement { label: Some(left.as_nominal()?.clone()), formula: right.clone() }
        }
        _ => return None,
    })
}

/// What a row of a box says. A term is held in an atom, so that it can be rewritten as a line is.
fn said(row: &Row) -> Option<Statement> {
    match &row.content {
        Content::Term(term) => Some(Formula::from(Shape::Atom(Name::new("#end"), vec![term.clone()])).into()),
        _ => row.formula().cloned().map(Statement::from),
    }
}

/// What a line makes of an end of the gap. Each comes with whether it reads an identity from left to right.
fn results(kind: BoxKind, line: &Row, pattern: &Pattern, end: &Statement) -> Vec<(Statement, bool)> {
    match (kind, pattern.matrix().shape(), line.statement()) {
        (BoxKind::Iff, Shape::Binary(Connective::Iff, a, b), _) => {
            let ways = [(a, b), (b, a)].into_iter().filter(|(from, _)| **from == end.formula);
            ways.map(|(_, to)| (end.with(to), false)).collect()
        }
        (BoxKind::Nominal, Shape::Nominal(_), Some(line)) => {
            rewritten(end, &line).into_iter().map(|to| (to, false)).collect()
        }
        (BoxKind::Identity, Shape::Equal(left, right), _) => {
            let (mut found, parts) = (Vec::new(), end.formula.subterms());
            // A bare variable matches every term. Such a rewrite is found from the other end instead.
            for side in [left, right].into_iter().filter(|side| pattern.holes() == 0 || !matches!(side, Term::Name(_)))
            {
                for terms in parts.iter().filter_map(|part| pattern.solution(&pattern.unbound().with_term(side, part)?))
                {
                    found.extend(rewritten(end, &pattern.fill(&terms).into()).into_iter().map(|to| (to, side == left)));
                }
            }
            found
        }
        _ => Vec::new(),
    }
}

/// A rewrite of the upper end (0) or the lower one (1).
#[derive(Clone)]
struct Link {
    end: usize,
    from: Statement,
    resource: RowId,
    to: Statement,
}

/// Links that make the two ends meet. The search is breadth first, except that it computes by Q's axioms at once.
fn chain(
    kind: BoxKind,
    rows: &[Arc<Row>],
    ends: [&Row; 2],
    lines: &[(&Row, Pattern)],
    budget: &Budget<'_>,
) -> Option<Vec<Link>> {
    // The box's other rows belong to neither end and are never gone back to, so hints cannot go round in a circle.
    let mut reached: FxHashMap<Statement, (usize, Option<Link>)> =
        rows.iter().filter_map(|row| Some((said(row)?, (usize::MAX, None)))).collect();
    let mut pending = VecDeque::from([(0, said(ends[0])?), (1, said(ends[1])?)]);
    reached.extend(pending.iter().map(|(end, row)| (row.clone(), (*end, None))));
    while let Some((end, from)) = pending.pop_front() {
        let (cost, mut has_computed) = (from.formula.size() as u64, false);
        for (line, pattern) in lines {
            budget.spend(cost).ok()?;
            let is_q = line.is_axiom_of_q();
            for (to, is_forwards) in results(kind, line, pattern, &from) {
                budget.spend(cost).ok()?;
                let link = Link { end, from: from.clone(), resource: line.id, to: to.clone() };
                match reached.get(&to) {
                    Some((other, last)) if *other == 1 - end => {
                        let back = |last| std::iter::successors(last, |link: &Link| reached[&link.from].1.clone());
                        let mut links: Vec<Link> = back(Some(link)).chain(back(last.clone())).collect();
                        links.reverse();
                        return Some(links);
                    }
                    Some(_) => continue,
                    None if is_q && is_forwards && !std::mem::replace(&mut has_computed, true) => {
                        pending.push_front((end, to.clone()))
                    }
                    None => pending.push_back((end, to.clone())),
                }
                reached.insert(to, (end, Some(link)));
            }
        }
    }
    None
}
