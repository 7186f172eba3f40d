//! A formula in words. Where words would leave its grouping in doubt, a part of it keeps its signs.

use ndp_kernel::{Filling, Part, Phrase, phrase};
use ndp_logic::Connective::{self, And, Iff, Implies, Or};
use ndp_logic::{Abstraction, Formula, Modality, Name, Quantifier, Shape, Sort, Statement, Term};

/// Nobody could follow a larger formula in words.
const LARGEST_IN_WORDS: usize = 70;

#[derive(Clone)]
pub(super) struct Clause {
    pub phrase: Phrase,
    pub shape: Form,
    /// Whether it has no verb but its signs, so that it can follow "we have".
    pub is_noun: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Form {
    Single,
    /// Singles with "and" or "or" between them, or one that implies another.
    Joined,
    /// It has commas, or a quantifier at its end.
    Long,
    /// Whatever follows it could be taken for part of it.
    Open,
}

#[derive(Clone, Copy)]
pub(super) struct Clauses {
    pub is_about_numbers: bool,
}

type World<'a> = Option<&'a Name>;

impl Clause {
    fn new(phrase: Phrase, shape: Form) -> Self {
        Self { phrase, shape, is_noun: false }
    }

    pub fn starts_with_sign(&self) -> bool {
        !matches!(self.phrase.0.first(), Some(Part::Words(_)))
    }

    /// As what is contradicted: "x ∉ C", or "the fact that p is false".
    pub fn as_fact(&self) -> Phrase {
        if self.is_noun && self.shape == Form::Single {
            self.phrase.clone()
        } else {
            phrase!("the fact that {it}", it = self.phrase.clone())
        }
    }
}

pub(super) fn joined(items: impl IntoIterator<Item = Phrase>, joint: &str) -> Phrase {
    items.into_iter().reduce(|all, next| phrase!("{all}{joint}{next}", all, joint, next)).unwrap_or_default()
}

pub(super) fn capitalised(mut phrase: Phrase) -> Phrase {
    if let Some(Part::Words(words)) = phrase.0.first_mut()
        && let Some(first) = words.get_mut(..1)
    {
        first.make_ascii_uppercase();
    }
    phrase
}

/// The parts of a run of one connective.
pub(super) fn run_of(formula: &Formula, connective: Connective) -> Vec<&Formula> {
    let (mut parts, mut pending) = (Vec::new(), vec![formula]);
    while let Some(next) = pending.pop() {
        match next.as_binary(connective) {
            Some((left, right)) => pending.extend([right, left]),
            None => parts.push(next),
        }
    }
    parts
}

/// Whether it says `name ∈ t`, or the like, with the name nowhere else.
pub(super) fn is_bound_of(formula: &Formula, name: &Name) -> bool {
    formula.as_infix().is_some_and(|(left, sign, right)| {
        let own = Term::Name(name.clone());
        *left == own && sign.symbol().is_some_and(|it| it.bounds) && !right.subterms().contains(&own)
    })
}

fn opened(whole: &Formula, body: &Abstraction, world: World<'_>) -> (Name, Formula) {
    let is_taken = |name: &Name| whole.mentions(name) || world == Some(name);
    let letters = match body.sort() {
        Sort::Predicate(0) => "pqr",
        Sort::Predicate(_) => "XYZ",
        _ => "xyzw",
    };
    let name = if is_taken(body.variable()) { Name::first_unused(letters, is_taken) } else { body.variable().clone() };
    let open = body.open(&name);
    (name, open)
}

impl Clauses {
    pub fn of(self, statement: &Statement) -> Clause {
        let (formula, world) = (&statement.formula, statement.label.as_ref());
        if formula.size() > LARGEST_IN_WORDS { in_signs(formula, world) } else { self.clause(formula, world) }
    }

    /// As [`Clauses::of`], but a universal quantifier comes first.
    pub fn leading(self, statement: &Statement) -> Clause {
        match statement.formula.as_quantified(Quantifier::All).filter(|_| statement.formula.size() <= LARGEST_IN_WORDS)
        {
            Some(_) => self.universal(&statement.formula, statement.label.as_ref(), true),
            None => self.of(statement),
        }
    }

    /// What a variable of this sort ranges over, if that is worth saying.
    pub fn range(self, sort: Sort) -> Option<&'static str> {
        match sort {
            Sort::Object => self.is_about_numbers.then_some("natural number"),
            Sort::World => Some("world"),
            Sort::Predicate(0) => Some("proposition"),
            Sort::Predicate(1) => Some("property"),
            Sort::Predicate(_) => Some("relation"),
        }
    }

    fn clause(self, formula: &Formula, world: World<'_>) -> Clause {
        match (formula.shape(), world) {
            (Shape::Falsum, _) => Clause::new(phrase!("there is a contradiction"), Form::Single),
            (Shape::Equal(..), _) => in_signs(formula, None),
            (Shape::Not(inner), _) => self.negation(formula, inner, world),
            (Shape::Binary(connective @ (And | Or), ..), _) => self.run(formula, *connective, world),
            (Shape::Binary(Implies, left, right), _) => self.conditional(left, right, world),
            (Shape::Binary(Iff, left, right), _) => {
                let (left, right) = (
                    self.operand(left, world, false),
                    self.operand(right, world, right.as_binary(Implies).is_none() && right.as_binary(Iff).is_none()),
                );
                let shape = if left.shape.max(right.shape) == Form::Single { Form::Long } else { Form::Open };
                Clause::new(phrase!("{left} if and only if {right}", left = left.phrase, right = right.phrase), shape)
            }
            (Shape::Quantified(Quantifier::All, _), _) => self.universal(formula, world, false),
            (Shape::Quantified(Quantifier::Some, body), _) => self.existential("some", formula, body, world),
            (Shape::Modal(modality, relation, body), Some(world)) => {
                let which = if *modality == Modality::Necessary { "every" } else { "some" };
                let by = relation.as_ref().map(|relation| phrase!(" by {relation}", relation)).unwrap_or_default();
                Clause::new(
                    phrase!("{body} holds at {which} world that {world} sees{by}", body, which, world, by),
                    Form::Joined,
                )
            }
            (Shape::Sees(relation, seen), Some(world)) => {
                let by = relation.as_ref().map(|relation| phrase!(" by {relation}", relation)).unwrap_or_default();
                let seen = if seen == world { phrase!("itself") } else { seen.into_phrase() };
                Clause::new(phrase!("{world} sees {seen}{by}", world, seen, by), Form::Single)
            }
            (Shape::Nominal(other), Some(world)) => {
                Clause::new(phrase!("{world} is the world {other}", world, other), Form::Single)
            }
            (Shape::At(there, body), _) => self.clause(body, Some(there)),
            (Shape::Down(body), Some(world)) => self.clause(&body.open(world), Some(world)),
            _ => in_signs(formula, world),
        }
    }

    /// As a part of a longer clause. Only the last part may run on.
    fn operand(self, formula: &Formula, world: World<'_>, is_last: bool) -> Clause {
        let clause = self.clause(formula, world);
        match formula.shape() {
            _ if clause.shape == Form::Single => clause,
            Shape::Binary(And, ..) if clause.shape == Form::Joined && run_of(formula, And).len() == 2 => {
                Clause { phrase: phrase!("both {it}", it = clause.phrase), ..clause }
            }
            Shape::Binary(Or, ..) if clause.shape == Form::Joined => {
                Clause { phrase: phrase!("either {it}", it = clause.phrase), ..clause }
            }
            Shape::Modal(..) => clause,
            Shape::Binary(Implies, ..) if is_last && clause.shape == Form::Open => clause,
            Shape::Quantified(..) | Shape::Not(_) if is_last || clause.shape == Form::Joined => clause,
            _ => in_signs(formula, world),
        }
    }

    fn run(self, formula: &Formula, connective: Connective, world: World<'_>) -> Clause {
        let parts = run_of(formula, connective);
        let items: Vec<Clause> =
            parts.iter().enumerate().map(|(at, part)| self.operand(part, world, at + 1 == parts.len())).collect();
        let (widest, is_noun) =
            (items.iter().map(|it| it.shape).max().unwrap_or(Form::Single), items.iter().all(|it| it.is_noun));
        // In "p or q is false", the verb would seem to be about both.
        let has_verb_after = |at: usize| items.get(at + 1).is_some_and(|next| !next.is_noun && next.starts_with_sign());
        let needs_verb = |at: usize| {
            parts[at].as_infix().is_none() && !matches!(parts[at].shape(), Shape::Equal(..) | Shape::Not(_))
        };
        let phrases = items.iter().enumerate().map(|(at, item)| match item.phrase.clone() {
            it if item.is_noun
                && item.starts_with_sign()
                && item.shape == Form::Single
                && has_verb_after(at)
                && needs_verb(at) =>
            {
                phrase!("{it} holds", it)
            }
            it => it,
        });
        match (connective, widest) {
            (And, Form::Single) => Clause { phrase: joined(phrases, " and "), shape: Form::Joined, is_noun },
            (_, Form::Single) => Clause { phrase: joined(phrases, " or "), shape: Form::Joined, is_noun },
            (And, _) => Clause { phrase: joined(phrases, ", and "), shape: widest.max(Form::Long), is_noun },
            _ => Clause::new(phrase!("either {it}", it = joined(phrases, ", or ")), widest.max(Form::Long)),
        }
    }

    fn conditional(self, left: &Formula, right: &Formula, world: World<'_>) -> Clause {
        let (given, result) = (self.clause(left, world), self.clause(right, world));
        if [&given, &result].iter().all(|it| it.is_noun && it.shape == Form::Single) {
            return Clause::new(
                phrase!("{given} implies {result}", given = given.phrase, result = result.phrase),
                Form::Joined,
            );
        }
        // "If … for every x, then" is closed by its "then", but a second "if" or "such that" would not be.
        let given =
            if given.shape == Form::Open || left.as_binary(Iff).is_some() { in_signs(left, world) } else { given };
        Clause::new(phrase!("if {given}, then {result}", given = given.phrase, result = result.phrase), Form::Open)
    }

    fn negation(self, whole: &Formula, inner: &Formula, world: World<'_>) -> Clause {
        let is_single =
            |part: &Formula| Some(self.clause(part, world)).filter(|it| it.is_noun && it.shape == Form::Single);
        match inner.shape() {
            Shape::Equal(..) => return in_signs(whole, None),
            _ if whole.as_negated_infix().is_some() => return in_signs(whole, world),
            Shape::Falsum => return Clause::new(phrase!("there is no contradiction"), Form::Single),
            Shape::Quantified(Quantifier::Some, body) => return self.existential("no", inner, body, world),
            Shape::Binary(connective @ (And | Or), left, right) => {
                if let Some((left, right)) =
                    is_single(left).zip(is_single(right)).map(|(left, right)| (left.phrase, right.phrase))
                {
                    let phrase = match connective {
                        And => phrase!("{left} and {right} do not both hold", left, right),
                        _ => phrase!("neither {left} nor {right} holds", left, right),
                    };
                    return Clause::new(phrase, Form::Long);
                }
            }
            _ => {}
        }
        let phrase = match world {
            Some(world) => phrase!("{inner} is false at {world}", inner, world),
            None => phrase!("{inner} is false", inner),
        };
        Clause::new(phrase, Form::Single)
    }

    /// "x ∈ A", "natural number n" or "x", and what is left to say of it.
    fn variable(self, whole: &Formula, body: &Abstraction, joint: Connective, world: World<'_>) -> (Phrase, Formula) {
        let (name, open) = opened(whole, body, world);
        let (named, rest) =
            match open.as_binary(joint).filter(|(bound, _)| is_bound_of(bound, &name) && world.is_none()) {
                Some((bound, rest)) => (bound.into_phrase(), rest.clone()),
                None => ((&name).into_phrase(), open),
            };
        (self.range(body.sort()).map_or(named.clone(), |range| phrase!("{range} {named}", range, named)), rest)
    }

    fn universal(self, formula: &Formula, world: World<'_>, leads: bool) -> Clause {
        let (mut variables, mut rest, mut scope) = (Vec::new(), formula.clone(), formula.clone());
        while let Some(body) = rest.clone().as_quantified(Quantifier::All) {
            let (variable, inside) = self.variable(&scope, body, Implies, world);
            variables.push(variable);
            // A later variable must differ from this one, even if it does not occur.
            (scope, rest) = (Formula::binary(And, scope, opened(&rest, body, world).1), inside);
        }
        let (variables, body) = (joined(variables, " and every "), self.clause(&rest, world));
        let phrase = match body.starts_with_sign() {
            _ if body.shape <= Form::Joined && !leads && rest.as_binary(Or).is_none() => {
                return Clause {
                    phrase: phrase!("{body} for every {variables}", body = body.phrase, variables),
                    shape: Form::Long,
                    ..body
                };
            }
            true if body.is_noun => phrase!("for every {variables}, we have {body}", variables, body = body.phrase),
            true => phrase!("for every {variables}, it is true that {body}", variables, body = body.phrase),
            false => phrase!("for every {variables}, {body}", variables, body = body.phrase),
        };
        Clause::new(phrase, Form::Open)
    }

    fn existential(self, how_many: &str, whole: &Formula, body: &Abstraction, world: World<'_>) -> Clause {
        let (variable, rest) = self.variable(whole, body, And, world);
        let rest = self.clause(&rest, world).phrase;
        Clause::new(phrase!("there is {how_many} {variable} such that {rest}", how_many, variable, rest), Form::Open)
    }
}

fn in_signs(formula: &Formula, world: World<'_>) -> Clause {
    match world {
        Some(world) => Clause::new(phrase!("{formula} holds at {world}", formula, world), Form::Single),
        None => Clause { phrase: formula.into_phrase(), shape: Form::Single, is_noun: true },
    }
}
