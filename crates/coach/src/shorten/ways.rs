//! The inferences that could give a goal in a normal proof. Of two that cost the same the earlier is taken, so they are
//! listed in the order that is taught: automatic moves first, choices late, ¬¬E last.

use ndp_kernel::Rule;
use ndp_logic::{Instance, Statement, at, sees};

use super::context::{Context, Item, Reach, Thing, may_be_seen};
use super::search::{Aim, Search};
use crate::OutOfBudget;
use crate::forest::{Form, Id};
use crate::propositional::conditional;

/// One inference, with what each of its parts has to achieve.
pub(super) struct Way {
    pub rule: Rule,
    pub thing: Option<Thing>,
    pub parts: [Option<Want>; 3],
}

#[derive(Clone, Copy)]
pub(super) struct Want {
    pub says: Id,
    /// A major premise comes from the facts by eliminations alone.
    pub is_major: bool,
    pub assumed: Option<[Id; 2]>,
    /// What the assumptions are a witness of.
    pub opens: Option<Id>,
}

fn goal(says: Id) -> Want {
    Want { says, is_major: false, assumed: None, opens: None }
}

fn major(says: Id) -> Want {
    Want { is_major: true, ..goal(says) }
}

fn subproof(assumption: Id, says: Id) -> Want {
    Want { assumed: Some([assumption; 2]), ..goal(says) }
}

fn way<const N: usize>(rule: Rule, parts: [Want; N]) -> Way {
    Way { rule, thing: None, parts: std::array::from_fn(|index| parts.get(index).copied()) }
}

impl Way {
    fn with(self, thing: Thing) -> Self {
        Self { thing: Some(thing), ..self }
    }
}

impl Search<'_> {
    pub(super) fn ways(&mut self, aim: Aim) -> Result<Vec<Way>, OutOfBudget> {
        let Aim { context, says, is_major } = aim;
        let reach = self.contexts.reach(&mut self.forest.table, context, (self.task, self.rules), self.budget)?;
        let eliminations = reach.giving(says).iter().map(|step| Way {
            rule: step.rule,
            thing: step.thing,
            parts: [Some(major(step.major)), step.minor.map(goal), None],
        });
        if is_major {
            return Ok(eliminations.collect());
        }
        let (mut ways, form) = (Vec::new(), self.forest.table.form(says));
        ways.extend(self.automatic_introduction(context, says).filter(|way| self.rules.contains(way.rule)));
        let is_settled = !ways.is_empty();
        // Cases are better taken inside a single subproof. But they may serve both halves of a goal that splits, or end
        // in a contradiction, which spares the subproof.
        let splits = matches!(form, Form::And(..) | Form::Iff(..));
        if (!is_settled || splits || self.contexts.may_be_absurd(context)) && form != Form::Sees {
            self.cases(context, says, &reach, &mut ways);
        }
        ways.extend(eliminations);
        self.choices(context, says, &mut ways);
        self.rewritings(says, &reach, &mut ways);
        let absurdities =
            reach.statements.iter().filter(|&&id| id != says && self.forest.table.form(id) == Form::Falsum);
        ways.extend(absurdities.map(|&absurdity| way(Rule::FalsumElim, [major(absurdity)])));
        if self.rules.contains(Rule::DoubleNotElim) && !matches!(form, Form::Falsum | Form::Not(..) | Form::Sees) {
            let denial = self.forest.table.negation(says);
            let double = self.forest.table.negation(denial);
            let is_futile = is_settled || self.knows(context, denial);
            ways.push(way(Rule::DoubleNotElim, [if is_futile { major(double) } else { goal(double) }]));
        }
        ways.retain(|way| self.rules.contains(way.rule));
        Ok(ways)
    }

    pub(super) fn knows(&self, context: Context, id: Id) -> bool {
        self.contexts.knows(&self.forest.table, context, id)
    }

    fn automatic_introduction(&mut self, context: Context, says: Id) -> Option<Way> {
        let table = &mut self.forest.table;
        let (form, Statement { label, formula }) = (table.form(says), &table[says]);
        Some(match form {
            Form::And(a, b) => way(Rule::AndIntro, [goal(a), goal(b)]),
            Form::Iff(a, b) => way(Rule::IffIntro, [subproof(a, b), subproof(b, a)]),
            Form::At(inner) => way(Rule::AtIntro, [goal(inner)]),
            Form::Down(inner) => way(Rule::DownIntro, [goal(inner)]),
            Form::Equal if formula.as_identity().is_some_and(|(left, right)| left == right) => {
                way(Rule::EqualIntro, [])
            }
            Form::Nominal if formula.as_nominal() == label.as_ref() => way(Rule::NominalIntro, []),
            Form::Sees if formula.as_sees().map(|(_, world)| world) == label.as_ref() => way(Rule::Reflexive, []),
            Form::All => {
                let parameter = self.contexts.new_thing(context, false);
                way(Rule::AllIntro, [goal(self.contexts.instance(table, says, parameter)?[0])]).with(parameter)
            }
            Form::Necessary => {
                let world = self.contexts.new_thing(context, true);
                let [access, there] = self.contexts.instance(table, says, world)?;
                way(Rule::NecessaryIntro, [subproof(access, there)]).with(world)
            }
            _ => conditional(form).map(|(rule, a, b)| way(rule, [subproof(a, b)]))?,
        })
    }

    fn cases(&mut self, context: Context, says: Id, reach: &Reach, ways: &mut Vec<Way>) {
        for &id in &reach.statements {
            let (rule, is_world) = match self.forest.table.form(id) {
                Form::Or(a, b) if !self.knows(context, a) && !self.knows(context, b) => {
                    ways.push(way(Rule::OrElim, [major(id), subproof(a, says), subproof(b, says)]));
                    continue;
                }
                _ if self.contexts.has(context, Item::Opened(id)) => continue,
                Form::Exists => (Rule::SomeElim, false),
                Form::Possible => (Rule::PossibleElim, true),
                _ => continue,
            };
            // Where the context has no term, the major premise may hold the name that stood in for one.
            let with_major = self.contexts.for_goal(&mut self.forest.table, context, id);
            let witness = self.contexts.new_thing(with_major, is_world);
            if let assumed @ Some(_) = self.contexts.instance(&mut self.forest.table, id, witness) {
                ways.push(way(rule, [major(id), Want { assumed, opens: Some(id), ..goal(says) }]).with(witness));
            }
        }
    }

    fn choices(&mut self, context: Context, says: Id, ways: &mut Vec<Way>) {
        let table = &mut self.forest.table;
        match table.form(says) {
            Form::Or(a, b) => ways.extend([a, b].map(|side| way(Rule::OrIntro, [goal(side)]))),
            Form::Exists => {
                for term in self.contexts.things(context, false) {
                    let instance = self.contexts.instance(table, says, term);
                    ways.extend(instance.map(|[instance, _]| way(Rule::SomeIntro, [goal(instance)]).with(term)));
                }
            }
            Form::Possible => {
                let access = if may_be_seen(self.rules) { goal } else { major };
                for world in self.contexts.things(context, true) {
                    let halves = self.contexts.instance(table, says, world);
                    ways.extend(halves.map(|[seen, there]| way(Rule::PossibleIntro, [access(seen), goal(there)])));
                }
            }
            Form::Sees => {
                let whole = table[says].clone();
                let (Some(from), Some((relation, to))) = (&whole.label, whole.formula.as_sees()) else { return };
                ways.push(way(Rule::Symmetric, [goal(table.id(&sees(&Some(to.clone()), relation, from)))]));
                for world in self.contexts.things(context, true) {
                    if let Instance::World(middle) = self.contexts.thing(world)
                        && ![from, to].contains(&middle)
                    {
                        let halves = [sees(&whole.label, relation, middle), at(middle, &whole.formula)];
                        ways.push(way(Rule::Transitive, halves.map(|half| goal(table.id(&half)))));
                    }
                }
            }
            _ => {}
        }
    }

    fn rewritings(&mut self, says: Id, reach: &Reach, ways: &mut Vec<Way>) {
        for &identity in &reach.statements {
            let rule = match self.forest.table.form(identity) {
                Form::Equal => Rule::EqualElim,
                Form::Nominal => Rule::NominalElim,
                _ => continue,
            };
            let table = &mut self.forest.table;
            let sources = self.rewritten.entry((says, identity)).or_insert_with(|| {
                rewritten(&table[says], &table[identity]).iter().map(|source| table.id(source)).collect()
            });
            ways.extend(sources.iter().map(|&source| way(rule, [major(identity), goal(source)])));
        }
    }
}

/// What an identity or a nominal turns a statement into, in either direction: at each place, or at all of them.
pub(crate) fn rewritten(statement: &Statement, identity: &Statement) -> Vec<Statement> {
    let replace = |forwards: bool, choose: &mut dyn FnMut() -> bool| {
        if let Some((left, right)) = identity.formula.as_identity() {
            let (from, to) = if forwards { (left, right) } else { (right, left) };
            return Some(statement.with(&statement.formula.replace(from, || choose().then(|| to.clone()))));
        }
        let (left, right) = identity.label.as_ref().zip(identity.formula.as_nominal())?;
        let (from, to) = if forwards { (left, right) } else { (right, left) };
        Some(statement.replace_world(from, || choose().then(|| to.clone())))
    };
    let mut results = Vec::new();
    for forwards in [true, false] {
        let mut places = 0;
        results.extend(replace(forwards, &mut || {
            places += 1;
            true
        }));
        for place in (0..places).filter(|_| places > 1) {
            let mut indices = 0..;
            results.extend(replace(forwards, &mut || indices.next() == Some(place)));
        }
    }
    results.retain(|result| result != statement && result.formula.is_within_limits());
    results
}
