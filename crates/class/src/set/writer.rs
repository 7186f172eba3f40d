//! A set as text, saying only what changes from one exercise to the next.

use super::reader;
use super::terms::Terms;
use super::{Exercise, Set};

pub fn write(set: &Set) -> String {
    let mut lines = Vec::new();
    let first = Terms::starting_with(None);
    if !set.title.is_empty() {
        lines.push(marked("#", "title", &set.title, &first));
    }
    let mut before = None;
    for exercise in &set.exercises {
        let changes = changes(before, exercise, &first);
        if !changes.is_empty() && !lines.is_empty() {
            lines.push(String::new());
        }
        lines.extend(changes);
        lines.push(named(exercise));
        lines.extend((!exercise.note.is_empty()).then(|| format!("note: {}", exercise.note)));
        lines.extend(exercise.solution.iter().map(|file| format!("solution: {file}")));
        before = Some(&exercise.terms);
    }
    lines.join("\n") + "\n"
}

/// With its keyword, if the mark would be read as ⊥ or run into the text.
fn marked(mark: &str, keyword: &str, text: &str, terms: &Terms) -> String {
    let line = format!("{mark} {text}");
    let is_misread = text.is_empty() || reader::exercise(terms, &line).is_ok();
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
    if terms.coach != before.unwrap_or(first).coach {
        lines.push(format!("coach: {}", if terms.coach { "on" } else { "off" }));
    }
    lines
}

/// With a colon after the name, if that could be taken for part of the sequent.
fn named(exercise: &Exercise) -> String {
    let Exercise { name, typed, .. } = exercise;
    let line = format!("[{name}] {typed}");
    let is_clear = reader::exercise(&exercise.terms, &line).is_ok_and(|read| read.name == *name);
    if is_clear { line } else { format!("[{name}]: {typed}") }
}
