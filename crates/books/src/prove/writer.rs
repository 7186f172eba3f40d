//! Listing a proof's lines from the top down. It is told what each line says and cites, and finds the book's rule for that.

use std::cell::RefCell;

use ndp_kernel::Rule;
use ndp_logic::{Connective, Name};
use ndp_systems::book::{Book, BookRule, Expression, Form, Method, Opening, Premise, Structure};
use rustc_hash::FxHashMap;

use super::derivation::joined;

const MOST_LINES: usize = 2_000;
/// A shorter way to a line is looked for among so many of the lines above it.
const MOST_SEARCHED: usize = 60;

/// A line or a subproof that a step can cite.
#[derive(Clone)]
pub struct Cited {
    pub premise: Premise,
    /// The line; or a subproof's first line, and then the one or two that it is cited for.
    pub lines: Vec<usize>,
    /// The place after all its lines.
    pub end: usize,
}

pub struct Planned<'a> {
    pub said: Option<Expression>,
    /// `None` for a premise, and for the first line of a subproof.
    pub rule: Option<&'a BookRule>,
    /// In the order of its rule's premises.
    pub cited: Vec<Cited>,
}

pub struct Writer<'a> {
    pub book: &'a Book,
    pub lines: Vec<Planned<'a>>,
    /// The lines that can be cited.
    scope: Vec<usize>,
    /// The subproofs that are open, with their first lines.
    open: Vec<(usize, Opening)>,
    /// How many steps have been looked into for lines that can be derived sooner.
    looks: usize,
    forms_had: RefCell<FxHashMap<&'static str, bool>>,
}

impl<'a> Writer<'a> {
    pub fn new(book: &'a Book, premises: &[Expression]) -> Self {
        let (lines, scope, open, forms_had) = Default::default();
        let mut writer = Self { book, lines, scope, open, looks: 0, forms_had };
        premises.iter().for_each(|premise| _ = writer.push(Some(premise), None, Vec::new()));
        writer
    }

    /// A tree that shares its parts can have vastly many paths.
    pub fn may_look_further(&mut self) -> bool {
        self.looks += 1;
        self.looks < 10 * MOST_LINES
    }

    fn push(&mut self, said: Option<&Expression>, rule: Option<&'a BookRule>, cited: Vec<Cited>) -> usize {
        let at = self.lines.len();
        self.scope.extend(said.map(|_| at));
        self.lines.push(Planned { said: said.cloned(), rule, cited });
        at
    }

    pub fn said(&self, at: usize) -> Expression {
        self.lines[at].said.clone().unwrap_or_else(Expression::falsum)
    }

    pub fn cite(&self, at: usize) -> Cited {
        Cited { premise: self.said(at).into(), lines: vec![at], end: at + 1 }
    }

    /// Where the innermost strict subproof starts.
    fn floor(&self) -> usize {
        self.open.iter().rfind(|(_, opening)| opening.is_strict).map_or(0, |(first, _)| *first)
    }

    /// The lines that an ordinary rule can cite, from the nearest.
    fn at_hand(&self) -> impl Iterator<Item = usize> {
        let floor = self.floor();
        self.scope.iter().copied().rev().take_while(move |at| *at >= floor)
    }

    /// The nearest line in scope that says this.
    pub fn known(&self, wanted: &Expression) -> Option<usize> {
        self.at_hand().find(|&at| self.lines[at].said.as_ref() == Some(wanted))
    }

    /// Whether some rule has this form.
    pub fn has(&self, form: &'static str) -> bool {
        *self.forms_had.borrow_mut().entry(form).or_insert_with(|| self.book.rule_with(form).is_some())
    }

    pub fn by_lines(&mut self, goal: &Expression, lines: &[usize]) -> Option<usize> {
        self.step(goal, &lines.iter().map(|&at| self.cite(at)).collect::<Vec<_>>())
    }

    /// Adds a line that follows in one step from all that it cites.
    pub fn step(&mut self, goal: &Expression, cited: &[Cited]) -> Option<usize> {
        let across = cited.iter().any(|it| it.lines[0] < self.floor());
        self.by_a_form(goal, cited, |form| form.premises.len() == cited.len() && form.across == across)
    }

    /// A line that says this: one in scope, or else a new one that follows from some in one step.
    pub fn at_once(&mut self, goal: &Expression) -> Option<usize> {
        self.known(goal).or_else(|| {
            let cited: Vec<Cited> = self.at_hand().take(MOST_SEARCHED).map(|at| self.cite(at)).collect();
            self.by_a_form(goal, &cited, |form| {
                let has_condition = matches!(form.method, Method::Instantiation | Method::Primitive(Rule::AllIntro));
                !form.across && !has_condition && form.premises.iter().all(|it| it.opening.is_none())
            })
        })
    }

    /// By the first form that is wanted and fits, with its premises among what is cited. Lemmas are the student's to use.
    fn by_a_form(&mut self, goal: &Expression, cited: &[Cited], is_wanted: impl Fn(&Form) -> bool) -> Option<usize> {
        let premises: Vec<Premise> = cited.iter().map(|it| it.premise.clone()).collect();
        let order = |form: &Form| match form.method {
            Method::Replacement => {
                let is_source = |it: &Premise| it.opening.is_none() && form.fit_part(&it.line, goal).is_some();
                Some(vec![premises.iter().position(is_source)?])
            }
            _ => form.fit_among(goal, &premises, &mut |order, _| Some(order.to_vec())),
        };
        let (rule, order) = self.book.rules_on().filter(|rule| !rule.is_lemma()).find_map(|rule| {
            let forms = rule.forms_for(premises.iter().map(|it| &it.line).chain([goal]));
            Some((rule, forms.iter().filter(|form| is_wanted(form)).find_map(order)?))
        })?;
        let cited = order.into_iter().map(|place| cited[place].clone()).collect();
        (self.lines.len() < MOST_LINES).then(|| self.push(Some(goal), Some(rule), cited))
    }

    /// A book with no rule for it can still join a line to itself, and take that apart.
    pub fn repeat(&mut self, at: usize) -> Option<usize> {
        let said = self.said(at);
        if let Some(rule) = self.book.repetition() {
            return Some(self.push(Some(&said), Some(rule), vec![self.cite(at)]));
        }
        let doubled = self.by_lines(&joined(&said, Connective::And, &said), &[at, at])?;
        self.by_lines(&said, &[doubled])
    }

    pub fn open(&mut self, name: Option<&Name>, assumption: Option<&Expression>) -> usize {
        let opening = Opening { name: name.cloned(), assumption: assumption.cloned(), is_strict: false };
        self.open.push((self.lines.len(), opening));
        self.push(assumption, None, Vec::new())
    }

    pub fn open_strict(&mut self) {
        self.open.push((self.lines.len(), Opening { is_strict: true, ..Opening::default() }));
        self.push(None, None, Vec::new());
    }

    /// Whether a line in scope is one of the innermost subproof's own.
    pub fn is_own(&self, at: usize) -> bool {
        self.open.last().is_none_or(|(first, _)| *first <= at)
    }

    /// Ends the innermost subproof with a line that says what this one does.
    pub fn close(&mut self, last: usize) -> Option<Cited> {
        let may_stand_outside = self.book.layout.structure == Structure::Dependencies;
        let last = if self.is_own(last) || may_stand_outside { last } else { self.repeat(last)? };
        let (first, opening) = self.open.pop()?;
        self.scope.retain(|at| *at < first);
        let premise = Premise { opening: Some(opening), line: self.said(last) };
        Some(Cited { premise, lines: vec![first, last], end: self.lines.len() })
    }
}
