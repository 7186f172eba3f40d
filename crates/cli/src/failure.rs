//! Why a command could not be carried out, and how that is put to people.

use std::io;
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use ndp::Problem;

#[derive(Debug)]
pub struct Failure {
    pub problem: Box<Problem>,
    /// The text that the problem's span lies in.
    source: Option<String>,
    /// The file that it concerns, unless the message names it.
    pub file: Option<String>,
}

impl From<Problem> for Failure {
    fn from(problem: Problem) -> Self {
        Self { problem: Box::new(problem), source: None, file: None }
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Problem::new(error.to_string()).into()
    }
}

impl Failure {
    pub fn in_text(problem: Problem, text: &str) -> Self {
        Self { source: Some(text.to_owned()), ..problem.into() }
    }

    pub fn in_file(self, file: String) -> Self {
        Self { file: Some(file), ..self }
    }

    pub fn with_hint(mut self, hint: impl Into<String>) -> Self {
        self.problem.hints.push(hint.into());
        self
    }

    /// With the place underlined, and in colour.
    pub fn for_people(&self) -> String {
        let Problem { message, span, hints, .. } = &*self.problem;
        let mut group = Group::with_title(Level::ERROR.primary_title(message));
        match (&self.source, span, &self.file) {
            (Some(source), Some((from, to)), file) => {
                let (line, part, span) = surroundings(source, *from..*to);
                group = group.element(underlined(part, span).line_start(line).path(file.as_deref()));
            }
            (_, _, Some(file)) => group = group.element(annotate_snippets::Origin::path(file)),
            _ => {}
        }
        render(group.elements(hints.iter().map(|hint| Level::HELP.message(hint))))
    }
}

/// A message about one line of a proof, with the line underlined beside its number.
pub fn flaw_for_people(message: &str, number: usize, line: &str) -> String {
    render(Level::ERROR.primary_title(message).element(underlined(line, 0..usize::MAX).line_start(number)))
}

/// The part of a text worth showing round a span, with the number of its first line and the span within it.
fn surroundings(text: &str, span: Range<usize>) -> (usize, &str, Range<usize>) {
    const REACH: usize = 500;
    let byte = |text: &str, character| text.char_indices().nth(character).map_or(text.len(), |(byte, _)| byte);
    let skipped = span.start.saturating_sub(REACH);
    let (before, rest) = text.split_at(byte(text, skipped));
    let line = 1 + before.bytes().filter(|&byte| byte == b'\n').count();
    (line, &rest[..byte(rest, 2 * REACH)], span.start - skipped..span.end.saturating_sub(skipped))
}

fn underlined(source: &str, characters: Range<usize>) -> Snippet<'_, annotate_snippets::Annotation<'_>> {
    let byte = |character| source.char_indices().nth(character).map_or(source.len(), |(byte, _)| byte);
    Snippet::source(source).annotation(AnnotationKind::Primary.span(byte(characters.start)..byte(characters.end)))
}

fn render(group: Group<'_>) -> String {
    Renderer::styled().render(&[group]) + "\n"
}
