//! Version 2 of the `.nds` format, in which the built-in books are written too. `docs/textbooks.md` describes it.

use std::collections::BTreeMap;

use ndp_kernel::{Phrase, Rule, System, phrase};
use ndp_logic::Reader;
use serde::Deserialize;
use serde::de::{DeserializeOwned, IgnoredAny};
use serde_json::Value;

use super::expression::Expression;
use super::form::{Form, Method, Premise};
use super::language::{Contradiction, Language};
use super::layout::Structure;
use super::names::key;
use super::system::{Book, BookRule, Consequence, Parameter};

const MOST_RULES: usize = 200;
const MOST_PREMISES: usize = 12;
const LONGEST_NAME: usize = 30;

/// A field that is not known is refused, since passing over it would silently make another system.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "a system")]
pub struct Declaration {
    format: IgnoredAny,
    version: IgnoredAny,
    name: String,
    /// A book's id, or a preset's name.
    pub(super) extends: String,
    /// The preset into whose rules its steps unfold.
    kernel: Option<String>,
    language: Option<Language>,
    /// Each is a book's id, or the thing itself.
    notation: Option<Value>,
    layout: Option<Value>,
    /// The rules that it does not take over.
    without: Vec<String>,
    basic: Vec<DeclaredRule>,
    derived: Vec<DeclaredRule>,
    /// A new name for each of these rules.
    names: BTreeMap<String, String>,
    allow: Vec<String>,
    forbid: Vec<String>,
}

#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, rename_all = "camelCase", expecting = "a rule")]
struct DeclaredRule {
    name: String,
    aliases: Vec<String>,
    sequent: Option<String>,
    /// As [`Form::read`] takes them.
    forms: Vec<String>,
    /// A rule of the kernel, or `instantiation`. Without it, each form is proved.
    by: Option<String>,
    across: bool,
    changes: bool,
    runs: bool,
    off: bool,
    switch: Option<String>,
    opened_by: Option<String>,
    parameter: Option<Parameter>,
    consequence: Option<Consequence>,
}

/// Finds the book that has an id.
pub(super) type Find<'a> = &'a dyn Fn(&str) -> Result<&'static Book, Phrase>;

impl Declaration {
    /// Makes its changes to the system that it extends. That is a lecturer's own if it has a `source`.
    pub(super) fn build(self, mut book: Book, find: Find<'_>) -> Result<Book, Phrase> {
        let is_own = book.source.is_some();
        if is_own {
            self.check_own(&book)?;
        }
        book.name = self.name.trim().to_owned();
        book.kernel = self.kernel.as_deref().and_then(System::named).map_or(book.kernel, System::rules);
        book.language = self.language.unwrap_or(book.language);
        if book.family.is_empty() || self.notation.is_some() {
            book.family = if is_own { String::new() } else { book.id.clone() };
        }
        book.notation = part(self.notation, find, |other| &other.notation)?.unwrap_or(book.notation);
        book.layout = part(self.layout, find, |other| &other.layout)?.unwrap_or(book.layout);
        spell_names(&mut book);
        let known =
            |book: &Book, name: &str| book.rule_named(name).map(str::to_owned).ok_or_else(|| book.no_such_rule(name));
        for name in &self.without {
            let name = known(&book, name)?;
            book.rules.retain(|rule| rule.name != name);
        }
        for (names, is_on) in [(&self.allow, true), (&self.forbid, false)] {
            names.iter().try_for_each(|name| book.switch(name, is_on))?;
        }
        // All at once, since two rules may swap their names.
        let renamed = self.names.iter().map(|(old, new)| Ok((known(&book, old)?, checked_name(new)?)));
        let renamed: BTreeMap<String, String> = renamed.collect::<Result<_, Phrase>>()?;
        let old_names: Vec<String> = book.rules.iter().map(|rule| rule.name.clone()).collect();
        for rule in &mut book.rules {
            if let Some(name) = renamed.get(&rule.name) {
                (rule.name, rule.aliases) = (name.clone(), Vec::new());
            }
        }
        spell_names(&mut book);
        for (rule, old) in book.rules.iter().zip(&old_names).filter(|(_, old)| renamed.contains_key(*old)) {
            if book.rules.iter().zip(&old_names).any(|(other, its)| other.keys[0] == rule.keys[0] && its != old) {
                return Err(phrase!("Two rules would be called {name}.", name = &rule.name));
            }
        }
        let basic = self.basic.into_iter().map(|rule| (rule, false));
        for (declared, is_derived) in basic.chain(self.derived.into_iter().map(|rule| (rule, true))) {
            let mut rule = BookRule { is_derived, is_own, ..declared.build(&book)? };
            // A name that is in use gains a form. One that is switched off is free.
            book.rules.retain(|other| other.is_on || other.switch.is_some() || other.keys[0] != rule.keys[0]);
            rule.name = book.rules.iter().find(|it| it.keys[0] == rule.keys[0]).map_or(rule.name, |it| it.name.clone());
            book.rules.push(rule);
        }
        book.rules.iter_mut().for_each(|rule| rule.starts_on = rule.is_on);
        check_layout(&book).map(|()| book)
    }

    /// Every rule of a lecturer's has to be proved, so she can declare only derived ones.
    fn check_own(&self, base: &Book) -> Result<(), Phrase> {
        let is_plain = |rule: &DeclaredRule| rule.by.is_none() && !rule.across && rule.consequence.is_none();
        let has_book_fields = self.notation.is_some() || self.layout.is_some() || self.language.is_some();
        let changes_rules = self.without.len() + self.names.len() + self.allow.len() + self.forbid.len() > 0;
        if self.name.trim().is_empty() {
            Err(phrase!("This file is damaged: the system has no name."))
        } else if self.kernel.is_some() || !self.basic.is_empty() || !self.derived.iter().all(is_plain) {
            Err(phrase!("A system of your own can add only derived rules, each with a name and a sequent."))
        } else if let Some(rule) = self.derived.iter().find(|rule| rule.sequent.is_none() && rule.forms.is_empty()) {
            Err(phrase!("The rule {name} has no sequent.", name = checked_name(&rule.name)?))
        } else if self.derived.iter().map(|rule| rule.forms.len().max(1)).sum::<usize>() > MOST_RULES {
            Err(phrase!("This system declares more than the limit of {limit} rules.", limit = MOST_RULES))
        } else if base.layout.structure == Structure::Planner && (has_book_fields || changes_rules) {
            Err(phrase!(
                "A system that extends {preset} can only add derived rules. \
                 To change more, extend a textbook's system.",
                preset = &base.id
            ))
        } else {
            Ok(())
        }
    }
}

impl DeclaredRule {
    fn build(self, book: &Book) -> Result<BookRule, Phrase> {
        let name = checked_name(&self.name)?;
        let method = match self.by.as_deref() {
            None => Method::Lemma,
            Some("instantiation") => Method::Instantiation,
            Some(by) => Method::Primitive(Rule::named(by).ok_or_else(|| phrase!("The kernel has no rule {by}.", by))?),
        };
        let read = self.forms.iter().map(|text| Form::read(text, method));
        let read = read.chain(self.sequent.iter().map(|text| of_sequent(text, book)));
        let unreadable = |why| phrase!("The rule {name} cannot be read. {why}", name = &name, why);
        let mut forms = read.collect::<Result<Vec<_>, Phrase>>().map_err(unreadable)?.concat();
        for form in &mut forms {
            (form.across, form.changes, form.may_rename) = (self.across, self.changes, book.source.is_some());
            form.check_size(&name)?;
        }
        Ok(BookRule {
            keys: keys(book, &name, &self.aliases),
            name,
            aliases: self.aliases,
            forms,
            is_derived: false,
            is_own: false,
            is_on: !self.off && self.switch.is_none(),
            starts_on: false,
            switch: self.switch,
            takes_runs: self.runs,
            opened_by: self.opened_by,
            parameter: self.parameter,
            consequence: self.consequence,
        })
    }
}

impl Form {
    pub(super) fn check_size(&self, name: &str) -> Result<(), Phrase> {
        if self.premises.len() <= MOST_PREMISES {
            return Ok(());
        }
        Err(phrase!("The rule {name} has more than the limit of {limit} premises.", name, limit = MOST_PREMISES))
    }
}

fn of_sequent(text: &str, book: &Book) -> Result<Vec<Form>, Phrase> {
    if text.contains("::") || text.contains("⊣⊢") {
        return Form::read(text, Method::Lemma);
    }
    let (premises, conclusion) = match book.layout.structure {
        Structure::Planner => in_plain_notation(text, book)?,
        _ => book.notation.sequent(text).or_else(|error| in_plain_notation(text, book).map_err(|_| error))?,
    };
    Ok(vec![Form::new(premises.into_iter().map(Premise::from).collect(), conclusion, Method::Lemma)])
}

fn in_plain_notation(text: &str, book: &Book) -> Result<(Vec<Expression>, Expression), Phrase> {
    let read =
        Reader::new(book.kernel.language()).sequent(text).map_err(|it| phrase!("{why}", why = it.message))?.value;
    let pattern = |statement: &ndp_logic::Statement| {
        Expression::of(&statement.formula).filter(|_| statement.label.is_none()).ok_or_else(|| {
            phrase!(
                "A rule can have only first-order and modal formulas, with no labels, and {statement} is not one.",
                statement
            )
        })
    };
    Ok((read.premises.iter().map(pattern).collect::<Result<_, _>>()?, pattern(&read.conclusion)?))
}

pub(super) fn checked_name(name: &str) -> Result<String, Phrase> {
    let name = name.trim();
    let is_name = name.chars().count() <= LONGEST_NAME && name.contains(char::is_alphabetic);
    if is_name && !name.contains(|it: char| it.is_control() || ",;:()".contains(it)) {
        return Ok(name.to_owned());
    }
    let name: String = name.chars().take(2 * LONGEST_NAME).collect();
    Err(phrase!(
        "“{name}” cannot be a rule's name. \
         A name has a letter, at most {limit} characters, and no brackets, commas or colons.",
        name,
        limit = LONGEST_NAME
    ))
}

fn keys(book: &Book, name: &String, aliases: &[String]) -> Vec<String> {
    std::iter::once(name).chain(aliases).map(|it| key(&book.notation, it)).collect()
}

fn spell_names(book: &mut Book) {
    for at in 0..book.rules.len() {
        book.rules[at].keys = keys(book, &book.rules[at].name, &book.rules[at].aliases);
    }
}

fn part<T: Clone + DeserializeOwned>(
    given: Option<Value>,
    find: Find<'_>,
    of: fn(&Book) -> &T,
) -> Result<Option<T>, Phrase> {
    let read = |given| match given {
        Value::String(id) => Ok(of(find(&id)?).clone()),
        whole => serde_json::from_value(whole)
            .map_err(|error| phrase!("A notation or a layout cannot be read: {error}.", error = error.to_string())),
    };
    given.map(read).transpose()
}

/// A column of dependencies has no place for a box, a strict subproof or a pair of lines, nor for a name that outlives
/// the assumptions of its line.
fn check_layout(book: &Book) -> Result<(), Phrase> {
    let needs_nesting = |form: &Form| {
        let has_pairs = book.language.contradiction != Contradiction::Falsum;
        let mut openings = form.premises.iter().filter_map(|premise| premise.opening.as_ref());
        form.method == Method::Instantiation || openings.any(|it| has_pairs || it.name.is_some() || it.is_strict)
    };
    match book.rules.iter().find(|rule| rule.forms.iter().any(needs_nesting)) {
        Some(rule) if book.layout.structure == Structure::Dependencies => {
            Err(phrase!("The rule {rule} cannot be used in a layout with dependency columns.", rule = &rule.name))
        }
        _ => Ok(()),
    }
}
