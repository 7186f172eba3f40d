//! A proof with its status, for people.

use std::fmt::Write;

use ndp::Document;
use ndp::report::{Line, LineName, Shown, Status};

use crate::failure::flaw_for_people;
use crate::output::harmless;

pub fn describe(document: &Document, shown: &Shown) -> String {
    let mut text = String::new();
    if !shown.title.is_empty() {
        _ = writeln!(text, "{}", harmless(&shown.title));
    }
    let heading = format!("{}   ({})", sequent(&shown.premises, &shown.conclusion), shown.system);
    _ = writeln!(text, "{}\n\n{}", harmless(&heading), document.to_plain_text());
    // The rows of a box go by the number of its top.
    let mut number = 0;
    for line in &shown.lines {
        if let Some(LineName::Number(own)) = line.number {
            number = own as usize;
        }
        if let Some(error) = &line.error {
            _ = writeln!(text, "{}", flaw(line, number, error));
        }
    }
    if let Some(caption) = &shown.caption {
        _ = writeln!(text, "“{}”", caption.lines().map(harmless).collect::<Vec<_>>().join("\n"));
    }
    let Shown { step, steps, abandoned, .. } = shown;
    let position = match abandoned {
        0 => format!("Step {step} of {steps}."),
        _ => format!("Step {step} of {steps}, with {abandoned} abandoned."),
    };
    format!("{text}{} {position}\n", harmless(&status(shown)))
}

pub fn sequent(premises: &[String], conclusion: &str) -> String {
    format!("{} ⊢ {conclusion}", premises.join(", ")).trim_start().to_owned()
}

fn status(shown: &Shown) -> String {
    let lines = |wanted: fn(&&Line) -> bool| shown.lines.iter().filter(wanted).count();
    let (goals, wrong) = (lines(|line| line.rule.is_none()), lines(|line| line.error.is_some()));
    match shown.status {
        Status::Complete => format!("Complete, in {}.", shown.weakest.join(" or ")),
        // A textbook's proof may only stop short of the conclusion that it states.
        Status::Open if goals <= 1 => "Open: 1 goal left.".to_owned(),
        Status::Open => format!("Open: {goals} goals left."),
        Status::WrongSequent => "Every line is right, but this is not the goal that the text states.".to_owned(),
        Status::WrongSystem => "It is not a proof in the system that was asked for.".to_owned(),
        _ if wrong == 1 => "Flawed: 1 wrong line.".to_owned(),
        _ => format!("Flawed: {wrong} wrong lines."),
    }
}

fn flaw(line: &Line, number: usize, error: &str) -> String {
    let name = if let Some(LineName::Name(name)) = &line.number { format!("{name} ") } else { String::new() };
    let label = line.label.as_ref().map(|label| format!("{label}: ")).unwrap_or_default();
    let reason: Vec<String> = line.cites.iter().map(ToString::to_string).chain(line.rule.clone()).collect();
    let row = format!("{name}{label}{}   {}", line.formula, reason.join(", "));
    flaw_for_people(error, number, harmless(&row).trim_end())
}
