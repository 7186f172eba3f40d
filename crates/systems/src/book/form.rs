//! One form of a rule: a pattern over lines and subproofs.

use std::sync::Arc;

use ndp_kernel::{Phrase, Proof, Rule, phrase};
use ndp_logic::{Connective, Name, Role, Term};

use super::expression::{Expression, Operator};
use super::matching::Match;
use super::notation::Notation;

#[derive(Clone, Debug)]
pub struct Form {
    /// In the book's order.
    pub premises: Vec<Premise>,
    pub conclusion: Expression,
    pub method: Method,
    /// Whether its premises stand just outside the strict subproof that holds its conclusion.
    pub across: bool,
    /// Whether it must put one term for another at least once.
    pub(super) changes: bool,
    /// Whether a variable of the pattern may be another letter at each of its quantifiers.
    pub(super) may_rename: bool,
    /// The letters that are not schematic.
    pub(super) fixed: Vec<(Name, Role)>,
    /// A lemma's own proof, in the kernel's rules. Any other form is proved by the coach.
    pub proof: Option<Arc<Proof>>,
}

/// A line, or a subproof that ends with it. It is either a pattern, or what a step cites.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Premise {
    pub opening: Option<Opening>,
    pub line: Expression,
}

/// How a subproof starts.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Opening {
    /// A boxed constant, or a fresh variable.
    pub name: Option<Name>,
    pub assumption: Option<Expression>,
    /// Whether it starts with □ alone.
    pub is_strict: bool,
}

/// How a step is turned into the kernel's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Method {
    /// It is this rule of the kernel, with its citations in the same order. Its term, if it has one, is `a`.
    Primitive(Rule),
    /// Its sequent is proved once, with a conditional for each subproof. A step is an instance of that proof.
    Lemma,
    /// As a lemma, but for any one part of a line.
    Replacement,
    /// It gives a witness the name `a`, with no subproof.
    Instantiation,
}

impl From<Expression> for Premise {
    fn from(line: Expression) -> Self {
        Self { opening: None, line }
    }
}

/// Citations may come in any order, and so many tries are enough for every order of seven.
const MOST_TRIES: usize = 100_000;

impl Form {
    pub fn new(premises: Vec<Premise>, conclusion: Expression, method: Method) -> Self {
        Self {
            premises,
            conclusion,
            method,
            across: false,
            changes: false,
            may_rename: false,
            fixed: Vec::new(),
            proof: None,
        }
    }

    /// The sequent that a proof proves. The letters of the axioms that it has are not schematic.
    pub fn of_lemma(premises: Vec<Expression>, conclusion: Expression, proof: Proof) -> Self {
        let mut fixed = Vec::new();
        for axiom in proof.rows.iter().filter(|row| row.axiom_name().is_some()).filter_map(|row| row.formula()) {
            axiom.for_each_name(|name, role| {
                let letter = (name.clone(), role);
                fixed.extend((!fixed.contains(&letter)).then_some(letter));
            });
        }
        let form = Self::new(premises.into_iter().map(Premise::from).collect(), conclusion, Method::Lemma);
        Self { may_rename: true, fixed, proof: Some(Arc::new(proof)), ..form }
    }

    /// A match to which nothing has been fitted.
    pub fn begin(&self) -> Match {
        Match::new(self.may_rename, &self.fixed)
    }

    /// Whether a step by it would be one that changes nothing, and it must.
    pub fn is_idle(&self, found: &Match) -> bool {
        self.changes && found.is_vacuous()
    }

    /// Whether a line can be repeated by it.
    pub fn repeats(&self) -> bool {
        let is_own = |only: &Premise| only.opening.is_none() && only.line == self.conclusion;
        !self.across && matches!(&self.premises[..], [only] if is_own(only))
    }

    /// Reads `A ∨ B; A ⊢ C; B ⊢ C / C`. A subproof may start with `[a]`, or be `□ ⊢ A`. `A ⊣⊢ B` is a form for each
    /// direction, and so is `A :: B`, which also applies to a part of a line.
    pub fn read(text: &str, method: Method) -> Result<Vec<Self>, Phrase> {
        let notation = Notation::default();
        let pattern = |text: &str| notation.read(text).and_then(|it| it.fault.map_or(Ok(it.expression), Err));
        for (sign, method) in [("::", Method::Replacement), ("⊣⊢", method)] {
            if let Some((left, right)) = text.split_once(sign) {
                let one_way = |from, to| Ok(Self::new(vec![pattern(from)?.into()], pattern(to)?, method));
                return [one_way(left, right), one_way(right, left)].into_iter().collect();
            }
        }
        let premise = |text: &str| {
            let Some((start, line)) = text.split_once('⊢') else { return Ok(pattern(text)?.into()) };
            let (name, start) = match start.trim().strip_prefix("[a]") {
                Some(rest) => (Some(Self::letter()), rest),
                None => (None, start.trim()),
            };
            let is_strict = start == "□";
            let assumption = (!is_strict && !start.is_empty()).then(|| pattern(start)).transpose()?;
            if method == Method::Lemma && (name.is_some() || assumption.is_none()) {
                return Err(phrase!("A subproof of a derived rule starts with an assumption, and nothing else."));
            }
            Ok(Premise { opening: Some(Opening { name, assumption, is_strict }), line: pattern(line)? })
        };
        let (premises, conclusion) = text.rsplit_once(" / ").unwrap_or(("", text));
        let premises = premises.split_terminator(';').map(premise).collect::<Result<_, Phrase>>()?;
        Ok(vec![Self::new(premises, pattern(conclusion)?, method)])
    }

    /// The letter for the term of a quantifier rule.
    pub fn letter() -> Name {
        Name::new("a")
    }

    /// `A → B, A ⟹ B`, in a book's signs. `contradiction` stands for a ⊥ that ends a subproof.
    pub(super) fn print(&self, notation: &Notation, contradiction: Option<&str>) -> String {
        let premise = |Premise { opening, line }: &Premise| {
            let Some(Opening { name, assumption, is_strict }) = opening else { return notation.quote(line) };
            let start = name.iter().map(|name| format!("[{name}]")).chain(is_strict.then(|| "□".to_owned()));
            let start: Vec<String> = start.chain(assumption.iter().map(|it| notation.quote(it))).collect();
            let end = contradiction.filter(|_| line.operator == Operator::Falsum);
            format!("[{} … {}]", start.join(" "), end.map_or_else(|| notation.quote(line), str::to_owned))
        };
        let premises: Vec<String> = self.premises.iter().map(premise).collect();
        let sign = if self.method == Method::Replacement { "::" } else { "⟹" };
        format!("{} {sign} {}", premises.join(", "), notation.quote(&self.conclusion)).trim_start().to_owned()
    }

    /// Looks for an order of the citations in which they fit and `accept` agrees, starting with the order given. An order
    /// has, for each premise, its place in `cited`.
    pub fn fit<T>(
        &self,
        conclusion: &Expression,
        cited: &[Premise],
        accept: &mut dyn FnMut(&[usize], Match) -> Option<T>,
    ) -> Option<T> {
        (cited.len() == self.premises.len()).then(|| self.fit_among(conclusion, cited, accept))?
    }

    /// As [`Form::fit`], choosing its premises from any number of lines.
    pub fn fit_among<T>(
        &self,
        conclusion: &Expression,
        cited: &[Premise],
        accept: &mut dyn FnMut(&[usize], Match) -> Option<T>,
    ) -> Option<T> {
        let mut found = self.begin();
        found.fit(&self.conclusion, conclusion)?;
        self.fit_rest(found, cited, &mut Vec::new(), &mut { MOST_TRIES }, accept)
    }

    fn fit_rest<T>(
        &self,
        found: Match,
        cited: &[Premise],
        order: &mut Vec<usize>,
        tries: &mut usize,
        accept: &mut dyn FnMut(&[usize], Match) -> Option<T>,
    ) -> Option<T> {
        let Some(pattern) = self.premises.get(order.len()) else {
            return accept(order, found.settled().filter(|found| !self.is_idle(found))?);
        };
        (0..cited.len()).find_map(|place| {
            *tries = tries.checked_sub(1)?;
            let mut found = (!order.contains(&place)).then(|| found.clone())?;
            pattern.fit(&cited[place], &mut found)?;
            order.push(place);
            let accepted = self.fit_rest(found, cited, order, tries, accept);
            order.pop();
            accepted
        })
    }

    /// What the letters stand for, if it has one premise and takes all of `from` to all of `to`.
    pub fn fit_whole(&self, from: &Expression, to: &Expression) -> Option<Match> {
        self.fit(to, &[from.clone().into()], &mut |_, found| Some(found))
    }

    /// The way down to the one part of `from` that it turns into the same part of `to`.
    pub fn fit_part(&self, from: &Expression, to: &Expression) -> Option<Vec<usize>> {
        if self.fit_whole(from, to).is_some() {
            return Some(Vec::new());
        }
        // What is equivalent at one world need not be so at another.
        let is_same = from.operator == to.operator && !matches!(from.operator, Operator::Modality(_));
        (is_same && from.parts.len() == to.parts.len()).then_some(())?;
        let changed: Vec<usize> = (0..from.parts.len()).filter(|&at| from.parts[at] != to.parts[at]).collect();
        let mut places = (0..from.parts.len()).filter(|at| changed.iter().all(|changed| changed == at));
        places.find_map(|at| Some([vec![at], self.fit_part(&from.parts[at], &to.parts[at])?].concat()))
    }

    /// The forms that the kernel's rule for ∧ or ∨ has for a run of so many parts.
    pub(super) fn for_run(rule: Rule, length: usize) -> Vec<Self> {
        let parts: Vec<Expression> = (1..=length).map(|place| Expression::letter(&format!("A{place}"))).collect();
        let run = |connective| Expression::compound(Operator::Connective(connective), parts.clone());
        let (all, any, goal) = (run(Connective::And), run(Connective::Or), Expression::letter("C"));
        let (form, each) =
            (|premises, conclusion| Self::new(premises, conclusion, Method::Lemma), parts.iter().cloned());
        let case = |part| Premise {
            opening: Some(Opening { assumption: Some(part), ..Opening::default() }),
            line: goal.clone(),
        };
        match rule {
            Rule::AndIntro => vec![form(each.map(Premise::from).collect(), all)],
            Rule::AndElim => each.map(|part| form(vec![all.clone().into()], part)).collect(),
            Rule::OrIntro => each.map(|part| form(vec![part.into()], any.clone())).collect(),
            Rule::OrElim => vec![form([any.into()].into_iter().chain(each.map(case)).collect(), goal.clone())],
            _ => Vec::new(),
        }
    }
}

impl Premise {
    pub fn fit(&self, target: &Self, found: &mut Match) -> Option<()> {
        fn both<T>(own: &Option<T>, other: &Option<T>, fit: impl FnOnce(&T, &T) -> Option<()>) -> Option<()> {
            match (own, other) {
                (Some(own), Some(other)) => fit(own, other),
                _ => (own.is_none() && other.is_none()).then_some(()),
            }
        }
        both(&self.opening, &target.opening, |own, other| {
            (own.is_strict == other.is_strict).then_some(())?;
            both(&own.name, &other.name, |a, b| found.fit_term(&Term::Name(a.clone()), &Term::Name(b.clone())))?;
            both(&own.assumption, &other.assumption, |a, b| found.fit(a, b))
        })?;
        found.fit(&self.line, &target.line)
    }
}
