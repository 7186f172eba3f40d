//! From an open goal to the moves that close it, or to the reason why none can.

use ndp_kernel::{BoxKind, Content, Proof, Row, RowId, Rule, Scopes, phrase};
use ndp_logic::{Connective, Formula, Shape, Statement};
use ndp_planner::{Action, History, Move, Options, make, open_ends};

use crate::elaborate::{Advice, Failure, InScope, Script, Solution};
use crate::forest::{Forest, Tree};
use crate::models::Model;
use crate::stack::deeper;
use crate::turns::{Finding, Turns};
use crate::{Budget, Task, continuity, shorten};

#[derive(Clone, Debug)]
pub enum Outcome {
    Proved(Solution),
    /// The lines in scope hold in this model, and the goal does not.
    Refuted(Model),
    /// Neither a proof nor a countermodel was found within the budget.
    Unknown,
}

/// Looks for moves that close one goal, within the palette and axioms in force. With budget enough, one question always
/// gets one answer. If they need an open line above the goal as a resource, the moves close that first.
#[doc(hidden)] // Public only for the tests.
pub fn solve(history: &History, goal: RowId, budget: &Budget<'_>) -> Outcome {
    let has_lemmas = history.palette().contains(Rule::QAxioms);
    let rest = has_lemmas.then(|| continuity::rest_of_solution(history, goal, budget)).flatten();
    rest.map_or_else(|| solve_afresh(history, goal, budget), Outcome::Proved)
}

pub(crate) fn solve_afresh(history: &History, goal: RowId, budget: &Budget<'_>) -> Outcome {
    deeper(|| match Task::at(history, goal).zip(InScope::at(history, goal)) {
        Some((task, in_scope)) => solve_line(history, goal, (&task, &in_scope), budget),
        None => solve_box(history, goal, budget).unwrap_or(Outcome::Unknown),
    })
}

/// Closes every open goal, from the top down. The first that it cannot close gives the outcome.
pub fn finish(history: &History, budget: &Budget<'_>) -> Outcome {
    let mut so_far: Option<Solution> = None;
    loop {
        let now = so_far.as_ref().map_or(history, |solution| &solution.history);
        let Some(goal) = now.proof().rows.iter().find(|row| row.is_goal()) else {
            return Outcome::Proved(so_far.unwrap_or_else(|| Solution::empty(history)));
        };
        match (solve(now, goal.id, budget), so_far) {
            (Outcome::Proved(more), Some(before)) => so_far = Some(before.then(more)),
            (Outcome::Proved(first), None) => so_far = Some(first),
            (failure, _) => return failure,
        }
    }
}

fn solve_line(history: &History, goal: RowId, place: (&Task, &InScope), budget: &Budget<'_>) -> Outcome {
    let mut turns = Turns::new(place.0);
    while let Some(finding) = turns.find(budget) {
        let (mut forest, tree) = match finding {
            Finding::Proof(forest, tree) => (forest, tree),
            Finding::Model(model) => return Outcome::Refuted(model),
        };
        match moves_for(&mut forest, tree, place, history, budget) {
            Ok(solution) => return Outcome::Proved(solution),
            Err(Failure::Waits(line)) => {
                drop((forest, turns));
                let Outcome::Proved(first) = solve_afresh(history, line, budget) else { break };
                return go_on(first, goal, budget);
            }
            Err(Failure::Unusable | Failure::OutOfBudget) => {}
        }
    }
    Outcome::Unknown
}

fn go_on(so_far: Solution, goal: RowId, budget: &Budget<'_>) -> Outcome {
    match solve_afresh(&so_far.history, goal, budget) {
        Outcome::Proved(rest) => Outcome::Proved(so_far.then(rest)),
        failure => failure,
    }
}

/// Shortens a tree in each way there is, and makes the moves of the version with the fewest lines.
pub(crate) fn moves_for(
    forest: &mut Forest,
    found: Tree,
    (task, in_scope): (&Task, &InScope),
    history: &History,
    budget: &Budget<'_>,
) -> Result<Solution, Failure> {
    if forest.table[forest[found].says] != task.goal {
        return Err(Failure::Unusable);
    }
    forest.has_room()?;
    let mut scripts = Vec::new();
    let mut failure = Failure::Unusable;
    for tree in shorten::versions(forest, task, found, budget) {
        let longest = scripts.iter().map(|script: &Script| script.length).min();
        match Script::of(forest, in_scope, tree, longest, budget) {
            Ok(script) => scripts.push(script),
            Err(Failure::Unusable) => {}
            Err(other) => failure = other,
        }
    }
    scripts.sort_by_key(|script| script.length);
    scripts.iter().find_map(|script| script.make_moves(forest, (task, in_scope), history, budget).ok()).ok_or(failure)
}

/// Closes the gap in a box with one link, proving first what that link has to cite.
fn solve_box(history: &History, row: RowId, budget: &Budget<'_>) -> Option<Outcome> {
    let proof = history.proof();
    let (kind, above, below) = gap_beside(proof, row)?;
    let link = |history: &mut History, resource: RowId| {
        let chosen = Move::new(above.id, Action::Rule(kind.link_rule()), Some(resource));
        make(history, &chosen, Options::default()).ok()?;
        let caption =
            phrase!("{resource} turns the row above the gap into the row below it, which closes the box.", resource);
        history.proof().row(below.id).is_some_and(|row| !row.is_goal()).then_some(Advice { chosen, caption })
    };
    let linked = |so_far: &Solution, resource: RowId| {
        let mut history = so_far.history.clone();
        let advice = link(&mut history, resource)?;
        Some(so_far.clone().then(Solution::of_last_step(history, advice)))
    };
    let (start, bridges) = (Solution::empty(history), [bridge(kind, above, below)?, bridge(kind, below, above)?]);
    let scopes = Scopes::of(proof);
    let position = scopes.position(above.id)?;
    let usable = || (0..position).filter(|&line| scopes.line_is_usable(line, position)).map(|line| &proof.rows[line]);
    let is_bridge = |line: &Row| line.statement().is_some_and(|statement| bridges.contains(&statement));
    let likely = usable().filter(|line| is_bridge(line) || line.axiom_name().is_some()).chain(usable().rev().take(32));
    if let Some(solution) = likely.into_iter().find_map(|line| linked(&start, line.id)) {
        return Some(Outcome::Proved(solution));
    }
    let (start, lemma) = match usable().find(|line| line.is_goal() && is_bridge(line)) {
        Some(open) => (start, open.id),
        None => {
            let (mut history, lemma) = (start.history, history.unused_row_id());
            let chosen = Move::new(above.id, Action::Cut, None).with(bridges[0].to_string());
            make(&mut history, &chosen, Options::default()).ok()?;
            let caption =
                phrase!("With {lemma} one step would close the box, so prove that first.", lemma = &bridges[0]);
            (Solution::of_last_step(history, Advice { chosen, caption }), lemma)
        }
    };
    Some(match go_on(start, lemma, budget) {
        Outcome::Proved(so_far) => Outcome::Proved(linked(&so_far, lemma)?),
        failure => failure,
    })
}

/// The rows above and below the gap in the box that this row is in.
fn gap_beside(proof: &Proof, row: RowId) -> Option<(BoxKind, &Row, &Row)> {
    let scopes = Scopes::of(proof);
    let position = scopes.position(row)?;
    let (above, below) = open_ends(proof, scopes.home(position)?)?;
    Some((scopes.box_kind(position)?, proof.row(above)?, proof.row(below)?))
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
