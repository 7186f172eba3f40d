//! Why the goal fails in a model: its truth conditions, followed down to a few plain facts.

use ndp_kernel::{Filling, Phrase, phrase};
use ndp_logic::{Abstraction, Connective, Formula, Modality, Name, Quantifier, Relation, Shape, Sort};

use super::evaluate::{Judge, Undefined};
use super::model::{applied, tuple};
use super::{Model, Semantics};
use crate::wording::{LONGEST_QUOTE, list, paragraph};
use crate::{Budget, Task};

const STEPS: u64 = 100_000;
/// How many facts the reason may branch into, and how many other worlds it may lead to.
const ROOM: usize = 4;

pub(super) fn why(model: &Model, task: &Task) -> Phrase {
    let has_given = !task.given.is_empty() || !task.axioms.is_empty() && !task.is_in_theory();
    if task.goal.formula.is_falsum() {
        return if has_given {
            phrase!("All that is given holds together in this model, so no contradiction follows from it.")
        } else {
            phrase!("{formula} is true in no model, and nothing is given.", formula = &task.goal.formula)
        };
    }
    let failure = claim(model, &task.goal.formula, false, 0);
    let verdict = match has_given {
        true => phrase!("In this model all that is given holds, but {failure}.", failure),
        false => phrase!("In this model {failure}.", failure),
    };
    let mut names: Vec<_> = model.names().filter(|_| task.is_in_theory()).collect();
    names.sort();
    let values = names.iter().map(|&(name, object)| phrase!("{name} = {object}", name, object));
    let choice = (!names.is_empty()).then(|| phrase!("Take {values}.", values = list(values)));
    paragraph(choice.into_iter().chain([verdict]).chain(because(model, &task.goal.formula, 0)))
}

pub(super) fn because(model: &Model, formula: &Formula, world: usize) -> Option<Phrase> {
    let budget = Budget::of_steps(STEPS);
    // An object is spoken of by its number, which is no name of the task.
    let variables = (0..model.objects).map(|object| (Name::new(&object.to_string()), object)).collect();
    let mut reasons = Reasons { judge: Judge { model, budget: &budget, variables }, clauses: Vec::new() };
    let itself = claim(model, formula, reasons.holds(formula, world).ok()?, world);
    let is_explained = reasons.explain(formula, world, ROOM).is_ok() && reasons.clauses != [itself];
    is_explained.then(|| phrase!("That is because {reasons}.", reasons = list(reasons.clauses)))
}

/// In an intuitionistic model what does not hold is not thereby false: it may come to hold.
fn claim(model: &Model, formula: &Formula, holds: bool, world: usize) -> Phrase {
    let formula = quoted(formula);
    match (model.semantics, holds) {
        (Semantics::Classical, true) => phrase!("{formula} is true", formula),
        (Semantics::Classical, false) => phrase!("{formula} is false", formula),
        (Semantics::Intuitionistic, true) => phrase!("{formula} holds at world {world}", formula, world),
        (Semantics::Intuitionistic, false) => phrase!("{formula} does not hold at world {world}", formula, world),
        (_, true) => phrase!("{formula} is true at world {world}", formula, world),
        (_, false) => phrase!("{formula} is false at world {world}", formula, world),
    }
}

struct Reasons<'a> {
    judge: Judge<'a>,
    clauses: Vec<Phrase>,
}

type Explained = Result<(), Undefined>;

fn quoted(formula: &Formula) -> Phrase {
    if formula.size() <= LONGEST_QUOTE { formula.into_phrase() } else { phrase!("the formula") }
}

fn names(name: &Name, world: usize) -> Phrase {
    phrase!("{name} names world {world}", name, world)
}

/// `0`, or `(0,1)`.
fn shown(objects: &[usize]) -> String {
    if let [object] = objects { object.to_string() } else { applied("", objects) }
}

impl Reasons<'_> {
    fn is_intuitionistic(&self) -> bool {
        self.judge.model.semantics == Semantics::Intuitionistic
    }

    fn holds(&mut self, formula: &Formula, world: usize) -> Result<bool, Undefined> {
        Ok(self.judge.extension(formula)? >> world & 1 == 1)
    }

    fn claim(&self, formula: &Formula, holds: bool, world: usize) -> Phrase {
        claim(self.judge.model, formula, holds, world)
    }

    fn note(&mut self, clause: Phrase) -> Explained {
        if !self.clauses.contains(&clause) {
            self.clauses.push(clause);
        }
        Ok(())
    }

    /// Notes what gives a formula its value at a world.
    fn explain(&mut self, formula: &Formula, world: usize, room: usize) -> Explained {
        let holds = self.holds(formula, world)?;
        let is_for_good = holds && self.is_intuitionistic();
        match formula.shape() {
            Shape::Equal(left, right) if !holds && self.judge.model.is_in_theory() => {
                let (one, other) = (self.judge.object(left)?, self.judge.object(right)?);
                self.note(phrase!("{left} is {one} and {right} is {other}", left, one, right, other))
            }
            Shape::Equal(left, right) if !holds => {
                self.note(phrase!("{left} and {right} are different objects", left, right))
            }
            Shape::Nominal(name) => self.note(names(name, self.judge.world(name)?)),
            _ if room == 0 || self.clauses.len() > ROOM => self.note(self.claim(formula, holds, world)),
            Shape::Not(inner) if is_for_good => {
                self.note(phrase!("{formula} holds neither at world {world} nor later", formula = quoted(inner), world))
            }
            Shape::Not(inner) => {
                let there = self.judge.extension(inner)?;
                let world = self.first_from(world, |at| there >> at & 1 == 1)?;
                self.explain(inner, world, room)
            }
            Shape::Binary(Connective::Implies | Connective::Iff, ..) if is_for_good => {
                self.note(self.claim(formula, holds, world))
            }
            Shape::Binary(connective, left, right) => self.binary(*connective, [left, right], world, room),
            Shape::Quantified(quantifier, body) if holds == (*quantifier == Quantifier::Some) => {
                self.witness(body, holds, world, room)
            }
            Shape::Quantified(_, body)
                if body.sort() == Sort::Object && self.domain(world).len() == 1 && !is_for_good =>
            {
                let object = self.domain(world)[0];
                self.note(match self.judge.model.semantics {
                    Semantics::Classical => phrase!("{object} is the only object", object),
                    _ => phrase!("{object} is the only object at world {world}", object, world),
                })?;
                self.explain(&body.open(&Name::new(&object.to_string())), world, room)
            }
            Shape::Quantified(_, body)
                if body.sort() == Sort::Object && !holds && !formula.mentions(body.variable()) =>
            {
                let claim = self.claim(&body.open(body.variable()), false, world);
                self.note(phrase!("{claim} whichever object {variable} is", claim, variable = body.variable()))
            }
            Shape::Modal(modality, relation, body) => self.modal(*modality, relation, body, world, room),
            Shape::At(name, body) => {
                let there = self.judge.world(name)?;
                self.note(names(name, there))?;
                self.explain(body, there, room)
            }
            Shape::Down(body) if self.judge.world(body.variable()).is_err() && !formula.mentions(body.variable()) => {
                self.note(names(body.variable(), world))?;
                self.judge.variables.push((body.variable().clone(), world));
                self.explain(&body.open(body.variable()), world, room)?;
                self.judge.variables.pop();
                Ok(())
            }
            _ => self.note(self.claim(formula, holds, world)),
        }
    }

    fn domain(&self, world: usize) -> &[usize] {
        &self.judge.model.worlds[world].domain
    }

    /// This world; but in an intuitionistic model, the first from this one on that passes the test.
    fn first_from(&mut self, world: usize, test: impl Fn(usize) -> bool) -> Result<usize, Undefined> {
        if !self.is_intuitionistic() || test(world) {
            return Ok(world);
        }
        let mut later = self.judge.model.worlds[world].sees.iter().map(|&(_, to)| to);
        let found = later.find(|&to| test(to)).ok_or(Undefined::Meaningless)?;
        self.note(phrase!("world {found} comes after world {world}", found, world))?;
        Ok(found)
    }

    fn binary(&mut self, connective: Connective, parts: [&Formula; 2], mut world: usize, room: usize) -> Explained {
        let (left, right) = (self.judge.extension(parts[0])?, self.judge.extension(parts[1])?);
        let values = |at: usize| (left >> at & 1 == 1, right >> at & 1 == 1);
        match connective {
            Connective::Implies => world = self.first_from(world, |at| values(at) == (true, false))?,
            Connective::Iff => world = self.first_from(world, |at| values(at).0 != values(at).1)?,
            Connective::And | Connective::Or => {}
        }
        match (connective, values(world)) {
            (Connective::And | Connective::Implies, (false, _)) | (Connective::Or, (true, _)) => {
                self.explain(parts[0], world, room)
            }
            (Connective::And, (_, false)) | (Connective::Or | Connective::Implies, (_, true)) => {
                self.explain(parts[1], world, room)
            }
            _ => parts.into_iter().try_for_each(|part| self.explain(part, world, room / 2)),
        }
    }

    /// The instance that makes an existential formula true, or a universal one false.
    fn witness(&mut self, body: &Abstraction, holds: bool, world: usize, room: usize) -> Explained {
        let (model, instances) = (self.judge.model, self.judge.instances(body)?);
        let exists = |value: &usize, at: usize| body.sort() != Sort::Object || model.worlds[at].domain.contains(value);
        let find = |at: usize| {
            (0..instances.len()).find(|value| exists(value, at) && (instances[*value] >> at & 1 == 1) == holds)
        };
        let world = self.first_from(world, |at| find(at).is_some())?;
        let (value, variable) = (find(world).ok_or(Undefined::Meaningless)?, body.variable());
        match body.sort() {
            Sort::Object => self.explain(&body.open(&Name::new(&value.to_string())), world, room),
            Sort::Predicate(places) if model.worlds.len() == 1 => {
                let rows = (0..model.objects.pow(places as u32)).filter(|row| value >> row & 1 == 1);
                let facts: Vec<Phrase> =
                    rows.map(|row| shown(&tuple(row, places, model.objects)).into_phrase()).collect();
                let claim = self.claim(&body.open(variable), holds, world);
                let is_circular =
                    matches!(body.open(variable).shape(), Shape::Atom(name, _) if name == variable && places == 0);
                self.note(match (places, facts.is_empty()) {
                    _ if is_circular && holds => phrase!("{variable} may be a true sentence", variable),
                    _ if is_circular => phrase!("{variable} may be a false sentence", variable),
                    (0, true) => phrase!("{claim} when {variable} is false", claim, variable),
                    (0, false) => phrase!("{claim} when {variable} is true", claim, variable),
                    (_, true) => phrase!("{claim} when {variable} is true of nothing", claim, variable),
                    _ => phrase!(
                        "{claim} when {variable} is true of just {objects}",
                        claim,
                        variable,
                        objects = list(facts)
                    ),
                })
            }
            _ => Err(Undefined::Meaningless),
        }
    }

    fn modal(
        &mut self,
        modality: Modality,
        relation: &Relation,
        body: &Formula,
        world: usize,
        room: usize,
    ) -> Explained {
        let (there, sought) = (self.judge.extension(body)?, modality == Modality::Possible);
        let sees = &self.judge.model.worlds[world].sees;
        let seen: Vec<usize> = sees.iter().filter(|(by, _)| by == relation).map(|&(_, to)| to).collect();
        let (found, by) =
            (seen.iter().copied().find(|&to| (there >> to & 1 == 1) == sought), relation.as_ref().map(Name::as_str));
        let it = quoted(body);
        self.note(match (found, by) {
            (Some(to), None) if to == world => phrase!("world {world} sees itself", world),
            (Some(to), Some(by)) if to == world => phrase!("world {world} sees itself by {by}", world, by),
            (Some(to), None) => phrase!("world {world} sees world {to}", world, to),
            (Some(to), Some(by)) => phrase!("world {world} sees world {to} by {by}", world, to, by),
            (_, None) if seen.is_empty() => phrase!("world {world} sees no world", world),
            (_, Some(by)) if seen.is_empty() => phrase!("world {world} sees no world by {by}", world, by),
            (_, None) if sought => phrase!("{it} is false at every world that world {world} sees", it, world),
            (_, None) => phrase!("{it} is true at every world that world {world} sees", it, world),
            (_, Some(by)) if sought => {
                phrase!("{it} is false at every world that world {world} sees by {by}", it, world, by)
            }
            (_, Some(by)) => phrase!("{it} is true at every world that world {world} sees by {by}", it, world, by),
        })?;
        found.map_or(Ok(()), |to| self.explain(body, to, room - 1))
    }
}
