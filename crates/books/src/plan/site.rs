//! A goal's surroundings: the lines that it may use, and the names that are taken.

use std::sync::Arc;

use ndp_kernel::{Phrase, Row, Rule, Scopes, phrase};
use ndp_logic::{Formula, Instance, Name, Sort, Term};
use ndp_planner::{History, Refusal};
use ndp_systems::book::{Book, BookRule, Contradiction, Expression, Operator, Parameter, Structure, rows};
use rustc_hash::FxHashSet;

use crate::check::check_rows;

/// Whether a goal may use a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reach {
    Usable,
    /// It stands just outside the goal's strict subproof.
    Across,
    /// It is further outside than that.
    TooFar,
    /// It is in a subproof that does not hold the goal.
    Closed,
    Below,
}

pub fn refusal(message: Phrase) -> Refusal {
    Refusal { message, hint: None }
}

/// For each row of a textbook's proof, whether the goal at `at` may use it.
pub fn reach(rows: &[Arc<Row>], at: usize, book: &Book) -> Vec<Reach> {
    let (ends, anchor) = (rows::ends(rows), anchor(rows, at, book));
    let (mut all, mut closed_to) = (vec![Reach::Below; rows.len()], None);
    for (line, end) in ends.iter().enumerate() {
        closed_to = closed_to.max(end.filter(|end| !(line..=*end).contains(&at)));
        if closed_to >= Some(line) {
            all[line] = Reach::Closed;
        }
    }
    let mut strict = 0;
    for line in (0..anchor).rev() {
        if all[line] != Reach::Closed {
            all[line] = [Reach::Usable, Reach::Across, Reach::TooFar][strict.min(2)];
            strict += usize::from(rows::is_strict(&rows[line]));
        }
    }
    all
}

/// Whether a line can be the resource for a goal, and if not, why.
pub fn usable_as_resource(history: &History, book: &Arc<Book>, goal: usize, line: usize) -> Result<(), Refusal> {
    Site::new(history, book, goal)?.resource(line).map(drop)
}

/// Where new lines go. Magnus wants nothing between the two lines of a contradiction.
fn anchor(rows: &[Arc<Row>], at: usize, book: &Book) -> usize {
    if book.language.contradiction != Contradiction::LastTwoLines || at == 0 {
        return at;
    }
    let (above, goal) = (&rows[at - 1], &rows[at]);
    let is_pair = above.depth == goal.depth && goal.formula().and_then(Formula::as_negation) == above.formula();
    let wants_pair = |row: &Arc<Row>| {
        let ends_here = |cite: &_| matches!(cite, ndp_kernel::Cite::Subproof(_, last) if *last == goal.id);
        let mut forms = book.rules.iter().filter(|rule| Some(&*rule.name) == rows::rule(row)).flat_map(|it| &it.forms);
        row.inference().is_some_and(|it| it.cites.iter().any(ends_here))
            && forms.any(|form| form.premises.iter().any(|it| it.line.operator == Operator::Falsum))
    };
    at - usize::from(is_pair && !rows::opens(above) && rows[at..].iter().any(wants_pair))
}

/// A place in the proof, and what its line says.
pub type Usable = (usize, Expression);

pub struct Site<'a> {
    pub book: &'a Arc<Book>,
    pub history: &'a History,
    pub at: usize,
    /// New lines go above this place.
    pub anchor: usize,
    pub goal: Expression,
    /// From the nearest. Open goals count, since each is to be proved in its own turn.
    pub lines: Vec<Usable>,
    /// Those just outside the goal's strict subproof.
    pub outer: Vec<Usable>,
}

impl<'a> Site<'a> {
    pub fn new(history: &'a History, book: &'a Arc<Book>, at: usize) -> Result<Self, Refusal> {
        let proof = history.proof();
        let no_goal = || refusal(phrase!("That line is not an open goal."));
        let row = proof.rows.get(at).filter(|row| row.is_goal()).ok_or_else(no_goal)?;
        if !book.is_textbook() {
            let scopes = Scopes::of(proof);
            let is_here = |line: &Row| line.label == row.label || line.axiom_name().is_some();
            let usable = (0..at).rev().filter(|&line| scopes.line_is_usable(line, at) && is_here(&proof.rows[line]));
            let lines = usable.filter_map(|line| Some((line, rows::expression(&proof.rows[line])?))).collect();
            // A forward move does not need to understand its goal.
            let goal = rows::expression(row).unwrap_or_else(|| Expression::letter("?"));
            let site = Self { book, history, at, anchor: at, goal, lines, outer: Vec::new() };
            return Some(site).filter(|_| scopes.box_kind(at).is_none()).ok_or_else(no_goal);
        }
        let (checked, reach) = (check_rows(proof, book), reach(&proof.rows, at, book));
        let said = |line: usize| checked.page.lines[line].expression.clone();
        let those = |wanted| {
            (0..at).rev().filter(|&line| reach[line] == wanted).filter_map(|it| Some((it, said(it)?))).collect()
        };
        let (goal, anchor) = (said(at).ok_or_else(no_goal)?, anchor(&proof.rows, at, book));
        Ok(Self { book, history, at, anchor, goal, lines: those(Reach::Usable), outer: those(Reach::Across) })
    }

    pub fn rows(&self) -> &'a [Arc<Row>] {
        &self.history.proof().rows
    }

    pub fn find(&self, wanted: &Expression, across: bool) -> Option<usize> {
        let lines = if across { &self.outer } else { &self.lines };
        lines.iter().find(|(_, said)| said == wanted).map(|(at, _)| *at)
    }

    /// A line, and whether it is outside the goal's strict subproof.
    pub fn resource(&self, at: usize) -> Result<(&Expression, bool), Refusal> {
        let among = |lines: &'_ [Usable]| lines.iter().position(|(line, _)| *line == at);
        let line = self.rows().get(at).ok_or_else(|| refusal(phrase!("That line is not in the proof.")))?;
        let (line, goal, is_open) = (line.id, self.rows()[self.at].id, line.is_goal());
        Err(refusal(match (among(&self.lines), among(&self.outer)) {
            _ if is_open => phrase!("{line} has not been proved yet, so it cannot be the resource.", line),
            (Some(place), _) => return Ok((&self.lines[place].1, false)),
            (_, Some(place)) => return Ok((&self.outer[place].1, true)),
            _ if !self.book.is_textbook() => phrase!("This move cannot be made on {line}.", line),
            _ => match reach(self.rows(), self.at, self.book)[at] {
                Reach::Closed => phrase!("{line} is in another subproof, so {goal} cannot use it.", line, goal),
                Reach::Below => phrase!("{goal} can use only the lines above it, and {line} is not one.", goal, line),
                Reach::TooFar => {
                    phrase!("{line} is outside more than one of the strict subproofs round {goal}.", line, goal)
                }
                Reach::Usable | Reach::Across => phrase!("{line} has no formula to use.", line),
            },
        }))
    }

    /// Whether a preset's rule that is used forwards is switched on.
    pub fn allows(&self, rule: Rule) -> bool {
        self.history.palette().contains(rule)
    }

    /// Every name that stands free in the proof, or in a box.
    pub fn taken(&self) -> FxHashSet<Name> {
        let mut taken = FxHashSet::default();
        for row in self.rows() {
            taken.extend(row.label.clone());
            row.formula().into_iter().for_each(|it| it.for_each_name(|name, _| _ = taken.insert(name.clone())));
        }
        taken
    }

    /// A variable that occurs in none of these lines.
    pub fn spare_variable(&self, lines: &[&Expression], skipped: usize) -> Name {
        let is_used = |name: &Name| {
            let mut is_bound = false;
            lines.iter().for_each(|line| line.for_each(&mut |part| is_bound |= part.variable() == Some(name)));
            is_bound || lines.iter().any(|line| line.has_free(&|other| other == name))
        };
        spellings("xyz").filter(|name| !is_used(name)).nth(skipped).expect("there are endlessly many names")
    }

    /// A name of the kind that the book would take, for a rule that needs a new one.
    pub fn fresh_name(&self, rule: Option<&BookRule>) -> Name {
        let (mut taken, notation) = (self.taken(), &self.book.notation);
        let is_variable = rule.is_some_and(|rule| rule.parameter == Some(Parameter::Variable));
        if is_variable {
            self.goal.parts.iter().for_each(|body| body.for_each(&mut |part| taken.extend(part.variable().cloned())));
        }
        let mut names: Box<dyn Iterator<Item = Name>> = match self.book.layout.structure {
            _ if is_variable => Box::new(self.goal.variable().cloned().into_iter().chain(spellings("xyz"))),
            Structure::Boxes if rule.is_some() && notation.variables.is_empty() => {
                Box::new((0..).flat_map(|round| ["x", "y", "z"].map(|letter| Name::new(&format!("{letter}{round}")))))
            }
            _ => Box::new(spellings("abcde")),
        };
        names.find(|name| !taken.contains(name)).expect("there are endlessly many names")
    }

    /// The terms of the goal and then of the lines that it may use, once each.
    pub fn terms(&self) -> Vec<Term> {
        let boxed = self.rows()[..self.at].iter().zip(reach_or_none(self)).filter(|(_, is_open)| *is_open);
        let boxed = boxed.filter_map(|(row, _)| row.label.clone().map(Term::Name));
        let said = [&self.goal].into_iter().chain(self.lines.iter().map(|(_, said)| said));
        let mut seen = FxHashSet::default();
        said.flat_map(Expression::free_terms).chain(boxed).filter(|term| seen.insert(term.clone())).collect()
    }

    pub fn print(&self, expression: &Expression) -> String {
        if self.book.is_textbook() { self.book.notation.print(expression) } else { expression.formula().to_string() }
    }

    pub fn print_term(&self, term: &Term) -> String {
        let identity = self.print(&Expression::atom(Operator::Equal, vec![term.clone(), term.clone()]));
        identity
            .split_once(" = ")
            .filter(|_| self.book.is_textbook())
            .map_or_else(|| term.to_string(), |it| it.0.to_owned())
    }

    pub fn read(&self, text: &str) -> Result<Expression, Phrase> {
        if self.book.is_textbook() {
            return self.book.formula(text).and_then(|read| read.fault.map_or(Ok(read.expression), Err));
        }
        let formula = self.history.reader().formula(text).map_err(|error| phrase!("{why}", why = error.message))?.value;
        Expression::as_spelt(&formula).ok_or_else(|| phrase!("This move takes only a first-order or modal formula."))
    }

    pub fn read_term(&self, text: &str) -> Result<Term, Phrase> {
        if self.book.is_textbook() {
            return self.book.notation.read_term(text);
        }
        match self.history.reader().instance(text, Sort::Object).map(|read| read.value) {
            Ok(Instance::Term(term)) => Ok(term),
            Ok(_) => Err(phrase!("A term is needed here.")),
            Err(error) => Err(phrase!("{why}", why = error.message)),
        }
    }
}

/// Whether each row's boxed name is in force. In a preset a label is a world, and none is.
fn reach_or_none(site: &Site<'_>) -> Vec<bool> {
    let reach = site.book.is_textbook().then(|| reach(site.rows(), site.at, site.book));
    reach.into_iter().flatten().map(|reach| reach == Reach::Usable).collect()
}

/// Each letter, and then each with 1, with 2, and so on.
fn spellings(letters: &'static str) -> impl Iterator<Item = Name> {
    let spelt = |letter, round| if round == 0 { String::from(letter) } else { format!("{letter}{round}") };
    (0..).flat_map(move |round| letters.chars().map(move |letter| Name::new(&spelt(letter, round))))
}
