//! A proof with its status, for people.

use std::fmt::Write;

use ndp::Document;
use ndp::report::{Line, LineName, Shown, Status};

use crate::failure::flaw_for_people;
use crate::output::{count, harmless};

pub fn describe(document: &Document, shown: &Shown) -> String {
    let mut text = String::new();
    if !shown.title.is_empty() {
        _ = writeln!(text, "{}", harmless(&shown.title));
    }
    let heading = format!("{}   ({})", sequent(&shown.premises, &shown.conclusion), shown.system);
    _ = writeln!(text, "{}\n\n{}", harmless(&heading), document.to_plain_text());
    for line in &shown.lines {
        if let Some(error) = &line.error {
            _ = writeln!(text, "{}", flaw(line, error));
        }
    }
    if let Some(caption) = &shown.caption {
        _ = writeln!(text, "“{}”", harmless(caption));
    }
    _ = write!(text, "{} Step {} of {}", harmless(&status(shown)), shown.step, shown.steps);
    if shown.abandoned > 0 {
        _ = write!(text, ", with {} abandoned", shown.abandoned);
    }
    text + ".\n"
}

pub fn sequent(premises: &[String], conclusion: &str) -> String {
    format!("{} ⊢ {conclusion}", premises.join(", ")).trim_start().to_owned()
}

fn status(shown: &Shown) -> String {
    let lines = |wanted: fn(&&Line) -> bool| shown.lines.iter().filter(wanted).count();
    match shown.status {
        Status::Complete => format!("Complete, in {}.", shown.weakest.join(" or ")),
        Status::Open => format!("Open: {} left.", count(lines(|line| line.rule.is_none()), "goal")),
        _ => format!("Flawed: {}.", count(lines(|line| line.error.is_some()), "wrong line")),
    }
}

fn flaw(line: &Line, error: &str) -> String {
    let number = match &line.number {
        Some(LineName::Number(number)) => format!("{number}. "),
        Some(LineName::Name(name)) => format!("{name} "),
        None => String::new(),
    };
    let label = line.label.as_ref().map(|label| format!("{label}: ")).unwrap_or_default();
    let reason: Vec<String> = line.cites.iter().map(ToString::to_string).chain(line.rule.clone()).collect();
    let row = format!("{number}{label}{}   {}", line.formula, reason.join(", "));
    flaw_for_people(error, harmless(&row).trim_end(), number.chars().count())
}
