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
    /// Whether it is a letter or a call, with no sign that can be read as a verb.
    is_bare: bool,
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
        Self { phrase, shape, is_noun: false, is_bare: false }
    }

    pub fn starts_with_sign(&self) -> bool {
        !matches!(self.phrase.0.first(), Some(Part::Words(words)) if words != "(")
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

/// "a", "a and b", "a, b and c".
pub(super) fn listed(mut items: Vec<Phrase>) -> Phrase {
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { phrase!("{others} and {last}", others = joined(items, ", "), last) }
}

/// In "p or q is false", the verb would seem to be about both. So where one clause has a verb, a bare one gets "holds".
pub(super) fn with_verbs(clauses: &[Clause]) -> impl Iterator<Item = Phrase> {
    let has_verb = clauses.iter().any(|it| !it.is_noun && it.starts_with_sign());
    clauses.iter().map(move |clause| match clause.phrase.clone() {
        it if has_verb && clause.is_bare => phrase!("{it} holds", it),
        it => it,
    })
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
        match formula.size() {
            _ if formula.is_falsum() => Clause::new(phrase!("there is a contradiction"), Form::Single),
            ..=LARGEST_IN_WORDS => self.clause(formula, world),
            _ => in_signs(formula, world),
        }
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
            (Shape::Falsum | Shape::Equal(..), _) => in_signs(formula, None),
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
            // At the end, "for every x" would seem to cover all that is before it.
            Shape::Quantified(Quantifier::All, _) if is_last => self.universal(formula, world, true),
            Shape::Quantified(..) | Shape::Not(_) if is_last || clause.shape == Form::Joined => clause,
            Shape::Binary(..) if world.is_none() => Clause { phrase: bracketed(formula), ..in_signs(formula, None) },
            _ => in_signs(formula, world),
        }
    }
    fn run(self, formula: &Formula, connective: Connective, world: World<'_>) -> Clause {
        // Only a run that groups to the left goes without saying how it groups.
        let lefts = std::iter::successors(Some(formula), |it| it.as_binary(connective).map(|(left, _)| left));
        let mut parts: Vec<&Formula> =
            lefts.map(|it| it.as_binary(connective).map_or(it, |(_, right)| right)).collect();
        parts.reverse();
        let items: Vec<Clause> =
            parts.iter().enumerate().map(|(at, part)| self.operand(part, world, at + 1 == parts.len())).collect();
        let (widest, is_noun) =
            (items.iter().map(|it| it.shape).max().unwrap_or(Form::Single), items.iter().all(|it| it.is_noun));
        let (phrases, is_bare) = (with_verbs(&items), false);
        match (connective, widest) {
            (And, Form::Single) => Clause { phrase: joined(phrases, " and "), shape: Form::Joined, is_noun, is_bare },
            (_, Form::Single) => Clause { phrase: joined(phrases, " or "), shape: Form::Joined, is_noun, is_bare },
            (And, _) => Clause { phrase: joined(phrases, ", and "), shape: widest.max(Form::Long), is_noun, is_bare },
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
        let inner = bracketed(inner);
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
            _ if body.shape <= Form::Joined
                && !leads
                && !matches!(rest.shape(), Shape::Binary(Or, ..) | Shape::Modal(..)) =>
            {
                return Clause {
                    phrase: phrase!("{body} for every {variables}", body = body.phrase, variables),
                    shape: Form::Long,
                    is_bare: false,
                    ..body
                };
            }
            true if body.is_noun => phrase!("for every {variables}, we have {body}", variables, body = body.phrase),
            true if rest.as_negation().is_some() && body.shape == Form::Single && world.is_none() => {
                phrase!(
                    "for every {variables}, it is false that {it}",
                    variables,
                    it = bracketed(rest.as_negation().unwrap_or(&rest))
                )
            }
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
        None => Clause {
            phrase: formula.into_phrase(),
            shape: Form::Single,
            is_noun: true,
            is_bare: matches!(formula.shape(), Shape::Atom(..)) && formula.as_infix().is_none(),
        },
    }
}

fn bracketed(formula: &Formula) -> Phrase {
    if matches!(formula.shape(), Shape::Binary(..)) { phrase!("({formula})", formula) } else { formula.into_phrase() }
}
