//! Whether a step has one of its rule's forms, and what to say if it has not.

use std::borrow::Cow;

use ndp_kernel::{Phrase, phrase};
use ndp_logic::Term;
use ndp_systems::book::{BookRule, Expression, Form, Match, Method, Operator, Premise, Structure};

use super::context::Judge;
use crate::lemma::Lemma;
use crate::page::Citation;
use crate::step::{Cited, Step, Way};

/// A line that claims to follow from what it cites.
struct Use<'a> {
    at: usize,
    conclusion: &'a Expression,
    cited: &'a [Cited],
}

/// With the reason, if the step had the form and failed a condition.
type Misfit = Option<Phrase>;

impl Judge<'_> {
    /// `None` if it cites a line of which nothing can be said.
    pub fn step(&self, at: usize, name: &str, citations: &[Citation]) -> Result<Option<Step>, Phrase> {
        let (book, named) = (&self.book.name, || self.book.rules.iter().filter(|rule| rule.name == name));
        if !named().any(BookRule::is_known) {
            return Err(phrase!("{name} is a rule of {book} that the planner cannot check.", name, book));
        } else if named().all(|rule| !rule.is_on) {
            return Err(match named().any(|rule| rule.is_derived) {
                true => phrase!("{name} is a derived rule, and is not allowed here.", name),
                false => phrase!("{name} is not allowed here.", name),
            });
        }
        let cited = citations.iter().map(|it| self.resolve(at, *it)).collect::<Result<Vec<_>, _>>()?;
        let premises: Option<Vec<Premise>> = cited.iter().map(|it| self.premise(*it)).collect();
        let (Some(premises), Some(conclusion)) = (premises, &self.page.lines[at].expression) else { return Ok(None) };
        let (line, mut reason) = (Use { at, conclusion, cited: &cited }, None);
        for rule in named().filter(|rule| rule.is_on) {
            if let Some(sense) = rule.consequence {
                let step =
                    Step { way: self.consequence(name, sense, &premises, conclusion.formula())?, cited, across: false };
                return self.dependencies(at, &step).map(|()| Some(step));
            }
            match self.by_rule(&line, rule) {
                Ok(step) => return Ok(Some(step)),
                Err(misfit) => reason = reason.or(misfit),
            }
        }
        Err(reason.unwrap_or_else(|| self.explain(&line, name, &premises)))
    }

    fn by_rule(&self, line: &Use<'_>, rule: &BookRule) -> Result<Step, Misfit> {
        let said = |it: &Cited| if let Cited::Line(at) = it { self.page.lines[*at].expression.as_ref() } else { None };
        let mut reason = None;
        for form in rule.forms_for(line.cited.iter().find_map(said).into_iter().chain([line.conclusion])).iter() {
            match self.by_form(line, rule, form) {
                Ok(step) => return Ok(step),
                Err(misfit) => reason = reason.or(misfit),
            }
        }
        Err(reason)
    }

    fn by_form(&self, line: &Use<'_>, rule: &BookRule, form: &Form) -> Result<Step, Misfit> {
        let wants_pair = form.premises.iter().any(|it| it.opening.is_some() && it.line.operator == Operator::Falsum);
        let cited: Vec<Cited> =
            line.cited.iter().map(|it| if wants_pair { self.as_contradiction(*it) } else { *it }).collect();
        let premises: Vec<Premise> = cited.iter().map(|it| self.premise(*it)).collect::<Option<_>>().ok_or(None)?;
        let mut reason = None;
        let mut accept = |cited: Vec<Cited>, way: Result<Way, Phrase>, term: Option<&Term>| {
            let checked = way.and_then(|way| {
                let step = Step { cited, way, across: form.across };
                self.reach(line.at, &rule.name, &step)?;
                self.conditions(line.at, rule, &step, term).map(|()| step)
            });
            checked.map_err(|why| _ = reason.get_or_insert(why)).ok()
        };
        let step = match (form.method, &premises[..]) {
            (Method::Replacement, [Premise { opening: None, line: from }]) => {
                form.fit_part(from, line.conclusion).and_then(|path| {
                    accept(cited, Ok(Way::Replacement { form: form.clone(), from: from.clone(), path }), None)
                })
            }
            (Method::Replacement, _) => None,
            _ => self.as_cited(form).fit(line.conclusion, &premises, &mut |order, found| {
                let cited = self.grouped(form, order.iter().map(|&place| cited[place]))?;
                accept(cited, self.way(&rule.name, form, &found), found.term(&Form::letter()))
            }),
        };
        step.ok_or(reason)
    }

    /// With dependencies, a subproof is cited as two lines: its assumption and its last.
    fn as_cited<'f>(&self, form: &'f Form) -> Cow<'f, Form> {
        let mut form = Cow::Borrowed(form);
        if self.book.layout.structure == Structure::Dependencies && form.premises.iter().any(|it| it.opening.is_some())
        {
            let form = form.to_mut();
            let lines = |Premise { opening, line }| opening.and_then(|it| it.assumption).into_iter().chain([line]);
            form.premises = std::mem::take(&mut form.premises).into_iter().flat_map(lines).map(Premise::from).collect();
        }
        form
    }

    /// Undoes [`Judge::as_cited`].
    fn grouped(&self, form: &Form, mut cited: impl Iterator<Item = Cited>) -> Option<Vec<Cited>> {
        let group = |premise: &Premise| match cited.next()? {
            Cited::Line(first) if premise.opening.is_some() => match cited.next()? {
                Cited::Line(last) if self.page.lines[first].is_assumption() => Some(Cited::Subproof(first, last)),
                _ => None,
            },
            other => Some(other),
        };
        form.premises.iter().map(group).collect()
    }

    fn way(&self, rule: &str, form: &Form, found: &Match) -> Result<Way, Phrase> {
        let term = found.term(&Form::letter()).cloned();
        Ok(match (form.method, term) {
            (Method::Primitive(primitive), term) => Way::Primitive(primitive, term),
            (Method::Instantiation, Some(Term::Name(name))) => Way::Instantiation(Some(name)),
            (Method::Instantiation, _) => Way::Instantiation(None),
            _ => {
                let unproved =
                    |_| phrase!("The planner cannot derive this form of {rule} from the primitive rules.", rule);
                Way::Lemma(Lemma::of(form, self.book.kernel).map_err(unproved)?, found.values())
            }
        })
    }

    fn reach(&self, at: usize, rule: &str, step: &Step) -> Result<(), Phrase> {
        match step.cited.iter().all(|cited| self.strict_between(at, *cited) == usize::from(step.across)) {
            true => Ok(()),
            false if step.across => Err(phrase!(
                "{rule} is used inside a strict subproof, on a line outside it with no other strict subproof between.",
                rule
            )),
            false => Err(phrase!("{rule} cannot cite anything outside the strict subproof in which it is used.", rule)),
        }
    }

    fn explain(&self, line: &Use<'_>, name: &str, premises: &[Premise]) -> Phrase {
        let (book, on) = (self.book, || self.book.rules.iter().filter(|rule| rule.is_on));
        let forms = || on().filter(|rule| rule.name == name).flat_map(|rule| &rule.forms);
        let printed = book.printed_forms(name);
        let applies_inside = |form: &Form| match premises {
            [only] => form.fit_part(&only.line, line.conclusion).is_some_and(|path| !path.is_empty()),
            _ => false,
        };
        let other = || on().find(|rule| rule.name != name && self.by_rule(line, rule).is_ok());
        let takes_runs = on().any(|rule| rule.name == name && rule.takes_runs);
        if forms().any(applies_inside) {
            phrase!("{name} applies only to whole lines, not to a part of one.", name)
        } else if let Some(other) = other() {
            phrase!(
                "This line follows by {other}, not by {name}, which has the form {printed}.",
                other = &other.name,
                name,
                printed
            )
        } else if !takes_runs && forms().all(|form| self.as_cited(form).premises.len() != premises.len()) {
            phrase!(
                "This line has the wrong number of citations for {name}, which has the form {printed}.",
                name,
                printed
            )
        } else {
            phrase!(
                "This line does not follow from what it cites by {name}, which has the form {printed}.",
                name,
                printed
            )
        }
    }
}
