//! Truth in small models, 64 at a time: they share their objects and what names denote, and each bit of a word says
//! what predicates and relations do in one of them.

use ndp_kernel::{Rule, RuleSet};
use ndp_logic::Role;

use super::syntax::{Expr, Key, Term};

/// The models in which something is true.
pub type Truth = u64;
pub const ALWAYS: Truth = Truth::MAX;

/// What 0, S, + and · mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Any object and functions at all.
    Arbitrary,
    /// Arithmetic round a clock, where induction and all of Q but Q1 hold.
    Cyclic,
    /// The real thing. Quantifiers try only the first few, so some formulas are left undecided.
    Natural,
}

/// Kripke models. Their points are the worlds of modal logic, or else the stages of intuitionistic logic.
#[derive(Debug)]
pub struct Models {
    seed: u64,
    /// For each point: itself and the later stages. Stage 0 is the first, and every name denotes something there.
    later: &'static [&'static [usize]],
    /// For each point, how many objects there are.
    objects: Vec<u64>,
    numbers: Numbers,
    frame_rules: RuleSet,
    /// The sentence letters of a truth table, whose rows are the 64 models.
    letters: Vec<Key>,
    relations: Vec<(Key, [[Truth; 3]; 3])>,
    variables: Vec<(Key, Value)>,
    work_left: u32,
}

#[derive(Clone, Copy, Debug)]
enum Value {
    Object(u64),
    World(usize),
    /// A bit for each world and list of arguments.
    Predicate {
        table: u64,
        cells: u64,
    },
}

fn mix(a: u64, b: u64) -> u64 {
    let mixed = (a ^ b.wrapping_mul(0x9E37_79B9_7F4A_7C15)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let mixed = (mixed ^ mixed >> 31).wrapping_mul(0x94D0_49BB_1331_11EB);
    mixed ^ mixed >> 29
}

fn truth(holds: bool) -> Truth {
    if holds { ALWAYS } else { 0 }
}

impl Models {
    /// Classical models, in which all worlds have the same objects.
    pub fn classical(seed: u64, worlds: usize, objects: u64, numbers: Numbers, frame_rules: RuleSet) -> Self {
        const APART: &[&[usize]] = &[&[0], &[1], &[2]];
        let (later, objects) = (&APART[..worlds], vec![objects; worlds]);
        let (letters, relations, variables) = (Vec::new(), Vec::new(), Vec::new());
        Self { seed, later, objects, numbers, frame_rules, letters, relations, variables, work_left: 20_000 }
    }

    /// A chain or a fork of stages, at which objects may be added.
    pub fn intuitionistic(seed: u64) -> Self {
        const ORDERS: [&[&[usize]]; 3] = [&[&[0, 1], &[1]], &[&[0, 1, 2], &[1], &[2]], &[&[0, 1, 2], &[1, 2], &[2]]];
        let later = ORDERS[(mix(seed, 1) % 3) as usize];
        let objects = (0..later.len() as u64).scan(1, |count, stage| {
            *count += mix(seed, 2 + stage) % 2;
            Some(3.min(*count))
        });
        Self { later, objects: objects.collect(), ..Self::classical(seed, 1, 1, Numbers::Arbitrary, RuleSet::NONE) }
    }

    pub fn truth_table(letters: Vec<Key>) -> Self {
        assert!(letters.len() <= 6, "a word holds the rows for six letters");
        Self { letters, work_left: u32::MAX, ..Self::classical(0, 1, 1, Numbers::Arbitrary, RuleSet::NONE) }
    }

    /// Whether the work or the numbers grew too large, so that answers mean nothing.
    pub fn gave_up(&self) -> bool {
        self.work_left == 0
    }

    /// Where a formula is true at the world with this name, or with `None` at every world. What cannot be decided
    /// counts as `undecided`.
    pub fn truth_at(&mut self, expr: &Expr, world: Option<Key>, undecided: bool) -> Truth {
        match world {
            Some(name) => self.truth(expr, self.world(name), undecided),
            None => (0..self.later.len()).fold(ALWAYS, |all, point| all & self.truth(expr, point, undecided)),
        }
    }

    /// Where something holds whatever these names stand for.
    pub fn whatever(&mut self, names: &[(Key, Role)], holds: &impl Fn(&mut Self) -> Truth) -> Truth {
        let [(name, role), rest @ ..] = names else { return holds(self) };
        let values = match role {
            Role::World => (0..self.later.len()).map(Value::World).collect(),
            Role::Predicate(places) => self.range(Some(*places as u32), 0),
            _ => self.range(None, 0),
        };
        values.into_iter().fold(ALWAYS, |all, value| {
            self.variables.push((*name, value));
            let one = self.whatever(rest, holds);
            self.variables.pop();
            all & one
        })
    }

    fn truth(&mut self, expr: &Expr, at: usize, undecided: bool) -> Truth {
        if self.gave_up() {
            return 0;
        }
        self.work_left -= 1;
        match expr {
            Expr::Falsum => 0,
            Expr::Atom(predicate, arguments) => self.atom(*predicate, arguments, at),
            Expr::Equal(left, right) => truth(self.object(left) == self.object(right)),
            Expr::And(sides) => self.truth(&sides[0], at, undecided) & self.truth(&sides[1], at, undecided),
            Expr::Or(sides) => self.truth(&sides[0], at, undecided) | self.truth(&sides[1], at, undecided),
            Expr::Implies(sides) => self.implies(&sides[0], &sides[1], at, undecided),
            Expr::Iff(sides) => {
                self.implies(&sides[0], &sides[1], at, undecided) & self.implies(&sides[1], &sides[0], at, undecided)
            }
            Expr::Quantified { all, .. } if self.numbers == Numbers::Natural && *all != undecided => truth(undecided),
            Expr::Quantified { all, variable, places, body } => {
                let mut result = truth(*all);
                for &stage in if *all { self.later[at] } else { &self.later[at][..1] } {
                    for value in self.range(*places, stage) {
                        let one = self.truth_with(*variable, value, body, stage, undecided);
                        result = if *all { result & one } else { result | one };
                    }
                }
                result
            }
            Expr::Modal { all, relation, body } => (0..self.later.len()).fold(truth(*all), |result, there| {
                let (seen, holds) = (self.sees(*relation, at, there), self.truth(body, there, undecided));
                if *all { result & (!seen | holds) } else { result | seen & holds }
            }),
            Expr::Sees { relation, world } => self.sees(*relation, at, self.world(*world)),
            Expr::Nominal(world) => truth(self.world(*world) == at),
            Expr::At(world, body) => self.truth(body, self.world(*world), undecided),
            Expr::Down(variable, body) => self.truth_with(*variable, Value::World(at), body, at, undecided),
        }
    }

    fn implies(&mut self, given: &Expr, result: &Expr, at: usize, undecided: bool) -> Truth {
        let mut all = ALWAYS;
        for &stage in self.later[at] {
            all &= !self.truth(given, stage, !undecided) | self.truth(result, stage, undecided);
        }
        all
    }

    fn truth_with(&mut self, variable: Key, value: Value, body: &Expr, at: usize, undecided: bool) -> Truth {
        self.variables.push((variable, value));
        let result = self.truth(body, at, undecided);
        self.variables.pop();
        result
    }

    /// Every object, or every predicate: any set of arguments at each world. Of numbers, only a few sets.
    fn range(&mut self, places: Option<u32>, at: usize) -> Vec<Value> {
        let Some(places) = places else { return (0..self.objects[at]).map(Value::Object).collect() };
        let cells = self.objects[at].saturating_pow(places).saturating_mul(self.later.len() as u64);
        if cells > 6 {
            self.work_left = 0;
            return Vec::new();
        }
        (0..1 << cells).map(|table| Value::Predicate { table, cells }).collect()
    }

    fn variable(&self, name: Key) -> Option<Value> {
        self.variables.iter().rfind(|(variable, _)| *variable == name).map(|(_, value)| *value)
    }

    fn atom(&mut self, predicate: Key, arguments: &[Term], at: usize) -> Truth {
        if let Some(column) = self.letters.iter().position(|letter| *letter == predicate) {
            return (0..64).filter(|row| row >> column & 1 == 1).fold(0, |truth, row| truth | 1 << row);
        }
        let objects: Vec<u64> = arguments.iter().map(|term| self.object(term)).collect();
        if let Some(Value::Predicate { table, cells }) = self.variable(predicate) {
            let cell = objects.iter().fold(at as u64, |cell, object| cell * self.objects[at] + object % cells);
            return truth(table >> (cell % cells) & 1 == 1);
        }
        // What is true at a stage stays true at later ones.
        let fact = objects.iter().fold(1, |fact, object| mix(fact, *object));
        let earlier = (0..self.later.len()).filter(|&stage| self.later[stage].contains(&at));
        earlier.fold(0, |truth, stage| truth | self.chance(predicate, mix(fact, stage as u64)))
    }

    /// In some of the models a predicate is mostly true and in some mostly false, so that ∀ and ¬∃ have their share.
    fn chance(&self, predicate: Key, fact: u64) -> Truth {
        let own = mix(self.seed, predicate);
        let (leans, upwards, toss) = (mix(own, 1), mix(own, 2), mix(own, fact));
        let overruled = leans & (mix(toss, 1) | mix(toss, 2));
        toss & !overruled | upwards & overruled
    }

    fn world(&self, name: Key) -> usize {
        match self.variable(name) {
            Some(Value::World(world)) => world,
            _ if self.later[0].len() > 1 => 0,
            _ => (mix(self.seed, !name) % self.later.len() as u64) as usize,
        }
    }

    fn sees(&mut self, relation: Key, from: usize, to: usize) -> Truth {
        if let Some((_, pairs)) = self.relations.iter().find(|(known, _)| *known == relation) {
            return pairs[from][to];
        }
        let mut pairs = [0, 1, 2].map(|from| [0, 1, 2].map(|to| self.chance(!relation, 3 * from + to)));
        let (worlds, has) = (self.later.len(), |rule| truth(self.frame_rules.contains(rule)));
        let each_pair = (0..worlds).flat_map(|a| (0..worlds).map(move |b| (a, b)));
        for (a, b) in each_pair.clone() {
            pairs[a][b] |= has(Rule::Reflexive) & truth(a == b) | has(Rule::Symmetric) & pairs[b][a];
        }
        for middle in 0..worlds {
            for (a, b) in each_pair.clone() {
                pairs[a][b] |= has(Rule::Transitive) & pairs[a][middle] & pairs[middle][b];
            }
        }
        self.relations.push((relation, pairs));
        pairs[from][to]
    }

    fn object(&mut self, term: &Term) -> u64 {
        const ZERO: Key = 1;
        const SUCCESSOR: Key = 2;
        const PLUS: Key = 3;
        const TIMES: Key = 4;
        let successor = |models: &mut Self, of: u64| models.operation(SUCCESSOR, &[of], of.checked_add(1));
        match term {
            Term::Name(name) => match self.variable(*name) {
                Some(Value::Object(object)) => object,
                _ => self.apply(*name, &[]),
            },
            Term::Apply(function, arguments) => {
                let arguments: Vec<u64> = arguments.iter().map(|term| self.object(term)).collect();
                self.apply(*function, &arguments)
            }
            Term::Number(value) => (0..*value).fold(self.operation(ZERO, &[], Some(0)), |of, _| successor(self, of)),
            Term::Successor(of) => {
                let of = self.object(of);
                successor(self, of)
            }
            Term::Plus(sides) | Term::Times(sides) => {
                let [a, b] = sides.each_ref().map(|side| self.object(side));
                match term {
                    Term::Plus(_) => self.operation(PLUS, &[a, b], a.checked_add(b)),
                    _ => self.operation(TIMES, &[a, b], a.checked_mul(b)),
                }
            }
        }
    }

    fn operation(&mut self, function: Key, arguments: &[u64], usual: Option<u64>) -> u64 {
        match (self.numbers, usual) {
            (Numbers::Arbitrary, _) => self.apply(function, arguments),
            (Numbers::Cyclic, Some(value)) => value % self.objects[0],
            (Numbers::Natural, Some(value)) => value,
            (_, None) => {
                self.work_left = 0;
                0
            }
        }
    }

    /// The value exists at every stage at which the arguments do.
    fn apply(&self, function: Key, arguments: &[u64]) -> u64 {
        let has_arguments = |count: &&u64| arguments.iter().all(|argument| argument < count);
        let count = self.objects.iter().find(has_arguments).unwrap_or(&self.objects[0]);
        arguments.iter().fold(mix(self.seed, function), |value, argument| mix(value, *argument)) % count
    }
}
