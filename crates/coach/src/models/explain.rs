//! Why the goal fails in a model: its truth conditions, followed down to a few plain facts.

use ndp_kernel::{Phrase, say};
use ndp_logic::{Abstraction, Connective, Formula, Modality, Name, Quantifier, Relation, Shape, Sort};

use super::evaluate::{Judge, Undefined};
use super::model::{applied, tuple};
use super::{Model, Semantics};
use crate::wording::{LONGEST_QUOTE, list};
use crate::{Budget, Task};

const STEPS: u64 = 100_000;
/// How many facts the reason may branch into, and how many other worlds it may lead to.
const ROOM: usize = 4;

pub(super) fn why(model: &Model, task: &Task) -> Phrase {
    let has_given = !task.given.is_empty() || !task.axioms.is_empty();
    if task.goal.formula.is_falsum() {
        return if has_given {
            say!["All that is given holds together in this model, so no contradiction follows from it."]
        } else {
            say![&task.goal.formula, " is true in no model, and nothing is given."]
        };
    }
    let budget = Budget::of_steps(STEPS);
    // An object is spoken of by its number, which is no name of the task.
    let variables = (0..model.objects).map(|object| (Name::new(&object.to_string()), object)).collect();
    let mut reasons = Reasons { judge: Judge { model, budget: &budget, variables }, clauses: Vec::new() };
    let opening = if has_given { "In this model all that is given holds, but " } else { "In this model " };
    let failure = reasons.claim(&task.goal.formula, false, 0);
    let is_explained = reasons.explain(&task.goal.formula, 0, ROOM).is_ok() && reasons.clauses != [failure.clone()];
    let verdict = say![opening].then(failure).then(say!["."]);
    if is_explained {
        verdict.then(say![" That is because "]).then(list(reasons.clauses)).then(say!["."])
    } else {
        verdict
    }
}

struct Reasons<'a> {
    judge: Judge<'a>,
    clauses: Vec<Phrase>,
}

type Explained = Result<(), Undefined>;

fn quoted(formula: &Formula) -> Phrase {
    if formula.size() <= LONGEST_QUOTE { say![formula] } else { say!["the formula"] }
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

    fn place(&self, world: usize) -> String {
        if self.judge.model.semantics == Semantics::Classical { String::new() } else { format!(" at world {world}") }
    }

    /// In an intuitionistic model what does not hold is not thereby false: it may come to hold.
    fn claim(&self, formula: &Formula, holds: bool, world: usize) -> Phrase {
        let verbs = if self.is_intuitionistic() { [" does not hold", " holds"] } else { [" is false", " is true"] };
        quoted(formula).then(say![verbs[usize::from(holds)], self.place(world)])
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
            Shape::Equal(left, right) if !holds => self.note(say![left, " and ", right, " are different objects"]),
            Shape::Nominal(name) => self.note(say![name, format!(" names world {}", self.judge.world(name)?)]),
            _ if room == 0 || self.clauses.len() > ROOM => self.note(self.claim(formula, holds, world)),
            Shape::Not(inner) if is_for_good => {
                self.note(quoted(inner).then(say![format!(" holds neither at world {world} nor later")]))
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
                self.note(say![format!("{object} is the only object{}", self.place(world))])?;
                self.explain(&body.open(&Name::new(&object.to_string())), world, room)
            }
            Shape::Quantified(_, body)
                if body.sort() == Sort::Object && !holds && !formula.mentions(body.variable()) =>
            {
                let claim = self.claim(&body.open(body.variable()), false, world);
                self.note(claim.then(say![" whichever object ", body.variable(), " is"]))
            }
            Shape::Modal(modality, relation, body) => self.modal(*modality, relation, body, world, room),
            Shape::At(name, body) => {
                let there = self.judge.world(name)?;
                self.note(say![name, format!(" names world {there}")])?;
                self.explain(body, there, room)
            }
            Shape::Down(body) if self.judge.world(body.variable()).is_err() && !formula.mentions(body.variable()) => {
                self.note(say![body.variable(), format!(" names world {world}")])?;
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
        self.note(say![format!("world {found} comes after world {world}")])?;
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
                let facts: Vec<Phrase> = rows.map(|row| say![shown(&tuple(row, places, model.objects))]).collect();
                let choice = match (places, facts.is_empty()) {
                    (0, is_false) => say![variable, if is_false { " is false" } else { " is true" }],
                    (_, true) => say![variable, " is true of nothing"],
                    (_, false) => say![variable, " is true of just "].then(list(facts)),
                };
                let claim = self.claim(&body.open(variable), holds, world);
                let is_circular =
                    matches!(body.open(variable).shape(), Shape::Atom(name, _) if name == variable && places == 0);
                self.note(if is_circular {
                    say![variable, format!(" may be a {holds} sentence")]
                } else {
                    claim.then(say![" when "]).then(choice)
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
        let by = relation.as_ref().map(|name| format!(" by {name}")).unwrap_or_default();
        match seen.iter().find(|&&to| (there >> to & 1 == 1) == sought) {
            Some(&to) => {
                let other = if to == world { "itself".to_owned() } else { format!("world {to}") };
                self.note(say![format!("world {world} sees {other}{by}")])?;
                self.explain(body, to, room - 1)
            }
            None if seen.is_empty() => self.note(say![format!("world {world} sees no world{by}")]),
            None => self
                .note(quoted(body).then(say![format!(" is {} at every world that world {world} sees{by}", !sought)])),
        }
    }
}
