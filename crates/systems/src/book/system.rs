//! A system that has been loaded, and switching its rules on and off.

use std::borrow::Cow;
use std::collections::BTreeSet;

use ndp_kernel::{Phrase, Rule, RuleSet, phrase};
use serde::Deserialize;

use super::declaration::checked_name;
use super::expression::Expression;
use super::form::{Form, Method};
use super::language::{Contradiction, Language};
use super::layout::{Layout, Structure};
use super::names::key;
use super::notation::Notation;
use super::parser::Read;

#[derive(Clone, Debug, Default)]
pub struct Book {
    /// What `--system` calls it. For a lecturer's own, that of the system on which it builds.
    pub id: String,
    pub name: String,
    /// The id of the first book that it builds on and shares its notation with, or its own.
    pub family: String,
    /// The rules into which its steps unfold.
    pub kernel: RuleSet,
    pub rules: Vec<BookRule>,
    pub language: Language,
    pub notation: Notation,
    pub layout: Layout,
    /// The text of its file, if it is a lecturer's own.
    pub source: Option<String>,
}

/// Several may have one name, so that a switch can add forms to a rule.
#[derive(Clone, Debug, Default)]
pub struct BookRule {
    /// As the book prints it.
    pub name: String,
    pub(super) aliases: Vec<String>,
    /// The [`key`] of its name, and then of each alias.
    pub(super) keys: Vec<String>,
    pub forms: Vec<Form>,
    pub is_derived: bool,
    /// Whether a lecturer has declared it.
    pub is_own: bool,
    pub is_on: bool,
    /// Whether it is on in the system as that is declared.
    pub(super) starts_on: bool,
    /// What `allow` and `forbid` call it, if not its name.
    pub switch: Option<String>,
    /// Whether it also takes conjunctions and disjunctions of more than two parts.
    pub takes_runs: bool,
    /// What stands beside an assumption that is made for it.
    pub opened_by: Option<String>,
    pub parameter: Option<Parameter>,
    /// For a rule with no forms: what it gives. With neither, it cannot be checked.
    pub consequence: Option<Consequence>,
}

/// What the fresh term of a rule must be.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Parameter {
    Constant,
    Variable,
}

/// Whatever follows from the cited lines, in this sense.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[serde(rename_all = "camelCase")]
pub enum Consequence {
    Tautological,
    FirstOrder,
}

impl PartialEq for Book {
    fn eq(&self, other: &Self) -> bool {
        let switches = |book: &Self| book.rules.iter().map(|rule| rule.is_on).collect::<Vec<_>>();
        (&self.id, &self.source, switches(self)) == (&other.id, &other.source, switches(other))
    }
}

impl Eq for Book {}

impl BookRule {
    pub fn switch_name(&self) -> &str {
        self.switch.as_ref().unwrap_or(&self.name)
    }

    pub fn is_lemma(&self) -> bool {
        self.forms.iter().any(|form| form.proof.is_some())
    }

    /// Whether the planner can check a step by it.
    pub fn is_known(&self) -> bool {
        !self.forms.is_empty() || self.consequence.is_some()
    }

    /// Its forms, with those for any of these lines that is a run of more than two parts.
    pub fn forms_for<'a>(&self, lines: impl IntoIterator<Item = &'a Expression>) -> Cow<'_, [Form]> {
        let Some(&Form { method: Method::Primitive(primitive), .. }) = self.forms.first().filter(|_| self.takes_runs)
        else {
            return Cow::Borrowed(&self.forms);
        };
        let lengths: BTreeSet<usize> = lines.into_iter().map(|it| it.parts.len()).filter(|it| *it > 2).collect();
        let mut forms = Cow::Borrowed(&self.forms[..]);
        lengths.into_iter().for_each(|length| forms.to_mut().extend(Form::for_run(primitive, length)));
        forms
    }
}

impl Book {
    /// A preset, to which rules can be added.
    pub fn of_kernel(id: &str, kernel: RuleSet) -> Self {
        Self { id: id.to_owned(), name: id.to_owned(), kernel, ..Self::default() }
    }

    /// Whether it has a notation and a layout of its own, and is not a preset with further rules.
    pub fn is_textbook(&self) -> bool {
        self.layout.structure != Structure::Planner
    }

    pub fn rules_on(&self) -> impl Iterator<Item = &BookRule> {
        self.rules.iter().filter(|rule| rule.is_on)
    }

    /// The rule by which a line can be repeated, if it has one.
    pub fn repetition(&self) -> Option<&BookRule> {
        self.rules_on().find(|rule| rule.forms.iter().any(Form::repeats))
    }

    /// The first rule that takes every step of this form, which is written as [`Form::read`] takes it. It starts with ^ if
    /// its premise stands outside a strict subproof.
    pub fn rule_with(&self, form: &str) -> Option<&BookRule> {
        let wanted =
            Form::read(form.trim_start_matches('^'), Method::Primitive(Rule::Same)).ok()?.into_iter().next()?;
        let fits = |own: &Form| {
            own.across == form.starts_with('^')
                && own.proof.is_none()
                && own.fit(&wanted.conclusion, &wanted.premises, &mut |_, _| Some(())).is_some()
        };
        self.rules_on().find(|rule| rule.forms.iter().any(fits))
    }

    /// Its counterpart of one of the planner's rules.
    pub fn rule_for(&self, rule: Rule) -> Option<&BookRule> {
        let forms: &[&str] = match rule {
            Rule::AndIntro => &["A; B / A ∧ B"],
            Rule::AndElim => &["A ∧ B / A"],
            Rule::OrIntro => &["A / A ∨ B"],
            Rule::OrElim => &["A ∨ B; A ⊢ C; B ⊢ C / C"],
            Rule::ImpliesIntro => &["A ⊢ B / A → B"],
            Rule::ImpliesElim => &["A → B; A / B"],
            Rule::IffIntro => &["A ⊢ B; B ⊢ A / A ↔ B"],
            Rule::IffElim => &["A ↔ B; A / B"],
            Rule::NotIntro => &["A ⊢ ⊥ / ¬A", "A ⊢ B ∧ ¬B / ¬A"],
            Rule::NotElim => &["¬A; A / ⊥"],
            Rule::FalsumElim => &["⊥ / A"],
            Rule::DoubleNotElim => &["¬¬A / A"],
            Rule::Same => return self.repetition(),
            Rule::AllIntro => &["A(a) / ∀x A(x)", "[a] ⊢ A(a) / ∀x A(x)"],
            Rule::AllElim => &["∀x A(x) / A(a)"],
            Rule::SomeIntro => &["A(a) / ∃x A(x)"],
            Rule::SomeElim => &["∃x A(x); A(a) ⊢ C / C", "∃x A(x); [a] A(a) ⊢ C / C"],
            Rule::EqualIntro => &["a = a"],
            Rule::EqualElim => &["a = b; A(a) / A(b)"],
            Rule::NecessaryIntro => &["□ ⊢ A / □A"],
            Rule::NecessaryElim => &["^□A / A"],
            _ => &[],
        };
        forms.iter().find_map(|form| self.rule_with(form))
    }

    /// Adds a finished proof as a rule.
    pub fn add_lemma(&mut self, name: &str, form: Form) -> Result<(), Phrase> {
        let name = checked_name(name)?;
        if let Some(name) = self.rule_named(&name) {
            return Err(phrase!("There is a rule called {name} already.", name));
        }
        form.check_size(&name)?;
        self.rules.push(BookRule {
            keys: vec![key(&self.notation, &name)],
            name,
            forms: vec![form],
            is_derived: true,
            is_on: true,
            starts_on: true,
            ..BookRule::default()
        });
        Ok(())
    }

    /// Why an expression cannot be a line of one of its proofs.
    pub fn fault(&self, expression: &Expression) -> Option<Phrase> {
        self.language.fault(expression, &self.notation, &self.name)
    }

    /// The printed name of the rule that is spelt in this way, whether or not it is switched on.
    pub fn rule_named(&self, spelling: &str) -> Option<&str> {
        let key = key(&self.notation, spelling);
        let named = self.rules.iter().find(|rule| rule.keys[0] == key);
        named.or_else(|| self.rules.iter().find(|rule| rule.keys.contains(&key))).map(|rule| rule.name.as_str())
    }

    /// Switches a rule, one of its switches, or `derived` for all its derived rules.
    pub fn switch(&mut self, spelling: &str, is_on: bool) -> Result<(), Phrase> {
        let (word, name) = (spelling.trim(), self.rule_named(spelling).map(str::to_owned));
        let is_all_derived = ["derived", "derived rules"].iter().any(|it| it.eq_ignore_ascii_case(word));
        let is_meant = |rule: &BookRule| match &rule.switch {
            Some(switch) if switch.eq_ignore_ascii_case(word) => true,
            Some(_) if is_on => false,
            _ => Some(&rule.name) == name.as_ref() || is_all_derived && rule.is_derived,
        };
        if !is_all_derived && !self.rules.iter().any(is_meant) {
            return Err(self.no_such_rule(word));
        }
        // A switch widens a rule, and does not bring back one that is off.
        let is_off = |rule: &&BookRule| rule.switch.is_none() && !rule.is_on && !is_meant(rule);
        let off: Vec<String> = self.rules.iter().filter(is_off).map(|rule| rule.name.clone()).collect();
        for rule in self.rules.iter_mut().filter(|rule| is_meant(rule)) {
            rule.is_on = is_on && !(rule.switch.is_some() && off.contains(&rule.name));
        }
        Ok(())
    }

    /// The forms that are switched on under a name, as a message shows them.
    pub fn printed_forms(&self, name: &str) -> String {
        let pair =
            (self.language.contradiction != Contradiction::Falsum).then(|| format!("B, {}B", self.notation.sign('¬')));
        self.shown_forms(name).map(|form| form.print(&self.notation, pair.as_deref())).collect::<Vec<_>>().join("; ")
    }

    /// The forms that are switched on under a name. The two directions of a replacement follow each other, and one shows
    /// both.
    pub fn shown_forms(&self, name: &str) -> impl Iterator<Item = &Form> {
        let mut is_reverse = true;
        self.rules_on().filter(move |rule| rule.name == name).flat_map(|rule| &rule.forms).filter(move |form| {
            is_reverse ^= form.method == Method::Replacement;
            form.method != Method::Replacement || !is_reverse
        })
    }

    pub fn no_such_rule(&self, text: &str) -> Phrase {
        let mut rules: Vec<&str> = self.rules.iter().filter(|rule| rule.is_on).map(|rule| &*rule.name).collect();
        rules.dedup();
        let (text, rules) = (text.chars().take(60).collect::<String>(), rules.join(", "));
        phrase!("“{text}” is not a rule of {book}. Its rules are {rules}.", text, book = &self.name, rules)
    }

    /// With each rule switched as it was when the system was read.
    pub fn as_declared(&self) -> Self {
        let mut book = self.clone();
        book.rules.iter_mut().for_each(|rule| rule.is_on = rule.starts_on);
        book
    }

    /// The rules that have been switched on, and those that have been switched off, since it was read.
    pub fn changes(&self) -> [Vec<String>; 2] {
        [true, false].map(|is_on| {
            let changed = || self.rules.iter().filter(move |rule| rule.is_on == is_on && rule.starts_on != is_on);
            let derived = || self.rules.iter().filter(|rule| rule.is_derived);
            let is_all_derived =
                derived().count() > 1 && derived().all(|rule| rule.is_on == is_on && rule.starts_on != is_on);
            let mut names = Vec::new();
            for name in
                changed().map(|rule| if is_all_derived && rule.is_derived { "derived" } else { rule.switch_name() })
            {
                names.extend((!names.iter().any(|known| known == name)).then(|| name.to_owned()));
            }
            names
        })
    }

    /// Reads a line of a proof.
    pub fn formula(&self, text: &str) -> Result<Read, Phrase> {
        let Read { expression, fault } = self.notation.read(text)?;
        Ok(Read { fault: fault.or_else(|| self.fault(&expression)), expression })
    }

    /// Reads `A, B ⊢ C`, or a conclusion alone, in its notation and its language.
    pub fn sequent(&self, text: &str) -> Result<(Vec<Expression>, Expression), Phrase> {
        let (premises, conclusion) = self.notation.sequent(text)?;
        let fault = premises.iter().chain([&conclusion]).find_map(|it| self.fault(it));
        fault.map_or(Ok((premises, conclusion)), Err)
    }
}

impl Notation {
    /// Hurley sets the conclusion off with a slash, and has one between premises too.
    pub(super) fn sequent(&self, text: &str) -> Result<(Vec<Expression>, Expression), Phrase> {
        const MOST_BYTES: usize = 1 << 20;
        if text.len() > MOST_BYTES {
            return Err(phrase!("This sequent is longer than the limit of 1 MiB."));
        }
        let plain = self.plain(text.trim().trim_end_matches('.').trim_matches('$'));
        let (premises, conclusion) = plain.split_once('⊢').or(plain.rsplit_once('/')).unwrap_or(("", &plain));
        let mut depth = 0;
        let premises = premises.split(|it: char| {
            depth += i32::from("([{".contains(it)) - i32::from(")]}".contains(it));
            depth == 0 && ",/\n".contains(it)
        });
        let read = |text: &str| self.read_plain(text).and_then(|it| it.fault.map_or(Ok(it.expression), Err));
        Ok((premises.filter(|it| !it.trim().is_empty()).map(read).collect::<Result<_, _>>()?, read(conclusion)?))
    }
}
