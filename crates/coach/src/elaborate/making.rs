//! From a script to steps of the history.

use std::sync::Arc;

use ndp_kernel::{MAX_ROWS, Proof, Row, RowId, Rule, check};
use ndp_logic::{Instance, Name, Role, Sort, Statement};
use ndp_planner::{History, Move, Options, make};
use ndp_systems::Property;
use rustc_hash::{FxHashMap, FxHashSet};

use super::script::{Answer, PlannedMove, Script};
use super::{Advice, Failure, InScope, Solution, caption, lines_in_scope};
use crate::forest::{Forest, HIDDEN, Id, renamed, renamed_instance};
use crate::{Budget, Task};

/// Gives the names that a search made up the spellings that the planner would.
struct Spellings {
    /// The names that the task itself speaks of.
    own: FxHashSet<Name>,
    /// Every name in the proof.
    taken: FxHashSet<Name>,
    chosen: FxHashMap<(Name, Sort), Name>,
}

impl Spellings {
    fn new(task: &Task) -> Self {
        let mut own = FxHashSet::default();
        task.formulas().for_each(|formula| formula.for_each_name(|name, _| _ = own.insert(name.clone())));
        own.extend(task.given.iter().chain([&task.goal]).filter_map(|statement| statement.label.clone()));
        Self { own, taken: task.taken.clone(), chosen: FxHashMap::default() }
    }

    fn spelling(&mut self, name: &Name, sort: Sort) -> Name {
        let Self { taken, chosen, .. } = self;
        let spelling = chosen.entry((name.clone(), sort)).or_insert_with(|| {
            let unused = ndp_planner::unused_name(sort, |name| taken.contains(name));
            taken.insert(unused.clone());
            unused
        });
        spelling.clone()
    }

    fn statement(&mut self, statement: &Statement) -> Statement {
        let mut foreign = Vec::new();
        statement.for_each_name(|name, role| {
            let sort = match role {
                Role::Object => Sort::Object,
                Role::World => Sort::World,
                Role::Predicate(places) => Sort::Predicate(places),
                Role::Function(_) | Role::Relation => return,
            };
            if !self.own.contains(name)
                && !name.as_str().starts_with(HIDDEN)
                && !foreign.contains(&(name.clone(), sort))
            {
                foreign.push((name.clone(), sort));
            }
        });
        // In two passes, as one name's new spelling may be another's old one.
        let passing = |index: usize| Name::new(&format!("#passing{index}"));
        let mut result = statement.clone();
        for (index, (name, sort)) in foreign.iter().enumerate() {
            result = renamed(&result, name, *sort, &passing(index));
        }
        for (index, (name, sort)) in foreign.iter().enumerate() {
            result = renamed(&result, &passing(index), *sort, &self.spelling(name, *sort));
        }
        result
    }

    fn instance(&mut self, instance: &Instance) -> Instance {
        renamed_instance(instance, |holder| self.statement(&holder))
    }
}

struct Maker<'a> {
    forest: &'a Forest,
    history: &'a mut History,
    spellings: Spellings,
    /// The rows, by their lines in the script.
    rows: Vec<Arc<Row>>,
    /// In a theory the planner names each parameter, after its variable.
    is_theory: bool,
}

impl Script {
    /// Makes the moves, and has the kernel check every row that they write.
    pub fn make_moves(
        &self,
        forest: &Forest,
        (task, in_scope): (&Task, &InScope),
        before: &History,
        budget: &Budget<'_>,
    ) -> Result<Solution, Failure> {
        if before.proof().rows.len() + self.length > MAX_ROWS {
            return Err(Failure::Unusable);
        }
        let mut history = before.clone();
        let mut maker = Maker {
            forest,
            history: &mut history,
            spellings: Spellings::new(task),
            rows: in_scope.rows.clone(),
            is_theory: in_scope.is_theory,
        };
        let moves = self.moves.iter().map(|planned| maker.make_move(planned, budget)).collect::<Result<_, _>>()?;
        let flaws = check(history.proof(), task.rules | Rule::OwnAxioms).flaws;
        let edits = history.steps()[before.steps().len()..].iter().flat_map(|step| &step.edit);
        let written: FxHashSet<RowId> = edits.filter_map(|change| change.row()).map(|row| row.id).collect();
        if flaws.iter().any(|flaw| written.contains(&flaw.row)) {
            return Err(Failure::Unusable);
        }
        Ok(Solution { moves, history })
    }
}

impl Maker<'_> {
    fn make_move(&mut self, planned: &PlannedMove, budget: &Budget<'_>) -> Result<Advice, Failure> {
        budget.spend(32)?;
        let chosen = self.as_move(planned);
        make(self.history, &chosen, Options::default()).map_err(|_| Failure::Unusable)?;
        self.history.mark_coached(self.history.current());
        let (step, first) = (&self.history.steps()[self.history.current()], self.rows.len());
        self.rows.extend(step.new_rows().cloned());
        if self.is_theory
            && let Some(Answer::Parameter(own)) = &planned.answer
        {
            let mut inferences = step.edit.iter().filter_map(|change| change.row()?.inference());
            let given = inferences.find_map(|inference| inference.parameter.clone());
            let (name, spelling) = own.as_parameter().zip(given).ok_or(Failure::Unusable)?;
            self.spellings.taken.insert(spelling.clone());
            self.spellings.chosen.insert((name.clone(), own.sort()), spelling);
        }
        if self.rows.len() - first != planned.rows {
            return Err(Failure::Unusable);
        }
        Ok(Advice { chosen, caption: caption(step, &self.rows[planned.goal]) })
    }

    fn as_move(&mut self, planned: &PlannedMove) -> Move {
        let id = |(line, _): (usize, Id)| -> RowId { self.rows[line].id };
        let goal = self.rows[planned.goal].clone();
        let mut chosen =
            Move { on: planned.on.map(id), ..Move::new(goal.id, planned.action, planned.resource.map(id)) };
        if let Some((line, wanted)) =
            planned.on.or(planned.resource.filter(|_| !planned.action.has(Property::AnyWorld)))
            && self.rows[line].axiom_name().is_some()
        {
            chosen.label = self.spelled(wanted).label.filter(|label| goal.label.as_ref() != Some(label));
        }
        chosen.answer = planned.answer.as_ref().and_then(|answer| match answer {
            Answer::Formula(id) => Some(self.spelled(*id).formula.to_string()),
            Answer::Statement(id) => Some(self.spelled(*id).to_string()),
            Answer::Instance(instance) => Some(self.spellings.instance(instance).to_string()),
            Answer::Parameter(_) if self.is_theory => None,
            Answer::Parameter(instance) => {
                // Where the lines in scope leave no earlier name, this one goes without saying.
                let name = self.spellings.spelling(instance.as_parameter()?, instance.sort());
                (!self.is_first_unused(&name, instance.sort(), goal.id)).then(|| name.to_string())
            }
        });
        chosen
    }

    fn is_first_unused(&self, name: &Name, sort: Sort, goal: RowId) -> bool {
        let in_scope = lines_in_scope(self.history.proof(), goal).map(|rows| Proof { rows }).unwrap_or_default();
        let names = ndp_planner::names_in(&in_scope);
        *name == ndp_planner::unused_name(sort, |name| names.contains(name))
    }

    fn spelled(&mut self, id: Id) -> Statement {
        self.spellings.statement(&self.forest.table[id])
    }
}
