//! A set as text, saying only what changes from one exercise to the next.

use ndp_document::packing;

use super::keyword::FOR_STUDENTS;
use super::terms::Terms;
use super::{Exercise, Kind, Set, line};
use crate::level::Level;

pub fn write(set: &Set) -> String {
    let mut lines = Vec::new();
    let first = Terms::starting_with(None);
    if !set.title.is_empty() {
        lines.push(marked("#", "title", &set.title, &first));
    }
    let paragraphs = |texts: &[String]| texts.iter().map(|text| format!("text: {text}")).collect::<Vec<_>>();
    lines.extend(paragraphs(&set.front.introduction));
    let mut before = None;
    for exercise in &set.exercises {
        let changes = changes(before, exercise, &first);
        if !changes.is_empty() && !lines.is_empty() {
            lines.push(String::new());
        }
        lines.extend(changes);
        lines.extend(paragraphs(&exercise.before));
        lines.push(named(exercise));
        lines.extend((!exercise.note.is_empty()).then(|| format!("note: {}", exercise.note)));
        for (place, question) in exercise.questions().enumerate() {
            lines.extend((place > 0).then(|| format!("or: {}: {}", question.kind.keyword(), question.typed)));
            lines.extend(question.answers.iter().map(|(answer, _)| match set.front.is_for_students {
                true => format!("scrambled: {}", packing::pack(answer.as_bytes())),
                false => format!("answer: {answer}"),
            }));
            lines.extend(question.solution.iter().map(|file| format!("solution: {file}")));
        }
        lines.extend(paragraphs(&exercise.after));
        before = Some(&exercise.terms);
    }
    lines.extend(set.front.is_for_students.then(|| FOR_STUDENTS.to_owned()));
    lines.join("\n") + "\n"
}

/// With its keyword, if the mark would be read as ⊥ or run into the text.
fn marked(mark: &str, keyword: &str, text: &str, terms: &Terms) -> String {
    let line = format!("{mark} {text}");
    let is_misread = text.is_empty() || line == FOR_STUDENTS || line::exercise(terms, Kind::Prove, &line).is_ok();
    if is_misread { format!("{keyword}: {text}") } else { line }
}

fn changes(before: Option<&Terms>, exercise: &Exercise, first: &Terms) -> Vec<String> {
    let (terms, draft, mut lines) = (&exercise.terms, exercise.draft(), Vec::new());
    if terms.section != before.unwrap_or(first).section {
        lines.push(marked("##", "section", &terms.section, before.unwrap_or(first)));
    }
    if before.is_none_or(|before| before.system != terms.system) {
        lines.push(format!("system: {}", draft.system));
        let rules = [("allow", draft.allow), ("forbid", draft.forbid)].into_iter().filter(|it| !it.1.is_empty());
        lines.extend(rules.map(|(keyword, rules)| format!("{keyword}: {}", rules.join(", "))));
        lines.extend(draft.axioms.iter().map(|axiom| format!("axiom: {axiom}")));
    }
    let changed = settings(terms).into_iter().zip(settings(before.unwrap_or(first))).filter(|(now, then)| now != then);
    lines.extend(changed.map(|(line, _)| line));
    lines
}

fn settings(terms: &Terms) -> [String; 7] {
    let switch = |is_on| if is_on { "on" } else { "off" };
    let writing = match terms.writing {
        Level::App => "app",
        Level::Blanks => "blanks",
        Level::All => "self",
        Level::Words => "words",
    };
    [
        format!("coach: {}", switch(terms.coach)),
        format!("lemmas: {}", switch(terms.lemmas)),
        format!("magic: {}", switch(terms.magic)),
        format!("writing: {writing}"),
        format!("points: {}", terms.points),
        format!("due: {}", terms.due.map_or_else(|| "none".to_owned(), String::from)),
        format!("key: {}", terms.key),
    ]
}

/// With a colon after the name, if that could be taken for part of the sequent.
fn named(exercise: &Exercise) -> String {
    let Exercise { name, typed, kind, .. } = exercise;
    if *kind != Kind::Prove {
        return format!("[{name}] {}: {typed}", kind.keyword());
    }
    let line = format!("[{name}] {typed}");
    let is_clear = line::exercise(&exercise.terms, Kind::Prove, &line).is_ok_and(|read| read.name == *name);
    if is_clear { line } else { format!("[{name}]: {typed}") }
}
