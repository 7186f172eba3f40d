//! What a step did. The original does not record it, and its saved selections can be stale, so it is read off the rows.

use ndp_kernel::{Cite, Inference, Proof, Reason, Row, RowId, Rule};
use ndp_planner::{Deed, Kind, Step};
use ndp_systems::{Property, table};
use rustc_hash::FxHashMap;

/// Fills in the deed, kind, goal and resource of the step that leads from `before` to `after`.
pub fn explain(mut step: Step, before: &Proof, after: &Proof) -> Step {
    let old: FxHashMap<RowId, &Row> = before.rows.iter().map(|row| (row.id, &**row)).collect();
    let is_new = |row: &Row| !old.contains_key(&row.id) && row.axiom_name().is_none();
    let was_goal = |row: &Row| old.get(&row.id).is_some_and(|old| old.is_goal());
    let rows = || after.rows.iter().map(|row| &**row);
    let made: Vec<&Inference> = rows().filter(|row| is_new(row) || was_goal(row)).filter_map(Row::inference).collect();
    let new_goals = rows().filter(|row| is_new(row) && row.is_goal()).count();

    // New rows go above the goal, so if that is still open it is the first old goal below them.
    let closed = rows().find(|row| was_goal(row) && !row.is_goal());
    let goal = closed.or_else(|| rows().skip_while(|row| !is_new(row)).find(|row| was_goal(row)));
    step.goal = goal.map(|row| row.id);
    match (single_move(&made), &made[..]) {
        (Some(inference), _) => {
            let opens_box = rows().any(|row| is_new(row) && matches!(row.reason, Reason::BoxTop(_)));
            let asked = closed.is_none() && matches!(inference.rule, Rule::AllElim | Rule::NecessaryElim);
            let is_choice = opens_box || asked || (new_goals > 0 && !table().has(inference.rule, Property::Automatic));
            step.deed = Deed::Rule(inference.rule);
            step.kind = Some(if is_choice { Kind::Choice } else { Kind::Automatic });
            step.resource = resource(inference).filter(|id| old.contains_key(id));
        }
        (None, []) if new_goals == 1 => (step.deed, step.kind) = (Deed::Cut, Some(Kind::Choice)),
        (None, []) if axioms(before).ne(axioms(after)) => step.deed = Deed::Palette,
        (None, []) => step.deed = Deed::Other,
        (None, _) => step.deed = Deed::Magic,
    }
    step
}

fn axioms(proof: &Proof) -> impl Iterator<Item = &str> {
    proof.rows.iter().filter_map(|row| row.axiom_name())
}

/// The inference that names the move, if one move makes all of these.
fn single_move<'a>(made: &[&'a Inference]) -> Option<&'a Inference> {
    match *made {
        [only] => Some(only),
        [first, second] => match (first.rule, second.rule) {
            (Rule::NotElim, Rule::FalsumElim) => Some(first),
            (Rule::AndElim, Rule::AndElim) if first.cites == second.cites => Some(first),
            _ => None,
        },
        _ => None,
    }
}

fn resource(inference: &Inference) -> Option<RowId> {
    match inference.cites.first()? {
        Cite::Line(id) if table().has(inference.rule, Property::Resource) => Some(*id),
        _ => None,
    }
}
