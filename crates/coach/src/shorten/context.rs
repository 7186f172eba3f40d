//! What the search for a short proof has at hand at a goal, and what it can tell of a statement without searching.

use std::rc::Rc;

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::{Instance, Name, Role, Shape, Statement, Term};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::forest::{Form, Id, Table};
use crate::propositional::detachments;
use crate::stack::deeper;
use crate::{Budget, OutOfBudget, Task};

/// A term or a world, by its place in [`Contexts::things`].
pub(super) type Thing = usize;

/// Something that a context has.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(super) enum Item {
    Fact(Id),
    /// An ∃ or ◇ statement whose witness has a name already.
    Opened(Id),
    Thing(Thing),
}

/// One step down from a statement that eliminations can reach.
#[derive(Clone, Copy)]
pub(super) struct Elimination {
    pub rule: Rule,
    pub major: Id,
    pub minor: Option<Id>,
    pub gives: Id,
    pub thing: Option<Thing>,
}

/// All that eliminations can reach from the facts, if their minor premises can be proved.
pub(super) struct Reach {
    /// The facts, and then the others, nearest first.
    pub statements: Vec<Id>,
    /// Sorted by what they give.
    eliminations: Vec<Elimination>,
}

impl Reach {
    pub fn giving(&self, id: Id) -> &[Elimination] {
        let from = self.eliminations.partition_point(|way| way.gives < id);
        &self.eliminations[from..from + self.eliminations[from..].partition_point(|way| way.gives == id)]
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Context(u32);

struct Contents {
    /// Sorted.
    items: Rc<[Item]>,
    /// The sample models in which every fact is true.
    models: u128,
    reach: Option<Rc<Reach>>,
}

#[derive(Default)]
pub(super) struct Contexts {
    contents: Vec<Contents>,
    by_items: FxHashMap<Rc<[Item]>, Context>,
    things: Vec<Instance>,
    numbers: FxHashMap<(Term, bool), Thing>,
    things_in: FxHashMap<Id, Rc<[Item]>>,
    instances: FxHashMap<(Id, Thing), Option<[Id; 2]>>,
    truth: Vec<Option<u128>>,
    letters: FxHashMap<Name, usize>,
    /// Whether there are quantifiers or worlds, so that things matter.
    has_things: bool,
    /// Roughly the bytes that all this takes.
    pub weight: usize,
}

impl Contexts {
    /// With the context of the task's goal.
    pub fn new(table: &mut Table, task: &Task, has_things: bool) -> (Self, Context) {
        let mut all = Self { has_things, ..Self::default() };
        all.contents.push(Contents { items: Rc::default(), models: u128::MAX, reach: None });
        let axioms = task.axioms.iter().map(|axiom| task.goal.with(axiom));
        let facts: Vec<Item> =
            axioms.chain(task.given.iter().cloned()).map(|fact| Item::Fact(table.id(&fact))).collect();
        let context = all.with(table, Context(0), &facts);
        (all, context)
    }

    fn items(&self, context: Context) -> &[Item] {
        &self.contents[context.0 as usize].items
    }

    pub fn has(&self, context: Context, item: Item) -> bool {
        self.items(context).binary_search(&item).is_ok()
    }

    pub fn knows(&self, table: &Table, context: Context, id: Id) -> bool {
        table.is_axiom(id) || self.has(context, Item::Fact(id))
    }

    /// The context with more items, and with the things that new facts speak of.
    pub fn with(&mut self, table: &mut Table, context: Context, more: &[Item]) -> Context {
        if more.iter().all(|&item| self.has(context, item)) {
            return context;
        }
        let (mut items, mut models) = ([self.items(context), more].concat(), self.contents[context.0 as usize].models);
        for &item in more {
            if let Item::Fact(id) = item {
                models &= self.truth(table, id);
                if self.has_things {
                    items.extend_from_slice(&self.things_in(table, id));
                }
            }
        }
        items.sort();
        items.dedup();
        if let Some(&known) = self.by_items.get(&*items) {
            return known;
        }
        let (items, new) = (Rc::<[Item]>::from(items), Context(self.contents.len() as u32));
        self.weight += 100 + size_of_val(&*items);
        self.by_items.insert(items.clone(), new);
        self.contents.push(Contents { items, models, reach: None });
        new
    }

    /// The context with the things that a goal speaks of.
    pub fn for_goal(&mut self, table: &mut Table, context: Context, goal: Id) -> Context {
        if !self.has_things {
            return context;
        }
        let things = self.things_in(table, goal);
        self.with(table, context, &things)
    }

    pub fn thing(&self, thing: Thing) -> &Instance {
        &self.things[thing]
    }

    /// A world is given as the term with its name.
    fn number(&mut self, term: Term, is_world: bool) -> Thing {
        *self.numbers.entry((term, is_world)).or_insert_with_key(|key| {
            self.things.push(match key.clone() {
                (Term::Name(world), true) => Instance::World(world),
                (term, _) => Instance::Term(term),
            });
            self.things.len() - 1
        })
    }

    fn things_in(&mut self, table: &Table, id: Id) -> Rc<[Item]> {
        if let Some(known) = self.things_in.get(&id) {
            return known.clone();
        }
        let mut found: Vec<_> = table[id].formula.subterms().into_iter().map(|term| (term, false)).collect();
        table[id]
            .for_each_name(|name, role| found.extend((role == Role::World).then(|| (Term::Name(name.clone()), true))));
        let items: Rc<[Item]> = found.into_iter().map(|(term, world)| Item::Thing(self.number(term, world))).collect();
        self.things_in.insert(id, items.clone());
        items
    }

    /// The context's worlds, or its terms. Where it has no term, any name will do.
    pub fn things(&mut self, context: Context, worlds: bool) -> Vec<Thing> {
        let own = self.items(context).iter().filter_map(|item| match *item {
            Item::Thing(thing) if matches!(self.things[thing], Instance::World(_)) == worlds => Some(thing),
            _ => None,
        });
        let things: Vec<Thing> = own.collect();
        if things.is_empty() && !worlds { vec![self.new_thing(context, false)] } else { things }
    }

    /// The first made-up name that the context does not have. Taking the first lets equal situations meet.
    pub fn new_thing(&mut self, context: Context, world: bool) -> Thing {
        let mut index = 0;
        loop {
            let name = Name::new(&format!("#{}{index}", if world { 'w' } else { 'o' }));
            let thing = self.number(Term::Name(name), world);
            if !self.has(context, Item::Thing(thing)) {
                return thing;
            }
            index += 1;
        }
    }

    /// For □ and ◇, that the world is seen and what holds there. For ∀ and ∃, the instance, twice.
    pub fn instance(&mut self, table: &mut Table, id: Id, thing: Thing) -> Option<[Id; 2]> {
        *self.instances.entry((id, thing)).or_insert_with(|| match &self.things[thing] {
            Instance::World(world) => table.across(id, world),
            instance => table.instance(id, instance).map(|instance| [instance; 2]),
        })
    }

    pub fn may_be_absurd(&self, context: Context) -> bool {
        self.contents[context.0 as usize].models == 0
    }

    /// Whether one of the sample models shows that the goal does not follow.
    pub fn refutes(&mut self, table: &mut Table, context: Context, goal: Id) -> bool {
        self.contents[context.0 as usize].models & !self.truth(table, goal) != 0
    }

    /// The sample models in which a statement is true. Each has one object and one world, which sees itself; so every
    /// rule is sound in it. Up to seven letters they are the rows of the truth table.
    fn truth(&mut self, table: &mut Table, id: Id) -> u128 {
        if let Some(&Some(known)) = self.truth.get(id) {
            return known;
        }
        let form = table.form(id);
        let body = match table[id].formula.shape() {
            Shape::Quantified(_, body) => Some(body.open(&Name::new("#any"))),
            Shape::Modal(_, _, body) => Some(body.clone()),
            _ => None,
        };
        let body = body.map(|body| table.beside(id, &body));
        let mut of = |part| deeper(|| self.truth(table, part));
        let truth = match form {
            Form::Falsum => 0,
            Form::Not(a, _) => !of(a),
            Form::And(a, b) => of(a) & of(b),
            Form::Or(a, b) => of(a) | of(b),
            Form::Implies(a, b) => !of(a) | of(b),
            Form::Iff(a, b) => !(of(a) ^ of(b)),
            Form::At(inner) | Form::Down(inner) => of(inner),
            Form::Atom => self.letter(&table[id]),
            _ => body.map_or(u128::MAX, of),
        };
        self.truth.resize(self.truth.len().max(id + 1), None);
        self.truth[id] = Some(truth);
        truth
    }

    fn letter(&mut self, atom: &Statement) -> u128 {
        let Shape::Atom(name, _) = atom.formula.shape() else { return u128::MAX };
        let count = self.letters.len();
        let index = *self.letters.entry(name.clone()).or_insert(count);
        // An odd multiplier with no pattern in its bits scatters the later letters over the rows.
        let scatter = |bits: u128| (bits ^ bits >> 61).wrapping_mul(0x2360_ed05_1fc6_5da4_4385_df64_9fcc_f645);
        if index < 7 { u128::MAX / ((1 << (1 << index)) + 1) } else { scatter(scatter(index as u128)) }
    }

    pub fn reach(
        &mut self,
        table: &mut Table,
        context: Context,
        (task, rules): (&Task, RuleSet),
        budget: &Budget<'_>,
    ) -> Result<Rc<Reach>, OutOfBudget> {
        if let Some(known) = &self.contents[context.0 as usize].reach {
            return Ok(known.clone());
        }
        let facts =
            self.items(context).iter().filter_map(|item| if let Item::Fact(id) = item { Some(*id) } else { None });
        let mut statements: Vec<Id> = facts.collect();
        let worlds = self.things(context, true);
        let terms = if self.has_things { self.things(context, false) } else { Vec::new() };
        for (axiom, &world) in task.axioms.iter().flat_map(|axiom| worlds.iter().map(move |world| (axiom, world))) {
            let id = table.id(&Statement { label: self.things[world].as_parameter().cloned(), formula: axiom.clone() });
            statements.extend(Some(id).filter(|id| !statements.contains(id)));
        }
        let mut seen: FxHashSet<Id> = statements.iter().copied().collect();
        let (mut eliminations, mut next, mut ways) = (Vec::new(), 0, Vec::new());
        while let Some(&major) = statements.get(next) {
            next += 1;
            let size = table.weight();
            let mut add = |rule, minor, gives, thing| ways.push(Elimination { rule, major, minor, gives, thing });
            match table.form(major) {
                Form::And(a, b) => [a, b].into_iter().for_each(|side| add(Rule::AndElim, None, side, None)),
                Form::At(inner) => add(Rule::AtElim, None, inner, None),
                Form::Down(inner) => add(Rule::DownElim, None, inner, None),
                Form::All => terms.iter().for_each(|&term| {
                    if let Some([instance, _]) = self.instance(table, major, term) {
                        add(Rule::AllElim, None, instance, Some(term));
                    }
                }),
                Form::Necessary => worlds.iter().for_each(|&world| {
                    if let Some([access, there]) = self.instance(table, major, world) {
                        add(Rule::NecessaryElim, Some(access), there, None);
                    }
                }),
                form => detachments(form).for_each(|(rule, minor, gives)| add(rule, Some(minor), gives, None)),
            }
            budget.spend((1 + ways.len() / 2 + table.weight() - size) as u64)?;
            for way in ways.drain(..).filter(|way| rules.contains(way.rule)) {
                let is_hopeless = way.minor.is_some_and(|minor| match table.form(minor) {
                    Form::Sees if way.rule == Rule::NecessaryElim => !may_be_seen(rules) && !seen.contains(&minor),
                    _ => self.refutes(table, context, minor),
                });
                if !is_hopeless && !self.knows(table, context, way.gives) {
                    statements.extend(Some(way.gives).filter(|&id| seen.insert(id)));
                    eliminations.push(way);
                }
            }
        }
        eliminations.sort_by_key(|way| way.gives);
        self.weight += size_of_val(&*eliminations) + size_of_val(&*statements);
        let reach = Rc::new(Reach { statements, eliminations });
        self.contents[context.0 as usize].reach = Some(reach.clone());
        Ok(reach)
    }
}

/// Whether a world can be shown to be seen other than by a line that says so.
pub(super) fn may_be_seen(rules: RuleSet) -> bool {
    [Rule::Reflexive, Rule::Symmetric, Rule::Transitive, Rule::NominalElim].iter().any(|&rule| rules.contains(rule))
}
