//! The one-screen lessons that stand before exercises of the course.
//!
//! In `lessons.txt`, `=== id ; exercise ; rules ; label ; title` starts a lesson. Each line after it starts with a sign:
//!
//! | Sign | The line is |
//! | --- | --- |
//! | `>` | the idea |
//! | `-`, `[`, `\|` | a row of the schema: outside any subproof, first in one, or further down in one. Its everyday sentence follows `::` |
//! | `!` | how to use the rule |
//! | `?` | the question |
//! | `+`, `x` | the right answer, or a wrong one. The reply follows `::` |
//! | `@` | what a textbook must have for the lesson to be given in it: forms with `|` between them, and `&` between those of one rule. `-` is never met |
//! | `b` and another sign | the line that takes the place of that one in a textbook |
//!
//! The lessons in `lessons-in-books.txt` are only for textbooks. There `{1}` is the rule with the first of the forms, and
//! a lesson called `id/…` is given where `id` and those before it cannot be.
//!
//! Logic stands between backticks and a rule between braces, so that both are printed in the notation in force.

use std::sync::LazyLock;

use ndp_document::words::{Text, Words};
use ndp_document::{Problem, Settings};
use ndp_kernel::{Part, Phrase, Proof, Rule, RuleSet};
use ndp_logic::{Reader, Sort};
use ndp_render::styled::Styling;
use ndp_systems::book::{Book, Expression};
use serde::Serialize;
use ts_rs::TS;

use super::in_book::in_letters_of;
use super::{Unit, all_units};
use crate::set::Exercise;
use crate::writing::view::Scope;

#[derive(Debug)]
pub struct LessonSource {
    /// Never changes, as the page notes under it that the lesson has been seen.
    pub id: &'static str,
    pub unit: usize,
    /// The place in its unit of the exercise that it stands before.
    pub exercise: usize,
    pub rules: RuleSet,
    label: &'static str,
    title: &'static str,
    lines: Vec<&'static str>,
}

/// A rule's schema beside an everyday argument, and one question.
#[derive(Clone, Debug, Default, Serialize, TS)]
pub struct RuleLesson {
    pub title: Text,
    pub idea: Text,
    pub schema: Vec<SchemaRow>,
    /// When and how to use the rule.
    pub advice: Text,
    pub question: Text,
    pub answers: Vec<LessonAnswer>,
    /// The name of the exercise that it stands before.
    pub exercise: String,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct SchemaRow {
    pub scope: Scope,
    /// None for the lines that are left out.
    pub formula: Option<Text>,
    pub everyday: Text,
}

#[derive(Clone, Debug, Serialize, TS)]
pub struct LessonAnswer {
    pub answer: Text,
    pub right: bool,
    pub reply: Text,
}

/// In the order of the course.
pub fn lessons() -> &'static [LessonSource] {
    static READ: LazyLock<Vec<LessonSource>> = LazyLock::new(|| read_all(include_str!("lessons.txt")));
    &READ
}

fn for_books() -> &'static [LessonSource] {
    static READ: LazyLock<Vec<LessonSource>> = LazyLock::new(|| read_all(include_str!("lessons-in-books.txt")));
    &READ
}

fn read_all(text: &'static str) -> Vec<LessonSource> {
    text.split("=== ")
        .skip(1)
        .map(|script| LessonSource::read(script).expect("the course's lessons are tested"))
        .collect()
}

/// The lessons that these units can have, each with its unit and the place of its exercise.
pub(super) fn placed_in(own: &[Unit]) -> Vec<(usize, usize, &'static LessonSource)> {
    let has_book = own.iter().any(|unit| unit.set.exercises()[0].system().book().is_some());
    let further = if has_book { for_books() } else { &[] };
    let mut placed: Vec<(usize, usize, &LessonSource)> = Vec::new();
    for lesson in lessons().iter().chain(further) {
        let name = all_units()[lesson.unit].set.exercises()[lesson.exercise].name();
        let exercises = own[lesson.unit].set.exercises();
        let Some(place) = exercises.iter().position(|exercise| exercise.name() == name) else { continue };
        let can_be_given = match exercises[place].system().book() {
            Some(book) => {
                lesson.rules_in(book).is_some() && lesson.typeset(&exercises[place], Settings::default()).is_ok()
            }
            None => !lesson.id.contains('/'),
        };
        if can_be_given && placed.iter().all(|(.., other)| other.topic() != lesson.topic()) {
            placed.push((lesson.unit, place, lesson));
        }
    }
    placed
}

impl LessonSource {
    fn read(script: &'static str) -> Option<Self> {
        let mut lines = script.lines().filter(|line| !line.is_empty());
        let mut fields = lines.next()?.split(';').map(str::trim);
        let [id, before, rules, label, title] = std::array::from_fn(|_| fields.next().unwrap_or_default());
        let (unit, exercise) = all_units().iter().enumerate().find_map(|(index, unit)| {
            Some((index, unit.set.exercises().iter().position(|exercise| exercise.name() == before)?))
        })?;
        let rules = rules.split_terminator(", ").map(Rule::named).collect::<Option<_>>()?;
        Some(Self { id, unit, exercise, rules, label, title, lines: lines.collect() })
    }

    fn topic(&self) -> &str {
        self.id.split('/').next().unwrap_or(self.id)
    }

    /// The names of the rules that have its forms. `None` if the book lacks one of those, or of its own rules.
    fn rules_in<'a>(&self, book: &'a Book) -> Option<Vec<&'a str>> {
        self.rules.iter().try_for_each(|rule| book.rule_for(rule).map(drop))?;
        let one_rule = |forms: &str| {
            let names: Vec<&str> =
                forms.split('&').map(|it| Some(&*book.rule_with(it.trim())?.name)).collect::<Option<_>>()?;
            names.iter().all(|name| *name == names[0]).then_some(names[0])
        };
        self.lines
            .iter()
            .filter_map(|line| line.strip_prefix('@'))
            .flat_map(|all| all.split('|'))
            .map(one_rule)
            .collect()
    }

    /// A word or a rule's name, for the path. `exercise` is the one that it stands before.
    pub fn label(&self, exercise: &Exercise) -> Result<Text, Problem> {
        self.text(self.label, exercise, Settings::default())
    }

    pub fn typeset(&self, exercise: &Exercise, mut settings: Settings) -> Result<RuleLesson, Problem> {
        // The everyday sentences speak of three, and not of the number after the number after one.
        settings.numerals = true;
        let text = |source: &str| self.text(source.trim(), exercise, settings);
        let mut lesson =
            RuleLesson { title: text(self.title)?, exercise: exercise.name().to_owned(), ..RuleLesson::default() };
        let in_book = exercise.system().book().is_some();
        for line in self.lines.iter().filter(|line| !line.starts_with('@') && (in_book || !line.starts_with('b'))) {
            let (sign, rest) = line.trim_start_matches('b').split_at(1);
            let (first, second) = rest.split_once("::").unwrap_or((rest, ""));
            let scope = match sign {
                "[" => Scope::Opens,
                "|" => Scope::Inside,
                _ => Scope::Outside,
            };
            let (first, second) = (text(first)?, text(second)?);
            match sign {
                ">" => lesson.idea = first,
                "!" => lesson.advice = first,
                "?" => lesson.question = first,
                "+" | "x" => lesson.answers.push(LessonAnswer { answer: first, right: sign == "+", reply: second }),
                _ => {
                    let formula = Some(first).filter(|formula| !formula.spans.is_empty());
                    lesson.schema.push(SchemaRow { scope, formula, everyday: second });
                }
            }
        }
        Ok(lesson)
    }

    fn text(&self, source: &str, exercise: &Exercise, settings: Settings) -> Result<Text, Problem> {
        let (reader, book) =
            (all_units()[self.unit].set.exercises()[self.exercise].system().reader(), exercise.system().book());
        let mut parts = Vec::new();
        for (at, stretch) in source.split('`').enumerate() {
            if at % 2 == 1 {
                parts.push(book.into_iter().try_fold(logic(stretch, &reader)?, |part, book| in_book(part, book))?);
                continue;
            }
            for (at, piece) in stretch.split(['{', '}']).enumerate() {
                let numbered = || Some((*self.rules_in(book?)?.get(piece.parse::<usize>().ok()? - 1)?).into());
                let rule = || Rule::named(piece).map(Part::from).or_else(numbered);
                let missing = || Problem::new(format!("There is no rule {piece}."));
                parts.push(if at % 2 == 1 { rule().ok_or_else(missing)? } else { piece.into() });
            }
        }
        Ok(Words::styled(&Proof::default(), Styling::of(settings.look(), book)).text(&Phrase(parts)))
    }
}

fn in_book(part: Part, book: &Book) -> Result<Part, Problem> {
    let Part::Statement(line) = part else { return Ok(part) };
    let formula = in_letters_of(book, &line.formula);
    let mut has_signs = line.label.is_none();
    let expression = Expression::as_spelt(&formula).ok_or_else(|| Problem::new("No textbook has this formula."))?;
    expression.for_each(&mut |it| has_signs &= it.operator.sign().is_none_or(|sign| book.language.has(sign)));
    if has_signs { Ok((&formula).into()) } else { Err(Problem::new("The textbook does not have this formula.")) }
}

/// A line, or else a term, or else a property.
fn logic(text: &str, reader: &Reader) -> Result<Part, Problem> {
    let statement = reader.statement(text).map(|read| Part::Statement(read.value));
    let instance = |sort| reader.instance(text, sort).map(|read| Part::Instance(read.value));
    Ok(statement
        .or_else(|error| instance(Sort::Object).or_else(|_| instance(Sort::Predicate(1))).map_err(|_| error))?)
}
