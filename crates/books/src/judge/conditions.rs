//! What a step must meet besides having its rule's form.

use std::collections::BTreeSet;

use ndp_kernel::{Phrase, Rule, phrase};
use ndp_logic::{Name, Term};
use ndp_systems::book::{BookRule, Parameter, Structure};

use super::context::Judge;
use crate::page::Justification;
use crate::step::{Cited, Step, Way};

type Met = Result<(), Phrase>;

impl Judge<'_> {
    pub fn conditions(&self, at: usize, rule: &BookRule, step: &Step, term: Option<&Term>) -> Met {
        for cited in &step.cited {
            let Cited::Subproof(first, _) = *cited else { continue };
            if let (Justification::Assumption(Some(purpose)), Some(label)) =
                (&self.page.lines[first].justification, &rule.opened_by)
                && *purpose != rule.name
            {
                let (rule, line) = (&rule.name, self.number(first));
                return Err(phrase!(
                    "{rule} discharges a sequence that starts with {label}, \
                     but line {line} is an assumption for {purpose}.",
                    rule,
                    label,
                    line,
                    purpose
                ));
            }
        }
        let needs_fresh =
            matches!(step.way, Way::Primitive(Rule::AllIntro | Rule::SomeElim, _) | Way::Instantiation(_));
        if let Some(term) = term.filter(|_| needs_fresh) {
            let name = self.parameter(rule, term)?;
            match step.way {
                Way::Instantiation(_) => self.new_to_the_proof(at, &rule.name, name),
                _ => self.arbitrary(at, &rule.name, step, name),
            }?;
        }
        self.dependencies(at, step)
    }

    fn parameter<'t>(&self, rule: &BookRule, term: &'t Term) -> Result<&'t Name, Phrase> {
        let (kind, rule) = (rule.parameter, &rule.name);
        let Term::Name(name) = term else {
            return Err(phrase!("{rule} needs a single name, and {term} is not one.", rule, term));
        };
        Err(match (kind, self.book.notation.is_variable(name)) {
            (Some(Parameter::Variable), false) => {
                phrase!("{rule} needs a variable, and {name} is a constant.", rule, name)
            }
            (Some(Parameter::Constant), true) => {
                phrase!("{rule} needs a constant, and {name} is a variable.", rule, name)
            }
            _ if self.book.language.is_proper_name(name) => {
                phrase!("{rule} needs an arbitrary name such as a, b or c, and {name} is a proper name.", rule, name)
            }
            _ => return Ok(name),
        })
    }

    fn new_to_the_proof(&self, at: usize, rule: &str, name: &Name) -> Met {
        if let Some(&line) = self.anywhere.get(name).filter(|line| **line < at) {
            return Err(phrase!(
                "{rule} needs a new name, and {name} occurs in line {line}.",
                rule,
                name,
                line = self.number(line)
            ));
        }
        match self.page.conclusion().is_some_and(|conclusion| conclusion.has_free(&|other| other == name)) {
            true => Err(phrase!("{rule} needs a new name, and {name} occurs in the conclusion.", rule, name)),
            false => Ok(()),
        }
    }

    fn arbitrary(&self, at: usize, rule: &str, step: &Step, name: &Name) -> Met {
        let (page, has_it) = (self.page, |line: &usize| self.page.lines[*line].names.contains(name));
        let number = |line| self.number(line);
        if page.lines[at].expression.as_ref().is_some_and(|own| own.has_free(&|other| other == name)) {
            return Err(phrase!(
                "{rule} cannot be used on {name} here, since {name} is still in this line.",
                rule,
                name
            ));
        }
        if let [Cited::Line(major), Cited::Subproof(..)] = step.cited[..]
            && has_it(&major)
        {
            return Err(phrase!(
                "{rule} needs a new name, and {name} occurs in line {line}.",
                rule,
                name,
                line = number(major)
            ));
        }
        let Some(&last) = step.cited.last() else { return Ok(()) };
        if let Cited::Subproof(first, _) = last
            && page.lines[first].name.is_some()
            && let Some(line) = self.unboxed.get(name).copied().or_else(|| page.homes(first).skip(1).find(has_it))
        {
            return Err(phrase!(
                "The name {name} may occur only inside the subproof that introduces it, but it occurs in line {line}.",
                name,
                line = number(line)
            ));
        }
        if self.book.layout.structure == Structure::Dependencies {
            return match self.rests_on(last).find(has_it) {
                Some(line) => Err(phrase!(
                    "The name {name} is not arbitrary: it occurs in line {line}, an \
                     assumption on which this step rests.",
                    name,
                    line = number(line)
                )),
                None => Ok(()),
            };
        }
        let open = || page.homes(at).filter(|&first| page.lines[first].is_assumption()).find(has_it);
        if let Some(line) = self.in_premises.get(name).copied().or_else(open) {
            return Err(phrase!(
                "The name {name} is not arbitrary: it occurs in line {line}, a premise \
                 or an assumption that is undischarged here.",
                name,
                line = number(line)
            ));
        }
        match self.instantiated.get(name) {
            Some(&line) => Err(phrase!(
                "{rule} cannot be used on {name}, which is free in line {line}, where a witness was named.",
                rule,
                name,
                line = number(line)
            )),
            None => Ok(()),
        }
    }

    /// The assumptions that a citation brings with it.
    fn rests_on(&self, cited: Cited) -> impl Iterator<Item = usize> {
        let (line, discharged) = match cited {
            Cited::Line(line) | Cited::Contradiction { first: line, .. } => (line, None),
            Cited::Subproof(first, last) => (last, Some(first)),
        };
        self.page.lines[line].rests_on.iter().copied().filter(move |assumption| Some(*assumption) != discharged)
    }

    pub fn dependencies(&self, at: usize, step: &Step) -> Met {
        let due: BTreeSet<usize> = step.cited.iter().flat_map(|cited| self.rests_on(*cited)).collect();
        let numbers = || due.iter().map(|&line| self.number(line).to_string()).collect::<Vec<_>>().join(",");
        match due.iter().eq(&self.page.lines[at].rests_on) {
            true => Ok(()),
            false if due.is_empty() => Err(phrase!("This line rests on no assumption, so its column is empty.")),
            false => {
                Err(phrase!("This line rests on {numbers}, and its column must say just that.", numbers = numbers()))
            }
        }
    }
}
