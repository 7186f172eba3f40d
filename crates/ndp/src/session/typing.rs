//! Showing how text is read while it is typed.

use ndp_class::set::Exercise;
use ndp_document::{Problem, Settings};
use ndp_logic::{Printable, ReadError, Reading, Style, with_symbols};
use ndp_planner::Typed;

use super::Session;
use crate::api::{Choice, Field, Mark, Preview, Text};

/// The typeset reading of a text.
type Read<'a> = Box<dyn Fn(&str) -> Result<Reading<Text>, ReadError> + 'a>;

fn typeset<T: Printable>(read: Result<Reading<T>, ReadError>, style: Style) -> Result<Reading<Text>, ReadError> {
    read.map(|Reading { value, warnings }| Reading { value: Text::logic(&value, style), warnings })
}

impl Session {
    pub(super) fn preview(&self, field: &Field, typed: &str, caret: usize) -> Result<Preview, Problem> {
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

    fn reader_of(&self, field: &Field) -> Result<Read<'_>, Problem> {
        if let Field::Line = field {
            return Ok(Box::new(|_| Ok(Reading { value: Text::default(), warnings: Vec::new() })));
        }
        if let Field::Sequent { system } = field {
            let reader = self.system(system)?.reader();
            return Ok(Box::new(move |text| typeset(reader.sequent(text), Settings::default().style())));
        }
        if let Field::Exercise = field {
            let (_, mut draft) = self.form()?;
            draft.sequent = "⊢ ⊥".to_owned();
            let reader = Exercise::new(&draft)?.system().reader();
            return Ok(Box::new(move |text| typeset(reader.sequent(text), Settings::default().style())));
        }
        let state = &self.work.as_ref().ok_or_else(|| Problem::new("No proof is open."))?.state;
        let style = state.document.settings.style();
        let reader = state.document.history.reader();
        Ok(match (field, state.pending.as_ref().and_then(|(_, question)| question.typed)) {
            (Field::Axiom, _) => Box::new(move |text| typeset(reader.formula(text), style)),
            (_, Some(Typed::Instance(sort))) => Box::new(move |text| typeset(reader.instance(text, sort), style)),
            _ => Box::new(move |text| typeset(reader.statement(text), style)),
        })
    }
}
