//! Showing how text is read while it is typed.

use std::sync::Arc;

use ndp_class::set::kind::read_list;
use ndp_class::set::{Exercise, ExerciseDraft, typeset_list};
use ndp_document::words::Words;
use ndp_document::{NamedSystem, Problem, Settings, said};
use ndp_kernel::{Filling, Proof};
use ndp_logic::{Printable, ReadError, Reading, Style, with_symbols};
use ndp_planner::Typed;
use ndp_render::styled::Styling;
use ndp_systems::book::Book;

use super::Session;
use crate::api::{Choice, Field, Mark, Preview, Text};

/// The typeset reading of a text.
type Read<'a> = Box<dyn Fn(&str) -> Result<Reading<Text>, ReadError> + 'a>;

fn typeset<T: Printable>(read: Result<Reading<T>, ReadError>, style: Style) -> Result<Reading<Text>, ReadError> {
    read.map(|Reading { value, warnings }| Reading { value: Text::logic(&value, style), warnings })
}

impl Session {
    pub(super) fn preview(&self, field: &Field, typed: &str, caret: usize) -> Result<Preview, Problem> {
        if let Field::Formulas = field {
            return self.preview_of_formulas(typed, caret);
        } else if let Some(book) = self.book_of(field)? {
            return Ok(self.preview_in_book(field, typed, caret, &book));
        }
        let read = self.reader_of(field)?;
        let (text, caret) = with_symbols(typed, caret);
        let mut preview =
            Preview { text, caret, reading: None, mistake: None, warnings: Vec::new(), readings: Vec::new() };
        match read(&preview.text) {
            _ if preview.text.trim().is_empty() => {}
            Ok(Reading { value, warnings }) => {
                preview.reading = Some(value);
                let marks =
                    warnings.into_iter().map(|it| Mark { from: it.span.start, to: it.span.end, message: it.message });
                preview.warnings = marks.collect();
            }
            Err(error) => {
                let choice = |answer: &String| Some(Choice { label: read(answer).ok()?.value, answer: answer.clone() });
                preview.readings = error.readings.iter().filter_map(choice).collect();
                // The buttons say what the hints would.
                let hints = error.hints.iter().filter(|_| preview.readings.is_empty());
                let message = hints.fold(error.message.clone(), |message, hint| format!("{message} {hint}"));
                preview.mistake = Some(Mark { from: error.span.start, to: error.span.end, message });
            }
        }
        Ok(preview)
    }

    fn preview_of_formulas(&self, typed: &str, caret: usize) -> Result<Preview, Problem> {
        let exercise = self.exercise().cloned().map_or_else(|| self.exercise_of_form(), Ok)?;
        let (text, caret) =
            if exercise.system().book().is_some() { (typed.to_owned(), caret) } else { with_symbols(typed, caret) };
        let (mut reading, mut mistake, mut warnings) = (None, None, Vec::new());
        match read_list(&text, exercise.system()) {
            _ if text.trim().is_empty() => {}
            Ok((read, is_list)) => {
                let styling = Styling::of(Settings::default().look(), exercise.system().book());
                reading = Some(if is_list {
                    typeset_list(&read.value, &exercise.words())
                } else {
                    Text::sequent(&read.value, styling)
                });
                warnings.extend(read.warnings.into_iter().map(|it| Mark {
                    from: it.span.start,
                    to: it.span.end,
                    message: it.message,
                }));
            }
            Err(problem) => {
                let end = text.chars().count();
                let (from, to) = problem.span.filter(|_| exercise.system().book().is_none()).unwrap_or((end, end));
                mistake = Some(Mark { from, to, message: problem.to_string() });
            }
        }
        Ok(Preview { text, caret, reading, mistake, warnings, readings: Vec::new() })
    }

    /// An exercise of no consequence, with the form's rules and axioms.
    fn exercise_of_form(&self) -> Result<Exercise, Problem> {
        let (_, ExerciseDraft { system, allow, forbid, axioms, .. }) = self.form()?;
        let mut draft = ExerciseDraft::default();
        (draft.system, draft.allow, draft.forbid, draft.axioms) = (system, allow, forbid, axioms);
        draft.sequent =
            if self.document().is_some_and(|it| it.textbook().is_some()) { "⊢ P" } else { "⊢ ⊥" }.to_owned();
        Exercise::new(&draft)
    }

    fn book_of(&self, field: &Field) -> Result<Option<Arc<Book>>, Problem> {
        Ok(match field {
            Field::Sequent { system } => self.system(system)?.book().cloned(),
            Field::Line if self.document().is_none() => self.textbook.clone(),
            _ => self.document().and_then(|document| document.textbook().cloned()),
        })
    }

    /// The text stays as it is typed, since a key such as `^` has another meaning in some books.
    fn preview_in_book(&self, field: &Field, typed: &str, caret: usize, book: &Arc<Book>) -> Preview {
        let styling = Styling::of(Settings::default().look(), Some(book));
        let words = Words::styled(&Proof::default(), styling);
        let asked = self.work.as_ref().and_then(|work| work.state.typed());
        let read = match (field, asked) {
            _ if typed.trim().is_empty() || matches!(field, Field::Line) => Ok(None),
            (Field::Sequent { .. } | Field::Exercise, _) => NamedSystem::of_book(book.clone())
                .sequent(typed)
                .map(|it| Some(Text::sequent(&it.value, styling)))
                .map_err(|it| it.message),
            (_, Some(Typed::Instance(_))) => book
                .notation
                .read_term(typed)
                .map(|term| Some(Text::logic(&term, styling.style)))
                .map_err(|why| said(&why)),
            _ => {
                let read = book.formula(typed).and_then(|it| it.fault.map_or(Ok(it.expression.formula()), Err));
                read.map(|formula| Some(words.text(&(&formula).into_phrase()))).map_err(|why| said(&why))
            }
        };
        let end = typed.chars().count();
        let mistake = read.clone().err().map(|message| Mark { from: end, to: end, message });
        Preview {
            text: typed.to_owned(),
            caret,
            reading: read.ok().flatten(),
            mistake,
            warnings: Vec::new(),
            readings: Vec::new(),
        }
    }

    fn reader_of(&self, field: &Field) -> Result<Read<'_>, Problem> {
        if let Field::Line = field {
            return Ok(Box::new(|_| Ok(Reading { value: Text::default(), warnings: Vec::new() })));
        }
        if let Field::Sequent { system } = field {
            let reader = self.system(system)?.reader();
            return Ok(Box::new(move |text| typeset(reader.sequent(text), Settings::default().style())));
        }
        if let Field::Exercise = field {
            let reader = self.exercise_of_form()?.system().reader();
            return Ok(Box::new(move |text| typeset(reader.sequent(text), Settings::default().style())));
        }
        let state = &self.work.as_ref().ok_or_else(|| Problem::new("No proof is open."))?.state;
        let style = state.document.settings.style();
        let reader = state.document.history.reader();
        Ok(match (field, state.typed()) {
            (Field::Axiom, _) => Box::new(move |text| typeset(reader.formula(text), style)),
            (_, Some(Typed::Instance(sort))) => Box::new(move |text| typeset(reader.instance(text, sort), style)),
            _ => Box::new(move |text| typeset(reader.statement(text), style)),
        })
    }
}
