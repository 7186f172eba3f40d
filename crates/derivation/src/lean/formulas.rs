//! Terms and formulas in Lean's notation. A modal formula goes by its standard translation, at a world.

use ndp_logic::{
    Connective, Formula, Function, Instance, Modality, Name, Quantifier, Relation, Role, Shape, Sort, Statement, Term,
};
use rustc_hash::FxHashSet;

use super::names::{Key, Names};
use super::setting::{Setting, applied, is_placeholder, placeholder};

/// How well an expression holds together, the tightest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    Word,
    Applied,
    Identity,
    Loose,
}

pub struct Text(pub String, pub Level);

impl Text {
    /// In brackets, if it is looser than that.
    pub fn within(self, level: Level) -> String {
        if self.1 > level { format!("({})", self.0) } else { self.0 }
    }

    pub fn applied(head: String, arguments: impl IntoIterator<Item = String>) -> Self {
        let add = |Self(text, _), argument: String| Self(text + " " + &argument, Level::Applied);
        arguments.into_iter().fold(Self(head, Level::Word), add)
    }
}

pub struct Printer {
    pub names: Names,
    /// The type of objects.
    pub domain: String,
    /// The type of worlds, if there are any.
    pub worlds: Option<String>,
    has_numbers: bool,
    /// The variables round what is being printed, each with its identifier.
    bound: Vec<(Name, String)>,
}

/// The world or the relation that has no name goes by the empty one.
pub fn key(name: &Option<Name>, role: Role) -> Key {
    (name.clone().unwrap_or_else(|| Name::new("")), role)
}

pub fn role_of(sort: Sort) -> Role {
    match sort {
        Sort::Object => Role::Object,
        Sort::World => Role::World,
        Sort::Predicate(places) => Role::Predicate(places),
    }
}

impl Printer {
    /// The user's own letters are given out first, so that they stay as they are.
    pub fn new(setting: &Setting) -> Self {
        let mut names = Names::new();
        for formula in &setting.formulas {
            formula.for_each_name(|name, role| {
                if !is_placeholder(name) {
                    names.spelling(&(name.clone(), role));
                }
            });
        }
        let domain = if setting.has_numbers { "Nat".to_owned() } else { names.reserve("D", "Domain") };
        let worlds = setting.has_worlds.then(|| {
            names.give(key(&None, Role::World), "here");
            names.give(key(&None, Role::Relation), "sees");
            names.reserve("W", "World")
        });
        Self { names, domain, worlds, has_numbers: setting.has_numbers, bound: Vec::new() }
    }

    pub fn type_of(&self, role: Role) -> String {
        let (domain, world) = (&self.domain, self.worlds.as_deref().unwrap_or_default());
        let from_objects = |places| format!("{domain} → ").repeat(places);
        match role {
            Role::Object => domain.clone(),
            Role::Function(places) => from_objects(places) + domain,
            Role::Predicate(places) if self.worlds.is_some() => format!("{}{world} → Prop", from_objects(places)),
            Role::Predicate(places) => from_objects(places) + "Prop",
            Role::World => world.to_owned(),
            Role::Relation => format!("{world} → {world} → Prop"),
        }
    }

    fn name(&mut self, name: &Name, role: Role) -> String {
        match is_placeholder(name).then(|| self.bound.iter().rfind(|(own, _)| own == name)).flatten() {
            Some((_, variable)) => variable.clone(),
            None => self.names.used((name.clone(), role)),
        }
    }

    /// `None` if the theorem has no worlds.
    pub fn world(&mut self, label: &Option<Name>) -> Option<String> {
        self.worlds.is_some().then(|| self.name(&key(label, Role::World).0, Role::World))
    }

    pub fn relation(&mut self, relation: &Relation) -> String {
        self.names.used(key(relation, Role::Relation))
    }

    pub fn statement(&mut self, statement: &Statement) -> Text {
        let world = self.world(&statement.label);
        self.formula(&statement.formula, world.as_deref())
    }

    /// That an axiom holds at every world.
    pub fn everywhere(&mut self, formula: &Formula) -> String {
        let Some(worlds) = self.worlds.clone() else { return self.formula(formula, None).0 };
        let (world, body) = self.at_any_world(formula, &[]);
        format!("∀ {world} : {worlds}, {}", body.0)
    }

    pub fn term(&mut self, term: &Term) -> Text {
        let (function, arguments) = match (term, term.as_numeral()) {
            (_, Some(value)) => return Text(value.to_string(), Level::Word),
            (Term::Name(name), _) => return Text(self.name(name, Role::Object), Level::Word),
            (Term::Apply(function, arguments), _) => (function, arguments),
        };
        let head = match function {
            Function::Named(name) => self.name(name, Role::Function(arguments.len())),
            Function::Zero | Function::Successor => "Nat.succ".to_owned(),
            Function::Plus | Function::Times => {
                let sides: Vec<String> = arguments.iter().map(|it| self.term(it).within(Level::Applied)).collect();
                return Text(sides.join(if *function == Function::Plus { " + " } else { " * " }), Level::Identity);
            }
        };
        Text::applied(head, self.arguments(arguments))
    }

    /// With its type, if it has only numerals, which could be of any.
    pub fn typed_term(&mut self, term: &Term) -> String {
        fn is_untyped(term: &Term) -> bool {
            let is_sum = matches!(term, Term::Apply(Function::Plus | Function::Times, _));
            term.as_numeral().is_some() || is_sum && term.arguments().iter().all(is_untyped)
        }
        let text = self.term(term).0;
        if is_untyped(term) { format!("({text} : Nat)") } else { text }
    }

    pub fn instance(&mut self, instance: &Instance) -> Text {
        let (variables, body) = match (instance, applied(instance)) {
            (Instance::Term(term), _) => return self.term(term),
            (_, Some(lambda)) if instance.as_parameter().is_none() => lambda,
            _ => {
                let name = key(&instance.as_parameter().cloned(), role_of(instance.sort()));
                return Text(self.names.used(name), Level::Word);
            }
        };
        let (outside, mut needed) = (self.bound.len(), self.needed(&body, None));
        for (at, variable) in variables.into_iter().enumerate() {
            let chosen = self.names.variable(["x", "y", "z"][at % 3], &needed);
            needed.insert(chosen.clone());
            self.bound.push((variable, chosen));
        }
        let (world, body) = if self.worlds.is_some() {
            let (world, body) = self.at_any_world(&body, &[]);
            (Some(world), body)
        } else {
            (None, self.formula(&body, None))
        };
        let all: Vec<String> = self.bound.drain(outside..).map(|(_, variable)| variable).chain(world).collect();
        if all.is_empty() { body } else { Text(format!("fun {} => {}", all.join(" "), body.0), Level::Loose) }
    }

    /// A function from what fills the `hole`, which is an object or a world, to the statement.
    pub fn motive(&mut self, hole: &Name, role: Role, statement: &Statement) -> String {
        let world = (statement.label.as_ref() != Some(hole)).then(|| self.world(&statement.label)).flatten();
        let needed = self.needed(&statement.formula, world.as_deref());
        self.function(hole, role, &needed, |own| own.statement(statement))
    }

    /// The same for a term.
    pub fn context(&mut self, hole: &Name, term: &Term) -> String {
        let needed = self.needed(&Shape::Equal(term.clone(), term.clone()).into(), None);
        self.function(hole, Role::Object, &needed, |own| own.term(term))
    }

    fn function(
        &mut self,
        hole: &Name,
        role: Role,
        needed: &FxHashSet<String>,
        body: impl FnOnce(&mut Self) -> Text,
    ) -> String {
        let variable = self.names.variable("z", needed);
        let body = self.under(hole.clone(), &variable, body);
        format!("fun {variable} : {} => {}", self.type_of(role), body.0)
    }

    /// What a name stands for if any value will do. `world` is one that the theorem has.
    pub fn any_value(&self, role: Role, world: Option<&str>) -> Option<String> {
        let constant = |places: usize| match places {
            0 => "True".to_owned(),
            _ => format!("fun {}=> True", "_ ".repeat(places)),
        };
        match role {
            Role::Object | Role::Function(0) => self.has_numbers.then(|| "0".to_owned()),
            Role::Function(places) => Some(format!("fun x {}=> x", "_ ".repeat(places - 1))),
            Role::Predicate(places) => Some(constant(places + usize::from(self.worlds.is_some()))),
            Role::Relation => Some(constant(2)),
            Role::World => world.map(str::to_owned),
        }
    }

    fn arguments(&mut self, terms: &[Term]) -> Vec<String> {
        terms.iter().map(|term| self.term(term).within(Level::Word)).collect()
    }

    /// The identifiers that a variable which is bound round `body` must not hide.
    fn needed(&mut self, body: &Formula, world: Option<&str>) -> FxHashSet<String> {
        let mut keys = FxHashSet::default();
        body.for_each_name(|name, role| keys.extend((!is_placeholder(name)).then(|| (name.clone(), role))));
        let outer = self.bound.iter().map(|(_, variable)| variable.clone()).chain(world.map(str::to_owned));
        outer.chain(keys.iter().map(|key| self.names.spelling(key))).collect()
    }

    fn under(&mut self, name: Name, variable: &str, print: impl FnOnce(&mut Self) -> Text) -> Text {
        self.bound.push((name, variable.to_owned()));
        let text = print(self);
        self.bound.pop();
        text
    }

    /// A variable for a world, and the formula there. The variable hides none of the `others`.
    fn at_any_world(&mut self, body: &Formula, others: &[&str]) -> (String, Text) {
        let mut needed = self.needed(body, None);
        needed.extend(others.iter().map(|it| it.to_string()));
        let world = self.names.variable("w", &needed);
        let text = self.under(placeholder(self.bound.len()), &world, |own| own.formula(body, Some(&world)));
        (world, text)
    }

    pub fn formula(&mut self, formula: &Formula, world: Option<&str>) -> Text {
        let here = world.unwrap_or_default();
        match formula.shape() {
            Shape::Falsum => Text("False".to_owned(), Level::Word),
            Shape::Atom(name, terms) => {
                let head = self.name(name, Role::Predicate(terms.len()));
                Text::applied(head, self.arguments(terms).into_iter().chain(world.map(str::to_owned)))
            }
            Shape::Equal(left, right) => {
                Text(format!("{} = {}", self.typed_term(left), self.term(right).0), Level::Identity)
            }
            Shape::Not(inner) => {
                Text(format!("¬{}", self.formula(inner, world).within(Level::Applied)), Level::Applied)
            }
            Shape::Binary(connective, left, right) => {
                let sign = match connective {
                    Connective::And => "∧",
                    Connective::Or => "∨",
                    Connective::Implies => "→",
                    Connective::Iff => "↔",
                };
                let [left, right] = [left, right].map(|side| self.formula(side, world).within(Level::Identity));
                Text(format!("{left} {sign} {right}"), Level::Loose)
            }
            Shape::Quantified(quantifier, inner) => {
                let name = placeholder(self.bound.len());
                let body = inner.open(&name);
                let needed = self.needed(&body, world);
                let variable = self.names.variable(inner.variable().as_str(), &needed);
                let body = self.under(name, &variable, |own| own.formula(&body, world));
                let sign = if *quantifier == Quantifier::All { '∀' } else { '∃' };
                Text(format!("{sign} {variable} : {}, {}", self.type_of(role_of(inner.sort())), body.0), Level::Loose)
            }
            Shape::Modal(modality, relation, body) => {
                let sees = self.relation(relation);
                let (there, body) = self.at_any_world(body, &[here, &sees]);
                let (sign, link) = if *modality == Modality::Necessary { ('∀', '→') } else { ('∃', '∧') };
                let (worlds, body) = (self.type_of(Role::World), body.within(Level::Identity));
                Text(format!("{sign} {there} : {worlds}, {sees} {here} {there} {link} {body}"), Level::Loose)
            }
            Shape::Sees(relation, seen) => {
                Text::applied(self.relation(relation), [here.to_owned(), self.name(seen, Role::World)])
            }
            Shape::Nominal(named) => Text(format!("{here} = {}", self.name(named, Role::World)), Level::Identity),
            Shape::At(named, body) => {
                let there = self.name(named, Role::World);
                self.formula(body, Some(&there))
            }
            Shape::Down(inner) => {
                let name = placeholder(self.bound.len());
                let body = inner.open(&name);
                self.under(name, here, |own| own.formula(&body, world))
            }
        }
    }
}
